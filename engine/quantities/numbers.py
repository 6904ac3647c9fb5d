"""Reads a number in any common notation, and refuses one that has two readings."""

import re
from dataclasses import dataclass, field
from typing import Literal

from ..errors import InputError, Text, combined, refusal

Mark = Literal["comma", "point"]

# Every kind of space has become a plain one by the time these are applied.
_GROUPED = r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?"
DIGITS = re.compile(rf"(?:{_GROUPED}|[0-9]+(?:[.,][0-9]+)*(?:\.(?=\s|$|[eE][-+]?[0-9]))?|\.[0-9]+)")
_THOUSANDS = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ".,"}


@dataclass
class Notation:
    """What one file has declared, or shown so far, about its decimal mark."""

    declared: Mark | None = None
    first_comma: Text | None = None
    doubtful_points: list[tuple[Text, str]] = field(default_factory=list)

    def read(self, digits: str, typed: Text) -> float:
        """The value of `digits`, which are a part of `typed`."""
        bare = re.sub("[ '’]", "", digits)
        marks = re.findall("[.,]", bare)
        if not marks:
            return float(bare)
        mark = marks[-1]
        has_several_marks = len(marks) > 1
        whole, _, fraction = bare.rpartition(mark)
        if bare == digits and _THOUSANDS[mark].fullmatch(bare):
            if has_several_marks and mark == ".":
                # Whoever writes 1.000.000 has the comma for a decimal mark.
                self._note_comma(typed)
            if has_several_marks or self._groups_thousands(mark, digits, typed):
                return float(bare.replace(mark, ""))
        elif has_several_marks:
            grouping = "," if mark == "." else "."
            if not _THOUSANDS[grouping].fullmatch(whole):
                raise refusal("bad_number", typed, number=digits)
            whole = whole.replace(grouping, "")
        if mark == ",":
            self._note_comma(typed)
        return float(f"{whole}.{fraction}")

    def _note_comma(self, typed: Text) -> None:
        if self.first_comma is None:
            self.first_comma = typed

    def _groups_thousands(self, mark: str, digits: str, typed: Text) -> bool:
        """Settles `1,000` and `1.250`."""
        if self.declared == "point":
            return mark == ","
        if self.declared == "comma":
            return mark == "."
        if mark == ",":
            raise _two_readings(digits, typed)
        self.doubtful_points.append((typed, digits))
        return False

    def settle(self) -> None:
        """Once the whole file is read: `1.250` cannot stand beside decimal commas."""
        if self.first_comma is not None and self.doubtful_points:
            raise combined(_two_readings(digits, typed) for typed, digits in self.doubtful_points)


def refuse_german_thousands(typed: Text) -> None:
    """For what someone types while they read German: to them `1.300` may be 1300."""
    doubtful = re.search(r"(?<![\w.,])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,])", typed)
    if doubtful:
        raise _two_readings(doubtful[0], typed, "two_readings_typed")


def both_readings(digits: str) -> tuple[str, str]:
    """Of `1,250`: as thousands and as a decimal, each in a spelling that leaves no doubt."""
    whole, mark, fraction = re.split("([.,])", digits)
    small = f"{whole}{mark}{fraction.rstrip('0')}".rstrip(".,")
    if small == digits:
        small += "0"
    return whole + fraction, small


def _two_readings(digits: str, typed: Text, key: str = "two_readings") -> InputError:
    large, small = both_readings(digits)
    return refusal(key, typed, number=digits, large=large, small=small)


def exact(value: float) -> str:
    """A float as text that reads back the same whichever decimal mark is declared."""
    text = repr(float(value)).removesuffix(".0")
    return re.sub(r"^(-?[0-9]{1,3}\.[0-9]{3})(?![0-9])", r"\g<1>0", text)
