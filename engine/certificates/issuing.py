"""Issues a certificate as PDF/A-3. The same inputs and date give the same bytes."""

import datetime
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ..checking.checks import check
from ..checking.result import Result, evaluation_of
from ..errors import InputError, problem, refusal, unknown
from ..files import write_made
from ..printable import printable_data
from ..quantities.display import Display
from ..reporting.figures.sketch import plain_sketch
from ..reporting.pages import today
from ..reporting.pdf import load_weasyprint, to_pdf
from . import container
from .dossier import FACTS, FIELDS, RESULT, TEMPLATE, WORDING, Dossier, as_json, gather
from .facts import all_facts
from .integrity import breaches
from .layout import page_html, todays_layout
from .lettering import ForeignFont

# Beyond this a sketch is a grey area that takes a minute to print.
_MOST_SKETCHED = 2000
# So many digits of the fingerprint identify the PDF: the usual identifier is as long.
_IDENTIFIER_LENGTH = 32
_MEGABYTE = 1_000_000


class NotCertifiable(InputError):
    """The result is `fail` or `incomplete`."""


@contextmanager
def _clock_at(moment: datetime.datetime) -> Iterator[None]:
    """The fonts take their time stamp from this variable."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(int(moment.timestamp()), 0))
    try:
        yield
    finally:
        os.environ.pop("SOURCE_DATE_EPOCH")
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before


def _without_empty_resources(document: object, pdf: Any) -> None:
    """PDF/A validators that go by a list of what is allowed refuse these, even where they are empty."""
    for entry in pdf.objects:
        if isinstance(entry, dict) and "ExtGState" in entry:
            for key in ("Pattern", "Shading"):
                if entry.get(key) == {}:
                    del entry[key]


def _embedded(name: str, data: bytes, moment: datetime.datetime) -> object:
    return load_weasyprint().Attachment(
        file_obj=io.BytesIO(data),
        name=name,
        description=name,
        created=moment,
        modified=moment,
        relationship="Data" if name in (RESULT, FACTS) else "Source",
    )


def _printed(dossier: Dossier, sketch: str, attachments: dict[str, bytes]) -> bytes:
    moment = datetime.datetime.combine(dossier.manifest.date, datetime.time(), datetime.UTC)
    embedded = [_embedded(name, data, moment) for name, data in attachments.items()]
    with _clock_at(moment):
        return to_pdf(
            page_html(todays_layout(), dossier, dossier.facts, sketch),
            pdf_variant="pdf/a-3b",
            pdf_identifier=dossier.fingerprint[:_IDENTIFIER_LENGTH].encode(),
            attachments=embedded,
            finisher=_without_empty_resources,
        )


def _read_back(data: bytes) -> container.Container:
    try:
        return container.read_container(data)
    except container.TooLarge:
        raise _too_large() from None
    except ForeignFont:
        # The only fonts of another kind are those that stand in for a missing letter.
        raise refusal("unprintable", detail="") from None


def _too_large() -> InputError:
    return refusal(
        "certificate_too_large",
        pages=container.MOST_PAGES,
        files=container.MOST_ATTACHMENTS,
        each=container.LARGEST_ATTACHMENT // _MEGABYTE,
        all=container.MOST_ATTACHED // _MEGABYTE,
    )


def pdf_of(dossier: Dossier, sketch: str) -> bytes:
    """Printed twice, because the fingerprint in the footer rests on the digest of all other ink."""
    sizes = [len(data) for data in dossier.attachments.values()]
    if max(sizes) > container.LARGEST_ATTACHMENT or sum(sizes) > container.MOST_ATTACHED:
        raise _too_large()
    dossier = dossier.with_manifest(sketch=bool(sketch))
    draft = _read_back(_printed(dossier, sketch, attachments={}))
    dossier = dossier.with_manifest(ink=draft.ink_digest)
    return _printed(dossier, sketch, dossier.attachments)


def _refuse_unless_passed(result: Result) -> None:
    if result.passed:
        return
    obstacle = result.checks[0].id
    if result.checks[0].status in ("pass", "waived"):
        first_open = result.coverage.open[0]
        obstacle = f"{first_open.component} ({first_open.mode})"
    raise NotCertifiable([problem(f"errors.certify_{result.verdict}", check=obstacle)])


def _language(lang: str) -> Literal["en", "de"]:
    if lang == "en":
        return "en"
    if lang == "de":
        return "de"
    raise unknown("choice", lang, ("en", "de"))


def _sketch(result: Result, display: Display) -> str:
    """Of the first load case, as SVG."""
    first_case = next(iter(result.cases))
    return plain_sketch(evaluation_of(result, first_case), display)


def _refuse_unless_intact(data: bytes) -> None:
    written = _read_back(data)
    faults = [*written.findings, *breaches(written, Dossier(written.attachments))]
    if faults:
        raise refusal("unprintable", detail=faults[0])


def certificate_bytes(
    result: Result, date: datetime.date | None, lang: str, units: str | None, fields: dict[str, str]
) -> bytes:
    _refuse_unless_passed(result)
    for name in fields:
        if name not in FIELDS:
            raise unknown("key", name, FIELDS)
    language = _language(lang)
    inputs = gather(result.model, date or today(), language, units, fields, result.waivers_used)
    # From the attachments alone, as whoever verifies it will.
    result = check(inputs.model, waivers=result.waivers_used)
    _refuse_unless_passed(result)
    layout = todays_layout()
    sketch = ""
    with np.errstate(all="ignore"):
        facts = all_facts(result, inputs.manifest)
        if len(result.model.parts) <= _MOST_SKETCHED:
            sketch = _sketch(result, Display(lang, facts["units"]))
    derived = {
        RESULT: as_json(printable_data(result.to_dict(lang))),
        FACTS: as_json(printable_data(facts)),
        TEMPLATE: layout.template,
        WORDING: layout.wording,
    }
    data = pdf_of(Dossier(inputs.attachments | derived), sketch)
    _refuse_unless_intact(data)
    return data


def certify(
    result: Result,
    path: str | os.PathLike[str],
    *,
    date: datetime.date | None = None,
    lang: str = "en",
    units: str | None = None,
    **fields: str,
) -> Path:
    """`fields` are `number`, `revision`, `author`, `checker` and `approver`.

    Refuses unless the result passes.
    """
    write_made(Path(path), partial(certificate_bytes, result, date, lang, units, fields))
    return Path(path)
