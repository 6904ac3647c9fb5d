"""Reads parameters, the load cases that change them, and the overrides that win over both."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from ...errors import InputError, Text, refusal, unknown
from ...formulas.ordering import in_dependency_order
from ...formulas.tree import Number, names_in
from ...library.reading_definitions import check_name
from ...library.tolerances import read_tolerance, split_tolerance
from ...syntax.document import Mapping
from ...syntax.entries import Entry, Names, Reader, unwrap
from ...syntax.validation import block, scalar, validate
from ..parameters import Designation, Parameters
from .schema import ParameterValueSchema

DEFAULT_CASE = "default"


def read_parameters(
    declared: dict[Text, Any],
    cases: dict[Text, Any],
    overrides: Iterable[tuple[Text, Text]],
    catalogue_of: Callable[[str], str | None],
    reader: Reader,
) -> Parameters:
    """`catalogue_of` says for which parameters a component asks as a material or a thread."""
    result, problems = Parameters(), reader.problems
    changes: dict[str, dict[Text, Any]] = {}
    for name, node in cases.items():
        with problems:
            changes[str(name)] = block(node, name)
    # A name that every load case sets needs no line of its own under `parameters`.
    everywhere = [
        key for key in next(iter(changes.values()), {}) if all(key in case for case in changes.values())
    ]
    for name in (*declared, *(key for key in everywhere if key not in declared)):
        result.keys[str(name)] = name
        with problems:
            check_name(name)
        if name in declared and (catalogue := catalogue_of(name)):
            with problems:
                spec = unwrap(declared[name], name)
                named = reader.unreadable(scalar(spec.value, name))
                result.designations[str(name)] = Designation(
                    catalogue, replace(named, assumed=spec.assumed, title=spec.title)
                )
        else:
            result.dimensions[str(name)] = None
    numeric = {name: node for name, node in declared.items() if name in result.dimensions}
    result.base = _parsed(numeric.items(), result, reader)
    result.cases = {name: _parsed(case.items(), result, reader) for name, case in changes.items()} or {
        DEFAULT_CASE: {}
    }
    for name, text in overrides:
        if chosen := result.designations.get(name):
            result.designations[name] = Designation(
                chosen.catalogue, replace(chosen.entry, text=text, assumed=False), True
            )
    result.overrides = _parsed(
        [pair for pair in overrides if pair[0] not in result.designations], result, reader
    )
    _settle_dimensions(result, reader)
    for key, typed in result.typed_tolerances.items():
        with problems:
            trees = [
                table[key].tree
                for table in (result.base, *result.cases.values(), result.overrides)
                if key in table
            ]
            number = next((tree for tree in reversed(trees) if isinstance(tree, Number)), None)
            result.tolerances[key] = read_tolerance(typed, number, result.dimensions[key], reader.constant)
    return result


def _parsed(pairs: Iterable[tuple[Text, Any]], known: Parameters, reader: Reader) -> dict[str, Entry]:
    entries = {}
    for name, node in pairs:
        if name not in known.dimensions:
            fixed = name in known.designations
            error = (
                refusal("designation_in_case", name, name=name)
                if fixed
                else unknown("parameter", name, known.keys)
            )
            reader.problems.add(error)
            continue
        entries[str(name)] = reader.unreadable(name)
        with reader.problems:
            spec = validate(
                ParameterValueSchema, node if isinstance(node, Mapping) else {"value": node}, name
            )
            text, tolerance = split_tolerance(scalar(spec.value, name))
            if tolerance := spec.tolerance or tolerance:
                known.typed_tolerances[str(name)] = tolerance
            entries[str(name)] = Entry(
                text, reader.parse(text, known.dimensions), None, spec.assumed, spec.title
            )
    return entries


def _settle_dimensions(result: Parameters, reader: Reader) -> None:
    tables = [result.base, *result.cases.values(), result.overrides]
    uses: dict[str, list[str]] = {name: [] for name in result.dimensions}
    holders: dict[str, list[dict[str, Entry]]] = {name: [] for name in result.dimensions}
    for table in tables:
        for name, entry in table.items():
            may_use_itself = table is not result.base and (name in result.base or table is result.overrides)
            uses[name] += [used for used in names_in(entry.tree) if used != name or not may_use_itself]
            holders[name].append(table)
    try:
        result.order = in_dependency_order(uses, lambda name: result.keys[name])
    except InputError as error:
        reader.problems.add(error)
        result.order = list(uses)
    names = Names(result.dimensions)
    for name in result.order:
        for table in holders[name]:
            entry = table[name]
            table[name] = reader.unreadable(entry.text)
            with reader.problems:
                dimension = reader.check(entry.tree, entry.text, names, result.dimensions[name])
                result.dimensions[name] = dimension
                table[name] = replace(entry, dimension=dimension)


def used_parameters(parameters: Parameters, directly: set[str]) -> set[str]:
    """Those that anything but another idle parameter depends on."""
    used = set(directly)
    tables = [parameters.base, *parameters.cases.values(), parameters.overrides]
    for name in reversed(parameters.order):
        if name in used:
            used.update(other for table in tables if name in table for other in names_in(table[name].tree))
    return used
