# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs stock OpenFOAM cases with our schemes, beside their own."""

from survey.logs import final_residuals, residual_ratio
from survey.schemes import solve, solver_of, use_scheme

__all__ = ["final_residuals", "residual_ratio", "solve", "solver_of", "use_scheme"]
