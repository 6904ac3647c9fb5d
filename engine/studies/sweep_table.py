"""The table of a sweep, with a row for each variant: its columns, and their text in a CSV file."""

import csv
import io
import math
from typing import BinaryIO

import numpy as np

from ..checking.verdict import VERDICTS
from ..printable import printable
from ..quantities.arrays import Array, Value, anywhere
from ..quantities.dimensions import MASS, NUMBER, Dimension
from ..quantities.display import METRIC, parse_unit
from .batch import Batch
from .grids import Axis

# An output with one of these names is marked, to tell it from the column that every table has.
_STANDARD_COLUMNS = ("verdict", "utilisation", "governing", "mass")


def table_of(axes: list[Axis], fixed: dict[str, Array], batch: Batch) -> dict[str, Array]:
    """A block's columns by their heading, each still in the shape of what it depends on."""
    parameters: dict[str, Array] = {}
    for axis in axes:
        parameters |= _column(axis.name, fixed[axis.name], axis.dimension)
    table = dict(parameters)
    for heading, values in _results(batch).items():
        if heading in parameters:
            heading += " (result)"
        table[heading] = values
    return table


def _results(batch: Batch) -> dict[str, Array]:
    governing, utilisation = batch.worst()
    columns = {
        "verdict": np.array(VERDICTS, dtype=object)[batch.verdicts],
        "utilisation": _where_valid(batch, utilisation),
        "governing": governing,
    }
    columns |= _column("mass", _where_valid(batch, batch.mass), MASS)
    for evaluation in batch.evaluations:
        for name in batch.model.output_order:
            label = name
            if len(batch.evaluations) > 1:
                label = f"{name} ({evaluation.case})"
            elif name in _STANDARD_COLUMNS:
                label = f"{name} (output)"
            values = _where_valid(batch, evaluation.steady(evaluation.outputs.named[name]))
            columns |= _column(label, values, batch.model.outputs[name].dimension or NUMBER)
    return columns


def _column(label: str, values: Array, dimension: Dimension) -> dict[str, Array]:
    """A table of one column, in the unit of the JSON result, which its heading names."""
    unit = METRIC.unit(dimension)
    heading = label if unit == "1" else f"{label} [{unit}]"
    return {heading: values / parse_unit(unit).factor}


def _where_valid(batch: Batch, values: Value) -> Array:
    """NaN for the invalid variants. If there are none, the values keep their small shape."""
    if anywhere(batch.invalid):
        return np.where(batch.invalid, np.nan, values)
    return np.asarray(values)


def write_rows(
    file: BinaryIO, columns: dict[str, Array], batch: Batch, lang: str, *, with_heading: bool
) -> None:
    """In German with semicolons and decimal commas, as Excel expects there."""
    delimiter = ","
    decimal_mark = "."
    if lang == "de":
        delimiter = ";"
        decimal_mark = ","
    if with_heading:
        file.write(_heading(list(columns), delimiter))
    cells_by_column = []
    for values in columns.values():
        # Numbers become text before they are repeated, so each is formatted once.
        cells = _as_text(np.asarray(values), decimal_mark)
        cells_by_column.append(batch.whole(cells).ravel().tolist())
    lines = [delimiter.join(row) + "\n" for row in zip(*cells_by_column, strict=True)]
    file.write("".join(lines).encode())


def _heading(headings: list[str], delimiter: str) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter, lineterminator="\n").writerow(map(printable, headings))
    line = buffer.getvalue()
    if line.isascii():
        return line.encode()
    # Excel takes a file for UTF-8 only if it starts with a byte order mark.
    return line.encode("utf-8-sig")


def _as_text(values: Array, decimal_mark: str) -> Array:
    """In the same shape, with twelve digits to leave out round-off. What is not finite stays empty."""
    if values.dtype == object:
        return values
    cells = []
    for number in values.ravel().tolist():
        if math.isfinite(number):
            cells.append(f"{number:.12g}".replace(".", decimal_mark))
        else:
            cells.append("")
    return np.array(cells, dtype=object).reshape(values.shape)
