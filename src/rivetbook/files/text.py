"""Text, TOML and JSON files, in the encodings that people's editors save."""

import codecs
import json
import tomllib
from pathlib import Path
from typing import Any

from rivetbook.errors import FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise FileError(f"{path}: there is no such file. Check the name and the folder.") from None
    except OSError as error:
        raise FileError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(content) > limit:
        raise FileError(f"{path}: the file is larger than the limit of {limit / 1e6:g} MB.")
    return content


def decode(content: bytes, name: str) -> str:
    """Decode UTF-8 or UTF-16, with or without a byte-order mark, or else the Western code page that fits."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:200]:
        encodings = ["utf-16-be" if content[:200:2].count(0) > content[1:200:2].count(0) else "utf-16-le"]
    for encoding in encodings or ("utf-8-sig",):
        try:
            text = _decode_western(content) if encoding == "utf-8-sig" else content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a")
    raise FileError(f"{name}: this is not text in UTF-8, UTF-16 or Windows-1252. Save it as plain text in UTF-8.")


def _decode_western(content: bytes) -> str:
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        from rivetbook.files.code_pages import decode_mixed

        return decode_mixed(content)


def read_document(path: Path, limit: int) -> dict[str, Any]:
    """The keys of a TOML or JSON file. The content decides which it is, not the file's ending."""
    text = decode(read_bytes(path, limit), str(path)).replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\xa0", " ")  # pasting from a web page or a word processor leaves these between the words
    start = text.lstrip()[:1]
    if not start:
        raise FileError(f"{path}: the file is empty.")
    is_json = start == "{" or (start in "[/" and path.suffix.lower() == ".json")
    try:
        document = json.loads(text, object_pairs_hook=_refuse_repeats) if is_json else tomllib.loads(text)
    except RecursionError:
        raise FileError(f"{path}: its brackets are nested too deeply.") from None
    except ValueError as error:
        raise FileError(f"{path}: not valid {'JSON' if is_json else 'TOML'}: {error}. {_mend(text, error)}") from None
    if not isinstance(document, dict):
        raise FileError(f"{path}: the file must hold one JSON object, not a list.")
    return document


def _refuse_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for key, value in pairs:
        if key in document:
            raise ValueError(f"the key '{key}' stands twice")
        document[key] = value
    return document


def _mend(text: str, error: ValueError) -> str:
    if "twice" in str(error) or "overwrite" in str(error):
        return "Give each key once."
    if any(mark in text for mark in "“”„"):
        return 'Use straight quotes ("), not curly ones.'
    if isinstance(error, json.JSONDecodeError):
        return 'JSON allows no comments and no comma after the last entry, and needs text in quotes, like "7/8 in".'
    return 'Text and quantities go in quotes, like "20 mm"; write inches as "7/8 in".'
