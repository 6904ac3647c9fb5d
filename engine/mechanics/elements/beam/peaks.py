"""Finds where a function of the place u, from 0 to 1 along a piece, is greatest."""

from collections.abc import Callable

import numpy as np

from ....quantities.arrays import Array

ENDS_AND_MIDDLE = np.array([0.0, 0.5, 1.0])
_INTERVALS = 16
_SPACING = 1 / _INTERVALS
# The places next to the ends tell whether a curve turns just inside.
_NEXT_TO_END = 2.0**-20
GRID = np.array([0.0, _NEXT_TO_END, *np.arange(1, _INTERVALS) * _SPACING, 1 - _NEXT_TO_END, 1.0])
# Newton's method on the slope, from differences over these distances.
_STEPS = (1 / 32, 1 / 128, 1 / 2048, 1 / 65536)
# A peak that may be a kink is closed in on: each round looks at these shares of the reach, and keeps one
# step of it. The rounds leave 10⁻¹¹ of a piece.
_CLOSER = np.array([0.0, -0.25, 0.25, -0.5, 0.5, -0.75, 0.75])
_CLOSER_STEP = 0.25
_ROUNDS = 16
# Of the maxima on the grid, this many are followed, for the highest there need not be the highest of all.
_MOST_STARTS = 3
# As shares of the largest value: a smaller bulge, or a smaller rise from place to place, is round-off.
_LEAST_BULGE = 1e-11
_LEAST_RISE = 1e-13


def is_convex(values: Array) -> bool:
    """Whether values at `ENDS_AND_MIDDLE`, as [place, ...], nowhere bulge upward.

    Without a line load, forces are linear in u, and stresses are greatest at an end.
    """
    bulge = 2 * values[1] - values[0] - values[2]
    if not np.count_nonzero(bulge > 0):
        return True
    return not (bulge > _LEAST_BULGE * abs(values).max(axis=0)).any()


def stationary_points(function: Callable[[Array], Array], on_grid: Array) -> tuple[Array, Array] | None:
    """The places of the maxima and the values there, both as [place, ...]. None if all lie at the ends.

    The grid only brackets the maxima. Each is then converged on.
    """
    is_peak = _peaks_inside(on_grid)
    if not np.count_nonzero(is_peak):
        return None
    u = _converged(function, _highest_places(on_grid, is_peak))
    return u, function(u)


def kinked_peaks(function: Callable[[Array], Array], on_grid: Array) -> Array | None:
    """The places of the maxima, as [place, ...], of a function that need have no slope there.

    None if all lie at the ends.
    """
    is_peak = _peaks_inside(on_grid)
    if not np.count_nonzero(is_peak):
        return None
    u = _highest_places(on_grid, is_peak)
    reach = _SPACING
    for _ in range(_ROUNDS):
        # [share, place, ...]
        around = np.clip(np.add.outer(reach * _CLOSER, u), 0.0, 1.0)
        values = function(around.reshape(-1, *u.shape[1:])).reshape(around.shape)
        u = np.take_along_axis(around, values.argmax(axis=0)[None], axis=0)[0]
        reach *= _CLOSER_STEP
    return u


def _peaks_inside(on_grid: Array) -> Array:
    """For each place of the grid but its ends, whether the values have a maximum there."""
    rises, falls = on_grid[1:] > on_grid[:-1], on_grid[1:] < on_grid[:-1]
    # Most curves nowhere stop rising or start falling, which is quicker to see.
    may_turn = (rises[:-1] & ~rises[1:]) | (~falls[:-1] & falls[1:])
    if not np.count_nonzero(may_turn):
        return may_turn
    rise = on_grid[1:] - on_grid[:-1]
    noise = _LEAST_RISE * abs(on_grid).max(axis=0)
    before, after = rise[:-1], rise[1:]
    is_peak = (before >= 0) & (after <= 0) & (before - after > noise)
    is_peak[0] &= rise[0] > noise
    is_peak[-1] &= rise[-1] < -noise
    return is_peak


def _highest_places(on_grid: Array, is_peak: Array) -> Array:
    """The places of the highest peaks, as [place, ...]. Where there are fewer, other places fill up."""
    count = min(int(is_peak.sum(axis=0).max()), _MOST_STARTS)
    rank = np.where(is_peak, -on_grid[1:-1], np.inf)
    inside = GRID[1:-1]
    if count == 1:
        return inside[rank.argmin(axis=0)[None]]
    return inside[np.argsort(rank, axis=0)[:count]]


def _converged(function: Callable[[Array], Array], u: Array) -> Array:
    """Moves each place to the vertex of a parabola through three values around it, ever closer together."""
    reach = _SPACING
    for step in _STEPS:
        centre = np.clip(u, step, 1 - step)
        around = np.concatenate([centre - step, centre, centre + step])
        low, middle, high = np.split(function(around), 3)
        bulge = 2 * middle - low - high
        has_maximum = bulge > 0
        vertex = centre + step * (high - low) / np.where(has_maximum, 2 * bulge, np.inf)
        within_reach = np.clip(vertex, u - reach, u + reach)
        u = np.clip(np.where(has_maximum, within_reach, u), 0.0, 1.0)
        reach = 2 * step
    return u
