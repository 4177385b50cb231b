"""What only the app does, in Chromium."""

import io
import threading

import openpyxl
import pytest

import rivetbook as rb
from rivetbook.resources import DATA
from rivetbook.workbench.app import surveys
from tests.workbench.driving import drop, field, saved, scrolls_sideways, serious_findings

expect = pytest.importorskip("playwright.sync_api").expect

# Under hda, 7 rivets of 20 mm in double shear carry 14 x 3.1416 cm2 x 750 kg/cm2 = 32.99 t.
SURVEY = """Marke;Zug;Bild;rivets.diameter [mm];rivets.material;rivets.planes;rules
A;16,5;2+2+3;20;wrought-iron;2;hda
<b>B</b>;49,5;2+2+3;20;wrought-iron;2;hda
C;viel;2+2+3;20;wrought-iron;2;hda
D;30;2+2+3;20;wrought-iron;2;hda
""".encode("cp1252")
PAGE = """The allowable shearing stress of wrought iron rivets is 7,500 lbs. per square inch.
The allowable bearing stress of wrought iron is 15,000 lbs. per square inch.
The allowable tensile stress of wrought iron is 10,000 lbs. per square inch.
"""


@pytest.fixture
def page(visit, app):
    with visit(app.address) as page:
        yield page


def go(page, view):
    page.get_by_role("navigation").get_by_role("button", name=view).click()


def test_a_survey_from_drop_to_download(page):
    go(page, "Survey")
    drop(page, "#view-survey .drop", "Brücke.csv", SURVEY)
    for heading, key in {"Bild": "rivets.rows", "Marke": "id", "Zug": "load"}.items():
        page.get_by_label(f"Read {heading} as").select_option(key)
        page.wait_for_selector("#view-survey progress", state="detached")
    page.get_by_label("Unit of Zug").fill("t")
    page.keyboard.press("Enter")
    rows = page.locator(".findings tbody tr")
    expect(rows.locator("td:first-child")).to_have_text(["<b>B</b>", "C", "D", "A"])
    expect(rows.locator('[data-column="Utilisation"]')).to_have_text(["1.501", "", "0.909", "0.500"])
    assert rows.nth(1).get_by_role("button").count() == 0
    name, content = saved(page, "Save the marked workbook")
    header, *lines = openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values
    assert name == "Brücke-checked.xlsx"
    assert [line[header.index("verdict")] for line in lines[:4]] == ["pass", "fail", None, "pass"]
    rows.get_by_role("button", name="<b>B</b>").click()
    expect(page.locator("#verdict")).to_contain_text("FAIL Rivet shear governs, utilisation 1.501")
    page.go_back()
    expect(rows).to_have_count(4)


def test_a_row_keeps_the_reservations_of_its_table_on_a_sheet_and_in_a_report(page):
    table = "id;load [t];rivets.rows;rivets.diameter [mm];rivets.material;rules;corroded\n"
    table += "A;5;2+2;20;wrought-iron;hda;yes"
    go(page, "Survey")
    drop(page, "#view-survey .drop", "rusty.csv", table.encode())
    page.locator(".findings").get_by_role("button", name="A", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("corroded")
    assert b"corroded" in saved(page, "Save sheet")[1]
    assert b"corroded" in saved(page, "Save case")[1].partition(b"\n")[0]
    page.locator("#view-check").get_by_role("button", name="Add to report").click()
    page.get_by_role("button", name="I have allowed for them").click()
    expect(page.locator("#verdict")).to_contain_text("PASS")
    expect(page.locator("#verdict")).not_to_contain_text("corroded")
    go(page, "Report")
    assert b"corroded" in saved(page, "Save as a web page")[1]
    page.locator("#view-report .entries").get_by_role("button", name="A", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("corroded")


def test_a_survey_of_mixed_kinds_shows_each_capacity_in_its_own_unit(page):
    table = """id,Sort,rules,pin.material,Bolt [mm],shell.thickness [mm],shell.inside_diameter [mm],\
long_seam.efficiency,given.tension [MPa]
P,pin,hda,wrought-iron,32,,,,
B,boiler,custom,,,10,1000,0.5,100
"""
    go(page, "Survey")
    drop(page, "#view-survey .drop", "mixed.csv", table.encode())
    page.get_by_label("Read Sort as").select_option("kind")
    page.get_by_label("Read Bolt [mm] as").select_option("pin.diameter")
    # 8.042 cm2 at 600 kg/cm2; and 2 x 10 mm x 0.5 x 100 MPa / 1000 mm
    expect(page.locator('.findings td[data-column="Capacity"]')).to_have_text(["47.32 kN", "1 MPa"])
    page.get_by_role("button", name="B", exact=True).click()
    expect(field(page, "shell.inside_diameter")).to_have_value("1000 mm")


def test_a_long_survey_shows_progress_and_leaves_the_form_free(page, monkeypatch):
    may_end, check_survey = threading.Event(), surveys.check_survey

    def held(survey, library, advance):
        advance(1)
        may_end.wait(60)
        return check_survey(survey, library)

    monkeypatch.setattr(surveys, "check_survey", held)
    go(page, "Survey")
    page.get_by_role("button", name="try an example").click()
    expect(page.get_by_role("progressbar", name="Checking")).to_have_attribute("value", "1")
    go(page, "Check")
    field(page, "load").fill("60 t")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    may_end.set()
    go(page, "Survey")
    expect(page.locator(".findings")).to_be_visible()


def test_own_records_are_added_used_and_removed(page):
    go(page, "Library")
    drop(page, "#view-library .drop", "source.toml", (DATA / "starters/source.toml").read_bytes())
    expect(page.locator(".notice.good")).to_contain_text("added")
    page.get_by_role("searchbox").fill("office-shear")
    expect(page.locator("#view-library .entries").first).to_contain_text("yours")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Remove office-shear", exact=True).click()
    expect(page.locator(".notice.good")).to_contain_text("Removed office-shear")


def test_a_report_gathers_the_form_a_survey_and_files(page, tmp_path):
    page.get_by_role("button", name="Add to report").click()
    go(page, "Survey")
    page.get_by_role("button", name="try an example").click()
    page.locator("#view-survey").get_by_role("button", name="Add to report").click()
    go(page, "Report")
    (tmp_path / "grid.csv").write_text("15 mm,15 mm\n15 mm,15 mm\n")
    reading = f'kind = "boiler"\n[shell]\nthickness = "16 mm"\n[readings]\nfile = "{tmp_path.as_posix()}/grid.csv"'
    drop(page, "#view-report .drop", "reads.toml", reading.encode())
    expect(page.locator("#view-report .entries li")).to_have_count(3)
    page.get_by_label("Project", exact=True).fill("Mill <b>Bridge</b>")
    page.reload()
    name, content = saved(page, "Save as a web page")
    assert name == "mill-b-bridge-b.html" and "Mill &lt;b&gt;Bridge" in content.decode()
    assert "Splice of a 30 t tie" in content.decode() and "15 mm" not in content.decode()
    expect(page.locator("#view-report .verdict")).to_contain_text("Of 6 parts, 1 fail, 1 could not be checked")
    drop(page, "#view-report .drop", "grid.csv", b"14 mm;13 mm")
    expect(page.locator("#view-report .entries li")).to_have_count(4)
    assert saved(page, "Save for Word")[1].startswith(b"PK")
    expect(page.locator("#view-report .verdict")).to_contain_text("Of 6 parts")
    expect(page.locator("#view-report .verdict")).not_to_contain_text("no file is read")


def test_proposals_are_reviewed_by_keyboard(page, app, axe):
    go(page, "Read a page")
    drop(page, "#view-review .drop", "page.txt", PAGE.encode())
    expect(page.locator(".proposal mark")).to_contain_text("7,500")
    assert serious_findings(page, axe) == []
    page.keyboard.press("a")
    page.keyboard.press("m")
    page.keyboard.type("15500")
    page.keyboard.press("Enter")
    page.keyboard.press("r")
    page.keyboard.press("Tab")
    page.keyboard.type("Made-up notes")
    page.get_by_role("button", name="Add to my library").press("Enter")
    expect(page.locator("#view-review .notice.good")).to_contain_text("added")
    stored = rb.Handbook(app.db).query(source="made-up-notes")
    assert sorted((one.low, one.grade) for one in stored) == [(7500, "printed"), (15500, "corrected")]


def test_axe_finds_nothing_serious_on_a_phone(page, axe):
    page.set_viewport_size({"width": 360, "height": 700})
    go(page, "Survey")
    page.get_by_role("button", name="try an example").click()
    page.get_by_text("Match columns").click()
    page.wait_for_selector(".findings")
    assert serious_findings(page, axe) == [] and not scrolls_sideways(page)
    go(page, "Report")
    page.wait_for_selector("#view-report .drop")
    assert serious_findings(page, axe) == [] and not scrolls_sideways(page)
    go(page, "Library")
    page.get_by_role("searchbox").fill("shear")
    page.wait_for_selector("#view-library .entries")
    assert serious_findings(page, axe) == [] and not scrolls_sideways(page)
