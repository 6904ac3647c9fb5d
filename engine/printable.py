"""Takes out of a text what would steer a terminal or a viewer. Every output goes through here.

The model itself keeps its text as typed, so that a hidden sign in a number is still refused.
"""

import re
from typing import Any

# A terminal's colours and cursor movements, and the marks that reverse the order of letters.
_DROPPED = re.compile(r"(?:\x1b\[|\x9b)[0-9;?]*[A-Za-z]|[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
# All other control codes but tab and line feed, and what neither XML nor UTF-8 can hold.
_BLANKED = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u206a-\u206f\ud800-\udfff\ufff9-\ufffb\ufffe\uffff]"
)


def printable(text: object) -> str:
    spelt = str(text)
    if spelt.isprintable():
        return spelt
    return _BLANKED.sub(" ", _DROPPED.sub("", spelt))


def printable_data(data: Any) -> Any:
    """The same for each text and each key in data for JSON."""
    if isinstance(data, str):
        return printable(data)
    if isinstance(data, dict):
        return {printable_data(key): printable_data(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [printable_data(item) for item in data]
    return data
