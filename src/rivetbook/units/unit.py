"""What a unit is, and the exact factors from which the others follow."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Dimension = Literal[
    "ratio",
    "length",
    "area",
    "volume",
    "inertia",
    "force",
    "stress",
    "moment",
    "angle",
    "line_load",
    "compliance",
    "flexibility",
    "per_length",
    "temperature",
]
System = Literal["si", "kgf", "imperial"]

KGF = 9.80665
INCH = 25.4
POUND = 0.45359237 * KGF


class Authority(NamedTuple):
    """Where a size is stated. `second_hand` marks one that is not the law or notice that fixed it."""

    states: str
    source: str
    url: str | None
    second_hand: bool


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit. `factor` turns a number in it into N, mm, MPa or degrees; `system` is None where all share it."""

    name: str
    dimension: Dimension
    factor: float
    system: System | None
    spellings: tuple[str, ...] = ()
    authorities: tuple[Authority, ...] = ()
