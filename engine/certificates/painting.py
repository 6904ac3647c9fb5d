"""Follows a page's drawing instructions, and lists the ink that they leave.

It knows only the instructions that certificates use, and notes any other as foreign.
"""

import hashlib
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pypdf
from pypdf.generic import ContentStream

from ..texts import Message
from .ink import FOOTER_TOP, Box, Colour, Glyph, Mark, Page, Point
from .lettering import Font, Letter, font_of
from .matrices import IDENTITY, Matrix

# Bytes of instructions, and forms within forms: beyond any certificate's, and a bound on the time to read.
_LONGEST_CONTENT = 20_000_000
_DEEPEST_FORM = 3
# Of a rectangle.
_CORNERS = 4
# In points. A PDF rounds its numbers by less.
_SAME_PLACE = 0.01
# In half widths of its line: a corner counts as reaching this far, however it is cut off.
_LEAST_MITER_LIMIT = 2.0
# Text is filled, or left out. The other modes outline it, or clip to it.
_FILLED, _LEFT_OUT = 0, 3
# A number between two strings moves the text back by so many thousandths of an em.
_PARTS_OF_AN_EM = 1000
# The one kind of font that certificates have takes two bytes for each glyph.
_CODE_LENGTH = 2


@dataclass
class _State:
    """What `q` saves and `Q` restores."""

    matrix: Matrix = IDENTITY
    clip: Box | None = None
    has_plain_clip: bool = True
    fill: Colour = (0, 0, 0)
    stroke: Colour = (0, 0, 0)
    opacity: float = 1.0
    line_width: float = 1.0
    miter_limit: float = 10.0
    font: Font | None = None
    font_size: float = 0.0
    rise: float = 0.0
    hides_text: bool = False


def _matrix(operands: list[Any]) -> Matrix:
    a, b, c, d, e, f = map(float, operands)
    return Matrix(a, b, c, d, e, f)


def _spelt(operand: object) -> str:
    """The same however a program has written the operand."""
    if isinstance(operand, list):
        return f"[{' '.join(map(_spelt, operand))}]"
    if isinstance(operand, int | float):
        return f"{float(operand):z.3f}"
    if hasattr(operand, "original_bytes"):
        return operand.original_bytes.hex()
    return str(operand)


class _Painter:
    """Each instruction in `_INSTRUCTIONS` is a method, which takes its operands."""

    def __init__(self, reader: pypdf.PdfReader) -> None:
        self.reader = reader
        self.digest = hashlib.sha256()
        self.fonts: dict[int, Font] = {}

    def paint(self, page: pypdf.PageObject) -> Page:
        self.page = Page()
        self.state = _State()
        self.saved: list[_State] = []
        self.path: list[Point] = []
        self.path_clips = False
        self.text_matrix = IDENTITY
        self.form_depth = 0
        self.digest.update(b"page\n")
        contents = page.get_contents()
        if contents is not None:
            self.run(contents, page["/Resources"])
        return self.page

    def run(self, contents: ContentStream, resources: Any) -> None:
        if len(contents.get_data()) > _LONGEST_CONTENT:
            raise ValueError(Message("verify.page_too_long"))
        if "/ColorSpace" in resources:
            for space in resources["/ColorSpace"]:
                if space.startswith("/Default"):
                    self.page.foreign.add(space)
        for operands, operator in contents.operations:
            self.resources = resources
            name = operator.decode("latin-1")
            method, count = _INSTRUCTIONS.get(name, (None, 0))
            if method is None or len(operands) != count:
                self.page.foreign.add(name)
                continue
            # The footer holds the fingerprint, which rests on this digest.
            if name != "TJ" or self._text_on_page().f > FOOTER_TOP:
                self.digest.update(f"{_spelt(operands)}{name}\n".encode())
            method(self, operands)

    @property
    def order(self) -> int:
        return len(self.page.glyphs) + len(self.page.marks)

    def nothing(self, operands: list[Any]) -> None:
        """For what changes no box: a line's dashes, caps and joins, or the end of a path or text."""

    def save(self, operands: list[Any]) -> None:
        self.saved.append(replace(self.state))

    def restore(self, operands: list[Any]) -> None:
        self.state = self.saved.pop()

    def transform(self, operands: list[Any]) -> None:
        self.state.matrix = _matrix(operands).then(self.state.matrix)

    def set_fill(self, operands: list[Any]) -> None:
        self.state.fill = tuple(map(float, operands))

    def set_stroke(self, operands: list[Any]) -> None:
        self.state.stroke = tuple(map(float, operands))

    def set_line_width(self, operands: list[Any]) -> None:
        self.state.line_width = abs(float(operands[0]))

    def set_miter_limit(self, operands: list[Any]) -> None:
        self.state.miter_limit = max(float(operands[0]), _LEAST_MITER_LIMIT)

    def set_opacity(self, operands: list[Any]) -> None:
        entry = self.resources["/ExtGState"][operands[0]]
        self.page.foreign |= set(entry) - {"/ca", "/CA", "/Type"}
        for key in ("/ca", "/CA"):
            if key in entry:
                self.digest.update(_spelt(entry[key]).encode())
        if "/ca" in entry:
            self.state.opacity = float(entry["/ca"])

    def add_points(self, operands: list[Any]) -> None:
        numbers = list(map(float, operands))
        for x, y in zip(numbers[::2], numbers[1::2], strict=True):
            self.path.append(self.state.matrix.place(x, y))

    def add_rectangle(self, operands: list[Any]) -> None:
        x, y, width, height = map(float, operands)
        self.add_points([x, y, x + width, y, x + width, y + height, x, y + height])

    def clip(self, operands: list[Any]) -> None:
        self.path_clips = True

    def end_path(self, operands: list[Any]) -> None:
        if self.path_clips:
            self.state.has_plain_clip &= len(self.path) <= _CORNERS
            self.state.clip = Box.around(self.path or [(0, 0)]).within(self.state.clip)
        self.path = []
        self.path_clips = False

    def _mark(self, colour: Colour, margin: float) -> None:
        if not self.path:
            return
        clip = self.state.clip
        box = Box.around(self.path, margin).within(clip)
        fills_its_clip = clip is None or (
            self.state.has_plain_clip and np.allclose(box, clip, atol=_SAME_PLACE)
        )
        is_plain = fills_its_clip and len(self.path) <= 2 * _CORNERS
        self.page.marks.append(Mark(self.order, box, colour, is_plain))

    def fill(self, operands: list[Any]) -> None:
        self._mark(self.state.fill, 0.0)
        self.end_path(operands)

    def stroke(self, operands: list[Any]) -> None:
        margin = self.state.line_width * self.state.matrix.largest_scale
        has_corners = len(self.path) > 2
        if has_corners:
            margin = margin * self.state.miter_limit / 2
        self._mark(self.state.stroke, margin)
        self.end_path(operands)

    def fill_and_stroke(self, operands: list[Any]) -> None:
        self._mark(self.state.fill, 0.0)
        self.stroke(operands)

    def draw_form(self, operands: list[Any]) -> None:
        """A sketch has its translucent parts in forms. They must lie within its clip."""
        form = self.resources["/XObject"][operands[0]]
        if form["/Subtype"] != "/Form" or self.state.clip is None or self.form_depth == _DEEPEST_FORM:
            self.page.foreign.add("Do")
            return
        outer_state = replace(self.state)
        outer_saved = self.saved
        self.saved = []
        self.form_depth += 1
        self.digest.update(_spelt([form["/BBox"], form.get("/Matrix", [])]).encode())
        self.transform(form.get("/Matrix", IDENTITY))
        self.run(ContentStream(form, self.reader), form["/Resources"])
        self.form_depth -= 1
        self.saved = outer_saved
        self.state = outer_state

    def begin_text(self, operands: list[Any]) -> None:
        self.text_matrix = IDENTITY

    def set_text_matrix(self, operands: list[Any]) -> None:
        self.text_matrix = _matrix(operands)

    def set_text_mode(self, operands: list[Any]) -> None:
        self.state.hides_text = operands[0] != _FILLED
        if operands[0] not in (_FILLED, _LEFT_OUT):
            self.page.foreign.add("Tr")

    def set_rise(self, operands: list[Any]) -> None:
        self.state.rise = float(operands[0])

    def set_font(self, operands: list[Any]) -> None:
        entry = self.resources["/Font"][operands[0]]
        if id(entry) not in self.fonts:
            self.fonts[id(entry)] = font_of(entry)
        self.state.font = self.fonts[id(entry)]
        self.state.font_size = float(operands[1])

    def show_text(self, operands: list[Any]) -> None:
        for item in operands[0]:
            if isinstance(item, int | float):
                self._advance(-float(item) / _PARTS_OF_AN_EM)
                continue
            codes = item.original_bytes
            if self.state.font is None or len(codes) % _CODE_LENGTH:
                raise ValueError("text without a font")
            for start in range(0, len(codes), _CODE_LENGTH):
                letter = self.state.font[int.from_bytes(codes[start : start + _CODE_LENGTH])]
                self._glyph(letter)
                self._advance(letter.advance)

    def _advance(self, ems: float) -> None:
        self.text_matrix = self.text_matrix.starting_at(ems * self.state.font_size, 0)

    def _text_on_page(self) -> Matrix:
        return self.text_matrix.then(self.state.matrix)

    def _glyph(self, letter: Letter) -> None:
        state = self.state
        from_ems = Matrix(state.font_size, 0, 0, state.font_size, 0, state.rise)
        matrix = from_ems.then(self._text_on_page())
        box = None
        if letter.box:
            left, bottom, right, top = letter.box
            corners = [(left, bottom), (left, top), (right, bottom), (right, top)]
            box = Box.around([matrix.place(x, y) for x, y in corners]).within(state.clip)
        glyph = Glyph(
            order=self.order,
            letter=letter,
            x=matrix.e,
            y=matrix.f,
            size=matrix.d,
            box=box,
            colour=state.fill,
            is_plain=matrix.is_upright and state.opacity == 1 and not state.hides_text,
            is_clipped=state.clip is not None,
        )
        self.page.glyphs.append(glyph)


# The method for each operator, and the number of its operands.
_INSTRUCTIONS = {
    "q": (_Painter.save, 0),
    "Q": (_Painter.restore, 0),
    "cm": (_Painter.transform, 6),
    "rg": (_Painter.set_fill, 3),
    "RG": (_Painter.set_stroke, 3),
    "w": (_Painter.set_line_width, 1),
    "gs": (_Painter.set_opacity, 1),
    "m": (_Painter.add_points, 2),
    "l": (_Painter.add_points, 2),
    "c": (_Painter.add_points, 6),
    "re": (_Painter.add_rectangle, 4),
    "W": (_Painter.clip, 0),
    "W*": (_Painter.clip, 0),
    "n": (_Painter.end_path, 0),
    "f": (_Painter.fill, 0),
    "f*": (_Painter.fill, 0),
    "S": (_Painter.stroke, 0),
    "B": (_Painter.fill_and_stroke, 0),
    "B*": (_Painter.fill_and_stroke, 0),
    "Do": (_Painter.draw_form, 1),
    "BT": (_Painter.begin_text, 0),
    "Tm": (_Painter.set_text_matrix, 6),
    "Tr": (_Painter.set_text_mode, 1),
    "Ts": (_Painter.set_rise, 1),
    "Tf": (_Painter.set_font, 2),
    "TJ": (_Painter.show_text, 1),
    "ET": (_Painter.nothing, 0),
    "h": (_Painter.nothing, 0),
    "d": (_Painter.nothing, 2),
    "J": (_Painter.nothing, 1),
    "j": (_Painter.nothing, 1),
    "M": (_Painter.set_miter_limit, 1),
}


def read_pages(reader: pypdf.PdfReader) -> tuple[list[Page], str]:
    """The pages, and the SHA-256 of the instructions, less the text of the footers."""
    painter = _Painter(reader)
    pages = [painter.paint(page) for page in reader.pages]
    return pages, painter.digest.hexdigest()
