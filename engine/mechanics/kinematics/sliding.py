"""How a joint slides over the stroke: its travel, its dead centres, and where its speed is steady."""

import math

import numpy as np

from ...model.model import Component
from ...quantities.arrays import NAN, Array, Value
from .kinematics import Kinematics
from .stroke import Stroke


def slid(kinematics: Kinematics, joint: Component, order: int) -> Value:
    """The distance along its own x (order 0), or its velocity (1) or acceleration (2)."""
    if kinematics.stroke is None:
        return NAN
    by_angle = kinematics.stroke.slide(joint.name)[order]
    return by_angle * kinematics.omega**order if order else by_angle


def dead_centre(kinematics: Kinematics, joint: Component, sign: float) -> Value:
    """The driving angle at which it has slid furthest forward (+1) or back (−1)."""
    stroke = kinematics.stroke
    if stroke is None:
        return NAN
    distance = sign * stroke.slide(joint.name)[0]
    return _angle_at(stroke, distance.argmax(axis=-1, keepdims=True))


def steady_angle(kinematics: Kinematics, joint: Component, end: int) -> Value:
    """The driving angle at the start (0) or the end (1) of its longest run at a near-constant speed."""
    stroke = kinematics.stroke
    if stroke is None:
        return NAN
    rate = stroke.slide(joint.name)[1][..., stroke.even]
    tolerance = kinematics.design.components.input(joint.name, "speed_tolerance")
    steps = _steadiest(rate, tolerance, is_cycle=not stroke.motion.limits)
    return _angle_at(stroke, steps[end] + stroke.even.start)


def _angle_at(stroke: Stroke, position: Array) -> Array:
    angles = np.broadcast_to(stroke.angle, (*position.shape[:-1], stroke.angle.shape[-1]))
    return np.take_along_axis(angles, position, axis=-1)


def _steadiest(rate: Array, tolerance: Value, *, is_cycle: bool) -> tuple[Array, Array]:
    """The first and last step of the longest run forward in which (greatest − least) / mean is allowed."""
    count = rate.shape[-1]
    longer = np.concatenate([rate, rate if is_cycle else rate * math.nan], axis=-1)
    low = high = total = rate
    steps = np.zeros(np.broadcast_shapes(rate.shape, np.shape(tolerance)), dtype=np.intp)
    for length in range(1, count):
        ahead = longer[..., length : length + count]
        low, high, total = np.minimum(low, ahead), np.maximum(high, ahead), total + ahead
        holds = (steps == length - 1) & (low > 0) & (high - low <= tolerance * total / (length + 1))
        if not holds.any():
            break
        steps += holds
    first = steps.argmax(axis=-1, keepdims=True)
    return first, (first + steps.max(axis=-1, keepdims=True)) % count
