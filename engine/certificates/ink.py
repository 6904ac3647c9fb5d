"""Follows a page's drawing instructions, and lists each glyph and each other mark that they leave.

It knows only the instructions that certificates use, and notes any other as foreign.
Places are in points from the lower left corner of the page.
"""

import hashlib
import math
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
import pypdf
from pypdf.generic import ContentStream

from .lettering import Font, Letter

PAGE_SIZE = (595.276, 841.890)
# The footer stands below this height, and all else above.
FOOTER_TOP = 45.0
_LONGEST_CONTENT = 20_000_000
_DEEPEST_FORM = 3
_CORNERS = 4
_SAME_PLACE = 0.01

Matrix = tuple[float, float, float, float, float, float]
Colour = tuple[float, ...]
_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: list[tuple[float, float]], margin: float = 0.0) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    def within(self, other: "Box | None") -> "Box":
        if other is None:
            return self
        left, bottom = max(self.left, other.left), max(self.bottom, other.bottom)
        return Box(left, bottom, min(self.right, other.right), min(self.top, other.top))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


class Glyph(NamedTuple):
    """One letter on the page. `order` counts glyphs and marks as they are painted."""

    order: int
    letter: Letter
    x: float
    y: float
    size: float
    box: Box | None
    colour: Colour
    # Upright, not stretched, and opaque.
    is_plain: bool
    is_clipped: bool


class Mark(NamedTuple):
    """A stroke or a fill, by a box that holds all of it."""

    order: int
    box: Box
    colour: Colour
    # As a table or a banner has them: a line or at most two rectangles, and no part of a clipped picture.
    is_plain: bool


@dataclass
class Page:
    """All that is painted on one page."""

    glyphs: list[Glyph] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    foreign: set[str] = field(default_factory=set)


@dataclass
class _State:
    """What `q` saves and `Q` restores."""

    matrix: Matrix = _IDENTITY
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


def _product(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, l = then
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l


def _placed(x: float, y: float, matrix: Matrix) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _matrix(operands: list[Any]) -> Matrix:
    a, b, c, d, e, f = map(float, operands)
    return a, b, c, d, e, f


def _bytes(text: Any) -> bytes:
    return text.original_bytes


def _spelt(operand: Any) -> str:
    """The same however a program has written the operand."""
    if isinstance(operand, list):
        return f"[{' '.join(map(_spelt, operand))}]"
    if isinstance(operand, int | float):
        return f"{float(operand):z.3f}"
    return _bytes(operand).hex() if hasattr(operand, "original_bytes") else str(operand)


class _Painter:
    """Each instruction in `_INSTRUCTIONS` is a method, which takes its operands."""

    def __init__(self, reader: pypdf.PdfReader) -> None:
        self.reader, self.digest = reader, hashlib.sha256()
        self.fonts: dict[int, Font] = {}

    def paint(self, page: pypdf.PageObject) -> Page:
        self.page, self.state = Page(), _State()
        self.saved: list[_State] = []
        self.path: list[tuple[float, float]] = []
        self.text_matrix, self.clips, self.depth = _IDENTITY, False, 0
        self.digest.update(b"page\n")
        if (contents := page.get_contents()) is not None:
            self.run(contents, page["/Resources"])
        return self.page

    def run(self, contents: ContentStream, resources: Any) -> None:
        if len(contents.get_data()) > _LONGEST_CONTENT:
            raise ValueError("a page is too long")
        if "/ColorSpace" in resources:
            self.page.foreign |= {name for name in resources["/ColorSpace"] if name.startswith("/Default")}
        for operands, operator in contents.operations:
            self.resources = resources
            name = operator.decode("latin-1")
            method, count = _INSTRUCTIONS.get(name, (None, 0))
            if method is None or len(operands) != count:
                self.page.foreign.add(name)
                continue
            # The footer holds the fingerprint, which rests on this digest.
            if name != "TJ" or _product(self.text_matrix, self.state.matrix)[5] > FOOTER_TOP:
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
        self.state.matrix = _product(_matrix(operands), self.state.matrix)

    def set_fill(self, operands: list[Any]) -> None:
        self.state.fill = tuple(map(float, operands))

    def set_stroke(self, operands: list[Any]) -> None:
        self.state.stroke = tuple(map(float, operands))

    def set_line_width(self, operands: list[Any]) -> None:
        self.state.line_width = abs(float(operands[0]))

    def set_miter_limit(self, operands: list[Any]) -> None:
        self.state.miter_limit = max(float(operands[0]), 2.0)

    def set_opacity(self, operands: list[Any]) -> None:
        entry = self.resources["/ExtGState"][operands[0]]
        self.page.foreign |= set(entry) - {"/ca", "/CA", "/Type"}
        for key in (key for key in ("/ca", "/CA") if key in entry):
            self.digest.update(_spelt(entry[key]).encode())
        if "/ca" in entry:
            self.state.opacity = float(entry["/ca"])

    def add_points(self, operands: list[Any]) -> None:
        numbers = list(map(float, operands))
        for x, y in zip(numbers[::2], numbers[1::2], strict=True):
            self.path.append(_placed(x, y, self.state.matrix))

    def add_rectangle(self, operands: list[Any]) -> None:
        x, y, width, height = map(float, operands)
        self.add_points([x, y, x + width, y, x + width, y + height, x, y + height])

    def clip(self, operands: list[Any]) -> None:
        self.clips = True

    def end_path(self, operands: list[Any]) -> None:
        if self.clips:
            self.state.has_plain_clip &= len(self.path) <= _CORNERS
            self.state.clip = Box.around(self.path or [(0, 0)]).within(self.state.clip)
        self.path, self.clips = [], False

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
        a, b, c, d, _, _ = self.state.matrix
        width = self.state.line_width * max(math.hypot(a, b), math.hypot(c, d))
        has_corners = len(self.path) > 2
        self._mark(self.state.stroke, width * self.state.miter_limit / 2 if has_corners else width)
        self.end_path(operands)

    def fill_and_stroke(self, operands: list[Any]) -> None:
        self._mark(self.state.fill, 0.0)
        self.stroke(operands)

    def draw_form(self, operands: list[Any]) -> None:
        """A sketch has its translucent parts in forms. They must lie within its clip."""
        form = self.resources["/XObject"][operands[0]]
        if form["/Subtype"] != "/Form" or self.state.clip is None or self.depth == _DEEPEST_FORM:
            self.page.foreign.add("Do")
            return
        outer, saved = replace(self.state), self.saved
        self.saved, self.depth = [], self.depth + 1
        self.digest.update(_spelt([form["/BBox"], form.get("/Matrix", [])]).encode())
        self.transform(form.get("/Matrix", _IDENTITY))
        self.run(ContentStream(form, self.reader), form["/Resources"])
        self.state, self.saved, self.depth = outer, saved, self.depth - 1

    def begin_text(self, operands: list[Any]) -> None:
        self.text_matrix = _IDENTITY

    def set_text_matrix(self, operands: list[Any]) -> None:
        self.text_matrix = _matrix(operands)

    def set_text_mode(self, operands: list[Any]) -> None:
        """Text is filled in mode 0, and left out in mode 3. The others outline it, or clip to it."""
        self.state.hides_text = operands[0] != 0
        if operands[0] not in (0, 3):
            self.page.foreign.add("Tr")

    def set_rise(self, operands: list[Any]) -> None:
        self.state.rise = float(operands[0])

    def set_font(self, operands: list[Any]) -> None:
        entry = self.resources["/Font"][operands[0]]
        if id(entry) not in self.fonts:
            self.fonts[id(entry)] = Font(entry)
        self.state.font, self.state.font_size = self.fonts[id(entry)], float(operands[1])

    def show_text(self, operands: list[Any]) -> None:
        for item in operands[0]:
            if isinstance(item, int | float):
                self._advance(-float(item) / 1000)
                continue
            codes = _bytes(item)
            if self.state.font is None or len(codes) % 2:
                raise ValueError("text without a font")
            for start in range(0, len(codes), 2):
                letter = self.state.font[int.from_bytes(codes[start : start + 2])]
                self._glyph(letter)
                self._advance(letter.advance)

    def _advance(self, ems: float) -> None:
        self.text_matrix = _product((1, 0, 0, 1, ems * self.state.font_size, 0), self.text_matrix)

    def _glyph(self, letter: Letter) -> None:
        state, size = self.state, self.state.font_size
        on_line = _product(self.text_matrix, state.matrix)
        matrix = _product((size, 0, 0, size, 0, state.rise), on_line)
        a, b, c, d, x, y = matrix
        box = None
        if letter.box:
            left, bottom, right, top = letter.box
            box = Box.around([_placed(u, v, matrix) for u in (left, right) for v in (bottom, top)])
        is_upright = b == c == 0 and a > 0 and math.isclose(a, d, rel_tol=1e-3)
        is_plain = is_upright and state.opacity == 1 and not state.hides_text
        is_clipped = state.clip is not None
        if box and is_clipped:
            box = box.within(state.clip)
        self.page.glyphs.append(Glyph(self.order, letter, x, y, d, box, state.fill, is_plain, is_clipped))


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
    """And the SHA-256 of the instructions, less the text of the footers."""
    painter = _Painter(reader)
    pages = [painter.paint(page) for page in reader.pages]
    return pages, painter.digest.hexdigest()
