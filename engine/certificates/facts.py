"""What a certificate says of the model itself, as JSON: loads, load cases, materials and sizes.

A quantity has the form that it has in the JSON result. NumPy's warnings about NaN must be off.
"""

from collections.abc import Mapping

from ..checking.verdict import waivers_in
from ..derivation.inputs import Inputs
from ..library.materials import Material
from ..model.model import Component, Load, Model
from ..model.values import ComponentValues
from ..quantities.dimensions import LENGTH, NUMBER
from ..quantities.display import Quantity, display_for
from .departures import catalogued, departures, own_properties
from .dossier import Json, Manifest
from .given import AllCases


def common_facts(cases: Mapping[str, ComponentValues], manifest: Manifest) -> Json:
    """What every format prints. It needs no forces, so the cases need not be solved."""
    inputs = {case: Inputs(cases, case) for case in cases}
    first, lang = next(iter(inputs.values())), manifest.lang
    model = first.model
    return {
        "units": dict(display_for(model.units, lang, manifest.units).units),
        "loads": [_load(load, case, inputs[case]) for case in cases for load in model.loads.values()],
        "safety": {name: _quantity(given.value) for name, given in first.safety()},
        "rule_sets": [
            {"name": each.name, "title": each.title.render(lang), "version": each.version}
            for each in model.rule_sets
        ],
        "waivers": {case: _waivers(model, case) for case in cases} if model.waivers else {},
        "assumed": first.assumed(),
        "assumptions": [text.render(lang) for text in model.assumptions],
    }


def all_facts(cases: Mapping[str, ComponentValues], manifest: Manifest) -> Json:
    """The attachment `facts.json`, from solved cases."""
    values = AllCases(cases)
    return common_facts(cases, manifest) | {
        "cases": _what_differs(values),
        "components": _components(values, manifest.lang),
        "departures": departures(values),
    }


def _quantity(value: Quantity | str) -> Json:
    assert isinstance(value, Quantity)
    return value.to_dict()


def _load(load: Load, case: str, inputs: Inputs) -> Json:
    return {
        "case": case,
        "name": load.name,
        "part": load.part,
        "points": list(load.points),
        "vectors": {name: [_quantity(item.value) for item in items] for name, items in inputs.load(load)},
        "profile": [[_quantity(item.value) for item in inputs.vector(pair)] for pair in load.profile],
    }


def _waivers(model: Model, case: str) -> dict[str, int]:
    """For each check, which of the model's waivers holds."""
    return {check: model.waivers.index(waiver) for check, waiver in waivers_in(model, case).items()}


def _what_differs(values: AllCases) -> dict[str, Json]:
    """By load case, the parameters that are not the same in all."""
    found: dict[str, Json] = {}
    for name, dimension in values.model.parameters.dimensions.items():
        by_case = {case: each.number(each.case.parameters[name]) for case, each in values.inputs.items()}
        if len(set(by_case.values())) > 1:
            for case, number in by_case.items():
                found.setdefault(case, {})[name] = Quantity(number, dimension or NUMBER).to_dict()
    return found


def _components(values: AllCases, lang: str) -> list[Json]:
    """Those of which anything is given. Equal ones share a row."""
    model = values.model
    rows: dict[str, Json] = {}
    for name, component in model.components.items():
        row = _component(component, values, lang)
        if name not in model.comparisons and (row["materials"] or row["given"]):
            rows.setdefault(repr(row), row | {"names": []})["names"].append(name)
    return list(rows.values())


def _component(component: Component, values: AllCases, lang: str) -> Json:
    family, model = component.family, values.model
    materials: Json = {}
    given: Json = {"dxf": component.drawing} if component.drawing else {}
    for name, choice in family.choices.items():
        parameter = family.declared.parameters.get(name)
        if isinstance(choice, Material):
            listed = catalogued(choice, model)
            as_shipped = bool(listed) and not own_properties(choice, model)
            materials[name] = {"name": listed.name if listed else "", "as_shipped": as_shipped}
        elif not isinstance(choice, str):
            given[name] = choice.name
        elif not (parameter and choice == parameter.spec.default):
            given[name] = choice
    is_beam = component.primitive == "beam"
    return {
        "type": family.type.title.render(lang),
        "section": family.section.title.render(lang) if family.section and not family.type.section else None,
        "length": values.extremes(component, family.key("length"), LENGTH) if is_beam else None,
        "materials": materials,
        "given": given | values.given(component),
    }
