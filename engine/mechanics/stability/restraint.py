"""How the ends of a strut are held. That gives a buckling length where no analysis does."""

from functools import cached_property
from typing import NamedTuple

from ...library.contracts import DIRECTIONS
from ...model.model import GROUND, Component
from ...quantities.arrays import Flags, Value, stack, where
from ..element import Element
from ..elements.beam.beam import Beams
from ..elements.joint import Joints
from ..linalg.vectors import dot
from ..solved import Machine, Solved
from .splices import FIRST, LAST, End, Splices

ROTATIONS = {"rx", "ry", "rz"}
# The cosine of the largest angle to a strut at which a joint that slides still holds it sideways.
ALONG_THE_STRUT = 0.9


class _Restraint(NamedTuple):
    """Of one strut, or stacked for a family."""

    # In mm: what the parts that it is spliced to add to its length.
    added_length: Value
    # 1 if the whole is held at both ends, else 0.
    held: Value


def is_firm(joint: Component, directions: set[str]) -> bool:
    """Whether it holds these directions, and none of them through a spring."""
    if not directions.issubset(joint.holds):
        return False
    return not any(joint.family.states(f"k_{direction}") for direction in directions)


def holds_across(joint: Component) -> bool:
    """Whether it holds any direction other than through a spring, and so is taken to across a plane too."""
    return joint.primitive == "joint" and any(is_firm(joint, {direction}) for direction in joint.holds)


def keeps_from_turning(joint: Component, spatial: bool) -> bool:
    return joint.primitive == "joint" and is_firm(joint, ROTATIONS if spatial else {"rz"})


def _is_on_firm_ground(joint: Component) -> bool:
    """Whether it joins a part to the ground, and not through a spring."""
    if GROUND not in joint.between:
        return False
    if joint.primitive != "joint":
        return True
    return not any(joint.family.states(f"k_{direction}") for direction in DIRECTIONS)


class Struts:
    """How each part of one machine is held against buckling and sway."""

    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.model = machine.statics.equations.design.model
        self._shifts: tuple[str, ...] = ("x", "y")
        if self.model.spatial:
            self._shifts = ("x", "y", "z")
        self._found: dict[Element, _Restraint] = {}

    @cached_property
    def _splices(self) -> Splices:
        return Splices(self.model, self.machine.statics.equations.geometry)

    def cannot_sway(self, element: Element, member: int) -> Value:
        """Whether the ground itself keeps a part from turning."""
        joints = self.model.joints_of[element.members[member].name]
        firm = [joint for joint in joints if _is_on_firm_ground(joint)]
        if any(keeps_from_turning(joint, self.model.spatial) for joint in firm):
            return True
        if not isinstance(element, Beams) or len(firm) < 2:
            return False
        return self._is_held_at_both_ends(element, member, firm)

    def _of_family(self, beams: Beams) -> _Restraint:
        if beams not in self._found:
            added_lengths, held = [], []
            for member in range(len(beams.members)):
                restraint = self._of_strut(beams, member)
                added_lengths.append(restraint.added_length)
                held.append(restraint.held)
            self._found[beams] = _Restraint(stack(added_lengths, beams.axes), stack(held, beams.axes))
        return self._found[beams]

    def _of_strut(self, beams: Beams, member: int) -> _Restraint:
        name = beams.members[member].name
        if self._hangs_on_pins(beams.members[member]):
            return _Restraint(0.0, 1.0)
        held = self._is_held_at_both_ends(beams, member, self.model.joints_of[name])
        if not self._splices.is_spliced(name):
            return _Restraint(0.0, held)
        before = self._splices.beyond(End(name, FIRST))
        after = self._splices.beyond(End(name, LAST))
        added_length = (before.length + after.length) * (1 - held)
        return _Restraint(added_length, where(added_length > 0, before.pinned * after.pinned, held))

    @cached_property
    def _pins(self) -> dict[str, str]:
        """The point of each joint that holds all shifts and nothing else."""
        shifts = set(self._shifts)
        return {
            name: joint.points[0] for name, joint in self.model.joints.items() if set(joint.holds) == shifts
        }

    def _hangs_on_pins(self, beam: Component) -> bool:
        """Whether it has a pin at each end and no other joint, as most members of a large truss have."""
        pinned = {self._pins.get(joint.name) for joint in self.model.joints_of[beam.name]}
        return pinned == {beam.points[FIRST], beam.points[LAST]}

    def _is_link(self, points: tuple[str, ...], joints: list[Component]) -> bool:
        """Whether all joints lie at the ends of a path, and hold shifts and nothing else."""
        for joint in joints:
            is_at_an_end = joint.points[0] in (points[FIRST], points[LAST])
            if not (is_at_an_end and joint.holds and set(joint.holds).issubset(self._shifts)):
                return False
        return True

    def _is_held_at_both_ends(self, beams: Beams, member: int, joints: list[Component]) -> Value:
        """1 for a pin-ended link and for a beam that the ground holds sideways at both ends, else 0."""
        points = beams.members[member].points
        if not self._is_link(points, joints):
            joints = [joint for joint in joints if GROUND in joint.between]
        shifts = set(self._shifts)
        held: Value = 1.0
        for side in (FIRST, LAST):
            here = [joint for joint in joints if joint.points[0] == points[side]]
            is_pinned = any(shifts.issubset(joint.holds) for joint in here)
            if not is_pinned:
                held = held * self._slides_along(beams, member, side, here)
        return held

    def _slides_along(self, beams: Beams, member: int, segment: int, joints: list[Component]) -> Flags:
        """Whether one of the joints lets the end move along the strut alone."""
        found: Flags = False
        for joint in joints:
            free_axes = [axis for axis, direction in enumerate(self._shifts) if direction not in joint.holds]
            solved, joint_member = self.machine.find(joint.name)
            if len(free_axes) == 1 and isinstance(solved.element, Joints):
                sliding = solved.element.axis_of(joint_member, free_axes[0])
                cosine = dot(sliding, beams.segments.direction(segment, member))
                found = found | (cosine > ALONG_THE_STRUT) | (cosine < -ALONG_THE_STRUT)
        return found

    def strut_length(self, solved: Solved[Beams]) -> Value:
        return solved.element.segments.length + self._of_family(solved.element).added_length

    def held_ends(self, solved: Solved[Beams]) -> Value:
        return self._of_family(solved.element).held

    def length_by_ends(self, solved: Solved[Beams]) -> Value:
        """In mm: the strut's length where both its ends are held, and otherwise twice that."""
        return (2 - self.held_ends(solved)) * self.strut_length(solved)
