"""Forces, moments and line loads on a drawing."""

import math
from typing import NamedTuple

import numpy as np

from ...mechanics.loads import Action
from ...quantities.arrays import Array
from ...quantities.dimensions import FORCE, LINE_LOAD, MOMENT
from ...quantities.display import Display, Quantity
from .stage import Stage
from .svg import BLUE, Canvas, Point


class Label(NamedTuple):
    """Placed last, once all that it must keep clear of is drawn."""

    near: Point
    text: str
    size: float
    colour: str
    gap: float
    component: str | None = None


def turning_arrow(
    canvas: Canvas,
    at: Point,
    moment: Array,
    colour: str,
    radius: float = 20,
    width: float = 1.8,
    turned: float = 0,
) -> Point:
    """Returns the place for its label."""
    sense = -1 if moment[np.argmax(abs(moment))] > 0 else 1
    angles = turned + np.linspace(-2.2, 2.2, 16)
    arc = [(at[0] + radius * math.cos(a), at[1] + sense * radius * math.sin(a)) for a in angles]
    canvas.line(arc[:-1], colour, width)
    canvas.arrow(arc[-3], arc[-1], colour, width, 4.4 * width)
    canvas.reserve(arc, 4)
    return arc[8]


class Arrows:
    def __init__(self, stage: Stage, display: Display, *, with_values: bool = True) -> None:
        self.stage, self.canvas, self.traces, self.display = stage, stage.canvas, stage.traces, display
        self.with_values = with_values
        self.labels: list[Label] = []

    def action(self, action: Action, name: str, colour: str = BLUE) -> None:
        if action.point:
            at = self.stage.at(action.part, action.point)
            self._force(at, self.traces.numbers(action.force), name, colour)
            self._moment(at, self.traces.numbers(action.moment), name, colour)

    def along(self, part: str) -> None:
        for load in self.traces.machine.applied.along.get(part, ()):
            points = self.stage.model.parts[part].points[load.first : load.last + 1]
            ends = self.traces.numbers(load.at_first), self.traces.numbers(load.at_last)
            self._line_load([self.stage.at(part, point) for point in points], *ends, load.name)

    def _value(self, at: Point, name: str, value: Quantity, colour: str) -> None:
        text = f"{name} = {self.display.quantity(value)}" if self.with_values else name
        self.labels.append(Label(at, text, 11, colour, 5))

    def _force(self, at: Point, force: Array, name: str, colour: str) -> None:
        if np.linalg.norm(force) > 0:
            dx, dy = self.stage.toward(force)
            tail, tip = (at[0] - 50 * dx, at[1] - 50 * dy), (at[0] - 5 * dx, at[1] - 5 * dy)
            self.canvas.arrow(tail, tip, colour, 2.0, 10)
            self.canvas.reserve([tail, tip], 5)
            self._value(tail, name, Quantity(float(np.linalg.norm(force)), FORCE), colour)

    def _moment(self, at: Point, moment: Array, name: str, colour: str) -> None:
        if np.linalg.norm(moment) > 0:
            self._value(
                turning_arrow(self.canvas, at, moment, colour),
                name,
                Quantity(float(np.linalg.norm(moment)), MOMENT),
                colour,
            )

    def _line_load(self, path: list[Point], first: Array, last: Array, name: str) -> None:
        peak = float(max(np.linalg.norm(first), np.linalg.norm(last)))
        run = np.cumsum([0.0, *map(math.dist, path, path[1:])])
        if not peak or not run[-1]:
            return
        tails = []
        for share in np.linspace(0, 1, int(run[-1] / 18) + 2):
            x, y = (float(np.interp(share * run[-1], run, values)) for values in zip(*path, strict=True))
            intensity = first + share * (last - first)
            (dx, dy), length = self.stage.toward(intensity), 30 * float(np.linalg.norm(intensity)) / peak
            tails.append((x - (length + 4) * dx, y - (length + 4) * dy))
            if length > 6:
                self.canvas.arrow(tails[-1], (x - 4 * dx, y - 4 * dy), BLUE, 0.9, 5)
                self.canvas.reserve([tails[-1], (x, y)], 12)
        self.canvas.line(tails, BLUE, 0.9)
        self._value(tails[len(tails) // 2], name, Quantity(peak, LINE_LOAD), BLUE)
