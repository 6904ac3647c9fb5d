"""A result's open items and exclusions, taken together and cut short to fit a page."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..checking.coverage import Excluded, OpenItem

# About as many characters fill a line of a report.
_LINE = 115
# As many names does `some` print.
_MOST_NAMED = 12


class Alike(NamedTuple):
    """Components of which the same is said."""

    components: list[str]
    title: str
    finding: str = ""


class Group(NamedTuple):
    """What shares a remedy, or the reason for its exclusion."""

    entries: list[Alike]
    text: str

    @property
    def lines(self) -> int:
        """About how many it takes in a report."""
        count = 1 + len(self.text) // _LINE
        for entry in self.entries:
            names = ", ".join(entry.components[:_MOST_NAMED])
            count += 1 + len(names + entry.title + entry.finding) // _LINE
        return count


def grouped(items: Iterable[OpenItem | Excluded], said: Callable[[object], str]) -> list[Group]:
    """In the order in which each first appears."""
    found: dict[str, dict[tuple[str, str], dict[str, None]]] = {}
    for item in items:
        if isinstance(item, OpenItem):
            text, finding = said(item.remedy), said(item.finding)
        else:
            text, finding = said(item.reason), ""
        components = found.setdefault(text, {}).setdefault((said(item.title), finding), {})
        components[item.component] = None
    groups = []
    for text, entries in found.items():
        groups.append(Group([Alike(list(names), *said) for said, names in entries.items()], text))
    return groups


def within(groups: list[Group], lines: int) -> list[Group]:
    """As many of them, and of their entries, as fit about that many lines; at least one entry."""
    kept: list[Group] = []
    for group in groups:
        for count in range(min(len(group.entries), max(lines, 1)), 0, -1):
            part = group._replace(entries=group.entries[:count])
            if part.lines <= lines or (count == 1 and not kept):
                kept.append(part)
                lines -= part.lines
                break
    return kept
