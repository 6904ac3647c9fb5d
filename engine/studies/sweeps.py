"""Checks a whole grid of variants, a block at a time."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook, load_pandas
from ..checking.verdict import VERDICTS, Grade
from ..errors import Problem
from ..files import replacing
from ..model.model import Model
from ..model.read.overrides import review_varied
from ..quantities.arrays import Array
from ..quantities.dimensions import MASS
from ..quantities.display import Quantity
from .arguments import Range
from .batch import Batch
from .grids import Axis, blocks, count_variants, fixed_values, read_axes
from .sweep_table import table_of, write_rows

# By the number of axes, the steps along each. A plot has no room for more.
_PLOTTED = {1: 400, 2: 150}


class Preview(NamedTuple):
    """A sweep on a grid that is coarse enough to plot."""

    # Of each axis, in base units.
    values: list[Array]
    # A `Grade` for each variant.
    verdicts: Array
    # For a sweep along one axis, each check's utilisation in its worst load case.
    curves: dict[str, Array]


@dataclass
class Sweep(InNotebook):
    """What `presscheck.sweep` found. It keeps the counts of the variants, not the variants."""

    model: Model
    axes: list[Axis]
    waivers: bool
    # By verdict.
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(VERDICTS, 0))
    # The parameters and the mass of the lightest variant that passes.
    lightest: dict[str, Quantity] | None = None
    lightest_mass: Quantity | None = None
    # What varying the parameters does to the load cases.
    warnings: tuple[Problem, ...] = ()

    @property
    def variants(self) -> int:
        return count_variants(self.axes)

    @property
    def passing(self) -> int:
        return self.counts["pass"] + self.counts["pass_with_waivers"]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        lightest = None
        if self.lightest and self.lightest_mass:
            parameters = {name: value.to_dict() for name, value in self.lightest.items()}
            lightest = {"parameters": parameters, "mass": self.lightest_mass.to_dict()}
        return {
            "format": 1,
            "variants": self.variants,
            "passing": self.passing,
            "verdicts": self.counts,
            "lightest": lightest,
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
        }

    def to_pandas(self) -> Any:
        """A DataFrame with the CSV's columns. The grid is checked again, and held in memory whole."""
        pandas = load_pandas()
        tables = []
        with np.errstate(all="ignore"):
            for fixed, batch in self.batches(self.axes):
                columns = {}
                for heading, values in self.columns(fixed, batch).items():
                    columns[heading] = batch.whole(values).ravel()
                tables.append(pandas.DataFrame(columns))
        return pandas.concat(tables, ignore_index=True)

    def batches(self, axes: list[Axis], *, in_order: bool = True) -> Iterator[tuple[dict[str, Array], Batch]]:
        """For each block of a grid, the values of its parameters and its batch."""
        for block in blocks(self.model, axes, in_order=in_order):
            fixed = fixed_values(axes, block)
            yield fixed, Batch(self.model, fixed, waivers=self.waivers)

    def columns(self, fixed: dict[str, Array], batch: Batch) -> dict[str, Array]:
        """A block's table, each column still in the shape of what it depends on."""
        return table_of(self.axes, fixed, batch)

    def preview(self) -> Preview | None:
        """None for more axes than a plot can show."""
        if len(self.axes) not in _PLOTTED:
            return None
        axes = [_thinned(axis, _PLOTTED[len(self.axes)]) for axis in self.axes]
        verdicts = []
        curves: dict[str, Array] = {}
        done = 0
        with np.errstate(all="ignore"):
            for _, batch in self.batches(axes):
                verdicts.append(batch.verdicts.ravel())
                if len(axes) == 1:
                    _extend_curves(curves, batch, done, axes[0].steps)
                done += batch.verdicts.size
        values = [axis.values() for axis in axes]
        shape = [axis.steps for axis in axes]
        return Preview(values, np.concatenate(verdicts).reshape(shape), curves)

    def _count(self, batch: Batch) -> None:
        for grade, verdict in enumerate(VERDICTS):
            self.counts[verdict] += int(np.count_nonzero(batch.verdicts == grade))

    def _keep_lightest(self, fixed: dict[str, Array], batch: Batch) -> None:
        masses = np.where(batch.verdicts < Grade.FAIL, batch.mass, np.inf)
        best = np.unravel_index(np.argmin(masses), masses.shape)
        to_beat = self.lightest_mass.base if self.lightest_mass else np.inf
        if 0 < masses[best] < to_beat:
            self.lightest_mass = Quantity(float(masses[best]), MASS)
            self.lightest = {}
            for axis in self.axes:
                value = batch.whole(fixed[axis.name])[best]
                self.lightest[axis.name] = Quantity(float(value), axis.dimension)


def _thinned(axis: Axis, most: int) -> Axis:
    if axis.listed:
        return axis
    return axis._replace(steps=min(axis.steps, most))


def _extend_curves(curves: dict[str, Array], batch: Batch, start: int, length: int) -> None:
    """Writes a batch's utilisations into curves of `length` values, from `start` on."""
    block = slice(start, start + batch.verdicts.size)
    for margin in batch.margins:
        for check, utilisation in zip(margin.ids, margin.utilisation, strict=True):
            curve = curves.setdefault(check, np.full(length, -np.inf))
            curve[block] = np.maximum(curve[block], np.where(batch.invalid, np.nan, utilisation))


def sweep(
    model: Model,
    vary: Mapping[str, Range],
    *,
    waivers: bool = True,
    csv: str | os.PathLike[str] | None = None,
    lang: str = "en",
    progress: Callable[[int, int], object] | None = None,
) -> Sweep:
    """`vary` maps parameters to `"FROM:TO:COUNT"`. `progress` is told how many are done, of how many."""
    found = Sweep(model, read_axes(model, vary), waivers)
    found.warnings = review_varied(model, [axis.name for axis in found.axes])
    output = replacing(Path(csv)) if csv else nullcontext()
    with np.errstate(all="ignore"), output as file:
        for fixed, batch in found.batches(found.axes, in_order=bool(csv)):
            is_first = not any(found.counts.values())
            found._count(batch)
            found._keep_lightest(fixed, batch)
            if file:
                write_rows(file, found.columns(fixed, batch), batch, lang, with_heading=is_first)
            if progress:
                progress(sum(found.counts.values()), found.variants)
            # Its memory must be free before the next block is worked.
            del batch
    return found
