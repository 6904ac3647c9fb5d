"""The solution of second order: the loads act on the deflected machine.

It is linear, for the normal forces are kept at those of first order. With the loads raised by a factor S, the
turns are q = q₀ − S G D q. Everything is divided by S again, to be held against the limits of first order.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array, column
from ..element import Element
from ..statics import Bow, Field, Statics
from .modes import Modes
from .structure import Structure


class Increments(NamedTuple):
    """What second order adds, in the solver's scale. Each is [column, row or turn, variants]."""

    forces: Array
    displacements: Array
    # On the turns, and what those give way by while the nodes are held.
    loads: Array
    slopes: Array


def loads_on_turns(structure: Structure, modes: Modes, deflection: Array, factors: Array) -> Array:
    """−S D q as [variant, turn, factor], for factors as [variant, 1, factor]. Zero past the critical load."""
    reserve = 1 - factors * modes.mu[:, :, None]
    stands = (reserve > 0).all(axis=1, keepdims=True)
    amplitudes = -factors * structure.among(modes.turns, deflection) / np.where(stands, reserve, np.inf)
    return np.asarray(-factors * stands * (structure.D @ (deflection + modes.turns @ amplitudes)))


class SecondOrder(Statics):
    """The same load case with its increments."""

    def __init__(self, first: Statics, increments: Increments, bows: dict[Element, Bow]) -> None:
        self.equations = first.equations
        self.solution = first.solution
        self.senses = first.senses
        self.jammed = first.jammed
        self.force_noise = first.force_noise
        self.moment_noise = first.moment_noise
        self.bows = bows
        added = np.where(abs(increments.forces) > first.force_noise, increments.forces, 0.0)
        self.forces = first.forces + added * column(self.equations.column_scale, added)
        self._increments = increments

    @cached_property
    def displacements(self) -> Field:
        return self._field(self.solution.displacements + self._increments.displacements)
