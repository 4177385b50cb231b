"""Rounding and units for display. Nothing here feeds back into a calculation."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rivetbook.errors import QuantityError
from rivetbook.units.old import OLD_UNITS
from rivetbook.units.spelling import find_unit
from rivetbook.units.table import BASE_UNITS
from rivetbook.units.unit import Dimension, Unit

_SYSTEMS: dict[str, tuple[str, ...]] = {
    "si": ("mm", "mm2", "mm3", "mm4", "kN", "MPa", "kN*m", "N/mm", "mm2/N", "mm/kN"),
    "kgf": ("cm", "cm2", "cm3", "cm4", "kg", "kg/cm2", "kg*cm", "kg/cm", "cm2/kg", "cm/kg"),
    "imperial": ("in", "in2", "in3", "in4", "lb", "psi", "lb*in", "lb/in", "in2/lb", "in/kip"),
}
_PRESSURES = {"si": "MPa", "kgf": "at", "imperial": "psi"}
# Typed for a span, a pressure or a modulus, or from an old drawing: no unit to show a whole report in.
_UNHANDY = {
    *(
        "dm",
        "m",
        "ft",
        "yd",
        "long cwt",
        "short cwt",
        "GPa",
        "at",
        "bar",
        "mbar",
        "Pa",
        "kPa",
        "daN/m2",
        "kg/m2",
        "t/m2",
    ),
    *("psf", "ksf", "long ton/ft2", "short ton/ft2", "m of water", "mm of water", "ft of water", "in of water"),
    *(old.name for old in OLD_UNITS),
}
_TYPESET = str.maketrans("234*", "²³⁴·")

# Unit conversions leave errors of a few parts in 1e16, which must not decide a verdict or a rule.
NOISE = 1e-12


def format_number(number: float, digits: int = 4) -> str:
    """`number` to `digits` significant figures, with whole numbers kept whole and thousands set off by spaces."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number) if number == 0 else number:g}"
    magnitude = math.floor(math.log10(abs(number)))
    if not -5 < magnitude < 12:
        return f"{number:.{digits}g}"
    text = f"{number:{',' if magnitude > 3 else ''}.{max(digits - 1 - magnitude, 0)}f}".replace(",", " ")
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_utilisation(utilisation: float) -> str:
    """Three decimals, and never 1.000 for a utilisation that fails."""
    return f"{max(utilisation, 1.001) if utilisation > 1 + NOISE else utilisation:.3f}"


@dataclass(frozen=True, slots=True)
class Display:
    """The unit in which each dimension is shown.

    A pressure has a unit of its own, whether it is a stress or a length: the level of a liquid, in metres or feet.
    """

    system: str
    units: Mapping[Dimension, Unit]
    pressure: Unit

    @classmethod
    def of_system(cls, system: str) -> "Display":
        """The usual units of `si`, `kgf` or `imperial`."""
        system = system.lower()
        if system not in _SYSTEMS:
            raise QuantityError(f"'{system}' is not a system of units. Use si, kgf or imperial.")
        units = BASE_UNITS | {unit.dimension: unit for unit in map(find_unit, _SYSTEMS[system])}
        return cls(system, units, find_unit(_PRESSURES[system]))

    @classmethod
    def as_typed(cls, typed: Iterable[Unit], pressure: Unit | None = None) -> "Display":
        """The units that a user typed most often, and their system's for the rest."""
        ranked = [unit for unit, _ in Counter(typed).most_common() if unit.system]
        # Millimetres and centimetres belong to both metric systems, so forces and stresses decide.
        telling = [unit for unit in (*ranked, pressure) if unit and unit.dimension in ("force", "stress", "moment")]
        usual = cls.of_system(next((unit.system for unit in (*telling, *ranked) if unit.system), "si"))
        units = dict(usual.units)
        for unit in reversed(ranked):
            if unit.name not in _UNHANDY:
                units[unit.dimension] = unit
        for power in "234":
            unit = find_unit(units["length"].name + power)
            units[unit.dimension] = unit
        return cls(usual.system, units, pressure or usual.pressure)

    def unit(self, dimension: Dimension, pressure: bool = False) -> Unit:
        """The unit shown for `dimension`."""
        if pressure and dimension == "length":
            return find_unit("ft" if self.units[dimension].system == "imperial" else "m")
        return self.pressure if pressure else self.units[dimension]

    def parts(self, value: float, dimension: Dimension, pressure: bool = False) -> tuple[str, str]:
        """A base value as its rounded number and its typeset unit."""
        unit = self.unit(dimension, pressure)
        number = value / unit.factor
        if pressure and dimension == "length" and number > 0:
            # Rounded down, so that a tank filled to the height shown passes.
            notch = 10.0 ** (math.floor(math.log10(number)) - 3)
            number = math.floor(number / notch + 1e-6) * notch
        return format_number(number), unit.name.translate(_TYPESET)

    def text(self, value: float, dimension: Dimension, pressure: bool = False) -> str:
        """A base value with its unit, such as `750 kg/cm²`."""
        return " ".join(self.parts(value, dimension, pressure)).rstrip()
