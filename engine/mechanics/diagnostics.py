"""Puts into words what the solver found out about one design: what moves, and what stays open."""

from collections.abc import Iterator

import numpy as np

from ..errors import InputError, Problem, problem, refusal
from ..library.contracts import DIRECTIONS
from ..quantities.arrays import Array, Value, members_where, of_variant
from ..texts import Message, some
from .element import Element
from .elements.beam.solved import SolvedBeams
from .linalg.sparse import summed
from .machine import SolvedMachine

# Length over depth, below which shear adds more than about a tenth to a beam's deflection.
_SLENDER = 5


def _moving(machine: SolvedMachine, motion: Array) -> dict[str, Message]:
    """Each part that takes part in a motion, and how."""
    numbering = machine.numbering
    by_node = abs(motion).reshape(-1, len(numbering.directions)) > 1e-7 * abs(motion).max()
    found: dict[str, set[int]] = {}
    for node, offset in np.argwhere(by_node).tolist():
        found.setdefault(numbering.names[numbering.anchor[node]][0], set()).add(numbering.directions[offset])
    words = {}
    for part, directions in found.items():
        turns = [DIRECTIONS[k] for k in sorted(directions) if k > 2]
        named = turns or [DIRECTIONS[k] for k in sorted(directions)]
        words[part] = Message("errors.turns" if turns else "errors.slides", part=part, directions=named)
    return words


def _listed(words: dict[str, Message]) -> list[object]:
    return [*list(words.values())[:12], *([f"… (+{len(words) - 12})"] if len(words) > 12 else [])]


def by_owner(machine: SolvedMachine, marked: Array) -> Iterator[tuple[Element, Array]]:
    """From flags as [column, variants]: each element that has any, with its flags as [member, variants]."""
    for element, columns in machine.statics.equations.columns.items():
        if marked[columns].any():
            yield element, summed(element.owner, marked[columns] * 1.0, len(element.members)) > 0


def _owners(machine: SolvedMachine, marked: Array) -> list[str]:
    names: list[str] = []
    for element, flags in by_owner(machine, marked):
        names += [element.members[member].name for member in members_where(flags)]
    return names


def without_stiffness(machine: SolvedMachine) -> list[str]:
    """The parts whose missing stiffness keeps an indeterminate design from being solved."""
    if np.all(machine.statics.solution.good) or not any(
        attempt.redundancy for attempt in machine.statics.solution.attempts
    ):
        return []
    missing = np.isnan(machine.statics.equations.elasticity[0].diagonal())
    return _owners(machine, np.asarray(missing.reshape(len(missing), -1).all(axis=1)))


def unsolvable(machine: SolvedMachine) -> Value:
    """The variants that `refuse_unsolvable` would refuse."""
    found = np.False_ if without_stiffness(machine) else ~machine.statics.solution.good
    for fault in machine.faults():
        found = found | fault.where
    return found


def refuse_unsolvable(machine: SolvedMachine) -> None:
    solution = machine.statics.solution
    for fault in machine.faults():
        if np.any(fault.where):
            raise fault.error()
    if not np.all(solution.good) and not without_stiffness(machine):
        raise _mechanism(machine, tuple(np.argwhere(~solution.good)[0]))


def _mechanism(machine: SolvedMachine, variant: tuple[int, ...]) -> InputError:
    model, case = machine.model, machine.design.name
    for attempt in reversed(machine.statics.solution.attempts):
        motion = of_variant(attempt.motion(attempt.unbalanced), variant)
        if np.isfinite(motion).all() and motion.any():
            moving = _moving(machine, motion)
            return refusal(
                "mechanism", model.parts[next(iter(moving))].name, case=case, moving=_listed(moving)
            )
    return refusal("singular", model.origin.document, case=case)


def notes(machine: SolvedMachine) -> list[Problem]:
    model, found = machine.model, []
    if lacking := without_stiffness(machine):
        return [problem("notes.no_stiffness", model.components[lacking[0]].name, names=some(lacking))]
    motion = machine.statics.solution.free_motion
    motion = abs(motion).max(axis=tuple(range(1, motion.ndim)))
    if motion.any():
        moving = _moving(machine, motion)
        found.append(
            problem("notes.free_motion", model.parts[next(iter(moving))].name, moving=_listed(moving))
        )
    if stubby := _stubby(machine):
        found.append(problem("notes.stubby", model.parts[stubby[0]].name, names=some(stubby)))
    if names := _owners(machine, open_columns(machine)):
        found.append(
            problem(
                "notes.unknowable",
                model.components[names[0]].name,
                names=some(names),
                parts=some(_rigid(machine, names)),
            )
        )
    return found


def _stubby(machine: SolvedMachine) -> list[str]:
    """Beams whose shear deformation is left out although it matters, where any deformation is used."""
    found: list[str] = []
    for solved in machine.elements if machine.statics.has_used_deformation else ():
        if isinstance(solved, SolvedBeams) and solved.family.option("shear_deformation") == "false":
            section = solved.element.section
            is_short = solved.element.segments.length < _SLENDER * (
                section.input("e_top") + section.input("e_bottom")
            )
            if is_short.any():
                marked = solved.cuts.filled(is_short & (solved.values.input("V_max") > 0), 1).any(
                    axis=(0, 1, 2)
                )
                found += [solved.members[member].name for member in members_where(marked)]
    return found


def open_columns(machine: SolvedMachine) -> Array:
    """As [column, variants]: the forces that are open because only rigid parts lie between them."""
    solution = machine.statics.solution
    return np.isnan(solution.forces) & solution.good


def _rigid(machine: SolvedMachine, names: list[str]) -> list[str]:
    joints = machine.model.joints
    return list(dict.fromkeys(part for name in names if name in joints for part in joints[name].between))
