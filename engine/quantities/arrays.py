"""Arithmetic that serves one design and a million variants alike, and the order of all arrays' axes.

A value is a float or a NumPy array. Whatever is undefined is NaN, and stays NaN: a formula's condition is
1, 0 or NaN, so that an unknown force can never make a rule quietly not apply.

Axes come in this order, and an array leaves out those at the front that it does not need:

    [place along a piece, fibre, segment, member, variants..., position]

`member` runs through the components of one family. The variants have an axis for each parameter of a
grid, and none for a single design. `position` runs through the stroke, and only a mechanism has it.
`axes` always counts the variants and the position together, and "variants" in a shape stands for both.
Any axis may have length 1 where the value is the same along it. The solver has [row or column, variants].
"""

import math
from collections.abc import Sequence
from functools import reduce
from types import EllipsisType
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Index: TypeAlias = NDArray[np.intp]
Value: TypeAlias = float | Array
# Yes or no, for one design or for each variant.
Flags: TypeAlias = bool | np.bool_ | Array
NAN = math.nan


def is_array(value: Value | Flags) -> TypeGuard[Array]:
    return isinstance(value, np.ndarray) and value.ndim > 0


def where(condition: Flags, yes: Value, no: Value) -> Value:
    if is_array(condition):
        return np.where(condition, yes, no)
    return yes if condition else no


def anywhere(condition: Flags) -> bool:
    """Whether the condition holds in any variant."""
    if isinstance(condition, np.ndarray):
        return bool(np.count_nonzero(condition))
    return bool(condition)


def condensed(condition: Flags) -> Flags:
    """A single yes or no where all variants agree, which spares the work on whatever follows from it."""
    if not is_array(condition):
        return condition
    count = np.count_nonzero(condition)
    if count == condition.size:
        return np.True_
    return condition if count else np.False_


def both(first: Flags, second: Flags) -> Flags:
    """As `&`, which is slow between an array and a single flag. That then leaves out the array's axes."""
    if not is_array(first):
        return second if first else np.False_
    if not is_array(second):
        return first if second else np.False_
    return first & second


def either(first: Flags, second: Flags) -> Flags:
    """The same for `|`."""
    if not is_array(first):
        return np.True_ if first else second
    if not is_array(second):
        return np.True_ if second else first
    return first | second


def finite(value: Value) -> Value:
    """Turns infinity into NaN, lest a later division make a harmless zero of it."""
    if isinstance(value, float) or not is_array(value):
        return float(value) if math.isfinite(value) else NAN
    infinite = np.isinf(value)
    if np.count_nonzero(infinite):
        return np.where(infinite, NAN, value)
    return value


def divide(top: Value, bottom: Value) -> Value:
    """The quotient, and NaN where `bottom` is zero."""
    if is_array(bottom):
        return finite(top / bottom)
    if bottom:
        return top / float(bottom)
    return top * NAN


def root(value: Value) -> Value:
    """The square root, and NaN where the value is negative."""
    if is_array(value):
        return np.sqrt(value)
    return math.sqrt(value) if value >= 0 else NAN


def absolute(value: Value) -> Value:
    """As `abs`, whose result for a `Value` mypy takes to be any object."""
    return value.__abs__()


def largest(values: Sequence[Value]) -> Value:
    """The largest of the values in each variant."""
    return reduce(np.maximum, values)


def smallest(values: Sequence[Value]) -> Value:
    """The smallest of the values in each variant."""
    return reduce(np.minimum, values)


def snap(value: Value, noise: Value) -> Value:
    """Round-off becomes exactly zero, so that it cannot decide whether a rule applies."""
    return where(absolute(value) <= noise, 0.0, value)


def undefined(value: Value) -> Flags:
    """Where the value is NaN."""
    return value != value


def stack(values: Sequence[Value], axes: int) -> Value:
    """The values of like components as one array, [member, variants], unless all are the same one."""
    first = values[0]
    if all(value is first for value in values):
        return first
    if not axes:
        return np.array(values, dtype=float)
    stacked = np.stack(np.broadcast_arrays(*values))
    missing_axes = (1,) * (axes + 1 - stacked.ndim)
    return stacked.reshape(len(values), *missing_axes, *stacked.shape[1:])


def pick(value: Value, member: int, axes: int) -> Value:
    """One component's share, [variants], of a stacked value."""
    if not isinstance(value, np.ndarray) or value.ndim <= axes:
        return value
    if len(value) > 1:
        return value[member]
    return value[0]


def distinct(numbers: Index) -> list[int]:
    """Sorted. `np.unique` would do, but its first call imports for longer than a check takes."""
    return sorted(set(numbers.tolist()))


def members_where(condition: Array) -> list[int]:
    """Of a stacked condition, the members for which it holds in any variant."""
    return distinct(np.argwhere(condition)[:, 0])


def spread(value: Value, items: tuple[int, ...], axes: int) -> Array:
    """The value as an array of shape [*items, variants]."""
    array = np.asarray(value, dtype=float)
    if array.ndim == len(items) + axes and array.shape[: len(items)] == items:
        return array
    if not array.ndim:
        return np.full(items + (1,) * axes, array)
    padded = (1,) * (len(items) + axes - array.ndim) + array.shape
    return np.broadcast_to(array.reshape(padded), items + padded[len(items) :])


def column(values: Array, like: Array) -> Array:
    """A plain vector as [row, 1, ...], to multiply the rows of `like`."""
    other_axes = (1,) * (like.ndim - 1)
    return values.reshape(-1, *other_axes)


def of_variant(values: Array, variant: tuple[int, ...]) -> Array:
    """One variant's share of an array whose last axes are those of the variants."""
    sizes = values.shape[values.ndim - len(variant) :]
    chosen: list[EllipsisType | int] = [...]
    for index, size in zip(variant, sizes, strict=True):
        chosen.append(index if size > 1 else 0)
    return values[tuple(chosen)]
