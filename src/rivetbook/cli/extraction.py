"""`rivetbook extract` and `proof`."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rivetbook.cli.common import Db, Output, choose, emit, printable
from rivetbook.cli.progress import showing_share
from rivetbook.errors import FileError, RivetbookError
from rivetbook.files.folding import wrapped

if TYPE_CHECKING:
    from rivetbook.extraction.proof import Proofed
    from rivetbook.extraction.proposals import Proposal
    from rivetbook.knowledge.library import Library

_File = Annotated[Path, typer.Argument(metavar="FILE", help="Text, Markdown, PDF, ALTO, hOCR, TEI, HTML or a scan.")]
_Language = Annotated[
    str | None, typer.Option("--language", metavar="de|en|fraktur", help="Of a scan; by default the source's, or all.")
]
_FirstPage = Annotated[
    int | None, typer.Option("--first-page", metavar="N", min=1, help="The number printed on the file's first page.")
]
_Pages = Annotated[
    str | None,
    typer.Option("--pages", metavar="A-B", help="Only these: counted from 1 in a PDF or TIFF, else as printed."),
]


def extract(
    file: _File,
    source: Annotated[str, typer.Option("--source", metavar="ID", help="The id of the work, which may be new.")],
    form: Annotated[
        str | None,
        typer.Option("--format", metavar="text|csv|xlsx|json", help="By default text, or as the file's name ends."),
    ] = None,
    output: Output = None,
    language: _Language = None,
    ton: Annotated[str | None, typer.Option("--ton", metavar="long|short", help="The ton that the book means.")] = None,
    first_page: _FirstPage = None,
    pages: _Pages = None,
    db: Db = None,
) -> None:
    """Read a page or a book, and propose facts for you to review.

    Nothing is stored. Write a draft with -o draft.csv, mark its rows accepted, and give it to `rivetbook add`.
    """
    from rivetbook import extraction
    from rivetbook.extraction.review import draft_rows
    from rivetbook.files.table_writing import csv_bytes, csv_text, xlsx_bytes
    from rivetbook.files.text import read_bytes
    from rivetbook.knowledge.own.drafts import COLUMNS
    from rivetbook.knowledge.store import built_in_library, open_library

    ending = output.suffix.lower()[1:] if output else "txt"
    by_ending = {"txt": "text", "json": "json", "xlsx": "xlsx"}.get(ending, "csv")
    form = choose("--format", form or by_ending, ("text", "csv", "xlsx", "json"))
    if not re.fullmatch(r"[a-z0-9][a-z0-9.-]{0,79}", source := source.strip().lower()):
        raise RivetbookError("--source: an id has up to 80 small letters a-z, digits and hyphens, like 'bach-1908'.")
    if output and output.is_file() and output.stat().st_size and form in ("csv", "xlsx"):
        raise FileError(f"{output}: it exists, and may hold your review. Choose another name, or delete it.")
    library = open_library(db) if db and db.exists() else built_in_library()
    content, language = read_bytes(file, extraction.MAX_BYTES), language or _language(library, source)
    with showing_share(f"Reading {file.name}") as progress:
        draft = extraction.extract(
            content,
            str(file),
            library,
            language=language,
            ton=ton,
            first_page=first_page,
            pages=pages,
            progress=progress,
        )
    rows = draft_rows(draft.proposals, source)
    if form == "json":
        emit(json.dumps([one.to_dict() for one in draft.proposals], indent=2) + "\n", output, [file])
    elif form == "text":
        emit("".join(map(_proposal_text, draft.proposals)), output, [file])
    elif form == "xlsx":
        emit(xlsx_bytes(COLUMNS, rows, "Draft", dict.fromkeys(range(len(COLUMNS)), "@")), output, [file])
    else:
        emit(csv_bytes(csv_text(COLUMNS, rows)), output, [file])
    doubted = sum(bool(one.doubts) for one in draft.proposals)
    notes = [f"{len(rows)} proposed, {doubted} with doubts. Nothing is stored yet.", *draft.notes]
    if rows and output and form in ("csv", "xlsx"):
        notes.append("Compare each row with the page, and write accepted, mended or rejected under 'review'.")
        notes.append(f"Then: rivetbook add {output} --db {db or 'office.db'}")
    elif rows and form == "text":
        notes.append("To review them, write a draft with -o draft.xlsx or -o draft.csv.")
    if rows and source not in library.sources:
        notes.append(f"The source '{source}' is new: add it with the draft. `rivetbook new source` writes a starter.")
    typer.echo(printable("\n".join(notes)), err=True)


def proof(
    source: Annotated[str, typer.Argument(metavar="SOURCE", help="The id of a source in the library.")],
    file: _File,
    form: Annotated[
        str | None, typer.Option("--format", metavar="text|json", help="By default text, or as the file's name ends.")
    ] = None,
    output: Output = None,
    language: _Language = None,
    first_page: _FirstPage = None,
    pages: _Pages = None,
    db: Db = None,
) -> None:
    """Look for each stored value of a source in your copy of its text.

    Exits with 1 if a value is not found, or found only away from its locator.
    """
    from rivetbook.extraction import MAX_BYTES
    from rivetbook.extraction.proof import proof as look_for
    from rivetbook.files.text import read_bytes
    from rivetbook.knowledge.store import open_library

    by_ending = "json" if output and output.suffix.lower() == ".json" else "text"
    form = choose("--format", form or by_ending, ("text", "json"))
    library = open_library(db)
    content, language = read_bytes(file, MAX_BYTES), language or _language(library, source)
    with showing_share(f"Reading {file.name}") as progress:
        found = look_for(
            source,
            content,
            str(file),
            library,
            language=language,
            first_page=first_page,
            pages=pages,
            progress=progress,
        )
    as_json = json.dumps([one.to_dict() for one in found], indent=2)
    emit(f"{as_json if form == 'json' else _proof_text(found)}\n", output, [file])
    if any(one.status in ("elsewhere", "not found") for one in found):
        raise typer.Exit(1)


def _language(library: "Library", source: str) -> str | None:
    known = library.sources.get(source)
    return known.language if known and known.language in ("de", "en") else None


def _proposal_text(proposal: "Proposal") -> str:
    conditions = "".join(f", {name} = {value}" for name, value in proposal.conditions.items())
    named = f"{proposal.quantity or 'quantity?'}, {proposal.material or 'material?'}{conditions}"
    start, end = proposal.span
    passage = f"{proposal.context[:start][-70:]}[{proposal.context[start:end]}]{proposal.context[end:][:30]}"
    lines = [f"{proposal.value} {proposal.unit}  {named}  ({proposal.locator})", f"    {passage.strip()}"]
    return "\n".join([*lines, *(wrapped(doubt, "    doubt: ") for doubt in proposal.doubts), ""])


def _proof_text(found: Sequence["Proofed"]) -> str:
    headings = {
        "not found": "Not found",
        "elsewhere": "Found elsewhere",
        "in the text": "Found, but this copy does not mark the locator's page or article",
        "at its locator": "Found at its locator",
        "not printed": "Not looked for, since it is derived or assumed",
    }
    lines, weak = [], {one for one in found if one.context and not one.with_unit}
    for status, heading in headings.items():
        if these := [one for one in found if one.status == status]:
            lines.append(f"{heading}: {len(these)}")
        for one in these:
            where = f", found at {one.found_at}" * (status in ("elsewhere", "in the text") and bool(one.found_at))
            lines.append(f"  {one.id}  {one.printed}  ({one.locator}{where})")
            if one in weak:
                lines.append(f"      the figure only, in: {one.context[-100:].strip()}")
    counts = Counter[str](one.status for one in found)
    total = ", ".join(f"{counts[status]} {status}" for status in reversed(headings) if counts[status])
    lines.append(f"{len(found)} value{'s' * (len(found) != 1)}: {total}.")
    if weak:
        lines.append(
            f"For {len(weak)} only the figure was found, without a unit. That may be chance: read the passages."
        )
    return "\n".join(lines)


def register(app: typer.Typer) -> None:
    """Add this module's commands."""
    for command in (extract, proof):
        app.command()(command)
