"""A library file meets a later release, whose built-in records differ."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from rivetbook.knowledge.library import Library
from rivetbook.knowledge.links import mentions
from rivetbook.knowledge.own import file
from rivetbook.knowledge.own.changes import own_faults
from rivetbook.knowledge.own.joining import own_records, seal_of
from rivetbook.knowledge.records import Term
from rivetbook.knowledge.store import built_in_library, open_library
from tests.knowledge.samples import rule_set, saved

TERM_IDS = [("record", "id"), ("term", "id"), ("term_german", "term"), ("term_english", "term")]


def test_a_built_in_fact_that_is_dropped_lives_on(office, tmp_path):
    office.add(saved(tmp_path / "rules.toml", rule_set('{ fact = "hda-shear-rivet" }')))
    later = Library((one for one in built_in_library().records.values() if one.id != "hda-shear-rivet"), "")
    own, _ = own_records(file.read(office.db), later)
    assert (own.keys(), own["hda-shear-rivet"].low) == ({"yard-rules", "hda-shear-rivet"}, 750)


def test_ids_that_become_built_in_give_way_and_keep_their_links(lab):
    content = file.read(lab.db)
    taken = [Term(id=record.id, german="a", english="b") for record in content.own]
    later = Library((*built_in_library().records.values(), *taken), "")
    own, notices = own_records(content, later)
    assert len(notices) == len(taken)
    for record in content.own:
        assert list(mentions(own[f"own.{record.id}"])) == [f"own.{name}" for name in mentions(record)]
    assert own_faults(own, later).faults == []


def test_every_opening_says_that_an_id_has_given_way(office, tmp_path):
    office.add(saved(tmp_path / "term.toml", '[[term]]\nid = "yard"\ngerman = "a"\nenglish = "b"'))
    with closing(sqlite3.connect(office.db)) as database:
        database.executescript("".join(f"UPDATE {table} SET {column} = 'oak';" for table, column in TERM_IDS))
    for path in (office.db, shutil.copy(office.db, tmp_path / "copy.db")):
        with pytest.warns(UserWarning, match="'oak' is now a built-in id, so your record is called 'own.oak'"):
            assert open_library(path).user_ids == {"own.oak"}


@pytest.mark.parametrize("written", ["St 44", "st44"])
def test_a_name_of_the_users_keeps_its_meaning_when_it_becomes_built_in(office, tmp_path, written):
    office.add(saved(tmp_path / "steel.toml", '[[material]]\nid = "yard"\nname = "Yard"\nkind_of = "wrought-iron"'))
    with closing(sqlite3.connect(office.db)) as database:
        database.executescript("UPDATE material SET name = 'St 44' WHERE id = 'yard'")
    assert built_in_library().material(written).id == "st44"
    assert open_library(office.db).material(written).id == "yard"


def test_an_import_seals_the_file_so_that_a_check_need_not_judge_it_again(lab):
    assert file.read(lab.db).seal == seal_of(open_library(lab.db).version)
