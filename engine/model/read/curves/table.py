"""The two columns of a table that are a curve, as numbers in the order of their rows."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ....errors import InputError, Place, Text
from ....quantities.dimensions import ANGLE, Dimension
from ....quantities.units import Unit
from ....syntax.cells import Row
from ....syntax.entries import Reader
from ....syntax.headings import heading_of, plain_unit
from ....syntax.ledger import Ledger
from ....syntax.letters import refuse_misread_unit
from ....syntax.tables import Read, close_table, open_table
from ....texts import Message
from ...curve import Points
from ..schema import CurveSchema
from .columns import TIME, Column, columns_of, found_column, named_column, take_head, unit_of_kind, with_units
from .layout import Layout, layout_of
from .numbers import is_number, values_of
from .refusals import refused

MOST_ROWS = 100_000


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
    spec: CurveSchema, along: Dimension, kinds: Collection[Dimension], read: Read, reader: Reader
) -> Readings:
    """The places are of the kind `along`, and the values of one of `kinds`."""
    ledger = open_table(spec, read, reader, _refuse_too_long)
    layout = layout_of(ledger)
    columns = columns_of(layout.headings, layout.units, layout.body)
    try:
        (place, place_unit), (value, value_unit) = _chosen(spec, layout, columns, along, kinds)
    except InputError:
        # A unit that the code page has garbled is the likelier cause.
        for cell in layout.headings:
            refuse_misread_unit(heading_of(cell).unit, cell, ledger.sheet.encoding)
        for cell in layout.units:
            refuse_misread_unit(plain_unit(cell), cell, ledger.sheet.encoding)
        raise
    others = [each for each in columns if each.number not in (place.number, value.number)]

    # Another channel may run on for longer.
    rows = [row for row in layout.body if row[place.number] or row[value.number]]
    if len(rows) < 2:
        raise refused("no_rows", Place(ledger.sheet.source))
    clock = None if spec.columns else _clock(others, rows)
    _leave_the_rest(layout, others, ledger)
    place_cells = _taken(place, rows, layout, ledger)
    value_cells = _taken(value, rows, layout, ledger)
    time_cells = _taken(clock, rows, layout, ledger) if clock else []
    close_table(ledger, spec, "curve", reader.notation(spec.file.place.source).declared, reader)

    in_millinewtons = [cell for cell in value_cells if "mN" in cell]
    if in_millinewtons:
        reader.problems.warn("millinewton", in_millinewtons[0])

    notation = reader.notation(ledger.sheet.source)
    points = Points(
        values_of(place_cells, place_unit, notation), values_of(value_cells, value_unit, notation)
    )
    remarks = []
    if clock and clock.unit:
        falls = np.flatnonzero(np.diff(values_of(time_cells, clock.unit, notation)) < 0)
        if falls.size:
            raise refused("time_falls", time_cells[falls[0] + 1], name=clock.label)
        remarks.append(Message("curves.timed", name=clock.label))
    return Readings(points, value_unit.dimension, place_cells, clock is not None, remarks)


def _chosen(
    spec: CurveSchema, layout: Layout, columns: list[Column], along: Dimension, kinds: Collection[Dimension]
) -> list[tuple[Column, Unit]]:
    """The column of the places and that of the values, each with its unit."""
    head = (layout.headings or layout.units or layout.body[0])[0].place
    of_places = Message("curves.angles" if along == ANGLE else "curves.travels")
    of_values = Message("curves.values")
    if spec.columns:
        place, value = (named_column(columns, name) for name in spec.columns)
    elif spec.units and len(columns) == 2 and not layout.headings:
        place, value = columns
    else:
        place = found_column(columns, [along], of_places, head)
        value = found_column([each for each in columns if each != place], kinds, of_values, head)
    if spec.units:
        place, value = with_units([place, value], spec.units)
    place_unit = unit_of_kind(place, [along], of_places, head)
    value_unit = unit_of_kind(value, kinds, of_values, head)
    return [(place, place_unit), (value, value_unit)]


def _refuse_too_long(rows: int, file: Text) -> None:
    if rows > MOST_ROWS:
        raise refused("too_long", file, most=MOST_ROWS)


def _clock(columns: list[Column], rows: list[Row]) -> Column | None:
    """The first column of times, if any. It must not fall, for the rows' order tells the strokes apart."""
    for column in columns:
        if column.dimension == TIME and all(is_number(row[column.number]) for row in rows):
            return column
    return None


def _taken(column: Column, rows: list[Row], layout: Layout, ledger: Ledger) -> list[Text]:
    """Its values, each with its unit."""
    take_head(column, layout.headings, layout.units, ledger)
    name = column.title
    unit = "" if column.is_in_cells else column.spelling
    return [ledger.value(row[column.number], name, unit) for row in rows]


def _leave_the_rest(layout: Layout, others: list[Column], ledger: Ledger) -> None:
    """The other columns, and headings with nothing below them. What is taken all the same counts as read."""
    ledger.leave(layout.headings + layout.units, "channel")
    for column in others:
        ledger.leave((row[column.number] for row in layout.body), "channel")
