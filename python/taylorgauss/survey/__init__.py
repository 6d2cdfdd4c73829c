# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs stock OpenFOAM cases with our schemes, beside their own."""

from taylorgauss.survey.logs import final_residuals, residual_ratio
from taylorgauss.survey.schemes import solve, solver_of, use_scheme

__all__ = ["final_residuals", "residual_ratio", "solve", "solver_of", "use_scheme"]
