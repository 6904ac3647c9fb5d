"""A canvas for figures. Everything put on it is escaped, and labels keep out of each other's way.

Places and sizes are in pixels, with x to the right and y down from the upper left corner.
"""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import pairwise, product

from markupsafe import Markup, escape

from ...printable import printable

Point = tuple[float, float]
INK = "#1d2733"
FAINT = "#66727f"
GRID_LINE = "#dde2e7"
BLUE = "#1f5fa8"
ORANGE = "#c2571a"
WHITE = "#fff"
POINT_NAME = "#46525e"
UNDEFORMED = "#aab3bc"
FONT = "Report, Symbols, sans-serif"
# Of a figure that fills a report's column, and of one of two that share it.
FULL_WIDTH = 680
HALF_WIDTH = 335.0

# What is taken is recorded in square cells of this side, finer than a letter.
_CELL = 4.0
# A row of cells is the bits of one number. So it has a first cell, left of the canvas, and a right end.
_CELLS_ON_LEFT = 100
_RIGHT_END = 5000
# Bounds the work for a line that runs far off the canvas.
_MOST_STEPS = 400

# Where a label may stand, the best first: the sides of its point, and how much further out than asked.
_SIDES = ((1, -1), (0, -1), (1, 0), (-1, 0), (0, 1), (-1, -1), (1, 1), (-1, 1))
_FURTHER = (0, 8, 18)
# A place costs 1 for each taken cell that it covers, and as much for standing this much further out.
_PIXELS_PER_COST = 8
# More than any label covers, so that one leaves the canvas only if it must.
_COST_OUTSIDE = 1000
# About cos 45°: at a corner, a label is as near to its point as at a side.
_DIAGONAL = 0.75
# Characters. A longer label would cover much of a drawing.
_LONGEST_LABEL = 40
# The font's measures as shares of its size: an average letter's width, and the baseline below the top.
_LETTER_WIDTH = 0.52
_BASELINE = 0.82
# The same for a symbol: its letter's width, and the size and the drop of what is lowered beside it.
_SYMBOL_WIDTH = 0.75
_LOWERED_SIZE = 0.78
_LOWERED_DROP = 0.22
# A lowered letter's width, as a share of a full one's.
_LOWERED_WIDTH = 0.75

# Half the width of an arrow's head, as a share of its length.
_BARB = 0.4
# A value that misses a round step by this share does so by round-off.
ROUND_OFF = 1e-9


@lru_cache(maxsize=4096, typed=True)
def _attribute(key: str, value: object) -> str:
    shown = f"{value:z.2f}" if isinstance(value, float) else escape(value)
    return f' {key.replace("_", "-")}="{shown}"'


def _attributes(values: dict[str, object]) -> str:
    return "".join([_attribute(key, value) for key, value in values.items() if value is not None])


class Canvas:
    """One SVG picture. Further keywords become attributes, with - for _; None leaves one out."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self.width = width
        self.height = height
        self.title = title
        self._pieces: list[str] = []
        # By row, the cells that labels should keep off, as the bits of a number.
        self._taken: dict[int, int] = {}

    def add(self, tag: str, **attributes: object) -> None:
        self._pieces.append(f"<{tag}{_attributes(attributes)}/>")

    @contextmanager
    def group(self, **attributes: object) -> Iterator[None]:
        self._pieces.append(f"<g{_attributes(attributes)}>")
        yield
        self._pieces.append("</g>")

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 1.0, **more: object) -> None:
        style: dict[str, object] = {"fill": "none", "stroke_linejoin": "round", **more}
        self.add("polyline", points=_path(points), stroke=colour, stroke_width=width, **style)

    def polygon(self, points: Iterable[Point], fill: str, **more: object) -> None:
        self.add("polygon", points=_path(points), fill=fill, **more)

    def circle(self, centre: Point, radius: float, fill: str, **more: object) -> None:
        self.add("circle", cx=float(centre[0]), cy=float(centre[1]), r=radius, fill=fill, **more)

    def arrow(self, tail: Point, tip: Point, colour: str, width: float = 1.6, head: float = 8.0) -> None:
        length = divisor(math.dist(tail, tip))
        dx = (tip[0] - tail[0]) / length * head
        dy = (tip[1] - tail[1]) / length * head
        neck = (tip[0] - dx, tip[1] - dy)
        first_barb = (neck[0] - _BARB * dy, neck[1] + _BARB * dx)
        second_barb = (neck[0] + _BARB * dy, neck[1] - _BARB * dx)
        self.line([tail, neck], colour, width)
        self.polygon([tip, first_barb, second_barb], colour)

    def text(
        self, at: Point, text: str, size: float = 11, anchor: str = "start", colour: str = INK, **more: object
    ) -> None:
        style = {
            "font_family": FONT,
            "x": float(at[0]),
            "y": float(at[1]),
            "font_size": size,
            "text_anchor": anchor,
            "fill": colour,
            **more,
        }
        self._pieces.append(f"<text{_attributes(style)}>{escape(text)}</text>")

    def caption(self, text: str) -> None:
        """In the upper left corner."""
        self.text((4, 12), text, 11)

    def reserve(self, points: Iterable[Point], width: float = 2.0) -> None:
        """Keeps labels off a line."""
        step = max(_CELL, width / 2)
        last_taken = (math.inf, math.inf)
        for start, end in pairwise(points):
            steps = min(int(math.dist(start, end) / step) + 1, _MOST_STEPS)
            for count in range(steps + 1):
                x = start[0] + (end[0] - start[0]) * count / steps
                y = start[1] + (end[1] - start[1]) * count / steps
                if math.dist(last_taken, (x, y)) > step / 2:
                    last_taken = (x, y)
                    self._take(*_cells(x - width / 2, y - width / 2, width, width))

    def _take(self, rows: range, columns: int) -> None:
        for row in rows:
            self._taken[row] = self._taken.get(row, 0) | columns

    def _covered(self, rows: range, columns: int) -> int:
        """How many of these cells are taken."""
        count = 0
        for row in rows:
            count += (self._taken.get(row, 0) & columns).bit_count()
        return count

    def label(
        self,
        near: Point,
        text: str,
        size: float = 11,
        colour: str = INK,
        gap: float = 6,
        *,
        lowered: str = "",
        **more: object,
    ) -> None:
        """Text beside a point, on the side where it covers least."""
        if len(text) > _LONGEST_LABEL:
            text = text[: _LONGEST_LABEL - 1] + "…"
        lowered = lowered[:_LONGEST_LABEL]
        width = _LETTER_WIDTH * size * (len(text) + _LOWERED_WIDTH * len(lowered)) + 2
        left, top = self._freest_place(near, width, size, gap)
        self._take(*_cells(left, top, width, size))
        baseline = top + _BASELINE * size
        if lowered:
            seam = left + _SYMBOL_WIDTH * size
            self.text((seam, baseline), text, size, "end", colour, font_style="italic")
            self.text((seam, baseline + _LOWERED_DROP * size), lowered, _LOWERED_SIZE * size, "start", colour)
        else:
            self.text((left + width / 2, baseline), text, size, "middle", colour, **more)

    def _freest_place(self, near: Point, width: float, height: float, gap: float) -> Point:
        """The upper left corner for a box beside a point."""
        best = (0.0, 0.0)
        least_cost = math.inf
        for further, (side_x, side_y) in product(_FURTHER, _SIDES):
            reach = gap + further
            cost = (reach - gap) / _PIXELS_PER_COST
            if cost >= least_cost:
                break
            if side_x and side_y:
                reach *= _DIAGONAL
            x = near[0] + side_x * reach + (side_x - 1) * width / 2
            y = near[1] + side_y * reach + (side_y - 1) * height / 2
            penalty = self._covered(*_cells(x, y, width, height))
            if x < 0 or y < 0 or x + width > self.width or y + height > self.height:
                penalty += _COST_OUTSIDE
            if cost + penalty < least_cost:
                best = (x, y)
                least_cost = cost + penalty
        return best

    def markup(self) -> Markup:
        width, height = round(self.width), round(self.height)
        box = f'viewBox="0 0 {width} {height}" width="{width}" height="{height}"'
        described = f'role="img" aria-label="{escape(self.title)}"'
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" {box} {described}>'
        return Markup(printable(opening + "".join(self._pieces) + "</svg>"))


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _cells(x: float, y: float, width: float, height: float) -> tuple[range, int]:
    """The rows of a box, and its columns as the bits of a number."""
    if not -_CELL * _CELLS_ON_LEFT < x < x + width < _RIGHT_END:
        return range(0), 0
    first = int(x / _CELL + _CELLS_ON_LEFT)
    last = int((x + width) / _CELL + _CELLS_ON_LEFT)
    rows = range(int(y // _CELL), int((y + height) // _CELL) + 1)
    return rows, (2 << last) - (1 << first)


def divisor(size: float) -> float:
    """A size to scale by: 1 in place of zero, where there is nothing to scale."""
    return size or 1.0


def moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + distance * direction[0], point[1] + distance * direction[1]


def dot(first: Point, second: Point) -> float:
    """Of two directions, the cosine of the angle between them."""
    return first[0] * second[0] + first[1] * second[1]


def one_digit(value: float) -> float:
    """Rounded to one significant digit."""
    return float(f"{value:.1g}")


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is no less than `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    for step in (1, 2, 5):
        if step * power >= least * (1 - ROUND_OFF):
            return step * power
    return 10 * power


def outline(points: list[Point]) -> list[Point]:
    """The convex hull as a closed line, by Andrew's monotone chain."""
    ordered = sorted(set(points))
    return _half_hull(ordered) + _half_hull(ordered[::-1])


def _half_hull(ordered: list[Point]) -> list[Point]:
    kept: list[Point] = []
    for point in ordered:
        while len(kept) > 1 and _is_no_corner(kept[-2], kept[-1], point):
            kept.pop()
        kept.append(point)
    return kept


def _is_no_corner(before: Point, point: Point, after: Point) -> bool:
    """Whether the hull would run straight on at `point`, or have a dent there."""
    x1, y1 = point[0] - before[0], point[1] - before[1]
    x2, y2 = after[0] - before[0], after[1] - before[1]
    return x1 * y2 <= y1 * x2
