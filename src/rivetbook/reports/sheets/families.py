"""Steps with one formula, such as those of each row or rivet, gathered for one table."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

from rivetbook.reports.sheets.condensing import leaves, rebuilt
from rivetbook.reports.symbols import with_index
from rivetbook.trace import Citation, Step, Value, in_order

_FEWEST = 3
_MOST_COLUMNS = 7
_DIGITS = re.compile(r"\d+")
_LOOSE_ENDS = {"in", "of", "the", "by", "at", "on", "for", "through", "to", "from"}
Formulas = Mapping[Step, Value | None]


@dataclass(eq=False)
class Family:
    """`places` holds, for each step of `formula`, what stands there for each member; None for a term it lacks."""

    members: list[Step]
    formula: Value
    places: list[tuple[Step | None, ...]]
    label: str
    parts: list[str]  # what sets each member's label apart


def _shape(node: Value | float | None) -> Hashable:
    if isinstance(node, Step):
        return node.symbol.partition("_")[0].rstrip("′"), node.dimension, node.is_pressure
    if isinstance(node, Value):
        return getattr(node, "name", node.operation), *map(_shape, node.operands)
    return node


def _shared(lists: Sequence[Sequence[str]]) -> list[str]:
    return [one[0] for one in takewhile(lambda one: len(set(one)) == 1, zip(*lists, strict=False))]


def general_symbol(symbols: Sequence[str]) -> str:
    """What the symbols share, with the index i for the rest."""
    split = [re.split("[_,]", symbol.rstrip("′")) for symbol in symbols]
    first, *others = _shared(split) or split[0][:1]
    return with_index(first, ",".join([*others, "i"]))


def _wording(members: Sequence[Step]) -> tuple[str, list[str]]:
    """The label that members share, and what is left of each."""
    labels = [one.label for one in members]
    if len({_DIGITS.sub("i", label) for label in labels}) == 1:
        numbers = [_DIGITS.findall(label) for label in labels]
        varies = [len(set(place)) > 1 for place in zip(*numbers, strict=True)]
        if sum(varies) == 1:
            places = iter(varies)
            shared = _DIGITS.sub(lambda found: "i" if next(places) else found[0], labels[0])
            return shared, [one[varies.index(True)] for one in numbers]
    words = [label.split() for label in labels]
    start = _shared(words)
    while len(start) > 1 and start[-1] in _LOOSE_ENDS:
        start.pop()
    parts = [" ".join(label[len(start) :]) or one.symbol for label, one in zip(words, members, strict=True)]
    return " ".join(start).rstrip(",:"), parts


def _families(steps: Sequence[Step], formulas: Formulas, printed: Mapping[Step, Citation]) -> Iterator[Family]:
    alike: dict[tuple[Hashable, Hashable], list[Step]] = {}
    for one in steps:
        if isinstance(formulas[one], Value) and not isinstance(formulas[one], Step):
            scopes = _DIGITS.sub("", one.symbol[len(one.own_symbol) :].rstrip("′"))
            opening = tuple(_DIGITS.sub("", one.label).split()[:2])
            sort = opening, scopes, _shape(one), printed.get(one)
            alike.setdefault((sort, _shape(formulas[one])), []).append(one)
    for (kin, _), members in sorted(alike.items(), key=lambda entry: not _ends_in_a_term(formulas[entry[1][0]])):
        formula = formulas[members[0]] if members else None
        if formula is None:
            continue
        # The first row of a joint lacks the term for the rivets in front of it, and is the same otherwise.
        shorter = alike.get((kin, _shape(formula.operands[0])), []) if _ends_in_a_term(formula) else []
        if len(members) + len(shorter) >= _FEWEST:
            joined, lacking = in_order(members + shorter), set(shorter)
            read = [[*leaves(formulas[one]), *[None] * (one in lacking)] for one in joined]
            members.clear()
            shorter.clear()
            yield Family(joined, formula, list(zip(*read, strict=True)), *_wording(joined))


def _ends_in_a_term(formula: Value | None) -> bool:
    return bool(formula and formula.operation == "+" and [type(one) for one in formula.operands[1:]] == [Step])


def in_reading_order(
    steps: Sequence[Step], formulas: Formulas, printed: Mapping[Step, Citation]
) -> list[Step | list[Family]]:
    """Single steps, and families that share a table. Each follows what it reads, as far as tables allow."""
    tables: dict[Hashable, list[Family]] = {}
    for family in _families(steps, formulas, printed):
        parts = tuple(family.parts)
        tables.setdefault(parts if _can_join(family, tables.get(parts, [])) else family, []).append(family)
    homes: dict[Step, Step | list[Family]] = {one: one for one in steps}
    homes |= {one: table for table in tables.values() for family in table for one in family.members}
    ordered: list[Step | list[Family]] = []
    seen: set[int] = set()
    waiting = [(homes[one], False) for one in reversed(steps)]
    while waiting:
        entry, is_ready = waiting.pop()
        if is_ready:
            ordered.append(entry)
        elif id(entry) not in seen:
            seen.add(id(entry))
            members = [entry] if isinstance(entry, Step) else [one for family in entry for one in family.members]
            read = {used for one in members for used in leaves(formulas[one]) if used in homes}
            waiting += [(entry, True), *((homes[one], False) for one in sorted(read, key=lambda one: -one.serial))]
    return ordered


def _can_join(family: Family, table: Sequence[Family]) -> bool:
    """Families that were worked out row by row together share a table, as far as a page is wide."""
    if not table:
        return True
    columns = {place for one in (*table, family) for place in (*one.places, tuple(one.members)) if len(set(place)) > 1}
    is_next = table[0].members[0].serial < family.members[0].serial < table[0].members[1].serial
    return is_next and len(columns) <= _MOST_COLUMNS


def with_steps(node: Value, steps: Iterator[Step]) -> Value:
    """An expression with its steps replaced, from left to right."""
    if isinstance(node, Step):
        return next(steps)
    return rebuilt(node, [with_steps(one, steps) if isinstance(one, Value) else one for one in node.operands])
