"""The extreme of any formula along a beam, and where it lies."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....formulas.evaluate import evaluate
from ....formulas.tree import Call
from ....quantities.arrays import NAN, Array, Value, of_variant
from ...element import DISPLACEMENTS
from ...linalg.sparse import joined
from .centre_line import Bend, Piece, Straight
from .cuts import Cut, Cuts
from .peaks import ENDS_AND_MIDDLE, GRID, is_convex, stationary_points

# As a share of a value: one that is greater by less is equal, and the first place keeps the peak.
_ROUND_OFF = 1e-12


class Peak(NamedTuple):
    """Where in one beam an extreme lies."""

    piece: Piece
    u: float
    fibre: int
    segment: int


class _Candidates(NamedTuple):
    """Places on a piece, and the values there as [place, fibre, segment, member, variants]."""

    piece: Piece
    places: Array
    values: Array


def _candidates(cuts: Cuts, call: Call) -> Iterator[_Candidates]:
    """They include the extreme. The lowest is sought as the highest."""
    for piece in cuts.segments.pieces:
        is_wanted = isinstance(piece, Bend) or call.function != "highest_in_bends"
        if is_wanted and np.count_nonzero(piece.real):
            yield from _on_piece(cuts, call, piece)


def _on_piece(cuts: Cuts, call: Call, piece: Piece) -> Iterator[_Candidates]:
    tree, sign = call.terms[0], -1.0 if call.function == "lowest" else 1.0

    def values(cut: Cut, count: int) -> Array:
        value = sign * evaluate(tree, cut.values)
        if np.count_nonzero(piece.real) < piece.real.size:
            value = np.where(piece.real, value, -np.inf)
        return cuts.filled(value, count)

    if isinstance(piece, Straight) and not cuts.segments.is_loaded:
        found = values(cuts.on(piece, ENDS_AND_MIDDLE), len(ENDS_AND_MIDDLE))
        if is_convex(found) and cuts.values.family.sources(tree).isdisjoint(DISPLACEMENTS):
            yield _Candidates(piece, ENDS_AND_MIDDLE[::2], found[::2])
            return
    found = values(cuts.on(piece, GRID), len(GRID))
    yield _Candidates(piece, GRID, found)
    if inside := stationary_points(lambda u: values(cuts.at(piece, u), len(u)), found):
        yield _Candidates(piece, *inside)


def extreme(cuts: Cuts, call: Call) -> Value:
    """Of `highest`, `lowest` or `highest_in_bends`, as [member, variants]."""
    best: Value = -np.inf
    for candidates in _candidates(cuts, call):
        best = np.maximum(best, candidates.values.max(axis=(0, 1, 2)))
    without_place = 0.0 if call.function == "highest_in_bends" else NAN
    best = np.where(best == -np.inf, without_place, best)
    return (0.0 - best if call.function == "lowest" else best)[()]


def place_of_highest(cuts: Cuts, call: Call) -> Value:
    """The distance along the path, as [member, variants]."""
    all_values, all_distances = [], []
    for piece, places, values in _candidates(cuts, call):
        u = places.reshape(-1, *(1,) * (values.ndim - 1)) if places.ndim == 1 else places
        values, distances = np.broadcast_arrays(values, cuts.at(piece, u).values("s_path"))
        all_values.append(values.reshape(-1, *values.shape[3:]))
        all_distances.append(distances.reshape(-1, *distances.shape[3:]))
    values, distances = joined(all_values), joined(all_distances)
    distance = np.take_along_axis(distances, values.argmax(axis=0)[None], axis=0)[0]
    # An unknown value has no place.
    return distance + 0 * values.max(axis=0)


def locate(cuts: Cuts, call: Call, member: int, variant: tuple[int, ...]) -> Peak | None:
    best, peak = -np.inf, None
    for piece, places, values in _candidates(cuts, call):
        found = of_variant(values, (member, *variant))
        index = np.unravel_index(np.argmax(found), found.shape)
        is_higher = found[index] > best + _ROUND_OFF * abs(found[index])
        if is_higher or (peak is None and np.isnan(found[index])):
            u = places[index[0]] if places.ndim == 1 else of_variant(places, (member, *variant))[index]
            best, peak = found[index], Peak(piece, float(u), int(index[1]), int(index[2]))
    return peak
