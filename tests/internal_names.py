"""Finds in a message what only the program's authors know."""

import re
from functools import cache

from presscheck.library.library import shipped_library

_PYTHON = re.compile(
    r"Traceback|Errno|\w+(Error|Exception)\b|NoneType|\bNone\b|\bnan\b|object (has|is|at)|out of range"
    r"|pydantic|<class|Message\(|\bbase:\w|\b[a-z_]+:[A-Za-z]\w*|\$\w|''|„“|\b(has_value|entered|given)\("
)
# Whole words that are also names of results.
_PLAIN_WORDS = re.compile(r"\b(topples|askew|adrift) *(==|has no|hat kein)")


@cache
def _of_shipped_formulas():
    """Their results, formulas and steps, less the names that a model can give as keys."""
    library = shipped_library()
    names, keys = set(), set()
    for owner in (*library.types.values(), *library.sections.values()):
        names |= owner.definitions.dimensions.keys()
        keys |= owner.definitions.parameters.keys() | owner.definitions.modes.keys()
    for rule_set in library.rule_sets.values():
        keys |= rule_set.rules.keys()
        for rule in rule_set.rules.values():
            names |= rule.steps.keys()
    keys |= {name.rpartition(".")[2] for name in names if "material." in name}
    return {name for name in names - keys if "_" in name or name.startswith("host.")}


def internal_names(message, typed=""):
    """Without those that stand in `typed`, which is what the user wrote."""
    found = [match[0] for pattern in (_PYTHON, _PLAIN_WORDS) for match in pattern.finditer(message)]
    found += [word for word in re.findall(r"\w+(?:\.\w+)*", message) if word in _of_shipped_formulas()]
    return sorted({name for name in found if name not in typed})


def messages_of(outcome, lang):
    """Of a result or a refusal."""
    if isinstance(outcome, Exception):
        return [problem.summary(lang) for problem in outcome.problems]
    data = outcome.to_dict(lang)
    texts = [check["reason"] for check in data["checks"] if "reason" in check]
    return texts + [
        each["text"] for each in (*data["warnings"], *data["coverage"]["open"], *data["not_checked"])
    ]
