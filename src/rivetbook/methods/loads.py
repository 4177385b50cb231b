"""Which load a method judges, and the rating that `[loads]` asks for."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from rivetbook.cases.inputs import entered
from rivetbook.cases.loads import Effect, Effects, GirderLoads, Loads
from rivetbook.errors import CaseError
from rivetbook.results.outcome import Outcome
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.trace import Absent, Missing, Step, Value, least, not_given, step, total

_LETTERS = {None: "P", "moment": "M", "shear": "V"}
_ORIGINS = ("dead", "surfacing", "live")


class Combined(NamedTuple):
    """Loads added up as the rule set has it. `design` is what a method judges: `Missing` if it lacks a factor."""

    service: Step
    design: Step
    permanent: Step | None = None
    live: Step | None = None
    impact: Step | None = None
    traffic: Step | None = None  # the live load with impact, unfactored

    @property
    def varying(self) -> Step:
        """What comes and goes. Without `[loads]` that may be all of the service load."""
        return self.service if self.traffic is None else self.traffic


@dataclass(eq=False, repr=False)
class LoadJudge:
    """The part of a method that takes the load. `basis` says which: as in service, or factored for design."""

    rules: Selector
    outcome: Outcome
    basis: ClassVar[Literal["service", "design"]] = "service"

    @contextmanager
    def judging(
        self,
        service: Step,
        design: Step,
        loads: Loads | GirderLoads | None = None,
        effect: Effect | None = None,
        where: Where | None = None,
    ) -> Iterator[Combined]:
        """Hold the modes that are added inside against the load of this method. Either load may be `Missing`.

        `loads` stand in place of both, and the modes are then rated too. A girder enters once for each `effect`.
        `where` are the circumstances on which load factors may depend.
        """
        if loads is None:
            self._take(service, design)
            yield Combined(service, design)
            if self.basis == "design" and service and isinstance(design, Missing):
                self._judge_unfactored(service, design)
            return
        if stated := service or design:
            raise CaseError("[loads] stands in place of this key. Keep one of the two.", stated.key)
        outcome, first = self.outcome, len(self.outcome.limits)
        combined = self.combine(loads, effect, where)
        outcome.demand, outcome.load_key = combined.design or None, "loads"
        if self.basis == "design":
            outcome.capacity_label = "design resistance"
        yield combined
        # Tension on the heads has its own split into permanent and live, and so rates itself.
        if capacities := [limit.capacity for limit in outcome.limits[first:] if limit.part != "heads"]:
            self.rate(least(*capacities), combined)
        if combined.service and isinstance(combined.design, Missing):
            outcome.judge_if_exceeded(combined.service, combined.design)
            outcome.load_key = "load factors"
            self.rules.warn(
                "load", f"There is no rating, and the loads can fail but not pass: {combined.design.reason}."
            )
            self.rules.reserve(Doubt.LOAD, "the loads are not factored: give their factors under [given]")

    def combine(self, loads: Loads | GirderLoads, effect: Effect | None = None, where: Where | None = None) -> Combined:
        """Add up `loads`, or one `effect` of a girder's, with impact and with the load factors of the rule set."""
        letter, noun = _LETTERS[effect], effect or "load"
        parts = {name: one for name in _ORIGINS if (one := _entered(loads, name, effect))}
        if not parts:
            absent = not_given(f"loads.live.{effect}")
            return Combined(absent, absent)
        for name in sorted({"dead", "live"} - parts.keys()):
            self.rules.reserve(Doubt.DEFAULT, f"{_key(name, effect)} is not given, and counts as 0")
        impact = entered("i", "impact, as a share of the live load", loads.impact, "loads.impact")
        if "live" in parts:
            if impact:
                parts["live"] = step(f"{letter}_L+I", f"live {noun} with impact", parts["live"] * (1 + impact))
            else:
                self.rules.reserve(Doubt.DEFAULT, "loads.impact is not given, so the live load must include it")
        service = step(letter, f"service {noun}", total(parts.values()))
        traffic = parts.get("live") or not_given(_key("live", effect))
        try:
            factored = {name: self.factored(name, one, where) for name, one in parts.items()}
        except Absent as absent:
            return Combined(service, Missing(str(absent)), traffic=traffic)
        is_factored = any(factored[name] is not parts[name] for name in parts)
        adjective, live = "factored " * is_factored, parts.get("live")
        if live is not None and factored["live"] is not live:
            live = step(f"{letter}_Q", f"factored live {noun}", factored["live"])
        lasting = [one for name, one in factored.items() if name != "live"]
        permanent = step(f"{letter}_G", f"{adjective}permanent {noun}", total(lasting)) if lasting else None
        if not is_factored:
            return Combined(service, service, permanent, live, impact, traffic)
        design = step(f"{letter}_d", f"factored {noun}", total(filter(None, (permanent, live))))
        return Combined(service, design, permanent, live, impact, traffic)

    def factored(self, origin: str, load: Step, where: Where | None = None) -> Value:
        """A `dead`, `surfacing` or `live` load times its factor. Allowable stresses need none."""
        table = f"{origin}_factor"
        if self.basis == "design":
            return self.rules.require(table, where or {}) * load
        factor = self.rules.select(table, where or {})
        return load if factor is None else factor * load

    def rate(self, capacity: Value, loads: Combined) -> None:
        """Rate a `capacity`: how many times the live load it carries on top of the permanent one."""
        if loads.live is not None and loads.live > 0:
            self.outcome.add_rating((capacity - loads.permanent if loads.permanent else capacity) / loads.live)

    def _take(self, service: Step, design: Step) -> None:
        rules, outcome = self.rules, self.outcome
        if self.basis == "service":
            outcome.demand = service or None
            if design and not service:
                rules.warn("load", "design_load is not judged: it is factored, and allowable stresses take `load`.")
            return
        outcome.demand, outcome.load_key, outcome.capacity_label = design or None, "design_load", "design resistance"
        if design and service and service > design:
            outcome.demand = service
            rules.reserve(Doubt.LOAD, "design_load is below the service load, which is judged in its place")

    def _judge_unfactored(self, service: Step, design: Missing) -> None:
        self.outcome.judge_if_exceeded(service, design)
        stated, wanted = service.key or "force", design.wanted or design.reason
        self.rules.warn("load", f"This code needs {wanted}. `{stated}` is a service load, which can fail but not pass.")
        self.rules.mark_read(service.key)
        self.rules.reserve(Doubt.LOAD, f"{stated} is not factored: give {wanted}")


def _key(origin: str, effect: Effect | None) -> str:
    return f"loads.{origin}.{effect}" if effect else f"loads.{origin}"


def _entered(loads: Loads | GirderLoads, origin: str, effect: Effect | None) -> Step:
    stated = getattr(loads, origin)
    quantity = getattr(stated, effect or "") if isinstance(stated, Effects) else stated
    symbol = f"{_LETTERS[effect]}_{origin[0].upper()}"
    return entered(symbol, f"{origin} {effect or 'load'}", quantity, _key(origin, effect))
