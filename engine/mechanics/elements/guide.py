"""Joints that slide along their own x against Coulomb friction."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ...model.model import hub_of
from ...quantities.arrays import Array, Index, Value, distinct, pick, stack
from ..linalg.sparse import summed
from ..linalg.vectors import scale
from ..numbering import Act
from .joint import Joints

# A force across the guide, the moment that tilts it the same way, and that moment's sign.
_PLANES = ((1, 5, 1.0), (2, 4, -1.0))


class Guides(Joints):
    """A guide bears at both its edges, `length` apart. Friction is mu times the sum of the forces there."""

    @cached_property
    def _drag(self) -> Value:
        """Friction on the first part along x, for a unit of normal force."""
        stroke, form = self.statics.movement.stroke, self.scope.form
        if stroke:
            # At a dead centre the guide is taken as it arrives, against its acceleration.
            slides = [stroke.slide(joint.name) for joint in self.members]
            way = stack(
                [np.sign(np.where(rate != 0, rate, -second)) for _, rate, second in slides], self.axes
            )
        else:
            way = 1.0 if form.choices["moving"] == "forward" else -1.0
        free = np.array(["x" not in joint.holds for joint in self.members]).reshape(-1, *(1,) * self.axes)
        return self.of_ends(-way * self.scope("mu") * free)

    @property
    def _length(self) -> Value:
        return self.of_ends(self.scope("length")) if self.scope.form.has("length") else np.inf

    def _edge_forces(self, forces: Array) -> Array:
        own = [
            summed(self.end[self.direction == k], forces[self.direction == k], len(self.joint))
            for k in range(6)
        ]
        edges = [
            own[f] / 2 + side * sign * own[m] / self._length for f, m, sign in _PLANES for side in (1, -1)
        ]
        return np.stack(np.broadcast_arrays(*edges), axis=1)

    def senses(self, forces: Array) -> Array:
        edges = self._edge_forces(forces)
        return np.sign(np.where(abs(edges) < 1e-11 * abs(edges).max(axis=1, keepdims=True), 0.0, edges))

    def friction_shares(self, senses: Array) -> dict[int, Value]:
        """For each held direction, the friction that a unit of it causes."""
        shares: dict[int, Value] = {}
        for plane, (force, moment, sign) in enumerate(_PLANES):
            ahead, behind = senses[:, 2 * plane], senses[:, 2 * plane + 1]
            shares |= {
                force: self._drag * (ahead + behind) / 2,
                moment: self._drag * sign * (ahead - behind) / self._length,
            }
        return shares

    def acts_with(self, senses: Array | None) -> Iterator[tuple[Index, Act]]:
        yield from self.acts()
        for direction, share in self.friction_shares(senses).items() if senses is not None else ():
            yield from self.pair(
                np.flatnonzero(self.direction == direction), scale(self.end_axes[0], share), False
            )

    def locked(self, ideal: Array, real: Array) -> Array:
        """The joints that hold the sliding part back without friction would have to drag it along.

        Both are the solver's unknowns, without friction and with it.
        """
        statics, found = self.statics, []
        model, layout = statics.design.model, statics.layout
        for member, joint in enumerate(self.members):
            part = next(each for each in joint.between if each != hub_of(joint))
            nodes = np.array(distinct(layout.node[[layout.slots[part, p] for p in model.parts[part].points]]))
            drag = pick(np.sign(self._drag), self.first_end[member], self.axes)
            shift = np.zeros((layout.equations, *statics.design.shape))
            for k, along in enumerate(self.axis_of(member, 0)[: 2 + model.spatial]):
                shift[nodes * len(layout.directions) + k] = -drag * along
            work = statics.matrix.transposed().times(shift)
            total: Value = 0.0
            for other in model.joints_of[part]:
                group, index = statics.group_of(other.name)
                own = group.first_column + np.flatnonzero(group.owner == index)
                before, now = ((work[own] * each[own]).sum(axis=0) for each in (ideal, real))
                total = total + np.where(before < -1e-9 * abs(ideal).max(axis=0), now, 0.0)
            found.append(total > 0)
        return np.stack(np.broadcast_arrays(*found))

    def along_x(self, held: Value) -> Value:
        return held + self._drag * abs(self._edge_forces(self.solved)).sum(axis=1)

    def own_result(self, name: str) -> Value:
        if name == "jammed":
            return self.statics.jammed.get(self, np.False_) * 1.0
        return super().own_result(name)
