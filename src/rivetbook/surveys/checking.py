"""Running the check on all rows of a survey."""

from collections.abc import Callable, Iterator

import numpy as np

from rivetbook.cases.model import Case
from rivetbook.checks.alternatives import at_its_worst
from rivetbook.checks.judgement import judge
from rivetbook.checks.reservations import doubts_about
from rivetbook.errors import CaseError
from rivetbook.kinds import kind_named
from rivetbook.knowledge.library import Library
from rivetbook.surveys.codes import Array, Rows
from rivetbook.surveys.findings import Findings
from rivetbook.surveys.survey import Survey
from rivetbook.surveys.warnings import cautions
from rivetbook.trace import Diverges

# So many rows are checked at a time, which lets progress show.
_BLOCK = 1_000_000


def check_survey(survey: Survey, library: Library, advance: Callable[[int], object] = int) -> Findings:
    """Check every row. `advance` is told each time how many more are done."""
    if survey.rules is not None:
        library.rule_set(survey.rules)
    findings = Findings(survey.length, survey.lines)
    for row, fault in survey.faults.items():
        findings.refuse(row, fault)
    advance(len(survey.faults))
    for group in survey.groups():
        for count in _check_group(survey, group, library, findings):
            advance(count)
    for text, rows in reversed(survey.reservations.items()):
        findings.reserve(np.setdiff1d(_indices(rows), list(findings.errors)), text)
    for row in survey.totals:
        del findings.errors[row]
    return findings


def _check_group(survey: Survey, group: Rows, library: Library, findings: Findings) -> Iterator[int]:
    """Check rows that are alike, and yield how many more are done."""
    try:
        first = survey.case(group.start if isinstance(group, slice) else int(group[0]))
    except CaseError:
        first = None
    if first is None or kind_named(first.kind).survey_cautions is None:
        for row in _indices(group).tolist():
            _check_singly(survey, row, library, findings)
            yield 1
        return
    for rows in _blocks(group):
        _check_alike(survey, first, rows, library, findings)
        yield rows.stop - rows.start if isinstance(rows, slice) else len(rows)


def _check_singly(survey: Survey, row: int, library: Library, findings: Findings) -> str | None:
    """Check one row. Returns its fault, if it has one."""
    try:
        _check(survey.case(row), slice(row, row + 1), library, findings)
    except CaseError as error:
        findings.refuse(row, survey.fault(error))
        return survey.fault(error)
    return None


def _blocks(rows: Rows) -> Iterator[Rows]:
    if isinstance(rows, slice):
        return (slice(start, min(start + _BLOCK, rows.stop)) for start in range(rows.start, rows.stop, _BLOCK))
    return (rows[start : start + _BLOCK] for start in range(0, len(rows), _BLOCK))


def _indices(rows: Rows) -> Array:
    return np.arange(rows.start, rows.stop) if isinstance(rows, slice) else rows


def _check_alike(survey: Survey, first: Case, block: Rows, library: Library, findings: Findings) -> None:
    """Check rows of the group that starts with `first`, splitting them wherever the check takes different branches."""
    waiting = [block]
    while waiting:
        rows = waiting.pop()
        try:
            _check(survey.spread(first, rows), rows, library, findings)
        except Diverges as split:
            mask = np.asarray(split.mask)
            waiting += [_indices(rows).compress(mask), _indices(rows).compress(~mask)]
        except CaseError as error:
            _refuse(survey, _indices(rows).tolist(), survey.fault(error), library, findings)


def _check(case: Case, rows: Rows, library: Library, findings: Findings) -> None:
    case = at_its_worst(case, library)
    outcome, rules = judge(case, library)
    doubts = doubts_about(case, outcome, rules)
    findings.record(rows, outcome, cautions(case, outcome, rules, doubts), doubts.reserved)


def _refuse(survey: Survey, rows: list[int], shared: str, library: Library, findings: Findings) -> None:
    """Give each row the message of its single check. That is run only while the messages name a row's own figures."""
    is_shared = False
    for row in rows:
        if is_shared:
            findings.refuse(row, shared)
        else:
            is_shared = _check_singly(survey, row, library, findings) == shared
