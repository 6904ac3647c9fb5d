"""Finds which equations no force can satisfy, and which forces equilibrium leaves open."""

import heapq
from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array
from .sparse import Sparse

# The matrix is scaled to entries near 1. A column with none larger than this depends on those before it.
_NO_PIVOT = 1e-9
# What is left of an entry that has cancelled. It is dropped, so that the rows stay short.
_ROUND_OFF = 1e-14
# As a share of the largest entry in its column: a smaller pivot would let round-off grow.
_LEAST_PIVOT = 0.5


class _Waiting(NamedTuple):
    """A column in the queue, which is sorted by these fields."""

    is_late: bool
    entry_count: int
    column: int


def independent(matrix: Sparse, first: Array) -> tuple[Array, Array]:
    """Masks of rows and columns that form a largest regular submatrix, by Gaussian elimination.

    The matrix is that of one variant. The columns marked in `first` are taken before all others.
    """
    # For each row its entries by column, and for each column the rows that have an entry in it.
    rows: list[dict[int, float]] = [{} for _ in range(matrix.shape[0])]
    holders: list[set[int]] = [set() for _ in range(matrix.shape[1])]
    listed = zip(matrix.rows.tolist(), matrix.columns.tolist(), matrix.values.tolist(), strict=True)
    for row, column, value in listed:
        rows[row][column] = rows[row].get(column, 0.0) + value
        holders[column].add(row)

    queue = []
    for column, is_early in enumerate(first.tolist()):
        queue.append(_Waiting(not is_early, len(holders[column]), column))
    heapq.heapify(queue)

    kept_rows = np.zeros(len(rows), dtype=bool)
    kept_columns = np.zeros(len(holders), dtype=bool)
    while queue:
        is_late, entry_count, column = heapq.heappop(queue)
        has_grown = len(holders[column]) > entry_count
        if has_grown:
            heapq.heappush(queue, _Waiting(is_late, len(holders[column]), column))
            continue
        entries = {}
        for row in holders[column]:
            entries[row] = rows[row].pop(column)
        pivot_row = _pivot_row(entries, rows)
        if pivot_row is not None:
            kept_rows[pivot_row] = True
            kept_columns[column] = True
            _eliminate(pivot_row, entries, rows, holders)
    return kept_rows, kept_columns


def _pivot_row(entries: dict[int, float], rows: list[dict[int, float]]) -> int | None:
    """The shortest of the rows whose entry is large enough, if the column has any pivot."""
    largest = max(map(abs, entries.values()), default=0.0)
    if not largest > _NO_PIVOT:
        return None
    candidates = []
    for row, value in entries.items():
        if abs(value) >= _LEAST_PIVOT * largest:
            candidates.append((len(rows[row]), row))
    _, shortest = min(candidates)
    return shortest


def _eliminate(
    pivot_row: int, entries: dict[int, float], rows: list[dict[int, float]], holders: list[set[int]]
) -> None:
    """Subtracts the pivot's row from the others that have `entries` in its column, and empties it."""
    leading = entries.pop(pivot_row)
    for column, value in rows[pivot_row].items():
        holders[column].discard(pivot_row)
        for row, entry in entries.items():
            updated = rows[row].get(column, 0.0) - entry / leading * value
            if abs(updated) > _ROUND_OFF:
                rows[row][column] = updated
                holders[column].add(row)
            else:
                rows[row].pop(column, None)
                holders[column].discard(row)
    rows[pivot_row] = {}
