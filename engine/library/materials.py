"""Materials: strength by thickness, the names they go by, and a model's own changes to them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..errors import Text, located, refusal, unknown
from ..formulas.tree import Call, Name, Node, constant, names_in, substitute
from ..quantities.dimensions import KINDS, LENGTH, STRESS, TRUTH, Dimension
from ..syntax.document import Mapping
from ..syntax.entries import Entry, Names, Reader
from ..syntax.validation import scalar, validate
from ..texts import Translated
from .catalogues import Definition, spelling_of
from .deferred import Deferred
from .schema import MaterialSchema, StrengthSchema

PROPERTIES = dict.fromkeys(StrengthSchema.model_fields, STRESS) | {"rho": KINDS["density"]}
GROUPS = ("structural", "tempered")
_REFERENCE_SIZE = 16.0
# What formulas can ask of a material: also its group, and its strengths at the reference size in mm.
FIELDS = PROPERTIES | {"Re_ref": STRESS, "Rm_ref": STRESS} | dict.fromkeys(GROUPS, TRUTH)
# A material's formulas run inside a component, where this marks a parameter of the model.
MODEL_PREFIX = "$"


@dataclass(frozen=True)
class Band:
    up_to: float
    entry: Entry | None
    inclusive: bool = True


@dataclass(frozen=True)
class Property:
    bands: tuple[Band, ...]
    source: Translated | None

    @property
    def by_size(self) -> bool:
        return math.isfinite(self.bands[0].up_to)

    def first(self) -> float:
        """The value for the smallest size, where that is a plain number."""
        return next((getattr(band.entry.tree, "value", 0.0) for band in self.bands if band.entry), 0.0)

    def tree(self, size: Node) -> Node:
        """Outside the table, and where the table has a gap, the value is undefined."""
        gap = constant(math.nan)
        terms: list[Node] = []
        for band in self.bands:
            value = _in_model(band.entry.tree) if band.entry else gap
            if not self.by_size:
                return value
            terms += [Call("<=" if band.inclusive else "<", (size, constant(band.up_to, LENGTH))), value]
        return Call("if", (*terms, gap))


@dataclass(frozen=True, eq=False)
class Material:
    name: str
    round: dict[str, Property]
    # Quenched and tempered steels lose strength at smaller thicknesses in flat products.
    flat: dict[str, Property]
    base: "Material | None" = None
    own: tuple[str, ...] = ()
    assumed: bool | Translated = False
    group: str = ""

    def properties(self, flat: bool) -> dict[str, Property]:
        return self.round | self.flat if flat else self.round

    def definitions(self, parameter: str, size: Node, is_flat: bool) -> dict[str, Definition]:
        trees: dict[str, Node] = {group: constant(float(self.group == group), TRUTH) for group in GROUPS}
        for key in ("Re", "Rm"):
            if key in self.round:
                trees[f"{key}_ref"] = self.round[key].tree(constant(_REFERENCE_SIZE, LENGTH))
        for key, values in self.properties(is_flat).items():
            trees[key] = values.tree(size)
        return {f"{parameter}.{key}": Definition(tree, "catalogue") for key, tree in trees.items()}

    def entries(self) -> Iterator[tuple[str, Entry]]:
        for table in (self.round, self.flat):
            for name, values in table.items():
                yield from ((name, band.entry) for band in values.bands if band.entry)


def _in_model(tree: Node) -> Node:
    return substitute(tree, {name: Name(MODEL_PREFIX + name) for name in names_in(tree) if name != "pi"})


@dataclass
class Materials:
    by_name: Deferred[Material] = field(default_factory=Deferred)
    _spellings: dict[str, str] = field(default_factory=dict)

    @property
    def fields(self) -> dict[str, Dimension]:
        return FIELDS

    def series(self, current: Text) -> dict[str, list[str]]:
        listed = [each for each in self.by_name.values() if each.group and each.base is None]
        listed.sort(key=lambda material: material.round["Re"].first())
        return {
            "materials": [each.name for each in listed if each.group != "bolt"],
            "bolt_classes": [each.name for each in listed if each.group == "bolt"],
        }

    def alternatives(self, current: Text) -> list[str]:
        is_bolt = self.find(current).group == "bolt"
        return self.series(current)["bolt_classes" if is_bolt else "materials"]

    def copy(self) -> "Materials":
        return Materials(self.by_name.copy(), dict(self._spellings))

    def find(self, name: Text) -> Material:
        # A structural steel has the same strength as rolled (+AR) and normalised (+N); other steels do not.
        for key in (spelling_of(name), re.sub(r"^(s[0-9]{3}\w*)\+(n|ar)$", r"\1", spelling_of(name))):
            if key in self._spellings:
                return self.by_name[self._spellings[key]]
        raise unknown("material", name, self.by_name)

    def define(self, name: Text, node: Any, reader: Reader, names: Names, *, now: bool) -> None:
        spec = validate(MaterialSchema, node, name, reader.problems)
        for spelling in (name, *spec.aliases):
            if spelling_of(spelling) in self._spellings:
                raise refusal("material_exists", spelling, name=spelling)
        self.by_name.add(name, lambda: self.build(str(name), spec, spec.base, reader, names), now=now)
        self._spellings |= {spelling_of(spelling): str(name) for spelling in (name, *spec.aliases)}

    def build(
        self, name: str, spec: MaterialSchema, base_name: Text | None, reader: Reader, names: Names
    ) -> Material:
        base = self.find(base_name) if base_name else None
        own = _properties(spec, spec.source, reader, names)
        own_flat = _properties(spec.flat, spec.source, reader, names) if spec.flat else {}
        inherited_flat = {key: value for key, value in base.flat.items() if key not in own} if base else {}
        return Material(
            name or (base.name if base else ""),
            (base.round if base else {}) | own,
            inherited_flat | own_flat,
            base,
            tuple(own | own_flat),
            spec.assumed,
            spec.group or (base.group if base else ""),
        )


def _properties(
    spec: StrengthSchema, source: Translated | None, reader: Reader, names: Names
) -> dict[str, Property]:
    found = {}
    for name, dimension in PROPERTIES.items():
        node = getattr(spec, name)
        with reader.problems:
            if isinstance(node, Mapping) and node and "value" not in node:
                found[name] = Property(_bands(node, name, reader, names), source)
            elif node is not None:
                found[name] = Property((Band(math.inf, reader.entry(node, name, names, dimension)),), source)
    return found


def _bands(node: Mapping, name: str, reader: Reader, names: Names) -> tuple[Band, ...]:
    bands = []
    for size, value in node.items():
        limit = reader.constant(located(size.removeprefix("below "), size.place), LENGTH)
        known = scalar(value, name) != "unknown"
        entry = reader.formula(value, names, PROPERTIES[name]) if known else None
        bands.append(Band(limit, entry, not size.startswith("below ")))
    return tuple(sorted(bands, key=lambda band: (band.up_to, band.inclusive)))
