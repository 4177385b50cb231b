"""A helper table keeps its meaning under a name that is also that of a selection."""

import math
import sqlite3
from contextlib import closing

import pytest

import rivetbook as rb

JOINT = {
    "kind": "joint",
    "rules": "yard",
    "rivets": {"diameter": "20 mm", "rows": [1]},
    "plate": {"thickness": "10 mm", "width": "100 mm"},
}
LIBRARY = """
source = [{id = "notes", title = "Made-up notes", reading = "original"}]
fact = [{id = "basic", source = "notes", locator = "1", quantity = "allowable-shear", value = 50, unit = "MPa"}]

[[rule_set]]
id = "yard"
title = "Yard rules"
scope = "Joints"
kinds = ["joint"]
evidence = "primary"
diameter = "shank"
table = [
  {selects = "NAME", label = "basic stress", symbol = "s", row = [{fact = "basic"}]},
  {selects = "shear", row = [{derive = "same", of = ["table:NAME"]}]},
  {selects = "tension", row = [{derive = "sum", of = ["table:NAME", "published:NAME"]}]},
]
"""
BY_HAND = {"shear": 50 * 100 * math.pi, "tearing-row-1": 100 * 80 * 10}


def added(text, folder):
    (folder / "own.toml").write_text(text)
    return rb.Handbook(folder / "own.db").add(folder / "own.toml")


def capacities(folder, **keys):
    modes = rb.check(JOINT | keys, db=folder / "own.db").modes
    return {mode.name: mode.capacity for mode in modes if mode.name in BY_HAND}


@pytest.mark.parametrize("name", ["hole_allowance", "rivet_tension", "flange"])
def test_in_a_file(name, tmp_path):
    (hint,) = added(LIBRARY.replace("NAME", name), tmp_path).hints
    assert f"is called 'own_{name}'" in hint
    assert capacities(tmp_path, given={"rivet_tension": "500 MPa"}) == pytest.approx(BY_HAND)
    assert added(LIBRARY.replace("NAME", name), tmp_path).unchanged == ("notes", "basic", "yard")


def test_in_a_library_that_was_stored_before_the_selection_came(tmp_path):
    added(LIBRARY.replace("NAME", "helper"), tmp_path)
    with closing(sqlite3.connect(tmp_path / "own.db")) as database:
        script = "\n".join(database.iterdump()).replace("helper", "hole_allowance")
        (application,) = database.execute("PRAGMA application_id").fetchone()
    (tmp_path / "own.db").unlink()
    with closing(sqlite3.connect(tmp_path / "own.db")) as database:
        database.executescript(f"PRAGMA application_id = {application}; {script}")
    with pytest.warns(UserWarning, match="is called 'own_hole_allowance'"):
        assert capacities(tmp_path) == pytest.approx(BY_HAND)


def test_without_a_symbol_the_table_is_the_selection(tmp_path):
    with pytest.raises(rb.DataError, match="it gives a stress where a length is needed"):
        added(LIBRARY.replace("NAME", "hole_allowance").replace('symbol = "s", ', ""), tmp_path)
