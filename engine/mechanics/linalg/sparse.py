"""Sparse matrices whose values have the axes of the variants behind them, and their solution."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ...quantities.arrays import Array, Index, column
from .elimination import eliminate

# Up to here dense LAPACK is quicker than importing SciPy, and solves many variants in one call.
LARGEST_DENSE = 300
# Dense matrices are built a few variants at a time, so that they take no more than 16 MB.
_NUMBERS_AT_ONCE = 2_000_000
# Elimination runs in Python: it pays only above this many variants, and this many dense numbers in all.
_FEW_VARIANTS = 50
_WORTH_ELIMINATING = 300_000
# As a share of the right-hand side: a larger residual shows that the shared pivots do not suit a variant.
_LARGEST_RESIDUAL = 1e-12
# Solving again for the residual wins back the digits that a large, ill-conditioned system loses.
_REFINEMENTS = 2


def joined(arrays: list[Array]) -> Array:
    """Concatenates along the first axis, and broadcasts the others."""
    shapes = {array.shape[1:] for array in arrays}
    if len(shapes) == 1:
        return np.concatenate(arrays)
    shape = np.broadcast_shapes(*shapes)
    return np.concatenate([np.broadcast_to(array, (len(array), *shape)) for array in arrays])


def summed(index: Index, values: Array, size: int) -> Array:
    """`values` as [entry, ...], added up in the rows that `index` names: [size, ...]."""
    if values.ndim == 1:
        return np.bincount(index, values, size).astype(float)
    total = np.zeros((size, *values.shape[1:]))
    # With few entries and many variants, a loop is quicker than `np.add.at`.
    if len(index) < values[:1].size:
        for row, value in zip(index, values, strict=True):
            total[row] += value
    else:
        np.add.at(total, index, values)
    return total


class Entries(NamedTuple):
    """Some entries of a matrix, for `assembled`. `values` is [entry, variants]."""

    rows: Index
    columns: Index
    values: Array


class Sparse(NamedTuple):
    """A matrix as a list of entries, which add up where they share a place. `values` is [entry, variants]."""

    rows: Index
    columns: Index
    values: Array
    shape: tuple[int, int]

    def transposed(self) -> "Sparse":
        return Sparse(self.columns, self.rows, self.values, (self.shape[1], self.shape[0]))

    def times(self, vector: Array) -> Array:
        """From [column, variants] to [row, variants]."""
        return summed(self.rows, self.values * vector[self.columns], self.shape[0])

    def select(self, rows: Array, columns: Array) -> "Sparse":
        """The rows and columns that two masks keep."""
        if rows.all() and columns.all():
            return self
        kept = rows[self.rows] & columns[self.columns]
        new_row = np.cumsum(rows) - 1
        new_column = np.cumsum(columns) - 1
        shape = (int(rows.sum()), int(columns.sum()))
        return Sparse(new_row[self.rows[kept]], new_column[self.columns[kept]], self.values[kept], shape)

    def scaled(self, rows: Array, columns: Array) -> "Sparse":
        """With a factor on each row and on each column."""
        factors = rows[self.rows] * columns[self.columns]
        return self._replace(values=self.values * column(factors, self.values))

    def diagonal(self) -> Array:
        """[row, variants]."""
        on_diagonal = self.rows == self.columns
        return summed(self.rows[on_diagonal], self.values[on_diagonal], self.shape[0])


def assembled(pieces: Sequence[tuple[Index, Index, Array]], shape: tuple[int, int], axes: int) -> Sparse:
    """The sum of pieces, each laid out like `Entries`, without the entries that are zero in all variants."""
    # Each list starts with an empty array, because there may be no pieces.
    all_rows = [np.zeros(0, dtype=np.intp)]
    all_columns = [np.zeros(0, dtype=np.intp)]
    all_values: list[Array] = [np.zeros((0, *(1,) * axes))]
    for rows, columns, values in pieces:
        all_rows.append(rows)
        all_columns.append(columns)
        all_values.append(values)
    values = joined(all_values)
    kept = values.any(axis=tuple(range(1, values.ndim)))
    return Sparse(np.concatenate(all_rows)[kept], np.concatenate(all_columns)[kept], values[kept], shape)


def solve(matrix: Sparse, sides: list[Array], factors: "Factors | None" = None) -> list[Array]:
    """A square system's solution for each right-hand side, both as [row, variants].

    A singular variant comes back as NaN. `factors` are those of the matrix, where they are at hand.
    """
    size = matrix.shape[0]
    variants = matrix.values.shape[1:]
    order = _sharing_order(variants)
    order_back = np.argsort(order)
    arranged = []
    for side in sides:
        shape = (size, *np.broadcast_shapes(variants, side.shape[1:]))
        arranged.append(np.broadcast_to(side, shape).transpose(order))
    if not size:
        return [side.transpose(order_back) for side in arranged]

    count = math.prod(variants)
    blocks = [side.reshape(count, size, -1) for side in arranged]
    values = matrix.values.reshape(len(matrix.values), count)
    all_sides = np.concatenate(blocks, axis=2)
    if factors:
        found = factors.refined(all_sides[0])[None]
    elif count > _FEW_VARIANTS and count * size**2 > _WORTH_ELIMINATING:
        found = _eliminated(matrix, values, all_sides)
    else:
        found = _one_by_one(matrix, values, all_sides)

    solutions = []
    start = 0
    for side, block in zip(arranged, blocks, strict=True):
        stop = start + block.shape[2]
        solutions.append(found[:, :, start:stop].reshape(side.shape).transpose(order_back))
        start = stop
    return solutions


def _sharing_order(variants: tuple[int, ...]) -> list[int]:
    """The axes of a right-hand side: those along which the matrix varies, the rows, and the others.

    So variants that differ in their loads alone become further sides, and share one factorisation.
    """
    varying, shared = [], []
    for axis, length in enumerate(variants, start=1):
        if length > 1:
            varying.append(axis)
        elif length == 1:
            shared.append(axis)
    return [*varying, 0, *shared]


# The methods below take the pattern from `matrix`, `values` as [entry, variant] and `sides` as
# [variant, row, side]. The solution is shaped like `sides`.


def _eliminated(matrix: Sparse, values: Array, sides: Array) -> Array:
    """All variants with the same pivots; those that these do not suit are solved again."""
    by_row = np.ascontiguousarray(sides.transpose(1, 2, 0))
    found = eliminate(matrix.rows, matrix.columns, values, by_row)
    residual = matrix._replace(values=values[:, None]).times(found) - by_row
    is_accurate = abs(residual).max(axis=0) <= _LARGEST_RESIDUAL * abs(by_row).max(axis=0)
    doubtful = ~is_accurate.all(axis=0)
    found = found.transpose(2, 0, 1)
    if doubtful.any():
        found[doubtful] = _one_by_one(matrix, values[:, doubtful], sides[doubtful])
    return found


def _one_by_one(matrix: Sparse, values: Array, sides: Array) -> Array:
    """Each variant with pivots of its own."""
    if matrix.shape[0] <= LARGEST_DENSE:
        return _dense(matrix, values, sides)
    return _factorised(matrix, values, sides)


def _dense(matrix: Sparse, values: Array, sides: Array) -> Array:
    size = matrix.shape[0]
    cells, cell_of_entry = np.unique(matrix.rows * size + matrix.columns, return_inverse=True)
    values = summed(cell_of_entry, values, len(cells))
    found = np.empty_like(sides)
    step = max(1, _NUMBERS_AT_ONCE // size**2)
    for start in range(0, len(sides), step):
        chunk = slice(start, start + step)
        dense = np.zeros((len(sides[chunk]), size * size))
        dense[:, cells] = values[:, chunk].T
        square = dense.reshape(-1, size, size)
        try:
            found[chunk] = np.linalg.solve(square, sides[chunk])
        except np.linalg.LinAlgError:
            sign, _ = np.linalg.slogdet(square)
            singular = ~(abs(sign) > 0)
            square[singular] = np.eye(size)
            found[chunk] = np.where(singular[:, None, None], np.nan, np.linalg.solve(square, sides[chunk]))
    return found


def _factorised(matrix: Sparse, values: Array, sides: Array) -> Array:
    found = np.empty_like(sides)
    for variant, side in enumerate(sides):
        found[variant] = Factors(matrix._replace(values=values[:, variant])).refined(side)
    return found


def compressed(matrix: Sparse) -> Any:
    """SciPy's form of a matrix of one variant."""
    from scipy.sparse import csc_array

    return csc_array((matrix.values.ravel(), (matrix.rows, matrix.columns)), shape=matrix.shape)


class Factors:
    """Of a large matrix of one variant. Solutions are [row, side], and NaN if it is singular."""

    def __init__(self, matrix: Sparse) -> None:
        from scipy.sparse.csgraph import structural_rank
        from scipy.sparse.linalg import splu

        self._square = compressed(matrix)
        self._square.eliminate_zeros()
        self._factors = None
        # SuperLU is not safe on a matrix that is singular by its pattern alone.
        if np.isfinite(self._square.data).all() and structural_rank(self._square) == matrix.shape[0]:
            with suppress(RuntimeError):
                # A frame's matrix has no dense blocks that would be worth gathering.
                self._factors = splu(self._square, relax=1, panel_size=1)

    def solved(self, sides: Array) -> Array:
        if self._factors is None:
            return np.full_like(sides, np.nan)
        return np.asarray(self._factors.solve(sides))

    def refined(self, sides: Array) -> Array:
        found = self.solved(sides)
        for _ in range(_REFINEMENTS):
            found += self.solved(sides - self._square @ found)
        return found
