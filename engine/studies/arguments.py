"""Ranges and questions that come from the command line or a Python call, read like those in a file."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from ..errors import Place, Problems, Source, Text, located
from ..model.model import Model
from ..model.questions import Question, Span
from ..model.read.loading import Typed, as_text
from ..model.read.outputs import ResultNames
from ..model.read.questions import read_question, read_span
from ..syntax.document import Items, mapping_of
from ..syntax.entries import Names, Reader

# `"5 mm:20 mm"`, or the same as a sequence.
Range = str | Sequence[Typed]

# The keys of a question that take a list, and the sign between its items.
_LIST_SIGNS = {"range": ":", "choose": ";"}


@contextmanager
def reading(model: Model, option: str) -> Iterator[tuple[Reader, Place]]:
    """A reader for an option's values, in the model's notation. Its problems are raised at the end."""
    reader = Reader(Problems())
    place = Place(Source(option))
    reader.notation(place.source).declared = model.decimal
    yield reader, place
    reader.settle()
    reader.problems.raise_any()


def pieces(value: Range, place: Place, sign: str = ":") -> list[Text]:
    """The items of a sequence, or of a text in which `sign` parts them."""
    if isinstance(value, str):
        value = value.split(sign)
    return [located(as_text(item).strip(), place) for item in value]


def _names_in_conditions(model: Model) -> ResultNames:
    dimensions = model.parameters.dimensions | {name: each.dimension for name, each in model.outputs.items()}
    return ResultNames(Names(dimensions), model.components, set(model.components), may_ask_passes=True)


def question_from(model: Model, given: Mapping[str, Range]) -> Question:
    """`given` has the keys of a question in a file."""
    with reading(model, "--vary") as (reader, place):
        node = mapping_of((), place)
        for key, value in given.items():
            if key in _LIST_SIGNS:
                items = Items(pieces(value, place, _LIST_SIGNS[key]))
                items.place = place
                node[located(key, place)] = items
            else:
                node[located(key, place)] = pieces(value, place, "\n")[0]
        name = located(str(given.get("vary", "")), place)
        return read_question(name, node, model.parameters, _names_in_conditions(model), model.library, reader)


def span_from(model: Model, name: str, value: Range) -> Span:
    """`FROM:TO`, `FROM:TO:SERIES`, a list `A;B;C`, or a catalogue."""
    with reading(model, "--vary") as (reader, place):
        parts = pieces(value, place)
        limits = parts[:2] if len(parts) > 1 else []
        listed = []
        for part in parts[len(limits) :]:
            listed += pieces(part, place, ";")
        return read_span(
            located(name, place),
            limits,
            listed,
            model.parameters,
            model.components.values(),
            model.library,
            reader,
        )
