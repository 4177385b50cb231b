"""Plates that are joined by rows of rivets, and their sections through the holes."""

from typing import NamedTuple

from rivetbook.errors import CaseError
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.rows import Layout, Row
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.solvers.rivets import net_width
from rivetbook.trace import Step, Value, is_array, step

_TEARING = {
    "plate": ("tearing", "R_t"),
    "covers": ("cover-tearing", "R_c"),
    "second plate": ("second-plate-tearing", "R_c"),
}


class Pull(NamedTuple):
    """Tension along the rivets, factored as the `load` across them is. `live` is that load's part in a rating."""

    force: Step
    load: Step | None
    live: Step | None
    head: Step


class Connection(NamedTuple):
    """A whole joint, or one pitch of a seam. `cover_width` is the same step as `width` unless it has its own."""

    layout: Layout
    width: Step
    cover_width: Step
    packing: Step
    pull: Pull | None = None

    @property
    def is_sheared(self) -> bool:
        """Whether the rivets are to be checked across their axis: under tension alone they are not."""
        return self.pull is None or self.pull.load is not None

    @property
    def far_side(self) -> str:
        """What pulls against the plate."""
        return "covers" if self.layout.shank.plies.covers else "second plate"


def refuse_full_row(layout: Layout, row: Row, width: Step) -> None:
    """Refuse a row whose holes leave no plate."""
    if width <= row.holes * layout.shank.deducted:
        raise CaseError(f"the holes of row {row.number} take up the whole width. Check sizes and units.", width.key)


def net_widths(layout: Layout, width: Step, rules: Selector, symbol: str = "b_net") -> dict[int, Step]:
    """The net width through a row, by its `holes_key`."""
    shank = layout.shank
    widths: dict[int, Step] = {}
    for row in layout.rows:
        if row.holes_key not in widths:
            refuse_full_row(layout, row, width)
            holes = "n" if is_array(row.holes.value) else row.holes.value
            label = f"net width through {holes} hole{'s' * (holes != 1)}"
            widths[row.holes_key] = step(f"{symbol},{holes}", label, net_width(width, row.holes, shank.deducted))
    if not shank.is_hole_known:
        rules.reserve(Doubt.DEFAULT, f"{shank.key}.hole is not given, so net sections lose only the shank")
    return widths


def add_tearing_mode(outcome: Outcome, part: str, row: Row, capacity: Value) -> None:
    """Add the tearing of the plate, the covers or the second plate at one row."""
    name, symbol = _TEARING[part]
    label = f"tearing of the {part} at row {row.number}"
    named = step(f"{symbol},{row.number}", f"capacity in {label}", capacity)
    outcome.add(f"{name}-row-{row.number}", label, named, part, row.number)


def skip_zigzag(layout: Layout, outcome: Outcome) -> None:
    """Say that a staggered section is not checked, where the rows suggest one."""
    if not (layout.is_even or layout.pattern):
        outcome.skip(
            "zigzag tearing", "rows of unequal counts may be staggered: set rivets.staggered, or give rivets.positions"
        )
