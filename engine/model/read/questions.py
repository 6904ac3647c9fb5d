"""Reads a sizing question: what to vary, within what, until what holds."""

from collections.abc import Iterable
from typing import Any

from ...errors import Text, located, refusal, unknown
from ...formulas.tree import names_in
from ...library.library import Library
from ...library.series import names_in_catalogue, numbers_in
from ...quantities.dimensions import NUMBER, TRUTH
from ...syntax.entries import Names, Reader
from ...syntax.validation import scalar, validate
from ..model import Component
from ..parameters import Parameters
from ..questions import Question, Span
from .outputs import ResultNames
from .schema import SizingSchema


def _counts(name: str, components: Iterable[Component]) -> bool:
    return any(
        key in each.family.declared.parameters
        and each.family.declared.parameters[key].spec.whole
        and name in names_in(entry.tree)
        for each in components
        for key, entry in each.inputs.items()
    )


def read_span(
    name: Text,
    limits: list[Text],
    choose: list[Text],
    parameters: Parameters,
    components: Iterable[Component],
    library: Library,
    reader: Reader,
) -> Span:
    if chosen := parameters.designations.get(name):
        return Span(
            str(name), designations=names_in_catalogue(choose, chosen.catalogue, chosen.entry.text, library)
        )
    if name not in parameters.dimensions:
        raise unknown("parameter", name, parameters.keys)
    dimension = (
        parameters.dimensions[name]
        or (reader.formula(limits[-1], Names({})).dimension if limits else None)
        or NUMBER
    )
    if not limits and len(choose) > 1:
        ends = [reader.constant(each, dimension) for each in choose]
    elif len(limits) == 2:
        ends = [reader.constant(each, dimension) for each in limits]
    else:
        raise refusal("needs_range", limits[0] if limits else name, name=name)
    low, high = min(ends), max(ends)
    if not low < high < 1e30 or low < -1e30:
        raise refusal("needs_range", (limits or choose)[0], name=name)
    whole = dimension == NUMBER and _counts(name, components)
    choose = choose or [located("step 1", name.place)] * whole
    series = numbers_in(choose, low, high, dimension, library, reader) if choose else None
    if series == ():
        raise refusal("empty_series", choose[0], name=name)
    return Span(str(name), dimension, low, high, series, whole=whole)


def read_question(
    name: Text, node: Any, parameters: Parameters, names: ResultNames, library: Library, reader: Reader
) -> Question:
    spec = validate(SizingSchema, node, name)
    if spec.case and spec.case not in parameters.cases:
        raise unknown("case", spec.case, parameters.cases)
    if spec.goal not in (None, "smallest", "largest"):
        raise unknown("choice", spec.goal, ("smallest", "largest"))
    settings: dict[str, Text] = {key: scalar(value, key) for key, value in spec.set.items()}
    for key, value in settings.items():
        if key not in parameters.keys:
            raise unknown("parameter", key, parameters.keys)
        if key in parameters.dimensions:
            reader.formula(value, Names(parameters.dimensions), parameters.dimensions[key])
    until = reader.formula(spec.until or located("passes()", name.place), names, TRUTH)
    span = read_span(
        spec.vary, spec.range, spec.choose, parameters, names.components.values(), library, reader
    )
    return Question(str(name), spec.title, span, until.tree, until.text, spec.case, settings, spec.goal)
