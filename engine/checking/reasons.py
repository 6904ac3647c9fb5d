"""Why a check could not be evaluated."""

import math
from collections.abc import Callable

from ..formulas.evaluate import evaluate
from ..formulas.functions import AGGREGATES
from ..formulas.tree import Call, Name, Node, Number
from ..library.materials import Material
from ..library.rules import Rule
from ..model.design import Scope
from ..quantities.arrays import Value
from ..quantities.dimensions import LENGTH
from ..quantities.display import Quantity
from ..texts import Message

Pick = Callable[[Value], float]


def why_not_evaluated(scope: Scope, rule: Rule, pick: Pick) -> Message:
    """`pick` takes the one component's number out of a value of its family."""
    for condition in rule.valid:
        if pick(evaluate(condition.tree, scope)) == 0:
            return Message("notes.outside_validity", text=condition.text or "", condition=condition.typed)
    for tree in (rule.when, *(condition.tree for condition in rule.valid), rule.demand, rule.limit):
        if tree is not None and not math.isfinite(pick(evaluate(tree, scope))):
            return _cause(scope, tree, pick) or Message("notes.undefined", name=rule.id)
    return Message("notes.limit_not_positive")


def _cause(scope: Scope, node: Node, pick: Pick, inside: bool = False) -> Message | None:
    """The first missing value that the formula rests on."""
    if isinstance(node, Number):
        return None
    if isinstance(node, Name):
        return _of_name(scope, node.name, pick, inside)
    terms = node.terms
    if isinstance(node, Call) and node.function == "if" and not inside:
        tests = [pick(evaluate(test, scope)) for test in terms[:-1:2]]
        taken = next((2 * k + (test == 1) for k, test in enumerate(tests) if test != 0), -1)
        terms = (terms[taken],)
    inside = inside or (isinstance(node, Call) and node.function in AGGREGATES)
    return next(filter(None, (_cause(scope, term, pick, inside) for term in terms)), None)


def _of_name(scope: Scope, name: str, pick: Pick, inside: bool) -> Message | None:
    form, shown = scope.form, name.rpartition(":")[2]
    if name in form.local:
        if not inside:
            return Message("notes.needs_place", name=shown)
        if name in form.definitions:
            return _cause(scope, form.definitions[name].tree, pick, True)
        if name == "r_n":
            return Message("notes.no_bend")
        return Message("notes.forces_unknown") if _forces_unknown(scope, pick) else None
    if name == "pi" or math.isfinite(pick(scope(name))):
        return None
    owner, _, key = name.partition(".")
    material = form.choices.get(owner)
    if isinstance(material, Material):
        size = form.declared.parameters[owner].size
        if name not in form.definitions or size is None:
            return Message("notes.no_property", name=key, material=material.name or owner)
        thickness = Quantity(pick(evaluate(size, scope)), LENGTH)
        return Message("notes.beyond_table", name=key, material=material.name or owner, size=thickness)
    if name in form.definitions:
        return _cause(scope, form.definitions[name].tree, pick, inside) or Message(
            "notes.undefined", name=shown
        )
    if name == "peak":
        return scope.design.excuses.get(name) or Message("notes.no_peak")
    if name in ("outline_I_t", "outline_W_t"):
        return Message("notes.needs_sections")
    if name in form.type.results:
        return (
            Message("notes.forces_unknown")
            if _forces_unknown(scope, pick)
            else Message("notes.undefined", name=name)
        )
    return Message("notes.not_given", name=owner)


def _forces_unknown(scope: Scope, pick: Pick) -> bool:
    return scope.results is not None and pick(scope.results.is_open()) != 0
