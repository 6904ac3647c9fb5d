"""Sparse Gaussian elimination for many variants at once, with the pivots that suit one of them."""

import numpy as np

from ...quantities.arrays import Array, Index


def eliminate(rows: Index, columns: Index, values: Array, sides: Array) -> Array:
    """`values` is [entry, variant] and `sides` [row, side, variant]. The caller must check the residual."""
    size, typical = len(sides), values.shape[1] // 2
    matrix: list[dict[int, Array]] = [{} for _ in range(size)]
    holders: list[set[int]] = [set() for _ in range(size)]
    for row, col, value in zip(rows.tolist(), columns.tolist(), values, strict=True):
        matrix[row][col] = matrix[row].get(col, 0.0) + value
        holders[col].add(row)
    right, found = list(sides), np.full_like(sides, np.nan)
    pivots, left = [], set(range(size))
    while left:
        col = min(left, key=lambda each: len(holders[each]))
        if not holders[col]:
            return found
        left.remove(col)
        entries = {row: matrix[row].pop(col) for row in holders[col]}
        least = max(abs(entry[typical]) for entry in entries.values()) / 4
        pivot = min(entries, key=lambda row: (not abs(entries[row][typical]) >= least, len(matrix[row])))
        leading = entries.pop(pivot)
        pivots.append((pivot, col, leading))
        for other in matrix[pivot]:
            holders[other].discard(pivot)
            holders[other].update(entries)
        for row, entry in entries.items():
            factor = entry / leading
            right[row] = right[row] - factor * right[pivot]
            for other, value in matrix[pivot].items():
                matrix[row][other] = matrix[row].get(other, 0.0) - factor * value
    for pivot, col, leading in reversed(pivots):
        found[col] = (
            right[pivot] - sum(value * found[other] for other, value in matrix[pivot].items())
        ) / leading
    return found
