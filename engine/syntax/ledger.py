"""Keeps book of a table's cells: each that holds anything is used, or named as left out, or refused.

A reader takes texts with `text` and values with `value`, and says with `leave` what it passes over.
`close` reports the rest, so a cell that no reader has thought of cannot vanish.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..errors import Problems, Text, located, problem, refusal
from ..quantities.dimensions import NUMBER
from ..quantities.numbers import Mark, exact
from .accounts import Account, LeftOut, QuantityRead
from .cells import Cell, Row, Sheet, filled, in_short, is_bare_number, is_date, ranges_of, refused
from .figure_pairs import is_odd_fraction, is_range
from .headings import is_same_unit, plain_unit, unit_in
from .letters import refuse_misread_unit

# Reasons for leaving cells out that get a warning whatever the cells hold, and those that never do.
_SURPRISING = ("sum", "unknown_column", "remark", "unclaimed")
_HARMLESS = ("running_number", "preamble", "channel")
# As arithmetic these would have a value, and not the one that was meant. So would a date.
_AS_ACCOUNTANTS = re.compile(r"\(\s*[0-9][0-9.,'’ ]*[^\W\d]*\s*\)|[0-9][0-9.,'’ ]*[-−]")
_PLACEHOLDER = re.compile(r"[-–—?]+|n/a|n\. ?a\.|k\. ?a\.|entfällt", re.IGNORECASE)
_TRUTH = ("True", "False", "TRUE", "FALSE", "WAHR", "FALSCH")
_BARE_ARITHMETIC = re.compile(r"[-+−(\s]*[0-9.,][0-9.,\s)]*[-+−–*/^·×][-+−–*/^·×()0-9.,\s]+")
_OWN_UNIT = re.compile(r"[-+−]?[0-9][0-9.,'’\s]*(?:[eE][-+]?[0-9]+)?\s*(.+)")


@dataclass
class _Values:
    """The cells that one quantity was read from, and the units that they had."""

    cells: Row = field(default_factory=list)
    units: dict[str, None] = field(default_factory=dict)


class Ledger:
    """Of one sheet. Warnings go to `problems`. A reader that turns the table sets `transposed`."""

    def __init__(self, sheet: Sheet, problems: Problems) -> None:
        self.sheet = sheet
        self.problems = problems
        self.transposed = False
        # The values that were typed as text, whose decimal mark is yet to be settled.
        self.typed: list[Text] = []
        self._used: dict[tuple[int, int], Cell] = {}
        self._reasons: dict[tuple[int, int], str] = {}
        self._values: dict[str, _Values] = {}
        self._with_values: set[tuple[int, int]] = set()
        self._with_units: set[tuple[int, int]] = set()
        self._remarked: dict[str, Row] = {}
        self.leave(sheet.comments, "comment")

    def refuse_flaws(self, cells: Row) -> None:
        """An error value, or a formula without a result, could stand for anything. A date can be a name."""
        for cell in cells:
            if cell.flaw and cell.flaw != "date":
                raise refused(cell.flaw, cell, cell=cell.address)

    def text(self, cell: Cell) -> Cell:
        """Takes a name, a heading or a unit."""
        self.refuse_flaws([cell])
        if cell and cell.merged_into not in (None, cell):
            raise refused("covered", cell, cell=cell.address)
        if cell:
            self._used[cell.position] = cell
        return cell

    def unit(self, cell: Cell, given: str = "") -> str:
        """Takes a cell that may hold a unit, which must agree with one that is `given` elsewhere."""
        first = cell.merged_into
        # A heading that reaches down into the row of units is no unit.
        if not cell and first and (first.position in self._with_units or first.position not in self._used):
            cell = first
        self._with_units.add(cell.position)
        unit = plain_unit(self.text(cell))
        if is_bare_number(unit) and unit != "1":
            raise refused("number_for_unit", cell, cell=cell.address, unit=unit)
        if given and not cell.strip("-–—[]() "):
            return given
        if given and not is_same_unit(given, unit):
            raise refused("two_units", cell, cell=cell.address, unit=unit, other=given)
        return unit or given

    def value(self, cell: Cell, name: str, unit: str) -> Text:
        """Takes a value of the quantity `name`, as it would be typed. A bare number gets the unit."""
        values = self._values.setdefault(str(name), _Values())
        values.cells.append(cell)
        self._with_values.add(cell.position)
        cell = self.text(self._shown_for(cell))
        if not cell:
            raise refusal("empty_cell", cell.place, name=name)
        _refuse_no_value(cell, name)
        text = str(cell)
        if is_bare_number(cell):
            text, unit = self._as_formatted(cell, plain_unit(unit))
            refuse_misread_unit(unit, cell, self.sheet.encoding)
            if re.match(r"[0-9.,](?!\s*/|$)|[02-9]", unit):
                raise refused("number_for_unit", cell, cell=cell.address, unit=unit)
            if unit not in ("", "1"):
                text = f"{text} {unit}"
        else:
            unit = self._own_unit(cell, plain_unit(unit))
        if unit not in ("", "1"):
            values.units[unit] = None
        if "/" in cell and is_odd_fraction(text):
            self.remark("fraction", [cell])
        typed = located(text, cell.place)
        if not cell.is_number:
            self.typed.append(typed)
        return typed

    def _shown_for(self, cell: Cell) -> Cell:
        """A value that is merged over several cells holds for each, if all are of one quantity."""
        first = cell.merged_into
        if cell or first is None:
            return cell
        is_along = first.place.line == cell.place.line if self.transposed else first.column == cell.column
        if not is_along or first.position not in self._with_values:
            raise refused("merged_across", cell.place, cell=cell.address, first=first.address)
        self.remark("merged", [first, cell])
        return first

    def _as_formatted(self, cell: Cell, unit: str) -> tuple[str, str]:
        """The number and its unit. A number format may give the unit, and must not contradict one."""
        text, divisor = cell.shown
        shown = unit_of_format(cell)
        if not shown and text != unit and any(sign.isalpha() for sign in text):
            self.remark("text_in_format", [cell])
        if shown and not unit:
            return exact(float(cell) / divisor), shown
        if (shown or divisor != 1) and not is_same_unit(unit or "1", shown or unit or "1", divisor):
            seen = f"{float(cell) / divisor:g} {shown}".strip()
            raise refused(
                "format_conflict", cell, cell=cell.address, shown=seen, read=f"{cell} {unit}".strip()
            )
        return str(cell), unit

    def _own_unit(self, cell: Cell, unit: str) -> str:
        """The unit in the cell itself, which wins. A formula has none to tell."""
        stated = unit_in(unit)
        if stated and stated.dimension != NUMBER and _BARE_ARITHMETIC.fullmatch(cell):
            raise refused("formula_without_unit", cell, cell=cell.address, unit=unit)
        match = _OWN_UNIT.fullmatch(cell)
        if match is None:
            return ""
        if unit_in(match[1]) is None:
            refuse_misread_unit(match[1], cell, self.sheet.encoding)
            return ""
        if unit not in ("", "1") and not is_same_unit(unit, match[1]):
            self.remark("own_unit", [cell])
        return match[1]

    def leave(self, cells: Iterable[Cell], reason: str) -> None:
        """Passes over cells. `reason` is the last word of a text `tables.left_…`."""
        for cell in filled(cells):
            self._reasons[cell.position] = reason

    def remark(self, key: str, cells: Iterable[Cell]) -> None:
        """One warning `tables.key` will name all the cells that get this remark."""
        self._remarked.setdefault(key, []).extend(cells)

    def close(self, file: str, purpose: str, decimal: Mark | None) -> Account:
        """Gives the warnings, and what was read. `purpose` is the last word of a text `tables.of_…`."""
        left_out = self._left_out()
        self.problems.warnings += self.sheet.warnings
        self.remark("hidden", [cell for cell in self._used.values() if cell.is_hidden])
        for key, cells in self._remarked.items():
            self._tell_of(key, cells)
        for reason, cells in left_out.items():
            self._warn_of_left_out(reason, cells)
        quantities = []
        taken: Row = []
        for name, values in self._values.items():
            quantities.append(QuantityRead(name, tuple(values.units), tuple(ranges_of(values.cells))))
            taken += values.cells
        return Account(
            file=str(file),
            purpose=purpose,
            sheet=self.sheet.name,
            encoding=self.sheet.encoding.removesuffix("-sig"),
            decimal=decimal,
            transposed=self.transposed,
            rows=tuple(sorted({cell.place.line for cell in taken})),
            columns=tuple(sorted({cell.column for cell in taken})),
            quantities=tuple(quantities),
            left_out=tuple(LeftOut(tuple(ranges_of(cells)), reason) for reason, cells in left_out.items()),
            other_sheets=self.sheet.other_sheets,
        )

    def _left_out(self) -> dict[str, Row]:
        """Every cell that holds anything and was not used, by the reason."""
        found: dict[str, Row] = {}
        for row in (self.sheet.comments, *self.sheet.rows):
            for cell in filled(row):
                if cell.position not in self._used:
                    found.setdefault(self._reasons.get(cell.position, "unclaimed"), []).append(cell)
        return found

    def _warn_of_left_out(self, reason: str, cells: Row) -> None:
        """A title or a note is only listed, unless it is a number or an error."""
        if reason in _SURPRISING:
            self._tell_of(f"{reason}_left_out", cells)
            return
        self._tell_of(
            "error_left_out", [cell for cell in cells if cell.flaw == "error_value" and cell.strip("#")]
        )
        if reason not in _HARMLESS:
            self._tell_of("number_left_out", [cell for cell in cells if is_quantity(cell)])

    def _tell_of(self, key: str, cells: Row) -> None:
        if cells:
            where = in_short(ranges_of(cells))
            self.problems.warnings.append(problem(f"tables.{key}", cells[0], cells=where, text=cells[0]))


def _refuse_no_value(cell: Cell, name: str) -> None:
    if cell.flaw or is_date(cell):
        raise refused("date", cell, cell=cell.address)
    if _AS_ACCOUNTANTS.fullmatch(cell):
        raise refused("unclear_sign", cell, cell=cell.address)
    if _PLACEHOLDER.fullmatch(cell):
        raise refused("placeholder", cell, cell=cell.address, name=name)
    if cell in _TRUTH:
        raise refused("truth_value", cell, cell=cell.address, name=name)
    if is_range(cell):
        raise refused("range", cell, cell=cell.address)


def unit_of_format(cell: Cell) -> str:
    """The unit that its number format shows, if any."""
    shown = cell.shown.text
    if shown.strip() and unit_in(shown) is None:
        # As in "F = "0" kN".
        shown = shown.split()[-1]
    return shown if unit_in(shown) else ""


def is_quantity(cell: str) -> bool:
    """A number, with or without a unit. A date is none."""
    if is_bare_number(cell):
        return cell.count(".") != 2
    match = _OWN_UNIT.fullmatch(cell)
    return match is not None and unit_in(match[1]) is not None
