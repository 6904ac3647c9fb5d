"""The free bodies of one step of the load path, with the very forces that stand in its equations."""

import math

import numpy as np
from markupsafe import Markup

from ...derivation.free_bodies import WHOLE, Force, FreeBody, Unknown
from ...derivation.load_path import Step
from ...derivation.traces import Traces
from ...texts import Message, say
from ..equations import EquationPrinter
from .arrows import turning_arrow
from .stage import Stage
from .svg import BLUE, INK, Point

SOUGHT = "#b3361b"
_MOST_BODIES, _MOST_FORCES = 6, 30


def step_figures(step: Step, traces: Traces, printer: EquationPrinter) -> list[Markup]:
    bodies = [body for body in step.bodies if len(body.forces) <= _MOST_FORCES]
    return [_Figure(body, step, traces, printer).draw() for body in bodies[:_MOST_BODIES]]


class _Figure:
    def __init__(self, body: FreeBody, step: Step, traces: Traces, printer: EquationPrinter) -> None:
        self.body, self.step, self.printer = body, step, printer
        model = traces.evaluation.model
        self.parts = list(model.parts) if body.name == WHOLE else [] if body.is_pin else [body.name]
        places = [force.position for force in body.forces]
        places += [
            traces.position(part, point) for part in self.parts for point in model.parts[part].points if point
        ]
        lang = printer.display.lang
        self.name = body.name or say(Message("report.whole"), lang)
        title = say(Message("report.free_body", name=self.name), lang)
        self.stage = Stage(traces, title, (250, 190), 46, np.array(places))
        self.canvas = self.stage.canvas
        # The directions in which a point already has an arrow.
        self.used: dict[Point, list[Point]] = {}

    def draw(self) -> Markup:
        for part in self.parts:
            self.stage.centre_line(part, 2.2, "#8793a0")
        if len(self.step.bodies) > 1:
            self.canvas.label((2, 2), self.name, 10, INK, 1)
        sought, labels = set(self.step.found), []
        points = {each.point: self.stage.place(each.position) for each in self.body.forces if each.point}
        for force in self.body.forces:
            at = self.stage.place(force.position)
            if force.size or force.source in sought:
                colour = (
                    SOUGHT if force.source in sought else INK if isinstance(force.source, Unknown) else BLUE
                )
                labels.append((self._arrow(force, at, colour), force.source, colour))
        for at in points.values() or [self.stage.place(np.zeros(3))] * self.body.is_rotor:
            self.canvas.circle(at, 7.0 if self.body.is_rotor else 2.4, "#fff", stroke=INK)
        for at, source, colour in labels:
            letter, lowered = self.printer.letters(source)
            self.canvas.label(at, letter, 10.5, colour, 2, lowered=lowered)
        for point, at in points.items():
            self.canvas.label(at, point, 8.5, "#46525e", 4)
        return self.canvas.markup()

    def _arrow(self, force: Force, at: Point, colour: str) -> Point:
        """An unknown points the way in which it counts as positive, and a load the way it acts."""
        along = force.along * (1.0 if isinstance(force.source, Unknown) else np.sign(force.size))
        used, is_turn = self.used.setdefault(at, []), not along[:3].any()
        if is_turn and not (self.stage.model.spatial and not self.body.is_rotor):
            used.append((0.0, 0.0))
            turns = used.count((0.0, 0.0))
            return turning_arrow(
                self.canvas, at, along[3:], colour, 7.0 + 7 * turns, 1.2, math.pi * (turns - 1)
            )
        dx, dy = self.stage.toward(along[3:] if is_turn else along[:3])
        # It leaves its point, unless another arrow has taken that side.
        side = 1 if all(x * dx + y * dy < 0.95 for x, y in used) else -1
        start = 3 + 10 * sum(side * (x * dx + y * dy) > 0.95 for x, y in used)
        used.append((side * dx, side * dy))
        near, far = ((at[0] + side * reach * dx, at[1] + side * reach * dy) for reach in (start, start + 27))
        tail, tip = (near, far)[::side]
        self.canvas.arrow(tail, tip, colour, 1.3, 7)
        if is_turn:
            self.canvas.arrow(tail, (tip[0] - 5 * dx, tip[1] - 5 * dy), colour, 1.3, 7)
        self.canvas.reserve([near, far], 4)
        return far
