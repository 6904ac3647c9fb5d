"""Simulated and measured values beside the calculation. All readings here are synthetic."""

import math

import pytest

import presscheck
from support import CLAMPED, LEVER, check, find, newtons, refused, span, write


def pulled(**comparison):
    """42 MPa of tension in the load case `full`."""
    model = span(CLAMPED, {"pull": {"part": "b", "at": "C", "force": ["F", *newtons(0)]}})
    return model | {
        "parameters": {"F": "42 kN"},
        "load_cases": {"full": {}, "half": {"F": "21 kN"}},
        "details": {"g": {"type": "gauge", "on": "b", "at": "B", "side": "top"}},
        "comparisons": {"c": {"of": "g", "case": "full", "tolerance": "5 %"} | comparison},
    }


def compared(model, case="full"):
    return check(model).to_dict()["cases"][case]["comparisons"]["c"]


@pytest.mark.parametrize(
    "reading",
    [
        {"measured": "0.02 %"},
        {"measured": "200 µm/m"},
        {"measured": "200 µε"},
        {"measured": "42 MPa"},
        {"measured": "0.00041", "gauge_factor": "2.05"},
    ],
)
def test_a_strain_of_two_ten_thousandths_is_42_mpa(reading):
    assert compared(pulled(**reading))["measured"]["value"] == pytest.approx(42)


@pytest.mark.parametrize("between", [45, 60])
def test_a_rosette_gives_back_the_principal_stresses(between):
    first, second, angle = 80.0, -30.0, 20.0
    along, across = (first - 0.3 * second) / 210e3, (second - 0.3 * first) / 210e3
    turns = [math.radians(k * between - angle) for k in range(3)]
    grids = [f"{1e6 * (along * math.cos(t) ** 2 + across * math.sin(t) ** 2)!r} µm/m" for t in turns]
    found = compared(pulled(measured=grids, rosette=str(between), take="sigma_1"))
    assert [found[key]["value"] for key in ("sigma_1", "sigma_2", "angle", "measured")] == pytest.approx(
        [first, second, angle, first]
    )


def test_the_rule_holds_the_worse_of_both_to_the_tolerance():
    result = check(pulled(simulated="41 MPa", measured="39 MPa"))
    assert find(result, "c.agreement").utilisation == pytest.approx(3 / 39 / 0.05)
    assert result.verdict == "fail"
    assert [each.case for each in result.checks if each.rule == "agreement"] == ["full"]
    assert check(pulled(measured="-42 MPa")).verdict == "fail"
    assert check(pulled(measured="0 MPa")).verdict in ("fail", "incomplete")


def test_a_force_sensor_against_any_result():
    found = compared(pulled(of="left.F", measured={"half": "20 kN"}), "half")
    assert found["measured"] == pytest.approx({"value": 20000, "unit": "N", "deviation": 0.05})


def test_readings_from_a_table(tmp_path):
    (tmp_path / "synthetic.csv").write_text("Lastfall;c [µm/m]\nfull;200,5\nhalf;90\n", encoding="cp1252")
    result = presscheck.check(presscheck.load(write(tmp_path, pulled() | {"readings": ["synthetic.csv"]})))
    assert [find(result, "c.agreement", case).status for case in ("full", "half")] == ["pass", "fail"]
    assert result.cases["full"].comparisons["c"].measured.value == pytest.approx(200.5 * 0.21)


def test_values_of_another_design_are_left_out_and_said_to_be():
    result = check(pulled(measured="10 MPa", when="F == 10 kN"))
    assert not result.cases["full"].comparisons
    assert "not compared" in str(result.to_dict()["not_checked"])
    assert not presscheck.check(presscheck.load(LEVER, {"arc_h": "25 mm"})).cases["min"].comparisons


@pytest.mark.parametrize(
    ("comparison", "said"),
    [
        ({"measured": "200"}, "too large"),
        ({"measured": ["1 µm/m", "2 µm/m"]}, "rosette"),
        ({"measured": "5 N"}, "5 N"),
        ({"simulated": "5 N"}, "5 N"),
        ({"measured": "1 MPa", "case": "ful"}, "full"),
        ({"measured": "1 MPa", "peak_of": "c"}, "'c'"),
        ({}, "measured"),
    ],
)
def test_refusals(comparison, said):
    assert said in str(refused(pulled(**comparison)))
