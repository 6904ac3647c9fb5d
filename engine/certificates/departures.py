"""All in which a model departs from presscheck as it ships: whatever could weaken the proof.

A departure is JSON: its `kind`, the `name` of what departs, the components or rules that it is `of`,
and `values`, each with a `name`, a `value` and perhaps the one that is `shipped`.
"""

from collections.abc import Iterator

from ..formulas.evaluate import evaluate
from ..formulas.tree import Number, constant
from ..library.contracts import FROM_THE_SHAPE
from ..library.definitions import Parameter
from ..library.materials import PROPERTIES, Material
from ..library.types import SAFETIES, ComponentType, Section
from ..model.model import Component, Model
from ..quantities.dimensions import LENGTH, NUMBER, STRESS, Dimension
from ..quantities.display import Quantity
from ..syntax.entries import Entry
from .dossier import Json
from .given import AllCases


def departures(values: AllCases) -> list[Json]:
    """Components with the same departure share one entry."""
    found: dict[str, Json] = {repr(each): each for each in _of_model(values)}
    for component in values.model.components.values():
        for departure in _of_component(component, values):
            users = found.setdefault(repr(departure), departure | {"of": []})["of"]
            if component.name not in users:
                users.append(component.name)
    return list(found.values())


def _departure(kind: str, name: str = "", values: list[Json] | None = None) -> Json:
    return {"kind": kind, "name": name, "of": [], "values": values or []}


def _value(name: str, value: Json | str, shipped: Json | None = None) -> Json:
    return {"name": name, "value": value, "shipped": shipped}


def _fixed(number: float, dimension: Dimension) -> Json:
    return {"range": [Quantity(number, dimension).to_dict()]}


def _of_model(values: AllCases) -> Iterator[Json]:
    model = values.model
    if model.origin.overrides:
        yield _departure("set", values=[_value(name, text) for name, text in model.origin.overrides])
    chosen = {each.name for each in model.rule_sets}
    for name, rule_set in model.origin.base.rule_sets.items():
        if rule_set.default and name not in chosen:
            yield _departure("set_left_out", name)
    for rule_set in model.rule_sets:
        if not rule_set.shipped:
            yield _departure("own_rules", rule_set.name) | {"of": list(rule_set.rules)}
    if model.duty and set(model.parameters.cases) - set(model.duty.cases):
        yield _departure("duty") | {
            "of": [case for case in model.parameters.cases if case not in model.duty.cases]
        }
    lowered = []
    for name, usual in SAFETIES.items():
        if entry := model.safety.get(f"S_{name}"):
            least = min(each.number(each.case.value(entry.tree)) for each in values.inputs.values())
            if least < usual:
                lowered.append(_value(f"S_{name}", _fixed(least, NUMBER), _fixed(usual, NUMBER)))
    if lowered:
        yield _departure("low_safety", values=lowered)


def _of_component(component: Component, values: AllCases) -> Iterator[Json]:
    family, model = component.family, values.model
    if family.type.own:
        yield from _of_type(family.type, model)
    if family.section and not family.section.ships:
        yield from _of_section(family.section)
    for name, choice in family.choices.items():
        if isinstance(choice, Material) and own_properties(choice, model):
            yield _of_material(component, name, choice, values)
    safeties = [
        _value(name, values.extremes(component, family.key(name)))
        for name in (f"S_{each}" for each in SAFETIES)
        if component.inputs.get(family.key(name)) is not model.safety.get(name)
    ]
    if safeties:
        yield _departure("own_safety", values=safeties)
    if replaced := list(_replaced_defaults(component, values)):
        yield _departure("own_values", values=replaced)


def _of_section(section: Section) -> Iterator[Json]:
    yield _departure("own_section", section.name)
    formulas = section.definitions.formulas
    names = sorted(FROM_THE_SHAPE & formulas.keys() - {"thickness"})
    if names:
        yield _departure("own_geometry", section.name, [_formula(name, formulas[name]) for name in names])


def _formula(name: str, entry: Entry) -> Json:
    return _value(name, " ".join(entry.text.split()))


def _of_type(of: ComponentType, model: Model) -> Iterator[Json]:
    shipped = model.origin.base.types
    for name in of.lineage[: of.own]:
        yield _departure("replaced_type" if name in shipped else "own_type", name)
    ancestor = shipped[of.lineage[of.own]]
    before, after = ancestor.definitions, of.definitions
    known = (before.names | before.dimensions.keys() | of.contract.inputs.keys()) - of.hidden
    redefined = []
    for name, entry in after.formulas.items():
        if name in known and getattr(before.formulas.get(name), "text", None) is not entry.text:
            redefined.append(_formula(name, entry))
    for name, parameter in after.parameters.items():
        if name in known and getattr(before.parameters.get(name), "spec", None) is not parameter.spec:
            redefined.append(_value(name, parameter.spec.default or "…"))
    if of.contract is not ancestor.contract:
        redefined.append(_value("behaviour", of.contract.name))
    if ancestor.checked and not of.checked:
        redefined.append(_value("checked", "false"))
    if redefined:
        yield _departure("redefined", of.name, redefined)


def catalogued(material: Material, model: Model) -> Material | None:
    """The shipped material that this one is, or that it starts from."""
    shipped, step = model.origin.base.materials.by_name, material
    while shipped.get(step.name) is not step:
        if step.base is None:
            return None
        step = step.base
    return step


def own_properties(material: Material, model: Model) -> list[str]:
    """Those that are not the catalogue's, however many bases lie between."""
    listed = catalogued(material, model)
    found = [
        key
        for key in PROPERTIES
        for flat in (False, True)
        if material.properties(flat).get(key) is not (listed.properties(flat).get(key) if listed else None)
    ]
    if material.group != (listed.group if listed else ""):
        found.append("group")
    return list(dict.fromkeys(found))


def _of_material(component: Component, name: str, material: Material, values: AllCases) -> Json:
    listed, family = catalogued(material, values.model), component.family
    in_catalogue = listed.properties(family.is_flat(name)) if listed else {}
    size = constant(values.first.governing_size(component, name), LENGTH)
    changes = []
    for key in own_properties(material, values.model):
        if key == "group":
            changes.append(_value(key, material.group))
            continue
        shipped = None
        if key in in_catalogue:
            number = evaluate(in_catalogue[key].tree(size), values.first.case.parameters.__getitem__)
            shipped = _fixed(float(number), PROPERTIES[key])
        changes.append(_value(key, values.extremes(component, f"{name}.{key}"), shipped))
    return _departure(
        "altered_material" if listed else "own_material", listed.name if listed else "", changes
    )


def _is_a_judgement(parameter: Parameter) -> bool:
    """A factor, an allowable, or a value that would otherwise be worked out; no count, size or direction."""
    spec = parameter.spec
    if parameter.default is None or spec.whole or spec.signed:
        return False
    return parameter.dimension in (NUMBER, STRESS) or not isinstance(parameter.default, Number)


def _replaced_defaults(component: Component, values: AllCases) -> Iterator[Json]:
    for name, parameter in component.family.declared.parameters.items():
        if name in component.inputs and _is_a_judgement(parameter):
            value, shipped = values.extremes(component, name), None
            if isinstance(parameter.default, Number):
                shipped = _fixed(parameter.default.value, parameter.dimension or NUMBER)
            if value != shipped:
                yield _value(name, value, shipped)
