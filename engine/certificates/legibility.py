"""Whether a reader sees a page's text and no more: nothing covers, crops or pales it, or adds to it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..quantities.arrays import Array
from ..texts import Message
from .ink import PAGE_SIZE, Box, Colour, Glyph, Mark, Page

# In points: what a printer leaves blank.
_MARGIN = 15.0
# In points. The smallest text of a certificate has 7.9.
_SMALLEST_TEXT = 7.0
# Text is darker than the first, and what lies beneath text is lighter than the second.
_LIGHTEST_TEXT, _DARKEST_GROUND = 0.5, 0.8
# In points: the lines of a table.
_THICKEST_LINE, _SHORTEST_LINE = 1.5, 5.0
# In points. Lines that keep this far apart cannot make up a letter.
_LEAST_LINE_GAP = 7.0
# In points. Lines that are closer are one.
_SAME_HEIGHT = 0.5
# In points: the verdict's banner, and the bar beside it. A layout has no other marks but lines.
_LOWEST_BANNER, _WIDEST_BAR = 30.0, 6.0
_MOST_BLOCKS = 2
# In points: the sketch, and its labels.
_TALLEST_SKETCH, _LARGEST_LABEL = 230.0, 9.0
# In ems. Kerning draws two letters together by less, and two lines stand further apart.
_MOST_KERNING, _LEAST_LINE_STEP = 0.2, 0.9
# So many letters, and so many foreign instructions, fill a line of a message.
_MOST_QUOTED, _MOST_NAMED = 60, 10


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
        digits = "".join(f"{round(255 * channel):02x}" for channel in colour)
        return f"#{digits}" in self.palette

    def are_crowded(self, glyphs: list[Glyph]) -> Array:
        """Yes or no, [glyph]."""
        return np.array([id(glyph) in self.crowded for glyph in glyphs])


def _lightness(colour: Colour) -> float:
    """From 0 for black to 1 for white, with each colour weighted as the eye does."""
    red, green, blue = colour
    return 0.3 * red + 0.59 * green + 0.11 * blue


def text_of(page: Page) -> list[Glyph]:
    """The glyphs that leave ink, less those of the sketch, which is the only thing to be clipped."""
    return [glyph for glyph in page.glyphs if not glyph.is_clipped and not _is_space(glyph)]


def _is_space(glyph: Glyph) -> bool:
    return glyph.box is None and glyph.letter.looks_right


def illegible(page: Page, number: int, style: Style) -> Iterator[Message]:
    """A message for each kind of fault that the page with this number has."""
    text = text_of(page)
    labels = [glyph for glyph in page.glyphs if glyph.is_clipped]
    layout, drawing = _layout_and_drawing(page.marks, style)
    faults = {
        "false_letters": [glyph for glyph in text if not glyph.letter.looks_right],
        "invisible_text": [glyph for glyph in text if not _can_be_read(glyph, style)],
        "cropped_text": [glyph for glyph in text if not _is_on_the_sheet(glyph, style)],
        "covered_text": _covered(text, layout, drawing, style),
        "displaced_text": _out_of_order(text, style),
    }
    sketch = _around([*drawing, *labels])
    if not style.has_sketch:
        faults["cropped_text"] += labels
    elif sketch:
        # It counts as one block, so that nothing of it can stand between the letters.
        block = Mark(order=0, box=sketch, colour=(), is_plain=True)
        faults["covered_text"] += _covered(text, [], [block], style)
    for key, glyphs in faults.items():
        if glyphs:
            quoted = "".join(glyph.letter.text for glyph in glyphs[:_MOST_QUOTED])
            yield Message(f"verify.{key}", page=number, text=quoted)
    if page.foreign:
        yield Message("verify.foreign_instructions", page=number, names=sorted(page.foreign)[:_MOST_NAMED])
    if (sketch and _is_no_sketch(sketch, labels, style)) or _could_spell(layout):
        yield Message("verify.foreign_ink", page=number)


def _is_no_sketch(box: Box, labels: list[Glyph], style: Style) -> bool:
    """Whether a drawing is other than the layout allows."""
    if not style.has_sketch or box.height > _TALLEST_SKETCH:
        return True
    return any(label.size > _LARGEST_LABEL for label in labels)


def _around(things: list[Mark | Glyph]) -> Box | None:
    """The box that holds all their ink; None where they leave none."""
    corners = []
    for thing in things:
        box = thing.box
        if box and box.width >= 0 and box.height >= 0:
            corners += [(box.left, box.bottom), (box.right, box.top)]
    if not corners:
        return None
    return Box.around(corners)


def _can_be_read(glyph: Glyph, style: Style) -> bool:
    is_dark = style.allows(glyph.colour) and _lightness(glyph.colour) < _LIGHTEST_TEXT
    return glyph.is_plain and glyph.size >= _SMALLEST_TEXT and is_dark


def _is_on_the_sheet(glyph: Glyph, style: Style) -> bool:
    width, height = PAGE_SIZE
    right = np.inf if style.overflows else width - _MARGIN
    sheet = Box(_MARGIN, _MARGIN, right, height - _MARGIN)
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
    if np.any((gaps > _SAME_HEIGHT) & (gaps < _LEAST_LINE_GAP)):
        return True
    return len(layout) - len(lines) > _MOST_BLOCKS


def _covered(text: list[Glyph], layout: list[Mark], drawing: list[Mark], style: Style) -> list[Glyph]:
    """Only a light ground, painted first, may share a place with text."""
    inked = [glyph for glyph in text if glyph.box]
    if not inked:
        return []
    left, bottom, right, top = np.array([glyph.box for glyph in inked]).T
    orders = np.array([glyph.order for glyph in inked])
    is_crowded = style.are_crowded(inked)

    def touched_by(box: Box) -> Array:
        """Yes or no, [glyph]."""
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


def _end_of(glyph: Glyph) -> float:
    """The least x at which the next letter of its line may start."""
    return glyph.x + glyph.size * (glyph.letter.advance - _MOST_KERNING)


def _out_of_order(text: list[Glyph], style: Style) -> list[Glyph]:
    """Each letter must stand to the right of, or a line below, every one that is read before it.

    That is how prose and the cells of a table run, and it lets no figure move to another row.
    Accents, which have no width, stand on their letters.
    """
    letters = [glyph for glyph in text if glyph.letter.advance > 0]
    heights = np.array([glyph.y for glyph in letters])
    ends = np.array([_end_of(glyph) for glyph in letters])
    is_crowded = style.are_crowded(letters)
    displaced = []
    for index, glyph in enumerate(letters):
        is_above = heights[:index] > glyph.y + _LEAST_LINE_STEP * glyph.size
        is_to_the_left = ends[:index] <= glyph.x
        both_crowded = is_crowded[:index] & is_crowded[index]
        is_in_order = is_above | is_to_the_left | both_crowded
        if not is_in_order.all():
            displaced.append(glyph)
    return displaced
