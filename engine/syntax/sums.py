"""Tells the rows that add up a table from its load cases."""

import math
import re

from ..errors import InputError
from ..formulas.parser import parse
from ..formulas.tree import Number
from ..quantities.numbers import Notation
from .cells import Cell, Row

_SUM_WORD = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sum|(?:zwischen|gesamt|end)?summen?|(?:ins)?gesamt|(?:gesamt)?ergebnis"
    r"|somme|somma|totale|totaal|totalt|suma|soma|summa|razem|celkem|spolu|összesen|ukupno|skupaj|toplam"
    r"|yhteensä|i alt|итого|всего|сумма|σύνολο|σ|∑)\s*[:.]?"
)
_SUM_FORMULA = re.compile(r"=\s*(?:SUM|SUBTOTAL)\(", re.IGNORECASE)
# A spreadsheet saves at least this many digits of a sum that it does not round for display.
_ROUND_OFF = 1e-9


def is_called_a_sum(label: str) -> bool:
    return bool(_SUM_WORD.fullmatch(label.lower()))


def sum_rows(labels: list[str], rows: list[Row]) -> set[int]:
    """The indices of those that say that they are sums, and are: of all above, or since the last sum.

    `rows` have the values only. A row without a name says so by its formulas.
    """
    claims = [_claims_a_sum(label, row) for label, row in zip(labels, rows, strict=True)]
    if not any(claims):
        return set()
    # The decimal mark is not settled yet, so either will do.
    return _adding_up(claims, rows, Notation("comma")) | _adding_up(claims, rows, Notation("point"))


def _claims_a_sum(label: str, row: Row) -> bool:
    if label:
        return is_called_a_sum(label)
    return any(_SUM_FORMULA.match(cell.formula) for cell in row)


def _adding_up(claims: list[bool], rows: list[Row], notation: Notation) -> set[int]:
    found = set()
    overall = [0.0] * len(rows[0])
    recent = list(overall)
    for index, row in enumerate(rows):
        numbers = [_number(cell, notation) for cell in row]
        if index and claims[index] and (_match(row, numbers, overall) or _match(row, numbers, recent)):
            found.add(index)
            recent = [0.0] * len(row)
            continue
        for column, number in enumerate(numbers):
            overall[column] += number
            recent[column] += number
    return found


def _match(row: Row, numbers: list[float], sums: list[float]) -> bool:
    """A column that it makes no sense to add is left empty."""
    agree = []
    for cell, number, total in zip(row, numbers, sums, strict=True):
        if cell:
            agree.append(math.isclose(number, total, rel_tol=_ROUND_OFF, abs_tol=_ROUND_OFF))
    return bool(agree) and all(agree)


def _number(cell: Cell, notation: Notation) -> float:
    """NaN for anything but a number, with or without a unit."""
    try:
        tree = parse(cell or cell.merged_into or cell, (), notation).tree
    except InputError:
        return math.nan
    return tree.value if isinstance(tree, Number) and not cell.flaw else math.nan
