"""What an override does to load cases, typed or varied, and that the order of a duty does not matter."""

import math

import pytest

import presscheck
from presscheck.certificates.dossier import Dossier, Manifest
from presscheck.library.library import shipped_library
from presscheck.web.bench import Bench, Draft
from presscheck.web.fields import fields_behind, text_of
from presscheck.web.folder import Folder
from support import RELEASES, check, find, load, mm, outputs, refused, support, write
from support import text_of as yaml_of

AREA = math.pi * 16**2 / 4
PULSATING = {"idle": {"F": "0 N"}, "work": {"F": "F"}}
TWO_LEVELS = {"low": {"F": "2 kN"}, "high": {"F": "28 kN"}}


def goodman(low, high, se=250, area=AREA):
    """Shigley's line for Kt = 3 under axial load, with Rm = 1100 MPa and a safety of 1.5."""
    amplitude = 3 * (high - low) / 2 / area / 0.85
    mean = 3 * abs(high + low) / 2 / area
    return 1.5 * (amplitude / se + mean / 1100)


CAPACITY = 1 / goodman(0, 1)


def rod(cases, *, duty=True, **parameters):
    neck = {"type": "notch", "on": "rod", "at": "B", "rotating": "false", "Kt": "3", "Se": "250 MPa"}
    model = {
        "parameters": parameters,
        "load_cases": cases,
        "points": {"A": mm(0, 0), "B": mm(150, 0), "C": mm(300, 0)},
        "parts": {
            "rod": {
                "type": "bar",
                "path": ["A", "B", "C"],
                "material": "42CrMo4",
                "section": {"shape": "circle", "d": "16 mm"},
            }
        },
        "joints": {"fix": support("rod", "A", "x", "y", "rz")},
        "details": {"neck": neck} if duty else {},
        "loads": {"pull": {"part": "rod", "at": "C", "force": ["F", "0 N"]}},
        "outputs": {"force": "F"},
    }
    if duty:
        model["duty"] = {"between": list(cases)}
    return model


def forces(result):
    """In kN, by load case."""
    return pytest.approx([outputs(result, case)["force"] / 1000 for case in result.cases])


def warned(found):
    return [each.message.key.removeprefix("overrides.") for each in found.warnings]


WAYS_TO_PULSATE = {
    "formula": rod(PULSATING, F="28 kN"),
    "base": rod({"idle": {"F": "0"}, "work": {}}, F="28 kN"),
    "times zero": rod({"idle": {"F": "0 * F"}, "work": {}}, F="28 kN"),
    "constant": rod({"idle": {"F": "0 N"}, "work": {"F": "28 kN"}}),
    "other names": rod({"idle": {"F": "F_idle"}, "work": {"F": "F_press"}}, F_idle="0 N", F_press="28 kN"),
    "indirect": rod({"idle": {"F_work": "0 N"}, "work": {"F_work": "14 kN"}}, F="2 * F_work"),
}


@pytest.mark.parametrize("source", WAYS_TO_PULSATE.values(), ids=WAYS_TO_PULSATE)
def test_the_idle_case_stays_idle(source):
    model = load(source)
    same = presscheck.check(model, {"F": "28 kN"})
    assert same.to_dict() == presscheck.check(model).to_dict() and same.verdict == "fail"
    assert find(same, "neck.goodman").utilisation == pytest.approx(goodman(0, 28e3))
    assert presscheck.check(model, {"F": "15 kN"}).verdict == "pass"
    assert presscheck.sweep(model, {"F": "15 kN;16 kN;28 kN"}).passing == 1


def test_studies_find_the_capacity():
    model = presscheck.load(RELEASES[0] / "faults/set_flattens_duty.yaml")
    assert presscheck.size(model)["capacity"].required.value == pytest.approx(CAPACITY)
    assert not presscheck.optimize(model, {"F": "20 kN;28 kN"}).found
    cures = presscheck.advise(presscheck.check(model)).cures["neck.goodman"]
    assert {cure.name: cure.new.value for cure in cures}["F"] == math.floor(CAPACITY / 100) * 100


MIXED = rod({"a": {}, "b": {"F": "1.5 * F"}, "c": {"F": "0 N"}, "d": {"F": "3 kN"}}, duty=False, F="2 kN")


@pytest.mark.parametrize(
    ("overrides", "expected", "warnings"),
    [
        ({"F": "4 kN"}, [4, 6, 0, 4], ["displaces"]),
        ({"F": "1.1 * F"}, [2.2, 3.3, 0, 3.3], []),
        ({"F@b": "5 kN"}, [2, 5, 0, 3], []),
        ({"F@c": "1 kN", "F@d": "2 * F", "F": "4 kN"}, [4, 6, 1, 8], []),
        ({"F@b": "1.5 * F"}, [2, 3, 0, 3], []),
    ],
)
def test_the_table(overrides, expected, warnings):
    for result in (check(MIXED, **overrides), presscheck.check(load(MIXED), overrides)):
        assert (expected, warned(result)) == (forces(result), warnings)


def test_arrays_follow_the_table():
    found = presscheck.sweep(load(MIXED), {"F": "4 kN;6 kN", "F@c": "1 kN;2 kN"})
    last = found.to_pandas().iloc[-1]
    assert [last[f"force ({case}) [N]"] for case in "abcd"] == [6000, 9000, 2000, 6000]
    assert "give it: d." in found.to_dict()["warnings"][0]["text"]


def test_a_study_warns_on_the_terminal_and_in_its_report(cli, tmp_path):
    run = cli("size", write(tmp_path, MIXED), "--vary", "F=1 kN:90 kN", "--report", "size.html")
    assert "give it: d." in run.err and "give it: d." in (tmp_path / "size.html").read_text(encoding="utf-8")


def test_a_warning_goes_with_its_cause():
    displaced = presscheck.check(load(MIXED), {"F": "4 kN"}).model
    assert warned(presscheck.check(displaced, {"F": "3 kN"})) == []


def test_an_override_without_effect_is_reported():
    source = rod({"idle": {"F": "0 N"}, "work": {"F": "1 kN"}})
    assert warned(load(source, **{"F": "9 kN", "F@work": "2 kN"})) == ["no_effect"]


def test_a_case_must_exist():
    assert "work" in str(refused(rod(PULSATING, F="1 kN"), **{"F@wrok": "1 kN"}))
    assert "'F'" in str(refused(rod(PULSATING, F="1 kN"), **{"f@work": "1 kN"}))


WAYS_TO_LOSE_THE_SWING = {
    "two levels": rod(TWO_LEVELS),
    "idle is the base": rod({"low": {}, "high": {"F": "28 kN"}}, F="0 N"),
    "most of it": rod({"low": {"F": "2 kN"}, "high": {"F": "1.25 * F"}}, F="20 kN"),
    "the reversal": rod({"idle": {"F": "0 N"}, "low": {"F": "-9 kN"}, "high": {"F": "9 kN"}}),
    "indirect": rod({"low": {"F_work": "1 kN"}, "high": {"F_work": "14 kN"}}, F="2 * F_work"),
}


@pytest.mark.parametrize("source", WAYS_TO_LOSE_THE_SWING.values(), ids=WAYS_TO_LOSE_THE_SWING)
def test_taking_the_swing_out_is_refused(source):
    model = load(source)
    for attempt in (
        lambda: presscheck.check(model, {"F": "28 kN"}),
        lambda: presscheck.size(model, vary="F", range="1 kN:50 kN"),
        lambda: presscheck.sweep(model, {"F": "1 kN;50 kN"}),
        lambda: presscheck.optimize(model, {"F": "1 kN;50 kN"}),
    ):
        with pytest.raises(presscheck.InputError, match="swing"):
            attempt()


def test_what_keeps_the_swing_is_not_refused():
    model = load(rod(TWO_LEVELS))
    assert forces(presscheck.check(model, {"F": "0.5 * F"})) == [1, 14]
    high = presscheck.size(model, vary="F@high", range="3 kN:50 kN")["F@high"]
    assert goodman(2000, high.required.value) == pytest.approx(1) and high.result.passed
    three_levels = rod({"idle": {"F": "0 N"}} | TWO_LEVELS)
    assert forces(check(three_levels, F="9 kN")) == [0, 9, 9]
    factors = rod({"work": {"F": "5 kN", "K": "2"}, "idle": {"F": "0 N", "K": "1"}})
    factors["duty"]["application_factor"] = "K"
    assert find(check(factors, K="1.5"), "neck.goodman").utilisation == pytest.approx(goodman(0, 7500))


def test_a_base_value_that_no_case_uses():
    (warning,) = presscheck.load(RELEASES[0] / "faults/shadowed_load.yaml").warnings
    assert "F = 200" in warning.summary()
    assert warned(load(rod(TWO_LEVELS, F="28 kN"))) == []
    assert warned(load(rod(TWO_LEVELS | {"more": {"F": "2 * F"}}, F="5 kN"))) == []


@pytest.mark.parametrize(
    ("cases", "typed", "low", "high"),
    [
        ({"idle": {"F": "0 N"}, "work": {"F": "1.5 * F"}}, "10 kN ± 1 kN", 0, 16.5e3),
        ({"idle": {"F": "0 N"}, "work": {"F": "9 kN"}}, "9 kN ± 1 kN", 0, 10e3),
        ({"idle": {"F": "0 N"}, "work": {"F": "0.5 * F ± 1 kN"}}, "10 kN", 0, 6e3),
        ({"idle": {"F": "0 N"}, "work": {"F": "9 kN"}}, "0 N ± 1 kN", 1e3, 10e3),
    ],
)
def test_tolerances_follow_the_table(cases, typed, low, high):
    model = load(rod(cases, F=typed))
    assert presscheck.tolerances(model, samples=1).worst_utilisation == pytest.approx(goodman(low, high))


def test_the_field_of_a_case_from_a_table_changes_that_case(tmp_path):
    write(tmp_path, "case;F [kN]\nlow;2\nhigh;28\n", "loads.csv")
    source = rod(TWO_LEVELS) | {"load_cases": "loads.csv"}
    bench = Bench(Folder(write(tmp_path, source)))
    draft = bench.changed(Draft(yaml_of(source)), "F", "high", "10 kN")
    checked = bench.checked(draft)
    assert forces(checked.result) == [2, 10]
    assert [text_of(checked.model, "F", case) for case in ("low", "high")] == ["2 kN", "10 kN"]


def test_a_field_does_not_cut_the_load_cases_off(tmp_path):
    source = WAYS_TO_PULSATE["indirect"]
    bench = Bench(Folder(write(tmp_path, source)))
    draft = Draft(yaml_of(source))
    assert forces(bench.checked(bench.changed(draft, "F", "", "20 kN")).result) == [0, 20]
    assert not bench.changed(draft, "F", "", "3 * F_work").overrides


def test_a_cure_goes_into_the_fields_that_an_override_would_replace():
    assert fields_behind(load(MIXED), "F") == ["", "d"]


def test_a_certificate_of_format_1_keeps_the_meaning_of_its_overrides():
    manifest = Manifest(
        program="0.1.0",
        date="2025-01-01",
        lang="en",
        units=None,
        fields={},
        overrides={"F": "28 kN"},
        waivers=True,
        model="rod.yaml",
        files={},
        library={},
    )
    attachments = {
        "certificate.json": manifest.as_attachment(),
        "rod.yaml": yaml_of(rod(PULSATING, F="28 kN")).encode(),
    }
    dossier = Dossier(attachments)
    assert forces(presscheck.check(dossier.model_with(shipped_library(), overrides_win=True))) == [28, 28]
    assert forces(presscheck.check(dossier.model_with(shipped_library()))) == [0, 28]


def differing(name, work, idle):
    source = rod({"work": {"F": "14 kN", name: work}, "idle": {"F": "0 N", name: idle}})
    if name == "K":
        source["duty"]["application_factor"] = "K"
    elif name == "Se":
        source["details"]["neck"]["Se"] = "Se"
    else:
        source["parts"]["rod"]["section"]["d"] = "d"
    return source


@pytest.mark.parametrize("order", [["work", "idle"], ["idle", "work"]])
@pytest.mark.parametrize(
    ("name", "work", "idle", "expected"),
    [
        ("K", "2", "1", goodman(0, 28e3)),
        ("Se", "150 MPa", "250 MPa", goodman(0, 14e3, se=150)),
        ("d", "12 mm", "16 mm", goodman(0, 14e3, area=math.pi * 12**2 / 4)),
    ],
)
def test_the_order_of_a_duty_changes_no_verdict(order, name, work, idle, expected):
    source = differing(name, work, idle)
    source["duty"]["between"] = order
    model = load(source)
    result = presscheck.check(model)
    assert (result.verdict, find(result, "neck.goodman").utilisation) == ("fail", pytest.approx(expected))
    sound = presscheck.check(model, {f"{name}@work": idle})
    assert sound.verdict == "pass"
    assert [each.case for each in sound.checks if each.id == "neck.goodman"] == order[-1:]
    assert presscheck.sweep(model, {f"{name}@work": f"{work};{idle}"}).passing == 1


@pytest.mark.parametrize("order", [["work", "idle"], ["idle", "work"]])
def test_nor_does_it_for_an_own_rule_that_reads_a_present_force(order):
    source = rod(PULSATING, F="12 kN") | {"duty": {"between": order}}
    source["rules"] = {
        "peak": {
            "title": "Peak",
            "applies_to": "notch",
            "when": "cyclic and in_duty",
            "demand": "(amplitude(host.sigma_N) + abs(host.sigma_N))",
            "limit": "80 MPa",
            "source": "Test",
        }
    }
    assert find(check(source), "neck.peak").utilisation == pytest.approx(1.5 * 12e3 / AREA / 80)
