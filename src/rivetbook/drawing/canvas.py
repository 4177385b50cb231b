"""A sheet of SVG that is filled from the top down. Coordinates are in pixels, with y downwards."""

import math
import textwrap
from collections.abc import Iterable
from html import escape

from rivetbook.units import Display, Quantity

Point = tuple[float, float]

WIDTH = 480
FONT = "Helvetica, Arial, sans-serif"
_ACCENT = "#e2571e"  # reads on white and on black
_LETTERS_IN_A_LINE = 88

THIN = 'stroke-width=".5"'
OUTLINE = ""
HIDDEN = 'stroke-width=".7" stroke-dasharray="4 3"'
AXIS = 'stroke-width=".4" stroke-dasharray="9 2 2 2"'
PALE = 'fill="currentColor" fill-opacity=".06"'
SHADED = 'fill="currentColor" fill-opacity=".2"'
SOLID = 'fill="currentColor" fill-opacity=".55"'
MARKED = f'fill="{_ACCENT}" fill-opacity=".85" stroke="{_ACCENT}"'
MARKED_PALE = f'fill="{_ACCENT}" fill-opacity=".25" stroke="{_ACCENT}"'
MARKED_LINE = f'stroke="{_ACCENT}" stroke-width="2.5"'


class Canvas:
    """`top` is where the next view may start. `notes` and `not_given` are printed under the last."""

    def __init__(self, display: Display) -> None:
        self.display = display
        self.top = 4.0
        self.notes: list[str] = []
        self.not_given: list[str] = []
        self._shapes: list[str] = []
        self._texts: list[str] = []

    def line(self, points: Iterable[Point], style: str = OUTLINE, closed: bool = False) -> None:
        """Straight lines through `points`."""
        path = " ".join([f"{x:.1f},{y:.1f}" for x, y in points])
        self._shapes.append(f'<path d="M{path}{"Z" * closed}" {style}/>')

    def box(self, left: float, top: float, right: float, bottom: float, style: str) -> None:
        """A rectangle."""
        self._shapes.append(f'<path d="M{left:.1f},{top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}Z" {style}/>')

    def circle(self, x: float, y: float, radius: float, style: str) -> None:
        """A circle."""
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{max(radius, 0.3):.2f}" {style}/>')

    def dome(self, x: float, y: float, radius: float, rise: float, style: str) -> None:
        """Half an ellipse on the level `y`; a negative `rise` hangs below it."""
        arc = f"A{radius:.1f},{abs(rise):.1f} 0 0 {int(rise > 0)} {x + radius:.1f},{y:.1f}"
        self._shapes.append(f'<path d="M{x - radius:.1f},{y:.1f}{arc}Z" {style}/>')

    def text(self, x: float, y: float, words: str, anchor: str = "middle", style: str = "") -> None:
        """Words with their baseline at `y`."""
        self._texts.append(f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {style}>{escape(words)}</text>')

    def heading(self, words: str) -> None:
        """The name of the next view."""
        self.text(0, self.top + 11, words, "start", 'font-weight="bold"')
        self.top += 20

    def arrow(self, tail: Point, tip: Point, marked: bool = False, head: float = 8) -> None:
        """An arrow; none if it would be too short to see."""
        length = math.dist(tail, tip)
        if length < 1:
            return
        head = min(head, length)
        dx, dy = (tip[0] - tail[0]) * head / length, (tip[1] - tail[1]) * head / length
        x, y = tip[0] - dx, tip[1] - dy
        colour = _ACCENT if marked else "currentColor"
        self.line([tail, (x, y)], f'stroke="{colour}" stroke-width="{head / 5:.1f}"')
        barbs = [(x - dy * 0.4, y + dx * 0.4), tip, (x + dy * 0.4, y - dx * 0.4)]
        self.line(barbs, f'fill="{colour}" stroke="none"', closed=True)

    def length(self, millimetres: float) -> str:
        """A length in the units shown."""
        return self.display.text(millimetres, "length")

    def known(self, quantity: Quantity | None, name: str, stand_in: float) -> float:
        """A length of the case, or else one to draw with, which the drawing then owns up to."""
        if quantity is None:
            self.not_given.append(name)
        return stand_in if quantity is None else float(quantity.value)

    def across(self, left: float, right: float, y: float, words: str) -> None:
        """A horizontal dimension, with its words above the line."""
        ticks = "".join(f"M{x:.1f},{y - 5:.1f}v10m-3,-2l6,-6" for x in (left, right))
        self._shapes.append(f'<path d="M{left:.1f},{y:.1f}H{right:.1f}{ticks}" {THIN}/>')
        self.text((left + right) / 2, y - (4 if right - left > 7 * len(words) + 12 else 8), words)

    def upright(self, x: float, top: float, bottom: float, words: str) -> None:
        """A vertical dimension, with its words along the left of the line."""
        ticks = "".join(f"M{x - 5:.1f},{y:.1f}h10m-8,3l6,-6" for y in (top, bottom))
        self._shapes.append(f'<path d="M{x:.1f},{top:.1f}V{bottom:.1f}{ticks}" {THIN}/>')
        x, y = x - (4 if bottom - top > 7 * len(words) + 12 else 8), (top + bottom) / 2
        self.text(x, y, words, style=f'transform="rotate(-90 {x:.1f} {y:.1f})"')

    def cut_box(self, left: float, top: float, right: float, bottom: float, style: str, cut: str) -> None:
        """A part that goes on beyond its `left` or `right` edge, which is drawn broken."""
        x, whole = (left, right) if cut == "left" else (right, left)
        middle, kink = (top + bottom) / 2, min(4.0, (bottom - top) / 4)
        edge = [(x, middle - kink), (x - kink, middle - kink / 2), (x + kink, middle + kink / 2), (x, middle + kink)]
        self.line([(whole, top), (x, top), *edge, (x, bottom), (whole, bottom)], style, closed=True)

    def finish(self, description: str, legend: str | None, *, to_scale: bool = True) -> str:
        """The SVG, with the legend and notes under the views."""
        y = self.top + 14
        if legend:
            self.box(1, y - 9, 11, y + 1, MARKED)
            self.text(17, y, legend, "start")
            y += 17
        notes = ["Drawn to scale."] * to_scale + self.notes
        if self.not_given:
            notes.append(f"Not given, and only drawn: {', '.join(dict.fromkeys(self.not_given))}.")
        for line in textwrap.wrap(" ".join(notes), _LETTERS_IN_A_LINE, break_on_hyphens=False):
            self.text(0, y, line, "start", 'font-size="11" opacity=".75"')
            y += 14
        label = escape(f"{description}. {legend}" if legend else description)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y - 8:.0f}" width="{WIDTH}" '
            f'height="{y - 8:.0f}" role="img" aria-label="{label}" style="max-width:100%;height:auto">'
            f'<g fill="none" stroke="currentColor" stroke-width=".9" stroke-linejoin="round">{"".join(self._shapes)}'
            f'</g><g fill="currentColor" font-family="{FONT}" font-size="12">{"".join(self._texts)}</g></svg>'
        )
