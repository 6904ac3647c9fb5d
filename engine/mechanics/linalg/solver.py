"""Solves equilibrium, and lets stiffness decide where equilibrium is not enough.

With forces s, displacements u, flexibility F and imposed deformation d:

    A s + p = 0          equilibrium
    F s + d + A' u = 0   compatibility

Forces are [column, variants]. Loads, displacements and motions are [row, variants].
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array, Value, column, of_variant
from .rank import independent
from .sparse import LARGEST_DENSE, Entries, Factors, Sparse, assembled, joined, solve

# As a share of the variant's largest force: a smaller force is round-off.
ROUND_OFF = 1e-11
# The same for displacements, and for the entries of a free motion or a self-stress.
_DISPLACEMENT_ROUND_OFF = 1e-13
_MODE_ROUND_OFF = 1e-9
# As a share of the variant's largest force: with more left over, the loads are not carried.
_LARGEST_RESIDUAL = 1e-8
# A system is singular if a generic load of size 1 gives larger forces, or leaves more unbalanced.
_LARGEST_GAIN = 1e10
_LARGEST_PROBE_RESIDUAL = 1e-5
# Generic gaps show a self-stress among rigid parts. They are small, lest stiff parts count as rigid.
_PROBE_GAP = 1e-4
# Each plan costs a solution of all variants.
_MOST_PLANS = 8
# A prime, so that the variants which the plans are made for lie scattered over a grid.
_VARIANT_STRIDE = 7919


@dataclass(frozen=True)
class System:
    """Scaled so that forces and moments are numbers of one size."""

    matrix: Sparse
    loads: Array
    # F and d. They are worked out only when they are needed.
    elasticity: Callable[[], tuple[Sparse, Array]]
    # A without friction, which is what compatibility goes by.
    ideal: Sparse


@dataclass(frozen=True)
class Mixed:
    """Both sets of equations as one matrix, in which F is divided by a `typical` flexibility.

    The rows are compatibility, then equilibrium. The unknowns are s, then u over that flexibility.
    """

    matrix: Sparse
    typical: Array

    @cached_property
    def factors(self) -> Factors | None:
        """They are kept where the matrix is large, and the same in all variants."""
        if self.matrix.shape[0] > LARGEST_DENSE and self.matrix.values[:1].size == 1:
            return Factors(self.matrix)
        return None


def generic(count: int, like: Array) -> Array:
    """Fixed numbers between −1 and 1 that follow no pattern of a structure, as a column."""
    return column(np.sin(1.0 + np.arange(count, dtype=float) ** 2 * 0.7), like)


def _generic_amounts(count: int, like: Array) -> Array:
    """The same between 1 and 3, so that none is near zero."""
    return 2 + generic(count, like)


def placed(mask: Array, values: Array) -> Array:
    """The values in the rows that a mask keeps, and zero in the others."""
    if mask.all():
        return values
    whole = np.zeros((len(mask), *values.shape[1:]))
    whole[mask] = values
    return whole


def _size(values: Array) -> Array:
    """The largest magnitude in each variant."""
    return abs(values).max(axis=0, initial=0.0)


class Attempt:
    """The solution with some equations and forces set aside.

    The masks `rows` and `columns` mark those that are kept, and `base` the columns of a determinate core.
    `good` marks the variants that it holds for.
    """

    def __init__(self, system: System, rows: Array, columns: Array, base: Array | None = None) -> None:
        self.system = system
        self.rows, self.columns, self.base = rows, columns, base
        self.matrix = system.matrix.select(rows, columns)
        self.ideal = system.ideal.select(rows, columns)
        self.redundancy = self.matrix.shape[1] - self.matrix.shape[0]

        # A generic load shows a singular system even where the real load happens to be carried.
        probe = generic(int(rows.sum()), system.loads)
        sides = [-system.loads[rows], probe]
        self._moved: Array | None = None
        if self.redundancy:
            (forces, response), self._moved = self._elastic(sides)
        else:
            forces, response = solve(self.matrix, sides)

        self.forces = placed(columns, forces)
        self.scale = np.maximum(_size(forces), _size(system.loads))
        self.unbalanced = system.matrix.times(self.forces) + system.loads
        is_bounded = _size(response) < _LARGEST_GAIN
        carries_probe = _size(self.matrix.times(response) - probe) < _LARGEST_PROBE_RESIDUAL
        carries_loads = _size(self.unbalanced) <= _LARGEST_RESIDUAL * self.scale
        self.good = is_bounded & carries_probe & carries_loads

    @cached_property
    def without_friction(self) -> Mixed:
        return self._with_compatibility(self.ideal)

    def _with_compatibility(self, equilibrium: Sparse) -> Mixed:
        flexibility, _ = self.system.elasticity()
        flexibility = flexibility.select(self.columns, self.columns)
        diagonal = flexibility.diagonal()
        soft = diagonal > 0
        # The geometric mean of the columns that are not rigid.
        logarithms = np.log(np.where(soft, diagonal, 1.0))
        typical = np.exp(logarithms.sum(axis=0) / np.maximum(soft.sum(axis=0), 1))
        force_count = equilibrium.shape[1]
        blocks = [
            Entries(flexibility.rows, flexibility.columns, flexibility.values / typical),
            Entries(equilibrium.rows + force_count, equilibrium.columns, equilibrium.values),
            Entries(self.ideal.columns, self.ideal.rows + force_count, self.ideal.values),
        ]
        size = sum(equilibrium.shape)
        return Mixed(assembled(blocks, (size, size), diagonal.ndim - 1), typical)

    def _elastic(self, sides: list[Array]) -> tuple[list[Array], Array]:
        """The forces for the real side and for the probe's, and the real displacements."""
        real_side, probe_side = sides
        has_friction = self.system.matrix is not self.system.ideal
        mixed = self._with_compatibility(self.matrix) if has_friction else self.without_friction
        typical = mixed.typical
        _, imposed = self.system.elasticity()
        imposed = imposed[self.columns]
        real_gaps = -imposed / typical
        probe_gaps = _PROBE_GAP * generic(len(imposed), imposed)
        sides = [joined([real_gaps, real_side]), joined([probe_gaps, probe_side])]
        real, response = solve(mixed.matrix, sides, mixed.factors)
        force_count = self.matrix.shape[1]
        return [real[:force_count], response[:force_count]], real[force_count:] * typical

    @cached_property
    def displacements(self) -> Array:
        """With the free motions held at zero."""
        if self._moved is not None:
            return placed(self.rows, self._moved)
        flexibility, imposed = self.system.elasticity()
        deformation = flexibility.times(self.forces) + imposed
        (moved,) = solve(self.ideal.transposed(), [-deformation[self.columns]])
        return placed(self.rows, moved)

    def motion(self, amounts: Array | None = None) -> Array:
        """A motion that strains nothing, given by how far it goes in the equations set aside."""
        if amounts is None:
            amounts = _generic_amounts(len(self.rows), self.forces)
        free = amounts * column(~self.rows, amounts)
        if self.base is None:
            return np.zeros_like(free)
        return _completed(self.system.matrix.transposed(), free, self.base, self.rows)

    def self_stress(self) -> Array:
        """Forces among rigid parts that balance each other, so that nothing decides their size."""
        free = _generic_amounts(len(self.columns), self.forces) * column(~self.columns, self.forces)
        if self.base is None:
            return np.zeros_like(free)
        return _completed(self.system.matrix, free, self.rows, self.base)


def _completed(matrix: Sparse, free: Array, rows: Array, columns: Array) -> Array:
    """The vector that `matrix` turns into zero and that is `free` outside a regular core, given by masks."""
    if not free.any():
        return np.zeros_like(free)
    (core,) = solve(matrix.select(rows, columns), [-matrix.times(free)[rows]])
    whole = free + placed(columns, core)
    return np.where(abs(whole) > _MODE_ROUND_OFF * _size(whole), whole, 0.0)


class _Plan(NamedTuple):
    """The masks of an `Attempt`."""

    rows: Array
    columns: Array
    base: Array


def _planned(system: System, variant: tuple[int, ...]) -> _Plan:
    """Sets aside the equations that no force can satisfy in a variant, and its redundant rigid columns."""
    flexibility, _ = system.elasticity()
    rigid = of_variant(flexibility.diagonal(), variant) == 0
    matrix = system.matrix._replace(values=of_variant(system.matrix.values, variant))
    rows, base = independent(matrix, rigid)
    return _Plan(rows, base | ~rigid, base)


class Solution:
    """Variants can differ in rank, so each takes the first attempt that holds for it."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.attempts: list[Attempt] = []
        # [variants]: whether any attempt holds.
        self.good: Array = np.zeros(system.loads.shape[1:], dtype=bool)
        equations, unknowns = system.matrix.shape
        if unknowns >= equations:
            self._try(Attempt(system, np.ones(equations, dtype=bool), np.ones(unknowns, dtype=bool)))
        self._try_plans()
        self._empty = np.full((1, *self.good.shape), np.nan)

    def _try(self, attempt: Attempt) -> None:
        self.attempts.append(attempt)
        self.good = self.good | attempt.good

    def _try_plans(self) -> None:
        """Plans for one unsolved variant after another, since each plan may serve many."""
        system = self.system
        hopeless = ~np.isfinite(system.matrix.values).all(axis=0) | ~np.isfinite(system.loads).all(axis=0)
        tried: set[bytes] = set()
        for plans_made in range(_MOST_PLANS):
            unsolved = np.argwhere(~(self.good | hopeless))
            if len(unsolved) <= plans_made:
                break
            chosen = (len(unsolved) // 2 + plans_made * _VARIANT_STRIDE) % len(unsolved)
            plan = _planned(system, tuple(unsolved[chosen]))
            key = np.concatenate(plan).tobytes()
            if key not in tried:
                tried.add(key)
                self._try(Attempt(system, plan.rows, plan.columns, plan.base))

    def merged(self, value_of: Callable[[Attempt], Array], count: int) -> Array:
        """[count, variants], each variant from its own attempt. NaN for the variants without a solution."""
        result = np.broadcast_to(self._empty, (count, *self._empty.shape[1:]))
        for attempt in reversed(self.attempts):
            if attempt.good.all():
                result = value_of(attempt)
            elif attempt.good.any():
                result = np.where(attempt.good, value_of(attempt), result)
        return result

    @cached_property
    def scale(self) -> Value:
        """[variants]: the largest force, in N."""

        def largest_force(attempt: Attempt) -> Array:
            return attempt.scale[None]

        return self.merged(largest_force, 1)[0]

    @cached_property
    def noise(self) -> Value:
        """[variants]: a force that is no larger is round-off."""
        return ROUND_OFF * self.scale

    @cached_property
    def forces(self) -> Array:
        """NaN where a self-stress leaves them open."""

        def known(attempt: Attempt) -> Array:
            return np.where(attempt.self_stress() != 0, np.nan, attempt.forces)

        forces = self.merged(known, self.system.matrix.shape[1])
        return np.where(abs(forces) <= self.noise, 0.0, forces)

    @cached_property
    def displacements(self) -> Array:
        """With the free motions held at zero."""
        moved = self.merged(lambda attempt: attempt.displacements, self.system.matrix.shape[0])
        return np.where(abs(moved) <= _DISPLACEMENT_ROUND_OFF * _size(moved), 0.0, moved)

    @cached_property
    def free_motion(self) -> Array:
        """A mixture of all motions that strain nothing."""
        return self.merged(Attempt.motion, self.system.matrix.shape[0])

    @cached_property
    def residual(self) -> Value:
        """The largest force left over in any equation, as a share of the largest force."""

        def left_over(attempt: Attempt) -> Array:
            share = _size(attempt.unbalanced) / np.where(attempt.scale > 0, attempt.scale, 1.0)
            return share[None]

        return self.merged(left_over, 1)[0]
