"""The warnings of a single check, for many joints at once."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from rivetbook.cases.model import Case
from rivetbook.checks.calculate import warnings_in_question
from rivetbook.checks.reservations import Doubts
from rivetbook.kinds import kind_named
from rivetbook.results.outcome import Outcome
from rivetbook.rules.selector import Selector
from rivetbook.trace import in_order, reached_from
from rivetbook.units import Number


class Caution(NamedTuple):
    """A warning without the figures of any one joint. `tag` is the id of its record, or else its sort."""

    tag: str
    text: str


def cautions(case: Case, outcome: Outcome, rules: Selector, doubts: Doubts) -> Iterator[tuple[Caution, Number]]:
    """Each warning that may apply, and whether it does, entry by entry."""
    facts = in_order(one for one in reached_from(outcome.reported_steps()) if one.fact)
    of_kind = kind_named(case.kind).survey_cautions
    of_asides = of_kind(case, outcome, rules) if of_kind else ()
    for notice, applies in chain(warnings_in_question(outcome, rules, facts, doubts), of_asides):
        yield Caution(notice.record or notice.code, str(notice)), applies
