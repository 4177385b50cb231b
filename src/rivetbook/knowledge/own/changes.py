"""Adding to the user's library and removing from it."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from rivetbook.errors import DataError, NotFoundError, suggestion
from rivetbook.knowledge.documents import Batch
from rivetbook.knowledge.faults import library_faults
from rivetbook.knowledge.fields import Record
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.links import mentions
from rivetbook.knowledge.own import file
from rivetbook.knowledge.own.helper_tables import with_helpers_apart
from rivetbook.knowledge.own.intake import read_files, with_ids_for_names
from rivetbook.knowledge.own.joining import content_of, own_records
from rivetbook.knowledge.own.outliers import Outliers
from rivetbook.knowledge.records import Fact, type_name

_MOST_NAMED = 10


@dataclass(frozen=True, slots=True)
class Added:
    """What an import did, as the ids of the records that were `new`, `replaced` or there already.

    `hints` says how something in the files was read.
    """

    new: tuple[str, ...]
    replaced: tuple[str, ...]
    unchanged: tuple[str, ...]
    hints: tuple[str, ...]

    def __str__(self) -> str:
        return f"{len(self.new)} added, {len(self.replaced)} replaced, {len(self.unchanged)} already there"


def add(path: Path, files: Sequence[Path], built_in: Library, replace: bool, worksheet: str | None) -> Added:
    """Store every record of `files` in the library at `path`, or raise one error that lists every fault."""
    return add_batch(path, read_files(files, worksheet), built_in, replace)


def add_batch(path: Path, batch: Batch, built_in: Library, replace: bool) -> Added:
    """Store the records that have been read, or raise one error that lists every fault."""
    outcomes: list[Added] = []

    def changed(content: file.Content) -> file.Content | None:
        own = _own(content, built_in, path)
        merged, outcome = _merged(batch, own, built_in, replace)
        outcomes.append(outcome)
        return content_of(merged, built_in, sound=True) if outcome.new or outcome.replaced else None

    # A first import is judged before the file is made, so that a faulty one leaves no empty file behind.
    first = None if file.exists(path) else changed(file.EMPTY)
    file.change(path, lambda content: first if first and content == file.EMPTY else changed(content))
    return outcomes[-1]


def remove(path: Path, ids: Sequence[str], built_in: Library) -> None:
    """Take these records out of the library at `path`, unless one that stays uses them."""

    def changed(content: file.Content) -> file.Content:
        own = _own(content, built_in, path)
        kept = {key: record for key, record in own.items() if key not in ids}
        for record_id in ids:
            if record_id in built_in.records:
                raise DataError(f"nothing was removed: '{record_id}' is built in. Only your own records can go.")
            if record_id not in own:
                raise NotFoundError(f"nothing was removed: {path} has no '{record_id}'.{suggestion(record_id, own)}")
        _refuse_if_used(ids, kept)
        remaining = own_faults(kept, built_in).faults
        if remaining and not own_faults(own, built_in).faults:
            raise DataError("\n  ".join(["nothing was removed, because other records would be faulty:", *remaining]))
        return content_of(kept, built_in, sound=not remaining)

    file.file_state(path)  # a missing file is an error, and is not created
    file.change(path, changed)


def own_faults(own: Mapping[str, Record], built_in: Library, batch: Batch | None = None) -> Batch:
    """Judge stored records afresh, together with the new ones of `batch`. Another program may have edited them."""
    judged = Batch()
    for record in own.values():
        if batch is None or record.id not in batch.records:
            kind = type_name(record)
            judged.read_entry(kind, record.model_dump(warnings=False), f"stored {kind} '{record.id}'")
    if batch:
        judged.records |= batch.records
        judged.places |= batch.places
        judged.faults += batch.faults
    library = Library((*built_in.records.values(), *judged.records.values()), "")
    for record_id, cause in library_faults(library, judged.records, judged.unreadable, own):
        judged.blame(record_id, cause)
    return judged


def _own(content: file.Content, built_in: Library, path: Path) -> dict[str, Record]:
    own, notices = own_records(content, built_in)
    for notice in notices:
        warnings.warn(f"{path}: {notice}", stacklevel=1)
    return own


def _merged(read: Batch, own: dict[str, Record], built_in: Library, replace: bool) -> tuple[dict[str, Record], Added]:
    names = Library((*built_in.records.values(), *own.values(), *read.records.values()), "")
    batch = Batch({}, dict(read.places), list(read.faults))
    new, replaced, unchanged = [], [], []
    hints, outliers = list(read.hints), Outliers(built_in) if read.mended else None
    for key, written in read.records.items():
        record, of_tables = with_helpers_apart(with_ids_for_names(written, names))
        hints += [f"{read.places[key]}: {notice}" for notice in of_tables]
        if outliers and key in read.mended and isinstance(record, Fact):
            far = outliers.doubt(record.quantity, record.material, record.low, record.high, record.unit)
            record = record.model_copy(update={"doubt": record.doubt or far[0]}) if far else record
            hints += [f"{read.places[key]}: {doubt}" for doubt in far]
        if key in built_in.records:
            batch.blame(key, f"the id belongs to a built-in record. Choose another, such as 'own.{key}'.")
            del batch.places[key]
            continue
        batch.records[key] = record
        if key not in own:
            new.append(key)
        elif own[key] == record:
            unchanged.append(key)
        elif replace:
            replaced.append(key)
        else:
            difference = _difference(own[key], record)
            batch.blame(key, f"your library has this id with {difference}. Use --replace, or choose another id.")
    own_faults(own, built_in, batch).raise_faults("nothing was added")
    return own | batch.records, Added(tuple(new), tuple(replaced), tuple(unchanged), tuple(hints))


def _difference(old: Record, new: Record) -> str:
    if type(old) is not type(new):
        return f"a {type_name(old).replace('_', ' ')}"
    keys = ("value" if key in ("low", "high") else key for key, entry in vars(new).items() if entry != vars(old)[key])
    return f"a different {', '.join(dict.fromkeys(keys))}"


def _refuse_if_used(ids: Iterable[str], kept: Mapping[str, Record]) -> None:
    users: dict[str, list[str]] = {record_id: [] for record_id in ids}
    for record in kept.values():
        for name in users.keys() & set(mentions(record)):
            users[name].append(record.id)
    causes = [f"'{name}' is used by {_some(by)}." for name, by in users.items() if by]
    if causes:
        raise DataError(f"nothing was removed: {' '.join(causes)} Remove those first, or in the same command.")


def _some(ids: list[str]) -> str:
    return ", ".join(ids[:_MOST_NAMED]) + f" and {len(ids) - _MOST_NAMED} more" * (len(ids) > _MOST_NAMED)
