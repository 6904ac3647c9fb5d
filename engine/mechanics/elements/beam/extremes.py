"""The extreme of any formula along a beam, and where it lies."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....formulas.evaluate import evaluate
from ....formulas.tree import Call
from ....quantities.arrays import NAN, Array, Value, column, of_variant
from ...element import DISPLACEMENTS
from ...linalg.sparse import joined
from .centre_line import Bend, Piece, Straight
from .cuts import Cut, Cuts
from .peaks import ENDS_AND_MIDDLE, GRID, is_convex, stationary_points

# As a share of a value: one that is greater by less is equal, and the first place keeps the peak.
_ROUND_OFF = 1e-12
# Of `ENDS_AND_MIDDLE`.
_ENDS = slice(None, None, 2)


class Peak(NamedTuple):
    """Where in one beam an extreme lies."""

    piece: Piece
    u: float
    fibre: int
    segment: int


class _Candidates(NamedTuple):
    """Places on a piece, and the values there as [place, fibre, segment, member, variants]."""

    piece: Piece
    # With the axes of the values, or a plain vector where they are the same throughout.
    places: Array
    values: Array


def _candidates(cuts: Cuts, call: Call) -> Iterator[_Candidates]:
    """They include the extreme. The lowest is sought as the highest."""
    for piece in cuts.segments.pieces:
        is_wanted = isinstance(piece, Bend) or call.function != "highest_in_bends"
        if is_wanted and np.count_nonzero(piece.real):
            yield from _on_piece(cuts, call, piece)


def _on_piece(cuts: Cuts, call: Call, piece: Piece) -> Iterator[_Candidates]:
    tree = call.terms[0]
    sign = -1.0 if call.function == "lowest" else 1.0

    def values_in(cut: Cut, places: int) -> Array:
        value = sign * evaluate(tree, cut.values)
        if np.count_nonzero(piece.real) < piece.real.size:
            value = np.where(piece.real, value, -np.inf)
        return cuts.filled(value, places)

    def values_at(u: Array) -> Array:
        return values_in(cuts.at(piece, u), len(u))

    if isinstance(piece, Straight) and not cuts.segments.is_loaded:
        values = values_in(cuts.on(piece, ENDS_AND_MIDDLE), len(ENDS_AND_MIDDLE))
        # Displacements are cubic in u, so three places say nothing of them.
        if is_convex(values) and cuts.values.family.sources(tree).isdisjoint(DISPLACEMENTS):
            yield _Candidates(piece, ENDS_AND_MIDDLE[_ENDS], values[_ENDS])
            return
    on_grid = values_in(cuts.on(piece, GRID), len(GRID))
    yield _Candidates(piece, GRID, on_grid)
    inside = stationary_points(values_at, on_grid)
    if inside is not None:
        places, values = inside
        yield _Candidates(piece, places, values)


def extreme(cuts: Cuts, call: Call) -> Value:
    """Of `highest`, `lowest` or `highest_in_bends`, as [member, variants]."""
    best: Value = -np.inf
    for candidates in _candidates(cuts, call):
        best = np.maximum(best, candidates.values.max(axis=(0, 1, 2)))
    without_place = 0.0 if call.function == "highest_in_bends" else NAN
    best = np.where(best == -np.inf, without_place, best)
    if call.function == "lowest":
        best = 0.0 - best
    return best[()]


def place_of_highest(cuts: Cuts, call: Call) -> Value:
    """The distance along the path in mm, as [member, variants]."""
    all_values = []
    all_distances = []
    for piece, places, values in _candidates(cuts, call):
        u = column(places, values) if places.ndim == 1 else places
        values, distances = np.broadcast_arrays(values, cuts.at(piece, u).values("s_path"))
        # Place, fibre and segment become one axis.
        all_values.append(values.reshape(-1, *values.shape[3:]))
        all_distances.append(distances.reshape(-1, *distances.shape[3:]))
    values, distances = joined(all_values), joined(all_distances)
    distance = np.take_along_axis(distances, values.argmax(axis=0)[None], axis=0)[0]
    # An unknown value has no place.
    return distance + 0 * values.max(axis=0)


def locate(cuts: Cuts, call: Call, member: int, variant: tuple[int, ...]) -> Peak | None:
    """Where the extreme of one member lies in one variant. None if it has no piece to lie on."""
    chosen = (member, *variant)
    best = -np.inf
    peak = None
    for piece, places, values in _candidates(cuts, call):
        own = of_variant(values, chosen)
        place, fibre, segment = np.unravel_index(np.argmax(own), own.shape)
        highest = own[place, fibre, segment]
        is_higher = highest > best + _ROUND_OFF * abs(highest)
        if is_higher or (peak is None and np.isnan(highest)):
            u = places[place] if places.ndim == 1 else of_variant(places, chosen)[place, fibre, segment]
            best = highest
            peak = Peak(piece, float(u), int(fibre), int(segment))
    return peak
