"""The riveted end of a member: its rivets, and what they pass through."""

from dataclasses import dataclass, replace

from rivetbook.cases.inputs import entered, material_id
from rivetbook.errors import CaseError
from rivetbook.kinds.member.case import GussetPlate, Member
from rivetbook.methods import Method
from rivetbook.riveting.plies import Plies
from rivetbook.riveting.rows import Layout, read_layout, refuse_overlaps
from rivetbook.rules.notices import Doubt, Word
from rivetbook.rules.selector import Selector
from rivetbook.sections.pieces import thinned
from rivetbook.sections.reading import CrossSection
from rivetbook.trace import Missing, Step, from_input, least, not_given, step, total

_NAMES = ("gusset", "member")


@dataclass(frozen=True, slots=True)
class Plate:
    """The gusset as steps. Without a `[gusset]` its thickness is `Missing`."""

    table: GussetPlate
    material: Word | Missing
    built: Step
    thickness: Step


@dataclass(frozen=True, slots=True)
class End:
    """The rivets at one end. `length` runs from the first row with a sound rivet to the last."""

    layout: Layout
    planes: Step
    length: Step
    unknown_ply: str | None


def read_plate(case: Member, material: Word | Missing, rules: Selector) -> Plate:
    """The gusset, which is of the member's `material` unless it names its own."""
    table = case.gusset or GussetPlate()
    built = entered("t_G", "thickness of the gusset", table.thickness, "gusset.thickness")
    found = thinned(table, built, "t_G", "the gusset", "gusset", rules)
    return Plate(table, material_id(table.material, "gusset.material", rules) or material, built or found, found)


def read_end(case: Member, section: CrossSection, plate: Plate, rules: Selector) -> End | None:
    """The rivets, with the gusset as their plate and the member as its covers."""
    rivets = case.rivets
    if rivets is None:
        return None
    connected = [piece for piece in section.pieces if piece.is_connected]
    if section.pieces and not connected:
        raise CaseError("no part is connected. Say through which the rivets pass.", "section.part")
    planes = _planes(case, sum(piece.count.value for piece in connected), rules)
    built, found = section.built, section.thickness
    if connected:
        built = _thinnest("t_M,0", "thinnest connected part as built", [piece.built for piece in connected])
        found = _thinnest("t_M", "thinnest connected part", [piece.thickness for piece in connected])
    none = not_given("section_loss")
    plies = Plies(plate.material, plate.built, plate.thickness, none, (), (), "section", False, _NAMES, "thickness")
    unknown = None
    if built and found:
        plies = plies._replace(covers=(found,) * planes, built_covers=(built,) * planes)
        if not plate.thickness:
            # The member stands in for the gusset, so that its own bearing is still checked.
            whole = step("t_s", "thickness of the member at a rivet", total(plies.covers))
            sound = whole if found is built else step("t_s,0", "that thickness as built", total(plies.built_covers))
            plies, unknown = plies._replace(built=sound, thickness=whole, names=("member", "member")), "gusset"
    elif plate.thickness:
        unknown = "section"
    layout = read_layout(rivets.model_copy(update={"planes": (planes,)}), plies, rules, "rivets")
    refuse_overlaps(layout)
    if any(row.holes.value % plate.table.count for row in layout.rows):
        raise CaseError("with two gussets, count the rivets of both in each row: an even number.", "rivets.rows")
    counted = layout.planes[planes]
    if not rivets.planes:
        counted.label, counted.key = "shear planes, from the section", "section"
    return End(layout, counted, _length(layout), unknown)


def _thinnest(symbol: str, label: str, thicknesses: list[Step]) -> Step:
    return thicknesses[0] if len(thicknesses) == 1 else step(symbol, label, least(*thicknesses))


def _planes(case: Member, shapes: int, rules: Selector) -> int:
    """A pair on the two faces of one gusset puts its rivets in double shear."""
    assert case.rivets is not None
    stated, gussets = set(case.rivets.planes), case.gusset.count if case.gusset else 1
    if not stated:
        is_pair = shapes == 2 and gussets == 1 and len(case.section.part) < 2
        if shapes > gussets and not is_pair:
            rules.warn("default", "The rivets are taken to be in single shear. Set rivets.planes otherwise.")
        if is_pair and not (case.gusset and case.section.legs):
            rules.reserve(Doubt.DEFAULT, "rivets.planes is not given, so the pair is taken to clasp one gusset")
        return 2 if is_pair else 1
    if len(stated) > 1 or max(stated) > 2:
        raise CaseError("give 1, or 2 where the member lies on both faces of the gusset.", "rivets.planes")
    if 2 in stated and 0 < shapes < 2 * gussets:
        raise CaseError("two planes need a connected part on each face of every gusset.", "rivets.planes")
    return max(stated)


def _length(layout: Layout) -> Step:
    if len(layout.rows) == 1:
        return Missing("the rivets stand in one row, which has no length")
    sound = [row.number for row in layout.rows if row.rivets.value]
    gaps = from_input("n_l", "pitches between the outer sound rows", max(sound[-1] - sound[0], 1), "rivets.rows")
    return layout.pitch and step("l_c", "length of the connection", gaps * layout.pitch)


def add_rivet_modes(end: End, material: Word | Missing, method: Method) -> None:
    """Add what the method finds for the rivets."""
    outcome, layout, own = method.outcome, end.layout, method.apart()
    own.rivets(layout)
    limits = own.outcome.limits
    if material and material != layout.shank.plies.material:
        # The method knows one material for all plies, so the weaker of the two counts for both.
        shank, other = layout.shank, method.apart()
        other.rivets(replace(layout, shank=shank._replace(plies=shank.plies._replace(material=material))))
        bearing = [one for one in other.outcome.limits if one.name == "bearing"]
        limits += [replace(one, name="member-bearing", label="bearing, in the member's material") for one in bearing]
        own.outcome.not_checked += other.outcome.not_checked
    for one in limits:
        outcome.add(one.name, one.label, one.capacity, "rivets", one.row)
    for entry in own.outcome.not_checked:
        if entry.name != "cover bearing":
            outcome.skip(entry.name, entry.reason)
    if end.unknown_ply:
        ply = "member" if end.unknown_ply == "section" else "gusset"
        outcome.skip(f"bearing on the {ply}", f"{end.unknown_ply}.thickness is not given")
    own.outcome.not_checked.clear()
    method.adopt(own)
