"""The dimension of an expression, worked out from its operands. Adding unlike dimensions is a bug and raises."""

from rivetbook.trace.values import Operand, Value, number_of
from rivetbook.units import Dimension

# The power of force is the real part and that of length the imaginary one, so that those of a product add up.
_POWERS: dict[Dimension, complex] = {
    "angle": 0,
    "temperature": 0,
    "ratio": 0,
    "length": 1j,
    "area": 2j,
    "volume": 3j,
    "inertia": 4j,
    "force": 1,
    "stress": 1 - 2j,
    "moment": 1 + 1j,
    "line_load": 1 - 1j,
    "compliance": -1 + 2j,
    "flexibility": -1 + 1j,
    "per_length": -1j,
}
_BY_POWERS = {powers: dimension for dimension, powers in _POWERS.items()}


def dimension_of(expression: Value) -> Dimension:
    """The dimension of `expression`."""
    return _BY_POWERS[_powers(expression)]


def combined_dimension(first: Dimension, second: Dimension, exponent: int) -> Dimension | None:
    """The dimension of `first` times `second` to the power `exponent`; None where no unit has it."""
    return _BY_POWERS.get(_POWERS[first] + exponent * _POWERS[second])


def _powers(node: Operand) -> complex:
    if not isinstance(node, Value):
        return 0
    operation, operands = node.operation, node.operands
    if operation in ("step", "solved"):
        return _POWERS[node.dimension]  # type: ignore[attr-defined]
    if operation == "*":
        return _powers(operands[0]) + _powers(operands[1])
    if operation == "/":
        return _powers(operands[0]) - _powers(operands[1])
    if operation in ("^", "sqrt"):
        base = _powers(operands[0])
        return base and base * (number_of(operands[1]) if operation == "^" else 0.5)
    if operation in ("pi", "sin", "cos"):
        return 0
    alike = {_powers(operand) for operand in operands if isinstance(operand, Value) or operand != 0}
    if len(alike) > 1:
        raise TypeError(f"'{operation}' of unlike dimensions: {sorted(str(_BY_POWERS.get(one, one)) for one in alike)}")
    return alike.pop()
