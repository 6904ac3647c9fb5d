"""Numbers the places where forces can act, and knows where they are.

A slot is one point of one part. A node has equilibrium equations: each slot of a beam is a node,
and a rigid body is one node with all its slots.
"""

from dataclasses import dataclass
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..model.design import Design
from ..model.model import Model
from ..quantities.arrays import Index, Value, spread, stack
from .linalg.vectors import ZERO, Vector, sub, taken, vector_of

# A direction is a position in (Fx, Fy, Fz, Mx, My, Mz). From this one on they are moments, or rotations.
FIRST_TURN = 3
ABOUT_Z = 5


class Act(NamedTuple):
    """Forces and moments on slots. The values have the shape of `slots`, then that of the variants."""

    slots: Index
    force: Vector
    moment: Vector = ZERO


class Numbering:
    """The slots and nodes of a model."""

    def __init__(self, model: Model) -> None:
        self.directions = tuple(range(6)) if model.spatial else (0, 1, ABOUT_Z)
        # By part and point.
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
        # For each slot.
        self.node = np.array(nodes, dtype=np.intp)
        self.point = np.array([numbers[point] for _, point in self.slots], dtype=np.intp)
        # For each node, the slot about which its moments are taken.
        self.anchor = np.array(anchors, dtype=np.intp)
        self.equations = len(anchors) * len(self.directions)


_NUMBERINGS: WeakKeyDictionary[Model, Numbering] = WeakKeyDictionary()


def numbering_of(model: Model) -> Numbering:
    if model not in _NUMBERINGS:
        _NUMBERINGS[model] = Numbering(model)
    return _NUMBERINGS[model]


@dataclass(frozen=True)
class Geometry:
    """The place of every slot in mm. Each coordinate has the axes [slot, variants]."""

    numbering: Numbering
    positions: Vector

    def at(self, slots: Index | int) -> Vector:
        return taken(self.positions, slots)

    def place(self, part: str, point: str) -> Vector:
        return self.at(self.numbering.slots[part, point])

    def arm(self, slots: Index) -> Vector:
        """From the anchor of each slot's node to the slot."""
        anchors = self.numbering.anchor[self.numbering.node[slots]]
        if np.array_equal(anchors, slots):
            return ZERO
        return sub(self.at(slots), self.at(anchors))


def as_drawn(design: Design) -> Geometry:
    model, numbering = design.model, numbering_of(design.model)
    coordinates = []
    for axis in range(2 + model.spatial):
        values: list[Value] = [design.value(point[axis].tree) for point in model.points.values()]
        # And the origin, for the rotors.
        values.append(0.0)
        coordinates.append(spread(stack(values, design.axes), (len(values),), design.axes))
    return Geometry(numbering, taken(vector_of(coordinates), numbering.point))
