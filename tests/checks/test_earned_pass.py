"""Properties of every kind under every rule set: harm never helps, and no key is dropped in silence."""

import pytest

from rivetbook.cases.fields import AsFound, Loading
from rivetbook.cases.keys import keys_of
from rivetbook.units import parse_quantity
from tests.seeded_cases import SPECIMENS, check, entries, key_text, pairs, scaled, seeded_cases, with_value

LABELS = {"kind", "title", "rules", "built", "country"}
MATERIALS = ["wrought-iron", "ingot-iron", "s355", "cast-iron", "oak", "softwood"]
every_pair = pytest.mark.parametrize(("name", "rules"), pairs())


def assert_no_better(worse, better, case):
    if worse is None:
        return
    assert worse.verdict != "unrated" or (worse.values.get("rating_factor") or 0) < 1, case
    assert worse.verdict != "pass" or better.verdict == "pass", case
    if None not in (worse.utilisation, better.utilisation):
        assert worse.utilisation >= better.utilisation * (1 - 1e-9), case
    elif None not in (worse.capacity, better.capacity):
        assert worse.capacity <= better.capacity * (1 + 1e-5), case  # `scaled` rounds the shares of several loads
    if better.values.get("rating_factor") is not None and better.values["rating_factor"] > 0:
        rating = worse.values["rating_factor"] or 0  # withheld where something bars the pass
        assert rating <= better.values["rating_factor"] * (1 + 1e-9), case
    if None not in (left := [one.values.get("fatigue_years_left") for one in (worse, better)]):
        assert left[0] <= left[1] * (1 + 1e-9), case


def harmed(case, chance):
    """The case with one more harm, for each harm that it can take."""
    loaded = case
    for place, key, value in entries(case):
        if key and key.table:
            for inner in keys_of(key.table):
                if inner.is_marked(AsFound) and "." not in inner.path:
                    yield from (with_value(case, (*place, inner.name), it) for it in damage(inner.name, value, chance))
        elif key and key.is_marked(Loading):
            loaded = with_value(loaded, place, scaled(value, 1.2))
        elif place[0] == "tested":
            yield with_value(case, place, scaled(value, chance.uniform(0.7, 0.99)))
    yield loaded


def damage(name, table, chance):
    if name.startswith("measured_"):
        if before := table.get(name) or table.get(name.removeprefix("measured_")):
            yield scaled(before, chance.uniform(0.6, 0.99))
    elif name == "head_diameter":
        if before := table.get(name) or (table.get("diameter") and scaled(table["diameter"], 1.6)):
            yield scaled(before, chance.uniform(0.7, 0.99))
    elif name.endswith("_loss"):
        yield round(parse_quantity(table.get(name, 0)).value + chance.uniform(0.01, 0.2), 4)
    elif name in ("missing", "discounted"):
        rows = table.get("rows", ())
        rows = [1] * rows if isinstance(rows, int) else rows  # a tank's course may only count its rows
        for row, count in enumerate(rows):
            lost = list(table.get(name, [0] * len(rows)))
            lost[row] += chance.choice([1, max(count - lost[row], 1)])
            yield lost
    else:
        pytest.fail(f"teach this test what more damage is for the key '{name}'")


@every_pair
def test_more_load_less_metal_a_lost_rivet_or_a_weaker_coupon_never_helps(name, rules):
    for case, result, chance in seeded_cases(name, rules, 4):
        for _ in range(2):
            worse = [(one, check(one)) for one in harmed(case, chance)]
            for one, found in worse:
                assert_no_better(found, result, one)
            case, result = chance.choice([entry for entry in worse if entry[1]] or [(case, result)])


def other_values(key, value):
    """Changes to a key, from slight to gross: a limit or a table may answer only to the latter."""
    if key.measure:
        return [scaled(value, factor) for factor in (0.9, 1.1, 0.5, 2, 0.2)]
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, list):
        others = key.choices or [value[0] + 1, value[0] - 1]
        return [*([other, *value[1:]] for other in others if other != value[0]), value[1:], value * 2]
    return [other for other in key.choices or ([value + 1] if isinstance(value, int) else MATERIALS) if other != value]


def figures(result):
    fatigue = [value for name, value in result.values.items() if name.startswith("fatigue")]
    return result.verdict, result.utilisation, result.modes, result.values if not result.modes else fatigue


@every_pair
def test_changing_any_key_changes_the_result_or_draws_a_reservation_or_an_error(name, rules):
    for case, result, _ in seeded_cases(name, rules, 1):
        for place, key, value in entries(case):
            if place[0] in LABELS or (key and key.table) or place == ("conditions",):
                continue
            results = (check(with_value(case, place, other)) for other in other_values(key, value))
            assert any(
                other is None
                or figures(other) != figures(result)
                or set(other.reservations) - set(result.reservations)
                or key_text(place) in " ".join(other.reservations)
                for other in results
            ), key_text(place)


@pytest.mark.parametrize("name", SPECIMENS)
def test_each_specimen_is_covered_by_some_rule_set(name):
    sets = [rules for specimen, rules in pairs() if specimen == name]
    assert any(result.modes for rules in sets for _, result, _ in seeded_cases(name, rules, 1))
