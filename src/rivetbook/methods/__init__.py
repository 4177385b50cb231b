"""Ways of rating. A kind asks its method what a rivet, a joint or a strut resists, and never which method it is."""

from typing import ClassVar, Self

from rivetbook.errors import NotCoveredError
from rivetbook.knowledge.rule_records import RuleSet
from rivetbook.methods.bars import bar_as_strut
from rivetbook.methods.loads import LoadJudge
from rivetbook.methods.questions import Block, Flange, Gusset, Strut, Tie, Web
from rivetbook.registry import METHODS, module_named
from rivetbook.results.outcome import Outcome
from rivetbook.riveting.net_sections import Connection
from rivetbook.riveting.rivet import Shank, Worth
from rivetbook.riveting.rows import Layout
from rivetbook.trace import Step

__all__ = ["Block", "Flange", "Gusset", "Method", "Strut", "Tie", "Web", "bar_as_strut", "method_of"]


class Method(LoadJudge):
    """One check's way of rating. It overrides what it can answer, selects from `rules`, and adds modes to `outcome`."""

    spacing_keys: ClassVar[tuple[str, ...]] = ()  # the keys of `[rivets]` without which it cannot lay out a joint

    def rivet(self, shank: Shank, planes: Step) -> Worth:
        """What one rivet or pin carries."""
        raise self._not_covered("a single rivet")

    def joint(self, joint: Connection) -> None:
        """Add the modes of the rivets and the plates, and the value `solid_capacity`."""
        raise self._not_covered("a joint")

    def strut(self, strut: Strut) -> None:
        """Add the modes of a bar in compression: `buckling`, and any other. Set `cannot_pass` if that is left out."""
        raise self._not_covered("a strut")

    def rivets(self, layout: Layout) -> None:
        """Add the modes of the rivets alone: `shear`, and `bearing` where the plies are known."""
        raise self._not_covered("the rivets of a member")

    def tie(self, tie: Tie) -> None:
        """Add the modes of a bar in tension: `net-rupture`, and `gross-yield` where the rules have it."""
        raise self._not_covered("a tie")

    def gusset(self, gusset: Gusset) -> None:
        """Add the modes of a gusset. Their names start with `gusset-`, and their part is `gusset`."""
        raise self._not_covered("a gusset")

    def flange(self, flange: Flange) -> None:
        """Add `tension-flange` or `compression-flange`, and any other mode of it, as a bending moment."""
        raise self._not_covered("the flange of a girder")

    def web(self, web: Web) -> None:
        """Add `web-shear`, and any other mode of the web, as a shear force."""
        raise self._not_covered("the web of a girder")

    def apart(self) -> Self:
        """The same method with an outcome of its own, for modes that the kind renames or holds against another load."""
        return type(self)(self.rules, Outcome())

    def adopt(self, apart: "Method") -> None:
        """Take over all that a method `apart` has found, except its load and its modes."""
        mine, other = self.outcome, apart.outcome
        mine.values |= {name: one for name, one in other.values.items() if one and not mine.values.get(name)}
        mine.steps += other.steps
        mine.where += other.where
        mine.cautions += other.cautions
        mine.cannot_pass = mine.cannot_pass or other.cannot_pass
        if other.design_load_lacking is not None:
            mine.design_load_lacking = other.design_load_lacking
        for entry in other.not_checked:
            mine.skip(entry.name, entry.reason)

    def _not_covered(self, what: str) -> NotCoveredError:
        return NotCoveredError(f"the method of '{self.rules.rule_set.id}' does not rate {what}.", "rules")


def method_of(rule_set: RuleSet) -> type[Method]:
    """The method that a rule set names."""
    found: type[Method] = module_named(METHODS[rule_set.method]).METHOD
    return found
