"""Puts into words what the solver found out about one design: what moves, and what stays open."""

import numpy as np

from ..errors import InputError, Problem, problem, refusal
from ..library.library import DIRECTIONS
from ..quantities.arrays import Array, Value, distinct, members_where, of_variant
from ..texts import Message, some
from .elements.beam.beam import Beams
from .statics import Statics

# Length over depth, below which shear adds more than about a tenth to a beam's deflection.
_SLENDER = 5


def _moving(statics: Statics, motion: Array) -> dict[str, Message]:
    """Each part that takes part in a motion, and how."""
    layout = statics.layout
    by_node = abs(motion).reshape(-1, len(layout.directions)) > 1e-7 * abs(motion).max()
    found: dict[str, set[int]] = {}
    for node, offset in np.argwhere(by_node).tolist():
        found.setdefault(layout.names[layout.anchor[node]][0], set()).add(layout.directions[offset])
    words = {}
    for part, directions in found.items():
        turns = [DIRECTIONS[k] for k in sorted(directions) if k > 2]
        named = turns or [DIRECTIONS[k] for k in sorted(directions)]
        words[part] = Message("errors.turns" if turns else "errors.slides", part=part, directions=named)
    return words


def _listed(words: dict[str, Message]) -> list[object]:
    return [*list(words.values())[:12], *([f"… (+{len(words) - 12})"] if len(words) > 12 else [])]


def owners(statics: Statics, columns: Value) -> list[str]:
    """The components that the marked unknowns belong to."""
    return [
        group.members[member].name
        for group in statics.groups.values()
        for member in distinct(group.owner[columns[group.first_column :][: len(group.owner)]])
    ]


def without_stiffness(statics: Statics) -> list[str]:
    """The parts whose missing stiffness keeps an indeterminate design from being solved."""
    if np.all(statics.solution.good) or not any(attempt.redundancy for attempt in statics.solution.attempts):
        return []
    missing = np.isnan(statics.elasticity[0].diagonal())
    return owners(statics, missing.reshape(len(missing), -1).all(axis=1))


def unsolvable(statics: Statics) -> Value:
    """The variants that `refuse_unsolvable` would refuse."""
    found = np.False_ if without_stiffness(statics) else ~statics.solution.good
    for fault in statics.faults():
        found = found | fault.where
    return found


def refuse_unsolvable(statics: Statics) -> None:
    solution = statics.solution
    for fault in statics.faults():
        if np.any(fault.where):
            raise fault.error()
    if not np.all(solution.good) and not without_stiffness(statics):
        raise _mechanism(statics, tuple(np.argwhere(~solution.good)[0]))


def _mechanism(statics: Statics, variant: tuple[int, ...]) -> InputError:
    model, case = statics.design.model, statics.design.case
    for attempt in reversed(statics.solution.attempts):
        motion = of_variant(attempt.motion(attempt.unbalanced), variant)
        if np.isfinite(motion).all() and motion.any():
            moving = _moving(statics, motion)
            return refusal(
                "mechanism", model.parts[next(iter(moving))].name, case=case, moving=_listed(moving)
            )
    return refusal("singular", model.origin.document, case=case)


def notes(statics: Statics) -> list[Problem]:
    model, found = statics.design.model, []
    if lacking := without_stiffness(statics):
        return [problem("notes.no_stiffness", model.components[lacking[0]].name, names=some(lacking))]
    motion = statics.solution.free_motion
    motion = abs(motion).max(axis=tuple(range(1, motion.ndim)))
    if motion.any():
        moving = _moving(statics, motion)
        found.append(
            problem("notes.free_motion", model.parts[next(iter(moving))].name, moving=_listed(moving))
        )
    if stubby := _stubby(statics):
        found.append(problem("notes.stubby", model.parts[stubby[0]].name, names=some(stubby)))
    if names := unknowable(statics):
        found.append(
            problem(
                "notes.unknowable",
                model.components[names[0]].name,
                names=some(names),
                parts=some(_rigid(statics, names)),
            )
        )
    return found


def _stubby(statics: Statics) -> list[str]:
    """Beams whose shear deformation is left out although it matters, where any deformation is used."""
    if "elasticity" not in vars(statics) or not (
        "displacements" in vars(statics) or statics.solution.attempts[-1].redundancy
    ):
        return []
    found: list[str] = []
    for group in statics.groups.values():
        if isinstance(group, Beams) and group.scope.form.choices["shear_deformation"] == "false":
            short = group.segments.length < _SLENDER * (group.section("e_top") + group.section("e_bottom"))
            if short.any():
                marked = group.filled(short & (group.scope("V_max") > 0), 1).any(axis=(0, 1, 2))
                found += [group.members[k].name for k in members_where(marked)]
    return found


def unknowable(statics: Statics) -> list[str]:
    """The components whose share of the load is open because only rigid parts lie between them."""
    open_columns = np.isnan(statics.solution.forces) & statics.solution.good
    return owners(statics, open_columns.any(axis=tuple(range(1, open_columns.ndim))))


def _rigid(statics: Statics, names: list[str]) -> list[str]:
    joints = statics.design.model.joints
    return list(dict.fromkeys(part for name in names if name in joints for part in joints[name].between))
