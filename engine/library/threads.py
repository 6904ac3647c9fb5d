"""Threads: a designation such as `M12x1.5` gives diameter and pitch, the profile gives the rest."""

import re
from dataclasses import dataclass
from typing import Any

from ..errors import Text, refusal, unknown
from ..texts import Translated

_ACME = re.compile(r"(?i)acme *([0-9]{1,2}(?:\.[0-9]+)?)(?:/([1-9][0-9]?))? *- *([1-9][0-9]?)")
_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,3})?)"
_DESIGNATION = re.compile(
    rf"([a-z]+){_NUMBER}(?:[x×*]{_NUMBER})?(?:\(?p{_NUMBER}\)?)?(?:-[0-9][a-h])?(?:-?lh)?"
)


@dataclass(frozen=True)
class Profile:
    """A table of `components/threads.yaml`. Its formulas are those of the section of its name."""

    prefix: str
    source: Translated
    pitches: dict[float, float]
    first_choice: tuple[float, ...]
    names_pitch: bool


@dataclass(frozen=True)
class Thread:
    name: str
    profile: str
    d: float
    pitch: float
    starts: int = 1


class Threads:
    def __init__(self, tables: dict[str, Any]) -> None:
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
        return Thread(size, name, d, pitch, starts)

    def series(self, name: str, *, first_choice: bool) -> list[Thread]:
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
        known = [thread.name for name in self.profiles for thread in self.series(name, first_choice=False)]
        raise unknown("thread", typed, known)
