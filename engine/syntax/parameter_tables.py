"""A table of parameters: a row for each with name, value, unit and note, or a column for each."""

import re
from typing import NamedTuple

from ..errors import Text, located, nearest, refusal
from ..formulas.parser import is_name
from .cells import Cell, Row, filled, is_bare_number, is_remark, padded, refused, starts_as_number, turned
from .document import Mapping, mapping_of
from .headings import heading_of, unit_in
from .ledger import Ledger

# A title block above a table's header is no longer than this.
_ROWS_WITH_HEADER = 20
# Headings of a column that names a quantity in words, where another has its symbol.
_IN_WORDS = ("größe", "groesse")


class _Layout(NamedTuple):
    """The rows below the header, the column for each role, and the unit that the header gives the values."""

    body: list[Row]
    columns: dict[str, int]
    width: int
    unit: str = ""


def read_parameters(ledger: Ledger, mentioned: set[str]) -> list[tuple[Text, Mapping]]:
    """Each by its name, in the long form of a model file. `mentioned` are the words of that file."""
    rows = _upright(ledger)
    layout = _by_header(rows, mentioned, ledger) or _without_header(rows, mentioned, ledger)
    parameters = []
    for row in layout.body:
        is_commented_out = is_remark(row[0]) and (
            layout.columns["name"] == 0 or not any(map(starts_as_number, row))
        )
        is_alone = bool(row[0]) and not any(row[1:])
        if is_commented_out or (is_alone and not _may_lack_its_value(row[0], mentioned)):
            ledger.leave(row, "remark")
        else:
            with ledger.problems:
                parameters.append(_parameter(row, layout, ledger))
    return parameters


def _may_lack_its_value(cell: Cell, mentioned: set[str]) -> bool:
    """Anything else that is alone in its row is a subheading or a footnote."""
    return bool(cell.flaw) or heading_of(cell).name in mentioned or starts_as_number(cell)


def _upright(ledger: Ledger) -> list[Row]:
    """The rows, turned if each parameter has a column."""
    rows = ledger.sheet.rows
    top = next((index for index, row in enumerate(rows) if any(row[1:])), len(rows))
    table = rows[top:]
    roles = {heading_of(row[0]).role for row in table[:_ROWS_WITH_HEADER]}
    if _are_names_above_numbers(table):
        # In the order name, value, unit.
        table = sorted(table, key=lambda row: row is not table[0] and not starts_as_number(row[0]))
    elif not {"name", "value"} <= roles or _has_header(table[0]):
        return rows
    ledger.transposed = True
    ledger.leave((cell for row in rows[:top] for cell in row), "title")
    return turned(table)


def _has_header(row: Row) -> bool:
    return any(heading_of(cell).role == "value" for cell in row[1:])


def _are_names_above_numbers(rows: list[Row]) -> bool:
    """A row of names, a row of numbers, and perhaps a row of units."""
    if len(rows) not in (2, 3) or _has_header(rows[0]):
        return False
    if not all(is_name(heading_of(cell).name) and not starts_as_number(cell) for cell in filled(rows[0])):
        return False
    numbers = [row for row in rows[1:] if row[0] and all(map(starts_as_number, filled(row)))]
    units = [row for row in rows[1:] if all(map(unit_in, filled(row))) and not starts_as_number(row[0])]
    return len(numbers) == 1 and len(units) == len(rows) - 2


def _by_header(rows: list[Row], mentioned: set[str], ledger: Ledger) -> _Layout | None:
    """The header is the first row with a column for values."""
    for index, row in enumerate(rows[:_ROWS_WITH_HEADER]):
        if any(heading_of(cell).role == "value" for cell in row):
            ledger.leave((cell for above in rows[:index] for cell in above), "title")
            return _layout(row, rows[index + 1 :], mentioned, ledger)
    return None


def _layout(header: Row, body: list[Row], mentioned: set[str], ledger: Ledger) -> _Layout:
    ledger.refuse_flaws(header)
    width = max(index for index, cell in enumerate(header) if cell) + 1
    header = header[:width]
    body = [padded(row, width) for row in body]
    roles = [heading_of(cell).role for cell in header]
    columns: dict[str, int] = {role: roles.index(role) for role in ("value", "unit", "note") if role in roles}
    columns["name"] = _name_column(header, body, mentioned)
    if "name" in roles and roles.index("name") != columns["name"]:
        columns.setdefault("note", roles.index("name"))
    for index, cell in enumerate(header):
        cells = [cell, *(row[index] for row in body)]
        if index == columns["name"] and roles[index] is None:
            ledger.leave([cell], "title")
        elif index in columns.values():
            ledger.text(cell)
            ledger.leave(cells if index == columns.get("note") else (), "note")
        elif roles[index] in ("note", "name"):
            ledger.leave(cells, "note")
        elif roles[index] == "number":
            ledger.leave(cells, "running_number")
        else:
            if "unit" not in columns:
                _refuse_unit_column(cells)
            ledger.leave(cells, "unknown_column")
    return _Layout(body, columns, width, heading_of(header[columns["value"]]).unit)


def _name_column(header: Row, body: list[Row], mentioned: set[str]) -> int:
    """Of those that can have the names, the one with the most that the model uses."""
    roles = [heading_of(cell).role for cell in header]
    candidates = [index for index, role in enumerate(roles) if role == "name"]
    if not candidates:
        candidates = [index for index, role in enumerate(roles) if role in (None, "note")]
    if not candidates:
        raise refused("unknown_header", header[0].place)

    def rank(index: int) -> tuple[int, bool]:
        count = sum(heading_of(row[index]).name in mentioned for row in body)
        return count, header[index].lower() not in _IN_WORDS

    return max(candidates, key=rank)


def _refuse_unit_column(cells: Row) -> None:
    """A misspelt `unit` column must not leave its numbers to a unit from elsewhere."""
    heading, *below = cells
    meant = nearest(heading, ("unit", "Einheit"))
    if meant:
        raise refusal("unknown_column", heading, name=meant)
    units = [cell for cell in filled(below) if cell.strip("-–—1")]
    if units and all(map(unit_in, units)):
        raise refusal("unknown_column", heading or units[0], name="unit")


def _without_header(rows: list[Row], mentioned: set[str], ledger: Ledger) -> _Layout:
    """In the usual order, from the first row on that has a name and something beside it."""
    start = 0
    for index, row in enumerate(rows):
        if is_name(heading_of(row[0]).name) and not is_remark(row[0]) and any(row[1:]):
            start = index
            break
    for row in rows[:start]:
        ledger.refuse_flaws(row[:1])
        ledger.leave(row, "title")
    body = rows[start:]
    if body and _is_unknown_header(body, mentioned):
        raise refused("unknown_header", body[0][0].place)
    for row in body:
        ledger.leave(row[3:4], "note")
    columns = {"name": 0, "value": 1, "unit": 2, "note": 3}
    return _Layout([padded(row, len(columns)) for row in body], columns, len(columns))


def _is_unknown_header(rows: list[Row], mentioned: set[str]) -> bool:
    """Whether the first row has only words that neither the model nor the table uses."""
    first, *others = rows
    words = set(re.findall(r"\w+", " ".join(heading_of(cell).name for cell in first[:2])))
    if len(filled(first)) < 2 or any(sign.isdecimal() for sign in "".join(first[:2])):
        return False
    elsewhere = set(re.findall(r"\w+", " ".join(cell for row in others for cell in row[:2])))
    return words.isdisjoint(mentioned | elsewhere | {"pi"})


def _parameter(row: Row, layout: _Layout, ledger: Ledger) -> tuple[Text, Mapping]:
    """Its name, and its value in the long form."""
    if any(row[layout.width :]):
        raise refusal("extra_cells", row[0].place, count=layout.width)
    cells = {role: row[index] for role, index in layout.columns.items()}
    name, unit = heading_of(ledger.text(cells["name"]))
    if not name:
        raise refused("no_name", row[0].place, cell=cells["name"].address)
    if "unit" in cells:
        # In `F (max)` the brackets hold no unit.
        unit = ledger.unit(cells["unit"], unit if unit_in(unit) else "") or unit
    node = mapping_of((), name.place)
    node[located("value", name.place)] = ledger.value(cells["value"], name, unit or layout.unit)
    note = cells.get("note")
    # A number there may be the half of a value that a decimal comma has split.
    if note and not note.flaw and not is_bare_number(note):
        node[located("title", name.place)] = located(ledger.text(note), note.place)
    return name, node
