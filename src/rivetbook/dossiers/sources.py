"""What a report is made from: files, folders, and cases or tables in memory."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from rivetbook.cases.model import Case
from rivetbook.checks.loading import LARGEST_FILE
from rivetbook.dossiers.project import Project, is_project
from rivetbook.errors import RivetbookError
from rivetbook.files.text import read_document

_CASES = (".toml", ".json")
TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


class Source(NamedTuple):
    """A case or a table. The ending of `name` tells which a path or the bytes of a file are.

    `reservations` are those of the table that a case was taken from.
    """

    name: str
    content: Path | bytes | Case | Mapping[str, Any]
    reservations: tuple[str, ...] = ()


@dataclass
class Found:
    """The cases and tables at some paths, the project files among them, and the files that are none of these."""

    sources: list[Source] = field(default_factory=list)
    projects: list[Path] = field(default_factory=list)
    others: list[Source] = field(default_factory=list)
    attached: list[Path] = field(default_factory=list)  # tables that a case reads, such as grids of readings

    def project(self, named: Path | None = None) -> Project:
        """The project in the file `named`, or else in the one that was found."""
        if named is None and len(self.projects) > 1:
            listed = ", ".join(map(str, self.projects))
            raise RivetbookError(f"there are several project files: {listed}. Name one with --project.")
        file = named or next(iter(self.projects), None)
        return Project.read(file) if file else Project()

    def leave_out(self, settings: Iterable[Path]) -> None:
        """Forget files that serve another end, such as the logo or a map of headings."""
        real = set(map(os.path.realpath, settings))
        for listed in (self.sources, self.others):
            listed[:] = [one for one in listed if os.path.realpath(str(one.content)) not in real]

    def files(self) -> list[Path]:
        """Every file that is read."""
        return [*self.projects, *self.attached, *(one.content for one in self.sources if isinstance(one.content, Path))]

    def unread(self, known: Iterable[Path]) -> list[str]:
        """The names of the other files, but for those `known`."""
        real = set(map(os.path.realpath, known))
        return [one.name for one in self.others if os.path.realpath(str(one.content)) not in real]


def find(paths: Iterable[Path]) -> Found:
    """Each file once. A folder stands for all that lies in it and below it."""
    found, seen = Found(), set[str]()
    for path in paths:
        is_folder = path.is_dir()
        files = list(_files_in(path, set())) if is_folder else [path]
        for file in files:
            if os.path.realpath(file) in seen:
                continue
            name = (file.relative_to(path) if is_folder and file != path else Path(file.name or file)).as_posix()
            keys = _keys_in(file)
            sort = _sort_of(file, keys)
            found.attached += [file.parent / name for name in _tables_named(keys)] if sort == "case" else []
            is_read = file.suffix.lower() in (*_CASES, *TABLES) or file.is_dir()
            if is_folder and (sort == "result" or not is_read):
                found.others.append(Source(name, file))
                continue
            seen.add(os.path.realpath(file))
            if sort == "project":
                found.projects.append(file)
            else:
                is_taken = any(name == one.name for one in found.sources)
                found.sources.append(Source(file.as_posix() if is_taken else name, file))
    found.others = [one for one in found.others if os.path.realpath(str(one.content)) not in seen]
    found.leave_out(found.attached)
    return found


def _files_in(folder: Path, entered: set[str]) -> Iterator[Path]:
    """In the order that people count, without hidden files and Office's lock files. An unreadable folder is one."""
    entered.add(os.path.realpath(folder))
    try:
        entries = sorted(folder.iterdir(), key=lambda one: re.sub(r"\d+", lambda it: it[0].zfill(9), one.name.lower()))
    except OSError:
        yield folder
        return
    for entry in entries:
        if entry.name.startswith((".", "~$")):
            continue
        if not entry.is_dir():
            yield entry
        elif os.path.realpath(entry) not in entered:
            yield from _files_in(entry, entered)


def _keys_in(file: Path) -> dict[str, Any]:
    """Nothing for a file that cannot be read. It then counts as a case, so that the report names its fault."""
    with suppress(RivetbookError):
        if file.suffix.lower() in _CASES and file.is_file():
            return read_document(file, LARGEST_FILE)
    return {}


def _sort_of(file: Path, keys: Mapping[str, Any]) -> str:
    is_named_so = file.stem.lower() == "project" and file.suffix.lower() in _CASES
    if is_project(keys) or (is_named_so and "kind" not in map(str.lower, keys)):
        return "project"
    return "result" if {"schema", "versions", "case"} <= keys.keys() else "case"


def _tables_named(entry: Any) -> Iterator[str]:
    """The names of files under any key `file` of a case."""
    waiting = [entry]
    while waiting:
        entry = waiting.pop()
        if isinstance(entry, dict):
            named = (it for key, it in entry.items() if key.lower() == "file" and isinstance(it, str))
            yield from filter(str.isprintable, named)
        waiting += entry.values() if isinstance(entry, dict) else entry if isinstance(entry, list) else ()
