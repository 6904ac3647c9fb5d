"""Ranges and questions that come from the command line or a Python call, read like those in a file."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from ..errors import Place, Problems, Source, Text, located
from ..model.model import Model
from ..model.questions import Question, Span
from ..model.read.loading import as_text
from ..model.read.outputs import ResultNames
from ..model.read.questions import read_question, read_span
from ..quantities.display import Quantity
from ..syntax.document import Items, mapping_of
from ..syntax.entries import Names, Reader

Typed = str | float | Quantity
# `"5 mm:20 mm"`, or the same as a sequence.
Range = str | Sequence[Typed]


@contextmanager
def reading(model: Model, option: str) -> Iterator[tuple[Reader, Place]]:
    reader, place = Reader(Problems()), Place(Source(option))
    reader.notation(place.source).declared = model.decimal
    yield reader, place
    reader.settle()
    reader.problems.raise_any()


def pieces(value: Range, place: Place, sign: str = ":") -> list[Text]:
    parts = value.split(sign) if isinstance(value, str) else value
    return [located(as_text(part).strip(), place) for part in parts]


def question_from(model: Model, given: Mapping[str, str | Sequence[str]]) -> Question:
    with reading(model, "--vary") as (reader, place):
        node = mapping_of((), place)
        for key, value in given.items():
            items = Items(pieces(value, place, {"range": ":", "choose": ";"}.get(key, "\n")))
            items.place = place
            node[located(key, place)] = items if key in ("range", "choose") else items[0]
        names = ResultNames(Names(model.parameters.dimensions), model.components, set(model.components))
        names.known |= {name: entry.dimension for name, entry in model.outputs.items()}
        names.may_ask_passes = True
        return read_question(
            located(str(given.get("vary", "")), place), node, model.parameters, names, model.library, reader
        )


def span_from(model: Model, name: str, value: Range) -> Span:
    """`FROM:TO`, `FROM:TO:SERIES`, a list `A;B;C`, or a catalogue."""
    with reading(model, "--vary") as (reader, place):
        parts = pieces(value, place)
        limits, choose = ([], parts) if len(parts) == 1 else (parts[:2], parts[2:])
        listed = [each for part in choose for each in pieces(part, place, ";")]
        return read_span(
            located(name, place),
            limits,
            listed,
            model.parameters,
            model.components.values(),
            model.library,
            reader,
        )
