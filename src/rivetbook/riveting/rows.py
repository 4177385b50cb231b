"""Rivets in rows: the layout that joints and boiler seams share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.riveting.patterns import Pattern
from rivetbook.riveting.plies import Plies
from rivetbook.riveting.rivet import Shank, planes_step, read_shank
from rivetbook.riveting.tables import Rivets
from rivetbook.rules.selector import Selector
from rivetbook.trace import (
    Missing,
    Step,
    Value,
    anywhere,
    from_input,
    greatest,
    holds,
    is_array,
    least,
    maximum,
    step,
    total,
)
from rivetbook.units import Number


class Row(NamedTuple):
    """One row. All its `holes` weaken the plate, but only its sound `rivets` carry load."""

    number: int
    holes: Step
    rivets: Step
    planes: Step

    @property
    def holes_key(self) -> int:
        """Equal for rows that are known to have as many holes. An array of counts is like only itself."""
        holes: int = self.holes.value
        return id(holes) if is_array(holes) else holes


@dataclass(frozen=True, eq=False, repr=False)
class Layout:
    """The rows of a joint and their spacing. `planes` holds one step for each number of planes that occurs."""

    shank: Shank
    rows: tuple[Row, ...]
    row_count: Step
    count: Step
    planes: dict[int, Step]
    pitch: Step
    gauge: Step
    end_distance: Step
    edge_distance: Step
    pattern: Pattern | None = None  # where each hole stands, unless the rows are straight and centred

    @property
    def fullest(self) -> Row:
        """The first of the rows with the most holes."""
        return max(self.rows, key=lambda row: row.holes.value)

    @property
    def most_holes(self) -> Step:
        """The holes of the fullest row, which in an array of joints need not be the same row."""
        if any(is_array(row.holes.value) for row in self.rows):
            return step("n_max", "rivets in the fullest row", greatest(*(row.holes for row in self.rows)))
        return self.fullest.holes

    @property
    def is_even(self) -> bool:
        """Whether all rows have as many holes."""
        return holds(_full_rows([row.holes.value for row in self.rows]) == len(self.rows))

    def shear_area(self) -> Value:
        """The section of all sound rivets in all their planes."""
        if len(self.planes) == 1:
            return self.count * self.rows[0].planes * self.shank.area
        return total(row.rivets * row.planes for row in self.rows) * self.shank.area


def read_layout(rivets: Rivets, plies: Plies, rules: Selector, key: str, **more: Any) -> Layout:
    """The layout of a case. `more` are further circumstances for the rules."""
    if rivets.rows is None:
        raise CaseError("this key is needed: the rivets in each row, such as [2, 2, 3].", f"{key}.rows")
    counts = plies.planes(rivets.planes, f"{key}.planes")
    counts = _for_each_row(counts * len(rivets.rows) if len(counts) == 1 else counts, rivets.rows, f"{key}.planes")
    distinct = sorted(set(counts))
    planes = {
        count: planes_step(count, bool(rivets.planes), plies, key, str(count) if len(distinct) > 1 else "")
        for count in distinct
    }
    rows = tuple(_row(index, rivets, rivets.rows, planes[count], key) for index, count in enumerate(counts))
    row_count = from_input("n_rows", "number of rows", len(rows), f"{key}.rows")
    count = step("n", "rivets that carry load", total(row.rivets for row in rows))
    if count.value == 0:
        raise CaseError("no rivet is left to carry load.", f"{key}.missing")
    pitch = entered("p_1", "pitch", rivets.pitch, f"{key}.pitch")
    gauge = entered("p_2", "gauge, between the rivets of a row", rivets.gauge, f"{key}.gauge")
    end = entered("e_1", "end distance", rivets.end_distance, f"{key}.end_distance")
    edge = entered("e_2", "edge distance", rivets.edge_distance, f"{key}.edge_distance")
    full_rows = Value(_full_rows(rivets.rows), "count", ())
    shank = read_shank(
        rivets, plies, distinct[-1], rules, key, rows=row_count, full_rows=full_rows, count=count, pitch=pitch, **more
    )
    ratios = {
        "lost_rivets": lambda: Value(sum(rivets.missing) + sum(rivets.discounted), "count", ()),
        "pitch_ratio": lambda: pitch / shank.shank,
        "pitch_thickness_ratio": lambda: pitch / _thinnest_outer(plies, distinct[-1]),
        "end_ratio": lambda: end / shank.hole,
        "edge_ratio": lambda: edge / shank.hole,
    }
    # Were `shank` itself replaced, its functions would hold it, and a survey's arrays with it, in a cycle.
    placed = shank._replace(where={**shank.where, **ratios})
    return Layout(placed, rows, row_count, count, planes, pitch, gauge, end, edge)


def refuse_overlaps(layout: Layout) -> None:
    """Refuse holes that run into one another or out of the plate."""
    hole = layout.shank.hole
    for distance in () if layout.pattern else (layout.gauge, layout.pitch if len(layout.rows) > 1 else None):
        if distance and distance <= hole:
            raise CaseError("the holes would run into one another. It must be more than the hole.", distance.key)
    refuse_broken_edges(layout)


def refuse_broken_edges(layout: Layout) -> None:
    """Refuse holes that run out of the plate."""
    hole = layout.shank.hole
    for distance in (layout.end_distance, layout.edge_distance):
        if distance and distance <= hole / 2:
            raise CaseError("the hole would break out of the plate. Measure from its centre.", distance.key)


def _full_rows(counts: Sequence[Number]) -> Number:
    most = maximum(counts)
    return sum(count == most for count in counts)


def _thinnest_outer(plies: Plies, planes: int) -> Value:
    known = list(filter(None, plies.as_built().outer(planes)))
    return least(*known) if known else Missing("the outer plates are not given")


def _for_each_row(numbers: tuple[int, ...], rows: tuple[int, ...], key: str) -> tuple[int, ...]:
    if len(numbers) != len(rows):
        raise CaseError(f"give one number for each of the {len(rows)} rows, not {len(numbers)}.", key)
    return numbers


def _row(index: int, rivets: Rivets, counts: tuple[int, ...], planes: Step, key: str) -> Row:
    number = index + 1
    holes = from_input(f"n_{number}", f"rivets in row {number}", counts[index], f"{key}.rows")
    sound: Value = holes
    for name, losses in (("missing", rivets.missing), ("discounted", rivets.discounted)):
        if any(losses) and anywhere(lost := _for_each_row(losses, counts, f"{key}.{name}")[index]):
            label = f"{name} rivets in row {number}"
            sound = sound - from_input(f"n_{number},{name}", label, lost, f"{key}.{name}", "measured")
            if sound.value < 0:
                raise CaseError(f"row {number} has only {holes.value} rivets to lose.", f"{key}.{name}")
    if sound is holes:
        return Row(number, holes, holes, planes)
    return Row(number, holes, step(f"n_{number},sound", f"sound rivets in row {number}", sound), planes)
