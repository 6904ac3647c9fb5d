"""How a strut is held, which decides its default buckling length and whether that length is sure."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, ClassVar

from ...library.contracts import DIRECTIONS
from ...model.model import GROUND, Component
from ...quantities.arrays import Value, stack, where
from ..element import Element
from ..elements.beam.beam import Beams
from ..elements.joint import Joints
from ..linalg.vectors import dot
from ..solved import Machine, Solved
from .splices import Splices

# The cosine of the largest angle to a strut at which a joint that slides still holds it sideways.
_ALONG_THE_STRUT = 0.9


def _is_on_firm_ground(joint: Component) -> bool:
    if GROUND not in joint.between:
        return False
    return joint.primitive != "joint" or not any(joint.family.states(f"k_{way}") for way in DIRECTIONS)


class Struts:
    """Of all parts of one machine."""

    def __init__(self, machine: Machine) -> None:
        self.machine, self.model = machine, machine.statics.equations.design.model
        self._shifts = DIRECTIONS[: 2 + self.model.spatial]
        self._found: dict[Element, tuple[Value, Value]] = {}

    @cached_property
    def _splices(self) -> Splices:
        return Splices(self.model, self.machine.statics.equations.geometry)

    def cannot_sway(self, element: Element, member: int) -> Value:
        """Whether the ground itself keeps a part from turning, or the model states its buckling length."""
        turns = {"rx", "ry", "rz"} if self.model.spatial else {"rz"}
        firm = list(filter(_is_on_firm_ground, self.model.joints_of[element.members[member].name]))
        if any(turns <= set(joint.holds) for joint in firm):
            return True
        if not isinstance(element, Beams):
            return False
        if element.family.states("buckling_length"):
            return True
        return len(firm) > 1 and self._is_held_at_both_ends(element, member, firm)

    def _of_family(self, beams: Beams) -> tuple[Value, Value]:
        if beams not in self._found:
            added, held = zip(
                *(self._strut(beams, member) for member in range(len(beams.members))), strict=True
            )
            self._found[beams] = stack(added, beams.axes), stack(held, beams.axes)
        return self._found[beams]

    def _strut(self, beams: Beams, member: int) -> tuple[Value, Value]:
        """The length that other parts add to a strut, and 1 if the whole is held at both ends, else 0."""
        name = beams.members[member].name
        held = self._is_held_at_both_ends(beams, member, self.model.joints_of[name])
        if not self._splices.is_spliced(name):
            return 0.0, held
        first, last = self._splices.beyond((name, 0)), self._splices.beyond((name, -1))
        added = (first.length + last.length) * (1 - held)
        return added, where(added > 0, (first.pinned & last.pinned) * 1.0, held)

    def _is_held_at_both_ends(self, beams: Beams, member: int, joints: list[Component]) -> Value:
        """1 for a pin-ended link and for a beam that the ground holds sideways at both ends, else 0."""
        points = beams.members[member].points
        ends, shifts = (points[0], points[-1]), set(self._shifts)
        is_link = all(joint.points[0] in ends and set() < set(joint.holds) <= shifts for joint in joints)
        holding = joints if is_link else [joint for joint in joints if GROUND in joint.between]
        both: Value = 1.0
        for point, segment in zip(ends, (0, -1), strict=True):
            here = [joint for joint in holding if joint.points[0] == point]
            if not any(shifts <= set(joint.holds) for joint in here):
                both = both * self._slides_along(beams, member, segment, here)
        return both

    def _slides_along(self, beams: Beams, member: int, segment: int, joints: list[Component]) -> Value:
        """Whether one of the joints lets the end move along the strut alone."""
        found: Value = False
        for joint in joints:
            free = [axis for axis, direction in enumerate(self._shifts) if direction not in joint.holds]
            solved, index = self.machine.find(joint.name)
            if len(free) == 1 and isinstance(solved.element, Joints):
                cosine = dot(
                    solved.element.axis_of(index, free[0]), beams.segments.direction(segment, member)
                )
                found = found | (abs(cosine) > _ALONG_THE_STRUT)
        return found

    def _strut_length(self, solved: Solved[Beams]) -> Value:
        return solved.element.segments.length + self._of_family(solved.element)[0]

    def _held_ends(self, solved: Solved[Beams]) -> Value:
        return self._of_family(solved.element)[1]

    RESULTS: ClassVar[dict[str, Callable[["Struts", Any], Value]]] = {
        "strut_length": _strut_length,
        "held_ends": _held_ends,
    }
