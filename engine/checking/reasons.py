"""Why a check could not be evaluated."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..formulas.evaluate import evaluate
from ..formulas.functions import AGGREGATES
from ..formulas.tree import Call, Name, Node, Number
from ..library.materials import Material
from ..library.rules import Rule
from ..model.values import FamilyValues
from ..quantities.arrays import Value
from ..quantities.dimensions import LENGTH
from ..quantities.display import Quantity
from ..texts import Message


def _as_typed(name: str) -> str:
    """Without a prefix such as `RULE:`, which keeps it apart from other names of its family."""
    return name.rpartition(":")[2]


def _or_undefined(cause: Message | None, name: str) -> Message:
    """The cause, or for want of one, just that `name` has no value."""
    if cause is None:
        return Message("notes.undefined", name=name)
    return cause


@dataclass(frozen=True)
class Inquiry:
    """The search for what keeps a rule from being evaluated, for one member of a family."""

    values: FamilyValues
    # Takes the member's number out of a value of its family.
    pick: Callable[[Value], float]
    # Says why a result of the mechanics has no value, if it can.
    excuse: Callable[[str], Message | None]

    def _number(self, tree: Node) -> float:
        return self.pick(evaluate(tree, self.values))

    def about(self, rule: Rule) -> Message:
        """The first reason why the rule gives no utilisation."""
        for condition in rule.valid:
            if self._number(condition.tree) == 0:
                return Message("notes.outside_validity", text=condition.text or "", condition=condition.typed)
        validity = [condition.tree for condition in rule.valid]
        for tree in (rule.when, *validity, rule.demand, rule.limit):
            if tree is not None and not math.isfinite(self._number(tree)):
                return _or_undefined(self._cause(tree, inside=False), rule.id)
        return Message("notes.limit_not_positive")

    def _cause(self, node: Node, *, inside: bool) -> Message | None:
        """The first missing value that a formula rests on. `inside` is within a function along the part."""
        if isinstance(node, Number):
            return None
        if isinstance(node, Name):
            return self._of_name(node.name, inside=inside)
        terms = node.terms
        if isinstance(node, Call):
            if node.function == "if" and not inside:
                terms = (self._branch_taken(terms),)
            if node.function in AGGREGATES:
                inside = True
        for term in terms:
            cause = self._cause(term, inside=inside)
            if cause:
                return cause
        return None

    def _branch_taken(self, terms: tuple[Node, ...]) -> Node:
        """Of the terms of an `if`, the value that it takes, or the condition that is itself unknown."""
        conditions = terms[:-1:2]
        branches = terms[1::2]
        for condition, branch in zip(conditions, branches, strict=True):
            holds = self._number(condition)
            if holds == 1:
                return branch
            if holds != 0:
                return condition
        return terms[-1]

    def _of_name(self, name: str, *, inside: bool) -> Message | None:
        """Why a name has no value; None if it has one."""
        family = self.values.family
        if name in family.local:
            return self._of_local_name(name, inside=inside)
        if name == "pi" or math.isfinite(self.pick(self.values(name))):
            return None
        owner = name.partition(".")[0]
        choice = family.choices.get(owner)
        if isinstance(choice, Material):
            return self._of_material(name, choice)
        if name in family.definitions:
            return _or_undefined(self._cause(family.definitions[name].tree, inside=inside), _as_typed(name))
        result = family.result_behind(name)
        if result:
            return _or_undefined(self.excuse(result), _as_typed(name))
        missing = name if owner in family.choices else owner
        return Message("notes.not_given", name=_as_typed(missing))

    def _of_local_name(self, name: str, *, inside: bool) -> Message | None:
        """The same for a name whose value differs from place to place within the part."""
        if not inside:
            return Message("notes.needs_place", name=_as_typed(name))
        definitions = self.values.family.definitions
        if name in definitions:
            return self._cause(definitions[name].tree, inside=True)
        return self.excuse(name)

    def _of_material(self, name: str, material: Material) -> Message:
        family = self.values.family
        owner, _, key = name.partition(".")
        material_name = material.name or owner
        size = family.declared.parameters[owner].size
        if name not in family.definitions or size is None:
            return Message("notes.no_property", name=key, material=material_name)
        thickness = Quantity(self._number(size), LENGTH)
        return Message("notes.beyond_table", name=key, material=material_name, size=thickness)
