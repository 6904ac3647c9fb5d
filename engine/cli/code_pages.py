"""Respells what an encoding lacks. On Windows, redirected output has a code page such as cp1252 or cp850."""

import codecs
import re
import unicodedata

# The name of the error handler that respells, for a stream.
RESPELL = "presscheck.respell"

_SIGNS = {
    **dict.fromkeys("−–—‑‐─━", "-"),
    **dict.fromkeys("‘’‚′", "'"),
    **dict.fromkeys("“”„″«»", '"'),
    **dict.fromkeys("·⋅∙•", "*"),
    **dict.fromkeys("⌀∅", "Ø"),
    **{"×": "x", "±": "+/-", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "→": "->", "←": "<-", "⁄": "/"},
    **{"⇒": "=>", "÷": "/", "∠": "angle ", "∫": "Int", "⋮": ":", "▲": "^", "▼": "v", "✓": "ok", "✗": "x"},
    **{"√": "sqrt", "∞": "inf", "∑": "Sum", "Σ": "Sum", "∆": "Delta", "°": "deg", "‰": "o/oo", "€": "EUR"},
    **{"µ": "u", "λ": "lambda", "ß": "ss", "Ł": "L", "ł": "l", "Đ": "D", "đ": "d", "ı": "i"},
    **{"Ø": "O", "ø": "o", "ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"},
}
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)")
_POWER = re.compile("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _respelt_sign(sign: str, encoding: str) -> str:
    """A sign without a likeness is given by its number, so that two names never look the same."""
    if _fits(sign, encoding):
        return sign
    if sign in _SIGNS:
        return respelt(_SIGNS[sign], encoding)
    greek = _GREEK.fullmatch(unicodedata.name(sign, ""))
    if greek:
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    if unicodedata.category(sign) in ("Mn", "Cf"):
        return ""
    simpler = unicodedata.normalize("NFKD", sign)
    if simpler == sign:
        return sign.encode("ascii", "backslashreplace").decode()
    # Without the space, 1½ would become 11/2.
    gap = " " if "⁄" in simpler else ""
    return gap + respelt(simpler, encoding)


def respelt(text: str, encoding: str) -> str:
    """`σ = −19.42` becomes `sigma = -19.42`, and `mm⁴` becomes `mm^4`, unless the encoding has them."""
    if _fits(text, encoding):
        return text

    def power(raised: re.Match[str]) -> str:
        if _fits(raised[0], encoding):
            return raised[0]
        return "^" + unicodedata.normalize("NFKC", raised[0])

    return "".join(_respelt_sign(sign, encoding) for sign in _POWER.sub(power, text))


def _respell(error: UnicodeError) -> tuple[str, int]:
    """For what other libraries print. A code page's error does not name it, so this keeps to ASCII."""
    assert isinstance(error, UnicodeEncodeError)
    return respelt(error.object[error.start : error.end], "ascii"), error.end


codecs.register_error(RESPELL, _respell)
