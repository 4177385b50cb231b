"""One report on a whole structure, from uploaded files and from cases of the form."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import PurePath
from typing import Any, Literal

from pydantic import BaseModel

from rivetbook.dossiers.dossier import Dossier
from rivetbook.dossiers.parts import Options
from rivetbook.dossiers.project import Project, is_project
from rivetbook.dossiers.sources import TABLES, Source
from rivetbook.dossiers.writing import report_bytes
from rivetbook.errors import FileError, RivetbookError
from rivetbook.surveys.maps import HeadingMap
from rivetbook.workbench.answers import file_answer
from rivetbook.workbench.app.desk import Desk
from rivetbook.workbench.app.jobs import Job
from rivetbook.workbench.drafts import keys_in
from rivetbook.workbench.opening import keys_of_file, take_in
from rivetbook.workbench.views import View

_MOST_NAMED = 20


class Part(BaseModel):
    """An upload by its `id`, or else a `case` of the form with the reservations `carried` from a survey."""

    name: str
    id: str | None = None
    case: dict[str, Any] = {}
    carried: tuple[str, ...] = ()


class Asked(BaseModel):
    """The parts, the title block with the upload of its `logo`, and how to check and write."""

    parts: list[Part]
    project: dict[str, str | list[str]] = {}
    logo: str | None = None
    format: Literal["html", "pdf", "docx"] = "html"
    sheets: Literal["worst", "all", "none"] = "worst"
    rules: str | None = None
    units: Literal["si", "kgf", "imperial"] | None = None
    map: dict[str, str] = {}
    decimal: Literal["comma", "point"] | None = None
    worksheet: str | None = None


def write(desk: Desk, asked: Asked) -> View:
    """Start to check every part and to write the report."""
    return desk.jobs.start("report", lambda job: _run(desk, asked, job))


def _run(desk: Desk, asked: Asked, job: Job) -> View:
    @contextmanager
    def progress(stage: str, total: int | None) -> Iterator[Callable[[int], object]]:
        job.begin(stage, total)
        yield job.advance

    sources, titles, unread = [], dict[str, Any](), []
    for source in _sources(asked.parts, desk):
        if isinstance(source.content, dict) and is_project(source.content):
            titles |= source.content
            unread += [f"the logo that {source.name} names"] * bool(titles.pop("logo", None) and not asked.logo)
        else:
            sources.append(source)
    titles |= {key: entry for key, entry in asked.project.items() if entry}
    project = Project.of(titles | {"logo": asked.logo and desk.uploads.path(asked.logo).read_bytes()}, "title block")
    options = Options(asked.rules, asked.units, asked.decimal, asked.worksheet, HeadingMap(asked.map))
    dossier = Dossier.of(sources, desk.library(), project, options, unread, progress)
    stem = "-".join(re.findall(r"[^\W_]+", project.entries.get("project", "").lower()))[:60] or "report"
    faults = [f"{part.place}: {part.fault}" for part in dossier.parts if part.verdict == "error"]
    return {
        "file": file_answer(
            f"{stem}.{asked.format}", report_bytes(dossier, asked.format, asked.sheets, False, progress)
        ),
        "verdict": dossier.verdict,
        "answer": dossier.headline().partition(": ")[2] + dossier.caveat(),
        "lines": [
            *(f"{words}: {part.name}, {part.governs}" for words, part in dossier.extremes()),
            *faults[:_MOST_NAMED],
            *(f"Not read: {one}" for one in dossier.unread[:_MOST_NAMED]),
        ],
    }


def _sources(parts: list[Part], desk: Desk) -> list[Source]:
    """Each part, but for the files whose readings a case takes in. Of what is unreadable the report names the fault."""
    sources = [Source(one.name, _content(one, desk) if one.id else keys_in(one.case), one.carried) for one in parts]
    sent = {name: content for name, content, _ in sources if isinstance(content, bytes)}
    taken: set[str] = set()
    for at, (name, content, _) in enumerate(sources):
        if isinstance(content, bytes) and PurePath(name).suffix.lower() not in TABLES:
            with suppress(RivetbookError):
                keys = keys_of_file(content)
                taken |= take_in(keys, sent)
                sources[at] = Source(name, keys)
    return [one for one in sources if not (one.name in taken and one.content is sent[one.name])]


def _content(part: Part, desk: Desk) -> bytes:
    try:
        return desk.uploads.path(part.id or "").read_bytes()
    except FileError as error:
        raise FileError(f"{part.name}: {error}") from None
