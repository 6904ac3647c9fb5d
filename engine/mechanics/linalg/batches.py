"""Some of the variants, picked out and worked on together with the variant as the first axis.

That is the order in which NumPy multiplies and decomposes many small matrices at once.
"""

from collections.abc import Iterator

import numpy as np

from ...quantities.arrays import Array
from .sparse import Sparse, compressed, solve, summed

# A matrix with more cells is kept sparse, where it is that of one variant.
_MOST_DENSE_CELLS = 200_000


class Batch:
    """The variants that a mask marks."""

    def __init__(self, places: tuple[Array, ...]) -> None:
        """`places` has an index array for each axis of the variants."""
        self._places = places
        self.count = len(places[0]) if places else 1

    def of(self, values: Array) -> Array:
        """From [row, variants] to [row, variant]. The last axis has length 1 where all have the same."""
        if not values[:1].size > 1:
            return values.reshape(len(values), 1)
        index: list[slice | Array] = [slice(None)]
        for places, size in zip(self._places, values.shape[1:], strict=True):
            index.append(places if size > 1 else np.zeros_like(places))
        return values[tuple(index)]

    def vector(self, values: Array) -> Array:
        """From [row, variants] to [variant, row, 1]."""
        return np.broadcast_to(self.of(values).T[:, :, None], (self.count, len(values), 1))

    def matrix(self, matrix: Sparse) -> Sparse:
        return matrix._replace(values=self.of(matrix.values))

    def put(self, whole: Array, values: Array) -> None:
        """Writes [variant, row] into [row, variants]."""
        np.moveaxis(whole, 0, -1)[self._places] = values if self._places else values[0]


def batches(chosen: Array, most: int) -> Iterator[Batch]:
    """The variants that are `chosen`, no more than `most` at a time."""
    if not chosen.ndim:
        if chosen:
            yield Batch(())
        return
    places = np.nonzero(chosen)
    for start in range(0, len(places[0]), most):
        yield Batch(tuple(index[start : start + most] for index in places))


def dense(matrix: Sparse) -> Array:
    """From values as [entry, variant] to [variant, row, column]."""
    height, width = matrix.shape
    cells = summed(matrix.rows * width + matrix.columns, matrix.values, height * width)
    return np.ascontiguousarray(cells.T).reshape(matrix.values.shape[1], height, width)


def transposed(matrices: Array) -> Array:
    return matrices.swapaxes(-1, -2)


def eigen(matrices: Array) -> tuple[Array, Array]:
    """The rising eigenvalues and their vectors, of symmetric matrices. One that is not finite is zero."""
    values, vectors = np.linalg.eigh(np.where(are_finite(matrices)[:, None, None], matrices, 0.0))
    return values, vectors


def are_finite(matrices: Array) -> Array:
    """As [variant]."""
    return np.asarray(np.isfinite(matrices).all(axis=(1, 2)))


class Matrices:
    """One for each variant of a batch, to multiply by. It is given with values as [entry, variant]."""

    def __init__(self, matrix: Sparse) -> None:
        height, width = matrix.shape
        self._is_large = matrix.values.shape[1] == 1 and height * width > _MOST_DENSE_CELLS
        self._whole = compressed(matrix) if self._is_large else dense(matrix)

    def __matmul__(self, vectors: Array) -> Array:
        """From [variant, column, vector] to [variant, row, vector]."""
        if self._is_large:
            return np.stack([self._whole @ each for each in vectors])
        return np.asarray(self._whole @ vectors)


def solved(matrix: Sparse, sides: Array) -> Array:
    """For sides as [variant, row, side]. NaN where the matrix is singular."""
    by_side = matrix._replace(values=matrix.values[:, :, None])
    (found,) = solve(by_side, [sides.swapaxes(0, 1)])
    return np.ascontiguousarray(found.swapaxes(0, 1))
