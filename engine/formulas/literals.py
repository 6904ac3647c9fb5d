"""Reads one number with its unit out of a formula."""

import math
import re
import unicodedata
from collections.abc import Container
from typing import NamedTuple

from ..errors import Text, refusal
from ..quantities.dimensions import NUMBER
from ..quantities.numbers import DIGITS, Notation
from ..quantities.unit_scanner import SUPERSCRIPTS, ScannedUnit, exponent_in, scan_unit
from .tree import Number

_VULGAR = "¼½¾⅛⅜⅝⅞"
START = re.compile(rf"(?:[Øø⌀∅]\s*)?(?=[0-9{_VULGAR}]|\.[0-9])")
_FRACTION = re.compile(
    r"(?:(?P<whole>[0-9]{1,6})[ -])?(?P<top>[0-9]{1,6})/(?P<bottom>[1-9][0-9]{0,5})"
    rf"|(?P<before_vulgar>[0-9]{{1,6}})? ?(?P<vulgar>[{_VULGAR}])"
)
_MORE_DIGITS = re.compile(r"[0-9]|[.,][0-9]|[eE][-+]?[0-9]")
_EXPONENT = re.compile(r"[eE]([-+]?[0-9]+)")
_TEN_TO = rf"(?:\s*(?:\^|\*\*)\s*(?:([-+]?[0-9]+)|\(([-+]?[0-9]+)\))|(⁻?[{SUPERSCRIPTS[:-1]}]+))"
_TIMES_TEN_TO = re.compile(rf"\s*[·⋅×x*]\s*10{_TEN_TO}")
_POWER_OF_TEN = re.compile(_TEN_TO)
_INCHES = ("in", "inch", "inches", "Zoll", '"', "″", "ft")
# How many characters beside a number are looked at, so that a long formula is not copied for each number.
_NEARBY = 20
# Beyond the range of a float, so that a larger exponent would give the same.
_LARGEST_EXPONENT = 999.0


class Literal(NamedTuple):
    """A number that was read, where it ends, and its unit's symbols that are also parameters."""

    number: Number
    end: int
    shadowed: tuple[str, ...] = ()


class LiteralReader:
    """Reads the numbers of one formula. `text` is `typed` with its signs and spaces made plain."""

    def __init__(self, text: str, typed: Text, names: Container[str], notation: Notation) -> None:
        self.text = text
        self.typed = typed
        self.names = names
        self.notation = notation

    def read(self, start: int, *, comma_separates: bool) -> Literal:
        """`comma_separates` says that a comma here could also part two arguments."""
        before = self.text[max(start - _NEARBY, 0) : start].rstrip()
        is_exponent = before.endswith(("^", "**"))
        bound_tighter = is_exponent or before.endswith(("/", "÷"))
        if not bound_tighter:
            fraction = self._fraction(start, leads=before in ("", "-", "+"))
            if fraction:
                return fraction
        digits = self._digits(start, comma_separates=comma_separates)
        magnitude = self.notation.read(digits, self.typed)
        end = start + len(digits)
        exponent = _EXPONENT.match(self.text, end)
        if exponent:
            magnitude = _scaled(magnitude, exponent_in(exponent))
            end = exponent.end()
        else:
            scaled = self._with_power_of_ten(magnitude, digits, end, bound_tighter=bound_tighter)
            if scaled:
                return scaled
        if is_exponent:
            return self._literal(magnitude, None, end)
        return self._literal(magnitude, self._unit(end), end)

    def _digits(self, start: int, *, comma_separates: bool) -> str:
        """The digits and marks that belong to the number at `start`."""
        match = DIGITS.match(self.text, start)
        if match is None:
            raise refusal("bad_number", self.typed, number=self.text[start : start + _NEARBY])
        digits = match[0]
        if not comma_separates or "," not in digits or self.notation.declared == "comma":
            return digits
        first, _, rest = digits.partition(",")
        if self.notation.declared == "point" and not re.match(r"[0-9]{3}(?![0-9])", rest):
            return first
        raise refusal("comma_in_call", self.typed, number=digits)

    def _with_power_of_ten(
        self, magnitude: float, digits: str, end: int, *, bound_tighter: bool
    ) -> Literal | None:
        """`2,1·10^5 MPa` or `10^5 MPa`. Without a unit they are left to be read as arithmetic."""
        power = _TIMES_TEN_TO.match(self.text, end)
        is_product = power is not None
        if power is None and digits == "10":
            power = _POWER_OF_TEN.match(self.text, end)
            magnitude = 1.0
        if power is None:
            return None
        unit = self._unit(power.end())
        if unit is None:
            return None
        if bound_tighter and is_product:
            raise refusal("needs_brackets", self.typed)
        return self._literal(_scaled(magnitude, exponent_in(power)), unit, unit.end)

    def _fraction(self, start: int, *, leads: bool) -> Literal | None:
        """`1½` or `1 1/2 in`. Before a metric unit, `1/2` is a fraction only if it `leads` the formula."""
        match = _FRACTION.match(self.text, start)
        if match is None or _MORE_DIGITS.match(self.text, match.end()):
            return None
        unit = self._unit(match.end())
        if match["vulgar"]:
            magnitude = int(match["before_vulgar"] or 0) + unicodedata.numeric(match["vulgar"])
            return self._literal(magnitude, unit, match.end())
        if unit is None:
            return None
        could_be_arithmetic = not leads or "-" in match[0]
        if could_be_arithmetic and unit.spelling not in _INCHES:
            return None
        magnitude = int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"])
        return self._literal(magnitude, unit, unit.end)

    def _unit(self, start: int) -> ScannedUnit | None:
        return scan_unit(self.text, start, self.names, self.typed)

    def _literal(self, magnitude: float, scanned: ScannedUnit | None, end: int) -> Literal:
        """`end` counts only where there is no unit."""
        value = magnitude
        if scanned is not None:
            value *= scanned.unit.factor
        if not math.isfinite(value):
            raise refusal("not_finite", self.typed)
        if scanned is None:
            dimension = NUMBER if value else None
            return Literal(Number(value, dimension, magnitude), end)
        if re.match(r"\s*(\^|\*\*)", self.text[scanned.end : scanned.end + _NEARBY]):
            raise refusal("needs_brackets", self.typed)
        number = Number(value, scanned.unit.dimension, magnitude, scanned.spelling)
        return Literal(number, scanned.end, scanned.shadowed)


def _scaled(mantissa: float, exponent: float) -> float:
    """Through text, so that 2,1·10^5 is the very same float as 210000."""
    if not math.isfinite(mantissa):
        return mantissa
    digits, _, own_exponent = repr(mantissa).partition("e")
    power = max(-_LARGEST_EXPONENT, min(_LARGEST_EXPONENT, exponent))
    if own_exponent:
        power += int(own_exponent)
    return float(f"{digits}e{power:.0f}")
