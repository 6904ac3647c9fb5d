"""Sparse Gaussian elimination for many variants at once, with the pivots that suit one of them."""

from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array, Index

# As a share of the largest entry in its column: a smaller pivot would let round-off grow.
_LEAST_PIVOT = 0.25


class _Pivot(NamedTuple):
    """The entry that a column was eliminated with. `value` is [variant]."""

    row: int
    column: int
    value: Array


def eliminate(rows: Index, columns: Index, values: Array, sides: Array) -> Array:
    """The solution, shaped like `sides`. The caller must check the residual.

    `values` is [entry, variant] and `sides` [row, side, variant].
    """
    elimination = _Elimination(rows, columns, values, sides)
    found = np.full_like(sides, np.nan)
    remaining = set(range(len(sides)))
    pivots = []
    while remaining:
        column = min(remaining, key=elimination.entries_in)
        if not elimination.entries_in(column):
            return found
        remaining.remove(column)
        pivots.append(elimination.clear(column))
    for pivot in reversed(pivots):
        found[pivot.column] = elimination.substituted(pivot, found)
    return found


class _Elimination:
    """A system on its way to triangular form."""

    def __init__(self, rows: Index, columns: Index, values: Array, sides: Array) -> None:
        self.typical_variant = values.shape[1] // 2
        self.sides = list(sides)
        # For each row, its entries by column.
        self.matrix: list[dict[int, Array]] = [{} for _ in range(len(sides))]
        # For each column, the rows that have an entry in it and have not been a pivot's.
        self.holders: list[set[int]] = [set() for _ in range(len(sides))]
        for row, column, value in zip(rows.tolist(), columns.tolist(), values, strict=True):
            self.matrix[row][column] = self.matrix[row].get(column, 0.0) + value
            self.holders[column].add(row)

    def entries_in(self, column: int) -> int:
        return len(self.holders[column])

    def clear(self, column: int) -> _Pivot:
        """Takes a column out of all rows but one."""
        matrix, sides = self.matrix, self.sides
        entries = {}
        for row in self.holders[column]:
            entries[row] = matrix[row].pop(column)
        pivot_row = self._pivot_row(entries)
        leading = entries.pop(pivot_row)
        for other in matrix[pivot_row]:
            self.holders[other].discard(pivot_row)
            self.holders[other].update(entries)
        for row, entry in entries.items():
            factor = entry / leading
            sides[row] = sides[row] - factor * sides[pivot_row]
            for other, value in matrix[pivot_row].items():
                matrix[row][other] = matrix[row].get(other, 0.0) - factor * value
        return _Pivot(pivot_row, column, leading)

    def _pivot_row(self, entries: dict[int, Array]) -> int:
        """The shortest of the rows whose entry is large enough, for it adds the fewest new entries."""
        sizes = {row: abs(entry[self.typical_variant]) for row, entry in entries.items()}
        least = _LEAST_PIVOT * max(sizes.values())

        def drawbacks(row: int) -> tuple[bool, int]:
            is_strong = sizes[row] >= least
            return not is_strong, len(self.matrix[row])

        return min(entries, key=drawbacks)

    def substituted(self, pivot: _Pivot, found: Array) -> Array:
        """The pivot's unknown as [side, variant], once those of all later pivots are `found`."""
        known: float | Array = 0.0
        for column, value in self.matrix[pivot.row].items():
            known = known + value * found[column]
        return (self.sides[pivot.row] - known) / pivot.value
