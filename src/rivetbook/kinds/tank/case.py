"""The keys of a tank."""

from typing import Annotated, Literal

from pydantic import Field

from rivetbook.cases import fields as f
from rivetbook.cases.model import Case
from rivetbook.cases.plausibility import hold
from rivetbook.riveting.proportions import hold_plies, hold_spacing
from rivetbook.riveting.tables import Sheet
from rivetbook.units import Quantity
from rivetbook.vessels.seams import Seam

_MOST_COURSES = 40

Height = Annotated[Quantity, f.Measure("length", 100, 1e5)]
Fill = Annotated[Quantity, f.Measure("length", 50, 1e5), f.Loading]
Gravity = Annotated[Quantity, f.Measure("ratio", 0.4, 3, "must lie between 0.4 and 3; water has 1"), f.Loading]


class Course(Seam, Sheet):
    """One ring of plates, with its upright seam."""

    height: Height | None = f.key("Height of the course; the top one may leave it out", main=True)
    joint: Annotated[Literal["lap", "butt"], f.AsWord] | None = f.key(
        "The upright seam: a lap, or a butt between two straps", main=True
    )
    rows: f.RowCounts | None = f.key(
        "With `joint`, the number of rows on one side of the seam. Or the rivets in one pitch of each row, from the "
        "outer row inwards: `[1, 2, 2]`",
        main=True,
    )
    material: f.Text | None = f.key("Material of this course, if it is not the tank's")
    rivet_material: f.Text | None = f.key("Material of the rivets, if it is not the plate's")

    def rivets_by_row(self) -> tuple[int, ...] | None:
        """The rivets in one pitch of each row."""
        return (1,) * self.rows[0] if self.joint and self.rows and len(self.rows) == 1 else self.rows


class Tank(Case):
    """An upright riveted tank, open to the air, that holds a liquid."""

    kind: Literal["tank"] = "tank"
    diameter: f.Length = f.needed("Diameter of the shell")
    fill_height: Fill | None = f.key(
        "Of the liquid, above the foot of the first course; leave it out for a rating", main=True
    )
    gravity: Gravity | None = f.key("Specific gravity of the heaviest liquid held; by default 1", main=True)
    material: f.Text | None = f.key("Material of the plates", main=True)
    course: Annotated[tuple[Course, ...], Field(min_length=1, max_length=_MOST_COURSES), f.AsList] = f.needed(
        "One for each ring of plates, from the bottom up"
    )


def refuse_slips(case: Tank) -> None:
    """Hold the diameter against the plates and the fill, and each seam against its rivet."""
    hold("fill_height", case.fill_height, "the diameter", case.diameter, 1 / 200, 30)
    for number, course in enumerate(case.course, 1):
        key = f"course[{number}]"
        hold("diameter", case.diameter, f"the thickness of course {number}", course.thickness, 50, 5e4)
        hold(f"{key}.height", course.height, "the diameter", case.diameter, 1 / 300, 30)
        hold_plies(course, key, course, course, (key, key))
        hold_spacing(course, key)
