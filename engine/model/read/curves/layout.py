"""Tells a curve's headings, units and rows of numbers from whatever stands above and below them."""

import re
from collections import Counter
from typing import NamedTuple

from ....errors import Place, refusal
from ....syntax.cells import Row, filled, padded
from ....syntax.ledger import Ledger
from .columns import is_unit, is_unit_of_curve
from .numbers import is_number
from .refusals import refused

# The rows that tell which columns hold numbers. A logger's preamble is far shorter.
_SAMPLE_ROWS = 1000
# Sums and extremes stand no further from a table's end.
_FOOT_ROWS = 10
_SUMMARY = re.compile(
    r"(sum|summe|total|gesamt|max|maximum|min|minimum|mean|average|mittel|mittelwert|ø|σ)[.:]?", re.IGNORECASE
)


class Layout(NamedTuple):
    """A table's rows by what they are for, all of one width. Headings and units that it lacks are []."""

    headings: Row
    units: Row
    body: list[Row]


def layout_of(ledger: Ledger) -> Layout:
    """The ledger is told of the rows above and below."""
    rows = ledger.sheet.rows
    first = _first_of_numbers(rows)
    if first is None:
        ledger.refuse_flaws([cell for row in rows for cell in row])
        raise refused("no_rows", Place(ledger.sheet.source))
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
    if above and len(filled(above[-1])) > 1:
        headings = above.pop()
    # A row of error values looks like one of headings.
    ledger.refuse_flaws(headings + units)
    end = len(rows)
    while _is_remark(rows[end - 1]):
        end -= 1
    body = rows[start:end]
    _refuse_extra_cells(body, headings or units or rows[first])
    _refuse_summaries(body)
    ledger.leave((cell for row in above for cell in row), "preamble")
    ledger.leave((cell for row in rows[end:] for cell in row), "note")
    width = max(map(len, (headings, units, *body)))
    body = [padded(row, width) for row in body]
    return Layout(headings and padded(headings, width), units and padded(units, width), body)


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
    cells = filled(row)
    units = [cell for cell in cells if is_unit(cell)]
    has_numbers = any(is_number(cell) and cell != "1" for cell in cells)
    has_ours = any(is_unit_of_curve(cell) and cell != "1" for cell in units)
    return has_ours and 2 * len(units) >= len(cells) and not has_numbers


def _is_head(row: Row) -> bool:
    return _are_units(row) or (len(filled(row)) > 1 and not _numbers_in(row))


def _is_remark(row: Row) -> bool:
    """A text alone in its row. An error value or a number that is misspelt is none."""
    cells = filled(row)
    return len(cells) == 1 and cells[0][0].isalpha() and not cells[0].flaw


def _refuse_extra_cells(body: list[Row], head: Row) -> None:
    """Decimal commas between commas would shift every column."""
    width = max(index for index, cell in enumerate(head) if cell) + 1
    for row in body:
        if any(row[width:]):
            raise refusal("extra_cells", row[0].place, count=width)


def _refuse_summaries(body: list[Row]) -> None:
    for row in body[-_FOOT_ROWS:]:
        if _SUMMARY.fullmatch(filled(row)[0]):
            raise refused("summary", filled(row)[0])
