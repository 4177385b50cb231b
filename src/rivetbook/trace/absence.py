"""Values that nobody gave. Reckoning with one ends the mode that needs it, which is then reported as not checked."""

from typing import TypeVar

from rivetbook.trace.steps import Step
from rivetbook.units import Number

T = TypeVar("T")


class Absent(Exception):
    """A formula has asked for a `Missing` value. Its text is the reason."""


class Missing(Step):
    """Stands in for a value that neither the case nor the rule set gives, and says why. It is false in a test.

    `wanted` is the key of the case that would give it.
    """

    expression = key = entry = basis = written = fact = citation = rule = equation = None
    used = also_uses = ()
    is_pressure = is_sized = False

    def __init__(self, reason: str, wanted: str | None = None) -> None:
        self.reason, self.wanted = reason, wanted

    @property
    def value(self) -> Number:
        """Raises `Absent`, as all arithmetic on this value therefore does."""
        raise Absent(self.reason)

    def __bool__(self) -> bool:
        return False

    def __reduce__(self) -> tuple[type["Missing"], tuple[str, str | None]]:
        return Missing, (self.reason, self.wanted)

    def __repr__(self) -> str:
        return f"<Missing: {self.reason}>"


def not_given(key: str) -> Missing:
    """The case leaves out `key`."""
    return Missing(f"{key} is not given", key)


def need(value: T) -> T:
    """`value`, unless it is `Missing`."""
    if isinstance(value, Missing):
        raise Absent(value.reason)
    return value
