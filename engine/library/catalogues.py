"""Catalogues: tables from which a component's parameter names one entry, such as `thread: M12`.

Materials and threads have readers of their own. Any other is a plain table under `catalogues`.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol

from ..errors import Text, refusal, unknown
from ..formulas.tree import Node, constant
from ..quantities.dimensions import KINDS, Dimension
from ..syntax.entries import Reader
from ..syntax.validation import block, scalar, validate
from ..texts import Translated
from .schema import CatalogueSchema, QuantitySchema

Provenance = Literal["formula", "default", "catalogue"]


class Definition(NamedTuple):
    """The formula behind one name of a family, and where it comes from."""

    tree: Node
    origin: Provenance = "formula"
    title: Translated | None = None


class Item(Protocol):
    """One entry of a catalogue."""

    @property
    def name(self) -> str: ...

    def definitions(self, parameter: str, size: Node, is_flat: bool) -> dict[str, Definition]:
        """What formulas can ask of it, each as `parameter.field`.

        `size` is the thickness in which it is used.
        """
        ...


class Catalogue(Protocol):
    """What types, models and studies need of any catalogue."""

    @property
    def fields(self) -> Mapping[str, Dimension | None]: ...

    def find(self, typed: Text) -> Item: ...

    def series(self, current: Text) -> dict[str, list[str]]:
        """Names to choose from, the smallest or weakest first. One series has the catalogue's own name."""
        ...

    def alternatives(self, current: Text) -> list[str]:
        """Those that could take the place of the current entry, in the same order."""
        ...


def spelling_of(name: str) -> str:
    """The same for `IPE 240`, `ipe240` and `IPE-240`."""
    return re.sub(r"[\s\-_–]", "", name).replace(",", ".").casefold()


@dataclass(frozen=True, eq=False)
class Row:
    """An entry of a plain table."""

    name: str
    values: dict[str, Definition]

    def definitions(self, parameter: str, size: Node, is_flat: bool) -> dict[str, Definition]:
        return {f"{parameter}.{key}": value for key, value in self.values.items()}


@dataclass(frozen=True)
class Table:
    """A catalogue of plain values, in the order of its file."""

    name: str
    source: Translated
    fields: dict[str, Dimension | None]
    rows: dict[str, Row]
    # The name of the row for each spelling.
    spellings: dict[str, str]

    def find(self, typed: Text) -> Row:
        spelling = spelling_of(typed)
        if spelling not in self.spellings:
            raise unknown("choice", typed, self.rows)
        return self.rows[self.spellings[spelling]]

    def series(self, current: Text) -> dict[str, list[str]]:
        return {self.name: list(self.rows)}

    def alternatives(self, current: Text) -> list[str]:
        return list(self.rows)


def kind_named(name: Text) -> Dimension:
    if name not in KINDS:
        raise unknown("kind", name, KINDS)
    return KINDS[name]


def read_table(name: Text, node: Any, reader: Reader) -> Table:
    spec = validate(CatalogueSchema, node, name, reader.problems)
    fields = {}
    for key, field in spec.fields.items():
        fields[str(key)] = validate(QuantitySchema, field, key)
    dimensions: dict[str, Dimension | None] = {key: kind_named(field.kind) for key, field in fields.items()}
    table = Table(str(name), spec.source, dimensions, {}, {})
    for row_name, row in spec.entries.items():
        with reader.problems:
            _add_row(table, row_name, dict(block(row, row_name)), fields, reader)
    return table


def _add_row(
    table: Table, name: Text, cells: dict[Text, Any], fields: dict[str, QuantitySchema], reader: Reader
) -> None:
    """A field that an entry leaves out has no value, so a check that needs it is not evaluated."""
    spellings = [name]
    values = {}
    for key, cell in cells.items():
        if key == "aliases":
            spellings += _aliases(cell, key)
        elif key in fields:
            dimension = table.fields[key]
            number = reader.constant(scalar(cell, key), dimension)
            values[str(key)] = Definition(constant(number, dimension), "catalogue", fields[key].title)
        else:
            raise unknown("key", key, [*fields, "aliases"])
    for spelling in spellings:
        owner = table.spellings.setdefault(spelling_of(spelling), str(name))
        if owner != name:
            raise refusal("defined_twice", spelling, name=spelling)
    table.rows[str(name)] = Row(str(name), values)


def _aliases(cell: object, key: Text) -> list[Text]:
    if isinstance(cell, list):
        return [scalar(alias, key) for alias in cell]
    return [scalar(cell, key)]
