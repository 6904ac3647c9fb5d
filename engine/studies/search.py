"""Finds where a condition on one parameter holds, without assuming that it does so from some size on."""

from collections.abc import Callable, Iterable

import numpy as np

from ..quantities.arrays import Array

# By how much each value misses the condition: it holds at 0 and below.
Excess = Callable[[Array], Array]
_ZOOM = 33
_DIPS = 6


def grid(low: float, high: float, count: int, also: Iterable[float] = ()) -> Array:
    values = [np.linspace(low, high, count // 2), np.array([each for each in also if low < each < high])]
    if high > 0:
        values.append(np.geomspace(max(low, high * 1e-6), high, count // 2)[1:-1])
    return np.unique(np.concatenate(values))


def scan(excess: Excess, places: Array) -> tuple[Array, Array]:
    """Also looks into each dip: just below a step in strength, the window that passes can be narrow."""
    values = excess(places)
    for _ in range(4):
        padded = np.concatenate([[np.inf], values, [np.inf]])
        dips = np.flatnonzero((values > 0) & (values < padded[:-2]) & (values <= padded[2:]))
        dips = dips[(dips > 0) & (dips < len(places) - 1)]
        if not len(dips):
            break
        closer = np.concatenate(
            [
                np.linspace(places[k - 1], places[k + 1], _ZOOM)[1:-1]
                for k in dips[np.argsort(values[dips])[:_DIPS]]
            ]
        )
        places, index = np.unique(np.concatenate([places, closer]), return_index=True)
        values = np.concatenate([values, excess(closer)])[index]
    return places, values


def edge(excess: Excess, outside: float, inside: float) -> float:
    """The value nearest to `outside` for which the condition holds, to eleven digits."""
    for _ in range(12):
        if abs(inside - outside) <= 1e-11 * abs(inside):
            break
        places = np.linspace(outside, inside, _ZOOM)
        first = int(np.argmax(np.append(excess(places[1:-1]) <= 0, True)))
        outside, inside = float(places[first]), float(places[first + 1])
    return inside


def runs(values: Array) -> list[list[int]]:
    """Start and stop of each run of places at which the condition holds."""
    return np.flatnonzero(np.diff(np.concatenate([[False], values <= 0, [False]]))).reshape(-1, 2).tolist()


def windows(excess: Excess, places: Array, values: Array, most: int = 6) -> list[tuple[float, float]]:
    """The stretches in which the condition holds; of very many, the first and the last."""
    changes, found = runs(values), []
    for start, stop in changes if len(changes) <= most else changes[: most - 1] + changes[-1:]:
        low = edge(excess, places[start - 1], places[start]) if start else places[0]
        high = edge(excess, places[stop], places[stop - 1]) if stop < len(places) else places[-1]
        found.append((float(low), float(high)))
    return found
