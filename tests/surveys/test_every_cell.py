"""Each filled cell is read, or is kept and named, or is an error."""

import datetime
import math
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment

import rivetbook as rb
from tests.command import command

HEAD = "id;load [kN];rules;rivets.material;rivets.diameter [mm];rivets.rows"
PLATE = ";plate.material;plate.thickness [mm];plate.width [mm]"
RIVETS = "hda;wrought-iron;20;2+2"
# Four rivets in single shear, and a millimetre of a plate with a net width of 12 cm, at 750 kg/cm², in kN.
SHEAR = 4 * math.pi * 750 * 9.80665e-3
TEARING = 1.2 * 750 * 9.80665e-3
IRON = "wrought-iron;14;160"


@pytest.fixture(autouse=True)
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: command(capsys, *arguments)


def text(*lines):
    Path("in.csv").write_text("\n".join(lines), "utf-8")
    return "in.csv"


def book(*lines, merged=(), sheets=None, change=None):
    workbook = openpyxl.Workbook()
    for sheet, rows in [(workbook.active, lines), *((workbook.create_sheet(a), b) for a, b in (sheets or {}).items())]:
        for row in rows:
            sheet.append([int(cell) if cell.isdigit() else cell or None for cell in row.split(";")])
    for cells in merged:
        workbook.active.merge_cells(cells)
    if change:
        change(workbook)
    workbook.save("in.xlsx")
    return "in.xlsx"


def used(path, **options):
    found = rb.check_many(path, **options)
    return [one or pytest.approx(share) for one, share in zip(found["error"], found["utilisation"], strict=True)]


def unread(path, **options):
    found = rb.check_many(path, **options)["reservations"]
    return [[one for one in texts.split("; ") if "is not read" in one] for texts in found]


@pytest.mark.parametrize(
    ("header", "merged"),
    [
        (["id;load [kN];rules;Niete;;", ";;;rivets.material;rivets.diameter [mm];rivets.rows"], ()),
        (["id;load [kN];rules;Rivets;;", ";;;material;diameter [mm];rows"], ("A1:A2", "B1:B2", "D1:F1")),
        (["id;load;rules;rivets.material;rivets.diameter;rivets.rows", ";[kN];;;[mm];"], ("A1:A2", "D1:D2", "F1:F2")),
        (["Brücke 7;;;;;", "Nr.;Last;Regelwerk;Niete;;", ";;;Werkstoff;Ø;Reihen", ";kN;;;mm;"], ("A1:F1", "D2:F2")),
        ([";;;Niete;;", "Nr.;Last [kN];Regelwerk;Werkstoff;Ø [mm];Reihen"], ("D1:F1",)),
        (["Objekt;Mühlgraben;Prüfer;AB;;", "N°;Charge (kN);Règlement;Matériau;Diamètre (mm);Rangées"], ()),
    ],
)
def test_the_rows_of_a_header_are_one(header, merged):
    lines = [*header, f"U1;120;{RIVETS}"]
    assert used(text(*lines)) == used(book(*lines, merged=merged)) == [120 / SHEAR]


@pytest.mark.parametrize(
    ("header", "merged"),
    [
        ([f"{HEAD}{PLATE};plate.measured_thickness [mm];;"], ("J1:L1",)),
        ([f"{HEAD}{PLATE};Restdicke 1 [mm];Restdicke 2 [mm];Restdicke 3 [mm]"], ()),
        ([f"{HEAD}{PLATE};Restdicke [mm];;", ";;;;;;;;;1;2;3"], ("J1:L1",)),
        ([f"{HEAD}{PLATE};Restdicke [mm];;", ";;;;;;;;;links;Mitte;rechts"], ("J1:L1",)),
        ([f"{HEAD}{PLATE};Restdicke [mm];;", ";;;;;;;;;P1;P2;P3"], ("J1:L1",)),
    ],
)
def test_readings_side_by_side_all_count(run, header, merged):
    lines = [*header, f"U1;50;{RIVETS};{IRON};13;12;4", f"U2;50;{RIVETS};{IRON};;5;n/a"]
    expected = [50 / (4 * TEARING), 50 / (5 * TEARING)]
    assert used(text(*lines)) == used(book(*lines, merged=merged)) == expected
    run("batch", "in.xlsx", "-o", "out.xlsx")
    assert used("out.xlsx") == expected


def test_readings_keep_the_unit_of_their_own_column():
    head = f"{HEAD}{PLATE};plate.measured_thickness [cm];Restdicke [mm]"
    assert used(text(head, f"U1;50;{RIVETS};{IRON};1,2;4")) == [50 / (4 * TEARING)]


def test_a_word_above_a_heading_changes_or_qualifies_it():
    lines = [f"{HEAD}{PLATE};Restdicke [mm]", f"U1;50;{RIVETS};{IRON};4"]
    assert unread(text(";" * 9 + "Gusset", *lines)) == [["line 1 is not read: 'Gusset'"]]
    assert unread(text("Mill Lane", *lines)) == [[]]
    assert "covers" in used(text(";" * 9 + "Lasche", *lines))[0]


def test_a_row_number_does_not_add_to_the_rivets():
    with pytest.raises(rb.CaseError, match="rows stands twice"):
        rb.check_many(text("Row;Werkstoff;Niet-Ø [mm];Nietreihen", "17;iron;20;3"))
    assert used(text("rules;Last [kN];Werkstoff;Ø [mm];Reihe 1;Reihe 2;Reihe 3", "hda;50;iron;20;2;2;")) == [50 / SHEAR]


def test_guesses_at_a_heading_are_reservations():
    found = rb.check_many(text("Werkstoff;Ø [mm];Reihen;Blechdicke [mm];Blechbreite [mm]", "iron;20;3;14;200"))
    assert "'Werkstoff' is taken for all parts" in found["reservations"][0]
    assert "'Reihen' is taken as the rivets in a single row" in found["reservations"][0]


def test_two_loads_under_one_heading_are_refused():
    with pytest.raises(rb.CaseError, match="load stands twice"):
        rb.check_many(book(HEAD.replace("];", "];;", 1), f"U1;50;70;{RIVETS}", merged=["B1:C1"]))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Verkehr [kN]", "70"),
        ("Abrostung [mm]", "9"),
        ("F", "900"),
        ("unit", "t"),
        ("impact", "1.8"),
        ("Bemerkung", "3 Niete fehlen"),
        ("remarque", "tôle fissurée"),
        ("Anzahl Niete", "3"),
        ("pull [tons]", "9"),
        ("", "900"),
        ("note", "only 4 mm left"),
    ],
)
def test_an_unread_size_or_force_is_a_reservation_where_it_is_given(heading, cell):
    path = text(f"{HEAD};photo;{heading}", f"U1;50;{RIVETS};12;{cell}", f"U2;50;{RIVETS};13;")
    named = f"column '{heading}'" if heading else "column 8 (no heading)"
    assert unread(path) == [[f"{named} is not read"], []]


def test_strict_and_the_marked_workbook_show_reservations(run):
    path = text(f"{HEAD};Verkehr [kN]", f"U1;50;{RIVETS};70")
    code, _, err = run("batch", path, "-o", "out.xlsx")
    assert code == 0 and "1 joint, column 'Verkehr [kN]' is not read" in err and "1 with a reservation" in err
    *_, cell = openpyxl.load_workbook("out.xlsx").active[2]
    assert cell.value.startswith("column 'Verkehr [kN]'") and cell.fill.fgColor.rgb == "FFFCD5B4"
    assert run("batch", path, "--strict")[0] == 1
    assert unread(path, map={"Verkehr": "note"}) == [[]]


def test_maps_from_options_files_and_python(run):
    path = text("Ort;S=max [kN];rules;rivets.material;d;n", f"U1;120;{RIVETS}")
    entries = ["S=max [kN]=load", "d=rivets.diameter [mm]", "n=rivets.rows", "Ort=id"]
    code, _, err = run("batch", path, *(part for entry in entries for part in ("--map", entry)))
    assert code == 1 and "U1     fail" in err and "column 'd': rivets.diameter" in err
    Path("map.txt").write_text("\n".join(["# ours", *entries, "absent=plate.width"]))
    Path("map.toml").write_text("\n".join('"{}" = "{}"'.format(*entry.rsplit("=", 1)) for entry in entries))
    for given in (entries, "map.txt", Path("map.toml"), dict(entry.rsplit("=", 1) for entry in entries)):
        assert used(path, map=given) == [120 / SHEAR]
    assert "no such column" in run("batch", path, "--map", "map.txt", "--map", "Lsat=design_load")[2]
    assert "neither a file nor an entry" in run("batch", path, "--map", "load")[2]


def test_all_worksheets_are_checked_or_named(run):
    def hide(workbook):
        workbook["Old"].sheet_state = "hidden"

    sheets = {
        "Span 2": ["Nr.;Last [t];Regelwerk;Nietwerkstoff;Niet-Ø [cm];Nietreihen", "V1;12;hda;iron;2;2+2", "V2;x;;;;3"],
        "Cover": ["Mill Lane bridge"],
        "Gauging": ["Ort;Restdicke [mm]", "U1;4"],
        "Old": [HEAD, f"W1;900;{RIVETS}"],
    }
    path = book(HEAD, f"U1;50;{RIVETS}", sheets=sheets, change=hide)
    first, second, third = used(path)
    assert (first, second) == (50 / SHEAR, 12 * 9.80665 / SHEAR) and third.startswith("line 3 of 'Span 2', ")
    assert unread(path)[0] == ["worksheet 'Gauging' is not read", "hidden worksheet 'Old' is not read"]
    assert "worksheet 'Cover'" in run("batch", path)[2]
    assert used(path, worksheet="old") == [900 / SHEAR]


def test_sub_headings_totals_and_notes_are_kept(run):
    lines = [
        HEAD,
        "Untergurt;;;;;",
        f"U1;50;{RIVETS}",
        "Feld 2",
        ";;;Seen from below;;",
        "Totaal;50;;;;",
        "Date:;3.5.2020",
    ]
    code, out, err = run("batch", text(*lines))
    assert code == 0 and "1 joint: 1 pass" in err and "line 2 (Untergurt)" in err and len(out.splitlines()) == 7


@pytest.mark.parametrize("row", ["U2;;;;;", "Pier;900;;;;", "Pier;;hda;wrought-iron;;", "Max-Brücke;900;;;;"])
def test_a_joint_that_is_half_filled_in_is_no_note(row):
    assert "is empty" in used(text(HEAD, f"U1;50;{RIVETS}", row))[1]


def test_titles_notes_and_comments_with_sizes_are_reservations():
    def comment(workbook):
        workbook.active["B3"].comment = Comment("90 kN with the crane", "")

    path = book("Loads in t", HEAD, f"U1;50;{RIVETS}", f"U2;50;{RIVETS}", "* worn to 12 mm", change=comment)
    everywhere = ["line 1 is not read: 'Loads in t'", "line 5 is not read: '* worn to 12 mm'"]
    assert unread(path) == [[*everywhere, "a comment is not read: '90 kN with the crane'"], everywhere, []]


@pytest.mark.parametrize("again", [";t;;;mm;", "Span 2;[t];;;;", "id;load [t];;;;", ";tons;;;;"])
def test_other_units_further_down_are_refused(again):
    with pytest.raises(rb.FileError, match=r"line 3 gives the column 'load \[kN\]' another unit"):
        rb.check_many(text(HEAD, f"U1;50;{RIVETS}", again, f"U2;50;{RIVETS}"))


@pytest.mark.parametrize(("cells", "cause"), [('";";900;13', "ditto mark"), ("AB;900;13", "may have shifted")])
def test_a_short_row_does_not_shift(cells, cause):
    head = "rules;rivets.material;rivets.diameter [mm];rivets.rows;note;by;load [kN];photo"
    assert cause in used(text(head, f"{RIVETS};rusty;AB;50;12", f"{RIVETS};{cells}"))[1]


@pytest.mark.parametrize(
    ("lines", "reservation"),
    [
        (["Rules;saxony-1911", HEAD, f"U1;50;{RIVETS}"], "line 1 is not read"),
        (
            [";Force in t;;Rivets;;", HEAD.replace("id;load [kN]", "id;rivets.pitch [mm]"), f"U1;80;{RIVETS}"],
            "Force in t",
        ),
        ([HEAD, f"U1;50;{RIVETS}", "Ab hier Tonnen;;;;;"], "line 3 is not read"),
        ([HEAD, f"U1;50;{RIVETS}", ";900;;;;"], "may belong to this one"),
        ([HEAD, f"U0;50;{RIVETS}", "Stab;S;R;W;d;n", f"U1;50;{RIVETS}"], "line 3 may be another header"),
        ([HEAD.replace("load [kN]", "Dead"), ";load [kN];;;;", f"U1;50;{RIVETS}"], "'Dead load [kN]' is not read"),
    ],
)
def test_what_stands_around_a_joint_qualifies_its_verdict(lines, reservation):
    found = rb.check_many(text(*lines))
    assert reservation in found["reservations"][list(found["id"]).index("U1")]


def test_a_sub_heading_right_below_the_header_is_no_part_of_it():
    assert list(rb.check_many(text(f"{HEAD};", "Chord;;;;;;North", f"U1;50;{RIVETS};"))["id"]) == ["Chord", "U1"]


def test_a_row_may_leave_off_its_note():
    assert used(text(f"{HEAD};note", f"U1;50;{RIVETS};rusty", "U2;50;hda;wrought-iron;20;4")) == [50 / SHEAR] * 2


@pytest.mark.parametrize(
    ("cell", "cause"), [("dto.", "ditto"), ("〃", "ditto"), ("idem", "ditto"), ("7-août", "date"), ("08-mrt", "date")]
)
def test_ditto_marks_and_dates_have_their_own_message(cell, cause):
    assert f"is a {cause}" in used(text(HEAD, f"U1;{cell};{RIVETS}"))[0]


@pytest.mark.parametrize("cell", ["n/a", "N.A.", "k.A.", "n.v.t."])
def test_not_applicable_is_empty(cell):
    assert list(rb.check_many(text(HEAD, f"U1;{cell};{RIVETS}"))["verdict"]) == ["unrated"]


@pytest.mark.parametrize(
    ("cells", "load"),
    [
        (["12,5 t", "90,000 lb"], 90_000 * 4.4482216e-3),
        (["12,5 lb", "90,125 lb"], 90_125 * 4.4482216e-3),
        (["0,500 t", "9,000 t"], 9 * 9.80665),
        (["12,5 t", "9.000 kg"], 9 * 9.80665),
        (["12,5 t", "9,500 kg"], None),
        (["12,5 kg", "9,000 kg"], None),
        (["12.5 t", "9.500 kg"], None),
    ],
)
def test_a_decimal_mark_nearby_does_not_shrink_thousands(cells, load):
    found = used(text(HEAD, *(f"U;{cell};{RIVETS}" for cell in cells)))[1]
    assert found == load / SHEAR if load else "two readings" in found


def test_an_early_date_comes_back_and_a_long_text_is_not_cut_in_silence(run):
    def date(workbook):
        workbook.active["G2"] = datetime.date(1895, 5, 1)

    assert rb.check_many(book(f"{HEAD};note", f"U1;50;{RIVETS}", change=date))["note"][0] == datetime.date(1895, 5, 1)
    run("batch", "in.xlsx", "-o", "out.xlsx")
    assert openpyxl.load_workbook("out.xlsx").active["G2"].value == "1895-05-01"
    err = run("batch", text(f"{HEAD};note", f"U1;50;{RIVETS};{'y' * 40_000}"), "-o", "out.xlsx")[2]
    assert "and cut: line 2, column 'note'" in err
    assert openpyxl.load_workbook("out.xlsx").active["G2"].value.endswith("too long for a workbook's cell]")


def test_results_of_the_first_release_are_replaced():
    old = "verdict;utilisation;governing;capacity [kN];not_checked;error;warnings"
    path = text(f"{HEAD};{old}", f"U1;120;{RIVETS};pass;0,5;shear;92,4;;;")
    assert len(rb.check_many(path)) == 6 + 8 and unread(path) == [[]]


@pytest.mark.parametrize("heading", ["cracks", "Corroded?", "Risse", "beschädigt", "endommagé"])
@pytest.mark.parametrize(
    "cells", [["yes", "no", None], ["x", "Nein", "-"], [2.0, 0.0, float("nan")], [True, False, False]]
)
def test_a_column_that_asks_after_damage_qualifies_the_rows_that_do_not_deny_it(heading, cells):
    joint = {"load [kN]": 50, "rivets.material": "wrought-iron", "rivets.diameter [mm]": 20, "rivets.rows": "2+2"}
    found = rb.check_many(joint | {heading: cells})["reservations"]
    assert [heading in text for text in found] == [True, False, False]
