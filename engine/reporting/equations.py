"""Prints the load path's equations."""

from markupsafe import Markup

from ..derivation.free_bodies import Equation, Term, Unknown
from ..quantities.dimensions import FORCE, LENGTH, MOMENT
from ..quantities.display import Display, Quantity

_SYMBOL = Markup("<i>{}</i><sub>{}</sub>")


class EquationPrinter:
    def __init__(self, display: Display, crowded: set[str], spatial: bool) -> None:
        """`crowded` names the joints of more than two parts, whose forces must say where they come from."""
        self.display, self.crowded, self.spatial = display, crowded, spatial

    def letters(self, source: Unknown | str) -> tuple[str, str]:
        """A force's symbol, and what is lowered beside it. A load goes by its name."""
        if isinstance(source, str):
            return ("q", source[2:]) if source.startswith("q_") and "–" in source else (source, "")
        if source.direction in ("", "T", "F"):
            return source.direction or "S", source.owner
        other = f",{source.by}" if source.owner in self.crowded else ""
        return "M" if source.is_moment else "F", f"{source.owner},{source.direction}{other}"

    def symbol(self, source: Unknown | str) -> Markup:
        letter, lowered = self.letters(source)
        return _SYMBOL.format(letter, lowered) if lowered else Markup("{}").format(letter)

    def value(self, unknown: Unknown) -> str:
        return self.display.quantity(Quantity(unknown.value, MOMENT if unknown.is_moment else FORCE), 5)

    def head(self, equation: Equation) -> Markup:
        if equation.body.is_rotor:
            return Markup("Σ<i>T</i>")
        axis = "xyz"[equation.direction % 3]
        if equation.direction < 3:
            return "Σ" + _SYMBOL.format("F", axis)
        return "Σ" + _SYMBOL.format("M", equation.body.pivot + f",{axis}" * self.spatial)

    def sum(self, equation: Equation, open_unknowns: list[Unknown]) -> Markup:
        """What is sought stands as a symbol, and what is known as a number with its name below."""
        html = Markup("")
        for term in equation.terms:
            is_open = term.source in open_unknowns
            if not is_open and not term.size:
                continue
            negative = (term.factor < 0) != (not is_open and term.size < 0)
            html += (" − " if negative else " + ") if html else "−" * negative
            html += self._term(term, equation.direction > 2, is_open)
        return html or Markup("0")

    def _term(self, term: Term, of_moments: bool, is_open: bool) -> Markup:
        size = self.display.quantity(Quantity(abs(term.size), MOMENT if term.is_moment else FORCE), 5)
        known = Markup('<span class="named"><span>{}</span><span>{}</span></span>')
        html = self.symbol(term.source) if is_open else known.format(size, self.symbol(term.source))
        if term.is_moment != of_moments:
            arm = abs(term.factor) if of_moments else 1 / abs(term.factor)
            return html + (" · " if of_moments else " / ") + self.display.quantity(Quantity(arm, LENGTH), 5)
        return (
            html
            if abs(abs(term.factor) - 1) < 1e-12
            else html + " · " + self.display.number(abs(term.factor), 5)
        )
