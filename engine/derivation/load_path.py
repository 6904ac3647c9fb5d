"""Orders the free bodies into the steps of a hand calculation, by the graph of the assembly."""

from collections import deque
from collections.abc import Collection
from typing import Literal, NamedTuple

import networkx as nx
import numpy as np

from ..mechanics.machine import SolvedMachine
from ..model.model import GROUND, Model
from .free_bodies import Equation, FreeBodies, FreeBody, Unknown


class Step(NamedTuple):
    """Equations, in the order of their use, and the unknowns that each group of them gives."""

    kind: Literal["single", "together", "elastic"]
    blocks: list[tuple[list[Equation], list[Unknown]]]

    @property
    def bodies(self) -> list[FreeBody]:
        return list(dict.fromkeys(equation.body for equations, _ in self.blocks for equation in equations))

    @property
    def found(self) -> list[Unknown]:
        return [unknown for _, unknowns in self.blocks for unknown in unknowns]


def _unknowns(equation: Equation) -> list[Unknown]:
    return [term.source for term in equation.terms if isinstance(term.source, Unknown)]


def _rank(equations: list[Equation], unknowns: list[Unknown]) -> int:
    numbers = {unknown: index for index, unknown in enumerate(unknowns)}
    matrix = np.zeros((len(equations), len(unknowns)))
    for row, equation in zip(matrix, equations, strict=True):
        for term in equation.terms:
            if isinstance(term.source, Unknown) and term.source in numbers:
                row[numbers[term.source]] += term.factor
        row /= abs(row).max() or 1.0
    return int(np.linalg.matrix_rank(matrix, tol=1e-9))


def by_distance_from_loads(model: Model) -> list[str]:
    """Components, in the order in which the loads reach them."""
    machine = nx.restricted_view(model.graph, [GROUND], [])
    loaded = list(dict.fromkeys(load.part for load in model.loads.values()))
    reached = [name for layer in nx.bfs_layers(machine, loaded) for name in layer] if loaded else []
    on = (
        {
            name: [detail for detail, each in model.details.items() if each.between[0] == name]
            for name in machine
        }
        if model.details
        else {}
    )
    ordered = [each for name in dict.fromkeys([*reached, *machine]) for each in (name, *on.get(name, ()))]
    return [*ordered, *model.comparisons]


class LoadPath:
    def __init__(self, machine: SolvedMachine, variant: tuple[int, ...] = ()) -> None:
        free = FreeBodies(machine, variant)
        self.model, self.links = free.model, free.links
        self._open = dict.fromkeys(free.unknowns)
        order = [free.bodies[name] for name in by_distance_from_loads(free.model) if name in free.bodies]
        self._equations = {
            body: body.equations(machine.numbering.directions, free.grounded) for body in order
        }
        self._users: dict[Unknown, list[FreeBody]] = {unknown: [] for unknown in free.unknowns}
        for body in order:
            for force in body.forces:
                if isinstance(force.source, Unknown):
                    self._users[force.source].append(body)
        self.steps: list[Step] = []
        self._peel(order)
        whole = free.whole.equations(machine.numbering.directions, free.grounded) if self._open else []
        driven = any(joint.primitive == "transmission" for joint in free.model.joints.values())
        while whole and not driven and self._take(whole):
            self._peel(order)
        self._finish(
            [equation for body in order for equation in self._equations[body] if self._left([equation])]
        )

    def behind(self, components: Collection[str]) -> set[Unknown | str]:
        """The unknowns and the loads that the forces in some components rest on."""
        model, needs = self.model, nx.DiGraph()
        owners = {*components, *(model.details[n].between[0] for n in components if n in model.details)}
        joined = {part for name in owners if name in model.joints for part in model.joints[name].between}
        needs.add_node(asked := object())
        for equations, unknowns in (block for step in self.steps for block in step.blocks):
            for equation in equations:
                users = [*unknowns, *[asked] * (equation.body.name in owners)]
                needs.add_edges_from((user, t.source) for user in users for t in equation.terms if t.size)
            needs.add_edges_from(
                (asked, u)
                for u in unknowns
                if (u.owner in self.links and u.owner in joined) or owners & {u.owner, u.on, u.by}
            )
        return nx.descendants(needs, asked)

    def steps_to(self, component: str) -> list[tuple[int, Step]]:
        """Those that its forces rest on, each with its number in the whole path."""
        reached = self.behind([component])
        numbered = enumerate(self.steps, 1)
        return [(number, step) for number, step in numbered if reached.intersection(step.found)]

    def _left(self, equations: list[Equation]) -> list[Unknown]:
        return list(
            dict.fromkeys(u for equation in equations for u in _unknowns(equation) if u in self._open)
        )

    def _close(self, unknowns: list[Unknown]) -> None:
        for unknown in unknowns:
            del self._open[unknown]

    def _peel(self, order: list[FreeBody]) -> None:
        pending = deque(order)
        while pending:
            for unknown in self._take(self._equations[pending.popleft()]):
                pending.extendleft(self._users[unknown])

    def _take(self, equations: list[Equation]) -> list[Unknown]:
        """Whatever one free body gives on its own."""
        step = Step("single", [])
        while useful := [equation for equation in equations if self._left([equation])]:
            block = next(([e] for e in useful if len(self._left([e])) == 1), useful)
            unknowns = self._left(block)
            if len(unknowns) > len(block) or _rank(block, unknowns) < len(unknowns):
                break
            step.blocks.append((block, unknowns))
            self._close(unknowns)
        self.steps += [step] if step.blocks else []
        return step.found

    def _finish(self, equations: list[Equation]) -> None:
        """Matches equations to unknowns; each strongly connected group must be solved together."""
        if not self._open:
            return
        if len(self._open) <= min(len(equations), 400):
            pairs = nx.Graph(
                (unknown, equation) for equation in equations for unknown in self._left([equation])
            )
            matched = nx.bipartite.hopcroft_karp_matching(
                pairs, dict.fromkeys(u for u in self._open if u in pairs)
            )
            if all(unknown in matched for unknown in self._open):
                self._in_groups({unknown: matched[unknown] for unknown in self._open})
        equations = [equation for equation in equations if self._left([equation])]
        if unknowns := list(self._open):
            determinate = len(unknowns) <= len(equations) and (
                len(unknowns) > 400 or _rank(equations, unknowns) == len(unknowns)
            )
            self.steps.append(Step("together" if determinate else "elastic", [(equations, unknowns)]))

    def _in_groups(self, equation_of: dict[Unknown, Equation]) -> None:
        needs = nx.DiGraph(
            (other, unknown) for unknown, each in equation_of.items() for other in self._left([each])
        )
        groups = nx.condensation(needs)
        for group in nx.topological_sort(groups):
            unknowns = [unknown for unknown in equation_of if unknown in groups.nodes[group]["members"]]
            equations = [equation_of[unknown] for unknown in unknowns]
            if _rank(equations, unknowns) < len(unknowns):
                return
            alone = len({equation.body for equation in equations}) == 1
            self.steps.append(Step("single" if alone else "together", [(equations, unknowns)]))
            self._close(unknowns)
