"""Puts one value into a model's text, and leaves every other character as it is."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..errors import InputError, Place, Problems, Source, Text
from ..syntax.document import Items, Mapping, mapping_of, read_document

# The keys and positions that lead from the top of a document to one value.
Route = tuple[str | int, ...]


def node_at(document: Mapping, route: Route) -> Any:
    node: Any = document
    for step in route:
        if isinstance(node, Mapping):
            node = node.get(step)
        else:
            node = node[int(step)] if isinstance(node, Items) and step in range(len(node)) else None
    return node


def _routes(document: Mapping, name: str, case: str) -> Iterator[Route]:
    owner, _, key = name.partition(".")
    if key:
        stem, _, number = key.rpartition("_")
        keys: list[Route] = [(key,), *([(stem, int(number) - 1)] if number.isdecimal() else [])]
        for home in ("parts", "joints", "details"):
            yield from ((home, owner, *within, *each) for within in ((), ("section",)) for each in keys)
        return
    top, rest = ("load_cases", (case, name)) if case else ("parameters", (name,))
    yield (top, *rest)
    if isinstance(listed := document.get(top), Items):
        yield from ((top, index, *rest) for index in range(len(listed)))


def route_to(document: Mapping, name: str, case: str = "") -> Route | None:
    """Of a parameter, or of a size such as `boom.h`. None where it comes from a table."""
    routes = (each for route in _routes(document, name, case) for each in (route, (*route, "value")))
    return next((route for route in routes if isinstance(node_at(document, route), Text)), None)


def _attempts(line: str, old: str, key: str, value: str) -> Iterator[str]:
    """Lines that may have the new value in the right place, the likeliest first."""
    found = re.finditer(rf"""(?<![\w.])(["']?){re.escape(old)}\1(?![\w.])""", line)
    for match in sorted(found, key=lambda each: not line[: each.start()].rstrip(" :\"'").endswith(key)):
        quote = '"' if line.startswith(('{"', '"'), len(line) - len(line.lstrip())) else match[1]
        for typed in dict.fromkeys((quote + value + quote, json.dumps(value, ensure_ascii=False))):
            yield line[: match.start()] + typed + line[match.end() :]


def _reread(lines: list[str], document: Mapping, key: str) -> Mapping:
    """Only the block under `key`, where that stands on its own: a slider must not wait for the rest."""
    name, problems = document.place.source.name, Problems()
    start = document.key(key).place.line - 1
    end = min((each.place.line - 1 for each in document if each.place.line - 1 > start), default=len(lines))
    block = "\n".join(lines[start:end])
    if not block.startswith(key) or re.search(r"&|\*\w", block) or "decimal" in document:
        changed = read_document("\n".join(lines).encode(), name, problems)
    else:
        own = read_document(("\n" * start + block).encode(), name, problems)
        changed = mapping_of(document | own, Place(Source(name, lines), document.place.line))
    problems.raise_any()
    return changed


def with_value(text: str, document: Mapping, route: Route, value: str) -> tuple[str, Mapping] | None:
    """The new text, and its document as proof. None where the old value is not written on one line."""
    old: Text = node_at(document, route)
    lines, row = text.split("\n"), old.place.line - 1
    for line in _attempts(lines[row], old, str(route[-1]), value):
        new = [*lines[:row], line, *lines[row + 1 :]]
        with suppress(InputError):
            if node_at(changed := _reread(new, document, str(route[0])), route) == value:
                return "\n".join(new), changed
    return None
