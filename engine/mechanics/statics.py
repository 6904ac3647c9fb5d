"""The fifth stage: the solution of the equations, as forces and displacements."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..quantities.arrays import NAN, Array, Index, Value, column, where
from .element import Element
from .equations import Equations
from .friction import with_losses
from .linalg.vectors import Vector, add, cross, is_zero, vector_of
from .numbering import FIRST_TURN, Geometry

# As a share of the largest shift in a free motion: what moves less takes no part in it.
LEAST_MOTION = 1e-7


class Field(NamedTuple):
    """A shift and a rotation for each node."""

    geometry: Geometry
    # [row, variants]
    values: Array
    # The size of the shifts that go with it, for telling motion from round-off.
    reach: Value

    def of(self, slots: Index) -> tuple[Vector, Vector]:
        """The shift and the rotation of each slot."""
        numbering = self.geometry.numbering
        first = numbering.node[slots] * len(numbering.directions)
        six: list[Value] = [0.0] * 6
        for offset, direction in enumerate(numbering.directions):
            six[direction] = self.values[first + offset]
        shift, rotation = vector_of(six[:FIRST_TURN]), vector_of(six[FIRST_TURN:])
        return add(shift, cross(rotation, self.geometry.arm(slots))), rotation


class Statics:
    """One load case solved. Displacements are worked out only where something asks for them."""

    def __init__(self, equations: Equations) -> None:
        self.equations = equations
        self.solution, self.forces, self.senses, self.jammed = with_losses(equations)
        # What is smaller is round-off: for forces, and for moments.
        self.force_noise = self.solution.noise
        self.moment_noise = self.solution.noise * equations.length

    def noise(self, direction: int) -> Value:
        return self.moment_noise if direction >= FIRST_TURN else self.force_noise

    def forces_of(self, element: Element) -> Array:
        """As [its column, variants]."""
        return self.forces[self.equations.columns[element]]

    def _field(self, scaled: Array) -> Field:
        values = scaled * column(self.equations.row_scale, scaled)
        return Field(self.equations.geometry, values, abs(scaled).max(axis=0, initial=0.0))

    @cached_property
    def displacements(self) -> Field:
        return self._field(self.solution.displacements)

    @cached_property
    def free_motion(self) -> Field:
        return self._field(self.solution.free_motion)

    @property
    def has_used_deformation(self) -> bool:
        """Whether the forces rest on it, or anything has asked for a displacement so far."""
        attempts = self.solution.attempts
        return "displacements" in vars(self) or bool(attempts and attempts[-1].redundancy)

    def displacement(self, slot: int, direction: int) -> Value:
        """One component of a slot's displacement. It is undefined where the slot is free to move."""
        slots = np.array([slot])
        shift, rotation = self.displacements.of(slots)
        moved = (*shift, *rotation)[direction]
        if is_zero(moved):
            return 0.0
        shift, rotation = self.free_motion.of(slots)
        free = abs((*shift, *rotation)[direction][0])
        if direction >= FIRST_TURN:
            free = free * self.equations.length
        return where(free <= LEAST_MOTION * self.free_motion.reach, moved[0], NAN)
