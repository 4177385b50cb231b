"""The user's records beside the built-in ones of this release."""

import hashlib
from collections.abc import Collection, Iterable, Mapping

from rivetbook.knowledge.fields import Record
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.links import mentions, renamed
from rivetbook.knowledge.own.file import Content
from rivetbook.knowledge.own.helper_tables import with_helpers_apart


def own_records(content: Content, built_in: Library) -> tuple[dict[str, Record], list[str]]:
    """The user's records by id, whatever has happened to the built-in ones since the file was written.

    A built-in record that was dropped lives on as the user's. An id that has become built-in gives way, with a notice.
    """
    shipped = dict(built_in.records.items())
    dropped = [record for record in content.copies if record.id not in shipped]
    own = {record.id: record for record in (*dropped, *content.own) if shipped.get(record.id) != record}
    names: dict[str, str] = {}
    for taken in sorted(own.keys() & shipped.keys()):
        name = f"own.{taken}"
        while name in own or name in shipped:
            name = f"own.{name}"
        names[taken] = name
    if names:
        own = {record.id: record for record in (renamed(one, names) for one in own.values())}
    notices = [f"'{taken}' is now a built-in id, so your record is called '{name}'." for taken, name in names.items()]
    for key, record in own.items():
        own[key], of_tables = with_helpers_apart(record)
        notices += of_tables
    return own, notices


def version_with(built_in: Library, own: Iterable[Record]) -> str:
    """A hash of the content of both libraries."""
    digest = hashlib.sha256(built_in.version.encode())
    for record in sorted(own, key=lambda one: one.id):
        digest.update(repr(_plain(record)).encode())
    return digest.hexdigest()[:16]


def seal_of(version: str) -> int:
    """What a file's header holds when the library of this version was found sound."""
    return int(version[:7], 16) + 1


def content_of(own: Mapping[str, Record], built_in: Library, sound: bool) -> Content:
    """What a file with these records holds."""
    needed = _needed(own.values(), built_in)
    copies = [record for record in built_in.records.values() if record.id in needed]
    return Content(list(own.values()), copies, seal_of(version_with(built_in, own.values())) if sound else 0)


def _needed(own: Iterable[Record], built_in: Library) -> Collection[str]:
    needed: set[str] = set()
    waiting = list(own)
    while waiting:
        for name in mentions(waiting.pop()):
            if name in built_in.records and name not in needed:
                needed.add(name)
                waiting.append(built_in.records[name])
    return needed


def _plain(value: object) -> object:
    """A model as lists that do not depend on the order in which its fields were set."""
    if isinstance(value, tuple):
        return [_plain(entry) for entry in value]
    if isinstance(value, dict):
        return [(key, _plain(entry)) for key, entry in value.items()]
    if hasattr(value, "__dict__"):
        return [(key, _plain(entry)) for key, entry in sorted(vars(value).items()) if entry is not None]
    return value
