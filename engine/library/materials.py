"""Materials: strength by thickness, the names they go by, and a model's own changes to them."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ..errors import Text, located, refusal, unknown
from ..formulas.tree import Call, Name, Node, Number, constant, names_in, substitute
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
# In mm: the size at which the standards state a steel's nominal strength.
_REFERENCE_SIZE = 16.0
# What formulas can ask of a material: also its group, and its strengths at the reference size.
FIELDS = PROPERTIES | {"Re_ref": STRESS, "Rm_ref": STRESS} | dict.fromkeys(GROUPS, TRUTH)
# A material's formulas run inside a component, where this marks a parameter of the model.
MODEL_PREFIX = "$"
# A structural steel has the same strength as rolled (+AR) and normalised (+N); other steels do not.
_DELIVERY_CONDITION = r"^(s[0-9]{3}\w*)\+(n|ar)$"


@dataclass(frozen=True)
class Band:
    """A property's value for the sizes up to a limit in mm. Without an entry, it is unknown there."""

    up_to: float
    entry: Entry | None
    inclusive: bool = True

    def tree(self) -> Node:
        if self.entry is None:
            return constant(math.nan)
        return _in_model(self.entry.tree)

    def covers(self, size: Node) -> Node:
        """The condition that a size is within the limit."""
        comparison = "<=" if self.inclusive else "<"
        return Call(comparison, (size, constant(self.up_to, LENGTH)))


@dataclass(frozen=True)
class Property:
    """A strength, a modulus or a density, in bands from the smallest size up."""

    bands: tuple[Band, ...]
    source: Translated | None

    @property
    def by_size(self) -> bool:
        return math.isfinite(self.bands[0].up_to)

    def first(self) -> float:
        """The value for the smallest size, where that is a plain number; otherwise 0."""
        trees = [band.entry.tree for band in self.bands if band.entry]
        if trees and isinstance(trees[0], Number):
            return trees[0].value
        return 0.0

    def tree(self, size: Node) -> Node:
        """Outside the table, and where the table has a gap, the value is undefined."""
        if not self.by_size:
            return self.bands[0].tree()
        terms: list[Node] = []
        for band in self.bands:
            terms += [band.covers(size), band.tree()]
        return Call("if", (*terms, constant(math.nan)))


@dataclass(frozen=True, eq=False)
class Material:
    """The properties of a round bar, and those in which a flat product differs."""

    name: str
    round: dict[str, Property]
    # Quenched and tempered steels lose strength at smaller thicknesses in flat products.
    flat: dict[str, Property]
    base: "Material | None" = None
    # The properties that it does not take from its base.
    own: tuple[str, ...] = ()
    assumed: bool | Translated = False
    group: str = ""

    def properties(self, flat: bool) -> dict[str, Property]:
        if flat:
            return self.round | self.flat
        return self.round

    def definitions(self, parameter: str, size: Node, is_flat: bool) -> dict[str, Definition]:
        trees: dict[str, Node] = {}
        for group in GROUPS:
            trees[group] = constant(float(self.group == group), TRUTH)
        for key in ("Re", "Rm"):
            if key in self.round:
                trees[f"{key}_ref"] = self.round[key].tree(constant(_REFERENCE_SIZE, LENGTH))
        for key, values in self.properties(is_flat).items():
            trees[key] = values.tree(size)
        return {f"{parameter}.{key}": Definition(tree, "catalogue") for key, tree in trees.items()}

    def entries(self) -> Iterator[tuple[str, Entry]]:
        """The value of each band, with the name of its property."""
        for name, values in (*self.round.items(), *self.flat.items()):
            for band in values.bands:
                if band.entry:
                    yield name, band.entry


# What a material without a base starts from.
BLANK = Material("", {}, {})


def _in_model(tree: Node) -> Node:
    """The formula with its names marked as parameters of the model."""
    marked: dict[str, Node] = {}
    for name in names_in(tree):
        if name != "pi":
            marked[name] = Name(MODEL_PREFIX + name)
    return substitute(tree, marked)


def _yield_strength(material: Material) -> float:
    return material.round["Re"].first()


def _series_of(material: Material) -> str:
    return "bolt_classes" if material.group == "bolt" else "materials"


@dataclass
class Materials:
    """The catalogue of materials."""

    by_name: Deferred[Material] = field(default_factory=Deferred)
    # The name of the material for each spelling.
    _spellings: dict[str, str] = field(default_factory=dict)

    @property
    def fields(self) -> dict[str, Dimension]:
        return FIELDS

    def series(self, current: Text) -> dict[str, list[str]]:
        listed = [each for each in self.by_name.values() if each.group and each.base is None]
        series: dict[str, list[str]] = {"materials": [], "bolt_classes": []}
        for material in sorted(listed, key=_yield_strength):
            series[_series_of(material)].append(material.name)
        return series

    def alternatives(self, current: Text) -> list[str]:
        material = self.find(current)
        return self.series(current)[_series_of(material)]

    def copy(self) -> "Materials":
        return Materials(self.by_name.copy(), dict(self._spellings))

    def find(self, name: Text) -> Material:
        spelling = spelling_of(name)
        without_condition = re.sub(_DELIVERY_CONDITION, r"\1", spelling)
        for key in (spelling, without_condition):
            if key in self._spellings:
                return self.by_name[self._spellings[key]]
        raise unknown("material", name, self.by_name)

    def define(self, name: Text, node: Any, reader: Reader, names: Names, *, now: bool) -> None:
        spec = validate(MaterialSchema, node, name, reader.problems)
        spellings = (name, *spec.aliases)
        for spelling in spellings:
            if spelling_of(spelling) in self._spellings:
                raise refusal("material_exists", spelling, name=spelling)
        self.by_name.add(name, partial(self.build, str(name), spec, spec.base, reader, names), now=now)
        for spelling in spellings:
            self._spellings[spelling_of(spelling)] = str(name)

    def build(
        self, name: str, spec: MaterialSchema, base_name: Text | None, reader: Reader, names: Names
    ) -> Material:
        """Without a name or a group, it has that of its base."""
        base = self.find(base_name) if base_name else None
        inherited = base or BLANK
        own = _properties(spec, spec.source, reader, names)
        # A value of its own holds for flat products too, whatever the base says of those.
        flat = {key: value for key, value in inherited.flat.items() if key not in own}
        own_flat = {}
        if spec.flat:
            own_flat = _properties(spec.flat, spec.source, reader, names)
        return Material(
            name=name or inherited.name,
            round=inherited.round | own,
            flat=flat | own_flat,
            base=base,
            own=tuple(own | own_flat),
            assumed=spec.assumed,
            group=spec.group or inherited.group,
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
                for_all_sizes = Band(math.inf, reader.entry(node, name, names, dimension))
                found[name] = Property((for_all_sizes,), source)
    return found


def _bands(node: Mapping, name: str, reader: Reader, names: Names) -> tuple[Band, ...]:
    """From a table of values by size, the smallest size first."""
    bands = []
    for size, value in node.items():
        limit = reader.constant(located(size.removeprefix("below "), size.place), LENGTH)
        entry = None
        if scalar(value, name) != "unknown":
            entry = reader.formula(value, names, PROPERTIES[name])
        bands.append(Band(limit, entry, inclusive=not size.startswith("below ")))
    return tuple(sorted(bands, key=lambda band: (band.up_to, band.inclusive)))
