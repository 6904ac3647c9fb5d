"""The glyphs of a PDF's fonts: what each claims to be, and whether it looks like that."""

import io
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from ..reporting.fonts import text_fonts
from ..texts import Message

# In ems. No letter of any script reaches further from its origin, and a PDF rounds a letter's width by less.
_FURTHEST_REACH, _WIDTH_ROUNDING = 2.0, 0.002
# The forms that the shipped faces take by themselves: figures in a fraction, and i and j under an accent.
_IN_FRACTIONS = (".n", ".d")
_DOTLESS = {"i": "dotlessi", "j": "uni0237"}
# Any other entry could change how a viewer sets the text.
_OF_A_FONT = {"/Type", "/Subtype", "/BaseFont", "/ToUnicode", "/Encoding", "/DescendantFonts"}
_OF_ITS_GLYPHS = {"/Type", "/Subtype", "/BaseFont", "/CIDSystemInfo", "/CIDToGIDMap", "/W", "/FontDescriptor"}
# By the kind of font: the entry that embeds it, and the table that has its outlines.
_EMBEDDINGS = {"/CIDFontType2": ("/FontFile2", "glyf"), "/CIDFontType0": ("/FontFile3", "CFF ")}
# Those of a few certificates. Issuing reads each font twice, and signing once more.
_KEPT_FONTS = 12


class ForeignFont(ValueError):
    """A font of a kind that no certificate has."""

    def __init__(self) -> None:
        super().__init__(Message("verify.foreign_font"))


class Letter(NamedTuple):
    """One glyph of a font. Lengths are in ems."""

    text: str
    # How far the text moves on after it.
    advance: float
    # Left, bottom, right and top of its ink; None where it has none.
    box: tuple[float, float, float, float] | None
    looks_right: bool


@cache
def _shipped() -> list[TTFont]:
    return [TTFont(io.BytesIO(data), lazy=True) for data in text_fonts()]


@cache
def _is_shipped(character: str) -> bool:
    return all(ord(character) in font.getBestCmap() for font in _shipped())


@cache
def _inked(character: str) -> str:
    """One glyph may serve for two characters, such as the signs for micro."""
    spelt = unicodedata.normalize("NFKD", character) if _is_shipped(character) else character
    return "".join(each for each in spelt if each.isprintable() and not each.isspace())


def squeezed(text: str) -> str:
    """The characters that leave ink."""
    return "".join(map(_inked, text))


def _design(font: TTFont, name: str) -> tuple[Any, ...]:
    """Equal for glyphs that look the same."""
    glyphs = font.getGlyphSet()
    pen = DecomposingRecordingPen(glyphs)
    glyphs[name].draw(pen)
    return font["head"].unitsPerEm, glyphs[name].width, pen.value


@cache
def _shipped_designs(character: str) -> list[tuple[Any, ...]]:
    designs = []
    for font in _shipped():
        names = [font.getBestCmap()[ord(character)]]
        if character in "0123456789":
            names += [names[0] + ending for ending in _IN_FRACTIONS]
        elif character in _DOTLESS:
            names.append(_DOTLESS[character])
        designs += [_design(font, name) for name in names]
    return designs


def _as_drawn(text: str, design: tuple[Any, ...]) -> str:
    """What a glyph stands for. Under two accents an i is set in pieces, and one accent claims the whole."""
    if not text:
        for letter in _DOTLESS:
            if design in _shipped_designs(letter):
                return letter
    elif len(text) == 1 and _is_shipped(text):
        letter, *accents = list(unicodedata.normalize("NFD", text))
        for accent in accents:
            if letter in _DOTLESS and design in _shipped_designs(accent):
                return accent
    return text


def _characters(to_unicode: bytes) -> dict[int, str]:
    pairs = b"".join(re.findall(rb"(?s)beginbfchar(.*?)endbfchar", to_unicode))
    found = {}
    for code, text in re.findall(rb"<([0-9a-fA-F]{4})>\s*<([0-9a-fA-F]*)>", pairs):
        found[int(code, 16)] = bytes.fromhex(text.decode()).decode("utf-16-be")
    return found


def _widths(listed: list[Any]) -> dict[int, float]:
    """In ems, from the array `W`, which has pairs of a first glyph and a list of widths."""
    found: dict[int, float] = {}
    for first, run in zip(listed[::2], listed[1::2], strict=True):
        for code, width in enumerate(run.get_object(), first):
            if code in found:
                raise ForeignFont
            found[code] = float(width) / 1000
    return found


def _embedded(entry: Any) -> tuple[bytes, str]:
    """The file of a font, and the table that must have its outlines."""
    if entry["/Subtype"] != "/Type0" or entry["/Encoding"] != "/Identity-H" or set(entry) - _OF_A_FONT:
        raise ForeignFont
    inner = entry["/DescendantFonts"][0].get_object()
    key, table = _EMBEDDINGS.get(inner["/Subtype"], ("", ""))
    files = [each for each in inner["/FontDescriptor"] if each.startswith("/FontFile")]
    if files != [key] or set(inner) - _OF_ITS_GLYPHS:
        raise ForeignFont
    if inner.get("/CIDToGIDMap", "/Identity") != "/Identity":
        raise ForeignFont
    return inner["/FontDescriptor"][key].get_data(), table


class Font:
    """An embedded font of the one kind that certificates have."""

    def __init__(
        self, file: bytes, table: str, to_unicode: bytes, widths: tuple[tuple[int, float], ...]
    ) -> None:
        self._font = TTFont(io.BytesIO(file), lazy=True)
        if table not in self._font:
            raise ForeignFont
        self._characters = _characters(to_unicode)
        self._widths = dict(widths)
        self._letters: dict[int, Letter] = {}

    def __getitem__(self, code: int) -> Letter:
        if code not in self._letters:
            self._letters[code] = self._letter(code)
        return self._letters[code]

    def _letter(self, code: int) -> Letter:
        font = self._font
        name, glyphs, em = font.getGlyphName(code), font.getGlyphSet(), font["head"].unitsPerEm
        design = _design(font, name)
        text = _as_drawn(self._characters.get(code, ""), design)
        if code not in self._widths:
            raise ForeignFont
        pen = ControlBoundsPen(glyphs)
        glyphs[name].draw(pen)
        box = None
        if pen.bounds:
            left, bottom, right, top = pen.bounds
            box = (left / em, bottom / em, right / em, top / em)
        advance = self._widths[code]
        if not squeezed(text):
            looks_right = box is None
        elif len(text) == 1 and _is_shipped(text) and not unicodedata.combining(text):
            has_its_width = abs(advance - glyphs[name].width / em) < _WIDTH_ROUNDING
            looks_right = has_its_width and design in _shipped_designs(text)
        else:
            # Other scripts come from the fonts of whoever issued it, so they cannot be held against ours.
            is_foreign = all(not _is_shipped(each) or unicodedata.combining(each) for each in text)
            looks_right = is_foreign and box is not None and max(map(abs, box)) < _FURTHEST_REACH
        return Letter(text, advance, box, looks_right)


_kept_font = lru_cache(maxsize=_KEPT_FONTS)(Font)


def font_of(entry: Any) -> Font:
    """From its entry in a PDF. One that is the same in every byte is looked at only once."""
    file, table = _embedded(entry)
    widths = _widths(entry["/DescendantFonts"][0].get_object()["/W"])
    return _kept_font(file, table, entry["/ToUnicode"].get_data(), tuple(widths.items()))
