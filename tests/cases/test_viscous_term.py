# SPDX-License-Identifier: GPL-3.0-or-later
"""The velocity's gradient, as the solvers' viscous term uses it."""

from simplices import Case, random_grid
from support import CaseTest, needs_com
from taylorgauss.foamcase import append, write_dictionary


def couette(_x, _y, z):
    return (z, 0, 0)


@needs_com("fault in T(grad(U))")
class ShearAcrossZ(CaseTest):
    def test_is_exact_on_a_moving_mesh_where_nothing_is_cached(self):
        for gradient in ("robustTaylorGauss", "cellLimited conservativeTaylorGauss 0"):
            with self.subTest(gradient):
                case = Case(self.folder("case"), *random_grid(3, 3, seed=1))
                case.flow(1e9, couette)
                case.schemes("div(phi,U) Gauss linear", gradient, "taylorCorrected")
                append(case.path / "system/controlDict", 'libs ("libtaylorGauss.so");')
                append(
                    case.path / "system/fvSchemes",
                    "interpolationSchemes { flux(HbyA) taylorFlux; }",
                )
                append(
                    case.path / "system/fvSolution",
                    "cache { grad(U); } PIMPLE { ddtCorr no; }",
                )
                write_dictionary(
                    case.path / "constant/dynamicMeshDict",
                    """dynamicFvMesh dynamicMotionSolverFvMesh; motionSolver solidBody;
                    solidBodyMotionFunction linearMotion; velocity (0 0 0);""",
                )
                case.solve("pimpleFoam", 3, step=1e-9)
                self.assertLess(max(case.errors("U", couette)), 1e-6)
