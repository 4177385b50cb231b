"""Cited warnings: provisions that a case falls under, and doubts about the facts it read."""

from collections.abc import Iterable, Iterator

from rivetbook.knowledge.library import Library
from rivetbook.rules.matching import Where, surely_meets
from rivetbook.rules.notices import Notice
from rivetbook.rules.selector import Selector
from rivetbook.trace import Step
from rivetbook.units import Number


def provisions_in_question(rules: Selector, parts: Iterable[Where]) -> list[tuple[Notice, Number]]:
    """The warning of each provision that may apply to a part, and whether it does; for arrays, entry by entry."""
    return [
        (Notice("provision", provision.text, rules.library.citation(provision), provision.id), applies)
        for circumstances in (rules.compiled.defaults | rules.circumstances(where) for where in parts)
        for provision, asks, criteria in rules.compiled.provisions
        if asks <= circumstances.keys() and (applies := surely_meets(criteria, circumstances)) is not False
    ]


def fact_warnings(library: Library, trace: Iterable[Step]) -> Iterator[Notice]:
    """A warning for each fact of a trace that is corrected, doubtful or assumed."""
    for read in trace:
        if read.fact is None:
            continue
        fact = library.values[read.fact]
        subject = f"The {read.label} ({fact.printed})"
        errata = library.errata_of(fact.id)
        for erratum in errata:
            if erratum.status == "corrected":
                text = f'{subject} is a corrected reading of "{erratum.shows}". {erratum.reason}'
            else:
                text = f"{subject} is doubtful. {erratum.reason}"
            yield Notice(erratum.status, text, library.citation(erratum), erratum.id)
        if fact.doubt and not any(erratum.status == "doubtful" for erratum in errata):
            yield Notice("doubtful", f"{subject} is doubtful. {fact.doubt}", read.citation, fact.id)
        if fact.grade == "assumed":
            yield Notice("assumed", f"{subject} is assumed. {fact.note}", read.citation, fact.id)
