"""A finished check, and its JSON form."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from rivetbook.cases.model import Case
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.rule_records import RuleSet
from rivetbook.results.asides import Aside
from rivetbook.results.outcome import Limit, Outcome, Verdict
from rivetbook.rules.notices import Notice
from rivetbook.sizing.trials import Sized
from rivetbook.trace import Step
from rivetbook.units import Display
from rivetbook.version import __version__

SCHEMA = 1


@dataclass(frozen=True, slots=True)
class Mode:
    """One way to fail. `capacity` is in N, or in MPa for a boiler; `utilisation` is None without a load."""

    name: str
    label: str
    capacity: float
    utilisation: float | None


@dataclass(frozen=True, slots=True)
class Variant:
    """The same case `as_built`, or at the `low` or `high` end of the printed ranges."""

    name: str
    label: str
    result: "Calculation"


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """The result of a check. Numbers are in N, mm and MPa, and never rounded.

    `reservations` is all that qualifies the verdict, worst first.
    """

    case: Case
    library: Library
    outcome: Outcome
    trace: tuple[Step, ...]
    notices: tuple[Notice, ...] = ()
    asides: tuple[Aside, ...] = ()
    variants: tuple[Variant, ...] = field(default=())
    sized: Sized | None = None
    reservations: list[str] = field(default_factory=list)

    @property
    def kind(self) -> str:
        """The kind of case."""
        return self.case.kind

    @property
    def rule_set(self) -> RuleSet:
        """The rule set that was applied."""
        return self.library.rule_set(self.case.rules)

    @property
    def rules(self) -> str:
        """The id of the rule set."""
        return self.rule_set.id

    @property
    def verdict(self) -> Verdict:
        """`pass`, `fail`, or `unrated` where there is no load or no limit."""
        return self.outcome.verdict

    @property
    def limit(self) -> Limit | None:
        """The mode with the least capacity, as steps."""
        return self.outcome.limits[self.outcome.governing_index()] if self.outcome.limits else None

    @property
    def governing(self) -> str | None:
        """The name of the mode with the least capacity."""
        return self.limit.name if self.limit else None

    @property
    def utilisation(self) -> float | None:
        """Load over capacity in the worst mode."""
        return _number(self.outcome.utilisation)

    @property
    def capacity(self) -> float | None:
        """The least capacity of all modes."""
        return _number(self.outcome.capacity)

    @cached_property
    def values(self) -> dict[str, float | None]:
        """The main figures by name; None for one that this case does not yield."""
        own = {name: _number(one) for name, one in self.outcome.values.items()}
        return (
            {"capacity": self.capacity} | own | {f"capacity_{one.name}": one.result.capacity for one in self.variants}
        )

    @cached_property
    def modes(self) -> tuple[Mode, ...]:
        """Every mode that was checked."""
        return tuple(
            Mode(limit.name, limit.label, float(limit.capacity.value), _number(limit.utilisation))
            for limit in self.outcome.limits
        )

    @property
    def not_checked(self) -> list[str]:
        """Each mode that was left out, as `name: reason`."""
        return [str(entry) for entry in self.outcome.not_checked]

    @property
    def outside(self) -> str | None:
        """What no check of this kind looks at."""
        sentence = ", ".join(self.outcome.outside)
        return f"{sentence[0].upper()}{sentence[1:]}." if sentence else None

    @property
    def slip(self) -> Any:
        """The nominal `stress` in the rivets beside the `bands` of the slip tests; None where none applies."""
        return next((aside for aside in self.asides if aside.name == "slip"), None)

    @property
    def row_shares(self) -> tuple[Step, ...]:
        """The share of the load on each row, where the geometry is known."""
        return tuple(one for aside in self.asides if aside.name == "row_shares" for one in aside.steps())

    @property
    def warnings(self) -> list[str]:
        """The warnings, each with its citation. `notices` holds their parts."""
        return [str(notice) for notice in self.notices]

    @property
    def facts(self) -> dict[str, dict[str, Any]]:
        """Every fact that the trace read, as the library then held it."""
        names = ("low", "high", "unit", "printed", "grade", "source", "locator")
        read = (self.library.values[one.fact] for one in self.trace if one.fact)
        return {fact.id: {name: getattr(fact, name) for name in names} for fact in read}

    def worded_in(self, display: Display) -> Self:
        """The same result with the figures of its warnings in other units."""
        typed = self.case.display()
        reworded = dict(
            pair for one in self.asides for pair in zip(one.warnings(typed), one.warnings(display), strict=True)
        )
        return replace(self, notices=tuple(reworded.get(notice, notice) for notice in self.notices))

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data."""
        extras = {
            "sized": self.sized and asdict(self.sized),
            **{aside.name: aside.to_json() for aside in self.asides},
            "variants": {one.name: one.result._answer() | one.result._derivation() for one in self.variants},
        }
        return (
            {"schema": SCHEMA, "kind": self.kind, "rules": self.rules, "title": self.case.title}
            | self._answer()
            | {"reservations": list(self.reservations), "not_checked": self.not_checked}
            | {"outside": self.outside, "warnings": self.warnings}
            | {"notices": [notice.to_dict() for notice in self.notices]}
            | {name: extra for name, extra in extras.items() if extra}
            | self._derivation()
            | {"case": self.case.to_dict(), "versions": {"program": __version__, "data": self.library.version}}
        )

    def _answer(self) -> dict[str, Any]:
        answer = {name: getattr(self, name) for name in ("verdict", "governing", "utilisation", "values")}
        return answer | {"modes": [asdict(mode) for mode in self.modes]}

    def _derivation(self) -> dict[str, Any]:
        return {"trace": [one.to_dict() for one in self.trace], "facts": self.facts}


def with_reservations(result: Calculation, texts: Iterable[str]) -> Calculation:
    """The result, with reservations in front that the case alone does not show, such as those of its table."""
    return replace(result, reservations=list(dict.fromkeys((*texts, *result.reservations))))


def _number(one: Step | None) -> float | None:
    return None if one is None else float(one.value)
