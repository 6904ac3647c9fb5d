"""What a type, a section or a thread profile defines: parameters, formulas and conditions."""

from collections.abc import Set
from dataclasses import dataclass, field, replace

from ..errors import Text
from ..formulas.tree import Node
from ..quantities.dimensions import Dimension
from ..syntax.entries import Entry
from ..texts import Translated
from .hiding import moved, moved_in, moved_keys
from .schema import ParameterSchema


@dataclass(frozen=True)
class Parameter:
    """A value that a model gives for a component."""

    spec: ParameterSchema
    dimension: Dimension | None = None
    default: Node | None = None
    at_least: Node | None = None
    at_most: Node | None = None
    # For a material, the thickness that sets its strength.
    size: Node | None = None

    @property
    def required(self) -> bool:
        return not self.spec.optional and self.spec.default is None


@dataclass(frozen=True)
class Condition:
    """Something that must hold, with the words for when it does not."""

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
    # Of every name that a formula may use, whether or not it has a value here.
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

    def plus(self, other: "Definitions") -> "Definitions":
        """Where both define a name, `other` wins."""
        return Definitions(
            self.parameters | other.parameters,
            self.formulas | other.formulas,
            self.dimensions | other.dimensions,
            self.titles | other.titles,
            self.requires + other.requires,
            self.valid + other.valid,
            self.omissions + other.omissions,
            self.shows + other.shows,
        )

    def making_room_for(self, names: Set[str]) -> "Definitions":
        """The same, with these names free to mean something else."""
        if not names & self.dimensions.keys():
            return self

        def optional(tree: Node | None) -> Node | None:
            return tree and moved_in(tree, names)

        parameters = {}
        for name, each in self.parameters.items():
            trees = map(optional, (each.default, each.at_least, each.at_most, each.size))
            parameters[name] = Parameter(each.spec, each.dimension, *trees)
        formulas = {}
        for name, entry in self.formulas.items():
            tree = moved_in(entry.tree, names)
            formulas[name] = entry if tree == entry.tree else replace(entry, tree=tree)
        return Definitions(
            moved_keys(parameters, names),
            moved_keys(formulas, names),
            moved_keys(self.dimensions, names),
            moved_keys(self.titles, names),
            tuple(replace(each, tree=moved_in(each.tree, names)) for each in self.requires),
            tuple(replace(each, tree=moved_in(each.tree, names)) for each in self.valid),
            tuple(replace(each, when=optional(each.when)) for each in self.omissions),
            tuple(moved(name, names) for name in self.shows),
        )
