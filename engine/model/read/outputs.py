"""The names that outputs may use: parameters, other outputs, and the results of components."""

import re
from dataclasses import replace
from typing import Any, NamedTuple

from ...errors import Text, refusal, unknown
from ...library.families import Family
from ...library.reading_definitions import check_name
from ...quantities.dimensions import NUMBER, TRUTH, Dimension
from ...syntax.entries import Entry, Names, Reader, unwrap
from ...syntax.validation import scalar
from ..model import Component
from .names import evaluation_order

_RESULT = re.compile(r"([^.(]+)\.([^(]+)(?:\((.*)\))?")
_PASSES = "passes("
# An error lists no more of a component's points, so that a long path does not drown it.
_MOST_POINTS_SHOWN = 12


class ResultName(NamedTuple):
    """`boom.M(C)`, taken apart."""

    component: str
    result: str
    points: tuple[str, ...]


def split_result(name: str) -> ResultName | None:
    """None for a name that is not that of a component's result."""
    match = _RESULT.fullmatch(name)
    if match is None:
        return None
    component, result, arguments = match.groups()
    if arguments is None:
        return ResultName(component, result, ())
    return ResultName(component, result, tuple(arguments.split(",")))


def passes_arguments(name: str) -> list[str] | None:
    """What `passes(boom, stay.tension)` names; None for any other name."""
    if not name.startswith(_PASSES):
        return None
    arguments = name[len(_PASSES) : -1].split(",")
    return [argument for argument in arguments if argument]


class ResultNames(Names):
    """The names in `parameters`, and the results of components. Only a question may ask `passes()`."""

    def __init__(
        self,
        parameters: Names,
        components: dict[str, Component],
        declared: set[str],
        *,
        may_ask_passes: bool = False,
    ) -> None:
        """`declared` also holds the components that could not be read."""
        self.known: dict[str, Dimension | None] = dict(parameters.dimensions)
        super().__init__(self.known, "name")
        self.used = parameters.used
        self.components = components
        self.declared = declared
        self.may_ask_passes = may_ask_passes

    def __contains__(self, name: object) -> bool:
        return name in self.dimensions or name in self.declared

    def define(self, output: str, dimension: Dimension | None) -> None:
        """Lets formulas use an output. Its dimension is None as long as it is not known."""
        self.known[output] = dimension

    def dimension(self, name: str, typed: Text) -> Dimension | None:
        asked = passes_arguments(name)
        if asked is not None:
            return self._of_passes(asked, typed)
        result_name = split_result(name)
        if result_name is not None:
            return self._of_result(name, result_name, typed)
        if name in self.declared:
            raise refusal("component_as_value", typed, name=name)
        return super().dimension(name, typed)

    def _require_declared(self, component: str, typed: Text) -> None:
        if component not in self.declared:
            raise unknown("component", component, sorted(self.declared), typed)

    def _of_result(self, name: str, result_name: ResultName, typed: Text) -> Dimension | None:
        owner, result, points = result_name
        self._require_declared(owner, typed)
        if owner not in self.components:
            return None
        component = self.components[owner]
        family = component.family
        if result == "share" and component.primitive == "detail" and (points or not family.has(result)):
            # Its argument is a component, not a point.
            if len(points) != 1 or points[0] not in self.declared:
                raise unknown("component", ",".join(points), sorted(self.declared), typed)
            return NUMBER
        if result in family.local:
            if len(points) != 1 or points[0] not in component.points:
                shown = list(component.points[:_MOST_POINTS_SHOWN])
                raise refusal("result_needs_point", typed, name=f"{owner}.{result}", points=shown)
            return family.dimensions[result]
        available = _numeric_names(family)
        if points or result not in available:
            # No file can spell a name with a colon.
            offered = [f"{owner}.{each}" for each in available if ":" not in each]
            raise unknown("result", name, offered, typed)
        return family.dimensions[result]

    def _of_passes(self, asked: list[str], typed: Text) -> Dimension:
        if not self.may_ask_passes:
            raise refusal("passes_here", typed)
        for argument in asked:
            owner, _, rule = argument.partition(".")
            self._require_declared(owner, typed)
            if rule and owner in self.components:
                checks = [f"{owner}.{each.id}" for each in self.components[owner].family.rules]
                if argument not in checks:
                    raise unknown("check", argument, checks, typed)
        return TRUTH


def _numeric_names(family: Family) -> list[str]:
    """Those that stand for one number: no option, no entry of a catalogue and no list."""
    names = []
    for name in family.dimensions:
        if family.has(name) and name not in family.choices and name not in family.lengths:
            names.append(name)
    return names


def read_outputs(nodes: dict[Text, Any], names: ResultNames, reader: Reader) -> dict[str, Entry]:
    """In an order in which they can be evaluated. `names` learns each of them."""
    for name in nodes:
        if name not in names.dimensions:
            names.define(str(name), None)
    parsed = {}
    for name, node in nodes.items():
        with reader.problems:
            check_name(name, numeric=True)
            spec = unwrap(node, name)
            text = scalar(spec.value, name)
            parsed[str(name)] = Entry(text, reader.parse(text, names), title=spec.title)
    order = list(parsed)
    with reader.problems:
        order = evaluation_order(parsed)
    outputs = {}
    for output in order:
        entry = parsed[output]
        with reader.problems:
            dimension = reader.check(entry.tree, entry.text, names, None)
            names.define(output, dimension)
            outputs[output] = replace(entry, dimension=dimension)
    return outputs
