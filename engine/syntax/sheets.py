"""The cells of a CSV or xlsx file, as text with their row numbers."""

import csv
import io
import re
import warnings
import zipfile
from typing import Any, NamedTuple

from ..errors import InputError, Place, Source, Text, located, refusal, unknown
from ..files import LARGEST_FILE, decode
from ..quantities.numbers import exact
from .document import MOST_NODES

_DELIMITERS = ";\t,|"


class Sheet(NamedTuple):
    source: Source
    # Without empty rows, and without empty columns on the left.
    rows: list[list[Text]]
    delimiter: str


def read_sheet(data: bytes, name: str, sheet: Text | None) -> Sheet:
    if data.startswith(b"PK\x03\x04"):
        source, numbered = _workbook(data, name, sheet)
        delimiter = ""
    else:
        source, numbered, delimiter = _delimited(decode(data, name), name)
    rows = [[located(cell.strip(), Place(source, line)) for cell in cells] for line, cells in numbered]
    rows = [row for row in rows if any(row) and not re.match(r"#(?![0-9])", row[0])]
    margin = min(
        (next(i for i, cell in enumerate(row) if cell) for row in rows if sum(map(bool, row)) > 1), default=0
    )
    return Sheet(source, [row[margin:] for row in rows if any(row[margin:])], delimiter)


def _delimited(text: str, name: str) -> tuple[Source, list[tuple[int, list[str]]], str]:
    source = Source(name, text.split("\n"))
    declared = re.match(r'"?sep=(.)"?\s*\n', text)
    if declared:
        text = "\n" + text[declared.end() :]
    delimiter = declared[1] if declared else _delimiter(text)
    if text.count(delimiter) + len(source.lines) > MOST_NODES:
        raise refusal("too_many_nodes", Place(source, 1), most=MOST_NODES)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        return source, [(reader.line_num, row) for row in reader], delimiter
    except (csv.Error, ValueError) as error:
        raise refusal("bad_table", Place(source, reader.line_num), detail=error) from None


def _delimiter(text: str) -> str:
    """The sign that most lines have outside quotes. A comma wins no tie: it may be a decimal mark."""
    lines = re.sub(r'"[^"]*"', "", text[:100_000]).split("\n")
    return max(_DELIMITERS, key=lambda sign: sum(sign in line for line in lines) - 0.5 * (sign == ","))


def _workbook(data: bytes, name: str, sheet: Text | None) -> tuple[Source, list[tuple[int, list[str]]]]:
    import openpyxl

    lines: list[str] = []
    source = Source(name, lines)
    try:
        if sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist()) > LARGEST_FILE:
            raise refusal("file_too_large", path=name, most=LARGEST_FILE // 1_000_000)
        with warnings.catch_warnings(action="ignore"):
            books = [
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=d) for d in (True, False)
            ]
            values, formulas = (_worksheet(book, sheet, source) for book in books)
            rows, cells = [], 0
            for line, pair in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
                cells += len(pair[0]) + 1
                if cells > MOST_NODES:
                    raise refusal("too_many_nodes", Place(source, line), most=MOST_NODES)
                rows.append((line, [_cell(*both, Place(source, line)) for both in zip(*pair, strict=True)]))
                lines.append(" | ".join(rows[-1][1]))
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever its zip and XML readers do
        raise refusal("bad_table", Place(source), detail=error) from None
    return source, rows


def _worksheet(book: Any, sheet: Text | None, source: Source) -> Any:
    if sheet is not None and sheet not in book.sheetnames:
        raise unknown("sheet", sheet, book.sheetnames)
    candidates = [book[sheet]] if sheet else book.worksheets
    for candidate in candidates:
        # The size that a file states for itself is not always true.
        candidate.reset_dimensions()
    if len(candidates) > 1:
        filled = [
            each
            for each in candidates
            if any(any(row) for row in each.iter_rows(max_row=50, values_only=True))
        ]
        if len(filled) > 1:
            raise refusal("which_sheet", Place(source), names=[each.title for each in filled])
        candidates = filled or candidates
    return candidates[0]


def _cell(cell: Any, formula: Any, place: Place) -> str:
    value = cell.value
    if value is None and formula.value is not None:
        raise refusal("uncalculated_cell", place, cell=formula.coordinate)
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).replace("-", ".")
    is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    return f"{exact(value * 100)} %" if is_percentage else exact(value)
