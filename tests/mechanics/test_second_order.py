"""Forces in the deflected machine, against closed forms."""

import math

import pytest

from support import CLAMPED, SIMPLE, STEEL, E, beam, check, find, hinge, mm, newtons, span, support, values

ROUND = {"shape": "circle", "d": "20 mm"}
RIGIDITY = E * math.pi * 20**4 / 64
# The loads are raised by the safety against yield.
S = 1.5


def pushed(joints, force, loads, **more):
    push = {"push": {"part": "b", "at": "C", "force": newtons(-force, 0)}}
    return span(joints, push | loads, section=ROUND, **more)


def test_a_load_across_a_strut():
    """The exact moment under a load at a from one end is Q sin(k a) sin(k b) / (k sin(k L))."""
    model = pushed(SIMPLE, 5400, {"side": {"part": "b", "at": "B", "force": newtons(0, -390)}})
    k = math.sqrt(S * 5400 / RIGIDITY)
    moment = 390 * math.sin(400 * k) * math.sin(600 * k) / (k * math.sin(1000 * k))
    result = check(model)
    assert find(result, "b.von_mises").status == "pass" and result.verdict == "fail"
    exact = 5400 / (100 * math.pi) + moment / (250 * math.pi)
    assert find(result, "b.beam_column").demand.value == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize("force", [80, 400, 4000])
def test_the_secant_formula_has_no_threshold(force):
    moments = {
        at: {"part": "b", "at": at, "moment": f"{sign * 50} N*m"} for at, sign in (("A", -1), ("C", 1))
    }
    model = pushed(SIMPLE, force, moments)
    model["parts"]["b"]["path"] = ["A", "C"]
    secant = 1 / math.cos(500 * math.sqrt(S * force / RIGIDITY))
    assert values(model, "b.M_II") - 50_000 == pytest.approx(50_000 * (secant - 1), rel=1e-4)


def test_a_line_load_on_one_segment():
    model = pushed(
        SIMPLE, 5000, {"q": {"part": "b", "from": "A", "to": "C", "line": ["0 N/mm", "-0.2 N/mm"]}}
    )
    model["parts"]["b"]["path"] = ["A", "C"]
    k = math.sqrt(S * 5000 / RIGIDITY)
    assert values(model, "b.M_II") == pytest.approx(0.2 / k**2 * (1 / math.cos(500 * k) - 1), rel=1e-5)


def test_with_shear_deformation():
    """A cantilever has the moment H tan(k L) / (k r), with r = 1 − P / GA and k² = P / (EI r)."""
    side = {"side": {"part": "b", "at": "C", "force": newtons(0, 50)}}
    model = pushed(CLAMPED, 1000, side, shear_deformation="true", material=STEEL | {"G": "50 MPa"})
    rest = 1 - S * 1000 / (50 * values(model, "b.A_s"))
    k = math.sqrt(S * 1000 / (RIGIDITY * rest))
    assert values(model, "b.M_II") == pytest.approx(50 * math.tan(1000 * k) / (k * rest), rel=1e-4)


def test_past_the_critical_load_a_bent_strut_is_not_evaluated():
    model = pushed(SIMPLE, 12_000, {"side": {"part": "b", "at": "B", "force": newtons(0, -1)}})
    assert find(check(model), "b.beam_column").status == "not_evaluated"


def leaning(weight, clamp):
    """A mast holds a pin-ended post upright, which carries the weight."""
    return {
        "points": {"A": mm(0, 0), "B": mm(0, 1000), "C": mm(500, 0), "D": mm(500, 1000)},
        "parts": {
            "mast": beam("A", "B", section={"shape": "rectangle", "b": "40 mm", "h": "40 mm"}),
            "tie": {"type": "body", "points": ["B", "D"]},
            "post": {"type": "body", "points": ["C", "D"]},
        },
        "joints": {
            "clamp": support("mast", "A", "x", "y", "rz") | clamp,
            "b": hinge("B", "mast", "tie"),
            "d": hinge("D", "post", "tie"),
            "c": hinge("C", "post", "ground"),
        },
        "loads": {"press": {"part": "post", "at": "D", "force": newtons(500, -weight)}},
    }


STIFFNESS = 3 * E * 40**4 / 12 / 1000**3


@pytest.mark.parametrize(("weight", "verdict"), [(30_000, "fail"), (10_000, "pass")])
def test_a_joint_gets_the_moment_of_what_leans_on_it(weight, verdict):
    result = check(leaning(weight, {"type": "rated_joint", "rating": "10 kN", "rated_moment": "600 N*m"}))
    growth = 1 / (1 - S * weight / 1000 / STIFFNESS)
    assert find(result, "clamp.second_order").utilisation == pytest.approx(500 / 600 * growth, rel=1e-6)
    assert result.verdict == verdict


@pytest.mark.parametrize(("weight", "verdict"), [(30_000, "fail"), (10_000, "pass")])
def test_a_deflection_grows_under_the_loads_as_they_are(weight, verdict):
    model = leaning(weight, {})
    model["parts"]["mast"]["deflection_limit"] = "4.2 mm"
    result = check(model)
    deflection = 500 / (STIFFNESS - weight / 1000)
    assert find(result, "mast.deflection").status == "pass" and result.verdict == verdict
    assert find(result, "mast.second_order").utilisation == pytest.approx(deflection / 4.2, rel=1e-6)


def test_the_bow_of_one_segment_counts_in_its_deflection():
    moments = {
        at: {"part": "b", "at": at, "moment": f"{sign * 20} N*m"} for at, sign in (("A", -1), ("C", 1))
    }
    model = pushed(SIMPLE, 5000, moments, deflection_limit="2 mm")
    model["parts"]["b"]["path"] = ["A", "C"]
    deflection = 20_000 / 5000 * (1 / math.cos(500 * math.sqrt(5000 / RIGIDITY)) - 1)
    assert find(check(model), "b.second_order").utilisation == pytest.approx(deflection / 2, rel=1e-3)
