"""The table of courses: what each can carry, and the plate that each needs."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from rivetbook.kinds.tank.case import Tank
from rivetbook.kinds.tank.check import Ring
from rivetbook.results.asides import Aside, Cell, Exhibit, Figure
from rivetbook.results.outcome import Outcome
from rivetbook.rules.selector import Selector
from rivetbook.sizing.search import Search
from rivetbook.sizing.trials import Trials
from rivetbook.trace import Step, solved, step
from rivetbook.units import BASE_UNITS, Display, Quantity

_COLUMNS = ("Course", "Plate", "Efficiency", "Seam", "Fill it carries", "Plate needed", "Wastage left")


@dataclass(frozen=True)
class Courses(Aside):
    """Each course with the thickness that it may still lose, and the fill that they allow together."""

    name = "courses"
    is_answer = True
    rings: tuple[tuple[Ring, Step | None], ...]
    allowed: Step | None
    is_full: bool

    def steps(self) -> list[Step]:
        """What this adds to the trace."""
        return [one for ring, left in self.rings for one in _figures(ring, left).values() if one]

    def to_json(self) -> list[dict[str, Any]]:
        """The courses from the bottom up, in mm."""
        return [
            {"course": ring.number, "seam": _basis(ring), "foot": ring.foot.value if ring.foot else 0.0}
            | {name: None if one is None else one.value for name, one in _figures(ring, left).items()}
            for ring, left in self.rings
        ]

    def exhibit(self, display: Display, brief: bool) -> Exhibit:
        """The courses as they stand, with the top one first."""
        rows: list[list[Cell]] = []
        for ring, left in reversed(self.rings):
            plate, efficiency, fill, needed, spare = (Figure(it) if it else "-" for it in _figures(ring, left).values())
            rows.append([str(ring.number), plate, efficiency, _basis(ring) or "-", fill, needed, spare])
        remark: list[Cell] = []
        if self.allowed:
            remark = ["These courses may be filled to ", Figure(self.allowed)]
            remark.append(", which is their top." if self.is_full else ".")
        width = len(_COLUMNS) if any(left for _, left in self.rings) else _COLUMNS.index("Plate needed")
        right = [index for index in (1, 2, 4, 5, 6) if index < width]
        return Exhibit("Courses", remark, _COLUMNS[:width], [row[:width] for row in rows], right)


def _figures(ring: Ring, left: Step | None) -> dict[str, Step | None]:
    return {
        "thickness": ring.plate.thickness,
        "efficiency": ring.efficiency,
        "capacity": ring.capacity,
        "least_thickness": ring.needed,
        "wastage_left": left,
    }


def _basis(ring: Ring) -> str | None:
    """Where the efficiency that counts comes from."""
    return min(ring.seam.efficiencies.items(), key=lambda entry: entry[1].value)[0] if ring.seam else None


def asides(case: Tank, outcome: Outcome, rules: Selector, trials: Trials) -> Iterator[Aside]:
    """The table of courses."""
    rings: list[Ring] = outcome.detail
    for ring in rings:
        if outcome.demand and ring.capacity and ring.needed is None:
            ring.needed = _search_thickness(case, ring, outcome.demand, rules, trials)
    outcome.values["least_thickness"] = rings[0].needed
    allowed = outcome.values["allowable_fill"]
    is_full = bool(allowed and outcome.capacity and allowed < outcome.capacity)
    yield Courses(tuple((ring, _wastage_left(ring)) for ring in rings), allowed, is_full)


def _wastage_left(ring: Ring) -> Step | None:
    label = f"wastage left in {ring.name} before the fill must drop"
    return ring.needed and step(f"Δ_t,{ring.number}", label, ring.plate.thickness - ring.needed)


def _search_thickness(case: Tank, ring: Ring, fill: Step, rules: Selector, trials: Trials) -> Step | None:
    """A seam's own efficiency changes as its plate thins, so the course is checked again and again, alone."""
    unit, plate = BASE_UNITS["length"], ring.plate
    depth = Quantity.of(max(fill.value - (ring.foot.value if ring.foot else 0), 0), unit)

    def wasted_to(reading: float) -> Tank:
        course = case.course[ring.number - 1]
        keys: dict[str, Any] = {"thickness": Quantity.of(reading, unit)}
        if course.measured_thickness:
            keys = {"thickness": Quantity.of(max(plate.built.value, reading), unit)}
            keys["measured_thickness"] = (Quantity.of(reading, unit),)
        return case.model_copy(update={"course": (course.model_copy(update=keys),), "fill_height": depth})

    reading = Search(wasted_to, trials).least()
    if reading is None:
        rules.warn("thickness", f"No plate in {ring.name} would carry this fill: its rivets or straps set the limit.")
        return None
    assert ring.capacity is not None
    remaining = 1 - (plate.loss.value if plate.loss else 0)
    root = solved("search", reading * remaining, fill, ring.capacity, dimension="length")
    return step(f"t_min,{ring.number}", f"least thickness at this fill ({ring.name})", root)
