"""The stress in an FE model, and its deformed shape."""

import base64
import io

import numpy as np
from markupsafe import Markup
from PIL import Image, ImageDraw

from ...quantities.arrays import Array
from ...quantities.dimensions import STRESS
from ...quantities.display import Display, Quantity
from ...studies.plates import Plate
from ...texts import Message, say
from .svg import BLUE, INK, Canvas, Point

# From pale to dark, so that the order survives a grey print.
_BANDS = (
    "#eef4f8",
    "#cfe5ee",
    "#a9d8d6",
    "#9fd39a",
    "#d6d552",
    "#f2b138",
    "#ee7f2c",
    "#d9492b",
    "#a82338",
    "#64103c",
)
_QUARTERS = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]])
_PIXELS, _MARGIN = 3, 34.0


class _View:
    def __init__(self, nodes: Array, room: Point, width: float, title: str) -> None:
        extent = np.ptp(nodes, axis=0)
        self.scale = float(min((np.array(room) - 2 * _MARGIN) / extent))
        self.canvas = Canvas(width, max(extent[1] * self.scale + 2 * _MARGIN, 230.0), title)
        self.canvas.text((4, 12), title, 11)
        middle = (nodes.min(axis=0) + nodes.max(axis=0)) / 2
        self.offset = np.array([room[0], self.canvas.height + 10]) / 2 - middle * [self.scale, -self.scale]

    def places(self, nodes: Array) -> Array:
        return nodes * [self.scale, -self.scale] + self.offset

    def rim(self, sides: Array, colour: str, width: float) -> None:
        path = "".join(
            "M{:.1f} {:.1f}L{:.1f} {:.1f}L{:.1f} {:.1f}".format(*side.ravel()) for side in self.places(sides)
        )
        self.canvas.add(
            "path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_linecap="round"
        )


def stress_picture(plate: Plate, display: Display) -> Markup:
    plane, lang = plate.refined.plane, display.lang
    title = f"{say(Message('report.von_mises'), lang)} in {display.unit_text(STRESS)}"
    view = _View(plane.nodes, (560, 430), 680, title)
    canvas, triangles = view.canvas, plane.cells[:, _QUARTERS].reshape(-1, 3)
    values = plane.equivalent[triangles].mean(axis=1)
    # A singular peak must not set the scale: the last band then takes the top hundredth of the area.
    order = np.argsort(values)
    share = np.cumsum(np.repeat(plane.areas, 4)[order]) / (4 * plane.areas.sum())
    top = (plate.peak.base if plate.peak else float(values[order][np.searchsorted(share, 0.99)]) / 0.9) or 1.0
    image = Image.new("RGB", (560 * _PIXELS, round(canvas.height) * _PIXELS), "white")
    pen, corners = ImageDraw.Draw(image), (view.places(plane.nodes) * _PIXELS)[triangles].reshape(-1, 6)
    for points, band in zip(corners.tolist(), np.minimum(values / top * 10, 9).astype(int), strict=True):
        pen.polygon(points, _BANDS[band])
    cut = 16 * _PIXELS
    image.crop((0, cut, *image.size)).quantize(16).save(data := io.BytesIO(), "png")
    address = f"data:image/png;base64,{base64.b64encode(data.getvalue()).decode()}"
    canvas.add("image", x=0, y=16, width=560, height=round(canvas.height) - 16, href=address)
    view.rim(plane.nodes[plane.rim], INK, 0.7)
    for k in range(11):
        y = canvas.height / 2 + 90 - 18 * k
        if k < 10:
            canvas.add("rect", x=580, y=y - 18, width=22, height=18, fill=_BANDS[k])
        if k < 10 or plate.peak:
            canvas.text((607, y + 3), display.bare(Quantity(top * k / 10, STRESS), 3), 10)
    marks = [
        (place, f"{name} {display.bare(plate.probes[name], 3)}")
        for name, (place, _) in plane.flat_part.probes.items()
    ]
    unsettled = say(Message("report.singular" if plate.singular else "report.not_settled"), lang)
    marks.append((plate.refined.place, f"max {display.bare(plate.peak, 3)}" if plate.peak else unsettled))
    for x, y in view.places(plane.nodes[:: max(1, len(plane.nodes) // 3000)]).tolist():
        canvas.reserve([(x, y), (x, y)], 6)
    for place, text in marks:
        x, y = view.places(place).tolist()
        canvas.circle((x, y), 3.0, "#fff", stroke=INK, stroke_width=1.3)
        canvas.label((x, y), text, 11, INK, 8)
    return canvas.markup()


def deformed_picture(plate: Plate, display: Display) -> Markup:
    plane = plate.refined.plane
    furthest = float(np.linalg.norm(plane.displacements, axis=1).max())
    factor = float(f"{0.06 * np.ptp(plane.nodes, axis=0).max() / furthest:.1g}") if furthest else 1.0
    moved = plane.nodes + factor * plane.displacements
    title = say(Message("report.deformed", factor=display.number(factor)), display.lang)
    view = _View(np.concatenate([plane.nodes, moved]), (680, 330), 680, title)
    view.rim(plane.nodes[plane.rim], "#aab3bc", 1.0)
    view.rim(moved[plane.rim], BLUE, 1.5)
    return view.canvas.markup()
