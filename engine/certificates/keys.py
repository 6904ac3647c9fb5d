"""Whether a key may sign a document today. It reads X.509 certificates as asn1crypto has them."""

import datetime
from typing import Any

from ..texts import Message

_SIGNING_USES = {"digital_signature", "non_repudiation"}
_DOCUMENT_PURPOSES = {
    "2.5.29.37.0",  # any purpose
    "1.3.6.1.5.5.7.3.4",  # e-mail, which most personal keys for signing have
    "1.3.6.1.5.5.7.3.36",  # document signing
    "1.3.6.1.4.1.311.10.3.12",  # Microsoft's document signing
    "1.2.840.113583.1.1.5",  # Adobe's authentic documents
}
# A shorter key is not held to be safe for signing.
_LEAST_RSA_BITS = 2048


def name_of(certificate: Any) -> str:
    return certificate.subject.human_friendly.removeprefix("Common Name: ")


def out_of_date(certificate: Any) -> Message | None:
    now = datetime.datetime.now(datetime.UTC)
    name = name_of(certificate)
    if now > certificate.not_valid_after:
        return Message("verify.key_expired", name=name, date=certificate.not_valid_after.date())
    if now < certificate.not_valid_before:
        return Message("verify.key_not_yet_valid", name=name, date=certificate.not_valid_before.date())
    return None


def fault_of(certificate: Any) -> Message | None:
    """A key that states no uses or purposes may serve for any."""
    uses = certificate.key_usage_value
    purposes = certificate.extended_key_usage_value
    name = name_of(certificate)
    key = certificate.public_key
    if not name:
        return Message("verify.key_without_name")
    if key.algorithm == "dsa":
        return Message("verify.key_outdated", name=name)
    if uses is not None and _SIGNING_USES.isdisjoint(uses.native):
        return Message("verify.key_not_for_documents", name=name, uses=sorted(uses.native))
    if purposes is not None and _DOCUMENT_PURPOSES.isdisjoint(each.dotted for each in purposes):
        return Message("verify.key_not_for_documents", name=name, uses=purposes.native)
    if key.algorithm in ("rsa", "rsassa_pss") and key.bit_size < _LEAST_RSA_BITS:
        return Message("verify.key_too_short", name=name, bits=key.bit_size, least=_LEAST_RSA_BITS)
    return out_of_date(certificate)
