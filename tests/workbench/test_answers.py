"""The one function behind the page."""

import base64
import json
import tomllib
from pathlib import Path

import pytest

import rivetbook as rb
from rivetbook.cases.keys import keys_of
from rivetbook.kinds import kind_named
from rivetbook.knowledge.store import built_in_library
from rivetbook.registry import KINDS
from rivetbook.workbench import answers
from rivetbook.workbench.catalogue import catalogue, starter
from rivetbook.workbench.drafts import keys_in
from rivetbook.workbench.forms import WITHOUT_A_FIELD, form_of
from rivetbook.workbench.opening import in_own_spelling

SPECIMENS = sorted((Path(__file__).parents[1] / "specimens").glob("*.toml"))


def ask(what, **request):
    return json.loads(answers.answer(json.dumps({"ask": what, **request})))


def open_files(content, **others):
    files = {name: base64.b64encode(one).decode() for name, one in ({"case": content} | others).items()}
    return ask("open", text="case", files=files)


def paths(shape, prefix=""):
    for key, inner in (shape.entries[0] if shape.entries else shape).fields:
        yield prefix + key.name
        yield from paths(inner, f"{prefix}{key.name}.")


def retyped(value):
    """A case as it stands once every field has been typed in: all text, with a line for each row of a grid."""
    if isinstance(value, dict):
        return {key: retyped(one) for key, one in value.items()}
    if not isinstance(value, list):
        return value if isinstance(value, bool) else str(value)
    if any(isinstance(one, dict) for one in value):
        return list(map(retyped, value))
    return ("\n" if any(isinstance(one, list) for one in value) else "; ").join(map(retyped, value))


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_has_a_field(kind):
    model = kind_named(kind).case
    assert set(paths(form_of(model))) == {key.path for key in keys_of(model) if key.name not in WITHOUT_A_FIELD}


@pytest.mark.parametrize("file", SPECIMENS, ids=lambda file: file.stem)
def test_a_case_typed_into_the_form_is_the_same_case(file):
    keys = in_own_spelling(tomllib.loads(file.read_text(encoding="utf-8")))
    assert rb.check(keys_in(retyped(keys))).values == rb.check(keys).values
    assert "faults" not in ask("check", case=retyped(keys))


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("14+14 mm", ["14 mm", "14 mm"]),
        ("1,4 cm; 1,2 cm", ["1,4 cm", "1,2 cm"]),
        ("14 mm, 12 mm", ["14 mm", "12 mm"]),
        ("1 1/8; 7/8 in", ["1 1/8 in", "7/8 in"]),
        ('["14 mm", "12 mm"]', ["14 mm", "12 mm"]),
        ('1/2", 3/8"', ['1/2"', '3/8"']),
        ("1.4e+1 mm", ["1.4e+1 mm"]),
        ("1,4 cm", ["1,4 cm"]),
    ],
)
def test_lists_as_people_write_them(typed, read):
    assert keys_in({"kind": "joint", "plate": {"covers": typed}})["plate"]["covers"] == read


def test_each_fault_has_its_key_and_the_rest_is_still_read():
    found = ask("check", case=starter("joint") | {"load": "30", "rivets": {"diameter": "2 cm", "rows": "2+x"}})
    assert [fault["key"] for fault in found["faults"]] == ["load", "rivets.rows[2]"]
    assert found["readings"]["rivets.diameter"] == "2 cm = 20 mm" and "result" not in found


def test_bars_are_to_scale():
    chart = ask("check", case=starter("joint") | {"load": "60 t"})["result"]["modes"]
    shear, tearing = chart["bars"][:2]
    # 14 sections of 2 cm at 750 kg/cm2, and (25 - 2 x 2) x 2.5 cm2 at the same
    assert shear["length"] / chart["limit"] == pytest.approx(60000 / 32986.7, 1e-5) and shear["fails"]
    assert tearing["length"] / chart["limit"] == pytest.approx(60000 / 39375)


@pytest.mark.parametrize("kind", KINDS)
def test_every_number_of_a_starter_opens(kind):
    view = ask("check", case=starter(kind))["result"]
    for shown in (one["figure"] for one in view["leading"]):
        assert "<math>" in ask("explain", case=starter(kind), step=shown["step"])["equation"]
    assert '"step": null' not in json.dumps(view)


def test_every_worked_example_opens_with_a_result():
    examples = catalogue(built_in_library())["examples"]
    assert [one["id"] for one in examples if "faults" in ask("check", case=one["case"])] == []
    pin = next(one for one in examples if one["id"] == "hda-example-pin")
    assert pin["case"]["pin"]["diameter"] == "3.2 cm"  # as Art. 294 has it


def test_no_request_reads_a_file(tmp_path):
    (tmp_path / "case.toml").write_text('kind = "pin"')
    (tmp_path / "grid.csv").write_text("14 mm,13 mm\n12 mm,14 mm\n")
    assert "cannot be read" in ask("check", case=str(tmp_path / "case.toml"))["faults"][0]["text"]
    boiler = starter("boiler")
    boiler["shell"]["readings"] = {"file": str(tmp_path / "grid.csv")}
    content = json.dumps(boiler).encode()
    assert "together with it" in open_files(content)["faults"][0]["text"]
    readings = open_files(content, **{"grid.csv": b"15 mm;11 mm"})["case"]["shell"]["readings"]
    assert readings == {"values": "15 mm; 11 mm;", "source": "grid.csv"}
    assert "13 mm" not in json.dumps(open_files(content.replace(b'"file"', b'"File"')))
    assert "No file is read" in ask("check", case=boiler)["faults"][0]["text"]


def test_pasted_cells_keep_their_places():
    boiler = starter("boiler")
    boiler["shell"]["readings"] = {"unit": "mm", "values": "\tA\tB\ntop\t15,1\t14,9\nbottom\t13,2\t15,0\n"}
    assert "row bottom, column A" in ask("sheet", case=boiler, format="json")["text"]


@pytest.mark.parametrize("content", [b"", b"\0\1\2", b"kind = ", b"[1]", b'title = "no kind"'])
def test_a_file_that_is_no_case_is_refused_by_its_cause(content):
    [fault] = open_files(content)["faults"]
    assert "rivetbook-" not in fault["text"] and "fault in rivetbook" not in fault["text"]


def test_a_saved_result_opens_as_its_case():
    result = rb.check(starter("pin")).to_json().encode("utf-16")
    assert open_files(result)["case"] == starter("pin")


def test_what_needs_numpy_says_so(monkeypatch):
    def without_numpy(*_):
        raise ModuleNotFoundError(name="numpy")

    monkeypatch.setattr(answers, "calculate", without_numpy)
    assert "needs the installed program" in ask("check", case=starter("pin"))["faults"][0]["text"]


def test_the_reservations_of_a_survey_stand_first_in_every_answer_and_stay_comments_in_a_case():
    asked = {"case": starter("joint"), "carried": ["not read: cracks\nload = '1 kN'"]}
    assert ask("check", **asked)["result"]["reservations"][0] == asked["carried"][0]
    compared = json.loads(ask("sheet", format="json", compared=True, **asked)["text"])
    assert {one["reservations"][0] for one in compared["results"]} == set(asked["carried"])
    assert tomllib.loads(ask("save", **asked)["text"]) == keys_in(asked["case"])
