"""The two columns of a table that are a curve, as numbers in the order of their rows."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from ....errors import Place, Text
from ....quantities.dimensions import ANGLE, Dimension
from ....quantities.numbers import Mark
from ....syntax.entries import decimal_mark
from ....syntax.sheets import Row, Sheet
from ....texts import Message, some
from ...curve import Points
from ..schema import CurveSchema
from .columns import TIME, Column, columns_of, found_column, named_column, unit_of_kind, with_units
from .layout import Layout, layout_of
from .numbers import cells_of, is_number, shown_mark, values_of
from .refusals import refused


class Readings(NamedTuple):
    """What a table holds of a curve."""

    points: Points
    # Of the values.
    dimension: Dimension
    # The cell of each point's place.
    cells: list[Text]
    # Whether a column of time shows that the rows are in the order in which they were measured.
    is_timed: bool
    remarks: list[Message]


def readings_of(
    sheet: Sheet, spec: CurveSchema, along: Dimension, kinds: Collection[Dimension], models_mark: Mark | None
) -> Readings:
    """The places are of the kind `along`, and the values of one of `kinds`."""
    layout = layout_of(sheet)
    head = (layout.headings or layout.units or layout.body[0])[0].place
    columns = columns_of(layout.headings, layout.units, layout.body)
    of_places = Message("curves.angles" if along == ANGLE else "curves.travels")
    of_values = Message("curves.values")
    if spec.columns:
        place, value = (named_column(columns, name) for name in spec.columns)
    elif spec.units and len(columns) == 2 and not layout.headings:
        place, value = columns
    else:
        place = found_column(columns, [along], of_places, head)
        value = found_column([each for each in columns if each != place], kinds, of_values, head)
    others = [each for each in columns if each not in (place, value)]
    if spec.units:
        place, value = with_units([place, value], spec.units)
    place_unit = unit_of_kind(place, [along], of_places, head)
    value_unit = unit_of_kind(value, kinds, of_values, head)

    rows, skipped = _rows_with_values(layout.body, place, value)
    if len(rows) < 2:
        raise refused("no_rows", Place(sheet.source))
    place_cells, value_cells = cells_of(rows, place.number), cells_of(rows, value.number)
    mark = decimal_mark(spec.decimal) or _mark_of(sheet, place_cells + value_cells, models_mark)
    places = values_of(place_cells, place.label, place_unit, mark)
    values = values_of(value_cells, value.label, value_unit, mark)
    clock = None if spec.columns else _clock(others, rows, mark)

    remarks = [_what_was_read(spec, rows, place, value)]
    if clock:
        remarks.append(Message("curves.timed", name=clock.label))
    remarks += _what_was_left_out([each for each in others if each != clock], layout, skipped)
    return Readings(Points(places, values), value_unit.dimension, place_cells, clock is not None, remarks)


def _rows_with_values(body: list[Row], place: Column, value: Column) -> tuple[list[Row], list[Row]]:
    """Those with anything in the two columns, and the others: another channel may run on for longer."""
    rows: list[Row] = []
    skipped: list[Row] = []
    for row, first, second in zip(
        body, cells_of(body, place.number), cells_of(body, value.number), strict=True
    ):
        if first or second:
            rows.append(row)
        else:
            skipped.append(row)
    return rows, skipped


def _mark_of(sheet: Sheet, cells: list[Text], models_mark: Mark | None) -> Mark | None:
    """What the numbers show, or else the model's unless the delimiter speaks against it."""
    shown = shown_mark(cells)
    if not sheet.delimiter and shown == "point":
        # A workbook's numbers come with points, which say nothing of those that it holds as text.
        return models_mark
    if shown:
        return shown
    if sheet.delimiter == "," and not any("," in cell for cell in cells):
        return "point"
    if (models_mark, sheet.delimiter) in (("point", ";"), ("comma", ",")):
        return None
    return models_mark


def _clock(columns: list[Column], rows: list[Row], mark: Mark | None) -> Column | None:
    """The first column of times, if any. It must not fall, for the rows' order tells the strokes apart."""
    for column in columns:
        cells = cells_of(rows, column.number)
        if column.unit and column.dimension == TIME and all(map(is_number, cells)):
            times = values_of(cells, column.label, column.unit, shown_mark(cells) or mark or "point")
            falls = np.flatnonzero(np.diff(times) < 0)
            if falls.size:
                raise refused("time_falls", cells[falls[0] + 1], name=column.label)
            return column
    return None


def _what_was_read(spec: CurveSchema, rows: list[Row], place: Column, value: Column) -> Message:
    source: object = spec.file
    if spec.sheet:
        source = Message("curves.with_sheet", file=spec.file, sheet=spec.sheet)
    return Message(
        "curves.read",
        source=source,
        count=len(rows),
        first=rows[0][0].place.line,
        last=rows[-1][0].place.line,
        value=value.label,
        place=place.label,
    )


def _what_was_left_out(columns: list[Column], layout: Layout, skipped: list[Row]) -> Iterator[Message]:
    if columns:
        yield Message("curves.columns_left_out", names=some([column.label for column in columns]))
    lines = [str(row[0].place.line) for row in (*layout.titles, *skipped, *layout.remarks)]
    if lines:
        yield Message("curves.rows_left_out", lines=some(lines))
