"""Reads `braced`: the points at which a planar model is held across its plane."""

from ...errors import refusal, unknown
from ...syntax.validation import scalar
from ..model import Component
from .context import Context

# In place of a list, unless a point has that name.
_ALL = "all"


def read_braces(context: Context, parts: dict[str, Component]) -> frozenset[str]:
    on_parts = {point for part in parts.values() for point in part.points}
    are_all_read = len(parts) == len(context.spec.parts)
    braced: set[str] = set()
    for node in context.spec.braced:
        with context.problems:
            name = scalar(node, "braced")
            if context.spatial:
                raise refusal("braced_in_space", name)
            if name in context.spec.points:
                braced.add(name)
                if are_all_read and name not in on_parts:
                    raise refusal("idle_brace", name, name=name)
            elif name == _ALL:
                braced |= set(context.spec.points)
            else:
                raise unknown("point", name, [*context.spec.points, _ALL])
    return frozenset(braced)
