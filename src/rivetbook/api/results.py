"""Results that can show and save themselves."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self, cast

from rivetbook.checks.comparison import Compared
from rivetbook.checks.result import Calculation
from rivetbook.errors import NotFoundError
from rivetbook.files.writing import write_whole
from rivetbook.reports.formats import format_of, render
from rivetbook.reports.wording import headline


class _Report:
    """The output of results and comparisons. `units` is `si`, `kgf` or `imperial`; `full` shows every step."""

    @classmethod
    def _of(cls, plain: Calculation | Compared, **changes: Any) -> Self:
        report = object.__new__(cls)
        vars(report).update(vars(plain), **changes)
        return report

    def _render(self, form: str, units: str | None = None, explain: bool = False, full: bool = False) -> Any:
        return render(cast(Calculation | Compared, self), form, units, explain, full)

    def to_text(self, units: str | None = None, explain: bool = False, *, full: bool = False) -> str:
        """The report that the command line prints."""
        return str(self._render("text", units, explain, full))

    def to_json(self) -> str:
        """`to_dict()` as JSON text."""
        return str(self._render("json"))

    def to_html(self, units: str | None = None, *, full: bool = False) -> str:
        """The calculation sheet as one self-contained page."""
        return str(self._render("html", units, full=full))

    def to_markdown(self, units: str | None = None, *, full: bool = False) -> str:
        """The calculation sheet as Markdown."""
        return str(self._render("md", units, full=full))

    def _repr_html_(self) -> str:
        from rivetbook.reports.sheets.build import sheet_of
        from rivetbook.reports.sheets.html import html_fragment

        return html_fragment(sheet_of(cast(Calculation | Compared, self)))

    def save(
        self, file: str | os.PathLike[str], units: str | None = None, format: str | None = None, *, full: bool = False
    ) -> None:
        """Write a file, in the format that its ending names unless `format` is given."""
        write_whole(Path(file), self._render(format_of(format, Path(file)), units, full=full))

    def __str__(self) -> str:
        return self.to_text()


class Result(_Report, Calculation):
    """The result of `check` or `size`. Numbers are in N, mm and MPa, and never rounded."""

    def __repr__(self) -> str:
        return f"<Result of a {self.kind} under {self.rules}. {headline(self)}>"


class Comparison(_Report, Compared):
    """The result of `compare`. Iterate over it for the results, or index it by the id of a rule set."""

    results: tuple[Result, ...]

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def __getitem__(self, rules: str) -> Result:
        for result in self.results:
            if result.rules == rules:
                return result
        raise NotFoundError(f"'{rules}' is not in this comparison. {self.not_applicable.get(rules, '')}".strip())

    def __repr__(self) -> str:
        return f"<Comparison: {', '.join(f'{result.rules} {result.verdict}' for result in self.results)}>"
