"""Line charts and maps of a region, as SVG."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...quantities.arrays import Array
from ...quantities.dimensions import Dimension
from ...quantities.display import Display, parse_unit
from .svg import FAINT, GRID_LINE, INK, Canvas, Point, round_step

_PALETTE = ("#1f5fa8", "#c2571a", "#2e8b57", "#7a5bb5", "#8a7b12", "#148f9c")
_DASHES = (None, "7 3", "2 2", "9 3 2 3", "4 4", "1 4")


class Scale(NamedTuple):
    label: str
    dimension: Dimension
    low: float
    high: float
    # The distance between ticks, in the unit shown, where the usual one will not do.
    step: float | None = None

    def spanning(self) -> "Scale":
        """A range of one value, such as the travel of a ram that stands still, is widened."""
        return self if self.high > self.low else self._replace(high=self.low + (abs(self.low) or 1.0))


def scale_for(label: str, dimension: Dimension, values: Array) -> Scale:
    known = values[np.isfinite(values)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 1.0)
    margin = 0.06 * (high - low) if high - low > 1e-9 * abs(high) else 0.1 * abs(high) or 1.0
    return Scale(label, dimension, low - margin, high + margin)


class Chart:
    def __init__(
        self, x: Scale, y: Scale, display: Display, size: Point = (680, 300), legend: float = 0
    ) -> None:
        """`legend` is the width kept free for it on the right."""
        x, y = x.spanning(), y.spanning()
        self.x, self.y, self.display = x, y, display
        self.canvas = Canvas(*size, f"{y.label} – {x.label}")
        self.left, self.top, self.right, self.bottom = 56.0, 22.0, size[0] - 12.0 - legend, size[1] - 34.0
        self._entries = 0
        for value, text in self._ticks(x, (self.right - self.left) / 52):
            at = self.place(value, y.low)
            self.canvas.line([at, (at[0], self.top)], GRID_LINE, 0.7)
            self.canvas.text((at[0], self.bottom + 13), text, 10, "middle", FAINT)
        for value, text in self._ticks(y, (self.bottom - self.top) / 32):
            at = self.place(x.low, value)
            self.canvas.line([at, (self.right, at[1])], FAINT if value == 0 else GRID_LINE, 0.7)
            self.canvas.text((self.left - 5, at[1] + 3), text, 10, "end", FAINT)
        self.canvas.line(
            [(self.left, self.top), (self.left, self.bottom), (self.right, self.bottom)], FAINT, 0.8
        )
        self.canvas.text((self.right, self.bottom + 28), self._title(x), 11, "end")
        self.canvas.text((4, 12), self._title(y), 11)

    def _title(self, scale: Scale) -> str:
        unit = self.display.unit_text(scale.dimension)
        return f"{scale.label} in {unit}" if unit else scale.label

    def _ticks(self, scale: Scale, count: float) -> Iterator[tuple[float, str]]:
        factor = parse_unit(self.display.unit(scale.dimension)).factor
        step = scale.step or round_step((scale.high - scale.low) / factor / max(count, 2))
        for k in range(
            math.ceil(scale.low / factor / step - 1e-9), math.floor(scale.high / factor / step + 1e-9) + 1
        ):
            yield k * step * factor, self.display.number(k * step, 8)

    def place(self, x: float, y: float) -> Point:
        across, up = (
            (min(max(v, s.low), s.high) - s.low) / (s.high - s.low) for v, s in ((x, self.x), (y, self.y))
        )
        return float(self.left + across * (self.right - self.left)), float(
            self.bottom - up * (self.bottom - self.top)
        )

    def _entry(self, name: str) -> Point:
        at = (self.right + 10, self.top + 8 + 15 * self._entries)
        self.canvas.text((at[0] + 26, at[1] + 3), name[:30], 10)
        self._entries += 1
        return at

    def curve(self, xs: Array, ys: Array, name: str = "", number: int = 0) -> None:
        """Broken where a value is unknown, and cut off where it leaves the chart."""
        colour, dash = _PALETTE[number % len(_PALETTE)], _DASHES[number % len(_DASHES)]
        inside = np.isfinite(ys) & (ys <= self.y.high)
        shown = np.isfinite(ys) & np.isfinite(xs) & (np.convolve(inside, [1, 1, 1])[1:-1] > 0)
        for start, stop in np.flatnonzero(np.diff(np.concatenate([[False], shown, [False]]))).reshape(-1, 2):
            points = [self.place(x, y) for x, y in zip(xs[start:stop], ys[start:stop], strict=True)]
            self.canvas.line(
                points * (2 if len(points) == 1 else 1),
                colour,
                1.7,
                stroke_dasharray=dash,
                stroke_linecap="round",
            )
        if name:
            x, y = self._entry(name)
            self.canvas.line([(x, y), (x + 21, y)], colour, 1.7, stroke_dasharray=dash)

    def level(self, y: float, colour: str) -> None:
        self.canvas.line([self.place(self.x.low, y), self.place(self.x.high, y)], colour, 1.1)

    def mark(self, x: float, y: float, text: str = "") -> None:
        self.canvas.circle(self.place(x, y), 3.0, "#fff", stroke=INK, stroke_width=1.3)
        if text:
            self.canvas.label(self.place(x, y), text, 10)

    def box(self, xs: Sequence[float], ys: Sequence[float], colour: str, opacity: float) -> None:
        (left, bottom), (right, top) = self.place(min(xs), min(ys)), self.place(max(xs), max(ys))
        self.canvas.add(
            "rect", x=left, y=top, width=right - left, height=bottom - top, fill=colour, fill_opacity=opacity
        )

    def swatch(self, name: str, colour: str, opacity: float) -> None:
        x, y = self._entry(name)
        self.canvas.add("rect", x=x + 5, y=y - 5, width=16.0, height=10.0, fill=colour, fill_opacity=opacity)

    def markup(self) -> Markup:
        return self.canvas.markup()
