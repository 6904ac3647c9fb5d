"""Holds the text of a certificate's pages against the HTML that its attachments give."""

import difflib
import html as html_text
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ..texts import Message
from .ink import FOOTER_TOP, Glyph, Page
from .legibility import text_of
from .lettering import squeezed

# In ems. Within a word, the next letter starts sooner than this after the last.
_WIDEST_GAP = 0.15
_MOST_SHOWN = 5


class _Expected(NamedTuple):
    """One character that should be printed, with the numbers of its stretch between two tags and its word."""

    character: str
    stretch: int
    word: int


def palette_of(html: str) -> frozenset[str]:
    return frozenset(re.findall(r"#[0-9a-f]{6}\b", html.partition("<style>")[2].partition("</style>")[0]))


def _expected(html: str) -> list[_Expected]:
    main = html.partition("<main>")[2].partition("</main>")[0]
    found = []
    for stretch, text in enumerate(re.split(r"<[^>]*>", main)):
        for word, letters in enumerate(html_text.unescape(text).split()):
            found += [_Expected(character, stretch, word) for character in squeezed(letters)]
    return found


def text_differences(pages: list[Page], html: str, fingerprint: str) -> Iterator[Message]:
    """Where lines and pages break is no part of what they say."""
    printed: list[tuple[str, Glyph]] = []
    for number, page in enumerate(pages, 1):
        text = text_of(page)
        footer = "".join(each.letter.text for each in text if each.y <= FOOTER_TOP)
        if squeezed(footer) != squeezed(f"SHA-256 {fingerprint} {number}/{len(pages)}"):
            yield Message("verify.wrong_fingerprint", page=number, fingerprint=fingerprint)
        for glyph in (each for each in text if each.y > FOOTER_TOP):
            printed += [(character, glyph) for character in squeezed(glyph.letter.text)]
    expected = _expected(html)
    wanted, found = "".join(each.character for each in expected), "".join(each for each, _ in printed)
    if wanted != found:
        yield from _changes(wanted, found)
        return
    pairs = pairwise(zip(expected, (glyph for _, glyph in printed), strict=True))
    for index, (before, after) in enumerate(pairs):
        if _is_torn(*before, *after):
            yield Message("verify.torn_text", text=found[max(index - 20, 0) : index + 20])
            return


def _is_torn(first: _Expected, before: Glyph, second: _Expected, after: Glyph) -> bool:
    """A stretch keeps its size and colour, a word its letters together, and a number stays on its line."""
    if first.stretch != second.stretch or before is after:
        return False
    if before.colour != after.colour or abs(before.size - after.size) > 0.01:
        return True
    if first.word != second.word or not (before.letter.advance and after.letter.advance):
        return False
    if abs(before.y - after.y) > 0.01:
        return after.x > before.x or bool(re.fullmatch(r"[0-9−.,][0-9]|[0-9][.,]", first[0] + second[0]))
    return after.x - before.x > before.size * (before.letter.advance + _WIDEST_GAP)


def _changes(wanted: str, found: str) -> Iterator[Message]:
    matcher = difflib.SequenceMatcher(None, wanted, found[: 2 * len(wanted)])
    changes = [change for change in matcher.get_opcodes() if change[0] != "equal"]
    for _, start, stop, begin, end in changes[:_MOST_SHOWN]:
        printed, expected = found[max(begin - 20, 0) : end + 20], wanted[max(start - 20, 0) : stop + 20]
        yield Message("verify.text_differs", printed=printed[:200], expected=expected[:200])
