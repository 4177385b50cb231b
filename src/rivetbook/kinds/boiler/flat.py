"""Stayed plates and heads: the plates of a boiler that are no cylinder."""

from typing import Any

from rivetbook.cases.inputs import choice, entered
from rivetbook.kinds.boiler.case import Head, Stayed
from rivetbook.kinds.boiler.parts import Entry, Rated
from rivetbook.kinds.boiler.plates import counted_thickness, read_part
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt, Word
from rivetbook.rules.selector import Selector
from rivetbook.solvers import shells
from rivetbook.trace import Absent, Step, Value, from_input, greatest, need, step

# A set's factor of safety goes by the seam. A plate without one gets that of a single lap, which is the greatest.
_AS_A_LAP: Where = {"seam": "long", "covers": Value(0, "count", ()), "rows": Value(1, "count", ())}


class _Metal:
    """The strength of one plate. `is_apart` marks copper among iron, which the case's own strengths are not for."""

    def __init__(self, part: Rated, where: Where, is_apart: bool, rules: Selector) -> None:
        self.key, self.where, self.is_apart, self.rules = f"{part.entry.key}.ultimate", where, is_apart, rules
        self.own = entered("f_u", "tensile strength", part.entry.keys.ultimate, self.key)
        self.is_copper = rules.library.is_kind_of(where["material"], "copper")
        part.has_own_strength = bool(self.own) or (self.is_copper and is_apart)

    def strength(self) -> Step:
        """The tensile strength."""
        if self.own:
            return self.own
        if not self.is_copper or ("ultimate" in self.rules.given and not self.is_apart):
            return self.rules.require("ultimate", {**_AS_A_LAP, **self.where})
        self.rules.mark_read(getattr(self.where["material"], "key", None))
        if copper := self.rules.select("copper_ultimate", self.where):
            return copper
        raise Absent(f"'{self.rules.rule_set.id}' has no strength for copper; enter one as {self.key}")

    def allowable(self) -> Step:
        """The allowable tensile stress."""
        where = {**_AS_A_LAP, **self.where}
        is_stated = "tension" in self.rules.given and not self.is_apart
        if self.own or (self.is_copper and not is_stated):
            return step("σ_t", "allowable tensile stress", self.strength() / self.rules.require("safety", where))
        return self.rules.stress("tension", where)


def pitches(entry: Entry) -> tuple[Step, Step]:
    """The pitch of the stays along and across their rows."""
    plate: Stayed = entry.keys
    pitch = from_input("l", "pitch of the stays", plate.pitch, f"{entry.key}.pitch")
    return pitch, entered("w", "pitch across the rows", plate.pitch_across, f"{entry.key}.pitch_across") or pitch


def rate_stayed(entry: Entry, pitch: Step, across: Step, has_iron: bool, rules: Selector, outcome: Outcome) -> Rated:
    """The pressure at which the plate gives way between its stays."""
    part, widest = read_part(entry, rules), pitch if across is pitch else greatest(pitch, across)
    ends = Word(entry.keys.stay_ends, f"{entry.key}.stay_ends")
    where: Where = {**_where(part, "stayed"), "stay_ends": ends, "stay_pitch": widest}
    outcome.where.append(where)
    with outcome.checking(part.name):
        stress = _flat_stress("stayed", "a stayed plate", _Metal(part, where, has_iron, rules))
        span = rules.select("stayed_span", where) or pitch
        if span is pitch and across is not pitch:
            mean = shells.mean_square_pitch(pitch, across)
            span = step("e", "pitch of the stays that counts", mean, equation="nbic-eq-rectangular")
        thickness = counted_thickness(part, rules.select("plate_allowance", where))
        _add(part, f"{part.id}-plate", "plate between the stays", shells.flat_pressure(stress, thickness, span))
    return part


def rate_head(entry: Entry, has_iron: bool, rules: Selector, outcome: Outcome) -> Rated:
    """The pressure that a head carries without stays."""
    head: Head = entry.keys
    part, key = read_part(entry, rules), entry.key
    diameter = entered("D", "diameter of the head", head.diameter, f"{key}.diameter")
    radius = entered("R", "radius of dishing", head.radius, f"{key}.radius")
    where = _where(part, Word(head.form, f"{key}.form")) | {
        "manhole": choice(None if head.manhole is None else str(head.manhole).lower(), f"{key}.manhole"),
        "pressed_side": Word(head.pressed_side, f"{key}.pressed_side"),
        "dish_ratio": lambda: radius / diameter,
    }
    outcome.where.append(where)
    rules.mark_read(f"{key}.form")
    metal = _Metal(part, where, has_iron, rules)
    with outcome.checking(part.name):
        stress = _dished_stress(metal) if head.form == "dished" else _flat_stress("flat", "a flat head", metal)
        thickness = counted_thickness(part, rules.select("plate_allowance", where))
        if head.form == "dished":
            _add(part, part.id, "dished plate", shells.dished_pressure(stress, thickness, radius))
        else:
            _add(part, part.id, "flat plate", shells.flat_pressure(stress, thickness, diameter))
    return part


def _where(part: Rated, form: str) -> dict[str, Any]:
    assert part.plies is not None
    return {
        "boiler_part": form,
        "material": part.plies.material,
        "thickness": part.plies.built,
        "found_thickness": part.size,
        "heating": choice(part.entry.keys.heating, f"{part.entry.key}.heating"),
    }


def _flat_stress(table: str, noun: str, metal: _Metal) -> Value:
    """A constant times the allowable stress, or the strength over a divisor, as the user or the rules have it."""
    rules, where = metal.rules, metal.where
    constant, has_own = rules.select(f"{table}_constant", where), f"{table}_divisor" in rules.compiled.tables
    if constant is not None:
        if has_own:
            rules.reserve(Doubt.INPUT, f"given.{table}_constant replaces the rule of {rules.rule_set.id}")
        return constant * metal.allowable()
    if has_own:
        divisor = rules.require(f"{table}_divisor", where)
        return metal.strength() / divisor
    raise Absent(f"'{rules.rule_set.id}' has no rule for {noun}; enter given.{table}_constant")


def _dished_stress(metal: _Metal) -> Step:
    rules, where = metal.rules, metal.where
    has_share = "dished_share" in rules.compiled.tables
    if has_share and "dished_stress" not in rules.given:
        share = rules.require("dished_share", where)
        return step("σ_d", "allowable stress in the dished head", share * metal.strength())
    if "dished_stress" in rules.given:
        if has_share:
            rules.reserve(Doubt.INPUT, f"given.dished_stress replaces the rule of {rules.rule_set.id}")
        if where["pressed_side"] == "convex":
            raise Absent("a head pressed on its convex side can buckle, which no given stress covers")
    return need(rules.maybe("dished_stress", where))


def _add(part: Rated, name: str, label: str, allowed: Value) -> None:
    capacity = step("p_a", f"pressure allowed by the {label}", allowed, pressure=True)
    part.limits.append(Limit(name, label, capacity, "plate"))
