"""No output carries a user's control characters, and each keeps the words around them."""

import json
import re
import zipfile

import pypdf
import pytest

import presscheck
from support import ROOT, crane, pdf_text, refused, write

HIDDEN = "\x1b[31m\x00\x07\x9b\u202e\u2066\r"
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\\[31m|&#(0|7|13|27|155|8238);")


@pytest.fixture
def model(tmp_path):
    source = crane(
        title=f"Wall{HIDDEN}crane",
        description=f"a{HIDDEN}b",
        assumptions=[f"a{HIDDEN}b"],
        document={"number": f"a{HIDDEN}b"},
        load_cases={f"light{HIDDEN}": {"F": "1 kN"}, "heavy": {}},
        excluded=[{"of": "foot", "reason": f"a{HIDDEN}b"}],
    )
    source["parts"]["boom"]["title"] = source["loads"]["hook"]["title"] = f"a{HIDDEN}b"
    return write(tmp_path, json.dumps(source), "m\u202e.yaml")


def texts_of(path):
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as book:
            return " ".join(book.read(name).decode() for name in book.namelist() if "theme" not in name)
    return path.read_bytes().decode()


def test_every_text_output(cli, model, tmp_path):
    exports = ("--junit", "o.xml", "--markdown", "o.md", "--xlsx", "o.xlsx", "--report", "o.html")
    runs = [
        cli("check", model, *exports),
        cli("check", model, model),
        cli("sweep", model, "--vary", "reach=800 mm:900 mm:3", "--csv", "o.csv", "--plot", "o.plot.svg"),
        cli("graph", model, "--out", "o.svg", "--out", "o.graphml"),
        cli("explain", model, "boom.bending"),
    ]
    for run in runs:
        assert run.status == 0 and not CONTROL.search(run.out + run.err)
    assert not CONTROL.search(
        json.dumps(cli("check", model, "--json").json, ensure_ascii=False).replace("\\u00", "\0")
    )
    written = list(tmp_path.glob("o.*"))
    assert len(written) == 8
    for path in written:
        assert not CONTROL.search(texts_of(path)), path.name
    assert re.search("Wall +crane", texts_of(tmp_path / "o.html"))


def test_a_certificate(cli, model, tmp_path):
    assert cli("certify", model, "--out", "c.pdf", "--author", f"A{HIDDEN}B").status == 0
    assert "Wall crane" in pdf_text(tmp_path / "c.pdf") and presscheck.verify(tmp_path / "c.pdf").agrees
    reader = pypdf.PdfReader(tmp_path / "c.pdf")
    assert not CONTROL.search(reader.metadata.title)
    for name in ("result.json", "facts.json", "certificate.json"):
        assert not re.search(r"\\u00|\u202e", reader.attachments[name][0].decode())


def test_a_released_certificate_with_such_signs_still_verifies():
    assert presscheck.verify(ROOT / "tests/fixtures/control_characters/crane.pdf").agrees


def test_a_hidden_sign_in_a_number_is_refused():
    assert refused(
        json.dumps(crane(parameters={"F": "1\u202e05 N", "reach": "1 m", "stay_d": "12 mm"}))
    ).problems
