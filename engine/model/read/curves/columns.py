"""The columns of a curve's table: their names and units, and which two of them are the curve."""

import re
from collections.abc import Collection
from typing import NamedTuple

from ....errors import Place, Text
from ....quantities.dimensions import ANGLE, FORCE, KINDS, LENGTH, LINE_LOAD, MOMENT, NUMBER, Dimension
from ....quantities.units import ONE, Unit
from ....syntax.cells import Cell, Row
from ....syntax.headings import unit_in
from ....syntax.ledger import Ledger
from ....texts import Message, some
from .numbers import unit_of_cells
from .refusals import refused
from .weights import TONS, is_weight_of, weight_of

TIME = KINDS["time"]
# `F [kN]`, `F (kN)`, `F in kN`, `F / kN` and `F, kN`.
_HEADINGS = (
    re.compile(r"(.*?)\s*[\[(](?:in )?([^\[(]*)[\])]", re.DOTALL),
    re.compile(r"(.*?)(?:\sin\s|[/,])\s*([^\[\]()]+)", re.DOTALL),
)
# `F_kN` and `F kN`. But the last word of `Weg s` is a symbol, so only some units count here.
_LAST_WORD = re.compile(r"(.*)[\s_]([^\s\[\]()]+)")
# As in `Kraft in 1000 N`, `F x10 [kN]` and `F k N`, where what follows is not the whole unit.
_FACTOR = re.compile(r"(?:(?:\bin |[x×*·/] ?)10\S*|\b10(?:0+|[\^²³⁻]\S*)|\b[kK]) [\[(]?\S+$")
_NO_UNIT = ("-", "–", "1")
# By these a column tells its kind where it has no unit, or one that does not fit.
_NAMES = {
    LENGTH: re.compile(r"travel|stroke|displacement|distance|weg\b|hub\b"),
    ANGLE: re.compile(r"angle|winkel"),
    FORCE: re.compile(r"force|kraft|tonnage|^load$|^last$"),
    MOMENT: re.compile(r"torque|moment"),
    NUMBER: re.compile(r"share|anteil|factor|faktor|fraction"),
}
_MASS = re.compile(r"\bmass\b|masse\b")


class Column(NamedTuple):
    """`number` counts from 0. `spelling` is its unit as it is written, or empty."""

    number: int
    heading: str
    name: str
    spelling: str
    # Whether each number has its own unit, and the column as a whole has none.
    is_in_cells: bool = False

    @property
    def unit(self) -> Unit | None:
        if not self.spelling and self.is_named(NUMBER):
            return ONE
        return _unit(self.spelling)

    @property
    def dimension(self) -> Dimension | None:
        return self.unit.dimension if self.unit else None

    @property
    def title(self) -> str:
        return self.name or f"#{self.number + 1}"

    @property
    def label(self) -> str:
        return f"{self.title} [{self.spelling}]" if self.spelling else self.title

    def is_named(self, dimension: Dimension) -> bool:
        return dimension in _NAMES and bool(_NAMES[dimension].search(self.name.casefold()))

    def is_weight(self, kinds: Collection[Dimension]) -> bool:
        """Whether it may be a load of these kinds that is given as a mass, as in `Press [t]`."""
        if _MASS.search(self.name.casefold()):
            return False
        if self.unit is None:
            return FORCE in kinds and bool(TONS.search(self.label))
        weight = weight_of(self.spelling)
        return weight is not None and weight.dimension in kinds and bool(weight.dimension.force)


def _bare(cell: str) -> str:
    return cell.strip("[]() ").removeprefix("in ")


def _unit(spelling: str) -> Unit | None:
    if spelling in _NO_UNIT:
        return ONE
    return unit_in(spelling)


def is_unit(cell: str) -> bool:
    """Whether a cell could stand in a row of units."""
    return _unit(_bare(cell)) is not None


def is_unit_of_curve(cell: str) -> bool:
    """Unlike the `s` and `F` of a row of symbols, which are units too."""
    unit = _unit(_bare(cell))
    return unit is not None and unit.dimension in (*_NAMES, LINE_LOAD)


def _name_and_unit(heading: str) -> tuple[str, str]:
    if _FACTOR.search(heading):
        return heading, ""
    for pattern in _HEADINGS:
        match = pattern.fullmatch(heading)
        if match and _unit(match[2].strip()):
            return match[1].strip(), match[2].strip()
    match = _LAST_WORD.fullmatch(heading)
    if match and match[2] not in _NO_UNIT:
        is_time = match[1].casefold() in ("t", "time", "zeit") and match[2] in ("s", "ms")
        if is_time or is_unit_of_curve(match[2]):
            return match[1], match[2]
    return heading, ""


def _with_unit(column: Column, stated: Text) -> Column:
    """Two statements of its unit must agree."""
    spelling = _bare(stated)
    if not spelling or (column.spelling and spelling in _NO_UNIT):
        return column
    agrees = _unit(column.spelling) == _unit(spelling) or is_weight_of(spelling, column.spelling)
    if column.spelling and not agrees:
        raise refused("two_units", stated, name=column.label, unit=spelling)
    return column._replace(spelling=spelling)


def columns_of(headings: Row, units: Row, body: list[Row]) -> list[Column]:
    """All that hold anything. A unit stands in the heading, below it, or else with each number."""
    columns = []
    for number in range(len(body[0])):
        cells = [row[number] for row in body]
        if not any(cells):
            continue
        heading = " ".join(headings[number].split()) if headings else ""
        name, spelling = _name_and_unit(heading)
        if units and not spelling:
            spelling = _bare(_shown(units[number]))
        of_cells = "" if spelling else unit_of_cells(cells)
        columns.append(Column(number, heading, name, spelling or of_cells, bool(of_cells)))
    return columns


def _shown(cell: Cell) -> Cell:
    """A unit may be merged over several columns."""
    first = cell.merged_into
    return first if first and first.place.line == cell.place.line else cell


def take_head(column: Column, headings: Row, units: Row, ledger: Ledger) -> None:
    """Takes its heading and the unit below it, which must agree."""
    if headings:
        ledger.text(headings[column.number])
    if units:
        ledger.unit(units[column.number], _name_and_unit(column.heading)[1])


def named_column(columns: list[Column], wanted: Text) -> Column:
    """By its heading with or without the unit, or by its number from 1."""
    found = []
    for column in columns:
        spellings = (column.heading, column.name, column.label, str(column.number + 1))
        if wanted.strip().casefold() in map(str.casefold, spellings):
            found.append(column)
    if not found:
        raise refused("unknown_column", wanted, name=wanted, columns=_listed(columns))
    if len(found) > 1:
        raise refused("which_column", wanted, columns=_listed(found))
    return found[0]


def with_units(chosen: list[Column], units: list[Text]) -> list[Column]:
    return [_with_unit(column, unit) for column, unit in zip(chosen, units, strict=True)]


def found_column(columns: list[Column], kinds: Collection[Dimension], what: Message, at: Place) -> Column:
    """The one that is of one of these kinds, by its unit or by its name."""
    found = []
    for column in columns:
        if column.is_weight(kinds):
            found.append(column)
        elif column.dimension in (None, NUMBER):
            # A strain or a running number is no share of the load, so a plain number needs its name.
            if any(column.is_named(kind) for kind in kinds):
                found.append(column)
        elif column.dimension in kinds:
            found.append(column)
    if not found and NUMBER in kinds and len(columns) == 1 and columns[0].dimension == NUMBER:
        found = columns
    if not found:
        raise refused("no_column", at, what=what, columns=_listed(columns))
    if len(found) > 1:
        raise refused("which_column", at, columns=_listed(found))
    return found[0]


def unit_of_kind(column: Column, kinds: Collection[Dimension], what: Message, at: Place) -> Unit:
    unit = column.unit
    if column.is_weight(kinds):
        raise refused("weight", at, name=column.label)
    if unit is None or unit.dimension not in kinds:
        raise refused("no_unit", at, name=column.label, what=what)
    return unit


def _listed(columns: list[Column]) -> str:
    return some([column.label for column in columns])
