"""An option of the user's keeps working when a release takes its name for a circumstance or another option."""

import math

import pytest

import rivetbook as rb

PIN = {"kind": "pin", "rules": "yard", "pin": {"material": "wrought-iron", "diameter": "10 mm"}}
LIBRARY = """
source = [{id = "notes", title = "Made-up notes", reading = "original"}]
fact = [
  {id = "early", source = "notes", locator = "1", quantity = "allowable-shear", value = 50, unit = "MPa"},
  {id = "late", source = "notes", locator = "1", quantity = "allowable-shear", value = 80, unit = "MPa"},
]
provision = [{id = "old", source = "notes", locator = "2", topic = "age", text = "Old.", warn_when = {NAME = "early"}}]

[[rule_set]]
id = "yard"
title = "Yard rules"
scope = "Pins"
kinds = ["pin"]
evidence = "primary"
diameter = "shank"
option = [{name = "NAME", choices = ["early", "late"], default = "early", note = "The lower."}]

[[rule_set.table]]
selects = "shear"
row = [{when = {NAME = "early"}, fact = "early"}, {when = {NAME = "late"}, fact = "late"}]
"""


def library_with(name, folder):
    (folder / "own.toml").write_text(LIBRARY.replace("NAME", name))
    rb.Handbook(folder / "own.db").add(folder / "own.toml")
    return folder / "own.db"


@pytest.mark.parametrize("name", ["built", "dated", "heating", "level"])
def test_the_option_decides_and_not_the_circumstance(name, tmp_path):
    db, dated = library_with(name, tmp_path), PIN | {"built": 1905}
    default, late = rb.check(dated, db=db), rb.check(dated | {"conditions": {name: "late"}}, db=db)
    assert [one.capacity for one in (default, late)] == pytest.approx([50 * 25 * math.pi, 80 * 25 * math.pi])
    assert [any(one.record == "old" for one in result.notices) for result in (default, late)] == [True, False]
    assert any(f"conditions.{name} = early" in warning for warning in default.warnings)
    assert rb.check(dated, "hda", db=db).warnings == rb.check(dated, "hda").warnings


def test_a_reserved_name_keeps_its_choices(tmp_path):
    with pytest.raises(rb.DataError, match="option 'site': its choices must be among: shop, field"):
        library_with("site", tmp_path)
