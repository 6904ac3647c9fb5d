"""Speeds along drive trains, and what formulas can ask about a mechanism's motion."""

import math
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...model.bounds import Fault
from ...model.design import Design
from ...model.model import GROUND, Component
from ...quantities.arrays import NAN, Array, Index, Value, finite
from ..numbering import Geometry
from .rails import follow_sliders
from .stroke import TURN, Stroke

# For each result at a point: which derivative of which coordinate it is.
AT_POINTS = {"x_pos": (0, 0), "y_pos": (0, 1), "vx": (1, 0), "vy": (1, 1), "ax": (2, 0), "ay": (2, 1)}
OF_PARTS = ("rpm", "transmission_angle")
OF_JOINTS = ("slid", "v_slide", "a_slide", "bottom_angle", "top_angle", "steady_from", "steady_to")


class Movement:
    def __init__(self, design: Design, geometry: Geometry) -> None:
        self.design, self.geometry = design, geometry
        self.stroke = Stroke(design, geometry) if design.model.motion else None
        self._sliding: list[Fault] = []
        if self.stroke:
            slots = np.arange(len(geometry.layout.slots))
            geometry.positions = (self.stroke.of_slots(slots, 0, 0), self.stroke.of_slots(slots, 0, 1), 0.0)
            design.angles = self.stroke.angle
            self._sliding = follow_sliders(design.model, geometry)

    def faults(self) -> list[Fault]:
        return [*self.stroke.faults(), *self._sliding] if self.stroke else []

    @cached_property
    def speeds(self) -> dict[str, Value]:
        """Turns per time, carried along transmissions and rigid joints from the part whose speed is given."""
        design, model = self.design, self.design.model
        found = {
            name: design.of(name, "speed") for name, part in model.parts.items() if "speed" in part.form.given
        }
        links: dict[tuple[str, ...], Value] = {}
        for name, joint in model.joints.items() if found else ():
            if joint.form.has("ratio") and not joint.holds:
                links[joint.between[:2]] = abs(design.of(name, "ratio"))
            elif GROUND not in joint.between and len(joint.holds) == len(self.geometry.layout.directions):
                links |= dict.fromkeys(pairwise(joint.between), 1.0)
        if links:
            import networkx as nx

            graph = nx.Graph(list(links))
            for start in [name for name in found if name in graph]:
                for known, other in nx.bfs_edges(graph, start):
                    forward = (known, other) in links
                    ratio = links[(known, other) if forward else (other, known)]
                    found[other] = found[known] / ratio if forward else found[known] * ratio
        return found

    @property
    def omega(self) -> Value:
        return TURN * self.speeds.get(self.stroke.motion.drive, NAN) if self.stroke else NAN

    def at_slots(self, name: str, slots: Index) -> Value:
        order, axis = AT_POINTS[name]
        if not order:
            return self.geometry.at(slots)[axis]
        return self.stroke.of_slots(slots, order, axis) * self.omega**order if self.stroke else NAN

    def of_part(self, name: str, part: Component) -> Value:
        stroke = self.stroke
        if name == "rpm":
            return self.speeds.get(
                part.name, abs(stroke.rotation(part.name, 1)) * self.omega / TURN if stroke else NAN
            )
        if stroke is None:
            return NAN
        slots = np.array([self.geometry.layout.slots[part.name, part.points[k]] for k in (0, -1)])
        (line_x, line_y), rate, second = (
            [np.diff(stroke.of_slots(slots, 0, axis), axis=0)[0] for axis in (0, 1)],
            *([stroke.of_slots(slots, order, axis)[1] for axis in (0, 1)] for order in (1, 2)),
        )
        # Where the far end stands still for a moment, it is about to move the way that it accelerates.
        still = np.hypot(rate[0], rate[1]) < 1e-7 * stroke.linkage.size
        x, y = (np.where(still, later, now) for now, later in zip(rate, second, strict=True))
        return np.arcsin(
            np.minimum(finite(abs(line_x * x + line_y * y) / (np.hypot(line_x, line_y) * np.hypot(x, y))), 1)
        )

    def relative_speed(self, joint: Component) -> Value:
        """Without motion the senses are not known, so the speeds of two turning parts are added."""
        if self.stroke:
            first, last = (self.stroke.rotation(joint.between[k], 1) for k in (0, -1))
            return abs(first - last) * self.omega / TURN
        known = [self.speeds[part] for part in joint.between if part in self.speeds]
        return sum(known) if known else NAN

    def of_joint(self, name: str, joint: Component) -> Value:
        stroke = self.stroke
        if stroke is None:
            return NAN
        if name in OF_JOINTS[:3]:
            return stroke.slide(joint.name)[OF_JOINTS.index(name)] * (
                self.omega ** OF_JOINTS.index(name) if name != "slid" else 1
            )
        slid, rate, _ = stroke.slide(joint.name)
        if name in ("bottom_angle", "top_angle"):
            index = (slid if name == "bottom_angle" else -slid).argmax(axis=-1, keepdims=True)
        else:
            tolerance = self.design.of(joint.name, "speed_tolerance")
            index = (
                _steadiest(rate[..., stroke.even], tolerance, not stroke.motion.limits)[name == "steady_to"]
                + stroke.even.start
            )
        angles = np.broadcast_to(stroke.angle, (*index.shape[:-1], stroke.angle.shape[-1]))
        return np.take_along_axis(angles, index, axis=-1)


def _steadiest(rate: Array, tolerance: Value, is_cycle: bool) -> tuple[Array, Array]:
    """The first and last step of the longest run forward in which (greatest - least) /
    mean is within tolerance.
    """
    count = rate.shape[-1]
    longer = np.concatenate([rate, rate if is_cycle else rate * math.nan], axis=-1)
    low = high = total = rate
    steps = np.zeros(np.broadcast_shapes(rate.shape, np.shape(tolerance)), dtype=np.intp)
    for length in range(1, count):
        ahead = longer[..., length : length + count]
        low, high, total = np.minimum(low, ahead), np.maximum(high, ahead), total + ahead
        holds = (steps == length - 1) & (low > 0) & (high - low <= tolerance * total / (length + 1))
        if not holds.any():
            break
        steps += holds
    first = steps.argmax(axis=-1, keepdims=True)
    return first, (first + steps.max(axis=-1, keepdims=True)) % count
