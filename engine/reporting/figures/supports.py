"""The symbol of a joint with the ground: a triangle for a pin, a block for a clamp, a gap for a roller."""

import math

from ...mechanics.elements.joint import Joints
from ...model.model import Component
from .stage import Stage
from .svg import INK, WHITE, Point, dot

_AXES = {"x": 0, "y": 1, "z": 2}
# A support stands below or above its part if it can, as it does in a textbook.
_PREFERRED = ("y", "x", "z")
# Pixels. A point as near as this gives no direction.
_SAME_PLACE = 1
# Added to a cosine before it is rounded, so that a side at right angles to the part counts as free.
_CROWDING_BIAS = 0.4
# Pixels from the joint to the ground's line, and what a roller adds.
_CLAMP_HEIGHT = 8.0
_PIN_HEIGHT = 16.0
_ROLLER_GAP = 4


def draw_support(stage: Stage, joint: Component, part: str, at: Point) -> None:
    """It stands along a direction that it holds, on the side away from its part."""
    canvas = stage.canvas
    held_shifts = [axis for axis in _PREFERRED if axis in joint.holds]
    dx, dy = _freest_side(_sides(stage, joint, held_shifts), _directions(at, stage.places_of(part)))

    def turned(out: float, across: float) -> Point:
        return at[0] + out * dx - across * dy, at[1] + out * dy + across * dx

    holds_rotation = len(held_shifts) < len(joint.holds)
    if holds_rotation:
        height = _CLAMP_HEIGHT
        corners = [turned(0, -9), turned(height, -9), turned(height, 9), turned(0, 9)]
    else:
        height = _PIN_HEIGHT
        corners = [turned(0, 0), turned(height, -9), turned(height, 9)]
    canvas.polygon(corners, WHITE, stroke=INK, fill_opacity=0.7)
    possible_shifts = 3 if stage.model.spatial else 2
    if len(held_shifts) < possible_shifts:
        height += _ROLLER_GAP
    canvas.line([turned(height, -13), turned(height, 13)], INK, 1.2)
    for hatch in range(-12, 13, 5):
        canvas.line([turned(height, hatch + 3), turned(height + 5, hatch - 2)], INK, 0.7)
    canvas.reserve([turned(4, 0), turned(height, 0)], 22)


def _sides(stage: Stage, joint: Component, held_shifts: list[str]) -> list[Point]:
    """The directions on the canvas in which the support may stand, the preferred one first."""
    solved, member = stage.traces.machine.find(joint.name)
    assert isinstance(solved.element, Joints)
    sides = []
    for axis in held_shifts or _PREFERRED[:1]:
        x, y = stage.toward(stage.traces.numbers(solved.element.axis_of(member, _AXES[axis])))
        sides += [(-x, -y), (x, y)]
    return sides


def _directions(start: Point, places: list[Point]) -> list[Point]:
    """Unit vectors from `start` to those places that lie elsewhere."""
    directions = []
    for x, y in places:
        distance = math.dist((x, y), start)
        if distance > _SAME_PLACE:
            directions.append(((x - start[0]) / distance, (y - start[1]) / distance))
    return directions


def _freest_side(sides: list[Point], toward_part: list[Point]) -> Point:
    """Of sides that are about as free, the first."""

    def crowding(side: Point) -> int:
        """−1 opposite the part, 0 clear of it, and 1 toward it."""
        cosines = [dot(side, direction) for direction in toward_part]
        return round(max(cosines, default=0) + _CROWDING_BIAS)

    return min(sides, key=crowding)
