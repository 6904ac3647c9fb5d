"""Reads parts, and tells joints, details and loads whether a point lies on a part."""

from dataclasses import replace

from ...errors import Text, refusal, unknown
from ...library.reading_definitions import check_name
from ..model import GROUND, Component
from .components import ComponentReader
from .context import Context
from .schema import BeamSchema, BodySchema, ModelSchema


def read_part(context: Context, components: ComponentReader, name: Text, node: object) -> Component:
    """A beam with its path, a body with its points, or a rotor with the one point ""."""
    check_name(name, numeric=True)
    part, spec = components.read(name, node, "parts")
    if isinstance(spec, BeamSchema):
        points = context.known_points(spec.path)
        fewest = 2
    elif isinstance(spec, BodySchema):
        points = context.known_points(spec.points)
        fewest = 1
    else:
        return replace(part, points=("",))
    if len(set(points)) < fewest:
        raise refusal("too_few_points", name, name=name)
    return replace(part, points=points)


class Parts:
    """The parts that could be read. The file may declare more, whose errors are already noted."""

    def __init__(self, spec: ModelSchema, found: dict[str, Component]) -> None:
        self._spec = spec
        self.found = found
        self._points = {name: frozenset(part.points) for name, part in found.items()}

    def is_rotor(self, part: str) -> bool:
        return part in self.found and self.found[part].primitive == "rotor"

    def require_declared(self, part: Text) -> None:
        """For a place where the ground will not do."""
        if part not in self._spec.parts:
            raise unknown("part", part, self._spec.parts)

    def require_on(self, part: Text, point: Text) -> None:
        """An unknown point passes, and so does an unread part: each has an error of its own."""
        if part not in self._spec.parts:
            raise unknown("part", part, [*self._spec.parts, GROUND])
        if point not in self._spec.points or part not in self.found or point in self._points[part]:
            return
        if self.is_rotor(part):
            raise refusal("rotor_has_no_points", point, part=part)
        key = "path" if self.found[part].primitive == "beam" else "points"
        raise refusal("not_on_part", point, point=point, part=part, key=key)
