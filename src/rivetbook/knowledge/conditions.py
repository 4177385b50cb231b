"""The conditions of rules and provisions, with their bounds resolved to numbers."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from rivetbook.errors import DataError, QuantityError, suggestion
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.rule_records import Condition, RuleSet, When
from rivetbook.knowledge.rule_terms import CIRCUMSTANCES, RESERVED
from rivetbook.knowledge.terms import Circumstance
from rivetbook.trace.values import holds, is_above
from rivetbook.units import Dimension, Number, parse_quantity


class Interval(NamedTuple):
    """A range of numbers; an open end is left out."""

    low: float = -math.inf
    high: float = math.inf
    open_low: bool = False
    open_high: bool = False

    def holds(self, number: Number) -> bool:
        """Whether `number` lies inside."""
        return holds(self.contains(number))

    def contains(self, number: Number) -> Number:
        """Whether `number` lies inside; for an array, entry by entry."""
        inside: Number = True
        # `^ True` negates a bool and an array alike.
        if self.low > -math.inf:
            inside = is_above(number, self.low) if self.open_low else is_above(self.low, number) ^ True
        if self.high < math.inf:
            inside &= is_above(self.high, number) if self.open_high else is_above(number, self.high) ^ True
        return inside


class Criterion(NamedTuple):
    """One condition, ready to test: either a set of `words` or some `intervals`."""

    name: str
    text: str
    words: frozenset[str] = frozenset()
    intervals: tuple[Interval, ...] = ()

    def holds(self, value: str | Number) -> bool:
        """Whether a word or a number meets the condition."""
        return value in self.words if self.words else holds(self.admits(value))

    def admits(self, value: str | Number) -> Number:
        """`holds`, but for an array entry by entry."""
        admitted: Number = bool(self.words) and value in self.words
        for interval in self.intervals:
            admitted = admitted | interval.contains(value)
        return admitted


def circumstances_of(rule_set: RuleSet) -> dict[str, Circumstance]:
    """What this set's rows may test: the built-in circumstances and its own options."""
    own = {one.name: Circumstance(one.note, one.choices) for one in rule_set.options}
    return own | CIRCUMSTANCES | {name: own[name] for name in hidden_by(rule_set)}


def hidden_by(rule_set: RuleSet) -> set[str]:
    """The built-in circumstances to whose names the set's options give another meaning."""
    alike = (one for one in rule_set.options if one.name in CIRCUMSTANCES and one.name not in RESERVED)
    return {one.name for one in alike if not set(one.choices) <= set(CIRCUMSTANCES[one.name].choices)}


def resolves(when: When, known: Mapping[str, Circumstance], library: Library) -> bool:
    """Whether a case could be tested against `when`."""
    try:
        resolve(when, known, library)
    except DataError:
        return False
    return True


def resolve(when: When, known: Mapping[str, Circumstance], library: Library) -> tuple[Criterion, ...]:
    """The criteria of a `when`. Raises `DataError` for one that no case could be tested against."""
    criteria = []
    for name, condition in when.items():
        if name not in known:
            mend = suggestion(name, known) or " Declare it as an option of the rule set."
            raise DataError(f"'{name}' is not a known condition.{mend}")
        dimension = known[name].dimension
        if dimension is None:
            criteria.append(_of_words(name, condition, known[name], library))
        else:
            criteria.append(_of_numbers(name, condition, dimension, library))
    return tuple(criteria)


def _of_words(name: str, condition: Condition, circumstance: Circumstance, library: Library) -> Criterion:
    if condition.bounds:
        raise DataError(f"'{name}' is a word, so it cannot have a range.")
    choices = library.materials if circumstance.is_material else circumstance.choices
    for word in condition.one_of:
        if word not in choices:
            mend = suggestion(word, choices) or f" Choices: {', '.join(choices)}."
            raise DataError(f"unreachable: '{name}' is never '{word}'.{mend}")
    return Criterion(name, f"{name} = {' or '.join(condition.one_of)}", words=frozenset(condition.one_of))


def _of_numbers(name: str, condition: Condition, dimension: Dimension, library: Library) -> Criterion:
    if condition.one_of:
        points = [_bound(written, dimension, library) for written in condition.one_of]
        text = f"{name} = {' or '.join(condition.one_of)}"
        return Criterion(name, text, intervals=tuple(Interval(point, point) for point in points))
    low, high = condition.above or condition.at_least, condition.below or condition.at_most
    interval = Interval(
        _bound(low, dimension, library) if low else -math.inf,
        _bound(high, dimension, library) if high else math.inf,
        open_low=bool(condition.above),
        open_high=bool(condition.below),
    )
    bounds = " and ".join(f"{side.replace('_', ' ')} {bound}" for side, bound in condition.bounds.items())
    return Criterion(name, f"{name} {bounds}", intervals=(interval,))


def _bound(written: str, dimension: Dimension, library: Library) -> float:
    if written in library.values:
        fact = library.values[written]
        if library.quantities[fact.quantity].dimension != dimension:
            raise DataError(f"the bound '{written}' is not a {dimension}.")
        return library.base_value(fact)
    if written[0].isalpha():
        raise DataError(f"the bound '{written}' is not a known fact.{suggestion(written, library.values)}")
    try:
        return float(parse_quantity(written, dimension).value)
    except QuantityError as error:
        raise DataError(str(error)) from None
