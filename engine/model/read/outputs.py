"""The names that outputs may use: parameters, other outputs, and the results of components."""

import re
from dataclasses import replace
from typing import Any

from ...errors import Text, refusal, unknown
from ...formulas.ordering import in_dependency_order
from ...formulas.tree import names_in
from ...library.reading_definitions import check_name
from ...quantities.dimensions import NUMBER, TRUTH, Dimension
from ...syntax.entries import Entry, Names, Reader, unwrap
from ...syntax.validation import scalar
from ..model import Component

_RESULT = re.compile(r"([^.(]+)\.([^(]+)(?:\((.*)\))?")


def split_result(name: str) -> tuple[str, str, tuple[str, ...]] | None:
    """`boom.M(C)` as component, result and points."""
    match = _RESULT.fullmatch(name)
    return (match[1], match[2], tuple(match[3].split(",")) if match[3] is not None else ()) if match else None


def passes_arguments(name: str) -> list[str] | None:
    """What `passes(boom, stay.tension)` names; None for any other name."""
    return [each for each in name[7:-1].split(",") if each] if name.startswith("passes(") else None


class ResultNames(Names):
    def __init__(self, parameters: Names, components: dict[str, Component], declared: set[str]) -> None:
        """`declared` also holds the components that could not be read."""
        self.known: dict[str, Dimension | None] = dict(parameters.dimensions)
        super().__init__(self.known, "name")
        self.used, self.components, self.declared = parameters.used, components, declared
        self.may_ask_passes = False

    def __contains__(self, name: object) -> bool:
        return name in self.dimensions or name in self.declared

    def dimension(self, name: str, typed: Text) -> Dimension | None:
        if (asked := passes_arguments(name)) is not None:
            return self._of_passes(asked, typed)
        parts = split_result(name)
        if parts is None:
            if name in self.declared:
                raise refusal("component_as_value", typed, name=name)
            return super().dimension(name, typed)
        owner, result, points = parts
        if owner not in self.declared:
            raise unknown("component", owner, sorted(self.declared), typed)
        if owner not in self.components:
            return None
        component = self.components[owner]
        family = component.family
        if result == "share" and component.primitive == "detail" and (points or not family.has(result)):
            if len(points) != 1 or points[0] not in self.declared:
                raise unknown("component", ",".join(points), sorted(self.declared), typed)
            return NUMBER
        if result in family.local:
            if len(points) != 1 or points[0] not in component.points:
                raise refusal(
                    "result_needs_point", typed, name=f"{owner}.{result}", points=list(component.points[:12])
                )
            return family.dimensions[result]
        available = [
            each
            for each in family.dimensions
            if family.has(each) and each not in family.choices | family.lengths
        ]
        if points or result not in available:
            raise unknown("result", name, (f"{owner}.{each}" for each in available if ":" not in each), typed)
        return family.dimensions[result]

    def _of_passes(self, asked: list[str], typed: Text) -> Dimension:
        if not self.may_ask_passes:
            raise refusal("passes_here", typed)
        for each in asked:
            owner, _, rule = each.partition(".")
            if owner not in self.declared:
                raise unknown("component", owner, sorted(self.declared), typed)
            checks = (
                [f"{owner}.{own.id}" for own in self.components[owner].family.rules]
                if owner in self.components
                else [each]
            )
            if rule and each not in checks:
                raise unknown("check", each, checks, typed)
        return TRUTH


def read_outputs(nodes: dict[Text, Any], names: ResultNames, reader: Reader) -> dict[str, Entry]:
    """In an order in which they can be evaluated."""
    parsed, outputs = {}, {}
    for name in nodes:
        names.known.setdefault(str(name), None)
    for name, node in nodes.items():
        with reader.problems:
            check_name(name, numeric=True)
            spec = unwrap(node, name)
            text = scalar(spec.value, name)
            parsed[str(name)] = Entry(text, reader.parse(text, names), title=spec.title)
    order = list(parsed)
    with reader.problems:
        order = in_dependency_order(
            {key: names_in(e.tree) for key, e in parsed.items()}, lambda key: parsed[key].text
        )
    for key in order:
        with reader.problems:
            names.known[key] = reader.check(parsed[key].tree, parsed[key].text, names, None)
            outputs[key] = replace(parsed[key], dimension=names.known[key])
    return outputs
