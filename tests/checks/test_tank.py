"""Tanks, against the printed formula in feet and inches and against hand calculations."""

import math

import pytest

import rivetbook as rb

FT, IN = 304.8, 25.4
WATER = 9.80665e-6  # N/mm³
LAP = {"height": "8 ft", "thickness": "1/2 in", "joint": "lap", "rows": 3}
RIVETED = {"height": "6 m", "thickness": "10 mm", "hole": "20 mm", "rows": [1, 1], "pitch": "80 mm"}
STRESSES = {"tension": "100 MPa", "shear": "60 MPa", "bearing": "160 MPa"}


def api(*courses, **keys):
    case = {"kind": "tank", "rules": "api-653", "material": "steel", "diameter": "52 ft", "gravity": 1}
    return case | {"course": list(courses)} | keys


def custom(*courses, **keys):
    case = {"kind": "tank", "rules": "custom", "diameter": "20 m", "gravity": 1, "given": STRESSES}
    return case | {"course": list(courses)} | keys


def api_feet(inches, efficiency, gravity=1.0):
    return 1 + inches * 21000 * efficiency / (2.6 * 52 * gravity)


@pytest.mark.parametrize(
    ("joint", "rows", "efficiency"),
    [("lap", 1, 0.45), ("lap", 2, 0.6), ("lap", 4, 0.75), ("butt", 2, 0.75), ("butt", 4, 0.9), ("butt", 6, 0.92)],
)
def test_a_course_follows_the_printed_formula(joint, rows, efficiency):
    result = rb.check(api(LAP | {"joint": joint, "rows": rows}, fill_height="30 ft", gravity=0.9))
    assert result.capacity / FT == pytest.approx(api_feet(0.5, efficiency, 0.9))
    assert result.values["least_thickness"] / IN == pytest.approx(2.6 * 29 * 52 * 0.9 / (21000 * efficiency))


def test_the_courses_of_a_published_inspection_report():
    courses = [{"height": "95 in", "thickness": "0.25 in", "efficiency": 0.7}] * 5
    result = rb.check(api(*courses, fill_height="40 ft", given={"tension": "26000 psi"}))
    needed = [one["least_thickness"] / IN for one in result.to_dict()["courses"]]
    assert needed[2:] == pytest.approx([0.172, 0.113, 0.100], abs=5e-4)


def test_a_thin_upper_course_governs_and_sets_the_fill():
    upper = {"height": "24 ft", "thickness": "3/16 in", "joint": "lap", "rows": 1}
    result = rb.check(api(LAP, upper, fill_height="30 ft"))
    assert (result.verdict, result.governing) == ("fail", "course-2")
    assert result.values["allowable_fill"] / FT == pytest.approx(8 + api_feet(3 / 16, 0.45))


def test_the_allowable_fill_stops_at_the_top_and_a_fill_above_it_cannot_pass():
    assert rb.check(api(LAP, LAP)).values["allowable_fill"] == pytest.approx(16 * FT)
    assert rb.check(api(LAP, LAP, fill_height="16 ft")).verdict == "pass"
    assert rb.check(api(LAP, LAP, fill_height="17 ft")).verdict == "unrated"
    assert "not checked: courses above" in rb.check(api(LAP, fill_height="17 ft")).reservations


def test_a_course_below_the_least_thickness_fails_at_any_fill():
    result = rb.check(api(LAP, LAP | {"measured_thickness": "0.08 in"}, fill_height="4 ft"))
    assert (result.verdict, result.governing, result.capacity) == ("fail", "course-2-thin", 0)
    assert result.utilisation == pytest.approx(0.1 / 0.08)


def test_the_least_reading_counts_and_a_thin_patch_takes_the_full_depth():
    case = api(LAP | {"measured_thickness": ["0.45 in", "0.4 in"]})
    general, local = rb.check(case), rb.check(case | {"conditions": {"thinning": "local"}})
    assert general.capacity / FT == pytest.approx(api_feet(0.4, 0.7))
    assert local.capacity / FT == pytest.approx(api_feet(0.4, 0.7) - 1)
    assert any("conditions.thinning" in one for one in general.reservations)


def test_the_table_never_gives_more_than_the_plate_between_the_holes():
    assert rb.check(api(LAP | {"hole": "1 in", "pitch": "2.5 in"})).values["efficiency"] == pytest.approx(0.6)
    assert rb.check(api(LAP | {"hole": "1 in", "pitch": "4 in"})).values["efficiency"] == pytest.approx(0.7)


def test_thin_straps_lower_the_tabulated_efficiency():
    butt = LAP | {"joint": "butt", "covers": ["3/8 in", "3/8 in"]}
    sound = rb.check(api(butt, fill_height="30 ft"))
    assert sound.values["efficiency"] == pytest.approx(0.85)
    assert sound.values["least_thickness"] / IN == pytest.approx(2.6 * 29 * 52 / (21000 * 0.85))
    wasted = rb.check(api(butt | {"measured_covers": ["3/8 in", "1/8 in"]}))
    assert wasted.capacity / FT == pytest.approx(api_feet(2 / 8, 0.85))


def test_a_sheet_without_a_stress_still_lists_the_course():
    result = rb.check(custom(LAP | {"efficiency": 0.7}, given=None))
    assert result.verdict == "unrated"
    assert "course 1" in result.to_html()


def test_a_seam_by_its_rivets():
    result = rb.check(custom(RIVETED, fill_height="4 m"))
    shear = 2 * math.pi * 100 * 60 / 80  # N/mm, below tearing (750) and bearing (800)
    assert result.capacity == pytest.approx(2 * shear / (20000 * WATER))
    hoop = WATER * 4000 * 10000
    assert result.values["least_thickness"] == pytest.approx(hoop / (0.75 * 100))
    lost = rb.check(custom(RIVETED | {"discounted": [1, 0]}, fill_height="4 m"))
    assert lost.verdict == "fail"
    assert lost.capacity == pytest.approx(result.capacity / 2)
    assert lost.values["least_thickness"] is None


def test_sizing_finds_the_bottom_course():
    course = {"height": "40 ft", "joint": "lap", "rows": 3}
    sized = rb.size(api(course, fill_height="40 ft"), "thickness").sized
    assert (sized.exact / IN, sized.chosen / IN) == pytest.approx((2.6 * 39 * 52 / 14700, 3 / 8))


@pytest.mark.parametrize(
    ("case", "reservation"),
    [
        (api(LAP | {"efficiency": 0.9}), "efficiency is above"),
        (api(LAP, gravity=None), "gravity is taken as 1"),
        (api(LAP, material=None), "see the warnings on"),
        (custom(RIVETED | {"rows": 2}), "rivets of one row"),
    ],
)
def test_reservations(case, reservation):
    assert any(reservation in one for one in rb.check(case).reservations)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        (api(LAP, material="wrought-iron"), "is for steel"),
        (api(LAP, diameter="220 ft"), "up to 200 ft"),
        (api(LAP | {"rows": 5}), "no tabulated efficiency"),
        (api(LAP | {"joint": "butt", "covers": ["1/2 in"]}), "no tabulated efficiency"),
        (api(LAP | {"joint": "butt", "planes": 1}), "no tabulated efficiency"),
        (api(LAP | {"missing": [1, 0, 0]}), "sound seam"),
        (api(LAP | {"covers": ["1/2 in"]}), "has no covers"),
        (api(LAP | {"joint": None}), "describe its upright seam"),
        (api(LAP | {"height": None}, LAP), "every course but the top"),
        (api(LAP, diameter="52 mm"), "slip"),
        (custom(LAP), "no table of seams"),
    ],
)
def test_refusals(case, message):
    with pytest.raises(rb.CaseError, match=message):
        rb.check(case)


def test_levels_are_shown_in_feet_or_metres_and_never_rounded_up():
    # 1 + 0.5 × 21 000 × 0.6 / (2.6 × 52) = 47.598 ft, which is 14.5078 m.
    result = rb.check(api(LAP | {"rows": 2}, fill_height="7 ft"))
    assert "can carry 47.59 ft; height of fill 7 ft" in result.to_text()
    assert "can carry 14.5 m" in result.to_text("si")


def test_a_stress_that_all_courses_use_is_named_after_none():
    trace = rb.check(custom(RIVETED, RIVETED, fill_height="5 m")).trace
    assert [one.label for one in trace if one.key == "given.shear"] == ["allowable shear stress"]
    assert {"shear capacity of one rivet (course 1)", "shear capacity of one rivet (course 2)"} < {
        one.label for one in trace
    }
