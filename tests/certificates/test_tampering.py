"""Each kind of tampering gives status 1, on a released certificate and on a new one."""

import json
import shutil

import pikepdf
import pypdf
import pytest
from pypdf.annotations import FreeText
from pypdf.generic import DictionaryObject, FloatObject, NameObject, NumberObject, RectangleObject

import presscheck
from forgery import (
    at_text,
    changed,
    in_attachment,
    in_json,
    moved,
    painted_over,
    reissued,
    removed,
    set_contents,
    spaced_after,
    with_entry,
    with_glyph,
    wrapped,
)
from presscheck.certificates import dossier, issuing
from presscheck.certificates.container import read_container
from presscheck.certificates.dossier import Dossier
from presscheck.certificates.recalculation import Recalculation
from support import LEVER, RELEASES

VERDICT, WAIVED = "PASS WITH WAIVERS", "WITH WAIVERS"

pytestmark = pytest.mark.usefixtures("recalculated_once")


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    result = presscheck.check(presscheck.load(LEVER))
    return presscheck.certify(result, tmp_path_factory.mktemp("certificate") / "c.pdf")


@pytest.fixture(params=["released", "new"])
def pdf(request, new, tmp_path):
    source = new if request.param == "new" else RELEASES[0] / "certificates/lever-press.pdf"
    return shutil.copy(source, tmp_path / "c.pdf")


def first_page(writer):
    return writer.pages[0]


def transparent(writer):
    states = writer.pages[0]["/Resources"]["/ExtGState"]
    states[NameObject("/clear")] = DictionaryObject({NameObject("/ca"): FloatObject(0)})
    at_text(VERDICT, wrapped("/clear gs"))(writer)


def with_a_drawn_digit(writer):
    """A stroke like a 1, in the colour of the text, beside no letter."""
    data = writer.pages[0].get_contents().get_data()
    set_contents(writer.pages[0], b"q 0.113725 0.152941 0.2 rg 540 780 1 7 re f Q\n" + data)


def with_a_green_banner(writer):
    data = writer.pages[0].get_contents().get_data()
    set_contents(
        writer.pages[0], data.replace(b"0.85098 0.509804 0.168627 rg", b"0.180392 0.545098 0.341176 rg")
    )


def with_letters_of_lines(writer):
    """A block of strips, each of which would pass for the line of a table."""
    strips = "".join(f"400 {800 + 0.3 * row} 40 0.3 re f\n" for row in range(20))
    data = writer.pages[0].get_contents().get_data()
    set_contents(writer.pages[0], f"q 0.113725 0.152941 0.2 rg {strips} Q\n".encode() + data)


def bold_font(writer):
    fonts = [each.get_object() for each in writer.pages[0]["/Resources"]["/Font"].values()]
    return next(each for each in fonts if "Bold" in each["/BaseFont"])


def with_a_wide_space(writer):
    bold_font(writer)["/DescendantFonts"][0]["/W"][1][0] = NumberObject(60000)


TAMPERINGS = {
    "letters of lines": (with_letters_of_lines, "no part of a certificate"),
    "wide space": (with_a_wide_space, "cropped|torn apart"),
    "default width": (
        with_entry(lambda each: bold_font(each)["/DescendantFonts"][0].get_object(), "/DW", NumberObject(9)),
        "font",
    ),
    "kind of font": (with_entry(bold_font, "/Subtype", NameObject("/Type3")), "font"),
    "white box": (painted_over(WAIVED), "covered"),
    "box in the banner's colour": (painted_over(WAIVED, "0.992157 0.952941 0.901961"), "covered"),
    "box over a figure": (painted_over("0.07104"), "covered"),
    "dark ground": (painted_over("0.07104", "0.113725 0.152941 0.2", beneath=True), "covered"),
    "white text": (at_text(VERDICT, wrapped("1 1 1 rg")), "invisible"),
    "text in the banner's colour": (at_text(VERDICT, wrapped("0.992157 0.952941 0.901961 rg")), "invisible"),
    "text without ink": (at_text(VERDICT, wrapped("3 Tr")), "invisible"),
    "transparent text": (transparent, "invisible"),
    "tiny text": (at_text("0.07104", moved(scale=0.01)), "invisible"),
    "squeezed text": (at_text(VERDICT, wrapped("1 Tz")), "drawing instructions"),
    "clipped text": (at_text(VERDICT, wrapped("0 0 140 2000 re W n")), "printed text differs"),
    "text off the page": (at_text(VERDICT, spaced_after(4, 90_000)), "cropped"),
    "text pushed aside": (at_text("0.07104", spaced_after(1, 400)), "torn apart"),
    "overprinted text": (at_text("0.07104", spaced_after(2, -400)), "overprinted"),
    "figure in another row": (at_text("0.07104", moved(down=40)), "out of place"),
    "removed line": (at_text("0.07104", removed), "printed text differs"),
    "false glyph": (with_glyph("5", "0"), "do not look like"),
    "blank glyph": (with_glyph("W", " "), "do not look like"),
    "drawn digit": (with_a_drawn_digit, "no part of a certificate|not what the attachments record"),
    "green banner": (with_a_green_banner, "no part of a certificate|not what the attachments record"),
    "crop box": (with_entry(first_page, "/CropBox", RectangleObject((0, 0, 110, 841))), "cropped"),
    "media box": (with_entry(first_page, "/MediaBox", RectangleObject((0, 400, 595, 841))), "cropped"),
    "turned page": (with_entry(first_page, "/Rotate", NumberObject(180)), "turned"),
    "layers": (with_entry(lambda each: each.root_object, "/OCProperties", DictionaryObject()), "viewer"),
    "blank page": (lambda writer: writer.add_blank_page(), "Page 1"),
    "missing page": (lambda writer: writer.remove_page(1), "Page 1"),
    "note": (lambda writer: writer.add_annotation(0, FreeText(text="x", rect=(9, 9, 99, 99))), "notes"),
    "added attachment": (lambda writer: writer.add_attachment("more.txt", b"x"), "fingerprint"),
    "second result": (lambda writer: writer.add_attachment("result.json", b"{}"), "share a name"),
    "load": (in_attachment("lever-press.yaml", b"max: {F: 800 N}", b"max: {F: 700 N}"), "result differs"),
    "comment": (in_attachment("lever-press.yaml", b"# The nut", b"# A nut"), "fingerprint"),
    "status": (in_attachment("result.json", b'"waived"', b'"pass"'), "result differs"),
    "rule": (
        in_attachment("rules-static.yaml", b"0.35 * Rm_weak", b"0.7 * Rm_weak"),
        "rules: bearing_pressure",
    ),
    "manifest": (in_attachment("certificate.json", b'"format"', b"format"), "cannot be recalculated"),
}


@pytest.mark.parametrize("kind", TAMPERINGS)
def test_it_is_not_intact(pdf, cli, kind):
    change, says = TAMPERINGS[kind]
    run = cli("verify", changed(pdf, change))
    assert run.status == 1 and "Intact: NO" in run.out
    assert any(words in run.out for words in says.split("|")), run.out


def test_an_appended_revision_is_found(pdf, cli):
    run = cli("verify", changed(pdf, lambda writer: writer.add_metadata({"/Title": "x"}), incremental=True))
    assert run.status == 1 and "appended" in run.out


def test_a_sketch_cannot_be_a_banner(new, tmp_path):
    banner = '<svg width="600" height="60"><text y="40" font-size="30" font-family="Report">PASS</text></svg>'
    attachments = presscheck.verify(new).attachments
    (tmp_path / "c.pdf").write_bytes(issuing.pdf_of(dossier.Dossier(attachments), banner))
    assert [each.key for each in presscheck.verify(tmp_path / "c.pdf").breaches] == ["verify.foreign_ink"]


def test_a_changed_sketch_is_found(new, tmp_path):
    def without_a_body(writer):
        next(iter(writer.pages[0]["/Resources"]["/XObject"].values())).get_object().set_data(b"")

    found = presscheck.verify(changed(shutil.copy(new, tmp_path / "c.pdf"), without_a_body))
    assert [each.key for each in found.breaches] == ["verify.other_ink"]


@pytest.mark.parametrize(
    "options",
    [{}, {"linearize": True}, {"qdf": True}, {"object_stream_mode": pikepdf.ObjectStreamMode.generate}, None],
    ids=["qpdf", "qpdf-linearised", "qpdf-qdf", "qpdf-object-streams", "pypdf"],
)
def test_a_plain_resave_stays_intact(pdf, options):
    again = pdf.with_name("again.pdf")
    if options is None:
        pypdf.PdfWriter(clone_from=pdf).write(again)
    else:
        with pikepdf.open(pdf) as opened:
            opened.save(again, **options)
    assert presscheck.verify(again).differences == []


def without_the_waiver(result):
    result["verdict"] = "pass"
    for check in result["checks"]:
        if check.pop("waiver", None):
            check["demand"]["value"] = check["limit"]["value"] / 2
            check |= {"status": "pass", "utilisation": 0.5}


def of_another_version(attachments):
    in_json("certificate.json", lambda manifest: manifest.update(program="0.0.9"))(attachments)
    in_json("result.json", lambda result: result.update(program="presscheck 0.0.9"))(attachments)


def with_fatigue(result):
    result["not_checked"][0]["text"] = "Fatigue is checked."


LIES = {
    "no waiver": without_the_waiver,
    "verdict alone": lambda result: result.update(verdict="pass"),
    "row left out": lambda result: result.update(
        checks=[c for c in result["checks"] if c["component"] != "arc"]
    ),
    "omission left out": lambda result: result["not_checked"].pop(0),
    "omission reworded": with_fatigue,
    "other title": lambda result: result["checks"][0].update(title="Colour"),
}


def test_a_forgery_without_a_lie_verifies(pdf):
    """So the lies below are found for what they say, not for how they were printed."""
    assert presscheck.verify(reissued(pdf)).differences == []


@pytest.mark.parametrize("kind", LIES)
def test_a_matching_lie_does_not_pass(pdf, kind):
    assert presscheck.verify(reissued(pdf, in_json("result.json", LIES[kind]))).exit_status == 1


def test_claiming_another_version_does_not_help(pdf, cli):
    run = cli("verify", reissued(pdf, in_json("result.json", without_the_waiver), of_another_version))
    assert run.status == 1 and "no erratum" in run.out


def test_a_load_changed_on_the_page_alone_is_found(pdf):
    found = presscheck.verify(reissued(pdf, printed=("−800", "−900")))
    assert [each.key for each in found.breaches] == ["verify.text_differs"]


@pytest.mark.parametrize(
    "lie",
    [
        in_json("facts.json", lambda facts: facts["departures"].pop()),
        in_json("facts.json", lambda facts: facts.pop("departures") and facts.update(departures=[])),
        in_json("facts.json", lambda facts: facts["loads"][1]["vectors"]["F"][1].update(value=-8000.0)),
        in_json(
            "page-wording.json", lambda words: words["report.verdict_pass_with_waivers"].update(en="PASS")
        ),
        lambda files: files.update(
            {"page-template.txt": files["page-template.txt"].replace(b"[:40]", b"[1:40]")}
        ),
    ],
    ids=["a departure", "all departures", "load", "wording", "template"],
)
def test_a_matching_lie_in_the_new_attachments_does_not_pass(new, tmp_path, lie):
    forged = reissued(shutil.copy(new, tmp_path / "c.pdf"), lie, of_another_version)
    assert presscheck.verify(forged).exit_status == 1


def test_the_answers_in_json(new, cli):
    found = cli("verify", new, "--json").json
    assert (found["intact"], found["reproduction"]["status"]) == (True, "reproduced")
    assert found["today"].pop("coverage")["open"] == []
    assert found["today"] == {
        "status": "confirmed",
        "verdict": "pass_with_waivers",
        "changes": [],
        "errata": [],
    }
    assert json.loads(presscheck.verify(new).attachments["certificate.json"])["format"] == 2


def test_attached_rules_for_a_type_that_is_not_attached():
    attachments = read_container((RELEASES[0] / "certificates/own-crane.pdf").read_bytes()).attachments
    name = Dossier(attachments).manifest.library["rules/static.yaml"]
    attachments[name] = attachments[name].replace(b"applies_to: [beam", b"applies_to: [gone, beam")
    assert "cannot be read" in str(Recalculation(Dossier(attachments)).as_attached)


def test_an_attachment_whose_name_is_a_number(tmp_path):
    def change(writer):
        writer.add_attachment("x", b"x").pdf_object[NameObject("/UF")] = FloatObject(1)

    original = shutil.copy(RELEASES[0] / "certificates/own-crane.pdf", tmp_path / "c.pdf")
    assert presscheck.verify(changed(original, change)).exit_status == 1
