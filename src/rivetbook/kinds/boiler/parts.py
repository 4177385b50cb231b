"""The parts of a boiler as the check hands them on: one for each line of the inspector's table."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from typing import Any

from rivetbook.kinds.boiler.case import Boiler
from rivetbook.results.outcome import Limit
from rivetbook.riveting.plies import Plies
from rivetbook.trace import Step, scope
from rivetbook.vessels.seams import RatedSeam

_TAGS = {"course": "c", "stayed": "s", "brace": "b", "head": "h"}
_NOUNS = {"course": "course", "stayed": "stayed plate", "brace": "brace", "head": "head"}


@dataclass(frozen=True, slots=True)
class Entry:
    """One table of the case: the `shell`, or one of a list, whose `number` counts from 1."""

    table: str
    number: int
    name: str
    keys: Any

    @property
    def key(self) -> str:
        """Its key in the case."""
        return f"{self.table}[{self.number}]" if self.number else self.table

    @property
    def id(self) -> str:
        """What the names of its modes start with."""
        return f"{self.table}-{self.number}" if self.number else self.table

    @property
    def tag(self) -> str:
        """What the symbols of its steps end with."""
        return f"{_TAGS[self.table]}{self.number}" if self.number else ""

    def scope(self) -> AbstractContextManager[None]:
        """Steps made inside belong to it."""
        return scope(self.tag, self.name) if self.number else nullcontext()

    def alone(self, case: Boiler, **changes: Any) -> Boiler:
        """The boiler with only this table, in which some keys are changed."""
        keys = self.keys.model_copy(update=changes)
        nothing: dict[str, Any] = {"shell": None, **dict.fromkeys(_TAGS, ())}
        return case.model_copy(update=nothing | {self.table: (keys,) if self.number else keys})


def entries(case: Boiler) -> Iterator[Entry]:
    """The tables of a case, each under a name of its own."""
    taken = {"shell"} if case.shell else set()
    if case.shell:
        yield Entry("shell", 0, "shell", case.shell)
    for table, noun in _NOUNS.items():
        for number, keys in enumerate(getattr(case, table), 1):
            name = keys.name or f"{noun} {number}"
            name = f"{name} ({noun} {number})" if name in taken else name
            taken.add(name)
            yield Entry(table, number, name, keys)


@dataclass(slots=True)
class Rated:
    """A plate, or a set of stays or braces, with the pressure that each of its modes allows.

    `size` is what wastes: a thickness, diameter or section as found. `wasted_to` gives the keys for another size.
    """

    entry: Entry
    id: str
    name: str
    size: Step
    measure: str
    wasted_to: Callable[[float], dict[str, Any]]
    plies: Plies | None = None
    limits: list[Limit] = field(default_factory=list)
    values: dict[str, Step | None] = field(default_factory=dict)
    seams: dict[str, RatedSeam] = field(default_factory=dict)
    diameter: Step | None = None
    rate: Step | None = None
    has_own_strength: bool = False  # so that the case's `given` and `tested` are not for it

    @property
    def weakest(self) -> Limit | None:
        """The mode that allows least; None if the part could not be rated."""
        return min(self.limits, key=lambda limit: limit.capacity.value, default=None)
