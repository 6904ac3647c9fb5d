"""`stroke_max`, `stroke_min` and `stroke_mean`: a value over all positions, or those between two angles."""

import numpy as np

from ..quantities.arrays import NAN, Array, Value
from .evaluate import Lookup, evaluate
from .tree import Call

_TURN = 2 * np.pi
# In rad. A position that lies on a limit, but for round-off, counts as inside.
_ANGLE_SLACK = 1e-9


def over_stroke(call: Call, lookup: Lookup, angles: Value | None) -> Value:
    """The value over the stroke, [..., 1].

    `angles` is in rad, [..., position]. A machine without motion has None, and its value stays as it is.
    """
    value, *limits = [evaluate(term, lookup) for term in call.terms]
    if angles is None:
        if limits:
            return NAN
        return value
    span: Value = np.inf
    if limits:
        start, end = limits
        angles = np.mod(angles - start + _ANGLE_SLACK, _TURN)
        span = end - start
    values, angles = np.broadcast_arrays(value, angles)
    forward_span = np.where(span < 0, span + _TURN, span)
    inside = angles <= forward_span + 2 * _ANGLE_SLACK
    if call.function == "stroke_mean":
        return _mean(values, angles, inside)
    sign = 1 if call.function == "stroke_max" else -1
    extreme = np.where(inside, sign * values, -np.inf).max(axis=-1, keepdims=True)
    return np.where(np.isinf(extreme), NAN, sign * extreme)


def _mean(values: Array, angles: Array, inside: Array) -> Array:
    """The mean over the angle by the trapezoidal rule, [..., 1]. All arguments are [..., position]."""
    order = np.argsort(angles, axis=-1)
    shape = inside.shape

    def by_angle(array: Array) -> Array:
        return np.take_along_axis(np.broadcast_to(array, shape), order, -1)

    values = by_angle(values)
    width = np.diff(by_angle(angles), axis=-1) * by_angle(inside)[..., 1:]
    area = np.where(width > 0, width * (values[..., 1:] + values[..., :-1]) / 2, 0.0)
    return area.sum(axis=-1, keepdims=True) / width.sum(axis=-1, keepdims=True)
