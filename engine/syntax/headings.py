"""What the heading of a column says: a name, a unit, and what the column is for."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError, Text, located
from ..quantities.display import parse_unit
from ..quantities.units import Unit
from .cells import Cell

_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((?:in )?(.*)\)|(?: in |/|, )\s*(.+))?", re.DOTALL)
# A longer text is a remark, and not worth the time to take apart.
_LONGEST_HEADING = 200
_PLAIN = str.maketrans("（）［］\u00a0\n", "()[]  ")
_NO_UNIT = ("-", "–", "—", "1")
# Two spellings of one unit differ by the round-off of their factors.
_SAME_FACTOR = 1e-9
# What a column is for, by its heading.
_ROLES = {
    **dict.fromkeys(("name", "parameter", "symbol", "formelzeichen", "größe", "groesse"), "name"),
    **dict.fromkeys(("case", "load case", "load_case", "loadcase", "lastfall", "fall"), "name"),
    **dict.fromkeys(("value", "wert"), "value"),
    **dict.fromkeys(("unit", "units", "einheit"), "unit"),
    **dict.fromkeys(("note", "notes", "comment", "comments", "remark", "remarks"), "note"),
    **dict.fromkeys(("title", "description", "beschreibung", "bezeichnung"), "note"),
    **dict.fromkeys(("bemerkung", "bemerkungen", "kommentar", "anmerkung"), "note"),
    **dict.fromkeys(("#", "№", "nr", "no", "n°", "nummer", "number", "lfd. nr", "lfd.nr"), "number"),
    **dict.fromkeys(("lfd nr", "pos", "lp", "id", "index", "item"), "number"),
}


class Heading(NamedTuple):
    """A name, and the unit of the bare numbers that go with it."""

    name: Text
    unit: str

    @property
    def role(self) -> str | None:
        return _ROLES.get(self.name.lower().rstrip(".:"))


def heading_of(cell: Cell) -> Heading:
    """`F [kN]`, `F (kN)`, `F / kN` and `F in kN` as name and unit. A # before the name is dropped."""
    if len(cell) > _LONGEST_HEADING:
        return Heading(cell, "")
    match = _HEADING.fullmatch(cell.translate(_PLAIN).lstrip("# ") or cell)
    assert match
    # At most one of the ways to write a unit has matched.
    name, *units = match.groups(default="")
    return Heading(located(name, cell.place), "".join(units))


def plain_unit(text: str) -> str:
    """Without brackets around it. That of a plain number is "1", and none at all is empty."""
    unit = text.strip("[]() ")
    return "1" if unit in _NO_UNIT else unit


@lru_cache(maxsize=256)
def unit_in(text: str) -> Unit | None:
    """None unless the whole text is a unit."""
    if not text or len(text) > _LONGEST_HEADING:
        return None
    try:
        return parse_unit(plain_unit(text))
    except InputError:
        return None


def is_same_unit(first: str, second: str, divisor: float = 1.0) -> bool:
    """Whether a number in the first is that in the second, once it has been divided."""
    one = unit_in(first)
    other = unit_in(second)
    if one is None or other is None:
        return plain_unit(first) == plain_unit(second) and divisor == 1
    is_as_large = math.isclose(one.factor * divisor, other.factor, rel_tol=_SAME_FACTOR)
    return is_as_large and one.dimension == other.dimension
