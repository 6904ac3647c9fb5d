"""Vectors whose three components are values. A plain 0.0 costs nothing, so planar models stay cheap."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from ...quantities.arrays import Index, Value, root, where

Vector: TypeAlias = tuple[Value, Value, Value]
Axes: TypeAlias = tuple[Vector, Vector, Vector]

ZERO: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)
GLOBAL: Axes = (X, Y, Z)

# The sine of the angle within which two directions are parallel, so that they span no plane.
_PARALLEL = 1e-9


def is_zero(value: Value) -> bool:
    """Whether it is the plain number 0.0. An array of zeros is not."""
    return isinstance(value, float) and value == 0


def vanishes(vector: Vector) -> bool:
    return all(map(is_zero, vector))


def times(a: Value, b: Value) -> Value:
    """The product. A plain 0.0 gives a plain 0.0, even with an array or with NaN."""
    if isinstance(a, float):
        if a == 0:
            return 0.0
        if a == 1:
            return b
    if isinstance(b, float):
        if b == 0:
            return 0.0
        if b == 1:
            return a
    return a * b


def plus(a: Value, b: Value) -> Value:
    if is_zero(a):
        return b
    if is_zero(b):
        return a
    return a + b


def minus(a: Value, b: Value) -> Value:
    if is_zero(b):
        return a
    return a - b


def add(a: Vector, b: Vector) -> Vector:
    return plus(a[0], b[0]), plus(a[1], b[1]), plus(a[2], b[2])


def sub(a: Vector, b: Vector) -> Vector:
    return minus(a[0], b[0]), minus(a[1], b[1]), minus(a[2], b[2])


def scale(a: Vector, factor: Value) -> Vector:
    return times(a[0], factor), times(a[1], factor), times(a[2], factor)


def dot(a: Vector, b: Vector) -> Value:
    return plus(plus(times(a[0], b[0]), times(a[1], b[1])), times(a[2], b[2]))


def cross(a: Vector, b: Vector) -> Vector:
    return (
        minus(times(a[1], b[2]), times(a[2], b[1])),
        minus(times(a[2], b[0]), times(a[0], b[2])),
        minus(times(a[0], b[1]), times(a[1], b[0])),
    )


def norm(a: Vector) -> Value:
    return root(dot(a, a))


def vector_of(values: Sequence[Value]) -> Vector:
    """The first three values, filled up with zeros."""
    x, y, z, *_ = (*values, 0.0, 0.0, 0.0)
    return x, y, z


def taken(a: Vector, index: int | tuple[int, ...] | Index) -> Vector:
    """The same items of each component. A plain number stands for all items."""
    components: list[Value] = []
    for value in a:
        if isinstance(value, float):
            components.append(value)
        else:
            components.append(value[index])
    return vector_of(components)


def unit(a: Vector, fallback: Vector, least: Value = 0.0) -> Vector:
    """The direction of `a`, and `fallback` where `a` is no longer than `least`."""
    length = norm(a)
    short = length <= least
    if not np.any(short):
        return scale(a, 1 / length)
    direction = scale(a, 1 / where(short, 1.0, length))
    components: list[Value] = []
    for if_short, if_long in zip(fallback, direction, strict=True):
        if is_zero(if_short) and is_zero(if_long):
            components.append(0.0)
        else:
            components.append(where(short, if_short, if_long))
    return vector_of(components)


def axes_along(direction: Vector, up: Vector | None = None, least: Value = 0.0) -> Axes:
    """Local x follows `direction`. Local y leans toward `up`, or else lies in the global x-y plane."""
    x = unit(direction, X, least)
    if up is None and is_zero(direction[2]):
        return x, cross(Z, x), Z
    y = unit(cross(Z, x), Y, _PARALLEL)
    if up is not None:
        across = sub(up, scale(x, dot(up, x)))
        y = unit(across, y, _PARALLEL * norm(up))
    return x, y, cross(x, y)


def to_local(a: Vector, axes: Axes) -> Vector:
    return dot(a, axes[0]), dot(a, axes[1]), dot(a, axes[2])


def to_global(a: Vector, axes: Axes) -> Vector:
    return add(add(scale(axes[0], a[0]), scale(axes[1], a[1])), scale(axes[2], a[2]))


def turned(a: Vector, axis: Vector, cosine: Value, sine: Value) -> Vector:
    """About a unit vector, by Rodrigues' formula."""
    along: Vector
    across: Vector
    if is_zero(axis[0]) and is_zero(axis[1]):
        along = (0.0, 0.0, a[2])
        across = (a[0], a[1], 0.0)
    else:
        along = scale(axis, dot(axis, a))
        across = sub(a, along)
    turned_across = add(scale(across, cosine), scale(cross(axis, a), sine))
    return add(turned_across, along)


def turned_about_z(a: Vector, angle: Value) -> Vector:
    if is_zero(angle):
        return a
    return turned(a, Z, np.cos(angle), np.sin(angle))
