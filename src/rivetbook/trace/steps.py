"""Named values: the nodes of a trace."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import count
from operator import attrgetter
from typing import Any, Literal, Self

from rivetbook.trace.citation import Citation, Grade
from rivetbook.trace.dimensions import DIMENSIONS, POWERS
from rivetbook.trace.notation import formula_text
from rivetbook.trace.values import Value
from rivetbook.units import BASE_UNITS, Dimension, Number, Quantity

Origin = Literal["input", "fact", "rule", "formula"]
Basis = Literal["stated", "measured", "tested", "assumed"]

_serials = count()
_scopes: ContextVar[tuple[tuple[str, str], ...]] = ContextVar("scopes", default=())


@contextmanager
def scope(tag: str, name: str) -> Iterator[None]:
    """Steps made inside belong to one of several like parts. Their symbols gain `tag`, and their labels `name`."""
    token = _scopes.set(((tag, name), *_scopes.get()))
    try:
        yield
    finally:
        _scopes.reset(token)


@dataclass(frozen=True, slots=True)
class RuleMatch:
    """The row of a decision table that selected a value. Rows count from 1; row 0 means that the set has no table."""

    rule_set: str
    table: str
    row: int
    when: str
    note: str | None = None

    def __str__(self) -> str:
        place = f"{self.rule_set}, {self.table}" + (f" row {self.row}" if self.row else "")
        return f"{place} ({self.when})" if self.when else place


class Step(Value):
    """One node of a trace: an input, a cited fact, a rule's selection or a formula.

    In `symbol`, what follows the first underscore is the subscript. `id` is unique within a result.
    """

    def __init__(
        self,
        symbol: str,
        label: str,
        value: Number,
        origin: Origin,
        dimension: Dimension | None = None,
        grade: Grade | None = None,
    ) -> None:
        self.value, self.operation, self.operands = value, "step", ()
        self.powers = POWERS[dimension] if dimension else 0
        self.own_symbol, self._own_label = symbol, label  # without what its scopes add
        self.id = self.symbol = symbol
        self.label = label
        self._scopes = _scopes.get()
        if self._scopes:
            self._name_in_scopes()
        self.origin = origin
        self.serial = next(_serials)
        self._dimension = dimension
        self.grade: Grade = grade or "derived"
        self.expression: Value | None = None
        self.used: tuple[Step, ...] = ()  # the steps that this one reads
        self.also_uses: tuple[Step, ...] = ()
        self.is_pressure = self.is_sized = False
        self.key: str | None = None
        self.entry: int | None = None  # its place in a key that holds a list of pairs
        self.basis: Basis | None = None
        self.written: str | None = None
        self.fact: str | None = None
        self.citation: Citation | None = None
        self.rule: RuleMatch | None = None
        self.equation: str | None = None  # the id of the library's record, where a source prints this formula

    def _name_in_scopes(self) -> None:
        symbol, label = self.own_symbol, self._own_label
        for tag, name in self._scopes:
            if name not in label:
                symbol, label = f"{symbol}{',' if '_' in symbol else '_'}{tag}", f"{label} ({name})"
        self.id, self.symbol, self.label = symbol, symbol, label

    def shared(self) -> Self:
        """This step, for use in the present scope. Once another part uses it, it leaves the scope of the first."""
        if self._scopes and not set(present := _scopes.get()).issubset(self._scopes):
            self._scopes = tuple(one for one in self._scopes if one in present)
            self._name_in_scopes()
        return self

    @property
    def dimension(self) -> Dimension:
        """What the value measures."""
        return self._dimension or DIMENSIONS[self.powers]

    @property
    def unit(self) -> str:
        """The unit of `value`: N, mm, MPa, or a product of them."""
        return BASE_UNITS[self.dimension].name

    def regrade(self, grade: Grade) -> None:
        """Give the step the grade that a rule states for it, before any formula uses it."""
        self.grade = grade

    def rest_on(self, *others: "Step") -> None:
        """Let the step use `others`, which its formula does not name."""
        self.also_uses = others
        self.used = tuple(dict.fromkeys((*self.used, *others)))

    @property
    def uses(self) -> list[str]:
        """The ids of the steps that this one reads."""
        return [used.id for used in self.used]

    def to_dict(self) -> dict[str, Any]:
        """The step as JSON data."""

        rule = self.rule
        optional = {
            "formula": self.expression and formula_text(self.expression),
            "equation": self.equation,
            "key": self.key,
            "basis": self.basis,
            "written": self.written,
            "fact": self.fact,
            "citation": self.citation and self.citation.to_dict(),
            "rule": rule and {"set": rule.rule_set, "table": rule.table, "row": rule.row, "when": rule.when},
        }
        always = ("id", "symbol", "label", "value", "unit", "origin", "uses", "grade")
        return {name: getattr(self, name) for name in always} | {name: it for name, it in optional.items() if it}

    def __repr__(self) -> str:
        return f"<Step {self.symbol} = {self.value} {self.unit}: {self.label}, {self.grade}>"


def steps_in(expression: Value) -> tuple[Step, ...]:
    """The steps that an expression names, each once, from left to right."""
    if isinstance(expression, Step):
        return (expression,)
    found: dict[Step, None] = {}
    _find_steps(expression, found)
    return tuple(found)


def _find_steps(node: Value, found: dict[Step, None]) -> None:
    for operand in node.operands:
        if isinstance(operand, Step):
            found[operand] = None
        elif isinstance(operand, Value):
            _find_steps(operand, found)


def step(
    symbol: str,
    label: str,
    expression: Value,
    *,
    grade: Grade | None = None,
    pressure: bool = False,
    equation: str | None = None,
) -> Step:
    """Name the result of a formula, which makes it a step of the trace.

    Without a `grade` it is `derived`, unless something that it rests on is `modelled` or `assumed`.
    """
    named = Step(symbol, label, expression.value, "formula", None, grade)
    named.expression, named.powers, named.used = expression, expression.powers, steps_in(expression)
    for used in () if grade else named.used:
        if used.grade in ("assumed", "modelled") and named.grade != "assumed":
            named.grade = used.grade
    named.is_pressure, named.equation = pressure, equation
    return named


def from_input(
    symbol: str, label: str, given: Quantity | float, key: str | None = None, basis: Basis = "stated"
) -> Step:
    """A quantity or plain number from the user. A default that stands in for one has the basis `assumed`."""
    grade: Grade = "assumed" if basis == "assumed" else "given"
    if isinstance(given, Quantity):
        entered = Step(symbol, label, given.value, "input", given.unit.dimension, grade)
        entered.written = given.text
    else:
        entered = Step(symbol, label, given, "input", "ratio", grade)
    entered.key, entered.basis = key, basis
    return entered


def reached_from(results: Iterable[Step]) -> set[Step]:
    """`results` and every step behind them."""
    reached = set(results)
    for one in (waiting := list(reached)):
        for used in one.used:
            if used not in reached:
                reached.add(used)
                waiting.append(used)
    return reached


def in_order(steps: Iterable[Step]) -> list[Step]:
    """`steps` as they were made, so each after those that it uses."""
    return sorted(steps, key=attrgetter("serial"))


def collect(results: Iterable[Step], beside: Iterable[Step] = ()) -> tuple[Step, ...]:
    """Every step behind `results`, each after the steps it uses, with primes added to symbols that repeat.

    `beside` is what `reached_from` has found of the same trace already.
    """
    ordered = in_order(reached_from(results).union(beside))
    seen: set[str] = set()
    for one in ordered:
        while one.symbol in seen:
            one.symbol += "′"
        one.id = one.symbol
        seen.add(one.symbol)
        if one.powers not in DIMENSIONS:
            raise TypeError(f"the formula of '{one.label}' joins unlike dimensions")
    return tuple(ordered)
