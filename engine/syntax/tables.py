"""Parameters and load cases, from the model file or from a table as a spreadsheet saves it."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from typing import Any, NamedTuple

from ..errors import InputError, Problems, Text, located, nearest, refusal
from ..formulas.parser import is_name
from ..quantities.display import parse_unit
from ..quantities.numbers import Mark
from .document import Mapping, duplicate_key, mapping_of
from .entries import Reader, decimal_mark
from .schema import TableSchema
from .sheets import Row, Sheet, read_sheet
from .validation import block, validate

Read = Callable[[Text], bytes]
# Parameters or load cases by name, in the form that the model file would give them.
_Named = list[tuple[Text, Mapping]]

_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((?:in )?(.*)\)|(?: in |/|, )\s*(.+))?", re.DOTALL)
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,'’\s]+(?:[eE][-+]?[0-9]+)?|[-+−]?(?:[0-9]+ )?[0-9]+/[0-9]+")
# What a column is for, by its heading.
_ROLES = {
    **dict.fromkeys(("name", "parameter", "symbol", "formelzeichen", "größe", "groesse"), "name"),
    **dict.fromkeys(("case", "load case", "lastfall", "fall"), "name"),
    **dict.fromkeys(("value", "wert"), "value"),
    **dict.fromkeys(("unit", "units", "einheit"), "unit"),
    **dict.fromkeys(("note", "notes", "comment", "comments", "remark", "remarks"), "note"),
    **dict.fromkeys(("title", "description", "beschreibung", "bezeichnung"), "note"),
    **dict.fromkeys(("bemerkung", "bemerkungen", "kommentar", "anmerkung"), "note"),
}
# A title block above a table's header is no longer than this.
_ROWS_WITH_HEADER = 20


class _Heading(NamedTuple):
    """A name, and the unit of the bare numbers that go with it."""

    name: Text
    unit: str

    @property
    def role(self) -> str | None:
        return _ROLES.get(self.name.lower())


class _ParameterTable(NamedTuple):
    """The rows below the header, the role of each column, and the unit that the header gives the values."""

    body: list[Row]
    roles: list[str | None]
    unit: str


def gather_parameters(items: list[Any], read: Read, mark: Mark | None, reader: Reader) -> dict[Text, Any]:
    """Each parameter's node by its name. An item is a mapping of parameters, or names a table."""
    from_sheet = partial(_parameters, problems=reader.problems)
    return _gather(items, "parameters", from_sheet, read, mark, reader)


def gather_cases(
    items: list[Any], known: list[Text], read: Read, mark: Mark | None, reader: Reader
) -> dict[Text, Any]:
    """Each load case's node by its name. `known` are the parameters that a column may be for."""
    from_sheet = partial(_cases, known=known, problems=reader.problems)
    return _gather(items, "load_cases", from_sheet, read, mark, reader)


def _gather(
    items: list[Any],
    key: str,
    from_sheet: Callable[[Sheet], _Named],
    read: Read,
    mark: Mark | None,
    reader: Reader,
) -> dict[Text, Any]:
    found: dict[Text, Any] = {}
    lines: dict[str, int] = {}
    for item in items:
        with reader.problems:
            if _names_a_table(item):
                pairs = from_sheet(_open(item, key, read, mark, reader))
                if not pairs:
                    raise refusal(f"no_{key}", item)
            else:
                pairs = list(block(item, key).items())
            for name, node in pairs:
                if name in found:
                    reader.problems.add(duplicate_key(name, lines[name]))
                found[name] = node
                lines[name] = name.place.line
    return found


def _names_a_table(item: object) -> bool:
    if isinstance(item, Mapping):
        return isinstance(item.get("file"), Text)
    return isinstance(item, Text)


def _open(item: Text | Mapping, key: str, read: Read, mark: Mark | None, reader: Reader) -> Sheet:
    """The table's cells. The reader is told its decimal mark."""
    if isinstance(item, Mapping):
        spec = validate(TableSchema, item, key)
    else:
        spec = TableSchema.model_construct(file=item)
    shown = PurePath(spec.file.place.source.name).parent / spec.file
    sheet = read_sheet(read(spec.file), str(shown), spec.sheet)
    # Excel saves with semicolons where the comma is the decimal mark, and with commas elsewhere.
    contradicted = (mark, sheet.delimiter) in (("point", ";"), ("comma", ","))
    notation = reader.notation(sheet.source)
    notation.declared = decimal_mark(spec.decimal)
    if notation.declared is None and not contradicted:
        notation.declared = mark
    if sheet.delimiter == ";":
        notation.first_comma = spec.file
    return sheet


def _heading(cell: Text) -> _Heading:
    """`F [kN]`, `F (kN)`, `F / kN` and `F in kN` as name and unit."""
    match = _HEADING.fullmatch(cell)
    assert match
    # At most one of the ways to write a unit has matched.
    name, *units = match.groups(default="")
    return _Heading(located(name, cell.place), "".join(units))


def _with_unit(cell: Text, unit: str) -> Text:
    """A bare number takes the unit. Any other cell stays as it is."""
    unit = unit.strip("[]() ")
    if unit in ("", "-", "–", "1") or not _BARE_NUMBER.fullmatch(cell):
        return cell
    return located(f"{cell} {unit}", cell.place)


def _padded(row: Row, width: int) -> Row:
    if any(row[width:]):
        raise refusal("extra_cells", row[0].place, count=width)
    return row[:width] + [located("", row[0].place)] * (width - len(row))


def _headings(header: Row) -> list[_Heading]:
    """Up to the last cell that is filled."""
    last = max(index for index, cell in enumerate(header) if cell)
    return [_heading(cell) for cell in header[: last + 1]]


def _cases(sheet: Sheet, known: list[Text], problems: Problems) -> _Named:
    """One row for each load case, one column for each parameter that changes."""
    start = _header_of_cases(sheet.rows, known)
    if start is None:
        return []
    columns = _respelt(_headings(sheet.rows[start]), known)
    body = sheet.rows[start + 1 :]
    label_column = _label_column(columns, known)
    first_value = 1 if label_column == 0 else 0
    if body and _are_units(body[0][first_value:]):
        columns = _with_units_below(columns, body.pop(0))
    _refuse_repeated_columns(columns)
    cases = []
    for number, row in enumerate(body, 1):
        with problems:
            cells = _padded(row, len(columns))
            values = _values_of_case(columns[first_value:], cells[first_value:], known)
            label = located(str(number), row[0].place)
            if label_column is not None and cells[label_column]:
                label = cells[label_column]
            cases.append((label, mapping_of(values, row[0].place)))
    return cases


def _header_of_cases(rows: list[Row], known: list[Text]) -> int | None:
    """The index of the first row that names a parameter, or else of the first with several cells."""
    for index, row in enumerate(rows):
        if any(_heading(cell).name in known for cell in row):
            return index
    for index, row in enumerate(rows):
        if any(row[1:]):
            return index
    return None


def _respelt(columns: list[_Heading], known: list[Text]) -> list[_Heading]:
    """In the parameters' own upper and lower case, where that leaves no doubt."""
    counts = Counter(name.casefold() for name in known)
    spellings = {}
    for name in known:
        if len(name) > 1 and counts[name.casefold()] == 1:
            spellings[name.casefold()] = name
    respelt = []
    for name, unit in columns:
        spelling = spellings.get(name.casefold(), name)
        respelt.append(_Heading(located(spelling, name.place), unit))
    return respelt


def _label_column(columns: list[_Heading], known: list[Text]) -> int | None:
    """The column that names the cases: one that is headed so, or else the first, unless it is a parameter."""
    for index, column in enumerate(columns):
        if column.role == "name" and column.name not in known:
            return index
    if columns[0].name in known:
        return None
    return 0


def _are_units(cells: Row) -> bool:
    return any(cells) and all(_is_unit(cell) for cell in cells if cell)


def _is_unit(cell: Text) -> bool:
    try:
        parse_unit(cell.strip("[]() ").replace("-", "1"))
    except InputError:
        return False
    return cell != "1"


def _with_units_below(columns: list[_Heading], units: Row) -> list[_Heading]:
    """A unit in the heading itself wins."""
    completed = []
    for column, below in zip(columns, _padded(units, len(columns)), strict=True):
        completed.append(column if column.unit else _Heading(column.name, below))
    return completed


def _refuse_repeated_columns(columns: list[_Heading]) -> None:
    seen = set()
    for name, _ in columns:
        if name and name in seen:
            raise duplicate_key(name, name.place.line)
        seen.add(name)


def _values_of_case(columns: list[_Heading], cells: Row, known: list[Text]) -> dict[Text, Text]:
    values = {}
    for column, cell in zip(columns, cells, strict=True):
        if column.name not in known:
            is_blank = not column.name and not cell
            if is_blank or column.role in ("note", "name"):
                continue
        if not cell:
            raise refusal("empty_cell", cell.place, name=column.name)
        values[column.name] = _with_unit(cell, column.unit)
    return values


def _parameters(sheet: Sheet, problems: Problems) -> _Named:
    """One row for each parameter: name, value, and if wanted a unit and a note."""
    table = _parameter_table(sheet.rows)
    parameters = []
    for row in table.body:
        with problems:
            parameters.append(_parameter(row, table))
    return parameters


def _parameter_table(rows: list[Row]) -> _ParameterTable:
    """By the header, which is the first row with a column for values. Without one, in the usual order."""
    for index, row in enumerate(rows[:_ROWS_WITH_HEADER]):
        headings = _headings(row)
        roles = [heading.role for heading in headings]
        if "value" in roles:
            _refuse_unknown_columns(row, roles)
            return _ParameterTable(rows[index + 1 :], roles, headings[roles.index("value")].unit)
    return _ParameterTable(_below_titles(rows), ["name", "value", "unit", "note"], "")


def _below_titles(rows: list[Row]) -> list[Row]:
    """From the first row on that has a name and something beside it."""
    for index, row in enumerate(rows):
        if is_name(_heading(row[0]).name) and any(row[1:]):
            return rows[index:]
    return rows


def _parameter(row: Row, table: _ParameterTable) -> tuple[Text, Mapping]:
    """Its name, and its value in the long form."""
    cells: dict[str | None, Text] = {}
    for role, cell in zip(table.roles, _padded(row, len(table.roles)), strict=True):
        cells.setdefault(role, cell)
    name, unit = _heading(cells.get("name", row[0]))
    if not cells["value"]:
        raise refusal("empty_cell", row[0].place, name=name)
    if cells.get("unit"):
        unit = cells["unit"]
    elif not unit:
        unit = table.unit
    node = mapping_of((), name.place)
    node[located("value", name.place)] = _with_unit(cells["value"], unit)
    if cells.get("note"):
        node[located("title", name.place)] = cells["note"]
    return name, node


def _refuse_unknown_columns(header: Row, roles: list[str | None]) -> None:
    """A misspelt `unit` column must not leave its numbers to a unit in the heading."""
    if "unit" in roles:
        return
    for cell, role in zip(header, roles, strict=False):
        if cell and role is None:
            meant = nearest(cell, ("unit", "Einheit"))
            if meant:
                raise refusal("unknown_column", cell, name=meant)
