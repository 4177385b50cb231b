"""What the limit-state codes share: the order of a check. Each code supplies its formulas."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import ClassVar

from rivetbook.errors import NotCoveredError
from rivetbook.methods.code import Code
from rivetbook.methods.limit_states.members import Members
from rivetbook.methods.limit_states.plates import add_plate_modes
from rivetbook.methods.tension import Interaction, add_tension_modes
from rivetbook.riveting.distances import Distances, read_distances
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.rivet import Shank, Worth, bearing_thicknesses
from rivetbook.riveting.rows import Layout
from rivetbook.rules.matching import Where
from rivetbook.rules.notices import Doubt
from rivetbook.trace import Absent, Step, Value, is_array, least, need, not_given, step


class LimitState(Members, ABC):
    """Design resistances against factored loads, with every sound rivet passing on an equal share."""

    basis = "design"
    spacing_keys: ClassVar[tuple[str, ...]] = ("pitch", "gauge", "end_distance")

    @abstractmethod
    def plane_shear(self, shank: Shank) -> Value:
        """The resistance of one rivet in one plane."""

    @abstractmethod
    def joint_factors(self, joint: Connection, distances: Distances) -> Iterator[tuple[str, Step]]:
        """The reductions of shear for the layout, such as its length, each with its name among the values."""

    def grip_factor(self, shank: Shank, grip: Value) -> Step | None:
        """The reduction of shear for a long rivet."""
        return None

    @abstractmethod
    def full_bearing(self, shank: Shank, thickness: Value) -> Value:
        """The bearing resistance of one rivet that is far from any end, edge or other rivet."""

    @abstractmethod
    def check_spacing(self, joint: Connection, distances: Distances) -> bool:
        """Hold the distances against the least. Returns whether the code's formulas still hold."""

    @abstractmethod
    def add_bearing(self, joint: Connection, distances: Distances, shear: Step) -> None:
        """Add the modes of bearing and tearing out. `shear` is the resistance of one rivet."""

    @abstractmethod
    def rivet_tension(self, shank: Shank) -> tuple[Value, Interaction]:
        """The resistance of one rivet in tension, and how that goes with shear."""

    def code(self, where: Where) -> Code:
        """The coefficients for one part."""
        return Code(self.rules, where)

    def once(self, key: object, symbol: str, label: str, expression: Value) -> Step:
        """A step that several modes use, and that the trace shows once for each `key`."""
        if key not in self._shared:
            self._shared[key] = step(symbol, label, expression)
        return self._shared[key]

    @cached_property
    def _shared(self) -> dict[object, Step]:
        return {}

    def rivet(self, shank: Shank, planes: Step) -> Worth:
        worth = Worth(shank)
        worth.modes["shear"] = self._rivet_shear(shank, planes, [], None)
        with self.outcome.checking("bearing"):
            worth.modes["bearing"], worth.bears_on = self.plain_bearing(shank, planes.value)
            self.outcome.skip("end tear-out", "bearing is taken as for a rivet far from any end or edge")
        self._bar_a_pass()
        return worth

    def rivets(self, layout: Layout) -> None:
        outcome, unknown = self.outcome, not_given("rivets.edge_distance")
        joint = Connection(layout, unknown, unknown, unknown)
        outcome.values["counted_diameter"] = layout.shank.counted
        outcome.where.append(layout.shank.where)
        distances = read_distances(joint)
        is_spaced = self.check_spacing(joint, distances)
        shear = self.add_shear(joint, distances)
        with outcome.checking("bearing"):
            need(layout.shank.plies.thickness)
            if is_spaced:
                self.add_bearing(joint, distances, shear)
        self._bar_a_pass()

    def _bar_a_pass(self) -> None:
        """Members and girders scale every mode, which one with no resistance cannot be. It bars the pass instead."""
        outcome = self.outcome
        for limit in [one for one in outcome.limits if one.name in ("spacing", "grip")]:
            outcome.limits.remove(limit)
            outcome.cannot_pass = f"the rivets have a {limit.label}"

    def joint(self, joint: Connection) -> None:
        outcome, shank = self.outcome, joint.layout.shank
        if len(joint.layout.planes) > 1:
            raise NotCoveredError(f"'{self.rules.rule_set.id}' covers only rows with equal planes.", "rivets.planes")
        outcome.values["counted_diameter"] = shank.counted
        outcome.where.append(shank.where)
        if joint.is_sheared:
            with self.rules.essential("the strength of the plate"):
                ultimate = shank.plies.thickness and self.rules.require("ultimate", shank.at_plate)
            distances = read_distances(joint)
            is_spaced = self.check_spacing(joint, distances)
            shear = self.add_shear(joint, distances)
            with outcome.checking("bearing", "tearing", "block tearing"):
                need(ultimate)
                if not is_spaced:
                    raise Absent("the formulas do not hold below the least distances")
                with outcome.checking("bearing"):
                    self.add_bearing(joint, distances, shear)
                add_plate_modes(joint, distances, self, self.rules, outcome)
        add_tension_modes(joint, self.rivet_tension, self.rules, outcome)

    def add_shear(self, joint: Connection, distances: Distances) -> Step:
        """Add the mode `shear`, and return the resistance of one rivet in all its planes."""
        layout = joint.layout
        factors = dict(self.joint_factors(joint, distances))
        self.outcome.values |= factors
        rivet = self._rivet_shear(layout.shank, layout.rows[0].planes, list(factors.values()), joint.packing)
        capacity = step("R_shear", "resistance in rivet shear", layout.count * rivet)
        self.outcome.add("shear", "rivet shear", capacity, "rivets")
        return rivet

    def plain_bearing(self, shank: Shank, planes: int) -> tuple[Step, str]:
        """`full_bearing` on the plate or on what pulls against it, and which of them is the weaker."""
        plate, other = bearing_thicknesses(shank, planes, self.rules, self.outcome)
        thickness, part = need(plate), "plate"
        with self.outcome.checking("cover bearing"):
            if need(other) is not plate:
                thickness = step("t_b", "thickness that bears, of the weaker side", least(plate, other))
                # Only a single case is drawn, and a survey must not be split for a label.
                if shank.plies.covers and not is_array(thickness.value) and other < plate:
                    part = "covers"
        return step("r_b", "bearing resistance of one rivet", self.full_bearing(shank, thickness)), part

    def add_plain_bearing(self, joint: Connection, factor: Value | None = None) -> Step:
        """Add the mode `bearing` with all rivets alike, and return the resistance of one."""
        layout = joint.layout
        rivet, part = self.plain_bearing(layout.shank, layout.rows[0].planes.value)
        if factor is not None:
            rivet = step("r_b,e", "bearing resistance of one rivet, at its distances", rivet * factor)
        self.outcome.values["bearing_resistance"] = rivet
        capacity = step("R_bearing", "resistance in bearing", layout.count * rivet)
        self.outcome.add("bearing", f"bearing on the {layout.shank.plies.name_of(part)}", capacity, part)
        return rivet

    def at_rivet(self, shank: Shank) -> Where:
        """The circumstances for a strength of the rivets, which are of the plate's material unless it is given."""
        where = shank.at_plate
        if where["rivet_material"] or not where["material"] or "rivet_ultimate" in self.rules.given:
            return where
        self.rules.warn("default", "With no rivets.material, the rivets are taken to be of the plate's.")
        self.rules.reserve(Doubt.DEFAULT, "rivets.material is not given, so the plate's is taken")
        return {**where, "rivet_material": where["material"]}

    def rivet_strength(self, shank: Shank) -> Step:
        """The tensile strength of the rivets. The user's value for the plate stands in for rivets like it."""
        rules, where = self.rules, self.at_rivet(shank)
        is_like_plate = not where["rivet_material"] or where["rivet_material"] == where["material"]
        with rules.essential("the strength of the rivets"):
            if not rules.select("rivet_ultimate", where) and "ultimate" in rules.given and is_like_plate:
                text = "The rivets are taken to be as strong as the plate. Set given.rivet_ultimate otherwise."
                rules.warn("default", text)
                rules.reserve(Doubt.DEFAULT, "the rivets are taken to be as strong as the plate")
                return rules.require("ultimate", where)
            return rules.require("rivet_ultimate", where)

    def _rivet_shear(self, shank: Shank, planes: Step, factors: list[Step], packing: Step | None) -> Step:
        one: Value
        one = step("F_v,Rd", "shear resistance of one rivet in one plane", self.plane_shear(shank))
        self.outcome.values["shear_resistance"] = one
        if "long_grip_start" in self.rules.compiled.tables:
            with self.outcome.checking("long grip"):
                grip = shank.plies.grip(planes.value)
                if factor := self.grip_factor(shank, grip + packing if packing else need(grip)):
                    self.outcome.values["factor_grip"] = factor
                    factors = [*factors, factor]
        for factor in factors:
            if factor <= 0:
                raise NotCoveredError(f"the {factor.label} leaves the rivets nothing.", "rules")
            one = one * factor
        return step("r_s", "shear resistance of one rivet", planes * one)
