"""The workbench, used in headless Chromium."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from support import CRANE, EXAMPLES, LEVER, pdf_text
from workbench import chromium, serving

expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    model = tmp_path_factory.mktemp("bench") / "press.yaml"
    shutil.copy(LEVER, model)
    with serving(model) as address, chromium() as browser:
        yield model, address, browser


@pytest.fixture
def bench(served):
    """Opens a page on a model, and gives the page and the file."""
    model, address, browser = served
    page, trouble = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.set_default_timeout(90_000)
    page.on("pageerror", trouble.append)
    page.on(
        "request", lambda asked: asked.url.startswith((address, "data:", "blob:")) or trouble.append(asked)
    )
    page.on("dialog", lambda dialog: dialog.accept())

    def opened(data):
        model.write_bytes(data)
        page.goto(address)
        return page, model

    yield opened
    page.close()
    assert not trouble


def enter(page, field, value):
    page.get_by_label(field, exact=True).fill(value)
    page.keyboard.press("Enter")


def verdict(page):
    return page.locator(".verdict:visible .word")


def test_change_flip_bad_value_and_save(bench):
    original = LEVER.read_text(encoding="utf-8").replace("\n", "\r\n").encode("cp1252")
    page, model = bench(original)
    expect(verdict(page)).to_have_text("PASS WITH WAIVERS")
    enter(page, "pin_d", "6 mm")
    expect(verdict(page)).to_have_text("FAIL")
    # Bending stress goes with the cube of the diameter: 0.863 · (8/6)³.
    expect(page.locator("tr", has_text="pin21 Bending")).to_contain_text(
        re.compile(r"2\.04\s*▲ \+1\.18\s*fail")
    )

    enter(page, "pin_d", "14 kg")
    expect(verdict(page)).to_have_text("NO RESULT")
    expect(page.locator(".error:visible")).to_contain_text("length")
    expect(page.locator("#pdf")).to_be_disabled()
    expect(page.locator("#save")).to_be_disabled()

    enter(page, "pin_d", "1,4 cm")
    expect(verdict(page)).to_have_text("PASS")
    assert model.read_bytes() == original
    expect(page.locator("#pdf")).to_be_enabled()

    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_be_visible()
    assert model.read_bytes() == original.replace(b"{value: 8 mm, title", b'{value: "1,4 cm", title')


def test_a_download_has_the_unsaved_changes(bench, tmp_path):
    page, model = bench(CRANE.replace("stay_d: 12 mm", "stay_d: 4 mm").encode())
    expect(verdict(page)).to_have_text("FAIL")
    enter(page, "stay_d", "1,4 cm")
    expect(verdict(page)).to_have_text("PASS")
    with page.expect_download() as download:
        page.click("#pdf")
    download.value.save_as(tmp_path / download.value.suggested_filename)
    assert re.search("press.yaml with unsaved changes.*PASS.*1,4 cm 14 mm", pdf_text(tmp_path / "press.pdf"))
    assert b"stay_d: 4 mm" in model.read_bytes()


def test_by_keyboard_from_a_failed_check_to_its_cure(bench):
    page, _ = bench(LEVER.read_bytes())
    page.get_by_label("pin_d, slider").press("ArrowLeft")
    expect(page.get_by_label("pin_d", exact=True)).to_have_value("7.8 mm")
    # Deflection goes with the fourth power: 5.465 · (8 / 7.8)⁴.
    expect(page.locator("#drawing")).to_contain_text(re.compile(r"pin21 6\.05 fail"))
    page.locator('[id="shape:pin21"]').press("Enter")
    for heading in ("Free body: arc", "Free body: bolt", "Load path", "pin21.deflection"):
        expect(page.locator("#detail")).to_contain_text(heading)
    page.get_by_label("Size this: pin21.deflection").press("Enter")
    expect(page.get_by_label(re.compile(r"Apply: pin_d = 12\.3"))).to_be_focused()
    page.keyboard.press("Enter")
    expect(verdict(page)).to_have_text("PASS")
    expect(page.get_by_label("pin_d", exact=True)).to_have_value(re.compile(r"12\.3"))


def test_a_load_case_changes_the_picture_and_never_the_verdict(bench):
    page, _ = bench(LEVER.read_bytes())
    enter(page, "F max", "1.2 kN")
    expect(verdict(page)).to_have_text("FAIL")
    page.select_option("#case", "min")
    expect(page.locator("#drawing")).to_contain_text(re.compile(r"pull \(rod\) = 200\sN"))
    page.click("#language")
    expect(verdict(page)).to_have_text("NICHT BESTANDEN")
    expect(page.locator("#unsaved")).to_be_visible()
    enter(page, "F min", "1.300 N")
    expect(page.locator(".error:visible")).to_contain_text("zwei Lesarten")


def test_the_text_is_edited_with_errors_at_their_line(bench):
    page, _ = bench(b"format: 1\nparts: [")
    expect(page.locator("#gutter .faulty")).to_have_text("2")
    page.select_option("#example", "starter")
    expect(verdict(page)).to_have_text("PASS")
    page.fill("#text", CRANE.replace("reach: 900 mm", "reach: 900 mn"))
    expect(page.locator("#problems")).to_contain_text("Line 5")
    expect(verdict(page)).to_have_text("NO RESULT")
    page.fill("#text", re.sub("  anchor.*\n", "", CRANE))
    expect(page.locator("#drawing.unsolved")).to_contain_text("stay")
    page.fill("#text", CRANE.replace("Wall crane", "'<img src=x> & </script>'"))
    expect(page.locator("#title")).to_have_text("<img src=x> & </script>")


def test_it_follows_the_file_and_never_overwrites_a_newer_one(bench):
    page, model = bench(CRANE.encode())
    model.write_text(CRANE.replace("stay_d: 12 mm", "stay_d: 3 mm"))
    expect(verdict(page)).to_have_text("FAIL")
    enter(page, "stay_d", "10 mm")
    expect(verdict(page)).to_have_text("PASS")
    model.write_text(newer := CRANE.replace("F: 2 kN", "F: 1.5 kN"))
    expect(page.locator("#conflict")).to_be_visible()
    page.click("#save")
    expect(page.locator("#failure")).to_contain_text("not overwritten")
    assert model.read_text() == newer
    page.click("#theirs")
    expect(page.get_by_label("F", exact=True)).to_have_value("1.5 kN")


def test_a_slider_runs_the_stroke(bench):
    page, _ = bench((EXAMPLES / "knuckle-joint-press.yaml").read_bytes())
    rod = page.locator('[id="shape:rod"] polyline').first
    before = rod.get_attribute("points")
    page.locator("#position").fill("90")
    expect(page.locator("#drawing")).to_contain_text("whole stroke")
    expect(rod).not_to_have_attribute("points", before)


def test_fields_take_real_keys(bench):
    page, _ = bench(CRANE.encode())
    field = page.get_by_label("stay_d", exact=True)
    field.press("Control+a")
    page.keyboard.type("3 mm")
    expect(verdict(page)).to_have_text("FAIL")
    page.keyboard.type("x")
    expect(verdict(page)).to_have_text("NO RESULT")
    page.keyboard.press("Control+s")
    expect(page.locator("#failure")).to_contain_text("Not saved. stay_d")
    page.click("#show-editor")
    expect(page.locator("#no-result")).to_contain_text("stay_d")
    page.click("#show-fields")
    field.press("Escape")
    expect(field).to_have_value("3 mm")
    page.keyboard.press("Tab")
    expect(page.get_by_label("stay_d, slider")).to_be_focused()
    field.press("Control+a")
    page.keyboard.type("10 mm")
    page.keyboard.press("Tab")
    expect(page.get_by_label("stay_d, slider")).to_have_attribute("aria-valuetext", "10 mm")
    page.keyboard.press("ArrowRight")
    expect(field).to_have_value(re.compile(r"10\.\d+ mm"))


def test_slow_answers_never_pass_for_current(bench):
    page, _ = bench(CRANE.replace("stay_d: 12 mm", "stay_d: 3 mm").encode())
    held = []
    page.route("**/size", lambda route: held.append(route))
    with page.expect_request("**/size"):
        page.get_by_label("Size this: stay.tension").click()
    page.route("**/view", lambda route: held.append(route))
    enter(page, "stay_d", "12 mm")
    expect(page.locator("#verdict")).to_have_css("opacity", "0.35")
    held.pop().continue_()
    expect(verdict(page)).to_have_text("PASS")
    held.pop().continue_()
    expect(page.locator("#sizing")).to_be_hidden()
    expect(page.locator("#cures")).to_be_empty()
