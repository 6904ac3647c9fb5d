"""Behaviour is declared, never spelt: a name in a user's type stands in for none of the engine's."""

import copy
import dataclasses
import json
import math
from functools import cache

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import presscheck
from presscheck.library.contracts import BODY, CONTRACTS
from presscheck.library.library import library_from, shipped_files, shipped_library
from presscheck.mechanics.elements.registry import hold_against
from presscheck.quantities.dimensions import KINDS, kind_of
from presscheck.quantities.display import METRIC
from support import RELEASES, check, crane, example, find, outputs, refused, text_of, write

MODELS = ["lever-press", "gear-shaft", "screw-press", "crank-press", "keyed-shaft", "tie-rod-frame"]
HOMES = ("parts", "joints", "details")
RADIUS = (RELEASES[0] / "faults/own_type_radius.yaml").read_text(encoding="utf-8")


def figures(result):
    """To nine digits: another type changes the order of the equations, and with it the round-off."""
    found = {f"{each.id} {each.case}": [each.status, each.utilisation] for each in result.checks}
    for name, case in result.cases.items():
        found[name] = case.to_dict() | {"residual": None}
    return result.verdict, json.loads(json.dumps(found), parse_float=lambda text: f"{float(text):.9g}")


def tempting_names(of):
    """With their kinds: the names that the engine or a shipped formula knows, and a type leaves free."""
    kinds = {name: kind for each in CONTRACTS.values() for name, kind in each.inputs.items()}
    for name, dimension in of.definitions.dimensions.items():
        kinds[name] = kind_of(dimension) if dimension else "number"
    of_section = of.section.definitions.formulas.keys() if of.section else set()
    taken = (of.definitions.names - of_section) | of.results | of.point_results
    # A mass is meant to count, and the others are keys of a model.
    taken |= {"mass", "section", "path", "points", "holds", "at", "between", "on", "safety", "title"}
    return {
        name: kind if kind in KINDS and kind != "condition" else "number"
        for name, kind in kinds.items()
        if name not in taken and "." not in name and not name.startswith("outline_")
    }


def with_own_type(model, home, component, parameters, formulas):
    """The component gets a type of its own, which adds these names with these kinds."""
    model = copy.deepcopy(model)
    node = model[home][component]
    own = {"extends": node["type"], "checked": shipped_library().types[node["type"]].checked}
    own["parameters"] = {name: {"kind": kind} for name, kind in parameters.items()}
    own["formulas"] = {
        name: f"7 {METRIC.unit(KINDS[kind])}".removesuffix(" 1") for name, kind in formulas.items()
    }
    node |= {name: f"3 {METRIC.unit(KINDS[kind])}".removesuffix(" 1") for name, kind in parameters.items()}
    node["type"] = "own"
    return model | {"components": {"own": own}}


def uncompared(name):
    model = example(name)
    model.pop("comparisons", None)
    return model


@cache
def plain_figures(name):
    return figures(check(uncompared(name)))


@pytest.mark.parametrize("name", MODELS)
@settings(max_examples=6, phases=[Phase.generate])
@given(data=st.data())
def test_adding_and_renaming_names_of_an_own_type_moves_no_result(name, data):
    model = uncompared(name)
    home, component = data.draw(st.sampled_from([(h, each) for h in HOMES for each in model.get(h, ())]))
    node = model[home][component]
    of = shipped_library().types[node["type"]]
    section = of.section or shipped_library().sections.get(node.get("section", {}).get("shape"))
    free = tempting_names(of)
    for size in section.definitions.parameters if section else ():
        free.pop(size, None)
    # What an output asks of the component by name is the user's to mean.
    names = [each for each in sorted(free) if f"{component}.{each}" not in text_of(model)]
    chosen = data.draw(st.lists(st.sampled_from(names), min_size=8, max_size=40, unique=True))
    as_formulas = [each for each in chosen[::3] if each not in of.definitions.formulas]
    parameters = {each: free[each] for each in chosen if each not in as_formulas}
    formulas = {each: free[each] for each in as_formulas}
    plain = plain_figures(name)
    assert figures(check(with_own_type(model, home, component, parameters, formulas))) == plain
    renamed = [{f"my_{each}": kind for each, kind in table.items()} for table in (parameters, formulas)]
    assert figures(check(with_own_type(model, home, component, *renamed))) == plain


@pytest.mark.parametrize("name", ["radius", "r_eye"])
def test_a_flat_strut_buckles_about_its_weak_axis(name):
    result = check(RADIUS.replace("radius:", f"{name}:") + f"outputs: {{own: strut.{name}}}")
    euler = math.pi**2 * 210000 * (50 * 10**3 / 12) / 1000**2
    assert find(result, "strut.buckling").utilisation == pytest.approx(3 * 20000 / euler)
    assert outputs(result) == {"own": 25} and result.verdict == "fail"
    assert check(RADIUS.replace("b: 10 mm", "b: 20 mm")).verdict == "pass"


def test_a_rule_means_the_names_of_the_type_that_it_is_for():
    rules = {
        name: {"title": name, "applies_to": of, "demand": "A", "limit": "1e4 mm^2", "source": "Test"}
        for name, of in (("general", "beam"), ("special", "own"))
    }
    model = with_own_type(crane(rules=rules), "parts", "boom", {"A": "area"}, {})
    result = check(model)
    assert [find(result, f"boom.{name}").demand.value for name in rules] == [20 * 50, 3]


def test_a_name_that_is_provided_reaches_the_shipped_formulas():
    model = with_own_type(crane(), "parts", "stay", {"S_yield": "number"}, {})
    result = check(model)
    assert find(result, "stay.tension").limit.value == pytest.approx(235 / 1.5)
    assert "provides: [S_yield]" in result.warnings[0].summary()
    model["components"]["own"]["provides"] = ["S_yield"]
    assert find(check(model), "stay.tension").limit.value == pytest.approx(235 / 3)


def test_a_behaviour_is_declared():
    model = example("gear-shaft")
    name, mesh = next((name, each) for name, each in model["joints"].items() if each["type"] == "gear_mesh")
    sizes = {key: {"kind": "length"} for key in ("r_in", "r_out")}
    sizes |= {"pressure_angle": {"kind": "angle", "default": "20 deg"}}
    sizes |= {"toward": {"kind": "number", "list": True, "signed": True, "optional": True}}
    own = {
        "extends": "transmission",
        "checked": False,
        "parameters": sizes,
        "formulas": {"ratio": "-r_out / r_in"},
    }
    del model["outputs"], model["sizing"], mesh["helix_angle"]
    shipped = figures(check(model))
    model["joints"][name] = mesh | {"type": "wheels"}
    undeclared = check(model | {"components": {"wheels": own}})
    assert figures(undeclared) != shipped and "behaviour: mesh" in " ".join(
        w.summary() for w in undeclared.warnings
    )
    assert figures(check(model | {"components": {"wheels": own | {"behaviour": "mesh"}}})) == shipped


def test_an_own_screw_of_a_release_still_loads():
    model = example("screw-press")
    name, screw = next(
        (name, each) for name, each in model["joints"].items() if each["type"] == "power_screw"
    )
    own = {"extends": "transmission", "checked": False, "formulas": {"lead": "5 mm", "arm": "1 mm"}}
    own["parameters"] = {"angle": {"kind": "angle", "signed": True, "optional": True}}
    model["joints"][name] = {key: screw[key] for key in ("between", "at", "angle")} | {"type": "ball_screw"}
    model |= {
        "components": {"ball_screw": own},
        "outputs": {"arm": f"{name}.T_in / {name}.F_out"},
        "sizing": {},
    }
    assert outputs(check(model))["arm"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("own", "says"),
    [
        ({"extends": "transmission", "behaviour": "mesh"}, "needs 'r_in'"),
        ({"extends": "hinge", "behaviour": "mesh"}, "'mesh'"),
        (
            {"extends": "transmission", "behaviour": "clutch", "formulas": {"design_torque": "1 mm"}},
            "as moment",
        ),
        ({"extends": "beam", "provides": ["radius"]}, "'radius'"),
    ],
)
def test_a_type_is_held_against_its_contract(own, says):
    assert says in str(refused(crane(components={"own": own})))


SQUARE = {
    "A": "a^2",
    "I": "a^4 / 12",
    "I_y": "I",
    "e_top": "a / 2",
    "e_bottom": "a / 2",
    "A_v": "A / 1.5",
    "thickness": "a",
}


def with_own_section(folder, formulas):
    section = {"parameters": {"a": {"kind": "length"}}, "formulas": formulas}
    write(folder, {"sections": {"own": section}}, "sections.yaml")
    model = crane(components=["sections.yaml"])
    model["parts"]["boom"]["section"] = {"shape": "own", "a": "40 mm"}
    return presscheck.check(presscheck.load(write(folder, model)))


@pytest.mark.parametrize(
    "extra",
    [{"radius": "2 mm"}, {"corner_radius": "2 mm"}, {"Re": "900 MPa"}, {"count": "2"}, {"length": "a"}],
)
def test_a_name_in_an_own_section_moves_no_result(tmp_path, extra):
    assert figures(with_own_section(tmp_path, SQUARE | extra)) == figures(with_own_section(tmp_path, SQUARE))


def test_an_own_round_section_of_a_release_stays_round(tmp_path):
    circle = SQUARE | {"radius": "a / 2", "A": "pi * a^2 / 4", "I": "pi * a^4 / 64"}
    assert with_own_section(tmp_path, circle).model.parts["boom"].family.section.behaviour == "round"


def test_friction_may_be_a_formula():
    model = example("crank-press")
    name, guide = next((name, each) for name, each in model["joints"].items() if each["type"] == "guide")
    shipped = figures(check(model))
    del guide["mu"]
    model["joints"][name] = guide | {"type": "own"}
    own = {"extends": "guide", "checked": False, "formulas": {"mu": "0.1"}}
    model["parameters"].pop("mu")
    model["outputs"] = {key: text.replace("mu", "0.1") for key, text in model["outputs"].items()}
    assert figures(check(model | {"components": {"own": own}}))[1] == shipped[1]


def test_a_result_without_an_answer_is_an_error_on_loading():
    files = dict(shipped_files())
    place = "components/primitives.yaml"
    files[place] = files[place].replace(b"      F_half:", b"      F_new: {kind: force}\n      F_half:")
    with pytest.raises(presscheck.InputError, match="no answer for the result 'F_new'"):
        library_from(files).types["body"]
    with pytest.raises(TypeError, match="F_new"):
        hold_against(dataclasses.replace(BODY, results=BODY.results | {"F_new"}))


def test_the_engine_can_read_only_what_a_contract_lists():
    with pytest.raises(KeyError, match="declares no input 'lead'"):
        check(crane()).model.parts["boom"].family.has_input("lead")


def test_a_rule_is_for_fatigue_by_its_purpose():
    rule = {"title": "Mine", "applies_to": "beam", "demand": "A", "limit": "2 * A", "source": "Test"}

    def fatigue_note(**more):
        return str(
            check(crane(duty={"between": ["default"]}, rules={"mine": rule | more})).not_checked[0].text
        )

    assert "boom" not in fatigue_note(when="A > 0 or not cyclic")
    assert "boom" in fatigue_note(purpose="fatigue") and "boom" in fatigue_note(when="cyclic and A > 0")
