"""The glyphs of a PDF's fonts: what each claims to be, and whether it looks like that."""

import io
import re
import unicodedata
from functools import cache
from typing import Any, NamedTuple

from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from ..reporting.fonts import text_fonts

# In ems. No letter of any script reaches further from its origin.
_FURTHEST_REACH = 2.0


class Letter(NamedTuple):
    """One glyph of a font. Lengths are in ems."""

    text: str
    # How far the PDF moves on after it, and how far its design does.
    step: float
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


def squeezed(text: str) -> str:
    """The characters that leave ink. One glyph may serve for two, such as the signs for micro."""
    spelt = (unicodedata.normalize("NFKD", each) if _is_shipped(each) else each for each in text)
    return "".join(each for each in "".join(spelt) if each.isprintable() and not each.isspace())


def _design(font: TTFont, name: str) -> tuple[Any, ...]:
    """Equal for glyphs that look the same."""
    glyphs = font.getGlyphSet()
    pen = DecomposingRecordingPen(glyphs)
    glyphs[name].draw(pen)
    return font["head"].unitsPerEm, glyphs[name].width, pen.value


@cache
def _shipped_designs(character: str) -> list[tuple[Any, ...]]:
    return [_design(font, font.getBestCmap()[ord(character)]) for font in _shipped()]


def _characters(to_unicode: bytes) -> dict[int, str]:
    pairs = b"".join(re.findall(rb"(?s)beginbfchar(.*?)endbfchar", to_unicode))
    return {
        int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be")
        for code, text in re.findall(rb"<([0-9a-fA-F]{4})>\s*<([0-9a-fA-F]*)>", pairs)
    }


def _steps(widths: list[Any]) -> dict[int, float]:
    """From the array `W`, which has pairs of a first glyph and a list of widths."""
    return {
        first + index: float(width) / 1000
        for first, run in zip(widths[::2], widths[1::2], strict=True)
        for index, width in enumerate(run.get_object())
    }


class Font:
    """An embedded font of the one kind that certificates have. Any other raises ValueError or KeyError."""

    def __init__(self, entry: Any) -> None:
        inner = entry["/DescendantFonts"][0].get_object()
        descriptor = inner["/FontDescriptor"]
        if entry["/Encoding"] != "/Identity-H" or inner.get("/CIDToGIDMap", "/Identity") != "/Identity":
            raise ValueError("a font with an encoding of its own")
        (program,) = (descriptor[key] for key in descriptor if key.startswith("/FontFile"))
        self._font = TTFont(io.BytesIO(program.get_data()), lazy=True)
        self._characters = _characters(entry["/ToUnicode"].get_data())
        self._steps = _steps(inner["/W"])
        self._letters: dict[int, Letter] = {}

    def __getitem__(self, code: int) -> Letter:
        if code not in self._letters:
            self._letters[code] = self._letter(code)
        return self._letters[code]

    def _letter(self, code: int) -> Letter:
        font, text = self._font, self._characters.get(code, "")
        name, glyphs, em = font.getGlyphName(code), font.getGlyphSet(), font["head"].unitsPerEm
        pen = ControlBoundsPen(glyphs)
        glyphs[name].draw(pen)
        box = None
        if pen.bounds:
            left, bottom, right, top = pen.bounds
            box = (left / em, bottom / em, right / em, top / em)
        if not squeezed(text):
            looks_right = box is None
        elif len(text) == 1 and _is_shipped(text) and not unicodedata.combining(text):
            looks_right = _design(font, name) in _shipped_designs(text)
        else:
            # Other scripts come from the fonts of whoever issued it, so they cannot be held against ours.
            is_foreign = all(not _is_shipped(each) or unicodedata.combining(each) for each in text)
            looks_right = is_foreign and box is not None and max(map(abs, box)) < _FURTHEST_REACH
        return Letter(text, self._steps.get(code, 0.0), glyphs[name].width / em, box, looks_right)
