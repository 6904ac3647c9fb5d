"""Evaluates a formula on floats or arrays. Callers silence NumPy's warnings about NaN."""

import math
from collections.abc import Callable

from ..quantities.arrays import Value, divide, finite
from .functions import AGGREGATES, OPERATIONS
from .tree import Call, Name, Node, Number, Product, Sum

Lookup = Callable[[str], Value]


def nothing_known(name: str) -> float:
    """The lookup for a formula that must do without names."""
    return math.nan


def evaluate(node: Node, lookup: Lookup) -> Value:
    """The value in N, mm, s and rad, with the axes of the values that `lookup` gives.

    A function that looks at many places at once is left to the lookup's method `aggregate`, if it has one.
    """
    if isinstance(node, Name):
        if node.name == "pi":
            return math.pi
        return lookup(node.name)
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Call) and node.function in AGGREGATES:
        aggregate = getattr(lookup, "aggregate", None)
        if aggregate is None:
            return math.nan
        return aggregate(node)
    values = []
    for term in node.terms:
        values.append(evaluate(term, lookup))
    if isinstance(node, Sum):
        total = -values[0] if node.negative[0] else values[0]
        for value, negative in zip(values[1:], node.negative[1:], strict=True):
            total = total - value if negative else total + value
        return total
    if isinstance(node, Product):
        total = values[0]
        for value, inverse in zip(values[1:], node.inverse[1:], strict=True):
            total = divide(total, value) if inverse else total * value
        return finite(total)
    return OPERATIONS[node.function].apply(*values)
