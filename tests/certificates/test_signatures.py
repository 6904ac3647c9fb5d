"""Signing, and which keys are trusted."""

import shutil
import subprocess

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose

import presscheck
from forgery import changed, painted_over
from keys import PASSWORD, make_key
from presscheck.certificates import signatures
from support import CRANE, RELEASES, check

AUTHORITY = ("key_cert_sign",)

pytestmark = pytest.mark.usefixtures("recalculated_once")


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("certificate") / "c.pdf"
    return presscheck.certify(check(CRANE), path, author="A", approver="C")


@pytest.fixture
def pdf(original, tmp_path, monkeypatch):
    monkeypatch.setenv("PRESSCHECK_KEY_PASSWORD", PASSWORD)
    return shutil.copy(original, tmp_path / "c.pdf")


@pytest.fixture
def signed(pdf, cli, tmp_path):
    for role in ("author", "checker"):
        make_key(tmp_path, f"test-{role}")
        assert cli("sign", pdf, "--key", f"test-{role}.p12", "--role", role).status == 0
    return pdf


def test_unknown_and_trusted_keys(signed, cli, tmp_path):
    both = ("--trust", "test-author.pem", "--trust", "test-checker.pem")
    assert [cli("verify", signed, "--json", *trust).json["signed"] for trust in ((), both)] == [
        "unknown_key",
        "trusted",
    ]
    assert cli("verify", signed).status == cli("verify", signed, *both).status == 0
    make_key(tmp_path, "test-author")
    assert cli("verify", signed, *both).status == 1
    confirmed = subprocess.run(["pdfsig", "-nocert", signed], capture_output=True, text=True).stdout
    assert confirmed.count("Signature is Valid") == 2 and "Total document signed" in confirmed


def test_a_named_role_that_has_not_signed(signed, cli):
    assert cli("verify", signed, "--json").json["not_signed_by"] == {"approver": "C"}
    assert "It names 'C' as approver, and has no signature" in cli("verify", signed).out


def test_a_revision_after_the_signatures(signed, cli):
    later = changed(signed, lambda writer: writer.add_metadata({"/Title": "Other"}), incremental=True)
    run = cli("verify", later, "--json")
    assert (run.status, run.json["signed"], run.json["intact"]) == (1, "broken", False)


def test_a_missing_trust_file_is_named(pdf, cli):
    run = cli("verify", pdf, "--trust", "none.pem")
    assert run.status == 2 and "none.pem" in run.err


def test_a_wrong_password_leaves_the_file(signed, cli, monkeypatch):
    before = signed.read_bytes()
    monkeypatch.setenv("PRESSCHECK_KEY_PASSWORD", "wrong")
    assert cli("sign", signed, "--key", "test-author.p12", "--role", "approver").status == 2
    assert signed.read_bytes() == before


def test_covered_text_is_not_signed(pdf, cli, tmp_path):
    make_key(tmp_path, "key")
    covered = changed(pdf, painted_over("PASS"))
    before, run = covered.read_bytes(), cli("sign", covered, "--key", "key.p12")
    assert run.status == 1 and "covered" in run.err and covered.read_bytes() == before


def test_a_released_certificate_takes_a_further_signature(pdf, cli, tmp_path):
    folder = RELEASES[0] / "certificates"
    make_key(tmp_path, "key")
    sign = ("sign", folder / "lever-press-signed.pdf", "--key", "key.p12", "--role", "approver", "--out", pdf)
    trust = [folder / "test-author.pem", folder / "test-checker.pem", tmp_path / "key.pem"]
    assert cli(*sign).status == 0 and presscheck.verify(pdf, trust).signed == "trusted"


@pytest.mark.parametrize(
    ("kind", "says"),
    [
        ({"days": (-9, -1)}, "expired on"),
        ({"days": (1, 9)}, "not valid before"),
        ({"uses": ("key_agreement",)}, "not meant for signing documents"),
        ({"uses": AUTHORITY}, "not meant for signing documents"),
        ({"purposes": (Purpose.SERVER_AUTH,)}, "not meant for signing documents"),
        ({"purposes": (Purpose.CODE_SIGNING,)}, "not meant for signing documents"),
        ({"key": rsa.generate_private_key(65537, 1024)}, "1024 bits"),
    ],
)
def test_an_unfit_key_is_refused_and_not_trusted(pdf, cli, tmp_path, monkeypatch, kind, says):
    make_key(tmp_path, "key", **kind)
    run = cli("sign", pdf, "--key", "key.p12")
    assert run.status == 2 and says in run.err
    # As another program would sign.
    with monkeypatch.context() as lax:
        lax.setattr(signatures, "fault_of", lambda _: None)
        assert cli("sign", pdf, "--key", "key.p12").status == 0
    run = cli("verify", pdf, "--trust", "key.pem")
    assert run.status == 1 and says in run.out


@pytest.mark.parametrize(
    "kind",
    [
        {},
        {"uses": ("content_commitment",)},
        {"uses": ("digital_signature",), "purposes": (Purpose.EMAIL_PROTECTION,)},
    ],
)
@pytest.mark.parametrize(("days", "status"), [((-9, 9), 0), ((-9, -1), 1)])
def test_a_key_is_trusted_while_its_authority_is_valid(pdf, cli, tmp_path, kind, days, status):
    make_key(tmp_path, "key", issuer=make_key(tmp_path, "works", days=days, uses=AUTHORITY), **kind)
    assert cli("sign", pdf, "--key", "key.p12").status == 0
    run = cli("verify", pdf, "--trust", "works.pem")
    assert run.status == status and ("The key 'works' expired" in run.out) == bool(status)
