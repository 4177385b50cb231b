"""A grid of readings as a coloured map."""

from dataclasses import dataclass
from math import ceil

from rivetbook.drawing import canvas as c
from rivetbook.drawing.canvas import Canvas
from rivetbook.results.asides import Aside, Exhibit
from rivetbook.units import NOISE, Display, format_number
from rivetbook.vessels.grids import Grid, Reading

# From thick to thin. Blue against orange can be told apart by most eyes, and all are pale enough to write on.
_BANDS = (("#2c7bb6", 0.3), ("#74c3e4", 0.2), ("#ffd92f", 0.4), ("#fd8d27", 0.55))
_TOO_THIN = ("#d7191c", 0.7)
_LEAST, _FAR = 'stroke-width="2.2"', 'stroke-width="1.2" stroke-dasharray="3 2"'
_IN_A_LINE = 12  # readings of a plain list
_WIDEST_CELL, _TALLEST_CELL, _TALLEST_MAP, _LETTER = 48, 16, 640, 5.6
_SMALL = 'font-size="10"'


@dataclass(frozen=True)
class ThicknessMap(Aside):
    """The readings of the plate `title`. `built` and `needed` are its thickness as built and the least it may have."""

    name = "map"

    title: str
    grid: Grid
    source: str | None
    built: float | None
    needed: float | None

    def to_json(self) -> None:
        """Nothing: the case holds the readings."""

    def exhibit(self, display: Display, brief: bool) -> Exhibit | None:
        return None if brief else Exhibit(f"Readings: {self.title}", drawing=self._drawn(Canvas(display)))

    def _drawn(self, canvas: Canvas) -> str:
        grid, unit = self.grid, canvas.display.unit("length")
        rows, columns = grid.rows, grid.columns
        if not rows:
            rows = tuple(str(1 + line * _IN_A_LINE) for line in range(ceil(len(columns) / _IN_A_LINE)))
            columns = tuple(f"+{at}" if at else "" for at in range(min(len(columns), _IN_A_LINE)))
        left, top = 8 + _LETTER * max(map(len, rows)), canvas.top + 13
        wide, tall = (
            min(_WIDEST_CELL, (c.WIDTH - 2 - left) / len(columns)),
            min(_TALLEST_CELL, _TALLEST_MAP / len(rows)),
        )
        for at in range(0, len(columns), ceil((_LETTER * max(map(len, columns)) + 4) / wide)):
            canvas.text(left + (at + 0.5) * wide, top - 4, columns[at], style=_SMALL)
        for at in range(0, len(rows), ceil(11 / tall)):
            canvas.text(left - 4, top + (at + 0.5) * tall + 3.5, rows[at], "end", _SMALL)

        def box(one: Reading) -> tuple[float, float, float, float]:
            down, across = (one.row, one.column) if grid.rows else divmod(one.column, _IN_A_LINE)
            return left + across * wide, top + down * tall, left + (across + 1) * wide, top + (down + 1) * tall

        bounds = self._bounds()
        figures = [format_number(one.thickness.value / unit.factor) for one in grid.readings]
        has_room = tall > 11 and wide >= _LETTER * max(map(len, figures)) + 2
        for one, figure in zip(grid.readings, figures, strict=True):
            x, y, _, _ = edges = box(one)
            canvas.box(*edges, _filled(self._colour(one.thickness.value, bounds)))
            if has_room:
                canvas.text(x + wide / 2, y + tall / 2 + 3.5, figure, style=_SMALL)
        for one in grid.outliers:
            canvas.box(*box(one), _FAR)
        canvas.box(*box(grid.least), _LEAST)
        canvas.top = top + len(rows) * tall + 8
        self._legend(canvas, bounds)
        far = " Dashed frame: far from the others." * bool(grid.outliers)
        source = f" from {self.source}" if self.source else ""
        gaps = f" Places with no reading: {grid.gaps}." * bool(grid.gaps)
        canvas.notes.append(f"{len(grid.readings)} readings ({unit.name}){source}.{gaps}")
        canvas.notes.append(f"Heavy frame: the least, at {grid.least.place}.{far}")
        return canvas.finish(f"Map of the readings: {self.title}", None, to_scale=False)

    def _bounds(self) -> list[float]:
        """The lower end of each band: equal steps from as built down to what is needed, or else to the least."""
        thickest = self.built or max(one.thickness.value for one in self.grid.readings)
        floor = self.grid.least.thickness.value if self.needed is None else self.needed
        return [floor + max(thickest - floor, 0) * at / len(_BANDS) for at in reversed(range(len(_BANDS)))]

    @staticmethod
    def _colour(thickness: float, bounds: list[float]) -> tuple[str, float]:
        return next(
            (band for band, low in zip(_BANDS, bounds, strict=True) if thickness >= low * (1 - NOISE)), _TOO_THIN
        )

    def _legend(self, canvas: Canvas, bounds: list[float]) -> None:
        factor = canvas.display.unit("length").factor
        keys = {
            f"from {format_number(low / factor)}": band
            for band, low in reversed(list(zip(_BANDS, bounds, strict=True)))
        }
        if self.needed is not None:
            keys = {"too thin": _TOO_THIN} | keys
        for at, (words, band) in enumerate(keys.items()):
            canvas.box(1 + 94 * at, canvas.top, 15 + 94 * at, canvas.top + 11, _filled(band))
            canvas.text(19 + 94 * at, canvas.top + 9.5, words, "start", _SMALL)
        canvas.top += 12


def _filled(band: tuple[str, float]) -> str:
    return f'fill="{band[0]}" fill-opacity="{band[1]}" stroke-width=".5" stroke-opacity=".25"'
