"""Holds an outline against the part that it stands for: its points, its section and its holes."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from ...quantities.arrays import Array
from ...texts import Message
from ..outlines import Disc
from .edges import places_along
from .figure import Figure
from .part import Part
from .reading import mm

# As a share of a section's size: an outline may differ so much from it, as rolled and nominal sizes do.
_SAME_SIZE = 0.05
# As shares of a strip's length: where the section is compared.
_STATIONS = np.linspace(0.005, 0.995, 21)
# The share of a beam's path that may lie outside its outline, as where a corner is rounded off.
_MOST_OUTSIDE = 0.2
# Over the model's diameter: a hole may be drawn as small as a thread's core, or as wide as a bush.
_NARROWEST_HOLE, _WIDEST_HOLE = 0.75, 1.6
# A hole that differs by less than this share is the model's, with its fit.
_SAME_HOLE = 0.02
# A load in the open needs a rim about it, within this multiple of the least distance, and so many radii long.
# Both are a little more lenient than what the mesh will ask.
_ROUNDNESS, _SHORTEST_RIM = 1.03, 4.5
# The next larger unit makes an outline ten times too large.
_OVERSIZE = 8


def _about_point(key: str, name: str, place: Array, **arguments: object) -> Message:
    return Message(f"drawings.{key}", point=name, x=mm(place[0]), y=mm(place[1]), **arguments)


class Fit:
    """Of one figure to one part."""

    def __init__(self, figure: Figure, part: Part) -> None:
        self._figure = figure
        self._part = part

    def misfit(self) -> Message | None:
        """The first way in which the figure cannot be the part."""
        for findings in (self._of_seats, self._of_section, self._of_holes):
            for finding in findings():
                return finding
        return None

    def _distance(self, place: Array) -> float:
        """From the material."""
        return float(self._figure.material.distance(shapely.Point(place)))

    def _is_in_bore(self, place: Array) -> bool:
        radius = self._distance(place)
        if not radius > self._figure.slack:
            return False
        rim = self._figure.material.boundary.intersection(shapely.Point(place).buffer(_ROUNDNESS * radius))
        return bool(rim.length >= _SHORTEST_RIM * radius)

    def _holds(self, name: str) -> bool:
        """Whether a point lies on the material, or in the middle of a hole."""
        place = self._part.points[name]
        reach = self._part.holes[name].radius if name in self._part.holes else self._figure.slack
        return self._distance(place) <= reach or self._is_in_bore(place)

    def points_off(self) -> list[str]:
        return [name for name in self._part.points if not self._holds(name)]

    def _of_seats(self) -> Iterator[Message]:
        for name in self.points_off():
            if name in self._part.seats:
                yield _about_point("point_off", name, self._part.points[name])

    def _sections(self) -> Iterator[tuple[Array, Array, Array]]:
        """The centre, the top and the bottom at each station."""
        for strip in self._part.strips:
            lines = [places_along(edge, _STATIONS) for edge in (strip.centre, strip.top, strip.bottom)]
            yield from zip(*lines, strict=True)

    def _depth_through(self, area: shapely.Geometry, centre: Array, across: Array) -> float:
        """The length of the one stretch of a line that lies in an area and passes the centre, or 0."""
        reach = across * np.linalg.norm(self._figure.size) / np.linalg.norm(across)
        stretches = area.intersection(shapely.LineString([centre - reach, centre + reach]))
        for stretch in shapely.get_parts(stretches):
            if stretch.distance(shapely.Point(centre)) <= self._figure.slack:
                return float(stretch.length)
        return 0.0

    def _of_section(self) -> Iterator[Message]:
        """An outline may have lugs, waists and tapers, but somewhere it must have the section's depth."""
        sections = list(self._sections())
        if not sections or not np.isfinite(sections).all():
            return
        figure, filled = self._figure, self._figure.outline.area
        height = float(np.linalg.norm(sections[0][1] - sections[0][2]))
        centres = shapely.points([centre for centre, _, _ in sections])
        if np.mean(filled.distance(centres) > figure.slack) > _MOST_OUTSIDE:
            yield Message("drawings.path_off")
        for name, place in self._part.points.items():
            if filled.distance(shapely.Point(place)) > height / 2:
                yield _about_point("point_off", name, place)
        covered = filled.intersection(shapely.linestrings([[top, bottom] for _, top, bottom in sections]))
        most_covered = shapely.length(covered).max()
        if most_covered < (1 - _SAME_SIZE) * height:
            yield Message("drawings.too_shallow", found=mm(most_covered), height=mm(height))
        least = min(self._depths(sections), default=height)
        if least > (1 + _SAME_SIZE) * height:
            yield Message("drawings.too_deep_section", found=mm(least), height=mm(height))

    def _depths(self, sections: list[tuple[Array, Array, Array]]) -> Iterator[float]:
        """Across the beam. A hole that its path runs round, as in a closed frame, is no part of the depth."""
        path = shapely.convex_hull(shapely.multipoints([centre for centre, _, _ in sections]))
        line = shapely.multilinestrings([[one[0], other[0]] for one, other in pairwise(sections)])
        windows = []
        for hole in self._figure.holes:
            if path.intersects(hole.area) and not line.intersects(hole.area):
                windows.append(hole.area)
        area = self._figure.outline.area.difference(shapely.union_all(windows))
        for centre, top, bottom in sections:
            depth = self._depth_through(area, centre, top - bottom)
            if depth:
                yield depth

    def _drawn_radius(self, hole: Disc) -> float | None:
        """The room about a hole's centre. None where the drawing has no hole in that place."""
        centre = shapely.Point(hole.centre)
        if not self._figure.cut_out.distance(centre) < hole.radius:
            return None
        return self._distance(hole.centre)

    def _about_hole(self, key: str, name: str, radius: float) -> Message:
        hole = self._part.holes[name]
        return _about_point(key, name, hole.centre, found=mm(2 * radius), diameter=mm(2 * hole.radius))

    def _of_holes(self) -> Iterator[Message]:
        for name, hole in self._part.holes.items():
            radius = self._drawn_radius(hole)
            if radius is not None and not _NARROWEST_HOLE <= radius / hole.radius <= _WIDEST_HOLE:
                yield self._about_hole("hole_unlike", name, radius)

    def is_oversize(self) -> bool:
        """Whether the part's points and section span only a small corner of the outline."""
        places = list(self._part.points.values())
        for strip in self._part.strips:
            places += [*strip.top, *strip.bottom]
        span = np.linalg.norm(np.ptp(places, axis=0))
        return bool(0 < _OVERSIZE * span < np.linalg.norm(self._figure.size))

    def lies_in_bores(self) -> bool:
        """Whether all of the part's points do."""
        return all(self._is_in_bore(place) for place in self._part.points.values())

    def is_anchored(self) -> bool:
        """Whether two places of the part lie on edges or in holes, which bears out the drawing's scale."""
        rim = self._figure.material.boundary
        anchors = set()
        for place in self._part.points.values():
            if rim.distance(shapely.Point(place)) <= self._figure.slack or self._is_in_bore(place):
                anchors.add(tuple(place))
        return len(anchors) > 1

    def doubts(self) -> Iterator[Message]:
        """What does not agree, and yet may be meant."""
        for name in self.points_off():
            yield _about_point("idle_point_off", name, self._part.points[name])
        for name, hole in self._part.holes.items():
            radius = self._drawn_radius(hole)
            if radius is None:
                yield self._about_hole("hole_not_drawn", name, 0.0)
            elif abs(radius / hole.radius - 1) > _SAME_HOLE:
                yield self._about_hole("hole_differs", name, radius)
