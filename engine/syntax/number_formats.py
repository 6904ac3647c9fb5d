"""What a workbook's number format makes of a number: a date, a percentage, or one with a unit beside it."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from .cells import Shown

# Spreadsheets allow no longer one.
_LONGEST_CODE = 255
_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|General|Standard|[Ee][-+]|.', re.DOTALL | re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
# The formats that a workbook need not spell out, as far as they matter: percentages, dates and times.
BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)), "yyyy-mm-dd"),
    46: "[h]:mm:ss",
}


class Section(NamedTuple):
    """The part of a format that holds for some numbers, such as the negative ones."""

    condition: tuple[str, float] | None
    is_date: bool
    is_percentage: bool
    shown: Shown


def section_for(code: str, number: float) -> Section:
    """Without conditions, the sections are for positive numbers, negative ones and zero."""
    sections = _sections(code[:_LONGEST_CODE])
    if any(section.condition for section in sections):
        for section in sections:
            if section.condition is None:
                return section
            sign, bound = section.condition
            if _COMPARISONS[sign](number, bound):
                return section
    elif number < 0 and len(sections) > 1:
        return sections[1]
    # Zero is zero whatever is shown for it, and takes the unit of the other numbers.
    return sections[0]


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[Section, ...]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return tuple(_section(tokens) for tokens in groups)


def _section(tokens: list[str]) -> Section:
    condition = None
    text = ""
    pattern = ""
    for token in tokens:
        comparison = _CONDITION.fullmatch(token)
        if comparison:
            condition = (comparison[1], float(comparison[2]))
        elif token.startswith('"'):
            text += token.strip('"')
        elif token.startswith("\\"):
            text += token[1:]
        elif token.startswith("[$"):
            text += token[2:].rstrip("]").partition("-")[0]
        elif re.fullmatch(r"\[?[dmhys]+\]?|[0#?.,%/@]", token, re.IGNORECASE):
            pattern += token
        elif len(token) == 1:
            text += token
    # Each comma after the last digit divides by a thousand.
    commas = re.search(r"[0#?](,+)(?:\.[0#?]*)?%?$|\.(,+)$", pattern)
    divisor = 1000.0 ** len(commas[1] or commas[2]) if commas else 1.0
    is_date = bool(re.search("[dmhys]", pattern, re.IGNORECASE))
    return Section(condition, is_date, "%" in pattern, Shown(text.strip(" \u00a0+-−()[]"), divisor))
