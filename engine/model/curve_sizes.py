"""The size with which a load acts whose profile is a measured curve, and where that is not the one typed."""

import math
from collections.abc import Iterator

import numpy as np

from ..errors import Problem, problem
from ..quantities.arrays import Value
from ..quantities.display import Quantity
from .case import Case
from .model import Load

# As a share: a size that is this near to a curve's peak is that peak, rounded.
_SAME_PEAK = 5e-3


def _size(load: Load, case: Case) -> Value:
    """Of the vector that its curve measures, without the load factor."""
    squares: Value = 0.0
    for entry in load.measured_entries:
        squares = squares + np.square(case.value(entry.tree))
    return np.sqrt(squares)


def gain_of(load: Load, case: Case) -> Value:
    """The factor on all of the load's vectors. It is 1 unless a curve of forces sets their size."""
    if load.curve is None:
        return 1.0
    return load.curve.gain(_size(load, case))


def acting_peak(load: Load, case: Case) -> Quantity:
    """In a single design, the curve's peak as it acts: a share, or else of the kind that was measured."""
    assert load.curve
    if load.curve.vector is None:
        return load.curve.peak
    return Quantity(float(_size(load, case) * gain_of(load, case)), load.curve.peak.dimension)


def size_warnings(case: Case) -> Iterator[Problem]:
    """Where a load and its curve state different sizes, and the model does not say which is meant."""
    for load in case.model.loads.values():
        curve = load.curve
        if curve is None or curve.vector is None or curve.sized_by:
            continue
        size = Quantity(float(_size(load, case)), curve.peak.dimension)
        if not size.base > 0 or math.isclose(size.base, curve.peak.base, rel_tol=_SAME_PEAK):
            continue
        key = "curves.above_load" if size.base < curve.peak.base else "curves.below_load"
        yield problem(key, curve.file, name=load.name, key=curve.vector, size=size, peak=curve.peak)
