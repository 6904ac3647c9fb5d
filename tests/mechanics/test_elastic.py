"""Deflection, indeterminate and spatial models, sections and bends, against closed forms."""

import math

import numpy as np
import pytest
import scipy.integrate

import presscheck
from support import (
    CLAMPED,
    EXAMPLES,
    LEVER,
    SIMPLE,
    A,
    E,
    I,
    beam,
    check,
    crane,
    find,
    load,
    mm,
    newtons,
    refused,
    span,
    support,
    values,
)

PUSH = {"P": {"part": "b", "at": "B", "force": newtons(0, -1000)}}
EVEN = {"q": {"part": "b", "from": "A", "to": "C", "line": ["0", "-2 N/mm"]}}
PROPPED = CLAMPED | {"right": support("b", "C", "y")}
FIXED = ("x", "y", "z", "rx", "ry", "rz")


def test_the_true_maximum_deflection_and_its_place():
    peak = 1000 * 400 * (1000**2 - 400**2) ** 1.5 / (9 * math.sqrt(3) * E * I * 1000)
    place = 1000 - math.sqrt((1000**2 - 400**2) / 3)
    assert values(span(SIMPLE, PUSH), "b.deflection", "b.deflection_place") == pytest.approx(
        [peak, place], rel=1e-7
    )


def test_limits_on_deflection_and_slope():
    result = check(span(SIMPLE, EVEN, deflection_limit="0.5 mm", slope_limit="0.2 deg"))
    assert find(result, "b.deflection").utilisation == pytest.approx(5 * 2e12 / (384 * E * I) / 0.5)
    assert find(result, "b.slope").utilisation == pytest.approx(math.degrees(2e9 / (24 * E * I)) / 0.2)


def test_a_propped_cantilever_and_a_sinking_prop():
    assert values(span(PROPPED, EVEN), "right.Fy", "left.Mz") == pytest.approx([750, 250_000])
    sunk = CLAMPED | {"right": support("b", "C", "y", move_y="-2 mm")}
    assert values(span(sunk, {}), "right.Fy", "b.uy(C)") == pytest.approx([-6 * E * I / 1e9, -2])


def test_a_rotary_spring():
    model = span({"left": support("b", "A", "x", "y", "rz", k_rz="50 kNm/rad")}, PUSH)
    assert values(model, "b.rz(A)") == pytest.approx(-math.degrees(4e5 / 5e7))


def test_own_weight():
    weight = 7.85e-6 * A * 9.81
    assert values(span(CLAMPED, {}) | {"gravity": ["0", "-9.81 m/s^2"]}, "b.uy(C)") == pytest.approx(
        -weight * 1e12 / (8 * E * I)
    )


def test_a_rigid_body_on_three_springs():
    joints = {name: support("b", name.upper(), "y", k_y="1 kN/mm") for name in "ac"}
    joints |= {"middle": support("b", "B", "x", "y", k_y="2 kN/mm")}
    model = span(joints, PUSH) | {"parts": {"b": {"type": "body", "points": list("ABC")}}}
    model["points"]["B"] = mm(500, 0)
    assert values(model, "middle.Fy", "b.uy(A)") == pytest.approx([500, -0.25])


def test_a_stubby_beam_is_warned_of():
    model = span(PROPPED, PUSH, section={"shape": "rectangle", "b": "20 mm", "h": "300 mm"})
    assert "shear_deformation" in check(model).warnings[0].summary()


def test_stiffness_and_shares():
    model = crane(details={"hook_k": {"type": "stiffness", "on": "boom", "at": "C", "direction": ["0", "1"]}})
    stay, boom = 2.5**2 * 750 / (E * 36 * math.pi), 2**2 * 600 / (E * A) + 300**2 * 900 / (3 * E * I)
    assert values(model, "hook_k.k", "hook_k.share(stay)") == pytest.approx(
        [1 / (stay + boom), stay / (stay + boom)]
    )


def test_a_closed_square_frame_as_one_beam():
    points = dict(
        zip(
            "ABCDEF",
            (mm(0, 0), mm(500, 0), mm(1000, 0), mm(1000, 1000), mm(500, 1000), mm(0, 1000)),
            strict=True,
        )
    )
    model = {
        "points": points,
        "parts": {"b": beam(*"ABCDEFA")},
        "joints": {"hold": support("b", "B", "x", "y", "rz")},
    }
    model["loads"] = {"P": {"part": "b", "at": "E", "force": newtons(0, 1600)}}
    assert values(model, "abs(b.M(A))", "b.M_max") == pytest.approx([1e5, 3e5])


def test_a_thin_ring():
    corners = [(1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1)]
    points = {f"P{k}": mm(2000 * x, 2000 * y) for k, (x, y) in enumerate(corners)}
    ring = beam(*points, "P0", corner_radius="1975 mm")
    model = {"points": points, "parts": {"b": ring}, "joints": {"hold": support("b", "P7", "x", "y", "rz")}}
    model["loads"] = {"P": {"part": "b", "at": "P3", "force": newtons(0, 100)}}
    stretch = (math.pi / 4 - 2 / math.pi) * 100 * 2000**3 / (E * I) + math.pi / 4 * 100 * 2000 / (E * A)
    assert values(model, "b.M_max", "b.uy(P3)") == pytest.approx([100 * 2000 / math.pi, stretch], rel=1e-9)


def cantilever(section, force=(0, 0, 0), torque=0, **more):
    return {
        "points": {"A": mm(0, 0, 0), "B": mm(400, 0, 0), "C": mm(1000, 0, 0)},
        "parts": {"b": beam("A", "B", "C", section=section, **more)},
        "joints": {"root": support("b", "A", *FIXED)},
        "loads": {
            "P": {"part": "b", "at": "C", "force": newtons(*force), "moment": [f"{torque} N*mm", "0", "0"]}
        },
    }


def test_von_mises_is_taken_where_the_stresses_act_together():
    model = cantilever({"shape": "circle", "d": "40 mm"}, (0, 300, 400), 4e5)
    model["loads"]["back"] = {"part": "b", "at": "B", "moment": ["-400 Nm", "0", "0"]}
    modulus = math.pi * 40**3 / 32
    assert values(model, "b.sigma_v") == pytest.approx(max(5e5, math.sqrt(3e5**2 + 0.75 * 4e5**2)) / modulus)


def test_a_stepped_shaft():
    model = cantilever(None, (0, 0, -500), 1e5, type="stepped_shaft", diameters=["40 mm", "25 mm"])
    del model["parts"]["b"]["section"]
    thick, thin = (math.pi * d**4 / 64 for d in (40, 25))
    sag, twist = (
        500 / (3 * E) * (600**3 / thin + (1e9 - 600**3) / thick),
        1e5 / (2 * 81000) * (400 / thick + 600 / thin),
    )
    found = values(model, "b.uz(C)", "b.rx(C)", "b.sigma_max", "b.mass")
    assert found == pytest.approx(
        [-sag, math.degrees(twist), 3e5 * 12.5 / thin, 7.85e-6 * math.pi * (400 * 400 + 156.25 * 600)]
    )


def test_gear_forces_reach_shaft_and_bearings():
    result = presscheck.check(presscheck.load(EXAMPLES / "gear-shaft.yaml"))
    spur = 2.4e6 / 200
    helical = spur * 50 / 0.98 / 150
    total = {
        key: sum(forces[key].value for forces in result.cases["default"].joints.values())
        for key in ("Fx", "Fy", "Fz")
    }
    radial = (
        helical * math.tan(math.radians(20)) / math.cos(math.radians(15)),
        spur * math.tan(math.radians(20)),
    )
    assert abs(total["Fx"]) == pytest.approx(helical * math.tan(math.radians(15)))
    assert (total["Fy"], total["Fz"]) == pytest.approx((radial[0] - spur, radial[1] - helical))


SIZES = {"b": "80 mm", "h": "120 mm"}
FLANGED = SIZES | {"t_web": "4 mm", "t_flange": "6 mm"}
SHAPES = {
    "rectangle": (SIZES, [(0, 0), (80, 0), (80, 120), (0, 120)]),
    "box": (
        SIZES | {"t": "4 mm"},
        [(0, 0), (80, 0), (80, 120), (0, 120)],
        [(4, 4), (76, 4), (76, 116), (4, 116)],
    ),
    "I": (
        FLANGED,
        [
            (0, 0),
            (80, 0),
            (80, 6),
            (42, 6),
            (42, 114),
            (80, 114),
            (80, 120),
            (0, 120),
            (0, 114),
            (38, 114),
            (38, 6),
            (0, 6),
        ],
    ),
    "T": (FLANGED, [(38, 0), (42, 0), (42, 114), (80, 114), (80, 120), (0, 120), (0, 114), (38, 114)]),
    "channel": (FLANGED, [(0, 0), (80, 0), (80, 6), (4, 6), (4, 114), (80, 114), (80, 120), (0, 120)]),
    "angle": (SIZES | {"t": "5 mm"}, [(0, 0), (0, 120), (5, 120), (5, 5), (80, 5), (80, 0)]),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_each_section_agrees_with_its_polygon_and_with_sectionproperties(shape):
    sizes, outer, *holes = SHAPES[shape]
    polygon = {
        "shape": "polygon",
        "points": [mm(*c) for c in outer],
        "holes": [[mm(*c) for c in hole] for hole in holes],
    }
    names = [
        f"b.{name}"
        for name in ("A", "I", "I_y", "I_2", "e_top", "e_back", "sigma_max", "sigma_min", "uz(C)", "I_t")
    ]
    named, drawn = (
        values(cantilever(section, (0, 900, 500)), *names) for section in ({"shape": shape} | sizes, polygon)
    )
    assert named[:-1] == pytest.approx(drawn[:-1])
    # Thin-wall theory against finite elements.
    assert named[-1] == pytest.approx(drawn[-1], rel=0.002 if shape == "rectangle" else 0.05)


def test_peak_shear_in_an_i_section():
    moment = 80 * 6 * 57 + 4 * 54 * 27
    found = values(cantilever({"shape": "I"} | FLANGED), "b.A_v", "b.I")
    assert found[0] == pytest.approx(found[1] * 4 / moment)


@pytest.mark.parametrize(
    ("outer", "holes"),
    [([(0, 0), (9, 9), (9, 0), (0, 5)], []), ([(0, 0), (9, 0), (9, 9)], [[(20, 0), (22, 0), (22, 2)]])],
)
def test_a_tangled_polygon_is_refused(outer, holes):
    section = {
        "shape": "polygon",
        "points": [mm(*c) for c in outer],
        "holes": [[mm(*c) for c in hole] for hole in holes],
    }
    assert "crosses itself" in str(refused(span(SIMPLE, PUSH, section=section)))


@pytest.mark.parametrize(
    ("section", "width"),
    [
        ({"shape": "circle", "d": "60 mm"}, lambda y: 2 * math.sqrt(900 - (y - 30) ** 2)),
        (
            {"shape": "T", "b": "50 mm", "h": "60 mm", "t_web": "10 mm", "t_flange": "12 mm"},
            lambda y: 50 if y < 12 else 10,
        ),
        (
            {"shape": "polygon", "points": [mm(-5, 0), mm(5, 0), mm(20, 60), mm(-20, 60)]},
            lambda y: 40 - y / 2,
        ),
    ],
)
def test_winkler_for_other_sections(section, width):
    area, first, inverse = (
        scipy.integrate.quad(lambda y, n=n: width(y) * (40 + y) ** n, 0, 60, points=[12])[0]
        for n in (0, 1, -1)
    )
    centre, neutral = first / area, area / inverse
    model = {
        "points": {"A": mm(0, 0), "B": mm(300, 0), "C": mm(300, 300)},
        "parts": {"b": beam("A", "B", "C", section=section, corner_radius="40 mm")},
        "joints": CLAMPED,
        "loads": {"M": {"part": "b", "at": "C", "moment": "-1 kNm"}},
    }
    expected = [1e6 * (neutral - r) / (area * (centre - neutral) * r) for r in (40, 100)]
    assert values(model, "b.sigma_inner(B)", "b.sigma_outer(B)") == pytest.approx(expected)


def test_the_lever_press_has_a_check_for_its_corners():
    neutral, force = 20 / math.log(3), 800 * 198.75 / 58 / 2
    expected = force / 300 * (1 + 60 * (neutral - 10) / ((20 - neutral) * 10))
    assert find(presscheck.check(presscheck.load(LEVER)), "arc.curved").demand.value == pytest.approx(
        expected
    )


def test_a_slender_strut_does_not_pass_on_stress():
    result = check(crane(), F="-1 kN")
    assert (find(result, "stay.compression").status, find(result, "stay.buckling").status) == ("pass", "fail")
    assert find(result, "stay.buckling").limit.value == pytest.approx(
        math.pi**3 * E * 12**4 / 64 / 750**2 / 3
    )


def test_holes_and_eyes():
    details = {
        "bore": {"type": "hole", "on": "boom", "at": "B", "d": "20 mm"},
        "lug": {"type": "eye", "on": "boom", "at": "A", "d": "20 mm", "end": "15 mm"},
    }
    result, foot = check(crane(details=details)), math.hypot(4000, 1000)
    assert find(result, "bore.net_section").demand.value == pytest.approx(
        4000 / 600 + 6e5 * 25 / (I - 20**4 / 12)
    )
    assert [
        find(result, f"lug.{rule}").demand.value for rule in ("net_section", "tear_out")
    ] == pytest.approx([foot / 600, foot / 200])


def test_sizing_and_sweeping_an_indeterminate_model():
    model = span(PROPPED, EVEN, section={"shape": "rectangle", "b": "10 mm", "h": "h"}) | {
        "parameters": {"h": "30 mm"}
    }
    needed = math.sqrt(6 * 250_000 / 10 / (235 / 1.5))
    assert presscheck.size(load(model), vary="h", range="5 mm:90 mm")["h"].required.value == pytest.approx(
        needed
    )
    assert presscheck.sweep(load(model), {"h": "10 mm:60 mm:501"}).passing == np.count_nonzero(
        np.linspace(10, 60, 501) >= needed
    )
