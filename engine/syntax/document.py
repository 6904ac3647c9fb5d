"""YAML as nested mappings, lists and text, each with its line.

Scalars stay text as typed, so `no` is not false and `010` is not 8.
"""

import re
import unicodedata
from collections.abc import Iterable
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from ..errors import InputError, Place, Problems, Source, Text, combined, located, problem, refusal
from ..files import decode
from ..formulas.parser import DEEPEST
from ..texts import YamlLoader
from .commas import Item, may_have_pieces, rejoined
from .letters import doubts_about_letters
from .marks import Mark, marked
from .quotes import ANY_QUOTE, PROSE, unquoted
from .repairs import repaired

# Beyond these, reading a file would take more time and memory than any machine is worth.
MOST_NODES = 1_000_000
MOST_PARTS = 50_000
MOST_CASES = 20_000
# Enough lines to show that a file is indented with tabs throughout.
_MOST_TAB_ERRORS = 20

_ALLOWED_TAGS = (None, "tag:yaml.org,2002:str")


class Mapping(dict[Any, Any]):
    """Its keys are `Text`, and can be looked up by plain strings."""

    place: Place

    def key(self, name: str) -> Text:
        """The key itself, which knows its line."""
        for key in self:
            if key == name:
                return key
        raise KeyError(name)


class Items(list[Any]):
    """A list that knows its line."""

    place: Place


Node = Text | Mapping | Items


def mapping_of(pairs: AnyMapping[Any, Any] | Iterable[tuple[Any, Any]], place: Place) -> Mapping:
    result = Mapping(pairs)
    result.place = place
    return result


def is_json(text: str) -> bool:
    return bool(re.match(r'\s*\{\s*"', text))


def read_document(data: bytes, name: str, problems: Problems) -> Mapping:
    """The mapping at the top of a file. Faults that leave the rest readable go to `problems`."""
    document = _read(repaired(decode(data, name)), name, problems, with_marks=False)
    problems.warnings += doubts_about_letters(data, document.place.source)
    return document


def read_with_marks(text: str, name: str) -> Mapping:
    """The document of a repaired text, in which each scalar is a `MarkedText`."""
    return _read(text, name, Problems(), with_marks=True)


def _read(text: str, name: str, problems: Problems, *, with_marks: bool) -> Mapping:
    source = Source(name, text.split("\n"))
    _refuse_too_many_parts(text, source)
    _refuse_plainly_too_many_nodes(text, source)
    try:
        root = _Composer(text, source, problems, with_marks=with_marks).compose()
    except yaml.YAMLError as error:
        raise InputError([*problems.errors.values(), *_syntax_error(error, source).problems]) from None
    if not isinstance(root, Mapping):
        raise refusal("not_a_document", Place(source, 1))
    return root


def _refuse_too_many_parts(text: str, source: Source) -> None:
    """Counts lines, because parsing that many parts first would take seconds."""
    if len(source.lines) <= MOST_PARTS:
        return
    heading = re.search(r"(?m)^parts:[ ]*\n(?P<indent> +)", text)
    if heading is None:
        return
    next_heading = re.compile(r"\n[^\s#]").search(text, heading.end())
    end = next_heading.start() if next_heading else len(text)
    part_lines = re.compile(rf"\n{heading['indent']}[^\s#]").findall(text, heading.start(), end)
    if len(part_lines) > MOST_PARTS:
        line = text.count("\n", 0, heading.start()) + 1
        raise refusal("too_many_parts", Place(source, line), most=MOST_PARTS)


def _refuse_plainly_too_many_nodes(text: str, source: Source) -> None:
    """Each separator outside a comment starts a node, and counting them is quick."""
    if len(text) > MOST_NODES:
        bare = re.sub(r"#.*", "", text)
        separators = bare.count(",") + bare.count(": ") + bare.count("- ") + bare.count('":')
        keys_that_open_a_line = len(re.findall(r"(?m)^ *\w+: ", bare))
        if separators + keys_that_open_a_line > MOST_NODES:
            raise refusal("too_many_nodes", Place(source, 1), most=MOST_NODES)


def _syntax_error(error: yaml.YAMLError, source: Source) -> InputError:
    """The parser's error at the line that caused it. Tabs in the indentation are the likeliest cause."""
    tabbed = []
    for number, text in enumerate(source.lines, 1):
        if re.match(r" *\t\s*[^\s#]", text):
            tabbed.append(Place(source, number))
    if tabbed:
        return combined(refusal("tab", place) for place in tabbed[:_MOST_TAB_ERRORS])
    line = 1
    detail = str(error).partition("\n")[0]
    if isinstance(error, yaml.MarkedYAMLError):
        context = error.context or ""
        # A bracket or a quote that is never closed is noticed only far below the slip.
        left_open = "flow" in context or "quoted" in context or "simple key" in context
        mark = error.context_mark if left_open else error.problem_mark
        if mark:
            line = min(mark.line + 1, len(source.lines))
        if error.problem:
            detail = error.problem
    return refusal("yaml", Place(source, line), detail=detail)


def _declared_mark(text: str) -> str:
    """Needed before the file is parsed. It is empty if there is none."""
    match = re.search(r"""(?im)^decimal *: *["'“„]?(?:(?P<comma>[ck]omma)|(?P<point>point|punkt))""", text)
    return (match and match.lastgroup) or ""


def _ends_in_prose_key(nodes: list[Node]) -> bool:
    return bool(nodes) and isinstance(nodes[-1], Text) and nodes[-1] in PROSE


@dataclass
class _Open:
    """A mapping or a list whose end has not come yet. `height` counts its levels so far."""

    start_event: Any
    nodes_before: int
    is_cut_at_commas: bool = False
    nodes: list[Node] = field(default_factory=list)
    # Where it is cut at commas: the start and end of each unquoted scalar, by its index.
    marks: dict[int, tuple[Mark, Mark]] = field(default_factory=dict)
    height: int = 1


class _Anchored(NamedTuple):
    """What an alias stands for, with the count of nodes and of levels that it brings along."""

    node: Node
    size: int
    height: int


class _Composer:
    """Builds from the parser's events, so that depth and size are known before they do harm."""

    def __init__(self, text: str, source: Source, problems: Problems, *, with_marks: bool) -> None:
        self.text = text
        self.source = source
        self.problems = problems
        self.with_marks = with_marks
        self.is_json = is_json(text)
        self.decimal = _declared_mark(text)
        self.has_typographic_quotes = bool(ANY_QUOTE.search(text))
        self.anchors: dict[str, _Anchored] = {}
        self.nodes = 0
        # The outermost entry collects the file's documents.
        self.stack = [_Open(None, 0)]

    def compose(self) -> Node | None:
        """The top node of the file's one document, or None if the file is empty."""
        loader: Any = YamlLoader(self.text)
        place = Place(self.source, 1)
        for event in iter(loader.get_event, None):
            line = event.start_mark.line + 1
            if line != place.line:
                place = Place(self.source, line)
            if getattr(event, "tag", None) not in _ALLOWED_TAGS:
                raise refusal("tag", place, tag=event.tag)
            kind = type(event)
            if kind is yaml.ScalarEvent:
                self._add_scalar(event, place)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self._open(event, place)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._close(place)
            elif kind is yaml.AliasEvent:
                self._add_alias(event.anchor, place)
            if self.nodes > MOST_NODES:
                raise refusal("too_many_nodes", place, most=MOST_NODES)
        documents = [node for node in self.stack[0].nodes if node != ""]
        if not documents:
            return None
        if len(documents) > 1:
            raise refusal("several_documents", documents[1].place)
        return documents[0]

    def _add_scalar(self, event: Any, place: Place) -> None:
        value = event.value
        if not value.isascii():
            value = unicodedata.normalize("NFC", value)
        node = located(value, place)
        if self.with_marks:
            node = marked(node, event.start_mark, event.end_mark)
        parent = self.stack[-1]
        if parent.is_cut_at_commas and not event.style:
            parent.marks[len(parent.nodes)] = (event.start_mark, event.end_mark)
        parent.nodes.append(node)
        self.nodes += 1
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(node, size=1, height=0)

    def _add_alias(self, name: str, place: Place) -> None:
        if name not in self.anchors:
            raise refusal("alias", place, name=name)
        anchored = self.anchors[name]
        self.nodes += anchored.size
        self._add(anchored.node, anchored.height, place)

    def _add(self, node: Node, height: int, place: Place) -> None:
        if len(self.stack) - 1 + height > DEEPEST:
            raise refusal("too_deep", place, most=DEEPEST)
        parent = self.stack[-1]
        parent.nodes.append(node)
        parent.height = max(parent.height, height + 1)
        # Keys and values stand in turn.
        if len(parent.nodes) > 2 * MOST_CASES and self._is_in_block("load_cases"):
            raise InputError([problem("limits.cases", place, most=MOST_CASES)])

    def _is_in_block(self, key: str) -> bool:
        """Whether the innermost open collection is the value of a key at the top of the file."""
        _, *opened = self.stack
        return len(opened) == 2 and opened[0].nodes[-1:] == [key]

    def _open(self, event: yaml.CollectionStartEvent, place: Place) -> None:
        if len(self.stack) > DEEPEST:
            raise refusal("too_deep", place, most=DEEPEST)
        is_cut_at_commas = bool(event.flow_style) and not self.is_json
        self.stack.append(_Open(event, self.nodes, is_cut_at_commas))
        self.nodes += 1

    def _close(self, place: Place) -> None:
        done = self.stack.pop()
        node = self._collection(done)
        anchor = done.start_event.anchor
        if anchor:
            self.anchors[anchor] = _Anchored(node, self.nodes - done.nodes_before, done.height)
        self._add(node, done.height, place)

    def _collection(self, done: _Open) -> Mapping | Items:
        event = done.start_event
        place = Place(self.source, event.start_mark.line + 1)
        is_mapping = isinstance(event, yaml.MappingStartEvent)
        nodes = done.nodes
        if done.is_cut_at_commas and may_have_pieces(nodes, is_mapping=is_mapping):
            items = [Item(node, *done.marks.get(index, ())) for index, node in enumerate(nodes)]
            items = rejoined(items, self.problems, is_mapping=is_mapping, decimal=self.decimal)
            nodes = [item.node for item in items]
        if self.has_typographic_quotes:
            nodes = self._unquoted(nodes, is_mapping=is_mapping)
        if is_mapping:
            return self._mapping(nodes, place)
        result = Items(nodes)
        result.place = place
        return result

    def _unquoted(self, nodes: list[Node], *, is_mapping: bool) -> list[Node]:
        """The values without typographic quotation marks around them, unless they are sentences."""
        for outer in self.stack[1:]:
            if isinstance(outer.start_event, yaml.MappingStartEvent) and _ends_in_prose_key(outer.nodes):
                return nodes
        found: list[Node] = []
        for node in nodes:
            is_value = not is_mapping or (len(found) % 2 == 1 and not _ends_in_prose_key(found))
            found.append(unquoted(node) if is_value and isinstance(node, Text) else node)
        return found

    def _mapping(self, nodes: list[Node], place: Place) -> Mapping:
        """From keys and values in turn. Its own keys win over those that `<<` merges in."""
        result = mapping_of((), place)
        lines: dict[str, int] = {}
        merged: list[Node] = []
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.add(refusal("key_not_text", key))
            elif key in lines:
                self.problems.add(duplicate_key(key, lines[key]))
            elif key != "<<":
                result[key] = value
                lines[key] = key.place.line
            elif isinstance(value, Items):
                merged += value
            else:
                merged.append(value)
        for other in merged:
            self._merge(result, other)
        return result

    def _merge(self, mapping: Mapping, other: Node) -> None:
        if not isinstance(other, Mapping):
            self.problems.add(refusal("needs_mapping", other, name="<<"))
            return
        for key, value in other.items():
            mapping.setdefault(key, value)


def duplicate_key(key: Text, first_line: int) -> InputError:
    return refusal("duplicate_key", key, name=key, first=first_line, second=key.place.line)
