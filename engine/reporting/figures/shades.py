"""The colours in which drawings and bars show the outcome of a check."""

from collections.abc import Sequence

from ...checking.result import Check

COLOURS = {
    "pass": "#2e8b57",
    "high": "#a3a82b",
    "waived": "#d9822b",
    "fail": "#c62828",
    "not_evaluated": "#7a5bb5",
    "none": "#9aa5b1",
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
    """`checks` come worst first."""
    return {check.component: check for check in reversed(checks)}
