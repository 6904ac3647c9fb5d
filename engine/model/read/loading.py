"""From a file to a `Model`, with every error of the file in one `InputError`."""

import os
from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from dataclasses import replace
from pathlib import Path

from ...errors import Place, Problems, Source, Text, located
from ...files import read_bytes
from ...library.library import Library, read_library_file, shipped_library
from ...quantities.display import Quantity
from ...quantities.numbers import exact
from ...quantities.pint_quantities import PintQuantity, quantity_from
from ...syntax.document import Mapping, read_document
from ...syntax.entries import Reader
from ..model import Model, Origin
from .building import build_model, rebuild_model

Typed = str | float | Quantity | PintQuantity
# By parameter, as `F`, or for one load case, as `F@overload`.
Overrides = AnyMapping[str, Typed]
_OPTION = Place(Source("--set"))
# So many digits drop the round-off of pint's conversion, so that 1 cm is exactly 10 mm.
_CONVERTED_DIGITS = 15


def load(path: str | os.PathLike[str], overrides: Overrides | None = None) -> Model:
    """Reads a model file. `overrides` replace its parameters: `F`, or in one load case `F@overload`."""
    file = Path(path)
    return load_bytes(read_bytes(file), file, overrides)


def load_bytes(
    data: bytes,
    path: Path,
    overrides: Overrides | None = None,
    *,
    read: Callable[[Text], bytes] | None = None,
    base: Library | None = None,
    overrides_win: bool = False,
) -> Model:
    """`read` gives the files that the model names, and `base` takes the place of what ships."""
    files: dict[str, bytes] = {}

    def remembered(name: Text) -> bytes:
        if name in files:
            return files[name]
        if read:
            files[str(name)] = read(name)
        else:
            files[str(name)] = read_bytes(path.parent / name.replace("\\", "/"), name)
        return files[name]

    problems = Problems()
    document = read_document(data, str(path), problems)
    if base is None:
        base = shipped_library()
    origin = Origin(
        path, data, document, remembered, files, base, _typed(overrides), overrides_win=overrides_win
    )
    return build_model(origin, problems)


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
    """The same model, with these overrides on top of those that it has."""
    if not overrides:
        return model
    pairs = dict(model.origin.overrides) | dict(_typed(overrides))
    return rebuild_model(model, replace(model.origin, overrides=tuple(pairs.items())))


def strictly(model: Model, strict: bool) -> Model:
    """With `strict`, the same model for which an open item stands in the way of a pass."""
    if not strict or model.strict:
        return model
    return replace(model, origin=replace(model.origin, strict=True))


def edited(model: Model, data: bytes, document: Mapping, overrides: Overrides | None = None) -> Model:
    """From another text of the same file. The files that it names are not read again."""
    origin = replace(model.origin, data=data, document=document, overrides=_typed(overrides))
    return rebuild_model(model, origin)


def as_text(value: Typed) -> Text:
    """As if it had been typed after `--set`, unless it has a place of its own."""
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return located(value, _OPTION)
    if isinstance(value, Quantity):
        return _with_unit(value.value, value.unit)
    if isinstance(value, PintQuantity):
        quantity = quantity_from(value)
        return _with_unit(float(f"{quantity.value:.{_CONVERTED_DIGITS}g}"), quantity.unit)
    return located(exact(value), _OPTION)


def _with_unit(number: float, unit: str) -> Text:
    return located(f"{exact(number)} {unit}".removesuffix(" 1"), _OPTION)


def _typed(overrides: Overrides | None) -> tuple[tuple[Text, Text], ...]:
    if not overrides:
        return ()
    return tuple((as_text(name), as_text(value)) for name, value in overrides.items())
