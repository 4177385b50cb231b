"""A riveted lap or butt joint in tension."""

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.fatigue import add_fatigue
from rivetbook.kinds.joint.case import Joint
from rivetbook.methods import Method
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.net_sections import Connection, Pull, refuse_full_row
from rivetbook.riveting.placing import read_placed, refuse_outside
from rivetbook.riveting.plies import read_plies
from rivetbook.riveting.rows import Layout
from rivetbook.riveting.tables import Plate
from rivetbook.riveting.zigzag import least_net_width, width_for_the_load
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.solvers.rivets import net_width
from rivetbook.trace import (
    Step,
    Value,
    absolute,
    anywhere,
    greatest,
    holds,
    least,
    maximum,
    need,
    not_given,
    step,
    total,
)

_VALUES = ("allowable_shear", "shear_stress", "bearing_stress", "tensile_stress", "efficiency", "net_width")
_FACTORS = ("factor_multi_shear", "factor_rows", "factor_countersunk")
_OUTSIDE = "bending of the plates, cracks and the members beyond"


def check_joint(case: Joint, rules: Selector, method: Method, outcome: Outcome) -> None:
    """The rivets, and tearing at every row; the nominal stresses, and the efficiency of the joint."""
    joint = outcome.detail = _read_joint(case, rules)
    outcome.values = dict.fromkeys(_VALUES + _FACTORS)
    outcome.outside.append(_OUTSIDE)
    load, design = (
        entered("P", "load", case.load, "load"),
        entered("P_d", "design load", case.design_load, "design_load"),
    )
    tension = entered("T", "tension along the rivets", case.tension, "tension")
    head = entered("d_h", "diameter of the heads", case.rivets.head_diameter, "rivets.head_diameter", "measured")
    if tension and tension <= 0:
        rules.mark_read(tension.key)
        tension = not_given("tension")
    if tension and not _has_load(case):
        outcome.detail = joint._replace(pull=Pull(tension, None, None, head))
        _check_tension_alone(case, outcome.detail, tension, method)
        add_fatigue(case.fatigue, lambda: need(not_given("fatigue.stress_range")), _material(joint), rules, outcome)
        return
    where = joint.layout.shank.at_plate
    with method.judging(load, design, case.loads, where=where) as loads:
        if tension:
            beside = outcome.demand or loads.service or design
            if case.loads:
                force = _as_live(tension, loads.impact, bool(loads.design), method, where)
            else:
                force = _scaled(tension, beside, load)
            joint = outcome.detail = joint._replace(pull=Pull(force, beside, loads.live or None, head))
        method.joint(joint)
    if joint.width:
        outcome.values["net_width"] = _least_net_width(joint)
        if (pattern := joint.layout.pattern) and pattern.ys and _is_off_centre(pattern.ys, joint):
            outcome.skip("eccentricity", "the rivets are off the plate's axis. Check them as a group too")
    if loads.service:
        _add_stresses(loads.service, joint, outcome)
    if (solid := outcome.values.get("solid_capacity")) and outcome.capacity:
        outcome.values["efficiency"] = step("η", "efficiency of the joint", outcome.capacity / solid)
    add_fatigue(case.fatigue, lambda: _stress_range(loads.varying, joint), _material(joint), rules, outcome)


def _material(joint: Connection) -> object:
    return joint.layout.shank.plies.material


def _has_load(case: Joint) -> bool:
    stated = [case.load, case.design_load]
    if case.loads:
        stated += [case.loads.dead, case.loads.surfacing, case.loads.live]
    return any(holds(load.value > 0) for load in stated if load is not None)


def _check_tension_alone(case: Joint, joint: Connection, tension: Step, method: Method) -> None:
    """With no load beside it that says otherwise, tension is what the method judges: in service, or factored."""
    if case.loads:
        raise CaseError("these are all 0, so there is nothing to rate. Remove the table.", "loads")
    is_factored = case.load is None and (case.design_load is not None or method.basis == "design")
    if is_factored and case.design_load is None:
        method.rules.reserve(Doubt.LOAD, "tension is taken as factored")
    absent = not_given("load" if is_factored else "design_load")
    with method.judging(*((absent, tension) if is_factored else (tension, absent))):
        method.joint(joint)
    method.rules.mark_read("load", "design_load")


def _scaled(tension: Step, judged: Step, service: Step) -> Step:
    """A tension in service, raised as the load across the rivets is."""
    if not service or judged is service:
        return tension
    if service <= 0:
        raise CaseError("with a load of 0 nothing says how `tension` is factored. Remove it.", service.key)
    return step("T_d", "tension, factored as the load is", tension * judged / service)


def _as_live(tension: Step, impact: Step | None, is_factored: bool, method: Method, where: Where) -> Step:
    """In a rating all the tension is live, which is the safe side."""
    if impact:
        tension = step("T_L+I", "tension with impact", tension * (1 + impact))
    factored = method.factored("live", tension, where) if is_factored else tension
    return tension if factored is tension else step("T_d", "factored tension", factored)


def _is_off_centre(ys: tuple[Step, ...], joint: Connection) -> bool:
    return absolute(total(ys) / len(ys) - joint.width / 2) > joint.layout.shank.hole / 4


def _least_net_width(joint: Connection) -> Step:
    layout = joint.layout
    if layout.pattern:
        return least_net_width(layout, joint.width)
    straight = net_width(joint.width, layout.most_holes, layout.shank.deducted)
    return step("b_min", "least net width through a row", straight)


def _read_joint(case: Joint, rules: Selector) -> Connection:
    plate = case.plate or Plate()
    layout = read_placed(case.rivets, read_plies(plate, rules), rules, "rivets")
    width = entered("b", "width of the plate", plate.width, "plate.width")
    if plate.cover_width and not plate.covers:
        raise CaseError("there are no covers for it. Add plate.covers.", "plate.cover_width")
    covers = entered("b_c", "width of the covers", plate.cover_width, "plate.cover_width") or width
    joint = Connection(layout, width, covers, entered("t_p", "thickness of packing", plate.packing, "plate.packing"))
    if layout.pattern:
        refuse_outside(joint, layout.pattern)
        return joint
    fullest = layout.most_holes
    if width and width <= fullest * layout.shank.deducted:
        refuse_full_row(layout, layout.fullest, width)
    for one in (width, covers):
        if one and layout.gauge and one <= (fullest - 1) * layout.gauge + layout.shank.hole:
            raise CaseError(f"a row of {fullest.value} at this gauge does not fit in {one.key}.", "rivets.gauge")
    return joint


def _add_stresses(load: Step, joint: Connection, outcome: Outcome) -> None:
    """The nominal stresses in shear, in bearing and on the net sections, with every rivet passing on an equal share."""
    layout, shank, thickness = joint.layout, joint.layout.shank, joint.layout.shank.plies.thickness
    outcome.values["shear_stress"] = step("τ", "nominal shear stress under the load", load / layout.shear_area())
    if not thickness:
        return
    against = shank.plies.against(min(layout.planes))
    bears = least(thickness, against) if against and against is not thickness else thickness
    bearing = load / (layout.count * shank.diameter * bears)
    outcome.values["bearing_stress"] = step("σ_l", "nominal bearing stress under the load", bearing)
    if joint.width:
        stress = _net_stress(load, layout, "plate", joint.width, thickness)
        outcome.values["tensile_stress"] = step("σ", "greatest net stress in the plate under the load", stress)


def _net_stress(load: Step, layout: Layout, part: str, width: Step, thickness: Value) -> Value:
    """The greatest stress through the holes. The plate carries all at the first row, and the far side at the last."""
    rows = layout.rows if part == "plate" else layout.rows[::-1]
    stresses, most_holes = [], 0
    for index, row in enumerate(rows):
        # A later row carries less, so it counts only if it has more holes.
        if anywhere(row.holes.value > most_holes):
            most_holes = maximum([most_holes, row.holes.value])
            left = load * total(one.rivets for one in rows[index:]) / layout.count if index else load
            stresses.append(left / (net_width(width, row.holes, layout.shank.deducted) * thickness))
    if layout.pattern:
        stresses.append(load / (width_for_the_load(layout, width, part)[1] * thickness))
    return greatest(*stresses)


def _stress_range(load: Step, joint: Connection) -> Value:
    """The range in the plate or in what pulls against it, whichever is greater."""
    layout, plies = joint.layout, joint.layout.shank.plies
    in_plate = _net_stress(need(load), layout, "plate", need(joint.width), need(plies.thickness))
    against = need(plies.against(min(layout.planes)))
    return greatest(in_plate, _net_stress(load, layout, joint.far_side, joint.cover_width, against))
