"""The geometry of one mesh: its cells, its rim and its corners. Vectors are [..., 2], in mm."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..quantities.arrays import Array
from .meshing import Triangles

# Among a cell's six nodes: the start, middle and end of each side, and the order that turns the cell over.
_SIDES = np.array([[0, 3, 1], [1, 4, 2], [2, 5, 0]])
_TURNED_OVER = [0, 2, 1, 5, 4, 3]
# The columns of a side.
START, MIDDLE, END = 0, 1, 2
# An inner corner of more than 190° counts as sharp.
_KINK = np.radians(10)


def cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def quarter(a: Array) -> Array:
    """A quarter turn further anticlockwise."""
    return np.stack([-a[..., 1], a[..., 0]], axis=-1)


def length(a: Array) -> Array:
    return np.linalg.norm(a, axis=-1)


class Triangulation:
    """`nodes` and `cells` are as in `Triangles`, but every cell runs anticlockwise."""

    def __init__(self, triangles: Triangles) -> None:
        self.nodes, cells = triangles
        first_corners = self.nodes[cells[:, 0]]
        to_second = self.nodes[cells[:, 1]] - first_corners
        to_third = self.nodes[cells[:, 2]] - first_corners
        signed_areas = cross(to_second, to_third) / 2
        self.areas = abs(signed_areas)
        self.cells = np.where((signed_areas < 0)[:, None], cells[:, _TURNED_OVER], cells)
        sides = self.cells[:, _SIDES].reshape(-1, 3)
        middles = sides[:, MIDDLE]
        has_one_cell = np.bincount(middles)[middles] == 1
        # [side, 3]: the nodes of each side on the rim, with the material on its left.
        self.rim = sides[has_one_cell]

    def groups(self, starts: Array, ends: Array) -> Array:
        """For each node the number of its group, where each of `starts` is linked to one of `ends`."""
        count = len(self.nodes)
        links = coo_array((np.ones(len(starts)), (starts, ends)), (count, count))
        _, numbers = connected_components(links, directed=False)
        return numbers

    def is_in_pieces(self) -> bool:
        first_nodes = np.repeat(self.cells[:, 0], 5)
        other_nodes = self.cells[:, 1:].ravel()
        return bool(self.groups(first_nodes, other_nodes).any())

    def on_rim(self, column: int) -> Array:
        """The place of the `START`, the `MIDDLE` or the `END` of each side on the rim."""
        return self.nodes[self.rim[:, column]]

    def cell_at(self, place: Array) -> tuple[int, Array]:
        """The cell that a place lies deepest in, and its three barycentric coordinates there."""
        corners = self.nodes[self.cells[:, :3]] - place
        opposite_areas = cross(np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1))
        shares = opposite_areas / (2 * self.areas[:, None])
        cell = int(np.argmax(shares.min(axis=1)))
        return cell, shares[cell]

    def sharp_corners(self) -> Array:
        """The re-entrant corners of the rim, where elastic stress has no bound, as [corner, 2]."""
        start, middle, end = self.on_rim(START), self.on_rim(MIDDLE), self.on_rim(END)
        # The tangents at both ends of the parabola through a side's three nodes.
        leaving = np.zeros_like(self.nodes)
        leaving[self.rim[:, START]] = 4 * middle - 3 * start - end
        arriving = 3 * end - 4 * middle + start
        onward = leaving[self.rim[:, END]]
        to_the_left = np.arctan2(cross(arriving, onward), (arriving * onward).sum(axis=1))
        return end[to_the_left < -_KINK]
