"""The height of liquid that each course of a tank can carry."""

from dataclasses import dataclass

from rivetbook.cases.inputs import entered, material_id
from rivetbook.errors import CaseError, NotCoveredError
from rivetbook.kinds.tank.case import Course, Tank
from rivetbook.kinds.tank.seams import Upright, rate_upright
from rivetbook.methods import Method
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.riveting.plies import Plies, read_plate
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.solvers import tanks
from rivetbook.trace import Step, Value, from_input, greatest, least, need, scope, step
from rivetbook.units import parse_quantity

_OUTSIDE = (
    "the horizontal seams, which the liquid does not load, the bottom, the roof, openings, gas pressure, wind, "
    "settlement and brittle fracture"
)


@dataclass(frozen=True, slots=True)
class Contents:
    """The diameter, and the liquid: its specific gravity, and the pressure of `water` under a `column` of it."""

    diameter: Step
    fill: Step | None
    gravity: Step
    water: Step
    column: Step


@dataclass(slots=True)
class Ring:
    """One course as it was checked. `foot` is None for the first; `needed` is None where only a search finds it."""

    number: int
    foot: Step | None
    plate: Plies
    seam: Upright | None = None
    efficiency: Step | None = None
    capacity: Step | None = None
    needed: Step | None = None

    @property
    def name(self) -> str:
        """The course in words."""
        return f"course {self.number}"

    @property
    def key(self) -> str:
        """The course as the case file has it."""
        return f"course[{self.number}]"


def check_tank(case: Tank, rules: Selector, method: Method, outcome: Outcome) -> None:
    """Hoop tension in each course. Its capacity is the level of liquid that brings it to the allowable stress."""
    outcome.capacity_label, outcome.load_key = "height of fill that the shell can carry", "fill_height"
    outcome.values = dict.fromkeys(("allowable_fill", "efficiency", "least_thickness"))
    outcome.outside.append(_OUTSIDE)
    contents = _read_contents(case, rules)
    outcome.demand = contents.fill
    rings: list[Ring] = []
    level: Step | None = None
    for number, course in enumerate(case.course, 1):
        with scope(str(number), f"course {number}"):
            ring = Ring(number, level, _read_plate(case, course, f"course[{number}]", rules))
        rings.append(ring)
        with outcome.checking(ring.name):
            _check_ring(ring, course, contents, method, outcome)
        level = _top_of(ring, course, is_last=number == len(case.course))
    outcome.detail = rings
    rules.mark_read(f"{rings[-1].key}.height")
    overflows = level and contents.fill and contents.fill > level
    if level is None or overflows:
        outcome.skip("courses above", "the courses given are not known to reach the level of the liquid")
    # One course may be checked alone, as in a survey. Several stand for the whole shell.
    if overflows and len(rings) > 1:
        outcome.cannot_pass = "the fill is above the top course"
    if outcome.capacity and all(ring.capacity for ring in rings):
        allowed = least(outcome.capacity, level) if level else outcome.capacity
        outcome.values["allowable_fill"] = step(
            "H_a", "height to which the courses given may be filled", allowed, pressure=True
        )
    outcome.values |= {"efficiency": rings[0].efficiency, "least_thickness": rings[0].needed}


def _read_contents(case: Tank, rules: Selector) -> Contents:
    diameter = from_input("D", "diameter of the tank", case.diameter, "diameter")
    fill = entered("H", "height of fill", case.fill_height, "fill_height") or None
    if fill:
        fill.is_pressure = True
    widest = rules.select("widest_tank", {})
    if widest and diameter > widest:
        raise NotCoveredError(f"the formula of '{rules.rule_set.id}' holds up to {widest.written}.", "diameter")
    if case.gravity is None:
        rules.reserve(Doubt.DEFAULT, "gravity is taken as 1, for water; a heavier liquid gives less")
    gravity = from_input("G", "specific gravity of the liquid", case.gravity or 1.0, "gravity")
    water, column = rules.select("water_pressure", {}), rules.select("water_column", {})
    if not (water and column):
        water = from_input("p_w", "pressure under a metre of water, by definition", parse_quantity("1 m of water"))
        column = from_input("h_w", "column of water", parse_quantity("1 m"))
        water.regrade("derived")
        column.regrade("derived")
    return Contents(diameter, fill, gravity, water, column)


def _read_plate(case: Tank, course: Course, key: str, rules: Selector) -> Plies:
    plate = read_plate(course, rules, key)
    if not plate.built:
        sizing = ", or find it with `size --for thickness`" * (course is case.course[0])
        raise CaseError(f"this key is needed. Add it{sizing}.", f"{key}.thickness")
    return plate if course.material else plate._replace(material=material_id(case.material, "material", rules))


def _top_of(ring: Ring, course: Course, is_last: bool) -> Step | None:
    if course.height is None:
        if is_last:
            return None
        raise CaseError("this key is needed for every course but the top one.", f"{ring.key}.height")
    height = from_input(f"h_{ring.number}", f"height of {ring.name}", course.height, f"{ring.key}.height")
    height.is_pressure = True
    top = ring.foot + height if ring.foot else height
    return step(f"z_{ring.number}", f"level of the top of {ring.name}", top, pressure=True)


def _check_ring(ring: Ring, course: Course, contents: Contents, method: Method, outcome: Outcome) -> None:
    rules, plate = method.rules, ring.plate
    gauged = "true" if course.measured_thickness else "false"
    where: Where = {"material": plate.material, "thickness": plate.built, "seam": "long", "gauged": gauged}
    with rules.essential("the allowable stress of the plate"):
        allowable = rules.stress("tension", where)
    point, thinnest = need(rules.select("design_point", where)), rules.select("thinnest_course", where)
    liquid = contents.gravity, contents.water, contents.column
    with scope(str(ring.number), ring.name):
        ring.seam = rate_upright(course, ring.key, plate, method, outcome)
        efficiency = ring.efficiency = ring.seam.weakest()
        allowed = tanks.ring_pressure(efficiency, allowable, plate.thickness, contents.diameter)
        pressure = step("p_a", "pressure that the plate and its seam may carry", allowed)
        level: Value = tanks.liquid_depth(pressure, *liquid)
        for offset in filter(None, (point, ring.foot)):
            level = level + offset
        ring.capacity = step("H_max", "height of fill that the course can carry", level, pressure=True)
        if contents.fill and not ring.seam.vary:
            depth: Value = contents.fill
            for offset in filter(None, (ring.foot, point)):
                depth = depth - offset
            acting = step("p", "pressure of the liquid", tanks.liquid_pressure(greatest(depth, 0), *liquid))
            needed = tanks.ring_thickness(acting, efficiency, allowable, contents.diameter)
            needed = greatest(needed, thinnest) if thinnest else needed
            ring.needed = step("t_min", "least thickness at this fill", needed)
    outcome.add(f"course-{ring.number}", f"hoop tension in {ring.name}", ring.capacity, "plate", within=ring.name)
    if thinnest and plate.thickness < thinnest:
        _condemn(ring, thinnest, rules, outcome)


def _condemn(ring: Ring, thinnest: Step, rules: Selector, outcome: Outcome) -> None:
    """A course below the least thickness fails the tank at any fill."""
    rules.cite("thickness", f"Course {ring.number} is thinner than the least of {thinnest.written}.", thinnest)
    thickness = ring.plate.thickness
    with scope(str(ring.number), ring.name):
        used = step("u_t", "least thickness of any course over the actual one", thinnest / thickness)
        ring.capacity = step("H_t", "height of fill while the course is too thin", 0 * thickness, pressure=True)
    label = f"least thickness of {ring.name}"
    outcome.limits.append(Limit(f"course-{ring.number}-thin", label, ring.capacity, "plate", None, ring.name, used))
