"""Starts the ee4f command, and turns its messages into log records and exceptions."""

from __future__ import annotations

import collections
import logging
import os
import shutil
import subprocess
import threading
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import IO, cast

_LOG = logging.getLogger("ee4f")
_BAD_INPUT = 2


class Ee4fError(RuntimeError):
    """The command is missing, or has failed."""


class InputError(ValueError):
    """An option, a file or a point is wrong."""


def _launcher() -> str:
    """$EE4F, or that of the checkout which this was installed from, or one on the PATH."""
    package = Path(__file__).resolve().parent
    note = package / "checkout.txt"
    checkout = Path(os.fsdecode(note.read_bytes())) if note.exists() else package.parents[1]
    named = os.environ.get("EE4F")
    candidates = [named] if named else [str(checkout / "ee4f"), "ee4f"]
    for candidate in candidates:
        if found := shutil.which(candidate):
            return found
    raise Ee4fError(f"{candidates[0]} cannot be run: set EE4F to the path of the ee4f command")


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        return ",".join(f"{key}={_text(own)}" for key, own in value.items())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(_text(own) for own in value)
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def flags(options: Mapping[str, object]) -> list[str]:
    """Returns the options for some keys. True is a bare flag, and None is left out."""
    bare = {"overwrite", "resume", "loop_weight", "compare_dpa", "running_width_masses"}
    words = []
    for key, value in options.items():
        name = "--" + key.replace("_", "-")
        if key in bare:
            words += [name] if value else []
        elif key == "set" and isinstance(value, Mapping):
            words += [f"{name}={_text({own: number})}" for own, number in value.items()]
        elif key == "vary" and isinstance(value, Iterable) and not isinstance(value, Mapping):
            words += [
                f"{name}={_text(own)}" for own in ([value] if isinstance(value, str) else value)
            ]
        elif value is not None:
            words.append(f"{name}={_text(value)}")
    return words


class Command:
    """A running command. No shell sees its arguments."""

    def __init__(self, arguments: list[str], *, is_piped: bool) -> None:
        data = subprocess.PIPE if is_piped else subprocess.DEVNULL
        self._process = subprocess.Popen(
            [_launcher(), *arguments], stdin=data, stdout=data, stderr=subprocess.PIPE
        )
        self.requests = cast(IO[bytes], self._process.stdin)
        self.answers = cast(IO[bytes], self._process.stdout)
        self._last_lines: collections.deque[str] = collections.deque(maxlen=4)
        self._listener = threading.Thread(
            target=_listen, args=(self._process.stderr, self._last_lines), daemon=True
        )
        self._listener.start()

    def finish(self) -> None:
        """Waits for its end, and raises what it has said if it failed."""
        status = self._process.wait()
        self._listener.join()
        if status != 0:
            message = "\n".join(self._last_lines) or f"ee4f ended with the status {status}"
            raise (InputError if status == _BAD_INPUT else Ee4fError)(message)

    def stop(self) -> None:
        """Ends it. A run saves its work first."""
        self._process.terminate()
        for pipe in (self._process.stdin, self._process.stdout):
            try:
                if pipe is not None:
                    pipe.close()
            except BrokenPipeError:
                pass
        self._process.wait()


def _listen(stream: IO[bytes], last_lines: collections.deque[str]) -> None:
    with stream:
        for raw in stream:
            line = raw.decode(errors="replace").strip().removeprefix("ee4f: ")
            last_lines.append(line)
            is_warning = "warning:" in line or line.startswith("gw stays")
            _LOG.log(logging.WARNING if is_warning else logging.INFO, "%s", line)
