"""A canvas for figures. Everything put on it is escaped, and labels keep out of each other's way."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import pairwise, product

from markupsafe import Markup, escape

Point = tuple[float, float]
INK, FAINT, GRID_LINE, BLUE = "#1d2733", "#66727f", "#dde2e7", "#1f5fa8"
FONT = "Report, Symbols, sans-serif"
_CELL, _LEFT = 4.0, 100
_SIDES = ((1, -1), (0, -1), (1, 0), (-1, 0), (0, 1), (-1, -1), (1, 1), (-1, 1))


@lru_cache(maxsize=4096, typed=True)
def _attribute(key: str, value: object) -> str:
    shown = f"{value:z.2f}" if isinstance(value, float) else escape(value)
    return f' {key.replace("_", "-")}="{shown}"'


def _attributes(values: dict[str, object]) -> str:
    return "".join([_attribute(key, value) for key, value in values.items() if value is not None])


class Canvas:
    def __init__(self, width: float, height: float, title: str) -> None:
        self.width, self.height, self.title = width, height, title
        self._pieces: list[str] = []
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
        length = math.dist(tail, tip) or 1.0
        dx, dy = ((b - a) / length * head for a, b in zip(tail, tip, strict=True))
        neck = (tip[0] - dx, tip[1] - dy)
        self.line([tail, neck], colour, width)
        self.polygon(
            [tip, (neck[0] - 0.4 * dy, neck[1] + 0.4 * dx), (neck[0] + 0.4 * dy, neck[1] - 0.4 * dx)], colour
        )

    def text(
        self, at: Point, text: str, size: float = 11, anchor: str = "start", colour: str = INK, **more: object
    ) -> None:
        style = {
            "x": float(at[0]),
            "y": float(at[1]),
            "font_size": size,
            "text_anchor": anchor,
            "fill": colour,
            **more,
        }
        self._pieces.append(f"<text{_attributes({'font_family': FONT, **style})}>{escape(text)}</text>")

    def reserve(self, points: Iterable[Point], width: float = 2.0) -> None:
        """Keeps labels off a line."""
        step, last = max(_CELL, width / 2), (math.inf, math.inf)
        for a, b in pairwise(points):
            steps = min(int(math.dist(a, b) / step) + 1, 400)
            for k in range(steps + 1):
                x, y = a[0] + (b[0] - a[0]) * k / steps, a[1] + (b[1] - a[1]) * k / steps
                if math.dist(last, (x, y)) > step / 2:
                    last = x, y
                    self._take(*_cells(x - width / 2, y - width / 2, width, width))

    def _take(self, rows: range, columns: int) -> None:
        for row in rows:
            self._taken[row] = self._taken.get(row, 0) | columns

    def _covered(self, rows: range, columns: int) -> int:
        return sum([(self._taken.get(row, 0) & columns).bit_count() for row in rows])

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
        text = text if len(text) <= 40 else text[:39] + "…"
        lowered = lowered[:40]
        width, best = 0.52 * size * (len(text) + 0.75 * len(lowered)) + 2, (math.inf, 0.0, 0.0)
        for reach, (sx, sy) in product((gap, gap + 8, gap + 18), _SIDES):
            cost = (reach - gap) / 8
            if cost >= best[0]:
                break
            x = near[0] + sx * reach * (0.75 if sy else 1) + (sx - 1) * width / 2
            y = near[1] + sy * reach * (0.75 if sx else 1) + (sy - 1) * size / 2
            outside = x < 0 or y < 0 or x + width > self.width or y + size > self.height
            cost += 1000 * outside + self._covered(*_cells(x, y, width, size))
            best = (cost, x, y) if cost < best[0] else best
        self._take(*_cells(best[1], best[2], width, size))
        left, base = best[1], best[2] + 0.82 * size
        if lowered:
            self.text((left + 0.75 * size, base), text, size, "end", colour, font_style="italic")
            self.text((left + 0.75 * size, base + 0.22 * size), lowered, 0.78 * size, "start", colour)
        else:
            self.text((left + width / 2, base), text, size, "middle", colour, **more)

    def markup(self) -> Markup:
        width, height = round(self.width), round(self.height)
        box = f'viewBox="0 0 {width} {height}" width="{width}" height="{height}"'
        described = f'role="img" aria-label="{escape(self.title)}"'
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" {box} {described}>'
        return Markup(opening + "".join(self._pieces) + "</svg>")


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _cells(x: float, y: float, width: float, height: float) -> tuple[range, int]:
    """The rows of a box, and its columns as the bits of a number."""
    if not -_CELL * _LEFT < x < x + width < 5000:
        return range(0), 0
    first, last = int(x / _CELL + _LEFT), int((x + width) / _CELL + _LEFT)
    return range(int(y // _CELL), int((y + height) // _CELL) + 1), (2 << last) - (1 << first)


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is no less than `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least * (1 - 1e-9))


def outline(points: list[Point]) -> list[Point]:
    """The convex hull, by Andrew's monotone chain."""

    def half(ordered: list[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in ordered:
            while len(kept) > 1 and (kept[-1][0] - kept[-2][0]) * (y - kept[-2][1]) <= (
                kept[-1][1] - kept[-2][1]
            ) * (x - kept[-2][0]):
                kept.pop()
            kept.append((x, y))
        return kept

    ordered = sorted(set(points))
    return half(ordered) + half(ordered[::-1])
