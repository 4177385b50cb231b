"""The functions that formulas may use, on numbers and arrays alike."""

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce

from rivetbook.trace.arrays import is_array, maximum, minimum
from rivetbook.trace.dimensions import POWERS
from rivetbook.trace.values import Operand, Value, number_of, of_like_terms
from rivetbook.units import Dimension, Number

pi = Value(math.pi, "pi", ())


class Solved(Value):
    """The outcome of a numerical method, shown as a named function of what went into it."""

    __slots__ = ("name",)
    name: str


def solved(name: str, value: Number, *operands: Value, dimension: Dimension = "ratio") -> Value:
    """Trace a number that has no closed formula, such as the root of an equation."""
    result = Solved(value, "solved", operands, POWERS[dimension])
    result.name = name
    return result


def sqrt(operand: Value) -> Value:
    """Square root."""
    return Value(operand.value**0.5, "sqrt", (operand,), operand.powers / 2)


def absolute(operand: Value) -> Value:
    """Magnitude."""
    return Value(abs(operand.value), "abs", (operand,), operand.powers)


def sin(degrees: Value) -> Value:
    """Sine of an angle in degrees."""
    return Value(_of_angle("sin", degrees.value), "sin", (degrees,))


def cos(degrees: Value) -> Value:
    """Cosine of an angle in degrees."""
    return Value(_of_angle("cos", degrees.value), "cos", (degrees,))


def least(*operands: Operand) -> Value:
    """The smallest operand."""
    return _extreme("min", minimum, operands)


def greatest(*operands: Operand) -> Value:
    """The largest operand."""
    return _extreme("max", maximum, operands)


def total(terms: Iterable[Value]) -> Value:
    """The sum of one or more terms, as one node however many they are."""
    operands = tuple(terms)
    if len(operands) == 1:
        return operands[0]
    return of_like_terms(reduce(operator.add, [term.value for term in operands]), "+", operands)


def _of_angle(name: str, degrees: Number) -> Number:
    if not is_array(degrees):
        return getattr(math, name)(math.radians(degrees))
    import numpy as np

    return getattr(np, name)(np.radians(degrees))


def _extreme(name: str, of_numbers: Callable[[list[Number]], Number], operands: tuple[Operand, ...]) -> Value:
    if len(operands) == 1 and isinstance(operands[0], Value):
        return operands[0]
    return of_like_terms(of_numbers([number_of(operand) for operand in operands]), name, operands)
