"""Whether a reader sees a page's text: nothing covers it, crops it, pales it or puts it out of order."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..texts import Message
from .ink import PAGE_SIZE, Box, Colour, Glyph, Mark, Page

# In points. A printer leaves a margin blank, and the smallest text of a certificate has 7.9.
_MARGIN, _SMALLEST_TEXT = 15.0, 7.0
# Text is darker than the first, and what lies beneath text is lighter than the second.
_LIGHTEST_TEXT, _DARKEST_GROUND = 0.5, 0.8
# In points: a table's line, and the bar beside the verdict.
_THICKEST_LINE, _SHORTEST_LINE, _WIDEST_BAR, _SHORTEST_BAR = 1.5, 5.0, 6.0, 30.0
# In ems. Kerning draws two letters together by less, and two lines stand further apart.
_MOST_KERNING, _LEAST_LINE_STEP = 0.2, 0.9


class Style(NamedTuple):
    """What a layout lets a page have."""

    # As `#rrggbb`.
    palette: frozenset[str]
    has_sketch: bool

    def allows(self, colour: Colour) -> bool:
        return "#" + "".join(f"{round(255 * channel):02x}" for channel in colour) in self.palette


def _lightness(colour: Colour) -> float:
    red, green, blue = colour
    return 0.3 * red + 0.59 * green + 0.11 * blue


def text_of(page: Page) -> list[Glyph]:
    """The glyphs that leave ink, less those of the sketch, which is the only thing to be clipped."""
    return [each for each in page.glyphs if not each.is_clipped and (each.box or not each.letter.looks_right)]


def illegible(page: Page, number: int, style: Style) -> Iterator[Message]:
    text = text_of(page)
    faults = {
        "false_letters": [each for each in text if not each.letter.looks_right],
        "invisible_text": [each for each in text if not _can_be_read(each, style)],
        "cropped_text": [each for each in text if not _is_on_the_sheet(each)],
        "covered_text": _covered(page, text, style),
        "displaced_text": _out_of_order(text),
    }
    if not style.has_sketch:
        faults["cropped_text"] += [each for each in page.glyphs if each.is_clipped]
    for key, glyphs in faults.items():
        if glyphs:
            yield Message(
                f"verify.{key}", page=number, text="".join(each.letter.text for each in glyphs[:60])
            )
    if page.foreign:
        yield Message("verify.foreign_instructions", page=number, names=sorted(page.foreign)[:10])
    if not style.has_sketch and not all(_belongs_to_the_layout(mark, style) for mark in page.marks):
        yield Message("verify.foreign_ink", page=number)


def _can_be_read(glyph: Glyph, style: Style) -> bool:
    is_dark = style.allows(glyph.colour) and _lightness(glyph.colour) < _LIGHTEST_TEXT
    return glyph.is_plain and glyph.size >= _SMALLEST_TEXT and is_dark


def _is_on_the_sheet(glyph: Glyph) -> bool:
    sheet = Box(_MARGIN, _MARGIN, PAGE_SIZE[0] - _MARGIN, PAGE_SIZE[1] - _MARGIN)
    return glyph.box is None or glyph.box.within(sheet) == glyph.box


def _is_ground(mark: Mark) -> bool:
    return _lightness(mark.colour) > _DARKEST_GROUND


def _belongs_to_the_layout(mark: Mark, style: Style) -> bool:
    is_line = mark.box.height <= _THICKEST_LINE and mark.box.width >= _SHORTEST_LINE
    is_bar = mark.box.width <= _WIDEST_BAR and mark.box.height >= _SHORTEST_BAR
    return style.allows(mark.colour) and (is_line or is_bar or _is_ground(mark))


def _covered(page: Page, text: list[Glyph], style: Style) -> list[Glyph]:
    """Only a light ground, painted first, may share a place with text.

    The sketch counts as one block, so that nothing of it can stand between the letters.
    """
    inked = [each for each in text if each.box]
    if not inked:
        return []
    left, bottom, right, top = np.array([each.box for each in inked]).T
    orders = np.array([each.order for each in inked])

    def touched_by(box: Box) -> np.ndarray:
        return (left < box.right) & (right > box.left) & (bottom < box.top) & (top > box.bottom)

    covered = np.zeros(len(inked), bool)
    sketch = [each.box for each in page.glyphs if each.is_clipped and each.box]
    for mark in page.marks:
        if style.has_sketch and not _belongs_to_the_layout(mark, style):
            sketch.append(mark.box)
        elif _is_ground(mark):
            covered |= touched_by(mark.box) & (orders < mark.order)
        else:
            covered |= touched_by(mark.box)
    if corners := [
        corner for box in sketch if box.width >= 0 and box.height >= 0 for corner in (box[:2], box[2:])
    ]:
        covered |= touched_by(Box.around(corners))
    return [inked[index] for index in np.flatnonzero(covered)]


def _out_of_order(text: list[Glyph]) -> list[Glyph]:
    """Each letter must stand to the right of, or a line below, every one that is read before it.

    That is how prose and the cells of a table run, and it lets no figure move to another row.
    Accents, which have no width, stand on their letters.
    """
    letters = [each for each in text if each.letter.advance > 0]
    heights = np.array([each.y for each in letters])
    ends = np.array([each.x + each.size * (each.letter.advance - _MOST_KERNING) for each in letters])
    displaced = []
    for index, glyph in enumerate(letters):
        is_above = heights[:index] > glyph.y + _LEAST_LINE_STEP * glyph.size
        if not np.all(is_above | (ends[:index] <= glyph.x)):
            displaced.append(glyph)
    return displaced
