"""Two figures in one cell, which arithmetic would make one: `20 kN – 25 kN` and `25/30`."""

import math
import re

from ..quantities.dimensions import LENGTH
from ..quantities.units import ONE
from .headings import unit_in

_FIGURE = r"([.,]?[0-9][0-9.,'’ ]*+(?:[eE][-+]?[0-9]+)?)([^-−–—]*)"
_RANGE = re.compile(rf"\+?{_FIGURE}[-−–—] ?{_FIGURE}")
_FRACTION = re.compile(r"[-+−–]?([0-9.,]{1,12}) ?/ ?([0-9.,]{1,12})(.*)")
# Anything is counted in halves to eighths, and only an inch in finer parts.
_PARTS = ("2", "4", "8")
_PARTS_OF_AN_INCH = (*_PARTS, "16", "32", "64", "128")


def is_range(text: str) -> bool:
    """Whether it is two figures with a dash between that rise, under either decimal mark."""
    match = _RANGE.fullmatch(" ".join(text.split()))
    if match is None:
        return False
    low, of_low, high, of_high = (part.strip() for part in match.groups())
    # One unit may stand for both.
    low_unit, high_unit = unit_in(of_low or of_high or "1"), unit_in(of_high or of_low or "1")
    if low_unit is None or high_unit is None or low_unit.dimension != high_unit.dimension:
        return False
    return any(
        _size(low, mark) * low_unit.factor < _size(high, mark) * high_unit.factor
        for mark in _marks_of(f"{low}-{high}")
    )


def _marks_of(figures: str) -> str:
    """The signs that may be their decimal mark. One that has no three digits after it can be nothing else."""
    shown = re.search(r"[.,](?![0-9]{3}(?![0-9]))|(?<![0-9])0[.,]", figures)
    return shown[0][-1] if shown else ".,"


def _size(figure: str, mark: str) -> float:
    digits = re.sub(rf"[^-+0-9eE{mark}]", "", figure)
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        return math.nan


def is_odd_fraction(text: str) -> bool:
    """Whether it is two figures with a slash between and a unit after, and no fraction such as 3/8."""
    match = _FRACTION.fullmatch(" ".join(text.split()))
    unit = unit_in(match[3].strip()) if match else None
    if match is None or unit is None or unit == ONE:
        return False
    above, below = match[1], match[2]
    parts = _PARTS_OF_AN_INCH if unit.dimension == LENGTH else _PARTS
    return not (below in parts and above.isdecimal() and int(above) % 2 and int(above) < int(below))
