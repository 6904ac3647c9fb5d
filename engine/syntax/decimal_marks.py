"""Settles the decimal mark of a table from all its values, so that `1,250` has one reading or is refused."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..errors import InputError, Problem, Text, combined, problem
from ..quantities.numbers import DIGITS, Mark, both_readings
from .cells import refused, starts_as_number

_NUMBER = re.compile(rf"(?<![\w.,])(?P<digits>{DIGITS.pattern})(?P<exponent>[eE][-+]?[0-9])?")
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
# Property classes of bolts and numbers of materials have a point in every language.
_DESIGNATION = re.compile(r"[456]\.[68]|[89]\.8|1[02]\.9|[0-5]\.[0-9]{4}")
_MARKS: dict[str, Mark] = {",": "comma", ".": "point"}
_OTHER: dict[Mark, Mark] = {"comma": "point", "point": "comma"}
# Spreadsheets save with semicolons where the comma is the decimal mark, and with commas elsewhere.
_USUAL: dict[str, Mark] = {";": "comma", ",": "point"}
# Enough to show that a file is written so throughout.
_MOST_ERRORS = 5
# So many values such as 0.765 in one unit show that a program has written them all with three decimals.
_ENOUGH_ALIKE = 10


class Settled(NamedTuple):
    """The mark, if anything tells it, and a warning if it gives a number a reading that may surprise."""

    mark: Mark | None
    warnings: tuple[Problem, ...] = ()


class _Number(NamedTuple):
    """Digits with a point or a comma, the value that has them, and the mark that they show if any."""

    digits: str
    typed: Text
    shows: Mark | None

    @property
    def mark(self) -> Mark:
        """Of one with two readings: the sign before its last three digits."""
        return _MARKS[self.digits[-4]]

    @property
    def form(self) -> tuple[int, str]:
        """The count of digits after its last mark, and its unit."""
        return len(re.split("[.,]", self.digits)[-1]), self.typed.partition(self.digits)[2]


def declared_mark(values: list[Text], mark: Mark) -> Settled:
    """For a table that has `decimal` beside its name. That holds, with a warning if a value belies it."""
    numbers = [number for typed in values for number in _numbers_in(typed)]
    doubtful = [number for number in numbers if number.shows is None]
    if doubtful and any(number.shows == _OTHER[mark] for number in numbers):
        return _with_warning("mark_belied", doubtful[0], mark)
    return Settled(mark)


def settle_mark(values: list[Text], delimiter: str, of_model: Mark | None) -> Settled:
    """For a table that declares none. `values` are those that were typed, and not stored as numbers."""
    numbers = [number for typed in values for number in _numbers_in(typed)]
    shown = {number.shows for number in numbers if number.shows}
    doubtful = [number for number in numbers if number.shows is None]
    if of_model and _USUAL.get(delimiter) != _OTHER[of_model]:
        if doubtful and _OTHER[of_model] in shown:
            raise _doubts("against_model", doubtful, mark=of_model)
        return Settled(of_model)
    if of_model and doubtful and not shown:
        return _by_model_alone(doubtful, delimiter, of_model)
    if len(shown) == 1:
        mark = shown.pop()
    elif delimiter == "," and not shown:
        mark = "point"
    elif doubtful and of_model:
        raise _doubts("against_model", doubtful, mark=of_model)
    elif doubtful:
        raise _doubts("two_readings", doubtful)
    else:
        return Settled(None)
    # A decimal comma is never a slip, and nor is a point where commas part the cells or the model has it.
    alike = Counter(number.form for number in numbers if number.shows)
    for number in doubtful:
        if number.mark == mark and alike[number.form] >= _ENOUGH_ALIKE:
            continue
        if not (number.mark == mark and (mark in ("comma", of_model) or delimiter == ",")):
            return _with_warning("mark_settled", number, mark)
    return Settled(mark if numbers else None)


def _by_model_alone(doubtful: list[_Number], delimiter: str, of_model: Mark) -> Settled:
    """No value shows the mark, and the delimiter is the one that usually goes with the other."""
    with_points = [number for number in doubtful if number.mark == "point"]
    if delimiter != "," or not with_points:
        return _with_warning("mark_of_model", doubtful[0], of_model)
    # No spreadsheet saves `1.250` between commas for 1250.
    if len(with_points) < len(doubtful):
        raise _doubts("against_model", doubtful, mark=of_model)
    return _with_warning("mark_settled", doubtful[0], "point")


def _with_warning(key: str, number: _Number, mark: Mark) -> Settled:
    large, small = both_readings(number.digits)
    taken, other = (small, large) if number.mark == mark else (large, small)
    warning = problem(
        f"tables.{key}", number.typed, number=number.digits, taken=taken, other=other, mark=mark
    )
    return Settled(mark, (warning,))


def _numbers_in(typed: Text) -> Iterator[_Number]:
    if ("," not in typed and "." not in typed) or _DESIGNATION.fullmatch(typed):
        return
    # In a call a comma may part the arguments, and a thread's name is no number.
    is_witness = starts_as_number(typed) and "(" not in typed
    for match in _NUMBER.finditer(re.sub(r"\s", " ", typed)):
        digits = match["digits"]
        marks = re.findall("[.,]", digits)
        if _TWO_READINGS.fullmatch(digits) and not match["exponent"]:
            yield _Number(digits, typed, None)
        elif marks and is_witness:
            last = _MARKS[marks[-1]]
            groups_thousands = marks.count(marks[-1]) > 1
            yield _Number(digits, typed, _OTHER[last] if groups_thousands else last)


def _doubts(key: str, doubtful: list[_Number], **arguments: object) -> InputError:
    errors = []
    for digits, typed, _ in doubtful[:_MOST_ERRORS]:
        large, small = both_readings(digits)
        errors.append(refused(key, typed, number=digits, large=large, small=small, **arguments))
    return combined(errors)
