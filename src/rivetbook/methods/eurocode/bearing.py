"""The rivets of a joint in bearing."""

from rivetbook.methods.code import Code
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.distances import Distances
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.rivet import bearing_thicknesses
from rivetbook.riveting.rows import Layout, Row
from rivetbook.solvers import eurocode as formulas
from rivetbook.trace import Step, Value, greatest, is_array, least, maximum, minimum, step, total
from rivetbook.units import Number

Place = tuple[str, str]  # the row (end, inner), and the place in it (edge, inner)


def add_bearing(joint: Connection, factors: dict[Place, Value], shear: Step, code: Code, outcome: Outcome) -> None:
    """Add the mode `bearing`: the weaker of the plate and what pulls against it, each by the group rule."""
    layout, shank, planes = joint.layout, joint.layout.shank, joint.layout.rows[0].planes.value
    ultimate = code.rules.require("ultimate", code.where)
    plate, other = bearing_thicknesses(shank, planes, code.rules, outcome)
    # The plate ends behind the last row, and what pulls against it ends before the first.
    sides = [("plate", plate, layout.rows[::-1]), (joint.far_side, other, layout.rows)]
    groups: list[Step] = []
    singles: list[Step] = []
    # One thin reading must not earn the more generous sum: the other holes may be as thick as they were built.
    as_built = bearing_thicknesses(shank._replace(plies=shank.plies.as_built()), planes, code.rules, outcome)
    for (part, thickness, rows), built in zip(sides, as_built, strict=True):
        with outcome.checking("cover bearing"):
            counts, name = _positions(rows), shank.plies.name_of(part)
            each = {
                place: step(
                    f"F_b,{part[0]},{place[0]},{place[1]}",
                    f"bearing resistance on the {name}, {place[0]} row, {place[1]} rivet",
                    formulas.bearing_resistance(factors[place], ultimate, shank.shank, thickness, code["gamma_m2"]),
                )
                for place in counts
            }
            singles += each.values()
            weakest, strongest = least(*each.values()), greatest(*each.values())
            if shear >= strongest * (built / thickness):
                how = "summed, as no rivet shears first"
                group = total(count * each[place] for place, count in counts.items() if count)
                if ultimate.basis == "tested" and len(each) > 1:
                    # Nor must one weak coupon: the other plates may be just strong enough for a rivet to shear first.
                    at_the_change = layout.count * shear * weakest / strongest
                    group = least(group, at_the_change if thickness is built else at_the_change * thickness / built)
            else:
                how, group = "by the weakest rivet, as one may shear first", layout.count * weakest
            groups.append(step(f"R_b,{part[0]}", f"bearing on the {name}, {how}", group))
    outcome.values["bearing_resistance"] = step("F_b,Rd", "least bearing resistance of one rivet", least(*singles))
    capacity = step("R_bearing", "resistance in bearing", least(*groups))
    on_covers = shank.plies.covers and not is_array(capacity.value) and capacity < groups[0]
    part = "covers" if on_covers else "plate"
    outcome.add("bearing", f"bearing on the {shank.plies.name_of(part)}", capacity, part)


def bearing_factors(layout: Layout, distances: Distances, strengths: Value, code: Code) -> dict[Place, Value]:
    """k1 times αb, by place."""
    hole, divisor = layout.shank.hole, code["bearing_spacing_divisor"]
    along = {"end": distances.end / (divisor * hole)}
    inner = [distances.pitch / (divisor * hole) - code["bearing_inner_offset"]] if distances.pitch else []
    if inner := inner + ([distances.inner_end / (divisor * hole)] if distances.inner_end else []):
        along["inner"] = least(*inner)
    across: dict[str, list[Value]] = {
        "edge": [formulas.across_factor(distances.edge, hole, code["k1_edge_slope"], code["k1_offset"])]
    }
    if distances.gauge:
        across["inner"] = [formulas.across_factor(distances.gauge, hole, code["k1_gauge_slope"], code["k1_offset"])]
        across["edge"] += across["inner"]
    alphas = {
        row: step(f"α_b,{row}", f"bearing factor, {row} row", least(it, strengths, 1)) for row, it in along.items()
    }
    k1s = {
        place: step(f"k_1,{place}", f"bearing factor across the load, {place} rivet", least(*terms, code["k1_cap"]))
        for place, terms in across.items()
    }
    factors = {(row, place): k1 * alpha for row, alpha in alphas.items() for place, k1 in k1s.items()}
    if len(layout.rows) == 1 and layout.rows[0].planes.value == 1:
        return {place: least(factor, code["single_lap_cap"]) for place, factor in factors.items()}
    return factors


def _positions(rows: tuple[Row, ...]) -> dict[Place, Number]:
    """The sound rivets at each position that has holes, from the end row inwards.

    Lost rivets are taken to be the stronger, inner ones. A position keeps its entry when all its rivets are lost,
    so that losing the weakest never raises the others.
    """
    counts: dict[Place, Number] = {}
    for name, alike in (("end", rows[:1]), ("inner", rows[1:])):
        if alike:
            counts[name, "edge"] = sum(minimum([row.rivets.value, 2]) for row in alike)
            if maximum([row.holes.value for row in alike]) > 2:
                counts[name, "inner"] = sum(row.rivets.value for row in alike) - counts[name, "edge"]
    return counts
