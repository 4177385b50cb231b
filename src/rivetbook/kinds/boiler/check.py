"""The working pressure of a boiler: the least that any of its parts allows."""

from collections.abc import Iterator

from rivetbook.cases.inputs import entered, material_id
from rivetbook.kinds.boiler.case import Boiler
from rivetbook.kinds.boiler.courses import by_seam, rate_course
from rivetbook.kinds.boiler.flat import pitches, rate_head, rate_stayed
from rivetbook.kinds.boiler.parts import Entry, Rated, entries
from rivetbook.kinds.boiler.rates import rate_of_loss
from rivetbook.kinds.boiler.stays import rate_brace, rate_stays
from rivetbook.methods import Method
from rivetbook.results.outcome import Outcome
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector

_OUTSIDE = "zigzag tearing between rows, tearing out at the edge of a seam, and fatigue"


def check_boiler(case: Boiler, rules: Selector, method: Method, outcome: Outcome) -> None:
    """Rate every part that is entered, and say which are not."""
    pressure = outcome.demand = entered("p", "pressure", case.pressure, "pressure") or None
    if pressure:
        pressure.is_pressure = True
    outcome.capacity_label, outcome.load_key = "working pressure", "pressure"
    outcome.values = dict.fromkeys(("efficiency", "working_pressure"))
    outcome.outside.append(_OUTSIDE)
    parts: list[Rated] = []
    for entry in entries(case):
        rules.mark_read(f"{entry.key}.name")
        with entry.scope():
            for part in _rate(case, entry, method, outcome):
                parts.append(part)
                if part.plies:
                    part.rate = rate_of_loss(case, entry.keys, part.size, entry.key, rules)
                _add_modes(part, outcome)
    outcome.detail = parts
    if course := leading_course(parts):
        outcome.values |= course.values
    outcome.values["working_pressure"] = outcome.capacity
    _name_what_is_left_out(case, parts, rules, outcome)


def leading_course(parts: list[Rated]) -> Rated | None:
    """The course that the values and the drawing are of: the weakest."""
    courses = [part for part in parts if part.entry.table in ("shell", "course")]
    return min(courses, key=lambda part: part.weakest.capacity.value if part.weakest else float("inf"), default=None)


def _rate(case: Boiler, entry: Entry, method: Method, outcome: Outcome) -> Iterator[Rated]:
    rules = method.rules
    if entry.table in ("shell", "course"):
        seams = entry.keys if entry.number else case
        yield rate_course(entry, seams.long_seam, seams.girth_seam, method, outcome)  # type: ignore[arg-type]
    elif entry.table == "brace":
        yield rate_brace(entry, rules, outcome)
    elif entry.table == "head":
        yield rate_head(entry, _has_iron(case, rules), rules, outcome)
    else:
        pitch, across = pitches(entry)
        yield rate_stayed(entry, pitch, across, _has_iron(case, rules), rules, outcome)
        if stays := rate_stays(entry, pitch, across, rules, outcome):
            yield stays


def _has_iron(case: Boiler, rules: Selector) -> bool:
    metals = (material_id(plate.material, f"{key}.material", rules) for key, plate in case.plates())
    return not all(rules.library.is_kind_of(metal, "copper") for metal in metals)


def _add_modes(part: Rated, outcome: Outcome) -> None:
    """The `shell` shows every mode. A whole boiler would have too many, so a course shows one for each seam."""
    entry = part.entry
    for limit in by_seam(part) if entry.table == "course" else part.limits:
        label = f"{entry.name}: {limit.label}" if entry.number else limit.label
        outcome.add(limit.name, label, limit.capacity, limit.part, limit.row, limit.within)


def _name_what_is_left_out(case: Boiler, parts: list[Rated], rules: Selector, outcome: Outcome) -> None:
    if outcome.limits and (unrated := [part.name for part in parts if not part.limits]):
        outcome.cannot_pass = f"not every part could be rated: {', '.join(unrated)}"
        rules.reserve(Doubt.SCOPE, f"the working pressure leaves out {', '.join(unrated)}, and may be lower")
    plates = [part for part in parts if part.plies]
    unmeasured = [part for part in plates if not (part.entry.keys.grids() or part.entry.keys.section_loss)]
    for part in unmeasured if len(unmeasured) < len(plates) else ():
        rules.reserve(Doubt.DEFAULT, "not measured, so taken as built", part.name)
    metals = {
        part.plies.material for part in plates if part.plies and part.plies.material and not part.has_own_strength
    }
    for table in ("ultimate", "tension") if len(metals) > 1 else ():
        if table in rules.given:
            rules.reserve(Doubt.INPUT, f"{rules.given[table][1]} is taken for plates of different metals")
    if not (case.stayed or case.brace or case.head):
        outcome.skip("stays, heads, openings and cracks", "they are outside this check, and any of them can govern")
        return
    tables = {
        "shell": case.shell or case.course,
        "stayed plates": case.stayed,
        "braces": case.brace,
        "heads": case.head,
    }
    for name in (name for name, table in tables.items() if not table):
        outcome.skip(name, "not entered; if the boiler has any, it can govern")
    outcome.skip("openings, flues, tube plates and cracks", "they are outside this check, and any of them can govern")
