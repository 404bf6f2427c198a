"""Fits M_W and Gamma_W to a pseudo-experiment, with the grid of examples/w-mass-grid.toml.

    ./ee4f run examples/w-mass-grid.toml
    python python/examples/fit_mass.py w-mass-grid --plot fit.png

The pseudo-data are Poisson counts about one variation of the grid. The fit never sees that one.
"""

from __future__ import annotations

import argparse
from dataclasses import dataclass
from typing import Any

import numpy as np
import numpy.typing as npt

import ee4f

Array = npt.NDArray[np.float64]

# How many final states of W pairs each process stands for, by lepton universality.
MULTIPLICITY = {"vt ta+ mu- vm~": 9, "u d~ mu- vm~": 12, "u d~ s c~": 4}


@dataclass(frozen=True)
class LineShapes:
    """The cross section of W pairs in fb, indexed [set of inputs, energy]; the first is nominal."""

    energies: Array
    names: list[str]
    inputs: Array
    values: Array


@dataclass(frozen=True)
class Fit:
    """M_W and Gamma_W in GeV, and the pseudo-experiment that gave them."""

    truth: Array
    best: Array
    covariance: Array
    chi2: float
    counts: Array
    fitted: Array


def line_shapes(grid: dict[str, npt.NDArray[Any]]) -> LineShapes:
    names = list(dict.fromkeys(grid["variation"]))
    energies = np.unique(grid["sqrts"])
    weighted = grid["cross_section_fb"] * [MULTIPLICITY[name] for name in grid["process"]]
    values = weighted.reshape(-1, len(energies), len(names)).sum(axis=0).T
    inputs = np.column_stack([grid["mw"], grid["gw"]])[: len(names)]
    return LineShapes(energies, names, inputs, values)


def monomials(steps: Array) -> Array:
    mass, width = steps.T
    return np.array([mass, width, mass * mass, mass * width, width * width]).T


def fit(shapes: LineShapes, true_name: str, luminosity: float, seed: int) -> Fit:
    """Takes the luminosity of each energy in 1/fb. ln(sigma) is quadratic in both inputs."""
    true = shapes.names.index(true_name)
    counts = np.random.default_rng(seed).poisson(luminosity * shapes.values[true]).astype(float)
    others = np.arange(len(shapes.names)) != true
    coefficients = np.linalg.lstsq(
        monomials(shapes.inputs[others] - shapes.inputs[0]),
        np.log(shapes.values[others] / shapes.values[0]),
        rcond=None,
    )[0]

    def expected(step: Array) -> Array:
        return np.asarray(luminosity * shapes.values[0] * np.exp(monomials(step) @ coefficients))

    step = np.zeros(2)
    for _ in range(10):
        errors = np.sqrt(expected(step))
        slopes = [(expected(step + h) - expected(step - h)) / 2e-4 for h in 1e-4 * np.eye(2)]
        jacobian = np.array(slopes) / errors
        covariance = np.linalg.inv(jacobian @ jacobian.T)
        pulls = (counts - expected(step)) / errors
        step = step + covariance @ jacobian @ pulls
    best = shapes.inputs[0] + step
    return Fit(shapes.inputs[true], best, covariance, float(pulls @ pulls), counts, expected(step))


def plot(shapes: LineShapes, result: Fit, luminosity: float, file: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, 3.8), layout="constrained")
    shape, ratio, plane = figure.subplots(1, 3)
    for panel, unit in ((shape, 1000 * luminosity), (ratio, luminosity * shapes.values[0])):
        errors = np.sqrt(result.counts) / unit
        panel.errorbar(shapes.energies, result.counts / unit, errors, fmt="k.", label="pseudo-data")
        panel.plot(shapes.energies, result.fitted / unit, label="fit")
        panel.set_xlabel(r"$\sqrt{s}$ [GeV]")
    shape.set_ylabel(r"$\sigma$ [pb]")
    ratio.set_ylabel(r"$\sigma$ over that of the nominal inputs")
    shape.legend()
    angles = np.linspace(0, 2 * np.pi, 200)
    ring = np.linalg.cholesky(result.covariance) @ np.array([np.cos(angles), np.sin(angles)])
    offset = (result.best - result.truth)[:, None]
    for level, radius in (("68%", 1.51), ("95%", 2.45)):
        plane.plot(*(1000 * (offset + radius * ring)), label=level)
    plane.plot(0, 0, "k*", label="put in")
    plane.set_xlabel(r"$M_W$ less the true one [MeV]")
    plane.set_ylabel(r"$\Gamma_W$ less the true one [MeV]")
    plane.legend()
    figure.savefig(file, dpi=90)


def main(arguments: list[str] | None = None) -> Fit:
    parser = argparse.ArgumentParser(description="Fit M_W and Gamma_W to a pseudo-experiment.")
    parser.add_argument("folder", help="that of the grid's run")
    parser.add_argument("--truth", default="mw+20_gw+20", help="the variation behind the data")
    parser.add_argument("--luminosity", type=float, default=12000, help="of all energies, in 1/fb")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--plot", metavar="FILE", help="a picture to write; needs matplotlib")
    options = parser.parse_args(arguments)
    shapes = line_shapes(ee4f.load(options.folder).grid)
    if options.truth not in shapes.names:
        parser.error(f"the grid has the variations {', '.join(shapes.names)}")
    luminosity = options.luminosity / len(shapes.energies)
    result = fit(shapes, options.truth, luminosity, options.seed)
    for i, name in enumerate(("mw", "gw")):
        error = np.sqrt(result.covariance[i, i])
        print(f"{name} = {result.best[i]:.5f} +- {error:.5f} GeV; put in: {result.truth[i]:.5f}")
    print(f"chi2 = {result.chi2:.1f} for {len(shapes.energies) - 2} degrees of freedom")
    if options.plot:
        plot(shapes, result, luminosity, options.plot)
    return result


if __name__ == "__main__":
    main()
