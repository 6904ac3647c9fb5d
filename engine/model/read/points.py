"""Reads points: by coordinates, which may use other points', or constructed as with a compass."""

from ...errors import Place, Source, Text, located, refusal, unknown
from ...formulas.parser import is_name, parse
from ...formulas.tree import Name, Node, constant, substitute
from ...quantities.dimensions import ANGLE, LENGTH
from ...quantities.numbers import Notation
from ...syntax.document import Mapping
from ...syntax.entries import Entry
from ...syntax.validation import validate
from .context import Context
from .names import evaluation_order
from .schema import SIDES, ConstructionSchema, ModelSchema

# The x and y of a constructed point. It is at the distance r from a, and either at the angle w from a,
# at the distance s from b, or on the line through b at the angle w.
_SQUARED = "((bx - ax)^2 + (by - ay)^2)"
_ALONG = f"((r^2 - s^2) / (2 * {_SQUARED}) + 0.5)"
_ACROSS = f"side * sqrt(r^2 / {_SQUARED} - {_ALONG}^2)"
_FOOT = "((ax - bx) * cos(w) + (ay - by) * sin(w) + sqrt(r^2 - ((ay - by) * cos(w) - (ax - bx) * sin(w))^2))"
_POLAR = ("ax + r * cos(w)", "ay + r * sin(w)")
_TWO_CIRCLES = (
    f"ax + {_ALONG} * (bx - ax) - {_ACROSS} * (by - ay)",
    f"ay + {_ALONG} * (by - ay) + {_ACROSS} * (bx - ax)",
)
_CIRCLE_AND_LINE = (f"bx + {_FOOT} * cos(w)", f"by + {_FOOT} * sin(w)")


def is_spatial(spec: ModelSchema) -> bool:
    """Most points decide, so that the error names the odd one out."""
    vectors = [node for node in spec.points.values() if isinstance(node, list)]
    # A comma within a coordinate may have been meant to part two.
    certain = [node for node in vectors if not any("," in each for each in node)]
    counts = [len(node) for node in certain or vectors]
    return counts.count(3) > counts.count(2)


class PointReader:
    """Reads the entries under `points`, whose formulas may also use coordinates such as `A.x`."""

    def __init__(self, context: Context) -> None:
        self._context = context
        coordinates = {}
        for point in context.spec.points:
            for axis in context.axes:
                coordinates[f"{point}.{axis}"] = LENGTH
        self._names = context.names.with_more(coordinates)

    def read(self, name: Text, node: object) -> tuple[Entry, ...]:
        """A formula for each coordinate."""
        if not is_name(name):
            raise refusal("bad_name", name, name=name)
        if isinstance(node, Mapping) and not self._context.spatial:
            return self._constructed(name, validate(ConstructionSchema, node, name))
        return self._context.vector(node, name, LENGTH, self._names)

    def _constructed(self, name: Text, spec: ConstructionSchema) -> tuple[Entry, ...]:
        anchors = list(spec.start)
        if spec.line:
            anchors.append(spec.line)
        for point in anchors:
            if point not in self._context.spec.points:
                raise unknown("point", point, self._context.spec.points)
        formulas = _formulas(name, spec)
        symbols = self._symbols(spec, anchors)
        text = _description(name, spec)
        coordinates = []
        for formula in formulas:
            tree = parse(located(formula, Place(Source(""))), symbols, Notation()).tree
            coordinates.append(Entry(text, substitute(tree, symbols), LENGTH, constructed=True))
        return tuple(coordinates)

    def _symbols(self, spec: ConstructionSchema, anchors: list[Text]) -> dict[str, Node]:
        """What each symbol in the formulas of a construction stands for."""
        reader = self._context.reader
        symbols: dict[str, Node] = {}
        if spec.side:
            symbols["side"] = constant(SIDES[spec.side])
        for letter, point in zip("ab", anchors, strict=False):
            for axis in "xy":
                symbols[letter + axis] = Name(f"{point}.{axis}")
                self._names.used.add(f"{point}.{axis}")
        for letter, distance in zip("rs", spec.distance, strict=False):
            symbols[letter] = reader.formula(distance, self._names, LENGTH).tree
        if spec.angle:
            symbols["w"] = reader.formula(spec.angle, self._names, ANGLE).tree
        return symbols


def _formulas(name: Text, spec: ConstructionSchema) -> tuple[str, str]:
    """For x and y, of the construction that the given keys describe."""
    has_one_circle = len(spec.start) == len(spec.distance) == 1
    if has_one_circle and spec.angle and not spec.side:
        return _CIRCLE_AND_LINE if spec.line else _POLAR
    has_two_circles = len(spec.start) == len(spec.distance) == 2
    if has_two_circles and spec.side in SIDES and not spec.angle and not spec.line:
        return _TWO_CIRCLES
    raise refusal("construction", name, name=name)


def _description(name: Text, spec: ConstructionSchema) -> Text:
    """What is shown in place of a typed coordinate, such as `|O–K| = 50 mm; ∠ phi`."""
    facts = []
    for point, distance in zip(spec.start, spec.distance, strict=True):
        facts.append(f"|{point}–{name}| = {distance}")
    if spec.angle and spec.line:
        facts.append(f"∠ {spec.angle} ({spec.line})")
    elif spec.angle:
        facts.append(f"∠ {spec.angle}")
    return located("; ".join(facts), name.place)


def used_coordinates(points: dict[str, tuple[Entry, ...]], used: set[str]) -> dict[str, Entry]:
    """Those such as `A.x` that are among the `used` names, in an order in which they can be evaluated."""
    entries = {}
    for point, coordinates in points.items():
        for axis, entry in zip("xyz", coordinates, strict=False):
            name = f"{point}.{axis}"
            if name in used:
                entries[name] = entry
    return {name: entries[name] for name in evaluation_order(entries)}
