"""Whether an entity's layer and line type make it an edge of the part."""

import re
from typing import NamedTuple

from ...texts import some
from .ledger import Fate, UnusableError
from .records import LAYER, LINE_TYPE, NAME, Record

_COLOUR, _PLOTS, _INVISIBLE, _DASH = 62, 290, 60, 49
_FROZEN = 1
# What is drawn on this layer within a block takes the layer of the block's reference.
_INHERITING_LAYER = "0"
# AutoCAD never plots this layer, whatever the file says of it.
_NEVER_PLOTTED = "defpoints"
# For a line type that the file names and does not define.
_CENTRE_NAMES = re.compile("cent|mitte|dashdot|strichpunkt|phantom|divide|chain")
_HIDDEN_NAMES = re.compile("hidden|verdeckt|dash|strich|dot")


class Style(NamedTuple):
    """How an entity is drawn, with all that it inherits from the blocks that it lies in."""

    layer: str = _INHERITING_LAYER
    # What its line type marks it as; None for a continuous line.
    marking: Fate | None = None
    # What hides it, and with it all that it holds.
    concealed: Fate | None = None


def _marking(line_type: Record) -> Fate | None:
    """By its pattern, in which a gap is negative: dashes of one length are hidden, and a chain is an axis."""
    pattern = line_type.numbers(_DASH)
    if not any(length < 0 for length in pattern):
        return None
    dashes = {length for length in pattern if length >= 0}
    return Fate.CENTRE_LINE if len(dashes) > 1 else Fate.HIDDEN_LINE


def _by_name(tables: list[Record], kind: str) -> dict[str, Record]:
    return {record.text(NAME).casefold(): record for record in tables if record.kind == kind}


class Styles:
    """The layers and line types of one drawing. Their names know no case."""

    def __init__(self, tables: list[Record], chosen: tuple[str, ...]) -> None:
        """A `chosen` layer is read whatever its state and its line type, and no other is."""
        self._chosen = {name.casefold() for name in chosen}
        self._layer_states: dict[str, Fate | None] = {_NEVER_PLOTTED: Fate.LAYER_NOT_PLOTTED}
        self._markings = {name: _marking(each) for name, each in _by_name(tables, "LTYPE").items()}
        self._layer_markings: dict[str, Fate | None] = {}
        for name, layer in _by_name(tables, "LAYER").items():
            self._layer_states.setdefault(name, _state(layer))
            if name not in self._chosen:
                self._layer_markings[name] = self._marking_of(layer.text(LINE_TYPE).casefold())

    def _marking_of(self, line_type: str) -> Fate | None:
        if line_type in self._markings:
            return self._markings[line_type]
        if _CENTRE_NAMES.search(line_type):
            return Fate.CENTRE_LINE
        return Fate.HIDDEN_LINE if _HIDDEN_NAMES.search(line_type) else None

    def of(self, record: Record, outer: Style) -> Style:
        """`outer` is the style of the block's reference that the entity lies in."""
        layer = record.text(LAYER, _INHERITING_LAYER)
        if layer == _INHERITING_LAYER:
            layer = outer.layer
        line_type = record.text(LINE_TYPE, "bylayer").casefold()
        if line_type == "bylayer":
            marking = self._layer_markings.get(layer.casefold())
        elif line_type == "byblock":
            marking = outer.marking
        else:
            marking = self._marking_of(line_type)
        concealed = outer.concealed
        if record.number(_INVISIBLE, 0):
            concealed = Fate.INVISIBLE
        elif not self._chosen and self._layer_states.get(layer.casefold()) is Fate.LAYER_FROZEN:
            concealed = Fate.LAYER_FROZEN
        return Style(layer, marking, concealed)

    def reason_to_leave(self, style: Style) -> Fate | None:
        layer = style.layer.casefold()
        if self._chosen:
            of_layer = None if layer in self._chosen else Fate.LAYER_NOT_CHOSEN
        else:
            of_layer = self._layer_states.get(layer)
        return style.concealed or of_layer or style.marking


def _state(layer: Record) -> Fate | None:
    if layer.has_flag(_FROZEN):
        return Fate.LAYER_FROZEN
    if layer.number(_COLOUR, 1) < 0:
        return Fate.LAYER_OFF
    if not layer.number(_PLOTS, 1):
        return Fate.LAYER_NOT_PLOTTED
    return None


def refuse_unknown_layers(chosen: tuple[str, ...], in_use: list[str]) -> None:
    """A slip in a layer's name would leave out its holes."""
    known = {name.casefold() for name in in_use}
    for name in chosen:
        if name.casefold() not in known:
            raise UnusableError("unknown_layer", layer=name, layers=some(in_use) or "–")
