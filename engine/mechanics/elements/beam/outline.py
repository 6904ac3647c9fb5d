"""The shape of a cross-section, where formulas for its area and second moments are not enough.

An outline is a list of rings, the first of them outside and the others holes. z runs across and y up.
"""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from ....formulas.evaluate import evaluate
from ....library.families import Family
from ....quantities.arrays import NAN, Value, largest, smallest
from ...solved import Local
from .torsion import torsion_of

Corner = tuple[Value, Value]


class Edge(NamedTuple):
    z1: Value
    y1: Value
    z2: Value
    y2: Value
    # +1 or -1, so that the area inside counts and a hole does not, whichever way a ring runs.
    sense: Value

    def swapped(self) -> "Edge":
        return Edge(self.y1, self.z1, self.y2, self.z2, -self.sense)

    def z_at(self, y: Value) -> Value:
        rise = self.y2 - self.y1
        return self.z1 + (self.z2 - self.z1) * (y - self.y1) / np.where(rise != 0, rise, 1.0)

    def crossing(self, y: Value) -> Value:
        """+1 where it rises through the level, -1 where it falls."""
        return self.sense * ((self.y2 > y) * 1.0 - (self.y1 > y))


def _edges(rings: list[list[Corner]]) -> list[Edge]:
    edges = []
    for number, ring in enumerate(rings):
        pairs = list(pairwise([*ring, ring[0]]))
        sense = np.sign(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairs)) * (-1 if number else 1)
        edges += [Edge(*a, *b, sense) for a, b in pairs]
    return edges


def _integral(edges: list[Edge], weight: Callable[[Edge], Value]) -> Value:
    return sum(edge.sense * (edge.z1 * edge.y2 - edge.z2 * edge.y1) * weight(edge) for edge in edges)


def _second_moment(edges: list[Edge]) -> Value:
    return _integral(edges, lambda e: (e.y1 * e.y1 + e.y1 * e.y2 + e.y2 * e.y2) / 12)


def _shear_area(edges: list[Edge]) -> Value:
    """The least of I b / Q, at the centroid and close above and below each corner, and between corners."""
    step = 1e-9 * largest([abs(edge.y1) for edge in edges])
    levels = [0 * step, *(y for e in edges for y in (e.y1 - step, e.y1 + step, (e.y1 + e.y2) / 2))]
    y = np.stack(np.broadcast_arrays(*levels))
    width = sum(edge.crossing(y) * edge.z_at(y) for edge in edges)
    moment = 0.0
    for edge in edges:
        low, high = np.maximum(edge.y1, y), np.maximum(edge.y2, y)
        simpson = sum(w * at * edge.z_at(at) for w, at in ((1, low), (4, (low + high) / 2), (1, high)))
        moment = moment + edge.sense * (high - low) * simpson / 6
    return _second_moment(edges) / np.where(width > 1e3 * step, moment / width, 0.0).max(axis=0)


class Outline:
    def __init__(self, family: Family, section: Local) -> None:
        self.family, self.section = family, section
        self.is_round = family.section is not None and family.section.behaviour == "round"

    @cached_property
    def rings(self) -> list[list[Corner]]:
        """About the centroid. Empty for a section whose shape is round or not known."""
        rings = self._corners()
        if not rings:
            return []
        edges = _edges(rings)
        area = _integral(edges, lambda _: 0.5)
        z, y = (
            _integral(edges, lambda e: (e.z1 + e.z2) / 6) / area,
            _integral(edges, lambda e: (e.y1 + e.y2) / 6) / area,
        )
        return [[(a - z, b - y) for a, b in ring] for ring in rings]

    def _corners(self) -> list[list[Corner]]:
        family, rings = self.family, []
        if family.rings:
            values = self.section.values
            corners = zip(values.items("corner_z"), values.items("corner_y"), strict=True)
            return [list(islice(corners, size)) for size in family.rings]
        for ring in family.section.rings if family.section else ():
            rings.append([(evaluate(z, self.section), evaluate(y, self.section)) for z, y in ring])
        return rings

    @cached_property
    def edges(self) -> list[Edge]:
        return _edges(self.rings)

    def measured(self, name: str) -> Value:
        edges, across = self.edges, [edge.swapped() for edge in self.edges]
        if not edges:
            return NAN
        if name in ("I_t", "W_t"):
            return torsion_of(self.rings)[name == "W_t"]
        answers: dict[str, Callable[[], Value]] = {
            "A": lambda: _integral(edges, lambda _: 0.5),
            "I": lambda: _second_moment(edges),
            "I_y": lambda: _second_moment(across),
            "I_yz": lambda: _integral(
                edges, lambda e: (e.z1 * (2 * e.y1 + e.y2) + e.z2 * (e.y1 + 2 * e.y2)) / 24
            ),
            "e_top": lambda: largest([edge.y1 for edge in edges]),
            "e_bottom": lambda: -smallest([edge.y1 for edge in edges]),
            "e_front": lambda: largest([edge.z1 for edge in edges]),
            "e_back": lambda: -smallest([edge.z1 for edge in edges]),
            "A_v": lambda: _shear_area(edges),
            "A_vz": lambda: _shear_area(across),
            "perimeter": lambda: sum(np.hypot(edge.z2 - edge.z1, edge.y2 - edge.y1) for edge in edges),
        }
        return answers[name]()

    def is_tangled(self) -> Value:
        """Beside every edge, a sound outline covers the plane once on one side and not at
        all on the other.
        """
        tangled = np.False_
        for edge in self.edges:
            dz, dy = edge.z2 - edge.z1, edge.y2 - edge.y1
            for share in (0.01, 0.49, 0.99):
                inner, outer = (
                    self._cover(edge.z1 + share * dz - side * dy, edge.y1 + share * dy + side * dz)
                    for side in (1e-7 * edge.sense, -1e-7 * edge.sense)
                )
                tangled = tangled | (((inner != 1) | (outer != 0)) & ((dz != 0) | (dy != 0)))
        return tangled

    def _cover(self, z: Value, y: Value) -> Value:
        return sum(edge.crossing(y) * (edge.z_at(y) > z) for edge in self.edges)

    def fibres(self) -> Iterator[Corner]:
        """The points where normal stress can be greatest."""
        family, lookup = self.family, self.section.input
        levels = (lookup("e_top"), -lookup("e_bottom"))
        if self.is_round or not (family.spatial or family.has_input("I_yz")):
            yield from ((0.0, y) for y in levels)
        elif self.rings:
            yield from self.rings[0]
        else:
            yield from ((z, y) for y in levels for z in (lookup("e_front"), -lookup("e_back")))

    def neutral_radius(self, radius: Value, side: Value) -> Value:
        """Winkler's A over the integral of dA / r. `side` is +1 where the centre lies above the section."""
        lookup = self.section.input
        if self.is_round:
            outer = lookup("radius") ** 2
            bore = np.maximum(outer - lookup("A") / math.pi, 0.0)
            return (np.sqrt(radius**2 - outer) + np.sqrt(radius**2 - bore)) / 2
        total = 0.0 if self.edges else NAN
        for edge in self.edges:
            start, rise, run = radius - side * edge.y1, -side * (edge.y2 - edge.y1), edge.z2 - edge.z1
            ratio = np.where(start > 0, rise / start, NAN)
            mean = np.where(abs(ratio) > 1e-9, np.log1p(ratio) / ratio, 1 - ratio / 2)
            total = total - side * edge.sense * (run * (1 - mean) + edge.z1 * np.log1p(ratio))
        return lookup("A") / total
