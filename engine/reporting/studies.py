"""What is shown of each kind of study."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import assert_never

from ..checking.coverage import Coverage
from ..checking.result import Check, Result
from ..quantities.display import Quantity
from ..studies.advice import Advice, Cure
from ..studies.comparison import Change, CheckChange, Comparison, compare
from ..studies.optimum import Optimum
from ..studies.plates import Plate
from ..studies.scatter import Scatter
from ..studies.sizing import Answer, Sizing
from ..studies.sweeps import Sweep
from ..texts import say
from .blocks import Block, Cell, Figure, Heading, Sentence, Table
from .figures.sweep_plot import sweep_plot
from .open_items import ItemWriter, id_of
from .plate_study import PlateWriter

Study = Sizing | Advice | Comparison | Sweep | Optimum | Scatter | Plate
# Of checks or of masses, so that a large model does not bury the study's answer.
_MOST_ROWS = 80
# The passing checks that a recheck lists, to show what would fail next.
_NEXT_TO_FAIL = 3
# A parameter's value may be typed back into the model, so it has more digits than a result.
_LIMIT_DIGITS = 5
_PARAMETER_DIGITS = 6
_OPTIMUM_DIGITS = 7


class StudyWriter(ItemWriter):
    """Has a method for each kind of study, which gives its blocks."""

    def blocks(self, study: Study) -> list[Block]:
        match study:
            case Sizing():
                return list(self.sizing(study))
            case Advice():
                return list(self.advice(study))
            case Comparison():
                return list(self.comparison(study))
            case Sweep():
                return list(self.sweep(study))
            case Optimum():
                return list(self.optimum(study))
            case Scatter():
                return list(self.scatter(study))
            case Plate():
                return list(self.plate(study))
            case _:
                assert_never(study)

    def _parameter(self, value: Quantity | str | None) -> str:
        return self.value(value, _PARAMETER_DIGITS)

    def sizing(self, sizing: Sizing) -> Iterator[Block]:
        for name, answer in sizing.answers.items():
            title = answer.question.title
            yield Heading(f"{name}: {say(title, self.lang)}" if title else name)
            yield self._question(answer)
            yield from self._answer(answer)
            if answer.result:
                key = "recheck" if answer.chosen else "recheck_closest"
                yield from self._recheck(sizing.before, answer.result, key)
        for answer in sizing.answers.values():
            if answer.result and answer.result.coverage.open:
                yield from self.pattern(sizing.model, answer.result.coverage)
                break

    def _limit(self, value: Quantity, *, up: bool) -> str:
        """Rounded to the side on which the condition holds."""
        return self.value(self.display.rounded(value, _LIMIT_DIGITS, up=up), _LIMIT_DIGITS)

    def _question(self, answer: Answer) -> Sentence:
        question = answer.question
        text = self.t("question", name=question.span.name, until=question.until_text)
        for name, setting in question.settings.items():
            text += f" {name} = {setting}."
        if question.case:
            text += f" {self.t('case')} {question.case}."
        return Sentence(text)

    def _answer(self, answer: Answer) -> Iterator[Block]:
        span = answer.question.span
        if answer.required:
            is_lower_limit = any(answer.required == low for low, _ in answer.windows)
            required = self._limit(answer.required, up=is_lower_limit)
            yield Sentence(self.t("required", name=span.name, value=required), "pass")
        if answer.chosen and (span.series or span.designations):
            yield Sentence(self.t("chosen", name=span.name, value=self._parameter(answer.chosen)), "pass")
        if answer.blocked:
            yield Sentence(self.said(answer.blocked), "fail")
        elif answer.governing:
            yield Sentence(f"{self.t('governing')}: {answer.governing}")
        ranges = []
        for low, high in answer.windows:
            ranges.append(f"{self._limit(low, up=True)} … {self._limit(high, up=False)}")
        if ranges:
            yield Sentence(self.t("holds_within", ranges=ranges))

    def _recheck(self, before: Result | None, after: Result, key: str) -> Iterator[Block]:
        yield self.verdict(after, key)
        yield self.summary(after.coverage)
        troubled = [check for check in after.worst if check.status != "pass"]
        count = min(len(troubled) + _NEXT_TO_FAIL, _MOST_ROWS)
        yield self.checks(after.worst[:count])
        if before:
            yield from self._masses(compare(before, after))
        yield from self.listing(after.coverage)

    def _in_the_way(self, coverage: Coverage, verdict: str) -> Iterator[Block]:
        """Names the open items, where they are why a design does not pass."""
        if coverage.strict and coverage.open and verdict == "incomplete":
            items = self.names(id_of(item) for item in coverage.open)
            yield Sentence(self.word("in_the_way", items=items), "incomplete")

    def _masses(self, comparison: Comparison) -> Iterator[Block]:
        if comparison.masses:
            total = Change(self.t("total"), comparison.before.mass, comparison.after.mass)
            yield from self._changes(self.t("mass_of"), [*comparison.masses[:_MOST_ROWS], total])

    def _changes(self, heading: str, changes: Sequence[Change]) -> Iterator[Block]:
        rows: list[list[Cell]] = []
        for name, before, after, case in changes:
            label = f"{name} ({case})" if case else name
            rows.append([label, self.value(before), self.value(after), self.change(before, after)])
        if rows:
            yield Table([heading, self.t("before"), self.t("after"), self.t("change")], rows, (1, 2, 3))

    def advice(self, advice: Advice) -> Iterator[Block]:
        yield Heading(self.t("advice"))
        yield self._load_factor(advice)
        yield from self._cures(self.t("check"), advice.cures)
        for check, cures in advice.cures.items():
            if not cures:
                yield Sentence(self.t("no_cure", check=check))
        yield from self._cures(self.word("open_item"), advice.closings)
        left_open = [item for item, cures in advice.closings.items() if not cures]
        if left_open:
            yield Sentence(self.word("no_closing", items=self.names(left_open)))

    def _cures(self, heading: str, cures: Mapping[str, list[Cure]]) -> Iterator[Block]:
        rows: list[list[Cell]] = []
        for target, of_target in cures.items():
            for cure in of_target:
                values = [self._parameter(cure.old), self._parameter(cure.new)]
                rows.append([target, cure.name, *values, self.change(cure.old, cure.new)])
        if rows:
            yield Table([heading, *self.texts("cure", "before", "after", "change")], rows, (2, 3, 4))

    def _load_factor(self, advice: Advice) -> Sentence:
        if advice.load_factor is None:
            return Sentence(self.t("never_fails"))
        factor = self.display.safety(advice.load_factor, 1.0)
        if advice.in_the_way:
            key = "opens_at" if advice.load_factor else "no_load_passes"
            return Sentence(self.word(key, factor=factor, items=self.names(advice.in_the_way)))
        if not advice.load_factor:
            return Sentence(
                self.t("fails_unloaded", check=self.value(advice.beyond_loads or advice.first_to_fail))
            )
        return Sentence(self.t("load_factor", factor=factor, check=self.value(advice.first_to_fail)))

    def comparison(self, comparison: Comparison) -> Iterator[Block]:
        yield self._side(self.t("before"), comparison.before)
        yield self._side(self.t("after"), comparison.after)
        flipped = [change for change in comparison.checks if change.flipped]
        yield from self._check_changes(self.t("flipped"), flipped)
        yield from self._check_changes(self.t("moved"), comparison.checks[len(flipped) :])
        yield from self._changes(self.t("inputs_changed"), comparison.inputs)
        yield from self._changes(self.t("forces"), comparison.forces)
        yield from self._changes(self.t("outputs"), comparison.outputs)
        yield from self._masses(comparison)
        before = comparison.before.coverage
        after = comparison.after.coverage
        is_covered_alike = list(self.listing(before)) == list(self.listing(after))
        has_changes = comparison.checks or comparison.inputs or comparison.forces or comparison.outputs
        if is_covered_alike and not has_changes:
            yield Sentence(self.t("no_difference"))
        if is_covered_alike:
            yield from self.listing(after, self.word("both"))
        else:
            yield from self.listing(before, self.t("before"))
            yield from self.listing(after, self.t("after"))
        with_open = comparison.after if after.open else comparison.before
        yield from self.pattern(with_open.model, with_open.coverage)

    def _side(self, label: str, result: Result) -> Sentence:
        """One of two designs: its file, what is overridden in it, its verdict and its coverage."""
        origin = result.model.origin
        overrides = [f"{name} = {text}" for name, text in origin.overrides]
        design = ", ".join([origin.path.name, *overrides])
        verdict = self.t(f"verdict_{result.verdict}")
        summary = self.said(result.coverage.summary)
        return Sentence(f"{label} ({design}): {verdict}; {summary}", result.verdict)

    def _check_changes(self, heading: str, changes: Sequence[CheckChange]) -> Iterator[Block]:
        rows: list[list[Cell]] = []
        for change in changes:
            rows.append([change.id, change.case, *self._outcome(change.before), *self._outcome(change.after)])
        if rows:
            yield Table([heading, self.t("case"), self.t("before"), "", self.t("after"), ""], rows, (2, 4))

    def _outcome(self, check: Check | None) -> list[Cell]:
        """Utilisation and status."""
        utilisation = check.utilisation if check else None
        return [self.display.ratio(utilisation), self.status(check)]

    def sweep(self, sweep: Sweep) -> Iterator[Block]:
        number = self.display.number
        status = "pass" if sweep.passing else "fail"
        tally = self.t("passing", passing=number(sweep.passing), variants=number(sweep.variants))
        yield Sentence(tally, status)
        yield from self._open_in_sweep(sweep)
        axes: list[list[Cell]] = []
        for axis in sweep.axes:
            first = self._parameter(Quantity(axis.first, axis.dimension))
            last = self._parameter(Quantity(axis.last, axis.dimension))
            axes.append([axis.name, first, last, number(axis.steps)])
        yield Table(self.texts("parameters", "from", "to", "variants"), axes, (1, 2, 3))
        counts: list[list[Cell]] = []
        for verdict, count in sweep.counts.items():
            counts.append([self.t(f"outcome_{verdict}"), number(count)])
        yield Table([self.t("status"), self.t("variants")], counts, (1,))
        yield from self._open_in_variants(sweep)
        if sweep.lightest:
            yield Sentence(self.t("lightest", values=self._values(sweep.lightest), mass=sweep.lightest_mass))
        if sweep.sample and sweep.coverage:
            values = self._values(sweep.sample)
            summary = self.summary(sweep.coverage)
            yield Sentence(self.word("at", values=values, summary=summary.text), summary.status)
            yield from self.listing(sweep.coverage, values)
            yield from self.pattern(sweep.model, sweep.coverage)
        yield Figure(partial(sweep_plot, sweep, self.display))

    def _open_in_sweep(self, sweep: Sweep) -> Iterator[Block]:
        if not sweep.with_open_items:
            return
        count = self.display.number(sweep.with_open_items)
        variants = self.display.number(sweep.variants)
        yield Sentence(self.word("variants_open", count=count, variants=variants), "incomplete")
        if sweep.model.strict and sweep.counts["incomplete"] and not sweep.passing:
            yield Sentence(self.word("in_the_way", items=self.names(sweep.open_items)), "incomplete")

    def _values(self, parameters: Mapping[str, Quantity]) -> str:
        return "; ".join(f"{name} = {self._parameter(value)}" for name, value in parameters.items())

    def _open_in_variants(self, sweep: Sweep) -> Iterator[Block]:
        """Those in the fewest variants come first, since the grid decides about them."""
        rows: list[list[Cell]] = []
        for item in sorted(sweep.open_items, key=sweep.open_items.__getitem__)[:_MOST_ROWS]:
            rows.append([item, self.display.number(sweep.open_items[item])])
        if rows:
            yield Table([self.word("open_item"), self.t("variants")], rows, (1,))

    def optimum(self, optimum: Optimum) -> Iterator[Block]:
        if not optimum.found:
            yield Sentence(self.t("optimum_none"), "fail")
            if optimum.result:
                yield from self._in_the_way(optimum.result.coverage, optimum.result.verdict)
        elif optimum.exhaustive:
            yield Sentence(self.t("optimum_exact"), "pass")
        else:
            yield Sentence(self.t("optimum_search"), "pass")
        rows: list[list[Cell]] = []
        for name, value in optimum.values.items():
            rows.append([name, self.value(value, _OPTIMUM_DIGITS)])
        yield Table([self.t("parameters"), self.t("value")], rows, (1,))
        if optimum.result:
            yield from self._recheck(optimum.before, optimum.result, "recheck")
            yield from self.pattern(optimum.model, optimum.result.coverage)

    def scatter(self, scatter: Scatter) -> Iterator[Block]:
        yield self._worst_case(scatter)
        if scatter.coverage:
            yield self.summary(scatter.coverage)
            yield from self._in_the_way(scatter.coverage, scatter.worst_verdict)
        yield self._share_failing(scatter)
        rows: list[list[Cell]] = []
        for parameter in scatter.parameters:
            values = [self._parameter(value) for value in (parameter.low, parameter.high, parameter.worst)]
            effect = self.display.number(parameter.effect, 2)
            rows.append([parameter.name, parameter.tolerance, *values, effect])
        headings = self.texts("parameters", "tolerance", "from", "to", "at_worst", "effect")
        yield Table(headings, rows, (2, 3, 4, 5))
        if scatter.coverage:
            yield from self.in_full(scatter.model, scatter.coverage)

    def _worst_case(self, scatter: Scatter) -> Sentence:
        text = self.t(
            "worst_case",
            verdict=self.t(f"outcome_{scatter.worst_verdict}"),
            check=self.value(scatter.worst_check),
            utilisation=self.display.ratio(scatter.worst_utilisation),
        )
        return Sentence(text, scatter.worst_verdict)

    def _share_failing(self, scatter: Scatter) -> Sentence:
        low, high = scatter.interval
        text = self.t(
            "monte_carlo",
            share=self.display.number(100 * scatter.share, 3),
            low=self.display.number(100 * low, 3),
            high=self.display.number(100 * high, 3),
            distribution=self.t(scatter.distribution),
            failures=scatter.failures,
            samples=scatter.samples,
            seed=scatter.seed,
        )
        return Sentence(text)

    def plate(self, plate: Plate) -> Iterator[Block]:
        return PlateWriter(plate, self.display).blocks()
