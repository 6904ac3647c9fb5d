"""For each failed check the smallest single changes that cure it, and how much load the machine can take."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.result import Result, evaluation_of
from ..checking.rules import FULL
from ..errors import InputError
from ..formulas.tree import Number, names_in
from ..model.case import LOAD_FACTOR, Fixed
from ..model.model import Model
from ..model.read.loading import with_overrides
from ..quantities.arrays import Array
from ..quantities.dimensions import LENGTH, NUMBER
from ..quantities.display import Quantity, rounded
from .batch import Batch, in_chunks, variants_at_once
from .plain import plain
from .search import Excess, edge
from .sizing import steps_in_strength

# More cures for one check are not read.
_MOST_CURES = 4
# Each input is searched for each check, so both are limited to keep advice quick.
_MOST_CHECKS = 12
_MOST_INPUTS = 60
# A change by more than this factor, up or down, is another design and no cure.
_REACH = 4.0
# The values tried for one input: as many as fit into a batch, within these bounds.
_FEWEST_TRIED = 16
_MOST_TRIED = 300
# A cure has the fewest of these digits with which it still works.
_CURE_DIGITS = (3, 4, 6)
# Another material or thread ranks like a change of a number by a quarter.
_CHANGE_OF_NAME = math.log(1.25)
# The load factors that are scanned: eight to a decade, from next to no load to far beyond any reserve.
_LOWEST_FACTOR = 1e-4
_HIGHEST_FACTOR = 1e6
_FACTORS = 81
# The scan meets the factor 1 only up to round-off.
_ABOUT_ONE = 1.001
# This far beyond the highest load factor a check fails for certain.
_JUST_BEYOND = 1 + 1e-8


class Cure(NamedTuple):
    """One change of one input with which a check passes, and no other begins to fail."""

    # A parameter, or a size typed into a component, such as `boom.h`.
    name: str
    old: Quantity | str
    # Rounded to three digits on the safe side.
    new: Quantity | str
    # |ln(new / old)|, by which cures are ranked.
    change: float


@dataclass(frozen=True)
class Advice(InNotebook):
    """What `presscheck.advise` found."""

    result: Result
    # By check, the smallest change first.
    cures: dict[str, list[Cure]]
    # The factor on all loads beyond which the machine does not pass, and the check that ends it.
    load_factor: float | None
    first_to_fail: str | None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        cures = {}
        for check, of_check in self.cures.items():
            cures[check] = [_cure_to_dict(cure) for cure in of_check]
        advice = {"load_factor": self.load_factor, "first_to_fail": self.first_to_fail, "cures": cures}
        return self.result.to_dict(lang) | {"advice": advice}


def _cure_to_dict(cure: Cure) -> dict[str, object]:
    return {"name": cure.name, "from": plain(cure.old), "to": plain(cure.new)}


def cures_of(result: Result, only: str | None = None) -> dict[str, list[Cure]]:
    """For the failed and the waived checks, or for one of them."""
    with np.errstate(all="ignore"):
        adviser = _Adviser(result, only)
        if not adviser.targets:
            return {}
        found = [*adviser.by_number(), *adviser.by_name()]
    cures: dict[str, list[Cure]] = {check: [] for check in adviser.targets}
    for check, cure in sorted(found, key=lambda pair: pair[1].change):
        if len(cures[check]) < _MOST_CURES:
            cures[check].append(cure)
    return cures


def advise(result: Result) -> Advice:
    """Waived checks get advice too."""
    with np.errstate(all="ignore"):
        cures = cures_of(result)
        load_factor = _load_factor(result)
        if load_factor is None:
            return Advice(result, cures, None, None)
        return Advice(result, cures, load_factor, _first_to_fail(result, load_factor))


def _is_limit(key: str) -> bool:
    """Whether a component's input is a safety factor or a limit."""
    return key.startswith("S_") or key.endswith("_limit")


def _limiting_parameters(model: Model) -> set[str]:
    """Those that set a limit or a safety factor, and no other input and no point."""
    limiting: set[str] = set()
    shaping: set[str] = set()
    for component in model.components.values():
        for key, entry in component.inputs.items():
            if _is_limit(key):
                limiting.update(names_in(entry.tree))
            else:
                shaping.update(names_in(entry.tree))
    for point in model.points.values():
        for entry in point:
            shaping.update(names_in(entry.tree))
    return limiting - shaping


def _free_parameters(result: Result) -> dict[str, Quantity]:
    """Those that have one value for all load cases which an override reaches, and are no mere limit."""
    parameters = result.model.parameters
    limiting = _limiting_parameters(result.model)
    designs = [evaluation_of(result, case).design for case in result.cases]
    found = {}
    for name, dimension in parameters.dimensions.items():
        values = set()
        for design in designs:
            if parameters.reaches(name, design.name):
                values.update(np.ravel(design.setting(name)).tolist())
        if len(values) == 1 and name not in limiting:
            found[name] = Quantity(values.pop(), dimension or NUMBER)
    return found


def _typed_sizes(model: Model, components: set[str]) -> dict[str, Quantity]:
    """The lengths that are typed into some components as plain numbers."""
    found = {}
    for component in model.components.values():
        if component.name not in components:
            continue
        for key, entry in component.inputs.items():
            if isinstance(entry.tree, Number) and entry.dimension == LENGTH and not _is_limit(key):
                found[f"{component.name}.{key}"] = Quantity(entry.tree.value, LENGTH)
    return found


def _changeable_inputs(result: Result, components: set[str]) -> dict[str, Quantity]:
    """What a designer could change. A zero is left out, because no factor moves it."""
    inputs = _free_parameters(result) | _typed_sizes(result.model, components)
    not_zero = [(name, value) for name, value in inputs.items() if value.base]
    return dict(not_zero[:_MOST_INPUTS])


class _Adviser:
    """Searches for the cures of some checks, its targets. Each comes with the id of its target."""

    def __init__(self, result: Result, only: str | None) -> None:
        self.result = result
        self.model = result.model
        # The checks that a cure need not keep in order.
        self.troubled: set[str] = set()
        # The component of each target.
        self.targets: dict[str, str] = {}
        for check in result.worst:
            if check.status in ("fail", "not_evaluated"):
                self.troubled.add(check.id)
            is_wanted = check.status in ("fail", "waived") and only in (None, check.id)
            if is_wanted and len(self.targets) < _MOST_CHECKS:
                self.targets[check.id] = check.component

    def _excess(self, model: Model, fixed: Fixed) -> Array:
        """As [target, variants]: by how much it, or any check that is not troubled, is over its limit."""
        batch = Batch(model, fixed, waivers=self.result.waivers_used)
        others = batch.whole(np.where(batch.invalid, np.inf, 0.0))
        for check, ratio in batch.by_check().items():
            if check not in self.troubled:
                others = np.maximum(others, ratio)
        rows = []
        for target in self.targets:
            highest = others
            for utilisation in batch.utilisations_of(target):
                highest = np.maximum(highest, utilisation)
            rows.append(highest)
        return np.nan_to_num(np.stack(rows) - FULL, nan=np.inf)

    def _excess_along(self, name: str, values: Array) -> Array:
        """As [target, value], for some values of one input."""

        def work(chunk: slice) -> Array:
            return self._excess(self.model, {name: values[chunk]})

        return in_chunks(self.model, len(values), work)

    def _excess_of_target(self, row: int, name: str, values: Array) -> Array:
        return self._excess_along(name, values)[row]

    def _factors(self, old: float) -> Array:
        """The factors to try on a value, rising. Among them are 1, and those to each step in strength."""
        count = int(np.clip(variants_at_once(self.model), _FEWEST_TRIED, _MOST_TRIED))
        factors = [1.0, *np.geomspace(1 / _REACH, _REACH, count)]
        for step in steps_in_strength(self.model):
            if 1 / _REACH < step / old < _REACH:
                factors.append(step / old)
        return np.unique(factors)

    def by_number(self) -> Iterator[tuple[str, Cure]]:
        for name, old in _changeable_inputs(self.result, set(self.targets.values())).items():
            factors = self._factors(old.base)
            works = self._excess_along(name, factors * old.base) <= 0
            for row, target in enumerate(self.targets):
                if works[row].any():
                    excess = partial(self._excess_of_target, row, name)
                    new = _nearest_that_works(excess, old, factors, works[row])
                    change = abs(math.log(new / old.base))
                    yield target, Cure(name, old, Quantity(new, old.dimension), change)

    def by_name(self) -> Iterator[tuple[str, Cure]]:
        """For each material or thread that is a parameter, the first of its catalogue that works."""
        for name, chosen in self.model.parameters.designations.items():
            uncured = set(self.targets)
            old = chosen.entry.text
            for designation in self.model.library.catalogues[chosen.catalogue].alternatives(old):
                try:
                    excesses = self._excess(with_overrides(self.model, {name: designation}), {})
                except InputError:
                    continue
                for target, excess in zip(self.targets, excesses, strict=True):
                    if excess <= 0 and target in uncured:
                        uncured.remove(target)
                        yield target, Cure(name, str(old), designation, _CHANGE_OF_NAME)
                if not uncured:
                    break


def _nearest_that_works(excess: Excess, old: Quantity, factors: Array, works: Array) -> float:
    """The value nearest to the old one, with few digits. `works` says which of the `factors` on it do."""
    nearest = int(np.argmin(np.where(works, abs(np.log(factors)), np.inf)))
    toward_old = nearest + 1 if factors[nearest] < 1 else nearest - 1
    exact = edge(excess, factors[toward_old] * old.base, factors[nearest] * old.base)
    new = Quantity(exact, old.dimension)
    candidates = np.array([_rounded_away(new, old, digits) for digits in _CURE_DIGITS])
    working = candidates[excess(candidates) <= 0]
    if len(working):
        return float(working[0])
    return float(exact)


def _rounded_away(value: Quantity, old: Quantity, digits: int) -> float:
    """In base units, but rounded in the unit that is shown, and away from the old value."""
    return rounded(value.value, digits, up=value.base > old.base) * (value.base / value.value)


def _under_loads(result: Result, factors: Array) -> Batch:
    return Batch(result.model, {LOAD_FACTOR: factors}, waivers=result.waivers_used)


def _excess_under_loads(result: Result, factors: Array) -> Array:
    def work(chunk: slice) -> Array:
        return np.broadcast_to(_under_loads(result, factors[chunk]).ratio(), factors[chunk].shape)

    return in_chunks(result.model, len(factors), work) - FULL


def _load_factor(result: Result) -> float | None:
    """0 where no share of the loads passes, and None where no multiple of them fails."""
    excess = partial(_excess_under_loads, result)
    factors = np.geomspace(_LOWEST_FACTOR, _HIGHEST_FACTOR, _FACTORS)
    passes = excess(factors) <= 0
    # From the highest factor up to 1 that passes: a tool may also fail for too little force.
    passing = np.flatnonzero(passes & (factors < _ABOUT_ONE))
    if not len(passing):
        return 0.0
    failing = np.flatnonzero(~passes & (factors > factors[passing[-1]]))
    if not len(failing):
        return None
    return edge(excess, factors[failing[0]], factors[failing[0] - 1])


def _first_to_fail(result: Result, load_factor: float) -> str | None:
    """Where no share of the loads passes, the check that governs under the loads as they are."""
    factor = load_factor * _JUST_BEYOND if load_factor else 1.0
    return _under_loads(result, np.array([factor])).first_governing()
