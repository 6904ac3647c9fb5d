"""The free bodies of one step of the load path, with the very forces that stand in its equations."""

import math
from collections import Counter
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...derivation.free_bodies import WHOLE, Force, FreeBody, Unknown
from ...derivation.load_path import Step
from ...derivation.traces import Traces
from ...model.model import Model
from ...quantities.arrays import Array
from ...texts import Message, say
from ..equations import EquationPrinter
from .arrows import turning_arrow
from .stage import Stage
from .svg import BLUE, INK, POINT_NAME, WHITE, Point, dot, moved

SOUGHT = "#b3361b"
_PART_COLOUR = "#8793a0"
# More bodies would push a step's equations off the page, and more forces could not be told apart.
_MOST_BODIES = 6
_MOST_FORCES = 30
# Two arrows whose directions have a larger cosine, about 18° apart or less, would hide each other.
_SAME_DIRECTION = 0.95
# A straight arrow, in pixels: its gap from the point, its length, and its shift for each one in its way.
_GAP = 3
_LENGTH = 27
_STAGGER = 10
# The arcs of several moments on one point lie this many pixels apart.
_ARC_SPACING = 7.0


def step_figures(step: Step, traces: Traces, printer: EquationPrinter) -> list[Markup]:
    bodies = [body for body in step.bodies if len(body.forces) <= _MOST_FORCES]
    return [_Figure(body, step, traces, printer).draw() for body in bodies[:_MOST_BODIES]]


def _parts_of(body: FreeBody, model: Model) -> list[str]:
    if body.name == WHOLE:
        return list(model.parts)
    if body.is_pin:
        return []
    return [body.name]


class _DrawnForce(NamedTuple):
    """An arrow that still lacks its symbol, which goes beside `end`."""

    end: Point
    source: Unknown | str
    colour: str


class _Figure:
    """One free body: what the step finds is red, what earlier steps found is dark, and loads are blue."""

    def __init__(self, body: FreeBody, step: Step, traces: Traces, printer: EquationPrinter) -> None:
        model = traces.evaluation.model
        lang = printer.display.lang
        self.body = body
        self.step = step
        self.printer = printer
        self.parts = _parts_of(body, model)
        self.name = body.name
        if body.name == WHOLE:
            self.name = say(Message("report.whole"), lang)
        positions = [force.position for force in body.forces]
        for part in self.parts:
            positions += [traces.position(part, point) for point in model.parts[part].points if point]
        title = say(Message("report.free_body", name=self.name), lang)
        self.stage = Stage(traces, title, size=(250, 190), margin=46, places=np.array(positions))
        self.canvas = self.stage.canvas
        # What each place already has: the directions of its straight arrows, and the number of its arcs.
        self._directions: dict[Point, list[Point]] = {}
        self._arcs: Counter[Point] = Counter()

    def draw(self) -> Markup:
        for part in self.parts:
            self.stage.centre_line(part, 2.2, _PART_COLOUR)
        if len(self.step.bodies) > 1:
            self.canvas.label((2, 2), self.name, 10, INK, gap=1)
        drawn_forces = self._draw_forces()
        points = {}
        for force in self.body.forces:
            if force.point:
                points[force.point] = self.stage.place(force.position)
        self._draw_points(list(points.values()))
        for drawn in drawn_forces:
            letter, lowered = self.printer.letters(drawn.source)
            self.canvas.label(drawn.end, letter, 10.5, drawn.colour, gap=2, lowered=lowered)
        for point, place in points.items():
            self.canvas.label(place, point, 8.5, POINT_NAME, gap=4)
        return self.canvas.markup()

    def _draw_forces(self) -> list[_DrawnForce]:
        """One that is known to be zero is left out."""
        sought = set(self.step.found)
        drawn = []
        for force in self.body.forces:
            if force.source in sought:
                colour = SOUGHT
            elif not force.size:
                continue
            elif isinstance(force.source, Unknown):
                colour = INK
            else:
                colour = BLUE
            drawn.append(_DrawnForce(self._arrow(force, colour), force.source, colour))
        return drawn

    def _draw_points(self, places: list[Point]) -> None:
        """A rotor has no point of its own, and shows as a disc at the origin."""
        if self.body.is_rotor and not places:
            places = [self.stage.place(np.zeros(3))]
        radius = 7.0 if self.body.is_rotor else 2.4
        for place in places:
            self.canvas.circle(place, radius, WHITE, stroke=INK)

    def _arrow(self, force: Force, colour: str) -> Point:
        """Returns the place for its symbol.

        An unknown points the way in which it counts as positive, and a load the way it acts.
        """
        at = self.stage.place(force.position)
        along = force.along
        if not isinstance(force.source, Unknown):
            along = along * np.sign(force.size)
        push, turn = along[:3], along[3:]
        if push.any():
            return self._straight_arrow(at, push, colour, two_heads=False)
        if self.stage.model.spatial and not self.body.is_rotor:
            return self._straight_arrow(at, turn, colour, two_heads=True)
        return self._arc(at, turn, colour)

    def _arc(self, at: Point, moment: Array, colour: str) -> Point:
        """Each further one on a point is wider, and faces the other way."""
        earlier = self._arcs[at]
        self._arcs[at] += 1
        radius = _ARC_SPACING * (earlier + 2)
        return turning_arrow(self.canvas, at, moment, colour, radius, width=1.2, turned=math.pi * earlier)

    def _straight_arrow(self, at: Point, vector: Array, colour: str, *, two_heads: bool) -> Point:
        """It leaves its point, unless another arrow has taken that side. Then it arrives from the other."""
        direction = self.stage.toward(vector)
        taken = self._directions.setdefault(at, [])
        leaves = all(dot(other, direction) < _SAME_DIRECTION for other in taken)
        side = direction if leaves else (-direction[0], -direction[1])
        in_the_way = sum(dot(other, side) > _SAME_DIRECTION for other in taken)
        taken.append(side)
        gap = _GAP + _STAGGER * in_the_way
        near = moved(at, side, gap)
        far = moved(at, side, gap + _LENGTH)
        tail, tip = (near, far) if leaves else (far, near)
        self.canvas.arrow(tail, tip, colour, width=1.3, head=7)
        if two_heads:
            self.canvas.arrow(tail, moved(tip, direction, -5), colour, width=1.3, head=7)
        self.canvas.reserve([near, far], 4)
        return far
