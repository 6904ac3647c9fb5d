"""The functions and operators of the formula language: arity, dimensions and arithmetic."""

import operator
from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from ..quantities.arrays import (
    NAN,
    Value,
    anywhere,
    divide,
    finite,
    largest,
    root,
    smallest,
    undefined,
    where,
)
from ..quantities.dimensions import ANGLE, LENGTH, NUMBER, TRUTH, Dimension

MANY = 10_000


class Function(NamedTuple):
    apply: Callable[..., Value]
    least: int = 1
    most: int = 1
    # What the arguments must be: one dimension, or "alike" for any one that they share.
    takes: Dimension | Literal["alike"] = "alike"
    # The result: one dimension, or the power to which it has that of the arguments.
    gives: Dimension | float = 1.0


def _known(result: Value, *operands: Value) -> Value:
    for operand in operands:
        if anywhere(unknown := undefined(operand)):
            result = where(unknown, NAN, result)
    return result


def _comparison(test: Callable[[Value, Value], Value]) -> Function:
    return Function(lambda a, b: _known(test(a, b) * 1.0, a, b), 2, 2, gives=TRUTH)


def _equal(a: Value, b: Value) -> Value:
    return abs(a - b) <= 1e-12 * abs(b)


def _both(a: Value, b: Value) -> Value:
    return where((a == 0) | (b == 0), 0.0, a * b)


def _either(a: Value, b: Value) -> Value:
    return 1 - _both(1 - a, 1 - b)


def _choose(*arguments: Value) -> Value:
    result = arguments[-1]
    for index in range(len(arguments) - 3, -1, -2):
        result = _known(where(arguments[index] == 1, arguments[index + 1], result), arguments[index])
    return result


def _looked_up(x: Value, *table: Value) -> Value:
    """The value of the first band whose upper limit is not below x."""
    bands = (
        term
        for limit, value in zip(table[::2], table[1::2], strict=True)
        for term in (COMPARISONS["<="].apply(x, limit), value)
    )
    return _choose(*bands, NAN)


def _interpolated(x: Value, *table: Value) -> Value:
    """Linear between the points, and undefined outside them."""
    result, points = NAN, list(zip(table[::2], table[1::2], strict=True))
    for (start, first), (end, last) in pairwise(points):
        share = divide(x - start, end - start)
        result = where((share >= -1e-12) & (share <= 1 + 1e-12), first + share * (last - first), result)
    return result


def _power(base: Value, exponent: Value) -> Value:
    if isinstance(exponent, float) and exponent in (2, 3, 4):
        square = base * base
        return finite(square if exponent == 2 else square * base if exponent == 3 else square * square)
    return _known(finite(np.power(base, exponent)), base, exponent)


def _of_number(apply: Callable[[Value], Value], gives: Dimension = NUMBER) -> Function:
    return Function(lambda x: finite(apply(x)), takes=NUMBER, gives=gives)


# These look at their argument in many places at once, so the component or the model answers them.
ALONG = ("highest", "lowest", "highest_in_bends", "place_of_highest")
OVER_STROKE = ("stroke_max", "stroke_min", "stroke_mean")
OVER_CASES = ("duty_max", "duty_min", "amplitude", "mean", "cases_max", "cases_min")
AGGREGATES = frozenset((*ALONG, *OVER_STROKE, *OVER_CASES))

FUNCTIONS = {
    **dict.fromkeys(ALONG + OVER_CASES, Function(lambda _: NAN)),
    "place_of_highest": Function(lambda _: NAN, gives=LENGTH),
    **dict.fromkeys(OVER_STROKE, Function(lambda *_: NAN, 1, 3)),
    "sqrt": Function(root, gives=0.5),
    "cbrt": Function(np.cbrt, gives=1 / 3),
    "abs": Function(abs),
    "sign": Function(np.sign, gives=NUMBER),
    "min": Function(lambda *values: smallest(values), 1, MANY),
    "max": Function(lambda *values: largest(values), 1, MANY),
    "sum": Function(lambda *values: sum(values), 1, MANY),
    "hypot": Function(lambda *values: root(finite(sum(v * v for v in values))), 2, MANY),
    "sin": Function(np.sin, takes=ANGLE, gives=NUMBER),
    "cos": Function(np.cos, takes=ANGLE, gives=NUMBER),
    "tan": Function(np.tan, takes=ANGLE, gives=NUMBER),
    "asin": _of_number(np.arcsin, ANGLE),
    "acos": _of_number(np.arccos, ANGLE),
    "atan": _of_number(np.arctan, ANGLE),
    "atan2": Function(np.arctan2, 2, 2, gives=ANGLE),
    "cosh": _of_number(np.cosh),
    "tanh": _of_number(np.tanh),
    "exp": _of_number(np.exp),
    "ln": _of_number(np.log),
    "lg": _of_number(np.log10),
    "log10": _of_number(np.log10),
    "floor": _of_number(np.floor),
    "ceil": _of_number(np.ceil),
    "round": _of_number(lambda x: np.floor(x + 0.5)),
    "if": Function(_choose, 3, MANY),
    "lookup": Function(_looked_up, 3, MANY),
    "interpolate": Function(_interpolated, 5, MANY),
    # These ask about a component's entries, and are answered before anything is evaluated.
    "given": Function(lambda _: NAN, gives=TRUTH),
    "entered": Function(lambda _: NAN, gives=TRUTH),
    "length_of": Function(lambda _: NAN, gives=NUMBER),
}
COMPARISONS = {
    "<=": _comparison(lambda a, b: (a <= b) | _equal(a, b)),
    ">=": _comparison(lambda a, b: (a >= b) | _equal(a, b)),
    "==": _comparison(_equal),
    "!=": _comparison(lambda a, b: np.logical_not(_equal(a, b))),
    "<": _comparison(operator.lt),
    ">": _comparison(operator.gt),
}
OPERATIONS = (
    FUNCTIONS
    | COMPARISONS
    | {
        "^": Function(_power, 2, 2),
        "and": Function(lambda *values: reduce(_both, values), 2, MANY, TRUTH, TRUTH),
        "or": Function(lambda *values: reduce(_either, values), 2, MANY, TRUTH, TRUTH),
        "not": Function(lambda value: 1 - value, 1, 1, TRUTH, TRUTH),
    }
)
