"""What `presscheck verify` found, in words."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from ..certificates.dossier import ROLES
from ..certificates.recalculation import Reproduction, Today
from ..certificates.verifying import Verification
from ..texts import Message, Words, say, some
from ..version import VERSION
from .terminal import show

if TYPE_CHECKING:
    from ..certificates.signatures import Signature

_GOOD = "bold green"
_BAD = "bold red"
_WARY = "bold yellow"
_STYLES_OF_TODAY = {"confirmed": None, "changed_but_passing": _WARY, "no_longer_passing": _BAD}
# The exit status of a certificate whose only fault is that its design fails today.
_OUTDATED = 3


class Line(NamedTuple):
    """Words, and their style on a terminal."""

    words: Words
    style: str | None = None


def show_verification(found: Verification, lang: str) -> None:
    lines = [_headline(found), *_integrity(found, lang)]
    if found.reproduction:
        lines += _reproduction(found.reproduction, lang)
    if found.today:
        lines += _today(found.today, lang)
    lines += _departures(found, lang)
    lines += _signatures(found)
    for line in lines:
        show(say(line.words, lang), line.style)


def _listed(items: Iterable[Words], lang: str) -> Iterator[Line]:
    """Indented, and each text once."""
    texts = [say(item, lang) for item in items]
    for text in dict.fromkeys(texts):
        yield Line(f"   {text}")


def _headline(found: Verification) -> Line:
    if found.agrees and found.today:
        verdict = Message(f"report.verdict_{found.today.verdict}")
        return Line(Message("verify.vouches", verdict=verdict, fingerprint=found.fingerprint), _GOOD)
    if found.exit_status == _OUTDATED:
        return Line(Message("verify.outdated"), _BAD)
    return Line(Message("verify.disagrees"), _BAD)


def _integrity(found: Verification, lang: str) -> Iterator[Line]:
    if found.intact:
        yield Line(Message("verify.intact"))
    else:
        yield Line(Message("verify.not_intact"), _BAD)
    yield from _listed(found.breaches, lang)


def _reproduction(reproduction: Reproduction, lang: str) -> Iterator[Line]:
    versions = {"program": reproduction.issued_by, "version": VERSION}
    answer = Message(f"verify.{reproduction.status}", **versions)
    if not reproduction.differences:
        yield Line(answer)
        return
    yield Line(answer, _BAD)
    yield from _listed(reproduction.differences, lang)
    if not reproduction.same_version:
        yield from _listed([Message("verify.not_explained", **versions)], lang)


def _today(today: Today, lang: str) -> Iterator[Line]:
    verdict = Message(f"report.outcome_{today.verdict}")
    yield Line(Message(f"verify.{today.status}", verdict=verdict), _STYLES_OF_TODAY[today.status])
    errata = [Message("verify.erratum", **erratum.to_dict(lang)) for erratum in today.errata]
    yield from _listed([*_coverage(today), *today.changes, *errata], lang)


def _coverage(today: Today) -> Iterator[Words]:
    if today.coverage is None:
        return
    yield today.coverage.summary
    names = list(dict.fromkeys(item.component for item in today.coverage.open))
    if names:
        yield Message("verify.open", names=some(names))


def _departures(found: Verification, lang: str) -> Iterator[Line]:
    departures: list[Words] = [*found.departures(lang)]
    if found.unlike_shipped:
        departures.append(Message("verify.unlike_shipped", names="; ".join(found.unlike_shipped)))
    if departures:
        yield Line(Message("verify.departures"), _WARY)
        yield from _listed(departures, lang)


def _role(role: str) -> Words:
    """In the reader's language, if it is one of ours."""
    if role in ROLES:
        return Message(f"verify.role_{role}")
    return role


def _signed_by(signature: "Signature", found: Verification) -> Line:
    about = {"role": _role(signature.role), "signer": signature.signer, "key": signature.key}
    fault = found.key_faults.get(signature.role)
    if fault:
        return Line(Message("verify.signed_faulty", fault=fault, **about), _WARY)
    if signature.trusted:
        return Line(Message("verify.signed_trusted", **about))
    return Line(Message("verify.signed_unknown", **about))


def _signatures(found: Verification) -> Iterator[Line]:
    if found.agrees and not found.signatures:
        yield Line(Message("verify.unsigned"))
    for signature in found.signatures:
        if signature.sound:
            yield _signed_by(signature, found)
    keys = {signature.key for signature in found.signatures}
    if len(keys) < len(found.signatures):
        yield Line(Message("verify.same_key"), _WARY)
    for role, name in found.not_signed_by.items():
        yield Line(Message("verify.not_signed_by", role=_role(role), name=name), _WARY)
    if found.lacks_trust:
        yield Line(Message("verify.not_trusted"), _BAD)
