"""From a model to its result: a row for every check in every load case, and the verdict."""

import math
from collections.abc import Iterator
from functools import partial
from types import MappingProxyType
from typing import NamedTuple, cast

import numpy as np

from ..errors import Problem, problem
from ..mechanics import diagnostics
from ..model.model import Model, Waiver
from ..model.read.loading import Overrides, with_overrides
from ..quantities.arrays import Array, Value, members_where, of_variant
from ..quantities.dimensions import NUMBER
from ..quantities.display import Quantity
from ..texts import Message
from .evaluation import Evaluation, Evaluations
from .reasons import Inquiry
from .result import CaseResult, Check, Result, Verdict, evaluation_of, urgency
from .rules import Outcome
from .verdict import FULL, VERDICTS, Gap, Judgement, gaps_of, waivers_in

# As shares of a utilisation: positions this close to the worst are as bad, and a check that keeps
# this close to it over the stroke has no worst position.
_AS_BAD, _CONSTANT = 1e-13, 1e-12


def check(model: Model, overrides: Overrides | None = None, *, waivers: bool = True) -> Result:
    """Solves every load case and applies the rules. `overrides` are values such as `{"F": "800 N"}`."""
    model = with_overrides(model, overrides)
    checks: list[Check] = []
    cases, warnings = {}, list(model.warnings)
    with np.errstate(all="ignore"):
        evaluations = list(Evaluations(model))
        for evaluation in evaluations:
            diagnostics.refuse_unsolvable(evaluation.machine)
        judgement = Judgement(evaluations, waivers=waivers)
        for evaluation in evaluations:
            case = evaluation.case
            checks += _rows(evaluation, judgement.waivers[case], judgement.gaps[case])
            warnings += diagnostics.notes(evaluation.machine)
            cases[case] = _case_result(evaluation)
        verdict = cast(Verdict, VERDICTS[int(judgement.grades)])
    if not checks:
        checks.append(_open("model", "coverage", next(iter(cases)), Message("notes.no_checks")))
    checks.sort(key=urgency)
    warnings += _warnings(model, checks, waivers)
    distinct = tuple({warning.render(): warning for warning in warnings}.values())
    return Result(model, verdict, tuple(checks), MappingProxyType(cases), distinct, waivers)


def checks_at(result: Result, case: str, position: int) -> list[Check]:
    """The rules' outcome in one position of a mechanism, worst first."""
    evaluation = evaluation_of(result, case)
    waivers = waivers_in(result.model, case) if result.waivers_used else {}
    return sorted(_rows(evaluation, waivers, list(gaps_of(evaluation)), position), key=urgency)


def _rows(
    evaluation: Evaluation, waivers: dict[str, Waiver], gaps: list[Gap], position: int | None = None
) -> Iterator[Check]:
    for outcome in evaluation.outcomes:
        if outcome.applies.any():
            yield from _checks(outcome, evaluation, waivers, position)
    for gap in gaps:
        for member in members_where(gap.where):
            yield _open(gap.components[member], gap.rule, evaluation.case, gap.reason)


def _open(component: str, rule: str, case: str, reason: Message) -> Check:
    return Check(str(component), rule, case, "not_evaluated", Message(f"notes.title_{rule}"), reason=reason)


class _Where(NamedTuple):
    """The position of a mechanism in which a check is shown."""

    variant: tuple[int, ...] = ()
    angle: Quantity | None = None


def _checks(
    outcome: Outcome, evaluation: Evaluation, waivers: dict[str, Waiver], position: int | None
) -> Iterator[Check]:
    values, rule, case = outcome.values, outcome.rule, evaluation.case
    columns = list(map(values.by_member, (outcome.ranked, outcome.demand, outcome.limit)))
    for member, component in enumerate(values.members):
        name = str(component.name)
        waiver = waivers.get(f"{name}.{rule.id}") if waivers else None
        allowed, where = waiver.up_to if waiver else 1.0, _Where()
        if position is not None:
            where = _Where((position,), evaluation.angle(position))
        elif evaluation.drawn:
            where = _worst_position(columns[0][member], allowed * FULL, evaluation)
        index = (member, *where.variant)
        utilisation, demand, limit = (_number(column, index) for column in columns)
        if math.isnan(utilisation):
            inquiry = Inquiry(values, partial(_picked, outcome, index), partial(evaluation.excuse, name))
            yield Check(
                name,
                rule.id,
                case,
                "not_evaluated",
                rule.title,
                None,
                None,
                None,
                inquiry.about(rule),
                None,
                *where,
            )
            continue
        sides = Quantity(demand, rule.dimension), Quantity(limit, rule.dimension)
        if utilisation / allowed > FULL:
            yield Check(name, rule.id, case, "fail", rule.title, utilisation, *sides, None, waiver, *where)
        elif utilisation > FULL:
            yield Check(name, rule.id, case, "waived", rule.title, utilisation, *sides, None, waiver, *where)
        elif utilisation > -math.inf:
            yield Check(
                name, rule.id, case, "pass", rule.title, utilisation + 0.0, *sides, None, None, *where
            )


def _number(by_member: Array, index: tuple[int, ...]) -> float:
    return by_member.item(index[0]) if len(index) == 1 else float(of_variant(by_member, index))


def _picked(outcome: Outcome, index: tuple[int, ...], value: Value) -> float:
    return _number(outcome.values.by_member(value), index)


def _worst_position(utilisation: Array, allowed: float, evaluation: Evaluation) -> _Where:
    """Of positions that are equally bad, the first. What does not change over the stroke has no angle."""
    worst = evaluation.worst(utilisation, allowed)
    is_worst = np.isnan(utilisation) if np.isnan(worst) else utilisation >= worst - _AS_BAD * abs(worst)
    position = int(np.argmax(is_worst))
    is_constant = np.all(abs(utilisation - worst) <= _CONSTANT * abs(worst))
    return _Where((position,), None if is_constant else evaluation.angle(position))


def _case_result(evaluation: Evaluation) -> CaseResult:
    model, outputs = evaluation.model, {}
    for name in model.output_order:
        value = float(evaluation.steady(evaluation.outputs.named[name]))
        outputs[name] = Quantity(value, model.outputs[name].dimension or NUMBER)
    residual = float(np.max(evaluation.machine.statics.solution.residual))
    return CaseResult(MappingProxyType(outputs), residual, evaluation)


def _turns_under_load(model: Model) -> bool:
    able = [family for family in model.families if "rotating" in family.type.contract.inputs]
    return any(family.option("rotating") == "true" for family in able)


def _warnings(model: Model, checks: list[Check], waivers: bool) -> Iterator[Problem]:
    if model.duty and len(set(model.duty.cases)) == 1 and not model.motion and not _turns_under_load(model):
        yield problem("notes.steady_duty", model.origin.document["duty"])
    over = [each for each in checks if each.status != "pass"]
    for waiver in model.waivers if waivers else ():
        if not any(each.id == waiver.check and waiver.covers(each.case) for each in over):
            yield problem("notes.waiver_idle", waiver.check, check=waiver.check)
    negative = {each.rule: each for each in checks if (each.utilisation or 0) < 0}
    for rule, each in negative.items():
        yield problem("notes.negative_demand", model.rule(rule).place, check=each.id)
