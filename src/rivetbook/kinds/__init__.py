"""One folder for each kind of case. The rest of the program knows a kind only as a `Kind`."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

from rivetbook.cases.model import Case
from rivetbook.methods import Method
from rivetbook.registry import KINDS, module_named
from rivetbook.results.asides import Aside
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.rules.notices import Notice
from rivetbook.rules.selector import Selector
from rivetbook.sizing.trials import Sizing, Trials
from rivetbook.units import Number

if TYPE_CHECKING:
    from rivetbook.drawing.canvas import Canvas


def _nothing(*_: Any) -> Any:
    return ()


class Kind(NamedTuple):
    """All that a kind of case brings. Each function takes a case of the model `case` first."""

    title: str
    case: type[Case]
    # Adds the modes and values to the outcome. A sizing runs it many times.
    check: Callable[[Any, Selector, Method, Outcome], None]
    # Raises `CaseError` for sizes that do not go together.
    refuse_slips: Callable[[Any], None] = _nothing
    # Draws the case, and marks the limit that it is handed.
    draw: Callable[[Any, Outcome, Limit | None, "Canvas"], None] | None = None
    sizes: Mapping[str, Sizing] = MappingProxyType({})
    # The side figures of a single check, which may also add values to the outcome.
    asides: Callable[[Any, Outcome, Selector, Trials], Iterable[Aside]] = _nothing
    # What the side figures would warn of, entry by entry. A survey runs a kind that has this on arrays.
    survey_cautions: Callable[[Any, Outcome, Selector], Iterable[tuple[Notice, Number]]] | None = None
    # Takes the keys of a case file and its folder, and puts the content of the files that they name in their place.
    read_files: Callable[[dict[str, Any], Path], None] = _nothing
    # What `size` seeks when it is not told, where there are several sizes.
    usual_size: str | None = None


def on_first_use(module: str, name: str) -> Callable[..., Any]:
    """A function of a module that a plain check does not need, and so should not wait for."""
    return lambda *arguments: getattr(module_named(module), name)(*arguments)


def kind_named(name: str) -> Kind:
    """The kind that the registry has under this name."""
    found: Kind = module_named(KINDS[name]).KIND
    return found
