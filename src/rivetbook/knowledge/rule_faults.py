"""What is wrong with the rule sets and provisions of a library, found before any case is checked."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import combinations, pairwise, product

from rivetbook.errors import DataError, suggestion
from rivetbook.knowledge.conditions import Criterion, circumstances_of, hidden_by, resolve, resolves
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.rule_records import Rule, RuleSet, Table
from rivetbook.knowledge.rule_terms import CIRCUMSTANCES, DERIVATIONS, SELECTIONS
from rivetbook.knowledge.terms import Circumstance
from rivetbook.trace.dimensions import combined_dimension
from rivetbook.units import Dimension

_MOST_COMBINATIONS = 20_000
_NEVER_ZERO = {"safety", "double_shear", "hole", *(name for name in SELECTIONS if name.startswith("factor_"))}
# The dimensions that a derivation takes, and last the one that it gives.
_SIGNATURES: dict[str, list[Dimension]] = {
    "row-chain": ["ratio", "ratio", "force", "force", "ratio"],
    "excess-length": ["length", "length", "ratio", "per_length", "ratio"],
    "rankine": ["stress", "ratio", "ratio", "stress"],
    "straight-line": ["stress", "stress", "ratio", "stress"],
    "parabola": ["stress", "stress", "ratio", "stress"],
    "tetmajer": ["stress", "stress", "stress", "ratio", "stress"],
    "omega-cubic": ["ratio", "ratio", "ratio", "ratio", "ratio", "ratio"],
    "omega-square": ["ratio", "ratio", "ratio"],
}


def rule_faults(library: Library, suspects: Collection[str] | None = None) -> Iterator[tuple[str, str]]:
    """The id of each faulty rule set or provision, with the cause. With `suspects`, only those sets are judged."""
    known = dict(CIRCUMSTANCES)
    for rule_set in library.rule_sets.values():
        known = circumstances_of(rule_set) | known
        if suspects is None or rule_set.id in suspects:
            yield from ((rule_set.id, cause) for cause in _set_faults(rule_set, library))
    for provision in library.provisions.values():
        own = [library.rule_sets[name] for name in provision.rule_sets if name in library.rule_sets]
        for when in provision.warn_when:
            try:
                resolve(when, known | (circumstances_of(own[0]) if own else {}), library)
            except DataError as error:
                # Sets may give one name several meanings.
                meanings = map(circumstances_of, own or library.rule_sets.values())
                if not any(resolves(when, one, library) for one in meanings):
                    yield provision.id, f"warn_when: {error}"


def _set_faults(rule_set: RuleSet, library: Library) -> Iterator[str]:
    names = Counter(table.selects for table in rule_set.tables)
    yield from (f"two tables select '{name}'." for name, times in names.items() if times > 1)
    for option in rule_set.options:
        built_in = CIRCUMSTANCES.get(option.name)
        if option.default not in option.choices:
            yield f"option '{option.name}': its default is not one of its choices."
        if option.name == "diameter":
            built_in = Circumstance("the diameter on which stresses are taken", ("hole", "shank"))
        if built_in and option.name not in hidden_by(rule_set):
            allowed = library.materials if built_in.is_material else built_in.choices
            if not set(option.choices) <= set(allowed):
                yield f"option '{option.name}': its choices must be among: {', '.join(allowed) or 'none'}."
    read = {operand for table in rule_set.tables for row in table.rows for operand in row.of}
    for table in rule_set.tables:
        causes = [*_row_faults(table, rule_set, library)]
        if table.selects not in SELECTIONS:
            if rule_set.method == "allowable-stress" and f"table:{table.selects}" not in read:
                causes.append(f"no check and no other table reads it.{suggestion(table.selects, SELECTIONS)}")
            elif not (table.label and table.symbol):
                causes.append("a table of your own needs a `label` and a `symbol`.")
        if table.strength and "safety" not in names:
            causes.append("its strengths need a table 'safety' to divide them.")
        yield from (f"table '{table.selects}': {cause}" for cause in causes)


def _row_faults(table: Table, rule_set: RuleSet, library: Library) -> Iterator[str]:
    known = circumstances_of(rule_set) | {"kind": Circumstance("", rule_set.kinds)}
    wanted = SELECTIONS[table.selects].dimension if table.selects in SELECTIONS else None
    tested: dict[int, tuple[Criterion, ...]] = {}
    for number, row in enumerate(table.rows, 1):
        try:
            if not row.otherwise:
                tested[number] = resolve(row.when, circumstances_of(rule_set), library)
            found = _dimension(row, rule_set, library, (table.selects,))
            if found and wanted and found != wanted:
                raise DataError(f"it gives a {found} where a {wanted} is needed.")
            if table.selects in SELECTIONS and row.fact and library.values[row.fact].low < 0:
                raise DataError(f"the fact '{row.fact}' is negative.")
            if (wanted == "stress" or table.selects in _NEVER_ZERO) and row.fact and not library.values[row.fact].low:
                raise DataError(f"the fact '{row.fact}' is zero. Where the source allows nothing, give a `gap`.")
        except DataError as error:
            yield f"row {number}: {error}"
    for number, criteria in tested.items():
        if not _can_hold(criteria, known):
            yield f"row {number} is unreachable: no case meets its conditions."
    for (first, these), (second, those) in combinations(tested.items(), 2):
        if _can_hold(these + those, known):
            yield f"rows {first} and {second} are ambiguous: one case can match both."
    fallbacks = sum(row.otherwise for row in table.rows)
    if fallbacks > 1:
        yield "only one row may be `otherwise`."
    elif fallbacks and tested and _covers_everything(list(tested.values()), known):
        yield "its `otherwise` row is unreachable: the other rows cover every case."


def _samples(name: str, criteria: Sequence[Criterion], known: Mapping[str, Circumstance]) -> Sequence[str | float]:
    """One value from each stretch of a circumstance that the criteria can tell apart."""
    circumstance = known[name]
    relevant = [criterion for criterion in criteria if criterion.name == name]
    if circumstance.dimension is None:
        return list(circumstance.choices) or ["another material", *{word for one in relevant for word in one.words}]
    ends = {end for one in relevant for span in one.intervals for end in (span.low, span.high) if math.isfinite(end)}
    if circumstance.counts_from is not None:
        near = {math.floor(end) + offset for end in ends for offset in (-1, 0, 1)} | {circumstance.counts_from}
        return [number for number in near if number >= circumstance.counts_from]
    edges = sorted({0.0, *(end for end in ends if end > 0)})
    return [*edges[1:], *((low + high) / 2 for low, high in pairwise(edges)), edges[-1] + 1]


def _can_hold(criteria: Sequence[Criterion], known: Mapping[str, Circumstance]) -> bool:
    return all(
        any(all(one.holds(value) for one in criteria if one.name == name) for value in _samples(name, criteria, known))
        for name in {criterion.name for criterion in criteria}
    )


def _covers_everything(rows: list[tuple[Criterion, ...]], known: Mapping[str, Circumstance]) -> bool:
    every = [criterion for row in rows for criterion in row]
    samples = {name: _samples(name, every, known) for name in {criterion.name for criterion in every}}
    if math.prod(map(len, samples.values())) > _MOST_COMBINATIONS:
        return False
    cases = (dict(zip(samples, values, strict=True)) for values in product(*samples.values()))
    return all(any(all(one.holds(case[one.name]) for one in row) for row in rows) for case in cases)


def _dimension(row: Rule, rule_set: RuleSet, library: Library, path: tuple[str, ...]) -> Dimension | None:
    """What a row's value measures; None for a gap. `path` holds the tables that are being read."""
    if row.fact:
        return _fact_dimension(row.fact, library)
    if not row.derive:
        return None
    if row.derive not in DERIVATIONS:
        raise DataError(f"'{row.derive}' is not a derivation. Known: {', '.join(DERIVATIONS)}.")
    fewest, most = DERIVATIONS[row.derive]
    if not fewest <= len(row.of) <= most:
        raise DataError(f"'{row.derive}' takes {fewest if fewest == most else f'{fewest} to {most}'} operands.")
    found = [_operand_dimension(operand, rule_set, library, path) for operand in row.of]
    operands = [dimension for dimension in found if dimension]
    if len(operands) < len(found):
        return None
    if row.derive in _SIGNATURES:
        *takes, gives = _SIGNATURES[row.derive]
        result: Dimension | None = gives if operands == takes else None
    elif row.derive in ("product", "ratio"):
        result = operands[0]
        for operand in operands[1:]:
            result = result and combined_dimension(result, operand, 1 if row.derive == "product" else -1)
    else:
        result = operands[0] if len(set(operands)) == 1 else None
    if result is None:
        raise DataError(f"'{row.derive}' cannot combine {', '.join(operands)}.")
    return result


def _fact_dimension(fact_id: str, library: Library) -> Dimension:
    if fact_id not in library.values:
        raise DataError(f"'{fact_id}' is not a known fact.{suggestion(fact_id, library.values)}")
    return library.quantities[library.values[fact_id].quantity].dimension


def _operand_dimension(operand: str, rule_set: RuleSet, library: Library, path: tuple[str, ...]) -> Dimension | None:
    origin, _, name = operand.rpartition(":")
    if origin == "case":
        if name not in CIRCUMSTANCES or CIRCUMSTANCES[name].dimension is None:
            raise DataError(f"'{operand}' is not a number of the case.")
        return CIRCUMSTANCES[name].dimension
    if origin not in ("table", "published"):
        return _fact_dimension(operand, library)
    if name in path:
        raise DataError(f"the tables read one another in a circle: {' -> '.join((*path, name))}.")
    rows = [row for table in rule_set.tables if table.selects == name for row in table.rows]
    if not rows and name not in SELECTIONS:
        raise DataError(f"'{operand}' is not a table of this rule set.")
    found = {_dimension(row, rule_set, library, (*path, name)) for row in rows} - {None}
    if len(found) > 1:
        raise DataError(f"the rows of '{operand}' differ in dimension.")
    return SELECTIONS[name].dimension if name in SELECTIONS else next(iter(found), None)
