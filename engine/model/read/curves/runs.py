"""Cuts the rows of a curve into runs that go one way but for noise, and lays runs over each other."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....errors import Text
from ....quantities.arrays import Array
from ...curve import Points
from .refusals import refused

MOST_RUNS = 200
# As shares of all that the places span. Going back by more than the first is a stroke of its own.
# Going back by less than the second is noise, or the spring of a frame. Between them, it is neither.
_LEAST_STROKE = 0.25
_MOST_NOISE = 0.1
# Even where no row goes back, a reading is no finer than this.
_LEAST_NOISE = 1e-3
# A table with more rows is a recording, and a step in it that makes up this share of a run is a cut.
MANY_ROWS = 50
_CUT = 0.75
# Runs that are laid over each other get at least so many points, for a coarse one to count all along.
_POINTS_IN_OVERLAY = 500


class Runs(NamedTuple):
    """The rows of each run, whose last may be the next one's first; and how far a place may be off."""

    rows: list[slice]
    noise: float


def runs_of(places: Array, cells: list[Text]) -> Runs:
    """`cells` are those of the places."""
    span = float(np.ptp(places))
    if not span:
        raise refused("stands_still", cells[0])
    is_recording = len(places) > MANY_ROWS
    if is_recording:
        _refuse_dropouts(places, cells, _MOST_NOISE * span)
    turns = _turning_rows(places.tolist(), _LEAST_STROKE * span)
    if len(turns) - 1 > MOST_RUNS:
        raise refused("too_many_strokes", cells[turns[MOST_RUNS]], most=MOST_RUNS)
    noise = _LEAST_NOISE * span
    for first, last in pairwise(turns):
        onward = places[first : last + 1] * np.sign(places[last] - places[first])
        retreat = np.maximum.accumulate(onward) - onward
        if retreat.max() > _MOST_NOISE * span:
            raise refused("out_of_order", cells[first + int(retreat.argmax())])
        noise = max(noise, float(retreat.max()))
    # What comes before the first turn, or after the last, is a short run unless it stays within the noise.
    if np.ptp(places[: turns[0] + 1]) > noise:
        turns.insert(0, 0)
    if np.ptp(places[turns[-1] :]) > noise:
        turns.append(len(places) - 1)
    turns[0], turns[-1] = 0, len(places) - 1
    rows = [slice(first, last + 1) for first, last in pairwise(turns)]
    return Runs(_without_cuts(rows, places) if is_recording else rows, noise)


def _refuse_dropouts(places: Array, cells: list[Text], least: float) -> None:
    """A single row far from both its neighbours would pass for two strokes."""
    steps = np.diff(places)
    is_far = abs(steps) > least
    dropouts = np.flatnonzero(is_far[:-1] & is_far[1:] & (steps[:-1] * steps[1:] < 0))
    if dropouts.size:
        raise refused("dropout", cells[dropouts[0] + 1])


def _without_cuts(rows: list[slice], places: Array) -> list[slice]:
    """Where a recording leaps to the start of the next stroke, nothing was measured on the way."""
    kept = [rows[0]]
    start = None
    for number, run in enumerate(rows[1:], 1):
        steps = abs(np.diff(places[run]))
        is_cut = steps.max() > _CUT * np.ptp(places[run])
        if is_cut and start is None and number < len(rows) - 1:
            start = run.start + int(steps.argmax()) + 1
            kept[-1] = slice(kept[-1].start, start)
        else:
            kept.append(slice(run.start if start is None else start, run.stop))
            start = None
    return kept


def first_long(runs: list[Points]) -> Points:
    """It tells which way a recording goes, whatever short run comes before it."""
    longest = max(np.ptp(run.places) for run in runs)
    return next(run for run in runs if np.ptp(run.places) > _LEAST_STROKE * longest)


def _turning_rows(places: list[float], least: float) -> list[int]:
    """The highest and lowest in turn, each of which lies more than `least` from the one before."""
    turns = []
    lowest = highest = 0
    way = 0
    for row, place in enumerate(places):
        if place < places[lowest]:
            lowest = row
        if place > places[highest]:
            highest = row
        if way <= 0 and place - places[lowest] > least:
            turns.append(lowest)
            way, highest = 1, row
        elif way >= 0 and places[highest] - place > least:
            turns.append(highest)
            way, lowest = -1, row
    return [*turns, highest if way > 0 else lowest]


def rises(run: Points) -> bool:
    return bool(run.places.argmax() > run.places.argmin())


def in_order(run: Points) -> Points:
    """By rising place. Each row keeps its own, and rows at one place stay next to those before and after."""
    if not rises(run):
        run = run.picked(slice(None, None, -1))
    return run.picked(np.argsort(run.places, kind="stable"))


def overlaid(runs: list[Points]) -> Points:
    """The rows of all these, which are in order, as one curve. It has their peaks and their mean area."""
    if len(runs) == 1:
        return runs[0]
    low = min(run.places[0] for run in runs)
    high = max(run.places[-1] for run in runs)
    step = (high - low) / _POINTS_IN_OVERLAY
    places = [run.places for run in runs]
    values = [run.values for run in runs]
    for number, run in enumerate(runs):
        grid = low + step * (np.arange(_POINTS_IN_OVERLAY) + (number + 0.5) / len(runs))
        grid = grid[(grid > run.places[0]) & (grid < run.places[-1])]
        places.append(grid)
        values.append(np.interp(grid, *run))
    together = Points(np.concatenate(places), np.concatenate(values))
    # Where several have a row at one place, the curve arrives and leaves with their mean.
    distinct, which, counts = np.unique(together.places, return_inverse=True, return_counts=True)
    means = Points(distinct, np.bincount(which, together.values) / counts).picked(counts > 1)
    whole = Points(*(np.concatenate(each) for each in zip(means, together, means, strict=True)))
    return whole.picked(np.argsort(whole.places, kind="stable"))
