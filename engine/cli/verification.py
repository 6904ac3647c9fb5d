"""What `presscheck verify` found, in words."""

from collections.abc import Iterable, Iterator

from ..certificates.dossier import ROLES
from ..certificates.verifying import Verification
from ..texts import Message, Words, say
from ..version import VERSION
from .terminal import show

# Words, and their style on a terminal.
Line = tuple[Words, str | None]
_GOOD, _BAD, _WARY = "bold green", "bold red", "bold yellow"


def show_verification(found: Verification, lang: str) -> None:
    for words, style in (_headline(found), *_answers(found, lang), *_departures(found, lang), *_keys(found)):
        show(say(words, lang), style)


def _listed(items: Iterable[Words], lang: str) -> list[Line]:
    return [(f"   {text}", None) for text in dict.fromkeys(say(each, lang) for each in items)]


def _headline(found: Verification) -> Line:
    if not found.agrees or not found.today:
        return Message("verify.outdated" if found.exit_status == 3 else "verify.disagrees"), _BAD
    verdict = Message(f"report.verdict_{found.today.verdict}")
    return Message("verify.vouches", verdict=verdict, fingerprint=found.fingerprint), _GOOD


def _answers(found: Verification, lang: str) -> Iterator[Line]:
    yield (Message("verify.intact"), None) if found.intact else (Message("verify.not_intact"), _BAD)
    yield from _listed(found.breaches, lang)
    if reproduction := found.reproduction:
        versions = {"program": reproduction.issued_by, "version": VERSION}
        yield Message(f"verify.{reproduction.status}", **versions), _BAD if reproduction.differences else None
        yield from _listed(reproduction.differences, lang)
        if reproduction.differences and not reproduction.same_version:
            yield from _listed([Message("verify.not_explained", **versions)], lang)
    if today := found.today:
        style = {"confirmed": None, "changed_but_passing": _WARY, "no_longer_passing": _BAD}[today.status]
        yield Message(f"verify.{today.status}", verdict=Message(f"report.outcome_{today.verdict}")), style
        errata = [Message("verify.erratum", **each.to_dict(lang)) for each in today.errata]
        yield from _listed([*today.changes, *errata], lang)


def _departures(found: Verification, lang: str) -> Iterator[Line]:
    departures: list[Words] = [*found.departures(lang)]
    if found.unlike_shipped:
        departures.append(Message("verify.unlike_shipped", names="; ".join(found.unlike_shipped)))
    if departures:
        yield Message("verify.departures"), _WARY
        yield from _listed(departures, lang)


def _role(role: str) -> Words:
    return Message(f"verify.role_{role}") if role in ROLES else role


def _keys(found: Verification) -> Iterator[Line]:
    if found.agrees and not found.signatures:
        yield Message("verify.unsigned"), None
    for each in (each for each in found.signatures if each.sound):
        about = {"role": _role(each.role), "signer": each.signer, "key": each.key}
        if fault := found.key_faults.get(each.role):
            yield Message("verify.signed_faulty", fault=fault, **about), _WARY
        else:
            yield Message("verify.signed_trusted" if each.trusted else "verify.signed_unknown", **about), None
    if len({each.key for each in found.signatures}) < len(found.signatures):
        yield Message("verify.same_key"), _WARY
    for role, name in found.not_signed_by.items():
        yield Message("verify.not_signed_by", role=_role(role), name=name), _WARY
    if found.lacks_trust:
        yield Message("verify.not_trusted"), _BAD
