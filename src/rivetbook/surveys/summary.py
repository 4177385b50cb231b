"""What the terminal says of a survey: counts, the worst joints, and what needs attention."""

import textwrap
from collections import Counter
from collections.abc import Container, Iterable, Iterator

import numpy as np

from rivetbook.files.cells import cell_text
from rivetbook.files.table_writing import Row
from rivetbook.files.tables import OUR_SHEET
from rivetbook.reports.wording import format_rating
from rivetbook.surveys.codes import Array, Labels
from rivetbook.surveys.findings import Findings
from rivetbook.surveys.keys import USUAL_KIND
from rivetbook.surveys.notes import first_text, is_total_row
from rivetbook.surveys.reading import SurveyFile
from rivetbook.surveys.unread import column_label
from rivetbook.units import Unit, format_number, format_utilisation

_MOST_SHOWN = 10
_MOST_NAMED = 50
_WIDTH = 110


def joint_names(read: SurveyFile, rows: Iterable[int]) -> dict[int, str]:
    """What to call each of these rows: its `id`, or else its `title`, or else its line."""
    table = read.table
    places = [*read.layout.names, *(one.index for one in read.layout.headings if str(one.key) == "title")]

    def name(row: int) -> str:
        texts = (" ".join(cell_text(table.rows[row][place]).split()) for place in places)
        return next(filter(None, texts), f"line {table.lines[row]}")

    return {row: name(row) for row in rows}


def worst_rows(findings: Findings, most: int = _MOST_SHOWN) -> list[int]:
    """The rows with the greatest utilisation, worst first."""
    used = findings.utilisation
    return [row for row in np.argsort(-used, kind="stable")[:most].tolist() if not np.isnan(used[row])]


def summary_sheet(read: SurveyFile, findings: Findings, results: dict[str, Array], force: Unit) -> list[Row]:
    """The same report as the rows of a worksheet. Each section starts with a row of headings."""
    worst: list[Row] = [
        [
            name,
            results["verdict"][row],
            round(findings.utilisation[row], 3),
            _capacity(findings, row, force),
            results["governing"][row],
            *_rating(findings, row),
        ]
        for row, name in joint_names(read, worst_rows(findings, _MOST_NAMED)).items()
    ]
    counts = findings.verdict.counts() | {"error": len(findings.errors)}
    sections: dict[tuple[str, ...], list[Row]] = {
        ("Verdict", "Rows"): [[name, counts.get(name, 0)] for name in ("fail", "error", "unrated", "pass")],
        (
            "Worst first",
            "Verdict",
            "Utilisation",
            "Capacity",
            "Governs",
            *["Rating factor"] * (findings.rating is not None),
        ): worst,
        ("Rows", "Reservation"): [
            [count, text] for text, count in _counts_of(findings.reservations, read.survey.reservations)
        ],
        ("Rows", "Warning"): [
            [count, f"{one.tag}: {one.text}"] for one, count in findings.warning_counts().most_common()
        ],
        ("Could not be checked",): [[findings.errors[row]] for row in sorted(findings.errors)[:_MOST_NAMED]],
        ("Not read",): [[" ".join(line.split())] for line in _not_read(read)],
    }
    return [[OUR_SHEET], *(row for title, rows in sections.items() if rows for row in ([], title, *rows))]


def _capacity(findings: Findings, row: int, force: Unit) -> str:
    unit = findings.unit_of(row, force)
    return f"{format_number(findings.capacity[row] / unit.factor)} {unit.name or 'times the load'}"


def _rating(findings: Findings, row: int) -> list[float]:
    rating = np.nan if findings.rating is None else findings.rating[row]
    return [] if np.isnan(rating) else [float(format_rating(rating))]


def summary(read: SurveyFile, findings: Findings, results: dict[str, Array], force: Unit) -> str:
    """The report on a survey."""
    warnings, noun = findings.warning_counts().most_common(), _noun(read)

    def counted(labels: Labels[tuple[str, ...]], first: Container[str] = ()) -> list[str]:
        return [f"{_several(count, noun)}, {entry}" for entry, count in _counts_of(labels, first)]

    errors = [findings.errors[row] for row in sorted(findings.errors)]
    sections = {
        "Columns read as": [f"{column_label(one.index, one.text)}: {one.key}" for one in read.layout.translated()],
        "Warnings": [f"{_several(count, noun)}, {caution.tag}: {caution.text}" for caution, count in warnings],
        "Not checked": _first(counted(findings.not_checked), "not_checked"),
        "Reservations": _first(counted(findings.reservations, read.survey.reservations), "reservations"),
        "Rows that could not be checked": _first(errors, "error"),
    }
    blocks = ["\n".join(_not_read(read))]
    blocks += ["\n".join([title, *map(_indented, lines)]) for title, lines in sections.items() if lines]
    blocks += ["\n".join(_worst(read, findings, results, force)), _counts(findings, noun)]
    return "\n\n".join(filter(None, blocks))


def _not_read(read: SurveyFile) -> Iterator[str]:
    table = read.table
    totals = [row for row in read.survey.totals if is_total_row(table.rows[row])]
    notes = sorted(set(read.survey.totals).difference(totals))
    lists = {
        "Columns kept but not read": [table.header[at] or column_label(at, "") for at in read.layout.own()],
        "Totals kept but not read": [f"line {table.lines[row]}" for row in totals],
        "Notes and sub-headings kept but not read": [
            f"line {table.lines[row]} ({textwrap.shorten(first_text(table.rows[row]), 40, placeholder='...')})"
            for row in notes
        ],
        "Neither read nor copied": read.left_out,
    }
    for title, names in lists.items():
        more = [f"and {len(names) - _MOST_NAMED} more"] * (len(names) > _MOST_NAMED)
        if names:
            yield textwrap.fill(f"{title}: {', '.join(names[:_MOST_NAMED] + more)}", _WIDTH, subsequent_indent="  ")


def _counts_of(labels: Labels[tuple[str, ...]], first: Container[str] = ()) -> list[tuple[str, int]]:
    counts: Counter[str] = Counter()
    for entries, count in labels.counts().items():
        counts.update(dict.fromkeys(entries, count))
    return sorted(counts.most_common(), key=lambda pair: pair[0] not in first)


def _noun(read: SurveyFile) -> str:
    return USUAL_KIND if read.layout.matcher.kinds == (USUAL_KIND,) else "part"


def _several(count: int, noun: str) -> str:
    return f"{format_number(count)} {noun}{'s' * (count != 1)}"


def _first(lines: list[str], column: str) -> list[str]:
    more = len(lines) - _MOST_SHOWN
    return [*lines[:_MOST_SHOWN], f"and {format_number(more)} more: see the column '{column}'"] if more > 0 else lines


def _indented(text: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False)


def _counts(findings: Findings, noun: str) -> str:
    verdicts = findings.verdict.counts()
    parts = [f"{format_number(verdicts.get(name, 0))} {name}" for name in ("pass", "fail", "unrated")]
    if findings.errors:
        parts.append(f"{format_number(len(findings.errors))} with an error")
    partly = sum(count for entries, count in findings.not_checked.counts().items() if entries)
    reserved = sum(count for entries, count in findings.reservations.counts().items() if entries)
    counts = {"a mode not checked": partly, "a reservation": reserved}
    notes = [f"{format_number(count)} with {what}" for what, count in counts.items() if count]
    note = f" ({', '.join(notes)})" if notes else ""
    total = len(findings.capacity) - verdicts.get("", 0) + len(findings.errors)
    return f"{_several(total, noun)}: {', '.join(parts)}{note}"


def _worst(read: SurveyFile, findings: Findings, results: dict[str, Array], force: Unit) -> Iterator[str]:
    used, worst = findings.utilisation, worst_rows(findings)
    if not worst:
        return
    lines = [(_noun(read), "verdict", "utilisation", "capacity", "governing")]
    for row, name in joint_names(read, worst).items():
        capacity = _capacity(findings, row, force)
        verdict, governing = results["verdict"][row], results["governing"][row]
        governing += "".join(f", rating factor {rating:.3f}" for rating in _rating(findings, row))
        if results["not_checked"][row]:
            governing += " (not every mode checked)"
        elif results["reservations"][row]:
            governing += " (with reservations)"
        lines.append((name[:40], verdict, format_utilisation(used[row]), capacity, governing))
    names, _, _, capacities, _ = (max(map(len, column)) for column in zip(*lines, strict=True))
    yield f"Worst {_noun(read)}s"
    for name, verdict, utilisation, capacity, governing in lines:
        yield f"  {name:<{names}}  {verdict:<7}  {utilisation:>11}  {capacity:>{capacities}}  {governing}"
