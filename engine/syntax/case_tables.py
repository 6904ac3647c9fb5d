"""A table of load cases or readings: a row for each case and a column for each name, or the other way."""

import re
from collections import Counter
from itertools import takewhile
from typing import NamedTuple

from ..errors import Text, located, nearest, refusal
from ..formulas.parser import is_name
from ..texts import some
from .cells import (
    Cell,
    Row,
    cell_at,
    filled,
    is_bare_number,
    is_date,
    is_remark,
    padded,
    refused,
    starts_as_number,
    turned,
)
from .document import Mapping, mapping_of
from .headings import Heading, heading_of, unit_in
from .ledger import Ledger
from .sums import is_called_a_sum, sum_rows


class _Column(NamedTuple):
    """Its heading's cell and what that says, and the cells below it."""

    cell: Cell
    heading: Heading
    cells: Row


class _Known:
    """The names that a column may be for."""

    def __init__(self, names: list[Text]) -> None:
        self.names = set(names)
        counts = Counter(name.casefold() for name in names)
        self._spellings = {}
        for name in names:
            if len(name) > 1 and counts[name.casefold()] == 1:
                self._spellings[name.casefold()] = name

    def heading(self, cell: Cell) -> Heading:
        """In the name's own upper and lower case, where that leaves no doubt."""
        name, unit = heading_of(cell)
        return Heading(located(self._spellings.get(name.casefold(), name), name.place), unit)

    def is_named_in(self, row: Row) -> bool:
        return any(self.heading(cell).name in self.names for cell in row if cell)

    def is_value(self, cell: Cell) -> bool:
        """Whether it has a number, or could be a formula."""
        words = set(re.findall(r"\w+", cell))
        return starts_as_number(cell) or "pi" in words or not self.names.isdisjoint(words)


def read_cases(ledger: Ledger, names: list[Text]) -> list[tuple[Text, Mapping]]:
    """Each case by its name, in the form that the model file would give it."""
    known = _Known(names)
    rows = _from_header_on(ledger, known)
    if len(rows) < 2:
        return []
    header, *body = rows
    width = max(index for index, cell in enumerate(header) if cell) + 1
    body = _fitted(_without_remarks(body, known, ledger), width, ledger)
    columns = []
    for index, cell in enumerate(header[:width]):
        columns.append(_Column(cell, known.heading(cell), [row[index] for row in body]))
    if not body:
        return []
    ledger.refuse_flaws(header)
    label = _label_column(columns, known, ledger)
    if label and starts_as_number(label.cell):
        ledger.leave([label.cell], "title")
    elif label:
        ledger.text(label.cell)
    for_values = _value_columns(columns, label, known, ledger)
    if not for_values:
        raise refused("no_values", header[0].place, names=_some_of(known))
    units = [column.heading.unit for column in for_values]
    first = 0
    if _has_units_below(for_values, label, known):
        units = [ledger.unit(column.cells[0], column.heading.unit) for column in for_values]
        if label is not None and _goes_with_units(label.cells[0]):
            ledger.text(label.cells[0])
        first = 1
    labels = _labels(label, columns[0])[first:] if label else None
    values = [list(row) for row in zip(*(column.cells[first:] for column in for_values), strict=True)]
    headings = [Heading(column.heading.name, unit) for column, unit in zip(for_values, units, strict=True)]
    return _cases(labels, values, headings, ledger)


def _some_of(known: _Known) -> str:
    return some(sorted(known.names)) or "–"


def _from_header_on(ledger: Ledger, known: _Known) -> list[Row]:
    """The header and what follows, turned if need be so that each case is a row."""
    rows = ledger.sheet.rows
    start = _header_by_names(rows, known)
    if start is None:
        top = _top_if_transposed(rows, known)
        if top is not None:
            ledger.transposed = True
            ledger.leave((cell for row in rows[:top] for cell in row), "title")
            rows = turned(_without_remarks(rows[top:], known, ledger, are_cases=False))
            start = next((index for index, row in enumerate(rows) if known.is_named_in(row)), None)
    if start is None:
        start = _header_by_shape(rows)
    ledger.leave((cell for row in rows[:start] for cell in row), "title")
    return rows[start:]


def _header_by_names(rows: list[Row], known: _Known) -> int | None:
    """The first row that names a parameter and has no number. One that starts with # comes second."""
    for index, row in enumerate(rows):
        cells = filled(row)
        if any(map(starts_as_number, cells)) or not known.is_named_in(cells):
            continue
        is_title = len(cells) == 1 and bool(row[0]) and _is_title_of(rows[index + 1 : index + 2])
        is_superseded = is_remark(row[0]) and _header_by_names(rows[index + 1 : index + 2], known) == 0
        if not is_title and not is_superseded:
            return index
    return None


def _is_title_of(below: list[Row]) -> bool:
    """Whether several cells follow. If all are numbers, a decimal comma has split a value."""
    return any(len(filled(row)) > 1 and not all(map(starts_as_number, filled(row))) for row in below)


def _header_by_shape(rows: list[Row]) -> int:
    """The first row of several cells that is no comment. One with a heading for the names comes first."""
    wide = [index for index, row in enumerate(rows) if any(row[1:]) and not is_remark(row[0])]
    for index in wide:
        if any(heading_of(cell).role == "name" for cell in rows[index]):
            return index
    return wide[0] if wide else len(rows)


def _top_if_transposed(rows: list[Row], known: _Known) -> int | None:
    """The first row of a table in which a parameter's name has its values beside it."""
    for index, row in enumerate(rows):
        words = list(takewhile(lambda cell: not starts_as_number(cell), row))
        if len(words) == len(row) or not known.is_named_in(words):
            continue
        if any(heading_of(cell).role == "name" for cell in words):
            # A header with a number in it.
            return None
        top = index
        while top and any(rows[top - 1][1:]) and not _names_cases(rows[top]):
            top -= 1
        return top
    return None


def _names_cases(row: Row) -> bool:
    return not row[0] or heading_of(row[0]).role == "name" or not any(map(starts_as_number, row[1:]))


def _without_remarks(rows: list[Row], known: _Known, ledger: Ledger, *, are_cases: bool = True) -> list[Row]:
    """A row that starts with # is a comment only if it has no value."""
    kept: list[Row] = []
    for row in rows:
        if is_remark(row[0]) and (are_cases or kept):
            if not any(known.is_value(cell) or cell.flaw for cell in row[1:]):
                ledger.leave(row, "remark")
                continue
            ledger.remark("hash_row", row[:1])
        kept.append(row)
    return kept


def _fitted(rows: list[Row], width: int, ledger: Ledger) -> list[Row]:
    """As wide as the header. A row with more is refused."""
    fitted = []
    for row in rows:
        with ledger.problems:
            beyond = filled(row[width:])
            if beyond and ledger.sheet.delimiter == "," and not ledger.transposed:
                raise refusal("extra_cells", row[0].place, count=width)
            if beyond:
                raise refused("no_heading", beyond[0], cell=beyond[0].address)
            fitted.append(padded(row, width))
    return fitted


def _counts_up(cells: Row) -> bool:
    """Whether its whole numbers run 1, 2, 3 or 0, 1, 2, and it has no others."""
    numbers = [cell.rstrip(".") for cell in cells if starts_as_number(cell)]
    first = 0 if numbers[:1] == ["0"] else 1
    return bool(numbers) and numbers == [str(number) for number in range(first, first + len(numbers))]


def _label_column(columns: list[_Column], known: _Known, ledger: Ledger) -> _Column | None:
    """The column that names the cases: one that is headed so, or else the first, unless it has values."""
    for column in columns:
        if column.heading.role == "name" and column.heading.name not in known.names:
            return column
    first = columns[0]
    name, unit = first.heading
    if name in known.names:
        return None
    cells = filled(first.cells)
    has_numbers = 2 * sum(map(starts_as_number, cells)) >= len(cells) > 0
    if not has_numbers or first.heading.role or (not unit and not name and _counts_up(cells)):
        return first
    # Numbers under a heading that matches nothing: a misspelt parameter must not pass for names.
    without_column = known.names - {column.heading.name for column in columns}
    units = [unit_in(unit), unit_in(cells[0]), unit_in(cells[-1].lstrip("-+−0123456789., "))]
    is_load = any(each and each.dimension.force for each in units)
    if is_load or nearest(name, sorted(without_column)):
        return None
    if unit or not _counts_up(cells):
        ledger.remark("numbers_as_names", [first.cell or cells[0]])
    return first


def _labels(label: _Column, first: _Column) -> Row:
    """A sum may have its name among the running numbers."""
    cells = []
    for own, leftmost in zip(label.cells, first.cells, strict=True):
        cells.append(leftmost if not own and is_called_a_sum(leftmost) else own)
    return cells


def _value_columns(
    columns: list[_Column], label: _Column | None, known: _Known, ledger: Ledger
) -> list[_Column]:
    """Those for a parameter. A name that the model does not declare may be one that only cases set."""
    found: dict[str, _Column] = {}
    names = _Known([*known.names, *(column.heading.name for column in columns if column.heading.name)])
    for column in columns:
        name = column.heading.name
        if column is label or not (name or any(column.cells)):
            continue
        reason = None if name in known.names else _reason_to_leave(column, column is columns[0], names)
        if reason:
            ledger.leave([column.cell, *column.cells], reason)
        elif not name:
            stray = filled(column.cells)[0]
            raise refused("no_heading", stray, cell=stray.address)
        elif name in found:
            first = found[name].cell.address
            raise refused("two_headings", name, name=name, first=first, second=column.cell.address)
        elif name not in known.names and not is_name(name):
            meant = nearest(name, sorted(known.names))
            raise refused("unknown_heading", column.cell, names=meant or _some_of(known))
        else:
            found[name] = column
            ledger.text(column.cell)
    return list(found.values())


def _reason_to_leave(column: _Column, is_first: bool, known: _Known) -> str | None:
    name, unit = column.heading
    role = column.heading.role
    if role in ("name", "note"):
        return "note"
    if (role == "number" and is_first) or ((role == "number" or not name) and _counts_up(column.cells)):
        return "running_number"
    with_values = [cell for cell in column.cells if known.is_value(cell) or cell.flaw]
    if unit_in(unit) or not all(map(is_date, with_values)):
        return None
    # Words beside the numbers could be their units.
    words = [cell for cell in column.cells if cell.strip("-–—")]
    if words and (role == "unit" or all(map(unit_in, words))):
        raise refused("unit_column", column.cell or words[0])
    return "unknown_column"


def _goes_with_units(cell: Cell) -> bool:
    return not cell.strip("-–[]() ") or heading_of(cell).role == "unit"


def _has_units_below(columns: list[_Column], label: _Column | None, known: _Known) -> bool:
    """A named case whose values are parameters called `m` or `t` is no row of units."""
    cells = filled(column.cells[0] for column in columns)
    if not cells or any(is_bare_number(cell) or unit_in(cell) is None for cell in cells):
        return False
    is_named = label is not None and not _goes_with_units(label.cells[0])
    return not (is_named and all(cell in known.names or not cell.strip("-–—") for cell in cells))


def _cases(
    labels: Row | None, rows: list[Row], headings: list[Heading], ledger: Ledger
) -> list[tuple[Text, Mapping]]:
    """A case without a name has its number."""
    if labels is None:
        labels = [cell_at("", row[0].place, 0) for row in rows]
    sums = sum_rows(list(labels), rows)
    cases = []
    for index, (label, row) in enumerate(zip(labels, rows, strict=True)):
        if index in sums:
            ledger.leave([label, *row], "sum")
            continue
        if is_called_a_sum(label):
            ledger.remark("sum_kept", [label])
        name = located(str(index + 1), row[0].place)
        with ledger.problems:
            name = located(ledger.text(label) or name, row[0].place)
        values = {}
        for cell, heading in zip(row, headings, strict=True):
            with ledger.problems:
                values[heading.name] = ledger.value(cell, heading.name, heading.unit)
        cases.append((name, mapping_of(values, row[0].place)))
    return cases
