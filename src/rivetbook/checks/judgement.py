"""From the mechanics of a case to an earned verdict: plausible, and capped at as built."""

from rivetbook.cases.fields import SLIP
from rivetbook.cases.model import Case
from rivetbook.cases.plausibility import hold_strengths
from rivetbook.checks.run import evaluate
from rivetbook.checks.variants import as_built
from rivetbook.errors import CaseError
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.results.outcome import Outcome
from rivetbook.rules.selector import Selector
from rivetbook.sizing.trials import Trials
from rivetbook.trace import holds, in_order, is_above, least, reached_from, step
from rivetbook.units import format_number

# Utilisations that no real load gives. A slip from t to kg, kN to N or kip to lb is a factor of 1000.
_HEAVIEST, _LIGHTEST, _LIGHTEST_IN_SMALL_UNITS = 500, 0.0005, 0.005
_SMALL_UNIT = 10  # N


def judge(case: Case, library: Library) -> tuple[Outcome, Selector]:
    """Run a user's case, whose lengths and loads may be arrays."""
    refuse_slips(case)
    outcome, rules = evaluate(case, library)
    _refuse_implausible_load(case, outcome, _cap_at_as_built(case, outcome, library) or outcome)
    return outcome, rules


def refuse_slips(case: Case) -> None:
    """Raise `CaseError` for a size that does not go with the others."""
    hold_strengths(case)
    kind_named(case.kind).refuse_slips(case)


def trials_in(library: Library) -> Trials:
    """Ways to check cases of our own making, which need not be plausible."""

    def capped(case: Case) -> tuple[Outcome, Selector]:
        outcome, rules = evaluate(case, library)
        _cap_at_as_built(case, outcome, library)
        return outcome, rules

    return Trials(lambda case: evaluate(case, library), capped)


def _cap_at_as_built(case: Case, outcome: Outcome, library: Library) -> Outcome | None:
    """Damage never helps, whatever a method's formulas make of it. Returns the outcome as built."""
    restored = as_built(case)
    outcome.has_as_built = restored is not None
    if restored is None or outcome.capacity is None:
        return None
    built, _ = evaluate(restored, library)
    if built.capacity is not None and built.capacity < outcome.capacity:
        pressure = built.capacity.is_pressure
        cap = step("R_built", "capacity as built, which damage cannot raise", built.capacity, pressure=pressure)
        outcome.add("as-built", "the structure as built", cap, "")
    found, sound = outcome.values.get("rating_factor"), built.values.get("rating_factor")
    if found and sound and sound < found:
        outcome.values["rating_factor"] = step("RF", "rating factor, at most that as built", least(found, sound))
    return built


def _refuse_implausible_load(case: Case, outcome: Outcome, built: Outcome) -> None:
    if outcome.demand is None or outcome.utilisation is None or built.utilisation is None:
        return
    used, sound = outcome.utilisation.value, built.utilisation.value
    forces = (one for _, one in case.quantities() if one.unit.dimension == "force")
    # An array does not know the unit of each entry. What it refuses is checked again row by row.
    in_small_units = any(one.unit.factor < _SMALL_UNIT or not isinstance(one.value, float) for one in forces)
    too_light = (used > 0) & is_above(_LIGHTEST_IN_SMALL_UNITS if in_small_units else _LIGHTEST, used)
    if holds(too_light | is_above(sound, _HEAVIEST)):
        loads = in_order(one for one in reached_from([outcome.demand]) if one.written)
        key = next((one.key for one in loads if one.dimension in ("force", "stress", "moment") and one.key), None)
        share = f"{format_number(used, 2)} times" if isinstance(used, float) else "out of all proportion to"
        mend = " Write 0 for a part that carries nothing." * (isinstance(used, float) and used < 1)
        raise CaseError(f"this is {share} the capacity. {SLIP}, here or in the sizes.{mend}", key)
