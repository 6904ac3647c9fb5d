"""The third stage: all that loads the machine from outside, as numbers. That is its loads and its weight."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..model.design import Design
from ..model.model import Component, Load
from ..quantities.arrays import Value, stack
from ..syntax.entries import Entry
from .kinematics.kinematics import Kinematics
from .linalg.vectors import ZERO, Vector, scale, vanishes, vector_of
from .numbering import Act, Numbering

WEIGHT = "g"


class Action(NamedTuple):
    """A force and a moment on one point of one part. `source` names the load or the joint."""

    source: str
    part: str
    point: str
    force: Vector
    moment: Vector


class LineLoad(NamedTuple):
    """A load along a beam, in N/mm."""

    name: str
    # Positions on the beam's path, in the path's order, and the intensity at each.
    first: int
    last: int
    at_first: Vector
    at_last: Vector


class AppliedLoads:
    """By part. With a `share`, that much of each load with a profile acts in every position."""

    def __init__(self, design: Design, kinematics: Kinematics, share: float | None = None) -> None:
        self.design, self.kinematics, self._share = design, kinematics, share
        model = design.model
        self.gravity = vector_of([design.value(entry.tree) for entry in model.gravity])
        self.at_points: dict[str, list[Action]] = {}
        self.along: dict[str, list[LineLoad]] = {}
        for load in model.loads.values():
            if load.line:
                self.along.setdefault(load.part, []).append(self._line(load, model.parts[load.part]))
            else:
                for action in self._actions(load):
                    self.at_points.setdefault(action.part, []).append(action)
        # Of rigid bodies. A beam spreads its own along its length, with `weight_of`.
        self.weights = {} if vanishes(self.gravity) else dict(self._weights())

    def weight_of(self, mass: Value) -> Vector:
        """Of a mass, or for each length of a mass for each length."""
        return scale(self.gravity, mass)

    def _weights(self) -> Iterator[tuple[str, Action]]:
        values = self.design.components
        for name, part in self.design.model.parts.items():
            if part.primitive == "body" and part.family.has_input("mass"):
                weight = self.weight_of(values.input(name, "mass") * values.input(name, "count"))
                yield name, Action(WEIGHT, name, part.points[0], weight, ZERO)

    def _actions(self, load: Load) -> Iterator[Action]:
        force, moment = self._acting(load, load.force), self._acting(load, load.moment)
        if len(load.moment) == 1:
            moment = (0.0, 0.0, moment[0])
        yield Action(load.name, load.part, load.points[0], force, moment)
        if load.against:
            yield Action(load.name, *load.against, scale(force, -1.0), scale(moment, -1.0))

    def _acting(self, load: Load, entries: tuple[Entry, ...]) -> Vector:
        if not load.profile or self.kinematics.stroke is None:
            return self.vector(entries)
        return scale(self.vector(entries), self._share or self.kinematics.stroke.share(load))

    def vector(self, entries: tuple[Entry, ...]) -> Vector:
        return scale(vector_of([self.design.value(entry.tree) for entry in entries]), self.design.load_factor)

    def _line(self, load: Load, beam: Component) -> LineLoad:
        at_start, at_end = self._acting(load, load.line), self._acting(load, load.line_end or load.line)
        start, end = _positions_on(beam, *load.points)
        if start < end:
            return LineLoad(load.name, start, end, at_start, at_end)
        return LineLoad(load.name, end, start, at_end, at_start)

    def acts(self, numbering: Numbering) -> Iterator[Act]:
        actions = [action for each in self.at_points.values() for action in each]
        actions += self.weights.values()
        if actions:
            columns = zip(*(action.force + action.moment for action in actions), strict=True)
            values = [stack(column, self.design.axes) for column in columns]
            slots = np.array([numbering.slots[action.part, action.point] for action in actions])
            yield Act(slots, vector_of(values[:3]), vector_of(values[3:]))


def _positions_on(beam: Component, start: str, end: str) -> tuple[int, int]:
    """On a closed path a point comes twice: a load then runs forward if it can, the shortest way."""
    pairs = []
    for first, point in enumerate(beam.points):
        if point == start:
            pairs += [
                (first, last) for last, other in enumerate(beam.points) if other == end and last != first
            ]
    return min(pairs, key=lambda pair: (pair[0] > pair[1], abs(pair[1] - pair[0])))
