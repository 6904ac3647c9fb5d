"""The free bodies of a solved design, with their equations as an engineer would write them down.

A part with a pin at each end and no load is a link: it has one unknown, its force along the line
through the pins. Each joint's pin belongs to one of its other parts, or is a free body of its own.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..library.contracts import DIRECTIONS
from ..mechanics.elements.joint import SolvedJoints
from ..mechanics.elements.ratio import SolvedRatios
from ..mechanics.elements.rotor import SolvedRotors
from ..mechanics.linalg.vectors import Vector
from ..mechanics.machine import SolvedMachine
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
    def __init__(self, machine: SolvedMachine, variant: tuple[int, ...]) -> None:
        self.machine, self.variant, self.model = machine, variant, machine.model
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
        return self.numbers(self.machine.geometry.place(part, point))

    def _add_load(self, part: str, name: str, values: Array, position: Array, point: str = "") -> None:
        for k in np.flatnonzero(values).tolist():
            force = Force(name, float(values[k]), np.eye(6)[k], position, point)
            self.bodies[part].forces.append(force)
            self.whole.forces.append(force)

    def _add_loads(self, part: Component) -> None:
        for action in self.machine.applied.at_points.get(part.name, ()):
            position = self.position(part.name, action.point)
            self._add_load(
                part.name, action.source, self.numbers(action.force + action.moment), position, action.point
            )
        solved, member = self.machine.find(part.name)
        for load in solved.body_loads(member):
            point = load.points[0] if len(load.points) == 1 else ""
            self._add_load(
                part.name,
                load.name,
                self.numbers(load.force + load.moment),
                self.numbers(load.position),
                point,
            )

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
        solved, member = self.machine.find(joint.name)
        assert isinstance(solved, SolvedJoints)
        return self.numbers(solved.on_part(member, part))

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
            solved, member = self.machine.find(rotor.name)
            assert isinstance(solved, SolvedRotors)
            torque = self.numbers([solved.driving_torque(member)])[0]
            self.unknowns.append(Unknown(rotor.name, "T", float(torque), True))
            body.forces.append(Force(self.unknowns[-1], float(torque), np.eye(6)[5], np.zeros(3)))

    def _add_transmission(self, joint: Component) -> None:
        solved, member = self.machine.find(joint.name)
        assert isinstance(solved, SolvedRatios)
        value = float(self.numbers([solved.forces[member]])[0])
        is_torque = bool(solved.element.is_moment[member])
        unknown = Unknown(joint.name, "T" if is_torque else "F", value, is_torque, joint.between[1])
        self.unknowns.append(unknown)
        for action in solved.element.unit_actions(member, solved.sense(member)):
            along, position = (
                self.numbers(action.force + action.moment),
                self.position(action.part, action.point),
            )
            self.bodies[action.part].forces.append(Force(unknown, value, along, position, action.point))
        for action in solved.element.fixed_actions(member):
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
        solved, member = self.machine.find(joint.name)
        assert isinstance(solved, SolvedJoints)
        acting, found = -self._on(joint, by), []
        for direction in joint.holds:
            k = DIRECTIONS.index(direction)
            axis: Vector = solved.element.axis_of(member, k % 3)
            along = np.roll(np.append(self.numbers(axis), np.zeros(3)), 3 * (k > 2))
            name = "xyz"[k % 3] if along[k] == 1 else "uvw"[k % 3]
            value = float(acting[along != 0] @ along[along != 0]) + 0.0
            drag = self.numbers([solved.drag_per_unit(member, k)])[0]
            if drag:
                along = along + drag * np.append(self.numbers(solved.element.axis_of(member, 0)), np.zeros(3))
            found.append((Unknown(joint.name, name, value, k > 2, on, by), along))
        return found
