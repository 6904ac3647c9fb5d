"""A sizing question: what to vary, within what, until what holds."""

from dataclasses import dataclass

from ..errors import Text
from ..formulas.tree import Node
from ..quantities.dimensions import NUMBER, Dimension
from ..texts import Translated


@dataclass(frozen=True)
class Span:
    """The values that one parameter may take."""

    name: str
    dimension: Dimension = NUMBER
    low: float = 0.0
    high: float = 0.0
    # None where any value within the range will do.
    series: tuple[float, ...] | None = None
    # For a parameter that names a material or a thread.
    designations: tuple[str, ...] = ()
    # It counts something, so only whole numbers will do.
    whole: bool = False


@dataclass(frozen=True)
class Question:
    """Asks for the value within `span` at which `until` holds, with `settings` as overrides."""

    name: str
    title: Translated | None
    span: Span
    until: Node
    until_text: str
    case: str | None
    settings: dict[str, Text]
    goal: str | None
