"""Refines the mesh until probes and peak settle, and keeps the evidence."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..quantities.arrays import Array
from .flat_part import FlatPart
from .meshing import mesher_for

if TYPE_CHECKING:
    from .plane import Plane

# A value has settled when it has changed by less than this, over each of the last two refinements.
SETTLED = 0.01
_MOST_MESHES, _MOST_CELLS = 6, 40_000


class Level(NamedTuple):
    cells: int
    probes: dict[str, float]
    peak: float
    # The von Mises stress in each sharp inner corner.
    corners: Array


@dataclass(frozen=True)
class Refined:
    levels: list[Level]
    plane: "Plane"
    corners: Array

    def _steady(self, values: list[float], size: float) -> bool:
        return len(values) > 2 and bool(np.all(abs(np.diff(values[-3:])) <= SETTLED * size))

    def probe_settled(self, name: str) -> bool:
        """A probe near zero is measured against a twentieth of the largest stress on the first mesh."""
        values = [level.probes[name] for level in self.levels]
        return self._steady(values, max(abs(values[-1]), self.levels[0].peak / 20))

    @property
    def singular_corner(self) -> int | None:
        """A sharp corner whose stress keeps rising and matters, whether or not it is the peak yet."""
        if len(self.levels) < 3 or not len(self.corners):
            return None
        before, last = self.levels[-3].corners, self.levels[-1].corners
        rising = np.where(
            (last > (1 + 4 * SETTLED) * before) & (last > 0.2 * self.levels[-1].peak), last, 0.0
        )
        return int(rising.argmax()) if rising.any() else None

    @property
    def peak_settled(self) -> bool:
        peaks = [level.peak for level in self.levels]
        return self.singular_corner is None and self._steady(peaks, peaks[-1])

    @property
    def peak(self) -> float:
        """NaN unless it has settled."""
        return self.levels[-1].peak if self.peak_settled else float("nan")

    @property
    def place(self) -> Array:
        corner = self.singular_corner
        return self.plane.nodes[self.plane.equivalent.argmax()] if corner is None else self.corners[corner]


def refine(flat_part: FlatPart, at: object) -> Refined:
    from .plane import Plane

    levels: list[Level] = []
    spots: list[tuple[Array, float]] = []
    with mesher_for(flat_part, at) as mesher:
        for step in range(_MOST_MESHES):
            size = mesher.width / 4 / 1.25**step
            plane = Plane(flat_part, mesher.mesh(size, 28 * 1.3**step, spots), mesher.width, at)
            if not step:
                corners = plane.sharp_corners()
            probes = {name: plane.probe(name) for name in flat_part.probes}
            in_corners = np.array([plane.equivalent_at(corner) for corner in corners])
            levels.append(Level(len(plane.cells), probes, float(plane.equivalent.max()), in_corners))
            found = Refined(levels, plane, corners)
            decided = found.peak_settled or found.singular_corner is not None
            if (decided and all(map(found.probe_settled, probes))) or len(plane.cells) > _MOST_CELLS:
                break
            watched = [
                *corners[np.argsort(-in_corners)[:12]],
                *(place for place, _ in flat_part.probes.values()),
            ]
            spots = [(place, mesher.width / 16 / 2**step) for place in watched]
            spots += [(place, max(local / 2.5, mesher.width / 2000)) for place, local in plane.hot_spots(4)]
    return found
