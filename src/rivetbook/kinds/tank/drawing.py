"""A tank from the side, with its courses and the liquid."""

from itertools import accumulate

from rivetbook.drawing import canvas as c
from rivetbook.drawing.canvas import Canvas
from rivetbook.kinds.tank.case import Course, Tank
from rivetbook.kinds.tank.check import Ring
from rivetbook.results.outcome import Limit, Outcome

_LEFT, _WIDEST, _TALLEST, _LINE = 46, 230, 260, 13
_SEAM = 'stroke-width="1.6" stroke-dasharray="1.5 2.5"'
_LIQUID = 'fill="currentColor" fill-opacity=".1" stroke="none"'


def draw_tank(case: Tank, outcome: Outcome, limit: Limit | None, canvas: Canvas) -> None:
    """The shell in elevation. The governing course is marked."""
    diameter, fill = case.diameter.value, case.fill_height.value if case.fill_height else 0
    usual = case.course[0].height.value if case.course[0].height else fill or diameter / 4
    heights = (canvas.known(course.height, "the height of the top course", usual) for course in case.course)
    levels = [0.0, *accumulate(heights)]
    tallest = max(levels[-1], fill)
    scale = min(_WIDEST / diameter, _TALLEST / tallest)
    canvas.heading("Elevation")
    right, ground = _LEFT + diameter * scale, canvas.top + 8 + max(tallest * scale, _LINE * len(case.course))
    if fill:
        canvas.box(_LEFT, ground - fill * scale, right, ground, _LIQUID)
        filled = canvas.display.text(fill, "length", pressure=True)
        canvas.upright(_LEFT - 14, ground - fill * scale, ground, f"fill {filled}")
    words_at = ground + _LINE
    for ring, course in zip(outcome.detail, case.course, strict=True):
        foot, top = (ground - level * scale for level in levels[ring.number - 1 : ring.number + 1])
        canvas.box(_LEFT, top, right, foot, c.MARKED_PALE if limit and limit.within == ring.name else c.OUTLINE)
        for share in (0.25, 0.75) if ring.number % 2 else (0.5,):
            canvas.line([(_LEFT + share * diameter * scale, y) for y in (top, foot)], _SEAM)
        words_at = min((top + foot) / 2, words_at - _LINE)
        canvas.line([(right + 2, (top + foot) / 2), (right + 14, words_at)], c.THIN)
        canvas.text(right + 18, words_at + 4, _described(ring, course, canvas), "start")
    canvas.line([(_LEFT - 8, ground), (right + 8, ground)], 'stroke-width="1.8"')
    canvas.across(_LEFT, right, ground + 24, canvas.display.text(diameter, "length", pressure=True))
    canvas.not_given.append("the place of the upright seams")
    canvas.top = ground + 34


def _described(ring: Ring, course: Course, canvas: Canvas) -> str:
    parts = [canvas.length(ring.plate.thickness.value) + " as found" * (ring.plate.thickness is not ring.plate.built)]
    if course.joint or course.pitch:
        parts.append(course.joint or ("butt" if course.covers or max(course.planes, default=1) > 1 else "lap"))
        if rows := course.rivets_by_row():
            parts.append(f"{len(rows)} row{'s' * (len(rows) > 1)}")
    return f"{ring.number}: {', '.join(parts)}"
