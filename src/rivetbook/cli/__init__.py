"""The command line: parse, call, print."""

import atexit
import gc
import importlib
import io
import os
import sys
import warnings
from typing import TYPE_CHECKING

from rivetbook.cli.exits import printable, reporting_trouble

if TYPE_CHECKING:
    import typer

# Each module has `register(app)`, and imports what is slow to load inside its commands.
_COMMAND_MODULES = (
    "starters",
    "checking",
    "surveys",
    "report",
    "replay",
    "rule_sets",
    "shanks",
    "querying",
    "library",
    "extraction",
    "verification",
    "app",
    "site",
)


def build_app(wanted: str | None = None) -> "typer.Typer":
    """The Typer application with every command; or, since each takes time to build, only the one `wanted`."""
    from rivetbook.cli.root import root_app

    app = root_app()
    for name in _COMMAND_MODULES:
        importlib.import_module(f"rivetbook.cli.{name}").register(app)
        if found := [
            one for one in app.registered_commands if wanted == (one.name or getattr(one.callback, "__name__", ""))
        ]:
            app.registered_commands = found
            break
    return app


def main(arguments: list[str] | None = None) -> None:
    """Run one command. Bad input, and anything else that stops it, ends in one message and exit code 2."""
    with reporting_trouble(), warnings.catch_warnings():
        _prepare_streams()
        warnings.showwarning = _show_warning
        if arguments is None:
            _tune_process()
        build_app(next(iter(sys.argv[1:] if arguments is None else arguments), None))(arguments, prog_name="rivetbook")


def _tune_process() -> None:
    """A run is mostly imports, whose objects stay. Collecting them, then and at exit, is a tenth of a check."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it reads the metadata of every package


def _prepare_streams() -> None:
    if (out := sys.__stdout__) and out is sys.stdout and isinstance(out.buffer, io.RawIOBase):
        # Unbuffered, as under PYTHONUNBUFFERED, Python does not notice that only a part was written.
        sys.stdout = open(out.fileno(), "w", encoding="utf-8", closefd=False)  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        # A pipe on Windows or in a C locale cannot take τ or ² otherwise.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _show_warning(message: Warning | str, *place: object, **more: object) -> None:
    print(f"warning: {printable(str(message))}", file=sys.stderr)
