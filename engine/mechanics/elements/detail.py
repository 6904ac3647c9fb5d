"""Details: places on a part that have a check of their own, and carry nothing themselves."""

from functools import cached_property
from typing import cast

import numpy as np

from ...formulas.tree import Call
from ...model.design import Scope
from ...model.model import GROUND, Component
from ...quantities.arrays import Value, largest, smallest, snap, spread, stack, where
from ..element import Group
from ..linalg.sparse import summed
from ..linalg.vectors import ZERO, Z, add, dot, norm, scale, sub, vanishes, vector_of
from ..loads import Action
from ..numbering import Act
from .beam.beam import Beams


class Details(Group):
    # The end of the beam's piece that its values are taken from. Without one, the larger of both sides.
    _end: int | None = None

    def sides(self) -> list[Scope]:
        return self._sides

    @cached_property
    def _sides(self) -> list[Scope]:
        """A cycle is followed on each side by itself: the larger side of one case need
        not be that of the next.
        """
        groups = [
            Details(Scope(self.scope.form, self.members, self.scope.design), self.statics) for _ in range(2)
        ]
        groups[0]._end, groups[1]._end = 0, -1
        return [each.scope for each in groups]

    def of_host(self, detail: Component, name: str) -> Value:
        group, member = self.statics.group_of(detail.between[0])
        if name in group.scope.form.local and self._end is not None and isinstance(group, Beams):
            value, found = group.beside(name, member, detail.points[0], (self._end,))
            return where(found, value, group.at_point(name, member, detail.points[0]))
        if name in group.scope.form.local:
            return group.at_point(name, member, detail.points[0])
        return self.scope.design.of(detail.between[0], name)

    def _actions(self, detail: Component) -> list[Action]:
        joint = self.scope.design.model.joints.get(detail.between[0])
        part = next(each for each in joint.between if each != GROUND) if joint else detail.between[0]
        return [each for each in self.statics.actions_on(part) if each.point == detail.points[0]]

    def torques(self, detail: Component) -> list[Value]:
        """Of each joint and load at the point, and their sum: about a spatial beam's
        axis, otherwise about z.
        """
        group, member = self.statics.group_of(detail.between[0])
        axis = Z
        if isinstance(group, Beams) and group.scope.form.spatial:
            axis = group.segments.direction(
                max(group.members[member].points.index(detail.points[0]) - 1, 0), member
            )
        torques = [dot(each.moment, axis) for each in self._actions(detail)]
        return [snap(each, self.statics.noise[1]) for each in (*torques, sum(torques, 0.0))]

    def _torque_at(self, detail: Component) -> Value:
        return largest([abs(each) for each in self.torques(detail)]) / self.of_host(detail, "count")

    def _reverses(self, detail: Component) -> Value:
        """Whether any of those torques changes its direction within the duty."""
        design, found = self.scope.design, []
        groups = [each.places[detail.name][0].results for each in design.others(Call("duty_max", ()))]
        for cases in zip(*(cast(Details, group).torques(detail) for group in groups), strict=True):
            high, low = (spread(pick(cases), (), self.axes) for pick in (largest, smallest))
            if design.angles is not None:
                high, low = high.max(axis=-1, keepdims=True), low.min(axis=-1, keepdims=True)
            found.append(np.sign(high * low) < 0)
        return largest(found) * 1.0

    def _steps(self, detail: Component) -> Value:
        first, second = (cast(Details, side.results).of_host(detail, "A") for side in self._sides)
        return (abs(first - second) > 1e-9 * first) * 1.0

    def _on_beam(self, detail: Component) -> Value:
        return float(isinstance(self.statics.group_of(detail.between[0])[0], Beams))

    def _force_at(self, detail: Component) -> Value:
        """The largest of the joints and loads at the point, and of their sum."""
        forces = [each.force for each in self._actions(detail)]
        total = ZERO
        for force in forces:
            total = add(total, force)
        return largest([norm(force) for force in (total, *forces)]) / self.of_host(detail, "count")

    @cached_property
    def gives(self) -> list[dict[str, Value]]:
        """For each member: how far each component lets its two points part under a pair of unit forces."""
        return [self._give(member) for member in range(len(self.members))]

    def _give(self, member: int) -> dict[str, Value]:
        detail, statics, design = self.members[member], self.statics, self.scope.design
        slots = [
            self.geometry.layout.slots[end]
            for end in zip(detail.between, detail.points, strict=True)
            if end[0] != GROUND
        ]
        line = vector_of(
            [
                design.of(detail.name, f"direction_{k + 1}")
                for k in range(detail.form.lengths.get("direction", 0))
            ]
        )
        if vanishes(line) and len(slots) == 2:
            line = sub(self.geometry.at(slots[0]), self.geometry.at(slots[1]))
        pull = scale(line, np.divide(1.0, norm(line)))
        forces = statics.solve(
            [Act(np.array([s]), scale(pull, sign)) for s, sign in zip(slots, (1.0, -1.0), strict=False)],
            imposed=False,
        ).forces
        flexibility = statics.elasticity[0]
        soft = flexibility.diagonal() != 0
        work = np.where(soft, forces * flexibility.times(np.where(soft, forces, 0.0)), 0.0)
        found: dict[str, Value] = {}
        for group in statics.groups.values():
            shares = summed(group.owner, work[group.first_column :][: len(group.owner)], len(group.members))
            found |= {str(each.name): share for each, share in zip(group.members, shares, strict=True)}
        return found

    def own_result(self, name: str) -> Value:
        if name in ("peak", "compared", "deviation"):
            return stack([self.scope.design.outside(name, detail) for detail in self.members], self.axes)
        if name == "compliance":
            return stack([sum(give.values()) for give in self.gives], self.axes)
        own = {
            "F_at": self._force_at,
            "T_at": self._torque_at,
            "reverses": self._reverses,
            "steps": self._steps,
            "on_beam": self._on_beam,
        }
        if name in own:
            return stack([own[name](detail) for detail in self.members], self.axes)
        return stack([self.of_host(detail, name.removeprefix("host.")) for detail in self.members], self.axes)

    def at_point(self, name: str, member: int, point: str) -> Value:
        """`share(frame)`: the argument names a part or a joint."""
        return self.gives[member][point] / sum(self.gives[member].values())

    def is_open(self) -> Value:
        return np.isnan(self.statics.forces).any(axis=0)

    def loaded(self) -> Value:
        return np.True_
