"""What one rivet or pin carries by allowable stresses."""

from rivetbook.results.outcome import Outcome
from rivetbook.riveting.rivet import Shank, Worth, bearing_thicknesses
from rivetbook.rules.matching import Where
from rivetbook.rules.selector import Selector
from rivetbook.solvers.rivets import bearing_capacity, bending_capacity, shear_capacity
from rivetbook.trace import Step, Value, from_input, greatest, is_array, least, need, step, total


def rivet_worth(
    shank: Shank, planes: Step, rules: Selector, outcome: Outcome, rows: Step | None = None, tag: str = ""
) -> Worth:
    """Shear, bearing and bending. `tag` marks the steps where the rows of a joint differ in their planes."""
    where = {**shank.where, "planes": planes}
    suffix = tag and f",{tag}"
    name = f"one {shank.noun}" + (tag and f" with {tag} plane{'s' * (tag != '1')}")
    factors = _factors(shank, planes, rows, where, rules)
    worth, grip = Worth(shank, values={"allowable_shear": None, **factors}), None

    def add(mode: str, symbol: str, capacity: Value) -> None:
        worth.modes[mode] = step(symbol + suffix, f"{mode} capacity of {name}", capacity * grip if grip else capacity)

    with outcome.checking("long grip"):
        grip = need(rules.select("factor_grip", where))
    with outcome.checking("shear"):
        with rules.essential("the allowable shear stress"):
            stress = rules.stress("shear", where)
        allowable = worth.values["allowable_shear"] = _reduced(stress, factors, suffix)
        add("shear", "r_s", shear_capacity(_counted_planes(planes, where, rules), shank.area, allowable))
    with outcome.checking("bearing"):
        bearing, worth.bears_on = _bearing(shank, planes, rules, outcome, suffix)
        add("bearing", "r_b", bearing)
    with outcome.checking("bending"):
        if shank.noun == "rivet" and (lever := need(rules.select("bending_lever", where))):
            add("bending", "r_m", _bending(shank, planes.value, lever, where, rules))
    return worth


def _factors(shank: Shank, planes: Step, rows: Step | None, where: Where, rules: Selector) -> dict[str, Step]:
    # The factors describe the slip of hot-driven rivets, so a pin has none.
    if shank.noun == "pin":
        return {}
    sunk = from_input(
        "n_cs", "countersunk heads (1 yes, 0 no)", int(shank.countersink is not None), f"{shank.key}.head"
    )
    reasons = {"factor_multi_shear": planes, "factor_rows": rows, "factor_countersunk": sunk}
    # A given factor for several planes or countersunk heads is not meant for a rivet that has neither.
    idle = {"factor_multi_shear": planes.value == 1, "factor_countersunk": not sunk.value}
    return {
        table: rules.factor(table, where, because, ignore_given=idle.get(table, False))
        for table, because in reasons.items()
        if because is not None
    }


def _reduced(stress: Step, factors: dict[str, Step], suffix: str) -> Step:
    reduced: Value = stress
    for factor in factors.values():
        if factor.rule is None or factor.rule.row:
            reduced = reduced * factor
    return stress if reduced is stress else step(f"τ_a{suffix}", "allowable shear stress with its factors", reduced)


def _counted_planes(planes: Step, where: Where, rules: Selector) -> Value:
    double = rules.select("double_shear", where) if planes.value > 1 else None
    if not double:
        return planes
    return double if planes.value == 2 else planes * double / 2


def _bearing(shank: Shank, planes: Step, rules: Selector, outcome: Outcome, suffix: str) -> tuple[Value, str]:
    """The capacity on the plate or on the covers, and which of them is the weaker."""
    outer = {**shank.at_plate, "planes": planes, "enclosed": "false"}
    inner = outer | {"enclosed": "true"} if planes.value == 2 else outer
    plate, covers = bearing_thicknesses(shank, planes.value, rules, outcome)
    on_plate = bearing_capacity(shank.diameter, need(plate), rules.stress("bearing", inner))
    if planes.value > 1 or shank.plies.covers:
        with outcome.checking("cover bearing"):
            on_covers = bearing_capacity(shank.diameter, need(covers), rules.stress("bearing", outer))
            on_plate = step(f"r_b,p{suffix}", f"bearing on the {shank.plies.name_of('plate')}", on_plate)
            on_covers = step(f"r_b,c{suffix}", f"bearing on the {shank.plies.name_of('covers')}", on_covers)
            weaker = least(on_plate, on_covers)
            # Only a single case is drawn, and a survey must not be split for a label.
            return weaker, "covers" if not is_array(weaker.value) and on_covers < on_plate else "plate"
    return on_plate, "plate"


def _bending(shank: Shank, planes: int, lever: Step, where: Where, rules: Selector) -> Value:
    # A plate that has rusted thinner is no reason to trust the rivet more.
    stress, covers = rules.stress("bending", where), shank.plies.built_covers
    arm = lever * shank.plies.built
    if planes == 2 and covers and greatest(*covers) > least(*covers):
        cantilever = rules.require("bending_lever", {**where, "planes": Value(1, "count", ())})
        unequal = cantilever * greatest(*covers) ** 2 / total(covers)
        arm = step("a_m", "lever of the load on a rivet under unequal covers", greatest(arm, unequal))
    return bending_capacity(shank.diameter, arm, stress)
