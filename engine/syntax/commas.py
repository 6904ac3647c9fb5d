"""Inside [] and {} YAML cuts at every comma, also in `6,8 mm` and in `max(a, b)`. This joins the pieces."""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from ..errors import Problems, located, refusal
from .marks import Mark, MarkedText, marked
from .quotes import QUOTES, is_left_open

# Each join copies the text so far, so a bracket that is never closed must not swallow a long list.
_LONGEST_JOINED = 2000
# Nor must a quotation mark.
_MOST_QUOTED_PIECES = 20


class Item(NamedTuple):
    """A key, a value or an entry of a list. Only an unquoted scalar has marks."""

    node: Any
    start_mark: Mark | None = None
    end_mark: Mark | None = None


def may_have_pieces(nodes: list[Any], *, is_mapping: bool) -> bool:
    """A quick look that spares `rejoined` for most mappings: there a piece is a key without a value."""
    return not is_mapping or "" in nodes[1::2]


def rejoined(items: list[Item], problems: Problems, *, is_mapping: bool, decimal: str) -> list[Item]:
    """The items as they were meant. Those of a mapping are its keys and values in turn.

    `decimal` is the mark that the file declares: "comma", "point", or empty.
    """
    decimal_comma = decimal == "comma"
    commas_separate = not is_mapping and not decimal_comma and _is_plain_list(items)
    joined: list[Item] = []
    index = 0
    while index < len(items):
        item = items[index]
        # In a mapping, what was cut off a value has become a key without a value.
        may_be_piece = not is_mapping or (index % 2 == 0 and items[index + 1].node == "")
        if joined and may_be_piece and _can_join(joined[-1], item):
            last = joined[-1]
            in_brackets = last.node.count("(") > last.node.count(")")
            is_enclosed = in_brackets or _is_in_quotes(last, items[index : index + _MOST_QUOTED_PIECES])
            is_number = not commas_separate and _splits_number(last, item)
            if is_number and decimal == "point" and not is_mapping:
                is_number = _may_group_thousands(last, item)
            if is_enclosed or is_number:
                joined[-1] = _join(last, item)
                if not is_enclosed and not decimal_comma:
                    problems.add(refusal("comma_in_brackets", joined[-1].node))
                index += 2 if is_mapping else 1
                continue
        joined.append(item)
        index += 1
    return joined


def _can_join(first: Item, second: Item) -> bool:
    if first.start_mark is None or second.start_mark is None:
        return False
    return len(first.node) < _LONGEST_JOINED


def _join(first: Item, second: Item) -> Item:
    comma = "," if _touch(first, second) else ", "
    text = located(f"{first.node}{comma}{second.node}", first.node.place)
    if isinstance(first.node, MarkedText):
        text = marked(text, first.node.start_mark, second.node.end_mark)
    return Item(text, first.start_mark, second.end_mark)


def _touch(first: Item, second: Item) -> bool:
    """Whether both are unquoted, with nothing but the comma between them."""
    end = first.end_mark
    start = second.start_mark
    if end is None or start is None:
        return False
    return end.line == start.line and end.column + 1 == start.column


def _splits_number(first: Item, second: Item) -> bool:
    return first.node[-1:].isdecimal() and second.node[:1].isdecimal() and _touch(first, second)


def _may_group_thousands(first: Item, second: Item) -> bool:
    """As in `1,250 mm`, which has two readings even where the point is the decimal mark."""
    before = re.search(r"(?<![\w.])[1-9][0-9]{0,2}(?:,[0-9]{3})*$", first.node)
    return bool(before and re.match(r"[0-9]{3}(?![0-9])", second.node))


def _is_in_quotes(first: Item, following: list[Item]) -> bool:
    """Whether a typographic quotation mark, which YAML does not know, has opened and closes later."""
    if not is_left_open(first.node):
        return False
    for item in following:
        if isinstance(item.node, str) and item.node.endswith(QUOTES):
            return not item.node.startswith(QUOTES)
    return False


def _is_plain_list(items: list[Item]) -> bool:
    """`[0,600 mm]` and `[1,2,3]` leave no doubt: with a decimal comma no list would remain."""
    if len(items) == 2:
        return True
    for item in items:
        if item.start_mark is None or not item.node.isdecimal():
            return False
    return all(_touch(first, second) for first, second in pairwise(items))
