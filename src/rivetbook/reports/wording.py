"""What every form of report says in the same words."""

import math

from rivetbook.checks.comparison import Compared
from rivetbook.checks.result import Calculation
from rivetbook.trace import Step, in_order, reached_from
from rivetbook.trace.notation import shown
from rivetbook.units import Display, format_number, format_utilisation

GRADES = {
    "given": "entered by the user",
    "printed": "as the source prints it",
    "corrected": "a corrected reading of the source",
    "derived": "arithmetic on printed figures",
    "modelled": "from a fitted model",
    "assumed": "our judgement",
}


def display_for(result: Calculation, units: str | None) -> Display:
    """The system asked for, or else the units of the case."""
    return Display.of_system(units) if units else result.case.display()


def format_rating(rating: float) -> str:
    """A rating factor, rounded down so that a structure which fails never shows 1."""
    return f"{math.floor(rating * 1000 + 1e-9) / 1000:.3f}"


def rating_text(result: Calculation) -> str | None:
    """A result's rating factor, if it has one."""
    rating = result.outcome.values.get("rating_factor")
    return format_rating(rating.value) if rating else None


def rating_note(compared: Compared) -> list[str]:
    """What the ratings of a comparison mean, if it has any."""
    rated = [one for one in compared.results if rating_text(one)]
    rated.sort(key=lambda one: one.values["rating_factor"] or 0)
    if not rated:
        return []
    ends = " to ".join(f"{rating_text(one)} ({one.rules})" for one in dict.fromkeys((rated[0], rated[-1])))
    return [f"Rating factor {ends}: the multiple of the live load that can be carried, on one scale for every set."]


def answer(result: Calculation) -> str:
    """The verdict in a few words."""
    parts = [f"{result.limit.label} governs"] if result.limit else []
    if rating := rating_text(result):
        parts.insert(0, f"rating factor {rating}")
    if result.utilisation is not None:
        parts.append(f"utilisation {format_utilisation(result.utilisation)}")
    elif result.outcome.cannot_fail:
        parts.append(result.outcome.cannot_fail)
    else:
        parts.append(f"no {result.outcome.load_key.rpartition('.')[2] if parts else 'limit'} to check against")
    if result.outcome.cannot_pass and result.verdict == "unrated":
        parts.append(result.outcome.cannot_pass)
    return f"{result.verdict.upper()}: {', '.join(parts)}"


def reservation_count(result: Calculation) -> str:
    """What follows the answer in its line."""
    count = len(result.reservations)
    return f", with {count} reservation{'s' * (count > 1)}" if count else ""


def headline(result: Calculation) -> str:
    """The verdict and its reservations in one line."""
    return answer(result) + (f" ({'; '.join(result.reservations)})" if result.reservations else "")


def origin(result: Calculation) -> str:
    """Where and when the structure was built, as far as the case says."""
    case = result.case
    stated = [str(case.built)] * bool(case.built) + [f"in {case.country}"] * bool(case.country)
    return f", built {' '.join(stated)}," if stated else ""


def outside_line(result: Calculation) -> str | None:
    """What no check of this kind looks at."""
    outside = result.outside
    return outside and f"Outside this check: {outside[0].lower()}{outside[1:]}"


def labelled_variants(result: Calculation) -> list[tuple[str, Calculation]]:
    """The variants of a case. Where one is as built, the check itself leads them, as found."""
    has_as_built = any(variant.name == "as_built" for variant in result.variants)
    return [("as found (this check)", result)] * has_as_built + [(one.label, one.result) for one in result.variants]


def verdict_counts(compared: Compared) -> str:
    """A comparison's tally, such as `2 pass, 4 fail`."""
    verdicts = [result.verdict for result in compared.results]
    return ", ".join(f"{verdicts.count(one)} {one}" for one in ("pass", "fail", "unrated") if one in verdicts)


def sets_by_reason(compared: Compared) -> dict[str, list[str]]:
    """The rule sets that do not apply, grouped by why."""
    by_reason: dict[str, list[str]] = {}
    for name, reason in compared.not_applicable.items():
        by_reason.setdefault(reason.replace(f"'{name}'", "it"), []).append(name)
    return by_reason


def capacity_line(result: Calculation, display: Display) -> str | None:
    """The capacity beside the load."""
    outcome = result.outcome
    if outcome.capacity is None:
        return None
    load = f"; {outcome.demand.label} {shown(outcome.demand, display)}" if outcome.demand else ""
    return f"{outcome.capacity_label.capitalize()} {shown(outcome.capacity, display)}{load}"


def sized_line(result: Calculation, display: Display) -> str | None:
    """The size found, exact and as chosen."""
    sized = result.sized
    if sized is None:
        return None
    noun = sized.name.replace("_", " ")
    if sized.chosen is None or sized.exact is None:
        return f"No {'layout' if sized.name == 'count' else noun} works. The check below is of the nearest miss."
    if sized.rows:
        rows = f"rows of {' + '.join(map(str, sized.rows))}" if len(sized.rows) > 1 else "one row"
        return f"Use {sized.chosen} rivet{'s' * (sized.chosen > 1)} in {rows} ({format_number(sized.exact)} needed)"
    if not sized.chosen:
        return f"The load sets no least {noun}"
    # A pitch has a best or a greatest value, where other sizes have a least one.
    sense = "before rounding and limits" if sized.name == "pitch" else "needed"
    exact = f"{display.text(sized.exact, 'length')} {sense}"
    return f"Use a {noun} of {display.text(sized.chosen, 'length')} ({exact})"


def selected_steps(result: Calculation) -> list[Step]:
    """The values that the rules selected, and those that the user gave in their place."""
    return [
        one for one in result.trace if (one.rule and one.rule.row) or (one.key or "").startswith(("given.", "tested."))
    ]


def assumed_steps(result: Calculation) -> list[Step]:
    """The values that stand in for ones not given."""
    return [one for one in result.trace if one.grade == "assumed" and one.expression is None and not one.rule]


def range_warning(result: Calculation) -> list[str]:
    """A warning if printed ranges are not taken at their safe end."""
    safe = next((one.result for one in result.variants if one.name == "low"), None)
    if not safe or result.case.range not in ("mid", "high"):
        return []
    text = f"Printed ranges are not taken at their safe end, since the case has range = {result.case.range}."
    return [text + " At the safe end it fails." * (safe.verdict == "fail")]


def facts_behind(one: Step) -> list[Step]:
    """The cited facts that a step rests on, itself included."""
    return in_order(used for used in reached_from([one]) if used.citation)


def further_values(result: Calculation) -> list[Step]:
    """The named figures that are neither selected values nor capacities of a mode."""
    outcome = result.outcome
    elsewhere = {outcome.capacity, outcome.demand, *selected_steps(result)}
    values = dict.fromkeys(one for one in outcome.values.values() if one is not None)
    return [one for one in values if one not in elsewhere and one.rule is None]
