"""From the elements of a worksheet's XML to its cells."""

import math
import re
from bisect import bisect_left, bisect_right
from datetime import datetime, timedelta
from typing import NamedTuple

from ..errors import Place, Source
from ..quantities.numbers import exact
from .archives import Element
from .cells import MOST_COLUMNS, Cell, Row, cell_at, refuse_oversize
from .number_formats import section_for

# As many as a spreadsheet has.
_LAST_ROW = 1_048_576
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
# How a workbook writes a control character, such as the first half of a line break.
_ESCAPED = re.compile(r"_x00[01][0-9A-Fa-f]_")
_FIRST_DAYS = {False: datetime(1899, 12, 30), True: datetime(1904, 1, 1)}
_SECONDS_OF_A_DAY = 86_400

# The line, from 1, and the column, from 0.
_Position = tuple[int, int]


class Lookups(NamedTuple):
    """What the cells of all worksheets refer to: texts, and number formats by style."""

    strings: list[str]
    formats: dict[int, str]
    counts_from_1904: bool


def _position(address: str) -> _Position:
    match = _ADDRESS.fullmatch(address)
    if match is None:
        raise ValueError(address)
    column = 0
    for letter in match[1].upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def _uncalculated(formula: str, place: Place, column: int) -> Cell:
    """Its text is the formula, which nothing can take for a number."""
    cell = cell_at(formula, place, column)
    cell.flaw = "uncalculated"
    return cell


def _is_hidden(element: Element, size: str) -> bool:
    return element.is_on("hidden") or float(element.attributes.get(size) or 1) == 0


class Worksheet:
    """Collects the elements that `visit` is given. It raises ValueError for what no spreadsheet writes."""

    def __init__(self, source: Source, lookups: Lookups) -> None:
        self.formulas: Row = []
        self._source = source
        self._lookups = lookups
        # By line and column.
        self._cells: dict[int, dict[int, Cell]] = {}
        self._hidden_lines: set[int] = set()
        self._hidden_columns = bytearray(MOST_COLUMNS)
        self._merged: list[tuple[_Position, _Position]] = []
        self._line = 0
        # Of the row and the cell that have not ended yet.
        self._row: list[tuple[dict[str, str], str, str]] = []
        self._pieces: list[str] = []
        self._formula = ""

    def visit(self, element: Element) -> None:
        name = element.name
        if name == "v" or (name == "t" and "rPh" not in element.path):
            self._pieces.append(element.text)
        elif name == "c":
            self._row.append((element.attributes, "".join(self._pieces), self._formula))
            self._pieces = []
            self._formula = ""
            refuse_oversize(self._source, columns=len(self._row))
        elif name == "f":
            self._formula = f"={element.text}"
        elif name == "row" and "sheetData" in element.path:
            self._end_row(element)
        elif name == "col" and "cols" in element.path and _is_hidden(element, "width"):
            first = max(int(element.attributes["min"]), 1)
            last = min(int(element.attributes["max"]), MOST_COLUMNS)
            if first <= last:
                self._hidden_columns[first - 1 : last] = b"\1" * (last - first + 1)
        elif name == "mergeCell":
            first_cell, _, last_cell = element.attributes["ref"].partition(":")
            self._merged.append((_position(first_cell), _position(last_cell or first_cell)))
        elif name == "sheetData" and self._row:
            raise ValueError("cells outside any row")

    def _end_row(self, element: Element) -> None:
        """A row or a cell that does not say where it is follows the one before."""
        self._line = int(element.attributes.get("r", self._line + 1))
        if _is_hidden(element, "ht"):
            self._hidden_lines.add(self._line)
        line = self._line
        column = -1
        for attributes, stored, formula in self._row:
            line, column = _position(attributes["r"]) if "r" in attributes else (line, column + 1)
            if stored or formula:
                self._add(self._cell(attributes, stored, formula, Place(self._source, line), column))
        self._row = []

    def _add(self, cell: Cell) -> None:
        line, column = cell.position
        refuse_oversize(self._source, columns=column + 1)
        if not 0 < line <= _LAST_ROW or column in self._cells.get(line, ()):
            raise ValueError(cell.address)
        if cell.formula:
            self.formulas.append(cell)
        if cell:
            self._cells.setdefault(line, {})[column] = cell

    def _cell(self, attributes: dict[str, str], stored: str, formula: str, place: Place, column: int) -> Cell:
        kind = attributes.get("t", "n")
        if formula and not stored and kind != "str":
            cell = _uncalculated(formula, place, column)
        elif kind == "n":
            code = self._lookups.formats.get(int(attributes.get("s") or 0), "")
            cell = self._number(float(stored), code, place, column)
        else:
            cell = cell_at(self._text(kind, stored), place, column)
            if kind == "e":
                cell.flaw = "error_value"
            elif kind == "d":
                cell.flaw = "date"
        if formula:
            cell.formula = formula
        return cell

    def _text(self, kind: str, stored: str) -> str:
        if kind == "b":
            return str(stored in ("1", "true"))
        if kind == "d":
            return stored.replace("-", ".").replace("T", " ")
        if kind == "s":
            if not stored.strip().isdecimal():
                raise ValueError(stored)
            stored = self._lookups.strings[int(stored)]
        return _ESCAPED.sub("", stored)

    def _number(self, number: float, code: str, place: Place, column: int) -> Cell:
        if not math.isfinite(number):
            raise ValueError(number)
        section = section_for(code, number)
        if section.is_date:
            cell = cell_at(self._date(number), place, column)
            cell.flaw = "date"
            return cell
        cell = cell_at(f"{exact(number * 100)} %" if section.is_percentage else exact(number), place, column)
        cell.is_number = True
        cell.shown = section.shown
        return cell

    def _date(self, days: float) -> str:
        """With points, since with hyphens it would pass for a subtraction."""
        try:
            passed = timedelta(seconds=round(days * _SECONDS_OF_A_DAY))
            moment = _FIRST_DAYS[self._lookups.counts_from_1904] + passed
        except OverflowError:
            return exact(days)
        return str(moment.time() if 0 <= days < 1 else moment).replace("-", ".")

    def forget_result(self, cell: Cell) -> None:
        """For a formula whose saved value only stands in for one."""
        line, column = cell.position
        self._cells[line][column] = _uncalculated(cell.formula, cell.place, column)

    def rows(self) -> list[Row]:
        """Those that hold anything, all of one width."""
        width = max((max(cells) + 1 for cells in self._cells.values()), default=0)
        refuse_oversize(self._source, cells=width * len(self._cells))
        rows = []
        for line, cells in sorted(self._cells.items()):
            place = Place(self._source, line)
            for column, cell in cells.items():
                if line in self._hidden_lines or self._hidden_columns[column]:
                    cell.is_hidden = True
            rows.append([cells.get(column) or cell_at("", place, column) for column in range(width)])
        self._merge(rows)
        return rows

    def _merge(self, rows: list[Row]) -> None:
        """Tells each cell of a merged range which one is shown in its place."""
        lines = [row[0].place.line for row in rows]
        count = 0
        for first, last in self._merged:
            top, left = first
            bottom, right = last
            shown = self._cells.get(top, {}).get(left) or cell_at("", Place(self._source, top), left)
            for row in rows[bisect_left(lines, top) : bisect_right(lines, bottom)]:
                covered = row[left : right + 1]
                count += max(len(covered), 1)
                refuse_oversize(self._source, cells=count)
                for cell in covered:
                    if cell.position != first:
                        cell.merged_into = shown
