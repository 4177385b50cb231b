"""Thickness readings as keys of a case, and the plate as they find it."""

from collections.abc import Iterator
from numbers import Real
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from rivetbook.cases import fields as f
from rivetbook.cases.model import Part
from rivetbook.cases.plausibility import hold
from rivetbook.errors import CaseError, FileError
from rivetbook.files.cells import cell_text
from rivetbook.files.table_limits import MAX_BYTES
from rivetbook.files.text import decode, read_bytes
from rivetbook.riveting.plies import Plies, as_found, read_plate
from rivetbook.riveting.tables import Sheet
from rivetbook.rules.selector import Selector
from rivetbook.vessels.grids import MOST_READINGS, Grid, Rows, read_grid, split_text

_MOST_TRACED = 12  # of a longer list only the least becomes a step
_LONGEST_TEXT = 200_000


def _as_text(written: Any) -> str:
    """A list, a list of rows or text, as one text: a line for each row, with its cells between semicolons."""
    written = written.tolist() if hasattr(written, "tolist") else written
    if not isinstance(written, str):
        entries = written if isinstance(written, list | tuple) else [written]
        is_grid = bool(entries) and all(isinstance(row, list | tuple) for row in entries)
        written = "\n".join("; ".join(map(_cell, row)) + ";" for row in (entries if is_grid else [entries]))
    if len(written) > _LONGEST_TEXT:
        raise ValueError(f"these are more than the limit of {MOST_READINGS} readings. Split the plate.")
    return str(written).encode(errors="replace").decode()


def _cell(entry: Any) -> str:
    if entry is None:
        return ""
    if isinstance(entry, bool) or not isinstance(entry, str | Real):
        raise ValueError(f"{str(entry)[:40]} is no reading. Give a list of numbers, or a list of such lists.")
    text = " ".join(entry.split()) if isinstance(entry, str) else cell_text(float(entry))
    return '"{}"'.format(text.replace('"', '""')) if ";" in text or '"' in text else text


class Readings(Part):
    """The thickness readings of one plate. The least counts."""

    unit: f.Text | None = f.key("The unit of all readings, unless it stands above them", main=True)
    values: Annotated[str, BeforeValidator(_as_text)] | None = f.key(
        "A list, a list of rows, or text pasted from a spreadsheet. Rows and columns may have labels", main=True
    )
    file: f.Text | None = f.key("In place of `values`: a CSV file or workbook, relative to the case file")
    worksheet: f.Text | None = f.key("The worksheet of `file`, where it has several")
    source: f.Text | None = f.key("Where the readings come from; by default the file's name")

    @model_validator(mode="after")
    def _can_be_read(self) -> Self:
        if self.file is not None:
            raise ValueError("no file is read here: only a case file on disk may name one. Give them as `values`.")
        if self.worksheet is not None:
            raise ValueError("a `worksheet` needs a `file`.")
        if len(self.grid.readings) > MOST_READINGS:
            raise ValueError(f"these are more than the limit of {MOST_READINGS} readings. Split the plate.")
        return self

    @property
    def grid(self) -> Grid:
        """The readings with their places."""
        return read_grid(self.values or "", self.unit)

    def stated(self, prefix: str = "") -> Iterator[tuple[str, object]]:
        """The least reading stands for all."""
        yield f"{prefix}values", self.grid.least.thickness


class Gauged(Sheet):
    """A plate that may have a grid of readings."""

    readings: Readings | None = f.key("As found: many readings with one unit, as a list or a grid")

    def grids(self) -> dict[str, Grid]:
        """All readings, by the key that holds them."""
        listed = {"measured_thickness": Grid.of_list(self.measured_thickness)} if self.measured_thickness else {}
        return listed | ({"readings.values": self.readings.grid} if self.readings else {})

    def as_built(self) -> Self:
        """Without its readings too, unless they are all that is known."""
        built = super().as_built()
        return built.model_copy(update={"readings": None}) if self.readings and self.thickness else built


def read_gauged(sheet: Gauged, rules: Selector, key: str) -> Plies:
    """The plate at its least reading."""
    if not sheet.readings and len(sheet.measured_thickness) <= _MOST_TRACED:
        return read_plate(sheet, rules, key)
    grids = sheet.grids()
    name, grid = min(grids.items(), key=lambda entry: entry[1].least.thickness.value)
    rules.mark_read(*(f"{key}.{other}" for other in grids if other != name))
    plate = read_plate(sheet.model_copy(update={"measured_thickness": ()}), rules, key)
    place = f"the plate, the least of {len(grid.readings)}, at {grid.least.place}"
    found = as_found(plate.built, (grid.least.thickness,), plate.loss, "t", place, f"{key}.{name}", rules)
    return plate._replace(built=plate.built or found, thickness=found, is_measured=True)


def hold_readings(sheet: Gauged, key: str) -> None:
    """Refuse a reading that is several times the plate."""
    for name, grid in sheet.grids().items():
        thickest = max(grid.readings, key=lambda one: one.thickness.value)
        against = f"the thickness as built (at {thickest.place})"
        hold(f"{key}.{name}", thickest.thickness, against, sheet.thickness, most=4)


def inline_file(table: Any, folder: Path, key: str) -> None:
    """Put the cells of the file that a plate's `readings` name in its place, so that the case needs it no more."""
    readings = table.get("readings") if isinstance(table, dict) else None
    if not isinstance(readings, dict) or not isinstance(readings.get("file"), str):
        return
    if "values" in readings:
        raise CaseError("give `values` or `file`, not both.", f"{key}.readings")
    name, worksheet = readings.pop("file"), readings.pop("worksheet", None)
    try:
        readings["values"] = _cells_of(folder / name, None if worksheet is None else str(worksheet))
    except (FileError, ValueError) as error:
        raise CaseError(str(error), f"{key}.readings.file") from None
    readings.setdefault("source", name if worksheet is None else f"{name}, worksheet {worksheet}")


def _cells_of(path: Path, worksheet: str | None) -> Rows:
    content = read_bytes(path, MAX_BYTES)
    if not content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        if worksheet is not None:
            raise FileError(f"{path}: this is text, and has no worksheets. Remove `worksheet`.")
        return split_text(decode(content, str(path)))
    from rivetbook.files.workbooks import read_worksheets

    filled = [grid for grid in read_worksheets(content, str(path), worksheet) if grid.rows]
    if len(filled) > 1:
        titles = ", ".join(grid.sheet or "" for grid in filled)
        raise FileError(f"{path}: say which `worksheet` holds this plate: {titles}.")
    return tuple(tuple(map(cell_text, row)) for grid in filled for row in grid.rows)
