"""Finding the row of a decision table that fits a case."""

from collections.abc import Callable, Iterator, Mapping
from itertools import product
from typing import NamedTuple, TypeAlias
from weakref import WeakKeyDictionary

from rivetbook.errors import DataError
from rivetbook.knowledge.conditions import Criterion, circumstances_of, hidden_by, resolve
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.records import Provision
from rivetbook.knowledge.rule_records import Rule, RuleSet, Table
from rivetbook.knowledge.rule_terms import RESERVED
from rivetbook.knowledge.terms import Circumstance
from rivetbook.trace import Absent, Missing, Value
from rivetbook.units import Number

# What rows may ask of a case. A number that few rules need may be a function, and is then worked out on demand.
Found: TypeAlias = str | Value | Callable[[], Value]
Where: TypeAlias = Mapping[str, Found]


class Row(NamedTuple):
    """A rule with its number in the table and its conditions resolved."""

    number: int
    rule: Rule
    criteria: tuple[Criterion, ...]
    text: str


class Match(NamedTuple):
    """The row that fits, and each material that had to be read as the one it is a kind of."""

    row: Row
    widened: tuple[tuple[str, str], ...] = ()


class Warned(NamedTuple):
    """A provision with one set of conditions under which it is a warning, and the names that they ask for."""

    provision: Provision
    asks: frozenset[str]
    criteria: tuple[Criterion, ...]


class CompiledSet:
    """A rule set with its bounds resolved, made once for each library."""

    def __init__(self, rule_set: RuleSet, library: Library) -> None:
        known = circumstances_of(rule_set)
        self.tables: dict[str, Table] = {table.selects: table for table in rule_set.tables}
        self.options = {option.name: option for option in rule_set.options}
        self.hidden = hidden_by(rule_set)
        self.rows: dict[str, list[Row]] = {name: [] for name in self.tables}
        for name, table in self.tables.items():
            for number, rule in enumerate(table.rows, 1):
                criteria = resolve(rule.when, known, library)
                text = "otherwise" if rule.otherwise else ", ".join(criterion.text for criterion in criteria)
                self.rows[name].append(Row(number, rule, criteria, text))
        self.asks = {name: {one.name for row in rows for one in row.criteria} for name, rows in self.rows.items()}
        self.defaults = {option.name: option.default for option in rule_set.options}
        self.provisions = list(_provisions(rule_set.id, known, library))

    def match(self, table: str, where: Where, library: Library) -> Match | Missing | None:
        """The row that fits; `Missing` if that hangs on something the case leaves out; None if no row does."""
        rows = self.rows[table]
        for widened, variant in _material_variants(where, self.asks[table], library):
            undecided: Missing | None = None
            for row in rows:
                verdict = not row.rule.otherwise and meets(row.criteria, variant)
                if verdict is True:
                    return Match(row, widened)
                if undecided is None and isinstance(verdict, Missing):
                    undecided = verdict
            if undecided is not None:
                return undecided
        return next((Match(row) for row in rows if row.rule.otherwise), None)


def _provisions(rule_set: str, known: Mapping[str, Circumstance], library: Library) -> Iterator[Warned]:
    for provision in library.warnings_under(rule_set):
        for when in provision.warn_when:
            if not when.keys() <= known.keys():
                continue
            try:
                criteria = resolve(when, known, library)
            except DataError:
                # One that a user wrote for an option of another set may give its name another meaning.
                if when.keys() <= RESERVED:
                    raise
            else:
                yield Warned(provision, frozenset(when), criteria)


_compiled: WeakKeyDictionary[Library, dict[str, CompiledSet]] = WeakKeyDictionary()


def compiled(rule_set: RuleSet, library: Library) -> CompiledSet:
    """The compiled form of a rule set."""
    sets = _compiled.setdefault(library, {})
    if rule_set.id not in sets:
        sets[rule_set.id] = CompiledSet(rule_set, library)
    return sets[rule_set.id]


def lookup(where: Where, name: str) -> str | Value | None:
    """One circumstance; None where it has no meaning for this kind of case."""
    found = where.get(name)
    try:
        return found() if callable(found) else found
    except Absent as absent:
        return Missing(str(absent))


def meets(criteria: tuple[Criterion, ...], where: Where) -> bool | Missing:
    """Whether all criteria hold, or what would have to be known to tell."""
    unknown = None
    for criterion in criteria:
        found = lookup(where, criterion.name)
        if isinstance(found, Missing):
            unknown = found if unknown is None else unknown
        elif found is None or not criterion.holds(found if isinstance(found, str) else found.value):
            return False
    return True if unknown is None else unknown


def surely_meets(criteria: tuple[Criterion, ...], where: Where) -> Number:
    """Whether all criteria are known to hold; for arrays, entry by entry."""
    met: Number = True
    for criterion in criteria:
        found = lookup(where, criterion.name)
        if not found:
            return False
        met = met & criterion.admits(found if isinstance(found, str) else found.value)
        if met is False:
            break
    return met


def _material_variants(
    where: Where, asked: set[str], library: Library
) -> Iterator[tuple[tuple[tuple[str, str], ...], Where]]:
    """The case as it is, then with its materials replaced by those they are kinds of."""
    yield (), where
    named = {name: found for name in ("material", "rivet_material") if isinstance(found := where.get(name), str)}
    named = {name: material for name, material in named.items() if name in asked}
    for choice in product(*map(library.lineage, named.values())):
        widened = tuple((own, wider) for own, wider in zip(named.values(), choice, strict=True) if own != wider)
        if widened:
            yield widened, {**where, **dict(zip(named, choice, strict=True))}
