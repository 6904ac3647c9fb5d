"""Gears in mesh: a ratio whose tooth forces act on the two shafts."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...errors import refusal
from ...model.bounds import Fault
from ...quantities.arrays import Array, Value, divide
from ..linalg.vectors import Vector, add, cross, dot, norm, scale, sub
from .ratio import DRIVER, Ratios, Share

# As a share of the sum of the pitch radii, by which the distance between the centres may differ.
_CENTRE_TOLERANCE = 1e-3


class Meshes(Ratios):
    """The teeth push the shafts apart whichever way the torque acts, so its sign always matters."""

    def senses(self, forces: Array) -> Array:
        return np.sign(forces)

    def _line_of_centres(self, member: int) -> Vector:
        """From the driver to the driven part, square to the axis."""
        centres, axis = self.centres(member), self.axis(member)
        if len(centres) == 2:
            line = sub(centres[1], centres[0])
        else:
            # `toward` points from the one gear that has a place to the other.
            line = scale(
                self.vector_of(member, "toward"), 1.0 if self.members[member].points[DRIVER] else -1.0
            )
        return sub(line, scale(axis, dot(line, axis)))

    def shares(self, member: int, sense: Value | None) -> list[Share]:
        driver, driven = super().shares(member, sense)
        if not any(self.members[member].points):
            return [driver, driven]
        line, axis = self._line_of_centres(member), self.axis(member)
        outward = scale(line, divide(1.0, norm(line)))
        helix, radius = self.of(member, "helix_angle"), self.of(member, "r_out")
        apart = 0.0 if sense is None else np.tan(self.of(member, "pressure_angle")) / np.cos(helix) * sense
        thrust = scale(axis, np.tan(helix) / radius)
        tooth = add(scale(add(cross(outward, axis), scale(outward, apart)), 1 / radius), thrust)
        tilt = cross(thrust, outward)
        return [
            Share(driver.torque, scale(tooth, -1.0), scale(tilt, self.of(member, "r_in"))),
            Share(driven.torque, tooth, scale(tilt, radius)),
        ]

    def misplaced(self, member: int) -> Iterator[Fault]:
        yield from super().misplaced(member)
        joint = self.members[member]
        if any(joint.points):
            distance = norm(self._line_of_centres(member))
            wanted = self.of(member, "r_in") + self.of(member, "r_out") if all(joint.points) else distance
            fits = abs(distance - wanted) < _CENTRE_TOLERANCE * wanted
            yield Fault(np.logical_not(fits), partial(refusal, "mesh_place", joint.name, name=joint.name))
