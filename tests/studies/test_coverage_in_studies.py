"""Studies judge as `check` does, and say where open items are why nothing passes."""

import pytest
from with_pins import EXCLUDED, linked

import presscheck
from support import check, crane, load, slider_crank, write

HINGES = "foot.strength, eye.strength, anchor.strength"


def mechanism():
    model = slider_crank(steps="24") | {"format": "2"}
    model["parameters"] |= {"b": "10 mm", "F": "1 kN"}
    model["loads"]["F"]["force"] = ["-F", "0 N"]
    section = {"shape": "rectangle", "b": "b", "h": "20 mm"}
    model["parts"]["rod"] = {"type": "beam", "path": ["K", "S"], "material": "S235JR", "section": section}
    model["parts"]["motor"]["speed"] = "600 rpm"
    model["excluded"] = [{"of": ["crank", "ram", "hub", "o", "k", "s", "guide"], "reason": "Bought"}]
    return model


def slender_crane():
    model = crane(format="2", excluded=[EXCLUDED])
    model["parameters"]["b"] = "20 mm"
    model["parts"]["boom"]["section"] |= {"b": "b", "h": "120 mm"}
    return model


@pytest.mark.parametrize(
    ("source", "vary"),
    [
        (slender_crane(), {"b": "2 mm;4 mm;6 mm;20 mm", "F": "0.5 kN;2 kN;9 kN"}),
        (linked(), {"h": "8 mm;14 mm;40 mm", "t": "1 mm;4 mm;10 mm"}),
        (mechanism(), {"b": "1 mm;4 mm;10 mm", "F": "10 N;1 kN;5 kN"}),
    ],
)
def test_a_sweep_judges_each_variant_as_check_does(source, vary):
    model = load(source)
    table = presscheck.sweep(model, vary).to_pandas()
    for _, row in table.iterrows():
        overrides = {}
        for heading in table.columns[: len(vary)]:
            name, unit = heading.rstrip("]").split(" [")
            overrides[name] = f"{row[heading]} {unit}"
        result = presscheck.check(model, overrides)
        coverage = result.coverage
        assert (row["verdict"], row["open items"], row["excluded items"]) == (
            result.verdict,
            len(coverage.open),
            len(coverage.excluded),
        )
        assert row["utilisation"] == pytest.approx(result.governing.utilisation)
    assert {"pass", "incomplete", "fail"} <= set(table["verdict"])


@pytest.mark.parametrize(
    "arguments",
    [
        ["size", "--vary", "F=1 kN:50 kN"],
        ["sweep", "--vary", "stay_d=2 mm;12 mm"],
        ["optimize", "--vary", "stay_d=2 mm:20 mm:R10"],
        ["tolerances", "--set", "stay_d=12 h11", "--samples", "20"],
        ["check", "--advice"],
    ],
)
def test_a_study_names_the_open_items_that_stop_it(cli, tmp_path, arguments):
    command, *options = arguments
    model = write(tmp_path, crane())
    lenient = cli(command, model, *options)
    assert lenient.status == 0 and HINGES not in lenient.out
    assert "2 of 5 loaded components checked, 3 open" in lenient.out and "--strict" in lenient.out
    strict = cli(command, model, *options, "--strict")
    assert HINGES in strict.out and strict.out.count("excluded:") == 1
    assert strict.out == cli(command, write(tmp_path, crane(format="2")), *options).out
    assert strict.status == {"sweep": 0, "check": 3}.get(command, 1)


def test_strict_from_python():
    model = load(crane(), stay_d="12 h11")
    result = presscheck.check(model)
    assert not presscheck.size(model, vary="stay_d", range="2 mm:20 mm", strict=True).answered
    assert presscheck.sweep(model, {"F": "1 kN;2 kN"}, strict=True).open_items["foot.strength"] == 2
    assert presscheck.tolerances(model, samples=9, strict=True).failures == 9
    assert presscheck.advise(result, strict=True).load_factor == 0
    assert presscheck.compare(result, result, strict=True).after.verdict == "incomplete"
    closest = presscheck.optimize(model, {"stay_d": "2 mm:20 mm:R10"}, strict=True)
    assert not closest.found and closest.values["stay_d"].value == 8


def test_an_open_item_hides_no_failing_corner():
    scatter = presscheck.tolerances(load(crane(format="2"), F="3.5 kN ± 40 %"), samples=20)
    assert (scatter.worst_verdict, scatter.parameters[0].worst.value) == ("fail", pytest.approx(4900))


def test_a_part_passes_without_the_open_items_of_others():
    sizing = presscheck.size(load(crane(format="2")), vary="stay_d", range="2 mm:20 mm", until="passes(stay)")
    assert sizing.answered and sizing["stay_d"].result.verdict == "incomplete"


def test_thinning_a_link_reaches_its_pin():
    answer = presscheck.size(load(linked()), vary="t", range="0.2 mm:12 mm", until="passes(link)")["t"]
    # 10 kN on a pin of 12 mm, against 0.35 Rm of S235JR.
    assert answer.required.value == pytest.approx(10_000 / (12 * 0.35 * 360))
    assert answer.governing == "pin.bearing_pressure"


def test_a_part_does_not_pass_while_its_hole_is_open():
    answer = presscheck.size(load(linked()), vary="h", range="2 mm:60 mm", until="passes(link)")["h"]
    assert answer.governing.startswith("link@pin.") and answer.result.verdict == "pass"


def test_advice_closes_open_items_and_cures_holes():
    advice = presscheck.advise(check(linked(), h="14 mm"))
    assert advice.closings
    for item, cures in advice.closings.items():
        (cure,) = [each for each in cures if each.name == "h"]
        still_open = check(linked(), h=cure.new).coverage.open
        assert item.partition(".")[2] not in {each.mode for each in still_open}
    failing = presscheck.advise(check(linked(eye="16 mm")))
    assert "link@pin.eye_net_section" in failing.cures
    assert "eye.D" in {cure.name for cure in failing.cures["link@pin.eye_net_section"]}


def test_open_items_do_not_stop_a_cure():
    advice = presscheck.advise(check(crane(format="2"), stay_d="6 mm"))
    assert advice.cures["stay.tension"][0].name == "stay_d"
