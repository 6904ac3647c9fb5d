"""Whatever is unknown, missing or out of range never gives a pass."""

import math

import pytest

from support import SIMPLE, check, crane, find, mm, newtons, outputs, span, support

PUSH = {"P": {"part": "b", "at": "B", "force": newtons(0, -1000)}}


def with_rule(**rule):
    base = {"title": "Own", "applies_to": "beam", "demand": "sigma_max", "limit": "Re", "source": "Test"}
    return span(SIMPLE, PUSH) | {"rules": {"own": base | rule}}


@pytest.mark.parametrize(
    ("rule", "reason"),
    [
        ({"demand": "sigma_max * sqrt(-count)"}, "no value"),
        ({"demand": "sigma_max / (count - 1)"}, "no value"),
        ({"limit": "Re / (count - 1)"}, "no value"),
        ({"limit": "-Re"}, "not greater than zero"),
        ({"limit": "0 MPa", "demand": "0 MPa"}, "not greater than zero"),
        ({"when": "sqrt(-count) > 0"}, "no value"),
        ({"demand": "min(sigma_max, sigma_max * sqrt(-count))"}, "no value"),
        ({"valid": "length < 1 mm"}, "Outside the range"),
        ({"demand": "deflection", "limit": "deflection_limit"}, "deflection_limit is not given"),
        ({"limit": "material.Rm_max"}, "Rm_max is not given"),
        ({"limit": "abs(M) / W"}, "varies along"),
    ],
)
def test_an_undefined_check_is_not_evaluated(rule, reason):
    result = check(with_rule(**rule))
    assert (result.verdict, find(result, "b.own").status) == ("incomplete", "not_evaluated")
    assert reason in str(find(result, "b.own").reason)


def test_a_failure_outweighs_an_open_check():
    model = with_rule(valid="length < 1 mm")
    model["loads"] = {"P": PUSH["P"] | {"force": newtons(0, -1e6)}}
    assert check(model).verdict == "fail"


def test_a_thickness_beyond_the_table():
    result = check(span(SIMPLE, PUSH, material="C45E", section={"shape": "circle", "d": "120 mm"}))
    assert result.verdict == "incomplete"
    assert "120" in str(result.governing.reason)


def test_a_loaded_part_without_a_rule():
    result = check(span(SIMPLE, PUSH) | {"rule_sets": []})
    assert (result.verdict, result.governing.id) == ("incomplete", "b.coverage")


@pytest.mark.parametrize("model", [{"title": "Empty"}, span(SIMPLE, {})])
def test_a_model_without_checks(model):
    assert check(model).verdict == "incomplete"


def test_a_bar_that_bends():
    assert check(span(SIMPLE, PUSH, type="bar")).verdict == "incomplete"


def test_a_rigid_body_on_three_supports():
    model = {
        "points": {"A": mm(0, 0), "B": mm(400, 0), "C": mm(1000, 0)},
        "parts": {"b": {"type": "rated_part", "points": ["A", "B", "C"], "rating": "1 MN"}},
        "joints": SIMPLE | {"middle": support("b", "B", "y")},
        "loads": PUSH,
        "outputs": {"sideways": "left.Fx", "upward": "left.Fy"},
    }
    result = check(model)
    assert result.verdict == "incomplete"
    assert outputs(result)["sideways"] == 0 and math.isnan(outputs(result)["upward"])
    assert "left, right, middle" in result.warnings[0].summary()


def test_an_indeterminate_beam_without_a_modulus():
    model = span(
        SIMPLE | {"middle": support("b", "B", "y")}, PUSH, material={"Re": "235 MPa", "Rm": "360 MPa"}
    )
    assert check(model).verdict == "incomplete"


def test_a_pin_in_a_seat_of_unknown_material():
    model = crane()
    model["joints"]["foot"] |= {
        "type": "clevis_pin",
        "d": "20 mm",
        "t_rod": "20 mm",
        "t_fork": "9 mm",
        "material": "C45E",
    }
    assert find(check(model), "foot.bearing_pressure").status == "not_evaluated"


@pytest.mark.parametrize(("force", "status"), [("1000 N", "pass"), ("1000.001 N", "fail")])
def test_a_check_passes_at_exactly_one(force, status):
    model = span(SIMPLE | {"right": support("b", "C", "y", type="rated_joint", rating="400 N")}, {})
    model["loads"] = {"P": PUSH["P"] | {"force": ["0 N", f"-{force}"]}}
    assert find(check(model), "right.rated_load").status == status


def test_a_waiver_does_not_cover_an_open_check():
    model = with_rule(valid="length < 1 mm") | {
        "waivers": [{"check": "b.own", "up_to": "9", "reason": "Test"}]
    }
    assert check(model).verdict == "incomplete"
