"""The distances of a joint's holes from its ends, its edges and one another."""

from collections.abc import Iterator
from typing import NamedTuple

from rivetbook.errors import CaseError
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.patterns import Pattern
from rivetbook.riveting.rows import Layout
from rivetbook.trace import Step, Value, least, step


class Distances(NamedTuple):
    """The spacing of a joint. A joint of one row has no pitch, and a single line of rivets no gauge.

    In a pattern an inner rivet may have none between it and the end: `inner_end` is its least end distance.
    """

    end: Step
    edge: Step
    pitch: Step | None
    gauge: Step | None
    inner_end: Step | None = None

    def named(self) -> Iterator[tuple[str, str, Step]]:
        """Each distance that the joint has, with its name and the table of its least value."""
        yield "end distance", "least_end", self.end
        yield "edge distance", "least_edge", self.edge
        if self.pitch is not None:
            yield "pitch", "least_pitch", self.pitch
        if self.gauge is not None:
            yield "gauge", "least_row_gauge", self.gauge


def read_distances(joint: Connection) -> Distances:
    """The distances as given. The width supplies an edge distance or gauge that is left out, and caps the first."""
    layout, fullest = joint.layout, joint.layout.most_holes
    if layout.pattern:
        return _of_pattern(joint, layout.pattern)
    edge, gauge = layout.edge_distance, layout.gauge if fullest.value > 1 else None
    widths = list(filter(None, dict.fromkeys((joint.width, joint.cover_width))))
    if widths and (gauge or gauge is None):
        room = (least(*widths) - (fullest - 1) * gauge if gauge else least(*widths)) / 2
        edge = step("e_2,b", "edge distance that the width leaves", least(edge, room) if edge else room)
    elif widths and edge:
        if least(*widths) <= 2 * edge:
            raise CaseError("two edge distances take up the whole width.", edge.key)
        gauge = step("p_2", "gauge that the width leaves", (least(*widths) - 2 * edge) / (fullest - 1))
    return Distances(layout.end_distance, edge, layout.pitch if len(layout.rows) > 1 else None, gauge)


def joint_length(layout: Layout) -> Step:
    """From the first row to the last."""
    pattern = layout.pattern
    length = pattern.along(*pattern.extremes(0)) if pattern else (layout.row_count - 1) * layout.pitch
    return step("L_j", "length of the joint", length)


def edges_of(joint: Connection, pattern: Pattern, width: Step) -> tuple[Value, Value]:
    """From the outer holes to each edge of the plate, or of covers of this `width`, which are centred on it."""
    low, high = pattern.extremes(1)
    if not pattern.ys:
        room, stated = (width - pattern.across(low, high)) / 2, joint.layout.edge_distance
        return (least(stated, room),) * 2 if stated else (room, room)
    edges = pattern.ys[low], joint.width - pattern.ys[high]
    if width is joint.width:
        return edges
    return edges[0] + (width - joint.width) / 2, edges[1] + (width - joint.width) / 2


def _of_pattern(joint: Connection, pattern: Pattern) -> Distances:
    layout, last = joint.layout, len(joint.layout.rows) - 1
    edge, inner_end = layout.edge_distance, None
    if joint.width:
        widths = dict.fromkeys((joint.width, joint.cover_width))
        edges = dict.fromkeys(one for width in widths for one in edges_of(joint, pattern, width))
        edge = step("e_2,b", "least edge distance", least(*edges))
    if last and layout.end_distance:
        back, front = pattern.extremes(0)
        second = pattern.extremes(0, pattern.in_row(1))[1], pattern.extremes(0, pattern.in_row(last - 1))[0]
        behind = least(pattern.along(front, second[0]), pattern.along(back, second[1]))
        inner_end = step("e_1,in", "least end distance of an inner row", layout.end_distance + behind)
    return Distances(layout.end_distance, edge, pattern.pitch(), pattern.gauge(), inner_end)
