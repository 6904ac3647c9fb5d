"""The numbers in a curve's cells, under the one decimal mark of their file."""

import re

import numpy as np

from ....errors import InputError, Text, located, refusal
from ....quantities.arrays import Array
from ....quantities.dimensions import Dimension
from ....quantities.display import parse_unit
from ....quantities.numbers import DIGITS, Mark, Notation
from ....quantities.units import Unit
from ....syntax.sheets import Row
from ...bounds import LARGEST
from .refusals import refused

_NUMBER = re.compile(
    rf"(?P<sign>[-+−–]?) ?(?P<digits>{DIGITS.pattern})(?P<power>[eE][-+]?[0-9]+)?"
    r" ?(?P<unit>(?:[^\W\d_]|[°%])[^\s\d]*)?"
)
_SPACE = re.compile(r"\s")
# As in `1,250` and `1.250`, where the mark may group thousands.
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}(?:[.,][0-9]{3})+")


def _parts(cell: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(_SPACE.sub(" ", cell))


def is_number(cell: str) -> bool:
    """With or without a unit."""
    return _parts(cell) is not None


def unit_in(cell: str) -> str:
    """What follows the number, if anything."""
    parts = _parts(cell)
    return (parts["unit"] or "") if parts else ""


def known_unit(spelling: str) -> Unit | None:
    try:
        return parse_unit(spelling)
    except InputError:
        return None


def shown_mark(cells: list[Text]) -> Mark | None:
    """The decimal mark of the numbers that have only one reading, unless they differ in it."""
    marks = set()
    for cell in cells:
        parts = _parts(cell)
        if parts and (parts["power"] or not _TWO_READINGS.fullmatch(parts["digits"])):
            marks.update(re.findall("[.,]", parts["digits"])[-1:])
    if len(marks) != 1:
        return None
    return "comma" if marks == {","} else "point"


def cells_of(rows: list[Row], column: int) -> list[Text]:
    """A row that ends early has an empty cell there."""
    return [row[column] if column < len(row) else located("", row[0].place) for row in rows]


def values_of(cells: list[Text], name: str, unit: Unit, mark: Mark | None) -> Array:
    """In N, mm, s and rad. `unit` is that of the bare numbers in the column `name`."""
    notation = Notation(mark)
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        if not cell:
            raise refused("empty_cell", cell.place, name=name)
        parts = _parts(cell)
        if parts is None:
            raise refusal("bad_number", cell, number=cell)
        number = notation.read(parts["digits"], cell)
        if notation.doubtful_points:
            # Nothing in the file settles it, so it is refused as it would be beside a decimal comma.
            notation.first_comma = cell
            notation.settle()
        if parts["power"]:
            number *= float(f"1{parts['power']}")
        number *= _own_unit(parts["unit"], cell, unit.dimension).factor if parts["unit"] else unit.factor
        if not number < LARGEST:
            raise refusal("not_finite", cell)
        values[index] = number if parts["sign"] in ("", "+") else -number
    return values


def _own_unit(spelling: str, cell: Text, dimension: Dimension) -> Unit:
    unit = known_unit(spelling)
    if unit is None or unit.dimension != dimension:
        raise refused("cell_unit", cell, unit=spelling)
    return unit
