"""Tables that leave a size open, such as a rivet known by its head: each choice is tried, and the worst is kept."""

from collections.abc import Iterator, Sequence
from typing import TypeVar, cast

from rivetbook.cases.model import Case, Part, put_in
from rivetbook.cases.uncertain import Uncertain
from rivetbook.checks.run import evaluate
from rivetbook.errors import CaseError
from rivetbook.knowledge.library import Library
from rivetbook.results.outcome import Outcome
from rivetbook.trace import Value

P = TypeVar("P", bound=Part)
_Place = tuple[tuple[str, int | None], ...]


def at_its_worst(case: Case, library: Library) -> Case:
    """The case with the worst alternative of each such table; the same object if it has none."""
    choices = {
        place: found for place, table in _uncertain(case, ()) if (found := table.alternatives(_key(place), library))
    }
    for place, alternatives in choices.items():
        case = _with(case, place, alternatives[0][1])
    for place, alternatives in choices.items():
        worst: list[Value] | None = None
        for name, table in alternatives if len(alternatives) > 1 else ():
            tried = _with(case, place, table)
            margins = _margins(_evaluate(tried, name, library), every_mode=len(choices) > 1)
            if worst is None or _is_less(margins, worst):
                case, worst = tried, margins
    return case


def _evaluate(case: Case, name: str, library: Library) -> Outcome:
    try:
        return evaluate(case, library)[0]
    except CaseError as error:
        error.cause += f" This was tried with {name}."
        raise


def _margins(outcome: Outcome, every_mode: bool) -> list[Value]:
    """Figures of which less is worse. Among several seams, one that does not govern shows only in its own modes."""
    if not every_mode:
        return [*([-outcome.utilisation] if outcome.utilisation else []), *filter(None, [outcome.capacity])]
    used = [-limit.utilisation for limit in outcome.limits if limit.utilisation]
    return [*sorted(used), *sorted(limit.capacity for limit in outcome.limits)]


def _is_less(these: Sequence[Value], those: Sequence[Value]) -> bool:
    return next((one < other for one, other in zip(these, those, strict=False) if one < other or one > other), False)


def _uncertain(table: Part, place: _Place) -> Iterator[tuple[_Place, Uncertain]]:
    if isinstance(table, Uncertain):
        yield place, table
    for name, index, inner in table.inner_tables():
        yield from _uncertain(inner, (*place, (name, index)))


def _with(table: P, place: _Place, other: Part) -> P:
    if not place:
        return cast(P, other)
    name, index = place[0]
    held = getattr(table, name)
    inner = _with(held if index is None else held[index], place[1:], other)
    return table.model_copy(update={name: put_in(held, index, inner)})


def _key(place: _Place) -> str:
    return ".".join(name if index is None else f"{name}[{index + 1}]" for name, index in place)
