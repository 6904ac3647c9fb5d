"""The calculation that a report prints: load path, internal forces, and each check worked in full."""

from functools import cached_property
from typing import NamedTuple

from ..checking.result import Check, Result, evaluation_of
from ..derivation.load_path import LoadPath, by_distance_from_loads
from ..derivation.traces import Traces
from ..derivation.working import Line, WorkedCheck, Working
from ..library.rules import Rule
from ..model.model import Component
from ..quantities.dimensions import FORCE, LENGTH, MOMENT
from ..quantities.display import Display, Quantity
from .symbols import split_symbol

# A report of a large model works the worst components in full, and tabulates all.
MOST_WORKED = 30
_MOST_POSITIONS = 4


class WorkedComponent(NamedTuple):
    component: Component
    case: str
    variant: tuple[int, ...]
    givens: list[Line]
    checks: list[WorkedCheck]
    extras: list[Line]
    cycled: dict[str, tuple[Quantity, Quantity]]


class SegmentForces(NamedTuple):
    start: str
    end: str
    length: Quantity
    # By name, at the start and at the end.
    forces: dict[str, tuple[Quantity, Quantity]]


class Calculation:
    """NumPy's warnings about NaN must be off while it is used."""

    def __init__(self, result: Result, case: str | None = None, variant: tuple[int, ...] = ()) -> None:
        self.result, self.model = result, result.model
        self._worked: dict[str, list[WorkedComponent]] = {}
        self.case = case or result.checks[0].case
        # The position of the worst check that has to do with forces.
        self.variant = variant or next(
            (
                c.variant
                for c in result.checks
                if c.case == self.case and c.angle and (not c.limit or c.limit.dimension.force)
            ),
            (),
        )
        self.evaluation = evaluation_of(result, self.case)
        self.variant = self.variant or self.evaluation.drawn
        ranked = dict.fromkeys(
            check.component for check in result.checks if check.component in self.model.components
        )
        self.count, self._ranked = len(ranked), list(ranked)

    @cached_property
    def shown(self) -> list[str]:
        worst = set(self._ranked[:MOST_WORKED])
        return [name for name in by_distance_from_loads(self.model) if name in worst]

    def where(self, display: Display) -> str:
        """The load case, and for a mechanism the angle."""
        if self.evaluation.machine.kinematics.angles is None:
            return self.case
        return f"{self.case}, {display.quantity(self.evaluation.angle(self.variant[-1]))}"

    def governing_positions(self) -> list["Calculation"]:
        """This one, and for a mechanism the others in which forces give a check its worst value."""
        others = dict.fromkeys(
            (check.case, check.variant)
            for check in self.result.worst
            if check.angle and check.limit and check.limit.dimension.force
        )
        others.pop((self.case, self.variant), None)
        return [self, *(Calculation(self.result, *each) for each in list(others)[:_MOST_POSITIONS])]

    def places(self) -> list[tuple[str, list[Quantity]]]:
        traces = Traces(self.evaluation, self.variant)
        named = {
            point: traces.position(part, point) for part, point in traces.machine.numbering.slots if point
        }
        return [
            (point, [Quantity(round(float(each), 9) + 0.0, LENGTH) for each in place])
            for point, place in list(named.items())[:120]
        ]

    def joint_forces(self) -> dict[str, dict[str, Quantity]]:
        traces = Traces(self.evaluation, self.variant)
        return {
            joint: {name: Quantity(traces.of(joint, name), value.dimension) for name, value in forces.items()}
            for joint, forces in list(self.result.cases[self.case].joints.items())[:120]
        }

    def rules(self) -> list[Rule]:
        """Those that gave a check."""
        used = {check.rule for check in self.result.checks}
        return [each.rules[name] for each in self.model.rule_sets for name in each.rules if name in used]

    def load_path(self) -> LoadPath:
        return LoadPath(self.evaluation.machine, self.variant)

    def section_forces(self, part: str, case: str, variant: tuple[int, ...]) -> list[SegmentForces]:
        names = ("N", "V", "V_z", "T", "M", "M_y") if self.model.spatial else ("N", "V", "M")
        traces, points = Traces(evaluation_of(self.result, case), variant), self.model.parts[part].points
        pieces = traces.along(part, (*names, "s_path"))
        rows = []
        for segment in dict.fromkeys(piece.segment for piece in pieces):
            own = [piece.values for piece in pieces if piece.segment == segment]
            ends = {name: (float(own[0][name][0]), float(own[-1][name][-1])) for name in own[0]}
            kinds = {name: MOMENT if name[0] in "TM" else FORCE for name in names}
            forces = {
                name: (Quantity(ends[name][0], kind), Quantity(ends[name][1], kind))
                for name, kind in kinds.items()
            }
            length = Quantity(ends["s_path"][1] - ends["s_path"][0], LENGTH)
            rows.append(SegmentForces(points[segment], points[segment + 1], length, forces))
        return rows

    def checks_of(self, component: str) -> list[Check]:
        """Those of the report's load case, and those that are worse in another unless both pass."""
        own = [check for check in self.result.checks if check.component == component]
        here = {check.rule: check for check in own if check.case == self.case}
        for check in reversed(own):
            if check.rule not in here or (check.status != "pass" and check.status != here[check.rule].status):
                here[check.rule] = next(each for each in own if each.rule == check.rule)
        order = {rule.id: index for index, rule in enumerate(self.model.components[component].family.rules)}
        return sorted(here.values(), key=lambda check: order.get(check.rule, len(order)))

    def symbols(self, lang: str) -> list[tuple[Line, list[str]]]:
        """Each symbol of the worked checks with its meanings, the Latin ones first."""
        found: dict[tuple[str, str], tuple[Line, dict[str, None]]] = {}
        for group in (group for name in self.shown for group in self.worked(name)):
            steps = [line for each in group.checks for line in (*each.steps, each.demand, each.limit)]
            for line in (*group.givens, *steps, *group.extras):
                if line.name and line.title:
                    found.setdefault(split_symbol(line.name, lang), (line, {}))[1][
                        line.title.render(lang)
                    ] = None
        ordered = sorted(found, key=lambda key: (key[0].casefold(), key[0], key[1].casefold()))
        return [(found[key][0], list(found[key][1])) for key in ordered]

    def worked(self, component: str) -> list[WorkedComponent]:
        if component not in self._worked:
            self._worked[component] = self._work(component)
        return self._worked[component]

    def _work(self, component: str) -> list[WorkedComponent]:
        groups: dict[tuple[str, tuple[int, ...]], list[Check]] = {}
        for check in self.checks_of(component):
            groups.setdefault((check.case, check.variant if check.angle else self.variant), []).append(check)
        found = []
        for (case, variant), checks in groups.items():
            working = Working(evaluation_of(self.result, case), component, variant)
            if worked := [each for each in map(working.work, checks) if each]:
                found.append(
                    WorkedComponent(
                        working.component,
                        case,
                        variant,
                        working.givens,
                        worked,
                        working.extras(),
                        working.cycled,
                    )
                )
        return found
