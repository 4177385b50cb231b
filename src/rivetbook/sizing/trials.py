"""What a kind's sizing is handed, and what it hands back."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from rivetbook.cases.model import Case
from rivetbook.errors import CaseError
from rivetbook.results.outcome import Outcome
from rivetbook.rules.selector import Selector
from rivetbook.trace import Step


@dataclass(frozen=True, slots=True)
class Sized:
    """The size that was sought, in mm or as a count. `chosen` is None when no size works; `rows` go with a count."""

    name: str
    exact: float | None
    chosen: float | None
    rows: tuple[int, ...] | None = None


Trial: TypeAlias = Callable[[Case], tuple[Outcome, Selector]]


class Trials(NamedTuple):
    """Ways to check a case of our own making: `run` for the bare mechanics, `judge` for the one reported."""

    run: Trial
    judge: Trial


class Found(NamedTuple):
    """The case at the size chosen, judged. `keys` are those that the sizing has set."""

    case: Case
    outcome: Outcome
    rules: Selector
    sized: Sized
    keys: tuple[str, ...]


Sizing: TypeAlias = Callable[[Any, Trials], Found]


def required_demand(outcome: Outcome) -> Step:
    """The load to size for. Raises if there is no load, or no limit."""
    if not outcome.limits and not outcome.cannot_fail:
        reasons = "; ".join(map(str, outcome.not_checked))
        raise CaseError(f"no mode can be checked, so there is nothing to size against ({reasons}).")
    if outcome.demand is None or not outcome.demand.value:
        raise CaseError("sizing needs this key, and a load above zero. Add it.", outcome.load_key)
    return outcome.demand
