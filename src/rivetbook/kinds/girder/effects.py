"""A moment and a shear are not on one scale, so each mode is reported as the multiple of its load that it carries."""

from rivetbook.methods import Method
from rivetbook.results.outcome import Limit, Outcome
from rivetbook.rules.notices import Doubt
from rivetbook.trace import Step, least, step

# The other load hides a slip of units from the check that every case gets.
_SLIGHT = 0.002


def join(judged: dict[str, tuple[Method, Step]], method: Method) -> list[tuple[Limit, Step | None]]:
    """Bring together the method that judged each effect, with its service load. Returns each mode with its load."""
    outcome = method.outcome
    ratings = [rating for one, _ in judged.values() if (rating := one.outcome.values.pop("rating_factor", None))]
    for effect, (one, service) in judged.items():
        method.adopt(one)
        _add_effect(effect, one.outcome, service, method)
    # An effect with no live load has no rating, and can still fail under its dead load.
    if ratings and (outcome.utilisation is None or outcome.utilisation <= 1 or least(*ratings) < 1):
        outcome.add_rating(least(*ratings))
    return [(limit, one.outcome.demand) for one, _ in judged.values() for limit in one.outcome.limits]


def _add_effect(effect: str, own: Outcome, service: Step, method: Method) -> None:
    outcome, load, capacity = method.outcome, own.demand, None
    if own.limits:
        symbol, label = "M_R" if effect == "moment" else "V_R", f"{effect} that the section allows"
        capacity = outcome.values[f"{effect}_capacity"] = step(
            symbol, label, least(*(one.capacity for one in own.limits))
        )
    if load is None and service:
        outcome.cannot_pass = f"the {effect} is not factored"
        outcome.load_key = own.load_key.replace("_load", f"_{effect}")
    elif load is None:
        outcome.skip("bending" if effect == "moment" else "shear", f"no {effect} is given")
    elif load <= 0:
        method.rules.mark_read(load.key)
    else:
        if not any(limit.part in ("tension flange", "web") for limit in own.limits):
            outcome.cannot_pass = f"the section is not checked for its {effect}"
        if capacity and load < _SLIGHT * capacity:
            method.rules.reserve(Doubt.LOAD, f"the {effect} is next to nothing: check its unit")
        _add_as_multiples(own.limits, load, outcome)


def _add_as_multiples(limits: list[Limit], load: Step, outcome: Outcome) -> None:
    if outcome.demand is None:
        outcome.demand = step("k", "load as given", load / load)
    for limit in limits:
        symbol = f"k_{len(outcome.limits) + 1}"
        multiple = step(symbol, f"multiple of the load carried in {limit.label}", limit.capacity / load)
        outcome.add(limit.name, limit.label, multiple, limit.part)
