"""Reads the parameters, formulas and conditions of a type or a section, and checks their dimensions."""

from collections.abc import Iterable
from collections.abc import Mapping as AnyMapping
from dataclasses import replace
from typing import Any

from ..errors import Text, refusal, unknown
from ..formulas.ordering import in_dependency_order
from ..formulas.parser import RESERVED, is_name
from ..formulas.tree import Node, names_in
from ..quantities.dimensions import LENGTH, NUMBER, TRUTH, Dimension
from ..syntax.document import Mapping
from ..syntax.entries import Entry, Names, Reader
from ..syntax.validation import scalar, validate
from .catalogues import Catalogue, kind_named
from .definitions import Condition, Definitions, Omission, Parameter
from .schema import ConditionSchema, DefinitionsSchema, FormulaSchema, ParameterSchema

# Of formulas that rest on each other. Each step takes a few frames of Python's stack.
_LONGEST_CHAIN = 60


def check_name(name: Text, *, numeric: bool = False) -> None:
    if not is_name(name) or (name[0].isdigit() and not numeric):
        raise refusal("bad_name", name, name=name)
    if name in RESERVED:
        raise refusal("reserved_name", name, name=name)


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
    spec: DefinitionsSchema, base: Definitions, reader: Reader, catalogues: AnyMapping[str, Catalogue]
) -> Definitions:
    """`base` with the parameters and formulas of `spec` added, and their dimensions checked."""
    dimensions, titles = dict(base.dimensions), dict(base.titles)
    names = Names(dimensions, "name")
    specs = {}
    for name, node in spec.parameters.items():
        with reader.problems:
            check_name(name)
            specs[name] = parameter = validate(ParameterSchema, node, name)
            for member, dimension in _members(name, parameter, catalogues).items():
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


def _members(name: Text, spec: ParameterSchema, catalogues: AnyMapping[str, Catalogue]) -> dict[str, Any]:
    """The names that a parameter brings into formulas."""
    if (spec.kind is not None) + (spec.options is not None) + (spec.catalogue is not None) != 1:
        raise refusal("parameter_sort", name, name=name)
    if spec.kind:
        return {str(name): kind_named(spec.kind)}
    if spec.options is not None:
        if spec.default and spec.default not in spec.options:
            raise unknown("choice", spec.default, spec.options)
        return {f"{name}.{option}": TRUTH for option in spec.options}
    if spec.catalogue not in catalogues:
        raise unknown("choice", spec.catalogue or name, catalogues)
    fields = catalogues[str(spec.catalogue)].fields
    return {str(name): NUMBER} | {f"{name}.{key}": value for key, value in fields.items()}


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
    in_dependency_order(uses, lambda name: trees[name][1], longest=_LONGEST_CHAIN)
