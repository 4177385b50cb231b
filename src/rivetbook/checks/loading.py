"""Reading a case from a file or a dict."""

import os
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from rivetbook.cases.fields import as_word
from rivetbook.cases.model import Case
from rivetbook.errors import CaseError, suggestion
from rivetbook.files.text import read_document
from rivetbook.kinds import kind_named
from rivetbook.registry import KINDS

CaseLike: TypeAlias = Case | Mapping[str, Any] | str | os.PathLike[str]

LARGEST_FILE = 1_000_000
_DEEPEST = 5
_PLAIN, _LISTS, _TABLES = (str, int, float), (list, tuple), (dict, Mapping)


def load_case(source: CaseLike, *, files: bool = True) -> Case:
    """The case in a TOML or JSON file or in a dict. Keys may be in any letter case.

    Only a case file may name further files, which lie relative to it, and with `files=False` not even that.
    """
    if isinstance(source, Case):
        return source
    folder = None
    if not isinstance(source, _TABLES):
        if not isinstance(source, str | os.PathLike):
            raise CaseError(f"a case is a path, a dict or a model such as Joint, not {type(source).__name__}.")
        folder = Path(source).parent if files else None
        source = read_document(Path(source), LARGEST_FILE)
    keys = _tidy(source, 0)
    if "kind" not in keys:
        raise CaseError(f'this key is needed. Start with kind = "joint", or another of: {", ".join(KINDS)}.', "kind")
    kind = as_word(str(keys.pop("kind")))
    if kind not in KINDS:
        raise CaseError(f"'{kind[:40]}' is not one of {', '.join(KINDS)}.{suggestion(kind, KINDS)}", "kind")
    found = kind_named(kind)
    if folder is not None:
        found.read_files(keys, folder)
    return found.case(**keys)


def _tidy(value: Any, depth: int) -> Any:
    """`value` with its keys in lower case, and without the keys whose value is null."""
    if isinstance(value, _PLAIN):
        return value
    if depth > _DEEPEST:
        raise CaseError("its tables and lists are nested too deeply.")
    if isinstance(value, _LISTS):
        return [_tidy(entry, depth + 1) for entry in value]
    if not isinstance(value, _TABLES):
        return value
    tidied = {}
    for written, entry in value.items():
        key = _spelled(str(written))
        if key in tidied:
            raise CaseError("this key stands twice, in two spellings. Keep one.", key)
        if entry is not None:
            tidied[key] = _tidy(entry, depth + 1)
    return tidied


@lru_cache(maxsize=512)
def _spelled(key: str) -> str:
    return key.strip().lower().replace("-", "_").replace(" ", "_")
