"""Where each hole of a joint stands: as the case lists them, or in staggered rows."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from rivetbook.errors import CaseError
from rivetbook.trace import Step, Value, absolute, from_input, holds, is_array, sqrt, step
from rivetbook.units import NOISE, Number, Quantity

MOST_HOLES = 1000


def one_number(number: Number) -> float:
    """The number that all joints of an array share. A search cannot run on arrays, so others are split off."""
    if not is_array(number):
        return float(number)
    holds(number <= (number.min() + number.max()) / 2 - (number.max() - number.min()) / 4)
    return float(number.flat[0])


@dataclass(frozen=True, eq=False, repr=False)
class Pattern:
    """Holes by their index. `points` are in mm, with x falling from row to row; `rows` count from 0.

    `along` and `across` give the distance between two holes for the trace. `ys` are there if the case measures them
    from an edge; other patterns are centred. `paths` keeps the weakest path of each part, for the drawing.
    """

    key: str
    points: tuple[tuple[float, float], ...]
    rows: tuple[int, ...]
    along: Callable[[int, int], Value]
    across: Callable[[int, int], Value]
    hole: float
    xs: tuple[Step, ...] = ()
    ys: tuple[Step, ...] = ()
    paths: dict[str, tuple[int, ...]] = field(default_factory=dict)

    @property
    def counts(self) -> tuple[int, ...]:
        """The holes in each row."""
        return tuple(map(self.rows.count, range(max(self.rows) + 1)))

    def extremes(self, axis: int, among: Iterable[int] | None = None) -> tuple[int, int]:
        """The holes with the least and the greatest x (0) or y (1)."""
        ordered = sorted(range(len(self.points)) if among is None else among, key=lambda at: self.points[at][axis])
        return ordered[0], ordered[-1]

    def in_row(self, row: int) -> list[int]:
        """The holes of a row."""
        return [index for index, own in enumerate(self.rows) if own == row]

    def in_line(self, index: int) -> list[int]:
        """The holes that a cut along the load through this one meets."""
        return [at for at, (_, y) in enumerate(self.points) if abs(y - self.points[index][1]) < self.hole / 2]

    @cached_property
    def nearest(self) -> dict[bool, tuple[float, int, int]]:
        """The closest two holes that shadow one another along the load (True), and the closest two that do not."""
        found: dict[bool, tuple[float, int, int]] = {}
        for (first, one), (second, other) in combinations(enumerate(self.points), 2):
            is_behind = abs(one[1] - other[1]) < self.hole
            distance = math.dist(one, other)
            if is_behind not in found or distance < found[is_behind][0]:
                found[is_behind] = distance, first, second
        return found

    def pitch(self) -> Step | None:
        """The least distance from a hole to the next behind it."""
        pair = self.nearest.get(True)
        return pair and step("p_line", "least pitch in a line of rivets", self.along(*pair[1:]))

    def gauge(self) -> Step | None:
        """The least distance from a hole to one in another line."""
        if (pair := self.nearest.get(False)) is None:
            return None
        along, across = self.along(*pair[1:]), self.across(*pair[1:])
        distance = sqrt(along**2 + across**2) if one_number(along.value) else across
        return step("p_near", "least distance between rivets of different lines", distance)

    def refuse_overlaps(self, width: float) -> None:
        """Refuse holes of this `width` that run into one another."""
        for distance, first, second in self.nearest.values():
            if distance <= width * (1 + NOISE):
                which = f"holes {first + 1} and {second + 1}" if self.xs else "the holes"
                raise CaseError(f"{which} would run into one another.", self.key)


def listed(positions: Iterable[tuple[Quantity, Quantity]], hole: float, key: str) -> Pattern:
    """Holes at their own positions. Those within half a hole of the front one of a row belong to that row."""
    xs, ys = [], []
    for number, (x, y) in enumerate(positions, 1):
        xs.append(from_input(f"x_{number}", f"rivet {number}, from the end", x, key))
        ys.append(from_input(f"y_{number}", f"rivet {number}, from the edge", y, key))
        xs[-1].entry = ys[-1].entry = number
    points = tuple((one_number(x.value), one_number(y.value)) for x, y in zip(xs, ys, strict=True))
    row_of, front, row = {}, math.inf, -1
    for at in sorted({x for x, _ in points}, reverse=True):
        if at < front - hole / 2:
            front, row = at, row + 1
        row_of[at] = row

    def between(steps: list[Step]) -> Callable[[int, int], Value]:
        return lambda first, second: absolute(steps[second] - steps[first])

    return Pattern(key, points, tuple(row_of[x] for x, _ in points), between(xs), between(ys), hole, (*xs,), (*ys,))


def staggered(counts: tuple[int, ...], pitch: Step, gauge: Step, hole: float, key: str) -> Pattern:
    """Rows of which each is set off by half the gauge. Rows of single rivets alternate between two lines."""
    if not (pitch and gauge) or len(counts) < 2:
        raise CaseError("staggered rivets need two rows or more, a pitch and a gauge.", key)
    if sum(counts) > MOST_HOLES:
        raise CaseError(f"at most {MOST_HOLES} staggered rivets can be checked.", key)
    places: list[tuple[int, float]] = []  # in pitches and gauges
    for row, count in enumerate(counts):
        shift = float(row % 2) if max(counts) == 1 else 0.5 * ((row + count - counts[0]) % 2)
        places += [(row, place - (count - 1) / 2 + shift) for place in range(count)]

    def between(axis: int, unit: Step) -> Callable[[int, int], Value]:
        def distance(first: int, second: int) -> Value:
            times = abs(places[second][axis] - places[first][axis])
            return unit if times == 1 else times * unit

        return distance

    along, across = one_number(pitch.value), one_number(gauge.value)
    points = tuple((-row * along, place * across) for row, place in places)
    return Pattern(key, points, tuple(row for row, _ in places), between(0, pitch), between(1, gauge), hole)
