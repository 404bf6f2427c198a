"""Cross sections."""

from __future__ import annotations

import os
import tempfile

from ee4f._command import Command, InputError, flags
from ee4f._results import Results, load


def run(
    card: str | os.PathLike[str] | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
    **options: object,
) -> Results:
    """Does `ee4f run` for a card, options or both, and returns its results.

    The options are the card's keys. A list makes a scan, `set` is a dictionary, and `vary` is a
    list of dictionaries. The files are kept only if `out` names a folder; the card's is not used.
    """
    if out is None:
        if any(options.get(key) for key in ("events", "shard", "resume")):
            raise InputError("events, shards and resuming need a folder: give out")
        with tempfile.TemporaryDirectory(prefix="ee4f-") as scratch:
            return run(card, out=scratch, **options)
    cards = [] if card is None else ["--", os.fspath(card)]
    command = Command(["run", *flags({**options, "out": out}), *cards], is_piped=False)
    try:
        command.finish()
    finally:
        command.stop()
    return load(out)
