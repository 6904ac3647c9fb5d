"""Numbers the places where forces can act, and knows where they are.

A slot is one point of one part. A node has equilibrium equations: each slot of a beam is a node,
and a rigid body is one node with all its slots.
"""

from collections.abc import Sequence
from copy import copy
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
_IN_THE_PLANE = (0, 1, ABOUT_Z)
_IN_SPACE = (0, 1, 2, 3, 4, 5)


def two_vectors(by_direction: Sequence[Value]) -> tuple[Vector, Vector]:
    """Six components as a force and a moment, or as a shift and a rotation."""
    return vector_of(by_direction[:FIRST_TURN]), vector_of(by_direction[FIRST_TURN:])


class Act(NamedTuple):
    """Forces and moments on slots. The values have the shape of `slots`, then that of the variants."""

    slots: Index
    force: Vector
    moment: Vector = ZERO


class Numbering:
    """The slots and nodes of a model."""

    def __init__(self, model: Model) -> None:
        self.directions: tuple[int, ...] = _IN_SPACE if model.spatial else _IN_THE_PLANE
        # How many coordinates a point has.
        self.dimensions = 3 if model.spatial else 2
        self.parts = {name: number for number, name in enumerate(model.parts)}
        # By part and point.
        self.slots: dict[tuple[str, str], int] = {}
        # Rotors have no place, and are kept at the origin.
        point_numbers = {name: number for number, name in enumerate((*model.points, ""))}
        nodes: list[int] = []
        points: list[int] = []
        anchors: list[int] = []
        for name, part in model.parts.items():
            # A closed path names its first point twice.
            for position, point in enumerate(dict.fromkeys(part.points)):
                slot = len(self.slots)
                self.slots[name, point] = slot
                if position == 0 or part.primitive == "beam":
                    anchors.append(slot)
                nodes.append(len(anchors) - 1)
                points.append(point_numbers[point])
        # For each slot: its part and point, its node, and the number of its point.
        self.names = list(self.slots)
        self.node = np.array(nodes, dtype=np.intp)
        self.point = np.array(points, dtype=np.intp)
        # For each node, the slot about which its moments are taken.
        self.anchor = np.array(anchors, dtype=np.intp)

    @property
    def equations(self) -> int:
        return len(self.anchor) * len(self.directions)

    def regrouped(self, groups: Index, directions: tuple[int, ...]) -> "Numbering":
        """The same slots in other directions, with one node for all nodes that are in one group."""
        _, first_nodes, new_nodes = np.unique(groups, return_index=True, return_inverse=True)
        other = copy(self)
        other.directions = directions
        other.node = new_nodes[self.node]
        other.anchor = self.anchor[first_nodes]
        return other


_NUMBERINGS: WeakKeyDictionary[Model, Numbering] = WeakKeyDictionary()


def numbering_of(model: Model) -> Numbering:
    """It is worked out once for each model."""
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
    """The places that the model gives its points, before anything moves."""
    model = design.model
    numbering = numbering_of(model)
    coordinates = []
    for axis in range(numbering.dimensions):
        values: list[Value] = [design.value(point[axis].tree) for point in model.points.values()]
        # And the origin, for the rotors.
        values.append(0.0)
        coordinates.append(spread(stack(values, design.axes), (len(values),), design.axes))
    return Geometry(numbering, taken(vector_of(coordinates), numbering.point))
