"""Values that no real machine can have, and those that are likely a slip."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ..errors import InputError, Problems, refusal
from ..formulas.evaluate import evaluate
from ..formulas.tree import Node, constant, names_in
from ..library.definitions import Condition
from ..library.materials import PROPERTIES
from ..quantities.arrays import Flags, Value, anywhere, pick
from ..quantities.dimensions import KINDS, LENGTH, NUMBER, Dimension
from ..quantities.display import Quantity
from ..syntax.entries import Entry
from .case import Case
from .design import Design
from .values import FamilyValues

# Beyond this, squares and fourth powers overflow.
LARGEST = 1e30
# From soft plastics to hard metal, in MPa and t/mm³.
_PLAUSIBLE = {"E": (500.0, 1.2e6), "G": (150.0, 5e5), "rho": (1e-11, 2.3e-8)}
_PLAUSIBLE_STRENGTH = (5.0, 5000.0)
# The warnings that depend on values.
SLIPS = ("notes.implausible", "notes.yield_above_tensile", "notes.impossible_section")


class Fault(NamedTuple):
    # The variants that it holds for, and the error for a single design.
    where: Flags
    error: Callable[[], InputError]


def faults(design: Design) -> Iterator[Fault]:
    model = design.model
    for name in model.parameters.order:
        yield from _undefined(design, model.parameters.entry(name, design.name), design.parameters[name])
    entries = [entry for point in (model.gravity, *model.points.values()) for entry in point]
    entries += [entry for load in model.loads.values() for entry in load.entries]
    entries += [entry for load in model.loads.values() for pair in load.profile for entry in pair]
    entries += [model.motion.angle, *model.motion.limits] if model.motion else []
    entries += [
        entry for entry in model.outputs.values() if all(n in design.parameters for n in names_in(entry.tree))
    ]
    for entry in entries:
        yield from _undefined(design, entry, design.value(entry.tree))
    for material in model.materials:
        for name, entry in material.entries():
            value = design.value(entry.tree)
            yield from _undefined(design, entry, value)
            if anywhere(value <= 0):
                yield Fault(value <= 0, partial(_beyond, "not_positive", design, entry, name, value, 0.0))
    for values in design.components:
        yield from _of_family(values)


def _undefined(design: Case, entry: Entry, value: Value) -> Iterator[Fault]:
    if isinstance(value, float) and abs(value) < LARGEST:
        return
    bad = np.logical_not(abs(value) < LARGEST)
    if anywhere(bad):
        yield Fault(bad, partial(_not_finite, design, entry))


def _not_finite(design: Case, entry: Entry) -> InputError:
    """Only the first formula in a chain is to blame, and none whose error is already noted."""
    follows = any(not abs(design.parameters.get(name, 0.0)) < LARGEST for name in names_in(entry.tree))
    unread = math.isnan(getattr(entry.tree, "value", 0.0))
    key = "cannot_construct" if entry.constructed else "not_finite"
    return InputError(()) if follows or unread else refusal(key, entry.text)


def _beyond(key: str, design: Case, entry: Entry, name: str, value: float, bound: float) -> InputError:
    dimension: Dimension = entry.dimension or NUMBER
    at = entry.text
    if at.strip() in design.parameters:
        at = design.model.parameters.entry(at.strip(), design.name).text
        name = f"{name} = {entry.text}"
    return refusal(key, at, name=name, value=Quantity(value, dimension), bound=Quantity(bound, dimension))


def _limits(values: FamilyValues, name: str) -> Iterator[tuple[str, Node]]:
    parameters = values.family.declared.parameters
    parameter = parameters.get(name) or parameters.get(name.rpartition("_")[0])
    if parameter is None or (name not in parameters and not parameter.spec.is_list):
        yield "too_small", constant(1.0)
        return
    if parameter.at_least:
        yield "too_small", parameter.at_least
    elif not parameter.spec.signed:
        yield "not_positive", constant(0.0)
    if parameter.at_most:
        yield "too_large", parameter.at_most
    if parameter.spec.whole:
        yield "not_whole", constant(0.0)


_BREAKS: dict[str, Callable[[Value, Value], Value]] = {
    "too_small": lambda value, bound: value < bound,
    "not_positive": lambda value, bound: value <= bound,
    "too_large": lambda value, bound: value > bound,
    "not_whole": lambda value, _: abs(value - np.round(value)) > 1e-9,
}


def _offenders(values: FamilyValues, broken: Value) -> Iterator[tuple[int, Value]]:
    for index in range(len(values.members)) if anywhere(broken) else ():
        if anywhere(own := pick(broken, index, values.case.axes)):
            yield index, own


def _of_family(values: FamilyValues) -> Iterator[Fault]:
    design = values.case
    for name in sorted(values.family.given):
        value = values(name)
        for index, own in _offenders(values, np.logical_not(abs(value) < LARGEST)):
            yield Fault(own, partial(_not_finite, design, values.members[index].inputs[name]))
        for key, tree in _limits(values, name):
            bound = evaluate(tree, values)
            for index, own in _offenders(values, _BREAKS[key](value, bound)):
                member = values.members[index]
                numbers = (pick(value, index, design.axes), pick(bound, index, design.axes))
                yield Fault(
                    own, partial(_beyond, key, design, member.inputs[name], f"{member.name}.{name}", *numbers)
                )
    for condition in values.family.requires:
        for index, own in _offenders(values, evaluate(condition.tree, values) == 0):
            yield Fault(own, partial(_unmet, values, index, condition))


def _unmet(values: FamilyValues, index: int, condition: Condition) -> InputError:
    member, names = values.members[index], names_in(condition.tree)
    shown_values = [
        f"{name} = {Quantity(pick(values(name), index, 0), values.family.dimensions.get(name) or NUMBER)}"
        for name in names
    ]
    at = next((member.inputs[name].text for name in names if name in member.inputs), member.name)
    return refusal(
        "unmet",
        at,
        name=member.name,
        text=condition.text or "",
        condition=condition.typed,
        values=shown_values,
    )


def refuse_faults(design: Design, problems: Problems) -> None:
    for fault in faults(design):
        problems.add(fault.error())
    for name, tolerance in design.model.parameters.tolerances.items():
        size = design.parameters[name]
        if math.isfinite(size) and math.isnan(sum(tolerance.deviations(size))):
            problems.add(refusal("tolerance_beyond", tolerance.text, name=name, size=Quantity(size, LENGTH)))


def warn_of_slips(design: Design, problems: Problems) -> None:
    for values in design.components:
        family = values.family
        if family.type.primitive == "beam" and all(map(family.states, ("A", "I", "e_top", "e_bottom"))):
            most = values.input("A") * values.input("e_top") * values.input("e_bottom")
            for index, _ in _offenders(values, values.input("I") > 1.000001 * most):
                member, bound = values.members[index], Quantity(pick(most, index, 0), KINDS["second_moment"])
                problems.warn("impossible_section", member.inputs["I"].text, name=member.name, most=bound)
    for material in design.model.materials:
        shown_values: dict[str, tuple[Entry, float]] = {}
        for name, entry in material.entries():
            value = design.value(entry.tree)
            shown_values.setdefault(name, (entry, value))
            low, high = _PLAUSIBLE.get(name, _PLAUSIBLE_STRENGTH)
            if not low <= value <= high:
                shown = [Quantity(number, PROPERTIES[name]) for number in (value, low, high)]
                problems.warn(
                    "implausible", entry.text, name=name, value=shown[0], low=shown[1], high=shown[2]
                )
        if "Re" in shown_values and "Rm" in shown_values and shown_values["Re"][1] > shown_values["Rm"][1]:
            problems.warn("yield_above_tensile", shown_values["Re" if "Re" in material.own else "Rm"][0].text)
