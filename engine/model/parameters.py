"""A model's parameters: their base values, those of each load case, and the overrides."""

from dataclasses import dataclass, field, replace

from ..errors import Text
from ..formulas.tree import substitute
from ..library.tolerances import Tolerance
from ..quantities.dimensions import Dimension
from ..syntax.entries import Entry


@dataclass(frozen=True)
class Designation:
    """A parameter that names a material or a thread."""

    catalogue: str
    entry: Entry
    overridden: bool = False


@dataclass
class Parameters:
    """Every definition of every parameter. A load case wins over the base, and an override over both."""

    # As the file lists them.
    dimensions: dict[str, Dimension | None] = field(default_factory=dict)
    base: dict[str, Entry] = field(default_factory=dict)
    cases: dict[str, dict[str, Entry]] = field(default_factory=dict)
    overrides: dict[str, Entry] = field(default_factory=dict)
    designations: dict[str, Designation] = field(default_factory=dict)
    # In which they can be evaluated.
    order: list[str] = field(default_factory=list)
    # Each name as it was typed, which knows its line.
    keys: dict[str, Text] = field(default_factory=dict)
    # A parameter has one tolerance for all load cases: the last that was given.
    typed_tolerances: dict[str, Text] = field(default_factory=dict)
    tolerances: dict[str, Tolerance] = field(default_factory=dict)

    def tables(self) -> list[dict[str, Entry]]:
        """The base values, those of each load case, and the overrides."""
        return [self.base, *self.cases.values(), self.overrides]

    def layers(self, name: str, case: str) -> list[Entry]:
        """A parameter's definitions in one load case. Each replaces the one before."""
        tables = (self.base, self.cases[case], self.overrides)
        return [table[name] for table in tables if name in table]

    def entry(self, name: str, case: str) -> Entry:
        """The definition in force. In `F: 1.25 * F`, the inner F is the one that it replaces."""
        in_force, *later = self.layers(name, case)
        for entry in later:
            in_force = replace(entry, tree=substitute(entry.tree, {name: in_force.tree}))
        return in_force
