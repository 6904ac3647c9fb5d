"""The colours in which drawings and bars show the outcome of a check."""

from collections.abc import Sequence

from ...checking.result import Check
from ...model.model import owners_of

COLOURS = {
    "pass": "#2e8b57",
    "high": "#a3a82b",
    "waived": "#d9822b",
    "fail": "#c62828",
    "not_evaluated": "#7a5bb5",
    "none": "#9aa5b1",
}
# Of a component in the load path, which may also stand outside the proof.
STATE_COLOURS = COLOURS | {
    "open": COLOURS["not_evaluated"],
    "excluded": "#5b6773",
    "unloaded": COLOURS["none"],
}
# Above this utilisation a pass has little in reserve, and a colour of its own.
HIGH = 0.8


def shade(check: Check | None) -> str:
    """A key of `COLOURS`."""
    if check is None:
        return "none"
    if check.status == "pass" and check.utilisation is not None and check.utilisation > HIGH:
        return "high"
    return check.status


def worst_by_component(checks: Sequence[Check]) -> dict[str, Check]:
    """`checks` come worst first. Those of a pin's hole count for its part and its pin too."""
    worst: dict[str, Check] = {}
    for check in checks:
        for name in (check.component, *owners_of(check.component)):
            worst.setdefault(name, check)
    return worst
