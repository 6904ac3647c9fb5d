"""Where two results, as JSON, say different things."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..texts import Message
from .dossier import Json

# A force that should be zero is left with round-off of this share of the largest one.
_ROUND_OFF = 1e-11
# Figures that differ by less agree, whatever their unit: no share of zero would allow for round-off.
_SMALLEST_FIGURE = 1e-9
# A message shows enough digits to tell two figures apart, and no more of a text than fits a line.
_SHOWN_DIGITS = 9
_LONGEST_SHOWN = 100

# What is compared of each check, by its rule and its place.
_Checks = dict[tuple[str, str], Json]


class Discrepancy(NamedTuple):
    """One value that differs. Its `topic` is a rule's id, or a key of the JSON result."""

    topic: str
    where: str
    stated: object
    found: object

    def message(self, key: str) -> Message:
        return Message(key, where=self.where, stated=_shown(self.stated), found=_shown(self.found))


def _shown(value: object) -> str:
    if value is None:
        return "–"
    if isinstance(value, float):
        return f"{value:.{_SHOWN_DIGITS}g}"
    return str(value)[:_LONGEST_SHOWN]


def unequal(
    topic: str, where: str, stated: object, found: object, tolerance: float, least: float = _SMALLEST_FIGURE
) -> Iterator[Discrepancy]:
    """Of two trees. Numbers agree within the share `tolerance`, or within `least`."""
    if isinstance(stated, list) and isinstance(found, list):
        stated, found = dict(enumerate(stated, 1)), dict(enumerate(found, 1))
    if isinstance(stated, dict) and isinstance(found, dict):
        for key in {**stated, **found}:
            yield from unequal(topic, f"{where} {key}", stated.get(key), found.get(key), tolerance, least)
    elif isinstance(stated, int | float) and isinstance(found, int | float):
        if not math.isclose(stated, found, rel_tol=tolerance, abs_tol=least):
            yield Discrepancy(topic, where, stated, found)
    elif stated != found:
        yield Discrepancy(topic, where, stated, found)


def _checks(result: Json, with_words: bool) -> _Checks:
    """The angle is left out, because round-off chooses among equally bad ones."""
    keys = ["status", "utilisation", "demand", "limit"]
    if with_words:
        keys += ["component", "title", "waiver"]
    found = {}
    for check in result["checks"]:
        rule = check["rule"]
        place = f"{check['id']} ({check['case']})"
        found[rule, place] = {key: check.get(key) for key in keys}
    return found


def _force_round_off(result: Json) -> float:
    """What may be left of a force or a moment that should be zero."""
    magnitudes = []
    for case in result["cases"].values():
        for joint in case["joints"].values():
            magnitudes += [abs(force["value"] or 0) for force in joint.values()]
    return max(_ROUND_OFF * max(magnitudes, default=0), _SMALLEST_FIGURE)


def discrepancies(stated: Json, found: Json, tolerance: float, *, with_words: bool) -> Iterator[Discrepancy]:
    """In the figures and verdicts, and `with_words` also in the texts that a certificate prints."""
    yield from unequal("verdict", "verdict", stated["verdict"], found["verdict"], tolerance)
    yield from _of_checks(_checks(stated, with_words), _checks(found, with_words), tolerance)
    yield from _of_cases(stated, found, tolerance)
    topics = ["mass"]
    if with_words:
        topics += ["title", "not_checked"]
    for topic in topics:
        yield from unequal(topic, topic, stated[topic], found[topic], tolerance)


def _of_checks(stated: _Checks, found: _Checks, tolerance: float) -> Iterator[Discrepancy]:
    """A check that only one side has is told by its status alone."""
    for key in stated | found:
        rule, place = key
        if key not in found:
            yield Discrepancy(rule, place, stated[key]["status"], None)
        elif key not in stated:
            yield Discrepancy(rule, place, None, found[key]["status"])
        else:
            yield from unequal(rule, place, stated[key], found[key], tolerance)


def _of_cases(stated: Json, found: Json, tolerance: float) -> Iterator[Discrepancy]:
    yield from unequal("cases", "cases", list(stated["cases"]), list(found["cases"]), tolerance)
    least = _force_round_off(found)
    for name in stated["cases"]:
        if name not in found["cases"]:
            continue
        before, after = stated["cases"][name], found["cases"][name]
        for topic in ("outputs", "joints", "stiffness", "comparisons"):
            yield from unequal(topic, f"{name} {topic}", before[topic], after[topic], tolerance, least)
