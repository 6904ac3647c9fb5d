"""Groups of bolts, whose holes weaken the beams that they join."""

import numpy as np

from ...model.model import Component
from ...quantities.arrays import NAN, Value, largest, pick, where
from ..element import for_each
from ..linalg.vectors import dot
from .joined_parts import beams_of
from .joint import SolvedJoints
from .thickness import of_part, section_axes, thickness_of


class SolvedBolts(SolvedJoints):
    """Their forces are those of any joint."""

    def _of(self, member: int, name: str) -> list[Value]:
        return [pick(value, member, self.axes) for value in self.values.items(name)]

    def _holes_abreast(self, member: int, beam: Component, d: Value) -> Value:
        """The most that one section of a beam cuts through."""
        along, _, _ = section_axes(self.machine, beam, self.members[member].points[0])
        cosine = dot(along, self.element.axis_of(member, 0))
        sine = dot(along, self.element.axis_of(member, 1))
        places = zip(self._of(member, "bolt_x"), self._of(member, "bolt_y"), strict=False)
        stations = np.stack(np.broadcast_arrays(*(x * cosine + y * sine for x, y in places), d))[:-1]
        return (np.abs(stations[:, None] - stations) < d / 2).sum(axis=0).max(axis=0) * 1.0

    def _net_share(self, member: int) -> Value:
        """The highest stress beside the holes over the yield strength, in the beams that the bolts cross.

        It is 0 without such a beam, and unknown where the holes leave nothing of one.
        """
        joint = self.members[member]
        point = joint.points[0]
        d = pick(self.values.input("d_bolt"), member, self.axes)
        shares: list[Value] = [0.0]
        for beam in beams_of(self.model, joint):
            t = thickness_of(self.machine, self.model, beam, point, self.element.axis_of(member, 2)).material
            left = 1 - self._holes_abreast(member, beam, d) * d * t / of_part(self.machine, beam, point, "A")
            stress = np.abs(of_part(self.machine, beam, point, "sigma_x")) / where(left > 0, left, NAN)
            shares.append(where(np.isnan(t), 0.0, stress / of_part(self.machine, beam, point, "Re")))
        return largest(shares)

    RESULTS = SolvedJoints.RESULTS | {"net_share": for_each(_net_share)}
