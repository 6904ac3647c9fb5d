"""The segments of a family of beams: forces and deformation anywhere along them.

A segment's unknowns are the force and the moment about its middle that the section at its start
carries. They are what the part ahead exerts on the part behind, so tension is positive.
"""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ....formulas.evaluate import Lookup
from ....model.design import Scope
from ....quantities.arrays import Array, Value, spread
from ...linalg.vectors import (
    ZERO,
    Vector,
    X,
    add,
    axes_along,
    cross,
    is_zero,
    norm,
    plus,
    scale,
    sub,
    taken,
    times,
    to_local,
    vanishes,
    vector_of,
)
from ...loads import AppliedLoads
from ...numbering import Geometry
from .centre_line import Bend, Piece, Station, Straight, with_bends


class Resultant(NamedTuple):
    force: Vector
    moment: Vector


class Deformation(NamedTuple):
    """A rigid motion, given by the shift that it has at the segment's start."""

    shift: Vector = ZERO
    rotation: Vector = ZERO

    def plus(self, other: "Deformation") -> "Deformation":
        return Deformation(add(self.shift, other.shift), add(self.rotation, other.rotation))

    def at(self, position: Vector) -> Vector:
        return add(self.shift, cross(self.rotation, position))


@cache
def _gauss(count: int) -> list[tuple[float, float]]:
    places, weights = np.polynomial.legendre.leggauss(count)
    return list(zip(((places + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


class Segments:
    def __init__(self, scope: Scope, section: Lookup, geometry: Geometry, applied: AppliedLoads) -> None:
        """`section` gives the values that may differ from one segment to the next."""
        self.section = section
        self.scope, self.variant_axes = scope, scope.design.axes
        slots = geometry.layout.slots
        self.slots = np.array(
            [[slots[beam.name, point] for point in beam.points] for beam in scope.members]
        ).T
        self.shape: tuple[int, ...] = self.slots[1:].shape
        self.start = geometry.at(self.slots[:-1])
        chord = sub(geometry.at(self.slots[1:]), self.start)
        self.span: Array = norm(chord)
        self.length = self.span.sum(axis=0)
        self.before = np.cumsum(self.span, axis=0) - self.span
        least = 1e-9 * self.length + 1e-9
        self.real = ~(self.span <= least)
        up = vector_of([self._given(f"up_{k}") for k in (1, 2, 3)])
        self.axes = axes_along(chord, up if scope.form.spatial and not vanishes(up) else None, least)
        self.middle: Vector = (self.span / 2, 0.0, 0.0)
        self.line = self._line_loads(applied)
        self.is_loaded = not all(map(vanishes, self.line))

    def _given(self, name: str) -> Value:
        return self.scope(name) if self.scope.form.has(name) else 0.0

    def _line_loads(self, applied: AppliedLoads) -> tuple[Vector, Vector]:
        """The intensity at each segment's start, and its rate of change."""
        number = np.arange(self.shape[0]).reshape(-1, *(1,) * self.variant_axes)
        rows = []
        for member, beam in enumerate(self.scope.members if applied.along else ()):
            start, rate = ZERO, ZERO
            for load in applied.along.get(beam.name, ()):
                inside = ((load.first <= number) & (number < load.last)) * 1.0
                total = (self.span[:, member] * inside).sum(axis=0)
                slope = scale(sub(load.at_last, load.at_first), 1 / np.where(total > 0, total, 1.0))
                run = self.before[:, member] - self.before[load.first, member]
                start = add(start, scale(add(load.at_first, scale(slope, run)), inside))
                rate = add(rate, scale(slope, inside))
            rows.append(start + rate)
        columns = [self._stacked(column) for column in zip(*rows, strict=True)]
        start, rate = vector_of(columns[:3]), vector_of(columns[3:])
        if not vanishes(applied.gravity):
            start = add(
                start, scale(applied.gravity, self.scope("rho") * self.section("A") * self.scope("count"))
            )
        return to_local(start, self.axes), to_local(rate, self.axes)

    def _stacked(self, by_member: tuple[Value, ...]) -> Value:
        if all(map(is_zero, by_member)):
            return 0.0
        arrays = [spread(value, self.shape[:1], self.variant_axes) for value in by_member]
        return np.stack(np.broadcast_arrays(*arrays), axis=1)

    @cached_property
    def pieces(self) -> list[Piece]:
        scope = self.section
        if not self.scope.form.has("corner_radius") or self.shape[0] == 1:
            return [Straight(0.0, self.span, self.real)]
        closed = (self.slots[0] == self.slots[-1]).reshape(-1, *(1,) * self.variant_axes)
        radii = (scope("corner_radius") + scope("e_top"), scope("corner_radius") + scope("e_bottom"))
        return with_bends(self.span, self.real, self.axes, closed, radii)

    def carried(self, unknowns: Resultant, station: Station, *, loaded: bool = True) -> Resultant:
        """At a station, in the segment's axes, for all pieces together."""
        force = unknowns.force
        moment = add(unknowns.moment, cross(sub(self.middle, station.position), force))
        if loaded and self.is_loaded:
            (start, rate), s = self.line, station.distance
            total = add(scale(start, s), scale(rate, s * s / 2))
            first_moment = cross(X, add(scale(start, s * s / 2), scale(rate, s * s * s / 3)))
            force, moment = sub(force, total), add(sub(moment, first_moment), cross(station.position, total))
        return Resultant(force, moment)

    @cached_property
    def _compliance(self) -> tuple[Vector, Vector, Value]:
        """For N, Vy and Vz; for T, My and Mz; and the coupling of My and Mz."""
        scope, form = self.section, self.scope.form
        young, shear = scope("E") * scope("count"), scope("G") * scope("count")
        sheared = form.choices.get("shear_deformation") == "true"
        across = [1 / (shear * scope(area)) if sheared else 0.0 for area in ("A_s", "A_sz")]
        product = self._given("I_yz")
        if is_zero(product):
            bending = (1 / (young * scope("I_y")), 1 / (young * scope("I")), 0.0)
        else:
            rigidity = young * (scope("I") * scope("I_y") - product * product)
            bending = (
                scope("I") / rigidity,
                scope("I_y") / rigidity,
                product / rigidity if form.spatial else 0.0,
            )
        twist = 1 / (shear * scope("I_t")) if form.spatial else 0.0
        return (1 / (young * scope("A")), across[0], across[1]), (twist, bending[0], bending[1]), bending[2]

    def deformation(
        self, unknowns: Resultant, piece: Piece, upto: Value = 1.0, *, loaded: bool = True
    ) -> Deformation:
        """By Gauss's rule, which is exact for a straight piece."""
        for_force, for_moment, coupling = self._compliance
        total = Deformation()
        for place, weight in _gauss(8 if isinstance(piece, Bend) else 3 if loaded and self.is_loaded else 2):
            station = piece.station(place * upto)
            force, moment = map(station.into_section, self.carried(unknowns, station, loaded=loaded))
            strain = vector_of([times(a, b) for a, b in zip(force, for_force, strict=True)])
            bent = (
                times(moment[0], for_moment[0]),
                plus(times(moment[1], for_moment[1]), times(moment[2], coupling)),
                plus(times(moment[2], for_moment[2]), times(moment[1], coupling)),
            )
            step = weight * upto * piece.length
            curvature = scale(station.out_of_section(bent), step)
            shift = add(scale(station.out_of_section(strain), step), cross(station.position, curvature))
            total = total.plus(Deformation(shift, curvature))
        return total

    def conjugate(self, unknowns: Resultant, *, loaded: bool) -> tuple[Value, ...]:
        """The six deformations on which the segment's unknowns do work."""
        total = Deformation()
        for piece in self.pieces:
            total = total.plus(self.deformation(unknowns, piece, loaded=loaded))
        return total.at(self.middle) + total.rotation

    def direction(self, segment: int, member: int) -> Vector:
        return taken(self.axes[0], (segment, member))
