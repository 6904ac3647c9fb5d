"""YAML as nested mappings, lists and text, each with its line.

Scalars stay text as typed, so `no` is not false and `010` is not 8.
"""

import json
import re
import unicodedata
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any, NamedTuple

import yaml

from ..errors import InputError, Place, Problems, Source, Text, located, refusal
from ..files import decode
from ..formulas.parser import DEEPEST
from ..texts import YamlLoader

MOST_NODES = 1_000_000
MOST_PARTS = 50_000


class Mapping(dict[Any, Any]):
    """Its keys are `Text`, and can be looked up by plain strings."""

    place: Place

    def key(self, name: str) -> Text:
        """The key itself, which knows its line."""
        found: Text = next(key for key in self if key == name)
        return found


class Items(list[Any]):
    place: Place


def mapping_of(pairs: Any, place: Place) -> Mapping:
    result = Mapping(pairs)
    result.place = place
    return result


_SURROGATES = re.compile(r"(?i)(?<!\\)((?:\\\\)*)(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})")


def read_document(data: bytes, name: str, problems: Problems) -> Mapping:
    text = decode(data, name)
    # Text pasted from a web page or a word processor often has no-break spaces as separators.
    if "\u00a0" in text:
        text = re.sub(r"(?m)^[ \u00a0]+|[:-]\u00a0", lambda match: match[0].replace("\u00a0", " "), text)
    # JSON writes an emoji as two escapes, which YAML does not join.
    if "\\ud" in text.lower() and text.lstrip().startswith("{"):
        text = _SURROGATES.sub(lambda pair: pair[1] + json.loads(f'"{pair[2]}"'), text)
    source = Source(name, text.split("\n"))
    _refuse_too_many_parts(text, source)
    try:
        root = _Composer(text, source, problems).compose()
    except yaml.YAMLError as error:
        raise InputError([*problems.errors.values(), *_syntax_error(error, source).problems]) from None
    if not isinstance(root, Mapping):
        raise refusal("not_a_document", Place(source, 1))
    return root


def _refuse_too_many_parts(text: str, source: Source) -> None:
    """Counts lines, because parsing that many parts first would take seconds."""
    start = len(source.lines) > MOST_PARTS and re.search(r"(?m)^parts:[ ]*\n( +)", text)
    if start:
        end = re.compile(r"\n[^\s#]").search(text, start.end())
        keys = re.compile(rf"\n{start[1]}[^\s#]").finditer(
            text, start.start(), end.start() if end else len(text)
        )
        if next(islice(keys, MOST_PARTS, None), None):
            place = Place(source, text.count("\n", 0, start.start()) + 1)
            raise refusal("too_many_parts", place, most=MOST_PARTS)


def _syntax_error(error: yaml.YAMLError, source: Source) -> InputError:
    tabbed = [n for n, line in enumerate(source.lines, 1) if re.match(r" *\t\s*[^\s#]", line)]
    if tabbed:
        return InputError(refusal("tab", Place(source, line)).problems[0] for line in tabbed[:20])
    context = getattr(error, "context", None) or ""
    opened = "flow" in context or "quoted" in context or "simple key" in context
    mark = getattr(error, "context_mark" if opened else "problem_mark", None)
    detail = getattr(error, "problem", None) or str(error).partition("\n")[0]
    return refusal("yaml", Place(source, min(mark.line + 1, len(source.lines)) if mark else 1), detail=detail)


class _Item(NamedTuple):
    node: Any
    # Where an unquoted scalar starts and ends; None for everything else.
    start: Any = None
    end: Any = None


@dataclass
class _Open:
    event: Any
    nodes_before: int
    items: list[_Item] = field(default_factory=list)
    height: int = 1


class _Composer:
    """Builds from the parser's events, so that depth and size are known before they do harm."""

    def __init__(self, text: str, source: Source, problems: Problems) -> None:
        self.text, self.source, self.problems = text, source, problems
        self.is_json = bool(re.match(r'\s*\{\s*"', text))
        self.decimal_comma = bool(re.search(r"""(?im)^decimal *: *["']?(comma|komma)""", text))
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0

    def compose(self) -> Any:
        self._refuse_plainly_too_many()
        stack = [_Open(None, 0)]
        loader: Any = YamlLoader(self.text)
        source, place = self.source, Place(self.source, 1)
        while (event := loader.get_event()) is not None:
            kind, start = type(event), event.start_mark
            if start.line + 1 != place.line:
                place = Place(source, start.line + 1)
            if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
                raise refusal("tag", place, tag=event.tag)
            if kind is yaml.ScalarEvent:
                value = event.value
                node: Any = located(value if value.isascii() else unicodedata.normalize("NFC", value), place)
                stack[-1].items.append(_Item(node) if event.style else _Item(node, start, event.end_mark))
                self.nodes += 1
                if event.anchor:
                    self.anchors[event.anchor] = (node, 1, 0)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                stack.append(_Open(event, self.nodes))
                self.nodes += 1
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                done = stack.pop()
                node = self._close(done)
                if done.event.anchor:
                    self.anchors[done.event.anchor] = (node, self.nodes - done.nodes_before, done.height)
                self._add(stack, node, done.height, place)
            elif kind is yaml.AliasEvent:
                if event.anchor not in self.anchors:
                    raise refusal("alias", place, name=event.anchor)
                node, size, height = self.anchors[event.anchor]
                self.nodes += size
                self._add(stack, node, height, place)
            if len(stack) > DEEPEST + 1:
                raise refusal("too_deep", place, most=DEEPEST)
            if self.nodes > MOST_NODES:
                raise refusal("too_many_nodes", place, most=MOST_NODES)
        documents = [item.node for item in stack[0].items if item.node != ""]
        if len(documents) > 1:
            raise refusal("several_documents", documents[1].place)
        return documents[0] if documents else None

    def _refuse_plainly_too_many(self) -> None:
        """Each separator outside a comment starts a node, and counting them is quick."""
        if len(self.text) > MOST_NODES:
            bare = re.sub(r"#.*", "", self.text)
            if bare.count(",") + bare.count(": ") + bare.count("- ") + bare.count('":') > MOST_NODES:
                raise refusal("too_many_nodes", Place(self.source, 1), most=MOST_NODES)

    def _add(self, stack: list[_Open], node: Any, height: int, place: Place) -> None:
        if len(stack) - 1 + height > DEEPEST:
            raise refusal("too_deep", place, most=DEEPEST)
        stack[-1].items.append(_Item(node))
        stack[-1].height = max(stack[-1].height, height + 1)

    def _close(self, done: _Open) -> Mapping | Items:
        place = Place(self.source, done.event.start_mark.line + 1)
        is_mapping = isinstance(done.event, yaml.MappingStartEvent)
        items = done.items
        if done.event.flow_style and not self.is_json:
            items = self._rejoin(items, is_mapping)
        if is_mapping:
            return self._mapping([item.node for item in items], place)
        result = Items(item.node for item in items)
        result.place = place
        return result

    def _rejoin(self, items: list[_Item], is_mapping: bool) -> list[_Item]:
        """Inside [] and {} YAML cuts at every comma, also in `6,8 mm` and in `max(a, b)`."""
        joined: list[_Item] = []
        commas_separate = not is_mapping and not self.decimal_comma and _is_plain_list(items)
        index = 0
        while index < len(items):
            item, last = items[index], joined[-1] if joined else None
            lone = not is_mapping or (index % 2 == 0 and items[index + 1].node == "")
            if last and last.start and item.start and lone and len(last.node) < 2000:
                tight = _touch(last, item)
                in_brackets = last.node.count("(") > last.node.count(")")
                if in_brackets or (tight and not commas_separate and _splits_number(last, item)):
                    text = located(f"{last.node},{' ' * (not tight)}{item.node}", last.node.place)
                    if not in_brackets and not self.decimal_comma:
                        self.problems.add(refusal("comma_in_brackets", text))
                    joined[-1] = _Item(text, last.start, item.end)
                    index += 1 + is_mapping
                    continue
            joined.append(item)
            index += 1
        return joined

    def _mapping(self, nodes: list[Any], place: Place) -> Mapping:
        result = mapping_of((), place)
        lines: dict[str, int] = {}
        merged = []
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.add(refusal("key_not_text", key))
            elif key in lines:
                self.problems.add(
                    refusal("duplicate_key", key, name=key, first=lines[key], second=key.place.line)
                )
            elif key == "<<":
                merged += value if isinstance(value, Items) else [value]
            else:
                result[key], lines[key] = value, key.place.line
        for other in merged:
            if isinstance(other, Mapping):
                result.update((key, value) for key, value in other.items() if key not in result)
            else:
                self.problems.add(refusal("needs_mapping", other, name="<<"))
        return result


def _touch(first: _Item, second: _Item) -> bool:
    return bool(first.end.line == second.start.line and first.end.column + 1 == second.start.column)


def _splits_number(first: _Item, second: _Item) -> bool:
    return bool(first.node[-1:].isdecimal() and second.node[:1].isdecimal())


def _is_plain_list(items: list[_Item]) -> bool:
    """`[0,600 mm]` and `[1,2,3]` leave no doubt: with a decimal comma no list would remain."""
    if len(items) == 2:
        return True
    return all(item.start and item.node.isdecimal() for item in items) and all(
        _touch(first, second) for first, second in pairwise(items)
    )
