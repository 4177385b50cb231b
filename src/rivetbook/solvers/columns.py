"""A rod in compression as traced formulas: its sections, its elastic buckling load, and yielding.

Johnson's parabola is the tangent-modulus load of a material whose modulus falls to 4 E σ (σ_y − σ) / σ_y² above half
the yield stress. Here the whole rod is given the modulus of its most stressed span. That is exact for one span and
on the safe side for several, whose other spans are stiffer, and it keeps every span below its squash load.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rivetbook.solvers.buckling import End, Strut
from rivetbook.solvers.buckling_stiffness import Piece
from rivetbook.trace import Step, Value, least, pi, solved, sqrt, step


class Member(NamedTuple):
    """One prismatic span. `share` is its force over that of the reference span, which itself has None."""

    length: Value
    area: Value | None
    inertia: Value
    share: Value | None


def round_section(diameter: Value, bore: Value | None, number: int) -> tuple[Step, Step]:
    """Area and second moment of area of a round bar or tube, which is span `number`."""
    square, fourth = (diameter**n if bore is None else diameter**n - bore**n for n in (2, 4))
    return (
        step(f"A_{number}", f"section of span {number}", pi * square / 4),
        step(f"J_{number}", f"second moment of area of span {number}", pi * fourth / 64),
    )


def span_slenderness(member: Member, area: Value, number: int) -> Step:
    """Length over radius of gyration of one span, whatever holds its ends."""
    ratio = member.length / sqrt(member.inertia / area)
    return step(f"λ_{number}", f"length of span {number} over its radius of gyration", ratio)


def strut_of(members: Sequence[Member], guided: Sequence[bool], ends: tuple[End, End]) -> Strut:
    """The eigenvalue problem, for a modulus of 1 and a unit force in the reference span."""
    pieces = (Piece(one.length.value, one.inertia.value, one.share.value if one.share else 1.0) for one in members)
    return Strut(tuple(pieces), tuple(guided), ends)


def buckling_factor(strut: Strut, members: Sequence[Member], reference: Member) -> Step:
    """The rod's buckling load over the Euler load of its `reference` span between pins: Huguenin's k."""
    k = strut.load_factor * reference.length.value**2 / (math.pi**2 * reference.inertia.value)
    supports = " and ".join(strut.ends) if strut.ends[0] != strut.ends[1] else f"both {strut.ends[0]}"
    operands: list[Value | None]
    if strut.method == "euler":
        operands = [reference.length]
    elif strut.method == "huguenin":
        first, second = members
        operands = [
            second.share,
            step("β", "ratio of the second moments of area", second.inertia / first.inertia),
            step("γ", "ratio of the lengths", second.length / first.length),
        ]
    else:
        operands = [one for member in members for one in (member.length, member.inertia, member.share)]
    return step("k", f"buckling factor, ends {supports}", solved(strut.method, k, *filter(None, operands)))


def euler_load(member: Member, modulus: Value) -> Value:
    """Buckling load of one span alone between pins."""
    return pi**2 * modulus * member.inertia / member.length**2


def stressed_area(members: Sequence[Member]) -> Value | None:
    """Force in the reference span over the stress in the most stressed span; None if a loaded one has no area."""
    loaded = [one for one in members if one.share is None or one.share.value]
    areas = [one.area if one.share is None else one.area / one.share for one in loaded if one.area]
    return least(*areas) if len(areas) == len(loaded) else None


def slenderness(reference: Member, k: Value, area: Value) -> Step:
    """Buckling length over radius of gyration of the most stressed span. `area` is the `stressed_area`."""
    ratio = reference.length / sqrt(k * reference.inertia / area)
    return step("λ", "slenderness, on the buckling length of the most stressed span", ratio)


def johnson_load(elastic_load: Value, squash_load: Value) -> Step:
    """Euler's load up to half the squash load, and from there the tangent parabola that ends at the squash load."""
    if elastic_load <= squash_load / 2:
        return step("P_cr", "critical load, elastic up to half the squash load", least(elastic_load, squash_load / 2))
    parabola = squash_load * (1 - squash_load / (4 * elastic_load))
    return step("P_cr", "critical load by Johnson's parabola", parabola, grade="modelled")
