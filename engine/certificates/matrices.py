"""The transformations by which a PDF places what it paints."""

import math
from typing import NamedTuple

from .ink import Point

# A PDF rounds its numbers, so scales that differ by this share are the same.
_SAME_SCALE = 1e-3


class Matrix(NamedTuple):
    """In the symbols of the PDF standard: (x, y) goes to (a x + c y + e, b x + d y + f)."""

    a: float
    b: float
    c: float
    d: float
    e: float
    f: float

    def place(self, x: float, y: float) -> Point:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def then(self, other: "Matrix") -> "Matrix":
        """This transformation, followed by the other."""
        return Matrix(
            self.a * other.a + self.b * other.c,
            self.a * other.b + self.b * other.d,
            self.c * other.a + self.d * other.c,
            self.c * other.b + self.d * other.d,
            *other.place(self.e, self.f),
        )

    def starting_at(self, x: float, y: float) -> "Matrix":
        """The same, with its origin where it has placed (x, y)."""
        return Matrix(self.a, self.b, self.c, self.d, *self.place(x, y))

    @property
    def largest_scale(self) -> float:
        """Of the two axes."""
        return max(math.hypot(self.a, self.b), math.hypot(self.c, self.d))

    @property
    def is_upright(self) -> bool:
        """Whether it neither turns, slants, mirrors nor stretches."""
        return self.b == self.c == 0 and self.a > 0 and math.isclose(self.a, self.d, rel_tol=_SAME_SCALE)


IDENTITY = Matrix(1, 0, 0, 1, 0, 0)
