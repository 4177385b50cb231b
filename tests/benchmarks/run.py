"""Time rivetbook beside its peers, and print the table of the manual's page on speed.

    python tests/benchmarks/run.py [NAME ...]

Each comparison first checks that both sides give the same answer, where they work out the same thing.
A row that misses its target is named on standard error.
"""

import json
import math
import multiprocessing
import os
import platform
import shutil
import sys
import tempfile
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

import joints
import numpy as np
import own_facts
import peers
import uneven
from timing import processes, side_by_side

import rivetbook as rb
from rivetbook.knowledge.lookup.catalogue import Catalogue
from rivetbook.knowledge.store import StoredLibrary, built_in_library

MILLION = 1_000_000
LIBRARIES = ["-c", "import sqlalchemy.orm, pydantic, numpy"]
FIRST_VALUE = "import rivetbook; fact = rivetbook.Handbook().fact('hda-shear-rivet'); print(fact.low, fact.citation)"


def row(work, beside, ours, theirs, figure, target, is_met):
    if not is_met:
        print(f"Missed: {work}: {figure}, for a target of {target}.", file=sys.stderr)
    return f"| {' | '.join((work, beside, duration(ours), duration(theirs), figure))} |"


def duration(seconds):
    factor, unit = next(pair for pair in ((1, "s"), (1e3, "ms"), (1e6, "µs"), (1e9, "ns")) if seconds * pair[0] >= 1)
    return f"{rounded(seconds * factor)} {unit}"


def rounded(number):
    return f"{float(f'{number:.3g}'):g}"


def at_most(work, beside, ours, theirs, target):
    ratio = ours / theirs
    return row(work, beside, ours, theirs, f"{rounded(ratio)} times its time", f"at most {target}", ratio <= target)


def faster(work, beside, ours, theirs, target):
    ratio = theirs / ours
    return row(work, beside, ours, theirs, f"{rounded(ratio)} times faster", f"at least {target}", ratio >= target)


def splice_file(folder):
    case = folder / "splice.json"
    case.write_text(json.dumps(joints.SPLICE), encoding="utf-8")
    return case


def start(folder):
    commands = (["-c", "import rivetbook"], ["-m", "rivetbook", "check", splice_file(folder)], LIBRARIES)
    measured = processes(*commands, ["-c", FIRST_VALUE], ["-c", peers.PDG_FIRST_VALUE], rounds=21)
    importing, checking, libraries, *first_values = (seconds for seconds, _ in measured)
    yield at_most("`import rivetbook`", "importing sqlalchemy.orm, pydantic and numpy", importing, libraries, 0.25)
    yield at_most("`rivetbook check`, whole process", "the same", checking, libraries, 0.6)
    yield faster("the first cited value, whole process", "`pdg`: its first value", *first_values, 1)


def own(folder):
    db = folder / "archive.db"
    adding = ["-m", "rivetbook", "add", *own_facts.write_files(folder, 100_000), "--db", db]
    ((added, _),) = processes(adding, rounds=1)
    shutil.rmtree(os.environ["RIVETBOOK_CACHE"])
    showing = ["-m", "rivetbook", "show", "archive-99999", "--db", db]
    _, (indexed, _) = processes(["-c", FIRST_VALUE], showing, rounds=1)
    for name, *arguments in (
        ["check", splice_file(folder)],
        ["show", "hda-shear-rivet"],
        ["query", "--quantity", "allowable-shear", "--material", "oak"],
        ["search", "Gleitwiderstand"],
    ):
        command = ["-m", "rivetbook", name, *arguments]
        (large, megabytes), (plain, _) = processes([*command, "--db", db], command)
        figure = f"{rounded(large / plain)} times its time, {megabytes:.0f} MB"
        work, is_met = f"`{name}` with 100 000 own facts, whole process", large <= 1.5 * plain and megabytes < 150
        yield row(work, "itself with none", large, plain, figure, "at most 1.5, under 150 MB", is_met)
    work = "the first command on those facts with an empty cache"
    yield at_most(work, "`add` of them, which fills the cache", indexed, added, 1)


def batch(folder):
    for ending in ("csv", "xlsx"):
        commands = []
        for count in (100_000, 10_000):
            joints.write_survey(folder / f"{count}.csv", count)
            commands.append(["-m", "rivetbook", "batch", folder / f"{count}.csv", "-o", folder / f"out.{ending}"])
        (large, megabytes), (small, _) = processes(*commands, rounds=2)
        figure, is_met = f"{rounded(large / small)} times its time, {megabytes:.0f} MB", large <= 12 * small
        work = f"`batch`, 100 000 rows, CSV to {ending.upper()}"
        yield row(
            work, "itself, 10 000 rows", large, small, figure, "at most 12, under 500 MB", is_met and megabytes < 500
        )


def patterns(folder):
    work = "`batch`, 10 000 joints of unlike patterns"
    yield at_most(work, "itself, with one pattern", *uneven.uneven_against_uniform(folder), 2)


def browser(folder):
    import workbench  # only these rows need Playwright

    yield from workbench.rows(folder, at_most)


def lookup(_):
    book, database = rb.Handbook(), built_in_library().database

    def unread_fact():
        return Catalogue(StoredLibrary(database)).fact("hda-shear-rivet")

    assert unread_fact() == book.fact("hda-shear-rivet")
    times = side_by_side(unread_fact, peers.pdg_value_by_id())
    yield faster("one cited fact by id, read from SQLite", "`pdg`: a value by id", *times, 1)
    assert book.query(quantity="allowable-shear", material="oak")
    times = side_by_side(
        lambda: list(book.query(quantity="allowable-shear", material="oak")), peers.pdg_particle_by_name()
    )
    yield faster("a filtered query", "`pdg`: a particle by name", *times, 10)


def sheet(_):
    times = side_by_side(lambda: rb.check(joints.SPLICE, "hda").to_html(), peers.efficalc_splice_report())
    work = f"a traced joint check with its HTML sheet, {len(rb.check(joints.SPLICE, 'hda').trace)} steps"
    yield faster(work, "`efficalc`, 15 steps with its report", *times, 5)


def arrays(_):
    columns, single = joints.splices(MILLION), rb.check(joints.SPLICE)
    selected = {one.rule.table: one.value for one in single.trace if one.rule}
    stresses = single.values["allowable_shear"], selected["bearing"], selected["tension"]
    found, (capacity, _, fails, governing) = rb.check_many(columns), joints.bare_numpy(columns, *stresses)
    np.testing.assert_allclose(found["capacity [kN]"], capacity, rtol=1e-12)
    assert (found["governing"] == np.array([mode.name for mode in single.modes], dtype=object)[governing]).all()
    assert ((found["verdict"] == "fail") == fails).all()
    times = side_by_side(lambda: rb.check_many(columns), lambda: joints.bare_numpy(columns, *stresses))
    yield at_most("`check_many`, a million joints", "the same formulas in bare numpy", *times, 2.5)


def eurocode(_):
    columns, sample = joints.eurocode_splices(MILLION), 2000
    keys = ("rivets.diameter", "plate.thickness", "rivets.end_distance", "rivets.edge_distance", "rivets.gauge")
    sizes = list(zip(*(columns[f"{key} [mm]"][:sample].tolist() for key in keys), strict=True))
    facts = [rb.Handbook().fact(name).low for name in ("en-rivet-ultimate-s235", "en-ultimate-s235", "en-gamma-m2")]
    peer, found = peers.blueprints_shear_and_bearing(sizes, *facts), rb.check_many(columns)
    in_shear = found["governing"][:sample] == "shear"
    assert in_shear.any() and not found["error"].any()
    eight_planes = np.array([8 * shear / 1000 for shear, _ in peer()])
    np.testing.assert_allclose(found["capacity [kN]"][:sample][in_shear], eight_planes[in_shear])
    ours, theirs = side_by_side(lambda: rb.check_many(columns), peer)
    work = "the same under `en1993-1-8`, per joint"
    yield faster(work, "`blue-prints`, shear and bearing of one rivet", ours / MILLION, theirs / sample, 10)


def tandem(_):
    spans = [(80, 20000), (60, 12000)]
    rod = {"kind": "rod", "rules": "custom", "given": {"modulus": "2000000 kg/cm2"}}
    rod["span"] = [{"length": "850 mm", "diameter": f"{size} mm", "force": f"{force} kg"} for size, force in spans]
    peer = peers.stablex_tandem_k(850, *zip(*spans, strict=True), modulus=20000)
    works = {
        "k of the tandem example, to 1e-8": lambda: rb.mechanics.tandem_k(12000 / 20000, (60 / 80) ** 4).value,
        "the same by a whole check of the rod": lambda: rb.check(rod).values["k"],
    }
    assert all(math.isclose(work(), 0.75377732, abs_tol=1e-8) for work in works.values())
    assert math.isclose(peer(), 0.75377732, rel_tol=3e-6)
    *ours, theirs = side_by_side(*works.values(), peer)
    for work, seconds in zip(works, ours, strict=True):
        yield faster(work, "`stablex`, 16 elements a span, to 3e-6", seconds, theirs, 500)


_IN_ORDER = (start, own, batch, patterns, browser, lookup, sheet, arrays, eurocode, tandem)
BENCHMARKS = {one.__name__: one for one in _IN_ORDER}


def machine():
    described = Path("/proc/cpuinfo").read_text().splitlines() if sys.platform == "linux" else []
    names = (line.partition(":")[2].strip() for line in described if line.startswith("model name"))
    packages = []
    for name in ("numpy", "pdg", "efficalc", "blue-prints", "stablex"):
        with suppress(PackageNotFoundError):  # a run of some rows needs only their peers
            packages.append(f"{name} {version(name)}")
    system = f"{os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}"
    return f"Measured on {next(names, platform.machine())}, {system}, with {', '.join(packages)}."


def print_rows(name, folder):
    for line in BENCHMARKS[name](folder):
        print(line, flush=True)


def main(names):
    if not set(names) <= BENCHMARKS.keys():
        sys.exit(f"Choose from: {', '.join(BENCHMARKS)}.")
    print(machine(), "", "| Work | Beside | rivetbook | The other | Ratio |", "|---" * 5 + "|", sep="\n", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        # Both sides start from bytecode, as installed packages do, and neither sees a library of the user's.
        os.environ.update(RIVETBOOK_CACHE=f"{folder}/cache", PYTHONPYCACHEPREFIX=f"{folder}/bytecode")
        for name in ("PYTHONDONTWRITEBYTECODE", "RIVETBOOK_DB"):
            os.environ.pop(name, None)
        for name in (name for name in BENCHMARKS if name in names or not names):
            # What one group leaves in memory would slow the next, and count in its children's peak.
            process = multiprocessing.get_context("spawn").Process(target=print_rows, args=(name, Path(folder)))
            process.start()
            process.join()
            if process.exitcode:
                sys.exit(f"The rows of '{name}' could not be measured.")


if __name__ == "__main__":
    main(sys.argv[1:])
