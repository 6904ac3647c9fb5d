"""The second stage: where the parts are in each position, and how fast they turn."""

from functools import cached_property
from itertools import pairwise

import numpy as np

from ...model.bounds import Fault
from ...model.design import Design
from ...model.model import GROUND, Component
from ...quantities.arrays import NAN, Array, Index, Value, finite
from ..numbering import Geometry, as_drawn
from .rails import with_travelling_points
from .stroke import TURN, Stroke

# As a share of the machine's size for each radian of the drive: a point that is slower stands still.
_STILL = 1e-7


class Kinematics:
    """A machine without `motion` has no stroke, and is where it is drawn. Speeds are in turns per second."""

    def __init__(self, design: Design) -> None:
        self.design = design
        drawn = as_drawn(design)
        self.stroke = Stroke(design, drawn) if design.model.motion else None
        self.geometry, self._rail_faults = self._placed(drawn)

    def _placed(self, drawn: Geometry) -> tuple[Geometry, list[Fault]]:
        if self.stroke is None:
            return drawn, []
        slots = np.arange(len(drawn.numbering.slots))
        positions = (self.stroke.of_slots(slots, 0, 0), self.stroke.of_slots(slots, 0, 1), 0.0)
        return with_travelling_points(self.design.model, Geometry(drawn.numbering, positions))

    @property
    def angles(self) -> Array | None:
        """The driving angle in each position."""
        return self.stroke.angle if self.stroke else None

    def faults(self) -> list[Fault]:
        return [*self.stroke.faults(), *self._rail_faults] if self.stroke else []

    @cached_property
    def speeds(self) -> dict[str, Value]:
        """By part: carried along transmissions and rigid joints from the parts whose speed is given."""
        found = {}
        for name, part in self.design.model.parts.items():
            if part.family.states("speed"):
                found[name] = self.design.components.input(name, "speed")
        ratios = self._ratios() if found else {}
        if not ratios:
            return found
        import networkx as nx

        graph = nx.Graph(list(ratios))
        for start in [name for name in found if name in graph]:
            for known, other in nx.bfs_edges(graph, start):
                if (known, other) in ratios:
                    found[other] = found[known] / ratios[known, other]
                else:
                    found[other] = found[known] * ratios[other, known]
        return found

    def _ratios(self) -> dict[tuple[str, ...], Value]:
        """For each pair of parts that turn together, the first one's speed over the second one's."""
        found: dict[tuple[str, ...], Value] = {}
        for name, joint in self.design.model.joints.items():
            if joint.primitive == "transmission":
                found[joint.between[:2]] = abs(self.design.components.input(name, "ratio"))
            elif GROUND not in joint.between and len(joint.holds) == len(self.geometry.numbering.directions):
                found |= dict.fromkeys(pairwise(joint.between), 1.0)
        return found

    @property
    def omega(self) -> Value:
        """The drive's, in rad/s."""
        return TURN * self.speeds.get(self.stroke.motion.drive, NAN) if self.stroke else NAN

    def at_slots(self, slots: Index, order: int, axis: int) -> Value:
        """A coordinate (order 0), or its velocity (1) or acceleration (2)."""
        if order == 0:
            return self.geometry.at(slots)[axis]
        if self.stroke is None:
            return NAN
        return self.stroke.of_slots(slots, order, axis) * self.omega**order

    def speed_of(self, part: Component) -> Value:
        if part.name in self.speeds or self.stroke is None:
            return self.speeds.get(part.name, NAN)
        return abs(self.stroke.rotation(part.name, 1)) * self.omega / TURN

    def relative_speed(self, joint: Component) -> Value:
        """Without motion the senses are not known, so the speeds of two turning parts are added."""
        if self.stroke:
            first, last = (
                self.stroke.rotation(joint.between[0], 1),
                self.stroke.rotation(joint.between[-1], 1),
            )
            return abs(first - last) * self.omega / TURN
        known = [self.speeds[part] for part in joint.between if part in self.speeds]
        return sum(known) if known else NAN

    def transmission_angle(self, part: Component) -> Value:
        """Between the part's line and the normal to the way of its last point."""
        stroke = self.stroke
        if stroke is None:
            return NAN
        slots = self.geometry.numbering.slots
        first, last = slots[part.name, part.points[0]], slots[part.name, part.points[-1]]

        def of_slot(slot: int, order: int) -> Array:
            return np.stack([stroke.of_slots(np.array([slot]), order, axis)[0] for axis in (0, 1)])

        line, rate = of_slot(last, 0) - of_slot(first, 0), of_slot(last, 1)
        # Where the far end stands still for a moment, it is about to move the way that it accelerates.
        way = np.where(np.hypot(*rate) < _STILL * stroke.linkage.size, of_slot(last, 2), rate)
        cosine = abs(line[0] * way[0] + line[1] * way[1]) / (np.hypot(*line) * np.hypot(*way))
        return np.arcsin(np.minimum(finite(cosine), 1))
