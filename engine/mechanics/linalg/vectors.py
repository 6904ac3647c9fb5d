"""Vectors whose three components are values. A plain 0.0 costs nothing, so planar models stay cheap."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from ...quantities.arrays import Value, root, where

Vector: TypeAlias = tuple[Value, Value, Value]
Axes: TypeAlias = tuple[Vector, Vector, Vector]

ZERO: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)
GLOBAL: Axes = (X, Y, Z)


def is_zero(value: Value) -> bool:
    return isinstance(value, float) and value == 0


def vanishes(vector: Vector) -> bool:
    return all(map(is_zero, vector))


def times(a: Value, b: Value) -> Value:
    if isinstance(a, float) and a in (0, 1):
        return b if a else 0.0
    if isinstance(b, float) and b in (0, 1):
        return a if b else 0.0
    return a * b


def plus(a: Value, b: Value) -> Value:
    return b if is_zero(a) else a if is_zero(b) else a + b


def minus(a: Value, b: Value) -> Value:
    return a if is_zero(b) else a - b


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
    x, y, z, *_ = (*values, 0.0, 0.0, 0.0)
    return x, y, z


def taken(a: Vector, index: object) -> Vector:
    """The same items of each component."""
    return vector_of([value if isinstance(value, float) else value[index] for value in a])


def unit(a: Vector, fallback: Vector, least: Value = 0.0) -> Vector:
    length = norm(a)
    short = length <= least
    if not np.any(short):
        return scale(a, 1 / length)
    safe = scale(a, 1 / where(short, 1.0, length))
    pairs = zip(fallback, safe, strict=True)
    return vector_of(
        [0.0 if is_zero(one) and is_zero(other) else where(short, one, other) for one, other in pairs]
    )


def axes_along(direction: Vector, up: Vector | None = None, least: Value = 0.0) -> Axes:
    """Local x follows `direction`. Local y leans toward `up`, or else lies in the global x-y plane."""
    x = unit(direction, X, least)
    if up is None and is_zero(direction[2]):
        return x, cross(Z, x), Z
    y = unit(cross(Z, x), Y, 1e-9)
    if up is not None:
        y = unit(sub(up, scale(x, dot(up, x))), y, 1e-9 * norm(up))
    return x, y, cross(x, y)


def to_local(a: Vector, axes: Axes) -> Vector:
    return dot(a, axes[0]), dot(a, axes[1]), dot(a, axes[2])


def to_global(a: Vector, axes: Axes) -> Vector:
    return add(add(scale(axes[0], a[0]), scale(axes[1], a[1])), scale(axes[2], a[2]))


def turned(a: Vector, axis: Vector, cosine: Value, sine: Value) -> Vector:
    along = scale(axis, dot(axis, a))
    if is_zero(axis[0]) and is_zero(axis[1]):
        return add(add(scale((a[0], a[1], 0.0), cosine), scale(cross(axis, a), sine)), (0.0, 0.0, a[2]))
    return add(add(scale(sub(a, along), cosine), scale(cross(axis, a), sine)), along)


def turned_about_z(a: Vector, angle: Value) -> Vector:
    return a if is_zero(angle) else turned(a, Z, np.cos(angle), np.sin(angle))
