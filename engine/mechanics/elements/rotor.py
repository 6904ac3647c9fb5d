"""Rotors: the parts of a drive train that have a speed and a torque, but no place."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...model.design import Scope
from ...quantities.arrays import Index, Value, largest, stack
from ..element import Group
from ..linalg.vectors import GLOBAL, ZERO
from ..numbering import Act

if TYPE_CHECKING:
    from ..statics import Statics


class Rotors(Group):
    """A rotor turns about z in bearings that nobody asks about. A source also holds that turn."""

    def __init__(self, scope: Scope, statics: "Statics") -> None:
        super().__init__(scope, statics)
        self.held = [k for k in self.geometry.layout.directions if k != 5 or self.members[0].is_source]
        self.is_moment = np.repeat(np.array(self.held) > 2, len(self.members))
        self.owner = np.tile(np.arange(len(self.members)), len(self.held))

    def acts(self) -> Iterator[tuple[Index, Act]]:
        slots = np.array([self.geometry.layout.slots[rotor.name, ""] for rotor in self.members])
        for number, k in enumerate(self.held):
            act = Act(slots, ZERO, GLOBAL[k - 3]) if k > 2 else Act(slots, GLOBAL[k])
            yield number * len(slots) + np.arange(len(slots)), act

    def _torque(self, name: str) -> Value:
        """All that enters on one side leaves on the other."""
        torques = [action.moment[2] for action in self.statics.actions_on(name)]
        return largest([sum((np.maximum(sign * torque, 0.0) for torque in torques), 0.0) for sign in (1, -1)])

    def own_result(self, name: str) -> Value:
        return stack([self._torque(rotor.name) for rotor in self.members], self.axes)

    def loaded(self) -> Value:
        return np.not_equal(self.result("T"), 0)
