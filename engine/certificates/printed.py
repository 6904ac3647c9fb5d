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

# In ems: the widest gap within a word, and between two. In points: sizes and heights that are the same.
_WIDEST_GAP, _WIDEST_SPACE, _SAME = 0.15, 1.5, 0.01
_FIGURE = re.compile(r"\(?−?[0-9.,]{1,20}[;.,)]?")
_MOST_SHOWN, _CONTEXT, _LONGEST_QUOTE = 5, 20, 200


class _Expected(NamedTuple):
    """One character that should be printed."""

    character: str
    # The numbers of its stretch between two tags, and of its word within that.
    stretch: int
    word: int
    is_in_a_figure: bool
    is_in_the_footer: bool


def palette_of(html: str) -> frozenset[str]:
    return frozenset(re.findall(r"#[0-9a-f]{6}\b", html.partition("<style>")[2].partition("</style>")[0]))


def _main(html: str) -> str:
    return html.partition("<main>")[2].partition("</main>")[0]


def words_of(html: str) -> set[str]:
    return set(html_text.unescape(re.sub(r"<[^>]*>", " ", _main(html))).split())


def _expected(html: str) -> list[_Expected]:
    found, is_in_the_footer = [], False
    for stretch, piece in enumerate(re.split(r"(<[^>]*>)", _main(html))):
        if piece.startswith("<"):
            is_in_the_footer |= piece == "<footer>"
            continue
        for number, word in enumerate(html_text.unescape(piece).split()):
            is_figure = bool(_FIGURE.fullmatch(word))
            found += [
                _Expected(each, stretch, number, is_figure, is_in_the_footer) for each in squeezed(word)
            ]
    return found


def wrong_footers(pages: list[Page], fingerprint: str) -> Iterator[Message]:
    for number, page in enumerate(pages, 1):
        footer = "".join(each.letter.text for each in text_of(page) if each.y <= FOOTER_TOP)
        if squeezed(footer) != squeezed(f"SHA-256 {fingerprint} {number}/{len(pages)}"):
            yield Message("verify.wrong_fingerprint", page=number, fingerprint=fingerprint)


class PrintedText:
    """The characters above the footers, beside those of the HTML. Where lines and pages break says nothing."""

    def __init__(self, pages: list[Page], html: str) -> None:
        self._expected = _expected(html)
        # The glyph that prints each character.
        self._glyphs: list[Glyph] = []
        characters = []
        for page in pages:
            for glyph in text_of(page):
                if glyph.y > FOOTER_TOP:
                    characters.append(squeezed(glyph.letter.text))
                    self._glyphs += [glyph] * len(characters[-1])
        self._found = "".join(characters)
        self._wanted = "".join(each.character for each in self._expected)

    def of_the_html_footer(self) -> frozenset[int]:
        """The `id` of each glyph that prints what follows a tag `<footer>`."""
        if self._found != self._wanted:
            return frozenset()
        pairs = zip(self._expected, self._glyphs, strict=True)
        return frozenset(id(glyph) for expected, glyph in pairs if expected.is_in_the_footer)

    def differences(self) -> Iterator[Message]:
        if self._wanted != self._found:
            yield from _changes(self._wanted, self._found)
            return
        for index, (before, after) in enumerate(pairwise(zip(self._expected, self._glyphs, strict=True))):
            if _is_torn(*before, *after):
                yield Message("verify.torn_text", text=_quoted(self._found, index, index))
                return


def _is_torn(first: _Expected, before: Glyph, second: _Expected, after: Glyph) -> bool:
    """A stretch keeps its size, its colour and its letters together, and a figure stays on its line."""
    if first.stretch != second.stretch or before is after:
        return False
    if before.colour != after.colour or abs(before.size - after.size) > _SAME:
        return True
    if not (before.letter.advance and after.letter.advance):
        return False
    is_one_word = first.word == second.word
    if abs(before.y - after.y) > _SAME:
        return is_one_word and (first.is_in_a_figure or after.x > before.x)
    gap = (after.x - before.x) / before.size - before.letter.advance
    return gap > (_WIDEST_GAP if is_one_word else _WIDEST_SPACE)


def _quoted(text: str, start: int, stop: int) -> str:
    return text[max(start - _CONTEXT, 0) : stop + _CONTEXT][:_LONGEST_QUOTE]


def _changes(wanted: str, found: str) -> Iterator[Message]:
    matcher = difflib.SequenceMatcher(None, wanted, found[: 2 * len(wanted)])
    changes = [change for change in matcher.get_opcodes() if change[0] != "equal"]
    for _, start, stop, begin, end in changes[:_MOST_SHOWN]:
        printed, expected = _quoted(found, begin, end), _quoted(wanted, start, stop)
        yield Message("verify.text_differs", printed=printed, expected=expected)
