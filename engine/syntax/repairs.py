"""Mends what other programs put into a text and YAML cannot read."""

import json
import re

_NO_BREAK_SPACE = "\u00a0"
_SEPARATOR = re.compile(r"(?m)^[ \u00a0]+|[:-]\u00a0")
_SURROGATES = re.compile(
    r"(?i)(?<!\\)(?P<backslashes>(?:\\\\)*)(?P<pair>\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})"
)


def repaired(text: str) -> str:
    """The text as YAML can read it, with the same lines."""
    # Text pasted from a web page or a word processor often has no-break spaces as separators.
    if _NO_BREAK_SPACE in text:
        text = _SEPARATOR.sub(_with_plain_spaces, text)
    # JSON writes an emoji as two escapes, which YAML does not join.
    if _may_have_surrogates(text):
        text = _SURROGATES.sub(_joined, text)
    return text


def index_before_repair(text: str, index: int) -> int:
    """The index in `text` that answers to `index` in `repaired(text)`."""
    if _may_have_surrogates(text):
        for match in _SURROGATES.finditer(text):
            if match.start("pair") >= index:
                break
            index += len(match["pair"]) - 1
    return index


def _with_plain_spaces(separator: re.Match[str]) -> str:
    return separator[0].replace(_NO_BREAK_SPACE, " ")


def _may_have_surrogates(text: str) -> bool:
    return "\\ud" in text.lower() and text.lstrip().startswith("{")


def _joined(match: re.Match[str]) -> str:
    return match["backslashes"] + json.loads(f'"{match["pair"]}"')
