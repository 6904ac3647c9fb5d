"""How a joint slides over the stroke: its travel, its dead centres, and where its speed is steady."""

import numpy as np

from ...model.model import Component
from ...quantities.arrays import NAN, Array, Value
from .kinematics import Kinematics
from .positions import FOUND
from .stroke import Stroke


def slid(kinematics: Kinematics, joint: Component, order: int) -> Value:
    """The distance along its own x (order 0), or its velocity (1) or acceleration (2)."""
    if kinematics.stroke is None:
        return NAN
    by_angle = kinematics.stroke.slide(joint.name)[order]
    if order == 0:
        return by_angle
    return by_angle * kinematics.omega**order


def dead_centre(kinematics: Kinematics, joint: Component, sign: float) -> Value:
    """The driving angle at which it has slid furthest forward (+1) or back (−1)."""
    stroke = kinematics.stroke
    if stroke is None:
        return NAN
    distance, _, _ = stroke.slide(joint.name)
    ahead = sign * distance
    # The first of those that are as far but for round-off, for later ones lie just beside it.
    is_furthest = ahead >= ahead.max(axis=-1, keepdims=True) - FOUND * stroke.linkage.size
    return _angle_at(stroke, is_furthest.argmax(axis=-1, keepdims=True))


def steady_angle(kinematics: Kinematics, joint: Component, end: int) -> Value:
    """The driving angle at the start (0) or the end (1) of its longest run at a near-constant speed."""
    stroke = kinematics.stroke
    if stroke is None:
        return NAN
    _, rate, _ = stroke.slide(joint.name)
    tolerance = kinematics.design.components.input(joint.name, "speed_tolerance")
    steps = _steadiest(rate[..., stroke.even], tolerance, is_cycle=not stroke.motion.limits)
    return _angle_at(stroke, steps[end] + stroke.even.start)


def _angle_at(stroke: Stroke, position: Array) -> Array:
    """The driving angle at one position of each variant."""
    angles = np.broadcast_to(stroke.angle, (*position.shape[:-1], stroke.angle.shape[-1]))
    return np.take_along_axis(angles, position, axis=-1)


def _steadiest(rate: Array, tolerance: Value, *, is_cycle: bool) -> tuple[Array, Array]:
    """The first and last step of the longest run forward in which (greatest − least) / mean is allowed."""
    count = rate.shape[-1]
    # A run may go on into the next cycle, but not beyond the end of a range.
    afterwards = rate if is_cycle else rate * NAN
    longer = np.concatenate([rate, afterwards], axis=-1)
    # Of the run that starts at each step: its least and greatest rate, their sum, and its length.
    low = high = total = rate
    steps = np.zeros(np.broadcast_shapes(rate.shape, np.shape(tolerance)), dtype=np.intp)
    for length in range(1, count):
        ahead = longer[..., length : length + count]
        low = np.minimum(low, ahead)
        high = np.maximum(high, ahead)
        total = total + ahead
        is_unbroken = steps == length - 1
        is_steady = high - low <= tolerance * total / (length + 1)
        holds = is_unbroken & (low > 0) & is_steady
        if not holds.any():
            break
        steps += holds
    first = steps.argmax(axis=-1, keepdims=True)
    last = (first + steps.max(axis=-1, keepdims=True)) % count
    return first, last
