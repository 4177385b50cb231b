"""Rivets pulled along their axis, alone or with shear, under any method."""

from collections.abc import Callable
from typing import NamedTuple

from rivetbook.methods.code import fail_outright
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.net_sections import Connection, Pull
from rivetbook.riveting.rivet import Shank
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector, fact_step
from rivetbook.trace import Absent, Step, Value, greatest, sqrt, step

# Only these sources speak of wasted and of countersunk heads, so their figures hold under every rule set.
_LEAST_HEAD = "cs456-least-head"
_COUNTERSUNK_LOSS = "irc-countersunk-tension-loss"


class Interaction(NamedTuple):
    """How the utilisations v and t add up: v + t / `divisor` ≤ `limit`, or else v² + t² ≤ 1."""

    divisor: Step | None = None
    limit: Step | None = None
    is_circle: bool = False
    is_assumed: bool = False


def add_tension_modes(
    joint: Connection, one_rivet: Callable[[Shank], tuple[Value, Interaction]], rules: Selector, outcome: Outcome
) -> None:
    """Add the modes of a joint's `pull`, after that of shear. Tension that cannot be checked bars a pass."""
    pull, shank = joint.pull, joint.layout.shank
    if pull is None:
        return
    head = _head_factor(pull, shank, rules, outcome)
    try:
        worth, interaction = one_rivet(shank)
    except Absent as absent:
        outcome.skip("rivet tension", str(absent))
        outcome.cannot_pass = "the rivets cannot be checked in tension"
        return
    rivet = step("r_t", "tension that one rivet carries", worth * head if head else worth)
    capacity = outcome.values["tension_capacity"] = step(
        "T_R", "tension that all rivets carry", joint.layout.count * rivet
    )
    outcome.skip("prying", "the plates may lever the rivets beyond their share. Include that in `tension`")
    if pull.load is None:
        outcome.add("tension", "rivet tension", capacity, "heads")
        return
    used = step("t_u", "tension over what the rivets carry", pull.force / capacity)
    _add_in_proportion("tension", "rivet tension", used, pull.load, outcome)
    if pull.live:
        outcome.add_rating(1 / used)
    shear = next((limit.capacity for limit in outcome.limits if limit.name == "shear"), None)
    if shear is None:
        outcome.cannot_pass = "the rivets cannot be checked in shear with tension"
        return
    _add_interaction(pull, used, shear, interaction, rules, outcome)


def _add_interaction(pull: Pull, used: Step, shear: Step, rule: Interaction, rules: Selector, outcome: Outcome) -> None:
    assert pull.load
    sheared = step("v_u", "shear over what the rivets carry", pull.load / shear)
    pulled = used / rule.divisor if rule.divisor else used
    both = sqrt(sheared**2 + pulled**2) if rule.is_circle else sheared + pulled
    together = step(
        "w_u",
        "shear and tension together",
        both / rule.limit if rule.limit else both,
        grade="assumed" if rule.is_assumed else None,
    )
    if rule.is_assumed:
        rules.reserve(Doubt.EVIDENCE, "assumed", "that the utilisations in shear and in tension add up")
    _add_in_proportion("shear-with-tension", "rivet shear with tension", together, pull.load, outcome)
    if not pull.live:
        return
    # The multiple of the live shear and of the tension at which the sum reaches its limit.
    live, lasting = pull.live / shear, sheared - pull.live / shear
    if rule.is_circle:
        squares = live**2 + pulled**2
        outcome.add_rating((sqrt(greatest(squares - (lasting * pulled) ** 2, 0)) - lasting * live) / squares)
    else:
        outcome.add_rating(((rule.limit or 1) - lasting) / (live + pulled))


def _add_in_proportion(name: str, label: str, used: Step, load: Step, outcome: Outcome) -> None:
    capacity = step(f"R_{name}", f"load at the limit of {label}, if the tension grows with it", load / used)
    outcome.add(name, label, capacity, "heads")


def _head_factor(pull: Pull, shank: Shank, rules: Selector, outcome: Outcome) -> Step | None:
    """What a countersunk head is worth, or one that has wasted to the least. A smaller one fails the joint."""
    is_reduced = shank.countersink is not None
    rules.mark_read(f"{shank.key}.head")
    if pull.head:
        factor = fact_step(rules.library, _LEAST_HEAD, "c_head", "least diameter of a head, in rivet diameters")
        short = step("u_head", "least diameter of a head over that found", factor * shank.shank / pull.head)
        outcome.steps.append(short)
        is_reduced = is_reduced or short >= 1
        if short > 1:
            fail_outright(outcome, "head-loss", "tension on wasted heads", short, "heads")
            rules.cite("heads", f"A head of less than {factor.value:g} rivet diameters carries no tension.", factor)
            if pull.live:
                outcome.add_rating(outcome.limits[-1].capacity / pull.force)
        elif short < 1:
            rules.reserve(Doubt.NOT_CHECKED, "not checked", "lesser loss of the heads")
    if not is_reduced:
        return None
    loss = fact_step(rules.library, _COUNTERSUNK_LOSS, "c_sunk", "loss in tension under a countersunk head")
    if rules.rule_set.source != rules.library.fact(_COUNTERSUNK_LOSS).source:
        loss.regrade("assumed")
        rules.cite(
            "heads", "The rule set gives no tension for a countersunk or wasted head. This one is assumed.", loss
        )
    return step("k_head,t", "factor on tension for the heads", 1 - loss)
