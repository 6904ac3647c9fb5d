"""Solves equilibrium, and lets stiffness decide where equilibrium is not enough.

With forces s, displacements u, flexibility F and imposed deformation d:

    A s + p = 0          equilibrium
    F s + d + A' u = 0   compatibility
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...quantities.arrays import Array, Value, column, of_variant
from .rank import independent
from .sparse import Sparse, assembled, joined, solve

# All relative to the largest force of the variant.
ROUND_OFF = 1e-11
_LARGEST_RESIDUAL = 1e-8
_LARGEST_GAIN = 1e10
_MOST_PLANS = 8


@dataclass(frozen=True)
class System:
    """Scaled so that forces and moments are numbers of one size."""

    matrix: Sparse
    loads: Array
    # F and d. They are worked out only when they are needed.
    elasticity: Callable[[], tuple[Sparse, Array]]
    # A without friction, which is what compatibility goes by.
    ideal: Sparse


def _generic(count: int, like: Array) -> Array:
    """Fixed numbers that follow no pattern of a structure."""
    return column(np.sin(1.0 + np.arange(count, dtype=float) ** 2 * 0.7), like)


def _placed(mask: Array, values: Array) -> Array:
    if mask.all():
        return values
    whole = np.zeros((len(mask), *values.shape[1:]))
    whole[mask] = values
    return whole


def _size(values: Array) -> Value:
    return abs(values).max(axis=0, initial=0.0)


class Attempt:
    """The solution with some equations and forces set aside. `base` marks a determinate core."""

    def __init__(self, system: System, rows: Array, columns: Array, base: Array | None = None) -> None:
        self.system, self.rows, self.columns, self.base = system, rows, columns, base
        self.matrix = system.matrix.select(rows, columns)
        self.ideal = system.ideal.select(rows, columns)
        self.redundancy = self.matrix.shape[1] - self.matrix.shape[0]
        # A generic load shows a singular system even where the real load happens to be carried.
        probe = _generic(int(rows.sum()), system.loads)
        self._moved: Array | None = None
        sides = [-system.loads[rows], probe]
        forces, response = self._elastic(sides) if self.redundancy else solve(self.matrix, sides)
        self.forces = _placed(columns, forces)
        self.scale = np.maximum(_size(forces), _size(system.loads))
        self.unbalanced = system.matrix.times(self.forces) + system.loads
        self.regular = (_size(response) < _LARGEST_GAIN) & (_size(self.matrix.times(response) - probe) < 1e-5)
        self.good = self.regular & (_size(self.unbalanced) <= _LARGEST_RESIDUAL * self.scale)

    def _compatible(
        self, a: Sparse, gaps: Callable[[Array], list[Array]], sides: list[Array]
    ) -> list[tuple[Array, Array]]:
        """Forces and displacements for each side.

        `gaps` is given the typical flexibility, and scales by it.
        """
        flexibility = self.system.elasticity()[0].select(self.columns, self.columns)
        diagonal, count = flexibility.diagonal(), a.shape[1]
        soft = diagonal > 0
        typical = np.exp(np.log(np.where(soft, diagonal, 1.0)).sum(axis=0) / np.maximum(soft.sum(axis=0), 1))
        blocks = [
            (flexibility.rows, flexibility.columns, flexibility.values / typical),
            (a.rows + count, a.columns, a.values),
            (self.ideal.columns, self.ideal.rows + count, self.ideal.values),
        ]
        whole = assembled(blocks, (sum(a.shape), sum(a.shape)), diagonal.ndim - 1)
        found = solve(whole, [joined(list(pair)) for pair in zip(gaps(typical), sides, strict=True)])
        return [(each[:count], each[count:] * typical) for each in found]

    def _elastic(self, sides: list[Array]) -> list[Array]:
        imposed = self.system.elasticity()[1][self.columns]
        (real, self._moved), (response, _) = self._compatible(
            self.matrix, lambda typical: [-imposed / typical, 1e-4 * _generic(len(imposed), imposed)], sides
        )
        return [real, response]

    def responses(self, loads: Array) -> Array:
        """The forces under further loads, without friction and with the free motions held.

        Both are [row, load, variants].
        """
        sides = list(np.moveaxis(-loads[self.rows], 1, 0))
        closed = [column(np.zeros(self.ideal.shape[1]), sides[0])] * len(sides)
        found = (
            [each for each, _ in self._compatible(self.ideal, lambda _: closed, sides)]
            if self.redundancy
            else solve(self.ideal, sides)
        )
        return _placed(self.columns, np.stack(found, axis=1))

    @cached_property
    def displacements(self) -> Array:
        """With the free motions held at zero."""
        if self._moved is not None:
            return _placed(self.rows, self._moved)
        flexibility, imposed = self.system.elasticity()
        deformation = flexibility.times(self.forces) + imposed
        return _placed(self.rows, solve(self.ideal.transposed(), [-deformation[self.columns]])[0])

    def motion(self, amounts: Array | None = None) -> Array:
        """A motion that strains nothing, given by how far it goes in the equations set aside."""
        if amounts is None:
            amounts = 2 + _generic(len(self.rows), self.forces)
        return self._completed(self.system.matrix.transposed(), amounts * column(~self.rows, amounts), True)

    def self_stress(self) -> Array:
        """Forces among rigid parts that balance each other, so that nothing decides their size."""
        amounts = (2 + _generic(len(self.columns), self.forces)) * column(~self.columns, self.forces)
        return self._completed(self.system.matrix, amounts, False)

    def _completed(self, matrix: Sparse, free: Array, transposed: bool) -> Array:
        if self.base is None or not free.any():
            return np.zeros_like(free)
        rows, columns = (self.base, self.rows) if transposed else (self.rows, self.base)
        whole = free + _placed(columns, solve(matrix.select(rows, columns), [-matrix.times(free)[rows]])[0])
        return np.where(abs(whole) > 1e-9 * _size(whole), whole, 0.0)


def _planned(system: System, variant: tuple[int, ...]) -> tuple[Array, Array, Array]:
    rigid = of_variant(system.elasticity()[0].diagonal(), variant) == 0
    rows, base = independent(system.matrix._replace(values=of_variant(system.matrix.values, variant)), rigid)
    return rows, base | ~rigid, base


class Solution:
    """Variants can differ in rank, so each takes the first attempt that holds for it."""

    def __init__(self, system: System) -> None:
        equations, unknowns = system.matrix.shape
        self.attempts: list[Attempt] = []
        self.good: Value = np.zeros(system.loads.shape[1:], dtype=bool)
        if unknowns >= equations:
            self._try(Attempt(system, np.ones(equations, dtype=bool), np.ones(unknowns, dtype=bool)))
        hopeless = ~np.isfinite(system.matrix.values).all(axis=0) | ~np.isfinite(system.loads).all(axis=0)
        plans: set[bytes] = set()
        for turn in range(_MOST_PLANS):
            unsolved = np.argwhere(~(self.good | hopeless))
            if (len(unsolved) <= turn and plans) or not len(unsolved):
                break
            plan = _planned(system, tuple(unsolved[(len(unsolved) // 2 + turn * 7919) % len(unsolved)]))
            if (key := np.concatenate(plan).tobytes()) not in plans:
                plans.add(key)
                self._try(Attempt(system, *plan))
        self._empty = np.full((1, *self.good.shape), np.nan)
        self.system = system

    def _try(self, attempt: Attempt) -> None:
        self.attempts.append(attempt)
        self.good = self.good | attempt.good

    def merged(self, value_of: Callable[[Attempt], Array], count: int) -> Array:
        """NaN for the variants without a solution."""
        result = np.broadcast_to(self._empty, (count, *self._empty.shape[1:]))
        for attempt in reversed(self.attempts):
            if attempt.good.all():
                result = value_of(attempt)
            elif attempt.good.any():
                result = np.where(attempt.good, value_of(attempt), result)
        return result

    @cached_property
    def noise(self) -> Value:
        return ROUND_OFF * self.merged(lambda attempt: attempt.scale[None], 1)[0]

    @cached_property
    def forces(self) -> Array:
        def known(attempt: Attempt) -> Array:
            return np.where(attempt.self_stress() != 0, np.nan, attempt.forces)

        forces = self.merged(known, self.system.matrix.shape[1])
        return np.where(abs(forces) <= self.noise, 0.0, forces)

    @cached_property
    def displacements(self) -> Array:
        moved = self.merged(lambda attempt: attempt.displacements, self.system.matrix.shape[0])
        return np.where(abs(moved) <= 1e-13 * _size(moved), 0.0, moved)

    @cached_property
    def free_motion(self) -> Array:
        return self.merged(Attempt.motion, self.system.matrix.shape[0])

    @cached_property
    def residual(self) -> Value:
        """The largest force left over in any equation, as a share of the largest force."""
        return self.merged(lambda a: (_size(a.unbalanced) / np.where(a.scale > 0, a.scale, 1.0))[None], 1)[0]
