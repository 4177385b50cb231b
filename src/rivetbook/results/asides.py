"""Side figures of a single check, in a form that every report can show without knowing the kind of case."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, ClassVar, NamedTuple, TypeAlias

from rivetbook.rules.notices import Notice
from rivetbook.trace import Step
from rivetbook.units import Display


class Figure(NamedTuple):
    """A step of the trace, shown as `text` or else as its value. On a sheet it leads to the step."""

    step: Step
    text: str | None = None


class RestsOn(NamedTuple):
    """The facts behind some steps."""

    steps: Sequence[Step]


Cell: TypeAlias = str | Figure | RestsOn


class Exhibit(NamedTuple):
    """A titled paragraph and table. The columns numbered in `right`, from 0, are set flush right."""

    title: str
    remark: Sequence[Cell] = ()
    columns: Sequence[str] = ()
    rows: Sequence[Sequence[Cell]] = ()
    right: Sequence[int] = ()
    drawing: str | None = None  # SVG from a `Canvas`, for sheets


class Aside(ABC):
    """Figures that inform and decide nothing. `name` is their key in the JSON result."""

    name: ClassVar[str]
    is_answer: ClassVar[bool] = False  # shown with the verdict, in front of the modes

    @abstractmethod
    def to_json(self) -> Any:
        """The figures as JSON data."""

    def steps(self) -> Sequence[Step]:
        """What they add to the trace."""
        return ()

    def warnings(self, display: Display) -> Sequence[Notice]:
        """What they warn of."""
        return ()

    def exhibit(self, display: Display, brief: bool) -> Exhibit | None:
        """How reports show them; a terminal asks for the `brief` form."""
        return None
