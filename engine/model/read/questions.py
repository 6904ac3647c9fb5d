"""Reads a sizing question: what to vary, within what, until what holds."""

from collections.abc import Iterable

from ...errors import Text, located, refusal, unknown
from ...formulas.tree import names_in
from ...library.library import Library
from ...library.series import names_in_catalogue, numbers_in
from ...quantities.dimensions import NUMBER, TRUTH, Dimension
from ...syntax.choices import require_choice
from ...syntax.entries import Names, Reader
from ...syntax.validation import scalar, validate
from ..bounds import LARGEST
from ..model import Component
from ..parameters import Parameters, target
from ..questions import Question, Span
from .outputs import ResultNames
from .parameters import split_target
from .schema import GOALS, SizingSchema


def _counts(name: str, components: Iterable[Component]) -> bool:
    """Whether a parameter feeds an input that must be a whole number."""
    for component in components:
        declared = component.family.declared.parameters
        for key, entry in component.inputs.items():
            if key in declared and declared[key].spec.whole and name in names_in(entry.tree):
                return True
    return False


def _dimension(name: Text, limits: list[Text], parameters: Parameters, reader: Reader) -> Dimension:
    """A parameter that is a bare 0 has no dimension, and takes that of its range."""
    dimension = parameters.dimensions[name]
    if dimension is None and limits:
        dimension = reader.formula(limits[-1], Names({})).dimension
    if dimension is None:
        return NUMBER
    return dimension


def _ends(name: Text, limits: list[Text], choose: list[Text]) -> list[Text]:
    """The values of which the least and the greatest bound the span."""
    if len(limits) == 2:
        return limits
    if limits:
        raise refusal("needs_range", limits[0], name=name)
    if len(choose) < 2:
        raise refusal("needs_range", name, name=name)
    return choose


def read_span(
    varied: Text,
    limits: list[Text],
    choose: list[Text],
    parameters: Parameters,
    components: Iterable[Component],
    library: Library,
    reader: Reader,
) -> Span:
    """`limits` are the two ends of a range. `choose` is a series, a catalogue or a list of values."""
    name, case = split_target(varied, parameters)
    designation = parameters.designations.get(name)
    if designation:
        designations = names_in_catalogue(choose, designation.catalogue, designation.entry.text, library)
        return Span(str(name), designations=designations)
    if name not in parameters.dimensions:
        raise unknown("parameter", name, parameters.keys)
    dimension = _dimension(name, limits, parameters, reader)
    typed_ends = _ends(name, limits, choose)
    ends = [reader.constant(typed, dimension) for typed in typed_ends]
    low, high = min(ends), max(ends)
    if not -LARGEST <= low < high < LARGEST:
        raise refusal("needs_range", typed_ends[0], name=name)
    whole = dimension == NUMBER and _counts(name, components)
    if whole and not choose:
        choose = [located("step 1", name.place)]
    series = None
    if choose:
        series = numbers_in(choose, low, high, dimension, library, reader)
        if not series:
            raise refusal("empty_series", choose[0], name=name)
    return Span(target(str(name), case), dimension, low, high, series, whole=whole)


def read_question(
    name: Text, node: object, parameters: Parameters, names: ResultNames, library: Library, reader: Reader
) -> Question:
    spec = validate(SizingSchema, node, name)
    if spec.case and spec.case not in parameters.cases:
        raise unknown("case", spec.case, parameters.cases)
    require_choice(spec.goal, GOALS)
    settings: dict[str, Text] = {}
    for typed, given in spec.set.items():
        value = scalar(given, typed)
        settings[typed] = value
        key, _ = split_target(typed, parameters)
        if key not in parameters.keys:
            raise unknown("parameter", key, parameters.keys)
        if key in parameters.dimensions:
            reader.formula(value, Names(parameters.dimensions), parameters.dimensions[key])
    condition = spec.until
    if condition is None:
        condition = located("passes()", name.place)
    until = reader.formula(condition, names, TRUTH)
    span = read_span(
        spec.vary, spec.range, spec.choose, parameters, names.components.values(), library, reader
    )
    return Question(str(name), spec.title, span, until.tree, until.text, spec.case, settings, spec.goal)
