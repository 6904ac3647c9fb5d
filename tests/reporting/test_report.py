import re
from html.parser import HTMLParser

import pypdf
import pytest
from PIL import Image

import presscheck
from presscheck.reporting.pdf import to_pdf
from support import EXAMPLES, LEVER, RELEASES, beam, check, crane, mm, newtons, pdf_text, support, write

HOSTILE = '=<img src="file:///etc/hostname"> & {{ 7 * 7 }} # "x" </style><script>'


def test_the_pdf_holds_every_check(tmp_path):
    result = presscheck.check(presscheck.load(LEVER))
    path = presscheck.write_report(result, tmp_path / "r.pdf", lang="de")
    text, pages = pdf_text(path), pypdf.PdfReader(path).pages
    for each in result.checks:
        utilisation = f"{each.utilisation:.2f}".replace(".", ",")
        assert re.search(rf"{each.id} {each.case} [^_]*? {utilisation} ", text), each.id
    first = pages[0].extract_text()
    assert "BESTANDEN MIT AUSNAHMEN" in first and "pin21.deflection" in first
    assert all(
        word in text
        for word in ("angenommen", "ersetzt den Katalogwert", "Freischnitt", "σ", "nicht nachgewiesen")
    )
    fonts = {
        font.get_object()["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()
    }
    assert all("Report" in name or "Symbols" in name for name in fonts)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_users_text_stays_text(tmp_path, suffix):
    model = crane(title=HOSTILE, load_cases={HOSTILE: {"F": "9 kN"}}, assumptions=[HOSTILE])
    model["loads"] = {HOSTILE: model["loads"]["hook"]}
    model["parts"]["boom"]["title"] = HOSTILE
    path = presscheck.write_report(check(model), tmp_path / f"r.{suffix}")
    if suffix == "html":
        page = Page(path.read_text(encoding="utf-8"))
        assert not page.tags & {"img", "script"}
    assert HOSTILE in (page.text if suffix == "html" else pdf_text(path))


def test_a_pdf_loads_no_file(tmp_path):
    (tmp_path / "secret.css").write_text("p::after { content: 'SECRET' }")
    html = f'<link rel="stylesheet" href="{(tmp_path / "secret.css").as_uri()}"><p>plain</p>'
    (tmp_path / "r.pdf").write_bytes(to_pdf(html))
    assert pdf_text(tmp_path / "r.pdf").strip() == "plain"


def test_inputs_are_echoed_as_understood(tmp_path):
    path = presscheck.write_report(check(crane(), F="0,5 kip"), tmp_path / "r.html")
    assert "0,5 kip2224.11\u00a0N" in Page(path.read_text(encoding="utf-8")).text


def test_title_block_contents_and_bookmarks(tmp_path):
    document = {"owner": "Press works", "number": "WK-104", "revision": "B", "date": "2026-12-17"}
    reader = pypdf.PdfReader(presscheck.write_report(check(crane(document=document)), tmp_path / "r.pdf"))
    pages = [page.extract_text() for page in reader.pages]
    for number, page in enumerate(pages, 1):
        assert all(
            each in page for each in (*document.values(), presscheck.__version__, f"{number} of {len(pages)}")
        )
    marks = {
        each.title: reader.get_destination_page_number(each) + 1
        for each in reader.outline
        if not isinstance(each, list)
    }
    contents = pdf_text(tmp_path / "r.pdf").partition("Contents")[2]
    for chapter in ("Sign convention", "Sketch", "Load path", "Symbols"):
        assert re.search(rf"{chapter} (\d+)", contents)[1] == str(marks[chapter])


def test_each_step_is_drawn_and_the_points_are_dimensioned(tmp_path):
    html = presscheck.write_report(presscheck.check(presscheck.load(LEVER)), tmp_path / "r.html").read_text(
        "utf-8"
    )
    figures = dict(re.findall(r'aria-label="([^"]+)">(.*?)</svg>', html))
    steps = re.findall(r"<h4>\d+ (Free body):\s+(\w+)", html)
    assert len(steps) == 4 and all(": ".join(step) in figures for step in steps)
    assert all(f">{name}<" in figures["Free body: fork"] for name in ("pin10,y", "arc", "rod_eye,y"))
    assert all(
        f">{size}<" in figures["Coordinates x (across) and y in mm"] for size in ("58", "198.75", "110")
    )


def test_a_house_style_and_the_short_form(cli, tmp_path, monkeypatch):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    write(
        tmp_path,
        {"owner": "Press works", "header": "Test <b>bay</b>", "logo": "logo.png", "paper": "Letter"},
        "house.yaml",
    )
    monkeypatch.setenv("PRESSCHECK_STYLE", "house.yaml")
    assert cli("check", LEVER, "--report", "r.pdf", "--short").status == 0
    pages, text = pypdf.PdfReader("r.pdf").pages, pdf_text("r.pdf")
    assert len(pages) <= 2 and pages[0].mediabox[2:] == [612, 792] and len(pages[0].images) == 1
    assert all(each in text for each in ("Press works", "Test <b>bay</b>", "pin21.deflection", "Static only"))
    assert "Load path" not in text


def test_own_templates_and_their_faults(cli, tmp_path):
    (tmp_path / "own").mkdir()
    write(tmp_path, {"templates": "own"}, "house.yaml")

    def run(template):
        write(tmp_path / "own", '{% extends "shipped/base.html" %}\n' + template, "base.html")
        return cli("check", LEVER, "--report", "r.html", "--short", "--style", "house.yaml")

    run("{% block header %}Works standard {{ 6 + 6 }}{% endblock %}")
    good = (tmp_path / "r.html").read_text("utf-8")
    assert "Works standard 12" in good and "PASS WITH WAIVERS" in good
    for fault in ("{% block header %}{{ nothing }}{% endblock %}", "{% blok %}"):
        found = run(fault)
        assert found.status == 2 and "base.html:2" in found.err
    assert (tmp_path / "r.html").read_text("utf-8") == good
    write(tmp_path, {"logo": "house.yaml", "paper": "A7"}, "house.yaml")
    assert all(each in run("").err for each in ("no picture", "A4"))


def test_a_large_model_shows_progress_and_works_the_worst(cli, tmp_path):
    count = 200
    model = {
        "points": {f"{end}{k}": mm(50 * k, y) for k in range(count) for end, y in (("A", 0), ("B", -500))},
        "parts": {f"rod{k}": beam(f"A{k}", f"B{k}") for k in range(count)},
        "joints": {f"top{k}": support(f"rod{k}", f"A{k}", "x", "y", "rz") for k in range(count)},
        "loads": {
            f"F{k}": {"part": f"rod{k}", "at": f"B{k}", "force": newtons(0, -1 - k)} for k in range(count)
        },
    }
    assert "Writing the report" in cli("check", write(tmp_path, model), "--report", "r.html").err
    html = (tmp_path / "r.html").read_text("utf-8")
    assert all(f"rod{k}.tension" in html for k in range(count))
    assert 'data-check="rod199.tension"' in html and 'data-check="rod0.tension"' not in html


def test_a_ram_that_stands_still_is_reported(cli, tmp_path):
    # Its crank is a body, which may have no length.
    model = RELEASES[0] / "examples/crankshaft.yaml"
    run = cli("check", model, "--set", "crank_r=0 mm", "--report", "still.html")
    assert run.status == 0 and "web_fillet" in (tmp_path / "still.html").read_text(encoding="utf-8")


def test_a_mechanisms_forces_are_given_at_each_governing_angle(cli, tmp_path):
    run = cli("check", EXAMPLES / "knuckle-joint-press.yaml", "--json", "--report", "knuckle.html")
    page = (tmp_path / "knuckle.html").read_text(encoding="utf-8")
    shown = {float(each) for each in re.findall(r"Joint forces[^\n]*default, ([0-9.]+)°", page)}
    power = next(each for each in run.json["checks"] if each["rule"] == "motor_power")
    assert any(abs(each - power["angle"]["value"]) < 0.1 for each in shown)
    assert "where the drive&#39;s torque is greatest" in page
