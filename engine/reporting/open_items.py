"""A coverage in words: the open items with how to close them, and the exclusions with their reasons."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..checking.coverage import Coverage, Excluded, OpenItem
from ..model.model import Model
from ..quantities.display import Display, Quantity
from ..texts import Message, say, some
from .blocks import Block, Heading, Sentence, Writer

# Unless everything is asked for, these keep a large truss from filling the screen.
_MOST_NAMES = 40
_MOST_LINES = 20


class Group(NamedTuple):
    """Items of one mode that one remedy closes. Components with the same finding share a line."""

    lines: list[str]
    remedy: str


def id_of(item: OpenItem | Excluded) -> str:
    return f"{item.component}.{item.mode}"


def exclusion_lines(model: Model, item: OpenItem) -> list[str]:
    """The YAML that excludes an item. Its reason is empty, and so is refused until the user gives one."""
    entry = f'  - {{of: {item.component}, mode: {item.mode}, reason: ""}}'
    if model.exclusions:
        return [entry]
    return ["excluded:", entry]


class ItemWriter(Writer):
    """Puts a coverage into the words and units of one display."""

    def __init__(self, display: Display, *, everything: bool = False) -> None:
        super().__init__(display)
        self.everything = everything

    def word(self, key: str, **arguments: object) -> str:
        """The text `items.KEY`."""
        return self.said(Message(f"items.{key}", **arguments))

    def said(self, words: object) -> str:
        """With the quantities in it in the display's units."""
        if isinstance(words, Quantity):
            return self.value(words)
        if isinstance(words, list | tuple):
            return ", ".join(self.said(each) for each in words)
        if isinstance(words, Message):
            arguments = {name: self.said(each) for name, each in words.arguments.items()}
            return say(Message(words.key, **arguments), self.lang)
        return say(words, self.lang)

    def names(self, names: Iterable[str]) -> str:
        """Each once."""
        distinct = list(dict.fromkeys(names))
        return some(distinct, len(distinct) if self.everything else _MOST_NAMES)

    def summary(self, coverage: Coverage) -> Sentence:
        """It is coloured as incomplete where anything is open, whatever the verdict."""
        return Sentence(self.said(coverage.summary), "incomplete" if coverage.open else "")

    def remark(self, item: OpenItem | Excluded) -> str:
        """Why it is open and how to close it, or why it is excluded."""
        if isinstance(item, Excluded):
            return self.said(item.reason)
        return f"{self.said(item.finding)} {self.word('to_close', remedy=item.remedy)}"

    def effect(self, coverage: Coverage) -> str:
        """What open items do to the verdict."""
        return self.word("count_strictly" if coverage.strict else "count_not")

    def how_to_exclude(self, model: Model) -> str:
        return self.word("how_to_exclude_more" if model.exclusions else "how_to_exclude")

    def groups(self, coverage: Coverage) -> list[Group]:
        by_remedy: dict[tuple[str, str], list[OpenItem]] = {}
        for item in coverage.open:
            by_remedy.setdefault((item.mode, self.said(item.remedy)), []).append(item)
        groups = []
        for (_, remedy), items in by_remedy.items():
            lines = self._lines((item, self.said(item.finding)) for item in items)
            groups.append(Group(lines, self.word("to_close", remedy=remedy)))
        return groups

    def exclusions(self, coverage: Coverage) -> list[str]:
        return self._lines((item, self.word("reason", reason=item.reason)) for item in coverage.excluded)

    def _lines(self, items: Iterable[tuple[OpenItem | Excluded, str]]) -> list[str]:
        """One for all components that share mode, title and text."""
        components: dict[tuple[str, str, str], list[str]] = {}
        for item, text in items:
            components.setdefault((item.mode, self.said(item.title), text), []).append(item.component)
        lines = []
        for (mode, title, text), names in components.items():
            line = self.word("line", names=self.names(names), mode=mode, title=title, text=text)
            lines.append(" ".join(line.split()))
        if self.everything or len(lines) <= _MOST_LINES:
            return lines
        return [*lines[:_MOST_LINES], self.word("more", count=len(lines) - _MOST_LINES)]

    def listing(self, coverage: Coverage, label: str = "") -> Iterator[Block]:
        """The exclusions and the open items. `label` says in the headings whose they are."""
        whose = f" ({label})" if label else ""
        if coverage.excluded:
            yield Heading(self.word("exclusions") + whose)
            for line in self.exclusions(coverage):
                yield Sentence(line)
        if coverage.open:
            yield Heading(self.word("open_items") + whose)
            yield Sentence(self.effect(coverage))
            for group in self.groups(coverage):
                first, *others = group.lines
                yield Sentence(f"\n{first}")
                for line in others:
                    yield Sentence(line)
                yield Sentence(f"  {group.remedy}")

    def pattern(self, model: Model, coverage: Coverage) -> Iterator[Block]:
        """How `excluded` is written, with the first open item as the example."""
        if coverage.open:
            yield Sentence(f"\n{self.how_to_exclude(model)}")
            for line in exclusion_lines(model, coverage.open[0]):
                yield Sentence(line)

    def in_full(self, model: Model, coverage: Coverage) -> list[Block]:
        return [*self.listing(coverage), *self.pattern(model, coverage)]
