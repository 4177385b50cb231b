import math

import pytest

import rivetbook as rb
from tests.cases import LAP, SPLICE, changed, warned
from tests.checks.test_boiler import SHELL
from tests.checks.test_eurocode import JOINT
from tests.checks.test_girder import GIRDER
from tests.checks.test_pin_and_step_joint import PIN, STRUT


@pytest.mark.parametrize(
    ("case", "name", "exact", "printed"),
    [
        (changed(PIN, range="mid", pin__diameter=None), "diameter", math.sqrt(3200 / math.pi), 32),
        (changed(SPLICE, rivets__rows=None), "count", 20 / math.pi, 7),
        (changed(STRUT, beam__heel_length=None), "heel_length", 14000 / math.sqrt(2) / 25, 400),
    ],
)
def test_the_three_examples_of_article_294(case, name, exact, printed):
    result = rb.size(case, name)
    assert (result.sized.exact, result.sized.chosen, result.verdict) == (pytest.approx(exact), printed, "pass")


def test_a_count_is_rounded_up_and_a_whole_one_is_kept():
    case = changed(LAP, plate__width=None, given__bearing="100 MPa")
    assert [rb.size(changed(case, load=load), "count").sized.chosen for load in ("80 kN", "80.01 kN")] == [4, 5]


def test_a_count_uses_the_row_factor_of_its_own_layout():
    # Eight fit in two rows, but 8.33 are needed; three rows bring the factor 0.8954.
    result = rb.size(SPLICE, "count", rules="handbook")
    assert (result.sized.chosen, len(result.sized.rows)) == (10, 3)
    assert result.sized.exact == pytest.approx(20 / math.pi * 1186 / 906 / 0.8954, rel=1e-4)


def test_rows_taper_where_a_full_row_would_tear_the_plate():
    case = changed(LAP, load="175 kN", plate__width="200 mm")
    rows = rb.size(case, "count").sized.rows
    assert (sum(rows), rows[0], rows[-1]) == (7, 1, 1)


@pytest.mark.parametrize(
    "case",
    [
        changed(LAP, load="90 kN"),
        changed(
            SPLICE, rules="handbook", load="14 t", plate__width="11 cm", rivets__diameter="1.3 cm", rivets__gauge="6 cm"
        ),
    ],
    ids=["plate too weak", "rows add too little"],
)
def test_it_says_so_when_no_layout_can_work(case):
    result = rb.size(case, "count")
    assert (result.verdict, result.sized.chosen) == ("fail", None)
    assert any("No layout can work" in notice.text for notice in warned(result, "sizing"))


def test_a_count_under_the_eurocode():
    result = rb.size(changed(JOINT, rivets__rows=None), "count")
    # Two rivets bear at most 84.1 + 114.1 kN, short of the 200 kN.
    assert (result.verdict, result.sized.rows) == ("pass", (1, 2))


def test_a_diameter_is_found_in_a_narrow_window():
    # Shear needs 19.54 mm, and above 19.8 mm the plate tears.
    result = rb.size(changed(LAP, load="24 kN", rivets__rows=[1], plate__width="43.8 mm"), "diameter")
    assert result.sized.exact == pytest.approx(math.sqrt(4 * 300 / math.pi))
    assert (result.sized.chosen, result.verdict) == (19.75, "pass")


def test_inches_are_rounded_to_sixteenths_and_the_clearance_is_kept():
    rivets = {"diameter": "1/2 in", "hole": "9/16 in", "rows": [2]}
    case = {"kind": "joint", "rules": "custom", "load": "12 kip", "rivets": rivets, "given": {"shear": "10 ksi"}}
    result = rb.size(case, "diameter")
    assert result.sized.exact == pytest.approx((math.sqrt(4 * 0.6 / math.pi) - 1 / 16) * 25.4)
    assert result.case.rivets.diameter.text == "13/16 in"


def test_thickness_of_a_plate_and_of_a_shell():
    assert rb.size(changed(LAP, load="50 kN", plate__thickness=None), "thickness").sized.exact == pytest.approx(50 / 6)
    sized = rb.size(changed(SHELL, shell__thickness=None)).sized
    assert (sized.exact, sized.chosen) == (pytest.approx(6.25), 7)


def test_no_thickness_mends_rivet_shear():
    result = rb.size(changed(LAP, load="80 kN"), "thickness")
    assert (result.verdict, result.governing, result.sized.chosen) == ("fail", "shear", None)


# One rivet fails under each of these service loads, which a check reports but no size may rest on.
UNFACTORED = [
    (changed(JOINT, design_load=None, load="200 kN"), "design_load: sizing needs"),
    (changed(JOINT, design_load=None, load="2000 kN"), "design_load: sizing needs"),
    (changed(JOINT, design_load=None, loads={"dead": "70 kN", "live": "90 kN"}), "factored loads.*given.dead_factor"),
]
LIMIT_STATES = {"rules": "cs-456", "material": "s235", "rivets__material": "s235", "given": None, "moment": None}


@pytest.mark.parametrize(
    ("case", "name", "said"),
    [
        (LAP, "count", "load: sizing needs"),
        (LAP, "diameter", "load: sizing needs"),
        *((case, name, said) for case, said in UNFACTORED for name in ("count", "diameter", "thickness")),
        *((changed(GIRDER, **LIMIT_STATES), name, "design_shear: sizing needs") for name in ("pitch", "thickness")),
        (SPLICE, None, "count, diameter, thickness"),
        (PIN, "count", "cannot be sized"),
        (changed(SPLICE, plate__width=None), "thickness", "no mode that can be checked sets"),
        (changed(SPLICE, rivets__material="brass"), "diameter", "no material 'brass'"),
        (changed(SPLICE, rivets__missing=[0, 1, 0]), "count", "row by row"),
    ],
)
def test_refusals(case, name, said):
    with pytest.raises(rb.CaseError, match=said):
        rb.size(case, name)
