# SPDX-License-Identifier: GPL-3.0-or-later
"""quadraticLeastSquares inside a solver."""

from simplices import SIMPLEC, Case, kovasznay, random_grid
from support import CaseTest
from taylorgauss.foamcase import append


class Quadratic(CaseTest):
    def worst_error(self, seed, scheme):
        case = Case(self.folder("case"), *random_grid(16, 2, seed, shake=0.24))
        case.flow(0.025, kovasznay)
        case.schemes(
            "div(phi,U) bounded Gauss taylorLinear",
            f"{scheme}; grad(p) conservativeTaylorGauss",
            "taylorCorrected",
        )
        append(case.path / "system/controlDict", 'libs ("libtaylorGauss.so");')
        append(
            case.path / "system/fvSchemes",
            "interpolationSchemes { flux(HbyA) taylorFlux; }",
        )
        case.solve("simpleFoam", 300, relaxation=SIMPLEC)
        return max(case.errors("U", kovasznay))

    def test_corner_cells_stay_stable_with_taylor_corrected(self):
        for seed in (5, 9, 11):
            with self.subTest(seed=seed):
                self.assertLess(
                    self.worst_error(seed, "quadraticLeastSquares"),
                    2 * self.worst_error(seed, "robustTaylorGauss"),
                )
