"""From a file to a `Model`, with every error of the file in one `InputError`."""

import os
from collections.abc import Callable, Iterable
from collections.abc import Mapping as AnyMapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import Place, Problems, Source, Text, located, refusal, unknown
from ...files import read_bytes
from ...library.library import Library, read_library_file, shipped_library
from ...quantities.dimensions import NUMBER
from ...quantities.display import Quantity, unit_system
from ...quantities.numbers import exact
from ...syntax.document import Mapping, read_document
from ...syntax.entries import Names, Reader
from ...syntax.tables import gather_cases, gather_parameters
from ...syntax.validation import scalar, validate
from ...texts import Translated
from ..bounds import SLIPS, refuse_faults, warn_of_slips
from ..design import Design
from ..model import Component, Model, Origin, Waiver
from ..parameters import Parameters
from .assembly import AssemblyReader
from .comparisons import ComparisonReader, headings
from .components import ComponentReader, catalogue_references
from .drives import read_duty, read_motion, refuse_faulty_trains
from .outputs import ResultNames, read_outputs
from .own_library import Knowledge
from .parameters import read_parameters, used_parameters
from .questions import read_question
from .revision import only_numbers_differ, same_but_for_parameters
from .schema import ModelSchema, WaiverSchema

Overrides = AnyMapping[str, str | float | Quantity]
_OPTION = Place(Source("--set"))


def load(path: str | os.PathLike[str], overrides: Overrides | None = None) -> Model:
    """Reads a model file. `overrides` win over its parameters and load cases."""
    file = Path(path)
    return load_bytes(read_bytes(file), file, overrides)


def load_bytes(
    data: bytes,
    path: Path,
    overrides: Overrides | None = None,
    *,
    read: Callable[[Text], bytes] | None = None,
    base: Library | None = None,
) -> Model:
    """`read` gives the files that the model names, and `base` takes the place of what ships."""
    files: dict[str, bytes] = {}

    def remembered(name: Text) -> bytes:
        if name not in files:
            files[str(name)] = read(name) if read else read_bytes(path.parent / name.replace("\\", "/"), name)
        return files[name]

    problems = Problems()
    document = read_document(data, str(path), problems)
    origin = Origin(path, data, document, remembered, files, base or shipped_library(), _typed(overrides))
    return _build(origin, problems)


def load_library(paths: list[Path]) -> Library:
    """What ships, with what rule files or models add to it."""
    reader = Reader(Problems())
    library = shipped_library().copy()
    for path in paths:
        data = read_bytes(path)
        if "parts" in read_document(data, str(path), Problems()):
            own = load_bytes(data, path).library
            library = replace(own, rule_sets=library.rule_sets | own.rule_sets)
            continue
        spec = read_library_file(data, str(path), reader)
        library.add_knowledge(spec, reader)
        library.add_rules(str(path), spec, reader)
    reader.settle()
    reader.problems.raise_any()
    return library


def with_overrides(model: Model, overrides: Overrides | None) -> Model:
    if not overrides:
        return model
    pairs = dict(model.origin.overrides) | dict(_typed(overrides))
    return _rebuilt(model, replace(model.origin, overrides=tuple(pairs.items())))


def edited(model: Model, data: bytes, document: Mapping, overrides: Overrides | None = None) -> Model:
    """From another text of the same file. The files that it names are not read again."""
    origin = replace(model.origin, data=data, document=document, overrides=_typed(overrides))
    return _rebuilt(model, origin)


def _rebuilt(model: Model, origin: Origin) -> Model:
    """Where only the parameters' numbers differ, the machine need not be read again."""
    problems = Problems()
    if same_but_for_parameters(model.origin.document, origin.document):
        reader, before = Reader(Problems()), model.parameters
        reader.open(origin.document)
        with reader.problems:
            spec = validate(ModelSchema, origin.document, origin.path.name)
            catalogues = {name: each.catalogue for name, each in before.designations.items()}
            parameters = _read_parameters(spec, origin, catalogues, reader)
            if only_numbers_differ(model, parameters, origin.document, reader):
                problems.warnings = [each for each in model.warnings if each.message.key not in SLIPS]
                return _with_values_checked(replace(model, origin=origin, parameters=parameters), problems)
    return _build(origin, problems)


def as_text(value: str | float | Quantity) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, Quantity):
        return located(f"{exact(value.value)} {value.unit}".removesuffix(" 1"), _OPTION)
    return located(value if isinstance(value, str) else exact(value), _OPTION)


def _typed(overrides: Overrides | None) -> tuple[tuple[Text, Text], ...]:
    return tuple((as_text(name), as_text(value)) for name, value in (overrides or {}).items())


def _read_parameters(
    spec: ModelSchema, origin: Origin, catalogues: AnyMapping[str, str], reader: Reader
) -> Parameters:
    mark = reader.notation(origin.document.place.source).declared
    declared = gather_parameters(spec.parameters, origin.read, mark, reader)
    cases = gather_cases(spec.load_cases, list(declared), origin.read, mark, reader)
    for _, text in origin.overrides:
        reader.notation(text.place.source).declared = mark
    return read_parameters(declared, cases, origin.overrides, catalogues.get, reader)


def _build(origin: Origin, problems: Problems) -> Model:
    document, reader = origin.document, Reader(problems)
    reader.open(document)
    spec = validate(ModelSchema, document, origin.path.name, problems)
    _refuse_shared_names(spec, problems)
    knowledge = Knowledge(spec, origin.base, origin.read, reader)
    own = reader.notation(document.place.source)
    parameters = _read_parameters(spec, origin, catalogue_references(document, knowledge.library), reader)
    names = Names(parameters.dimensions)
    names.given = next(iter(parameters.cases.values())) | parameters.base
    knowledge.add_own_materials(names)
    rule_sets = knowledge.rule_sets()
    components = ComponentReader(knowledge.library, rule_sets, parameters, names, reader, origin.read)
    components.safety = components.read_safety(spec.safety)
    assembly = AssemblyReader(spec, components)
    motion = duty = None
    with problems:
        duty = read_duty(spec.duty, assembly)
    if duty and duty.factor:
        components.safety["K_A"] = duty.factor
    components.cyclic = spec.duty is not None
    with problems:
        assembly.read()
        refuse_faulty_trains(assembly.parts, assembly.joints)
        motion = read_motion(spec.motion, assembly)
    found = assembly.parts | assembly.joints | assembly.details
    results = ResultNames(names, found, {*spec.parts, *spec.joints, *spec.details})
    outputs = read_outputs(spec.outputs, results, reader)
    readings = gather_cases(spec.readings, headings(spec.comparisons), origin.read, own.declared, reader)
    comparisons = ComparisonReader(assembly, results, readings)
    comparisons.read(spec.comparisons)
    found |= assembly.details
    results.may_ask_passes, questions = True, {}
    for name, node in spec.sizing.items():
        with problems:
            questions[str(name)] = read_question(name, node, parameters, results, knowledge.library, reader)
    model = Model(
        origin=origin,
        title=spec.title or Translated(origin.path.stem, origin.path.stem),
        description=spec.description,
        source=spec.source,
        assumptions=tuple(spec.assumptions),
        document=spec.document.model_dump() if spec.document else {},
        decimal=own.declared,
        units=_units(spec.units, problems),
        parameters=parameters,
        safety=components.safety,
        spatial=components.spatial,
        gravity=assembly.gravity,
        points=assembly.points,
        parts=assembly.parts,
        joints=assembly.joints,
        details=assembly.details,
        loads=assembly.loads,
        motion=motion,
        duty=duty,
        coordinates=assembly.used_coordinates,
        outputs=outputs,
        output_order=tuple(map(str, spec.outputs)),
        waivers=_waivers(spec, found, parameters, reader),
        comparisons=comparisons.found,
        questions=questions,
        library=knowledge.library,
        rule_sets=rule_sets,
        warnings=(),
    )
    for notation in (reader.notation(text.place.source) for _, text in origin.overrides):
        notation.first_comma = notation.first_comma or own.first_comma
    reader.settle()
    _report_idle(parameters, names.used, problems)
    return _with_values_checked(model, problems)


def _with_values_checked(model: Model, problems: Problems) -> Model:
    with np.errstate(all="ignore"):
        for case in model.parameters.cases:
            design = Design(model, case)
            refuse_faults(design, problems)
            warn_of_slips(design, problems)
    problems.raise_any()
    return replace(model, warnings=tuple({each.render(): each for each in problems.warnings}.values()))


def _refuse_shared_names(spec: ModelSchema, problems: Problems) -> None:
    seen: dict[str, Text] = {}
    blocks: Iterable[Any] = (
        *spec.parameters,
        spec.parts,
        spec.joints,
        spec.details,
        spec.outputs,
        spec.comparisons,
    )
    for block in blocks:
        for name in block if isinstance(block, Mapping) and "file" not in block else ():
            first = seen.setdefault(name, name)
            if first is not name:
                problems.add(refusal("name_taken", name, name=name, line=first.place.line))


def _units(node: Any, problems: Problems) -> dict[str, str]:
    with problems:
        if isinstance(node, Mapping):
            return unit_system({key: scalar(value, key) for key, value in node.items()})
        if node is not None:
            return unit_system(scalar(node, "units"))
    return unit_system("metric")


def _waivers(
    spec: ModelSchema, found: dict[str, Component], parameters: Parameters, reader: Reader
) -> tuple[Waiver, ...]:
    waivers = []
    checks = (
        {f"{name}.{rule.id}": rule for name, each in found.items() for rule in each.family.rules}
        if spec.waivers
        else {}
    )
    # A component that was not read in full may lack the very check that a waiver names.
    unread = {*spec.parts, *spec.joints, *spec.details} - found.keys()
    for node in spec.waivers:
        with reader.problems:
            waiver = validate(WaiverSchema, node, "waivers")
            if waiver.check not in checks and waiver.check.partition(".")[0] not in unread:
                raise unknown("check", waiver.check, sorted(checks))
            if waiver.check in checks and not checks[waiver.check].spec.waivable:
                raise refusal("not_waivable", waiver.check, check=waiver.check)
            for case in waiver.case or ():
                if case not in parameters.cases:
                    raise unknown("case", case, parameters.cases)
            up_to = reader.constant(waiver.up_to, NUMBER)
            if up_to < 1:
                bounds = {"value": Quantity(up_to, NUMBER), "bound": 1}
                raise refusal("too_small", waiver.up_to, name="up_to", **bounds)
            waivers.append(
                Waiver(waiver.check, up_to, waiver.reason, tuple(waiver.case) if waiver.case else None)
            )
    return tuple(waivers)


def _report_idle(parameters: Parameters, directly: set[str], problems: Problems) -> None:
    used = used_parameters(parameters, directly)
    for name in parameters.dimensions:
        if name in used:
            continue
        if name in parameters.base:
            problems.warn("unused_parameter", parameters.keys[name], name=name)
        elif not problems.errors:
            problems.add(unknown("parameter", parameters.keys[name], parameters.base))
