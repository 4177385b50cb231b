"""What a table holds that was not read and may bear on a verdict. Each such thing is a reservation."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from rivetbook.files.cells import Nought, cell_text, is_date, is_figure, is_unit, unit_of
from rivetbook.files.tables import Aside, Table
from rivetbook.surveys.codes import Array, Rows, where
from rivetbook.surveys.entries import is_blank
from rivetbook.surveys.headings import column_name, words_and_unit
from rivetbook.surveys.layout import Layout
from rivetbook.surveys.notes import is_total_row
from rivetbook.surveys.wording import asks_after_damage, is_denial, is_telling, tells_of_damage

# What may be a unit: after a figure, in brackets, or after `in`.
_UNIT_LIKE = re.compile(
    r"""(?:(?<![\w.,/-])\d[\d.,/]* ?|[\[(]|\b(?:in|en) )((?:long |short )?[^\W\d_][\w/]*|[%"])(?![\w-])(?! \d{4})"""
)
_LETTERS = re.compile(r"[^\W\d_]+")
_FIGURES_OF_A_TABLE = 3
_UNITS_THAT_ARE_WORDS = ("at", "k", "n", "bar")


def column_label(index: int, text: str) -> str:
    """A column as messages name it, with or without a heading."""
    return column_name(text) if text else f"column {index + 1} (no heading)"


def column_reservations(layout: Layout) -> dict[str, Rows]:
    """Unread columns of sizes, forces or damage, and columns whose reading rests on a guess."""
    found: dict[str, Array] = {}
    for index in layout.unread:
        text = f"{column_label(index, layout.header[index])} is not read"
        found[text] = found.get(text, False) | _may_matter(layout.header[index], layout.columns[index])
    for heading in layout.shared:
        found[f"{column_name(heading.text)} is taken for all parts alike"] = layout.filled(heading.index)
    keys = [one.key for one in layout.headings]
    for heading in layout.headings:
        doubt = layout.matcher.data["doubts"].get(str(heading.key))
        if doubt and heading.by == "words" and keys.count(heading.key) == 1:
            is_lone = where(layout.columns[heading.index], lambda cell: is_figure(cell) and "+" not in str(cell))
            found[f"{column_name(heading.text)} {doubt}"] = is_lone
    return {text: np.flatnonzero(applies) for text, applies in found.items() if applies.any()}


def file_reservations(table: Table, layout: Layout, notes: list[int], other_sheets: list[Aside]) -> dict[str, Rows]:
    """Unread worksheets, titles, notes and comments that give a size or a force, and rows that may have shifted."""
    found: dict[str, list[int]] = defaultdict(list)
    cases = sorted(set(range(len(table.rows))).difference(notes))
    for sheet in other_sheets:
        if _may_hold_data(sheet.texts):
            found[f"{sheet.place} is not read"] = cases
    asides = [
        Aside(f"line {table.lines[row]}", [cell_text(cell) for cell in table.rows[row] if cell != ""])
        for row in notes
        if not is_total_row(table.rows[row])
    ]
    by_words = any(one.by == "words" for one in layout.headings)
    titles = [
        one
        for one in table.titles
        if _may_hold_data(one.texts) or (one.is_over_columns and by_words) or _sets_a_key(one, layout)
    ]
    for aside in (*titles, *(one for one in asides if _may_hold_data(one.texts) or any(map(is_figure, one.texts)))):
        found[f"{aside.place} is not read: '{_short(' '.join(aside.texts))}'"] = cases
    rows = {str(line): row for row, line in enumerate(table.lines)} if table.comments else {}
    for line, text in table.comments:
        if _is_weighty(text) or (str(line) in rows and is_telling(text)):
            found[f"a comment is not read: '{_short(text)}'"] += [rows[str(line)]] if str(line) in rows else cases
    for heading in layout.headings if table.delimiter is None else ():
        noughts = [row for row, cells in enumerate(table.rows) if _is_nought(cells[heading.index])]
        found[f"the formula in {column_label(heading.index, heading.text)} gives 0: recalculate to be sure"] += noughts
    for text, doubted in _doubtful_rows(table, layout, notes):
        found[text] += doubted
    found["the row is shorter than the header, so its cells may have shifted"] = table.short
    kept = {text: np.setdiff1d(rows, notes).astype(np.intp) for text, rows in found.items()}
    return {text: rows for text, rows in kept.items() if len(rows)}


def _may_hold_data(texts: list[str]) -> bool:
    figures = sum(map(is_figure, texts))
    if figures >= _FIGURES_OF_A_TABLE or any(map(_is_weighty, texts)) or (figures and any(map(is_telling, texts))):
        return True
    # A unit spelt out, as in `tonnes from here on`. Many of length are everyday words too.
    units = (word for word in set(_LETTERS.findall(" ".join(texts)[:300])) if len(word) > 3 and is_unit(word))
    return any(unit.dimension == "force" if (unit := unit_of(word)) else "ton" in word.lower() for word in units)


def _sets_a_key(title: Aside, layout: Layout) -> bool:
    """Whether a title reads like `Rules: hda`, which would hold for all rows."""
    label, colon, _ = title.texts[0][:200].partition(":")
    words = words_and_unit(label)[0]
    heading = (
        layout.matcher.match(words) if (colon or len(title.texts) > 1) and layout.matcher.is_known(words) else None
    )
    return heading is not None and str(heading.key) not in ("id", "title", "built", "country")


def _doubtful_rows(table: Table, layout: Layout, notes: list[int]) -> Iterator[tuple[str, range]]:
    """Rows that get an error, and cast doubt on others: more cells of the case above, or an unknown header."""
    without = np.flatnonzero(~np.any([where(column, is_figure) for column in layout.needed()], axis=0))
    rows = sorted(set(without.tolist()).difference(notes, table.faults))
    above: dict[int, int] = {}
    has_met_header = False
    for row in rows:
        cells = table.rows[row]
        if not any(map(is_figure, cells)) and all(cells[one.index] != "" for one in layout.headings):
            if not has_met_header:
                yield f"line {table.lines[row]} may be another header", range(row + 1, len(table.rows))
            has_met_header = True
        elif row and all(cells[index] in ("", table.rows[row - 1][index]) for index in layout.names):
            above[row] = above.get(row - 1, row - 1)
            yield "the row below has an error, and may belong to this one", range(above[row], above[row] + 1)


def _is_nought(cell: Any) -> bool:
    return isinstance(getattr(cell, "stored", cell), Nought)


def _may_matter(heading: str, cells: Array) -> Array:
    """The rows in which an unread column may hold something that the check should know."""
    words, spelling = words_and_unit(heading)
    if _is_of_size(spelling) or _is_of_size(words) or is_telling(words) or _gives_quantity([heading]):
        if cells.dtype.kind in "iuf" and cells.ndim == 1:
            return np.asarray(~np.isnan(cells))
        return where(cells, lambda cell: not is_blank(cell) and not is_date(cell))
    if asks_after_damage(words):
        return where(cells, lambda cell: not is_blank(cell) and not is_denial(cell_text(cell)))
    if not heading or heading.startswith("Unnamed: "):
        return where(cells, lambda cell: is_figure(cell) or _is_weighty(cell))
    return np.zeros(len(cells), dtype=bool) if cells.dtype.kind in "iufbM" else where(cells, _is_weighty)


def _is_weighty(cell: Any) -> bool:
    return cell is not None and (_gives_quantity([text := cell_text(cell)]) or tells_of_damage(text))


def _gives_quantity(texts: Iterable[str]) -> bool:
    spellings = {spelling for text in texts for spelling in _UNIT_LIKE.findall(text)}
    return any(_is_of_size(spelling) for spelling in spellings if spelling.lower() not in _UNITS_THAT_ARE_WORDS)


@lru_cache(maxsize=1024)
def _is_of_size(spelling: str) -> bool:
    unit = unit_of(spelling)
    return is_unit(spelling) and (unit is None or unit.dimension not in ("angle", "temperature"))


def _short(text: str) -> str:
    return textwrap.shorten(text[:200].replace(";", ","), 50, placeholder="...")
