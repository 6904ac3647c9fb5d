"""Parameters, load cases and readings, from the model file or from a table as a spreadsheet saves it."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from typing import Any

from ..errors import Text, refusal
from ..quantities.numbers import Mark
from .case_tables import read_cases
from .cells import refused
from .decimal_marks import declared_mark, settle_mark
from .document import Mapping, duplicate_key
from .entries import Reader, decimal_mark
from .ledger import Ledger
from .parameter_tables import read_parameters
from .schema import TableSchema
from .sheets import read_sheet
from .validation import block, validate

Read = Callable[[Text], bytes]
# Parameters or load cases by name, in the form that the model file would give them.
_Named = list[tuple[Text, Mapping]]

# Refuses a table of so many rows, at the place that names it, before it is parsed.
RowLimit = Callable[[int, Text], None]

# More than any machine has.
MOST_PARAMETERS = 100_000


def gather_parameters(items: list[Any], read: Read, mark: Mark | None, reader: Reader) -> dict[Text, Any]:
    """Each parameter's node by its name. An item is a mapping of parameters, or names a table."""
    tables = [item for item in items if _names_a_table(item)]
    lines = tables[0].place.source.lines if tables else ()
    from_table = partial(read_parameters, mentioned=set(re.findall(r"\w+", "\n".join(lines))))
    errors_before = len(reader.problems.errors)
    found = _gather(items, "parameters", from_table, read, mark, reader, at_most(MOST_PARAMETERS))
    if tables and len(reader.problems.errors) > errors_before:
        # Each line that uses one of its parameters would be blamed too.
        reader.problems.raise_any()
    return found


def gather_cases(
    items: list[Any],
    known: list[Text],
    read: Read,
    mark: Mark | None,
    reader: Reader,
    limit: RowLimit,
    key: str = "load_cases",
) -> dict[Text, Any]:
    """Each load case's node by its name. `known` are the names that a column may be for."""
    return _gather(items, key, partial(read_cases, names=known), read, mark, reader, limit)


def at_most(most: int) -> RowLimit:
    def limit(rows: int, file: Text) -> None:
        if rows > most:
            raise refused("too_many_rows", file, most=most)

    return limit


def _gather(
    items: list[Any],
    key: str,
    from_table: Callable[[Ledger], _Named],
    read: Read,
    mark: Mark | None,
    reader: Reader,
    limit: RowLimit,
) -> dict[Text, Any]:
    found: dict[Text, Any] = {}
    lines: dict[str, int] = {}

    def limit_of_all(rows: int, file: Text) -> None:
        limit(len(found) + rows, file)

    for item in items:
        with reader.problems:
            if _names_a_table(item):
                pairs = _table(item, key, from_table, read, mark, reader, limit_of_all)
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


def _table(
    item: Text | Mapping,
    key: str,
    from_table: Callable[[Ledger], _Named],
    read: Read,
    mark: Mark | None,
    reader: Reader,
    limit: RowLimit,
) -> _Named:
    if isinstance(item, Mapping):
        spec = validate(TableSchema, item, key)
    else:
        spec = TableSchema.model_construct(file=item)
    errors_before = len(reader.problems.errors)
    ledger = open_table(spec, read, reader, limit)
    pairs = from_table(ledger)
    close_table(ledger, spec, key, mark, reader)
    if not pairs and len(reader.problems.errors) == errors_before:
        raise refusal("no_parameters" if key == "parameters" else "no_load_cases", item)
    return pairs


def open_table(spec: TableSchema, read: Read, reader: Reader, limit: RowLimit) -> Ledger:
    """The ledger through which the table's cells are to be taken."""
    shown = PurePath(spec.file.place.source.name).parent / spec.file
    sheet = read_sheet(read(spec.file), str(shown), spec.sheet, lambda rows: limit(rows, spec.file))
    return Ledger(sheet, reader.problems)


def close_table(
    ledger: Ledger, spec: TableSchema, purpose: str, of_model: Mark | None, reader: Reader
) -> None:
    """Tells the reader the table's decimal mark and what was read. Its values can be parsed from then on."""
    declared = decimal_mark(spec.decimal)
    if declared:
        mark, warnings = declared_mark(ledger.typed, declared)
    else:
        mark, warnings = settle_mark(ledger.typed, ledger.sheet.delimiter, of_model)
    reader.problems.warnings += warnings
    notation = reader.notation(ledger.sheet.source)
    notation.declared = mark
    if ledger.sheet.delimiter == ";" and mark != "point":
        notation.first_comma = spec.file
    reader.tables.append(ledger.close(spec.file, purpose, mark if ledger.typed else None))
