"""Dimensions as numbers that arithmetic can carry along."""

from rivetbook.units import Dimension

# The power of force is the real part and that of length the imaginary one, so that those of a product add up.
POWERS: dict[Dimension, complex] = {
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
DIMENSIONS = {powers: dimension for dimension, powers in POWERS.items()}
# The powers of a sum of unlike dimensions, and so of all that is worked out from it.
UNLIKE = complex("nan")


def combined_dimension(first: Dimension, second: Dimension, exponent: int) -> Dimension | None:
    """The dimension of `first` times `second` to the power `exponent`; None where no unit has it."""
    return DIMENSIONS.get(POWERS[first] + exponent * POWERS[second])
