"""Elastic buckling of a straight rod of any number of spans: the lowest load, and its shape.

By the count of Wittrick and Williams, the buckling loads below a trial load number the negative pivots of the exact
stiffness matrix, plus those of its pieces with both ends fixed. Every span is halved, so no piece has one of its own
in the range searched. A rod is then stable exactly while all pivots are positive, and bisection cannot miss a mode.
"""

import math
from dataclasses import dataclass
from decimal import Decimal, localcontext
from functools import cached_property
from typing import Literal

from rivetbook.solvers.buckling_stiffness import PRECISION, Piece, eliminate, multiply, solve, stiffness_matrix
from rivetbook.solvers.tandem import propped_k, tandem_k

End = Literal["pinned", "fixed", "free"]
Method = Literal["euler", "huguenin", "lowest_mode"]

_EULER_K = {
    ("pinned", "pinned"): 1.0,
    ("fixed", "free"): 1 / 4,
    ("fixed", "pinned"): propped_k(),
    ("fixed", "fixed"): 4.0,
}
_TOLERANCE = 1e-12
_JUST_BELOW = 1 - 1e-9
_POINTS_PER_PIECE = 8
_NEARLY_UNLOADED = 1e-3


class MechanismError(ValueError):
    """The supports let the rod move without bending."""


@dataclass(frozen=True)
class Strut:
    """Spans in order, whether each joint between two of them is `guided` sideways, and the two ends."""

    spans: tuple[Piece, ...]
    guided: tuple[bool, ...]
    ends: tuple[End, End] = ("pinned", "pinned")

    def __post_init__(self) -> None:
        if len(self.guided) != len(self.spans) - 1:
            raise ValueError("say for each joint between two spans whether it is guided")
        if not any(span.force for span in self.spans) or not all(
            0 < span.length < math.inf and 0 < span.stiffness < math.inf and 0 <= span.force < math.inf
            for span in self.spans
        ):
            raise ValueError("lengths and stiffnesses must be positive, and at least one span in compression")
        if "fixed" not in self.ends and sum(self.guided) + self.ends.count("pinned") < 2:
            raise MechanismError("the rod can move without bending")

    @cached_property
    def method(self) -> Method:
        """The quickest exact method that covers this rod."""
        if not self.guided:
            return "euler"
        is_tandem = self.guided == (True,) and self.ends == ("pinned", "pinned") and self.spans[0].force
        return "huguenin" if is_tandem else "lowest_mode"

    @cached_property
    def load_factor(self) -> float:
        """The least multiple of the forces under which the rod buckles."""
        first, last = self.spans[0], self.spans[-1]
        if self.method == "euler":
            return _EULER_K[min(self.ends), max(self.ends)] * _euler_factor(first)
        if self.method == "huguenin":
            k = tandem_k(last.force / first.force, last.stiffness / first.stiffness, last.length / first.length)
            return float(k) * _euler_factor(first)
        return self.search_load_factor()

    def search_load_factor(self) -> float:
        """`load_factor` by bisection, whatever the rod."""
        # No rod outlasts its weakest span with both ends fixed.
        low, high = 0.0, 4 * min(_euler_factor(span) for span in self.spans if span.force)
        with localcontext(PRECISION):
            while high - low > _TOLERANCE * high:
                trial = (low + high) / 2 if low else high / 8
                if eliminate(stiffness_matrix(self._pieces, trial), self._free):
                    low = trial
                else:
                    high = trial
        return (low + high) / 2

    def shape(self) -> list[tuple[float, float]]:
        """Distance from the first end and deflection, at 16 points a span. The greatest deflection is +1."""
        moved = self._mode()
        points, start = [(0.0, moved[0])], 0.0
        for index, piece in enumerate(self._pieces):
            half_angle, ends = piece.half_angle(self.load_factor), moved[2 * index : 2 * index + 4]
            for point in range(1, _POINTS_PER_PIECE):
                along = point / _POINTS_PER_PIECE
                points.append((start + along * piece.length, _deflection(piece.length, half_angle, ends, along)))
            start += piece.length
            points.append((start, ends[2]))
        peak = max((deflection for _, deflection in points), key=abs)
        return [(distance, deflection / peak + 0.0) for distance, deflection in points]

    def _mode(self) -> list[float]:
        """Deflection and slope at each node, by inverse iteration just below the buckling load."""
        with localcontext(PRECISION):
            unloaded = stiffness_matrix(self._pieces, 0)
            loaded = stiffness_matrix(self._pieces, self.load_factor * _JUST_BELOW)
            eliminate(loaded, self._free)
            # Irregular loads, so that no symmetry hides the mode.
            moved = solve(loaded, self._free, [Decimal(math.sin(index + 1)) for index in range(len(loaded))])
            for _ in range(3):
                moved = solve(loaded, self._free, multiply(unloaded, moved))
            largest = max(map(abs, moved))
            return [float(one / largest) for one in moved]

    @cached_property
    def _pieces(self) -> list[Piece]:
        return [span._replace(length=span.length / 2) for span in self.spans for _ in range(2)]

    @cached_property
    def _free(self) -> list[int]:
        last = 2 * len(self._pieces)
        held = {4 * (joint + 1) for joint, guided in enumerate(self.guided) if guided}
        for first_index, end in zip((0, last), self.ends, strict=True):
            held.update(range(first_index, first_index + {"free": 0, "pinned": 1, "fixed": 2}[end]))
        return [index for index in range(last + 2) if index not in held]


def _euler_factor(span: Piece) -> float:
    return math.pi**2 * span.stiffness / (span.length**2 * span.force)


def _deflection(length: float, half_angle: float, ends: list[float], along: float) -> float:
    """The exact curve between two nodes: their chord, a bow and an S."""
    near, near_slope, far, far_slope = ends
    h, t = half_angle, 2 * along - 1
    if h < _NEARLY_UNLOADED:
        bow, s_curve = (1 - t**2) / 2, (t**3 - t) / 2
    else:
        bow = (math.cos(h * t) - math.cos(h)) / (h * math.sin(h))
        s_curve = (math.sin(h * t) - t * math.sin(h)) / (h * math.cos(h) - math.sin(h))
    bent = (near_slope - far_slope) * bow + (near_slope + far_slope - 2 * (far - near) / length) * s_curve
    return near + (far - near) * along + bent * length / 4
