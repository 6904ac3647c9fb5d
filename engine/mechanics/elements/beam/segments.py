"""The segments of a family of beams: forces and deformation anywhere along them.

A segment's unknowns are the force and the moment about its middle that the section at its start
carries. They are what the part ahead exerts on the part behind, so tension is positive.
"""

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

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
from ...solved import Local
from .centre_line import Bend, Piece, Station, Straight, with_bends


class Resultant(NamedTuple):
    force: Vector
    moment: Vector


NO_FORCES = Resultant(ZERO, ZERO)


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
    """Its arrays have the axes [segment, member, variants]."""

    def __init__(self, section: Local, geometry: Geometry, applied: AppliedLoads, up: Vector) -> None:
        """`section` gives the values that may differ from one segment to the next."""
        self.section, self.applied = section, applied
        self.family, self.members = section.values.family, section.values.members
        self.variant_axes = section.values.case.axes
        slots = geometry.numbering.slots
        self.slots = np.array([[slots[beam.name, point] for point in beam.points] for beam in self.members]).T
        self.shape: tuple[int, ...] = self.slots[1:].shape
        self.start = geometry.at(self.slots[:-1])
        chord = sub(geometry.at(self.slots[1:]), self.start)
        self.span: Array = norm(chord)
        self.length = self.span.sum(axis=0)
        self.before = np.cumsum(self.span, axis=0) - self.span
        least = 1e-9 * self.length + 1e-9
        self.real = ~(self.span <= least)
        self.axes = axes_along(chord, up if self.family.spatial and not vanishes(up) else None, least)
        self.middle: Vector = (self.span / 2, 0.0, 0.0)

    @cached_property
    def is_loaded(self) -> bool:
        return not all(map(vanishes, self.line))

    @cached_property
    def line(self) -> tuple[Vector, Vector]:
        """The line load at each segment's start, and its rate of change."""
        applied = self.applied
        number = np.arange(self.shape[0]).reshape(-1, *(1,) * self.variant_axes)
        rows = []
        for member, beam in enumerate(self.members if applied.along else ()):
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
            rho, area, count = map(self.section.input, ("rho", "A", "count"))
            start = add(start, applied.weight_of(rho * area * count))
        return to_local(start, self.axes), to_local(rate, self.axes)

    def _stacked(self, by_member: tuple[Value, ...]) -> Value:
        if all(map(is_zero, by_member)):
            return 0.0
        arrays = [spread(value, self.shape[:1], self.variant_axes) for value in by_member]
        return np.stack(np.broadcast_arrays(*arrays), axis=1)

    @cached_property
    def pieces(self) -> list[Piece]:
        given = self.section.input
        if not self.family.has_input("corner_radius") or self.shape[0] == 1:
            return [Straight(0.0, self.span, self.real)]
        closed = (self.slots[0] == self.slots[-1]).reshape(-1, *(1,) * self.variant_axes)
        radii = (given("corner_radius") + given("e_top"), given("corner_radius") + given("e_bottom"))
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
        given, family = self.section.input, self.family
        young, shear = given("E") * given("count"), given("G") * given("count")
        sheared = family.option("shear_deformation") == "true"
        across = [1 / (shear * given(area)) if sheared else 0.0 for area in ("A_s", "A_sz")]
        product = self.section.values.input_or_zero("I_yz")
        if is_zero(product):
            bending = (1 / (young * given("I_y")), 1 / (young * given("I")), 0.0)
        else:
            rigidity = young * (given("I") * given("I_y") - product * product)
            bending = (
                given("I") / rigidity,
                given("I_y") / rigidity,
                product / rigidity if family.spatial else 0.0,
            )
        twist = 1 / (shear * given("I_t")) if family.spatial else 0.0
        return (1 / (young * given("A")), across[0], across[1]), (twist, bending[0], bending[1]), bending[2]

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
