"""Determinate statics against closed forms."""

import math

import pytest

from support import (
    CLAMPED,
    SIMPLE,
    A,
    I,
    beam,
    check,
    crane,
    mm,
    newtons,
    refused,
    span,
    support,
    values,
)

W = I / 25
PUSH = {"P": {"part": "b", "at": "B", "force": newtons(0, -1000)}}


def line(start, end, first, last=None):
    load = {"part": "b", "from": start, "to": end, "line": ["0 N/mm", f"{first} N/mm"]}
    return {"q": load | ({} if last is None else {"line_end": ["0 N/mm", f"{last} N/mm"]})}


def test_point_load_on_a_simple_beam():
    found = values(
        span(SIMPLE, PUSH), "left.Fy", "right.Fy", "b.M(B)", "b.V_max", "b.sigma_max", "b.sigma_min"
    )
    assert found == pytest.approx([600, 400, 240_000, 600, 240_000 / W, -240_000 / W])


def test_a_triangular_load_has_its_exact_peak():
    assert values(span(SIMPLE, line("A", "C", 0, -3)), "b.M_max") == pytest.approx(
        3e6 / (9 * math.sqrt(3)), rel=1e-12
    )


@pytest.mark.parametrize("start", [1, 30, 399, 700])
def test_a_peak_close_to_a_point_is_found(start):
    model = span(SIMPLE, line("A", "B", -2))
    model["points"]["B"] = mm(start, 0)
    reaction = 2 * start * (1 - start / 2000)
    assert values(model, "b.M_max") == pytest.approx(reaction**2 / 4, rel=1e-11)


def test_a_line_load_may_be_given_against_the_path():
    assert values(span(SIMPLE, line("C", "A", -3, 0)), "left.Fy", "right.Fy") == pytest.approx([500, 1000])


def test_a_line_load_is_per_length_of_an_inclined_beam():
    model = span(CLAMPED, line("A", "C", -1))
    model["points"] |= {"B": mm(300, 400), "C": mm(600, 800)}
    assert values(model, "left.Fy", "left.Mz", "b.N_min") == pytest.approx([1000, 300_000, -800])


def test_at_a_jump_the_moment_is_the_larger_side():
    model = span(SIMPLE, {"M": {"part": "b", "at": "B", "moment": "100 Nm"}})
    assert values(model, "b.M(B)", "b.M_max") == pytest.approx([-60_000, 60_000])


def test_pieces_share_stress_while_joints_carry_all():
    assert values(span(SIMPLE, PUSH, count=2), "left.Fy", "b.sigma_max") == pytest.approx([600, 120_000 / W])


def test_a_turned_roller():
    model = span(SIMPLE | {"right": support("b", "C", "y", angle="30 deg")}, PUSH)
    assert values(model, "right.Fy", "right.Fx") == pytest.approx([400, -400 * math.tan(math.pi / 6)])


def test_the_ground_may_be_the_first_part():
    model = span(SIMPLE | {"right": support("b", "C", "y", between=["ground", "b"])}, PUSH)
    assert values(model, "right.Fy") == pytest.approx(-400)


def test_normal_force_and_bending_combine_where_they_act():
    loads = {
        "P": {"part": "b", "at": "B", "force": newtons(5000, 0)},
        "M": {"part": "b", "at": "C", "moment": "1 kNm"},
    }
    assert values(span(SIMPLE, loads), "b.sigma_max") == pytest.approx(max(5000 / A + 4e5 / W, 1e6 / W))


def test_a_driven_mechanism_is_refused_by_name():
    model = crane()
    model["joints"]["anchor"] = support("stay", "D", "x")
    text = str(refused(model))
    assert "mechanism" in text and "boom turns (rz)" in text


def test_an_undriven_motion_is_solved_and_noted():
    result = check(span(SIMPLE | {"left": support("b", "A", "y")}, PUSH))
    assert result.verdict == "pass"
    assert "b moves along x" in result.warnings[0].summary()


def test_three_hinges_in_a_line_cannot_carry_a_cross_load():
    model = {
        "points": {"A": mm(0, 0), "B": mm(300, 100), "C": mm(900, 300)},
        "parts": {"one": beam("A", "B"), "two": beam("B", "C")},
        "joints": {
            "a": support("one", "A", "x", "y"),
            "knee": {"type": "hinge", "at": "B", "between": ["one", "two"]},
            "c": support("two", "C", "x", "y"),
        },
        "loads": {"P": {"part": "one", "at": "B", "force": newtons(0, -10)}},
    }
    assert "mechanism" in str(refused(model))


def test_a_beam_without_length_is_refused():
    model = span(CLAMPED, PUSH)
    model["points"] = dict.fromkeys("ABC", mm(5, 5))
    assert "no length" in str(refused(model))


def test_the_residual_is_kept():
    assert check(crane()).cases["default"].residual < 1e-12
