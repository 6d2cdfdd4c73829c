# SPDX-License-Identifier: GPL-3.0-or-later
"""The compareGradSchemes function object."""

import os
from pathlib import Path

from foamcase import append, blank_case, copy_case, read_list, run, stock_names
from support import CaseTest, add_comparison, decompose, tables

PLAIN = ("postProcess", "-func", "compareGradSchemes")

# Three cells in a row, each 1 long
THREE_CELLS = """FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
vertices ((0 0 0) (3 0 0) (3 1 0) (0 1 0) (0 0 1) (3 0 1) (3 1 1) (0 1 1));
blocks (hex (0 1 2 3 4 5 6 7) (3 1 1) simpleGrading (1 1 1));
boundary (ends { type wall; faces ((0 4 7 3) (1 2 6 5)); });
"""

# A wedge of 4 by 5 cells that touches the x axis
WEDGE = """FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (1 1 0.04) (0 1 0.04));
blocks (hex (0 1 2 3 0 1 4 5) (4 5 1) simpleGrading (2 3 1));
boundary (back { type wedge; faces ((0 3 2 1)); } front { type wedge; faces ((0 1 4 5)); }
    axis { type empty; faces ((0 1 1 0)); });
defaultPatch { name walls; type wall; }
"""


def with_arguments(arguments):
    return ["postProcess", "-func", f"compareGradSchemes({arguments})"]


def contents(case):
    return {path: path.read_bytes() for path in case.rglob("*") if path.is_file()}


class Compare(CaseTest):
    def blocks(self, description):
        case = blank_case(self.folder("blocks"))
        (case / "0").mkdir()
        (case / "system/blockMeshDict").write_text(description)
        run(case, "blockMesh")
        return case

    def test_built_in_fields_leave_out_the_cells_on_a_wedges_axis(self):
        case = self.blocks(WEDGE)
        run(case, *PLAIN)
        rows = tables(case)["0"]
        for field in ("linear", "curved"):
            row = rows[field, "taylorGauss 1"]
            self.assertEqual((row["cells"], row["cellsLeftOut"]), ("16", "4"))
        self.assertLess(float(rows["linear", "taylorGauss 1"]["max"]), 1e-10)

    def test_figures_match_a_calculation_by_hand(self):
        # For x^3 at x = 0.5, 1.5, 2.5 the slopes are 0.75, 6.75, 18.75. Gauss
        # gives 1.75, 7.75, 17.5. TG(2) fits a parabola: 1.25, 7.75, 19.25.
        case = self.blocks(THREE_CELLS)
        add_comparison(
            case,
            'schemes ("Gauss linear" "taylorGauss 2"); formulas { "=cubed, x" {'
            'value "pow(pos().x(), 3)"; gradient "vector(3*sqr(pos().x()), 0, 0)"; } }',
        )
        run(case, "postProcess")

        rows = tables(case)["0"]
        columns = ("mean", "max", "maxInterior", "maxBoundary", "worstX", "cells")
        for scheme, expected in (
            ("Gauss linear", (3.25 / 3, 1.25, 1, 1.25, 2.5, 3)),
            ("taylorGauss 2", (2 / 3, 1, 1, 0.5, 1.5, 3)),
        ):
            for column, value in zip(columns, expected, strict=True):
                self.assertAlmostEqual(
                    float(rows["'=cubed, x", scheme][column]),
                    value,
                    8,
                    (scheme, column),
                )

    def test_runs_with_no_set_up_on_every_stock_case(self):
        for name in stock_names():
            with self.subTest(name):
                case = self.stock(name)
                region = ["-region", "topAir"] if name == "multiRegionHeater" else []
                before = contents(case)
                log = run(case, *PLAIN, *region)
                self.assertLessEqual(before.items(), contents(case).items())

                rows = tables(case, "/".join([*region[1:], "compareGradSchemes"]))["0"]
                self.assertIn(("curved", "leastSquares"), rows)
                ours = rows["linear", "taylorGauss 1"]
                if ours["cells"] == "0":
                    self.assertIn("no cells are left", log)
                else:
                    self.assertLess(float(ours["max"]), 1e-8)

    def test_says_whether_the_cases_schemes_are_exact(self):
        case = self.paper_mesh("perturbed", "1")
        self.assertIn("names no gradient scheme", run(case, *PLAIN))
        append(case / "system/fvSchemes", "gradSchemes { default taylorGauss; }")
        self.assertIn("are exact", run(case, *PLAIN))
        append(case / "system/fvSchemes", "gradSchemes { grad(p) Gauss linear; }")
        self.assertRegex(run(case, *PLAIN), r"(?s)are not exact.*libs \(taylorGauss\);")

        append(
            case / "system/fvSchemes",
            "gradSchemes { grad(U) cellLimited taylorGauss 1; }",
        )
        self.assertIn("a limiter clips", run(case, *PLAIN))

    def test_parallel_table_equals_the_serial_one(self):
        case = self.stock("pipeCyclic")
        append(
            case / "system/controlDict",
            "endTime 3; writeInterval 3; writeFormat binary;",
        )
        run(case, "simpleFoam")
        add_comparison(
            case,
            'fields (p U); formulas { f { value "sqr(pos().x())"; gradient "vector(2*pos().x(), 0, 0)"; } }',
        )
        command = ["postProcess", "-latestTime"]
        run(case, *command)
        serial = tables(case)["3"]
        decompose(case, 2, "method scotch;", "-latestTime")
        run(case, *command, ranks=2)

        self.assertEqual(float(serial["U", "quadraticLeastSquares"]["max"]), 0)
        self.assertGreater(float(serial["U", "Gauss linear"]["max"]), 0)
        self.assertGreater(int(serial["linear", "Gauss linear"]["cellsLeftOut"]), 0)
        for key, row in tables(case)["3"].items():
            for column in (
                "mean",
                "max",
                "maxInterior",
                "maxBoundary",
                "cells",
                "cellsLeftOut",
            ):
                expected = float(serial[key][column])
                self.assertAlmostEqual(
                    float(row[column]),
                    expected,
                    delta=1e-10 + 1e-7 * expected,
                    msg=(key, column),
                )

    def test_formula_is_not_interpolated_on_an_overset_mesh(self):
        case = self.stock("oversetHeat")
        add_comparison(
            case,
            'schemes (taylorGauss); formulas { f { value "2*pos().x() + (pos() & vector(0, 1, 0))";'
            'gradient "vector(2, 1, 0)"; } }',
        )
        run(case, "postProcess")
        self.assertLess(float(tables(case)["0"]["f", "taylorGauss"]["max"]), 1e-12)

    def test_runs_on_a_periodic_ami(self):
        tutorials = Path(
            os.environ.get("FOAM_TUTORIALS")
            or os.environ["WM_PROJECT_DIR"] + "/tutorials"
        )
        source = (
            tutorials / "incompressible/pimpleFoam/RAS/oscillatingInletPeriodicAMI2D"
        )
        case = copy_case(source, self.folder("case"))
        run(case, "blockMesh")
        run(case, *PLAIN)
        rows = tables(case)["0"]
        self.assertLess(float(rows["linear", "taylorGauss 1"]["max"]), 1e-8)

    def test_warns_of_an_unknown_entry(self):
        case = self.paper_mesh("perturbed", "0")
        self.assertNotIn("Warning", run(case, *PLAIN))
        self.assertIn(
            "unknown entry 'scheme'", run(case, *with_arguments("scheme=taylorGauss"))
        )

    def test_writes_error_fields_on_request(self):
        case = self.paper_mesh("perturbed", "1")
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, *with_arguments('writeFields=true, schemes=("Gauss linear")'))
        largest = max(read_list(case / "0/gradError_linear_Gauss_linear"))[0]
        self.assertAlmostEqual(
            largest, float(tables(case)["0"]["linear", "Gauss linear"]["max"]), 8
        )

    def test_stock_scheme_that_cannot_run_gets_a_row(self):
        case = self.stock("periodicChannel")
        run(
            case,
            *with_arguments(
                'schemes=(pointCellsLeastSquares "Gauss upwind phi" taylorGauss)'
            ),
        )
        rows = tables(case)["0"]
        self.assertIn("cannot run", rows["linear", "pointCellsLeastSquares"]["note"])
        self.assertIn("cannot run", rows["linear", "Gauss upwind phi"]["note"])
        self.assertLess(float(rows["linear", "taylorGauss"]["max"]), 1e-8)

    def test_mistakes_end_the_command_with_their_name(self):
        case = self.paper_mesh("perturbed", "0")
        for arguments, message in (
            ("schemes=(taylorGaus)", "taylorGaus"),
            ('schemes=("taylorGauss 9")', "'9'"),
            ('schemes=("Gauss linear 1")', "'1' is left over"),
            ("reference=leastSquare", "leastSquare"),
            ("fields=(pressure)", "'pressure'"),
            ("testFields=(cubic)", "'cubic'"),
        ):
            with self.subTest(arguments):
                self.assert_refused(case, with_arguments(arguments), message)

        for value, message in (
            ("tanhh(pos().x())", "cannot be evaluated"),
            ("pos()", "must give a scalar"),
            ("sqrt(-pos().x())", "not finite"),
        ):
            with self.subTest(value):
                add_comparison(
                    case,
                    f'formulas {{ mine {{ value "{value}"; gradient "vector(1, 0, 0)"; }} }}',
                )
                self.assert_refused(case, ["postProcess"], "'mine'", message)
