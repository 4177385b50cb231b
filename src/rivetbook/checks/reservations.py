"""What qualifies a verdict. It is found here for every kind of case, from the case, the trace and the rules."""

import operator
from collections.abc import Iterable, Iterator
from functools import reduce
from typing import NamedTuple

from rivetbook.cases.model import Case, quantities_in
from rivetbook.checks.run import evaluate
from rivetbook.errors import CaseError
from rivetbook.knowledge.library import Library
from rivetbook.results.outcome import Outcome
from rivetbook.rules.notices import Doubt, Notice, Reservation, Word
from rivetbook.rules.selector import Selector
from rivetbook.rules.warnings import provisions_in_question
from rivetbook.trace import Step, in_order, is_above, reached_from
from rivetbook.units import Number

# These say what the case is, and are shown with its title.
_LABELS = {"kind", "title", "rules", "built", "country"}
_LIGHT = 0.01

Reserved = tuple[Reservation, Number]


class Doubts(NamedTuple):
    """The reservations and provisions that may apply to a check, each with whether it does; for arrays, by entry."""

    reserved: list[Reserved]
    provisions: list[tuple[Notice, Number]]


def doubts_about(case: Case, outcome: Outcome, rules: Selector) -> Doubts:
    """The doubts about a case that has been judged."""
    provisions = provisions_in_question(rules, outcome.where)
    return Doubts(list(_reservations(case, outcome, rules, provisions)), provisions)


def _reservations(
    case: Case, outcome: Outcome, rules: Selector, provisions: list[tuple[Notice, Number]]
) -> Iterator[Reserved]:
    deciding = reached_from(outcome.deciding_steps())
    yield from _light_load(outcome)
    yield from ((reservation, True) for reservation in rules.reservations)
    for key in _unused_keys(case, deciding, rules):
        yield Reservation(Doubt.UNUSED, "not used", key), True
    for entry in outcome.not_checked:
        yield Reservation(Doubt.NOT_CHECKED, "not checked", entry.name), True
    for notice, applies in provisions:
        topic = rules.library.provisions[notice.record or ""].topic
        yield Reservation(Doubt.WARNED, "see the warnings on", topic), applies
    yield from _of_governing_values(outcome, deciding, rules)
    yield from _unsafe_defaults(case, outcome, rules)


def worst_first(applying: Iterable[Reservation]) -> tuple[str, ...]:
    """The texts of reservations, each once."""
    joined: dict[str, dict[str, None]] = {}
    for one in sorted(applying, key=operator.attrgetter("doubt")):
        names = joined.setdefault(one.text, {})
        if one.about:
            names[one.about] = None
    return tuple(f"{text}: {_listed(list(names), text)}" if names else text for text, names in joined.items())


def _listed(names: list[str], text: str) -> str:
    """A code can rest on a dozen second-hand coefficients. All other lists are given whole."""
    if text == "second-hand" and len(names) > 2:
        return f"{names[0]} and {len(names) - 1} more values"
    return ", ".join(names)


def _unused_keys(case: Case, deciding: Iterable[Step], rules: Selector) -> list[str]:
    """The keys that neither a capacity, the load nor a rule has read."""
    read, sized = set(rules.keys_marked()), rules.keys_marked() | _LABELS
    for one in (*deciding, *rules.tested_by_rules()):
        if one.key:
            read.add(one.key)
            if not isinstance(one, Word) and one.written is not None:
                sized.add(one.key)
    return [
        f"the sizes in {key}" if key in read else key
        for key, value in case.stated()
        if key not in sized and (key not in read or any(quantities_in(value)))
    ]


def _of_governing_values(outcome: Outcome, deciding: set[Step], rules: Selector) -> Iterator[Reserved]:
    weak = {one: found for one in deciding if one.origin != "formula" and (found := _weakness(one, rules))}
    if not weak:
        return
    behind = [reached_from([limit.utilisation or limit.capacity]) for limit in outcome.limits]
    by_modes: dict[tuple[int, ...], Number] = {tuple(range(len(behind))): True}
    for one in in_order(weak):
        modes = tuple(index for index, steps in enumerate(behind) if one in steps)
        if modes not in by_modes:
            by_modes[modes] = reduce(operator.or_, (outcome.governing_index() == index for index in modes), False)
        yield weak[one], by_modes[modes]


def _weakness(one: Step, rules: Selector) -> Reservation | None:
    """What is weak about a value itself, and not only about the values behind it."""
    if one.grade == "assumed" and all(used.grade != "assumed" for used in one.used):
        return Reservation(Doubt.EVIDENCE, "assumed", one.label)
    if one in rules.warned:
        return Reservation(Doubt.WARNED, "see the warnings on", one.label)
    if one.fact and _is_doubtful(one.fact, rules.library):
        return Reservation(Doubt.EVIDENCE, "doubtful in its source", one.label)
    if one.fact and rules.rule_set.evidence == "second-hand":
        return Reservation(Doubt.SECOND_HAND, "second-hand", f"the values of {rules.rule_set.id}")
    if one.fact and _is_second_hand(one.fact, rules.library):
        return Reservation(Doubt.SECOND_HAND, "second-hand", _name(one, rules.library))
    return None


def _name(fact: Step, library: Library) -> str:
    """An operand's own label lists all its conditions, which is too long here."""
    return fact.label if fact.rule else library.quantities[library.fact(fact.fact or "").quantity].name.lower()


def _is_doubtful(fact_id: str, library: Library) -> bool:
    return bool(library.fact(fact_id).doubt) or any(one.status == "doubtful" for one in library.errata_of(fact_id))


def _is_second_hand(fact_id: str, library: Library) -> bool:
    fact = library.fact(fact_id)
    return fact.original is not None or library.sources[fact.source].reading == "second-hand"


def _light_load(outcome: Outcome) -> Iterator[Reserved]:
    if outcome.utilisation is not None:
        text = "the load is under 1 % of the capacity: check its unit"
        yield Reservation(Doubt.LOAD, text), is_above(_LIGHT, outcome.utilisation.value)


def _unsafe_defaults(case: Case, outcome: Outcome, rules: Selector) -> Iterator[Reserved]:
    """Each option that the case leaves to its default, where another choice would give less."""
    for name, key in rules.defaulted.items():
        option = rules.compiled.options[name]
        is_unsafe = False
        for choice in option.choices:
            if choice != option.default and outcome.capacity is not None:
                try:
                    other = evaluate(case, rules.library, {name: choice})[0].capacity
                except CaseError:
                    continue
                is_unsafe = is_unsafe | (other is not None and is_above(outcome.capacity.value, other.value))
        yield Reservation(Doubt.DEFAULT, f"{key} is taken as {option.default}; another choice gives less"), is_unsafe
