"""The last stage: a load case with all its forces, which answers whatever a formula asks."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property

from ..library.contracts import OF_THE_WHOLE
from ..model.bounds import Fault
from ..model.model import Component
from ..model.values import ComponentValues
from ..quantities.arrays import Value, stack
from .element import Element
from .elements.registry import behaviour_of
from .equations import Equations
from .loads import Action, AppliedLoads
from .solved import Machine, Solved
from .stability.restraint import Struts
from .stability.sway import Stability
from .statics import Statics

# From the name of a result that rests on more than the mechanics to what gives it for one component.
Outside = Mapping[str, Callable[[Component], Value]]


def solve(applied: AppliedLoads, other: Statics | None) -> Statics:
    """`other` is another load case of the same design, which may spare some work."""
    design, kinematics = applied.design, applied.kinematics
    elements = [behaviour_of(given.family).element(given, kinematics, applied) for given in design.components]
    return Statics(Equations(design, kinematics, applied, elements, other.equations if other else None))


class SolvedMachine:
    """`in_case` gives the same machine in another load case."""

    def __init__(self, statics: Statics, in_case: Callable[[str], "SolvedMachine"], outside: Outside) -> None:
        self.statics, self._in_case, self._outside = statics, in_case, outside
        equations = statics.equations
        self.design, self.kinematics, self.applied = equations.design, equations.kinematics, equations.applied
        self.model, self.geometry, self.numbering = self.design.model, equations.geometry, equations.numbering
        self._solved: dict[object, Solved[Element]] = {}
        for element in equations.elements:
            self._solved[element.family] = behaviour_of(element.family).solved(element, self)
        self.elements = list(self._solved.values())
        self.components = ComponentValues(self.design, (solved.values for solved in self.elements))

    def find(self, component: str) -> tuple[Solved[Element], int]:
        family, member = self.model.places[component]
        return self._solved[family], member

    def actions_on(self, part: str) -> list[Action]:
        actions = list(self.applied.at_points.get(part, ()))
        for joint in self.model.joints_of[part]:
            solved, member = self.find(joint.name)
            actions += solved.actions(member, part)
        return actions

    def cases_for(self, function: str) -> list[str]:
        """The load cases that a function such as `amplitude` looks at.

        Without a duty, each case is its own.
        """
        if function.startswith("cases"):
            return list(self.model.parameters.cases)
        return list(self.model.duty.cases) if self.model.duty else [self.design.name]

    def in_cases(self, function: str) -> list[Machine]:
        return list(map(self._in_case, self.cases_for(function)))

    @cached_property
    def _struts(self) -> Struts:
        return Struts(self)

    @cached_property
    def _stability(self) -> Stability:
        return Stability(self, self.elements, self._struts)

    def of_the_whole(self, name: str, solved: Solved[Element]) -> Value:
        if name in OF_THE_WHOLE:
            return self._stability.result(solved, name)
        if name in Struts.RESULTS:
            return Struts.RESULTS[name](self._struts, solved)
        return stack(list(map(self._outside[name], solved.members)), self.design.axes)

    def faults(self) -> Iterator[Fault]:
        yield from self.kinematics.faults()
        for solved in self.elements:
            yield from solved.faults()
            yield from solved.element.faults()
