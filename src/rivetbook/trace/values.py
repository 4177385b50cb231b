"""Arithmetic that keeps its own expression tree."""

from typing import TypeAlias

from rivetbook.trace.dimensions import UNLIKE
from rivetbook.units import NOISE, Number

Operand: TypeAlias = "Value | float"


class Diverges(Exception):
    """A branch was asked of an array whose entries disagree. Split the joints by `mask` and run each part."""

    def __init__(self, mask: Number) -> None:
        super().__init__("the joints of this array take different branches")
        self.mask = mask


def holds(condition: Number) -> bool:
    """The truth of a comparison of numbers, or of arrays whose entries all agree."""
    if condition is True or condition is False:
        return condition
    if condition.all():
        return True
    if condition.any():
        raise Diverges(condition)
    return False


def number_of(operand: Operand) -> Number:
    """The bare number or array of an operand."""
    return operand.value if isinstance(operand, Value) else operand


def is_above(larger: Number, smaller: Number) -> Number:
    """Whether `larger` is the greater by more than the noise of unit conversion; for arrays, entry by entry."""
    return larger > smaller + abs(smaller) * NOISE


def exceeds(larger: Number, smaller: Number) -> bool:
    """`is_above` as a branch to take."""
    return holds(is_above(larger, smaller))


def of_like_terms(number: Number, operation: str, operands: tuple[Operand, ...]) -> "Value":
    """A sum, difference or extreme, whose operands must share a dimension. A bare zero goes with any."""
    shared = None
    for operand in operands:
        if isinstance(operand, Value):
            powers = operand.powers
        elif isinstance(operand, (int, float)) and operand == 0:
            continue
        else:
            powers = 0
        shared = powers if shared is None or powers == shared else UNLIKE
    return Value(number, operation, operands, shared or 0)


class Value:
    """A number or array in N, mm and MPa, with the operation and operands that gave it.

    `powers` is its dimension, as `dimensions.POWERS` has it.
    """

    __slots__ = ("operands", "operation", "powers", "value")
    __array_ufunc__ = None  # makes numpy scalars defer to our reflected operators

    def __init__(self, value: Number, operation: str, operands: tuple[Operand, ...], powers: complex = 0) -> None:
        self.value = value
        self.operation = operation
        self.operands = operands
        self.powers = powers

    def __add__(self, other: Operand) -> "Value":
        return of_like_terms(self.value + number_of(other), "+", (self, other))

    def __radd__(self, other: float) -> "Value":
        return of_like_terms(other + self.value, "+", (other, self))

    def __sub__(self, other: Operand) -> "Value":
        return of_like_terms(self.value - number_of(other), "-", (self, other))

    def __rsub__(self, other: float) -> "Value":
        return of_like_terms(other - self.value, "-", (other, self))

    def __mul__(self, other: Operand) -> "Value":
        if isinstance(other, Value):
            return Value(self.value * other.value, "*", (self, other), self.powers + other.powers)
        return Value(self.value * other, "*", (self, other), self.powers)

    def __rmul__(self, other: float) -> "Value":
        return Value(other * self.value, "*", (other, self), self.powers)

    def __truediv__(self, other: Operand) -> "Value":
        if isinstance(other, Value):
            return Value(self.value / other.value, "/", (self, other), self.powers - other.powers)
        return Value(self.value / other, "/", (self, other), self.powers)

    def __rtruediv__(self, other: float) -> "Value":
        return Value(other / self.value, "/", (other, self), -self.powers)

    def __pow__(self, exponent: Operand) -> "Value":
        number = number_of(exponent)
        return Value(self.value**number, "^", (self, exponent), self.powers and self.powers * number)

    def __neg__(self) -> "Value":
        return Value(-self.value, "neg", (self,), self.powers)

    def __gt__(self, other: Operand) -> bool:
        return exceeds(self.value, number_of(other))

    def __lt__(self, other: Operand) -> bool:
        return exceeds(number_of(other), self.value)

    def __ge__(self, other: Operand) -> bool:
        return not exceeds(number_of(other), self.value)

    def __le__(self, other: Operand) -> bool:
        return not exceeds(self.value, number_of(other))

    def __float__(self) -> float:
        return float(self.value)
