"""Puts what is found for a whole machine down to its parts. Arrays are [variant, part]."""

import numpy as np

from ...quantities.arrays import Array
from ..linalg.batches import Matrices
from ..linalg.sparse import Sparse
from .modes import Modes
from .structure import Structure

# Shares that are relatively this close are equal, so that round-off does not choose whom to blame.
_TIE = 1e-6
# A part buckles in a mode if it does this much of what the foremost part does. With less, in proportion.
_TAKES_PART = 0.1


class Shares:
    """Of the parts of one batch."""

    def __init__(self, structure: Structure, part_count: int) -> None:
        self.structure = structure
        turns = np.arange(structure.size)
        ones = np.ones((structure.size, 1))
        self._by_part = Matrices(Sparse(structure.turns.part, turns, ones, (part_count, structure.size)))

    def of(self, turns: Array) -> Array:
        """How far each part lowers the potential in each set of turns, as [variant, part, set]."""
        return self._by_part @ (-turns * (self.structure.D @ turns))

    def blamed(self, shares: Array, finding: Array) -> Array:
        """The finding, which is [variant], for the part with the largest share, and 0 for all others."""
        largest = shares.max(axis=1, keepdims=True)
        culprit = (shares >= largest - _TIE * abs(largest)).argmax(axis=1)
        return np.where(np.arange(shares.shape[1]) == culprit[:, None], finding[:, None], 0.0)

    def most_pressed(self) -> Array:
        """Shares for where no mode is known."""
        potential = self.structure.batch.matrix(self.structure.turns.potential)
        pressed = np.nan_to_num(np.maximum(-potential.diagonal(), 0.0)).T[:, :, None]
        pressed = np.broadcast_to(pressed, (self.structure.batch.count, *pressed.shape[1:]))
        return (self._by_part @ pressed)[:, :, 0]

    def critical(self, modes: Modes) -> Array:
        """For each part, the highest μ among the modes that it buckles in."""
        count = max(int((modes.mu > modes.rest[:, None] * (1 - _TIE)).sum(axis=1).max()), 1)
        shares = self.of(modes.turns[:, :, :count])
        foremost = shares.max(axis=1, keepdims=True)
        part = np.clip(shares / np.where(foremost > 0, _TAKES_PART * foremost, np.inf), 0.0, 1.0)
        found = (part * np.maximum(modes.mu[:, None, :count], 0.0)).max(axis=2)
        return np.asarray(np.maximum(found, modes.rest[:, None] * (self.most_pressed() > 0)))
