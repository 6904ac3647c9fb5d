"""Finds where a function of the place u, from 0 to 1 along a piece, is greatest."""

from collections.abc import Callable

import numpy as np

from ....quantities.arrays import Array

ENDS_AND_MIDDLE = np.array([0.0, 0.5, 1.0])
# The places next to the ends tell whether a curve turns just inside.
_SPACING, _NEXT = 1 / 16, 2.0**-20
GRID = np.array([0.0, _NEXT, *np.arange(1, 16) * _SPACING, 1 - _NEXT, 1.0])
# Newton's method on the slope, from differences over these distances.
_STEPS = (1 / 32, 1 / 128, 1 / 2048, 1 / 65536)
_STARTS = 3


def is_convex(values: Array) -> bool:
    """Without a line load, forces are linear in u, and stresses are greatest at an end."""
    bulge = 2 * values[1] - values[0] - values[2]
    return not np.count_nonzero(bulge > 0) or not (bulge > 1e-11 * abs(values).max(axis=0)).any()


def stationary_points(function: Callable[[Array], Array], on_grid: Array) -> tuple[Array, Array] | None:
    """The grid only brackets the maxima. Each is then converged on; None if all lie at the ends."""
    rise = on_grid[1:] - on_grid[:-1]
    noise = 1e-13 * abs(on_grid).max(axis=0)
    peaks = (rise[:-1] >= 0) & (rise[1:] <= 0) & (rise[:-1] - rise[1:] > noise)
    peaks[0] &= rise[0] > noise
    peaks[-1] &= rise[-1] < -noise
    if not np.count_nonzero(peaks):
        return None
    count = min(int(peaks.sum(axis=0).max()), _STARTS)
    ranked = np.where(peaks, -on_grid[1:-1], np.inf)
    u = GRID[1:-1][ranked.argmin(axis=0)[None] if count == 1 else np.argsort(ranked, axis=0)[:count]]
    reach = _SPACING
    for step in _STEPS:
        centre = np.clip(u, step, 1 - step)
        low, middle, high = np.split(function(np.concatenate([centre - step, centre, centre + step])), 3)
        bend = 2 * middle - low - high
        vertex = centre + step * (high - low) / np.where(bend > 0, 2 * bend, np.inf)
        u = np.clip(np.where(bend > 0, np.clip(vertex, u - reach, u + reach), u), 0.0, 1.0)
        reach = 2 * step
    return u, function(u)
