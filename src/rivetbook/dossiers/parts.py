"""Checking every part of a structure. One that cannot be checked stays, with its fault."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, TypeAlias

from rivetbook.cases.model import Case
from rivetbook.checks.calculate import calculate
from rivetbook.checks.loading import load_case
from rivetbook.checks.result import Calculation, with_reservations
from rivetbook.dossiers.sources import TABLES, Source
from rivetbook.errors import CaseError, RivetbookError
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.reports import wording
from rivetbook.rules.notices import Notice
from rivetbook.trace.notation import shown

if TYPE_CHECKING:
    from rivetbook.surveys.maps import HeadingMap
    from rivetbook.surveys.reading import SurveyFile

# Given a task and its size, yields a function to tell how much more is done.
Progress: TypeAlias = Callable[[str, int | None], AbstractContextManager[Callable[[int], object]]]


@contextmanager
def silently(task: str, total: int | None) -> Iterator[Callable[[int], object]]:
    """Progress that nobody sees."""
    yield int


@dataclass(frozen=True)
class Options:
    """`rules` replaces the rule set of every part. The last three say how tables are read."""

    rules: str | None = None
    units: str | None = None
    decimal: str | None = None
    worksheet: str | None = None
    heading_map: "HeadingMap | None" = None


@dataclass(frozen=True, eq=False)
class Part:
    """What the summary needs of a case or a row. `verdict` is `error` for one that has a `fault`.

    No trace is kept, so that a long survey stays small. `result` works it out again.
    """

    name: str
    place: str
    verdict: str = "error"
    fault: str = ""
    is_row: bool = False
    case: Case | None = None
    kind: str = ""
    rules: str = ""
    governs: str = ""
    capacity: str = ""
    utilisation: float | None = None
    rating: float | None = None
    reservations: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    notices: tuple[Notice, ...] = ()

    def result(self, library: Library, units: str | None) -> Calculation:
        """The whole result, with the reservations of its table too."""
        assert self.case is not None
        return with_reservations(_calculated(self.case, library, units), self.reservations)


@dataclass(frozen=True)
class _Waiting:
    """A part that is yet to be checked. `explain` words its fault."""

    part: Part
    read: Callable[[], Case]
    explain: Callable[[RivetbookError], str] = str


def check_parts(
    sources: Sequence[Source], library: Library, options: Options, progress: Progress = silently
) -> tuple[list[Part], list[str]]:
    """Every case and row in the order given, and what the tables hold besides."""
    waiting: list[_Waiting] = []
    unread: list[str] = []
    for source in sources:
        name, content, carried = source
        if not (isinstance(content, Path | bytes) and PurePath(name).suffix.lower() in TABLES):
            waiting.append(_Waiting(Part("", name, reservations=carried), partial(_case_in, source)))
            continue
        try:
            rows, besides = _rows_in(source, options)
        except RivetbookError as error:
            rows, besides = [_Waiting(Part("", name), partial(_refuse, str(error)))], []
        waiting += rows
        unread += besides
    parts = []
    with progress("Checking", len(waiting)) as advance:
        for one in waiting:
            parts.append(_checked(one, library, options))
            advance(1)
    return parts, unread


@contextmanager
def _as_file(name: str, content: Path | bytes) -> Iterator[Path]:
    """A path to read. A fault found in it loses that path, which is no business of the report's readers."""
    with TemporaryDirectory() if isinstance(content, bytes) else nullcontext("") as folder:
        path = content if isinstance(content, Path) else Path(folder, f"file{PurePath(name).suffix[:6]}")
        if isinstance(content, bytes):
            path.write_bytes(content)
        try:
            yield path
        except RivetbookError as error:
            raise RivetbookError(str(error).removeprefix(f"{path}: ").replace(str(path), name)) from None


def _case_in(source: Source) -> Case:
    if not isinstance(source.content, Path | bytes):
        return load_case(source.content)
    with _as_file(source.name, source.content) as path:
        return load_case(path, files=isinstance(source.content, Path))


def _refuse(fault: str) -> Case:
    raise RivetbookError(fault)


def _rows_in(source: Source, options: Options) -> tuple[list[_Waiting], list[str]]:
    import numpy as np

    from rivetbook.surveys.reading import read_survey
    from rivetbook.surveys.summary import joint_names

    assert isinstance(source.content, Path | bytes)
    with _as_file(source.name, source.content) as path:
        read = read_survey(path, options.rules, options.decimal, options.worksheet, options.heading_map)
    survey, every = read.survey, np.arange(read.survey.length)
    reserved = {text: set(every[rows].tolist()) for text, rows in survey.reservations.items()}

    def explain(error: RivetbookError) -> str:
        return survey.fault(error) if isinstance(error, CaseError) else str(error)

    waiting = []
    for row, name in joint_names(read, sorted(set(range(survey.length)).difference(survey.totals))).items():
        of_table = tuple(text for text, rows in reserved.items() if row in rows)
        part = Part(name, f"{source.name}, line {read.table.lines[row]}", is_row=True, reservations=of_table)
        case = partial(_refuse, survey.faults[row]) if row in survey.faults else partial(survey.case, row)
        waiting.append(_Waiting(part, case, explain))
    return waiting, [f"{source.name}: {one}" for one in _besides(read)]


def _besides(read: "SurveyFile") -> Iterator[str]:
    table = read.table
    if columns := [table.header[at] or f"no. {at + 1}" for at in read.layout.own()]:
        yield f"the column{'s' * (len(columns) > 1)} {', '.join(columns)}"
    if lines := [str(table.lines[row]) for row in read.survey.totals]:
        yield f"line{'s' * (len(lines) > 1)} {', '.join(lines)}, taken for notes, sub-headings or totals"
    yield from read.left_out


def _calculated(case: Case, library: Library, units: str | None) -> Calculation:
    result = calculate(case, library)
    return result.worded_in(wording.display_for(result, units)) if units else result


def _checked(waiting: _Waiting, library: Library, options: Options) -> Part:
    part, title = waiting.part, None
    try:
        case = waiting.read()
        title = case.title
        case = case.model_copy(update={"rules": options.rules}) if options.rules else case
        result = _calculated(case, library, options.units)
    except RivetbookError as error:
        return replace(part, name=_name(part, title), fault=waiting.explain(error), reservations=())
    display, limit = wording.display_for(result, options.units), result.limit
    assumed = [f"Assumed: {one.label}, {shown(one, display)}." for one in wording.assumed_steps(result)]
    outside = wording.outside_line(result)
    return replace(
        part,
        name=_name(part, title),
        verdict=result.verdict,
        case=case,
        kind=kind_named(result.kind).title,
        rules=result.rules,
        governs=limit.label if limit else "",
        capacity=shown(limit.capacity, display) + "\xa0×" * (limit.capacity.dimension == "ratio") if limit else "",
        utilisation=result.utilisation,
        rating=result.values.get("rating_factor"),
        reservations=tuple(dict.fromkeys((*part.reservations, *result.reservations))),
        not_checked=(*(f"{one}." for one in result.not_checked), *filter(None, [outside])),
        notices=(*result.notices, *(Notice("assumed", text) for text in (*assumed, *wording.range_warning(result)))),
    )


def _name(part: Part, title: str | None) -> str:
    if part.name and title and title != part.name:
        return f"{part.name}: {title}"
    return part.name or title or part.place
