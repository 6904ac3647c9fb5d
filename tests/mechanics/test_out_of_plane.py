"""Planar models out of their plane, against closed forms and against the same machine in space."""

import math

import pytest

from support import E, beam, check, find, hinge, mm, newtons, refused, support, values

THIN = {"shape": "rectangle", "b": "10 mm", "h": "60 mm"}
WEAK = E * 60 * 10**3 / 12


def toggle(force=13_500, **more):
    return {
        "points": {"A": mm(0, 0), "B": mm(30, 500), "C": mm(0, 1000), "H": mm(530, 500)},
        "parts": {
            "lower": beam("A", "B", section=THIN),
            "upper": beam("B", "C", section=THIN),
            "puller": beam("B", "H", section={"shape": "circle", "d": "16 mm"}),
        },
        "joints": {
            "a": hinge("A", "lower", "ground"),
            "b": hinge("B", "lower", "upper", "puller"),
            "c": support("upper", "C", "x"),
            "h": hinge("H", "puller", "ground"),
        },
        "loads": {"l": {"part": "upper", "at": "C", "force": newtons(0, -force)}},
    } | more


def open_aside(model):
    return [item.component for item in check(model).coverage.open if item.mode == "out_of_plane"]


def test_a_knee_that_nothing_holds_is_open_until_it_is_braced():
    assert open_aside(toggle()) == ["lower", "upper"]
    assert (
        open_aside(toggle(braced=["B"])) == open_aside(toggle(braced="all")) == open_aside(toggle(5000)) == []
    )


def test_it_is_the_same_machine_in_space_with_pins_that_do_not_tilt():
    spatial = toggle()
    spatial["points"] = {name: [*point, "0 mm"] for name, point in spatial["points"].items()}
    spatial["loads"]["l"]["force"].append("0 N")
    for name in "abh":
        spatial["joints"][name] |= {"type": "joint", "holds": ["x", "y", "z", "rx", "ry"]}
    spatial["joints"]["c"]["holds"].append("z")
    in_space = max(values(spatial, "lower.sway", "upper.sway"))
    assert values(toggle(), "upper.sway_aside") == pytest.approx(in_space, rel=1e-6)


def mast(**more):
    return {
        "points": {"A": mm(0, 0), "B": mm(0, 500), "C": mm(0, 1000)},
        "parts": {"m": beam("A", "B", "C", section=THIN)},
        "joints": {"foot": support("m", "A", "x", "y", "rz")},
        "loads": {"l": {"part": "m", "at": "C", "force": newtons(0, -3000)}},
    } | more


@pytest.mark.parametrize(
    ("braced", "length", "exact"), [([], 2000, 2000), (["C"], 1000, 699.16), (["B", "C"], 500, None)]
)
def test_braces_shorten_the_buckling_length_about_the_weak_axis(braced, length, exact):
    model = mast(braced=braced)
    assert values(model, "m.buckling_length", "m.lateral_length") == pytest.approx([length, length])
    if exact:
        assert 3000 / values(model, "m.sway_aside") == pytest.approx(math.pi**2 * WEAK / exact**2, rel=1e-4)


def test_braces_do_not_shorten_it_in_the_plane():
    model = mast(braced="all")
    model["parts"]["m"]["section"] = THIN | {"h": "20 mm"}
    limit = find(check(model), "m.buckling").limit.value
    assert limit == pytest.approx(math.pi**2 * E * 10 * 20**3 / 12 / 2000**2 / 3, rel=1e-4)


def test_a_rigid_part_on_a_thin_one():
    """Critical where k a tan(k a) = a / b = 1, so that k a = 0.86033."""
    model = mast()
    model["parts"] = {"foot_piece": beam("A", "B", section=THIN), "m": {"type": "body", "points": ["B", "C"]}}
    model["joints"] = {
        "foot": support("foot_piece", "A", "x", "y", "rz"),
        "weld": {"type": "weld", "at": "B", "between": ["foot_piece", "m"]},
    }
    assert 3000 / values(model, "m.sway_aside") == pytest.approx(WEAK * (0.86033 / 500) ** 2, rel=1e-4)


def test_a_compressed_section_without_i_y_is_open():
    model = mast()
    section = {"shape": "custom", "A": "600 mm^2", "I": "180000 mm^4", "e_top": "30 mm", "e_bottom": "30 mm"}
    model["parts"]["m"]["section"] = section
    assert open_aside(model) == ["m"]
    section["I_y"] = "180000 mm^4"
    assert open_aside(model) == []


@pytest.mark.parametrize(("braced", "words"), [(["D"], "D"), ([["B"]], "braced"), (["E"], "holds nothing")])
def test_a_brace_must_be_on_a_part(braced, words):
    model = mast(braced=braced)
    model["points"]["E"] = mm(5, 5)
    assert words in str(refused(model))


def test_a_model_in_space_has_joints_for_that():
    model = mast(braced=["C"])
    model["points"] = {name: [*point, "0 mm"] for name, point in model["points"].items()}
    assert "for planar models" in str(refused(model))


@pytest.mark.parametrize(("rate", "items"), [("0.001 N/mm", ["m"]), ("1000 N/mm", [])])
def test_a_spring_braces_no_better_across_the_plane_than_in_it(rate, items):
    model = mast()
    model["joints"]["spring"] = support("m", "C", "x", k_x=rate)
    assert open_aside(model) == items


def in_space(model):
    model["points"] = {name: [*point, "0 mm"] for name, point in model["points"].items()}
    for load in model["loads"].values():
        load["force"].append("0 N")
    return model


def test_a_section_that_bends_askew_gets_no_less_than_its_twin_in_space():
    model = mast()
    model["parts"]["m"] |= {"section": THIN | {"h": "30 mm"}, "up": [1, 0, 1]}
    model["joints"]["foot"] = {"type": "weld", "at": "A", "between": ["m", "ground"]}
    model["loads"]["l"]["force"] = newtons(60, -350)
    planar = find(check(model), "m.beam_column").demand.value
    spatial = find(check(in_space(model)), "m.beam_column").demand.value
    assert spatial <= planar <= 1.3 * spatial


def blade(joints, force=1300):
    """A flat bar on edge, 2 m long. Between forks it tips at about three times that force."""
    return {
        "points": {"A": mm(0, 0), "M": mm(1000, 0), "B": mm(2000, 0)},
        "parts": {"b": beam("A", "M", "B", section={"shape": "rectangle", "b": "8 mm", "h": "120 mm"})},
        "joints": joints,
        "loads": {"F": {"part": "b", "at": "M", "force": newtons(0, -force)}},
    }


def tips(model):
    return "lateral_buckling" in {item.mode for item in check(model).coverage.open}


@pytest.mark.parametrize(
    ("left", "right", "more", "is_open"),
    [
        (["rx"], ["rx"], {}, False),
        (["rx"], [], {}, True),
        ([], [], {}, True),
        (["rx"], ["rx"], {"k_rx": "100 N*m/rad"}, True),
    ],
)
def test_a_beam_tips_sooner_without_two_firm_forks(left, right, more, is_open):
    joints = {"a": support("b", "A", *"xyz", *left, **more), "c": support("b", "B", *"yz", *right, **more)}
    assert tips(in_space(blade(joints))) == is_open


@pytest.mark.parametrize(("d", "is_open"), [(5, True), (80, False)])
def test_a_beam_on_hangers_twists_with_them(d, is_open):
    model = blade({"stop": support("b", "A", "x")}, force=1000)
    for end, x in (("A", 0), ("B", 2000)):
        model["points"][f"{end}1"] = mm(x, 1000)
        model["parts"][f"rod_{end}"] = beam(end, f"{end}1", section={"shape": "circle", "d": f"{d} mm"})
        model["joints"] |= {
            f"low_{end}": hinge(end, "b", f"rod_{end}"),
            f"top_{end}": hinge(f"{end}1", f"rod_{end}", "ground"),
        }
    assert tips(model) == is_open


def test_supports_in_between_count_and_an_overhang_adds_twice_its_length():
    model = blade({"a": hinge("A", "b", "ground"), "m": support("b", "M", "y"), "c": support("b", "B", "y")})
    assert values(model, "b.lateral_length") == pytest.approx(1000)
    del model["joints"]["c"]
    model["points"]["B"] = mm(1020, 0)
    assert values(model, "b.lateral_length") == pytest.approx(1040)
