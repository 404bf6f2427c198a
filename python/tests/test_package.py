"""Holds the package against the command, stored values of RECOLA, and a known mass."""

import runpy
from pathlib import Path

import numpy as np
import pytest

import ee4f

ROOT = Path(__file__).resolve().parents[2]
SCHEMES = ROOT / "cli/src/test/inputs/schemes"
POINTS = np.loadtxt(SCHEMES / "semileptonic.points").reshape(-1, 6, 4)


def test_arrays_meet_recola_and_a_bad_point_is_named() -> None:
    born, virt = np.loadtxt(SCHEMES / "alphamz.tsv", skiprows=1).T
    with ee4f.Evaluator("semileptonic", scheme="alphamz", mu=0.125) as evaluator:
        many = np.tile(POINTS, (12_000, 1, 1))
        assert np.allclose(evaluator.tree(many)["born"], np.tile(born, 12_000), 1e-11, 0)
        many[70_000, 2, 1] += 1
        with pytest.raises(ee4f.InputError, match="point 70000: fermion 1 is off shell"):
            evaluator.tree(many)
        with pytest.raises(ee4f.InputError, match="shape"):
            evaluator.loop(POINTS[:, :5])
        loop = evaluator.loop(POINTS[::-1].reshape(-1, 24))
        assert np.allclose(loop["virt"][::-1] / born, virt / born, 0, 1e-9)
        assert not loop["failed"].any()
        assert evaluator.loop(POINTS[:0])["virt"].shape == (0,)
    with pytest.raises(ee4f.Ee4fError, match="closed"):
        evaluator.tree(POINTS)


def test_bad_options_raise_the_cause() -> None:
    with pytest.raises(ee4f.InputError, match="did you mean mt"):
        ee4f.Evaluator("leptonic", set={"mtop": 173})
    with pytest.raises(ee4f.InputError, match="not a number"):
        ee4f.run(sqrts="200; echo $(id)")


def test_the_fit_returns_the_mass_of_the_pseudo_experiment(tmp_path: Path) -> None:
    results = ee4f.run(
        ROOT / "examples/w-mass-grid.toml",
        out=tmp_path / "a grid",
        process="semileptonic",
        order="born",
        sqrts=np.array([157.5, 162.5]),
        precision=2e-3,
    )
    assert [one.sqrts for one in results] == [157.5, 162.5]
    assert results.grid["cross_section_fb"][20] == results[1].cross_section[0]
    bins = results[1].histograms["cos_theta_wplus"]
    total = bins["cross_section"] @ (bins["high"] - bins["low"])
    assert total == pytest.approx(results[1].cross_section[0])

    example = runpy.run_path(str(ROOT / "python/examples/fit_mass.py"))
    shapes = example["line_shapes"](results.grid)
    fits = [example["fit"](shapes, "mw+20_gw+20", 6000, seed) for seed in range(400)]
    pulls = np.array([(x.best - [80.362, 2.106]) / np.sqrt(np.diag(x.covariance)) for x in fits])
    assert np.abs(pulls.mean(axis=0)).max() < 0.2
    assert np.abs(pulls.std(axis=0) - 1).max() < 0.15
    example["main"]([str(tmp_path / "a grid"), "--plot", str(tmp_path / "fit.png")])
    assert (tmp_path / "fit.png").read_bytes().startswith(b"\x89PNG")
