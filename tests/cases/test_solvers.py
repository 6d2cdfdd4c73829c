# SPDX-License-Identifier: GPL-3.0-or-later
"""The schemes inside stock solvers."""

import functools
import math
import os
import re
import subprocess
from pathlib import Path
from unittest import mock

from support import (
    OUTPUT,
    ROOT,
    CaseTest,
    add_comparison,
    decompose,
    meshed,
    needs_com,
    tables,
)
from taylorgauss import duct
from taylorgauss.convergence import curve, order
from taylorgauss.foamcase import append, read_list, run
from taylorgauss.survey import (
    final_residuals,
    residual_ratio,
    solve,
    solver_of,
    use_scheme,
)
from taylorgauss.survey.logs import read_tail, worst_ratio

CACHED = """"taylorGauss 1" "quadraticLeastSquares" "correctedGauss taylorGauss 1"
    "conservativeTaylorGauss" "fastLimited robustTaylorGauss 0.1"
    "pointLimited robustTaylorGauss 1" "robustTaylorGauss" """


def iterations(log):
    return int(re.search(r"converged in (\d+) iterations", log)[1])


@functools.cache
def shipped_iterations():
    """How many pitzDaily takes with its own schemes."""
    source, case = meshed("pitzDaily"), OUTPUT / "shipped" / "pitzDaily"
    return iterations(solve(source, case, None, "endTime 2000;"))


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
        self.assertLessEqual(iterations(output), 1.1 * shipped_iterations())
        self.assertIn(
            "selected 'robustTaylorGauss'",
            "".join(map(Path.read_text, ROOT.glob("tutorials/pitzDaily/run/log.*"))),
        )

    def test_pitz_daily_converges_on_two_ranks(self):
        case = self.stock("pitzDaily")
        use_scheme(case, "taylorGauss")
        append(case / "system/controlDict", "endTime 400;")
        decompose(case, 2)
        self.assertLessEqual(
            iterations(run(case, "simpleFoam", ranks=2)), 1.1 * shipped_iterations()
        )

    def test_stock_cases_settle_as_they_do_with_one_of_two_stock_schemes(self):
        for name in (
            "movingCone",
            "plateHole",
            "pipeCyclic",
            "TJunctionFan",
            "oversetHeat",
            "elbow",
        ):
            with self.subTest(name):
                log = solve(meshed(name), self.folder(name), "taylorGauss 1")
                self.assertIn("selected 'taylorGauss 1'", log)

                # The second rival runs only if the first wins by over a tenth
                ratios = (
                    worst_ratio(
                        read_tail(log, 60),
                        read_tail(solve(meshed(name), self.folder(name), rival), 60),
                    )[0]
                    for rival in (None, "leastSquares")
                )
                self.assertTrue(any(ratio < 1.1 for ratio in ratios))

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
