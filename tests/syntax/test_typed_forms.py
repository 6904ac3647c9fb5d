"""Vectors without spaces, typographic quotation marks, tons, and speeds with and without 2π."""

import math

import pytest

from support import CRANE, check, outputs, refused, values

DRIVE = """\
parameters: {{w: 10 rad/s, n: 60 rpm}}
parts:
  motor: {{type: motor, power: 11 kW, speed: {speed}}}
  drum: {{type: rotor}}
joints:
  g: {{type: transmission, between: [motor, drum]}}
loads:
  work: {{part: drum, moment: -100 Nm}}
outputs: {{P: motor.P}}
"""
SPATIAL = """\
points:
  A: [0 mm, 0 mm, 0 mm]
  C: {point}
parts:
  arm: {{type: beam, path: [A, C], material: S235JR, section: {{shape: circle, d: 50 mm}}}}
joints:
  foot: {{type: weld, at: A, between: [arm, ground]}}
outputs: {{x: arm.length}}
"""


def test_a_declared_point_lets_commas_part_coordinates():
    assert outputs(check("decimal: point\n" + SPATIAL.format(point="[500 mm,0,0]"))) == {"x": 500}
    assert "both separator" in str(refused("decimal: point\n" + SPATIAL.format(point="[1,250 mm, 0, 0]")))


def test_without_it_only_the_doubtful_line_is_blamed():
    assert {each.line for each in refused(SPATIAL.format(point="[500 mm,0,0]")).problems} == {3}


def test_typographic_quotation_marks_quote_a_value_and_stay_in_a_sentence():
    text = CRANE.replace("2 kN", "“2 kN”").replace("S235JR", "‘S235JR’").replace("d: stay_d", "d: „12,0 mm“")
    result = check(text.replace("Wall crane", "“Goliath”"))
    assert (result.checks, result.model.title.en) == (check(CRANE).checks, "“Goliath”")


@pytest.mark.parametrize(("speed", "overrides"), [("10 rad/s", {}), ("w", {}), ("n", {"n": "10 rad/s"})])
def test_a_speed_may_be_given_in_radians(speed, overrides):
    # P = T ω
    assert outputs(check(DRIVE.format(speed=speed), **overrides))["P"] == pytest.approx(100 * 10)


def test_both_tons_are_offered():
    assert "tf (1000 kgf), US_tonf (2000 lbf)" in str(refused(CRANE.replace("2 kN", "0.2 ton")))
    assert values({"parameters": {"F": "1 US_tonf"}}, "F") == pytest.approx(2000 * 0.45359237 * 9.80665)


@pytest.mark.parametrize(
    ("formula", "warns"),
    [
        ("P / n", True),
        ("n * r", True),
        ("n * T", True),
        ("T + P / n", True),
        ("2 kg * r * n^2", True),
        ("P / (2 * pi * n)", False),
        ("2 * pi * (n * r)", False),
        (f"{math.tau} * n * r", False),
        ("n * lead", False),
        ("T * n / 30 rpm", False),
    ],
)
def test_a_speed_without_two_pi_gets_a_warning(formula, warns):
    parameters = {"n": "60 rpm", "P": "1 kW", "r": "100 mm", "T": "5 Nm", "lead": "8 mm"}
    result = check({"parameters": parameters, "outputs": {"x": formula}})
    assert any("2π" in each.summary() for each in result.warnings) == warns
