"""The words that a field may hold, written once for its reader and for the JSON Schema."""

from collections.abc import Collection
from dataclasses import dataclass

from ..errors import Text, unknown


@dataclass(frozen=True)
class Choices:
    """Annotates a field with what an editor offers for it: `Annotated[Scalar, Choices(GOALS)]`.

    pydantic passes over it. The field's reader refuses other words, with a message that fits the field.
    """

    words: tuple[str | int, ...]
    # True where the reader also takes other spellings.
    others_allowed: bool = False


def require_choice(typed: Text | None, words: Collection[str]) -> None:
    """Refuses any other word. A field that was left out passes."""
    if typed is not None and typed not in words:
        raise unknown("choice", typed, words)
