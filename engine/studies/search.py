"""Finds where a condition on one parameter holds, without assuming that it does so from some size on.

`places` rise through the parameter's range, and `values` has the excess at each.
"""

from collections.abc import Callable, Iterable

import numpy as np

from ..quantities.arrays import Array

# By how much each value misses the condition: it holds at 0 and below.
Excess = Callable[[Array], Array]

# The places of one closer look, with both ends: it divides a stretch into 32.
_ZOOM = 33
# A scan looks into this many of the lowest dips, this many times over. Each round is one more batch.
_DIPS = 6
_DIP_ROUNDS = 4
# An edge is found to this share of its value. The rounds end the search for one at 0.
_EDGE_TOLERANCE = 1e-11
_EDGE_ROUNDS = 12
# Geometric steps cannot start at 0, so they start no lower than this share of the range's top.
_LOWEST_SHARE = 1e-6
# Each window costs two searches for an edge.
_MOST_WINDOWS = 6


def grid(low: float, high: float, count: int, also: Iterable[float] = ()) -> Array:
    """About `count` places, half in even steps and half in geometric ones, and those of `also` in range."""
    also_in_range = [place for place in also if low < place < high]
    places = [np.linspace(low, high, count // 2), np.array(also_in_range)]
    if high > 0:
        places.append(np.geomspace(max(low, high * _LOWEST_SHARE), high, count // 2)[1:-1])
    return np.unique(np.concatenate(places))


def _lowest_dips(values: Array) -> Array:
    """The indices of the lowest local minima at which the condition does not hold."""
    inner = values[1:-1]
    dips = 1 + np.flatnonzero((inner > 0) & (inner < values[:-2]) & (inner <= values[2:]))
    return dips[np.argsort(values[dips])[:_DIPS]]


def scan(excess: Excess, places: Array) -> tuple[Array, Array]:
    """The places, with more of them in each dip, and the excess at each.

    Just below a step in strength, the window that passes can be narrow.
    """
    values = excess(places)
    for _ in range(_DIP_ROUNDS):
        dips = _lowest_dips(values)
        if not len(dips):
            break
        closer = np.concatenate([np.linspace(places[dip - 1], places[dip + 1], _ZOOM)[1:-1] for dip in dips])
        places, order = np.unique(np.concatenate([places, closer]), return_index=True)
        values = np.concatenate([values, excess(closer)])[order]
    return places, values


def edge(excess: Excess, outside: float, inside: float) -> float:
    """The value nearest to `outside` for which the condition holds, to eleven digits."""
    for _ in range(_EDGE_ROUNDS):
        if abs(inside - outside) <= _EDGE_TOLERANCE * abs(inside):
            break
        places = np.linspace(outside, inside, _ZOOM)
        holds = np.concatenate([[False], excess(places[1:-1]) <= 0, [True]])
        first = int(np.argmax(holds))
        outside = float(places[first - 1])
        inside = float(places[first])
    return inside


def runs(values: Array) -> list[list[int]]:
    """Start and stop, as of a slice, of each run of places at which the condition holds."""
    holds = np.concatenate([[False], values <= 0, [False]])
    changes = np.flatnonzero(np.diff(holds))
    return changes.reshape(-1, 2).tolist()


def windows(
    excess: Excess, places: Array, values: Array, most: int = _MOST_WINDOWS
) -> list[tuple[float, float]]:
    """The ends of each stretch in which the condition holds; of very many, the first few and the last."""
    kept = runs(values)
    if len(kept) > most:
        kept = [*kept[: most - 1], kept[-1]]
    found = []
    for start, stop in kept:
        low = places[start]
        if start > 0:
            low = edge(excess, places[start - 1], low)
        high = places[stop - 1]
        if stop < len(places):
            high = edge(excess, places[stop], high)
        found.append((float(low), float(high)))
    return found
