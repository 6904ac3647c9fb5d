"""How the turns of some variants give way: q = G p under loads p on them. Arrays are [variant, turn, ...]."""

from functools import cached_property

import numpy as np

from ...quantities.arrays import Array
from ..linalg.batches import Batch, Matrices, are_finite, dense, eigen, solved, transposed
from ..linalg.solver import Mixed
from ..linalg.sparse import Factors, Sparse, summed
from .turns import Turns

# With more turns, G is not written out.
MOST_DENSE_TURNS = 400
# Dense matrices are built a few variants at a time, so that each takes no more than 8 MB.
_NUMBERS_AT_ONCE = 1_000_000
# As a share of the highest eigenvalue of a product of vectors: a lower one belongs to no vector of its own.
_DEPENDENT = 1e-12


def most_at_once(turns: Turns, mixed: Mixed) -> int:
    """How many variants make a batch."""
    count = len(turns.part)
    if count > MOST_DENSE_TURNS:
        return 1
    return max(1, _NUMBERS_AT_ONCE // (mixed.matrix.shape[0] * (count + 1) + count**2))


def unit_mixtures(products: Array, least: Array | None = None) -> Array:
    """From the products among some vectors, the mixtures of them that are orthonormal. The others are 0."""
    squares, mixtures = eigen(products)
    if least is None:
        least = squares[:, -1:]
    counts = squares > _DEPENDENT * abs(least)
    return np.asarray(mixtures * np.where(counts, np.where(counts, squares, 1.0) ** -0.5, 0.0)[:, None])


class Structure:
    """A batch of variants. Where anything is not `known`, it is as if nothing were loaded."""

    def __init__(self, turns: Turns, mixed: Mixed, rows: Array, batch: Batch) -> None:
        """`rows` marks the equations of equilibrium that `mixed` has kept."""
        self._mixed = mixed
        self.turns = turns
        self.batch = batch
        self.size = len(turns.part)
        self.is_large = self.size > MOST_DENSE_TURNS
        self.force_count = mixed.matrix.shape[0] - int(rows.sum())
        self._matrix = batch.matrix(mixed.matrix)
        self._typical = batch.vector(mixed.typical[None])
        couples = batch.matrix(turns.couples.select(rows, np.ones(self.size, dtype=bool)))
        self._couples = Sparse(
            couples.rows + self.force_count,
            couples.columns,
            couples.values,
            (self._matrix.shape[0], self.size),
        )
        give = batch.matrix(turns.give)
        potential = batch.matrix(turns.potential)
        self.known = np.ones(batch.count, dtype=bool)
        for matrix in (self._matrix, couples, give, potential):
            self.known &= np.isfinite(matrix.values).all(axis=0)
        potential = potential._replace(values=np.where(self.known, potential.values, 0.0))
        self.D = Matrices(potential)
        self.give = Matrices(give._replace(values=np.nan_to_num(give.values)))
        # How much potential hangs on each turn, whatever its sign.
        self.weight = summed(potential.rows, abs(potential.values), self.size).T[:, :, None]
        self._turned_by = Matrices(self._couples._replace(values=np.nan_to_num(couples.values)).transposed())

    @cached_property
    def _factors(self) -> Factors:
        return self._mixed.factors or Factors(self._matrix)

    @cached_property
    def _loads_of(self) -> Matrices:
        return Matrices(self._couples)

    @cached_property
    def _under_unit_loads(self) -> Array:
        return self._solved(dense(self._couples))

    def _solved(self, sides: Array) -> Array:
        if not self.known.any():
            return np.zeros_like(sides)
        found = self._factors.solved(sides[0])[None] if self.is_large else solved(self._matrix, sides)
        self.known &= are_finite(found)
        return np.asarray(np.nan_to_num(found, posinf=0.0, neginf=0.0))

    def response(self, loads: Array) -> tuple[Array, Array]:
        """The forces and the displacements under loads on the turns, scaled like those of the solver."""
        found = -self._unknowns(loads)
        return found[:, : self.force_count], found[:, self.force_count :] * self._typical

    def _unknowns(self, loads: Array) -> Array:
        if self.is_large:
            return self._solved(self._loads_of @ loads)
        return np.asarray(self._under_unit_loads @ loads)

    def _turned(self, unknowns: Array) -> Array:
        return np.asarray(-np.nan_to_num(self._typical) * (self._turned_by @ unknowns))

    def G(self, loads: Array) -> Array:
        return np.asarray(self._turned(self._unknowns(loads)) + self.give @ loads)

    def whole_flexibility(self) -> Array:
        """G itself."""
        return np.asarray(self._turned(self._under_unit_loads) + self.give @ np.eye(self.size)[None])

    def locked_in(self, gaps: Array) -> Array:
        """Twice the energy of the forces that close some gaps in the columns, as [variant, vector]."""
        rest = np.zeros((len(gaps), self._matrix.shape[0] - self.force_count, gaps.shape[2]))
        forces = self._solved(np.concatenate([gaps, rest], axis=1))[:, : self.force_count]
        return np.asarray((forces * gaps / self._typical).sum(axis=1))

    def among(self, left: Array, right: Array) -> Array:
        """The potential among two sets of turns, as [variant, left, right]."""
        return np.asarray(transposed(left) @ (self.D @ right))
