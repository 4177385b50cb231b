"""The efficiency of a seam in each mode: as stated, or from one pitch of it checked as a joint."""

from dataclasses import dataclass, replace

from rivetbook.cases import fields as f
from rivetbook.cases.inputs import choice, entered
from rivetbook.errors import CaseError
from rivetbook.methods import Method
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.plies import Plies
from rivetbook.riveting.rows import Layout, read_layout, refuse_broken_edges
from rivetbook.riveting.tables import Covered, Rivets
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Word
from rivetbook.rules.selector import Selector
from rivetbook.trace import (
    Value,
    from_input,
    not_given,
    step,
)

# Keys that still matter to the rules when a seam is given by its efficiency.
_WITH_EFFICIENCY = {"efficiency", "material", "covers", "riveting", "site", "rows", "planes", "head"}


class Seam(Covered, Rivets):
    """A seam: its efficiency, or its rivets."""

    rows: f.RowCounts | None = f.key("Rivets in one pitch of each row, from the outer row inwards", main=True)
    pitch: f.Spacing | None = f.key("The length along the seam after which the pattern repeats", main=True)
    efficiency: f.Share | None = f.key("The efficiency, in place of the rivets")


@dataclass(frozen=True, slots=True)
class RatedSeam:
    """`efficiencies` are modes whose capacity is a share of the solid plate. `strip` is the check of one pitch."""

    where: Where
    efficiencies: list[Limit]
    strip: Outcome
    layout: Layout | None = None


def rate_seam(seam: Seam, name: str, plies: Plies, method: Method) -> RatedSeam:
    """The `long` or the `girth` seam, whose covers are those of `plies`."""
    return _riveted(seam, name, plies, method) if seam.efficiency is None else _stated(seam, name, plies, method.rules)


def _riveted(seam: Seam, name: str, plies: Plies, method: Method) -> RatedSeam:
    key, strip = plies.key, Outcome()
    if seam.rows is None or seam.pitch is None:
        raise CaseError("give its `efficiency`, or its rivets with `rows` and `pitch`.", key)
    narrow = {"straps": "narrow"} if 1 in seam.planes and seam.planes.count(2) == 1 else {}
    metal = "wrought-iron" if method.rules.library.is_kind_of(plies.material, "wrought-iron") else "other"
    more = {"plate_metal": Word(metal, plies.material.key) if isinstance(plies.material, Word) else metal, **narrow}
    layout = read_layout(seam, plies, method.rules, key, seam=name, **more)
    refuse_broken_edges(layout)
    replace(method, outcome=strip).joint(Connection(layout, layout.pitch, layout.pitch, not_given("packing")))
    efficiencies = []
    if solid := strip.values.pop("solid_capacity", None):
        for limit in strip.limits:
            symbol = limit.capacity.own_symbol.replace("R", "η", 1)
            efficiency = step(symbol, f"efficiency in {limit.label}", limit.capacity / solid)
            efficiencies.append(replace(limit, capacity=efficiency))
    return RatedSeam(layout.shank.at_plate, efficiencies, strip, layout)


def _stated(seam: Seam, name: str, plies: Plies, rules: Selector) -> RatedSeam:
    key = plies.key
    if extra := sorted(field for field in seam.model_fields_set - _WITH_EFFICIENCY if getattr(seam, field)):
        raise CaseError(f"give `efficiency` or the rivets, not both. Remove it, or remove: {', '.join(extra)}.", key)
    planes = max(plies.planes(seam.planes, f"{key}.planes"))
    if not (seam.covers or seam.planes) and "covers" in rules.compiled.asks.get("safety", ()):
        rules.warn("default", f"With no {key}.covers the seam is taken for a lap seam.")
    no_rows, covers_key = not_given(f"{key}.rows"), f"{key}.{'covers' if seam.covers else 'planes'}"
    where: Where = {
        "seam": name,
        "material": plies.material,
        "thickness": plies.built,
        **{word: choice(getattr(seam, word), f"{key}.{word}") for word in ("head", "riveting", "site")},
        "planes": from_input("m", "shear planes", planes, f"{key}.planes"),
        "covers": from_input("n_c", "covers", plies.cover_count(planes), covers_key),
        "rows": from_input("n_rows", "rows", len(seam.rows), f"{key}.rows") if seam.rows else no_rows,
        "full_rows": Value(seam.rows.count(max(seam.rows)), "count", ()) if seam.rows else no_rows,
    }
    efficiency = entered("η_given", f"stated efficiency of the {name} seam", seam.efficiency, f"{key}.efficiency")
    return RatedSeam(where, [Limit("seam", "by its stated efficiency", efficiency, "plate")], Outcome(where=[where]))
