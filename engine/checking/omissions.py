"""What a result says nothing about."""

from typing import NamedTuple

import numpy as np

from ..formulas.evaluate import evaluate
from ..quantities.arrays import spread
from ..quantities.dimensions import NUMBER
from ..quantities.display import Quantity
from ..texts import Message, Words, some
from .evaluation import Evaluation


class Omitted(NamedTuple):
    # The components or parameters concerned; empty where it holds for the whole machine.
    components: tuple[str, ...]
    text: Words


def _fatigue(evaluation: Evaluation) -> Omitted:
    model, duty = evaluation.model, evaluation.model.duty
    if duty is None:
        return Omitted((), Message("omissions.static_only"))
    factor = Quantity(
        float(evaluation.steady(evaluation.design.value(duty.factor.tree))) if duty.factor else 1.0, NUMBER
    )
    tested = [
        name
        for name, each in model.components.items()
        if any(rule.purpose == "fatigue" for rule in each.family.rules)
    ]
    key = "omissions.duty_stroke" if model.motion else "omissions.duty"
    return Omitted((), Message(key, cases=duty.cases, factor=factor, names=some(tested) or "–"))


def omissions(evaluations: list[Evaluation]) -> tuple[Omitted, ...]:
    model = evaluations[0].model
    found: dict[Words, dict[str, None]] = {}
    plain = {kind: Message(f"omissions.plain_{kind}") for kind in ("part", "joint")}
    idle, checked = Message("omissions.unloaded"), set()
    for evaluation in evaluations:
        axes = evaluation.design.axes
        for outcome in (each for each in evaluation.outcomes if not each.is_of_the_whole):
            applies = (
                outcome.values.by_member(outcome.applies).reshape(len(outcome.values.members), -1).any(axis=1)
            )
            checked |= {outcome.values.members[index].name for index in np.flatnonzero(applies)}
        for values in evaluation.machine.components:
            for omission in values.family.omissions:
                holds = spread(
                    evaluate(omission.when, values) if omission.when else 1.0, (len(values.members),), axes
                )
                names = [
                    member.name for member, own in zip(values.members, holds, strict=True) if np.any(own != 0)
                ]
                found.setdefault(omission.text, {}).update(dict.fromkeys(names))
        checked |= {s.members[i].name for s, bare in evaluation.uncovered() for i in np.argwhere(bare)[:, 0]}
    for name, component in model.components.items():
        if name not in checked and name not in model.details:
            text = (
                idle if component.family.type.checked else plain["joint" if name in model.joints else "part"]
            )
            found.setdefault(text, {})[name] = None
    held = [name for name in model.comparisons if model.details[name].family.has_input("tolerance")]
    idle_comparisons = tuple(name for name in held if name not in checked)
    chosen = {rule_set.name for rule_set in model.rule_sets}
    left_out = [
        each for each in model.origin.base.rule_sets.values() if each.default and each.name not in chosen
    ]
    return (
        _fatigue(evaluations[0]),
        *(
            Omitted((), Message("omissions.set_left_out", name=each.name, title=each.title))
            for each in left_out
        ),
        *(
            [Omitted(tuple(model.parameters.tolerances), Message("omissions.nominal"))]
            if model.parameters.tolerances
            else []
        ),
        *([Omitted((), Message("omissions.no_inertia"))] if model.motion else []),
        *([Omitted((), Message("omissions.one_way"))] if model.motion and model.motion.limits else []),
        *([Omitted(idle_comparisons, Message("omissions.not_compared"))] if idle_comparisons else []),
        *([Omitted((), Message("omissions.planar"))] if model.points and not model.spatial else []),
        *(() if model.gravity else (Omitted((), Message("omissions.no_weight")),)),
        *(Omitted(tuple(map(str, names)), text) for text, names in found.items() if names),
    )
