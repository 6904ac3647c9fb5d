"""Numbers the places where forces can act, and knows where they are.

A slot is one point of one part. A node has equilibrium equations: each slot of a beam is a node,
and a rigid body is one node with all its slots.
"""

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..model.design import Design
from ..model.model import Model
from ..quantities.arrays import Index, spread, stack
from .linalg.vectors import ZERO, Vector, sub, taken, vector_of


class Act(NamedTuple):
    """Forces and moments on slots. The values have the shape of `slots`, then that of the variants."""

    slots: Index
    force: Vector
    moment: Vector = ZERO


class Layout:
    def __init__(self, model: Model) -> None:
        # Positions in (Fx, Fy, Fz, Mx, My, Mz).
        self.directions = tuple(range(6)) if model.spatial else (0, 1, 5)
        self.slots: dict[tuple[str, str], int] = {}
        # Rotors have no place, and are kept at the origin.
        numbers = {name: index for index, name in enumerate((*model.points, ""))}
        nodes, anchors = [], []
        for name, part in model.parts.items():
            for position, point in enumerate(dict.fromkeys(part.points)):
                if position == 0 or part.primitive == "beam":
                    anchors.append(len(self.slots))
                self.slots[name, point] = len(self.slots)
                nodes.append(len(anchors) - 1)
        self.names = list(self.slots)
        self.node = np.array(nodes, dtype=np.intp)
        self.point = np.array([numbers[point] for _, point in self.slots], dtype=np.intp)
        # For each node, the slot about which its moments are taken.
        self.anchor = np.array(anchors, dtype=np.intp)
        self.equations = len(anchors) * len(self.directions)


_LAYOUTS: WeakKeyDictionary[Model, Layout] = WeakKeyDictionary()


def layout_of(model: Model) -> Layout:
    return _LAYOUTS.get(model) or _LAYOUTS.setdefault(model, Layout(model))


class Geometry:
    def __init__(self, design: Design) -> None:
        self.layout, self.axes = layout_of(design.model), design.axes
        points = [[design.value(entry.tree) for entry in point] for point in design.model.points.values()]
        points.append([0.0] * (2 + design.model.spatial))
        columns = [
            spread(stack(column, self.axes), (len(points),), self.axes)
            for column in zip(*points, strict=True)
        ]
        self.positions = taken(vector_of(columns), self.layout.point)

    def at(self, slots: Index | int) -> Vector:
        return taken(self.positions, slots)

    def arm(self, slots: Index) -> Vector:
        """From the anchor of each slot's node to the slot."""
        anchors = self.layout.anchor[self.layout.node[slots]]
        return ZERO if np.array_equal(anchors, slots) else sub(self.at(slots), self.at(anchors))
