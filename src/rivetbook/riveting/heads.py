"""A rivet that is known only by its head."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from rivetbook.cases.inputs import entered
from rivetbook.errors import CaseError
from rivetbook.knowledge.library import Library
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector, fact_step
from rivetbook.trace import Step, from_input, holds, is_array, solved, step
from rivetbook.units import Quantity

if TYPE_CHECKING:
    from rivetbook.riveting.head_tables import Fit

if TYPE_CHECKING:
    from rivetbook.riveting.tables import Rivet

R = TypeVar("R", bound="Rivet")

NO_FIT = (
    "no table has a head of this diameter and height. Measure a sound head, free of paint and rust, and check the "
    "units. Failing that, take out a rivet."
)


@dataclass(frozen=True, slots=True)
class FromHead(Quantity):
    """A diameter that nobody measured: one `fit` of all the `fits` of the measured head."""

    fit: "Fit"
    fits: tuple["Fit", ...]
    head_diameter: Quantity
    head_height: Quantity | None


def candidates(rivet: R, key: str, library: Library) -> list[tuple[str, R]]:
    """The rivet at `key` with each shank that its head allows; none unless the head stands in for the diameter."""
    is_known = rivet.hole or (rivet.diameter and not isinstance(rivet.diameter, FromHead))
    if is_known or not (rivet.head_diameter or rivet.head_height):
        return []
    is_sunk = rivet.head == "countersunk"
    if rivet.head_diameter is None or (rivet.head_height is None and not is_sunk):
        absent = "head_height" if rivet.head_diameter else "head_diameter"
        raise CaseError("to name a rivet by its head, give both the head's diameter and its height.", f"{key}.{absent}")
    diameter = _one(rivet.head_diameter)
    height = _one(rivet.head_height) if rivet.head_height and not is_sunk else None
    from rivetbook.riveting.head_tables import fitting_shanks

    fits = tuple(fitting_shanks(diameter, height, "countersunk" if is_sunk else rivet.head_shape, library))
    if not fits:
        raise CaseError(NO_FIT, f"{key}.head_diameter")
    named = []
    for fit in {round(fit.shank.value, 9): fit for fit in fits}.values():
        shank = FromHead(fit.shank.value, diameter.unit, fit.shank.text, fit, fits, diameter, height)
        tried = rivet.model_copy(update={"diameter": shank})
        # The user did not type it, so it is neither shown nor saved as an input.
        tried.model_fields_set.discard("diameter")
        named.append((f"a shank of {shank.text}, which the head of {key} allows", tried))
    return named


def _one(size: Quantity) -> Quantity:
    """A survey is split until its rows have the same head."""
    if not is_array(size.value):
        return size
    first = float(size.value[0])
    holds(size.value == first)
    return Quantity.of(first, size.unit)


def shank_step(rivet: "Rivet", rules: Selector, key: str) -> Step:
    """The diameter of the shank: as given, or `assumed` from the head."""
    shank = rivet.diameter
    if not isinstance(shank, FromHead):
        return entered("d", "diameter of the rivet", shank, f"{key}.diameter")
    fit = shank.fit
    measured = [
        from_input(symbol, f"{name} of the rivet's head", size, f"{key}.head_{name}", "measured")
        for symbol, name, size in (("D_h", "diameter", shank.head_diameter), ("h_h", "height", shank.head_height))
        if size
    ]
    tabulated = [
        fact_step(rules.library, fact.id, f"{one.own_symbol},tab")
        for one, fact in zip(measured, fit.facts, strict=False)
    ]
    if fit.is_proportion:
        looked_up = measured[0] / tabulated[0]
    else:
        looked_up = solved("table", shank.value, *measured, *tabulated, dimension="length")
    found = step("d", "diameter of the rivet, the worst that its head allows", looked_up, grade="assumed")
    found.written = shank.text
    found.rest_on(*measured, *tabulated)
    rules.mark_read(f"{key}.diameter", f"{key}.head_shape" if shank.head_height else None)
    rules.reserve(Doubt.DEFAULT, "the shank is assumed from the head", key)
    allowed = ", ".join({round(one.shank.value, 9): one.shank.text for one in shank.fits}.values())
    text = (
        f"The head of {key} fits shanks of: {allowed}. Each was checked, and the worst counts: {shank.text}, under a "
        f"{fit.head} head. Only a rivet that is taken out shows its size."
    )
    if len({one.shape for one in shank.fits}) > 1:
        text += " Give head_shape to narrow the choice."
    rules.cite("head", text, tabulated[0])
    return found
