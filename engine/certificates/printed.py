"""Holds the text of a certificate's pages against the HTML that its attachments give."""

import difflib
import html as html_text
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..texts import Message
from .ink import FOOTER_TOP, Glyph, Page
from .legibility import text_of
from .lettering import squeezed

# In ems: the widest gap within a word, and between two.
_WIDEST_GAP, _WIDEST_SPACE = 0.15, 1.5
# In points. A PDF rounds sizes and heights by less.
_SAME = 0.01
_FIGURE = re.compile(r"\(?−?[0-9.,]{1,20}[;.,)]?")
# A few differences show a forgery as well as all would.
_MOST_SHOWN = 5
# In characters: enough on either side to find a place on the page, and no more than fits a message.
_CONTEXT, _LONGEST_QUOTE = 20, 200


class _Expected(NamedTuple):
    """One character that should be printed."""

    character: str
    # The numbers of its stretch between two tags, and of its word within that.
    stretch: int
    word: int
    is_in_a_figure: bool
    is_in_the_footer: bool


def _inside(tag: str, html: str) -> str:
    _, _, rest = html.partition(f"<{tag}>")
    content, _, _ = rest.partition(f"</{tag}>")
    return content


def palette_of(html: str) -> frozenset[str]:
    """The colours of its style sheet, as `#rrggbb`."""
    return frozenset(re.findall(r"#[0-9a-f]{6}\b", _inside("style", html)))


def words_of(html: str) -> set[str]:
    without_tags = re.sub(r"<[^>]*>", " ", _inside("main", html))
    return set(html_text.unescape(without_tags).split())


def _expected(html: str) -> list[_Expected]:
    found = []
    is_in_the_footer = False
    for stretch, piece in enumerate(re.split(r"(<[^>]*>)", _inside("main", html))):
        if piece == "<footer>":
            is_in_the_footer = True
        if piece.startswith("<"):
            continue
        for number, word in enumerate(html_text.unescape(piece).split()):
            is_figure = bool(_FIGURE.fullmatch(word))
            for character in squeezed(word):
                found.append(_Expected(character, stretch, number, is_figure, is_in_the_footer))
    return found


def wrong_footers(pages: list[Page], fingerprint: str) -> Iterator[Message]:
    for number, page in enumerate(pages, 1):
        footer = "".join(each.letter.text for each in text_of(page) if each.y <= FOOTER_TOP)
        if squeezed(footer) != squeezed(f"SHA-256 {fingerprint} {number}/{len(pages)}"):
            yield Message("verify.wrong_fingerprint", page=number, fingerprint=fingerprint)


class PrintedText:
    """The characters above the footers, beside those of the HTML, wherever lines and pages break."""

    def __init__(self, pages: list[Page], html: str) -> None:
        self._expected = _expected(html)
        # The glyph that prints each character.
        self._glyphs: list[Glyph] = []
        pieces = []
        for page in pages:
            for glyph in text_of(page):
                if glyph.y > FOOTER_TOP:
                    characters = squeezed(glyph.letter.text)
                    pieces.append(characters)
                    self._glyphs += [glyph] * len(characters)
        self._found = "".join(pieces)
        self._wanted = "".join(each.character for each in self._expected)

    def of_the_html_footer(self) -> frozenset[int]:
        """The `id` of each glyph that prints what follows a tag `<footer>`."""
        if self._found != self._wanted:
            return frozenset()
        ids = set()
        for expected, glyph in zip(self._expected, self._glyphs, strict=True):
            if expected.is_in_the_footer:
                ids.add(id(glyph))
        return frozenset(ids)

    def differences(self) -> Iterator[Message]:
        if self._wanted != self._found:
            yield from _changes(self._wanted, self._found)
            return
        for index in range(len(self._glyphs) - 1):
            first, second = self._expected[index : index + 2]
            before, after = self._glyphs[index : index + 2]
            if _is_torn(first, before, second, after):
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
    widest = _WIDEST_GAP if is_one_word else _WIDEST_SPACE
    return gap > widest


def _quoted(text: str, start: int, stop: int) -> str:
    with_context = text[max(start - _CONTEXT, 0) : stop + _CONTEXT]
    return with_context[:_LONGEST_QUOTE]


def _changes(wanted: str, found: str) -> Iterator[Message]:
    # Cut short, so that a forged page cannot make the comparison slow.
    matcher = difflib.SequenceMatcher(None, wanted, found[: 2 * len(wanted)])
    changes = []
    for kind, wanted_start, wanted_stop, found_start, found_stop in matcher.get_opcodes():
        if kind != "equal":
            printed = _quoted(found, found_start, found_stop)
            expected = _quoted(wanted, wanted_start, wanted_stop)
            changes.append(Message("verify.text_differs", printed=printed, expected=expected))
    yield from changes[:_MOST_SHOWN]
