"""The first question: do the pages, the attachments and the fingerprint agree with each other?

Nothing here calculates a force or uses today's wording.
"""

import math
from collections.abc import Iterator

import numpy as np

from ..model.design import Design
from ..texts import Message
from .container import Container
from .dossier import Dossier, Json
from .facts import common_facts
from .layout import Layout, layout_of, page_html
from .legibility import Style, illegible
from .printed import PrintedText, palette_of, words_of, wrong_footers

# A utilisation of exactly 1 passes in spite of round-off.
_ROUND_OFF = 1e-9
# Two names with fewer letters together always fit beside the figures of a row.
_ROOM_FOR_NAMES = 44
# A few examples show a contradiction as well as all would.
_MOST_LISTED = 5


def breaches(container: Container, dossier: Dossier) -> Iterator[Message]:
    """Raises all manner of errors where the attachments are not those of a certificate."""
    manifest = dossier.manifest
    listed = {manifest.model, *manifest.files.values(), *manifest.library.values()}
    if not listed.issubset(dossier.attachments):
        yield Message("verify.no_attachments")
    layout = layout_of(dossier)
    if layout is None:
        yield Message("verify.unknown_layout", program=manifest.program)
        return
    yield from _contradictions(dossier.result, manifest.program)
    html = page_html(layout, dossier, _facts(dossier))
    text = PrintedText(container.pages, html)
    is_format_1 = manifest.format == 1
    style = Style(
        palette=palette_of(html),
        has_sketch=manifest.sketch and not is_format_1,
        overflows=is_format_1 and _has_long_names(html, layout),
        crowded=text.of_the_html_footer(),
    )
    for number, page in enumerate(container.pages, 1):
        yield from illegible(page, number, style)
    yield from wrong_footers(container.pages, dossier.printed_fingerprint)
    yield from text.differences()
    if not is_format_1 and container.ink_digest != manifest.ink:
        yield Message("verify.other_ink")


def _has_long_names(html: str, layout: Layout) -> bool:
    """Whether the two longest words that are not the layout's own could push a row off the sheet."""
    wording = layout.wording.decode()
    lengths = sorted(len(word) for word in words_of(html) if word not in wording)
    return sum(lengths[-2:]) >= _ROOM_FOR_NAMES


def _facts(dossier: Dossier) -> Json:
    """Format 1 does not carry them, so they are read from its model."""
    if dossier.manifest.format > 1:
        return dossier.facts
    with np.errstate(all="ignore"):
        cases = {}
        for case in dossier.model.parameters.cases:
            cases[case] = Design(dossier.model, case).components
        return common_facts(cases, dossier.manifest)


def _contradictions(result: Json, program: str) -> Iterator[Message]:
    """A certified result passes by its own figures."""
    checks = result["checks"]
    places = [f"{check['id']} ({check['case']})" for check in checks]
    wrong = []
    for place, check in zip(places, checks, strict=True):
        if not _holds(check):
            wrong.append(place)
    is_waived = any(check["status"] == "waived" for check in checks)
    verdict = "pass_with_waivers" if is_waived else "pass"
    if result["verdict"] != verdict:
        wrong.append("verdict")
    if len(set(places)) < len(places) or not places:
        wrong.append("checks")
    if "coverage" in result and not _adds_up(result["coverage"]):
        wrong.append("coverage")
    if result["program"] != f"presscheck {program}":
        wrong.append("program")
    if wrong:
        yield Message("verify.contradicts_itself", where=wrong[:_MOST_LISTED])


def _adds_up(coverage: Json) -> bool:
    """Each loaded component is checked or is named, and no pass is strict with an open item."""
    named = {item["component"] for item in (*coverage["open"], *coverage["excluded"])}
    is_complete = coverage["checked"] + len(named) == coverage["loaded"]
    return is_complete and not (coverage["strict"] and coverage["open"])


def _holds(check: Json) -> bool:
    if check["status"] not in ("pass", "waived") or check["id"] != f"{check['component']}.{check['rule']}":
        return False
    utilisation = check["utilisation"]
    quotient = check["demand"]["value"] / check["limit"]["value"]
    allowed = check["waiver"]["up_to"] if check["status"] == "waived" else 1.0
    is_allowed = utilisation <= allowed * (1 + _ROUND_OFF)
    return is_allowed and math.isclose(utilisation, quotient, rel_tol=_ROUND_OFF)
