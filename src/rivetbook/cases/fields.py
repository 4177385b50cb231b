"""The types of a case's keys, and the limits on them."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field, GetCoreSchemaHandler, StringConstraints
from pydantic_core import CoreSchema, core_schema

from rivetbook.units import Dimension, Quantity, format_number, parse_quantity

MOST_ROWS = 100
MOST_IN_A_ROW = 1000
MOST_POSITIONS = 5000
MOST_PLANES = 20
MOST_SPANS = 100
_FIGURE = "0123456789.,/ -"
SLIP = "Look for a slip in its unit, or in a decimal or thousands mark"


@dataclass(frozen=True)
class Measure:
    """A quantity of one dimension from `least` to `most`, in N, mm and MPa.

    `limits` says so in words. Without it the range is that of real work, and what lies outside is taken for a slip.
    A figure such as `43.301 mm` has one reading if the other is not `usually_below` that size.
    """

    dimension: Dimension
    least: float = 1e-9
    most: float = 1e18
    limits: str | None = None
    usually_below: float = math.inf
    has_one_dimension: ClassVar[bool] = True

    @cached_property
    def plausible(self) -> tuple[float, float]:
        """The range that decides between two readings of a figure."""
        return max(self.least, -self.usually_below), min(self.most, self.usually_below)

    def read(self, written: object) -> Quantity:
        """Parse a quantity and check its range."""
        quantity = parse_quantity(written, self.dimension, plausible=self.plausible)
        if not self.least <= quantity.value <= self.most:
            raise ValueError(f"{quantity.text} {self.limits or self._why_not(quantity)}.")
        return quantity

    def _why_not(self, quantity: Quantity) -> str:
        if quantity.value <= 0 <= self.least:
            return "must be greater than zero" if self.least else "cannot be negative"
        least, most = (format_number(end / quantity.unit.factor, 2) for end in (self.least, self.most))
        span = f"from {least} to {most}" if self.least > 1e-6 else f"up to {most}"
        return f"is beyond any real structure, where it runs {span} {quantity.unit.name}".rstrip() + f". {SLIP}"

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        as_typed = core_schema.plain_serializer_function_ser_schema(str)
        return core_schema.no_info_plain_validator_function(self.read, serialization=as_typed)


def _as_list(written: Any) -> Any:
    """A lone entry is a list of one, and text such as `2+2+3` is a list too."""
    if isinstance(written, str):
        return re.split(r"(?<![eE])\+", written) if written.strip() else []
    if isinstance(written, list | tuple):
        return written
    return written.tolist() if getattr(written, "ndim", 0) and not hasattr(written, "magnitude") else [written]


def _as_lengths(written: Any) -> Any:
    """In `14+14 mm` the last unit holds for all."""
    entries = _as_list(written)
    if not isinstance(written, str) or len(entries) < 2:
        return entries
    unit = entries[-1].lstrip(_FIGURE)
    return [entry if entry.strip(_FIGURE) else f"{entry.strip()} {unit}" for entry in entries]


def _as_count(written: Any) -> Any:
    if isinstance(written, bool):
        raise ValueError("a whole number is needed, not true or false.")
    return written.strip() if isinstance(written, str) else written


def as_word(written: Any) -> Any:
    """A choice such as `Step joint` in its own spelling, `step-joint`."""
    return written.strip().lower().replace("_", "-").replace(" ", "-") if isinstance(written, str) else written


def _as_text(written: Any) -> Any:
    if isinstance(written, str):
        return written.encode(errors="replace").decode()
    return str(written).lower() if isinstance(written, Real) else written


class Loading:
    """Marks a key that loads the structure, so that more of it can never help."""


class AsFound:
    """Marks a key that records damage. The case without these keys is the structure as built."""


def key(description: str, default: Any = None, *, main: bool = False, alias: str | None = None) -> Any:
    """A key that may be left out. The manual and the forms show its `description`, and forms show `main` keys first."""
    return Field(default, description=description, alias=alias, json_schema_extra={"main": main})


def needed(description: str) -> Any:
    """A key that must be given."""
    return Field(description=description, json_schema_extra={"main": True})


AsList = BeforeValidator(_as_list)
AsWord = BeforeValidator(as_word)
Text = Annotated[str, StringConstraints(strip_whitespace=True, max_length=500), BeforeValidator(_as_text)]
Whole = Annotated[int, BeforeValidator(_as_count)]
Planes = Annotated[Whole, Field(ge=1, le=MOST_PLANES)]
RowCounts = Annotated[
    tuple[Annotated[Whole, Field(ge=1, le=MOST_IN_A_ROW)], ...], Field(min_length=1, max_length=MOST_ROWS), AsList
]
RowLosses = Annotated[tuple[Annotated[Whole, Field(ge=0)], ...], Field(max_length=MOST_ROWS), AsList, AsFound]

# The ranges are wide on purpose: model boilers and great bridges are real.
Length = Annotated[Quantity, Measure("length", 1, 2e5)]
Spacing = Annotated[Quantity, Measure("length", 0.5, 5000)]
Width = Annotated[Quantity, Measure("length", 1, 2e4)]
RivetDiameter = Annotated[Quantity, Measure("length", 0.5, 100)]
Diameter = Annotated[Quantity, Measure("length", 0.3, 3000)]
Bore = Annotated[Quantity, Measure("length", 0, 3000)]
Thickness = Annotated[Quantity, Measure("length", 0.1, 1000)]
ThicknessOrZero = Annotated[Quantity, Measure("length", 0, 1000)]
Thicknesses = Annotated[tuple[Thickness, ...], Field(max_length=MOST_PLANES), BeforeValidator(_as_lengths)]
Reading = Annotated[Quantity, Measure("length", 0.01, 1000)]
Readings = Annotated[tuple[Reading, ...], Field(max_length=1000), BeforeValidator(_as_lengths), AsFound]
Coordinate = Annotated[Quantity, Measure("length", -1e6, 1e6, usually_below=5000)]
Area = Annotated[Quantity, Measure("area", 0.05, 1e7)]
Inertia = Annotated[Quantity, Measure("inertia", 1e-4, 1e14)]
Load = Annotated[Quantity, Measure("force", 0, 1e9), Loading]
Force = Annotated[Quantity, Measure("force", -1e9, 1e9), Loading]
Moment = Annotated[Quantity, Measure("moment", -1e13, 1e13), Loading]
Pressure = Annotated[Quantity, Measure("stress", 1e-3, 100), Loading]
Stress = Annotated[Quantity, Measure("stress", 0.05, 4000)]
ShearStress = Annotated[Quantity, Measure("stress", 0.05, 1500)]
Strength = Annotated[Quantity, Measure("stress", 1, 2500)]
Modulus = Annotated[Quantity, Measure("stress", 500, 7e5)]
Angle = Annotated[Quantity, Measure("angle", 1e-6, 90 - 1e-6, "must lie between 0 and 90 deg")]
Share = Annotated[Quantity, Measure("ratio", 0.02, 1, "must lie between 0.02 and 1; write a percentage as '70 %'")]
Loss = Annotated[Quantity, Measure("ratio", 0, 0.999, "must be from 0 to below 1; write a percentage as '15 %'")]
Friction = Annotated[Quantity, Measure("ratio", 0, 2, "must lie between 0 and 2")]
Safety = Annotated[Quantity, Measure("ratio", 1, 100, "must lie between 1 and 100")]
DoubleShear = Annotated[Quantity, Measure("ratio", 1, 2, "must lie between 1 and 2")]
