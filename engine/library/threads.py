"""Threads: a designation such as `M12x1.5` gives diameter and pitch, the profile gives the rest."""

import re
from dataclasses import dataclass, field
from typing import Any

from ..errors import Text, refusal, unknown
from ..formulas.tree import Name, Node, constant, substitute
from ..quantities.dimensions import Dimension
from ..texts import Translated
from .catalogues import Definition
from .definitions import Definitions

_ACME = re.compile(r"(?i)acme *([0-9]{1,2}(?:\.[0-9]+)?)(?:/([1-9][0-9]?))? *- *([1-9][0-9]?)")
_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,3})?)"
_DESIGNATION = re.compile(
    rf"([a-z]+){_NUMBER}(?:[x×*]{_NUMBER})?(?:\(?p{_NUMBER}\)?)?(?:-[0-9][a-h])?(?:-?lh)?"
)


@dataclass(frozen=True)
class Profile:
    """A table of `components/threads.yaml`."""

    prefix: str
    source: Translated
    pitches: dict[float, float]
    first_choice: tuple[float, ...]
    names_pitch: bool


@dataclass(frozen=True)
class Thread:
    """One size of one profile. Lengths are in mm."""

    name: str
    profile: str
    d: float
    pitch: float
    starts: int
    # The profile's formulas for the other dimensions.
    formulas: Definitions = field(compare=False, repr=False)

    def definitions(self, parameter: str, size: Node, is_flat: bool) -> dict[str, Definition]:
        inside: dict[str, Node] = {key: Name(f"{parameter}.{key}") for key in self.formulas.dimensions}
        titles, found = self.formulas.titles, {}
        for key, value in (("d", self.d), ("P", self.pitch), ("starts", float(self.starts))):
            found[f"{parameter}.{key}"] = Definition(constant(value), "catalogue", titles.get(key))
        for key, entry in self.formulas.formulas.items():
            found[f"{parameter}.{key}"] = Definition(
                substitute(entry.tree, inside), "formula", titles.get(key)
            )
        return found


class Threads:
    """The catalogue of threads."""

    def __init__(self, tables: dict[str, Any], formulas: dict[str, Definitions]) -> None:
        self.formulas = formulas
        self.profiles = {
            str(name): Profile(
                table["prefix"],
                Translated(**table["source"]),
                dict(
                    sorted(
                        (float(d), float(p))
                        for d, p in (table["first_choice"] | table["second_choice"]).items()
                    )
                ),
                tuple(map(float, table["first_choice"])),
                table["names_pitch"] == "true",
            )
            for name, table in tables.items()
        }

    def _thread(self, name: str, d: float, pitch: float, starts: int = 1) -> Thread:
        profile = self.profiles[name]
        size = f"{profile.prefix}{' ' * profile.names_pitch}{d:g}"
        if profile.names_pitch or pitch != profile.pitches.get(d):
            size += f"x{pitch * starts:g}" + f"P{pitch:g}" * (starts > 1)
        return Thread(size, name, d, pitch, starts, self.formulas[name])

    @property
    def fields(self) -> dict[str, Dimension | None]:
        found: dict[str, Dimension | None] = {}
        for profile in self.formulas.values():
            found |= profile.dimensions
        return found

    @property
    def by_series(self) -> dict[str, list[Thread]]:
        found = {}
        for name in self.profiles:
            found[f"{name}_threads"] = self._sizes(name, first_choice=True)
            found[f"{name}_threads_all"] = self._sizes(name, first_choice=False)
        return found

    def series(self, current: Text) -> dict[str, list[str]]:
        found = {name: [thread.name for thread in threads] for name, threads in self.by_series.items()}
        return found | {"threads": found[f"{self.find(current).profile}_threads"]}

    def alternatives(self, current: Text) -> list[str]:
        return self.series(current)["threads"]

    def _sizes(self, name: str, *, first_choice: bool) -> list[Thread]:
        profile = self.profiles[name]
        return [
            self._thread(name, d, profile.pitches[d])
            for d in (profile.first_choice if first_choice else profile.pitches)
        ]

    def find(self, typed: Text) -> Thread:
        if inch := _ACME.fullmatch(typed):
            return self._thread(
                "acme", round(25.4 * float(inch[1]) / int(inch[2] or 1), 3), round(25.4 / int(inch[3]), 3)
            )
        match = _DESIGNATION.fullmatch(re.sub(r"\s", "", typed).lower())
        for name, profile in self.profiles.items():
            if match and match[1] == profile.prefix.lower():
                d, lead, pitch = (
                    float(text.replace(",", ".")) if text else None for text in match.groups()[1:]
                )
                lead = lead if lead is not None else profile.pitches.get(d or 0)
                if d and lead is not None:
                    pitch = lead if pitch is None else pitch
                    if not 0 < pitch <= d / 3 or not lead or abs(lead / pitch - round(lead / pitch)) > 1e-9:
                        raise refusal("bad_pitch", typed)
                    return self._thread(name, d, pitch, round(lead / pitch))
        known = [thread.name for name in self.profiles for thread in self._sizes(name, first_choice=False)]
        raise unknown("thread", typed, known)
