"""Solves one mesh in plane stress with scikit-fem. The loads balance, so nothing holds the part."""

from functools import cached_property

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from ..errors import refusal
from ..quantities.arrays import Array
from .flat_part import FlatPart, PointLoad
from .meshing import Triangles

try:
    import skfem
    from skfem.models.elasticity import linear_elasticity
except ImportError:
    raise refusal("needs_extra", extra="fe") from None

_NODES = np.array([[0, 1, 0, 0.5, 0.5, 0], [0, 0, 1, 0, 0.5, 0.5]])
_SIDES = np.array([[0, 3, 1], [1, 4, 2], [2, 5, 0]])
# An inner corner of more than 190° counts as sharp.
_KINK = np.radians(10)


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _quarter(a: Array) -> Array:
    return np.stack([-a[..., 1], a[..., 0]], axis=-1)


def _length(a: Array) -> Array:
    return np.linalg.norm(a, axis=-1)


def von_mises(stress: Array) -> Array:
    x, y, shear = np.moveaxis(stress, -1, 0)
    return np.sqrt(x * x - x * y + y * y + 3 * shear * shear)


class Plane:
    def __init__(self, flat_part: FlatPart, triangles: Triangles, width: float, at: object) -> None:
        self.flat_part, self.width, self.at = flat_part, width, at
        self.nodes, cells = triangles
        first, second = (self.nodes[cells[:, k]] - self.nodes[cells[:, 0]] for k in (1, 2))
        self.areas = abs(_cross(first, second)) / 2
        self.cells = np.where((_cross(first, second) < 0)[:, None], cells[:, [0, 2, 1, 5, 4, 3]], cells)
        sides = self.cells[:, _SIDES].reshape(-1, 3)
        # Start, middle and end of each side on the rim, with the material on its left.
        self.rim = sides[np.bincount(sides[:, 1])[sides[:, 1]] == 1]
        links = coo_array(
            (np.ones(5 * len(cells)), (np.repeat(cells[:, 0], 5), cells[:, 1:].ravel())),
            (len(self.nodes),) * 2,
        )
        if connected_components(links, directed=False)[0] > 1:
            raise refusal("plate_in_pieces", at)
        self.displacements, self.stress, self.imbalance = self._solve()

    def _solve(self) -> tuple[Array, Array, float]:
        young, nu, count = self.flat_part.young, self.flat_part.poisson, len(self.nodes)
        mesh = skfem.MeshTri2(self.nodes.T, self.cells.T)
        element = skfem.ElementVector(skfem.ElementTriP2())
        basis = skfem.Basis(mesh, element, intorder=3)
        dofs = np.empty((count, 2), dtype=np.intp)
        dofs[self.cells] = basis.element_dofs.T.reshape(-1, 6, 2)
        lame, shear = young * nu / (1 - nu * nu), young / (2 * (1 + nu))
        stiffness = linear_elasticity(lame, shear).assemble(basis) * self.flat_part.thickness
        forces = np.zeros(2 * count)
        forces[dofs] = sum((self._nodal(load) for load in self.flat_part.loads), np.zeros((count, 2)))
        # Three degrees of freedom are held against drifting. What they carry is the imbalance.
        far = int(np.argmax(_length(self.nodes - self.nodes[0])))
        held = [*dofs[0], dofs[far, np.argmin(abs(self.nodes[far] - self.nodes[0]))]]
        free, moved = np.setdiff1d(np.arange(2 * count), held), np.zeros(2 * count)
        matrix = stiffness[free][:, free].tocsc()
        moved[free] = splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True}).solve(forces[free])
        imbalance = abs((stiffness @ moved - forces)[held]).max() / (abs(forces).sum() or 1.0)
        (xx, xy), (yx, yy) = (
            skfem.Basis(mesh, element, quadrature=(_NODES, np.ones(6))).interpolate(moved).grad
        )
        at_nodes = (lame * (xx + yy) + 2 * shear * xx, lame * (xx + yy) + 2 * shear * yy, shear * (xy + yx))
        sums = np.stack([np.bincount(self.cells.ravel(), each.ravel()) for each in at_nodes], axis=-1)
        return (
            self._without_drift(moved[dofs]),
            sums / np.bincount(self.cells.ravel())[:, None],
            float(imbalance),
        )

    def _without_drift(self, moved: Array) -> Array:
        arms, moved = self.nodes - self.nodes.mean(axis=0), moved - moved.mean(axis=0)
        return moved - _quarter(arms) * _cross(arms, moved).sum() / (arms * arms).sum()

    def _nodal(self, load: PointLoad) -> Array:
        """Bearing pressure in a hole, traction on an edge, or else a body force; always
        with the exact resultant.
        """
        arms, forces = self.nodes - load.at, np.zeros_like(self.nodes)
        weights, in_hole = self._support(load)
        if in_hole and load.force.any():
            outward = arms / np.maximum(_length(arms), 1e-300)[:, None]
            forces = outward * (weights * np.maximum(outward @ load.force, 0.0))[:, None]
            forces *= (load.force @ load.force) / (forces.sum(axis=0) @ load.force)
        centre = weights @ arms / weights.sum()
        forces = forces + np.outer(weights, load.force - forces.sum(axis=0)) / weights.sum()
        turning = _quarter(arms - centre) * weights[:, None]
        return forces + turning * (load.moment - _cross(arms, forces).sum()) / _cross(arms, turning).sum()

    def _support(self, load: PointLoad) -> tuple[Array, bool]:
        """Each node's share of the line or area that takes a load, and whether that is a hole."""
        start, middle, end = (self.nodes[self.rim[:, k]] - load.at for k in range(3))
        centres, chords = self.nodes[self.cells[:, :3]].mean(axis=1) - load.at, end - start
        if load.along:
            line = load.along[1] - load.along[0]
            inside = (abs(centres @ line) <= line @ line / 2) & (
                abs(_cross(centres, line)) <= 0.6 * self.width * _length(line)
            )
            return self._over_cells(inside | (_length(centres) <= _length(centres).min())), False
        in_line = (abs(_cross(start, chords)) < 1e-6 * self.width * _length(chords)) & (
            abs(_cross(middle, chords)) < 1e-6 * self.width * _length(chords)
        )
        if (touching := in_line & ((start * end).sum(axis=1) <= 1e-9 * self.width**2)).any():
            return self._over_rim(self._face(in_line, int(np.argmax(touching)), load.at)), False
        if self.cell_at(load.at)[1].min() > -1e-6:
            return self._over_cells(_length(centres) <= max(self.width / 2, _length(centres).min())), False
        ring = _length(middle) < 1.02 * _length(middle).min()
        if _length(chords[ring]).sum() < 5 * _length(middle).min():
            raise refusal("off_the_plate", self.at, name=load.name)
        return self._over_rim(ring), True

    def _face(self, in_line: Array, touched: int, place: Array) -> Array:
        """A load in the middle of a straight edge takes all of it; any other, the stretch around itself."""
        ends = self.rim[in_line]
        links = coo_array((np.ones(len(ends)), (ends[:, 0], ends[:, 2])), (len(self.nodes),) * 2)
        labels = connected_components(links, directed=False)[1]
        face = in_line & (labels[self.rim[:, 0]] == labels[self.rim[touched, 0]])
        corners = self.nodes[self.rim[face].ravel()] - place
        if _length(corners.min(axis=0) + corners.max(axis=0)) < 0.01 * _length(np.ptp(corners, axis=0)):
            return face
        distances = _length(self.nodes[self.rim[:, 1]] - place)
        return face & (distances <= max(self.width / 2, distances[touched]))

    def _over_rim(self, chosen: Array) -> Array:
        sides = self.rim[chosen]
        lengths = _length(np.diff(self.nodes[sides], axis=1)).sum(axis=1)
        return np.bincount(sides.ravel(), np.outer(lengths, [1 / 6, 2 / 3, 1 / 6]).ravel(), len(self.nodes))

    def _over_cells(self, chosen: Array) -> Array:
        return np.bincount(
            self.cells[chosen, 3:].ravel(), np.repeat(self.areas[chosen], 3) / 3, len(self.nodes)
        )

    def cell_at(self, place: Array) -> tuple[int, Array]:
        """The cell that a place lies deepest in, and its barycentric coordinates there."""
        corners = self.nodes[self.cells[:, :3]] - place
        shares = _cross(np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)) / (
            2 * self.areas[:, None]
        )
        cell = int(np.argmax(shares.min(axis=1)))
        return cell, shares[cell]

    def probe(self, name: str) -> float:
        place, (c, s) = self.flat_part.probes[name]
        cell, shares = self.cell_at(place)
        # A place on a curved rim lies a little outside the straight triangle.
        if shares.min() < -0.15:
            raise refusal("off_the_plate", self.at, name=name)
        weights = np.concatenate([shares * (2 * shares - 1), 4 * shares * np.roll(shares, -1)])
        return float(weights @ self.stress[self.cells[cell]] @ [c * c, s * s, 2 * c * s])

    @cached_property
    def equivalent(self) -> Array:
        return von_mises(self.stress)

    def equivalent_at(self, place: Array) -> float:
        return float(self.equivalent[np.argmin(_length(self.nodes - place))])

    def sharp_corners(self) -> Array:
        """The re-entrant corners of the rim, where elastic stress has no bound."""
        start, middle, end = (self.nodes[self.rim[:, k]] for k in range(3))
        leaving = np.zeros_like(self.nodes)
        leaving[self.rim[:, 0]] = 4 * middle - 3 * start - end
        arriving, onward = 3 * end - 4 * middle + start, leaving[self.rim[:, 2]]
        return end[np.arctan2(_cross(arriving, onward), (arriving * onward).sum(axis=1)) < -_KINK]

    def hot_spots(self, most: int) -> list[tuple[Array, float]]:
        """The highest local peaks, each with the size of the mesh there."""
        values, found = self.equivalent.copy(), []
        for _ in range(most):
            node = int(np.argmax(values))
            if values[node] > 0.7 * self.equivalent.max():
                size = np.sqrt(2 * self.areas[(self.cells == node).any(axis=1)].mean())
                found.append((self.nodes[node], float(size)))
                values[_length(self.nodes - self.nodes[node]) < self.width / 3] = 0
        return found
