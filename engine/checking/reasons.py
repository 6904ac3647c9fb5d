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


@dataclass(frozen=True)
class Inquiry:
    """Into one member of a family."""

    values: FamilyValues
    # Takes the member's number out of a value of its family.
    pick: Callable[[Value], float]
    # Says why a result of the mechanics has no value, if it can.
    excuse: Callable[[str], Message | None]

    def _number(self, tree: Node) -> float:
        return self.pick(evaluate(tree, self.values))

    def about(self, rule: Rule) -> Message:
        for condition in rule.valid:
            if self._number(condition.tree) == 0:
                return Message("notes.outside_validity", text=condition.text or "", condition=condition.typed)
        for tree in (rule.when, *(condition.tree for condition in rule.valid), rule.demand, rule.limit):
            if tree is not None and not math.isfinite(self._number(tree)):
                return self._cause(tree, inside=False) or Message("notes.undefined", name=rule.id)
        return Message("notes.limit_not_positive")

    def _cause(self, node: Node, *, inside: bool) -> Message | None:
        """The first missing value that a formula rests on. `inside` is within a function along the part."""
        if isinstance(node, Number):
            return None
        if isinstance(node, Name):
            return self._of_name(node.name, inside=inside)
        terms = node.terms
        if isinstance(node, Call) and node.function == "if" and not inside:
            terms = (self._branch_taken(terms),)
        inside = inside or (isinstance(node, Call) and node.function in AGGREGATES)
        for term in terms:
            if cause := self._cause(term, inside=inside):
                return cause
        return None

    def _branch_taken(self, terms: tuple[Node, ...]) -> Node:
        """Or the condition that is itself unknown."""
        for test, value in zip(terms[:-1:2], terms[1::2], strict=True):
            holds = self._number(test)
            if holds != 0:
                return value if holds == 1 else test
        return terms[-1]

    def _of_name(self, name: str, *, inside: bool) -> Message | None:
        family, shown = self.values.family, name.rpartition(":")[2]
        if name in family.local:
            if not inside:
                return Message("notes.needs_place", name=shown)
            if name in family.definitions:
                return self._cause(family.definitions[name].tree, inside=True)
            return self.excuse(name)
        if name == "pi" or math.isfinite(self.pick(self.values(name))):
            return None
        owner = name.partition(".")[0]
        material = family.choices.get(owner)
        if isinstance(material, Material):
            return self._of_material(name, material)
        if name in family.definitions:
            return self._cause(family.definitions[name].tree, inside=inside) or Message(
                "notes.undefined", name=shown
            )
        if result := family.result_behind(name):
            return self.excuse(result) or Message("notes.undefined", name=shown)
        return Message("notes.not_given", name=shown if owner in family.choices else owner.rpartition(":")[2])

    def _of_material(self, name: str, material: Material) -> Message:
        family, (owner, _, key) = self.values.family, name.partition(".")
        size = family.declared.parameters[owner].size
        if name not in family.definitions or size is None:
            return Message("notes.no_property", name=key, material=material.name or owner)
        thickness = Quantity(self._number(size), LENGTH)
        return Message("notes.beyond_table", name=key, material=material.name or owner, size=thickness)
