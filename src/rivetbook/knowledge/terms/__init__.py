"""The words of rule sets, by topic. `rule_terms` gathers them."""

from collections.abc import Collection
from typing import NamedTuple

from rivetbook.units import Dimension


class Circumstance(NamedTuple):
    """Something about a case that a row can test: a word from `choices`, a material, or a number."""

    meaning: str
    choices: Collection[str] = ()
    dimension: Dimension | None = None
    is_material: bool = False
    counts_from: int | None = None


class Selection(NamedTuple):
    """A value that checks ask a rule set for."""

    symbol: str
    label: str
    dimension: Dimension
