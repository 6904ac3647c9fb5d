"""The extreme of any formula along a beam, and where it lies."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ....formulas.evaluate import evaluate
from ....formulas.tree import Call
from ....quantities.arrays import NAN, Array, Value, column, of_variant
from ...element import DISPLACEMENTS
from ...linalg.sparse import joined
from .centre_line import Bend, Piece, Straight
from .cuts import Cut, Cuts
from .envelopes import functions_over_time, real_in_any_case
from .peaks import ENDS_AND_MIDDLE, GRID, is_convex, kinked_peaks, stationary_points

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


class _Search(NamedTuple):
    """The argument of an extreme on one piece. The lowest is sought as the highest."""

    cuts: Cuts
    call: Call
    piece: Piece
    # Where the piece counts.
    real: Array

    def on(self, places: Array) -> Array:
        """The values at one of the fixed sets of places."""
        return self._in(self.cuts.on(self.piece, places), len(places))

    def at(self, u: Array) -> Array:
        """The values at places that have the same axes."""
        return self._in(self.cuts.at(self.piece, u), len(u))

    def _in(self, cut: Cut, places: int) -> Array:
        value = evaluate(self.call.terms[0], cut.values)
        if self.call.function == "lowest":
            value = -value
        if np.count_nonzero(self.real) < self.real.size:
            value = np.where(self.real, value, -np.inf)
        return self.cuts.filled(value, places)


def _candidates(cuts: Cuts, call: Call) -> Iterator[_Candidates]:
    """They include the extreme."""
    over_time = functions_over_time(cuts.values.family, call.terms[0])
    for piece in cuts.segments.pieces:
        if call.function == "highest_in_bends" and not isinstance(piece, Bend):
            continue
        search = _Search(cuts, call, piece, real_in_any_case(cuts, piece, over_time))
        if not np.count_nonzero(search.real):
            continue
        if over_time:
            yield from _of_envelope(search)
        else:
            yield from _of_one_state(search)


def _of_one_state(search: _Search) -> Iterator[_Candidates]:
    """For a formula that looks at one load case and one position at a time."""
    cuts, call, piece, _ = search
    if isinstance(piece, Straight) and not (cuts.segments.is_loaded or cuts.bow):
        values = search.on(ENDS_AND_MIDDLE)
        # Displacements are cubic in u, so three places say nothing of them.
        if is_convex(values) and cuts.values.family.sources(call.terms[0]).isdisjoint(DISPLACEMENTS):
            yield _Candidates(piece, ENDS_AND_MIDDLE[_ENDS], values[_ENDS])
            return
    on_grid = search.on(GRID)
    yield _Candidates(piece, GRID, on_grid)
    inside = stationary_points(search.at, on_grid)
    if inside is not None:
        places, values = inside
        yield _Candidates(piece, places, values)


def _of_envelope(search: _Search) -> Iterator[_Candidates]:
    """For a formula that looks at several. It has a kink wherever another of them takes over."""
    on_grid = search.on(GRID)
    yield _Candidates(search.piece, GRID, on_grid)
    for guide in _guides(search.cuts, on_grid):
        places = kinked_peaks(partial(_guided, search, guide), guide(on_grid))
        if places is not None:
            yield _Candidates(search.piece, places, search.at(places))


def _guides(cuts: Cuts, values: Array) -> list[Callable[[Array], Array]]:
    """A place is the same all through the stroke. Where the values are not, these say which to follow."""
    if cuts.beams.angles is None or values.shape[-1] == 1:
        return [np.asarray]
    return [_in_worst_position, _as_drawn]


def _in_worst_position(values: Array) -> Array:
    return np.asarray(np.fmax.reduce(values, axis=-1, keepdims=True))


def _as_drawn(values: Array) -> Array:
    return values[..., :1]


def _guided(search: _Search, guide: Callable[[Array], Array], u: Array) -> Array:
    return guide(search.at(u))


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
