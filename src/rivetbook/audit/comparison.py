"""Printed figures against recomputed ones."""

import math
import re
from collections.abc import Iterable, Mapping

from rivetbook.audit.findings import Status, Verification, VerifiedExample, VerifiedFigure
from rivetbook.audit.lookup import look_up
from rivetbook.audit.recomputing import recompute
from rivetbook.errors import DataError, NotFoundError, RivetbookError, suggestion
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.records import Example, Figure
from rivetbook.trace import Value
from rivetbook.trace.dimensions import DIMENSIONS
from rivetbook.units import find_unit

# So that a tolerance of zero still allows for unit conversion and for a numerical search.
_ARITHMETIC_NOISE = 1e-9


def verify_library(library: Library, only: Iterable[str] = ()) -> Verification:
    """The worked examples of `library`, recomputed: all, or those whose id or source is in `only`."""
    examples, wanted = list(library.examples.values()), {name.strip().lower() for name in only}
    known = {name for example in examples for name in (example.id, example.source)}
    if unknown := min(wanted - known, default=None):
        raise NotFoundError(f"no worked example has the id or source '{unknown}'.{suggestion(unknown, known)}")
    chosen = [example for example in examples if not wanted or wanted & {example.id, example.source}]
    return Verification(tuple(verify_example(example, library) for example in chosen))


def verify_example(example: Example, library: Library) -> VerifiedExample:
    """One example. Where it cannot be run, all its figures are unexplained."""
    fault = None
    try:
        known = recompute(example, library)
    except RivetbookError as error:
        fault, figures = str(error), tuple(map(_not_compared, example.figures))
    else:
        figures = tuple(_compare(figure, known, library) for figure in example.figures)
    return VerifiedExample(example.id, example.title, library.citation(example), figures, example.note, fault)


def _not_compared(figure: Figure, fault: str | None = None) -> VerifiedFigure:
    return VerifiedFigure(figure.label, figure.printed, None, figure.unit, None, "unexplained", fault=fault)


def _compare(figure: Figure, known: Mapping[str, Value], library: Library) -> VerifiedFigure:
    try:
        recomputed = _in_printed_unit(figure, known)
    except DataError as error:
        return _not_compared(figure, f"of = '{figure.of}': {error}")
    status, fault = _judge(figure, recomputed, library)
    difference = figure.printed / recomputed - 1 if recomputed else None
    erratum = figure.erratum if status == "erratum" else None
    return VerifiedFigure(figure.label, figure.printed, recomputed, figure.unit, difference, status, erratum, fault)


def _in_printed_unit(figure: Figure, known: Mapping[str, Value]) -> float:
    unit = find_unit(figure.unit)
    try:
        found = look_up(figure.of, known)
        dimension = DIMENSIONS[found.powers]
    except (ZeroDivisionError, KeyError):
        raise DataError("it divides by zero, or its units do not go together.") from None
    if dimension != unit.dimension:
        raise DataError(f"that is a {dimension.replace('_', ' ')}, which the unit '{figure.unit}' does not fit.")
    return float(found.value) / unit.factor


def _judge(figure: Figure, recomputed: float, library: Library) -> tuple[Status, str | None]:
    def lies_within(number: float, share: float) -> bool:
        return abs(number - recomputed) <= (share + _ARITHMETIC_NOISE) * abs(recomputed)

    if lies_within(figure.printed, figure.tolerance):
        return "agrees", None
    if figure.rounded_within and lies_within(figure.printed, figure.rounded_within):
        return "rounded", None
    if figure.erratum is None:
        return "unexplained", "it is outside its tolerance, and no erratum explains it."
    if figure.corrected is None or not lies_within(figure.corrected, figure.tolerance):
        return "unexplained", f"it names {figure.erratum}, but has no `corrected` value that agrees."
    if not _shows(library.errata[figure.erratum].shows, figure.printed):
        return "unexplained", f"{figure.erratum} does not show the printed number."
    return "erratum", None


def _shows(text: str, number: float) -> bool:
    """Whether an erratum quotes `number`, with a comma as the decimal mark or to set off thousands."""
    readings = (re.sub(r"(?<=\d)[ ,](?=\d{3})", "", text), re.sub(r"(?<=\d),(?=\d)", ".", text))
    quoted = (found for reading in readings for found in re.findall(r"\d*\.?\d+", reading))
    return any(math.isclose(float(one), abs(number)) for one in quoted)
