"""Sizing, advice, comparison, sweeps, optimisation and tolerances against closed forms."""

import csv
import math
import re
import tracemalloc

import numpy as np
import pytest
import scipy.stats

import presscheck
from presscheck.checking.verdict import VERDICTS
from presscheck.library.tolerances import fit_deviations
from presscheck.studies.batch import Batch
from support import EXAMPLES, LEVER, check, crane, load, outputs, refused, write

PRESS = presscheck.load(LEVER)
CRANE = load(crane())


def diameter_for(force, stress):
    return math.sqrt(4 * force / (math.pi * stress))


def ask(model=CRANE, **question):
    return next(iter(presscheck.size(model, **question).answers.values()))


def test_task_7():
    answer = presscheck.size(PRESS)["direct_link"]
    assert answer.required.value == pytest.approx(0.78957, rel=1e-4)
    assert {each.id for each in answer.failing} == {"pin11.bearing_pressure", "pin21.bearing_pressure"}
    assert answer.failing[0].demand.value == pytest.approx(217, rel=1e-3)


@pytest.mark.parametrize(
    ("choose", "chosen"),
    [("R5", 10), ("R10", 8), ("R20", 7.1), ("R40", 6.7), ("step 0.5 mm", 6.5), ("3 mm;9 mm;7 mm", 7)],
)
def test_the_next_of_a_series(choose, chosen):
    answer = ask(vary="stay_d", range="2 mm:40 mm", until="passes(stay)", choose=choose)
    assert answer.required.value == pytest.approx(diameter_for(5000, 235 / 1.5), rel=1e-9)
    assert (answer.chosen.value, answer.governing, answer.result.verdict) == (chosen, "stay.tension", "pass")


def test_a_narrow_window_below_a_step_in_strength():
    force = 235 / 1.5 * math.pi * 15.999**2 / 4
    model = crane()
    model["parts"]["stay"]["section"]["d"] = "stay_d * 1.37"
    question = {"vary": "stay_d", "range": "1 mm:90 mm", "until": "passes(stay.tension)"}
    answer = ask(load(model, F=f"{force / 2.5!r} N"), **question)
    expected = [15.999, 16, diameter_for(force, 225 / 1.5)]
    assert [end.value * 1.37 for window in answer.windows for end in window][:3] == pytest.approx(expected)


def test_a_series_value_that_fails_beyond_the_step_is_passed_over():
    force = 235 / 1.5 * math.pi * 15.9**2 / 4
    answer = ask(
        load(crane(), F=f"{force / 2.5!r} N"),
        vary="stay_d",
        range="1 mm:90 mm",
        until="passes(stay)",
        choose="16.1 mm;17 mm",
    )
    assert answer.chosen.value == 17


def test_a_limit_from_above():
    answer = ask(vary="F", range="1 N:50 kN", until="boom_stress <= 90 MPa", choose="R10")
    assert (answer.required.value, answer.chosen.value) == pytest.approx((2500, 2500))


def test_what_blocks_is_named():
    answer = ask(load(crane(), F="20 kN"), vary="stay_d", range="2 mm:40 mm")
    # No stay relieves the boom, which is bent under compression.
    assert (answer.required, answer.chosen, answer.governing.split(".")[0]) == (None, None, "boom")


def test_a_material_and_a_thread_from_their_catalogues():
    model = crane()
    model["parameters"] = {"F": "2 kN", "reach": "900 mm", "steel": "S235", "size": "M6"}
    model["parts"]["stay"] = {
        "type": "threaded_rod",
        "path": ["B", "D"],
        "material": "steel",
        "thread": "size",
    }
    assert ask(load(model), vary="size", until="passes(stay)").chosen == "M8"
    assert (
        ask(load(model), vary="steel", until="passes(stay)", choose="S235;S355;C45E;42CrMo4").chosen == "C45E"
    )


def test_advice():
    advice = presscheck.advise(presscheck.check(PRESS, waivers=False))
    cure = advice.cures["pin21.deflection"][0]
    assert (cure.name, cure.new.value) == ("pin_d", 12.3)
    assert (advice.load_factor, advice.first_to_fail) == (
        pytest.approx(0.013 / 0.071039, rel=1e-4),
        "pin21.deflection",
    )


def test_advice_reaches_sizes_that_are_no_parameters():
    model = crane()
    model["parts"]["boom"] |= {"buckling_length": "1800 mm"}
    cures = presscheck.advise(presscheck.check(load(model), {"F": "4 kN"})).cures["boom.buckling"]
    needed = (8000 * 3 * 1800**2 * 12 / (math.pi**2 * 210000 * 50)) ** (1 / 3)
    assert {cure.name: cure.new.value for cure in cures}["boom.b"] == math.ceil(needed * 10) / 10


def test_comparison():
    found = presscheck.compare(presscheck.check(PRESS), presscheck.check(PRESS, {"pin_d": "14 mm"}))
    assert [change.name for change in found.inputs] == ["pin_d", "pin21.d", "bolt_head.D"]
    assert {each.id for each in found.checks if each.flipped} == {"pin21.deflection"}
    assert (found.forces, [change.name for change in found.masses]) == ((), ["pin21"])
    assert found.after.mass.value - found.before.mass.value == pytest.approx(
        7.85e-6 * math.pi / 4 * (14**2 - 8**2) * 54
    )


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_arrays_and_single_checks_agree_on_random_variants(path):
    model, random = presscheck.load(path), np.random.default_rng(4)
    nominal = next(iter(presscheck.check(model).cases.values()))._evaluation.design.parameters
    names = [name for name, dimension in model.parameters.dimensions.items() if dimension.length]
    fixed = {
        name: float(np.ravel(nominal[name])[0]) * random.uniform(0.85, 1.15, 240 // model.positions + 4)
        for name in names
    }
    with np.errstate(all="ignore"):
        batch = Batch(model, fixed)
        verdicts, margins = batch.verdicts, batch.margins
    for k in range(4):
        overrides = {
            name: presscheck.Quantity(values[k], model.dimension(name)) for name, values in fixed.items()
        }
        try:
            result = presscheck.check(model, overrides)
        except presscheck.InputError:
            assert VERDICTS[verdicts[k]] == "invalid"
            continue
        rows = [
            (n, m.case, batch.whole(u)[k]) for m in margins for n, u in zip(m.ids, m.utilisation, strict=True)
        ]
        assert VERDICTS[verdicts[k]] == result.verdict
        expected = {
            (each.id, each.case): each.utilisation for each in result.checks if each.utilisation is not None
        }
        assert {(name, case): u for name, case, u in rows if np.isfinite(u)} == pytest.approx(
            expected, rel=1e-7, abs=1e-9
        )


def test_a_sweep_counts_what_the_closed_form_counts(monkeypatch):
    monkeypatch.setattr("presscheck.studies.batch._BUDGET", 2000)
    found = presscheck.sweep(CRANE, {"F": "1 kN:3 kN:21", "stay_d": ("4 mm", "9 mm", 51)})
    force, d = np.meshgrid(np.linspace(1000, 3000, 21), np.linspace(4, 9, 51))
    assert (found.variants, found.passing) == (
        1071,
        np.count_nonzero(2.5 * force / (np.pi * d**2 / 4) <= 235 / 1.5),
    )


def test_invalid_and_singular_variants_are_marked(tmp_path):
    model = crane()
    model["parameters"]["rise"], model["points"]["D"] = "450 mm", ["0 mm", "rise"]
    found = presscheck.sweep(
        load(model), {"rise": "0 mm:900 mm:3", "stay_d": "-12 mm:12 mm:3"}, csv=tmp_path / "s.csv"
    )
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text().splitlines()))
    assert [row["verdict"] for row in rows] == ["invalid"] * 5 + ["pass"] + ["invalid"] * 2 + ["pass"]
    assert (found.passing, float(rows[5]["stay_force [N]"]), rows[0]["stay_force [N]"]) == (2, 5000, "")


def test_a_sweep_through_coinciding_points():
    found = presscheck.sweep(PRESS, {"arc_offset": "0 mm:60 mm:3"})
    assert found.passing == 3


def test_a_sweep_of_a_billion_is_refused():
    with pytest.raises(presscheck.InputError, match="Too many variants"):
        presscheck.sweep(CRANE, dict.fromkeys(("reach", "stay_d"), "1 mm:2 mm:31623"))


def test_the_lightest_design():
    model = crane(rule_sets=["static"])
    model["parameters"]["h"], model["parts"]["boom"]["section"]["h"] = "50 mm", "h"
    found = presscheck.optimize(load(model), {"stay_d": "2 mm:30 mm", "h": "20 mm:80 mm"})
    limit = 225 / 1.5
    height = (200 + math.sqrt(200**2 + 4 * limit * 180_000)) / (2 * limit)
    assert found.found and not found.exhaustive
    assert [value.value for value in found.values.values()] == pytest.approx(
        [diameter_for(5000, 235 / 1.5), height], rel=1e-3
    )
    listed = presscheck.optimize(load(model), {"stay_d": "2 mm:30 mm:R10", "h": "20 mm:80 mm:step 5 mm"})
    assert listed.exhaustive and [value.value for value in listed.values.values()] == [8, 40]


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("8 h11", (7.91, 8)),
        ("Ø12 mm H7", (12, 12.018)),
        ("12 ± 0,1 mm", (11.9, 12.1)),
        ("12 mm +/- 5 %", (11.4, 12.6)),
        ("12 mm +0.2/-0.1", (11.9, 12.2)),
        ("12 mm ISO 2768-mK", (11.8, 12.2)),
    ],
)
def test_ways_to_write_a_tolerance(text, limits):
    (found,) = presscheck.tolerances(load(crane(), stay_d=text), samples=1).parameters
    assert (found.low.value, found.high.value) == pytest.approx(limits)


@pytest.mark.parametrize(
    ("letter", "grade", "size", "micrometres"),
    [
        ("g", 6, 25, (-20, -7)),
        ("k", 6, 40, (2, 18)),
        ("F", 8, 10, (13, 35)),
        ("N", 7, 50, (-33, -8)),
        ("P", 7, 20, (-35, -14)),
    ],
)
def test_fits_as_the_packages_isofits_and_physeng_give_them(letter, grade, size, micrometres):
    assert [1000 * each for each in fit_deviations(letter, grade, size)] == pytest.approx(micrometres)


def test_a_fit_beyond_the_tables_is_refused():
    assert "do not hold this tolerance" in str(refused(crane(), stay_d="12 z7"))


def test_worst_case_and_share_of_failures():
    model = load(crane(), stay_d="6.4 ± 0.1 mm", reach="900 mm ± 0.001 mm")
    found = presscheck.tolerances(model, samples=20_000)
    least = diameter_for(5000, 235 / 1.5)
    assert (found.worst_verdict, found.worst_check) == ("fail", "stay.tension")
    assert found.worst_utilisation == pytest.approx((least / 6.3) ** 2, rel=1e-5)
    counted = scipy.stats.binomtest(found.failures, 20_000, (least - 6.3) / 0.2)
    assert counted.pvalue > 0.001
    assert found.interval == pytest.approx(tuple(counted.proportion_ci(method="wilson")))
    assert [each.name for each in found.parameters] == ["stay_d", "reach"]
    assert presscheck.tolerances(model, samples=20_000).failures == found.failures
    assert outputs(presscheck.check(model))["stay_force"] == pytest.approx(5000)


def test_a_sweep_holds_one_block_at_a_time(monkeypatch):
    monkeypatch.setattr("presscheck.studies.batch._BUDGET", 20_000)
    model = presscheck.load(LEVER)

    def peak(count):
        tracemalloc.start()
        presscheck.sweep(model, {"l_link": f"40 mm:80 mm:{count}"})
        highest = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return highest

    assert peak(1000) < 1.5 * peak(160)


def test_a_load_range_may_start_at_nothing():
    answer = ask(vary="F", range="0 N:50 kN", until="passes(stay)", choose="step 500 N")
    # The stay carries 2.5 F.
    assert answer.required.value == pytest.approx(235 / 1.5 * math.pi * 36 / 2.5)
    assert answer.chosen.value == 7000


def counted():
    model = crane()
    model["parameters"] |= {"n": "1", "stay_d": "3 mm"}
    model["parts"]["stay"]["count"] = "n"
    return load(model)


def test_pieces_come_in_whole_numbers():
    needed = math.ceil(5000 / (235 / 1.5 * math.pi * 1.5**2))
    assert ask(counted(), vary="n", range="1:12").required.value == needed
    assert presscheck.optimize(counted(), {"n": "1:12"}).values["n"].value == needed


@pytest.mark.parametrize(
    ("command", "vary"),
    [("size", "stay_d=2 mm:40 mm"), ("size", "reach=700 mm:2 m"), ("optimize", "stay_d=2 mm:40 mm")],
)
def test_a_printed_answer_passes_when_it_is_typed_back(cli, tmp_path, command, vary):
    name, printed = vary.partition("=")[0], cli(command, write(tmp_path, crane()), "--vary", vary).out
    value = re.search(rf"(?m)^(?:Required: )?{name}[ =]+([0-9.]+)\smm", printed)[1]
    assert check(crane(), **{name: f"{value} mm"}).verdict == "pass"


def test_a_sweep_names_the_check_that_a_single_result_lists_first():
    model = presscheck.load(LEVER)
    for row in presscheck.sweep(model, {"pin_d": "6 mm:14 mm:5"}).to_pandas().itertuples(index=False):
        first = presscheck.check(model, {"pin_d": f"{row[0]} mm"}).checks[0]
        assert (row.governing, row.utilisation) == (first.id, pytest.approx(first.utilisation))
