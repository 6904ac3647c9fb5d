"""The machine's centre lines with the coordinates of its points, as running dimensions from the origin."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...derivation.traces import Traces
from ...quantities.arrays import Array
from ...quantities.dimensions import LENGTH
from ...quantities.display import Display, Quantity
from ...texts import Message, say
from .stage import Stage, point_positions
from .svg import FAINT, FULL_WIDTH, GRID_LINE, INK, WHITE, Point

_X, _Y, _Z = range(3)
# Projections onto the canvas, whose y points down.
_FROM_FRONT = np.array([[1.0, 0.0, 0.0], [0.0, -1.0, 0.0]])
_FROM_ABOVE = np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0]])
# In pixels: the room for the dimensions, the gap between machine and dimension line, and a figure's height.
_MARGIN = 78.0
_GAP = 24.0
_APART = 11.0
# The names of more points could not be read.
_MOST_POINTS = 60
# Decimal places of a coordinate in mm. Beyond them is round-off, which would show in place of a zero.
_DECIMALS = 6


class _Mark(NamedTuple):
    """A point on the canvas, with its coordinate in mm along the dimension line."""

    place: Point
    coordinate: float


class _Cluster(NamedTuple):
    """Figures that stand shoulder to shoulder."""

    middle: float
    figures: int

    def crowds(self, following: "_Cluster") -> bool:
        return following.middle - self.middle < _APART * (following.figures + self.figures) / 2

    def joined(self, other: "_Cluster") -> "_Cluster":
        figures = self.figures + other.figures
        return _Cluster((self.middle * self.figures + other.middle * other.figures) / figures, figures)


def _spread(ticks: list[float]) -> list[float]:
    """Sorted ticks, moved as little as keeps their figures apart."""
    clusters: list[_Cluster] = []
    for tick in ticks:
        cluster = _Cluster(tick, 1)
        while clusters and clusters[-1].crowds(cluster):
            cluster = cluster.joined(clusters.pop())
        clusters.append(cluster)
    spread = []
    for middle, figures in clusters:
        for index in range(figures):
            spread.append(middle + _APART * (index - (figures - 1) / 2))
    return spread


def _legible(ticks: list[float]) -> list[float]:
    """Where sorted ticks cannot all be read, the outermost stay, and those that have room."""
    first, *inner, last = ticks
    if len(ticks) * _APART <= last - first + _MARGIN:
        return ticks
    kept = [first]
    for tick in inner:
        if min(tick - kept[-1], last - tick) >= _APART:
            kept.append(tick)
    return [*kept, last]


def _running(stage: Stage, marks: list[_Mark], display: Display, *, across: bool) -> None:
    """Draws a dimension line: below the machine if it runs `across`, and otherwise on its left."""
    canvas = stage.canvas
    if across:
        along_axis = _X
        outward = 1
        level = max(mark.place[_Y] for mark in marks) + _GAP
    else:
        along_axis = _Y
        outward = -1
        level = min(mark.place[_X] for mark in marks) - _GAP

    def at(along: float, out: float = 0) -> Point:
        if across:
            return along, level + outward * out
        return level + outward * out, along

    def tick_of(mark: _Mark) -> float:
        """Points within a tenth of a pixel share a tick."""
        return round(mark.place[along_axis], 1)

    coordinates = {tick_of(mark): mark.coordinate for mark in marks}
    if len(coordinates) < 2:
        return
    ticks = _legible(sorted(coordinates))
    for mark in marks:
        if tick_of(mark) in ticks:
            canvas.line([mark.place, at(mark.place[along_axis])], GRID_LINE, 0.6)
    canvas.line([at(ticks[0]), at(ticks[-1])], FAINT, 0.7)
    for tick, shifted in zip(ticks, _spread(ticks), strict=True):
        canvas.circle(at(tick), 1.6, FAINT)
        canvas.line([at(tick), at(shifted, out=8)], FAINT, 0.6)
        x, y = at(shifted + 3.2, out=10)
        text = display.bare(Quantity(round(coordinates[tick], _DECIMALS), LENGTH), 5)
        upright = f"rotate(-90 {x:.1f} {y:.1f})" if across else None
        canvas.text((x, y), text, 9.5, "end", INK, transform=upright)


def dimensioned(traces: Traces, display: Display) -> Iterator[Markup]:
    """From the front, and a spatial model from above too, unless that view has nothing to tell."""
    positions = point_positions(traces)
    if not positions:
        return
    extent = np.ptp(list(positions.values()), axis=0)
    if extent[_X] or extent[_Y]:
        yield _view(traces, positions, _FROM_FRONT, _Y, display)
    if traces.evaluation.model.spatial and extent[_Z]:
        yield _view(traces, positions, _FROM_ABOVE, _Z, display)


def _view(
    traces: Traces, positions: dict[str, Array], projection: Array, up: int, display: Display
) -> Markup:
    """With x across, and the axis numbered `up` along the left side."""
    title = say(Message("report.dimensions", axis="xyz"[up], unit=display.unit_text(LENGTH)), display.lang)
    all_positions = np.array(list(positions.values()))
    stage = Stage(traces, title, (FULL_WIDTH, 400), _MARGIN, all_positions, view=projection)
    stage.canvas.caption(title)
    places = stage.named_places()
    for axis in (_X, up):
        marks = [_Mark(places[point], float(position[axis])) for point, position in positions.items()]
        _running(stage, marks, display, across=axis == _X)
    for part in stage.model.parts:
        stage.centre_line(part)
    if len(places) <= _MOST_POINTS:
        for point, place in places.items():
            stage.canvas.circle(place, 2.0, WHITE, stroke=INK)
            stage.canvas.label(place, point, 10, INK, gap=5)
    return stage.canvas.markup()
