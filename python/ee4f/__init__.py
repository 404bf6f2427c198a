"""Amplitudes and cross sections of e+e- -> 4 fermions at O(alpha), as NumPy arrays."""

from ee4f._amplitudes import Evaluator
from ee4f._command import Ee4fError, InputError
from ee4f._results import Result, Results, load
from ee4f._run import run

__all__ = ["Ee4fError", "Evaluator", "InputError", "Result", "Results", "load", "run"]
