"""Parameters and load cases, from the model file or from a table as a spreadsheet saves it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import PurePath
from typing import Any

from ..errors import InputError, Place, Text, located, nearest, refusal
from ..formulas.parser import is_name
from ..quantities.display import parse_unit
from ..quantities.numbers import Mark
from .document import Mapping, mapping_of
from .entries import Reader, decimal_mark
from .schema import TableSchema
from .sheets import Sheet, read_sheet
from .validation import block, validate

Read = Callable[[Text], bytes]
_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((?:in )?(.*)\)|(?: in |/|, )\s*(.+))?", re.DOTALL)
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,'’\s]+(?:[eE][-+]?[0-9]+)?|[-+−]?(?:[0-9]+ )?[0-9]+/[0-9]+")
_ROLES = {
    "name": "name parameter symbol formelzeichen größe groesse case lastfall fall",
    "value": "value wert",
    "unit": "unit units einheit",
    "note": "note notes comment title description remark remarks comments "
    "bemerkung kommentar beschreibung bezeichnung anmerkung bemerkungen",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()} | {"load case": "name"}


def gather_parameters(items: list[Any], read: Read, mark: Mark | None, reader: Reader) -> dict[Text, Any]:
    return _gather(items, "parameters", lambda sheet: _parameters(sheet, reader), read, mark, reader)


def gather_cases(
    items: list[Any], known: list[Text], read: Read, mark: Mark | None, reader: Reader
) -> dict[Text, Any]:
    return _gather(items, "load_cases", lambda sheet: _cases(sheet, known, reader), read, mark, reader)


def _gather(
    items: list[Any],
    key: str,
    rows_of: Callable[[Sheet], Iterator[tuple[Text, Any]]],
    read: Read,
    mark: Mark | None,
    reader: Reader,
) -> dict[Text, Any]:
    found: dict[Text, Any] = {}
    lines: dict[str, int] = {}
    for item in items:
        with reader.problems:
            is_table = isinstance(item, Text) or (
                isinstance(item, Mapping) and isinstance(item.get("file"), Text)
            )
            pairs = list(
                rows_of(_open(item, key, read, mark, reader)) if is_table else block(item, key).items()
            )
            if is_table and not pairs:
                raise refusal(f"no_{key}", item)
            for name, node in pairs:
                if name in found:
                    reader.problems.add(
                        refusal("duplicate_key", name, name=name, first=lines[name], second=name.place.line)
                    )
                found[name], lines[name] = node, name.place.line
    return found


def _open(item: Any, key: str, read: Read, mark: Mark | None, reader: Reader) -> Sheet:
    spec = (
        validate(TableSchema, item, key)
        if isinstance(item, Mapping)
        else TableSchema.model_construct(file=item)
    )
    shown = PurePath(spec.file.place.source.name).parent / spec.file
    sheet = read_sheet(read(spec.file), str(shown), spec.sheet)
    # Excel saves with semicolons where the comma is the decimal mark, and with commas elsewhere.
    contradicted = (mark, sheet.delimiter) in (("point", ";"), ("comma", ","))
    notation = reader.notation(sheet.source)
    notation.declared = decimal_mark(spec.decimal) or (None if contradicted else mark)
    if sheet.delimiter == ";":
        notation.first_comma = spec.file
    return sheet


def _heading(cell: Text) -> tuple[Text, str]:
    """`F [kN]`, `F (kN)`, `F / kN` and `F in kN` as name and unit."""
    match = _HEADING.fullmatch(cell)
    assert match
    unit = next((group for group in match.groups()[1:] if group), "")
    return located(match[1], cell.place), unit


def _with_unit(cell: Text, unit: str) -> Text:
    unit = unit.strip("[]() ")
    needs_it = unit not in ("", "-", "–", "1") and _BARE_NUMBER.fullmatch(cell)
    return located(f"{cell} {unit}", cell.place) if needs_it else cell


def _padded(row: list[Text], width: int) -> list[Text]:
    if any(row[width:]):
        raise refusal("extra_cells", row[0].place, count=width)
    return row[:width] + [located("", row[0].place)] * (width - len(row))


def _width(header: list[Text]) -> int:
    return max(index for index, cell in enumerate(header) if cell) + 1


def _is_unit(cell: Text) -> bool:
    try:
        parse_unit(cell.strip("[]() ").replace("-", "1"))
    except InputError:
        return False
    return cell != "1"


def _cases(sheet: Sheet, known: list[Text], reader: Reader) -> Iterator[tuple[Text, Mapping]]:
    """One row for each load case, one column for each parameter that changes."""
    rows = sheet.rows
    wide = [index for index, row in enumerate(rows) if any(row[1:]) or _heading(row[0])[0] in known]
    start = next(
        (i for i in wide if any(_heading(cell)[0] in known for cell in rows[i])), wide[0] if wide else None
    )
    if start is None:
        return
    width = _width(rows[start])
    columns, body = [_heading(cell) for cell in rows[start][:width]], rows[start + 1 :]
    by_folded = Counter(name.casefold() for name in known)
    respelt = {name.casefold(): name for name in known if len(name) > 1 and by_folded[name.casefold()] == 1}
    columns = [(located(respelt.get(name.casefold(), name), name.place), unit) for name, unit in columns]
    labels = [
        k for k, (name, _) in enumerate(columns) if name not in known and _ROLE_OF.get(name.lower()) == "name"
    ]
    named = columns[0][0] not in known and labels[:1] in ([], [0])
    if body and any(body[0][named:]) and all(_is_unit(cell) for cell in body[0][named:] if cell):
        columns = [
            (name, unit or below)
            for (name, unit), below in zip(columns, _padded(body[0], width), strict=True)
        ]
        body = body[1:]
    headings = [name for name, _ in columns if name]
    for name in (name for index, name in enumerate(headings) if name in headings[:index]):
        raise refusal("duplicate_key", name, name=name, first=name.place.line, second=name.place.line)
    for number, row in enumerate(body, 1):
        with reader.problems:
            cells = _padded(row, width)
            values = mapping_of((), row[0].place)
            for (name, unit), cell in list(zip(columns, cells, strict=True))[named:]:
                if name not in known and (
                    _ROLE_OF.get(name.lower()) in ("note", "name") or not (name or cell)
                ):
                    continue
                if not cell:
                    raise refusal("empty_cell", cell.place, name=name)
                values[name] = _with_unit(cell, unit)
            label = cells[0] if named else cells[labels[0]] if labels else None
            yield label or located(str(number), row[0].place), values


def _parameters(sheet: Sheet, reader: Reader) -> Iterator[tuple[Text, Any]]:
    """One row for each parameter: name, value, and if wanted a unit and a note."""
    rows = sheet.rows
    roles = [[_ROLE_OF.get(_heading(cell)[0].lower()) for cell in row] for row in rows[:20]]
    start = next((index for index, found in enumerate(roles) if "value" in found), None)
    if start is None:
        body = rows[
            next(
                (index for index, row in enumerate(rows) if is_name(_heading(row[0])[0]) and any(row[1:])), 0
            ) :
        ]
        columns: list[str | None] = ["name", "value", "unit", "note"]
        header_unit = ""
    else:
        body, columns = rows[start + 1 :], roles[start][: _width(rows[start])]
        header_unit = _heading(rows[start][columns.index("value")])[1]
        _refuse_unknown_columns(rows[start], columns)
    for row in body:
        with reader.problems:
            cells = dict(reversed(list(zip(columns, _padded(row, len(columns)), strict=True))))
            name, unit = _heading(cells.get("name", row[0]))
            if not cells["value"]:
                raise refusal("empty_cell", Place(*row[0].place), name=name)
            value = _with_unit(cells["value"], cells.get("unit") or unit or header_unit)
            note = {located("title", name.place): cells["note"]} if cells.get("note") else {}
            yield name, mapping_of({located("value", name.place): value} | note, name.place)


def _refuse_unknown_columns(header: list[Text], roles: list[str | None]) -> None:
    """A misspelt `unit` column must not leave its numbers to a unit in the heading."""
    for cell, role in zip(header, roles, strict=False):
        meant = role is None and cell and nearest(cell, ("unit", "Einheit"))
        if meant and "unit" not in roles:
            raise refusal("unknown_column", cell, name=meant)
