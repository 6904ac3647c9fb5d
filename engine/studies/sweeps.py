"""Checks a whole grid of variants, a block at a time."""

import csv as csv_format
import io
import math
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ..checking.notebooks import InNotebook, load_pandas
from ..checking.verdict import VERDICTS, Grade
from ..files import replacing
from ..model.model import Model
from ..quantities.arrays import Array
from ..quantities.dimensions import MASS, NUMBER, Dimension
from ..quantities.display import METRIC, Quantity, parse_unit
from .arguments import Range
from .batch import Batch
from .grids import Axis, blocks, fixed_values, read_axes

# A plot has no room for more.
_PLOTTED = {1: 400, 2: 150}


@dataclass
class Sweep(InNotebook):
    model: Model
    axes: list[Axis]
    waivers: bool
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(VERDICTS, 0))
    # The parameters and the mass of the lightest variant that passes.
    lightest: dict[str, Quantity] | None = None
    lightest_mass: Quantity | None = None

    @property
    def variants(self) -> int:
        return math.prod(axis.steps for axis in self.axes)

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
        }

    def to_pandas(self) -> Any:
        """A DataFrame with the CSV's columns. The grid is checked again, and held in memory whole."""
        pandas = load_pandas()
        with np.errstate(all="ignore"):
            tables = [
                pandas.DataFrame(
                    {name: batch.whole(each).ravel() for name, each in self.columns(fixed, batch).items()}
                )
                for fixed, batch in self.batches(self.axes)
            ]
        return pandas.concat(tables, ignore_index=True)

    def batches(self, axes: list[Axis], *, in_order: bool = True) -> Iterator[tuple[dict[str, Array], Batch]]:
        for block in blocks(self.model, axes, in_order=in_order):
            fixed = fixed_values(axes, block)
            yield fixed, Batch(self.model, fixed, waivers=self.waivers)

    def columns(self, fixed: dict[str, Array], batch: Batch) -> dict[str, Array]:
        """A block's table, each column still in the shape of what it depends on."""

        def named(name: str, values: Array, dimension: Dimension) -> dict[str, Array]:
            unit = METRIC.unit(dimension)
            return {name + f" [{unit}]" * (unit != "1"): np.asarray(values) / parse_unit(unit).factor}

        def if_valid(values: Array) -> Array:
            return np.where(batch.invalid, np.nan, values) if batch.invalid.any() else values

        table = {
            key: value
            for axis in self.axes
            for key, value in named(axis.name, fixed[axis.name], axis.dimension).items()
        }
        governing, utilisation = batch.worst()
        own = {
            "verdict": np.array(VERDICTS, dtype=object)[batch.verdicts],
            "utilisation": if_valid(utilisation),
        }
        own |= {"governing": governing, **named("mass", if_valid(batch.mass), MASS)}
        for evaluation in batch.evaluations:
            for name in self.model.output_order:
                label = name + f" ({evaluation.case})" * (len(batch.evaluations) > 1)
                values = if_valid(evaluation.steady(evaluation.outputs.named[name]))
                own |= named(
                    label + " (output)" * (label in ("verdict", "utilisation", "governing", "mass")),
                    values,
                    self.model.outputs[name].dimension or NUMBER,
                )
        return table | {key + " (result)" * (key in table): values for key, values in own.items()}

    def preview(self) -> tuple[list[Array], Array, dict[str, Array]] | None:
        """For a plot: each axis's values, the verdicts, and for one axis each check's utilisation."""
        if len(self.axes) not in _PLOTTED:
            return None
        axes = [
            axis if axis.listed else axis._replace(steps=min(axis.steps, _PLOTTED[len(self.axes)]))
            for axis in self.axes
        ]
        verdicts: list[Array] = []
        curves: dict[str, Array] = {}
        with np.errstate(all="ignore"):
            for _, batch in self.batches(axes):
                part = slice(sum(map(len, verdicts)), sum(map(len, verdicts)) + batch.verdicts.size)
                verdicts.append(batch.verdicts.ravel())
                for margin in batch.margins if len(axes) == 1 else ():
                    for name, values in zip(margin.ids, margin.utilisation, strict=True):
                        curve = curves.setdefault(name, np.full(axes[0].steps, -np.inf))
                        curve[part] = np.maximum(curve[part], np.where(batch.invalid, np.nan, values))
        return (
            [axis.values() for axis in axes],
            np.concatenate(verdicts).reshape([axis.steps for axis in axes]),
            curves,
        )

    def _count(self, fixed: dict[str, Array], batch: Batch) -> None:
        for code, name in enumerate(VERDICTS):
            self.counts[name] += int(np.count_nonzero(batch.verdicts == code))
        mass = np.where(batch.verdicts < Grade.FAIL, batch.mass, np.inf)
        best = np.unravel_index(np.argmin(mass), mass.shape)
        if 0 < mass[best] < (self.lightest_mass.base if self.lightest_mass else np.inf):
            self.lightest_mass = Quantity(float(mass[best]), MASS)
            self.lightest = {
                a.name: Quantity(float(batch.whole(fixed[a.name])[best]), a.dimension) for a in self.axes
            }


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
    with np.errstate(all="ignore"), replacing(Path(csv)) if csv else nullcontext() as file:
        for fixed, batch in found.batches(found.axes, in_order=bool(csv)):
            is_first = not any(found.counts.values())
            found._count(fixed, batch)
            if file:
                _write_rows(file, found.columns(fixed, batch), batch, lang, with_heading=is_first)
            if progress:
                progress(sum(found.counts.values()), found.variants)
            del batch
    return found


def _write_rows(
    file: BinaryIO, columns: dict[str, Array], batch: Batch, lang: str, *, with_heading: bool
) -> None:
    """In German with semicolons and decimal commas, as Excel expects there."""
    delimiter, mark = (";", ",") if lang == "de" else (",", ".")
    if with_heading:
        heading = io.StringIO()
        csv_format.writer(heading, delimiter=delimiter, lineterminator="\n").writerow(columns)
        file.write(heading.getvalue().encode("utf-8" if heading.getvalue().isascii() else "utf-8-sig"))
    texts = []
    for values in map(np.asarray, columns.values()):
        if values.dtype != object:
            cells = [
                f"{v:.12g}".replace(".", mark) if math.isfinite(v) else "" for v in values.ravel().tolist()
            ]
            values = np.array(cells, dtype=object).reshape(values.shape)
        texts.append(batch.whole(values).ravel().tolist())
    file.write("".join(delimiter.join(row) + "\n" for row in zip(*texts, strict=True)).encode())
