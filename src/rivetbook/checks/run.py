"""Running a case: rules first, then the solver of its kind."""

from collections.abc import Mapping

from rivetbook.cases.model import Case
from rivetbook.errors import CaseError, NotCoveredError, NotFoundError, suggestion
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.knowledge.rule_records import RuleSet
from rivetbook.methods import method_of
from rivetbook.results.outcome import Outcome
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.trace import Absent


def evaluate(case: Case, library: Library, instead: Mapping[str, str] | None = None) -> tuple[Outcome, Selector]:
    """The mechanics of a case, and the selector that served it. The case's lengths and loads may be arrays.

    `instead` replaces the defaults of the rule set's options.
    """
    rule_set = _rule_set(case, library)
    conditions = _conditions(case, rule_set, library)
    rules = Selector(
        library,
        rule_set,
        case.kind,
        case.overrides(),
        conditions,
        case.range,
        instead,
        built=case.built,
        coupons=case.coupons(),
    )
    outcome = Outcome()
    try:
        kind_named(case.kind).check(case, rules, method_of(rule_set)(rules, outcome), outcome)
    except Absent as absent:
        raise CaseError(f"nothing can be checked: {absent}.") from None
    for omission in rule_set.omissions:
        if (omission.kinds and case.kind not in omission.kinds) or omission.name in outcome.covered:
            continue
        if omission.name != "scope":
            outcome.skip(omission.name, omission.reason.rstrip("."))
            continue
        rules.reserve(Doubt.SCOPE, f"{rule_set.id} is not for a {case.kind}: {omission.reason.rstrip('.')}")
        if "rules" not in case.model_fields_set:
            outcome.cannot_pass = f"name the rules for a {case.kind} to get a verdict"
    # A rating that leaves out what bars the pass would be read as that of the whole.
    if outcome.cannot_pass and (rating := outcome.values.get("rating_factor")) and rating >= 1:
        outcome.values["rating_factor"] = None
    return outcome, rules


def _rule_set(case: Case, library: Library) -> RuleSet:
    try:
        rule_set = library.rule_set(case.rules)
    except NotFoundError as error:
        raise CaseError(str(error), "rules") from None
    if case.kind not in rule_set.kinds:
        others = ", ".join(sorted(other.id for other in library.rule_sets.values() if case.kind in other.kinds))
        raise NotCoveredError(
            f"'{rule_set.id}' does not cover a {case.kind}.", "rules", hint=f"Rule sets that cover it: {others}."
        )
    return rule_set


def _conditions(case: Case, rule_set: RuleSet, library: Library) -> dict[str, str]:
    """The case's conditions that this set asks for. Those of other sets may stay, so that one file serves them all."""
    options = {option.name: option for option in rule_set.options}
    for name, choice in case.conditions.items():
        key = f"conditions.{name}"
        if name in ("riveting", "site"):
            raise CaseError("this key belongs with the rivets.", key)
        if name in options and choice not in options[name].choices:
            choices = ", ".join(options[name].choices)
            raise NotCoveredError(f"'{choice}' is not known to '{rule_set.id}'. Use one of: {choices}.", key)
        if name not in options:
            known = {option.name for other in library.rule_sets.values() for option in other.options}
            if name not in known:
                mend = suggestion(name, known) or f" `rivetbook rules {rule_set.id}` lists this set's."
                raise CaseError(f"no rule set has this condition.{mend}", key)
    return {name: choice for name, choice in case.conditions.items() if name in options}
