"""Functions over load cases and over the stroke, taken at each place along a beam."""

import math

import numpy as np
import pytest

import presscheck
from presscheck.studies.batch import Batch
from support import SIMPLE, STEEL, A, I, beam, check, find, load, mm, outputs, slider_crank, support, write

W = I / 25


def with_rule(model, demand, limit="1 Nm", formulas=None, part="b"):
    """The part becomes of an own type with these formulas and the rule `own`."""
    model["components"] = {"watched": {"title": "Watched", "extends": "beam", "formulas": formulas or {}}}
    model["parts"][part]["type"] = "watched"
    rule = {"title": "Own", "applies_to": "watched", "when": "in_duty", "source": "Test"}
    return model | {"rules": [{"own": rule | {"demand": demand, "limit": limit}}]}


def demand_of(model, part="b"):
    return find(check(model), f"{part}.own").demand.base


def two_loads(first=1000, second=1000):
    """A span of 1000 mm with one load at 200 mm in one case, and one at 700 mm and a pull in the other."""
    return {
        "parameters": {"P": f"{first} N", "Q": f"{second} N"},
        "load_cases": {"one": {"F1": "P", "F2": "0 N"}, "two": {"F1": "0 N", "F2": "Q"}},
        "duty": {"between": ["one", "two"]},
        "points": {"A": mm(0, 0), "B": mm(200, 0), "D": mm(700, 0), "C": mm(1000, 0)},
        "parts": {"b": beam(*"ABDC")},
        "joints": SIMPLE,
        "loads": {
            "f1": {"part": "b", "at": "B", "force": ["0 N", "-F1"]},
            "f2": {"part": "b", "at": "D", "force": ["5 * F2", "-F2"]},
        },
    }


# M is 160 and 60 Nm at B, and 60 and 210 Nm at D. Between them the two cases cross at 400 mm, with 120 Nm.
@pytest.mark.parametrize(
    ("demand", "expected"),
    [
        ("highest(duty_max(abs(M)))", 210e3),
        ("amplitude(M)", 75e3),
        ("highest(mean(M))", 135e3),
        ("highest(cases_min(M))", 120e3),
        ("-lowest(-duty_min(M))", 120e3),
        ("highest(mean(N)) * 1 mm", 2500),
        ("place_of_highest(duty_min(M)) * 1 N", 400),
        ("highest(amplitude(highest(M)) + duty_max(M - mean(M)))", 25e3 + 75e3),
    ],
)
def test_two_cases_with_loads_at_different_points(demand, expected):
    assert demand_of(with_rule(two_loads(), demand)) == pytest.approx(expected, rel=1e-9)


SWING = {"swing_N": "amplitude(sigma_N)", "swing": "swing_N + amplitude(sigma_Mz)"}


@pytest.mark.parametrize(("limit", "status"), [("11 MPa", "fail"), ("12 MPa", "pass")])
def test_through_named_formulas_and_at_a_point(limit, status):
    model = with_rule(two_loads(), "highest(swing)", limit, SWING)
    result = check(model | {"outputs": {"at_B": "b.swing(B)"}})
    own = find(result, "b.own")
    assert (own.status, own.demand.value) == (status, pytest.approx(2500 / A + 75e3 / W))
    assert outputs(result)["at_B"] == pytest.approx(2500 / A + 50e3 / W)


@np.errstate(all="ignore")
def test_in_a_sweep():
    """The two lines of M cross at x = 200 P L / (200 P + 300 Q), as long as that is between B and D."""
    model = with_rule(two_loads(), "least", formulas={"least": "highest(duty_min(M))"})
    P, Q = np.array([[700.0], [1000.0], [1900.0]]), np.array([[800.0, 1100.0]])
    *_, evaluation = Batch(load(model), {"P": P, "Q": Q}).evaluations
    expected = 0.3 * Q * 200 * P * 1000 / (200 * P + 300 * Q)
    assert evaluation.machine.components.of("b", "least") == pytest.approx(expected, rel=1e-9)


def test_a_line_load_in_another_case_than_the_checked_one():
    """The swing q x (L − x) / 2 − 0.3 Q x of M is greatest at x = L / 2 − 0.3 Q / q."""
    model = two_loads(first=4000, second=500)
    model["loads"]["f1"] = {"part": "b", "from": "A", "to": "C", "line": ["0", "-F1 / 1 m"]}
    x = 500 - 0.3 * 500 / 4
    assert demand_of(with_rule(model, "amplitude(M)")) == pytest.approx(4 * x**2 / 4, rel=1e-9)


def test_a_piece_that_has_a_length_only_in_another_case():
    """A post. In the checked case the load stands on the support, and its point with it."""
    model = {
        "load_cases": {"one": {"a": "200 mm", "F": "1 kN"}, "two": {"a": "0 mm", "F": "100 N"}},
        "duty": {"between": ["one", "two"]},
        "points": {"A": mm(0, 0), "B": ["0 mm", "a"], "C": mm(0, 1000)},
        "parts": {"b": beam(*"ABC")},
        "joints": {"foot": support("b", "A", "x", "y"), "head": support("b", "C", "x")},
        "loads": {"f": {"part": "b", "at": "B", "force": ["F", "0 N"]}},
        "outputs": {"at_foot": "b.most(A)", "along": "b.axial"},
    }
    formulas = {"most": "duty_max(abs(V))", "axial": "highest(duty_max(abs(N)))"}
    result = check(with_rule(model, "most", "1 kN", formulas))
    assert find(result, "b.own").demand.base == pytest.approx(800)
    assert outputs(result, "two") == pytest.approx({"at_foot": 800, "along": 0})


def crank_under_its_weight():
    """A crank of 50 mm that turns alone. Its hub carries w r² cos(phi) / 2."""
    model = slider_crank() | {"gravity": ["0", "-10 m/s^2"], "duty": {"over": "stroke"}, "loads": {}}
    model["parameters"]["phi"] = "0 deg"
    model["parts"]["crank"] = beam("O", "K")
    return model


WEIGHT = 7850e-12 * 1e4 * A


@pytest.mark.parametrize("demand", ["amplitude(M)", "stroke_max(M)", "highest(-stroke_min(M))"])
def test_over_the_stroke(demand):
    model = with_rule(crank_under_its_weight(), demand, part="crank")
    assert demand_of(model, "crank") == pytest.approx(WEIGHT * 50**2 / 2)


def test_a_peak_within_a_moving_rod():
    """Its weight bends it by w L² cos(beta) / 8, most where it lies level and least at sin(beta) = r / L.

    `skew` moves the peak off the grid: x² (L − x) is greatest at 2 L / 3.
    """
    model = crank_under_its_weight()
    model["parts"]["rod"] = beam("K", "S", material=STEEL)
    formulas = {"skew": "s_path / length", "mixed": "highest((M + stroke_min(M)) * skew)"}
    model = with_rule(model, "amplitude(M) * skew", formulas=formulas, part="rod")
    result = check(model | {"outputs": {"most": "stroke_max(rod.mixed)", "drawn": "rod.mixed"}})
    level, cosine = WEIGHT * 200**2 / 2 * 4 / 27, math.sqrt(1 - 0.25**2)
    assert find(result, "rod.own").demand.base == pytest.approx(level * (1 - cosine) / 2, rel=1e-9)
    expected = level * (1 + cosine)
    assert outputs(result) == pytest.approx({"most": expected, "drawn": expected}, rel=1e-9)


def test_at_a_point_of_a_body():
    model = slider_crank() | {"outputs": {"swing": "crank.swing(K)"}}
    model["parameters"]["phi"] = "0 deg"
    model["components"] = {
        "own": {"title": "Own", "extends": "body", "formulas": {"swing": "amplitude(x_pos)"}}
    }
    model["parts"]["crank"]["type"] = "own"
    assert outputs(check(model))["swing"] == pytest.approx(50)


def test_the_worked_check_shows_the_range_at_its_cut(cli, tmp_path):
    """At D the argument is 420 Nm in one case and 120 Nm in the other, by different branches."""
    model = with_rule(two_loads(), "highest(amplitude(if(M > 100 Nm, 2 * M, 120 Nm)))")
    text = cli("explain", write(tmp_path, model), "b.own").out
    lines = ["".join(line.partition("(bending")[0].split()) for line in text.splitlines()]
    assert "min(M)=60000N·mm" in lines and "max(M)=210000N·mm" in lines
    assert "=150000N·mm(SectionatD" in "".join(lines)
    presscheck.write_report(check(model), tmp_path / "report.html")
    assert "Section at D" in (tmp_path / "report.html").read_text(encoding="utf-8")
