"""The layout of rivets that stand at any positions, or in staggered rows."""

from dataclasses import replace

from rivetbook.errors import CaseError
from rivetbook.riveting.distances import edges_of
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.patterns import Pattern, listed, one_number, staggered
from rivetbook.riveting.plies import Plies
from rivetbook.riveting.rows import Layout, read_layout
from rivetbook.riveting.tables import PlacedRivets
from rivetbook.rules.matching import Where
from rivetbook.rules.selector import Selector
from rivetbook.trace import Missing, least, step

_DISTANCES = ("pitch", "gauge", "end_distance", "edge_distance")


def read_placed(rivets: PlacedRivets, plies: Plies, rules: Selector, key: str) -> Layout:
    """The layout of a case, with the pattern of its holes if it has one."""
    if rivets.positions:
        layout = _at_positions(rivets, plies, rules, key)
    else:
        # The search for a path needs to know each hole, and whether it has a rivet.
        for count in (*(rivets.rows or ()), *rivets.missing, *rivets.discounted) if rivets.staggered else ():
            one_number(count)
        layout = read_layout(rivets, plies, rules, key)
        if rivets.staggered and rivets.rows:
            hole = one_number(layout.shank.hole.value)
            layout = replace(
                layout, pattern=staggered(rivets.rows, layout.pitch, layout.gauge, hole, f"{key}.staggered")
            )
            rules.mark_read(f"{key}.staggered", f"{key}.pitch", f"{key}.gauge")
    if layout.pattern:
        layout.pattern.refuse_overlaps(one_number(layout.shank.deducted.value))
    return layout


def refuse_outside(joint: Connection, pattern: Pattern) -> None:
    """Refuse holes that break out of the plate or of its covers."""
    half = joint.layout.shank.deducted / 2
    if pattern.xs and least(*pattern.xs, *pattern.ys) <= half:
        raise CaseError("a hole breaks out of the plate. Measure x from its end, and y from one edge.", pattern.key)
    for width in dict.fromkeys((joint.width, joint.cover_width)) if joint.width else ():
        if least(*edges_of(joint, pattern, width)) <= half:
            raise CaseError(f"the holes do not fit in {width.key}.", pattern.key)


def _at_positions(rivets: PlacedRivets, plies: Plies, rules: Selector, key: str) -> Layout:
    for name in ("rows", "staggered", *_DISTANCES):
        if getattr(rivets, name):
            raise CaseError(f"{key}.positions say this already. Keep one of the two.", f"{key}.{name}")
    size = rivets.hole or rivets.diameter
    if size is None:
        raise CaseError("give `diameter` or `hole`.", f"{key}.diameter")
    pattern = listed(rivets.positions or (), one_number(size.value), f"{key}.positions")
    layout = read_layout(rivets.model_copy(update={"rows": pattern.counts}), plies, rules, key)
    for counted in (layout.row_count, *(row.holes for row in layout.rows)):
        counted.key = pattern.key
    rules.mark_read(pattern.key)
    end = step("e_1", "end distance", pattern.xs[pattern.extremes(0)[0]])
    edge = pattern.ys[pattern.extremes(1)[0]]
    # The rules' conditions on spacing, for provisions and factors.
    shank, pitch = layout.shank, pattern.pitch() or Missing("no rivet stands behind another")
    spacing: Where = {
        "pitch": pitch,
        "pitch_ratio": lambda: pitch / shank.shank,
        "end_ratio": end / shank.hole,
        "edge_ratio": edge / shank.hole,
    }
    return replace(layout, shank=shank._replace(where={**shank.where, **spacing}), end_distance=end, pattern=pattern)
