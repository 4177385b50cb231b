"""One rivet or pin: its diameters under a rule set's conventions, its circumstances, and what it is worth."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rivetbook.cases.inputs import choice, entered, material_id
from rivetbook.errors import CaseError
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.heads import shank_step
from rivetbook.riveting.plies import Plies, read_plies
from rivetbook.riveting.tables import Fastener, Plate, Rivet
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector, fact_step
from rivetbook.solvers import rivets as formulas
from rivetbook.trace import Missing, Step, Value, from_input, greatest, least, step

_GREATEST_CLEARANCE = "irc-hole-clearance-large"


class Shank(NamedTuple):
    """A fastener in its plies. Stresses are taken on `diameter`; a net section loses `deducted` for each hole.

    `counted` is `diameter` under a label that says which it is. `countersink` is None under raised heads.
    """

    key: str
    noun: str
    shank: Step
    hole: Step
    diameter: Step
    counted: Step
    deducted: Step
    is_hole_known: bool
    area: Step
    countersink: Step | None
    plies: Plies
    where: Where

    @property
    def at_plate(self) -> Where:
        """The circumstances for a stress in the plate."""
        return {**self.where, "material": self.plies.material}


@dataclass(eq=False, repr=False)
class Worth:
    """What one fastener carries in each mode that could be checked. `values` are the stress and factors behind it."""

    shank: Shank
    modes: dict[str, Step] = field(default_factory=dict)
    values: dict[str, Step | None] = field(default_factory=dict)
    bears_on: str = "plate"

    def label(self, mode: str) -> str:
        """A mode in words."""
        ply = self.shank.plies.name_of(self.bears_on)
        return f"bearing on the {ply}" if mode == "bearing" else f"{self.shank.noun} {mode}"

    def part(self, mode: str) -> str:
        """The part that gives way in a mode."""
        return self.bears_on if mode == "bearing" else "rivets"


class _Diameters(NamedTuple):
    shank: Step
    hole: Step
    deducted: Step
    counted: Step
    name: str


def read_shank(fastener: Fastener, plies: Plies, planes: int, rules: Selector, key: str, **more: Any) -> Shank:
    """The fastener of a case, with at most so many `planes`. `more` are further circumstances for the rules."""
    material = material_id(fastener.material, f"{key}.material", rules)
    noun = "rivet" if isinstance(fastener, Rivet) else "pin"
    no_covers = (plies.no_covers,)
    covers = plies.built_covers or no_covers
    where: dict[str, Any] = {
        "fastener": noun,
        "material": material,
        "grain": "across",
        "rivet_material": material,
        "thickness": plies.built,
        "outer_thickness": lambda: least(*(plies.outer(planes) or no_covers)),
        "planes": Value(planes, "count", ()),
        "covers": Value(plies.cover_count(planes), "count", ()),
        "cover_ratio": lambda: greatest(*covers) / least(*covers),
        **more,
    }
    countersink, is_hole_known = None, True
    if isinstance(fastener, Rivet):
        where |= {name: choice(getattr(fastener, name), f"{key}.{name}") for name in ("head", "site", "riveting")}
        if (countersink := _countersink(fastener, plies, planes, key)) is not None:
            where["countersink"] = countersink
        sizes = _rivet_diameters(fastener, where, rules, key)
        head = entered("D_h", "diameter of the heads", fastener.head_diameter, f"{key}.head_diameter", "measured")
        where["head_ratio"] = lambda: head / sizes.shank
        is_hole_known = bool(fastener.hole or not fastener.diameter) or sizes.deducted is not sizes.shank
    elif fastener.diameter is None:
        raise CaseError("this key is needed. Add it, or find it with `size --for diameter`.", f"{key}.diameter")
    else:
        pin = from_input("d", "diameter of the pin", fastener.diameter, f"{key}.diameter")
        sizes = _Diameters(pin, pin, pin, pin, "the pin")
    shank, hole, deducted, diameter, name = sizes
    where |= {"diameter": shank, "grip": lambda: plies.grip(planes), "grip_ratio": lambda: plies.grip(planes) / shank}
    counted = step("d_s", f"diameter on which stresses are taken: {name}", diameter)
    area = step("A", f"section of one {noun}", formulas.section(diameter))
    return Shank(key, noun, shank, hole, diameter, counted, deducted, is_hole_known, area, countersink, plies, where)


def _countersink(rivet: Rivet, plies: Plies, planes: int, key: str) -> Step | None:
    if rivet.head != "countersunk":
        if rivet.countersink:
            raise CaseError('a countersink needs head = "countersunk".', f"{key}.countersink")
        return None
    depth = entered("h_cs", "depth of the countersink", rivet.countersink, f"{key}.countersink")
    outer = list(filter(None, plies.outer(planes)))
    if depth and outer and depth > least(*outer):
        raise CaseError("the countersink is deeper than the outer plate is thick.", depth.key)
    return depth


def _rivet_diameters(rivet: Rivet, where: Where, rules: Selector, key: str) -> _Diameters:
    shank = shank_step(rivet, rules, key)
    hole = entered("d_0", "diameter of the hole", rivet.hole, f"{key}.hole")
    if shank and hole and hole < shank:
        raise CaseError(f"the hole ({hole.written}) is smaller than the rivet ({shank.written}).", f"{key}.hole")
    if not shank:
        hole = shank = hole or _default_hole(where, rules, key)
        if rules.rule_set.diameter == "shank":
            rules.warn("default", f"This rule set works on the shank. With no {key}.diameter the hole is taken for it.")
        if rules.convention() == "shank":
            rules.reserve(Doubt.DEFAULT, "the rivet's diameter is not given, so its hole counts as its shank")
    where = {**where, "diameter": shank}
    if not hole:
        clearance = rules.select("hole_clearance", where)
        hole = step("d_0", "diameter of the hole", shank + clearance) if clearance else shank
    extra = rules.select("hole_deduction", where)
    deducted = step("d_net", "width deducted for a hole", greatest(shank + extra, hole)) if extra else hole
    if damaged := rules.select("hole_allowance", where):
        deducted = step("d_net", "width deducted for a hole", deducted + damaged)
    if shank is hole:
        rules.mark_read("conditions.diameter")
        return _Diameters(shank, hole, deducted, shank, "the shank" if rivet.diameter else "the hole")
    if (rules.option("diameter") or rules.rule_set.diameter) == "hole" and _is_filled(hole, shank, rules):
        return _Diameters(shank, hole, deducted, hole, "the hole")
    return _Diameters(shank, hole, deducted, shank, "the shank")


def _default_hole(where: Where, rules: Selector, key: str) -> Step:
    if default := rules.select("hole", where):
        return default
    why = f" The rule set has no default: {default.reason}." if isinstance(default, Missing) else ""
    sizing = "" if "seam" in where else ", or find it with `size --for diameter`"
    raise CaseError(f"give `diameter` or `hole`{sizing}.{why}", f"{key}.diameter")


def _is_filled(hole: Step, shank: Step, rules: Selector) -> bool:
    rules.mark_read(shank.key)
    clearance = fact_step(rules.library, _GREATEST_CLEARANCE, "Δ_max")
    if hole <= shank + least(clearance, shank / 4):
        return True
    text = (
        f"The hole is too large for the rivet to have filled it: no source allows more than {clearance.written} "
        "of clearance, and a small rivet has less. Stresses are taken on the shank."
    )
    rules.cite("clearance", text, clearance)
    rules.reserve(Doubt.INPUT, "the hole is too large for its rivet, so the shank counts")
    return False


def planes_step(planes: int, stated: bool, plies: Plies, key: str, tag: str = "") -> Step:
    """The number of shear planes as an input: stated, or read off the covers."""
    source = f"{key}.planes" if stated else f"{plies.key}.covers"
    return from_input(f"m{tag and '_' + tag}", "shear planes" + ("" if stated else ", from the covers"), planes, source)


def read_single(fastener: Fastener, plate: Plate | None, rules: Selector, key: str) -> tuple[Shank, Step]:
    """A pin, or the rivet of a group, with its planes."""
    if len(fastener.planes) > 1:
        raise CaseError("give one number, not a list.", f"{key}.planes")
    plies = read_plies(plate, rules)
    (count,) = plies.planes(fastener.planes, f"{key}.planes")
    return read_shank(fastener, plies, count, rules, key), planes_step(count, bool(fastener.planes), plies, key)


def add_single(worth: Worth, plate: Plate | None, outcome: Outcome) -> None:
    """Add the modes of a pin, or of the worst rivet of a group."""
    outcome.where.append(worth.shank.where)
    outcome.values |= {"counted_diameter": worth.shank.counted, **worth.values}
    if plate and plate.packing:
        outcome.skip("packing", "only a joint under one of today's codes is reduced for it")
    for mode, capacity in worth.modes.items():
        outcome.add(mode, worth.label(mode), capacity, worth.part(mode))


def bearing_thicknesses(shank: Shank, planes: int, rules: Selector, outcome: Outcome) -> tuple[Value, Value]:
    """The thickness that bears in the plate and in what pulls against it, less any countersinking of outer plies."""
    plies = shank.plies
    share = None if shank.countersink is None else rules.select("countersink_share", shank.where)
    if share is not None and shank.countersink is not None and plies.thickness:
        with outcome.checking("countersinking"):
            lost = share * shank.countersink
            rules.mark_read(f"{shank.key}.head")
            plate = plies.thickness - lost if planes == 1 else plies.thickness
            if not plies.covers:
                return plate, plate if planes == 1 else plies.against(planes)
            outer = plies.outer(planes)
            return plate, plies.against(planes, tuple(one - lost if one in outer else one for one in plies.covers))
    return plies.thickness, plies.against(planes)
