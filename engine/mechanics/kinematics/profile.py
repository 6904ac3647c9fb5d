"""The share of a load at each angle or travel. Arrays are [variant, corner] or [variant, position]."""

from itertools import pairwise

import numpy as np

from ...quantities.arrays import Array
from .ragged import searched, taken

# In edges: a place this far from a jump is clear of it.
_CLEAR = 3


def larger(first: Array, second: Array) -> Array:
    """In size. Of two that are as large, the first."""
    return np.where(abs(second) > abs(first), second, first)


def _turning_corners(places: Array) -> list[int]:
    """Those at which a profile goes back the way that it came, in any variant."""
    ways = np.sign(np.nan_to_num(np.diff(places, axis=1)))
    # A stretch without width goes the way of the last one that has any.
    numbers = np.where(ways != 0, np.arange(ways.shape[1]), 0)
    ways = taken(ways, np.maximum.accumulate(numbers, axis=1))
    turns_back = (ways[:, 1:] * ways[:, :-1] < 0).any(axis=0)
    return [int(corner) + 1 for corner in np.flatnonzero(turns_back)]


class _Run:
    """Corners that follow each other one way, in rising order."""

    def __init__(self, places: Array, shares: Array, edge: float) -> None:
        falls = places[:, :1] > places[:, -1:]
        self.places = np.where(falls, places[:, ::-1], places)
        self.shares = np.where(falls, shares[:, ::-1], shares)
        self._edge = edge

    def share(self, at: Array) -> Array:
        last = self.places.shape[1] - 1
        passed = searched(self.places, at - self._edge)
        reached = searched(self.places, at + self._edge, "right")
        end = np.clip(passed, 1, last)
        low, high = taken(self.places, end - 1), taken(self.places, end)
        at_low, at_high = taken(self.shares, end - 1), taken(self.shares, end)
        is_between = (reached == passed) & (passed == end)
        found = np.where(is_between, at_low + (at_high - at_low) * (at - low) / (high - low), 0.0)
        # On a corner, or on several at one place.
        for offset in range((reached - passed).max(initial=0)):
            corner = passed + offset
            at_corner = taken(self.shares, np.minimum(corner, last))
            found = larger(found, np.where(corner < reached, at_corner, 0.0))
        return found

    def jumps(self) -> Array:
        """The places at which its share jumps, and NaN for the other corners."""
        is_jump = np.zeros(self.places.shape, dtype=bool)
        is_jump[:, 1:] = np.diff(self.places, axis=1) <= self._edge
        is_jump[:, [0, -1]] |= self.shares[:, [0, -1]] != 0
        return np.where(is_jump, self.places, np.nan)


class Profile:
    """It is linear between its corners, and 0 outside. At a jump or an overlap, the larger share counts.

    A place within `edge` of a corner lies on it.
    """

    def __init__(self, places: Array, shares: Array, edge: float) -> None:
        self.places = places
        self.edge = edge
        self._runs = []
        for first, last in pairwise([0, *_turning_corners(places), places.shape[1] - 1]):
            corners = slice(first, last + 1)
            self._runs.append(_Run(places[:, corners], shares[:, corners], edge))

    def share(self, at: Array) -> Array:
        """It is 0 at a place that is NaN."""
        found = np.zeros(at.shape)
        for run in self._runs:
            found = larger(found, run.share(at))
        return found

    def marks(self) -> Array:
        """The corners, and a place on either side of each jump. Some are NaN, and stand for nothing."""
        jumps = np.concatenate([run.jumps() for run in self._runs], axis=1)
        jumps = jumps[:, np.isfinite(jumps).any(axis=0)]
        return np.concatenate([self.places, jumps - _CLEAR * self.edge, jumps + _CLEAR * self.edge], axis=1)
