"""Reads details: what each sits on, and where."""

from dataclasses import dataclass, replace

from ...errors import InputError, Text, refusal, unknown
from ...library.contracts import PLATE, STIFFNESS
from ...library.reading_definitions import check_name
from ..model import GROUND, Component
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
        detail, spec = self.components.read(name, node, "details")
        assert isinstance(spec, DetailSchema)
        host = self.hosts.get(spec.on)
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
