"""A cell of a table: its text, where it stands, and what its file says about it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple, TypeVar

from ..errors import InputError, Place, Problem, Source, Text, problem
from ..texts import some

# Beyond these, reading a table would take more time and memory than any machine is worth.
MOST_CELLS = 1_000_000
# As many as a spreadsheet has.
MOST_COLUMNS = 16_384
# Titles and headings take no more.
_MOST_ROWS_OF_HEAD = 100

_BARE_NUMBER = re.compile(
    r"[-+−–]?[0-9.,'’\s]*[0-9][.,]?(?:[eE][-+]?[0-9]+)?|[-+−–]?(?:[0-9]+ )?[0-9]+/[0-9]+"
)
_STARTS_AS_NUMBER = re.compile(r"[-+−–(Øø⌀]?\s*[.,]?\d")
_DATE = re.compile(
    r"(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}([-/.])[0-9]{1,2}\1[0-9]{4}|[0-9]{2}\.[0-9]{2}\.[0-9]{2})"
    r"(?:[ T][0-9]{1,2}:[0-9:.]+)?"
)
# In every language of Excel an error is a word in capitals with ! or ?, apart from its N/A.
_ERROR = re.compile(
    r"#[¡¿]?[^\W\d][\w/. ]{0,30}[!?]|#\w{1,2}[/.]\w\.?|#{3,}"
    r"|#(?:NV|YOK|HIÁNYZIK|NENÍ_K_DISPOZICI|NEDOSTUPNÝ|GETTING_DATA|DATEN_ABRUFEN)"
)
_ERROR_OF_LIBREOFFICE = re.compile(r"(?:Err|Fehler):\s?[57][0-9]{2}")
_INVISIBLE = "\ufeff\u200b"
_LETTERS = 26
# As many ranges as a sentence can take.
_MOST_RANGES = 6


class Shown(NamedTuple):
    """What a number format adds to a number: a text beside it, and what it is divided by."""

    text: str = ""
    divisor: float = 1.0


class Cell(Text):
    """Its text is the value as it would be typed. `column` counts from 0, and its row is its line."""

    column: int
    # The key of the message that refuses it, should it be used.
    flaw = ""
    is_hidden = False
    # A workbook has stored it as a number, so it has no decimal mark to doubt.
    is_number = False
    formula = ""
    shown = Shown()
    # The first cell of the merged range that covers it.
    merged_into: "Cell | None" = None

    @property
    def position(self) -> tuple[int, int]:
        return self.place.line, self.column

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.place.line}"


Row = list[Cell]
# Is told a table's length before its cells are made, and refuses one that is too long.
LengthCheck = Callable[[int], None]
_AnyRow = TypeVar("_AnyRow")


class Sheet(NamedTuple):
    """A table's cells. A workbook has an empty `delimiter`, and so has a text with a single column."""

    source: Source
    # Without empty rows and comments, and without empty columns on the left.
    rows: list[Row]
    delimiter: str
    comments: tuple[Cell, ...] = ()
    # Of a text file.
    encoding: str = ""
    # Of a workbook: the name of this sheet, and of those that were not read.
    name: str = ""
    other_sheets: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()


def cell_at(text: str, place: Place, column: int) -> Cell:
    text = text.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).strip(_INVISIBLE).strip()
    cell = Cell(text)
    cell.place = place
    cell.column = column
    if _is_error(text):
        cell.flaw = "error_value"
    return cell


def _is_error(text: str) -> bool:
    if text.startswith("#"):
        return text == text.upper() and bool(_ERROR.fullmatch(text))
    return ":" in text and bool(_ERROR_OF_LIBREOFFICE.fullmatch(text))


def is_bare_number(text: str) -> bool:
    return bool(_BARE_NUMBER.fullmatch(text))


def starts_as_number(text: str) -> bool:
    return bool(_STARTS_AS_NUMBER.match(text))


def is_date(cell: Cell) -> bool:
    return cell.flaw == "date" or bool(_DATE.fullmatch(cell))


def is_remark(cell: Cell) -> bool:
    """Whether it starts as a comment does. `#1` is a name, and `#REF!` an error."""
    is_rule = not cell.strip("#")
    return cell.startswith("#") and not cell[1:2].isdecimal() and (is_rule or not cell.flaw)


def filled(cells: Iterable[Cell]) -> Row:
    return [cell for cell in cells if cell]


def padded(row: Row, width: int) -> Row:
    """With empty cells up to the width. The row must not be turned."""
    last = row[-1]
    return row + [cell_at("", last.place, last.column + step) for step in range(1, width - len(row) + 1)]


def turned(rows: list[Row]) -> list[Row]:
    """Each column that holds anything, as a row."""
    width = max(map(len, rows))
    columns = zip(*(padded(row, width) for row in rows), strict=True)
    return [list(column) for column in columns if any(column)]


def column_letters(column: int) -> str:
    """A for 0, and AA for 26."""
    before, last = divmod(column, _LETTERS)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def runs_of(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    runs: list[tuple[int, int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1] = (runs[-1][0], number)
        else:
            runs.append((number, number))
    return runs


def ranges_of(cells: Iterable[Cell]) -> list[str]:
    """Rectangles such as `A2:C4` that cover just these cells."""
    lines_by_column: dict[int, list[int]] = {}
    for cell in cells:
        lines_by_column.setdefault(cell.column, []).append(cell.place.line)
    columns_by_run: dict[tuple[int, int], list[int]] = {}
    for column, lines in lines_by_column.items():
        for run in runs_of(lines):
            columns_by_run.setdefault(run, []).append(column)
    ranges = []
    for (top, bottom), columns in sorted(columns_by_run.items()):
        for left, right in runs_of(columns):
            first = f"{column_letters(left)}{top}"
            last = f"{column_letters(right)}{bottom}"
            ranges.append(first if first == last else f"{first}:{last}")
    return ranges


def in_short(ranges: Iterable[str]) -> str:
    return some(list(ranges), _MOST_RANGES)


def refused(key: str, at: object = None, /, **arguments: object) -> InputError:
    """An error with the one problem `tables.key` of the shipped texts."""
    return InputError([problem(f"tables.{key}", at, **arguments)])


def refuse_oversize(source: Source, *, cells: int = 0, columns: int = 0) -> None:
    if columns > MOST_COLUMNS:
        raise refused("too_many_columns", Place(source), most=MOST_COLUMNS)
    if cells > MOST_CELLS:
        raise refused("too_many_cells", Place(source), most=MOST_CELLS)


def length_of(rows: Sequence[_AnyRow], is_of_body: Callable[[_AnyRow], object]) -> int:
    """The count of rows without the titles and headings at the top."""
    head = takewhile(lambda row: not is_of_body(row), rows[:_MOST_ROWS_OF_HEAD])
    return len(rows) - len(list(head))


def has_number(row: Iterable[str]) -> bool:
    return any(map(starts_as_number, row))
