"""Reads details: what each sits on, and where."""

from dataclasses import dataclass, replace

from ...errors import InputError, Text, located, refusal, unknown
from ...library.contracts import EYE, PIN, PLATE, SEAT, STIFFNESS
from ...library.reading_definitions import check_name
from ..model import GROUND, HOLE_SIGN, Component
from .components import ComponentReader
from .context import Context
from .parts import Parts
from .schema import DetailSchema


@dataclass(frozen=True)
class DetailReader:
    """Reads the entries under `details`. Each has two ends, of which the second may be the ground."""

    context: Context
    components: ComponentReader
    parts: Parts
    # The parts and joints that could be read.
    hosts: dict[str, Component]

    def read(self, name: Text, node: object) -> Component:
        check_name(name, numeric=True)
        on = node.get("on") if isinstance(node, dict) else None
        host = self.hosts.get(on) if isinstance(on, str) else None
        detail, spec = self.components.read(name, node, "details", host=host)
        assert isinstance(spec, DetailSchema)
        if host and _needs_no_point(detail, host):
            return replace(detail, between=(str(spec.on), GROUND), points=(host.points[0], ""))
        if spec.at is None:
            if host:
                raise refusal("missing_key", name.place, key="at", name=name)
            raise unknown("part", spec.on, self.context.spec.parts)
        if spec.against is None or spec.against == GROUND:
            (point,) = self._points_on([spec.on], [spec.at])
            return replace(detail, between=(str(spec.on), GROUND), points=(point, ""))
        against_at = spec.against_at or spec.at
        points = self._points_on([spec.on, spec.against], [spec.at, against_at])
        return replace(detail, between=(str(spec.on), str(spec.against)), points=points)

    def holes_of_pins(self, declared: dict[str, Component]) -> dict[str, Component]:
        """One for each place of a part that a pin goes through, as far as anything is known of the part."""
        if SEAT.name not in self.context.base.type_with:
            return {}
        with_eye = {
            (each.between[0], each.points[0]) for each in declared.values() if each.family.behaves_as(EYE)
        }
        holes: dict[tuple[str, str], Component] = {}
        for pin in self.hosts.values():
            if not pin.family.behaves_as(PIN):
                continue
            for name in pin.between:
                place = (name, pin.points[0])
                part = self.hosts.get(name)
                if part and place not in holes and (place in with_eye or _has_thickness(part)):
                    holes[place] = self._hole(part, pin)
        return {str(hole.name): hole for hole in holes.values()}

    def _hole(self, part: Component, pin: Component) -> Component:
        name = located(f"{part.name}{HOLE_SIGN}{pin.name}", pin.name.place)
        base = self.context.base
        hole = self.components.implied(name, base.types[base.type_with[SEAT.name]], part, pin)
        between = (str(part.name), GROUND)
        return replace(hole, between=between, points=(pin.points[0], ""), made_by=str(pin.name))

    def _points_on(self, parts: list[Text], points: list[Text]) -> tuple[str, ...]:
        """The names of the points, each of which must lie on its part."""
        for part, point in zip(parts, points, strict=True):
            self.parts.require_declared(part)
            self.parts.require_on(part, point)
        known = self.context.known_points(points)
        for part in parts:
            if part not in self.parts.found:
                raise InputError(())
        return known


def _needs_no_point(detail: Component, host: Component) -> bool:
    """Whether it belongs to its host as a whole."""
    if detail.family.behaves_as(STIFFNESS):
        return False
    return host.primitive in ("joint", "rotor") or detail.family.behaves_as(PLATE)


def _has_thickness(part: Component) -> bool:
    if part.primitive == "body":
        return part.family.has_input("material") and part.family.has_input("thickness")
    return part.primitive == "beam"
