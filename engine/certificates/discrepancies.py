"""Where two results, as JSON, say different things."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..texts import Message
from .dossier import Json

# A force that should be zero is left with round-off of this share of the largest one.
_ROUND_OFF = 1e-11
_SMALLEST_FIGURE = 1e-9


class Discrepancy(NamedTuple):
    """One value that differs. Its `topic` is a rule's id, or a key of the JSON result."""

    topic: str
    where: str
    stated: Any
    found: Any

    def message(self, key: str) -> Message:
        return Message(key, where=self.where, stated=_shown(self.stated), found=_shown(self.found))


def _shown(value: Any) -> str:
    if value is None:
        return "–"
    return f"{value:.9g}" if isinstance(value, float) else f"{value!s:.100}"


def unequal(
    topic: str, where: str, stated: Any, found: Any, tolerance: float, least: float = _SMALLEST_FIGURE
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


def _checks(result: Json, with_words: bool) -> dict[tuple[str, str], Json]:
    """By rule and place. The angle is left out, because round-off chooses among equally bad ones."""
    keys = ["status", "utilisation", "demand", "limit"]
    if with_words:
        keys += ["component", "title", "waiver"]
    return {
        (check["rule"], f"{check['id']} ({check['case']})"): {key: check.get(key) for key in keys}
        for check in result["checks"]
    }


def _force_round_off(result: Json) -> float:
    joints = (joint for case in result["cases"].values() for joint in case["joints"].values())
    largest = max((abs(each["value"] or 0) for joint in joints for each in joint.values()), default=0)
    return max(_ROUND_OFF * largest, _SMALLEST_FIGURE)


def discrepancies(stated: Json, found: Json, tolerance: float, *, with_words: bool) -> Iterator[Discrepancy]:
    """In the figures and verdicts, and `with_words` also in the texts that a certificate prints."""
    yield from unequal("verdict", "verdict", stated["verdict"], found["verdict"], tolerance)
    before, after = _checks(stated, with_words), _checks(found, with_words)
    for key in {**before, **after}:
        if key in before and key in after:
            yield from unequal(*key, before[key], after[key], tolerance)
        else:
            yield Discrepancy(*key, before.get(key, {}).get("status"), after.get(key, {}).get("status"))
    yield from unequal("cases", "cases", list(stated["cases"]), list(found["cases"]), tolerance)
    least = _force_round_off(found)
    for name in (name for name in stated["cases"] if name in found["cases"]):
        for topic in ("outputs", "joints", "stiffness", "comparisons"):
            values = stated["cases"][name][topic], found["cases"][name][topic]
            yield from unequal(topic, f"{name} {topic}", *values, tolerance, least)
    for topic in ("mass", "title", "not_checked") if with_words else ("mass",):
        yield from unequal(topic, topic, stated[topic], found[topic], tolerance)
