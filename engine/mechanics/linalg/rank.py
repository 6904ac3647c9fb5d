"""Finds which equations no force can satisfy, and which forces equilibrium leaves open."""

import heapq

import numpy as np

from ...quantities.arrays import Array
from .sparse import Sparse

# The matrix is scaled to entries near 1.
_NO_PIVOT, _ROUND_OFF = 1e-9, 1e-14


def independent(matrix: Sparse, first: Array) -> tuple[Array, Array]:
    """Masks of rows and columns that form a largest regular submatrix, by Gaussian elimination.

    The columns marked in `first` are taken before all others.
    """
    rows: list[dict[int, float]] = [{} for _ in range(matrix.shape[0])]
    holders: list[set[int]] = [set() for _ in range(matrix.shape[1])]
    for row, col, value in zip(
        matrix.rows.tolist(), matrix.columns.tolist(), matrix.values.tolist(), strict=True
    ):
        rows[row][col] = rows[row].get(col, 0.0) + value
        holders[col].add(row)
    kept_rows, kept_columns = np.zeros(len(rows), dtype=bool), np.zeros(len(holders), dtype=bool)
    queue = [(not early, len(holders[col]), col) for col, early in enumerate(first.tolist())]
    heapq.heapify(queue)
    while queue:
        late, count, col = heapq.heappop(queue)
        if len(holders[col]) > count:
            heapq.heappush(queue, (late, len(holders[col]), col))
            continue
        entries = {row: rows[row].pop(col) for row in holders[col]}
        largest = max(map(abs, entries.values()), default=0.0)
        if largest > _NO_PIVOT:
            strong = (row for row, value in entries.items() if abs(value) >= largest / 2)
            pivot = min(strong, key=lambda row: (len(rows[row]), row))
            kept_rows[pivot] = kept_columns[col] = True
            _eliminate(pivot, entries, rows, holders)
    return kept_rows, kept_columns


def _eliminate(
    pivot: int, entries: dict[int, float], rows: list[dict[int, float]], holders: list[set[int]]
) -> None:
    leading = entries.pop(pivot)
    for col, value in rows[pivot].items():
        holders[col].discard(pivot)
        for row, entry in entries.items():
            updated = rows[row].get(col, 0.0) - entry / leading * value
            if abs(updated) > _ROUND_OFF:
                rows[row][col] = updated
                holders[col].add(row)
            else:
                rows[row].pop(col, None)
                holders[col].discard(row)
    rows[pivot] = {}
