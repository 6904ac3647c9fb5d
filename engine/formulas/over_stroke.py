"""`stroke_max`, `stroke_min` and `stroke_mean`: a value over all positions, or those between two angles."""

import numpy as np

from ..quantities.arrays import NAN, Value
from .evaluate import Lookup, evaluate
from .tree import Call


def over_stroke(call: Call, lookup: Lookup, angles: Value | None) -> Value:
    """`angles` has the positions on its last axis. A machine without motion has one position."""
    value, *limits = (evaluate(term, lookup) for term in call.terms)
    if angles is None:
        return NAN if limits else value
    if limits:
        angles = np.mod(angles - limits[0] + 1e-9, 2 * np.pi)
    value, angles = np.broadcast_arrays(value, angles)
    span = limits[1] - limits[0] if limits else np.inf
    inside = angles <= np.where(span < 0, span + 2 * np.pi, span) + 2e-9
    if call.function != "stroke_mean":
        sign = 1 if call.function == "stroke_max" else -1
        extreme = np.where(inside, sign * value, -np.inf).max(axis=-1, keepdims=True)
        return np.where(np.isinf(extreme), NAN, sign * extreme)
    order = np.argsort(angles, axis=-1)
    value, angles, inside = (
        np.take_along_axis(np.broadcast_to(a, inside.shape), order, -1) for a in (value, angles, inside)
    )
    width = np.diff(angles, axis=-1) * inside[..., 1:]
    area = np.where(width > 0, width * (value[..., 1:] + value[..., :-1]) / 2, 0.0)
    return area.sum(axis=-1, keepdims=True) / width.sum(axis=-1, keepdims=True)
