"""Matrix elements for arrays of points."""

from __future__ import annotations

import io
import json
import os
import struct
import threading
import weakref
from collections.abc import Mapping
from typing import Any, cast

import numpy as np
import numpy.typing as npt

from ee4f._command import Command, Ee4fError, InputError, flags

Columns = dict[str, npt.NDArray[Any]]


class Evaluator:
    """The amplitudes of one final state with fixed inputs. The arguments are those of `ee4f eval`.

    Arrays go to the kernels' process and come back as whole blocks of memory.

    Attributes:
        alpha: the coupling of every amplitude.
        inputs: G_mu, the masses and the widths.
        backend: the back end in use.
    """

    def __init__(
        self,
        process: str,
        *,
        set: Mapping[str, float] | None = None,
        scheme: str | None = None,
        inputs: str | None = None,
        param_card: str | os.PathLike[str] | None = None,
        mu: float | None = None,
        backend: str | None = None,
        device: str | None = None,
        threads: int | None = None,
    ) -> None:
        model = dict(process=process, set=set, scheme=scheme, inputs=inputs, param_card=param_card)
        hardware = dict(backend=backend, device=device, threads=threads)
        self._command = Command(
            ["arrays-serve", *flags({**model, **hardware, "mu": mu})], is_piped=True
        )
        self._stop = weakref.finalize(self, self._command.stop)
        self._lock = threading.Lock()
        line = self._command.answers.readline()
        if not line:
            self._command.finish()
        self._greeting = json.loads(line)
        self.alpha: float = self._greeting["alpha"]
        self.inputs: dict[str, float] = self._greeting["inputs"]
        self.backend: str = self._greeting["backend"]

    def tree(self, momenta: npt.ArrayLike) -> Columns:
        """Returns the columns of `ee4f eval --order born`, and `failed`.

        The momenta have the shape (points, 6, 4), or (points, 7, 4) with a photon: E, px, py, pz in
        GeV of e+, e- and the outgoing particles. A point may also be 24 or 28 numbers.
        """
        columns = self._evaluate(_points(momenta, (6, 7)), "tree")
        del columns["rescued"]
        return columns

    def loop(self, momenta: npt.ArrayLike) -> Columns:
        """Returns the columns of `ee4f eval`, `failed` and `rescued`. Points have no photon."""
        return self._evaluate(_points(momenta, (6,)), "loop")

    def _evaluate(self, points: npt.NDArray[np.float64], kind: str) -> Columns:
        names: list[str] = self._greeting[kind]
        rows = np.empty((len(points), len(names) + 2), dtype="<f8")
        step = self._greeting["most_points"]
        with self._lock:
            if not self._stop.alive:
                raise Ee4fError("the evaluator is closed")
            for first in range(0, len(points), step):
                self._ask(kind, points[first : first + step], rows[first : first + step], first)
        columns: Columns = {name: rows[:, i] for i, name in enumerate(names)}
        return {**columns, "failed": rows[:, -2] > 0, "rescued": rows[:, -1] > 0}

    def _ask(
        self, kind: str, points: npt.NDArray[np.float64], rows: npt.NDArray[np.float64], first: int
    ) -> None:
        requests, answers = self._command.requests, cast(io.BufferedReader, self._command.answers)
        try:
            requests.write(struct.pack("<3q", kind == "loop", points.shape[1], len(points)))
            requests.write(points.data)
            requests.flush()
            (length,) = struct.unpack("<q", answers.read(8))
            fault = answers.read(length).decode()
            if not fault and answers.readinto(rows.data) < rows.nbytes:
                raise EOFError
        except BaseException as cause:
            # Half an answer would be taken for the start of the next.
            try:
                if isinstance(cause, (BrokenPipeError, EOFError, struct.error)):
                    self._command.finish()
            finally:
                self._stop()
            raise
        if fault:
            index, reason = fault.split(" ", 1)
            raise InputError(f"point {first + int(index)}: {reason}")

    def close(self) -> None:
        """Ends the kernels' process."""
        self._stop()

    def __enter__(self) -> Evaluator:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()


def _points(momenta: npt.ArrayLike, particles: tuple[int, ...]) -> npt.NDArray[np.float64]:
    """Returns a view of the momenta if they are contiguous doubles."""
    if np.iscomplexobj(momenta):
        raise InputError("momenta are real")
    points = np.ascontiguousarray(momenta, dtype="<f8")
    for count in particles:
        if points.shape[1:] in ((count, 4), (4 * count,)):
            return points.reshape(len(points), count, 4)
    shapes = " or ".join(f"(points, {count}, 4)" for count in particles)
    raise InputError(f"the momenta have the shape {points.shape}, not {shapes}")
