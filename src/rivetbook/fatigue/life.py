"""Endurance and years left, by Miner's sum."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.fatigue.table import Block, Fatigue
from rivetbook.results.asides import Aside, Cell, Exhibit, Figure, RestsOn
from rivetbook.results.outcome import Outcome
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector, fact_step
from rivetbook.trace import Step, Value, from_input, greatest, not_given, step, total
from rivetbook.units import Display, format_number

# By how much the report varies the range, to show how rough the years are.
_VARIED = 0.1


class _Curve(NamedTuple):
    stress_range: Step
    cycles: Step
    slope: Step
    threshold: Step


class _Counted(NamedTuple):
    stress_range: Step
    endured: Step
    per_year: Step
    so_far: Step


@dataclass(frozen=True)
class FatigueLife(Aside):
    """The ranges with their endurance, and what is left. A life that is unlimited has no `blocks`."""

    name = "fatigue"
    curve: _Curve
    greatest_range: Step
    blocks: tuple[_Counted, ...] = ()
    used: Step | None = None
    yearly: Step | None = None
    years: Step | None = None

    def to_json(self) -> dict[str, Any]:
        blocks = [{"stress_range": one.stress_range.value, "cycles": one.endured.value} for one in self.blocks]
        return {"unlimited": not blocks, "blocks": blocks, "years_left_between": self._years_between()}

    def exhibit(self, display: Display, brief: bool) -> Exhibit:
        if not self.blocks:
            below: list[Cell] = ["The greatest range, ", Figure(self.greatest_range), ", is below the threshold of "]
            return Exhibit("Fatigue", [*below, Figure(self.curve.threshold), ": by this curve life is unlimited."])
        remark: list[Cell] = ["Life used so far: ", Figure(self.used), ". "] if self.used else []
        if self.years and (between := self._years_between()):
            fewest, most = (format_number(years, 2) for years in between)
            remark += ["About ", Figure(self.years, format_number(self.years.value, 2)), " years are left. "]
            remark.append(f"That is rough: a range {_VARIED * 100:g} % higher or lower gives {fewest} to {most} years.")
        rows: list[list[Cell]] = [
            [*(Figure(part) if part else "–" for part in one), RestsOn([one.endured])] for one in self.blocks
        ]
        return Exhibit("Fatigue", remark, ("Range", "Cycles endured", "A year", "So far", "Rests on"), rows, range(4))

    def _years_between(self) -> list[float] | None:
        if self.years is None or self.yearly is None:
            return None
        used, powers = (
            self.used.value if self.used else 0,
            ((1 + by) ** self.curve.slope.value for by in (_VARIED, -_VARIED)),
        )
        return [max(1 - used * power, 0) / (self.yearly.value * power) for power in powers]


def add_life(
    fatigue: Fatigue, live_range: Callable[[], Value], material: object, rules: Selector, outcome: Outcome
) -> None:
    """Add `fatigue_cycles` and `fatigue_years_left`, with the table behind them."""
    outcome.values |= {"fatigue_cycles": None, "fatigue_years_left": None}
    with outcome.checking("fatigue"):
        blocks = {f"fatigue.block[{number}]": one for number, one in enumerate(fatigue.block, 1)} or {
            "fatigue": fatigue
        }
        tags = [f",{number}" * (len(blocks) > 1) for number in range(1, len(blocks) + 1)]
        ranges = [
            entered(f"Δσ_r{tag}", "stress range", one.stress_range, f"{key}.stress_range")
            or step("Δσ_r", "stress range of the varying load on the net section", live_range())
            for tag, (key, one) in zip(tags, blocks.items(), strict=True)
        ]
        curve = _own_curve(fatigue) if fatigue.curve else _category_d(material, rules)
        worst = ranges[0] if len(ranges) == 1 else step("Δσ_max", "greatest stress range", greatest(*ranges))
        outcome.covered.add("fatigue")
        if worst <= 0:
            raise CaseError("the live load is 0, so give the range.", "fatigue.stress_range")
        if curve.threshold and worst < curve.threshold:
            rules.mark_read(*(f"{key}.{name}" for key in blocks for name in ("cycles_per_year", "cycles_so_far")))
            outcome.steps += [worst, curve.threshold]
            outcome.asides.append(FatigueLife(curve, worst))
            return
        rules.mark_read(curve.threshold.key)
        counted = tuple(_counted(*entry, curve) for entry in zip(tags, blocks.items(), ranges, strict=True))
        outcome.asides.append(_life(curve, worst, counted, rules, outcome))


def _category_d(material: object, rules: Selector) -> _Curve:
    library = rules.library
    if not library.is_kind_of(material, "ingot-iron", "s275", "s355"):
        rules.reserve(Doubt.SCOPE, "the fatigue curve is one for steel")
    threshold = fact_step(library, "aisc-fatigue-threshold-d", "F_TH", "threshold of category D")
    text = (
        "Fatigue is judged on the net section by AISC's category D, which presumes elastic stresses and no more than "
        "mild corrosion. Loose rivets, pitting and cracks can shorten the life greatly."
    )
    rules.cite("fatigue", text, threshold)
    return _Curve(
        fact_step(library, "aisc-fatigue-stress", "F_0", "stress in the equation of the fatigue curve"),
        fact_step(library, "aisc-fatigue-constant-d", "C_f", "constant of category D"),
        fact_step(library, "aisc-fatigue-slope", "m_f", "slope of the fatigue curve"),
        threshold,
    )


def _own_curve(fatigue: Fatigue) -> _Curve:
    assert fatigue.curve is not None
    curve, key = fatigue.curve, "fatigue.curve"
    return _Curve(
        from_input("F_0", "range at a point of the fatigue curve", curve.stress_range, f"{key}.stress_range"),
        from_input("N_0", "cycles at that point", curve.cycles, f"{key}.cycles"),
        from_input("m_f", "slope of the fatigue curve", curve.slope, f"{key}.slope"),
        entered("F_TH", "threshold of the fatigue curve", curve.threshold, f"{key}.threshold"),
    )


def _counted(tag: str, keyed: tuple[str, Block], stress_range: Step, curve: _Curve) -> _Counted:
    key, block = keyed

    def count(symbol: str, name: str) -> Step:
        stated = getattr(block, name)
        if stated is None:
            return not_given(f"{key}.{name}")
        return from_input(symbol + tag, name.replace("_", " "), stated, f"{key}.{name}")

    endured = curve.cycles * (curve.stress_range / stress_range) ** curve.slope
    equation = "aisc-eq-fatigue" if curve.cycles.fact else None
    named = step(f"N_f{tag}", "cycles endured at this range", endured, equation=equation)
    return _Counted(stress_range, named, count("n_a", "cycles_per_year"), count("n_0", "cycles_so_far"))


def _life(curve: _Curve, worst: Step, blocks: tuple[_Counted, ...], rules: Selector, outcome: Outcome) -> FatigueLife:
    """Once one range is above the threshold, those below it are taken to do damage too."""
    endured = blocks[0].endured
    outcome.steps += [worst, *(part for one in blocks for part in one if part)]
    used = yearly = years = None
    if past := [one.so_far / one.endured for one in blocks if one.so_far]:
        used = step("D_0", "share of the fatigue life that is used, by Miner's sum", total(past))
        outcome.steps.append(used)
    if len(past) < len(blocks):
        rules.reserve(Doubt.DEFAULT, "cycles_so_far is not given, so the fatigue life counts from new")
    with outcome.checking("years of fatigue life"):
        yearly = step(
            "D_a", "share of the fatigue life used in a year", total(one.per_year / one.endured for one in blocks)
        )
        if yearly > 0:
            left = (greatest(1 - used, 0) if used else 1) / yearly
            years = step("T_f", "years of fatigue life left, an estimate", left, grade="modelled")
            if len(blocks) > 1:
                endured = step("N_f", "cycles endured of this spectrum", total(one.per_year for one in blocks) / yearly)
    outcome.values |= {"fatigue_cycles": endured, "fatigue_years_left": years}
    if used and used >= 1:
        outcome.cannot_pass = "but its fatigue life is used up"
        rules.reserve(Doubt.LOAD, "the fatigue life is used up")
    else:
        rules.reserve(Doubt.WARNED, "the fatigue life is finite")
    return FatigueLife(curve, worst, blocks, used, yearly, years)
