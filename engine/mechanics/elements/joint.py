"""Joints: an unknown for each direction that is held, between each part and the joint's hub."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...library.library import DIRECTIONS
from ...model.design import Scope
from ...model.model import hub_of
from ...quantities.arrays import Array, Index, Value, distinct, snap, spread, stack
from ..element import Group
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
from ..numbering import Act
from .joined_parts import askew, of_joined

if TYPE_CHECKING:
    from ..statics import Statics


class Joints(Group):
    def __init__(self, scope: Scope, statics: "Statics") -> None:
        super().__init__(scope, statics)
        slots = self.geometry.layout.slots
        ends: list[tuple[int, int, int]] = []
        columns, self.first_end = [], []
        numbers = {name: index for index, name in enumerate(DIRECTIONS)}
        for member, joint in enumerate(self.members):
            hub, point = hub_of(joint), joint.points[0]
            self.first_end.append(len(ends))
            for part in joint.between:
                if part != hub:
                    columns += [(len(ends), numbers[direction]) for direction in joint.holds]
                    ends.append((member, slots[part, point], slots.get((hub, point), -1)))
        # An end is one part of a joint other than its hub.
        self.joint, self.slot, self.hub = np.array(ends, dtype=np.intp).T
        self.end, self.direction = np.array(columns, dtype=np.intp).reshape(-1, 2).T
        self.is_moment, self.owner = self.direction > 2, self.joint[self.end]

    def of_ends(self, value: Value) -> Value:
        return (
            value if isinstance(value, float) else spread(value, (len(self.members),), self.axes)[self.joint]
        )

    @property
    def _is_round(self) -> bool:
        """A pin is the same in every direction, and its forces read best in the global axes."""
        form = self.scope.form
        return "hinge" in form.type.lineage and not any(
            form.has(key) for key in ("angle", "k_x", "k_y", "move_x", "move_y")
        )

    @cached_property
    def end_axes(self) -> Axes:
        axes = GLOBAL
        if self.scope.form.has("axis"):
            axes = axes_along(vector_of([self.of_ends(self.optional(f"axis_{k}")) for k in (1, 2, 3)]))
        angle, stroke = self.optional("angle"), self.statics.movement.stroke
        if stroke and not self._is_round:
            angle = angle + stack([stroke.rotation(hub_of(joint)) for joint in self.members], self.axes)
        angle = self.of_ends(angle)
        return turned_about_z(axes[0], angle), turned_about_z(axes[1], angle), turned_about_z(axes[2], angle)

    def axis_of(self, member: int, number: int) -> Vector:
        return taken(self.end_axes[number], self.first_end[member])

    def acts(self) -> Iterator[tuple[Index, Act]]:
        for direction in distinct(self.direction):
            columns = np.flatnonzero(self.direction == direction)
            yield from self.pair(columns, self.end_axes[direction % 3], direction > 2)

    def pair(self, columns: Index, along: Vector, is_moment: bool) -> Iterator[tuple[Index, Act]]:
        """Action on the ends, and reaction on the hubs that are not the ground."""
        for slots, sign in ((self.slot, 1.0), (self.hub, -1.0)):
            acting = columns[slots[self.end[columns]] >= 0]
            ends = self.end[acting]
            vector = scale(taken(along, ends), sign)
            couple = self._slid_couple(ends, vector) if sign < 0 else ZERO
            yield acting, Act(slots[ends], ZERO, vector) if is_moment else Act(slots[ends], vector, couple)

    def _slid_couple(self, ends: Index, force: Vector) -> Vector:
        """A joint that has slid acts on its hub away from the hub's own point."""
        if not self.statics.movement.stroke:
            return ZERO
        return cross(sub(self.geometry.at(self.slot[ends]), self.geometry.at(self.hub[ends])), force)

    def along_x(self, held: Value) -> Value:
        return held

    def _by_direction(self, prefix: str) -> Iterator[tuple[Index, Value]]:
        for number, direction in enumerate(DIRECTIONS):
            if self.scope.form.has(prefix + direction):
                columns = np.flatnonzero(self.direction == number)
                values = spread(self.scope(prefix + direction), (len(self.members),), self.axes)
                yield columns, values[self.owner[columns]]

    def flexibility(self) -> Iterator[tuple[Index, Index, Value]]:
        for columns, stiffness in self._by_direction("k_"):
            count = spread(self.scope("count"), (len(self.members),), self.axes)[self.owner[columns]]
            yield columns, columns, 1 / (stiffness * count)

    def imposed(self) -> Iterator[tuple[Index, Value]]:
        return ((columns, -move) for columns, move in self._by_direction("move_"))

    @cached_property
    def own_components(self) -> list[Value]:
        """The six components on each end, in the joint's axes."""
        held = [self.direction == direction for direction in range(6)]
        own = [summed(self.end[on], self.solved[on], len(self.joint)) if on.any() else 0.0 for on in held]
        return [self.along_x(own[0]), *own[1:]]

    @cached_property
    def components(self) -> list[Value]:
        """The same in global axes."""
        own, noise = self.own_components, self.statics.noise
        turned = [
            *to_global(vector_of(own[:3]), self.end_axes),
            *to_global(vector_of(own[3:]), self.end_axes),
        ]
        return [value if is_zero(value) else snap(value, noise[k > 2]) for k, value in enumerate(turned)]

    def on_hubs(self, on_ends: Value, is_moment: bool) -> Value:
        if is_zero(on_ends):
            return 0.0
        return snap(0.0 - summed(self.joint, on_ends, len(self.members)), self.statics.noise[is_moment])

    def _on_first(self, on_ends: Value, is_moment: bool) -> Value:
        if is_zero(on_ends):
            return 0.0
        is_hub = np.array([joint.between[0] == hub_of(joint) for joint in self.members])
        first = on_ends[self.first_end]
        if not is_hub.any():
            return first
        return np.where(is_hub.reshape(-1, *(1,) * self.axes), self.on_hubs(on_ends, is_moment), first)

    def on_part(self, member: int, part: str) -> list[Value]:
        """The six global components on one of the joint's parts."""
        joint = self.members[member]
        others = [name for name in joint.between if name != hub_of(joint)]
        start = self.first_end[member]
        if part in others:
            return [
                value if is_zero(value) else value[start + others.index(part)] for value in self.components
            ]
        totals = [
            value if is_zero(value) else -value[start : start + len(others)].sum(axis=0)
            for value in self.components
        ]
        return [snap(total, self.statics.noise[k > 2]) for k, total in enumerate(totals)]

    def _largest(self, is_moment: bool) -> Value:
        on_ends = self.own_components[3 * is_moment :][:3]
        size = norm(vector_of(on_ends))
        if is_zero(size) or len(self.joint) == len(self.members):
            return size
        on_hubs = norm(vector_of([self.on_hubs(value, is_moment) for value in on_ends]))
        return np.maximum(np.maximum.reduceat(size, self.first_end), on_hubs)

    def own_result(self, name: str) -> Value:
        if len(name) == 2 and name[1] in "xyzuvw":
            values = self.components if name[1] in "xyz" else self.own_components
            return self._on_first(values["xyzuvw".index(name[1]) % 3 + 3 * (name[0] == "M")], name[0] == "M")
        if name == "jammed":
            return 0.0
        if name in ("F_max", "M_max"):
            return self._largest(name == "M_max")
        if name == "askew":
            found = [
                askew(self.statics, joint, self.axis_of(k, 0)) * 1.0 for k, joint in enumerate(self.members)
            ]
            return stack(found, self.axes)
        return stack([of_joined(self.statics, joint, name) for joint in self.members], self.axes)

    def loaded(self) -> Value:
        carrying: Array = summed(self.owner, (self.solved != 0) * 1.0, len(self.members)) > 0
        return carrying
