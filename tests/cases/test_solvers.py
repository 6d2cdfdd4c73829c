# SPDX-License-Identifier: GPL-3.0-or-later
"""The schemes inside stock solvers."""

import math
import os
import re
import subprocess
from pathlib import Path
from unittest import mock

from support import ROOT, CaseTest, add_comparison, decompose, meshed, needs_com, tables
from taylorgauss import duct
from taylorgauss.convergence import curve, order
from taylorgauss.foamcase import append, read_list, run
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.survey import (
    final_residuals,
    residual_ratio,
    solve,
    solver_of,
    use_scheme,
)

CACHED = '"taylorGauss 1" "quadraticLeastSquares" "correctedGauss taylorGauss 1"'


def iterations(log):
    return int(re.search(r"converged in (\d+) iterations", log)[1])


class Solvers(CaseTest):
    def assert_linear_is_exact(self, case, n_times):
        results = tables(case)
        self.assertGreaterEqual(len(results), n_times)
        self.assert_all_below(
            {
                (time, key): float(row["max"])
                for time, rows in results.items()
                for key, row in rows.items()
            },
            1e-8,
        )
        return results

    def assert_earlier_meshes_leave_no_trace(self, case):
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, "postProcess", "-func", "grad(U)", "-latestTime")
        (last,) = case.glob("*/grad(U)")
        alone = read_list(last)
        run(case, "postProcess", "-func", "grad(U)")

        # Not to the last bit: a wedge keeps the normal of the first mesh read
        difference = max(
            math.dist(*pair) for pair in zip(alone, read_list(last), strict=True)
        )
        self.assertLess(difference, 1e-9 * max(math.hypot(*g) for g in alone))

    def test_pitz_daily_tutorial_converges(self):
        output = subprocess.check_output(
            [ROOT / "tutorials/pitzDaily/Allrun"], text=True
        )
        self.assertLessEqual(iterations(output), 310)
        self.assertIn(
            "selected 'robustTaylorGauss'",
            "".join(map(Path.read_text, ROOT.glob("tutorials/pitzDaily/run/log.*"))),
        )

    def test_pitz_daily_converges_on_two_ranks(self):
        case = self.stock("pitzDaily")
        use_scheme(case, "taylorGauss")
        append(case / "system/controlDict", "endTime 400;")
        decompose(case, 2)
        self.assertLessEqual(iterations(run(case, "simpleFoam", ranks=2)), 310)

    def test_stock_cases_end_near_the_shipped_residuals(self):
        # The manual's figure is 1 for each. On TJunctionFan it says that round-off
        # alone moves that by 60%.
        for name, bound in (
            ("movingCone", 1.1),
            ("plateHole", 1.1),
            ("pipeCyclic", 1.1),
            ("TJunctionFan", 1.6),
            ("oversetHeat", 1.1),
            ("elbow", 1.1),
        ):
            with self.subTest(name):
                shipped = solve(meshed(name), self.folder(name), None)
                log = solve(meshed(name), self.folder(name), "taylorGauss 1")
                self.assertIn("selected 'taylorGauss 1'", log)
                if ON_OPENFOAM_ORG and name == "movingCone":
                    # That fork's case differs, and the manual has no figure for it
                    rival = solve(meshed(name), self.folder(name), "leastSquares")
                    bound = residual_ratio(rival, shipped)
                self.assertLess(residual_ratio(log, shipped), bound)

    def test_caching_a_gradient_changes_nothing(self):
        for scheme in ("taylorGauss", "cellLimited correctedGauss taylorGauss 1"):
            case = self.stock("pitzDaily")
            use_scheme(case, scheme)
            append(case / "system/controlDict", "endTime 5;")
            plain = final_residuals(run(case, "simpleFoam"))
            append(case / "system/fvSolution", "cache { grad(U); }")
            self.assertEqual(final_residuals(run(case, "simpleFoam")), plain)

    def test_portable_kernel_can_be_forced(self):
        def short_run():
            return solve(
                meshed("pitzDaily"), self.folder("case"), "taylorGauss", "endTime 3;"
            )

        with mock.patch.dict(os.environ, TAYLORGAUSS_KERNEL="portable"):
            portable = short_run()
        self.assertIn("portable kernel", portable)
        self.assertAlmostEqual(residual_ratio(portable, short_run()), 1, 6)

    def test_coefficients_follow_moving_and_refining_meshes(self):
        for name, end in (("movingCone", 2.5e-5), ("damBreakAMR", 0.005)):
            with self.subTest(name):
                case = self.stock(name)
                use_scheme(case, "taylorGauss")
                append(case / "system/controlDict", f"endTime {end}; writeInterval 1;")
                add_comparison(case, f"testFields (linear); schemes ({CACHED});")
                run(case, solver_of(case))
                results = self.assert_linear_is_exact(case, 5)
                if name == "damBreakAMR":
                    self.assertGreater(
                        len(
                            {
                                rows["linear", "taylorGauss 1"]["cells"]
                                for rows in results.values()
                            }
                        ),
                        1,
                    )

                run(case, "postProcess")
                self.assert_linear_is_exact(case, 6)

                self.assert_earlier_meshes_leave_no_trace(case)

    @needs_com("ACMI")
    def test_coefficients_follow_a_sliding_or_scaled_acmi(self):
        scale = "scale table ((0 1) (0.003 0.2));"
        for extra in ("", scale):
            with self.subTest(extra):
                case = self.stock("ACMI2D")
                if extra:
                    boundary = case / "constant/polyMesh/boundary"
                    boundary.write_text(
                        boundary.read_text().replace(
                            "nonOverlapPatch", f"{extra} nonOverlapPatch"
                        )
                    )
                    (case / "constant/dynamicMeshDict").unlink()
                use_scheme(case, "taylorGauss")
                append(case / "system/controlDict", "endTime 0.0025;")
                add_comparison(
                    case,
                    'testFields (); schemes ("taylorGauss 1" "quadraticLeastSquares"); formulas { f {'
                    'value "pos().x() + 2*pos().y()"; gradient "vector(1, 2, 0)"; allCells true; } }',
                )
                run(case, "pimpleFoam")
                self.assert_linear_is_exact(case, 5)

    def test_fv_schemes_can_be_edited_during_a_run(self):
        case = self.stock("pitzDaily")
        use_scheme(case, "taylorGauss")
        schemes = (case / "system/fvSchemes").read_text()
        # OpenFOAM overlooks an edit that comes within seconds of the last
        os.utime(case / "system/fvSchemes", (1e9, 1e9))
        (case / "second").write_text(
            schemes + "gradSchemes { default taylorGauss 0; grad(U) $default; }"
        )
        append(
            case / "system/controlDict",
            "endTime 20; runTimeModifiable true;"
            'functions { edit { type timeActivatedFileUpdate; libs ("libutilityFunctionObjects.so");'
            'fileToUpdate "$FOAM_CASE/system/fvSchemes";'
            'timeVsFile ((5 "$FOAM_CASE/second")); fileVsTime $timeVsFile; } }',
        )
        selected = re.findall(r"selected '(.*?)'", run(case, "simpleFoam"))
        self.assertEqual(selected, ["taylorGauss 1", "taylorGauss 0"])

    def test_wrong_entry_stops_the_solver(self):
        case = self.stock("pitzDaily")
        use_scheme(case, "weightedLeastSquares stencl points")
        self.assert_refused(
            case, ["simpleFoam"], "FATAL IO ERROR", "'stencl'", "stencil faces|points"
        )

    def test_duct_solution_is_second_order_where_gauss_stalls(self):
        # The velocity on the axis of a square duct, from tables
        self.assertAlmostEqual(duct.exact_velocity(0.5, 0.5), 0.0736713533, 9)
        results = [
            result
            for level in range(2, 6)
            for result in duct.solve(self.folder("duct"), level)
        ]
        self.assertGreater(order(curve(results, "u", "taylorGauss"), "mean"), 1.8)
        self.assertLess(order(curve(results, "u", "Gauss linear"), "mean"), 0.5)
