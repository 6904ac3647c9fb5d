"""The cells of a CSV or xlsx file, as text with their row numbers."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..errors import InputError, Place, Source, Text, located, refusal, unknown
from ..files import LARGEST_FILE, MEGABYTE, decode
from ..quantities.numbers import exact
from .document import MOST_NODES

Row = list[Text]

_DELIMITERS = ";\t,|"
_ZIP_SIGNATURE = b"PK\x03\x04"
# Enough of a file to tell its delimiter.
_SAMPLE_CHARACTERS = 100_000
# A worksheet with nothing in so many rows is taken to be empty.
_SAMPLE_ROWS = 50


class Sheet(NamedTuple):
    """A table's cells. A workbook has an empty `delimiter`."""

    source: Source
    # Without empty rows, and without empty columns on the left.
    rows: list[Row]
    delimiter: str


def read_sheet(data: bytes, name: str, sheet: Text | None) -> Sheet:
    """`sheet` chooses among the worksheets of a workbook."""
    if data.startswith(_ZIP_SIGNATURE):
        return _workbook(data, name, sheet)
    return _delimited(decode(data, name), name)


def _row(cells: list[str], place: Place) -> Row:
    return [located(cell.strip(), place) for cell in cells]


def _trimmed(rows: list[Row]) -> list[Row]:
    """Without comments, empty rows and the margin. `#1` is a name, and starts no comment."""
    rows = [row for row in rows if any(row) and not re.match(r"#(?![0-9])", row[0])]
    margin = _margin(rows)
    return [row[margin:] for row in rows if any(row[margin:])]


def _margin(rows: list[Row]) -> int:
    """The count of empty columns on the left. A cell alone in its row is a title, and may stand in them."""
    indents = []
    for row in rows:
        filled = [index for index, cell in enumerate(row) if cell]
        if len(filled) > 1:
            indents.append(filled[0])
    return min(indents, default=0)


def _delimited(text: str, name: str) -> Sheet:
    source = Source(name, text.split("\n"))
    declared = re.match(r'"?sep=(.)"?\s*\n', text)
    if declared:
        delimiter = declared[1]
        text = "\n" + text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    if text.count(delimiter) + len(source.lines) > MOST_NODES:
        raise refusal("too_many_nodes", Place(source, 1), most=MOST_NODES)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows = []
    try:
        for cells in reader:
            rows.append(_row(cells, Place(source, reader.line_num)))
    except (csv.Error, ValueError) as error:
        raise refusal("bad_table", Place(source, reader.line_num), detail=error) from None
    return Sheet(source, _trimmed(rows), delimiter)


def _delimiter(text: str) -> str:
    """The sign that most lines have outside quotes. A comma wins no tie: it may be a decimal mark."""
    lines = re.sub(r'"[^"]*"', "", text[:_SAMPLE_CHARACTERS]).split("\n")

    def rank(sign: str) -> tuple[int, bool]:
        count = sum(sign in line for line in lines)
        return count, sign != ","

    return max(_DELIMITERS, key=rank)


def _workbook(data: bytes, name: str, sheet: Text | None) -> Sheet:
    import openpyxl

    # An error quotes a row as it would a line of text.
    lines: list[str] = []
    source = Source(name, lines)
    rows = []
    try:
        _refuse_too_large_unpacked(data, name)
        with warnings.catch_warnings(action="ignore"):
            values = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            formulas = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=False)
            for cells in _cells(
                _worksheet(values, sheet, source), _worksheet(formulas, sheet, source), source
            ):
                lines.append(" | ".join(cells))
                rows.append(_row(cells, Place(source, len(lines))))
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever its zip and XML readers do
        raise refusal("bad_table", Place(source), detail=error) from None
    return Sheet(source, _trimmed(rows), "")


def _refuse_too_large_unpacked(data: bytes, name: str) -> None:
    members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    if sum(member.file_size for member in members) > LARGEST_FILE:
        raise refusal("file_too_large", path=name, most=LARGEST_FILE // MEGABYTE)


def _cells(values: Any, formulas: Any, source: Source) -> Iterator[list[str]]:
    """The texts of each row, from one worksheet that is opened both for its values and for its formulas."""
    count = 0
    rows = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
    for line, (value_row, formula_row) in enumerate(rows, 1):
        place = Place(source, line)
        count += len(value_row) + 1
        if count > MOST_NODES:
            raise refusal("too_many_nodes", place, most=MOST_NODES)
        yield [_cell(cell, formula, place) for cell, formula in zip(value_row, formula_row, strict=True)]


def _worksheet(book: Any, sheet: Text | None, source: Source) -> Any:
    """The one that is named, or else the only one with anything in it."""
    if sheet is not None and sheet not in book.sheetnames:
        raise unknown("sheet", sheet, book.sheetnames)
    candidates = [book[sheet]] if sheet else book.worksheets
    for candidate in candidates:
        # The size that a file states for itself is not always true.
        candidate.reset_dimensions()
    if len(candidates) > 1:
        filled = [each for each in candidates if _is_filled(each)]
        if len(filled) > 1:
            raise refusal("which_sheet", Place(source), names=[each.title for each in filled])
        if filled:
            return filled[0]
    return candidates[0]


def _is_filled(worksheet: Any) -> bool:
    return any(any(row) for row in worksheet.iter_rows(max_row=_SAMPLE_ROWS, values_only=True))


def _cell(cell: Any, formula: Any, place: Place) -> str:
    """The cell's value as it would be typed."""
    value = cell.value
    if value is None:
        if formula.value is not None:
            raise refusal("uncalculated_cell", place, cell=formula.coordinate)
        return ""
    if isinstance(value, str):
        return value
    if isinstance(value, bool) or not isinstance(value, int | float):
        # With its hyphens, a date would pass for a subtraction.
        return str(value).replace("-", ".")
    format_without_texts = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in format_without_texts:
        return f"{exact(value * 100)} %"
    return exact(value)
