"""Tells a curve's headings, units and rows of numbers from whatever stands above and below them."""

import re
from collections import Counter
from typing import NamedTuple

from ....errors import Place, Text, refusal
from ....syntax.sheets import Row, Sheet
from .columns import is_unit, is_unit_of_curve
from .numbers import is_number
from .refusals import refused

MOST_ROWS = 100_000
# The rows that tell which columns hold numbers. A logger's preamble is far shorter.
_SAMPLE_ROWS = 1000
# Sums and extremes stand no further from a table's end.
_FOOT_ROWS = 10
_SUMMARY = re.compile(
    r"(sum|summe|total|gesamt|max|maximum|min|minimum|mean|average|mittel|mittelwert|ø|σ)[.:]?", re.IGNORECASE
)


class Layout(NamedTuple):
    """A table's rows by what they are for. `headings` and `units` are empty where it has none."""

    titles: list[Row]
    headings: Row
    units: Row
    body: list[Row]
    remarks: list[Row]


def layout_of(sheet: Sheet) -> Layout:
    rows = sheet.rows
    if len(rows) > MOST_ROWS:
        raise refused("too_long", Place(sheet.source), most=MOST_ROWS)
    first = _first_of_numbers(rows)
    if first is None:
        raise refused("no_rows", Place(sheet.source))
    start = first
    while start and not _is_head(rows[start - 1]):
        start -= 1
    if not start:
        # Without headings, only what holds no number can be a title.
        start = next(index for index, row in enumerate(rows) if _numbers_in(row))
    above = rows[:start]
    units: Row = []
    headings: Row = []
    if above and _are_units(above[-1]):
        units = above.pop()
    if above and len(_filled(above[-1])) > 1:
        headings = above.pop()
    end = len(rows)
    while _is_remark(rows[end - 1]):
        end -= 1
    body = rows[start:end]
    _refuse_extra_cells(body, headings or units or rows[first])
    _refuse_summaries(body)
    return Layout(above, headings, units, body, rows[end:])


def _filled(row: Row) -> list[Text]:
    return [cell for cell in row if cell]


def _numbers_in(row: Row) -> tuple[int, ...]:
    return tuple(index for index, cell in enumerate(row) if is_number(cell))


def _first_of_numbers(rows: list[Row]) -> int | None:
    """The index of the first row that has numbers in the columns in which most rows have them."""
    patterns = [_numbers_in(row) for row in rows[:_SAMPLE_ROWS]]
    counts = Counter(pattern for pattern in patterns if len(pattern) > 1)
    if not counts:
        return None
    usual, _ = counts.most_common(1)[0]
    return patterns.index(usual)


def _are_units(row: Row) -> bool:
    """Columns that are left out may have units that no model knows."""
    filled = _filled(row)
    units = [cell for cell in filled if is_unit(cell)]
    has_numbers = any(is_number(cell) and cell != "1" for cell in filled)
    has_ours = any(is_unit_of_curve(cell) and cell != "1" for cell in units)
    return has_ours and 2 * len(units) >= len(filled) and not has_numbers


def _is_head(row: Row) -> bool:
    return _are_units(row) or (len(_filled(row)) > 1 and not _numbers_in(row))


def _is_remark(row: Row) -> bool:
    """A text alone in its row. An error value or a number that is misspelt is none."""
    filled = _filled(row)
    return len(filled) == 1 and filled[0][0].isalpha()


def _refuse_extra_cells(body: list[Row], head: Row) -> None:
    """Decimal commas between commas would shift every column."""
    width = max(index for index, cell in enumerate(head) if cell) + 1
    for row in body:
        if any(row[width:]):
            raise refusal("extra_cells", row[0].place, count=width)


def _refuse_summaries(body: list[Row]) -> None:
    for row in body[-_FOOT_ROWS:]:
        if _SUMMARY.fullmatch(_filled(row)[0]):
            raise refused("summary", _filled(row)[0])
