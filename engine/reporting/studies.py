"""What is shown of each kind of study."""

from collections.abc import Iterator

from ..checking.result import Result
from ..fe.refinement import SETTLED
from ..quantities.dimensions import FORCE, MOMENT, STRESS
from ..quantities.display import Quantity
from ..studies.advice import Advice
from ..studies.comparison import Change, Comparison, compare
from ..studies.optimum import Optimum
from ..studies.plates import Plate
from ..studies.scatter import Scatter
from ..studies.sizing import Answer, Sizing
from ..studies.sweeps import Sweep
from ..texts import say
from .blocks import Block, Cell, Figure, Heading, Sentence, Table, Writer
from .figures.stress_picture import deformed_picture, stress_picture
from .figures.sweep_plot import sweep_plot

Study = Sizing | Advice | Comparison | Sweep | Optimum | Scatter | Plate
_MOST_ROWS = 80


class StudyWriter(Writer):
    def blocks(self, study: Study) -> list[Block]:
        return list(getattr(self, type(study).__name__.lower())(study))

    def sizing(self, sizing: Sizing) -> Iterator[Block]:
        for name, answer in sizing.answers.items():
            title = answer.question.title
            yield Heading(f"{name}: {say(title, self.lang)}" if title else name)
            yield from self._answer(answer)
            if answer.result:
                yield from self._recheck(
                    sizing.before, answer.result, "recheck" if answer.chosen else "recheck_closest"
                )

    def _limit(self, value: Quantity, up: bool) -> str:
        return self.value(self.display.rounded(value, 5, up=up), 5)

    def _answer(self, answer: Answer) -> Iterator[Block]:
        question, span = answer.question, answer.question.span
        conditions = [f"{name} = {text}" for name, text in question.settings.items()]
        conditions += [f"{self.t('case')} {question.case}"] if question.case else []
        yield Sentence(
            self.t("question", name=span.name, until=question.until_text)
            + "".join(f" {each}." for each in conditions)
        )
        if answer.required:
            up = any(answer.required == low for low, _ in answer.windows)
            yield Sentence(self.t("required", name=span.name, value=self._limit(answer.required, up)), "pass")
        if answer.chosen and (span.series or span.designations):
            yield Sentence(self.t("chosen", name=span.name, value=self.value(answer.chosen, 6)), "pass")
        if answer.blocked:
            yield Sentence(say(answer.blocked, self.lang), "fail")
        elif answer.governing:
            yield Sentence(f"{self.t('governing')}: {answer.governing}")
        if answer.windows:
            yield Sentence(
                self.t(
                    "holds_within",
                    ranges=[f"{self._limit(a, True)} … {self._limit(b, False)}" for a, b in answer.windows],
                )
            )

    def _recheck(self, before: Result | None, after: Result, key: str) -> Iterator[Block]:
        yield self.verdict(after, key)
        troubled = [check for check in after.worst if check.status != "pass"]
        yield self.checks(after.worst[: min(len(troubled) + 3, _MOST_ROWS)])
        if before:
            yield from self._masses(compare(before, after))

    def _masses(self, comparison: Comparison) -> Iterator[Block]:
        if comparison.masses:
            total = Change(self.t("total"), comparison.before.mass, comparison.after.mass)
            yield self._changes(self.t("mass_of"), (*comparison.masses[:_MOST_ROWS], total))

    def _changes(self, heading: str, changes: tuple[Change, ...]) -> Table:
        rows: list[list[Cell]] = [
            [
                c.name + f" ({c.case})" * bool(c.case),
                self.value(c.before),
                self.value(c.after),
                self.change(c.before, c.after),
            ]
            for c in changes
        ]
        return Table([heading, self.t("before"), self.t("after"), self.t("change")], rows, (1, 2, 3))

    def advice(self, advice: Advice) -> Iterator[Block]:
        yield Heading(self.t("advice"))
        if advice.load_factor is None:
            yield Sentence(self.t("never_fails"))
        else:
            factor = self.display.safety(advice.load_factor, 1.0)
            yield Sentence(
                self.t(
                    "load_factor" if advice.load_factor else "fails_unloaded",
                    factor=factor,
                    check=advice.first_to_fail or "–",
                )
            )
        rows: list[list[Cell]] = []
        for check, cures in advice.cures.items():
            rows += [
                [check, c.name, self.value(c.old, 6), self.value(c.new, 6), self.change(c.old, c.new)]
                for c in cures
            ]
        if rows:
            yield Table(
                [self.t(key) for key in ("check", "cure", "before", "after", "change")], rows, (2, 3, 4)
            )
        yield from (
            Sentence(self.t("no_cure", check=check)) for check, cures in advice.cures.items() if not cures
        )

    def comparison(self, comparison: Comparison) -> Iterator[Block]:
        for side, result in (("before", comparison.before), ("after", comparison.after)):
            origin = result.model.origin
            named = ", ".join([origin.path.name, *(f"{name} = {text}" for name, text in origin.overrides)])
            yield Sentence(f"{self.t(side)} ({named}): {self.t(f'verdict_{result.verdict}')}", result.verdict)
        flipped = [each for each in comparison.checks if each.flipped]
        for key, pairs in (("flipped", flipped), ("moved", comparison.checks[len(flipped) :])):
            rows: list[list[Cell]] = [
                [
                    pair.id,
                    pair.case,
                    *(
                        cell
                        for c in (pair.before, pair.after)
                        for cell in (self.display.ratio(c.utilisation if c else None), self.status(c))
                    ),
                ]
                for pair in pairs
            ]
            if rows:
                yield Table(
                    [self.t(key), self.t("case"), self.t("before"), "", self.t("after"), ""], rows, (2, 4)
                )
        for key, changes in (
            ("inputs_changed", comparison.inputs),
            ("forces", comparison.forces),
            ("outputs", comparison.outputs),
        ):
            if changes:
                yield self._changes(self.t(key), changes)
        yield from self._masses(comparison)
        if not (comparison.checks or comparison.inputs or comparison.forces or comparison.outputs):
            yield Sentence(self.t("no_difference"))

    def sweep(self, sweep: Sweep) -> Iterator[Block]:
        number = self.display.number
        yield Sentence(
            self.t("passing", passing=number(sweep.passing), variants=number(sweep.variants)),
            "pass" if sweep.passing else "fail",
        )
        rows: list[list[Cell]] = [
            [
                a.name,
                *(self.value(Quantity(end, a.dimension), 6) for end in (a.first, a.last)),
                number(a.steps),
            ]
            for a in sweep.axes
        ]
        yield Table([self.t(key) for key in ("parameters", "from", "to", "variants")], rows, (1, 2, 3))
        yield Table(
            [self.t("status"), self.t("variants")],
            [[self.t(f"outcome_{name}"), number(n)] for name, n in sweep.counts.items()],
            (1,),
        )
        if sweep.lightest:
            values = [f"{name} = {self.value(value, 6)}" for name, value in sweep.lightest.items()]
            yield Sentence(self.t("lightest", values="; ".join(values), mass=sweep.lightest_mass))
        yield Figure(lambda: sweep_plot(sweep, self.display))

    def optimum(self, optimum: Optimum) -> Iterator[Block]:
        key = (
            "optimum_none"
            if not optimum.found
            else "optimum_exact"
            if optimum.exhaustive
            else "optimum_search"
        )
        yield Sentence(self.t(key), "pass" if optimum.found else "fail")
        yield Table(
            [self.t("parameters"), self.t("value")],
            [[name, self.value(v, 7)] for name, v in optimum.values.items()],
            (1,),
        )
        if optimum.result:
            yield from self._recheck(optimum.before, optimum.result, "recheck")

    def scatter(self, scatter: Scatter) -> Iterator[Block]:
        outcome, utilisation = (
            self.t(f"outcome_{scatter.worst_verdict}"),
            self.display.ratio(scatter.worst_utilisation),
        )
        yield Sentence(
            self.t("worst_case", verdict=outcome, check=scatter.worst_check or "–", utilisation=utilisation),
            scatter.worst_verdict,
        )
        share, low, high = (self.display.number(100 * each, 3) for each in (scatter.share, *scatter.interval))
        counts = {"failures": scatter.failures, "samples": scatter.samples, "seed": scatter.seed}
        yield Sentence(
            self.t(
                "monte_carlo",
                share=share,
                low=low,
                high=high,
                distribution=self.t(scatter.distribution),
                **counts,
            )
        )
        rows: list[list[Cell]] = [
            [
                p.name,
                p.tolerance,
                *(self.value(v, 6) for v in (p.low, p.high, p.worst)),
                self.display.number(p.effect, 2),
            ]
            for p in scatter.parameters
        ]
        yield Table(
            [self.t(key) for key in ("parameters", "tolerance", "from", "to", "at_worst", "effect")],
            rows,
            (2, 3, 4, 5),
        )

    def plate(self, plate: Plate) -> Iterator[Block]:
        refined, problem = plate.refined, plate.refined.plane.flat_part
        case = f"{plate.case}, {self.value(plate.angle)}" if plate.angle else plate.case
        sizes = {
            "thickness": Quantity(problem.thickness, plate.place[0].dimension),
            "young": Quantity(problem.young, STRESS),
        }
        yield Sentence(
            self.t(
                "plate_note",
                part=plate.part,
                case=case,
                poisson=self.display.number(problem.poisson, 3),
                **sizes,
            )
        )
        key = "peak_is" if plate.peak else "peak_singular" if plate.singular else "peak_unsettled"
        yield Sentence(
            self.t(key, value=plate.peak, x=plate.place[0], y=plate.place[1]),
            "" if plate.peak else "incomplete",
        )
        yield Figure(lambda: stress_picture(plate, self.display))
        rows: list[list[Cell]] = [
            [
                name,
                self.value(plate.calculated[name]),
                self.value(value),
                "" if refined.probe_settled(name) else self.t("not_settled"),
            ]
            for name, value in plate.probes.items()
        ]
        if rows:
            yield Table([self.t("probe"), self.t("calculated"), self.t("own_fe"), ""], rows, (1, 2))
        yield from self.comparisons(plate.result, plate.case, plate.probes | {plate.part: plate.peak})
        yield Heading(self.t("refinement"))
        rows = [
            [str(each.cells), *(self.value(Quantity(v, STRESS)) for v in (*each.probes.values(), each.peak))]
            for each in refined.levels
        ]
        yield Table(
            [self.t("elements"), *plate.probes, self.t("highest_in_mesh")], rows, range(len(plate.probes) + 2)
        )
        yield Sentence(
            self.t(
                "settled_note",
                percent=self.display.number(100 * SETTLED),
                imbalance=self.display.number(refined.plane.imbalance, 1),
            )
        )
        rows = [
            [
                load.name,
                *(self.value(Quantity(f, FORCE)) for f in load.force),
                self.value(Quantity(load.moment, MOMENT)),
            ]
            for load in problem.loads
        ]
        yield Table([self.t("loads_on_piece"), "Fx", "Fy", "Mz"], rows, (1, 2, 3))
        yield Figure(lambda: deformed_picture(plate, self.display))
