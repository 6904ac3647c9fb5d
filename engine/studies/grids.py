"""The grid of a sweep, and its division into blocks that fit in memory."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import Text, located, refusal, unknown
from ..model.model import Model
from ..quantities.arrays import Array
from ..quantities.dimensions import NUMBER, Dimension
from ..syntax.entries import NO_NAMES
from .arguments import Range, pieces, reading
from .batch import Batch, variants_at_once

MOST_VARIANTS = 10**9
# How many times as many variants fit where they change neither forces nor beams.
_LIGHT = 100


class Axis(NamedTuple):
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
        return np.where((index == self.steps - 1) & (index > 0), self.last, self.first + index * step)


def read_axes(model: Model, vary: Mapping[str, Range]) -> list[Axis]:
    """Each is `FROM:TO:COUNT`, or a list `A;B;C`."""
    axes, known = [], model.parameters.dimensions
    with reading(model, "--vary") as (reader, place):
        for name, value in vary.items():
            parts = pieces(value, place)
            typed: Text = located(f"{name}={':'.join(parts)}", place)
            if name not in known:
                raise (
                    refusal("sweep_designation", typed, name=name)
                    if name in model.parameters.keys
                    else unknown("parameter", name, known, typed)
                )
            listed = pieces(parts[0], place, ";") if len(parts) == 1 else []
            if len(listed) < 2 and len(parts) != 3:
                raise refusal("bad_axis", typed)
            dimension = known[name] or reader.formula((listed or parts)[1], NO_NAMES).dimension or NUMBER
            ends = [reader.constant(each, dimension) for each in listed or parts[:2]]
            steps = len(listed) or reader.constant(parts[2], NUMBER)
            if steps < 1 or steps != int(steps):
                raise refusal("bad_axis", typed)
            axes.append(
                Axis(str(name), dimension, ends[0], ends[-1], int(steps), tuple(ends) if listed else ())
            )
        if not axes:
            raise refusal("bad_axis", place)
        if len(axes) > 20 or math.prod(axis.steps for axis in axes) >= MOST_VARIANTS:
            raise refusal("too_many_variants", place, most=MOST_VARIANTS)
    return axes


def fixed_values(axes: Sequence[Axis], block: Sequence[slice]) -> dict[str, Array]:
    """Each parameter on an axis of its own, so that a value is worked out only for what it depends on."""
    shapes = 1 - 2 * np.eye(len(axes), dtype=int)
    return {
        axis.name: axis.values(part).reshape(shape)
        for axis, part, shape in zip(axes, block, shapes, strict=True)
    }


def _is_heavy(model: Model, axis: Axis) -> bool:
    batch = Batch(model, {axis.name: np.array([axis.first, axis.last])})
    for evaluation in batch.evaluations:
        used = []
        for values in evaluation.machine.components:
            if values.family.type.primitive == "beam":
                used += [*map(values, values.family.given), *map(values.input, ("Re", "Rm", "E"))]
        if model.positions > 1 or any(
            np.shape(value)[-1:] == (2,) for value in (evaluation.machine.statics.forces, *used)
        ):
            return True
    return False


def blocks(model: Model, axes: Sequence[Axis], *, in_order: bool) -> Iterator[tuple[slice, ...]]:
    """`in_order` keeps the variants in the order of nested loops, which can be slower."""
    heavy = [_is_heavy(model, axis) for axis in axes]
    order = list(range(len(axes))) if in_order else sorted(range(len(axes)), key=lambda k: not heavy[k])
    sizes, heavy_room = [1] * len(axes), variants_at_once(model)
    room = heavy_room * (4 if in_order else _LIGHT)
    for k in reversed(order):
        sizes[k] = max(1, min(axes[k].steps, room, heavy_room if heavy[k] else room))
        room, heavy_room = room // sizes[k], heavy_room // (sizes[k] if heavy[k] else 1)
        if sizes[k] < axes[k].steps:
            break
    for starts in itertools.product(
        *(range(0, axis.steps, size) for axis, size in zip(axes, sizes, strict=True))
    ):
        yield tuple(slice(start, start + size) for start, size in zip(starts, sizes, strict=True))
