"""The parameters as names in the formulas of a machine, and the order of formulas that use each other."""

from collections.abc import Mapping

from ...errors import Text
from ...formulas.ordering import in_dependency_order
from ...formulas.tree import names_in
from ...quantities.dimensions import Dimension
from ...syntax.entries import Entry, Names
from ..parameters import Parameters


class ParameterNames(Names):
    """Names that know where each was `given` its value. Those that a formula uses are noted in `used`."""

    def __init__(
        self, dimensions: Mapping[str, Dimension | None], given: dict[str, Entry], used: set[str]
    ) -> None:
        super().__init__(dimensions)
        self.given = given
        self.used = used

    def with_more(self, dimensions: Mapping[str, Dimension | None]) -> "ParameterNames":
        """These and further names. Their use is noted in the same set."""
        return ParameterNames({**self.dimensions, **dimensions}, self.given, self.used)


def names_of(parameters: Parameters) -> ParameterNames:
    """A parameter without a base value counts as given in the first load case."""
    first_case = next(iter(parameters.cases.values()))
    return ParameterNames(parameters.dimensions, first_case | parameters.base, set())


def evaluation_order(entries: dict[str, Entry]) -> list[str]:
    """Their names, each after those that its formula uses. Raises for a ring."""
    uses: dict[str, list[str]] = {}
    texts: dict[str, Text] = {}
    for name, entry in entries.items():
        uses[name] = names_in(entry.tree)
        texts[name] = entry.text
    return in_dependency_order(uses, texts.get)
