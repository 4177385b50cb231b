import numpy as np
import pytest

from rivetbook.trace import Diverges, collect, from_input, greatest, least, pi, scope, sqrt, step
from rivetbook.trace.notation import formula_text, numbers_text
from rivetbook.units import Display, Quantity, find_unit, parse_quantity


def length(symbol, text, **more):
    return from_input(symbol, symbol, parse_quantity(text), **more)


def test_one_expression_gives_number_unit_and_text():
    area = step("A", "section", pi * length("d", "2 cm") ** 2 / 4)
    assert (area.value, area.unit) == (pytest.approx(314.159265), "mm2")
    assert formula_text(area.expression) == "π × d² / 4"
    assert numbers_text(area.expression, Display.of_system("kgf")) == "π × (2 cm)² / 4"


def test_brackets_stand_only_where_they_are_needed():
    a, b, c = (length(symbol, "1 mm") for symbol in "abc")
    texts = [formula_text(one) for one in (a - (b + c), (a + b) * c, a / (b * c), a * b / c, a - b - c)]
    assert texts == ["a − (b + c)", "(a + b) × c", "a / (b × c)", "a × b / c", "a − b − c"]


@pytest.mark.parametrize(
    "formula",
    [
        lambda d, force: d + force,
        lambda d, force: 1 - d,
        lambda d, force: least(d, force, d),
        lambda d, force: sqrt((d - force) ** 2) / d,
        lambda d, force: step("y", "", d + force) * 0 + d,
    ],
)
def test_unlike_dimensions_cannot_be_added(formula):
    with pytest.raises(TypeError, match="unlike dimensions"):
        collect([step("x", "nonsense", formula(length("d", "2 cm"), length("P", "2 kN")))])


def test_a_formula_has_the_dimension_of_its_operands():
    d, force = length("d", "2 cm"), length("P", "2 kN")
    formulas = force / d**2, sqrt(d * d), 1 / d, -force * d, greatest(d - d, 0), 2 * d / d
    dimensions = [step("x", "", one).dimension for one in formulas]
    assert dimensions == ["stress", "length", "per_length", "moment", "length", "ratio"]


def test_a_step_leaves_its_scope_once_another_part_uses_it():
    with scope("c1", "course 1"):
        with scope("g", "girth seam"):
            safety = from_input("ν", "safety", 4.0)
        assert safety.shared().symbol == "ν_g,c1"
    with scope("c2", "course 2"):
        with scope("g", "girth seam"):
            assert (safety.shared().symbol, safety.label) == ("ν_g", "safety (girth seam)")
        assert (safety.shared().id, safety.label) == ("ν", "safety")


def test_an_assumption_marks_all_that_rests_on_it():
    known, guessed = length("a", "1 mm"), length("b", "2 mm", basis="assumed")
    assert step("c", "", known * 2).grade == "derived"
    assert step("e", "", step("d", "", known + guessed) * 2).grade == "assumed"


def test_repeated_symbols_get_distinct_ids():
    total = step("s", "", length("t", "1 mm") + length("t", "2 mm"))
    assert [one.id for one in collect([total])] == ["t", "t′", "s"]
    assert total.uses == ["t", "t′"]


def test_arrays_run_the_same_formula_and_report_a_split_branch():
    many = from_input("d", "", Quantity(np.array([10.0, 30.0]), find_unit("mm"), ""))
    assert least(many, length("e", "2 cm")).value.tolist() == [10, 20]
    assert many > 5
    with pytest.raises(Diverges) as split:
        _ = many > 20
    assert split.value.mask.tolist() == [False, True]
