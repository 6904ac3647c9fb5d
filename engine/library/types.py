"""Component types and sections: parameters and formulas on top of a mechanical primitive."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import Text, refusal, unknown
from ..formulas.ordering import in_dependency_order
from ..formulas.parser import RESERVED, is_name
from ..formulas.tree import Node, names_in
from ..quantities.dimensions import KINDS, LENGTH, NUMBER, TRUTH, Dimension
from ..syntax.document import Mapping
from ..syntax.entries import Entry, Names, Reader
from ..syntax.validation import scalar, validate
from ..texts import Translated
from .materials import FIELDS
from .schema import ConditionSchema, DefinitionsSchema, FormulaSchema, ParameterSchema, ResultSchema

SAFETIES = {"yield": 1.5, "fracture": 2.5, "buckling": 3.0}


@dataclass(frozen=True)
class Parameter:
    spec: ParameterSchema
    dimension: Dimension | None = None
    default: Node | None = None
    at_least: Node | None = None
    at_most: Node | None = None
    size: Node | None = None

    @property
    def required(self) -> bool:
        return not self.spec.optional and self.spec.default is None


@dataclass(frozen=True)
class Condition:
    tree: Node
    typed: Text
    text: Translated | None = None


@dataclass(frozen=True)
class Omission:
    """Something that no rule looks at, for the report's list of what was not checked."""

    text: Translated
    when: Node | None


@dataclass(frozen=True)
class Definitions:
    """What a type or a section adds to a component."""

    parameters: dict[str, Parameter] = field(default_factory=dict)
    formulas: dict[str, Entry] = field(default_factory=dict)
    dimensions: dict[str, Dimension | None] = field(default_factory=dict)
    titles: dict[str, Translated] = field(default_factory=dict)
    requires: tuple[Condition, ...] = ()
    valid: tuple[Condition, ...] = ()
    omissions: tuple[Omission, ...] = ()
    # Formulas that a report works out although no rule needs them.
    shows: tuple[str, ...] = ()

    @property
    def names(self) -> set[str]:
        return {*self.parameters, *self.formulas}


@dataclass(frozen=True, eq=False)
class Section:
    name: str
    title: Translated
    definitions: Definitions
    flat: bool
    # The corners (z, y) of its outline, then those of its holes.
    rings: tuple[tuple[tuple[Node, Node], ...], ...] = ()


@dataclass(frozen=True, eq=False)
class ComponentType:
    name: str
    title: Translated
    source: Translated | None
    primitive: str
    # Its own name, then those of the types that it extends.
    lineage: tuple[str, ...]
    definitions: Definitions
    results: frozenset[str] = frozenset()
    # Results that differ from place to place within the part.
    point_results: frozenset[str] = frozenset()
    holds: tuple[str, ...] | None = None
    two_parts: bool = False
    abstract: bool = False
    # False for plain bodies and joints, which are listed as not checked.
    checked: bool = True
    # Set where the type, not the model, says what the section is.
    section: Section | None = None
    # How many types at the head of the lineage are a model's own.
    own: int = 0


def kind_named(name: Text) -> Dimension:
    if name not in KINDS:
        raise unknown("kind", name, KINDS)
    return KINDS[name]


def check_name(name: Text, *, numeric: bool = False) -> None:
    if not is_name(name) or (name[0].isdigit() and not numeric):
        raise refusal("bad_name", name, name=name)
    if name in RESERVED:
        raise refusal("reserved_name", name, name=name)


def with_results(base: Definitions, results: dict[Text, Any]) -> Definitions:
    specs = {str(name): validate(ResultSchema, node, name) for name, node in results.items()}
    return replace(
        base,
        dimensions=base.dimensions | {name: kind_named(spec.kind) for name, spec in specs.items()},
        titles=base.titles | {name: spec.title for name, spec in specs.items() if spec.title},
    )


def read_conditions(nodes: Iterable[Any], reader: Reader, names: Names) -> tuple[Condition, ...]:
    conditions = []
    for node in nodes:
        with reader.problems:
            spec = validate(ConditionSchema, node, "valid") if isinstance(node, Mapping) else None
            typed = spec.that if spec else scalar(node, "valid")
            conditions.append(
                Condition(reader.formula(typed, names, TRUTH).tree, typed, spec.text if spec else None)
            )
    return tuple(conditions)


def formula_spec(node: Any, name: str) -> FormulaSchema:
    if isinstance(node, Mapping):
        return validate(FormulaSchema, node, name)
    return FormulaSchema.model_construct(value=scalar(node, name))


def read_definitions(
    spec: DefinitionsSchema, base: Definitions, reader: Reader, thread_fields: dict[str, Dimension | None]
) -> Definitions:
    """`base` with the parameters and formulas of `spec` added, and their dimensions checked."""
    dimensions, titles = dict(base.dimensions), dict(base.titles)
    names = Names(dimensions, "name")
    specs = {}
    for name, node in spec.parameters.items():
        with reader.problems:
            check_name(name)
            specs[name] = parameter = validate(ParameterSchema, node, name)
            for member, dimension in _members(name, parameter, thread_fields).items():
                _declare(dimensions, member, dimension, name)
            if parameter.title:
                titles[name] = parameter.title
    formulas = {name: entry for name, entry in base.formulas.items() if name not in specs}
    formulas |= _read_formulas(spec.formulas, dimensions, reader)
    titles |= {name: entry.title for name, entry in formulas.items() if entry.title}
    parameters = {name: value for name, value in base.parameters.items() if name not in formulas}
    for name, parameter in specs.items():
        with reader.problems:
            parameters[str(name)] = _parameter(parameter, dimensions.get(name), reader, names)
    _refuse_rings(parameters, formulas)
    for shown in spec.shows:
        names.dimension(shown, shown)
    omissions = tuple(
        Omission(omission.text, reader.formula(omission.when, names, TRUTH).tree if omission.when else None)
        for omission in spec.not_checked
    )
    return Definitions(
        parameters,
        formulas,
        dimensions,
        titles,
        base.requires + read_conditions(spec.requires, reader, names),
        base.valid + read_conditions(spec.valid, reader, names),
        base.omissions + omissions,
        base.shows + tuple(spec.shows),
    )


def _members(name: Text, spec: ParameterSchema, thread_fields: dict[str, Dimension | None]) -> dict[str, Any]:
    """The names that a parameter brings into formulas."""
    if (spec.kind is not None) + (spec.options is not None) + (spec.catalogue is not None) != 1:
        raise refusal("parameter_sort", name, name=name)
    if spec.kind:
        return {str(name): kind_named(spec.kind)}
    if spec.options is not None:
        if spec.default and spec.default not in spec.options:
            raise unknown("choice", spec.default, spec.options)
        return {f"{name}.{option}": TRUTH for option in spec.options}
    catalogues: dict[str, dict[str, Any]] = {"materials": FIELDS, "threads": thread_fields}
    if spec.catalogue not in catalogues:
        raise unknown("choice", spec.catalogue or name, catalogues)
    return {str(name): NUMBER} | {f"{name}.{key}": value for key, value in catalogues[spec.catalogue].items()}


def _declare(
    dimensions: dict[str, Dimension | None], name: str, dimension: Dimension | None, at: Text
) -> None:
    """Rules for the parent type hold for the child too, so a name keeps its dimension."""
    earlier = dimensions.get(name)
    if earlier and dimension and not earlier.fits(dimension):
        raise refusal("changes_kind", at, name=name)
    dimensions[name] = earlier or dimension


def _read_formulas(
    nodes: dict[Text, Any], dimensions: dict[str, Dimension | None], reader: Reader
) -> dict[str, Entry]:
    parsed = {}
    for name in nodes:
        dimensions.setdefault(str(name), None)
    for name, node in nodes.items():
        with reader.problems:
            check_name(name)
            spec = formula_spec(node, name)
            parsed[str(name)] = Entry(spec.value, reader.parse(spec.value, dimensions), title=spec.title)
    formulas = {}
    uses = {name: names_in(entry.tree) for name, entry in parsed.items()}
    for key in in_dependency_order(uses, lambda name: parsed[name].text):
        with reader.problems:
            entry = parsed[key]
            dimension = reader.check(entry.tree, entry.text, Names(dimensions, "name"), None)
            _declare(dimensions, key, dimension, entry.text)
            formulas[key] = replace(entry, dimension=dimension)
    return formulas


def _parameter(spec: ParameterSchema, dimension: Dimension | None, reader: Reader, names: Names) -> Parameter:
    def tree(typed: Text | None, wanted: Dimension | None) -> Node | None:
        return reader.formula(typed, names, wanted).tree if typed else None

    if not spec.kind:
        return Parameter(spec, size=tree(spec.size, LENGTH))
    return Parameter(
        spec, dimension, *(tree(typed, dimension) for typed in (spec.default, spec.at_least, spec.at_most))
    )


def _refuse_rings(parameters: dict[str, Parameter], formulas: dict[str, Entry]) -> None:
    """A ring may also run through a default, a material's size or a formula of the parent type."""
    trees: dict[str, tuple[Node, object]] = {
        name: (entry.tree, entry.text) for name, entry in formulas.items()
    }
    for name, parameter in parameters.items():
        if tree := parameter.default or parameter.size:
            trees[name] = (tree, parameter.spec.default or parameter.spec.size)
    uses = {name: [used.partition(".")[0] for used in names_in(tree)] for name, (tree, _) in trees.items()}
    in_dependency_order(uses, lambda name: trees[name][1], longest=60)
