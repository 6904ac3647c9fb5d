"""Whether a reader sees a page's text and no more: nothing covers it, crops it, pales it, or is drawn beside it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..quantities.arrays import Array
from ..texts import Message
from .ink import PAGE_SIZE, Box, Colour, Glyph, Mark, Page

# In points. A printer leaves a margin blank, and the smallest text of a certificate has 7.9.
_MARGIN, _SMALLEST_TEXT = 15.0, 7.0
# Text is darker than the first, and what lies beneath text is lighter than the second.
_LIGHTEST_TEXT, _DARKEST_GROUND = 0.5, 0.8
# In points. Lines that keep this far apart cannot make up a letter; those closer than the last are one.
_THICKEST_LINE, _SHORTEST_LINE, _LEAST_LINE_GAP, _SAME_HEIGHT = 1.5, 5.0, 7.0, 0.5
# In points: the verdict's banner, and the bar beside it.
_LOWEST_BANNER, _WIDEST_BAR = 30.0, 6.0
# In points: the sketch, and its labels.
_TALLEST_SKETCH, _LARGEST_LABEL = 230.0, 9.0
# In ems. Kerning draws two letters together by less, and two lines stand further apart.
_MOST_KERNING, _LEAST_LINE_STEP = 0.2, 0.9
_MOST_QUOTED = 60


class Style(NamedTuple):
    """What a layout lets a page have."""

    # As `#rrggbb`.
    palette: frozenset[str]
    has_sketch: bool
    # Format 1 let long names push a table off the sheet, and run into the lines for the signatures.
    overflows: bool
    # The glyphs of those signatures, by their `id`.
    crowded: frozenset[int]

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
    labels = [each for each in page.glyphs if each.is_clipped]
    layout, drawing = _layout_and_drawing(page.marks, style)
    faults = {
        "false_letters": [each for each in text if not each.letter.looks_right],
        "invisible_text": [each for each in text if not _can_be_read(each, style)],
        "cropped_text": [each for each in text if not _is_on_the_sheet(each, style)],
        "covered_text": _covered(text, layout, drawing, style),
        "displaced_text": _out_of_order(text, style),
    }
    sketch = _around([*drawing, *labels])
    if not style.has_sketch:
        faults["cropped_text"] += labels
    elif sketch:
        # It counts as one block, so that nothing of it can stand between the letters.
        faults["covered_text"] += _covered(text, [], [Mark(0, sketch, (), True)], style)
    for key, glyphs in faults.items():
        if glyphs:
            quoted = "".join(each.letter.text for each in glyphs[:_MOST_QUOTED])
            yield Message(f"verify.{key}", page=number, text=quoted)
    if page.foreign:
        yield Message("verify.foreign_instructions", page=number, names=sorted(page.foreign)[:10])
    is_too_tall = sketch is not None and sketch.height > _TALLEST_SKETCH
    is_no_sketch = not style.has_sketch or is_too_tall or any(each.size > _LARGEST_LABEL for each in labels)
    if (sketch and is_no_sketch) or _could_spell(layout):
        yield Message("verify.foreign_ink", page=number)


def _around(things: list[Mark | Glyph]) -> Box | None:
    corners = []
    for box in (each.box for each in things):
        if box and box.width >= 0 and box.height >= 0:
            corners += [(box.left, box.bottom), (box.right, box.top)]
    return Box.around(corners) if corners else None


def _can_be_read(glyph: Glyph, style: Style) -> bool:
    is_dark = style.allows(glyph.colour) and _lightness(glyph.colour) < _LIGHTEST_TEXT
    return glyph.is_plain and glyph.size >= _SMALLEST_TEXT and is_dark


def _is_on_the_sheet(glyph: Glyph, style: Style) -> bool:
    right = np.inf if style.overflows else PAGE_SIZE[0] - _MARGIN
    sheet = Box(_MARGIN, _MARGIN, right, PAGE_SIZE[1] - _MARGIN)
    return glyph.box is None or glyph.box.within(sheet) == glyph.box


def _is_ground(mark: Mark) -> bool:
    return _lightness(mark.colour) > _DARKEST_GROUND


def _is_line(mark: Mark) -> bool:
    return mark.box.height <= _THICKEST_LINE and mark.box.width >= _SHORTEST_LINE


def _layout_and_drawing(marks: list[Mark], style: Style) -> tuple[list[Mark], list[Mark]]:
    """The lines of tables, the banner and its bar; and all other marks."""
    layout, drawing = [], []
    for mark in marks:
        is_banner = mark.box.height >= _LOWEST_BANNER and (_is_ground(mark) or mark.box.width <= _WIDEST_BAR)
        if mark.is_plain and style.allows(mark.colour) and (_is_line(mark) or is_banner):
            layout.append(mark)
        else:
            drawing.append(mark)
    return layout, drawing


def _could_spell(layout: list[Mark]) -> bool:
    """Whether marks that each pass for a part of the layout are so many or so close as to form a picture."""
    lines = [mark for mark in layout if _is_line(mark)]
    heights = np.unique([round(mark.box.bottom, 1) for mark in lines])
    gaps = abs(heights[:, None] - heights)
    return bool(np.any((gaps > _SAME_HEIGHT) & (gaps < _LEAST_LINE_GAP))) or len(layout) - len(lines) > 2


def _covered(text: list[Glyph], layout: list[Mark], drawing: list[Mark], style: Style) -> list[Glyph]:
    """Only a light ground, painted first, may share a place with text."""
    inked = [each for each in text if each.box]
    if not inked:
        return []
    left, bottom, right, top = np.array([each.box for each in inked]).T
    orders = np.array([each.order for each in inked])
    is_crowded = np.array([id(each) in style.crowded for each in inked])

    def touched_by(box: Box) -> Array:
        return (left < box.right) & (right > box.left) & (bottom < box.top) & (top > box.bottom)

    covered = np.zeros(len(inked), bool)
    for mark in drawing:
        covered |= touched_by(mark.box)
    for mark in layout:
        if _is_ground(mark):
            covered |= touched_by(mark.box) & (orders < mark.order)
        else:
            covered |= touched_by(mark.box) & ~(is_crowded & _is_line(mark))
    return [inked[index] for index in np.flatnonzero(covered)]


def _out_of_order(text: list[Glyph], style: Style) -> list[Glyph]:
    """Each letter must stand to the right of, or a line below, every one that is read before it.

    That is how prose and the cells of a table run, and it lets no figure move to another row.
    Accents, which have no width, stand on their letters.
    """
    letters = [each for each in text if each.letter.advance > 0]
    heights = np.array([each.y for each in letters])
    ends = np.array([each.x + each.size * (each.letter.advance - _MOST_KERNING) for each in letters])
    is_crowded = np.array([id(each) in style.crowded for each in letters])
    displaced = []
    for index, glyph in enumerate(letters):
        is_above = heights[:index] > glyph.y + _LEAST_LINE_STEP * glyph.size
        is_in_order = is_above | (ends[:index] <= glyph.x) | (is_crowded[:index] & is_crowded[index])
        if not is_in_order.all():
            displaced.append(glyph)
    return displaced
