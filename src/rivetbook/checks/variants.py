"""The cases that are checked beside the user's: as built, at both ends of ranges, and without our factors."""

from collections.abc import Iterator, Sequence

from rivetbook.cases.model import Case, Given
from rivetbook.units import parse_quantity


def varied_cases(
    case: Case, has_as_built: bool, has_range: bool, factors: Sequence[str]
) -> Iterator[tuple[str, str, Case]]:
    """Each variant with its name and label. `factors` are the tables of our own that have reduced the case."""
    if has_as_built:
        yield "as_built", "as built", case.as_built()
    if has_range:
        yield "low", "at the safe end of printed ranges", case.model_copy(update={"range": "low"})
        yield "high", "at their other end", case.model_copy(update={"range": "high"})
    if factors:
        given = (case.given or Given()).model_copy(update=dict.fromkeys(factors, parse_quantity(1)))
        yield "without_factors", "without our factors for slip", case.model_copy(update={"given": given})


def as_built(case: Case) -> Case | None:
    """The case before any damage; None if it records none, or if nobody knows what it was built with."""
    built = case.as_built()
    if built is case:
        return None
    stated = dict(case.stated())
    is_unknown = any(
        key.endswith("measured_thickness") and key.replace("measured_", "") not in stated for key in stated
    )
    return None if is_unknown else built
