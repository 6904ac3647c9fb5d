"""A check worked step by step: each formula, the numbers put into it, and its result."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from ..checking.evaluation import Evaluation
from ..checking.result import Check
from ..formulas.dimensions import dimension_of
from ..formulas.evaluate import Lookup, evaluate
from ..formulas.functions import ALONG, OVER_CASES, OVER_STROKE
from ..formulas.tree import Call, Name, Node, Number, names_in, rewrite
from ..library.materials import MODEL_PREFIX
from ..library.rules import Rule
from ..mechanics.elements.beam.extremes import locate
from ..mechanics.elements.beam.solved import SolvedBeams
from ..quantities.arrays import Value, of_variant, spread
from ..quantities.dimensions import LENGTH, NUMBER, Dimension
from ..quantities.display import Quantity
from ..syntax.entries import Entry
from ..texts import Message, Translated, Words

Basis = Literal["input", "catalogue", "default", "statics", "outline", "formula"]


class Line(NamedTuple):
    name: str
    value: Quantity
    origin: Basis = "formula"
    title: Translated | None = None
    # In symbols and in numbers. Of an `if`, only the branch taken is left.
    formula: Node | None = None
    numbers: Node | None = None
    # The conditions that chose those branches.
    because: tuple[Node, ...] = ()
    place: Words | None = None
    entry: Entry | None = None
    uses: tuple["Line", ...] = ()
    # The material or thread that a catalogue value belongs to.
    table: str = ""


class WorkedCheck(NamedTuple):
    check: Check
    rule: Rule
    # Those that no earlier check of the component has shown.
    steps: list[Line]
    demand: Line
    limit: Line
    safety: Quantity | None


@dataclass
class _Place:
    """Where formulas are evaluated: the component as a whole, or one cut through it."""

    lookup: Lookup
    pick: Callable[[Value], float]
    words: Words | None = None
    lines: dict[str, Line] = field(default_factory=dict)


class Working:
    """The steps of one component in one load case. NumPy's warnings about NaN must be off."""

    def __init__(self, evaluation: Evaluation, component: str, variant: tuple[int, ...] = ()) -> None:
        self.solved, self.member = evaluation.machine.find(component)
        self.values, self.variant = self.solved.values, variant or evaluation.drawn
        self.family, self.component = self.values.family, self.values.members[self.member]
        self._whole = _Place(self.values, self._own)
        self._cuts: dict[object, _Place] = {}
        self.givens: list[Line] = []
        self._fresh: list[Line] = []
        # The lowest and the highest of each value that a formula takes over several load cases.
        self.cycled: dict[str, tuple[Quantity, Quantity]] = {}

    def _own(self, value: Value) -> float:
        by_member = spread(value, (len(self.values.members),), len(self.variant))
        return float(of_variant(by_member, (self.member, *self.variant)))

    def work(self, check: Check) -> WorkedCheck | None:
        rule = next((each for each in self.family.rules if each.id == check.rule), None)
        if rule is None:
            return None
        demand, limit = (self._side(tree, rule.dimension) for tree in (rule.demand, rule.limit))
        steps = [line for line in self._fresh if line is not demand and line is not limit]
        self._fresh = []
        safety = Quantity(self._own(evaluate(rule.safety, self.values)), NUMBER) if rule.safety else None
        return WorkedCheck(check, rule, steps, demand, limit, safety)

    def _side(self, tree: Node, dimension: Dimension) -> Line:
        if isinstance(tree, Name) and tree.name != "pi":
            return self.line(tree.name)
        return self._formula("", tree, dimension, self._whole)

    def line(self, name: str, place: _Place | None = None) -> Line:
        place = place if place and name in self.family.local else self._whole
        if name not in place.lines:
            place.lines[name] = line = self._work_out(name, place)
            is_step = line.formula is not None or place.words is not None
            (self._fresh if is_step else self.givens).append(line)
        return place.lines[name]

    def _work_out(self, name: str, place: _Place) -> Line:
        family = self.family
        model_dimension = self.solved.model.parameters.dimensions.get(name.removeprefix(MODEL_PREFIX))
        dimension = (
            model_dimension if name.startswith(MODEL_PREFIX) else family.dimensions.get(name)
        ) or NUMBER
        value, title = Quantity(place.pick(place.lookup(name)), dimension), family.titles.get(name)
        definition = family.definitions.get(name)
        if definition is None:
            origin: Basis = (
                "statics" if family.result_behind(name) or name in family.type.point_results else "input"
            )
            origin = "catalogue" if name.startswith("host.material.") else origin
            return Line(name, value, origin, title, place=place.words, entry=self.component.inputs.get(name))
        if definition.origin == "catalogue" or isinstance(definition.tree, Number):
            origin = "catalogue" if definition.origin == "catalogue" else "default"
            return Line(name, value, origin, title, table=self._table(name))
        tree = definition.tree
        if isinstance(tree, Name) and tree.name in (f"host.{name}", f"outline_{name}"):
            return Line(
                name,
                value,
                "statics" if tree.name[0] == "h" else "outline",
                title or family.titles.get(tree.name),
                table=self.component.between[0] if self.component.between else "",
            )
        if isinstance(tree, Name) and tree.name.endswith(f".{name}"):
            return Line(name, value, "catalogue", title, table=self._table(tree.name))
        return self._formula(name, tree, dimension, place)._replace(title=title)

    def _table(self, name: str) -> str:
        return getattr(self.family.choices.get(name.partition(".")[0]), "name", "")

    def _formula(self, name: str, tree: Node, dimension: Dimension, place: _Place) -> Line:
        uses: dict[int, Line] = {}
        because: list[Node] = []
        places: list[Words | None] = [place.words]

        def both(node: Node, at: _Place) -> tuple[Node, Node]:
            chosen = rewrite(node, lambda part: self._branch(part, at, because))

            def number(part: Node) -> Node | None:
                if isinstance(part, Name) and part.name != "pi":
                    line = self.line(part.name, at)
                    uses[id(line)] = line
                    return Number(line.value.base, line.value.dimension, np.nan)
                if isinstance(part, Call) and part.function in (
                    *OVER_STROKE,
                    *OVER_CASES,
                    "place_of_highest",
                ):
                    for name in names_in(part):
                        if name != "pi" and name not in self.family.local:
                            uses[id(self.line(name, at))] = self.line(name, at)
                        if part.function in OVER_CASES:
                            self.cycled.setdefault(name, self._in_cases(name, part))
                    kind = dimension_of(part, self.family.dimensions.get, self.component.name)
                    return Number(at.pick(evaluate(part, at.lookup)), kind, np.nan)
                if isinstance(part, Call) and part.function in ALONG:
                    cut = self._cut(part)
                    places.append(cut.words if cut else None)
                    return both(part.terms[0], cut)[1] if cut else Number(np.nan, None, np.nan)
                return None

            return chosen, rewrite(chosen, number)

        formula, numbers = both(tree, place)
        value = Quantity(place.pick(evaluate(tree, place.lookup)), dimension)
        return Line(
            name,
            value,
            "formula",
            None,
            formula,
            numbers,
            tuple(because),
            places[-1] if len(places) < 3 else None,
            None,
            tuple(uses.values()),
        )

    def _in_cases(self, name: str, call: Call) -> tuple[Quantity, Quantity]:
        which, dimension = (
            "cases" if call.function.startswith("cases") else "duty",
            self.family.dimensions.get(name) or NUMBER,
        )
        low, high = (
            self._own(evaluate(Call(f"{which}_{end}", (Name(name),)), self.values)) for end in ("min", "max")
        )
        return Quantity(low, dimension), Quantity(high, dimension)

    def extras(self) -> list[Line]:
        """The steps to what the type shows beyond its checks."""
        for name in self.family.declared.shows:
            if np.isfinite(self._own(self.values(name))):
                self.line(name)
        steps, self._fresh = self._fresh, []
        return steps

    def _branch(self, node: Node, place: _Place, because: list[Node]) -> Node | None:
        if isinstance(node, Call) and node.function == "lookup":
            key, *table = node.terms
            bands = zip(table[::2], table[1::2], strict=True)
            pairs = [each for bound, value in bands for each in (Call("<=", (key, bound)), value)]
            node = Call("if", (*pairs, Number(np.nan, None, np.nan)))
        if not isinstance(node, Call) or node.function not in ("if", *ALONG):
            return None
        if node.function != "if":
            return node
        chosen = node.terms[-1]
        for test, value in zip(node.terms[:-1:2], node.terms[1::2], strict=True):
            holds = place.pick(evaluate(test, place.lookup))
            if holds != 0:
                because.append(test)
                chosen = value
                break
        else:
            because.append(Call("not", (node.terms[-3],)))
        for name in (part.name for part in getattr(because[-1], "terms", ()) if isinstance(part, Name)):
            self.line(name, place)
        return rewrite(chosen, lambda part: self._branch(part, place, because))

    def _cut(self, call: Call) -> _Place | None:
        if not isinstance(self.solved, SolvedBeams):
            return None
        cuts = self.solved.cuts
        peak = locate(cuts, call, self.member, self.variant)
        if peak is None:
            return None
        key = (peak.piece, round(peak.u, 7), peak.fibre, peak.segment)
        if key not in self._cuts:
            lookup = cuts.at(peak.piece, peak.u).values

            def pick(value: Value) -> float:
                return float(
                    of_variant(
                        cuts.filled(value, 1), (0, peak.fibre, peak.segment, self.member, *self.variant)
                    )
                )

            start, end = self.component.points[peak.segment : peak.segment + 2]
            run = pick(lookup("s_path") - cuts.segments.before)
            words = Message("notes.between_points", start=start, end=end, run=Quantity(run, LENGTH))
            if min(run, pick(cuts.segments.span) - run) < 1e-6:
                words = Message("notes.at_point", point=start if run < 1e-6 else end, start=start, end=end)
            self._cuts[key] = _Place(lookup, pick, words)
        return self._cuts[key]
