"""Long checks of variations, real beams and terms beyond O(alpha). Each prints a table.

    PYTHONPATH=python python3 ci/validate_threshold.py CHECK [ARGUMENT]
"""

from __future__ import annotations

import gzip
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

import ee4f

Array = npt.NDArray[np.float64]
ALPHA = 1 / 137.03599911
THRESHOLD: dict[str, Any] = dict(sqrts=161, cuts="none")


def changes(result: ee4f.Result) -> str:
    ratios = [own["ratio"] for own in result.summary["variations"]]
    return "  ".join(f"{100 * (x['value'] - 1):+.4f}({100 * x['error']:.4f})%" for x in ratios)


def ratios(order: str = "full") -> None:
    """Variations by 100 MeV against runs of their own."""
    options = dict(THRESHOLD, order=order, precision=1.5e-4)
    shared = ee4f.run(vary=[{"mw": 80.325}, {"mw": 80.525}], **options)[0]
    for seed, varied in enumerate(shared.summary["variations"], 2):
        value, error = ee4f.run(set=varied["set"], seed=seed, **options)[0].cross_section
        ratio = value / shared.cross_section[0]
        ratio_error = ratio * np.hypot(
            error / value, shared.cross_section[1] / shared.cross_section[0]
        )
        print(order, varied["name"], varied["ratio"], f"separate {ratio:.5f} +- {ratio_error:.5f}")


def sample(**options: Any) -> tuple[ee4f.Result, Array]:
    """Returns rows of the group, the weight, any named one, both beams' energies and M(W+)."""
    rows, group = [], 0
    with tempfile.TemporaryDirectory() as folder:
        result = ee4f.run(out=folder, precision=2e-3, **options)[0]
        with gzip.open(Path(folder) / "events.lhe.gz", "rt") as file:
            is_grouped = False
            for line in file:
                is_grouped |= line.startswith("<eventgroup")
                group += line.startswith("<eventgroup" if is_grouped else "<event>")
                if line.startswith("<event>"):
                    weight = float(next(file).split()[2])
                    positron, electron, first = (next(file).split() for _ in range(3))
                    mass = float(first[10]) if first[0] == "24" else 0
                    rows.append(
                        [group, weight, weight, float(positron[9]), float(electron[9]), mass]
                    )
                elif line.startswith("<wgt"):
                    rows[-1][2] = float(line.split()[2])
    return result, np.array(rows)


def events(order: str = "matched") -> None:
    """M(W+) of events that are reweighted by 100 MeV, against events of the other mass."""
    options = dict(THRESHOLD, order=order, events=200_000)
    result, rows = sample(vary=[{"mw": 80.525}], **options)
    other_result, other = sample(set={"mw": 80.525}, seed=2, **options)

    def histogram(table: Array, column: int, total: float) -> Array:
        bins = np.digitize(table[:, 5], np.linspace(76, 84, 17))
        by_group = np.zeros((int(table[-1, 0]) + 1, 18))
        np.add.at(by_group, (table[:, 0].astype(int), bins), table[:, column])
        unit = 1 if order in ("nlo", "full") else total / table[:, 1].sum()
        return np.asarray(unit * np.array([by_group.sum(0), np.sqrt((by_group**2).sum(0))]))

    wanted = histogram(other, 1, other_result.cross_section[0])
    for name, column in (("reweighted", 2), ("not reweighted", 1)):
        own = histogram(rows, column, result.cross_section[0])
        chi2 = ((own[0] - wanted[0]) ** 2 / (own[1] ** 2 + wanted[1] ** 2)).sum()
        print(f"{order}, {name}: chi2 {chi2:.1f} for 18 bins")
    ratio = rows[:, 2].sum() / rows[:, 1].sum()
    print(f"mean weight {100 * (ratio - 1):+.3f}%, integration {changes(result)}")


def spread(order: str = "full") -> None:
    """A spread of 0.5% against a Gauss-Hermite fold of a plain scan."""
    options: dict[str, Any] = dict(cuts="none", order=order, precision=3e-4)
    nodes, vectors = np.linalg.eigh(np.diag(np.sqrt(np.arange(1, 7)), -1))
    weights = vectors[0] ** 2
    # sqrt(x1 x2) has the mean 1 - spread^2/4 and the deviation spread/sqrt(2).
    energies = 161 * (1 - 0.005**2 / 4 + 0.005 / np.sqrt(2) * nodes)
    scan = np.array([one.cross_section for one in ee4f.run(sqrts=energies, **options)])
    terms = scan * weights[:, None]
    value, error = ee4f.run(sqrts=161, beam_spread=0.005, **options)[0].cross_section
    print(f"{order}: spread {value:.3f} +- {error:.3f}, sharp {scan[3, 0]:.3f} fb")
    print(f"fold {terms[:, 0].sum():.3f} +- {np.linalg.norm(terms[:, 1]):.3f} fb")


def spectrum(file: str) -> None:
    """The beams of events against the means of a CIRCE2 file with one channel and linear bins."""
    text = Path(file).read_text().replace("D+", "e+").replace("D-", "e-")
    _, first, second, cells, _ = re.split(r"(?m)^(?:x1,|x2,|weights|ECRIC2).*\n", text)
    edges = [np.array([float(row.split()[0]) for row in x.splitlines()]) for x in (first, second)]
    weights = np.array(cells.split(), float).reshape(len(edges[1]) - 1, -1)
    weights /= weights.sum()
    means = [120 * weights.sum(i) @ (edges[i][1:] + edges[i][:-1]) / 2 for i in (1, 0)]
    # Near its maximum the cross section hardly prefers any energy.
    result, rows = sample(order="born", sqrts=240, beam_spectrum=file, events=200_000)
    error = rows[:, 3].std() / np.sqrt(len(rows))
    print(f"file {means}, run {result.summary['mean_beam_energies_gev']}")
    print(f"events {rows[:, 3:5].mean(0)} +- {error:.4f} GeV")


def scales() -> None:
    """The change with half and twice the factorisation scale."""
    vary = [{"factorisation_scale": 0.5}, {"factorisation_scale": 2}]
    for choice in ("isr ll additive", "full ll additive", "full ll folded", "full nll folded"):
        keys = dict(zip(("order", "structure_functions", "isr_matching"), choice.split()))
        options = dict(THRESHOLD, sigma_hat=False, precision=5e-4, ratio_precision=0.01, **keys)
        result = ee4f.run(vary=vary, **options)[0]
        print(choice, "{:.2f} +- {:.2f} fb".format(*result.cross_section), changes(result))


def first_order() -> None:
    """NLL less nlo, which must fall as the square of alpha(0)."""
    for divisor in (1, 2, 4, 8):
        inputs = {"alpha0": ALPHA / divisor, "alphas": 0, "gw": 2.09269848}
        options = dict(THRESHOLD, set=inputs, precision=4e-4 / np.sqrt(divisor), sigma_hat=False)
        nll = ee4f.run(structure_functions="nll", **options)[0].cross_section
        nlo = ee4f.run(order="nlo", **options)[0].cross_section
        print(f"alpha/{divisor}: {nll[0] - nlo[0]:.3f} +- {np.hypot(nll[1], nlo[1]):.3f} fb")


def terms() -> None:
    """The threshold terms in fb, for the inputs of arXiv:0807.0102."""
    inputs = dict(mw=80.377, gw=2.09201, mz=91.188, mt=174.2, alphas=0.1199, alpha0=0.007566312)
    vary = [{"threshold_terms": "interference"}, {"threshold_terms": "coulomb"}]
    options: dict[str, Any] = dict(isr_matching="folded", ratio_precision=0.01, precision=2e-3)
    for one in ee4f.run(sqrts="158:170:3", cuts="none", set=inputs, vary=vary, **options):
        shifts = [x["ratio"] for x in one.summary["variations"]]
        total = one.cross_section[0]
        print(
            one.sqrts,
            *(f"{total * (x['value'] - 1):.3f}({total * x['error']:.3f})" for x in shifts),
        )


CHECKS: list[Callable[..., None]] = [ratios, events, spread, spectrum, scales, first_order, terms]

if __name__ == "__main__":
    by_name = {check.__name__.replace("_", "-"): check for check in CHECKS}
    if len(sys.argv) < 2 or sys.argv[1] not in by_name:
        sys.exit(f"give one of {', '.join(by_name)}")
    by_name[sys.argv[1]](*sys.argv[2:])
