"""Reads the machine itself: points, parts, joints and loads, and how they hang together."""

from dataclasses import replace
from itertools import product
from typing import Any

from ...errors import InputError, Text, refusal, unknown
from ...formulas.ordering import in_dependency_order
from ...formulas.parser import is_name
from ...formulas.tree import names_in
from ...library.contracts import DIRECTIONS, PLATE, SCREW, SLIDE, STIFFNESS
from ...library.reading_definitions import check_name
from ...quantities.dimensions import ANGLE, FORCE, KINDS, LENGTH, LINE_LOAD, MOMENT, NUMBER, Dimension
from ...syntax.document import MOST_PARTS, Items, Mapping
from ...syntax.entries import Entry, Names
from ...syntax.validation import validate
from ..model import GROUND, Component, Load
from .components import ComponentReader
from .points import constructed, with_coordinates
from .schema import (
    BeamSchema,
    BodySchema,
    DetailSchema,
    JointSchema,
    LoadSchema,
    ModelSchema,
    TransmissionSchema,
)

PLANAR = ("x", "y", "rz")


def _refuse_loose_springs(joint: Component, holds: tuple[str, ...], parts: int) -> None:
    """A spring or an imposed shift needs a direction that is held, between two parts."""
    for kind, direction in product(("k", "move"), DIRECTIONS):
        key = f"{kind}_{direction}"
        if key in joint.inputs and joint.family.states(key) and (direction not in holds or parts > 2):
            raise refusal("spring_direction", joint.inputs[key].text, key=key, direction=direction)


class AssemblyReader:
    """What has a fault is left out, and what refers to it raises no second error."""

    def __init__(self, spec: ModelSchema, components: ComponentReader) -> None:
        self.spec, self.components = spec, components
        self.reader, self.names = components.reader, components.names
        self.points: dict[str, tuple[Entry, ...]] = {}
        self.parts: dict[str, Component] = {}
        self.joints: dict[str, Component] = {}
        self.details: dict[str, Component] = {}
        self.loads: dict[str, Load] = {}
        self._on: dict[str, frozenset[str]] = {}
        self.gravity: tuple[Entry, ...] = ()
        # Most points decide, so that the error names the odd one out.
        counts = [len(node) for node in spec.points.values() if isinstance(node, list)]
        components.spatial = counts.count(3) > counts.count(2)
        self.coordinates = 2 + components.spatial
        self.directions: tuple[str, ...] = DIRECTIONS if components.spatial else PLANAR
        self._placing = with_coordinates(self.names, spec.points, "xyz"[: self.coordinates])
        self.used_coordinates: dict[str, Entry] = {}

    def read(self) -> None:
        if len(self.spec.parts) > MOST_PARTS:
            raise refusal("too_many_parts", self.spec.parts, most=MOST_PARTS)
        steps = (
            (self.spec.points, self._point),
            (self.spec.parts, self._part),
            (self.spec.joints, self._joint),
            (self.spec.details, self._detail),
            (self.spec.loads, self._load),
        )
        for nodes, read in steps:
            for name, node in nodes.items():
                with self.reader.problems:
                    read(name, node)
        self._refuse_loose_parts()
        self._order_coordinates()
        if self.spec.gravity is not None:
            self.gravity = self._vector(self.spec.gravity, "gravity", KINDS["acceleration"])

    def _vector(
        self, node: Any, name: str, dimension: Dimension, names: Names | None = None
    ) -> tuple[Entry, ...]:
        if not isinstance(node, list):
            raise refusal("needs_list", node, name=name)
        if len(node) != self.coordinates:
            at = getattr(node, "place", name if isinstance(name, Text) else node and node[0].place)
            raise refusal("coordinates", at, name=name, count=self.coordinates, found=len(node))
        entries = []
        for item in node:
            with self.reader.problems:
                entries.append(self.reader.entry(item, name, names or self.names, dimension))
        if len(entries) < len(node):
            raise InputError(())
        return tuple(entries)

    def _point(self, name: Text, node: Any) -> None:
        if not is_name(name):
            raise refusal("bad_name", name, name=name)
        if isinstance(node, Mapping) and not self.components.spatial:
            self.points[str(name)] = constructed(name, node, self.spec.points, self._placing, self.reader)
        else:
            self.points[str(name)] = self._vector(node, name, LENGTH, self._placing)

    def _order_coordinates(self) -> None:
        entries = {
            f"{name}.{axis}": e
            for name, point in self.points.items()
            for axis, e in zip("xyz", point, strict=False)
        }
        uses = {name: names_in(entries[name].tree) for name in entries if name in self.names.used}
        self.used_coordinates = {
            name: entries[name] for name in in_dependency_order(uses, lambda key: entries[key].text)
        }

    def _known_points(self, points: list[Text]) -> tuple[str, ...]:
        missing = [
            unknown("point", point, self.spec.points) for point in points if point not in self.spec.points
        ]
        if missing:
            raise InputError(error.problems[0] for error in missing)
        return tuple(map(str, points))

    def _part(self, name: Text, node: Any) -> None:
        check_name(name, numeric=True)
        part, spec = self.components.read(name, node, "parts")
        if not isinstance(spec, BeamSchema | BodySchema):
            self.parts[str(name)], self._on[name] = replace(part, points=("",)), frozenset()
            return
        points = self._known_points(spec.path if isinstance(spec, BeamSchema) else spec.points)
        if len(set(points)) < (2 if isinstance(spec, BeamSchema) else 1):
            raise refusal("too_few_points", name, name=name)
        self.parts[str(name)] = replace(part, points=points)
        self._on[name] = frozenset(points)

    def _is_rotor(self, part: str) -> bool:
        return part in self.parts and self.parts[part].primitive == "rotor"

    def _require_on(self, part: Text, point: Text) -> None:
        if part not in self.spec.parts:
            raise unknown("part", part, [*self.spec.parts, GROUND])
        if point in self.spec.points and part in self._on and point not in self._on[part]:
            if self._is_rotor(part):
                raise refusal("rotor_has_no_points", point, part=part)
            key = "path" if self.parts[part].primitive == "beam" else "points"
            raise refusal("not_on_part", point, point=point, part=part, key=key)

    def _joint(self, name: Text, node: Any) -> None:
        check_name(name, numeric=True)
        joint, spec = self.components.read(name, node, "joints")
        if isinstance(spec, TransmissionSchema):
            self.joints[str(name)] = self._transmission(name, joint, spec)
            return
        assert isinstance(spec, JointSchema)
        for part in spec.between:
            with self.reader.problems:
                if part != GROUND:
                    self._require_on(part, spec.at)
        at = self._known_points([spec.at])
        if len(set(spec.between)) < max(2, len(spec.between)):
            raise refusal("between", name, name=name)
        if joint.family.type.two_parts and len(spec.between) > 2:
            raise refusal("two_parts", name, name=name, type=spec.type)
        holds = self._holds(name, joint, spec)
        _refuse_loose_springs(joint, holds, len(spec.between))
        if joint.family.behaves_as(SLIDE) and joint.family.has_input("mu"):
            needed = [] if self.spec.motion else ["moving"]
            for key in needed + ["length"] * bool({"ry", "rz"} & set(holds)):
                if not joint.family.has_input(key):
                    raise refusal("missing_key", name.place, key=key, name=name)
        self.joints[str(name)] = replace(joint, points=at, between=tuple(map(str, spec.between)), holds=holds)

    def _detail(self, name: Text, node: Any) -> None:
        check_name(name, numeric=True)
        detail, spec = self.components.read(name, node, "details")
        assert isinstance(spec, DetailSchema)
        host = (self.parts | self.joints).get(spec.on)
        if (
            host
            and (host.primitive in ("joint", "rotor") or detail.family.behaves_as(PLATE))
            and not detail.family.behaves_as(STIFFNESS)
        ):
            self.details[str(name)] = replace(
                detail, between=(str(spec.on), GROUND), points=(host.points[0], "")
            )
            return
        if spec.at is None:
            raise (
                refusal("missing_key", name.place, key="at", name=name)
                if host
                else unknown("part", spec.on, self.spec.parts)
            )
        ends = [
            (spec.on, spec.at),
            *([(spec.against, spec.against_at or spec.at)] if spec.against not in (None, GROUND) else []),
        ]
        for part, point in ends:
            if part not in self.spec.parts:
                raise unknown("part", part, self.spec.parts)
            self._require_on(part, point)
        points = self._known_points([point for _, point in ends])
        if all(part in self.parts for part, _ in ends):
            between = (*(str(part) for part, _ in ends), GROUND)[:2]
            self.details[str(name)] = replace(detail, between=between, points=(*points, "")[:2])

    def _transmission(self, name: Text, joint: Component, spec: TransmissionSchema) -> Component:
        """`at` names a point for each part that has points, or one for all."""
        is_screw = joint.family.behaves_as(SCREW)
        if (
            len(set(spec.between)) != 2 + is_screw
            or len(spec.between) != 2 + is_screw
            or GROUND in spec.between[:2]
        ):
            raise refusal("screw_between" if is_screw else "transmission_between", name, name=name)
        for part in spec.between:
            if part not in self.spec.parts and part != GROUND:
                raise unknown("part", part, self.spec.parts)
            if part not in self.parts and part != GROUND:
                raise InputError(())
        placed = [part for part in spec.between if part != GROUND and not self._is_rotor(part)]
        if is_screw and [self._is_rotor(part) for part in spec.between] != [True, False, False]:
            raise refusal("screw_between", name, name=name)
        if len(spec.at) not in ((1, len(placed)) if placed else (0,)):
            raise refusal("transmission_at", name, name=name, parts=placed or "–")
        points = dict(zip(placed, spec.at * len(placed), strict=False))
        for part, point in points.items():
            self._require_on(part, point)
        self._known_points(spec.at)
        return replace(
            joint,
            between=tuple(map(str, spec.between)),
            points=tuple(str(points.get(p, "")) for p in spec.between),
        )

    def _profile(self, name: Text, spec: LoadSchema) -> tuple[tuple[Entry, Entry], ...]:
        if not spec.over and not spec.profile:
            return ()
        if (
            spec.over not in ("angle", "travel")
            or len(spec.profile) < 2
            or any(len(row) != 2 for row in spec.profile)
        ):
            raise refusal("bad_profile", name, name=name)
        along, read = ANGLE if spec.over == "angle" else LENGTH, self.reader.formula
        return tuple(
            (read(place, self.names, along), read(share, self.names, NUMBER)) for place, share in spec.profile
        )

    def _holds(self, name: Text, joint: Component, spec: JointSchema) -> tuple[str, ...]:
        fixed = joint.family.type.holds
        if fixed and spec.holds:
            raise refusal("holds_fixed", spec.holds[0], type=spec.type)
        if not fixed and not spec.holds:
            raise refusal("missing_key", name.place, key="holds", name=name)
        for direction in spec.holds or ():
            if direction not in self.directions:
                raise unknown("direction", direction, self.directions)
        return tuple(direction for direction in self.directions if direction in (fixed or spec.holds or ()))

    def _load(self, name: Text, node: Any) -> None:
        spec = validate(LoadSchema, node, name)
        if spec.part == GROUND:
            raise refusal("load_on_ground", spec.part)
        profile = self._profile(name, spec)
        if self._is_rotor(spec.part):
            if spec.moment is None or node.keys() - {"part", "moment", "title", "over", "profile"}:
                raise refusal("rotor_has_no_points", name, part=spec.part)
            torque = (self.reader.entry(spec.moment, "moment", self.names, MOMENT),)
            self.loads[str(name)] = Load(
                name, spec.title, str(spec.part), ("",), moment=torque, over=spec.over, profile=profile
            )
            return
        at_point = (spec.at, spec.force, spec.moment)
        along = (spec.start, spec.to, spec.line, spec.line_end)
        if (spec.against and not spec.at) or (spec.against_at and not spec.against):
            raise refusal("load_form", name, name=name)
        if spec.at and (spec.force is not None or spec.moment is not None) and along == (None,) * 4:
            points = [spec.at]
        elif spec.start and spec.to and spec.line is not None and at_point == (None,) * 3:
            points = [spec.start, spec.to]
        else:
            raise refusal("load_form", name, name=name)
        vectors = {}
        for key, dimension in (("force", FORCE), ("line", LINE_LOAD), ("line_end", LINE_LOAD)):
            with self.reader.problems:
                if key in node:
                    vectors[key] = self._vector(node[key], node.key(key), dimension)
        with self.reader.problems:
            if spec.moment is not None and self.components.spatial:
                vectors["moment"] = self._vector(spec.moment, "moment", MOMENT)
            elif spec.moment is not None:
                vectors["moment"] = (self.reader.entry(spec.moment, "moment", self.names, MOMENT),)
        for point in points:
            self._require_on(spec.part, point)
        if len(points) == 2 and spec.part in self.parts:
            is_loop = self.parts[spec.part].points.count(points[0]) > 1
            if self.parts[spec.part].primitive != "beam" or (points[0] == points[1] and not is_loop):
                raise refusal("line_needs_beam", spec.part)
        against = None
        if spec.against and spec.against != GROUND:
            self._require_on(spec.against, spec.against_at or points[0])
            against = (str(spec.against), self._known_points([spec.against_at or points[0]])[0])
        known = self._known_points(points)
        self.loads[str(name)] = Load(
            name,
            spec.title,
            str(spec.part),
            known,
            against=against,
            over=spec.over,
            profile=profile,
            **vectors,
        )

    def _refuse_loose_parts(self) -> None:
        named: set[str] = set()
        for node in self.spec.joints.values():
            between = node.get("between") if isinstance(node, dict) else None
            if not isinstance(between, Items) or not all(isinstance(part, Text) for part in between):
                return
            named.update(between)
        if named - {GROUND} <= self.spec.parts.keys():
            for name, part in self.parts.items():
                if name not in named:
                    self.reader.problems.add(
                        refusal("loose_part", part.name, name=name, point=part.points[0])
                    )
