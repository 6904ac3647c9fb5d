"""Beams: polylines with rigid corners, and the extremes of any formula along them."""

import operator
from collections.abc import Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ....errors import refusal
from ....formulas.evaluate import evaluate
from ....formulas.tree import Call, Node
from ....model.bounds import Fault
from ....model.design import Scope
from ....quantities.arrays import (
    NAN,
    Array,
    Index,
    Value,
    anywhere,
    members_where,
    of_variant,
    snap,
    spread,
    stack,
    where,
)
from ...element import Group, Local
from ...linalg.sparse import joined
from ...linalg.vectors import (
    GLOBAL,
    ZERO,
    Vector,
    add,
    cross,
    is_zero,
    norm,
    scale,
    sub,
    taken,
    to_global,
    to_local,
    vector_of,
)
from ...numbering import Act
from ...stability.restraint import strut_of
from ..body import MOVES
from .centre_line import Bend, Piece, Station, Straight
from .cuts import Cut
from .outline import Profile
from .peaks import ENDS_AND_MIDDLE, GRID, is_convex, stationary_points
from .segments import Deformation, Resultant, Segments

if TYPE_CHECKING:
    from ...statics import Statics


class Peak(NamedTuple):
    """Where in one beam an extreme lies."""

    piece: Piece
    u: float
    fibre: int
    segment: int


def _unit(direction: int) -> Resultant:
    axis = GLOBAL[direction % 3]
    return Resultant(ZERO, axis) if direction > 2 else Resultant(axis, ZERO)


class Beams(Group):
    def __init__(self, scope: Scope, statics: "Statics") -> None:
        super().__init__(scope, statics)
        self.section = Local(scope, self._step)
        self.profile = Profile(scope.form, self.section)
        self.segments = Segments(scope, self.section, self.geometry, statics.applied)
        self.directions = self.geometry.layout.directions
        shape = (len(self.directions), *self.segments.shape)
        self.columns = dict(zip(self.directions, np.arange(np.prod(shape)).reshape(shape), strict=True))
        self.is_moment = np.repeat(np.array(self.directions) > 2, shape[1] * shape[2])
        self.owner = np.tile(np.arange(shape[2]), shape[0] * shape[1])
        self._cuts: dict[tuple[Piece, int], Local] = {}

    def _step(self, name: str) -> Value:
        """A stepped shaft's diameter in each segment."""
        count = len(self.members[0].points) - 1
        if name != "d_step" or self.scope.form.lengths.get("diameters") != count:
            return NAN
        steps = [
            spread(self.scope(f"diameters_{k + 1}"), (len(self.members),), self.axes) for k in range(count)
        ]
        return np.stack(np.broadcast_arrays(*steps))

    def _on_ends(self, unknowns: Resultant, loaded: bool) -> tuple[Act, Act]:
        segments = self.segments
        whole = Straight(0.0, segments.span, segments.real)
        start = Resultant(unknowns.force, add(unknowns.moment, cross(segments.middle, unknowns.force)))
        end = segments.carried(unknowns, whole.station(1.0), loaded=loaded)
        return (
            Act(segments.slots[:-1], *(to_global(vector, segments.axes) for vector in start)),
            Act(segments.slots[1:], *(to_global(scale(vector, -1.0), segments.axes) for vector in end)),
        )

    def acts(self) -> Iterator[tuple[Index, Act]]:
        for direction, columns in self.columns.items():
            yield from ((columns, act) for act in self._on_ends(_unit(direction), False))

    def loads(self) -> Iterator[Act]:
        if self.segments.is_loaded:
            yield self._on_ends(Resultant(ZERO, ZERO), True)[1]

    def resultants(self, member: int) -> Iterator[tuple[Resultant, Vector, str]]:
        """The line load on each segment of one beam, moved to the segment's middle."""
        segments, points = self.segments, self.members[member].points
        if segments.is_loaded:
            carried = segments.carried(Resultant(ZERO, ZERO), Station(segments.span, segments.middle))
            vectors = [to_global(scale(vector, -1.0), segments.axes) for vector in carried]
            vectors.append(add(segments.start, to_global(segments.middle, segments.axes)))
            for segment in range(len(points) - 1):
                force, moment, centre = (taken(self._whole(vector), (segment, member)) for vector in vectors)
                noise = self.statics.noise
                exact = Resultant(
                    *(
                        vector_of([snap(v, n) for v in each])
                        for each, n in zip((force, moment), noise, strict=True)
                    )
                )
                yield exact, centre, f"q_{points[segment]}–{points[segment + 1]}"

    def _whole(self, vector: Vector) -> Vector:
        return vector_of([spread(value, self.segments.shape, self.axes) for value in vector])

    def flexibility(self) -> Iterator[tuple[Index, Index, Value]]:
        for direction, columns in self.columns.items():
            response = self.segments.conjugate(_unit(direction), loaded=False)
            for other, rows in self.columns.items():
                # On a straight segment a force through the middle and a moment do no work on each other.
                if (other > 2) == (direction > 2) or len(self.segments.pieces) > 1:
                    yield rows, columns, response[other]

    def imposed(self) -> Iterator[tuple[Index, Value]]:
        if self.segments.is_loaded:
            response = self.segments.conjugate(Resultant(ZERO, ZERO), loaded=True)
            yield from ((columns, response[direction]) for direction, columns in self.columns.items())

    @cached_property
    def unknowns(self) -> Resultant:
        values = [self.solved[self.columns[k]] if k in self.columns else 0.0 for k in range(6)]
        return Resultant(vector_of(values[:3]), vector_of(values[3:]))

    @cached_property
    def fibres(self) -> tuple[Array, Array]:
        """y and z, as [fibre, segment, member, variants]."""
        z, y = (
            np.stack(
                np.broadcast_arrays(*(spread(value, self.segments.shape, self.axes) for value in values))
            )
            for values in zip(*self.profile.fibres(), strict=True)
        )
        return y, z

    @cached_property
    def motion_before(self) -> dict[Piece, Deformation]:
        """How far each piece has been carried along by its segment's start and the pieces before it."""
        segments = self.segments
        start = self.statics.displacements.of(segments.slots[:-1])
        motion, found = Deformation(*(to_local(vector, segments.axes) for vector in start)), {}
        for piece in segments.pieces:
            found[piece] = motion
            motion = motion.plus(segments.deformation(self.unknowns, piece))
        return found

    @cached_property
    def undecided(self) -> Value:
        """NaN for a beam that a free motion moves sideways, and otherwise 0."""
        segments, free = self.segments, self.statics.free_motion
        total = 0.0
        for slots in (segments.slots[:-1], segments.slots[1:]):
            shift = to_local(free.of(slots)[0], segments.axes)
            total = total + norm(sub(shift, (shift[0], 0.0, 0.0))) * segments.real
        return np.where(np.max(total, axis=0) < 1e-7 * free.reach + 1e-300, 0.0, NAN)

    def cut(self, piece: Piece, u: Value) -> Local:
        return Local(self.scope, Cut(self, piece, u))

    def on(self, piece: Piece, places: Array) -> Local:
        """The cuts at one of the fixed sets of places, which all formulas share."""
        key = (piece, len(places))
        if key not in self._cuts:
            self._cuts[key] = self.cut(piece, places.reshape(-1, 1, 1, 1, *(1,) * self.axes))
        return self._cuts[key]

    def filled(self, value: Value, places: int) -> Array:
        least = (places, 1, *self.segments.shape, *(1,) * self.axes)
        own = getattr(value, "shape", ())
        if len(own) == len(least) and all(map(operator.ge, own, least)):
            return value
        shape = np.broadcast_shapes(own, least)
        return np.broadcast_to(value, shape)

    def _candidates(self, call: Call) -> Iterator[tuple[Piece, Array, Array]]:
        """Places that include the extreme, with the values there. The lowest is sought as the highest."""
        tree: Node = call.terms[0]
        sign = -1.0 if call.function == "lowest" else 1.0
        for piece in self.segments.pieces:
            if (call.function == "highest_in_bends" and not isinstance(piece, Bend)) or not np.count_nonzero(
                piece.real
            ):
                continue

            def values(cut: Local, count: int, real: Array = piece.real) -> Array:
                value = sign * evaluate(tree, cut)
                return self.filled(
                    value if np.count_nonzero(real) == real.size else np.where(real, value, -np.inf), count
                )

            if isinstance(piece, Straight) and not self.segments.is_loaded:
                cut = self.on(piece, ENDS_AND_MIDDLE)
                found = values(cut, 3)
                if is_convex(found) and not self._moves(tree):
                    yield piece, ENDS_AND_MIDDLE[::2], found[::2]
                    continue
            found = values(self.on(piece, GRID), len(GRID))
            yield piece, GRID, found
            if inside := stationary_points(lambda u, p=piece, f=values: f(self.cut(p, u), len(u)), found):  # type: ignore[misc]
                yield piece, *inside

    def _moves(self, tree: Node) -> bool:
        return not self.scope.form.sources(tree).isdisjoint(MOVES)

    def aggregate(self, call: Call) -> Value:
        if call.function == "place_of_highest":
            return self._place(call)
        best: Value = -np.inf
        for _, _, values in self._candidates(call):
            best = np.maximum(best, values.max(axis=(0, 1, 2)))
        best = np.where(best == -np.inf, 0.0 if call.function == "highest_in_bends" else NAN, best)
        return (0.0 - best if call.function == "lowest" else best)[()]

    def _place(self, call: Call) -> Value:
        """The distance along the path."""
        pairs = []
        for piece, places, values in self._candidates(call):
            u = places.reshape(-1, *(1,) * (values.ndim - 1)) if places.ndim == 1 else places
            both = np.broadcast_arrays(values, self.cut(piece, u)("s_path"))
            pairs.append([each.reshape(-1, *each.shape[3:]) for each in both])
        values, distances = (joined(list(each)) for each in zip(*pairs, strict=True))
        return np.take_along_axis(distances, values.argmax(axis=0)[None], axis=0)[0] + 0 * values.max(axis=0)

    def locate(self, call: Call, member: int, variant: tuple[int, ...]) -> Peak | None:
        best, peak = -np.inf, None
        for piece, places, values in self._candidates(call):
            found = of_variant(values, (member, *variant))
            index = np.unravel_index(np.argmax(found), found.shape)
            if found[index] > best + 1e-12 * abs(found[index]) or (peak is None and np.isnan(found[index])):
                u = places[index[0]] if places.ndim == 1 else of_variant(places, (member, *variant))[index]
                best, peak = found[index], Peak(piece, float(u), int(index[1]), int(index[2]))
        return peak

    def at_point(self, name: str, member: int, point: str) -> Value:
        """Where the value jumps at the point, the side with the larger magnitude."""
        if name in MOVES:
            return self.statics.displacement(
                self.geometry.layout.slots[self.members[member].name, point], MOVES.index(name)
            )
        return self.beside(name, member, point, (0, -1))[0]

    def beside(self, name: str, member: int, point: str, ends: tuple[int, ...]) -> tuple[Value, Value]:
        """At the start (0) of the piece after a point, or the end (-1) of the one before;
        and whether there is one.
        """
        beam = self.members[member]
        chain = [
            (segment, piece) for segment in range(len(beam.points) - 1) for piece in self.segments.pieces
        ]
        best: Value = NAN
        found: Value = False
        for position in (index for index, each in enumerate(beam.points) if each == point):
            split = position * len(self.segments.pieces)
            for end in ends:
                side = chain[:split][::-1] if end else chain[split:]
                seen: Value = False
                for segment, piece in side:
                    if not anywhere(here := piece.real[segment, member] & ~np.asarray(seen)):
                        continue
                    values = self.filled(self.on(piece, ENDS_AND_MIDDLE)(name), 3)[end, :, segment, member]
                    value = np.where(
                        values.max(axis=0) >= -values.min(axis=0), values.max(axis=0), values.min(axis=0)
                    )
                    better = ~np.asarray(found) | (abs(value) > abs(best) * (1 + 1e-9)) | np.isnan(value)
                    best, found, seen = where(here & better, value, best), found | here, seen | here
                    if np.all(seen):
                        break
        return np.asarray(best)[()], found

    def own_result(self, name: str) -> Value:
        if name == "length":
            return self.segments.length
        if name == "volume":
            return (self.segments.span * self.section("A")).sum(axis=0)
        if name.startswith("outline_"):
            return self.profile.property_named(name.removeprefix("outline_"))
        if name == "bends":
            return (
                sum(piece.real.sum(axis=0) / 2 for piece in self.segments.pieces if isinstance(piece, Bend))
                + 0.0
            )
        if name == "corners":
            directions = self.segments.axes[0]
            kinks = [0.0 if is_zero(value) else abs(np.diff(value, axis=0)) for value in directions]
            return ((sum(kinks) > 1e-7) & self.segments.real[1:] & self.segments.real[:-1]).sum(axis=0) * 1.0
        added, held = (stack(each, self.axes) for each in zip(*self._struts, strict=True))
        return self.segments.length + added if name == "strut_length" else held

    @cached_property
    def _struts(self) -> list[tuple[Value, Value]]:
        return [strut_of(self, member) for member in range(len(self.members))]

    def faults(self) -> Iterator[Fault]:
        lengthless = ~self.segments.real.any(axis=0)
        for member in members_where(lengthless):
            name = self.members[member].name
            yield Fault(lengthless[member], partial(refusal, "no_length", name, name=name))
        form, first = self.scope.form, self.members[0].name
        if form.lengths.get("diameters", self.segments.shape[0]) != self.segments.shape[0]:
            yield Fault(
                np.True_, partial(refusal, "step_count", first, name=first, count=self.segments.shape[0])
            )
        if "rings" in form.choices:
            tangled = spread(self.profile.is_tangled(), (len(self.members),), self.axes) > 0
            for member in members_where(tangled):
                yield Fault(tangled[member], partial(refusal, "tangled_outline", self.members[member].name))
        if self.scope.design.model.gravity and not self.scope.form.has("material.rho"):
            yield Fault(
                np.True_, partial(refusal, "no_density", self.members[0].name, name=self.members[0].name)
            )

    def loaded(self) -> Value:
        carrying = (self.solved != 0).reshape(-1, len(self.members), *self.solved.shape[1:]).any(axis=0)
        for value in (*self.segments.line[0], *self.segments.line[1]):
            carrying = carrying | (self.filled(value, 1) != 0).any(axis=(0, 1, 2))
        return carrying
