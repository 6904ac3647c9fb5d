"""Results do not depend on units, place, direction or order, and loads superpose."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import beam, check, outputs

POINTS = {"A": (0, 0), "B": (100, 700), "C": (600, 900), "D": (1100, 750), "E": (1300, 50)}
sizes = st.floats(-3000, 3000).map(lambda value: round(value, 1))
load_sets = st.tuples(*[st.integers(-3000, 3000).map(lambda value: value + 0.5)] * 5)
SIZES = (
    "a.F",
    "crown.F",
    "left.N_min",
    "left.M_max",
    "right.sigma_max",
    "right.V_max",
    "left.M(B)",
    "left.deflection",
)


def arch(loads, turn=0.0, shift=(0, 0), length=("mm", 1), force=("N", 1), formulas=SIZES):
    def turned(x, y, unit, factor, offset=(0, 0)):
        pair = (x * math.cos(turn) - y * math.sin(turn), x * math.sin(turn) + y * math.cos(turn))
        return [f"{(value + extra) / factor!r} {unit}" for value, extra in zip(pair, offset, strict=True)]

    per_length = (f"{force[0]}/{length[0]}", force[1] / length[1])
    return {
        "points": {name: turned(*point, *length, shift) for name, point in POINTS.items()},
        "parts": {"left": beam("A", "B", "C"), "right": beam("C", "D", "E")},
        "joints": {
            "a": {"type": "hinge", "at": "A", "between": ["left", "ground"]},
            "crown": {"type": "hinge", "at": "C", "between": ["left", "right"]},
            "e": {"type": "hinge", "at": "E", "between": ["right", "ground"]},
        },
        "loads": {
            "P": {"part": "left", "at": "B", "force": turned(loads[0], loads[1], *force)},
            "M": {
                "part": "right",
                "at": "D",
                "moment": f"{100 * loads[2] / force[1] / length[1]!r} {force[0]}*{length[0]}",
            },
            "q": {
                "part": "right",
                "from": "C",
                "to": "E",
                "line": turned(0, loads[3] / 500, *per_length),
                "line_end": turned(loads[4] / 500, 0, *per_length),
            },
        },
        "outputs": {f"out{index}": formula for index, formula in enumerate(formulas)},
    }


def summary(model):
    result = check(model)
    return outputs(result) | {each.id: each.utilisation for each in result.checks}


@given(
    load_sets,
    st.sampled_from([("m", 1000), ("in", 25.4), ("cm", 10)]),
    st.sampled_from([("kN", 1000), ("lbf", 4.4482216152605)]),
)
def test_units(loads, length, force):
    assert summary(arch(loads, length=length, force=force)) == pytest.approx(
        summary(arch(loads)), rel=1e-8, abs=1e-9
    )


@given(load_sets, st.floats(0, 2 * math.pi), st.tuples(sizes, sizes))
def test_moving_and_turning(loads, turn, shift):
    assert summary(arch(loads, turn, shift)) == pytest.approx(summary(arch(loads)), rel=1e-8, abs=1e-9)


@given(load_sets, st.randoms())
def test_order_of_entries(loads, random):
    def shuffled(node):
        if not isinstance(node, dict):
            return node
        return {key: shuffled(node[key]) for key in random.sample(list(node), len(node))}

    assert summary(shuffled(arch(loads))) == pytest.approx(summary(arch(loads)), rel=1e-9, abs=1e-9)


@given(load_sets, load_sets)
def test_loads_superpose(first, second):
    linear = ("a.Fx", "a.Fy", "crown.Fy", "left.M(B)", "right.uy(D)", "left.rz(C)")
    both = [a + b for a, b in zip(first, second, strict=True)]
    one, other, total = (outputs(check(arch(loads, formulas=linear))) for loads in (first, second, both))
    assert total == pytest.approx({name: one[name] + other[name] for name in one}, rel=1e-8, abs=1e-6)
