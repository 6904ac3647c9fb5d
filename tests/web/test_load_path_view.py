"""The workbench shows coverage, and the load path in place of the sketch."""

from support import ROOT
from workbench import chromium, serving


def test_the_load_path_leads_to_a_component_with_its_holes():
    with serving(ROOT / "tests/released/0.1.0/examples/lever-press.yaml") as address, chromium() as browser:
        page = browser.new_page()
        page.goto(address)
        assert "loaded components checked" in page.inner_text("#verdict")
        assert "rod_eye" in page.inner_text("#verdict .gaps")
        page.click("#show-path")
        page.click("#drawing .map [data-component=arc]")
        page.wait_for_selector("#detail h3:has-text('Arc pieces 5 at Clevis pin 21')")
        page.click("#show-sketch")
        page.wait_for_selector("#drawing .map", state="detached")
