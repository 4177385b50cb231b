"""Courses, stayed plates, stays, braces and heads. Every expected figure is a hand calculation or a printed one."""

import math

import pytest

import rivetbook as rb
from rivetbook.checks import judgement
from rivetbook.resources import DATA
from tests.cases import KG_CM2, PSI, capacities, skipped, warned

INCH = 25.4
LOCOMOTIVE = DATA / "examples" / "locomotive" / "boiler.toml"
CROWN = {"name": "crown", "thickness": "0.25 in", "pitch": "3.5 in"}
NBIC = {"tension": "13800 psi", "stayed_constant": 2.1}
STRESSES = {"tension": "80 MPa", "shear": "60 MPa", "bearing": "120 MPa"}
IRON = {"ultimate": "3400 kg/cm2"}


def boiler(rules="custom", **keys):
    return {"kind": "boiler", "rules": rules, **keys}


def course(thickness, efficiency=0.8, **keys):
    return {"inside_diameter": "1000 mm", "thickness": thickness, "long_seam": {"efficiency": efficiency}, **keys}


def parts(result):
    return {part["name"]: part for part in result.to_dict()["parts"]}


@pytest.mark.parametrize(("thickness", "pitch", "printed"), [(0.19, 3.5, 85), (0.25, 3.5, 148), (0.30, 3.625, 198)])
def test_a_stayed_plate_gives_the_proposed_table(thickness, pitch, printed):
    plate = {"thickness": f"{thickness} in", "pitch": f"{pitch} in"}
    assert rb.check(boiler(stayed=plate, given=NBIC)).capacity / PSI == pytest.approx(printed, abs=0.5)


def test_stays_in_rectangles_with_a_telltale_hole():
    stays = {"pitch_across": "4 in", "stay_diameter": "7/8 in", "measured_stay_diameter": ["0.8 in", "0.75 in"]}
    case = boiler("cfr-230", stayed=[CROWN | stays | {"stay_bore": "3/16 in"}], given={"stayed_constant": 2.1})
    assert capacities(rb.check(case)) == pytest.approx(
        {
            "stayed-1-plate": 2 * 0.25**2 * 11250 * 2.1 / (3.5**2 + 4**2) * PSI,
            "stayed-1-stays": 7500 * math.pi / 4 * (0.75**2 - 0.1875**2) / 14 * PSI,
        }
    )


def test_a_slanting_brace_holds_less():
    brace = {"section": "2 in2", "count": 3, "area": "300 in2", "angle": "60 deg"}
    result = rb.check(boiler("cfr-230", pressure="45 psi", brace=[brace]))
    assert result.capacity == pytest.approx(90 * PSI)
    assert parts(result)["brace 1"]["least"] == pytest.approx(INCH**2)


def test_a_part_that_cannot_be_rated_bars_a_pass_but_not_a_failure():
    case = boiler("cfr-230", pressure="100 psi", stayed=[CROWN | {"thickness": "0.05 in", "stay_diameter": "1 in"}])
    result = rb.check(case)
    assert result.verdict == "unrated"
    assert "leaves out crown" in result.reservations[0]
    assert next(iter(parts(result).values()))["working_pressure"] is None
    assert rb.check(case | {"pressure": "600 psi"}).verdict == "fail"


def test_parts_that_are_not_entered_or_not_measured_are_named():
    courses = [course("10 mm", measured_thickness="9 mm"), course("10 mm", name="rear")]
    result = rb.check(boiler(course=courses, stayed=[CROWN], given=NBIC))
    assert {"heads", "braces", "crown stays"} <= set(skipped(result))
    assert "not measured, so taken as built: rear, crown" in result.reservations


def test_parts_stand_from_the_weakest_up_with_their_wastage():
    courses = [course("12 mm", name="front"), course("10 mm", name="rear", measured_thickness="6 mm")]
    plate = {"name": "side", "thickness": "10 mm", "pitch": "100 mm"}
    case = boiler(pressure="1 MPa", course=courses, stayed=plate, given={"tension": "100 MPa", "stayed_constant": 1.5})
    result = rb.check(case)
    found = parts(result)
    assert (result.verdict, result.governing, list(found)) == ("fail", "course-2-long-seam", ["rear", "side", "front"])
    assert [part["working_pressure"] for part in found.values()] == pytest.approx([0.96, 1.5, 1.92])
    assert [part["wastage_left"] for part in found.values()] == pytest.approx([-0.25, 10 - 100 / 150**0.5, 5.75])
    assert result.values["wastage_left"] == pytest.approx(-0.25)


def test_each_part_passes_just_above_its_least_size_and_fails_just_below():
    result = rb.check(LOCOMOTIVE)
    for part in result.to_dict()["parts"]:
        table, number = part["key"].rstrip("]").split("[")
        key = {"thickness": "measured_thickness", "diameter": "measured_diameter"}[part["measure"]]
        for factor, verdict in ((1.0001, "pass"), (0.9999, "fail")):
            case = result.to_dict()["case"]
            keys = case[table][int(number) - 1]
            keys["measured_stay_diameter" if "stays" in part["id"] else key] = f"{part['least'] * factor:.6f} mm"
            alone = boiler("cfr-230", pressure=case["pressure"], given=case["given"], **{table: keys})
            assert rb.check(alone | {"surveyed": 2024, "earlier_survey": 2009}).verdict == verdict, part


def test_the_wastage_of_a_part_takes_few_trials(monkeypatch):
    runs, evaluate = [], judgement.evaluate
    monkeypatch.setattr(judgement, "evaluate", lambda *given: runs.append(1) or evaluate(*given))
    count = len(parts(rb.check(LOCOMOTIVE)))
    assert count < len(runs) < 8 * count


def test_an_outside_diameter_loses_the_plate_as_found():
    shell = {"outside_diameter": "1020 mm", "thickness": "10 mm", "measured_thickness": "8 mm"}
    case = boiler(pressure="1 MPa", shell=shell, long_seam={"efficiency": 0.5}, given={"tension": "200 MPa"})
    result = rb.check(case)
    assert (result.capacity, result.values["least_thickness"]) == pytest.approx((1600 / 1004, 1020 / 202))


@pytest.mark.parametrize(
    ("heating", "ends", "by_hand"),
    [
        ("water", "riveted", 1.15**2 * 3400 / (100 * 1.47)),
        ("steam", "nut", 0.9 * 3400 / (100 * 1.146)),
        ("none", "washers", 1.3**2 * 3400 / (100 * 1.085)),
    ],
)
def test_hamburg_stayed_plate_by_its_greater_pitch(heating, ends, by_hand):
    plate = {"thickness": "13 mm", "pitch": "9 cm", "pitch_across": "10 cm", "heating": heating, "stay_ends": ends}
    assert rb.check(boiler("hamburg-1891", stayed=plate, given=IRON)).capacity == pytest.approx(by_hand * KG_CM2)


@pytest.mark.parametrize(
    ("material", "welded", "stress"),
    [("wrought-iron", False, 500), ("wrought-iron", None, 350), ("steel", None, 600), ("Kupfer", None, 300)],
)
def test_hamburg_stays(material, welded, stress):
    plate = {"thickness": "13 mm", "pitch": "10 cm", "stay_diameter": "2 cm", "stay_material": material}
    result = rb.check(boiler("hamburg-1891", stayed=plate | {"stay_welded": welded}))
    assert result.capacity == pytest.approx(stress * math.pi / 100 * KG_CM2)


def test_hamburg_heads_and_seam():
    heads = [
        {"form": "dished", "material": "steel", "thickness": "1 cm", "radius": "80 cm"},
        {"form": "flat", "thickness": "2 cm", "diameter": "50 cm", "heating": "none"},
        {"form": "flanged", "thickness": "2 cm", "diameter": "50 cm", "heating": "none"},
    ]
    shell = {"material": "wrought-iron", "inside_diameter": "100 cm", "thickness": "1 cm"}
    seam = {"material": "wrought-iron", "hole": "2 cm", "pitch": "8 cm", "rows": [1], "covers": ["8 mm", "8 mm"]}
    found = capacities(rb.check(boiler("hamburg-1891", shell=shell, long_seam=seam, head=heads, given=IRON)))
    by_hand = {"head-1": 10, "head-2": 4 * 3400 / 1225, "head-3": 4 * 3400 / 900}
    by_hand |= {"shear": 68 * (1.75 * math.pi / 8) / 4.5, "tearing-row-1": 68 * 0.75 / 4.5}
    assert {name: found[name] / KG_CM2 for name in by_hand} == pytest.approx(by_hand)


def test_copper_never_takes_the_strength_of_the_iron():
    plate = {"material": "copper", "thickness": "16 mm", "pitch": "10 cm", "heating": "water"}
    case = boiler("hamburg-1891", pressure="8 at", course=course("12 mm"), stayed=plate, given=IRON)
    assert capacities(rb.check(case))["stayed-1-plate"] == pytest.approx(1.45**2 * 2000 / 147 * KG_CM2)
    federal = case | {"rules": "cfr-230", "given": IRON | {"stayed_constant": 2}}
    assert rb.check(federal).verdict == "unrated"
    own = rb.check(federal | {"stayed": plate | {"ultimate": "200 MPa"}})
    assert capacities(own)["stayed-1-plate"] == pytest.approx(2 * 50 * 0.16**2)


def test_a_kind_of_copper_from_the_users_library_is_copper(tmp_path):
    (tmp_path / "metal.toml").write_text('[[material]]\nid = "arsenical"\nname = "Arsenical"\nkind_of = "copper"')
    rb.Handbook(db := tmp_path / "own.db").add(tmp_path / "metal.toml")
    plate = {"material": "arsenical", "thickness": "16 mm", "pitch": "10 cm", "heating": "water"}
    case = boiler("hamburg-1891", pressure="8 at", course=course("12 mm"), stayed=plate, given=IRON)
    assert capacities(rb.check(case, db=db))["stayed-1-plate"] == pytest.approx(1.45**2 * 2000 / 147 * KG_CM2)


def test_one_strength_for_two_kinds_of_copper_is_a_reservation(tmp_path):
    (tmp_path / "metal.toml").write_text('[[material]]\nid = "arsenical"\nname = "Arsenical"\nkind_of = "copper"')
    rb.Handbook(db := tmp_path / "own.db").add(tmp_path / "metal.toml")
    plate = {"material": "arsenical", "thickness": "16 mm", "pitch": "10 cm"}
    given = {"ultimate": "200 MPa", "safety": 5, "stayed_constant": 2}
    case = boiler(pressure="4 at", course=course("12 mm", material="copper"), stayed=plate, given=given)
    reservation = "given.ultimate is taken for plates of different metals"
    assert reservation in rb.check(case, db=db).reservations
    assert reservation not in rb.check(case | {"stayed": plate | {"ultimate": "220 MPa"}}, db=db).reservations


def test_one_strength_for_a_course_of_copper_and_one_of_iron_is_a_reservation():
    courses = [course("12 mm", material=metal) for metal in ("copper", "ingot-iron")]
    result = rb.check(boiler(pressure="8 at", course=courses, given=IRON | {"safety": 5}))
    assert "given.ultimate is taken for plates of different metals" in result.reservations


@pytest.mark.parametrize(
    ("keys", "by_hand"),
    [
        ({"manhole": False}, 15 * 26 * 15 / 40),
        ({"manhole": True}, 15 * 26 * 11 / 40),
        ({"manhole": False, "pressed_side": "convex", "heating": "water"}, 10.5 * 26 * 15 / 40),
    ],
)
def test_indian_dished_end(keys, by_hand):
    head = {"form": "dished", "material": "steel", "thickness": "1/2 in", "radius": "40 in", **keys}
    case = boiler("ibr-1950", head=head, given={"ultimate": "26 long ton/in2"})
    assert rb.check(case).capacity == pytest.approx(by_hand * PSI)


def test_cast_iron_gets_no_rule_that_is_meant_for_plate():
    head = {"form": "dished", "material": "cast-iron", "thickness": "1 in", "radius": "40 in", "manhole": False}
    assert rb.check(boiler("ibr-1950", pressure="50 psi", head=head, given=IRON)).verdict == "unrated"


def test_indian_stays():
    plate = CROWN | {"stay_diameter": "3/4 in", "stay_material": "copper"}
    assert rb.check(boiler("ibr-1950", stayed=plate)).capacity == pytest.approx(4700 * 0.75**2 / 3.5**2 * PSI)


def test_the_inspectors_rule_owns_up_to_what_it_ignores():
    shell = {"inside_diameter": "36 in", "thickness": "0.25 in"}
    case = boiler("us-inspectors", pressure="100 psi", shell=shell, given={"ultimate": "45000 psi"})
    result = rb.check(case | {"long_seam": {"rows": [1, 1], "efficiency": 0.3}})
    assert result.capacity == pytest.approx(125 * PSI)
    assert "not used: long_seam.efficiency" in result.reservations
    assert rb.check(case | {"long_seam": {"rows": [1, 1], "missing": [1, 0]}}).verdict == "unrated"


def test_a_seam_with_no_diameter_gives_its_efficiency_and_no_verdict():
    seam = {"hole": "20 mm", "pitch": "50 mm", "rows": [1]}
    result = rb.check(boiler(pressure="1 MPa", shell={"thickness": "6 mm"}, long_seam=seam, given=STRESSES))
    assert (result.verdict, result.values["efficiency"]) == ("unrated", pytest.approx(0.6))
    assert "60.0 %" in result.to_text()


def test_the_best_pitch_makes_plate_and_rivets_equal():
    case = boiler(shell={"thickness": "13 mm"}, long_seam={"hole": "23 mm", "rows": [1, 1]}, given=STRESSES)
    result = rb.size(case, "pitch")
    assert (result.sized.exact, result.sized.chosen) == pytest.approx((23 + 2 * math.pi * 11.5**2 * 60 / 1040, 71))
    assert "greatest pitch" in " ".join(result.reservations)
    assert rb.size(case | {"given": STRESSES | {"greatest_seam_pitch": "65.5 mm"}}, "pitch").sized.chosen == 65


def test_the_indian_limit_caps_the_pitch():
    seam = {"material": "steel", "hole": "19 mm", "rows": [1, 1, 1]}
    case = boiler("ibr-1950", shell={"thickness": "7 mm"}, long_seam=seam, given={"ultimate": "26 long ton/in2"})
    result = rb.size(case, "pitch")
    limit = next(one for one in result.trace if one.symbol == "p_1,max")
    assert (limit.value, result.sized.chosen) == pytest.approx((65.57, 65))
    assert not rb.replay(result).differs
    assert warned(result, "sizing")
    wide = rb.check(case | {"long_seam": seam | {"pitch": "70 mm"}})
    assert "wider than the rules allow: long_seam.pitch" in wide.reservations


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({}, "shell"),
        ({"course": course("10 mm", outside_diameter="1020 mm")}, r"course\[1\].outside_diameter"),
        ({"course": course("10 mm"), "long_seam": {"efficiency": 0.5}}, "course.long_seam"),
        ({"stayed": CROWN | {"pitch": "3.5 mm"}}, r"stayed\[1\].pitch"),
        ({"stayed": CROWN | {"stay_diameter": "7 in"}}, "stay_diameter"),
        ({"stayed": CROWN | {"stay_diameter": "1 in", "stay_bore": "1 in"}}, "stay_bore"),
        ({"head": {"form": "dished", "thickness": "10 mm"}}, "radius"),
        ({"head": {"form": "dished", "thickness": "10 mm", "radius": "60 mm", "diameter": "600 mm"}}, "radius"),
        ({"brace": {"diameter": "1 in", "area": "50 mm2", "angle": "0 deg"}}, "area"),
    ],
)
def test_slips_are_refused(keys, named):
    with pytest.raises(rb.CaseError, match=named):
        rb.check(boiler(given=NBIC, **keys))


@pytest.mark.parametrize("table", ["course", "stayed", "brace", "head"])
def test_the_weakest_part_is_drawn(table):
    case = rb.check(LOCOMOTIVE).to_dict()["case"]
    alone = {key: it for key, it in case.items() if key == table or not isinstance(it, list)}
    result = rb.check(alone)
    assert f">{next(iter(parts(result))).capitalize()}" in result.to_html()
