"""Tells whether a changed model can keep all that was read of it, apart from its parameters."""

import re

from ...formulas.tree import names_in
from ...syntax.document import Mapping
from ...syntax.entries import Reader
from ..model import Model
from ..parameters import Parameters

_VALUES = ("parameters", "load_cases")
# Warnings about how a value was typed, which could belong to the value that is gone.
_OF_TYPING = ("notes.read_as_unit", "notes.millinewton")


def same_but_for_parameters(before: Mapping, after: Mapping) -> bool:
    """At most one line differs, so that everything keeps its line."""
    old, new = before.place.source.lines, after.place.source.lines
    if before is after:
        return True
    if len(old) != len(new) or sum(a != b for a, b in zip(old, new, strict=True)) > 1:
        return False
    return list(before) == list(after) and all(
        before[key] == after[key] for key in before if key not in _VALUES
    )


def _outline(parameters: Parameters) -> object:
    tables = (parameters.base, *parameters.cases.values())
    return (
        parameters.dimensions,
        {name: each.entry.text for name, each in parameters.designations.items()},
        list(parameters.cases),
        [{name: names_in(entry.tree) for name, entry in table.items()} for table in tables],
        {name: used for name, entry in parameters.overrides.items() if (used := names_in(entry.tree))},
    )


def only_numbers_differ(model: Model, parameters: Parameters, document: Mapping, reader: Reader) -> bool:
    """`reader` has read the new `parameters`, and nothing else."""
    if reader.problems.errors or reader.problems.warnings:
        return False
    if any(each.message.key in _OF_TYPING for each in model.warnings):
        return False
    # Whether `1.250` can stand depends on the decimal commas in the whole file.
    if any(notation.doubtful_points for notation in reader.notations.values()):
        return False
    source = document.place.source
    if reader.notation(source).first_comma and re.search(r"\d\.\d{3}(?!\d)", "\n".join(source.lines)):
        return False
    return _outline(parameters) == _outline(model.parameters)
