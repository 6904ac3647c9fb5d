"""A curve over the travel, as the ram's way down and its way back."""

from typing import NamedTuple

import numpy as np

from ....errors import InputError, Text
from ....quantities.arrays import Array
from ....quantities.dimensions import LENGTH
from ....quantities.display import Quantity
from ...curve import Points
from .refusals import refused
from .runs import first_long, in_order, rises, runs_of
from .table import Readings


class Strokes(NamedTuple):
    """Each run is in order, by its distance before bottom dead centre or by its angle."""

    forward: list[Points]
    back: list[Points]
    # Whether rows of rising travel were taken for a sorted table of the way down.
    only_rises: bool = False


def strokes_of(readings: Readings, bottom: float | None, file: Text) -> Strokes:
    """`bottom` is the reading at bottom dead centre. Without it, they must be distances before that."""
    places, values = readings.points
    rows, noise = runs_of(places, readings.cells)
    if bottom is None:
        distances = places
        _require_distances(readings, rows, noise, file)
    else:
        distances = _distances(places, bottom, noise, readings.cells)
    whole = Points(np.maximum(distances, 0.0), values)
    down = []
    back = []
    for each in rows:
        if rises(Points(distances, values).picked(each)):
            back.append(in_order(whole.picked(each)))
        else:
            down.append(in_order(whole.picked(each)))
    if down:
        return Strokes(down, back)
    if readings.is_timed:
        raise _where_is_bottom(places, file)
    return Strokes(back, [], only_rises=True)


def _require_distances(readings: Readings, rows: list[slice], noise: float, file: Text) -> None:
    """They are not negative. If they turn, then at zero, and they begin by going there."""
    places = readings.points.places
    if places.min() < -noise:
        raise _where_is_bottom(places, file)
    if len(rows) == 1:
        return
    runs = [readings.points.picked(each) for each in rows]
    # A recording may start just before the work, and go on all the way back.
    starts_with_the_work = not rises(runs[0]) and abs(readings.points.values).argmax() < rows[0].stop
    if (rises(first_long(runs)) and not starts_with_the_work) or places.min() > noise:
        raise _where_is_bottom(places, file)


def _distances(places: Array, bottom: float, noise: float, cells: list[Text]) -> Array:
    """On whichever side of `bottom` the readings lie."""
    distances = places - bottom
    if -distances.min() > distances.max():
        distances = -distances
    if distances.min() < -noise:
        raise refused("past_bottom", cells[int(distances.argmin())], bottom=Quantity(bottom, LENGTH))
    return distances


def _where_is_bottom(places: Array, file: Text) -> InputError:
    low, high = Quantity(float(places.min()), LENGTH), Quantity(float(places.max()), LENGTH)
    return refused("no_bottom", file, low=low, high=high)
