"""Groups of bolts, whose holes weaken the beams that they join."""

import numpy as np

from ...model.model import Component
from ...quantities.arrays import NAN, Array, Value, largest, pick, spread, stack, where
from ..element import for_each
from ..linalg.vectors import dot
from .joined_parts import beams_of
from .joint import SolvedJoints
from .thickness import half_extent, of_part, section_axes, thickness_of


class SolvedBolts(SolvedJoints):
    """Their forces are those of any joint."""

    def _of(self, member: int, name: str) -> Array:
        """A list, as [item, variants]."""
        items = [pick(value, member, self.axes) for value in self.values.items(name)]
        return spread(stack(items, self.axes), (len(items),), self.axes)

    def _holes_in(self, member: int, beam: Component) -> tuple[Array, Array]:
        """Their places along a beam and across it, in mm, as [bolt, variants]."""
        along, _, _ = section_axes(self.machine, beam, self.members[member].points[0])
        cosine = dot(along, self.element.axis_of(member, 0))
        sine = dot(along, self.element.axis_of(member, 1))
        x, y = (self._of(member, name) for name in ("bolt_x", "bolt_y"))
        return x * cosine + y * sine, y * cosine - x * sine

    def _net_share_in(self, member: int, beam: Component) -> Value:
        """In the section that cuts most holes away. It is 0 in a beam that the bolts do not cross."""
        point = self.members[member].points[0]

        def of_beam(name: str) -> Value:
            return of_part(self.machine, beam, point, name)

        d = pick(self.values.input("d_bolt"), member, self.axes)
        t, _, along_y = thickness_of(self.machine, self.model, beam, point, self.element.axis_of(member, 2))
        edge = half_extent(self.machine, beam, point, along_y)
        along, across = self._holes_in(member, beam)
        # Bolts beside the beam stand in a plate that is fixed to it, if the model gives one.
        is_inside = np.abs(across) < edge
        abreast = (np.abs(along[:, None] - along) < d / 2) & is_inside[:, None]
        lost_area = (abreast * d * t).sum(axis=0) / of_beam("A")
        second_moment = where(along_y, of_beam("I_y"), of_beam("I"))
        lost_moment = (abreast * (d * t * (across**2 + d**2 / 12))[:, None]).sum(axis=0) / second_moment
        axial = np.abs(of_beam("sigma_N")) / where(lost_area < 1, 1 - lost_area, NAN)
        bending = np.abs(of_beam("sigma_M")) / where(lost_moment < 1, 1 - lost_moment, NAN)
        has_room = np.all(is_inside, axis=0) | self.family.states("t_plate")
        share = where(has_room, np.max(axial + bending, axis=0) / of_beam("Re"), NAN)
        return where(np.isnan(t), 0.0, share)

    def _net_share(self, member: int) -> Value:
        """The highest stress beside the holes over the yield strength. Unknown where a beam has no room."""
        beams = beams_of(self.model, self.members[member])
        return largest([0.0, *(self._net_share_in(member, beam) for beam in beams)])

    RESULTS = SolvedJoints.RESULTS | {"net_share": for_each(_net_share)}
