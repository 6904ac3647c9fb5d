"""Plane stress against closed forms."""

import math
import sys

import ezdxf
import pytest

import presscheck
from support import EXAMPLES, LEVER, SIMPLE, STEEL, beam, check, find, load, mm, newtons, span, support, write


def probes(plate):
    return {name: each.value for name, each in plate.probes.items()}


def strip(**outline):
    """400 x 100 x 5 mm, pulled with 10 MPa, with a gauge beside a hole of 10 mm in its middle."""
    return {
        "points": {"A": mm(-200, 0), "O": mm(0, 0), "B": mm(200, 0)},
        "parts": {"sheet": {"type": "body", "points": ["A", "O", "B"], "material": STEEL}},
        "joints": {"held": support("sheet", "A", "x", "y", "rz")},
        "loads": {"pull": {"part": "sheet", "at": "B", "force": newtons(5000, 0)}},
        "details": {
            "drawing": {"type": "plate", "on": "sheet", "t": "5 mm"} | outline,
            "beside": {"type": "gauge", "on": "sheet", "at": "O", "dy": "5 mm", "angle": "0 deg"},
        },
    }


# Heywood's fit to Howland's solution, on the gross stress, for a hole a tenth as wide as the strip.
BESIDE_HOLE = 10 * (2 + 0.9**3) / 0.9
CORNERS = [(-200, -50), (200, -50), (200, 50), (-200, 50)]


def drawing(folder, scale=1.0, units=4, closed=True):
    document = ezdxf.new(units=units)
    space = document.modelspace()
    space.add_lwpolyline([(x / scale, y / scale) for x, y in CORNERS], close=closed)
    space.add_circle((0, 0), 5 / scale)
    space.add_text("Part 1")
    document.saveas(folder / "sheet.dxf")
    return write(folder, strip(dxf="sheet.dxf"))


@pytest.mark.parametrize(
    ("case", "changes"),
    [("min", {}), ("max", {"arc_h": 24, "arc_b": 10, "arc_offset": 75}), ("min", {"arc_offset": 0})],
)
def test_the_arc_follows_beam_theory(case, changes):
    model = presscheck.load(LEVER, {name: f"{size} mm" for name, size in changes.items()})
    b, h, offset = ({"arc_b": 15, "arc_h": 20, "arc_offset": 60} | changes).values()
    force = {"min": 200, "max": 800}[case] * 198.75 / 58 / 2
    tension, bending = force / (b * h), 6 * force * offset / (b * h * h)
    assert probes(presscheck.finite_elements(model, "arc", case=case)) == pytest.approx(
        {"gauge_inner": tension + bending, "gauge_outer": tension - bending}, rel=0.01
    )


def test_the_command(cli, tmp_path):
    run = cli("fe", LEVER, "--part", "arc", "--json", "--report", "arc.html")
    found = run.json
    assert found["probes"]["gauge_inner"]["value"] == pytest.approx(21.7, rel=0.01)
    assert found["probes"]["gauge_outer"]["value"] == pytest.approx(-19.4, rel=0.01)
    assert found["peak"]["unit"] == "MPa" and found["peak"]["settled"] and found["imbalance"] < 1e-8
    # On the inside of a corner, whose centre is 20 mm from both centre lines.
    x, y = (found["peak"]["place"][axis]["value"] for axis in "xy")
    assert math.hypot(x - 98, min(y, 110 - y) - 20) == pytest.approx(10, abs=0.01)
    assert "30.7" in (tmp_path / "arc.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("scale", "units"), [(1, 4), (25.4, 1), (1, 0)])
def test_plate_with_a_hole_from_a_drawing(tmp_path, scale, units):
    plate = presscheck.finite_elements(presscheck.load(drawing(tmp_path, scale, units)), "sheet")
    assert plate.probes["beside"].value == pytest.approx(BESIDE_HOLE, rel=0.02)
    assert plate.peak.value == pytest.approx(BESIDE_HOLE, rel=0.02)


def test_plate_with_a_hole_from_a_polygon():
    model = strip(points=[mm(*corner) for corner in CORNERS])
    model["details"]["bore"] = {"type": "cutout", "on": "sheet", "at": "O", "d": "10 mm"}
    assert presscheck.finite_elements(load(model), "sheet").peak.value == pytest.approx(BESIDE_HOLE, rel=0.02)


def test_curved_bar_in_pure_bending():
    """Golovin's solution, as in Timoshenko and Goodier, Theory of Elasticity."""
    a, b, thickness, moment = 25.0, 75.0, 20.0, 1e6
    model = {
        "points": {"A": mm(0, 0), "B": mm(200, 0), "M": mm(200, 50), "C": mm(200, 100), "D": mm(0, 100)},
        "parts": {"bar": beam("A", "B", "M", "C", "D", corner_radius="25 mm")},
        "joints": {"held": support("bar", "A", "x", "y", "rz")},
        "loads": {"bend": {"part": "bar", "at": "D", "moment": f"{-moment} N*mm"}},
        "details": {
            side: {"type": "gauge", "on": "bar", "at": "M", "side": side} for side in ("top", "bottom")
        },
    }
    ratio = math.log(b / a)
    n = (b * b - a * a) ** 2 - 4 * (a * b * ratio) ** 2

    def hoop(r):
        bracket = (
            -((a * b / r) ** 2) * ratio + b * b * math.log(r / b) + a * a * math.log(a / r) + b * b - a * a
        )
        return -4 * moment / thickness / n * bracket

    found = probes(presscheck.finite_elements(load(model), "bar"))
    assert found == pytest.approx({"top": hoop(a), "bottom": hoop(b)}, rel=0.02)


def test_line_loads_and_supports_add_nothing():
    model = span(SIMPLE, {"q": {"part": "b", "from": "A", "to": "C", "line": ["0 N/mm", "-2 N/mm"]}})
    model["details"] = {"under": {"type": "gauge", "on": "b", "at": "B", "side": "bottom"}}
    plate = presscheck.finite_elements(load(model), "b")
    assert probes(plate)["under"] == pytest.approx(2 * 400 * 600 / 2 / (20 * 50**2 / 6), rel=0.01)
    assert plate.to_dict()["imbalance"] < 1e-8


def bracket(**corner):
    return {
        "points": {"A": mm(0, 0), "B": mm(0, 200), "C": mm(200, 200)},
        "parts": {"angle": beam("A", "B", "C", **corner)},
        "joints": {"held": support("angle", "A", "x", "y", "rz")},
        "loads": {"tip": {"part": "angle", "at": "C", "force": newtons(0, -5000)}},
        "details": {"mesh": {"type": "plate", "on": "angle", "check": "true"}},
    }


def test_a_sharp_corner_is_singular_and_never_passes():
    peak = presscheck.finite_elements(load(bracket()), "angle").to_dict()["peak"]
    assert peak["singular"] and peak["value"] is None
    assert [peak["place"][axis]["value"] for axis in "xy"] == pytest.approx([25, 175])
    result = check(bracket())
    assert (find(result, "mesh.fe_peak").status, result.verdict) == ("not_evaluated", "incomplete")


def test_a_beam_with_a_cutout_never_passes_on_its_full_section():
    model = {
        "points": {"A": mm(0, 0), "O": mm(200, 0), "B": mm(400, 0)},
        "parts": {"strip": beam("A", "O", "B")},
        "joints": {"held": support("strip", "A", "x", "y", "rz")},
        "loads": {"pull": {"part": "strip", "at": "B", "force": newtons(60e3, 0)}},
        "details": {"bore": {"type": "cutout", "on": "strip", "at": "O", "d": "25 mm"}},
    }
    result = check(model)
    assert (result.verdict, find(result, "strip.tension").status) == ("fail", "pass")
    # Heywood's fit, for a hole half as wide as the strip.
    assert find(result, "bore.fe_peak").demand.value == pytest.approx(60 * (2 + 0.5**3) / 0.5, rel=0.03)


def test_a_rule_checks_the_settled_peak():
    assert find(check(bracket(corner_radius="100 mm")), "mesh.fe_peak").status == "pass"
    assert find(check(bracket(corner_radius="5 mm")), "mesh.fe_peak").status == "fail"


def test_a_part_of_a_mechanism_is_solved_where_it_stands():
    model = presscheck.load(EXAMPLES / "knuckle-joint-press.yaml")
    flat = next(
        n for n, p in model.parts.items() if p.family.section and p.family.section.name == "rectangle"
    )
    assert presscheck.finite_elements(model, flat).to_dict()["imbalance"] < 1e-6


def test_refusals(cli, tmp_path):
    assert "no outline" in cli("fe", LEVER, "--part", "bolt").err
    assert "arc" in cli("fe", LEVER, "--part", "ark").err
    assert "is open at" in cli("fe", drawing(tmp_path, closed=False), "--part", "sheet").err
    (tmp_path / "sheet.dxf").write_text("no drawing")
    assert "cannot be used" in cli("fe", "model.yaml", "--part", "sheet").err
    write(tmp_path, strip(points=[mm(x / 2, y) for x, y in CORNERS]))
    assert "lies neither on the part" in cli("fe", "model.yaml", "--part", "sheet").err


def test_without_the_extra(cli, monkeypatch):
    for name in ("gmsh", "skfem", "ezdxf"):
        monkeypatch.setitem(sys.modules, name, None)
    run = cli("fe", LEVER, "--part", "arc")
    assert run.status == 2 and "[fe]" in run.err
    assert cli("check", LEVER).status == 0
