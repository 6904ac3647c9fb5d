"""Traces one number back to the loads and inputs that made it, as plain text."""

from collections.abc import Iterator
from html.parser import HTMLParser

from ..checking.result import Check, Result, evaluation_of
from ..derivation.free_bodies import Unknown
from ..derivation.load_path import LoadPath
from ..derivation.traces import Traces
from ..derivation.working import Line, Working
from ..errors import unknown
from ..formulas.tree import names_in
from ..model.read.outputs import split_result
from ..quantities.dimensions import NUMBER
from ..quantities.display import Display, Quantity
from ..syntax.entries import Entry
from ..texts import say
from .blocks import Writer
from .equations import EquationPrinter
from .formula_html import FormulaPrinter
from .symbols import symbol_html

_BRACKETS = {"sub": ("_", ""), "sup": ("^", ""), "root": ("√(", ")"), "abs": ("|", "|"), "fence": ("(", ")")}
_HALVES = {"frac": [("(", ")"), (" / (", ")")], "named": [("", ""), (" [", "]")]}


class _Flat(HTMLParser):
    """The printed form of a formula on one line."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.text = ""
        self._open: list[tuple[str, list[tuple[str, str]]]] = [("", [])]
        self.feed(html)
        self.close()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        kind, halves = (dict(attrs).get("class") or tag).split()[0], self._open[-1][1]
        before, after = halves.pop(0) if halves else _BRACKETS.get(kind, ("", ""))
        self.text += before
        self._open.append((after, list(_HALVES.get(kind, ()))))

    def handle_endtag(self, tag: str) -> None:
        self.text += self._open.pop()[0]

    def handle_data(self, data: str) -> None:
        self.text += data


def flat(html: str) -> str:
    return _Flat(html).text


class Explainer(Writer):
    """NumPy's warnings about NaN must be off."""

    def __init__(self, result: Result, name: str, case: str | None, display: Display) -> None:
        super().__init__(display)
        self.model, self.name, self.formula = result.model, name, FormulaPrinter(display)
        if case is not None and case not in result.cases:
            raise unknown("case", case, result.cases)
        checks = [each for each in result.checks if case in (None, each.case)]
        self.check: Check | None = next((each for each in checks if name in (each.id, each.component)), None)
        if name not in self.model.outputs and not self.check:
            raise unknown("check", name, dict.fromkeys([*(each.id for each in checks), *self.model.outputs]))
        self.case = self.check.case if self.check else case or result.checks[0].case
        self.evaluation = evaluation_of(result, self.case)
        self.traces = Traces(self.evaluation, self.check.variant if self.check else ())
        self._told: set[object] = set()
        self._components: dict[str, Working] = {}

    def lines(self) -> Iterator[str]:
        check = self.check
        worked = (
            self._working(check.component).work(check)
            if check and check.component in self.model.components
            else None
        )
        if check is None:
            yield f"{self.name}, {self.t('case')} {self.case}"
            yield from self._named(self.name, 1)
        else:
            yield f"{check.id}: {say(check.title, self.lang)}, {self.t('case')} {check.where(self.display)}"
            yield f"{self.t(f'status_{check.status}')}: {self.figures(check)}"
        for key, line in (("demand", worked.demand), ("limit", worked.limit)) if worked else ():
            yield f"\n{self.t(key)}"
            yield from self._line(line, 1)
        yield from self._statics()
        if worked:
            yield f"\n{self.t('source')}: {say(worked.rule.spec.source, self.lang)}"

    def _working(self, component: str) -> Working:
        return self._components.setdefault(
            component, Working(self.evaluation, component, self.traces.variant)
        )

    def _line(self, line: Line, depth: int) -> Iterator[str]:
        fresh = id(line) not in self._told
        self._told.add(id(line))
        sides = [flat(symbol_html(line.name, self.lang))] if line.name else []
        sides += [flat(self.formula(tree)) for tree in (line.formula, line.numbers) if tree and fresh]
        origin = line.table or (
            "" if line.origin in ("input", "formula") else self.t(f"origin_{line.origin}")
        )
        remarks = [
            say(each, self.lang)
            for each in (line.title, line.place, origin, line.entry and self._typed(line.entry))
            if each
        ]
        yield (
            "  " * depth
            + " = ".join(dict.fromkeys([*sides, self.value(line.value, 5)]))
            + f"   ({'; '.join(remarks)})" * bool(remarks and fresh)
        )
        for used in line.uses if fresh else ():
            yield from self._line(used, depth + 1)
        yield from self._entry(line.entry, depth + 1) if line.entry and fresh else ()

    def _typed(self, entry: Entry) -> str:
        source, line = entry.text.place
        return (
            f"{source.name}{f':{line}' * bool(line)}: {entry.text.strip()}"
            + f"; {self.t('assumed')}" * bool(entry.assumed)
        )

    def _entry(self, entry: Entry, depth: int) -> Iterator[str]:
        for name in names_in(entry.tree) if depth < 60 else ():
            yield from self._named(name, depth)

    def _named(self, name: str, depth: int) -> Iterator[str]:
        """A parameter, an output, or a component's result."""
        model, parts = self.model, split_result(name)
        if name in self._told or name == "pi":
            return
        self._told.add(name)
        if name in model.outputs or name in model.parameters.dimensions:
            entry = model.outputs.get(name) or model.parameters.entry(name, self.case)
            value = Quantity(self.traces.number(self.evaluation.outputs(name)), entry.dimension or NUMBER)
            yield f"{'  ' * depth}{name} = {self.value(value, 5)}   ({self._typed(entry)})"
            yield from self._entry(entry, depth + 1)
        elif parts and parts[0] in model.components:
            working = self._working(parts[0])
            value = Quantity(
                self.traces.number(self.evaluation.outputs(name)),
                working.family.dimensions.get(parts[1]) or NUMBER,
            )
            yield f"{'  ' * depth}{name} = {self.value(value, 5)}"
            yield from () if parts[2] else self._line(working.line(parts[1]), depth + 1)

    def _statics(self) -> Iterator[str]:
        """The equations that the components' forces rest on, and the loads in them."""
        model, path = self.model, LoadPath(self.evaluation.machine, self.traces.variant)
        blocks = [(step, *block) for step in path.steps for block in step.blocks]
        reached = path.behind(self._components)
        printer = EquationPrinter(
            self.display,
            {name for name, joint in model.joints.items() if len(joint.between) > 2},
            model.spatial,
        )
        shown = [block for block in blocks if any(each in reached and each.value for each in block[2])]
        yield from [f"\n{self.t('load_path')}"] * bool(shown)
        for step, equations, unknowns in shown[:60]:
            for equation in equations[:12]:
                sides = flat(printer.head(equation) + " = " + printer.sum(equation, unknowns))
                yield f"  {equation.body.name or self.t('whole')}: {sides} = 0"
            values = "; ".join(
                f"{flat(printer.symbol(each))} = {printer.value(each)}" for each in unknowns[:24]
            )
            yield f"    ⇒ {values}" + f"   ({self.t('step_elastic')})" * (step.kind == "elastic")
        sources = {each for each in reached if not isinstance(each, Unknown)}
        loads = [
            load
            for name, load in model.loads.items()
            if name in sources or (load.line and any(each.startswith("q_") for each in sources))
        ]
        yield from [f"\n{self.t('loads')}"] * bool(loads)
        for load in loads:
            typed = ", ".join(entry.text for entry in load.entries)
            yield f"  {load.name}: {load.part}, {' – '.join(load.points)}: [{typed}]"
            for entry in load.entries:
                yield from self._entry(entry, 2)
        points = dict.fromkeys(
            point
            for _, equations, _ in shown[:60]
            for e in equations
            for force in e.body.forces
            if (point := force.point)
        )
        yield from [f"\n{self.t('points')}"] * bool(points)
        for point in list(points)[:40]:
            entries = model.points[point]
            typed = ", ".join(each.text for each in entries[: 1 if entries[0].constructed else 3])
            yield f"  {point}: [{typed}]"
            for entry in entries:
                yield from self._entry(entry, 2)
