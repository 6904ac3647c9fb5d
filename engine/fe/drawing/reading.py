"""What was read of a drawing, as the terminal, JSON and the report state it."""

from dataclasses import dataclass
from typing import Any, Literal

from ...errors import Problem, problem
from ...model.model import Component
from ...quantities.dimensions import LENGTH
from ...quantities.display import Quantity
from ...texts import Message, Words, say, some
from ..outlines import Face
from .ledger import Account, Fate

# A sentence names so many accounts. JSON has all.
_MOST_NAMED = 20


def mm(length: float) -> Quantity:
    # Round-off would be printed as a power of ten.
    return Quantity(round(float(length), 6), LENGTH)


def about(plate: Component, key: str, text: Message) -> Problem:
    """The text `drawings.KEY`, which names the plate's file, at the plate's line in the model."""
    return problem(f"drawings.{key}", plate.name.place, name=plate.drawing, text=text)


@dataclass(frozen=True)
class Unit:
    """That of a drawing's coordinates, and who says so."""

    name: str
    source: Literal["file", "model", "assumed"]

    def render(self, lang: str) -> str:
        # A sentence cannot say "read in in".
        name = "inch" if self.name == "in" else self.name
        return Message(f"drawings.unit_{self.source}", unit=name).render(lang)


@dataclass(frozen=True)
class _Listing:
    accounts: list[Account]

    def render(self, lang: str) -> str:
        items = []
        for fate, layer, kinds in self.accounts:
            counts = some([f"{count} {kind}" for kind, count in kinds.items()])
            key = "drawings.used" if fate is Fate.USED else "drawings.left_out"
            items.append(Message(key, counts=counts, layer=layer, reason=fate).render(lang))
        return some(items, _MOST_NAMED, "; ")


def left_out_in_words(accounts: list[Account]) -> Words:
    left_out = [account for account in accounts if account.fate is not Fate.USED]
    return _Listing(left_out) if left_out else Message("drawings.nothing")


@dataclass(frozen=True)
class Reading:
    """The outline that a drawing gives a part, and the account of all its entities."""

    file: str
    part: str
    unit: Unit
    # As the machine is drawn, in mm.
    face: Face
    width: Quantity
    height: Quantity
    accounts: list[Account]
    # Where another reading is possible, and might give another verdict.
    doubts: tuple[Problem, ...]

    @property
    def holes(self) -> int:
        return len(self.face) - 1

    def statement(self) -> dict[str, object]:
        """The values for the text `drawings.statement`, but for the sizes."""
        return {
            "file": self.file,
            "part": self.part,
            "unit": self.unit,
            "holes": self.holes,
            "used": _Listing([account for account in self.accounts if account.fate is Fate.USED]),
            "left_out": left_out_in_words(self.accounts),
        }

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        used, left_out = [], []
        for fate, layer, kinds in self.accounts:
            entry = {"layer": layer, "entities": dict(kinds)}
            if fate is Fate.USED:
                used.append(entry)
            else:
                left_out.append(entry | {"reason": str(fate), "text": say(fate, lang)})
        return {
            "file": self.file,
            "part": self.part,
            "unit": self.unit.name,
            "unit_from": self.unit.source,
            "width": self.width.to_dict(),
            "height": self.height.to_dict(),
            "holes": self.holes,
            "used": used,
            "left_out": left_out,
        }
