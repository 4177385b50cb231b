"""Showing how far a long task has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import typer

from rivetbook.cli.exits import printable

_LOGGED_EVERY_SECONDS = 5


@contextmanager
def showing_share(task: str, total: int | None = None) -> Iterator[Callable[[int, int | None], object]]:
    """Yield a function to tell how much of how much is done. A terminal shows a bar, and a log a line now and then."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.markup import escape
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
            bar = progress.add_task(escape(printable(task)), total=total)
            yield lambda done, total: progress.update(bar, completed=done, total=total)
        return
    last_logged = time.monotonic()

    def log(done: int, total: int | None) -> None:
        nonlocal last_logged
        if time.monotonic() - last_logged > _LOGGED_EVERY_SECONDS:
            last_logged = time.monotonic()
            typer.echo(f"{printable(task)}: {done} of {total}", err=True)

    yield log


@contextmanager
def showing_progress(task: str, total: int | None = None) -> Iterator[Callable[[int], object]]:
    """Yield a function to tell how much more is done."""
    done = 0
    with showing_share(task, total) as show:

        def advance(count: int) -> None:
            nonlocal done
            done += count
            show(done, total)

        yield advance
