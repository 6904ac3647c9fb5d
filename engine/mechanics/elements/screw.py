"""Power screws: a rotor pushes one part away from another. The unknown is the thrust."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...model.bounds import Fault
from ...quantities.arrays import Array, Value
from ..element import always_zero, for_each
from ..linalg.vectors import Vector, X, scale, turned_about_z, unit
from .housings import bore_share
from .ratio import Ratios, Share, SolvedRatios

# The place in `between` of the part that holds the nut.
_HOLDER = 2


class Screws(Ratios):
    """Its parts are the rotor, the one that is pushed, and the one that holds the nut."""

    @cached_property
    def is_moment(self) -> Array:
        return np.zeros(len(self.members), dtype=bool)

    def axis(self, member: int) -> Vector:
        return turned_about_z(unit(self.vector_of(member, "axis"), X), self.of(member, "angle"))

    def cost(self, member: int, sense: Value | None) -> Value:
        """The rotor's torque for a unit of thrust, in mm. `arm` includes the friction."""
        if sense is None:
            return self.of(member, "lead") / (2 * np.pi)
        return self.of(member, "arm")

    def shares(self, member: int, sense: Value | None) -> list[Share]:
        axis = self.axis(member)
        return [Share(-self.cost(member, sense)), Share(0.0, axis), Share(0.0, scale(axis, -1.0))]

    def misplaced(self, member: int) -> Iterator[Fault]:
        """It pushes along its own axis, however its parts run."""
        return iter(())


class SolvedScrews(SolvedRatios):
    """Its output is a force."""

    def _nut_share(self, member: int) -> Value:
        screw = self.members[member]
        holder = self.model.parts.get(screw.between[_HOLDER])
        if holder is None or holder.primitive != "beam":
            return 0.0
        d = self.element.of(member, "d_nut")
        return bore_share(self.machine, holder, screw.points[_HOLDER], self.element.axis(member), d)

    RESULTS = SolvedRatios.RESULTS | {
        "nut_share": for_each(_nut_share),
        "F_out": for_each(SolvedRatios.output_size),
        "T_out": always_zero,
    }
