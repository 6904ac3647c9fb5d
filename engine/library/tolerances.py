"""A parameter's tolerance: plain limits, a class of ISO 2768, or a fit of ISO 286."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import yaml

from ..errors import Text, located, refusal
from ..formulas.tree import Number
from ..quantities.dimensions import LENGTH, Dimension
from ..texts import YamlLoader, shipped

_FIT = r"(js|JS|[a-zA-Z])([5-9]|1[0-8])"
_GENERAL = r"(?:DIN )?ISO ?2768(?:-1)?[- ]*([fmcv])[HKL]?"
_SIZE = r"[0-9][^+−/\-]*(?:/[^\W\d][^+−/\-]*)?"
_PLUS_MINUS = rf"(?:±|\+/?[-−])\s*({_SIZE})"
_PAIR = rf"([-+−]{_SIZE}|0)\s*/\s*([-+−]{_SIZE}|0(?: ?[^\W\d]+)?)"
_TAIL = re.compile(
    rf"\s*(±.*|\+/[-−].*|(?<=\s)\+-\s*[0-9.,]+\s*%?)$|\s+({_GENERAL}|{_PAIR})$|(?<=[0-9m])\s+({_FIT})$"
)
_BARE = re.compile(r"[Øø⌀]?\s*[-+−]?[0-9.,]+\s*")


@dataclass(frozen=True)
class Tolerance:
    text: Text
    # The lower and the upper deviation for a nominal value.
    deviations: Callable[[float], tuple[float, float]]


@cache
def _table(name: str) -> dict[str, list[float]]:
    tables = yaml.load((shipped("components") / "tolerances.yaml").read_text(encoding="utf-8"), YamlLoader)
    return {key: [float(value) for value in row] for key, row in tables[name].items()}


def _at(name: str, row: str, size: float) -> float:
    table = _table(name)
    band = bisect_left(table["up_to"], size)
    return table[row][band] if row in table and size > 0 and band < len(table["up_to"]) else math.nan


def fit_deviations(letter: str, grade: int, size: float) -> tuple[float, float]:
    """In mm; NaN where the tables end."""

    def width(grade: int) -> float:
        return _at("fits", str(grade), size) if grade < 12 else 10 * width(grade - 5)

    shaft, whole = letter.lower(), width(grade)
    basic = _at("fits", shaft, size)
    if shaft == "js":
        low = -whole / 2
    elif shaft <= "h":
        low = basic - whole if letter.islower() else -basic
    elif letter.islower():
        low = 0.0 if shaft == "k" and grade > 7 else basic
    else:
        # A tight hole mirrors its shaft, moved by the step to the next finer grade.
        step = whole - width(grade - 1) if size > 3 and not (letter == "P" and grade > 7) else 0.0
        upper = -9.0 if (letter, grade) == ("M", 6) and 250 < size <= 315 else step - basic
        low = upper - whole if grade <= 8 or letter == "P" else math.nan
    return low / 1000, (low + whole) / 1000


def split_tolerance(typed: Text) -> tuple[Text, Text | None]:
    """`8 h11`, `8 ± 0.1 mm` and `8 mm +0.2/-0.1` as value and tolerance."""
    match = _TAIL.search(typed) if len(typed) < 200 else None
    if match is None or not match.start():
        return typed, None
    value, tail = typed[: match.start()], match[0].strip()
    is_pair = re.fullmatch(_PAIR, tail)
    if is_pair and not re.fullmatch(r"[^+*/()]+", value):
        return typed, None
    if _BARE.fullmatch(value) and not tail.endswith("%"):
        unit = re.search(r"[0-9]\s*([^0-9]+[0-9]?)$", tail)
        is_class = re.fullmatch(f"{_FIT}|{_GENERAL}", tail)
        value += " mm" if is_class else f" {unit[1]}" if unit else ""
    return located(value, typed.place), located(tail, typed.place)


def read_tolerance(
    typed: Text,
    value: Number | None,
    dimension: Dimension | None,
    constant: Callable[[Text, Dimension | None], float],
) -> Tolerance:
    """Limits without a unit take that of the `value`."""
    fit, general = re.fullmatch(_FIT, typed), re.fullmatch(_GENERAL, typed)
    if (fit or general) and dimension != LENGTH:
        raise refusal("tolerance_class", typed)
    if fit:
        return Tolerance(typed, lambda size: fit_deviations(fit[1], int(fit[2]), abs(size)))
    if general:
        return Tolerance(
            typed,
            lambda size: _either_way(_at("general", general[1], abs(size)) if abs(size) >= 0.5 else math.nan),
        )
    both, pair = (
        re.fullmatch(_PLUS_MINUS, typed) or re.fullmatch(f"({_SIZE})", typed),
        re.fullmatch(_PAIR, typed),
    )
    if not (both or pair):
        raise refusal("bad_tolerance", typed)
    sides = [f"-{both[1]}", both[1]] if both else list(pair.groups()) if pair else []
    unit = re.sub(r"^[-+−0-9.,\s]+", "", sides[1]) or (value.unit if value else "")
    sides = [f"{side} {unit}" if _BARE.fullmatch(side) else side for side in sides]
    relative = all(side.strip().endswith("%") for side in sides)
    low, high = sorted(
        constant(located(side, typed.place), None if relative else dimension) for side in sides
    )
    return Tolerance(typed, lambda size: (low * abs(size), high * abs(size)) if relative else (low, high))


def _either_way(limit: float) -> tuple[float, float]:
    return -limit, limit
