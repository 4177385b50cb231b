"""The sections that one result gives to a sheet."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from rivetbook.checks.result import Calculation
from rivetbook.reports import wording
from rivetbook.reports.drawing import drawing
from rivetbook.reports.sheets import model as m
from rivetbook.reports.sheets.condensing import leaves
from rivetbook.reports.sheets.evidence import Evidence
from rivetbook.reports.sheets.working import Working
from rivetbook.results.asides import Cell, Exhibit, RestsOn
from rivetbook.results.outcome import Limit
from rivetbook.trace import Step, in_order, reached_from
from rivetbook.trace.notation import shown

RESTS_ON = m.Column("Rests on", 1)
_MOST_MODES_IN_FRONT = 12
_MOST_DECIDING = 12
_MOST_MEASURED = 4
_MOST_ROWS_LINKED = 100


def verdict_word(verdict: m.Style) -> m.Inline:
    """A verdict in its colour."""
    return m.Styled(verdict, verdict.upper() if verdict == "fail" else verdict)


class Sections:
    """Headings are of `level`. `prefix` keeps the anchors apart where a sheet holds several results.

    With None for `prefix`, only `answer` is shown. `full` leaves out no step.
    """

    def __init__(
        self,
        result: Calculation,
        units: str | None,
        evidence: Evidence,
        level: int = 2,
        prefix: str | None = "",
        full: bool = False,
    ) -> None:
        self.result, self.units, self.evidence, self.level = result, units, evidence, level
        self.display = wording.display_for(result, units)
        for one in (result, *(variant.result for variant in result.variants)):
            evidence.read(one.trace)
        self._working = Working(result, self.display, evidence, prefix, full)
        self.terms = self._working.terms
        self._warnings_anchor = f"warnings-{result.rules}"

    def figure(self, one: Step | None) -> m.Inline:
        """A step's value, which leads to the step."""
        return m.Link(self.terms[one].figure, self.terms[one].anchor) if one else "–"

    def verdict(self, warnings_anchor: str | None = None) -> m.Verdict:
        """The answer, with the size found and the capacity beside the load."""
        result, outcome = self.result, self.result.outcome
        sized = wording.sized_line(result, self.display)
        lines: list[m.Inline] = [m.Styled("strong", sized)] if sized else []
        if result.reservations:
            lines.append(m.Lines([f"– {reservation}" for reservation in result.reservations]))
        closing: list[m.Inline] = []
        if outcome.capacity and result.limit:
            load = (f"; {outcome.demand.label} ", self.figure(outcome.demand)) if outcome.demand else ""
            capacity = (f"{outcome.capacity_label.capitalize()} ", self.figure(result.limit.capacity))
            cites = self.evidence.cites(result.limit.capacity)
            rests = (" Rests on the facts ", cites, ".") if isinstance(cites, m.Cites) else ""
            closing.append((capacity, load, ".", rests, " "))
        if count := len(self._warnings):
            link = m.Link(f"assumptions and warnings ({count})", warnings_anchor or self._warnings_anchor)
            closing.append(("See the ", link, "."))
        lines += [tuple(closing)] * bool(closing)
        return m.Verdict(result.verdict, wording.answer(result), wording.reservation_count(result), lines)

    def answer(self, drawn: bool = True) -> Iterator[m.Block]:
        """What follows the verdict on the first page: the drawing, the values that decide, and the modes."""
        svg = drawing(self.result, self.units) if drawn else None
        rows = [[one.label, self.figure(one), self._cites(one)] for one in self._deciding]
        table = m.Table([m.Column("Values that decide", 1), m.Column("", right=True), m.Column("")], rows)
        if svg:
            yield m.Beside(m.Drawing(svg), table) if rows else m.Drawing(svg)
        elif rows:
            yield table
        yield from self._exhibits(of_answer=True)
        limits = self.result.outcome.limits
        if len(limits) > _MOST_MODES_IN_FRONT:
            worst = sorted(limits, key=lambda one: one.capacity.value)[: _MOST_MODES_IN_FRONT - 2]
            yield from self._modes(f"The worst {len(worst)} of {len(limits)} modes", worst)
        else:
            yield from self._modes("Modes", limits)
        yield from self._variants()

    def findings(self) -> Iterator[m.Block]:
        """The side figures, and all the modes if the first page has no room for them."""
        if len(self.result.outcome.limits) > _MOST_MODES_IN_FRONT:
            yield from self._modes("Modes", self.result.outcome.limits)
        yield from self._figures()
        yield from self._exhibits(of_answer=False)

    def working(self) -> Iterator[m.Block]:
        """From the inputs to the result, step by step."""
        return self._working.blocks(self.level)

    def whole(self, drawn: bool = True) -> Iterator[m.Block]:
        """Every section of a sheet that stands alone."""
        yield self.verdict()
        yield from self.answer(drawn)
        yield from self._limits_of_the_check()
        yield from self.findings()
        yield from self.working()
        yield m.Heading("Rule set", self.level)
        yield from self.evidence.rule_set(self.result.rule_set)

    @cached_property
    def _deciding(self) -> list[Step]:
        """The measured, selected and named values behind the governing mode, in the order of the working."""
        result, condensed = self.result, self._working.condensed
        if result.limit is None:
            return wording.further_values(result)[:_MOST_DECIDING]
        ends = [one for one in (result.limit.capacity, result.outcome.demand) if one]
        behind, selected = reached_from(ends), set(self._working.selected)
        read: set[Step] = set()
        waiting = [condensed.same.get(one, one) for one in ends]
        while waiting:
            if (one := waiting.pop()) not in read:
                read.add(one)
                waiting += () if one in selected else leaves(condensed.formulas.get(one))
        capacity = condensed.same.get(ends[0], ends[0])
        named = {condensed.same.get(one, one) for one in result.outcome.values.values() if one in behind}
        last = list(dict.fromkeys(filter(None, [capacity, *ends[1:], result.outcome.values.get("rating_factor")])))
        measured = {one for one in read if one.basis == "measured"}
        least = {one for one in read if len(one.used) > 1 and measured.issuperset(one.used)}
        as_found = least | measured.difference(*(one.used for one in least))
        wanted = [
            as_found if len(as_found) <= _MOST_MEASURED else set(),
            read & selected,
            set(leaves(condensed.formulas[capacity])),
            named,
        ]
        ranked = [one for group in wanted for one in condensed.steps if one in group and one not in last]
        first = list(dict.fromkeys(ranked))[: _MOST_DECIDING - len(last)]
        return [*in_order(first), *last]

    def _cites(self, one: Step) -> m.Inline:
        cites = self.evidence.cites(one)
        return cites if isinstance(cites, m.Cites) else ""

    def _table(
        self, title: str, columns: list[m.Column], rows: Sequence[Sequence[m.Inline]], prose: bool = False
    ) -> list[m.Block]:
        return [m.Heading(title, self.level), m.Table(columns, rows, prose=prose)] if rows else []

    def _modes(self, title: str, limits: Sequence[Limit]) -> Iterator[m.Block]:
        governing = self.result.limit
        rows = []
        for limit in limits:
            fails = limit.utilisation is not None and limit.utilisation > 1
            remark = ", ".join(["governs"] * (limit is governing) + ["fails"] * fails)
            name = (limit.label, " ", m.Styled("fail" if fails else "strong", f"({remark})")) if remark else limit.label
            figures = self.figure(limit.capacity), self.figure(limit.utilisation)
            rows.append([name, *figures, self.evidence.cites(limit.capacity)])
        if rows:
            columns = [m.Column("Mode", 5), m.Column("Capacity", right=True), m.Column("Utilisation", right=True)]
            yield m.Heading(title, self.level)
            yield m.Table(
                [*columns, RESTS_ON], rows, next((at for at, one in enumerate(limits) if one is governing), None)
            )

    def _variants(self) -> list[m.Block]:
        rows: list[list[m.Inline]] = [
            [
                m.Lines([label, m.Styled("quiet", f"{one.limit.label} governs")]),
                shown(one.limit.capacity, self.display),
                shown(one.outcome.utilisation, self.display) if one.outcome.utilisation else "–",
                verdict_word(one.verdict),
                self.evidence.cites(one.limit.capacity),
            ]
            for label, one in wording.labelled_variants(self.result)
            if one.limit
        ]
        figures = [m.Column("Capacity", right=True), m.Column("Utilisation", right=True)]
        return self._table("The same case", [m.Column("Variant", 4), *figures, m.Column("Verdict"), RESTS_ON], rows)

    def _limits_of_the_check(self) -> Iterator[m.Block]:
        result = self.result
        skipped: list[m.Inline] = [
            (m.Styled("strong", f"{entry.name}:"), f" {entry.reason}.") for entry in result.outcome.not_checked
        ]
        if outside := wording.outside_line(result):
            skipped.append(outside)
        if skipped:
            yield m.Heading("Not checked", self.level)
            yield m.Bullets(skipped)
        yield m.Heading("Assumptions and warnings", self.level, self._warnings_anchor)
        yield (
            m.Bullets(self._warnings)
            if self._warnings
            else m.Paragraph("None, beyond the conventions of the rule set.")
        )

    @cached_property
    def _warnings(self) -> list[m.Inline]:
        result = self.result
        entries: list[m.Inline] = [
            (notice.text, " (", self.evidence.cited(notice.citation), ")") if notice.citation else notice.text
            for notice in result.notices
        ]
        entries += [(f"Assumed: {one.label}, ", self.figure(one), ".") for one in wording.assumed_steps(result)]
        return [*entries, *wording.range_warning(result)]

    def _figures(self) -> list[m.Block]:
        further = [one for one in wording.further_values(self.result) if one not in self._deciding]
        entries = [(f"{one.label} ", self.figure(one), "; ") for one in further]
        if not entries:
            return []
        entries[-1] = *entries[-1][:2], "."
        entries[0] = entries[0][0][0].upper() + entries[0][0][1:], *entries[0][1:]
        return [m.Heading("Further figures", self.level), m.Paragraph(tuple(entries))]

    def _exhibits(self, of_answer: bool) -> Iterator[m.Block]:
        for aside in self.result.asides:
            if aside.is_answer == of_answer and (exhibit := aside.exhibit(self.display, brief=False)):
                yield from self._exhibit(exhibit)

    def _exhibit(self, exhibit: Exhibit) -> Iterator[m.Block]:
        yield m.Heading(exhibit.title, self.level)
        if exhibit.remark:
            yield m.Paragraph(tuple(map(self._cell, exhibit.remark)))
        if exhibit.drawing:
            yield m.Drawing(exhibit.drawing)
        if exhibit.rows:
            columns = [
                m.Column(title, 1 + (not index and 0 not in exhibit.right), index in exhibit.right)
                for index, title in enumerate(exhibit.columns)
            ]
            is_long = len(exhibit.rows) > _MOST_ROWS_LINKED
            yield m.Table(columns, [[self._cell(cell, not is_long) for cell in row] for row in exhibit.rows])

    def _cell(self, cell: Cell, is_linked: bool = True) -> m.Inline:
        if isinstance(cell, str):
            return cell
        if isinstance(cell, RestsOn):
            return self.evidence.cites(*cell.steps)
        term = self.terms[cell.step]
        return m.Link(cell.text or term.figure, term.anchor if is_linked else "")
