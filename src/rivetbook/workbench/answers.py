"""One function from request to answer. The app calls it for a request over HTTP, and Pyodide for one from the page."""

import base64
import json
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel, ConfigDict, ValidationError

from rivetbook.checks.calculate import calculate
from rivetbook.checks.comparison import Compared, compare
from rivetbook.checks.loading import load_case
from rivetbook.checks.result import Calculation, with_reservations
from rivetbook.checks.sizing import size
from rivetbook.errors import RivetbookError
from rivetbook.knowledge.store import StoredLibrary, built_in_library
from rivetbook.reports.wording import display_for
from rivetbook.workbench import drafts
from rivetbook.workbench.catalogue import FIRST_KIND, catalogue, starter
from rivetbook.workbench.opening import as_draft, keys_of_file, take_in
from rivetbook.workbench.views import View, comparison_view, result_view

_MOST_FOUND = 50
_INSTALLED_ONLY = ("numpy", "scipy", "sqlalchemy", "typst", "docx", "python_calamine", "xlrd")


class Request(BaseModel):
    """What the page asks. `size`, `rules`, `variant` and `compared` say which result of the `case` is meant.

    `carried` are the reservations of the survey that the case came from.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    ask: str
    case: dict[str, Any] = {}
    units: Literal["si", "kgf", "imperial"] | None = None
    carried: list[str] = []
    size: str | None = None
    rules: str | None = None
    variant: str | None = None
    compared: bool = False
    full: bool = False
    step: int = 0
    format: str = "html"
    text: str = ""
    files: dict[str, Base64Bytes] = {}


def answer(request: str | bytes, library: StoredLibrary | None = None) -> str:
    """The answer to a request, both in JSON. One that cannot be given has `faults`, each with its key and text."""
    try:
        asked = Request.model_validate_json(request)
        if asked.ask not in _ASKS:
            raise RivetbookError(f"'{asked.ask[:40]}' is nothing that the workbench can be asked.")
        found = _guarded(_ASKS[asked.ask], asked, library or built_in_library())
    except ValidationError as error:
        found = refusal(RivetbookError(f"the request cannot be read: {error.errors()[0]['msg']}."))
    except RivetbookError as error:
        found = refusal(error)
    except Exception as error:
        found = unforeseen(error)
    return json.dumps(found)


def refusal(error: RivetbookError) -> View:
    """An error as an answer."""
    return {"faults": drafts.faults(error)}


def unforeseen(error: BaseException) -> View:
    """A fault of our own as an answer, so that the page shows it and goes on."""
    said = f"{type(error).__name__}: {str(error)[:300]}"
    return refusal(RivetbookError(f"a fault in rivetbook stopped this ({said}). Please report it, with the input."))


def setup(library: StoredLibrary, way: Literal["app", "engine", "none"]) -> View:
    """What the page starts from: who answers it, the catalogue, and the first example already checked."""
    first = _guarded(_check, Request(ask="check", case=starter(FIRST_KIND)), library)
    return {"way": way, "first": first} | catalogue(library)


def _guarded(work: Callable[[Request, StoredLibrary], View], request: Request, library: StoredLibrary) -> View:
    try:
        return work(request, library)
    except RivetbookError as error:
        return refusal(error)
    except ModuleNotFoundError as error:
        if (package := (error.name or "").partition(".")[0]) not in _INSTALLED_ONLY:
            raise
        said = f"this needs the installed program, since {package} is not part of this page."
        return refusal(RivetbookError(said)) | {"needs_program": True}


def _result(request: Request, library: StoredLibrary) -> Calculation:
    case = load_case(drafts.keys_in(request.case) | ({"rules": request.rules} if request.rules else {}))
    result = size(case, request.size, library) if request.size else calculate(case, library)
    meant = next((one.result for one in result.variants if one.name == request.variant), result)
    return with_reservations(meant, request.carried)


def _compared(request: Request, library: StoredLibrary) -> Compared:
    compared = compare(load_case(drafts.keys_in(request.case)), library)
    return replace(compared, results=tuple(with_reservations(one, request.carried) for one in compared.results))


def _check(request: Request, library: StoredLibrary) -> View:
    return {"readings": drafts.readings(drafts.keys_in(request.case), library)} | _guarded(_judge, request, library)


def _judge(request: Request, library: StoredLibrary) -> View:
    result = _result(request, library)
    is_found = result.sized is not None and result.sized.chosen is not None
    return {"result": result_view(result, request.units), "sized_case": result.case.to_dict() if is_found else None}


def _compare(request: Request, library: StoredLibrary) -> View:
    return comparison_view(_compared(request, library), request.units)


def _explain(request: Request, library: StoredLibrary) -> View:
    from rivetbook.workbench.evidence import step_view

    result = _result(request, library)
    if not 0 <= request.step < len(result.trace):
        raise RivetbookError("this check has no such step.")
    return step_view(result, result.trace[request.step], display_for(result, request.units))


def _record(request: Request, library: StoredLibrary) -> View:
    from rivetbook.workbench.evidence import record_view

    return record_view(request.text, library)


def _search(request: Request, library: StoredLibrary) -> View:
    from rivetbook.knowledge.lookup.catalogue import catalogue_of
    from rivetbook.knowledge.lookup.search import index_of
    from rivetbook.workbench.evidence import entry_view

    found = index_of(catalogue_of(library)).search(request.text, _MOST_FOUND)
    return {"entries": list(map(entry_view, found)), "hints": list(found.hints)}


def _sheet(request: Request, library: StoredLibrary) -> View:
    from rivetbook.reports.formats import format_of, render

    form = format_of(request.format, None)
    subject = _compared(request, library) if request.compared else _result(request, library)
    stem = _stem(request.case) + ("-compared" if request.compared else "-sized" if request.size else "")
    ending = {"text": "txt", "prov": "prov.json"}.get(form, form)
    return file_answer(f"{stem}.{ending}", render(subject, form, request.units, full=request.full))


def _save(request: Request, _: StoredLibrary) -> View:
    """A faulty case is saved too, so that nothing typed is lost."""
    import tomli_w

    keys, stem = drafts.keys_in(request.case), _stem(request.case)
    remarks = ("".join(letter if letter.isprintable() else " " for letter in text) for text in request.carried)
    comments = "".join(f"# Reservation from the survey: {text}\n" for text in remarks)
    try:
        return file_answer(f"{stem}.toml", comments + tomli_w.dumps(keys))
    except TypeError:  # TOML has no null
        return file_answer(f"{stem}.json", json.dumps(keys, indent=1))


def _open(request: Request, _: StoredLibrary) -> View:
    """The case in the file that `text` names among the `files`."""
    keys = keys_of_file(request.files.get(request.text, b""))
    taken = take_in(keys, request.files)
    return {"case": as_draft(keys), "unread": sorted(request.files.keys() - taken - {request.text})}


def file_answer(name: str, content: str | bytes) -> View:
    """A file for the page to save."""
    if isinstance(content, str):
        return {"name": name, "text": content}
    return {"name": name, "base64": base64.b64encode(content).decode()}


def _stem(case: dict[str, Any]) -> str:
    words = re.findall(r"[^\W_]+", str(case.get("title") or case.get("kind")).lower())
    return "-".join(words)[:60] or "case"


_ASKS: dict[str, Callable[[Request, StoredLibrary], View]] = {
    "check": _check,
    "compare": _compare,
    "explain": _explain,
    "record": _record,
    "search": _search,
    "sheet": _sheet,
    "save": _save,
    "open": _open,
}
