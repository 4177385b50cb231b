"""The rivets of a girder's flanges under the shear flow V Q / I."""

from contextlib import nullcontext
from dataclasses import dataclass
from typing import NamedTuple

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.kinds.girder.case import Girder
from rivetbook.kinds.girder.flanges import Flange
from rivetbook.kinds.girder.section import Section, side_scope
from rivetbook.methods import Method
from rivetbook.riveting.plies import Plies
from rivetbook.riveting.rivet import Shank, read_shank
from rivetbook.rules.notices import Doubt, Word
from rivetbook.rules.selector import Selector, fact_step
from rivetbook.trace import Missing, Step, Value, from_input, least, need, not_given, scope, step, total

_GREATEST_PITCH = "japan-greatest-pitch-compression-ratio"
_NO_LOSS = not_given("section_loss")


class Seam(NamedTuple):
    """The rivets that hold part of a flange. They carry `moment`, its Q, with `lines` of them in each `pitch`."""

    shank: Shank
    planes: Step
    moment: Step
    lines: Step
    pitch: Step
    is_top: bool


@dataclass(frozen=True, slots=True)
class Riveting:
    """For each flange that differs, the rivets through the web and those through any plates. `sound` is a share."""

    necks: list[Seam]
    heads: list[Seam]
    sound: Value | None


def read_riveting(case: Girder, section: Section, material: Word | Missing, rules: Selector) -> Riveting:
    """The rivets, with the web as their plate and the angles as its covers; and those of the plates, as a lap."""
    rivets = case.rivets
    if set(rivets.planes) - {2}:
        raise CaseError("the rivets between two angles have two planes. Remove this key.", "rivets.planes")
    if not rivets.material and material:
        rivets = rivets.model_copy(update={"material": str(material)})
        if rules.rule_set.tables:
            rules.reserve(Doubt.DEFAULT, "rivets.material is not given, so the girder's is taken")
    pitch = entered("p", "pitch of the flange rivets", rivets.pitch, "rivets.pitch")
    plate_pitch = entered("p_p", "pitch in the flange plates", rivets.plate_pitch, "rivets.plate_pitch") or pitch
    lines = from_input("n_l", "lines of rivets in the upright legs", rivets.lines, "rivets.lines")
    double = from_input("m", "shear planes, between two angles", 2, "rivets.planes")
    single = from_input("m_p", "shear planes, under a flange plate", 1, "flange.plates")
    necks, heads = [], []
    for flange, is_top in section.sides:
        with scope(*side_scope(is_top)) if len(section.sides) > 1 else nullcontext():
            angles, built, names = (flange.thickness,) * 2, (flange.built,) * 2, ("web", "angles")
            plies = Plies(material, section.built, section.thickness, _NO_LOSS, angles, built, flange.key, False, names)
            moment = flange.sound.area * section.sheared.arm(flange.sound.at, is_top)
            shank = read_shank(rivets, plies, 2, rules, "rivets", pitch=pitch)
            necks.append(Seam(shank, double, step("Q", "first moment of the flange", moment), lines, pitch, is_top))
            if flange.plates:
                with scope("p", "plate rivets"):
                    shank = read_shank(rivets, _lap(flange, material), 1, rules, "rivets", pitch=plate_pitch)
                    moment = total(one.width * one.built * section.sheared.arm(one.at, is_top) for one in flange.plates)
                    moment = step("Q", "first moment of the flange plates", moment)
                heads.append(Seam(shank, single, moment, flange.holes, plate_pitch, is_top))
    for one in (pitch, plate_pitch):
        if one and one <= necks[0].shank.hole:
            raise CaseError("the holes would run into one another. It must be more than the hole.", one.key)
    loss = entered("δ_r", "share of the rivets that is lost", rivets.rivet_loss, "rivets.rivet_loss", "measured")
    return Riveting(necks, heads, 1 - loss if loss else None)


def _lap(flange: Flange, material: Word | Missing) -> Plies:
    plate, built, names = (flange.plates[0].thickness,), (flange.plates[0].built,), ("angles", "flange plate")
    return Plies(material, flange.built, flange.thickness, _NO_LOSS, plate, built, flange.key, False, names)


def rivets_in_a_pitch(seam: Seam, riveting: Riveting) -> Value:
    """The sound rivets of a seam in one pitch."""
    return seam.lines * riveting.sound if riveting.sound else seam.lines


def add_rivet_modes(section: Section, riveting: Riveting, method: Method) -> None:
    """Add each mode of each seam, as the shear force at which it is reached in the weaker flange."""
    outcome, rules = method.outcome, method.rules
    with outcome.checking("flange rivets"):
        need(riveting.necks[0].pitch)
        _add_seams(riveting.necks, "rivet", section, riveting, method)
    if riveting.heads:
        with outcome.checking("rivets of the flange plates"), scope("p", "plate rivets"):
            if need(riveting.heads[0].pitch) is riveting.necks[0].pitch:
                rules.reserve(Doubt.DEFAULT, "rivets.plate_pitch is not given, so the flange plates take rivets.pitch")
            _add_seams(riveting.heads, "plate-rivet", section, riveting, method)


def _add_seams(seams: list[Seam], stem: str, section: Section, riveting: Riveting, method: Method) -> None:
    outcome, shears = method.outcome, dict[str, list[tuple[Value, str]]]()
    for seam in seams:
        with scope(*side_scope(seam.is_top)) if len(section.sides) > 1 else nullcontext():
            worth = method.rivet(seam.shank, seam.planes)
        outcome.where.append(seam.shank.where)
        outcome.values.setdefault("counted_diameter", seam.shank.counted)
        for mode, capacity in worth.modes.items():
            shear = capacity * rivets_in_a_pitch(seam, riveting) * section.sheared.inertia / (seam.moment * seam.pitch)
            shears.setdefault(mode, []).append((shear, worth.label(mode)))
    for mode, found in shears.items():
        words = found[0][1] if len({label for _, label in found}) == 1 else f"rivet {mode}"
        label = words + (" at the flange plates" if stem != "rivet" else " at the flange rivets" * (mode == "bearing"))
        capacity = step(f"V_{mode}", f"shear allowed by {label}", least(*(shear for shear, _ in found)))
        outcome.add(f"{stem}-{mode}", label, capacity, "rivets" if stem == "rivet" else "plate rivets")


def warn_of_wide_pitch(flange: Flange, riveting: Riveting, rules: Selector) -> None:
    """The outer ply of the compression `flange` can buckle, or let rust in, between rivets that are far apart."""
    seam = (riveting.heads if flange.plates else riveting.necks)[0]
    limit = fact_step(rules.library, _GREATEST_PITCH, "c_p")
    if seam.pitch and seam.pitch > limit * (flange.plates[-1].built if flange.plates else flange.built):
        text = (
            f"The pitch is more than {limit.written} times the outer ply of the compression flange, which may buckle "
            "between its rivets. The limit is that of one later code."
        )
        rules.cite("pitch", text, limit)
        rules.reserve(Doubt.WARNED, "see the warnings on", "pitch")
