"""Reads the folder of a run."""

from __future__ import annotations

import csv
import json
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

from ee4f._command import InputError

Table = dict[str, npt.NDArray[Any]]

_TEXT_COLUMNS = {
    "process",
    "variation",
    "scheme",
    "structure_functions",
    "beam_pairs",
    "threshold_terms",
}


@dataclass(frozen=True)
class Result:
    """One process at one energy.

    Attributes:
        summary: all of result.json.
        histograms: the columns of each histogram, by its name.
        varied_histograms: the same with the rows of all variations.
    """

    summary: dict[str, Any]
    histograms: dict[str, Table]
    varied_histograms: dict[str, Table]

    @property
    def process(self) -> str:
        return str(self.summary["settings"]["process"])

    @property
    def sqrts(self) -> float:
        return float(self.summary["settings"]["sqrts"])

    @property
    def cross_section(self) -> tuple[float, float]:
        """The value and its error in fb."""
        estimate = self.summary["cross_section_fb"]
        return float(estimate["value"]), float(estimate["error"])


@dataclass(frozen=True)
class Results:
    """The results of a run, by process and then by energy.

    Attributes:
        grid: the columns of grid.csv; none if there is one result without variations.
    """

    results: list[Result]
    grid: Table

    def __getitem__(self, index: int) -> Result:
        return self.results[index]

    def __iter__(self) -> Iterator[Result]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)


def load(folder: str | os.PathLike[str]) -> Results:
    """Reads the results that `ee4f run` has written into a folder."""
    root = Path(folder)
    places = ("", "sqrts-*/", "process-*/", "process-*/sqrts-*/")
    found = [_result(file) for place in places for file in root.glob(place + "result.json")]
    if not found:
        raise InputError(f"{root} holds no result.json")
    grid = _table(root / "grid.csv") if (root / "grid.csv").exists() else {}
    order = list(dict.fromkeys([*grid.get("process", []), *(one.process for one in found)]))
    return Results(sorted(found, key=lambda one: (order.index(one.process), one.sqrts)), grid)


def _result(file: Path) -> Result:
    def tables(prefix: str) -> dict[str, Table]:
        files = sorted(file.parent.glob(prefix + "*.csv"))
        return {own.stem.removeprefix(prefix): _table(own) for own in files}

    try:
        summary = json.loads(file.read_bytes())
    except ValueError as cause:
        raise InputError(f"{file} is damaged: {cause}") from cause
    return Result(summary, tables("histogram-"), tables("variations-"))


def _table(file: Path) -> Table:
    try:
        with file.open(newline="", encoding="utf-8-sig") as text:
            header, *rows = (row for row in csv.reader(text) if row)
        return {
            name: np.array([row[i] for row in rows], str if name in _TEXT_COLUMNS else float)
            for i, name in enumerate(header)
        }
    except (ValueError, IndexError, csv.Error) as cause:
        raise InputError(f"{file} is not as ee4f wrote it: {cause}") from cause
