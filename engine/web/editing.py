"""Puts one value into a model's text, and leaves every other character as it is.

The composer's marks say where the old value stands. The new text is then read again, and counts only if
it has the new value in that place.
"""

import json
import re
from typing import NamedTuple

import yaml

from ..errors import InputError, Place, Problems, Source, Text
from ..syntax.document import Items, Mapping, Node, is_json, mapping_of, read_document, read_with_marks
from ..syntax.marks import MarkedText
from ..syntax.repairs import index_before_repair, repaired
from ..texts import YamlLoader

# The keys and positions that lead from the top of a document to one value.
Route = tuple[str | int, ...]

_ANCHOR_OR_ALIAS = re.compile(r"&|\*\w")
# YAML counts these as line ends too, so that its line numbers are not those of `split("\n")`.
_UNUSUAL_LINE_END = re.compile("\r(?!\n)|[\x85\u2028\u2029]")


class Edited(NamedTuple):
    """A text with a new value, and the document that it reads as."""

    text: str
    document: Mapping


class _Span(NamedTuple):
    """The characters `text[start:end]`."""

    start: int
    end: int


def node_at(document: Mapping, route: Route) -> Node | None:
    """None where the route leads nowhere."""
    node: Node | None = document
    for step in route:
        if isinstance(node, Mapping):
            node = node.get(step)
        elif isinstance(node, Items) and isinstance(step, int) and 0 <= step < len(node):
            node = node[step]
        else:
            return None
    return node


def route_to(document: Mapping, name: str, case: str = "") -> Route | None:
    """Of a parameter, or of a size such as `boom.h`. None where it comes from a table."""
    component, _, key = name.partition(".")
    routes = _routes_to_size(component, key) if key else _routes_to_parameter(document, name, case)
    for route in routes:
        for form in (route, (*route, "value")):
            if isinstance(node_at(document, form), Text):
                return form
    return None


def _routes_to_size(component: str, key: str) -> list[Route]:
    """`d_2` may be a key of its own, or the second entry of the list `d`."""
    endings: list[Route] = [(key,)]
    stem, _, number = key.rpartition("_")
    if number.isdecimal():
        endings.append((stem, int(number) - 1))
    routes = []
    for block in ("parts", "joints", "details"):
        for owner in ((block, component), (block, component, "section")):
            routes += [owner + ending for ending in endings]
    return routes


def _routes_to_parameter(document: Mapping, name: str, case: str) -> list[Route]:
    """Parameters and load cases stand in one mapping, or in a list of mappings and tables."""
    block = "parameters"
    ending: Route = (name,)
    if case:
        block = "load_cases"
        ending = (case, name)
    routes: list[Route] = [(block, *ending)]
    listed = document.get(block)
    if isinstance(listed, Items):
        for index in range(len(listed)):
            routes.append((block, index, *ending))
    return routes


def with_value(text: str, document: Mapping, route: Route, value: str) -> Edited | None:
    """`document` is that of `text`. None where the value cannot be written, or a comment would be lost."""
    key = str(route[0])
    block = _independent_block(text, document, key)
    span = _span_of_value(text, block or _whole(text), route)
    if span is None:
        return None
    written = text[span.start : span.end]
    # A value over several lines gives way to one line, which moves all that follows it.
    is_local = block is not None and "\n" not in written
    for spelling in _spellings(value, written, in_json=is_json(text)):
        new_text = text[: span.start] + spelling + text[span.end :]
        try:
            new_document = _reread_block(new_text, document, key) if is_local else _reread(new_text, document)
        except InputError:
            continue
        found = node_at(new_document, route)
        # A block scalar keeps its last line end.
        if isinstance(found, Text) and found.rstrip("\n") == value:
            return Edited(new_text, new_document)
    return None


def _whole(text: str) -> _Span:
    """Less the marks of a file's start and end, which the parser does not take."""
    start = len(text) - len(text.lstrip("\ufeff"))
    return _Span(start, len(text.rstrip("\x1a\0")))


def _lines_of_block(document: Mapping, key: str) -> slice:
    """From the line of a key at the top of the document up to that of the next, counted from 0."""
    line = document.key(key).place.line
    later = [other.place.line - 1 for other in document if other.place.line > line]
    return slice(line - 1, min(later, default=None))


def _independent_block(text: str, document: Mapping, key: str) -> _Span | None:
    """The block under `key`, if it reads the same on its own: a slider must not wait for the rest."""
    if "decimal" in document or _UNUSUAL_LINE_END.search(text):
        return None
    lines = text.split("\n")
    own = _lines_of_block(document, key)
    block = "\n".join(lines[own]).rstrip("\x1a\0")
    if not block.startswith(key) or _ANCHOR_OR_ALIAS.search(block):
        return None
    start = sum(len(line) + 1 for line in lines[: own.start])
    return _Span(start, start + len(block))


def _span_of_value(text: str, within: _Span, route: Route) -> _Span | None:
    """Where the value is written, with its quotes. That of an alias is written at the anchor."""
    excerpt = text[within.start : within.end]
    readable = repaired(excerpt)
    try:
        node = node_at(read_with_marks(readable, ""), route)
    except InputError:
        return None
    if not isinstance(node, MarkedText):
        return None
    start, end = _content(readable, node)
    has_comment = readable.count("#", start, end) > node.count("#")
    if has_comment:
        return None
    return _Span(
        within.start + index_before_repair(excerpt, start),
        within.start + index_before_repair(excerpt, end),
    )


def _content(text: str, node: MarkedText) -> _Span:
    """What lies between the node's marks, less an anchor, a tag, and the heading of a block scalar."""
    start = node.start_mark.index
    end = node.end_mark.index
    if text.startswith(("&", "!"), start):
        for token in yaml.scan(text[start:end], YamlLoader):
            if isinstance(token, yaml.ScalarToken):
                start += token.start_mark.index
                break
    if text.startswith(("|", ">"), start):
        _, _, body = text[start:end].partition("\n")
        start = end - len(body.lstrip())
        end = start + len(body.strip())
    return _Span(start, end)


def _spellings(value: str, written: str, *, in_json: bool) -> list[str]:
    """Ways to write the value: first in the quotes that the old one has, then with escapes."""
    quote = ""
    if written.startswith(("'", '"')):
        quote = written[0]
    elif in_json:
        quote = '"'
    return [quote + value + quote, json.dumps(value, ensure_ascii=False)]


def _reread(text: str, before: Mapping) -> Mapping:
    """The document of the text, which must be free of faults."""
    problems = Problems()
    document = read_document(text.encode(), before.place.source.name, problems)
    problems.raise_any()
    return document


def _reread_block(text: str, before: Mapping, key: str) -> Mapping:
    """The document of a text in which only the block under `key` has changed, and no line has moved."""
    lines = text.split("\n")
    own = _lines_of_block(before, key)
    block = _reread("\n" * own.start + "\n".join(lines[own]), before)
    source = Source(before.place.source.name, lines)
    return mapping_of(before | block, Place(source, before.place.line))
