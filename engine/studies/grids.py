"""The grid of a sweep, and its division into blocks that fit in memory."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..errors import Place, located, refusal, unknown
from ..model.model import Model
from ..model.parameters import target
from ..model.read.parameters import split_target
from ..quantities.arrays import Array, Value
from ..quantities.dimensions import NUMBER, Dimension
from ..syntax.entries import NO_NAMES, Reader
from .arguments import Range, pieces, reading
from .batch import Batch, variants_at_once

# A larger grid would take too long to be meant.
MOST_VARIANTS = 10**9
# NumPy broadcasts at most 32 axes, and the engine needs some for itself.
_MOST_AXES = 20
# How many times as many variants fit where they change neither forces nor beams.
_LIGHT = 100
# The same where the variants are kept in order: their rows are written out, which takes memory too.
_LIGHT_IN_ORDER = 4


class Axis(NamedTuple):
    """The values that a sweep gives one parameter, in base units: evenly spaced, or `listed`."""

    name: str
    dimension: Dimension
    first: float
    last: float
    steps: int
    listed: tuple[float, ...] = ()

    def values(self, part: slice = slice(None)) -> Array:
        if self.listed:
            return np.array(self.listed[part])
        index = np.arange(*part.indices(self.steps))
        step = (self.last - self.first) / max(self.steps - 1, 1)
        # The last value is the one that was typed, without the round-off of the steps.
        is_last = (index == self.steps - 1) & (index > 0)
        return np.where(is_last, self.last, self.first + index * step)


def read_axes(model: Model, vary: Mapping[str, Range]) -> list[Axis]:
    """Each is `FROM:TO:COUNT`, or a list `A;B;C`."""
    with reading(model, "--vary") as (reader, place):
        axes = [_read_axis(model, name, value, reader, place) for name, value in vary.items()]
        if not axes:
            raise refusal("bad_axis", place)
        if len(axes) > _MOST_AXES or count_variants(axes) >= MOST_VARIANTS:
            raise refusal("too_many_variants", place, most=MOST_VARIANTS)
    return axes


def count_variants(axes: Sequence[Axis]) -> int:
    return math.prod(axis.steps for axis in axes)


def _read_axis(model: Model, varied: str, value: Range, reader: Reader, place: Place) -> Axis:
    known = model.parameters.dimensions
    parts = pieces(value, place)
    typed = located(f"{varied}={':'.join(parts)}", place)
    name, case = split_target(located(varied, place), model.parameters)
    if name not in known:
        if name in model.parameters.keys:
            raise refusal("sweep_designation", typed, name=name)
        raise unknown("parameter", name, known, typed)
    is_list = len(parts) == 1 and ";" in parts[0]
    if not is_list and len(parts) != 3:
        raise refusal("bad_axis", typed)
    texts = pieces(parts[0], place, ";") if is_list else parts[:2]
    # A parameter that is a bare 0 has no dimension. The first value may be such a 0 as well.
    dimension = known[name] or reader.formula(texts[1], NO_NAMES).dimension or NUMBER
    values = [reader.constant(text, dimension) for text in texts]
    if is_list:
        return Axis(target(str(name), case), dimension, values[0], values[-1], len(values), tuple(values))
    steps = reader.constant(parts[2], NUMBER)
    if steps < 1 or steps != int(steps):
        raise refusal("bad_axis", typed)
    return Axis(target(str(name), case), dimension, values[0], values[-1], int(steps))


def fixed_values(axes: Sequence[Axis], block: Sequence[slice]) -> dict[str, Array]:
    """Each parameter on an axis of its own, so that a value is worked out only for what it depends on."""
    fixed = {}
    for index, (axis, part) in enumerate(zip(axes, block, strict=True)):
        shape = [1] * len(axes)
        shape[index] = -1
        fixed[axis.name] = axis.values(part).reshape(shape)
    return fixed


def _heavy_values(evaluation: Evaluation) -> list[Value]:
    """The forces, and the inputs of the beams: the large arrays depend on these."""
    found: list[Value] = [evaluation.machine.statics.forces]
    for values in evaluation.machine.components:
        if values.family.type.primitive == "beam":
            for name in values.family.given:
                found.append(values(name))
            for name in ("Re", "Rm", "E"):
                found.append(values.input(name))
    return found


def _is_heavy(model: Model, axis: Axis) -> bool:
    """Whether the large arrays grow with this axis, as a trial with its two ends shows."""
    ends = np.array([axis.first, axis.last])
    batch = Batch(model, {axis.name: ends})
    if model.positions > 1:
        return True
    for evaluation in batch.evaluations:
        for value in _heavy_values(evaluation):
            if np.shape(value)[-1:] == ends.shape:
                return True
    return False


def _block_shape(model: Model, axes: Sequence[Axis], in_order: bool) -> list[int]:
    """How many values of each axis go into one block. An axis gets room once those after it are whole."""
    is_heavy = [_is_heavy(model, axis) for axis in axes]
    order = list(range(len(axes)))
    heavy_room = variants_at_once(model)
    if in_order:
        room = heavy_room * _LIGHT_IN_ORDER
    else:
        room = heavy_room * _LIGHT
        order.sort(key=lambda index: not is_heavy[index])
    shape = [1] * len(axes)
    for index in reversed(order):
        size = max(1, min(axes[index].steps, room))
        if is_heavy[index]:
            size = max(1, min(size, heavy_room))
            heavy_room //= size
        room //= size
        shape[index] = size
        if size < axes[index].steps:
            break
    return shape


def blocks(model: Model, axes: Sequence[Axis], *, in_order: bool) -> Iterator[tuple[slice, ...]]:
    """A slice of each axis for each block.

    `in_order` keeps the variants in the order of nested loops, which can be slower.
    """
    shape = _block_shape(model, axes, in_order)
    starts_by_axis = [range(0, axis.steps, size) for axis, size in zip(axes, shape, strict=True)]
    for starts in itertools.product(*starts_by_axis):
        yield tuple(slice(start, start + size) for start, size in zip(starts, shape, strict=True))
