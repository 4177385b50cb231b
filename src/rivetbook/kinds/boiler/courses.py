"""A course of the shell, by the weakest mode of its seams."""

from contextlib import nullcontext
from dataclasses import replace

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.kinds.boiler.parts import Entry, Rated
from rivetbook.kinds.boiler.plates import counted_thickness, read_part
from rivetbook.methods import Method
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.riveting.plies import Plies
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.solvers import shells
from rivetbook.trace import Step, Value, from_input, least, need, not_given, scope, step
from rivetbook.vessels.seams import RatedSeam, Seam, rate_seam

_GIRTH = ("g", "girth seam")


def rate_course(entry: Entry, long: Seam, girth: Seam | None, method: Method, outcome: Outcome) -> Rated:
    """The efficiency of each seam by every mode, and the pressure that each allows."""
    rules, prefix = method.rules, f"{entry.key}." * bool(entry.number)
    inside = entered("D", "inside diameter", entry.keys.inside_diameter, f"{entry.key}.inside_diameter")
    part = read_part(entry, rules)
    plate = part.plies
    assert plate is not None
    diameter = part.diameter = inside or _from_outside(entry, plate, inside)
    if diameter and plate.built >= diameter / 4:
        raise CaseError(
            "this is no thin shell: it is over a quarter of the diameter. Check the units.", f"{entry.key}.thickness"
        )
    outcome.where.append({"boiler_part": "course", "found_thickness": plate.thickness})
    if outcome.demand and diameter:
        hoop, axial = shells.hoop_force(diameter, outcome.demand), shells.axial_force(diameter, outcome.demand)
        part.values["hoop_force"] = step("N_long", "force on the long seam", hoop)
        part.values["axial_force"] = step("N_girth", "force on the girth seam", axial)
    if "seam_addition" in rules.compiled.tables:
        _rate_by_rows(part, long, f"{prefix}long_seam", diameter, rules, outcome)
        outcome.skip("girth seam", f"'{rules.rule_set.id}' has no rule for it")
        return part
    seam = rate_seam(long, "long", plate.with_covers(long, rules, f"{prefix}long_seam"), method)
    if _add_seam(part, seam, "long", diameter, rules, outcome) and seam.layout:
        part.values |= seam.strip.values
        if force := part.values.get("hoop_force"):
            stress = force * seam.layout.pitch / seam.layout.shear_area()
            part.values["shear_stress"] = step("τ", "nominal shear stress in the long seam", stress)
    _hold_pitch(seam, rules, outcome)
    if girth is None:
        outcome.skip("girth seam", f"{prefix}girth_seam is not given")
    else:
        with scope(*_GIRTH):
            seam = rate_seam(girth, "girth", plate.with_covers(girth, rules, f"{prefix}girth_seam"), method)
        _add_seam(part, seam, "girth", diameter, rules, outcome)
    return part


def by_seam(part: Rated) -> list[Limit]:
    """One mode for each seam of a course: its weakest."""
    modes = []
    for name in ("long", "girth"):
        if limits := [limit for limit in part.limits if limit.within == name]:
            weakest = min(limits, key=lambda limit: limit.capacity.value)
            allowed = least(*(limit.capacity for limit in limits))
            capacity = step(f"p_{name}", f"pressure allowed by the {name} seam", allowed, pressure=True)
            modes.append(replace(weakest, name=f"{part.id}-{name}-seam", capacity=capacity))
    return modes


def greatest_pitch(seam: RatedSeam, rules: Selector) -> Step | None:
    """The widest that the rules allow a long seam; false where they set no limit."""
    return rules.select("greatest_seam_pitch", seam.where) if seam.layout else None


def _from_outside(entry: Entry, plate: Plies, missing: Step) -> Step:
    outside = entered("D_o", "outside diameter", entry.keys.outside_diameter, f"{entry.key}.outside_diameter")
    return step("D", "inside diameter", outside - 2 * plate.thickness) if outside else missing


def _add_seam(part: Rated, seam: RatedSeam, name: str, diameter: Step, rules: Selector, outcome: Outcome) -> bool:
    """Add the pressure that each mode of a seam allows. Returns whether the plate's stress is known."""
    girth = name == "girth"
    part.seams[name] = seam
    outcome.where += seam.strip.where
    for entry in seam.strip.not_checked:
        outcome.skip("girth seam " * girth + entry.name, entry.reason)
    if seam.efficiencies:
        weakest = least(*(limit.capacity for limit in seam.efficiencies))
        efficiency = step("η_girth" if girth else "η", f"efficiency of the {name} seam", weakest)
        part.values["girth_efficiency" if girth else "efficiency"] = efficiency
    if not diameter:
        with outcome.checking(f"working pressure of the {part.name}"):
            need(diameter)
        return bool(seam.efficiencies)
    with outcome.checking(f"{name} seam"), rules.essential("the allowable stress of the plate"):
        with scope(*_GIRTH) if girth and seam.layout else nullcontext():
            allowable = rules.stress("tension", seam.where)
        for limit in seam.efficiencies:
            failing = "rivets" if limit.part == "rivets" else "plate"
            allowance = rules.select("thickness_allowance", {**seam.where, "failing": failing})
            thickness = counted_thickness(part, allowance or None)
            allowed = shells.seam_pressure(limit.capacity, allowable, thickness, diameter, girth)
            label, symbol = f"{name} seam, {limit.label}", f"p_{name},{len(part.limits) + 1}"
            capacity = step(symbol, f"pressure allowed by the {label}", allowed, pressure=True)
            part.limits.append(Limit("girth-" * girth + limit.name, label, capacity, limit.part, limit.row, name))
        return True
    return False


def _rate_by_rows(part: Rated, seam: Seam, key: str, diameter: Step, rules: Selector, outcome: Outcome) -> None:
    """Under a rule that rates the solid plate, and asks of the seam only how many rows it has."""
    assert part.plies is not None
    rows = from_input("n_rows", "rows", len(seam.rows), f"{key}.rows") if seam.rows else not_given(f"{key}.rows")
    where: Where = {"seam": "long", "material": part.plies.material, "rows": rows}
    if not seam.efficiency:
        where = {**where, "covers": Value(len(seam.covers), "count", ())}
    outcome.where.append(where)
    if any(seam.missing) or any(seam.discounted) or seam.measured_covers:
        outcome.cannot_pass = f"'{rules.rule_set.id}' takes every seam for sound, and cannot rate a damaged one"
    with outcome.checking("long seam"), rules.essential("the allowable stress of the plate"):
        allowable, addition = rules.stress("tension", where), need(rules.select("seam_addition", where))
        rules.mark_read(rows.key if rows else None)
        if diameter:
            allowed = shells.solid_pressure(allowable, part.size, diameter)
            allowed = allowed * (1 + addition) if addition else allowed
            capacity = step("p_long", "pressure allowed by the long seam", allowed, pressure=True)
            part.limits.append(Limit("seam", "long seam, by its rows", capacity, "plate", None, "long"))
    with outcome.checking(f"working pressure of the {part.name}"):
        need(diameter)


def _hold_pitch(seam: RatedSeam, rules: Selector, outcome: Outcome) -> None:
    if seam.layout and (widest := greatest_pitch(seam, rules)):
        rules.mark_read(widest.key)
        if seam.layout.pitch > widest:
            outcome.steps.append(widest)
            rules.reserve(Doubt.WARNED, "wider than the rules allow", seam.layout.pitch.key or "")
