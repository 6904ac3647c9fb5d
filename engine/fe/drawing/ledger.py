"""What became of each entity of a drawing. It is used, or left out for a reason, or the file is refused."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import NamedTuple

from ...texts import Message


class UnusableError(Exception):
    """Why a drawing gives no outline: the text `drawings.KEY`."""

    def __init__(self, key: str, /, **arguments: object) -> None:
        super().__init__(key)
        self.message = Message(f"drawings.{key}", **arguments)


class Fate(StrEnum):
    """Each but the first is a reason for leaving out, and has the text `drawings.fate_NAME`."""

    USED = auto()
    PAPER_SPACE = auto()
    ANNOTATION = auto()
    INVISIBLE = auto()
    LAYER_NOT_CHOSEN = auto()
    LAYER_OFF = auto()
    LAYER_FROZEN = auto()
    LAYER_NOT_PLOTTED = auto()
    CENTRE_LINE = auto()
    HIDDEN_LINE = auto()
    EMPTY = auto()
    DUPLICATE = auto()
    OVERLAP = auto()
    LOOSE_LINE = auto()
    THREAD = auto()
    FRAME = auto()
    BESIDE = auto()
    IN_HOLE = auto()

    def render(self, lang: str) -> str:
        return Message(f"drawings.fate_{self}").render(lang)


@dataclass(frozen=True, eq=False)
class Entity:
    """One entity where it is drawn. That of a block counts anew for each reference to the block."""

    kind: str
    layer: str
    # In the file, from 1. A binary file has none, and says 0.
    line: int
    # More than one in an array of blocks.
    copies: int = 1

    def render(self, lang: str) -> str:
        key = "drawings.entity_in_line" if self.line else "drawings.entity"
        return Message(key, kind=self.kind, layer=self.layer, line=self.line).render(lang)


class Account(NamedTuple):
    """The entities of one layer that share a fate."""

    fate: Fate
    layer: str
    # How many there are of each kind.
    kinds: dict[str, int]


class Ledger:
    """An entity can have several fates, as has a line of which a stretch lies on another."""

    def __init__(self, entities: Iterable[Entity]) -> None:
        self._fates: dict[Entity, frozenset[Fate]] = dict.fromkeys(entities, frozenset())

    def enter(self, entities: Iterable[Entity], fate: Fate) -> None:
        for entity in entities:
            self._fates[entity] |= {fate}

    def copy(self) -> "Ledger":
        other = Ledger(())
        other._fates = dict(self._fates)
        return other

    def entered(self) -> list[Account]:
        """The accounts so far, in the order of the fates."""
        kinds: dict[tuple[Fate, str], Counter[str]] = {}
        for entity, fates in self._fates.items():
            for fate in fates:
                kinds.setdefault((fate, entity.layer), Counter())[entity.kind] += entity.copies
        accounts = [Account(fate, layer, dict(counts)) for (fate, layer), counts in kinds.items()]
        return sorted(accounts, key=lambda account: list(Fate).index(account.fate))

    def closed(self) -> list[Account]:
        """The final accounts. An entity without a fate is a fault of the reader, and gives no result."""
        forgotten = [entity for entity, fates in self._fates.items() if not fates]
        if forgotten:
            raise RuntimeError(f"no account of {forgotten[0]}")
        return self.entered()
