"""Sparse matrices whose values have the axes of the variants behind them, and their solution."""

import math
from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array, Index, column
from .elimination import eliminate

# Up to here dense LAPACK is quicker than importing SciPy, and solves many variants in one call.
LARGEST_DENSE = 300
_NUMBERS_AT_ONCE = 2_000_000
_WORTH_ELIMINATING = 300_000


def joined(arrays: list[Array]) -> Array:
    """Concatenates along the first axis, and broadcasts the others."""
    shapes = {array.shape[1:] for array in arrays}
    if len(shapes) == 1:
        return np.concatenate(arrays)
    shape = np.broadcast_shapes(*shapes)
    return np.concatenate([np.broadcast_to(array, (len(array), *shape)) for array in arrays])


def summed(index: Index, values: Array, size: int) -> Array:
    if values.ndim == 1:
        return np.bincount(index, values, size).astype(float)
    total = np.zeros((size, *values.shape[1:]))
    if len(index) < values[:1].size:
        for row, value in zip(index, values, strict=True):
            total[row] += value
    else:
        np.add.at(total, index, values)
    return total


class Sparse(NamedTuple):
    rows: Index
    columns: Index
    values: Array
    shape: tuple[int, int]

    def transposed(self) -> "Sparse":
        return Sparse(self.columns, self.rows, self.values, (self.shape[1], self.shape[0]))

    def times(self, vector: Array) -> Array:
        return summed(self.rows, self.values * vector[self.columns], self.shape[0])

    def select(self, rows: Array, columns: Array) -> "Sparse":
        """The rows and columns that two masks keep."""
        if rows.all() and columns.all():
            return self
        kept = rows[self.rows] & columns[self.columns]
        row, col = (np.cumsum(rows) - 1)[self.rows[kept]], (np.cumsum(columns) - 1)[self.columns[kept]]
        return Sparse(row, col, self.values[kept], (int(rows.sum()), int(columns.sum())))

    def scaled(self, rows: Array, columns: Array) -> "Sparse":
        return self._replace(
            values=self.values * column(rows[self.rows] * columns[self.columns], self.values)
        )

    def diagonal(self) -> Array:
        on = self.rows == self.columns
        return summed(self.rows[on], self.values[on], self.shape[0])


def assembled(pieces: list[tuple[Index, Index, Array]], shape: tuple[int, int], axes: int) -> Sparse:
    nothing = np.zeros(0, dtype=np.intp)
    pieces = [(nothing, nothing, np.zeros((0, *(1,) * axes))), *pieces]
    rows, columns = (np.concatenate([piece[side] for piece in pieces]) for side in (0, 1))
    values = joined([piece[2] for piece in pieces])
    kept = values.any(axis=tuple(range(1, values.ndim)))
    return Sparse(rows[kept], columns[kept], values[kept], shape)


def solve(matrix: Sparse, sides: list[Array]) -> list[Array]:
    """A square system for several right-hand sides. A singular variant comes back as NaN."""
    size, own = matrix.shape[0], matrix.values.shape[1:]
    count = math.prod(own)
    # Variants that differ in their loads alone share one factorisation.
    order = [*(i + 1 for i, n in enumerate(own) if n > 1), 0, *(i + 1 for i, n in enumerate(own) if n == 1)]
    laid = [
        np.broadcast_to(side, (size, *np.broadcast_shapes(own, side.shape[1:]))).transpose(order)
        for side in sides
    ]
    if not size:
        return [side.transpose(np.argsort(order)) for side in laid]
    blocks = [side.reshape(count, size, -1) for side in laid]
    values = matrix.values.reshape(len(matrix.values), count)
    method = _eliminated if count * size**2 > _WORTH_ELIMINATING and count > 50 else _one_by_one
    found = method(matrix, values, np.concatenate(blocks, axis=2))
    parts = np.split(found, np.cumsum([block.shape[2] for block in blocks])[:-1], axis=2)
    return [
        part.reshape(side.shape).transpose(np.argsort(order)) for part, side in zip(parts, laid, strict=True)
    ]


def _eliminated(matrix: Sparse, values: Array, sides: Array) -> Array:
    right = np.ascontiguousarray(sides.transpose(1, 2, 0))
    found = eliminate(matrix.rows, matrix.columns, values, right)
    residual = matrix._replace(values=values[:, None]).times(found) - right
    doubtful = ~(abs(residual).max(axis=0) <= 1e-12 * abs(right).max(axis=0)).all(axis=0)
    found = found.transpose(2, 0, 1)
    if doubtful.any():
        found[doubtful] = _one_by_one(matrix, values[:, doubtful], sides[doubtful])
    return found


def _one_by_one(matrix: Sparse, values: Array, sides: Array) -> Array:
    return (_dense if matrix.shape[0] <= LARGEST_DENSE else _factorised)(matrix, values, sides)


def _dense(matrix: Sparse, values: Array, sides: Array) -> Array:
    size = matrix.shape[0]
    cells, index = np.unique(matrix.rows * size + matrix.columns, return_inverse=True)
    values = summed(index, values, len(cells))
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
            singular = ~(abs(np.linalg.slogdet(square)[0]) > 0)
            square[singular] = np.eye(size)
            found[chunk] = np.where(singular[:, None, None], np.nan, np.linalg.solve(square, sides[chunk]))
    return found


def _factorised(matrix: Sparse, values: Array, sides: Array) -> Array:
    from scipy.sparse import csc_array
    from scipy.sparse.csgraph import structural_rank
    from scipy.sparse.linalg import splu

    found = np.full_like(sides, np.nan)
    for variant, side in enumerate(sides):
        square = csc_array((values[:, variant], (matrix.rows, matrix.columns)), shape=matrix.shape)
        square.eliminate_zeros()
        # SuperLU is not safe on a matrix that is singular by its pattern alone.
        if not np.isfinite(square.data).all() or structural_rank(square) < matrix.shape[0]:
            continue
        try:
            factors = splu(square)
        except RuntimeError:
            continue
        found[variant] = factors.solve(side)
        for _ in range(2):
            found[variant] += factors.solve(side - square @ found[variant])
    return found
