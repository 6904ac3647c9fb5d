"""Joints: an unknown for each direction that is held, between each part and the joint's hub.

An end is one part of a joint other than its hub. Most arrays have the axes [end, variants].
"""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from ...library.contracts import DIRECTIONS, HINGE
from ...model.model import hub_of
from ...model.values import FamilyValues
from ...quantities.arrays import Array, Index, Value, distinct, snap, stack
from ..element import Element, for_each, of_motion
from ..kinematics import sliding
from ..kinematics.kinematics import Kinematics
from ..linalg.sparse import summed
from ..linalg.vectors import (
    GLOBAL,
    ZERO,
    Axes,
    Vector,
    axes_along,
    cross,
    is_zero,
    norm,
    scale,
    sub,
    taken,
    to_global,
    turned_about_z,
    vector_of,
)
from ..loads import Action, AppliedLoads
from ..numbering import FIRST_TURN, Act
from ..solved import Solved
from . import joined_parts

_GROUND_SLOT = -1


class Joints(Element):
    """For each end: its `joint`, its `slot` and that of its `hub`.

    For each column: its `end` and `direction`.
    """

    def __init__(self, given: FamilyValues, kinematics: Kinematics, applied: AppliedLoads) -> None:
        super().__init__(given, kinematics, applied)
        slots = self.geometry.numbering.slots
        numbers = {name: index for index, name in enumerate(DIRECTIONS)}
        ends: list[tuple[int, int, int]] = []
        columns, self.first_end = [], []
        for member, joint in enumerate(self.members):
            hub, point = hub_of(joint), joint.points[0]
            self.first_end.append(len(ends))
            for part in joint.between:
                if part != hub:
                    columns += [(len(ends), numbers[direction]) for direction in joint.holds]
                    ends.append((member, slots[part, point], slots.get((hub, point), _GROUND_SLOT)))
        self.joint, self.slot, self.hub = np.array(ends, dtype=np.intp).T
        self.end, self.direction = np.array(columns, dtype=np.intp).reshape(-1, 2).T

    @cached_property
    def owner(self) -> Index:
        return self.joint[self.end]

    @cached_property
    def is_moment(self) -> Array:
        return self.direction >= FIRST_TURN

    def of_ends(self, value: Value) -> Value:
        """From a value by member."""
        return value if isinstance(value, float) else self.values.by_member(value)[self.joint]

    def in_direction(self, forces: Array, direction: int) -> Array:
        """From the forces by column."""
        held = self.direction == direction
        return summed(self.end[held], forces[held], len(self.joint))

    @property
    def _is_round(self) -> bool:
        """A pin is the same in every direction, and its forces read best in the global axes."""
        directed = ("angle", "k_x", "k_y", "move_x", "move_y")
        return self.family.behaves_as(HINGE) and not any(map(self.family.has_input, directed))

    @cached_property
    def end_axes(self) -> Axes:
        axes = GLOBAL
        if self.family.has_input("axis"):
            axes = axes_along(vector_of(list(map(self.of_ends, self.vector("axis")))))
        angle, stroke = self.values.input_or_zero("angle"), self.kinematics.stroke
        if stroke and not self._is_round:
            angle = angle + stack([stroke.rotation(hub_of(joint)) for joint in self.members], self.axes)
        angle = self.of_ends(angle)
        return turned_about_z(axes[0], angle), turned_about_z(axes[1], angle), turned_about_z(axes[2], angle)

    def axis_of(self, member: int, number: int) -> Vector:
        """A joint's own x, y or z."""
        return taken(self.end_axes[number], self.first_end[member])

    def acts(self) -> Iterator[tuple[Index, Act]]:
        for direction in distinct(self.direction):
            yield from self.pair(direction, self.end_axes[direction % 3], is_moment=direction >= FIRST_TURN)

    def pair(self, direction: int, along: Vector, *, is_moment: bool) -> Iterator[tuple[Index, Act]]:
        """For the columns of one direction: action on the ends, and reaction on the hubs but the ground."""
        columns = np.flatnonzero(self.direction == direction)
        for slots, sign in ((self.slot, 1.0), (self.hub, -1.0)):
            acting = columns[slots[self.end[columns]] != _GROUND_SLOT]
            ends = self.end[acting]
            vector = scale(taken(along, ends), sign)
            if is_moment:
                yield acting, Act(slots[ends], ZERO, vector)
            elif sign < 0 and self.kinematics.stroke:
                # A joint that has slid acts on its hub away from the hub's own point.
                arm = sub(self.geometry.at(self.slot[ends]), self.geometry.at(self.hub[ends]))
                yield acting, Act(slots[ends], vector, cross(arm, vector))
            else:
                yield acting, Act(slots[ends], vector)

    def _by_direction(self, prefix: str) -> Iterator[tuple[Index, Array]]:
        """The columns of each direction for which an input such as `k_x` is given, and its value in each."""
        for number, direction in enumerate(DIRECTIONS):
            if self.family.has_input(prefix + direction):
                columns = np.flatnonzero(self.direction == number)
                yield (
                    columns,
                    self.values.by_member(self.values.input(prefix + direction))[self.owner[columns]],
                )

    def flexibility(self) -> Iterator[tuple[Index, Index, Value]]:
        for columns, stiffness in self._by_direction("k_"):
            count = self.values.by_member(self.values.input("count"))[self.owner[columns]]
            yield columns, columns, 1 / (stiffness * count)

    def imposed(self) -> Iterator[tuple[Index, Value]]:
        for columns, move in self._by_direction("move_"):
            yield columns, -move

    def _askew(self, member: int) -> Value:
        return joined_parts.askew(self.kinematics, self.members[member], self.axis_of(member, 0)) * 1.0

    def _known_parts(self, member: int) -> float:
        return float(len(joined_parts.with_material(self.model, self.members[member])))

    def _bare_parts(self, member: int) -> float:
        return len(self.members[member].between) - self._known_parts(member)

    RESULTS = {
        "slid": of_motion(sliding.slid, 0),
        "v_slide": of_motion(sliding.slid, 1),
        "a_slide": of_motion(sliding.slid, 2),
        "bottom_angle": of_motion(sliding.dead_centre, 1.0),
        "top_angle": of_motion(sliding.dead_centre, -1.0),
        "steady_from": of_motion(sliding.steady_angle, 0),
        "steady_to": of_motion(sliding.steady_angle, 1),
        "rpm_joined": of_motion(Kinematics.relative_speed),
        "turns": of_motion(joined_parts.turns),
        "askew": for_each(_askew),
        "known_parts": for_each(_known_parts),
        "bare_parts": for_each(_bare_parts),
    }


def _in_global_axes(direction: int) -> Callable[["SolvedJoints"], Value]:
    return lambda solved: solved.on_first_part(solved.components[direction], direction)


def _in_own_axes(direction: int) -> Callable[["SolvedJoints"], Value]:
    return lambda solved: solved.on_first_part(solved.own_components[direction], direction)


class SolvedJoints(Solved[Joints]):
    """The force and moment on each part of each joint."""

    def friction(self) -> Value:
        """Along the joint's own x."""
        return 0.0

    def drag_per_unit(self, member: int, direction: int) -> Value:
        """The friction along its own x that a unit of force in a held direction causes."""
        return 0.0

    @cached_property
    def own_components(self) -> list[Value]:
        """The six components on each end, in the joint's axes."""
        found: list[Value] = [0.0] * 6
        for direction in distinct(self.element.direction):
            found[direction] = self.element.in_direction(self.forces, direction)
        found[0] = found[0] + self.friction()
        return found

    @cached_property
    def components(self) -> list[Value]:
        """The same in global axes."""
        own, axes = self.own_components, self.element.end_axes
        turned = [
            *to_global(vector_of(own[:FIRST_TURN]), axes),
            *to_global(vector_of(own[FIRST_TURN:]), axes),
        ]
        return [self._snapped(value, direction) for direction, value in enumerate(turned)]

    def _snapped(self, value: Value, direction: int) -> Value:
        return value if is_zero(value) else snap(value, self.statics.noise(direction))

    def _on_hubs(self, on_ends: Value, direction: int) -> Value:
        if is_zero(on_ends):
            return 0.0
        return self._snapped(0.0 - summed(self.element.joint, on_ends, len(self.members)), direction)

    def on_first_part(self, on_ends: Value, direction: int) -> Value:
        if is_zero(on_ends):
            return 0.0
        first = on_ends[self.element.first_end]
        is_hub = np.array([joint.between[0] == hub_of(joint) for joint in self.members])
        if not is_hub.any():
            return first
        return np.where(is_hub.reshape(-1, *(1,) * self.axes), self._on_hubs(on_ends, direction), first)

    def on_part(self, member: int, part: str) -> list[Value]:
        """The six global components on one of the joint's parts."""
        joint, start = self.members[member], self.element.first_end[member]
        others = [name for name in joint.between if name != hub_of(joint)]
        found: list[Value] = []
        for direction, value in enumerate(self.components):
            if is_zero(value):
                found.append(0.0)
            elif part in others:
                found.append(value[start + others.index(part)])
            else:
                found.append(self._snapped(-value[start : start + len(others)].sum(axis=0), direction))
        return found

    def actions(self, member: int, part: str) -> list[Action]:
        joint, six = self.members[member], self.on_part(member, part)
        return [
            Action(
                joint.name, part, joint.points[0], vector_of(six[:FIRST_TURN]), vector_of(six[FIRST_TURN:])
            )
        ]

    def _largest(self, first_direction: int) -> Value:
        """Of the forces or of the moments on all parts."""
        on_ends = self.own_components[first_direction : first_direction + 3]
        size = norm(vector_of(on_ends))
        if is_zero(size) or len(self.element.joint) == len(self.members):
            return size
        on_hubs = norm(vector_of([self._on_hubs(value, first_direction) for value in on_ends]))
        return np.maximum(np.maximum.reduceat(size, self.element.first_end), on_hubs)

    def _drive_torque(self, member: int) -> Value:
        return joined_parts.drive_torque(self.machine, self.model, self.members[member])

    def _weakest_strength(self, member: int) -> Value:
        return joined_parts.weakest_strength(self.machine, self.model, self.members[member])

    def _jammed(self) -> Value:
        return self.statics.jammed.get(self.element, np.False_) * 1.0

    RESULTS = {
        **dict(zip(("Fx", "Fy", "Fz", "Mx", "My", "Mz"), map(_in_global_axes, range(6)), strict=True)),
        **dict(zip(("Fu", "Fv", "Fw", "Mu", "Mv", "Mw"), map(_in_own_axes, range(6)), strict=True)),
        "F_max": lambda solved: solved._largest(0),
        "M_max": lambda solved: solved._largest(FIRST_TURN),
        "jammed": _jammed,
        "T_drive": for_each(_drive_torque),
        "Rm_joined": for_each(_weakest_strength),
    }
