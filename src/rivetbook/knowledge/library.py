"""The records by id and by type, as checks and reports read them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Set
from functools import cached_property, lru_cache
from typing import TypeVar

from rivetbook.errors import NotFoundError, suggestion
from rivetbook.knowledge.fields import Record
from rivetbook.knowledge.records import (
    Cited,
    Equation,
    Erratum,
    Example,
    Fact,
    Material,
    Provision,
    QuantityKind,
    Source,
    Term,
    TestResult,
)
from rivetbook.knowledge.rule_records import RuleSet
from rivetbook.trace.citation import Citation
from rivetbook.units import find_unit

R = TypeVar("R", bound=Record)
Named = TypeVar("Named", bound=Material | QuantityKind)


@lru_cache(maxsize=4096)
def fold_name(name: str) -> str:
    """A name without its letter case, umlauts, spaces and hyphens, so that all its spellings compare equal."""
    plain = unicodedata.normalize("NFKD", name.casefold())
    return re.sub(r"(?<=[aou])e|[\W_]", "", plain)


def _by_name(records: Iterable[Named]) -> dict[str, Named]:
    return {fold_name(name): one for one in records for name in (one.id, one.name, *one.names)}


class Library:
    """Records in memory; `StoredLibrary` leaves them in a database. `version` is a hash of their content.

    `user_ids` are the user's own. Going through a whole mapping reads all of it, so a check asks by id.
    """

    def __init__(self, records: Iterable[Record], version: str, user_ids: Iterable[str] = ()) -> None:
        self.records: Mapping[str, Record] = {record.id: record for record in records}
        self.version = version
        self.user_ids: Set[str] = frozenset(user_ids)
        self._sort_records()

    def _sort_records(self) -> None:
        self.sources = self._all(Source)
        self.materials = self._all(Material)
        self.quantities = self._all(QuantityKind)
        self.terms = self._all(Term)
        self.facts = self._all(Fact)
        self.tests = self._all(TestResult)
        self.equations = self._all(Equation)
        self.provisions = self._all(Provision)
        self.errata = self._all(Erratum)
        self.examples = self._all(Example)
        self.rule_sets = self._all(RuleSet)
        self.values: Mapping[str, Fact] = self._all(Fact, TestResult)

    def _all(self, *types: type[R]) -> Mapping[str, R]:
        return {key: record for kind in types for key, record in self.records.items() if type(record) is kind}

    def fact(self, fact_id: str) -> Fact:
        """The fact or test result with this id."""
        if fact_id not in self.values:
            raise NotFoundError(f"there is no fact '{fact_id}'.{suggestion(fact_id, self.values)}")
        return self.values[fact_id]

    def rule_set(self, name: str) -> RuleSet:
        """The rule set with this id, in any letter case."""
        found = self.rule_sets.get(name.strip().lower())
        if found is None:
            known = ", ".join(sorted(self.rule_sets))
            raise NotFoundError(f"there is no rule set '{name}'.{suggestion(name, self.rule_sets)} Known: {known}.")
        return found

    def material(self, name: str) -> Material:
        """The material with this id or period name."""
        found = self.find_material(name)
        if found is None:
            names = [known for one in self.materials.values() for known in (one.id, *one.names)]
            hint = suggestion(name, names) or f" Known: {', '.join(self.materials)}."
            raise NotFoundError(f"there is no material '{name}'.{hint}")
        return found

    def find_material(self, name: str) -> Material | None:
        """The material with this id or period name, if there is one.

        A name of the user's keeps its meaning when a later release takes it for an id or a name of its own.
        """
        return (
            self._own_materials_by_name.get(fold_name(name))
            or self.materials.get(name)
            or self._materials_by_name.get(fold_name(name))
        )

    def find_quantity(self, name: str) -> QuantityKind | None:
        """The quantity with this id or name, if there is one."""
        return self.quantities.get(name) or self._quantities_by_name.get(fold_name(name))

    def record(self, record_id: str) -> Record:
        """The record with this id, in any letter case."""
        found = self.records.get(record_id.strip().lower())
        if found is None:
            hint = suggestion(record_id, self.records) or " `rivetbook search WORDS` finds ids."
            raise NotFoundError(f"there is no record '{record_id}'.{hint}")
        return found

    def lineage(self, material_id: str) -> tuple[str, ...]:
        """A material, then the material it is a kind of, and so on."""
        line = [material_id]
        while (parent := self.materials[line[-1]].kind_of) and parent not in line:
            line.append(parent)
        return tuple(line)

    def is_kind_of(self, material: object, *wider: str) -> bool:
        """Whether `material` is the id of one of `wider`, of a kind of it, or of the user's earlier namesake of it."""
        line = self.lineage(material) if isinstance(material, str) else ()
        return any(one.removeprefix("own.") in wider for one in line)

    def citation(self, record: Cited) -> Citation:
        """Where a record was read, in ids and in words."""
        place = record.id, record.source, record.locator, record.original, record.url
        if place not in self._citations:
            text = f"{self.sources[record.source].label}, {record.locator}"
            if record.original:
                text = f"{self.sources[record.original].label}, as reported in {text}"
            if record.id in self.user_ids:
                text += " [user's library]"
            self._citations[place] = Citation(record.source, record.locator, text, record.original, record.url)
        return self._citations[place]

    def errata_of(self, record_id: str) -> list[Erratum]:
        """The errata that concern a record."""
        return self._errata_by_record.get(record_id, [])

    def tests_of(self, quantity: str) -> list[TestResult]:
        """The test results that measure a quantity."""
        return [test for test in self.tests.values() if test.quantity == quantity]

    def warnings_under(self, rule_set: str) -> list[Provision]:
        """The provisions that can become a warning under a rule set."""
        return [one for one in self.provisions.values() if one.warn_when and rule_set in (one.rule_sets or (rule_set,))]

    def base_value(self, fact: Fact, end: str | None = None) -> float:
        """A fact in N, mm and MPa at the `low`, `mid` or `high` of its range; by default at the safe end."""
        end = end or self.quantities[fact.quantity].safe_end
        number = fact.low if end == "low" else fact.high if end == "high" else (fact.low + fact.high) / 2
        return number * find_unit(fact.unit).factor

    @cached_property
    def _citations(self) -> dict[object, Citation]:
        return {}

    @cached_property
    def _materials_by_name(self) -> dict[str, Material]:
        return _by_name(self.materials.values())

    @cached_property
    def _own_materials_by_name(self) -> dict[str, Material]:
        return _by_name(self.materials[key] for key in self.materials if key in self.user_ids)

    @cached_property
    def _quantities_by_name(self) -> dict[str, QuantityKind]:
        return _by_name(self.quantities.values())

    @cached_property
    def _errata_by_record(self) -> dict[str, list[Erratum]]:
        by_record: dict[str, list[Erratum]] = {}
        for erratum in self.errata.values():
            for record_id in erratum.concerns:
                by_record.setdefault(record_id, []).append(erratum)
        return by_record
