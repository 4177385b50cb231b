"""What the mechanics of one case come to, before warnings and side figures are added."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple

from rivetbook.results.asides import Aside
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Notice
from rivetbook.trace import Absent, Missing, Step, Value, greatest, index_of_least, is_array, least, step
from rivetbook.units import NOISE, Number

Verdict = Literal["pass", "fail", "unrated"]


@dataclass(frozen=True, slots=True)
class Limit:
    """One way to fail, as steps. `part`, `row` (from 1) and `within` (a seam, say) tell a drawing where."""

    name: str
    label: str
    capacity: Step
    part: str
    row: int | None = None
    within: str = ""
    utilisation: Step | None = None


class NotChecked(NamedTuple):
    """A mode that was left out, and why."""

    name: str
    reason: str

    def __str__(self) -> str:
        return f"{self.name}: {self.reason}"


@dataclass(eq=False, repr=False)
class Outcome:
    """The limits of a case against its `demand`. Its numbers are arrays when the case's are."""

    demand: Step | None = None
    load_key: str = "load"  # the key that gives the demand
    limits: list[Limit] = field(default_factory=list)
    capacity_label: str = "capacity"
    values: dict[str, Step | None] = field(default_factory=dict)  # reported by name
    steps: list[Step] = field(default_factory=list)  # for the trace, besides those behind the rest
    not_checked: list[NotChecked] = field(default_factory=list)
    outside: list[str] = field(default_factory=list)  # what no such check looks at, as parts of a sentence
    covered: set[str] = field(default_factory=set)  # what is checked although the rule set omits it
    where: list[Where] = field(default_factory=list)  # the circumstances of each part, for provisions
    cautions: list[tuple[Notice, Number]] = field(default_factory=list)  # warnings, with whether each applies
    cannot_fail: str | None = None  # why it passes with no limit
    cannot_pass: str | None = None  # why it is unrated unless it fails
    has_as_built: bool = False  # whether the case records damage, and what it was built with
    design_load_lacking: Missing | None = None  # where the method has only a service load, which it can but fail
    asides: list[Aside] = field(default_factory=list)  # side figures that come about in the check itself
    detail: Any = None  # the kind's own, for its drawing, sizing and side figures

    def checking(self, *modes: str) -> "_Checking":
        """Asking for an absent value inside ends these modes, and records why they are not checked."""
        return _Checking(self, modes)

    def skip(self, name: str, reason: str) -> None:
        """Report a mode as not checked."""
        if (entry := NotChecked(name, reason)) not in self.not_checked:
            self.not_checked.append(entry)

    def add(self, name: str, label: str, capacity: Step, part: str, row: int | None = None, within: str = "") -> None:
        """Add a mode, with its utilisation if there is a load."""
        used = self._used(label, capacity, len(self.limits) + 1)
        self.limits.append(Limit(name, label, capacity, part, row, within, used))
        self._unsettle()

    def add_rating(self, factor: Value) -> None:
        """Report a rating factor, unless an earlier one is less."""
        earlier = self.values.get("rating_factor")
        self.values["rating_factor"] = step("RF", "rating factor", least(earlier, factor) if earlier else factor)

    def judge_if_exceeded(self, load: Step, in_place_of: Missing) -> None:
        """Take a load that can earn no pass, but that fails the structure if it is above the capacity."""
        self.design_load_lacking = in_place_of
        if self.utilisation is None and self.capacity is not None and load > self.capacity:
            self.demand = load
            self.limits = [
                replace(one, utilisation=self._used(one.label, one.capacity, number))
                for number, one in enumerate(self.limits, 1)
            ]
            self._unsettle()

    def _used(self, label: str, capacity: Step, number: int) -> Step | None:
        return self.demand and step(f"u_{number}", f"utilisation in {label}", self.demand / capacity)

    def _unsettle(self) -> None:
        for settled in ("capacity", "utilisation", "_governing"):
            self.__dict__.pop(settled, None)

    @cached_property
    def capacity(self) -> Step | None:
        """The least capacity."""
        if not self.limits:
            return None
        capacities = [limit.capacity for limit in self.limits]
        pressure = capacities[0].is_pressure
        symbol = "p_max" if pressure and capacities[0].dimension == "stress" else "R"
        return step(symbol, f"{self.capacity_label}, the least of all modes", least(*capacities), pressure=pressure)

    @cached_property
    def utilisation(self) -> Step | None:
        """The greatest utilisation."""
        known = [limit.utilisation for limit in self.limits if limit.utilisation is not None]
        if not known:
            return None
        worst = greatest(*known)
        if (
            is_array(worst.value)
            and self.capacity
            and len(known) == len(self.limits)
            and all(one.used[0] is self.demand for one in known)
        ):
            worst = known[0].used[0] / self.capacity  # the same in one division, which a long survey notices
        return step("u", "utilisation, the greatest of all modes", worst)

    def governing_index(self) -> Number:
        """The index in `limits` of the least capacity, the first of equals; an array for arrays."""
        return self._governing

    @cached_property
    def _governing(self) -> Number:
        assert self.capacity is not None
        return index_of_least([limit.capacity.value for limit in self.limits], self.capacity.value)

    def deciding_steps(self) -> list[Step]:
        """The steps that the verdict rests on; with no mode checked, the figures that stand in for one."""
        if not self.limits:
            return self.reported_steps()
        return [one for one in (self.demand, self.capacity, self.utilisation, *self.steps) if one]

    def reported_steps(self) -> list[Step]:
        """The steps that a result reports."""
        return [
            one for one in (self.demand, self.capacity, self.utilisation, *self.values.values(), *self.steps) if one
        ]

    def fails(self) -> Number:
        """Whether the utilisation exceeds 1; an array for arrays."""
        return self.utilisation is not None and self.utilisation.value > 1 + NOISE

    @property
    def verdict(self) -> Verdict:
        """The verdict of a single case."""
        return "fail" if self.fails() else self.verdict_unless_failing

    @property
    def verdict_unless_failing(self) -> Verdict:
        """`pass` needs a load, and something to hold it against."""
        is_rated = self.demand is not None and (self.limits or self.cannot_fail)
        return "pass" if is_rated and not self.cannot_pass else "unrated"


class _Checking:
    """No generator, since an exception thrown into one can keep the whole check alive in a cycle of frames."""

    def __init__(self, outcome: Outcome, modes: tuple[str, ...]) -> None:
        self._outcome, self._modes = outcome, modes

    def __enter__(self) -> None:
        pass

    def __exit__(self, _sort: object, error: BaseException | None, _traceback: object) -> bool:
        if not isinstance(error, Absent):
            return False
        for mode in self._modes:
            self._outcome.skip(mode, str(error))
        return True
