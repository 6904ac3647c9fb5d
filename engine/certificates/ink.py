"""What is painted on a page: each glyph, and each other mark.

Places are in points from the lower left corner of the page.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from .lettering import Letter

# Width and height of A4.
PAGE_SIZE = (595.276, 841.890)
# The footer stands below this height, and all else above.
FOOTER_TOP = 45.0

Point = tuple[float, float]
# Red, green and blue, each from 0 to 1.
Colour = tuple[float, ...]


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: list[Point], margin: float = 0.0) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    def within(self, other: "Box | None") -> "Box":
        """The part that both share. Where there is none, its width or its height is negative."""
        if other is None:
            return self
        return Box(
            max(self.left, other.left),
            max(self.bottom, other.bottom),
            min(self.right, other.right),
            min(self.top, other.top),
        )

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


class Glyph(NamedTuple):
    """One letter on the page. `order` counts glyphs and marks as they are painted."""

    order: int
    letter: Letter
    x: float
    y: float
    size: float
    box: Box | None
    colour: Colour
    # Upright, not stretched, and opaque.
    is_plain: bool
    is_clipped: bool


class Mark(NamedTuple):
    """A stroke or a fill, by a box that holds all of it."""

    order: int
    box: Box
    colour: Colour
    # As a table or a banner has them: a line or at most two rectangles, and no part of a clipped picture.
    is_plain: bool


@dataclass
class Page:
    """All that is painted on one page."""

    glyphs: list[Glyph] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    # The instructions and entries that no certificate has.
    foreign: set[str] = field(default_factory=set)
