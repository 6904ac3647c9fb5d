"""Reads points: by coordinates, which may use other points', or constructed as with a compass."""

from dataclasses import replace
from typing import Any

from ...errors import Place, Source, Text, located, refusal, unknown
from ...formulas.parser import parse
from ...formulas.tree import Name, Node, constant, substitute
from ...quantities.dimensions import ANGLE, LENGTH
from ...quantities.numbers import Notation
from ...syntax.entries import Entry, Names, Reader
from ...syntax.validation import validate
from .schema import ConstructionSchema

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


def with_coordinates(names: Names, points: dict[Text, Any], axes: str) -> Names:
    both = Names({**names.dimensions, **{f"{point}.{axis}": LENGTH for point in points for axis in axes}})
    both.used, both.given = names.used, names.given
    return both


def constructed(
    name: Text, node: Any, points: dict[Text, Any], names: Names, reader: Reader
) -> tuple[Entry, ...]:
    spec = validate(ConstructionSchema, node, name)
    centres = [*spec.start, *([spec.line] if spec.line else [])]
    for point in centres:
        if point not in points:
            raise unknown("point", point, points)
    form = (len(spec.start), len(spec.distance), spec.line is not None, spec.angle is not None, spec.side)
    if form == (1, 1, False, True, None):
        formulas = _POLAR
    elif form == (1, 1, True, True, None):
        formulas = _CIRCLE_AND_LINE
    elif form[:4] == (2, 2, False, False) and spec.side in ("left", "right"):
        formulas = _TWO_CIRCLES
    else:
        raise refusal("construction", name, name=name)
    given: dict[str, Node] = {"side": constant(1.0 if spec.side == "left" else -1.0)}
    given |= {
        key + axis: Name(f"{point}.{axis}")
        for key, point in zip("ab", centres, strict=False)
        for axis in "xy"
    }
    names.used.update(f"{point}.{axis}" for point in centres for axis in "xy")
    given |= {
        key: reader.formula(typed, names, LENGTH).tree
        for key, typed in zip("rs", spec.distance, strict=False)
    }
    given |= {"w": reader.formula(spec.angle, names, ANGLE).tree} if spec.angle else {}
    told = [f"|{point}–{name}| = {typed}" for point, typed in zip(spec.start, spec.distance, strict=True)]
    told += [f"∠ {spec.angle}" + f" ({spec.line})" * bool(spec.line)] if spec.angle else []
    blank = Entry(located("; ".join(told), name.place), constant(0.0), LENGTH, constructed=True)
    trees = [parse(located(text, Place(Source(""))), given, Notation()).tree for text in formulas]
    return tuple(replace(blank, tree=substitute(tree, given)) for tree in trees)
