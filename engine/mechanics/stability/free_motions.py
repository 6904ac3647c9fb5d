"""Motions that strain nothing. The loads alone decide on them: they topple, hang, or are indifferent."""

import numpy as np

from ...quantities.arrays import Array
from ..linalg.batches import Matrices, eigen, transposed
from ..linalg.solver import Attempt, generic
from ..linalg.sparse import Sparse
from .structure import Structure, unit_mixtures

# Generic mixtures stand for the free motions, for most of them, such as a link's spin, turn nothing.
MOST_MOTIONS = 40
# As a share of a free motion's largest shift: a turn that moves less takes no part in it.
_LEAST_MOTION = 1e-7
# As a share of what all turns add or take: a smaller change of the potential is neutral equilibrium.
_LEAST_CHANGE = 1e-6


def mixtures_of(attempt: Attempt) -> Array:
    """Of its free motions, as [row, motion, variants]."""
    free_rows = np.flatnonzero(~attempt.rows)
    motions = []
    for number, row in enumerate(free_rows[:MOST_MOTIONS]):
        if len(free_rows) > MOST_MOTIONS:
            amounts = generic(len(attempt.rows) + number, attempt.forces)[number:]
        else:
            amounts = np.zeros((len(attempt.rows), *(1,) * (attempt.forces.ndim - 1)))
            amounts[row] = 1.0
        motions.append(attempt.motion(amounts))
    return np.stack(np.broadcast_arrays(*motions), axis=1)


class FreeMotions:
    """Those of a batch. `motions` is [variant, row, motion], and `couples` has all rows of equilibrium."""

    def __init__(self, structure: Structure, couples: Sparse, motions: Array, length: float) -> None:
        self.structure = structure
        turned = np.nan_to_num(Matrices(couples.transposed()) @ motions)
        takes_part = abs(turned) * length > _LEAST_MOTION * abs(motions).max(axis=1, keepdims=True)
        turned = np.where(takes_part, turned, 0.0)
        sizes = np.sqrt((turned**2 * structure.weight).sum(axis=1, keepdims=True))
        turned = turned / np.where(sizes > 0, sizes, 1.0)
        mixtures = unit_mixtures(transposed(turned) @ (structure.weight * turned))
        # As [variant]: how many differ in what they turn.
        self.count = mixtures.any(axis=1).sum(axis=1)
        turned = turned @ mixtures
        # The change of the potential in each, from −1 to 1 and rising, and their turns.
        self.change, principal = eigen(structure.among(turned, turned))
        self.turns = turned @ principal

    @property
    def falling(self) -> Array:
        """As [variant]: in how many of them the potential falls."""
        return np.asarray((self.change < -_LEAST_CHANGE).sum(axis=1))

    def settled(self, turns: Array) -> Array:
        """With as much of each free motion added as balances the loads on it. Neutral ones are held."""
        counts = abs(self.change) > _LEAST_CHANGE
        per_load = np.where(counts, 1 / np.where(counts, self.change, 1.0), 0.0)[:, :, None]
        return np.asarray(turns - self.turns @ (per_load * self.structure.among(self.turns, turns)))
