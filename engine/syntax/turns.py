"""A speed counts turns, so 2π lies between it and radians."""

import math
import re

from ..errors import Problem, Text, problem
from ..formulas.dimensions import DimensionOf, dimension_of
from ..formulas.tree import Call, Node, Number, Product, Sum, names_in
from ..quantities.dimensions import ANGLE, KINDS, NUMBER, Dimension

_SPEED = KINDS["speed"]
_TURN = Number(math.tau, ANGLE, 360.0, "deg")
# What a speed gives only with 2π, and the warning where that is missing.
_WARNINGS = {
    KINDS["power"]: "notes.power_without_pi",
    KINDS["moment"]: "notes.speed_without_pi",
    KINDS["force"]: "notes.speed_without_pi",
    KINDS["velocity"]: "notes.speed_without_pi",
    KINDS["acceleration"]: "notes.speed_without_pi",
}
# A way for each turn needs no 2π.
_OF_ONE_TURN = re.compile(
    "lead|pitch|stroke|feed|circumference|steigung|hub|vorschub|umfang|thread\\.P", re.I
)


def in_turns(tree: Node, typed: Text, lookup: DimensionOf, wanted: Dimension | None) -> Node:
    """An angular velocity as a speed, where that is wanted. Anything else stays as it is."""
    if wanted != _SPEED or dimension_of(tree, lookup, typed) != KINDS["angular_speed"]:
        return tree
    if isinstance(tree, Number):
        return Number(tree.value / math.tau, _SPEED, tree.magnitude, tree.unit)
    return Product((tree, _TURN), (False, True))


def slips_of_two_pi(tree: Node, typed: Text, lookup: DimensionOf) -> list[Problem]:
    """A warning for a product with a speed, but with no factor that could make radians of its turns."""
    if isinstance(tree, Sum | Call):
        return [slip for term in tree.terms for slip in slips_of_two_pi(term, typed, lookup)][:1]
    if not isinstance(tree, Product):
        return []
    factors = [(dimension_of(factor, lookup, typed), power) for factor, power in _factors(tree, 1.0)]
    kinds = [kind for kind, _ in factors]
    # In T * n_in / n_out the turns cancel.
    turns = sum(power for kind, power in factors if kind == _SPEED)
    if not turns or NUMBER in kinds or KINDS["energy"] in kinds:
        return []
    found = dimension_of(tree, lookup, typed)
    names = names_in(tree)
    if found not in _WARNINGS or "pi" in names:
        return []
    if KINDS["moment"] not in kinds and any(map(_OF_ONE_TURN.search, names)):
        return []
    return [problem(_WARNINGS[found], typed, formula=typed)]


def _factors(node: Node, power: float) -> list[tuple[Node, float]]:
    """Each with its power, through brackets and plain exponents."""
    if isinstance(node, Product):
        factors = []
        for term, inverse in zip(node.terms, node.inverse, strict=True):
            factors += _factors(term, -power if inverse else power)
        return factors
    if isinstance(node, Call) and node.function == "^" and isinstance(node.terms[1], Number):
        return _factors(node.terms[0], power * node.terms[1].value)
    return [(node, power)]
