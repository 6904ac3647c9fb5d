"""Rows of positions that differ from one variant to the next. Arrays are [variant, item]."""

from typing import Literal, NamedTuple

import numpy as np

from ...quantities.arrays import Array, Index


class Repeated(NamedTuple):
    """Each item as often as it is wanted. Rows that are shorter than the longest are filled up."""

    item: Index
    # Which of its item's repeats this is, from zero.
    repeat: Index
    is_wanted: Array


def taken(values: Array, index: Index) -> Array:
    """Each variant's own items. `values` may have further axes."""
    return values[np.arange(len(values))[:, None], index]


def searched(rising: Array, values: Array, side: Literal["left", "right"] = "left") -> Index:
    """As `np.searchsorted`, in each variant's own row."""
    found = np.zeros(values.shape, dtype=np.intp)
    for variant, row in enumerate(rising):
        found[variant] = row.searchsorted(values[variant], side)
    return found


def repeated(counts: Array, least: int = 0) -> Repeated:
    """Its rows are at least `least` long."""
    ends = np.cumsum(counts, axis=1)
    totals = ends[:, -1:]
    numbers = np.tile(np.arange(totals.max(initial=least)), (len(counts), 1))
    is_wanted = numbers < totals
    item = np.where(is_wanted, searched(ends, numbers, "right"), 0)
    repeat = np.where(is_wanted, numbers - taken(ends - counts, item), 0)
    return Repeated(item, repeat, is_wanted)
