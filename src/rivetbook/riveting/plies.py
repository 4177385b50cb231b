"""The plates that a fastener passes through, as built and as found."""

from typing import NamedTuple

from rivetbook.cases.inputs import entered, material_id
from rivetbook.errors import CaseError
from rivetbook.riveting.tables import Covered, Plate, Sheet
from rivetbook.rules.notices import Doubt
from rivetbook.rules.selector import Selector
from rivetbook.trace import Missing, Step, Value, from_input, least, not_given, step, total
from rivetbook.units import Quantity

_ROLES = ("plate", "covers")


class Plies(NamedTuple):
    """The plate and its covers. `thickness` and `covers` are as found; `key` is the table that lists the covers.

    Where other parts play these roles, `names` says what they are called, and `covers_key` what gives the covers.
    """

    material: str | Missing
    built: Step
    thickness: Step
    loss: Step
    covers: tuple[Step, ...]
    built_covers: tuple[Step, ...]
    key: str
    is_measured: bool
    names: tuple[str, str] = _ROLES
    covers_key: str = "covers"

    @property
    def no_covers(self) -> Missing:
        """What stands in for covers that the case leaves out."""
        return not_given(f"{self.key}.{self.covers_key}")

    def name_of(self, part: str) -> str:
        """What the `plate`, the `covers` or any other part is called here."""
        return self.names[_ROLES.index(part)] if part in _ROLES else part

    def with_covers(self, covered: Covered, rules: Selector, key: str) -> "Plies":
        """The same plate under the covers that the table `key` lists."""
        count, measured_key = len(covered.covers), f"{key}.measured_covers"
        if covered.measured_covers and len(covered.measured_covers) != count:
            raise CaseError(f"give one thickness for each of the {count} covers.", measured_key)
        if count and not covered.measured_covers and self.is_measured:
            rules.reserve(Doubt.DEFAULT, f"{measured_key} is not given, so the covers count as built")
        built, found = [], []
        for index, cover in enumerate(covered.covers):
            symbol, name = f"t_c{index + 1}", f"cover {index + 1}"
            built.append(from_input(symbol, f"thickness of {name}", cover, f"{key}.covers"))
            readings = covered.measured_covers[index : index + 1]
            found.append(as_found(built[-1], readings, self.loss, symbol, name, measured_key, rules))
        return self._replace(covers=tuple(found), built_covers=tuple(built), key=key)

    def as_built(self) -> "Plies":
        """The same plates before any loss."""
        return self._replace(thickness=self.built, loss=not_given("section_loss"), covers=self.built_covers)

    def cover_count(self, planes: int) -> int:
        """The covers listed, or the two that several planes imply."""
        return len(self.covers) or (0 if planes == 1 else 2)

    def planes(self, stated: tuple[int, ...], key: str) -> tuple[int, ...]:
        """The shear planes that the case states, checked against the covers, or else those that the covers make."""
        count = len(self.covers)
        if stated and count and max(stated) > max(1, 2 * (count - 1)):
            raise CaseError(
                f"{max(stated)} planes need more than the {count} listed in {self.key}.covers. "
                "List every plate that pulls against the main one.",
                key,
            )
        return stated or (max(1, 2 * (count - 1)),)

    def against(self, planes: int, covers: tuple[Value, ...] | None = None) -> Value:
        """The thickness that pulls against the plate where a rivet has `planes` planes.

        Every plane carries the same load, so the cover that is thinnest for its planes decides, not their sum.
        """
        covers = covers or self.covers
        if not covers:
            return self.thickness if planes == 1 else self.no_covers
        if planes == 1:
            return least(*covers)
        per_face = least(covers[0], *(cover / 2 for cover in covers[1:-1]), covers[-1])
        return planes * per_face

    def outer(self, planes: int) -> tuple[Step, ...]:
        """The plies under the heads, as found."""
        return (*self.covers[:1], *self.covers[-1:], *([self.thickness] if planes == 1 else []))

    def grip(self, planes: int) -> Value:
        """The thickness of all plates together, as built."""
        if self.built_covers:
            return total((self.built, *self.built_covers))
        return 2 * self.built if planes == 1 or not self.built else self.no_covers


def read_plate(sheet: Sheet, rules: Selector, key: str) -> Plies:
    """A plate without covers. A section loss is taken off every ply, after any measurement."""
    loss = entered("δ", "section loss", sheet.section_loss, f"{key}.section_loss", "measured")
    built = entered("t", "thickness of the plate", sheet.thickness, f"{key}.thickness")
    found = as_found(built, sheet.measured_thickness, loss, "t", "the plate", f"{key}.measured_thickness", rules)
    material = material_id(sheet.material, f"{key}.material", rules)
    return Plies(material, built or found, found, loss, (), (), key, bool(sheet.measured_thickness))


def read_plies(plate: Plate | None, rules: Selector) -> Plies:
    """The `[plate]` of a case, with its covers."""
    plate = plate or Plate()
    return read_plate(plate, rules, "plate").with_covers(plate, rules, "plate")


def as_found(
    built: Step, readings: tuple[Quantity, ...], loss: Step, symbol: str, name: str, key: str, rules: Selector
) -> Step:
    """A thickness after the least of its `readings` at `key`, never above `built`, and after a section `loss`."""
    stem = f"{symbol}," if "_" in symbol else f"{symbol}_"
    found = built
    if len(readings) == 1:
        found = from_input(f"{stem}m", f"measured thickness of {name}", readings[0], key, "measured")
    elif readings:
        measured = [
            from_input(f"{stem}m{number}", f"thickness of {name}, reading {number}", reading, key, "measured")
            for number, reading in enumerate(readings, 1)
        ]
        found = step(f"{stem}m", f"least measured thickness of {name}", least(*measured))
    if readings and built and found > built:
        rules.warn(
            "measured",
            f"{key} is above the thickness as built, which counts instead: rust or a slip of units can read thick. "
            "If the metal really is thicker, enter that as built.",
        )
        rules.reserve(Doubt.INPUT, f"{key} is above the thickness as built, which counts instead")
        found = step(f"{stem}l", f"thickness of {name} that counts", least(found, built))
    if readings:
        rules.mark_read(built.key)
    if not (loss and found):
        return found
    return step(f"{stem}f", f"thickness of {name} after section loss", found * (1 - loss))
