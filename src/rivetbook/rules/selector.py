"""The rule engine: one case's view of one rule set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from rivetbook.errors import DataError, NotCoveredError
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.rule_records import RuleSet
from rivetbook.knowledge.rule_terms import SELECTIONS
from rivetbook.rules.coupons import coupon_steps, statistical_strength
from rivetbook.rules.coverage import not_covered
from rivetbook.rules.derivations import DERIVE
from rivetbook.rules.matching import Found, Match, Row, Where, compiled, lookup
from rivetbook.rules.notices import Doubt, Notice, Reservation, Word
from rivetbook.trace import (
    Absent,
    Basis,
    Missing,
    RuleMatch,
    Step,
    Value,
    from_input,
    least,
    need,
    reached_from,
    step,
    steps_in,
)
from rivetbook.units import Quantity

# Stresses that a factor of safety may divide, with their names while they are still strengths.
_STRENGTHS = {
    "shear": ("τ_u", "shear strength"),
    "bearing": ("σ_b,u", "bearing strength"),
    "tension": ("σ_t,u", "strength in tension"),
    "compression": ("σ_c,u", "strength in compression"),
    "compression_across": ("σ_90,u", "strength in compression across the grain"),
    "rivet_tension": ("σ_r,u", "strength of a rivet in tension"),
    "bending": ("σ_m,u", "strength in bending"),
}
# A row of these that comes with a warning is a default for unknown metal, which a known strength is meant to replace.
_OF_MATERIAL = ("ultimate", "rivet_ultimate", "yield", "rivet_yield", "modulus")
# Values of which more is safer.
_MARGINS = ("safety", "dead_factor", "surfacing_factor", "live_factor")


def fact_step(library: Library, fact_id: str, symbol: str, label: str | None = None, end: str | None = None) -> Step:
    """A fact or test result as a step of a trace, at the `end` of its range; by default the safe one."""
    fact = library.fact(fact_id)
    quantity = library.quantities[fact.quantity]
    if label is None:
        conditions = "; ".join(f"{name.replace('_', ' ')}: {value}" for name, value in fact.conditions.items())
        label = quantity.name[0].lower() + quantity.name[1:] + (f" ({conditions})" if conditions else "")
    read = Step(symbol, label, library.base_value(fact, end), "fact", quantity.dimension, fact.grade)
    read.fact, read.citation, read.written = fact.id, library.citation(fact), fact.printed
    if fact.low != fact.high:
        read.written += f", {end or quantity.safe_end} {'point' if end == 'mid' else 'end'}"
        if end == "mid" and fact.grade in ("printed", "corrected"):
            read.regrade("derived")
    return read


class Selector:
    """Selects values for one case, and remembers what it assumed on the way.

    `given` maps a table's name to the user's value that replaces it, with its case key and basis.
    `instead` replaces the defaults of the set's options. `coupons` are all results behind a tested strength.
    """

    def __init__(
        self,
        library: Library,
        rule_set: RuleSet,
        kind: str,
        given: Mapping[str, tuple[Quantity, str, Basis]],
        conditions: Mapping[str, str],
        range_end: str | None = None,
        instead: Mapping[str, str] | None = None,
        *,
        built: int | None = None,
        coupons: Mapping[str, Sequence[Quantity]] | None = None,
    ) -> None:
        self.library = library
        self.rule_set = rule_set
        self.compiled = compiled(rule_set, library)
        self.given = given
        self.range_end = range_end
        self.safety_divides_stresses = True
        self.notices: dict[Notice, None] = {}
        self.reservations: dict[Reservation, None] = {}
        self.defaulted: dict[str, str] = {}
        self.warned: set[Step] = set()
        self._instead = instead or {}
        self._read: set[str] = set()
        self._asked: list[tuple[Iterable[str], Where]] = []
        self._always = {"kind": kind} | {name: Word(it, f"conditions.{name}") for name, it in conditions.items()}
        self._built = built
        self._dated: Where = {"dated": "false"}
        if built:
            self._dated = {"dated": "true", "built": from_input("year", "year of building", built, "built")}
        self._coupons = coupons or {}
        self._steps: dict[object, Step] = {}

    def circumstances(self, where: Where) -> dict[str, Found]:
        """`where` with the kind of case and the user's own conditions."""
        stated = {**self._dated, **where}
        for name in self.compiled.hidden:
            stated.pop(name, None)
        return {**self._always, **stated}

    def select(self, table: str, where: Where) -> Step | None:
        """The value of a table; `Missing` for a gap; None where the set has no such value."""
        if table in self.given:
            return self._replacing(table, where)
        return self._published(table, where)

    def option(self, name: str) -> str | None:
        """The case's choice for one of the set's options, or its default; None if the set has no such option."""
        if name not in self.compiled.options:
            return None
        self.mark_read(f"conditions.{name}")
        return self._always.get(name) or self._default(name, f"conditions.{name}")

    def convention(self) -> str:
        """Whether stresses are taken on the `hole` or the `shank`, as far as the case and the set say."""
        return self._always.get("diameter", self.rule_set.diameter)

    def maybe(self, table: str, where: Where) -> Step:
        """The value of a table, or a `Missing` that says why there is none."""
        selected = self.select(table, where)
        return Missing(self._why_absent(table)) if selected is None else selected

    def require(self, table: str, where: Where) -> Step:
        """The value of a table. Raises `Absent` if there is none."""
        return need(self.maybe(table, where))

    @contextmanager
    def essential(self, what: str) -> Iterator[None]:
        """Refuse a check without its main value, unless the user chose to supply all values."""
        try:
            yield
        except Absent as absent:
            if not self.rule_set.tables:
                raise
            raise NotCoveredError(f"'{self.rule_set.id}' cannot select {what}: {absent}.", "rules") from None

    def stress(self, table: str, where: Where) -> Step:
        """An allowable stress: the table's value, divided by the factor of safety if it is a strength."""
        from_ultimate = table == "tension" and self._tension_is_ultimate()
        selected = self.require("ultimate" if from_ultimate else table, where)
        if not (from_ultimate or self._is_divided(table)):
            return selected
        safety = self.require("safety", where)
        if table in self.given and "safety" not in self.given:
            self.warn("given", "This rule set states strengths, so given stresses are divided by its factor of safety.")
        if (selected, safety) not in self._steps:
            named = SELECTIONS[table]
            self._steps[selected, safety] = step(named.symbol, named.label, selected / safety)
        return self._steps[selected, safety].shared()

    def factor(self, table: str, where: Where, because: Step, ignore_given: bool = False) -> Step:
        """A reduction factor. Where the set applies none it is 1, resting on the input `because`."""
        if table in self.given and not ignore_given:
            return self._replacing(table, where)
        matched = RuleMatch(self.rule_set.id, table, 0, "this set has no such factor")
        if table in self.compiled.tables:
            match, where = self._match(table, where)
            selected = self._outcome(table, match, where)
            if isinstance(selected, Missing):
                raise NotCoveredError(f"the {SELECTIONS[table].label} cannot be selected: {selected.reason}.", "rules")
            if selected is not None:
                return selected
            assert isinstance(match, Match)
            matched = self._rule_match(table, match.row)
        if matched not in self._steps:
            neutral = self._steps[matched] = Step(*self._names(table), 1.0, "rule", "ratio", "derived")
            neutral.rule = matched
            neutral.rest_on(because)
        return self._steps[matched].shared()

    def warn(self, code: str, text: str) -> None:
        """Add a warning, once."""
        self.notices[Notice(code, text)] = None

    def cite(self, code: str, text: str, fact: Step) -> None:
        """Add a warning that rests on a fact, once."""
        self.notices[Notice(code, text, fact.citation, fact.fact)] = None

    def reserve(self, doubt: Doubt, text: str, about: str = "") -> None:
        """Add a reservation, once."""
        self.reservations[Reservation(doubt, text, about)] = None

    def mark_read(self, *keys: str | None) -> None:
        """Note keys that decided a branch of the check, and so left no step in its trace."""
        self._read.update(filter(None, keys))

    def has_selected(self, table: str) -> bool:
        """Whether a row of this table has given a value."""
        return any(one.rule and one.rule.table == table for one in self._steps.values())

    def keys_marked(self) -> set[str]:
        """The keys that `mark_read` has noted."""
        return self._read

    def tested_by_rules(self) -> Iterator[Word | Step]:
        """What the tables that were consulted asked of the case."""
        for names, where in self._asked:
            for name in names:
                found = lookup(where, name)
                if isinstance(found, Word):
                    yield found
                elif isinstance(found, Value) and found:
                    yield from reached_from(steps_in(found))

    def _published(self, table: str, where: Where) -> Step | None:
        return self._outcome(table, *self._match(table, where)) if table in self.compiled.tables else None

    def _end_of(self, fact_id: str) -> str | None:
        """`low` means the low capacity, which is the high end of a factor of safety or of a hole."""
        fact = self.library.fact(fact_id)
        if fact.low != fact.high and self.range_end:
            self.mark_read("range")
            if self.range_end != "low":
                self.reserve(Doubt.INPUT, "printed ranges are not taken at their safe end")
        if self.library.quantities[fact.quantity].safe_end == "low":
            return self.range_end
        return {"low": "high", "high": "low"}.get(self.range_end or "", self.range_end)

    def _tension_is_ultimate(self) -> bool:
        return not self.rule_set.tables and "tension" not in self.given and {"ultimate", "safety"} <= self.given.keys()

    def _replacing(self, table: str, where: Where) -> Step:
        """The user's value. One that is kinder than the set's own is a reservation, unless the set asks for it."""
        given = self._given(table)
        if table not in self.compiled.tables:
            return given
        published = Selector(
            self.library, self.rule_set, self._always["kind"], {}, self._always, self.range_end, built=self._built
        )
        published.safety_divides_stresses = self.safety_divides_stresses
        try:
            own = published.select(table, where)
        except NotCoveredError:
            return given
        if own and table in _MARGINS and given < own:
            self.warn("given", f"given.{table} is below what '{self.rule_set.id}' demands.")
            self.reserve(Doubt.INPUT, f"given.{table} is below what {self.rule_set.id} demands")
        elif own and table not in _MARGINS and not (own in published.warned and table in _OF_MATERIAL):
            is_divided_alone = self._is_divided(table) and not self.compiled.tables[table].strength
            safety = self.select("safety", where) if is_divided_alone else None
            if given > (own * safety if safety else own):
                self.reserve(Doubt.INPUT, f"{given.key} is above the value that {self.rule_set.id} reckons with")
        return given

    def _is_strength(self, table: str) -> bool:
        """Under a set that states any strength, all given stresses are strengths: a mix would be a trap."""
        tables = self.compiled.tables
        if table in tables and table not in self.given:
            return tables[table].strength
        return any(one.strength for one in tables.values())

    def _is_divided(self, table: str) -> bool:
        if not self.safety_divides_stresses:
            return False
        return table in _STRENGTHS and (self._is_strength(table) or (table in self.given and "safety" in self.given))

    def _names(self, table: str) -> tuple[str, str]:
        if self._is_divided(table):
            return _STRENGTHS[table]
        own, usual = self.compiled.tables.get(table), SELECTIONS.get(table)
        symbol = (own and own.symbol) or (usual and usual.symbol) or table
        return symbol, (own and own.label) or (usual and usual.label) or table

    def _given(self, table: str) -> Step:
        if table not in self._steps:
            symbol, label = self._names(table)
            coupons = self._coupons.get(table, ())
            if len(coupons) > 1 or (coupons and "coupon_tolerance" in self.compiled.tables):
                self._steps[table] = self._from_coupons(symbol, label, coupons, self.given[table][1])
            else:
                self._steps[table] = from_input(symbol, label, *self.given[table])
        else:
            for one in reached_from([self._steps[table]]):
                one.shared()
        return self._steps[table]

    def _from_coupons(self, symbol: str, label: str, coupons: Sequence[Quantity], key: str) -> Step:
        results = coupon_steps(symbol, label, coupons, key)
        if "coupon_tolerance" in self.compiled.tables:
            where = {"coupons": Value(len(results), "count", ())}
            bound = statistical_strength(results, symbol, label, lambda table: self._published(table, where))
            strength = step(symbol, f"{label} for assessment", bound)
            if strength > least(*results):
                self.reserve(Doubt.INPUT, f"the code's strength from {key} is above the weakest coupon")
        else:
            strength = step(symbol, f"{label}, of the weakest coupon", least(*results))
        strength.key, strength.basis = key, "tested"
        return strength

    def _with_defaults(self, table: str, where: Where) -> Where:
        filled = self.circumstances(where)
        for name in self.compiled.options:
            if name in self.compiled.asks[table] and not isinstance(filled.get(name), str):
                is_key = name in where and name not in self.compiled.hidden
                filled[name] = self._default(name, name if is_key else f"conditions.{name}")
        return filled

    def _default(self, name: str, key: str) -> str:
        option = self.compiled.options[name]
        self.defaulted[name] = key
        self.warn("default", f"Assumed {key} = {option.default} (choices: {', '.join(option.choices)}). {option.note}")
        return self._instead.get(name, option.default)

    def _match(self, table: str, where: Where) -> tuple[Match | Missing, Where]:
        where = self._with_defaults(table, where)
        match = self.compiled.match(table, where, self.library)
        if match is None:
            raise not_covered(self.rule_set, table, self._names(table)[1], where, self.library)
        tested = [one.name for one in match.row.criteria] if isinstance(match, Match) else ()
        self._asked.append((tested or self.compiled.asks[table], where))
        return match, where

    def _outcome(self, table: str, match: Match | Missing, where: Where) -> Step | None:
        if isinstance(match, Missing):
            return match
        rule = match.row.rule
        if rule.gap:
            return Missing(rule.gap.rstrip("."))
        return self._value(table, match, where) if rule.applies else None

    def _rule_match(self, table: str, row: Row) -> RuleMatch:
        return RuleMatch(self.rule_set.id, table, row.number, row.text, row.rule.note)

    def _value(self, table: str, match: Match, where: Where) -> Step | None:
        rule = match.row.rule
        try:
            operands = [operand for name in rule.of if (operand := need(self._operand(name, where)))]
        except Absent as absent:
            return Missing(str(absent))
        if rule.derive and not operands:
            return None
        for own, wider in match.widened:
            names = self.library.materials[own].name, self.library.materials[wider].name
            self.warn("material", "This rule set does not name {}; its values for {} are used.".format(*names))
            self.reserve(Doubt.SCOPE, "{} is rated as {}, since the rule set does not name it".format(*names))
        key = (table, match.row.number, *operands)
        if key in self._steps:
            return self._steps[key].shared()
        if rule.fact:
            selected = fact_step(self.library, rule.fact, *self._names(table), self._end_of(rule.fact))
        else:
            selected = self._derive(table, match.row, operands)
        if rule.grade:
            selected.regrade(rule.grade)
        selected.rule = self._rule_match(table, match.row)
        if rule.warn:
            self.warned.add(selected)
        if rule.warn or rule.grade == "assumed":
            self.notices[Notice("rule", rule.warn or rule.note or "", selected.citation, rule.fact)] = None
        self._steps[key] = selected
        return selected

    def _derive(self, table: str, row: Row, operands: list[Value]) -> Step:
        derivation = row.rule.derive or ""
        try:
            if len(operands) < len(row.rule.of) and derivation not in ("product", "sum", "least", "greatest"):
                raise ValueError("one of its operands does not apply")
            distinct = dict.fromkeys(operands) if derivation in ("least", "greatest") else operands
            derived = step(*self._names(table), DERIVE[derivation](*distinct))
            if table in _STRENGTHS and derived <= 0:
                raise ValueError("it derives a stress that is not above zero")
        except (ValueError, ZeroDivisionError) as error:
            raise DataError(f"rule set '{self.rule_set.id}', {table} row {row.number}: {error}.") from None
        derived.origin = "rule"
        return derived

    def _operand(self, name: str, where: Where) -> Value | None:
        origin, _, inner = name.rpartition(":")
        if origin == "case":
            found = lookup(where, inner)
            return found if isinstance(found, Value) else Missing(f"this kind of case has no {inner}")
        if origin == "published":
            return self._published(inner, where)
        if origin == "table":
            if inner in _STRENGTHS and not self._is_strength(inner):
                return self.stress(inner, where)
            return self.select(inner, where) if inner in self.compiled.tables else self.require(inner, where)
        if name not in self._steps:
            count = sum(one.origin == "fact" and one.rule is None for one in self._steps.values())
            self._steps[name] = fact_step(self.library, name, f"x_{count + 1}", end=self._end_of(name))
        return self._steps[name].shared()

    def _why_absent(self, table: str) -> str:
        if self.rule_set.evidence == "given":
            return f"given.{table} is not given"
        return f"'{self.rule_set.id}' has no {SELECTIONS[table].label}; enter one as given.{table}"
