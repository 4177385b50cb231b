"""Finding the size that a case needs, and checking the size chosen."""

from dataclasses import replace

from rivetbook.cases.model import Case
from rivetbook.checks.calculate import finish
from rivetbook.checks.judgement import refuse_slips, trials_in
from rivetbook.checks.result import Calculation
from rivetbook.errors import CaseError, suggestion
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.results.outcome import Outcome
from rivetbook.rules.selector import Selector
from rivetbook.sizing.trials import Trial, Trials


def size(case: Case, name: str | None, library: Library) -> Calculation:
    """Size `name`, which may be left out where the kind has only one size to seek."""
    kind = kind_named(case.kind)
    sizes, name = kind.sizes, name or kind.usual_size
    sought = next(iter(sizes)) if name is None and len(sizes) == 1 else (name or "").strip().lower().replace("-", "_")
    if sought not in sizes:
        asked = f"'{name}' cannot be sized." if name else "say which size to find with --for."
        known = ", ".join(sizes) or "nothing"
        raise CaseError(f"{asked} A {case.kind} can be sized for: {known}.{suggestion(sought, sizes)}")
    refuse_slips(case)
    found = sizes[sought](case, Trials(*map(_with_design_load, trials_in(library))))
    result = finish(found.case, found.outcome, found.rules)
    for one in result.trace:
        if one.key in found.keys:
            one.is_sized = True
            one.label += ", as sized" if found.sized.chosen is not None else ", the nearest miss"
    return replace(result, sized=found.sized)


def _with_design_load(trial: Trial) -> Trial:
    """A service load shows a size to be too small under a limit-state code, but never to be enough."""

    def tried(case: Case) -> tuple[Outcome, Selector]:
        outcome, rules = trial(case)
        if (lacking := outcome.design_load_lacking) is None:
            return outcome, rules
        if lacking.wanted:
            raise CaseError("sizing needs this key, since these rules take a factored load. Add it.", lacking.wanted)
        raise CaseError(f"sizing needs factored loads, but {lacking.reason}.", "loads")

    return tried
