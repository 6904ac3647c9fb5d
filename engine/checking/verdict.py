"""From a model to its result: every check in every load case, the waivers, and the verdict."""

import math
from collections.abc import Iterator
from functools import partial
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ..errors import Problem, problem
from ..mechanics import diagnostics as findings
from ..memory import paused_collection
from ..model.model import Model, Waiver
from ..model.read.loading import Overrides, with_overrides
from ..quantities.arrays import Array, Value, members_where, of_variant
from ..quantities.dimensions import NUMBER
from ..quantities.display import Quantity
from ..texts import Message
from .evaluation import FULL, Evaluation, Outcome, evaluations
from .reasons import why_not_evaluated
from .result import CaseResult, Check, Result, Status, Verdict, evaluation_of, urgency

_GAPS = ("coverage", "equilibrium", "output")


@paused_collection()
def check(model: Model, overrides: Overrides | None = None, *, waivers: bool = True) -> Result:
    """Solves every load case and applies the rules. `overrides` are values such as `{"F": "800 N"}`."""
    model = with_overrides(model, overrides)
    checks: list[Check] = []
    cases, warnings = {}, list(model.warnings)
    with np.errstate(all="ignore"):
        for evaluation in evaluations(model):
            case = evaluation.case
            findings.refuse_unsolvable(evaluation.statics)
            granted = waivers_in(model, case) if waivers else {}
            checks += [
                each for outcome in evaluation.outcomes for each in _checks(outcome, evaluation, granted)
            ]
            checks += _gaps(evaluation)
            warnings += findings.notes(evaluation.statics)
            cases[case] = _case_result(evaluation)
    if not checks:
        checks.append(_gap("model", "coverage", next(iter(cases)), Message("notes.no_checks")))
    checks.sort(key=urgency)
    warnings += _warnings(model, checks, waivers)
    distinct = tuple({warning.render(): warning for warning in warnings}.values())
    return Result(
        model, _verdict(checks[0].status), tuple(checks), MappingProxyType(cases), distinct, waivers
    )


def checks_at(result: Result, case: str, position: int) -> list[Check]:
    """The rules' outcome in one position of a mechanism, worst first."""
    evaluation = evaluation_of(result, case)
    granted = waivers_in(result.model, case) if result.waivers_used else {}
    found = [
        each for outcome in evaluation.outcomes for each in _checks(outcome, evaluation, granted, position)
    ]
    return sorted(
        found + [each for each in result.checks if each.case == case and each.rule in _GAPS], key=urgency
    )


def waivers_in(model: Model, case: str) -> dict[str, Waiver]:
    """By check. Of several for one check, the narrowest holds."""
    widest_first = sorted(model.waivers, key=lambda waiver: -waiver.up_to)
    return {str(waiver.check): waiver for waiver in widest_first if waiver.covers(case)}


def _verdict(worst: Status) -> Verdict:
    verdicts: dict[Status, Verdict] = {
        "fail": "fail",
        "not_evaluated": "incomplete",
        "waived": "pass_with_waivers",
    }
    return verdicts.get(worst, "pass")


def _checks(
    outcome: Outcome, evaluation: Evaluation, waivers: dict[str, Waiver], position: int | None = None
) -> Iterator[Check]:
    scope, rule, case = outcome.scope, outcome.rule, evaluation.case
    if not outcome.applies.any():
        return
    columns = [outcome.by_member(value) for value in (outcome.ranked, outcome.demand, outcome.limit)]
    for member, component in enumerate(scope.members):
        name, waiver = str(component.name), waivers.get(f"{component.name}.{rule.id}") if waivers else None
        allowed, where = FULL * (waiver.up_to if waiver else 1.0), _Where()
        if position is not None:
            where = _Where((position,), evaluation.angle(position))
        elif evaluation.drawn:
            where = _worst_position(columns[0][member], allowed, evaluation)
        utilisation, demand, limit = (
            float(of_variant(each, (member, *where.variant))) if where.variant else each.item(member)
            for each in columns
        )
        sides = Quantity(demand, rule.dimension), Quantity(limit, rule.dimension)
        if math.isnan(utilisation):
            reason = why_not_evaluated(scope, rule, partial(_picked, outcome, (member, *where.variant)))
            yield Check(
                name, rule.id, case, "not_evaluated", rule.title, None, None, None, reason, None, *where
            )
        elif utilisation > FULL:
            status: Status = "waived" if utilisation <= allowed else "fail"
            yield Check(name, rule.id, case, status, rule.title, utilisation, *sides, None, waiver, *where)
        elif utilisation > -math.inf:
            yield Check(
                name, rule.id, case, "pass", rule.title, utilisation + 0.0, *sides, None, None, *where
            )


def _picked(outcome: Outcome, index: tuple[int, ...], value: Value) -> float:
    return float(of_variant(outcome.by_member(value), index))


class _Where(NamedTuple):
    variant: tuple[int, ...] = ()
    angle: Quantity | None = None


def _worst_position(utilisation: Array, allowed: float, evaluation: Evaluation) -> _Where:
    """Of positions that are equally bad, the first. What does not change over the stroke has no angle."""
    worst = evaluation.worst(utilisation, allowed)
    index = int(
        np.argmax(np.isnan(utilisation) if np.isnan(worst) else utilisation >= worst - 1e-13 * abs(worst))
    )
    varies = evaluation.design.angles is not None and not np.all(
        abs(utilisation - worst) <= 1e-12 * abs(worst)
    )
    return _Where((index,), evaluation.angle(index) if varies else None)


def _gap(component: str, rule: str, case: str, reason: Message) -> Check:
    return Check(str(component), rule, case, "not_evaluated", Message(f"notes.title_{rule}"), reason=reason)


def _gaps(evaluation: Evaluation) -> Iterator[Check]:
    """What stands in the way of a pass although no rule fails."""
    case, statics = evaluation.case, evaluation.statics
    for scope, bare in evaluation.uncovered():
        for member in members_where(bare):
            yield _gap(scope.members[member].name, "coverage", case, Message("notes.no_rule"))
    for name in findings.unknowable(statics):
        yield _gap(name, "equilibrium", case, Message("notes.split_unknown"))
    for group, jammed in statics.jammed.items():
        for member in members_where(jammed):
            yield _gap(group.members[member].name, "equilibrium", case, Message("notes.jammed"))
    for name in findings.without_stiffness(statics):
        yield _gap(name, "equilibrium", case, Message("notes.stiffness_unknown"))
    for name, value in evaluation.outputs.items():
        if np.isnan(evaluation.steady(value)):
            yield _gap(name, "output", case, Message("notes.output_undefined"))


def _case_result(evaluation: Evaluation) -> CaseResult:
    model = evaluation.model
    outputs = {
        name: Quantity(
            float(evaluation.steady(evaluation.outputs[name])), model.outputs[name].dimension or NUMBER
        )
        for name in model.output_order
    }
    return CaseResult(
        MappingProxyType(outputs), float(np.max(evaluation.statics.solution.residual)), evaluation
    )


def _warnings(model: Model, checks: list[Check], waivers: bool) -> Iterator[Problem]:
    turns = any(form.choices.get("rotating") == "true" for form, _ in model.families)
    if model.duty and len(set(model.duty.cases)) == 1 and not model.motion and not turns:
        yield problem("notes.steady_duty", model.origin.document["duty"])
    over = [each for each in checks if each.status != "pass"]
    for waiver in model.waivers if waivers else ():
        if not any(each.id == waiver.check and waiver.covers(each.case) for each in over):
            yield problem("notes.waiver_idle", waiver.check, check=waiver.check)
    for rule, each in {each.rule: each for each in checks if (each.utilisation or 0) < 0}.items():
        yield problem("notes.negative_demand", model.rule(rule).place, check=each.id)
