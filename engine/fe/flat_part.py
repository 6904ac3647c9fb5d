"""One flat part as plain geometry: its outline, its holes, its loads and its probes."""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from ..errors import refusal
from ..library.contracts import BORE, CUTOUT, EYE, GAUGE, HINGE, PLATE, Contract
from ..mechanics.elements.beam.centre_line import Bend
from ..mechanics.elements.beam.peaks import ENDS_AND_MIDDLE
from ..mechanics.elements.beam.solved import SolvedBeams
from ..mechanics.machine import SolvedMachine
from ..model.model import Component
from ..quantities.arrays import Array, Value, of_variant, spread

# Two points are a line, three an arc through them, and more a spline.
Loop = list[Array]
Disc = tuple[Array, float]


class PointLoad(NamedTuple):
    name: str
    at: Array
    force: Array
    moment: float
    # For a line load: the ends of its segment.
    along: tuple[Array, Array] | None = None


class FlatPart(NamedTuple):
    # What is added up: faces, each an outline with its cut-outs, and discs.
    faces: list[list[Loop]]
    lugs: list[Disc]
    holes: list[Disc]
    loads: list[PointLoad]
    # Each probe's place and direction.
    probes: dict[str, tuple[Array, Array]]
    thickness: float
    young: float
    poisson: float


class _Strip(NamedTuple):
    """A piece of a beam, as its start, middle and end."""

    segment: int
    centre: Array
    top: Array
    bottom: Array
    is_bend: bool


def polygon(corners: list[Array]) -> Loop:
    return [np.array(pair) for pair in pairwise([*corners, corners[0]]) if np.any(pair[0] != pair[1])]


class FlatPartReader:
    """Reads the flat part off a solved design. NumPy's warnings about NaN must be off."""

    def __init__(self, machine: SolvedMachine, part: str, variant: tuple[int, ...]) -> None:
        self.machine, self.design, self.variant = machine, machine.design, variant
        self.model = machine.model
        self.part = self.model.parts[part]
        self.solved, self.member = machine.find(part)
        self.details = [each for each in self.model.details.values() if each.between[0] == part]
        self.plate = next(iter(self._of_type(PLATE)), None)

    def number(self, value: Value) -> float:
        return float(of_variant(spread(value, (), len(self.variant)), self.variant))

    def of(self, component: Component, name: str) -> float:
        return self.number(self.machine.components.input(component.name, name))

    def flat(self, vector: tuple[Value, ...]) -> Array:
        return np.array([self.number(value) for value in vector[:2]])

    def place(self, point: str) -> Array:
        return self.flat(self.machine.geometry.place(self.part.name, point))

    def flat_part(self) -> FlatPart:
        part, plate = self.part, self.plate
        drawn = plate is not None and bool(plate.family.rings or plate.drawing)
        is_strip = part.family.section is not None and part.family.section.behaviour == "strip"
        if self.model.spatial or part.primitive == "rotor" or not (drawn or is_strip):
            raise refusal("not_flat", part.name, name=part.name)
        thickness = self.of(plate, "t") if plate else self.of(part, "b")
        young, shear = self.of(part, "material.E"), self.of(part, "material.G")
        if not (thickness > 0 and young > 0):
            raise refusal("plate_data", part.name, name=part.name)
        holes, loads = self._holes(), list(self._loads())
        if not all(np.isfinite([*load.force, load.moment]).all() for load in loads):
            raise refusal("plate_forces", part.name, name=part.name)
        faces, lugs = ([self._drawn(plate)], []) if plate and drawn else self._from_path(holes)
        poisson = young / (2 * shear) - 1 if shear > young / 3 else 0.3
        return FlatPart(
            faces, lugs, [*holes.values(), *self._cutouts()], loads, self._probes(), thickness, young, poisson
        )

    def _holes(self) -> dict[str, Disc]:
        """A hole or an eye that the model describes wins over the pin's diameter."""
        found = {}
        drilled = sorted(self._of_type(BORE), key=lambda each: each.family.behaves_as(EYE))
        for each in (*self.model.joints_of[self.part.name], *drilled):
            if (each.family.behaves_as(HINGE) or each in drilled) and each.family.has_input("d"):
                centre = self.place(each.points[0])
                if each in drilled and each.family.has_input("offset") and self.of(each, "offset"):
                    centre = centre + self.of(each, "offset") * self._section_at(each.points[0])[2]
                found[each.points[0]] = (centre, self.of(each, "d") / 2)
        return found

    def _of_type(self, contract: Contract) -> list[Component]:
        return [each for each in self.details if each.family.behaves_as(contract)]

    def _beside(self, detail: Component) -> Array:
        offset = np.array([self.of(detail, "dx"), self.of(detail, "dy")])
        return self.place(detail.points[0]) + self._turned(offset)

    def _cutouts(self) -> list[Disc]:
        return [(self._beside(each), self.of(each, "d") / 2) for each in self._of_type(CUTOUT)]

    def _loads(self) -> Iterator[PointLoad]:
        count = self.of(self.part, "count")
        for action in self.machine.actions_on(self.part.name):
            force, moment = self.flat(action.force) / count, self.number(action.moment[2]) / count
            if force.any() or moment:
                yield PointLoad(action.source, self.place(action.point), force, moment)
        for load in self.solved.body_loads(self.member):
            force, moment = self.flat(load.force) / count, self.number(load.moment[2]) / count
            along = (
                (self.place(load.points[0]), self.place(load.points[1])) if len(load.points) == 2 else None
            )
            if force.any() or moment:
                yield PointLoad(load.name, self.flat(load.position), force, moment, along)

    def _strips(self) -> list[_Strip]:
        beams, index = self.solved, (self.member, *self.variant)
        if not isinstance(beams, SolvedBeams):
            raise refusal("gauge_side", self.part.name, name=self.part.name)
        above, below, strips = self.of(self.part, "e_top"), self.of(self.part, "e_bottom"), []
        for piece in beams.element.segments.pieces:
            cut = beams.cuts.on(piece, ENDS_AND_MIDDLE)
            values = (*cut.position()[:2], *cut.up()[:2])
            rows = np.stack([of_variant(beams.cuts.filled(value, 3), index)[:, 0] for value in values], -1)
            for segment in np.flatnonzero(of_variant(piece.real, index)).tolist():
                centre, normal = rows[:, segment, :2], rows[:, segment, 2:]
                edges = centre + above * normal, centre - below * normal
                strips.append(_Strip(segment, centre, *edges, isinstance(piece, Bend)))
        return sorted(strips, key=lambda strip: strip.segment)

    def _section_at(self, point: str) -> tuple[Array, Array, Array]:
        """The top and the bottom edge at a point of the path, and the direction from bottom to top."""
        strips, position = self._strips(), self.part.points.index(point)
        later = [strip for strip in strips if strip.segment >= position]
        strip, end = (later[0], 0) if later else (strips[-1], -1)
        across = strip.top[end] - strip.bottom[end]
        return strip.top[end], strip.bottom[end], across / np.linalg.norm(across)

    def _from_path(self, holes: dict[str, Disc]) -> tuple[list[list[Loop]], list[Disc]]:
        strips, points = self._strips(), self.part.points
        faces = [[_outline(strip)] for strip in strips]
        half = self.of(self.part, "h") / 2
        for before, after in pairwise([*strips, *strips[: points[0] == points[-1]]]):
            faces += _mitre(before, after)
        radii = dict.fromkeys((points[0], points[-1]), half)
        radii |= {eye.points[0]: self.of(eye, "width") / 2 for eye in self._of_type(EYE)}
        return faces, [(holes[point][0], radius) for point, radius in radii.items() if point in holes]

    def _drawn(self, plate: Component) -> list[Loop]:
        family, stroke = plate.family, self.machine.kinematics.stroke
        if plate.drawing:
            from .dxf import loops_of

            loops = loops_of(self.model.origin.files[plate.drawing], plate.drawing, plate.name)
        else:
            items = zip(family.items_of("corner_z"), family.items_of("corner_y"), strict=True)
            values = self.machine.components
            corners = (self.flat((values.of(plate.name, x), values.of(plate.name, y))) for x, y in items)
            loops = [polygon(list(islice(corners, size))) for size in family.rings]
        if stroke is None:
            return loops
        # The outline is given as drawn, and goes with its part.
        first = self.part.points[0]
        drawn = np.array([self.number(self.design.value(entry.tree)) for entry in self.model.points[first]])
        return [[self._turned(edge - drawn) + self.place(first) for edge in loop] for loop in loops]

    def _turned(self, vectors: Array) -> Array:
        stroke = self.machine.kinematics.stroke
        angle = self.number(stroke.rotation(self.part.name)) if stroke else 0.0
        return vectors @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])

    def _probes(self) -> dict[str, tuple[Array, Array]]:
        found = {}
        for gauge in self._of_type(GAUGE):
            point, side = gauge.points[0], gauge.family.option("side")
            if side in ("top", "bottom"):
                top, bottom, up = self._section_at(point)
                found[str(gauge.name)] = (top if side == "top" else bottom, np.array([up[1], -up[0]]))
            else:
                angle = self.of(gauge, "angle")
                direction = self._turned(np.array([np.cos(angle), np.sin(angle)]))
                found[str(gauge.name)] = (self._beside(gauge), direction)
        return found


def _outline(strip: _Strip) -> Loop:
    top, bottom = (edge if strip.is_bend else edge[::2] for edge in (strip.top, strip.bottom))
    ahead = strip.centre[-1] - strip.centre[0]
    inner, outer = sorted((top, bottom), key=lambda edge: (edge[-1] - edge[0]) @ ahead)
    short, long = ((edge[-1] - edge[0]) @ ahead for edge in (inner, outer))
    if short > 1e-6 * long:
        return [outer, np.array([outer[-1], inner[-1]]), inner[::-1], np.array([inner[0], outer[0]])]
    # Too tight for an inner radius: a sector about the centre of curvature, and a sharp corner.
    centre = outer[0] + (inner[0] - outer[0]) * long / (long - short)
    return [outer, np.array([outer[-1], centre]), np.array([centre, outer[0]])]


def _mitre(before: _Strip, after: _Strip) -> list[list[Loop]]:
    """Fills the wedge on the outside of a sharp corner."""
    corner, ahead = before.centre[-1], after.centre[1] - after.centre[0]
    edges = (before.top[-1], after.top[0]), (before.bottom[-1], after.bottom[0])
    first, second = (each - corner for each in min(edges, key=lambda pair: (pair[0] - corner) @ ahead))
    if np.linalg.norm(first - second) < 1e-6 * np.linalg.norm(first):
        return []
    tip = (first + second) / max(1 + first @ second / (first @ first), 0.1)
    return [[polygon([corner, corner + first, corner + tip, corner + second])]]
