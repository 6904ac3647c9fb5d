"""The numbers in a curve's cells. There are too many to parse each as a formula."""

import re

import numpy as np

from ....errors import Text, refusal
from ....quantities.arrays import Array
from ....quantities.dimensions import Dimension
from ....quantities.numbers import DIGITS, Notation
from ....quantities.units import Unit
from ....syntax.cells import Cell
from ....syntax.headings import unit_in
from ....syntax.ledger import unit_of_format
from ...bounds import LARGEST
from .refusals import refused

_DIGITS = rf"(?P<sign>[-+−–]?) ?(?P<digits>{DIGITS.pattern})(?P<power>[eE][-+]?[0-9]+)? ?"
# A title may start with a number too, so only one word counts as a unit while rows are told apart.
_NUMBER = re.compile(_DIGITS + r"(?P<unit>(?:[^\W\d_]|[°%])[^\s\d]*)?")
_VALUE = re.compile(_DIGITS + r"(?P<unit>(?:[^\W\d_]|[°%]).*)?")
_SPACE = re.compile(r"\s")


def is_number(cell: str) -> bool:
    """With or without a unit."""
    return _NUMBER.fullmatch(_SPACE.sub(" ", cell)) is not None


def unit_of_cells(cells: list[Cell]) -> str:
    """That of the first number, if each has a unit after it or in its number format."""
    first = ""
    for cell in cells:
        parts = _NUMBER.fullmatch(_SPACE.sub(" ", cell))
        if parts:
            unit = parts["unit"] or unit_of_format(cell)
            if not unit:
                return ""
            first = first or unit
    return first


def values_of(cells: list[Text], unit: Unit, notation: Notation) -> Array:
    """In N, mm, s and rad, of cells as the ledger gives them. `unit` is that of their column."""
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        parts = _VALUE.fullmatch(_SPACE.sub(" ", cell))
        if parts is None:
            raise refusal("bad_number", cell, number=cell)
        number = notation.read(parts["digits"], cell)
        if parts["power"]:
            number *= float(f"1{parts['power']}")
        number *= _own_unit(parts["unit"], cell, unit.dimension).factor if parts["unit"] else unit.factor
        if not number < LARGEST:
            raise refusal("not_finite", cell)
        values[index] = number if parts["sign"] in ("", "+") else -number
    return values


def _own_unit(spelling: str, cell: Text, dimension: Dimension) -> Unit:
    unit = unit_in(spelling)
    if unit is None or unit.dimension != dimension:
        raise refused("cell_unit", cell, unit=spelling)
    return unit
