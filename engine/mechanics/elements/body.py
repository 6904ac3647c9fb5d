"""Rigid bodies: no unknowns of their own, only their weight and what acts on them."""

from collections.abc import Iterator

import numpy as np

from ...model.model import Component
from ...quantities.arrays import Value, largest, pick, smallest, stack, where
from ..element import Group, Local
from ..linalg.vectors import norm, scale, vanishes
from ..numbering import Act

MOVES = ("ux", "uy", "uz", "rx", "ry", "rz")


class Bodies(Group):
    def loads(self) -> Iterator[Act]:
        gravity = self.statics.applied.gravity
        if not vanishes(gravity) and self.scope.form.has("mass"):
            slots = np.array([self.geometry.layout.slots[body.name, body.points[0]] for body in self.members])
            yield Act(slots, scale(gravity, self.scope("mass") * self.scope("count")))

    def _passed_on(self, body: Component) -> Value:
        """The least force of its loads and joints, guides aside: no more can be sure to reach the work."""
        joints = self.scope.design.model.joints
        sizes = [
            norm(each.force)
            for each in self.statics.actions_on(body.name)
            if not (each.source in joints and "guide" in joints[each.source].form.type.lineage)
        ]
        least = smallest([np.inf, *(where(each == 0, np.inf, each) for each in sizes)])
        return where(least == np.inf, 0.0, least)

    def own_result(self, name: str) -> Value:
        if name == "F_through":
            return stack([self._passed_on(body) for body in self.members], self.axes)
        sizes = [
            [
                norm(action.moment if name == "M_max" else action.force)
                for action in self.statics.actions_on(body.name)
            ]
            for body in self.members
        ]
        return stack(
            [sum(each, 0.0) / 2 if name == "F_half" else largest([0.0, *each]) for each in sizes], self.axes
        )

    def at_point(self, name: str, member: int, point: str) -> Value:
        slot = self.geometry.layout.slots[self.members[member].name, point]

        def known(key: str) -> Value:
            if key in MOVES:
                return self.statics.displacement(slot, MOVES.index(key))
            moved = self.statics.movement.at_slots(key, np.array([slot]))
            return pick(moved, 0, self.axes)

        return pick(Local(self.scope, known)(name), member, self.axes)

    def loaded(self) -> Value:
        return np.not_equal(self.result("F_max") + self.result("M_max"), 0)
