"""A certificate's page from its attachments: a template and its wording, filled with the result and facts.

Since format 2 a certificate carries its layout, and it counts only if this program knows its digest.
So wording can change without a true certificate being doubted, and a forger cannot bring his own.
What a template is given here is part of the format: add to it, and change nothing.
"""

import hashlib
import json
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from ..quantities.dimensions import KINDS, Dimension
from ..quantities.display import METRIC, Display, Quantity, parse_unit, pretty_unit
from ..reporting.fonts import font_faces
from ..texts import Message, Words, catalogue, say, shipped, some
from .dossier import TEMPLATE, WORDING, Dossier, Json, as_json

_FROM_THE_REPORT = ("verdict_pass", "verdict_pass_with_waivers", "status_pass", "status_waived")
# A list of values is cut short to fit a cell, and a list of components to fit a paragraph.
_MOST_LIST_ITEMS = 8
_MOST_NAMED = 40
# Utilisations that agree to so many decimals rank alike.
_RANKED_DECIMALS = 6


@dataclass(frozen=True)
class Layout:
    """A Jinja template, and its words in both languages as JSON."""

    template: bytes
    wording: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(hashlib.sha256(self.template).digest() + self.wording).hexdigest()

    @cached_property
    def words(self) -> dict[str, dict[str, str]]:
        return json.loads(self.wording)

    def knows(self, key: str) -> bool:
        return key in self.words

    def say(self, words: Words, lang: str) -> str:
        """A message in this layout's wording, where it has one that fits."""
        if not isinstance(words, Message) or not self.knows(words.key):
            return say(words, lang)
        arguments = {name: say(value, lang) for name, value in words.arguments.items()}
        try:
            return self.words[words.key][lang].format(**arguments)
        except KeyError:
            return say(words, lang)


def _shipped_text(folder: str, name: str) -> bytes:
    """With plain line feeds, however it was checked out."""
    return (shipped("reports") / folder / name).read_text(encoding="utf-8").encode()


@cache
def todays_layout() -> Layout:
    words = {}
    for topic in ("certificate", "omissions"):
        for key, entry in catalogue(topic).items():
            words[f"{topic}.{key}"] = entry
    for key in _FROM_THE_REPORT:
        words[f"report.{key}"] = catalogue("report")[key]
    return Layout(_shipped_text("templates", "certificate.html"), as_json(words))


def issued_digests() -> list[str]:
    lines = _shipped_text("layouts", "issued.txt").decode().splitlines()
    return [line.split()[0] for line in lines if line and not line.startswith("#")]


def layout_of(dossier: Dossier) -> Layout | None:
    """None where no presscheck up to this one has issued with the attached layout."""
    if dossier.manifest.format == 1:
        return Layout(_shipped_text("layouts", "format-1.html"), _shipped_text("layouts", "format-1.json"))
    layout = Layout(dossier.attachments[TEMPLATE], dossier.attachments[WORDING])
    if layout.digest in (todays_layout().digest, *issued_digests()):
        return layout
    return None


def _dimension_of(metric_unit: str) -> Dimension | None:
    for dimension in KINDS.values():
        if METRIC.unit(dimension) == metric_unit:
            return dimension
    return None


@dataclass(frozen=True)
class Printer:
    """Puts the JSON of a result and its facts into a layout's words."""

    layout: Layout
    display: Display

    def words(self, key: str, /, **arguments: object) -> str:
        """A key without a topic is one of the certificate's."""
        if "." not in key:
            key = f"certificate.{key}"
        return self.layout.say(Message(key, **arguments), self.display.lang)

    def quantity(self, stated: Json | None, digits: int = 4) -> str:
        if stated is None or stated["value"] is None:
            return "–"
        value, unit = stated["value"], stated["unit"]
        dimension = _dimension_of(unit)
        if dimension is not None and self.display.unit(dimension) != unit:
            return self.display.quantity(Quantity(value * parse_unit(unit).factor, dimension), digits)
        symbol = pretty_unit(unit)
        number = self.display.number(value, digits)
        if symbol in ("", "°"):
            return number + symbol
        return f"{number}\u00a0{symbol}"

    def figures(self, given: Json | str) -> str:
        """Of a value over all load cases."""
        if isinstance(given, str):
            return given
        if "range" in given:
            return " … ".join(map(self.quantity, given["range"]))
        items = [self.figures(item) for item in given["list"]]
        return f"({some(items, _MOST_LIST_ITEMS, '; ')})"

    def departure(self, departure: Json) -> str:
        values = []
        for each in departure["values"]:
            text = self.figures(each["value"])
            if each["shipped"] == each["value"]:
                text = self.words("as_shipped", value=text)
            elif each["shipped"]:
                text = self.words("in_place_of", value=text, shipped=self.figures(each["shipped"]))
            values.append(f"{each['name']} = {text}")
        return self.words(
            f"departure_{departure['kind']}",
            name=departure["name"],
            of=some(departure["of"], _MOST_NAMED),
            values="; ".join(values),
        )


class _Rank(NamedTuple):
    """Sorts the worst check first. Checks that differ only by round-off have one order on every machine."""

    passes: bool
    negative_utilisation: float
    id: str
    case: str


def _rank(check: Json) -> _Rank:
    passes = check["status"] == "pass"
    utilisation = round(check["utilisation"] or 0, _RANKED_DECIMALS)
    return _Rank(passes, -utilisation, check["id"], check["case"])


@cache
def _compiled(template: bytes) -> jinja2.Template:
    environment = SandboxedEnvironment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(template.decode())


def page_html(layout: Layout, dossier: Dossier, facts: Json, sketch: str = "") -> str:
    manifest = dossier.manifest
    result = dossier.result
    printer = Printer(layout, Display(manifest.lang, facts["units"]))
    # The worst check of each component, and of each waiver.
    governing: dict[str, Json] = {}
    waived: dict[int, Json] = {}
    for check in sorted(result["checks"], key=_rank):
        governing.setdefault(check["component"], check)
        if "waiver" in check:
            waiver = facts["waivers"][check["case"]][check["id"]]
            waived.setdefault(waiver, check)
    return _compiled(layout.template).render(
        manifest=manifest,
        result=result,
        facts=facts,
        fingerprint=dossier.printed_fingerprint,
        governing=list(governing.values()),
        waived=list(waived.values()),
        sketch=Markup(sketch),
        font_faces=font_faces(True),
        c=printer.words,
        q=printer.quantity,
        figures=printer.figures,
        departure_text=printer.departure,
        ratio=printer.display.ratio,
        number=printer.display.number,
        some=some,
    )
