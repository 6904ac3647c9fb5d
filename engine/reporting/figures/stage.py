"""A solved machine on a canvas: the projection and the scale that all its drawings share."""

import math

import numpy as np

from ...derivation.traces import Traces
from ...quantities.arrays import Array
from ...quantities.dimensions import LENGTH
from ...quantities.display import Display, Quantity
from .svg import FAINT, INK, Canvas, Point, outline, round_step

# Canvas y points down. A spatial model is seen from the front, above and to the right.
_FLAT = np.array([[1.0, 0.0, 0.0], [0.0, -1.0, 0.0]])
_OBLIQUE = np.array([[math.sqrt(0.75), 0.0, -0.5], [0.2, -0.9165, 0.3464]])


class Stage:
    def __init__(
        self,
        traces: Traces,
        title: str,
        size: Point,
        margin: float,
        places: Array,
        *,
        snug: bool = False,
        view: Array | None = None,
    ) -> None:
        """`places` holds the positions that must fit. A `snug` one is no wider than they need."""
        self.model, self.traces = traces.evaluation.model, traces
        self.view = view if view is not None else _OBLIQUE if self.model.spatial else _FLAT
        seen = places @ self.view.T if len(places) else np.zeros((1, 2))
        low, extent = seen.min(axis=0), np.ptp(seen, axis=0)
        room = np.array(size) - 2 * margin
        self.scale = float(np.min(room / np.maximum(extent, 1e-3 * extent.max() or 100.0)))
        if snug:
            size = (min(size[0], extent[0] * self.scale + 3.6 * margin), size[1])
        self.canvas = Canvas(size[0], extent[1] * self.scale + 2 * margin + 14, title)
        self._offset = np.array([(size[0] - extent[0] * self.scale) / 2, margin]) - low * self.scale

    def place(self, position: Array) -> Point:
        x, y = (self.view @ position * self.scale + self._offset).tolist()
        return x, y

    def places(self, positions: Array) -> list[Point]:
        return [(x, y) for x, y in (positions @ self.view.T * self.scale + self._offset).tolist()]

    def at(self, part: str, point: str) -> Point:
        return self.place(self.traces.position(part, point))

    def toward(self, vector: Array) -> Point:
        """A direction on the canvas; zero where the vector is."""
        seen = self.view @ vector
        x, y = (seen / (np.linalg.norm(seen) or 1.0)).tolist()
        return x, y

    def centre_line(self, name: str, width: float = 1.2, colour: str = INK) -> None:
        part = self.model.parts[name]
        points = [self.at(name, point) for point in part.points if point]
        if part.primitive == "body" and len(set(points)) > 2:
            self.canvas.line(points := outline(points), colour, width, fill=colour, fill_opacity=0.08)
        elif points:
            self.canvas.line(points, colour, width)
        self.canvas.reserve(points)

    def add_scale(self, display: Display) -> None:
        canvas, unit = self.canvas, Quantity(1.0, LENGTH).to(display.unit(LENGTH))
        length = round_step(50 / self.scale * unit) / unit
        right, y = canvas.width - 6, canvas.height - 5
        left = right - length * self.scale
        canvas.line([(left, y - 4), (left, y), (right, y), (right, y - 4)], FAINT)
        canvas.text(
            ((left + right) / 2, y - 4), display.quantity(Quantity(length, LENGTH)), 10, "middle", FAINT
        )
        canvas.reserve([(left, y - 6), (right, y - 6)], 16)
        origin = (24.0, canvas.height - (16 if self.model.spatial else 6))
        for axis, name in zip(np.eye(3), "xyz" if self.model.spatial else "xy", strict=False):
            dx, dy = self.toward(axis)
            canvas.arrow(origin, (origin[0] + 20 * dx, origin[1] + 20 * dy), FAINT, 0.8, 5)
            canvas.text((origin[0] + 26 * dx, origin[1] + 26 * dy + 3), name, 10, "middle", FAINT)
