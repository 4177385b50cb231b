"""The spans and supports of a rod, read from its case."""

from typing import Literal, NamedTuple

from rivetbook.errors import CaseError
from rivetbook.kinds.rod.case import Rod
from rivetbook.kinds.rod.sections import SpanSection, read_span_section
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.solvers import columns
from rivetbook.solvers.buckling import End, MechanismError, Strut
from rivetbook.solvers.columns import Member
from rivetbook.trace import Step, from_input, step


class Spans(NamedTuple):
    """A rod's spans. Loads are stated as force in span number `leading`, the first that carries any."""

    members: tuple[Member, ...]
    sections: tuple[SpanSection, ...]
    strut: Strut
    leading: int
    force: Step | None

    @property
    def reference(self) -> Member:
        """The span that loads and k refer to."""
        return self.members[self.leading - 1]

    @property
    def reference_name(self) -> str:
        """That span in words."""
        return _leading_name(len(self.members), self.leading)


def read_spans(case: Rod, rules: Selector) -> Spans:
    """The rod of a case. One that can move without bending is refused."""
    forces = _forces(case)
    leading = next((number for number, force in forces.items() if force.value), 1)
    if leading > 1:
        rules.warn("span", f"Span 1 carries no force, so k and the critical loads refer to span {leading}.")
    if not forces and len(case.span) > 1:
        rules.warn("default", "With no forces given, every span is taken to carry the same.")
    if unsaid := [str(number) for number, span in enumerate(case.span[:-1], 1) if span.guided is None]:
        rules.warn(
            "guided",
            f"The rod is taken as held sideways at the far end of span {', '.join(unsaid)}. "
            "Where it is not, write guided = false: the rod then carries far less.",
        )
        rules.reserve(Doubt.DEFAULT, "`guided` is not given, so the rod is taken as held sideways between its spans")
    rules.mark_read("ends", *(f"span[{number}].guided" for number in range(1, len(case.span))))
    if leading in forces:
        # Reports print the amount straight after this label, where a span's number would run into it.
        forces[leading].label = f"force in {_leading_name(len(case.span), leading)}"
    members, sections = [], []
    on_width = len(case.span) == 1 and case.column is not None and case.column.on == "width"
    for number, span in enumerate(case.span, 1):
        length = from_input(f"l_{number}", f"length of span {number}", span.length, f"span[{number}].length")
        sections.append(section := read_span_section(span, number, on_width, rules))
        members.append(Member(length, section.area, section.inertia, _share(forces, number, leading)))
    try:
        strut = columns.strut_of(members, _guides(case, rules), (_held(case.ends[0]), _held(case.ends[1])))
    except MechanismError:
        raise CaseError(
            "the rod is a mechanism: it can swing or slide without bending. "
            "It needs one fixed end, or two points held sideways (pinned ends or guides).",
            "ends",
        ) from None
    return Spans(tuple(members), tuple(sections), strut, leading, forces.get(leading))


def _held(end: Literal["pinned", "flat", "fixed", "free"]) -> End:
    """A flat end holds only until it tips on its edge, so elastic theory may not count on it."""
    return "pinned" if end == "flat" else end


def _leading_name(count: int, leading: int) -> str:
    return "the rod" if count == 1 else "the first span" if leading == 1 else "the first loaded span"


def _forces(case: Rod) -> dict[int, Step]:
    """The force in every span by its number, or in none."""
    forces = {
        number: from_input(f"P_{number}", f"force in span {number}", span.force, f"span[{number}].force")
        for number, span in enumerate(case.span, 1)
        if span.force is not None
    }
    if forces and (lacking := set(range(1, len(case.span) + 1)) - set(forces)):
        raise CaseError(
            'give the force in every span or in none. Write "0 kN" for a span that carries nothing.',
            f"span[{min(lacking)}].force",
        )
    if forces and not any(force.value for force in forces.values()):
        raise CaseError("no span carries a force. For a rating, leave `force` out.", "span[1].force")
    return forces


def _share(forces: dict[int, Step], number: int, leading: int) -> Step | None:
    if number == leading:
        return None
    symbol, label = f"α_{number}", f"force in span {number} over that in span {leading}"
    if not forces:
        return from_input(symbol, f"{label}, 1 unless given", 1.0, f"span[{number}].force")
    return step(symbol, label, forces[number] / forces[leading])


def _guides(case: Rod, rules: Selector) -> list[bool]:
    *inner, last = case.span
    if last.guided is False and case.ends[1] != "free":
        rules.warn("guided", f"`guided` does not free the last span: its far end is {case.ends[1]}, as `ends` has it.")
    elif last.guided is not None:
        rules.mark_read(f"span[{len(case.span)}].guided")
    if last.guided and case.ends[1] == "free":
        raise CaseError(
            f"the far end of the last span is the rod's end, which `ends` calls {case.ends[1]}. "
            "Remove this key, and say in `ends` how it is held.",
            f"span[{len(case.span)}].guided",
        )
    return [span.guided is not False for span in inner]
