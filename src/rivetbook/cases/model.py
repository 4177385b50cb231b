"""What a user knows about a structure: the models behind case files."""

from collections.abc import Iterator
from functools import cache, reduce
from typing import Annotated, Any, Literal, NamedTuple, Self, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from rivetbook.cases import fields as f
from rivetbook.cases.coupons import Strengths
from rivetbook.cases.faults import case_error
from rivetbook.errors import CaseError
from rivetbook.trace import Basis
from rivetbook.trace.values import exceeds
from rivetbook.units import Display, Quantity

LoadFactor = Annotated[Quantity, f.Measure("ratio", 1, 5, "must lie between 1 and 5")]


class Part(BaseModel):
    """A table of a case file."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, populate_by_name=True)

    def stated(self, prefix: str = "") -> Iterator[tuple[str, object]]:
        """Each key of this table and those below it that says more than its default does, with its value."""
        defaults = _layout(type(self)).defaults
        for name, value in self.__dict__.items():
            if value is None:
                continue
            key = prefix + name.rstrip("_")
            if isinstance(value, Quantity):
                yield key, value
            elif isinstance(value, Part):
                yield from value.stated(f"{key}.")
            elif value == defaults[name]:
                continue
            elif isinstance(value, dict):
                yield from ((f"{key}.{inner}", entry) for inner, entry in value.items())
            elif isinstance(value, tuple) and isinstance(value[0], Part):
                for number, table in enumerate(value, 1):
                    yield from table.stated(f"{key}[{number}].")
            elif not isinstance(value, tuple) or any(value):
                yield key, value

    def quantities(self) -> Iterator[tuple[str, Quantity]]:
        """Every quantity in this table and those below it, with its key."""
        for key, value in self.stated():
            yield from ((key, quantity) for quantity in quantities_in(value))

    def inner_tables(self) -> list[tuple[str, int | None, "Part"]]:
        """The tables right below this one, each with its key, and with its index if that holds a list."""
        tables: list[tuple[str, int | None, Part]] = []
        for name in _layout(type(self)).nesting:
            held = self.__dict__[name]
            if isinstance(held, tuple):
                tables += [(name, index, table) for index, table in enumerate(held)]
            elif held is not None:
                tables.append((name, None, held))
        return tables

    def as_built(self) -> Self:
        """This table without its record of damage; the same object if it has none."""
        defaults, damage, _ = _layout(type(self))
        restored = {name: defaults[name] for name in damage if getattr(self, name)}
        for name, index, table in self.inner_tables():
            if (built := table.as_built()) is not table:
                restored[name] = put_in(restored.get(name) or getattr(self, name), index, built)
        return self.model_copy(update=restored) if restored else self


def put_in(held: Any, index: int | None, table: Part) -> Any:
    """What a key holds, with `table` in place of the one at `index`."""
    return table if index is None else (*held[:index], table, *held[index + 1 :])


class _Layout(NamedTuple):
    """The default of each key of a table, the keys that record damage, and those that hold tables."""

    defaults: dict[str, Any]
    damage: tuple[str, ...]
    nesting: tuple[str, ...]


@cache
def _layout(table: type[Part]) -> _Layout:
    fields = table.model_fields
    return _Layout(
        {name: field.default for name, field in fields.items()},
        tuple(name for name, field in fields.items() if f.AsFound in field.metadata),
        tuple(name for name, field in fields.items() if _holds_tables(field.annotation)),
    )


def _holds_tables(annotation: Any) -> bool:
    return (isinstance(annotation, type) and issubclass(annotation, Part)) or any(
        map(_holds_tables, get_args(annotation))
    )


def quantities_in(value: object) -> Iterator[Quantity]:
    """The quantities that one key holds."""
    if isinstance(value, Quantity):
        yield value
    elif isinstance(value, tuple):
        for entry in value:
            yield from quantities_in(entry)


def _least(quantities: list[Quantity]) -> Quantity:
    return reduce(lambda least, other: other if exceeds(least.value, other.value) else least, quantities)


class Tested(Part):
    """Strengths from tests on the structure's own material. Each enters the rules in place of the library's."""

    ultimate: Strengths | None = f.key("Tensile strength of the plate: one value, or a list of coupons")
    rivet_ultimate: Strengths | None = f.key("Tensile strength of the rivets, likewise")
    yield_: Strengths | None = f.key("Yield stress, likewise", alias="yield")
    rivet_yield: Strengths | None = f.key("Yield stress of the rivets, likewise")
    modulus: f.Modulus | None = f.key("Modulus of elasticity")


class Given(Tested):
    """Values that replace what the rules would select."""

    shear: f.ShearStress | None = f.key("Allowable shear stress")
    bearing: f.Stress | None = f.key("Allowable bearing stress")
    tension: f.Stress | None = f.key("Allowable tensile stress")
    compression: f.Stress | None = f.key("Allowable compressive stress")
    bending: f.Stress | None = f.key("Allowable bending stress")
    safety: f.Safety | None = f.key("Factor of safety. With it, given stresses count as strengths")
    double_shear: f.DoubleShear | None = f.key("What two planes are worth in single shears, such as 1.875")
    factor_multi_shear: f.Share | None = f.key("Factor on the shear stress of rivets with several planes")
    factor_rows: f.Share | None = f.key("Factor on the shear stress for the number of rows")
    factor_countersunk: f.Share | None = f.key("Factor on the shear stress of countersunk rivets")
    rivet_tension: f.Stress | None = f.key(
        "Allowable tension in a rivet; nominal under AISC, and factored under AASHTO"
    )
    condition_factor: f.Share | None = f.key("Factor on every resistance under `cs-456` and `aashto-lrfr`")
    dead_factor: LoadFactor | None = f.key("Factor on `loads.dead`")
    surfacing_factor: LoadFactor | None = f.key("Factor on `loads.surfacing`")
    live_factor: LoadFactor | None = f.key("Factor on `loads.live`")


class Case(Part):
    """What all kinds of case share. Tables may be dicts and quantities text, as in a case file."""

    kind: str
    title: f.Text | None = f.key("Shown on reports", main=True)
    rules: f.Text = f.key("The rule set", "handbook", main=True)
    range: Annotated[Literal["low", "mid", "high"], f.AsWord] | None = f.key(
        "Where a source prints a range; by default `low`, which is always the safe end"
    )
    built: Annotated[f.Whole, Field(ge=1700, le=2200)] | None = f.key("Year of building")
    country: f.Text | None = f.key("Such as `DE`. With `built`, `compare` marks the latest set published by then")
    given: Given | None = f.key("Your own values, in place of what the rules would select")
    tested: Tested | None = f.key("Strengths from tests on the structure's own material")
    conditions: dict[str, Annotated[f.Text, f.AsWord]] = Field(
        default_factory=dict, max_length=50, description="What a rule set asks besides; `rivetbook rules ID` lists it"
    )

    def __init__(self, /, **keys: Any) -> None:
        try:
            super().__init__(**keys)
        except ValidationError as error:
            raise case_error(error, type(self)) from None

    def overrides(self) -> dict[str, tuple[Quantity, str, Basis]]:
        """The user's values by the table that each replaces, with its key and basis."""
        tables: tuple[tuple[str, Part | None, Basis], ...] = (
            ("given", self.given, "stated"),
            ("tested", self.tested, "tested"),
        )
        found: dict[str, tuple[Quantity, str, Basis]] = {}
        for prefix, table, basis in tables:
            for name, value in table.stated() if table else ():
                if name in found:
                    raise CaseError(f"given.{name} is set too. Keep one.", f"{prefix}.{name}")
                if quantities := list(quantities_in(value)):
                    found[name] = _least(quantities), f"{prefix}.{name}", basis
        return found

    def coupons(self) -> dict[str, tuple[Quantity, ...]]:
        """All results behind each tested strength. `overrides` has the least of them."""
        stated = self.tested.stated() if self.tested else ()
        return {name: tuple(quantities_in(value)) for name, value in stated if name != "modulus"}

    def display(self) -> Display:
        """The units that the case was typed in."""
        typed = list(self.quantities())
        pressure = next((quantity.unit for key, quantity in typed if key == "pressure"), None)
        return Display.as_typed((quantity.unit for key, quantity in typed if key != "pressure"), pressure)

    def to_dict(self) -> dict[str, Any]:
        """The case as it was typed, ready to be saved as a case file."""
        stated = self.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)
        return {"kind": self.kind, "rules": self.rules} | stated
