"""Spreads a load over the nodes of a mesh, always with the exact resultant.

It becomes bearing pressure in a hole, traction on an edge, or else a body force.
"""

from typing import NamedTuple

import numpy as np

from ..errors import refusal
from ..quantities.arrays import Array
from .flat_part import PointLoad
from .triangulation import END, MIDDLE, START, Triangulation, cross, length, quarter

# As a share of the part's width: a line load reaches a little beyond both edges of a strip.
_BAND = 0.6
# As a share of the part's width: a load that is closer to a side's line lies on it.
_ON_LINE = 1e-6
# As a share of the width's square: the round-off with which a load at the end of a side still touches it.
_TOUCHING = 1e-9
# As a barycentric coordinate: the round-off with which a load on the side of a cell still lies in it.
_IN_CELL = 1e-6
# The rim within this multiple of its least distance from a load is the hole about it.
_ROUNDNESS = 1.02
# In radii: most of the 2π of a full circle. A shorter rim is no hole.
_SHORTEST_HOLE = 5
# As a share of an edge's length: the most by which its two halves differ, for a load in its middle.
_CENTRED = 0.01
# In mm: keeps a node at the load's own place from a division by zero.
_SHORTEST_ARM = 1e-300
# The shares of a side's three nodes in an even traction, by Simpson's rule.
_SIDE_SHARES = [1 / 6, 2 / 3, 1 / 6]


class _Seat(NamedTuple):
    """The line or the area that takes a load."""

    # [node]: each node's share of it, in mm or mm².
    weights: Array
    is_hole: bool = False


class NodalLoads:
    """For one mesh. `width` is the part's, in mm, and `at` the place in the model that a refusal names."""

    def __init__(self, mesh: Triangulation, width: float, at: object) -> None:
        self.mesh = mesh
        self.width = width
        self.at = at

    def of(self, load: PointLoad) -> Array:
        """The forces in N, as [node, 2]."""
        arms = self.mesh.nodes - load.at
        weights, is_hole = self._seat(load)
        forces = np.zeros_like(arms)
        if is_hole and load.force.any():
            forces = _bearing_pressure(arms, weights, load.force)
        missing_force = load.force - forces.sum(axis=0)
        forces = forces + np.outer(weights, missing_force) / weights.sum()
        # About the seat's own centre, these forces have a moment and no resultant.
        centre = weights @ arms / weights.sum()
        turning = quarter(arms - centre) * weights[:, None]
        missing_moment = load.moment - cross(arms, forces).sum()
        return forces + turning * missing_moment / cross(arms, turning).sum()

    def _seat(self, load: PointLoad) -> _Seat:
        if load.along:
            start, end = load.along
            return _Seat(self._over_cells(self._band(load.at, end - start)))
        edge = self._edge_under(load.at)
        if edge is not None:
            return _Seat(self._over_rim(edge))
        _, shares = self.mesh.cell_at(load.at)
        if shares.min() > -_IN_CELL:
            return _Seat(self._over_cells(self._patch(load.at)))
        return _Seat(self._over_rim(self._hole_about(load)), is_hole=True)

    def _to_cells(self, place: Array) -> Array:
        """From a place to the centre of each cell."""
        return self.mesh.nodes[self.mesh.cells[:, :3]].mean(axis=1) - place

    def _band(self, middle: Array, line: Array) -> Array:
        """A mask of the cells along a line, and at least the one nearest to its middle."""
        centres = self._to_cells(middle)
        is_between_ends = abs(centres @ line) <= line @ line / 2
        is_close = abs(cross(centres, line)) <= _BAND * self.width * length(line)
        distances = length(centres)
        return (is_between_ends & is_close) | (distances <= distances.min())

    def _patch(self, place: Array) -> Array:
        """A mask of the cells within half a width of a place, and at least the nearest one."""
        distances = length(self._to_cells(place))
        return distances <= max(self.width / 2, distances.min())

    def _edge_under(self, place: Array) -> Array | None:
        """A mask of the sides that take a load, if it lies on a straight edge of the rim.

        A load in the middle of the edge takes all of it; any other, the stretch around itself.
        """
        mesh = self.mesh
        start = mesh.on_rim(START) - place
        middle = mesh.on_rim(MIDDLE) - place
        end = mesh.on_rim(END) - place
        chords = end - start
        tolerance = _ON_LINE * self.width * length(chords)
        in_line = (abs(cross(start, chords)) < tolerance) & (abs(cross(middle, chords)) < tolerance)
        touching = in_line & ((start * end).sum(axis=1) <= _TOUCHING * self.width**2)
        if not touching.any():
            return None

        touched = int(np.argmax(touching))
        group_of_node = mesh.groups(mesh.rim[in_line, START], mesh.rim[in_line, END])
        group_of_side = group_of_node[mesh.rim[:, START]]
        edge = in_line & (group_of_side == group_of_side[touched])
        arms = mesh.nodes[mesh.rim[edge].ravel()] - place
        if length(arms.min(axis=0) + arms.max(axis=0)) < _CENTRED * length(np.ptp(arms, axis=0)):
            return edge
        distances = length(middle)
        return edge & (distances <= max(self.width / 2, distances[touched]))

    def _hole_about(self, load: PointLoad) -> Array:
        """A mask of the sides round a load that lies off the material. Refuses one that is in no hole."""
        mesh = self.mesh
        distances = length(mesh.on_rim(MIDDLE) - load.at)
        radius = distances.min()
        ring = distances < _ROUNDNESS * radius
        chords = mesh.on_rim(END) - mesh.on_rim(START)
        if length(chords[ring]).sum() < _SHORTEST_HOLE * radius:
            raise refusal("off_the_plate", self.at, name=load.name)
        return ring

    def _over_rim(self, chosen: Array) -> Array:
        """Each node's share of the length of the chosen sides."""
        nodes = self.mesh.nodes
        sides = self.mesh.rim[chosen]
        lengths = length(np.diff(nodes[sides], axis=1)).sum(axis=1)
        return np.bincount(sides.ravel(), np.outer(lengths, _SIDE_SHARES).ravel(), len(nodes))

    def _over_cells(self, chosen: Array) -> Array:
        """Each node's share of the area of the chosen cells: a third for the middle of each side."""
        middles = self.mesh.cells[chosen, 3:].ravel()
        thirds = np.repeat(self.mesh.areas[chosen], 3) / 3
        return np.bincount(middles, thirds, len(self.mesh.nodes))


def _bearing_pressure(arms: Array, weights: Array, force: Array) -> Array:
    """Radial forces as [node, 2], which follow a cosine over the half of a hole that the pin bears on."""
    outward = arms / np.maximum(length(arms), _SHORTEST_ARM)[:, None]
    pressure = np.maximum(outward @ force, 0.0)
    forces = outward * (weights * pressure)[:, None]
    to_full_size = (force @ force) / (forces.sum(axis=0) @ force)
    return forces * to_full_size
