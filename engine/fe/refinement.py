"""Refines the mesh until probes and peak settle, and keeps the evidence."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..quantities.arrays import NAN, Array
from .apart import in_own_process
from .flat_part import FlatPart
from .meshing import Spot, is_gmsh_in_use, mesher_for

if TYPE_CHECKING:
    from .plane import Plane

# A value has settled when it has changed by less than this, over each of the last two refinements.
SETTLED = 0.01
_LEVELS_COMPARED = 3
# Beyond these a part takes too long to solve, and what has not settled is reported as such.
_MOST_MESHES = 6
_MOST_CELLS = 40_000
# A probe near zero is measured against the largest stress on the first mesh over this.
_PEAK_TO_SMALL_PROBE = 20
# A corner is singular if its stress grows by this factor in two refinements, twice what a settled one may.
_RISING = 1 + 4 * SETTLED
# As a share of the peak: a corner with less stress does not matter.
_MATTERS = 0.2

# The first mesh, and the factor by which each refinement adds to it: in cells across the part's width,
_ACROSS, _ACROSS_GROWTH = 4, 1.25
# in cells round a circle,
_PER_TURN, _PER_TURN_GROWTH = 28, 1.3
# and in cells to a width at the corners and probes, which start with the second mesh.
_AT_WATCHED, _AT_WATCHED_GROWTH = 16, 2
# The cells at a hot spot shrink by this factor each time, but never to more than so many to a width.
_AT_HOT_SPOT_GROWTH = 2.5
_FINEST = 2000
# Each spot adds cells, so only those with the highest stress are refined.
_MOST_CORNERS = 12
_MOST_HOT_SPOTS = 4


class Level(NamedTuple):
    """What one mesh gave. Stresses are in N/mm²."""

    cells: int
    probes: dict[str, float]
    peak: float
    # The von Mises stress in each sharp inner corner.
    corners: Array


def _is_steady(values: list[float], size: float) -> bool:
    """Whether the last of a value's levels differ by little, measured against `size`."""
    if len(values) < _LEVELS_COMPARED:
        return False
    changes = abs(np.diff(values[-_LEVELS_COMPARED:]))
    return bool(np.all(changes <= SETTLED * size))


@dataclass(frozen=True)
class Refined:
    """The levels from coarse to fine, the finest mesh, and the sharp inner corners as [corner, 2]."""

    levels: list[Level]
    plane: "Plane"
    corners: Array

    def probe_settled(self, name: str) -> bool:
        values = [level.probes[name] for level in self.levels]
        small = self.levels[0].peak / _PEAK_TO_SMALL_PROBE
        return _is_steady(values, max(abs(values[-1]), small))

    @property
    def singular_corner(self) -> int | None:
        """A sharp corner whose stress keeps rising and matters, whether or not it is the peak yet."""
        if len(self.levels) < _LEVELS_COMPARED or not len(self.corners):
            return None
        before, last = self.levels[-_LEVELS_COMPARED], self.levels[-1]
        rises = last.corners > _RISING * before.corners
        matters = last.corners > _MATTERS * last.peak
        singular_stress = np.where(rises & matters, last.corners, 0.0)
        if not singular_stress.any():
            return None
        return int(singular_stress.argmax())

    @property
    def peak_settled(self) -> bool:
        peaks = [level.peak for level in self.levels]
        return self.singular_corner is None and _is_steady(peaks, peaks[-1])

    @property
    def peak(self) -> float:
        """The highest von Mises stress. NaN unless it has settled."""
        if not self.peak_settled:
            return NAN
        return self.levels[-1].peak

    @property
    def place(self) -> Array:
        """Of the singular corner if there is one, or else of the peak."""
        corner = self.singular_corner
        if corner is not None:
            return self.corners[corner]
        return self.plane.nodes[self.plane.equivalent.argmax()]


def _level(plane: "Plane", corners: Array) -> Level:
    probes = {name: plane.probe(name) for name in plane.flat_part.probes}
    in_corners = np.array([plane.equivalent_at(corner) for corner in corners])
    return Level(len(plane.cells), probes, float(plane.equivalent.max()), in_corners)


def _is_decided(refined: Refined) -> bool:
    """Whether the peak has settled or is singular, and all probes have settled."""
    if not refined.peak_settled and refined.singular_corner is None:
        return False
    return all(refined.probe_settled(name) for name in refined.levels[-1].probes)


def _spots_after(refined: Refined, step: int) -> list[Spot]:
    """Where the next mesh is finer: in the worst corners, at the probes and at the hot spots."""
    plane = refined.plane
    watched_size = plane.width / _AT_WATCHED / _AT_WATCHED_GROWTH**step
    worst_corners = np.argsort(-refined.levels[-1].corners)[:_MOST_CORNERS]
    spots = []
    for corner in refined.corners[worst_corners]:
        spots.append(Spot(corner, watched_size))
    for probe in plane.flat_part.probes.values():
        spots.append(Spot(probe.place, watched_size))
    for place, size in plane.hot_spots(_MOST_HOT_SPOTS):
        spots.append(Spot(place, max(size / _AT_HOT_SPOT_GROWTH, plane.width / _FINEST)))
    return spots


def refine(flat_part: FlatPart, at: object) -> Refined:
    """Solves ever finer meshes. `at` is the place in the model that a refusal names."""
    from .plane import Plane

    if is_gmsh_in_use():
        return in_own_process(partial(refine, flat_part, at))
    levels: list[Level] = []
    spots: list[Spot] = []
    with mesher_for(flat_part, at) as mesher:
        for step in range(_MOST_MESHES):
            size = mesher.width / _ACROSS / _ACROSS_GROWTH**step
            per_turn = _PER_TURN * _PER_TURN_GROWTH**step
            plane = Plane(flat_part, mesher.mesh(size, per_turn, spots), mesher.width, at)
            if step == 0:
                corners = plane.sharp_corners()
            levels.append(_level(plane, corners))
            refined = Refined(levels, plane, corners)
            if _is_decided(refined) or len(plane.cells) > _MOST_CELLS:
                break
            spots = _spots_after(refined, step)
    return refined
