"""The model's loads as numbers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..model.design import FULL_FORCE, Design
from ..model.model import Component, Load
from ..quantities.arrays import stack
from ..syntax.entries import Entry
from .kinematics.stroke import Stroke
from .linalg.vectors import Vector, scale, vector_of
from .numbering import Act, Layout


class Action(NamedTuple):
    """A force and a moment on one point of one part. `source` names the load or the joint."""

    source: str
    part: str
    point: str
    force: Vector
    moment: Vector


class LineLoad(NamedTuple):
    name: str
    # Positions on the beam's path, in the path's order, and the intensity at each.
    first: int
    last: int
    at_first: Vector
    at_last: Vector


class AppliedLoads:
    def __init__(self, design: Design, stroke: Stroke | None) -> None:
        self.design, self.stroke = design, stroke
        self.gravity = vector_of([design.value(entry.tree) for entry in design.model.gravity])
        self.at_points: dict[str, list[Action]] = {}
        self.along: dict[str, list[LineLoad]] = {}
        for name, load in design.model.loads.items():
            if load.line:
                self.along.setdefault(load.part, []).append(self._line(load, design.model.parts[load.part]))
                continue
            force, moment = self._acting(load, load.force), self._acting(load, load.moment)
            if len(load.moment) == 1:
                moment = (0.0, 0.0, moment[0])
            self._add(Action(name, load.part, load.points[0], force, moment))
            if load.against:
                self._add(Action(name, *load.against, scale(force, -1.0), scale(moment, -1.0)))

    def _add(self, action: Action) -> None:
        self.at_points.setdefault(action.part, []).append(action)

    def _acting(self, load: Load, entries: tuple[Entry, ...]) -> Vector:
        if not load.profile or self.stroke is None:
            return self.vector(entries)
        return scale(self.vector(entries), self.design.fixed.get(FULL_FORCE) or self.stroke.share(load))

    def vector(self, entries: tuple[Entry, ...]) -> Vector:
        return scale(vector_of([self.design.value(entry.tree) for entry in entries]), self.design.load_factor)

    def _line(self, load: Load, beam: Component) -> LineLoad:
        start, end = self._acting(load, load.line), self._acting(load, load.line_end or load.line)
        starts, ends = (
            [i for i, point in enumerate(beam.points) if point == wanted] for wanted in load.points
        )
        # On a closed path a point comes twice: the load then runs forward if it can, the shortest way.
        pairs = [(i, j) for i in starts for j in ends if i != j]
        i, j = min(pairs, key=lambda pair: (pair[0] > pair[1], abs(pair[1] - pair[0])))
        return LineLoad(load.name, i, j, start, end) if i < j else LineLoad(load.name, j, i, end, start)

    def acts(self, layout: Layout) -> Iterator[Act]:
        actions = [action for each in self.at_points.values() for action in each]
        if actions:
            columns = zip(*(action.force + action.moment for action in actions), strict=True)
            values = [stack(column, self.design.axes) for column in columns]
            slots = np.array([layout.slots[action.part, action.point] for action in actions])
            yield Act(slots, vector_of(values[:3]), vector_of(values[3:]))
