"""Transmissions: one unknown each, the torque or thrust on the driven part, and what it costs the driver.

The type's formulas say which kind it is: `lead` makes it a screw, `r_out` a gear mesh with tooth forces.
"""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ...errors import refusal
from ...model.bounds import Fault
from ...model.design import Scope
from ...model.model import GROUND
from ...quantities.arrays import NAN, Array, Index, Value, divide, stack
from ..element import Group
from ..linalg.vectors import (
    ZERO,
    Vector,
    X,
    Z,
    add,
    cross,
    dot,
    norm,
    scale,
    sub,
    turned_about_z,
    unit,
    vector_of,
)
from ..loads import Action
from ..numbering import Act
from .joined_parts import off_axis

if TYPE_CHECKING:
    from ..statics import Statics


class Transmissions(Group):
    def __init__(self, scope: Scope, statics: "Statics") -> None:
        super().__init__(scope, statics)
        form = scope.form
        self.is_screw, self.is_mesh, self.is_rated = (
            form.has("lead"),
            form.has("r_out"),
            form.has("design_torque"),
        )
        self.owner = np.arange(len(self.members))
        self.is_moment = np.full(len(self.members), not self.is_screw)

    def _of(self, member: int, name: str) -> Value:
        return self.scope.design.of(self.members[member].name, name) if self.scope.form.has(name) else 0.0

    def _vector(self, member: int, name: str) -> Vector:
        return vector_of([self._of(member, f"{name}_{k}") for k in (1, 2, 3)])

    def _axis(self, member: int) -> Vector:
        if not self.is_screw and not self.scope.form.spatial:
            return Z
        return turned_about_z(unit(self._vector(member, "axis"), X), self._of(member, "angle"))

    def _centres(self, member: int) -> list[Vector]:
        joint, slots = self.members[member], self.geometry.layout.slots
        return [
            self.geometry.at(slots[pair]) for pair in zip(joint.between, joint.points, strict=True) if pair[1]
        ]

    def _line_of_centres(self, member: int) -> Vector:
        """From the driver to the driven part, square to the axis."""
        centres, axis = self._centres(member), self._axis(member)
        toward = scale(self._vector(member, "toward"), 1.0 if self.members[member].points[0] else -1.0)
        line = sub(centres[1], centres[0]) if len(centres) == 2 else toward
        return sub(line, scale(axis, dot(line, axis)))

    def _cost(self, member: int, sense: Value) -> Value:
        """The driver's torque for a unit of output.

        Power flows back only where the motion shows that it does.
        """
        if self.is_screw:
            return self._of(member, "arm")
        efficiency, stroke = self._of(member, "efficiency"), self.statics.movement.stroke
        back = sense * stroke.rotation(self.members[member].between[1], 1) < 0 if stroke else False
        return np.where(back, efficiency, 1 / efficiency)[()] / self._of(member, "ratio")

    def unit_actions(self, member: int, sense: Value | None) -> list[Action]:
        """What an output of 1 does to each part. Without a `sense` there are no losses."""
        joint, axis = self.members[member], self._axis(member)
        ideal = self._of(member, "lead") / (2 * np.pi) if self.is_screw else 1 / self._of(member, "ratio")
        torques = [0.0 if self.is_rated else -(ideal if sense is None else self._cost(member, sense)), 1.0]
        forces, couples = [ZERO, ZERO], [ZERO, ZERO]
        if self.is_screw:
            torques, forces, couples = [torques[0], 0.0, 0.0], [ZERO, axis, scale(axis, -1.0)], [ZERO] * 3
        elif self.is_mesh and any(joint.points):
            line = self._line_of_centres(member)
            out, helix, radius = (
                scale(line, divide(1.0, norm(line))),
                self._of(member, "helix_angle"),
                self._of(member, "r_out"),
            )
            apart = (
                np.tan(self._of(member, "pressure_angle")) / np.cos(helix) * (0.0 if sense is None else sense)
            )
            thrust = scale(axis, np.tan(helix) / radius)
            tooth = add(scale(add(cross(out, axis), scale(out, apart)), 1 / radius), thrust)
            forces = [scale(tooth, -1.0), tooth]
            couples = [scale(cross(thrust, out), each) for each in (self._of(member, "r_in"), radius)]
        rows = zip(joint.between, joint.points, forces, couples, torques, strict=True)
        return [
            Action(joint.name, part, point, force, add(couple, scale(axis, torque)))
            if point
            else Action(joint.name, part, "", ZERO, scale(Z, torque))
            for part, point, force, couple, torque in rows
            if part != GROUND
        ]

    def _act(self, action: Action) -> Act:
        return Act(
            np.array([self.geometry.layout.slots[action.part, action.point]]), action.force, action.moment
        )

    def acts(self) -> Iterator[tuple[Index, Act]]:
        return self.acts_with(None)

    def acts_with(self, senses: Array | None) -> Iterator[tuple[Index, Act]]:
        for member in range(len(self.members)):
            for action in self.unit_actions(member, None if senses is None else senses[member]):
                yield np.array([member]), self._act(action)

    def senses(self, forces: Array) -> Array:
        matters = self.is_mesh or (self.statics.movement.stroke and np.any(self.scope("efficiency") != 1))
        return np.sign(forces) if matters else np.ones((len(forces), *(1,) * self.axes))

    def design_load(self, member: int) -> list[Action]:
        """A design torque reaches the driver in place of the torque that the machine needs."""
        if not self.is_rated:
            return []
        joint = self.members[member]
        torque = -self._of(member, "design_torque") / (
            self._of(member, "ratio") * self._of(member, "efficiency")
        )
        return [
            Action(
                joint.name,
                joint.between[0],
                joint.points[0],
                ZERO,
                scale(self._axis(member) if joint.points[0] else Z, torque),
            )
        ]

    def loads(self) -> Iterator[Act]:
        return (
            self._act(action) for member in range(len(self.members)) for action in self.design_load(member)
        )

    def actions(self, member: int) -> list[Action]:
        output, units = self.solved[member], self.unit_actions(member, self.statics.senses[self][member])
        return [
            each._replace(force=scale(each.force, output), moment=scale(each.moment, output))
            for each in units
        ] + self.design_load(member)

    def _one(self, name: str, member: int) -> Value:
        if name in ("n_in", "n_out"):
            return self.statics.movement.speeds.get(self.members[member].between[name == "n_out"], NAN)
        if name == "sigma_spindle":
            driven = self.scope.design.model.parts[self.members[member].between[1]]
            return self.scope.design.of(driven.name, "sigma_b") if driven.primitive == "beam" else 0.0
        if name != "T_in":
            return abs(self.solved[member]) if self.is_screw == (name == "F_out") else 0.0
        output = self._of(member, "design_torque") if self.is_rated else self.solved[member]
        return abs(output * self._cost(member, 0.0 if self.is_rated else self.statics.senses[self][member]))

    def own_result(self, name: str) -> Value:
        return stack([self._one(name, member) for member in range(len(self.members))], self.axes)

    def _demand(self, member: int) -> Vector:
        """The torque that it takes from its driver, without that of any tooth forces."""
        joint, sense = self.members[member], self.statics.senses[self][member]
        if self.is_rated:
            return self.design_load(member)[0].moment
        return scale(
            self._axis(member) if joint.points[0] else Z, -self._cost(member, sense) * self.solved[member]
        )

    def _opposed(self, member: int) -> Iterator[Fault]:
        """Without motion every branch is taken to use power, so none may cancel another's torque."""
        statics, joint = self.statics, self.members[member]
        driver = statics.design.model.parts[joint.between[0]]
        loads = statics.applied.at_points.get(driver.name, []) if driver.primitive == "rotor" else []
        others = {each.source: each.moment for each in loads}
        for other in statics.design.model.joints_of[driver.name]:
            group, index = statics.group_of(other.name)
            if isinstance(group, Transmissions) and other is not joint and other.between[0] == driver.name:
                others[other.name] = group._demand(index)
        for name, torque in others.items():
            opposed = np.less(dot(self._demand(member), torque), -(statics.noise[1] ** 2))
            yield Fault(
                opposed,
                partial(
                    refusal, "branches_cancel", joint.name, name=joint.name, other=name, part=driver.name
                ),
            )

    def faults(self) -> Iterator[Fault]:
        for member, joint in enumerate(self.members):
            if not self.statics.movement.stroke and joint.between[0] != GROUND:
                yield from self._opposed(member)
            if self.scope.form.spatial and not self.is_screw and not self.scope.form.has("axis"):
                for part, point in zip(joint.between, joint.points, strict=True):
                    if (beam := self.scope.design.model.parts[part]).primitive == "beam":
                        askew = off_axis(self.geometry, beam, point, X)
                        yield Fault(
                            askew, partial(refusal, "needs_axis", joint.name, name=joint.name, part=part)
                        )
            if self.is_mesh and any(joint.points):
                distance = norm(self._line_of_centres(member))
                wanted = (
                    self._of(member, "r_in") + self._of(member, "r_out") if all(joint.points) else distance
                )
                yield Fault(
                    np.logical_not(abs(distance - wanted) < 1e-3 * wanted),
                    partial(refusal, "mesh_place", joint.name, name=joint.name),
                )
            for value in (
                value for centre in self._centres(member) for value in centre if self.statics.movement.stroke
            ):
                moves = np.ptp(np.atleast_1d(value), axis=-1, keepdims=True) > 1e-6
                yield Fault(moves, partial(refusal, "moving_centre", joint.name, name=joint.name))

    def loaded(self) -> Value:
        return self.solved != 0
