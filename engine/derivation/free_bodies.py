"""The free bodies of a solved design, with their equations as an engineer would write them down.

A part with a pin at each end and no load is a link: it has one unknown, its force along the line
through the pins. Each joint's pin belongs to one of its other parts, or is a free body of its own.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..library.library import DIRECTIONS
from ..mechanics.elements.beam.beam import Beams
from ..mechanics.elements.guide import Guides
from ..mechanics.elements.joint import Joints
from ..mechanics.elements.transmission import Transmissions
from ..mechanics.linalg.vectors import Vector
from ..mechanics.statics import Statics
from ..model.model import GROUND, Component
from ..quantities.arrays import Array, Value, of_variant

WHOLE = ""


@dataclass(frozen=True, eq=False)
class Unknown:
    """A link's force, or one component of a joint's force on the part `on` from the part `by`."""

    owner: str
    direction: str
    value: float
    is_moment: bool = False
    on: str = ""
    by: str = ""


class Force(NamedTuple):
    """`size` times `along`, whose six numbers are a force and a moment, at `position`."""

    source: Unknown | str
    size: float
    along: Array
    position: Array
    point: str = ""

    @property
    def is_moment(self) -> bool:
        return self.source.is_moment if isinstance(self.source, Unknown) else bool(self.along[3:].any())


class Term(NamedTuple):
    # A lever arm, a direction cosine or a ratio.
    factor: float
    source: Unknown | str
    size: float
    is_moment: bool


@dataclass(frozen=True, eq=False)
class Equation:
    body: "FreeBody"
    direction: int
    terms: tuple[Term, ...]


@dataclass(eq=False)
class FreeBody:
    name: str
    is_pin: bool = False
    forces: list[Force] = field(default_factory=list)
    pivot: str = ""
    is_rotor: bool = False

    def equations(self, directions: tuple[int, ...], grounded: set[Unknown]) -> list[Equation]:
        """Moments come first, about the point that removes the most unknowns."""
        weight: Counter[str] = Counter()
        for force in self.forces:
            if isinstance(force.source, Unknown) and not force.source.is_moment:
                weight[force.point] += 10 + (force.source in grounded)
        pivot = max(self.forces, key=lambda force: weight[force.point], default=None)
        if pivot is None:
            return []
        self.pivot = pivot.point
        arms = [np.cross(force.position - pivot.position, force.along[:3]) for force in self.forces]
        size = max(float(abs(force.position - pivot.position).max()) for force in self.forces)
        found = []
        for k in [5] if self.is_rotor else sorted(directions, key=lambda k: k < 3):
            terms = []
            for force, arm in zip(self.forces, arms, strict=True):
                if abs(force.along[k]) > 1e-12:
                    terms.append(Term(float(force.along[k]), force.source, force.size, force.is_moment))
                if k > 2 and abs(arm[k - 3]) > 1e-12 * size:
                    terms.append(Term(float(arm[k - 3]), force.source, force.size, force.is_moment))
            found += [Equation(self, k, tuple(terms))] if terms else []
        return found


class FreeBodies:
    def __init__(self, statics: Statics, variant: tuple[int, ...]) -> None:
        self.statics, self.variant, self.model = statics, variant, statics.design.model
        self.bodies = {name: FreeBody(name) for name in self.model.parts}
        self.whole = FreeBody(WHOLE)
        self.links: dict[str, Unknown] = {}
        self.unknowns: list[Unknown] = []
        self.grounded: set[Unknown] = set()
        for part in self.model.parts.values():
            self._add_loads(part)
            if part.primitive == "rotor":
                self._add_rotor(part)
            elif self._is_link(part):
                self._add_link(part)
        for joint in self.model.joints.values():
            (self._add_transmission if joint.primitive == "transmission" else self._add_joint)(joint)

    def numbers(self, values: tuple[Value, ...] | list[Value]) -> Array:
        return np.array(
            [of_variant(np.asarray(v), self.variant) if np.ndim(v) else v for v in values], dtype=float
        )

    def position(self, part: str, point: str) -> Array:
        return self.numbers(self.statics.geometry.at(self.statics.layout.slots[part, point]))

    def _add_load(self, part: str, name: str, values: Array, position: Array, point: str = "") -> None:
        for k in np.flatnonzero(values).tolist():
            force = Force(name, float(values[k]), np.eye(6)[k], position, point)
            self.bodies[part].forces.append(force)
            self.whole.forces.append(force)

    def _add_loads(self, part: Component) -> None:
        for action in self.statics.applied.at_points.get(part.name, ()):
            position = self.position(part.name, action.point)
            self._add_load(
                part.name, action.source, self.numbers(action.force + action.moment), position, action.point
            )
        group, member = self.statics.group_of(part.name)
        if isinstance(group, Beams):
            for (force, moment), centre, name in group.resultants(member):
                self._add_load(part.name, name, self.numbers(force + moment), self.numbers(centre))
        elif self.model.gravity and part.form.has("mass"):
            mass = self.statics.design.of(part.name, "mass") * self.statics.design.of(part.name, "count")
            weight = self.numbers([*(g * mass for g in self.statics.applied.gravity), 0.0, 0.0, 0.0])
            self._add_load(part.name, "g", weight, self.position(part.name, part.points[0]), part.points[0])

    def _joints_of(self, part: str) -> list[Component]:
        return self.model.joints_of[part]

    def _is_link(self, part: Component) -> bool:
        joints, shifts = self._joints_of(part.name), DIRECTIONS[: 2 + self.model.spatial]
        if (
            len(joints) != 2
            or self.bodies[part.name].forces
            or any(joint.holds != shifts for joint in joints)
        ):
            return False
        return bool(np.any(self._toward(part.name, joints[0])))

    def _toward(self, link: str, joint: Component) -> Array:
        """From a link's pin at `joint` to its other pin."""
        (other,) = (each for each in self._joints_of(link) if each is not joint)
        line = self.position(link, other.points[0]) - self.position(link, joint.points[0])
        return line / (np.linalg.norm(line) or 1.0)

    def _on(self, joint: Component, part: str) -> Array:
        group, member = self.statics.group_of(joint.name)
        assert isinstance(group, Joints)
        return self.numbers(group.on_part(member, part))

    def _add_link(self, part: Component) -> None:
        joint = self._joints_of(part.name)[0]
        tension = -float(self._on(joint, part.name)[:3] @ self._toward(part.name, joint))
        self.links[part.name] = Unknown(part.name, "", tension + 0.0)
        self.unknowns.append(self.links[part.name])
        del self.bodies[part.name]

    def _add_rotor(self, rotor: Component) -> None:
        body = self.bodies[rotor.name]
        body.is_rotor = True
        if rotor.is_source:
            group, member = self.statics.group_of(rotor.name)
            torque = self.numbers([group.solved[member - len(group.members)]])[0]
            self.unknowns.append(Unknown(rotor.name, "T", float(torque), True))
            body.forces.append(Force(self.unknowns[-1], float(torque), np.eye(6)[5], np.zeros(3)))

    def _add_transmission(self, joint: Component) -> None:
        group, member = self.statics.group_of(joint.name)
        assert isinstance(group, Transmissions)
        value = float(self.numbers([group.solved[member]])[0])
        unknown = Unknown(
            joint.name, "F" if group.is_screw else "T", value, not group.is_screw, joint.between[1]
        )
        self.unknowns.append(unknown)
        for action in group.unit_actions(member, self.statics.senses[group][member]):
            along, position = (
                self.numbers(action.force + action.moment),
                self.position(action.part, action.point),
            )
            self.bodies[action.part].forces.append(Force(unknown, value, along, position, action.point))
        for action in group.design_load(member):
            position = self.position(action.part, action.point)
            self._add_load(
                action.part, joint.name, self.numbers(action.force + action.moment), position, action.point
            )

    def _add_joint(self, joint: Component) -> None:
        real = [part for part in joint.between if part != GROUND]
        point, position = joint.points[0], self.position(real[0], joint.points[0])
        carrier = next((self.bodies[part] for part in real if part not in self.links), None)
        carrier = carrier or self.bodies.setdefault(joint.name, FreeBody(joint.name, is_pin=True))
        for part in joint.between:
            if part in self.links:
                along = np.append(self._toward(part, joint), np.zeros(3))
                carrier.forces.append(Force(self.links[part], self.links[part].value, along, position, point))
            elif part != carrier.name:
                for unknown, along in self._components(joint, carrier.name, part):
                    self.unknowns.append(unknown)
                    carrier.forces.append(Force(unknown, unknown.value, along, position, point))
                    if part == GROUND:
                        self.grounded.add(unknown)
                        self.whole.forces.append(carrier.forces[-1])
                    else:
                        self.bodies[part].forces.append(
                            Force(unknown, unknown.value, -along, position, point)
                        )

    def _components(self, joint: Component, on: str, by: str) -> list[tuple[Unknown, Array]]:
        group, member = self.statics.group_of(joint.name)
        assert isinstance(group, Joints)
        acting, found = -self._on(joint, by), []
        for direction in joint.holds:
            k = DIRECTIONS.index(direction)
            axis: Vector = group.axis_of(member, k % 3)
            along = np.roll(np.append(self.numbers(axis), np.zeros(3)), 3 * (k > 2))
            name = "xyz"[k % 3] if along[k] == 1 else "uvw"[k % 3]
            value = float(acting[along != 0] @ along[along != 0]) + 0.0
            if isinstance(group, Guides):
                share = group.friction_shares(self.statics.senses[group]).get(k)
                drag = 0.0 if share is None else self.numbers([share[group.first_end[member]]])[0]
                along = along + drag * np.append(self.numbers(group.axis_of(member, 0)), np.zeros(3))
            found.append((Unknown(joint.name, name, value, k > 2, on, by), along))
        return found
