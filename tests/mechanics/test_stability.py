"""Sway and toppling of whole structures, and bending under compression, against closed forms."""

import math

import pytest

import presscheck
from support import SIMPLE, E, beam, check, find, load, mm, newtons, span, support

ROUND = {"shape": "circle", "d": "20 mm"}
RIGIDITY = E * math.pi * 20**4 / 64
BOWING = 12 / math.pi**2


def post(*path):
    return beam(*path, section=ROUND)


def joined(kind, at, *parts):
    return {"type": kind, "at": at, "between": list(parts)}


def column(parts, joints, force=-1000.0, spatial=False):
    """Through A, B and C, 1000 mm up, with the load on the last part."""
    depth = (0,) * spatial
    return {
        "parameters": {"F": f"{force} N"},
        "points": {name: mm(0, y, *depth) for name, y in (("A", 0), ("B", 200), ("C", 1000))},
        "parts": parts,
        "joints": joints,
        "loads": {"top": {"part": list(parts)[-1], "at": "C", "force": ["0", "F", *newtons(*depth)]}},
    }


def sway(model):
    (found,) = [each for each in check(model).checks if each.rule == "frame_sway"]
    return found


def spliced(upper, **more):
    joints = {"foot": joined("weld", "A", "low", "ground"), "splice": joined("weld", "B", "low", "high")}
    return column({"low": post("A", "B"), "high": upper}, joints, **more)


@pytest.mark.parametrize("spatial", [False, True])
def test_a_column_of_two_parts_is_no_stronger_than_one(spatial):
    euler = 1000 / (math.pi**2 * RIGIDITY / (4 * 1000**2))
    assert euler <= sway(spliced(post("B", "C"), spatial=spatial)).demand.value <= BOWING * euler


@pytest.mark.parametrize("spatial", [False, True])
def test_a_rigid_extension(spatial):
    """Critical where k a tan(k a) = a / b, here 1 / 4, so that k a = 0.48009."""
    exact = 1000 / (RIGIDITY * (0.48009 / 200) ** 2)
    found = sway(spliced({"type": "body", "points": ["B", "C"]}, spatial=spatial))
    assert found.component == "high" and exact <= found.demand.value <= BOWING * exact


def test_a_strut_on_a_spring_fails_at_its_rate_times_its_length():
    joints = {"foot": joined("hinge", "A", "c", "ground"), "top": support("c", "C", "x", k_x="2 N/mm")}
    model = column({"c": post("A", "C")}, joints)
    assert sway(model).demand.value == pytest.approx(BOWING * 1000 / (2 * 1000))
    assert presscheck.sweep(load(model), {"F": "-500 N;-600 N;600 N"}).counts["fail"] == 1


def test_a_portal_with_clamped_feet_sways_at_eulers_load():
    model = {
        "points": {"A": mm(0, 0), "B": mm(0, 1000), "C": mm(9e5, 1000), "D": mm(9e5, 0)},
        "parts": {"l": post("A", "B"), "r": post("D", "C"), "top": {"type": "body", "points": ["B", "C"]}},
        "joints": {
            **{
                part: support(part[0], at, "x", "y", "rz", k_x="1e12 N/mm")
                for part, at in (("l0", "A"), ("r0", "D"))
            },
            **{f"{part}1": joined("weld", at, part, "top") for part, at in ("lB", "rC")},
        },
        "loads": {at: {"part": "top", "at": at, "force": newtons(0, -2000)} for at in "BC"},
    }
    assert sway(model).demand.value == pytest.approx(2000 / (math.pi**2 * RIGIDITY / 1000**2), rel=1e-4)


@pytest.mark.parametrize(("force", "verdict"), [(-1000.0, "incomplete"), (1000.0, "pass")])
def test_a_free_hinge_topples_under_compression_and_hangs_under_tension(force, verdict):
    foot = {"foot": joined("hinge", "A", "low", "ground")}
    knee = foot | {"knee": joined("hinge", "B", "low", "high"), "top": support("high", "C", "x")}
    assert check(column({"low": post("A", "C")}, foot, force)).verdict == verdict
    assert check(column({"low": post("A", "B"), "high": post("B", "C")}, knee, force)).verdict == verdict


def test_a_missing_stiffness_is_said():
    model = spliced({"type": "body", "points": ["B", "C"]})
    model["parts"]["low"]["material"] = {"Re": "235 MPa", "Rm": "360 MPa"}
    assert "structure as a whole" in str(check(model).to_dict()["not_checked"])


def test_bending_grows_under_compression():
    """The exact moment under a load at a from one end is Q sin(k a) sin(k b) / (k sin(k L))."""
    loads = {
        "push": {"part": "b", "at": "C", "force": newtons(-5400, 0)},
        "side": {"part": "b", "at": "B", "force": newtons(0, -390)},
    }
    k = math.sqrt(5400 / RIGIDITY)
    moment = 390 * math.sin(400 * k) * math.sin(600 * k) / (k * math.sin(1000 * k))
    exact = 5400 / (100 * math.pi) + moment / (250 * math.pi)
    result = check(span(SIMPLE, loads, section=ROUND))
    assert find(result, "b.von_mises").status == "pass" and result.verdict == "fail"
    assert exact <= find(result, "b.beam_column").demand.value <= 1.1 * exact


def in_pieces(pieces, foot, head=None):
    """A column 1000 mm high, of 15 × 60 mm, in welded pieces."""
    flat = {"shape": "rectangle", "b": "15 mm", "h": "60 mm"}
    joints = {
        f"w{k}": {"type": "weld", "at": f"P{k}", "between": [f"c{k - 1}", f"c{k}"]} for k in range(1, pieces)
    }
    top = (f"c{pieces - 1}", f"P{pieces}")
    return {
        "points": {f"P{k}": mm(0, 1000 * k / pieces) for k in range(pieces + 1)},
        "parts": {f"c{k}": beam(*[f"P{k}", f"P{k + 1}"][:: (-1) ** k], section=flat) for k in range(pieces)},
        "joints": joints
        | {"foot": support("c0", "P0", *foot)}
        | ({"head": support(*top, *head)} if head else {}),
        "loads": {"F": {"part": top[0], "at": top[1], "force": newtons(0, -2000)}},
    }


@pytest.mark.parametrize("pieces", [1, 2, 5])
@pytest.mark.parametrize(("foot", "head", "length"), [(("x", "y", "rz"), None, 2000), ("xy", "x", 1000)])
def test_a_spliced_column_buckles_as_a_whole_out_of_its_plane(pieces, foot, head, length):
    euler = math.pi**2 * 210000 * (60 * 15**3 / 12) / length**2
    result = check(in_pieces(pieces, foot, head))
    assert [find(result, f"c{k}.buckling").limit.value for k in range(pieces)] == pytest.approx(
        [euler / 3] * pieces
    )
