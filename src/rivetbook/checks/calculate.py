"""From the mechanics of a case to a finished result, with its warnings and side figures."""

from collections.abc import Iterable, Iterator

from rivetbook.cases.model import Case
from rivetbook.checks.alternatives import at_its_worst
from rivetbook.checks.judgement import judge, trials_in
from rivetbook.checks.reservations import Doubts, doubts_about, worst_first
from rivetbook.checks.result import Calculation, Variant
from rivetbook.checks.run import evaluate
from rivetbook.checks.variants import varied_cases
from rivetbook.errors import CaseError
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.results.asides import Aside
from rivetbook.results.outcome import Outcome
from rivetbook.rules.notices import Doubt, Notice
from rivetbook.rules.selector import Selector
from rivetbook.rules.warnings import fact_warnings
from rivetbook.trace import Step, collect, in_order, reached_from
from rivetbook.units import Number

_FACTORS = ("factor_multi_shear", "factor_rows", "factor_countersunk")


def calculate(case: Case, library: Library) -> Calculation:
    """Check one case."""
    case = at_its_worst(case, library)
    return finish(case, *judge(case, library))


def finish(case: Case, outcome: Outcome, rules: Selector) -> Calculation:
    """The result of a case that has been judged."""
    library = rules.library
    doubts = doubts_about(case, outcome, rules)
    reserved = list(worst_first(one for one, applies in doubts.reserved if applies))
    asides = (*outcome.asides, *kind_named(case.kind).asides(case, outcome, rules, trials_in(library)))
    deciding = in_order(reached_from(outcome.reported_steps()))
    notices = [notice for notice, applies in warnings_in_question(outcome, rules, deciding, doubts) if applies]
    warning = [aside for aside in asides if type(aside).warnings is not Aside.warnings]
    notices += [notice for aside in warning for notice in aside.warnings(case.display())]
    trace = collect((one for aside in asides for one in aside.steps()), beside=deciding)
    variants = tuple(_variants(case, outcome.has_as_built, deciding, rules))
    return Calculation(case, library, outcome, trace, tuple(dict.fromkeys(notices)), asides, variants, None, reserved)


def warnings_in_question(
    outcome: Outcome, rules: Selector, steps: Iterable[Step], doubts: Doubts
) -> Iterator[tuple[Notice, Number]]:
    """Each warning that may apply to a check with these steps, and whether it does; for arrays, entry by entry."""
    yield from ((notice, True) for notice in list(rules.notices))
    yield from doubts.provisions
    yield from outcome.cautions
    unused = (one.about for one, _ in doubts.reserved if one.doubt is Doubt.UNUSED)
    if own := [key for key in unused if key.startswith(("given.", "tested.", "conditions."))]:
        yield Notice("unused", f"This check under '{rules.rule_set.id}' makes no use of {', '.join(own)}."), True
    yield from ((notice, True) for notice in fact_warnings(rules.library, steps))


def _variants(case: Case, has_as_built: bool, deciding: list[Step], rules: Selector) -> Iterator[Variant]:
    library = rules.library
    has_range = any(fact.low != fact.high for fact in (library.values[one.fact] for one in deciding if one.fact))
    tables = (one.rule.table for one in deciding if one.rule and one.value != 1)
    is_ours = rules.rule_set.evidence == "synthesis"
    factors = [one for one in tables if is_ours and one in _FACTORS]
    for name, label, varied in varied_cases(case, has_as_built, has_range, factors):
        try:
            outcome, _ = evaluate(varied, library)
        except CaseError:
            continue  # a side figure that cannot be had must not cost the user the answer
        if outcome.limits:
            yield Variant(name, label, Calculation(varied, library, outcome, collect(outcome.reported_steps())))
