"""Answers sizing questions on the whole assembly."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..checking.checks import check
from ..checking.notebooks import InNotebook
from ..checking.result import Check, Result
from ..errors import InputError, refusal, unknown
from ..model.model import Model
from ..model.questions import Question
from ..model.read.loading import Overrides, with_overrides
from ..quantities.arrays import Array
from ..quantities.display import Quantity
from ..texts import Message, Words, say
from .arguments import question_from
from .batch import Batch, in_chunks, variants_at_once
from .conditions import excess_of, watched
from .search import grid, runs, scan, windows

_MOST_WHOLE = 100_000


@dataclass(frozen=True)
class Answer:
    question: Question
    # None where nothing in range works, and for a material or thread.
    required: Quantity | None = None
    # The next of the series that works; without a series, the required value.
    chosen: Quantity | str | None = None
    # The check that decides at the required value, or that stands in the way.
    governing: str | None = None
    # The whole model at the chosen value; without one, at the value that comes closest.
    result: Result | None = None
    # The stretches of the range in which the condition holds.
    windows: tuple[tuple[Quantity, Quantity], ...] = ()
    blocked: Words | None = None

    @property
    def failing(self) -> list[Check]:
        return (
            [each for each in self.result.worst if each.status in ("fail", "not_evaluated")]
            if self.result
            else []
        )

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "vary": self.question.span.name,
            "required": self.required and self.required.to_dict(),
            "chosen": self.chosen.to_dict() if isinstance(self.chosen, Quantity) else self.chosen,
            "governing": self.governing,
            "holds": [[end.to_dict() for end in window] for window in self.windows],
            "blocked": self.blocked and say(self.blocked, lang),
            "verdict": self.result and self.result.verdict,
            "result": self.result and self.result.to_dict(lang),
        }


@dataclass(frozen=True)
class Sizing(InNotebook):
    model: Model
    answers: Mapping[str, Answer]
    # The model as it stands, unless it cannot be solved.
    before: Result | None

    def __getitem__(self, name: str) -> Answer:
        return self.answers[name]

    @property
    def answered(self) -> bool:
        return all(answer.chosen is not None for answer in self.answers.values())

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {"format": 1, "sizing": {name: answer.to_dict(lang) for name, answer in self.answers.items()}}


def size(model: Model, *names: str, waivers: bool = True, **question: str | Sequence[str]) -> Sizing:
    """Answers the model's questions, those named, or one given by `vary`, `range`, `until` and so on."""
    for name in names:
        if name not in model.questions:
            raise unknown("question", name, model.questions)
    questions = [model.questions[name] for name in names or (() if question else model.questions)]
    questions += [question_from(model, question)] if question else []
    if not questions:
        raise refusal("no_questions", model.origin.document)
    with np.errstate(all="ignore"):
        return Sizing(
            model,
            {each.name: _answer(model, each, waivers) for each in questions},
            checked(model, {}, waivers),
        )


def checked(model: Model, overrides: Overrides, waivers: bool) -> Result | None:
    try:
        return check(model, overrides, waivers=waivers)
    except InputError:
        return None


def steps_in_strength(model: Model) -> set[float]:
    properties = (
        each
        for material in model.materials
        for table in (material.round, material.flat)
        for each in table.values()
    )
    return {band.up_to for each in properties for band in each.bands}


def _answer(model: Model, question: Question, waivers: bool) -> Answer:
    given = dict(model.origin.overrides)
    model = with_overrides(
        model, {name: text for name, text in question.settings.items() if name not in given}
    )
    return (_by_name if question.span.designations else _by_number)(model, question, waivers)


def _by_number(model: Model, question: Question, waivers: bool) -> Answer:
    span = question.span

    def batch(values: Array) -> Batch:
        return Batch(model, {span.name: values}, waivers=waivers, case=question.case)

    def excess(values: Array) -> Array:
        return in_chunks(model, len(values), lambda part: excess_of(question.until, batch(values[part])))

    def at(value: float) -> Quantity:
        return Quantity(float(value), span.dimension)

    count = int(np.clip(variants_at_once(model), 32, 600))
    if span.whole and span.high - span.low <= _MOST_WHOLE:
        places = np.arange(np.ceil(span.low), np.floor(span.high) + 1)
        values = excess(places)
        found = [(places[start], places[stop - 1]) for start, stop in runs(values)]
    else:
        also = {*steps_in_strength(model), *(span.series or ())[:count]}
        places, values = scan(excess, grid(span.low, span.high, count, also))
        # With no load or no lever there is nothing to check, which says nothing of what lies just above.
        if span.low == 0 and np.isinf(values[0]) and values[1] <= 0 < values[-1]:
            places, values = places[1:], values[1:]
        found = windows(excess, places, values)
    if not found:
        best = int(np.argmin(values)) if np.isfinite(values).any() else len(places) - 1
        return _blocked(model, question, at(places[best]), batch(places[best : best + 1]), waivers)
    # What holds at the bottom of the range and ends within it is a limit from above, as on a load.
    largest = question.goal == "largest" or (question.goal is None and values[0] <= 0 < values[-1])
    required = found[-1 if question.goal else 0][1] if largest else found[0][0]
    answer = Answer(question, at(required), at(required), _governing(question, batch(np.array([required]))))
    answer = replace(answer, windows=tuple((at(low), at(high)) for low, high in found))
    if span.series is not None:
        series = np.array(span.series[::-1] if largest else span.series)
        series = series[(series - required) * (-1 if largest else 1) >= -1e-9 * abs(required)]
        working = series[excess(series) <= 0] if len(series) else series
        answer = replace(answer, chosen=at(working[0]) if len(working) else None)
        answer = replace(answer, blocked=None if len(working) else Message("notes.series_misses"))
    return replace(answer, result=checked(model, {span.name: answer.chosen or at(required)}, waivers))


def _by_name(model: Model, question: Question, waivers: bool) -> Answer:
    name, tried = question.span.name, []
    for designation in question.span.designations:
        try:
            variant = with_overrides(model, {name: designation})
        except InputError:
            continue
        batch = Batch(variant, {}, waivers=waivers, case=question.case)
        tried.append((float(excess_of(question.until, batch)), designation, batch))
        if tried[-1][0] <= 0:
            return Answer(
                question, None, designation, _governing(question, batch), checked(variant, {}, waivers)
            )
    if not tried:
        return Answer(question, blocked=Message("notes.all_invalid", reason=""))
    _, closest, batch = min(reversed(tried), key=lambda each: each[0])
    return _blocked(model, question, closest, batch, waivers)


def _governing(question: Question, batch: Batch) -> str | None:
    if "passes" not in question.until_text:
        return question.until_text
    return str(np.ravel(batch.governing(watched(question.until)))[0]) or None


def _blocked(
    model: Model, question: Question, closest: Quantity | str, batch: Batch, waivers: bool
) -> Answer:
    try:
        result = check(model, {question.span.name: closest}, waivers=waivers)
    except InputError as error:
        return Answer(question, blocked=Message("notes.all_invalid", reason=error.problems[0].message))
    governing = _governing(question, batch)
    blocked = Message(
        "notes.blocked", name=question.span.name, value=closest, check=governing or question.until_text
    )
    return Answer(question, governing=governing, result=result, blocked=blocked)
