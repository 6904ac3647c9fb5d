"""Assembles the equations of a whole design from its primitives, and hands the results back to them."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..model.bounds import Fault
from ..model.design import Design, Scope
from ..quantities.arrays import NAN, Array, Index, Value, column, spread, where
from .element import Group
from .elements.beam.beam import Beams
from .elements.body import Bodies
from .elements.detail import Details
from .elements.guide import Guides
from .elements.joint import Joints
from .elements.rotor import Rotors
from .elements.transmission import Transmissions
from .kinematics.movement import Movement
from .linalg.solver import Solution, System
from .linalg.sparse import Sparse, assembled, joined, summed
from .linalg.vectors import Vector, add, cross, is_zero, vector_of
from .loads import Action, AppliedLoads
from .numbering import Act, Geometry
from .stability.splices import Splices
from .stability.sway import Stability

_PRIMITIVES: dict[str, type[Group]] = {
    "beam": Beams,
    "body": Bodies,
    "joint": Joints,
    "rotor": Rotors,
    "transmission": Transmissions,
    "detail": Details,
}
_MOST_REVERSALS = 12


def _group_for(scope: Scope) -> type[Group]:
    rubs = "mu" in scope.form.given and "moving" in scope.form.declared.parameters
    return Guides if rubs else _PRIMITIVES[scope.form.type.primitive]


class Field(NamedTuple):
    """A shift and a rotation for each node."""

    geometry: Geometry
    values: Array
    # The size of the shifts that go with it, for telling motion from round-off.
    reach: Value

    def of(self, slots: Index) -> tuple[Vector, Vector]:
        layout = self.geometry.layout
        first = layout.node[slots] * len(layout.directions)
        found = {direction: self.values[first + k] for k, direction in enumerate(layout.directions)}
        shift, rotation = (vector_of([found.get(k, 0.0) for k in ks]) for ks in ((0, 1, 2), (3, 4, 5)))
        return add(shift, cross(rotation, self.geometry.arm(slots))), rotation


class Statics:
    def __init__(self, design: Design, other: "Statics | None" = None) -> None:
        """`other` is that of another load case, whose matrix serves if only the loads differ."""
        self.design, self.axes = design, design.axes
        self.geometry = Geometry(design)
        self.movement = Movement(design, self.geometry)
        self.applied = AppliedLoads(design, self.movement.stroke)
        self.layout = self.geometry.layout
        self.groups = {scope: _group_for(scope)(scope, self) for scope in design.scopes}
        self.unknowns = 0
        for group in self.groups.values():
            group.first_column = self.unknowns
            self.unknowns += len(group.owner)
        self.length = self._typical_length()
        is_moment = np.concatenate(
            [np.zeros(0, dtype=bool), *(group.is_moment for group in self.groups.values())]
        )
        self.column_scale = np.where(is_moment, self.length, 1.0)
        turns = np.tile(np.array(self.layout.directions) > 2, len(self.layout.anchor))
        self.row_scale = np.where(turns, 1 / self.length, 1.0)
        self.matrix: Sparse = (
            other.matrix
            if other and design.has_geometry_of(other.design)
            else self.assemble((group, each) for group in self.groups.values() for each in group.acts())
        )
        acts = [
            *self.applied.acts(self.layout),
            *(act for group in self.groups.values() for act in group.loads()),
        ]
        self.senses: dict[Group, Array] = {}
        # By guide, the variants in which it locks itself, or no direction of its normal forces
        # gives equilibrium.
        self.jammed: dict[Group, Array] = {}
        self.solution, self.forces = self._solve_with_losses(acts)
        # For forces and for moments.
        self.noise = (self.solution.noise, self.solution.noise * self.length)

    def _typical_length(self) -> float:
        steps = [
            abs(np.diff(values, axis=0)).ravel() for values in self.geometry.positions if not is_zero(values)
        ]
        lengths = np.concatenate([np.zeros(0), *steps])
        lengths = lengths[(lengths > 1e-6) & np.isfinite(lengths)]
        return float(2.0 ** np.round(np.log2(lengths).mean())) if len(lengths) else 1.0

    def _flat(self, index: Index, value: Value) -> Array:
        array = spread(value, index.shape, self.axes)
        return array.reshape(index.size, *array.shape[index.ndim :])

    def _entries(self, act: Act) -> Iterator[tuple[Index, Array]]:
        components = act.force + add(act.moment, cross(self.geometry.arm(act.slots), act.force))
        first = self.layout.node[act.slots].ravel() * len(self.layout.directions)
        for offset, direction in enumerate(self.layout.directions):
            if first.size and not is_zero(components[direction]):
                yield first + offset, self._flat(act.slots, components[direction])

    def assemble(self, acts: Iterable[tuple[Group, tuple[Index, Act]]]) -> Sparse:
        numbered = ((columns + group.first_column, act) for group, (columns, act) in acts)
        return self.matrix_of(numbered, self.column_scale)

    def matrix_of(self, acts: Iterable[tuple[Index, Act]], column_scale: Array) -> Sparse:
        pieces = [
            (rows, columns.ravel(), values) for columns, act in acts for rows, values in self._entries(act)
        ]
        matrix = assembled(pieces, (self.layout.equations, len(column_scale)), self.axes)
        return matrix.scaled(self.row_scale, column_scale)

    def _vector(self, entries: list[tuple[Index, Array]], factors: Array) -> Array:
        entries = [(np.zeros(0, dtype=np.intp), np.zeros((0, *(1,) * self.axes))), *entries]
        total = summed(
            np.concatenate([rows for rows, _ in entries]), joined([v for _, v in entries]), len(factors)
        )
        return total * column(factors, total)

    def solve(self, acts: list[Act], matrix: Sparse | None = None, *, imposed: bool = True) -> Solution:
        loads = self._vector([entry for act in acts for entry in self._entries(act)], self.row_scale)

        def elasticity() -> tuple[Sparse, Array]:
            return self.elasticity if imposed else (self.elasticity[0], np.zeros_like(self.elasticity[1]))

        return Solution(System(matrix or self.matrix, loads, elasticity, self.matrix))

    def _solve_with_losses(self, acts: list[Act]) -> tuple[Solution, Array]:
        """Friction goes with the size of a force, so each round takes the signs that the one before found."""
        matrix, ideal = None, np.zeros(0)
        for turn in range(_MOST_REVERSALS):
            solution = self.solve(acts, matrix)
            forces = solution.forces * column(self.column_scale, solution.forces)
            ideal = ideal if turn else solution.forces
            reversed_now = {}
            for group in self.groups.values():
                found = group.senses(forces[group.first_column :][: len(group.owner)])
                if found is not None:
                    found, assumed = np.nan_to_num(found), self.senses.get(group, 0.0)
                    self.senses[group] = np.where(found != 0, found, assumed)
                    reversed_now[group] = self.senses[group] != assumed
            if not any(flags.any() for flags in reversed_now.values()) and (turn or not self.senses):
                reversed_now = {}
                break
            matrix = self.assemble(
                (g, each) for g in self.groups.values() for each in g.acts_with(self.senses.get(g))
            )
        for group, flags in reversed_now.items():
            self.jammed[group] = flags.any(axis=1) if isinstance(group, Guides) else flags
        for group in self.senses if not self.movement.stroke else ():
            if isinstance(group, Guides):
                self.jammed[group] = self.jammed.get(group, False) | group.locked(ideal, solution.forces)
        for flags in self.jammed.values():
            forces = np.where(flags.any(axis=0), NAN, forces)
        return solution, forces

    def faults(self) -> Iterator[Fault]:
        yield from self.movement.faults()
        for group in self.groups.values():
            yield from group.faults()

    @cached_property
    def elasticity(self) -> tuple[Sparse, Array]:
        pieces, gaps = [], []
        for group in self.groups.values():
            first = group.first_column
            for rows, columns, value in group.flexibility():
                if not is_zero(value):
                    pieces.append((rows.ravel() + first, columns.ravel() + first, self._flat(rows, value)))
            gaps += [
                (columns.ravel() + first, self._flat(columns, value)) for columns, value in group.imposed()
            ]
        flexibility = assembled(pieces, (self.unknowns, self.unknowns), self.axes)
        return flexibility.scaled(self.column_scale, self.column_scale), self._vector(gaps, self.column_scale)

    @cached_property
    def stability(self) -> Stability:
        return Stability(self)

    @cached_property
    def splices(self) -> Splices:
        return Splices(self.design.model, self.geometry)

    def field(self, scaled: Array) -> Field:
        return Field(
            self.geometry, scaled * column(self.row_scale, scaled), abs(scaled).max(axis=0, initial=0.0)
        )

    @cached_property
    def displacements(self) -> Field:
        return self.field(self.solution.displacements)

    @cached_property
    def free_motion(self) -> Field:
        return self.field(self.solution.free_motion)

    def displacement(self, slot: int, direction: int) -> Value:
        """One component of a slot's displacement. It is undefined where the slot is free to move."""
        moved, free = (
            sum(each.of(np.array([slot])), ())[direction] for each in (self.displacements, self.free_motion)
        )
        if is_zero(moved):
            return 0.0
        size = abs(free[0]) * (self.length if direction > 2 else 1.0)
        return where(size <= 1e-7 * self.free_motion.reach, moved[0], NAN)

    def group_of(self, component: str) -> tuple[Group, int]:
        scope, member = self.design.places[component]
        return self.groups[scope], member

    def actions_on(self, part: str) -> list[Action]:
        """Each point load on a part, and each of its joints."""
        model = self.design.model
        actions = list(self.applied.at_points.get(part, ()))
        for name in (joint.name for joint in model.joints_of[part]):
            group, member = self.group_of(name)
            if isinstance(group, Transmissions):
                actions += [action for action in group.actions(member) if action.part == part]
                continue
            assert isinstance(group, Joints)
            values = group.on_part(member, part)
            actions.append(
                Action(name, part, model.joints[name].points[0], vector_of(values[:3]), vector_of(values[3:]))
            )
        return actions
