"""Details: places on a part that have a check of their own, and carry nothing themselves."""

from functools import cached_property

import numpy as np

from ...model.model import GROUND
from ...model.values import FamilyValues
from ...quantities.arrays import Value, largest, smallest, snap, spread, stack
from ..element import Element, for_each
from ..linalg.vectors import ZERO, Z, add, dot, norm
from ..loads import Action
from ..solved import Machine, Solved, from_the_machine
from .beam.solved import AFTER, BEFORE, SolvedBeams
from .give import gives_of

HOST = "host."
# As a share of a section's area: a smaller change is no step.
_LEAST_STEP = 1e-9


class SolvedDetails(Solved[Element]):
    """Its values are taken on one side of its point. Without an `end`, on the side where each is larger."""

    def __init__(self, element: Element, machine: Machine, end: int | None = None) -> None:
        super().__init__(element, machine)
        self._end = end

    @cached_property
    def _sides(self) -> list["SolvedDetails"]:
        return [SolvedDetails(self.element, self.machine, end) for end in (AFTER, BEFORE)]

    def sides(self) -> list[FamilyValues]:
        """A cycle is followed on each side by itself: the larger side of one case need not be that of the
        next.
        """
        return [side.values for side in self._sides]

    def _host(self, member: int) -> tuple[Solved[Element], int]:
        return self.machine.find(self.members[member].between[0])

    def of_host(self, member: int, name: str) -> Value:
        host, index = self._host(member)
        return host.offer(name, index, self.members[member].points[0], self._end)

    def _actions(self, member: int) -> list[Action]:
        """Those at its point. On a joint, those on the joint's first part."""
        detail = self.members[member]
        part = detail.between[0]
        if joint := self.model.joints.get(part):
            part = next(each for each in joint.between if each != GROUND)
        return [each for each in self.machine.actions_on(part) if each.point == detail.points[0]]

    def torques(self, member: int) -> list[Value]:
        """Of each joint and load at the point, and their sum: about a spatial beam's axis, or z."""
        host, index = self._host(member)
        axis = Z
        if isinstance(host, SolvedBeams) and host.family.spatial:
            position = host.members[index].points.index(self.members[member].points[0])
            axis = host.element.segments.direction(max(position - 1, 0), index)
        torques = [dot(each.moment, axis) for each in self._actions(member)]
        torques.append(sum(torques, 0.0))
        return [snap(each, self.statics.moment_noise) for each in torques]

    def _torque_at(self, member: int) -> Value:
        return largest(list(map(abs, self.torques(member)))) / self.of_host(member, "count")

    def _force_at(self, member: int) -> Value:
        """The largest of the joints and loads at the point, and of their sum."""
        forces = [each.force for each in self._actions(member)]
        total = ZERO
        for force in forces:
            total = add(total, force)
        return largest(list(map(norm, (total, *forces)))) / self.of_host(member, "count")

    def _reverses(self, member: int) -> Value:
        """Whether any of those torques changes its direction within the duty."""
        by_case = []
        for machine in self.machine.in_cases("duty_max"):
            solved, _ = machine.find(self.members[member].name)
            assert isinstance(solved, SolvedDetails)
            by_case.append(solved.torques(member))
        found = []
        for cases in zip(*by_case, strict=True):
            high, low = spread(largest(cases), (), self.axes), spread(smallest(cases), (), self.axes)
            if self.angles is not None:
                high, low = high.max(axis=-1, keepdims=True), low.min(axis=-1, keepdims=True)
            found.append(np.sign(high * low) < 0)
        return largest(found) * 1.0

    def _steps(self, member: int) -> Value:
        after, before = (side.of_host(member, "A") for side in self._sides)
        return (abs(after - before) > _LEAST_STEP * after) * 1.0

    def _on_beam(self, member: int) -> Value:
        return float(isinstance(self._host(member)[0], SolvedBeams))

    @cached_property
    def gives(self) -> list[dict[str, Value]]:
        """For each member: how far each component lets its two points part under a pair of unit forces."""
        return [gives_of(self.statics.equations, detail) for detail in self.members]

    def _compliance(self, member: int) -> Value:
        return sum(self.gives[member].values())

    RESULTS = {
        "F_at": for_each(_force_at),
        "T_at": for_each(_torque_at),
        "reverses": for_each(_reverses),
        "steps": for_each(_steps),
        "on_beam": for_each(_on_beam),
        "compliance": for_each(_compliance),
        **from_the_machine("peak", "compared", "deviation"),
    }

    def result(self, name: str) -> Value:
        if not name.startswith(HOST):
            return super().result(name)
        members = range(len(self.members))
        return stack([self.of_host(member, name.removeprefix(HOST)) for member in members], self.axes)

    def at_point(self, name: str, member: int, point: str) -> Value:
        """`share(frame)`: the argument names a part or a joint."""
        return self.gives[member][point] / self._compliance(member)

    def is_open(self) -> Value:
        return np.isnan(self.statics.forces).any(axis=0)

    def loaded(self) -> Value:
        return np.True_
