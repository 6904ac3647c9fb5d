"""Evaluates a formula on floats or arrays. Callers silence NumPy's warnings about NaN."""

import math
from collections.abc import Callable

import numpy as np

from ..quantities.arrays import Value, divide, finite, is_array
from .functions import AGGREGATES, OPERATIONS
from .tree import Call, Name, Node, Number, Product

Lookup = Callable[[str], Value]
# The value of one term that settles the whole.
_DECIDED_BY = {"and": 0.0, "or": 1.0}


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
    if isinstance(node, Call):
        if node.function in AGGREGATES:
            aggregate = getattr(lookup, "aggregate", None)
            return math.nan if aggregate is None else aggregate(node)
        if node.function in _DECIDED_BY:
            return _junction(node, lookup)
        if node.function == "if":
            return _branch(node, lookup)
    values = []
    for term in node.terms:
        values.append(evaluate(term, lookup))
    if isinstance(node, Call):
        return OPERATIONS[node.function].apply(*values)
    if isinstance(node, Product):
        return _product(values, node.inverse)
    total = -values[0] if node.negative[0] else values[0]
    for index in range(1, len(values)):
        total = total - values[index] if node.negative[index] else total + values[index]
    return total


def _product(values: list[Value], is_divisor: tuple[bool, ...]) -> Value:
    """What is infinite on the way cannot become finite again, so one look at the end finds it."""
    total = values[0]
    for index in range(1, len(values)):
        value = values[index]
        if isinstance(value, float) and value == 1:
            continue
        if not is_divisor[index]:
            total = total * value
        elif is_array(value):
            total = total / value
        else:
            total = divide(total, value)
    return finite(total)


def _is_all(value: Value, wanted: float) -> bool:
    if isinstance(value, np.ndarray):
        return bool((value == wanted).all())
    return value == wanted


def _junction(node: Call, lookup: Lookup) -> Value:
    """It stops at a term that settles it everywhere, so that what has no effect is not asked for."""
    values = []
    for term in node.terms:
        value = evaluate(term, lookup)
        if _is_all(value, _DECIDED_BY[node.function]):
            return _DECIDED_BY[node.function]
        values.append(value)
    return OPERATIONS[node.function].apply(*values)


def _branch(node: Call, lookup: Lookup) -> Value:
    """Of an `if`, likewise without the values that are chosen nowhere."""
    undecided = []
    otherwise = node.terms[-1]
    for condition, term in zip(node.terms[::2], node.terms[1::2], strict=False):
        holds = evaluate(condition, lookup)
        if _is_all(holds, 1.0):
            otherwise = term
            break
        if not _is_all(holds, 0.0):
            undecided += [holds, evaluate(term, lookup)]
    return OPERATIONS["if"].apply(*undecided, evaluate(otherwise, lookup))
