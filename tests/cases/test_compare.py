# SPDX-License-Identifier: GPL-3.0-or-later
"""The compareGradSchemes function object."""

import os
from pathlib import Path

from support import CaseTest, add_comparison, decompose, needs_com, needs_org, tables
from taylorgauss.exactfield import write_field
from taylorgauss.foamcase import (
    append,
    blank_case,
    copy_case,
    lookup,
    read_list,
    run,
    stock_names,
)
from taylorgauss.fork import ON_OPENFOAM_ORG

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

SQUARE = """FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 0.1) (1 0 0.1) (1 1 0.1) (0 1 0.1));
blocks (hex (0 1 2 3 4 5 6 7) (40 40 1) simpleGrading (1 1 1));
boundary (sides { type empty; faces ((0 3 2 1) (4 5 6 7)); });
defaultPatch { name walls; type wall; }
"""

# As in a 1-D region: one column runs along x, and one along y
TWO_COLUMNS = """FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1)
    (2 0 0) (3 0 0) (3 1 0) (2 1 0) (2 0 1) (3 0 1) (3 1 1) (2 1 1));
blocks (hex (0 1 2 3 4 5 6 7) (4 1 1) simpleGrading (2 1 1)
    hex (8 9 10 11 12 13 14 15) (1 4 1) simpleGrading (1 2 1));
boundary (ends { type wall; faces ((0 4 7 3) (1 2 6 5) (8 9 13 12) (11 15 14 10)); });
"""

# Those of release 1.0.0
FIRST_COLUMNS = "field,scheme,mean,max,maxInterior,maxBoundary,worstX,worstY,worstZ,secondsPerCall,cells,cellsLeftOut,note,"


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

    @needs_com("field expressions")
    def test_figures_match_a_calculation_by_hand(self):
        # For x^3 at x = 0.5, 1.5, 2.5 the slopes are 0.75, 6.75, 18.75. Gauss
        # gives 1.75, 7.75, 17.5. TG(2) fits a parabola: 1.25, 7.75, 19.25.
        case = self.blocks(THREE_CELLS)
        add_comparison(
            case,
            'schemes ("Gauss linear" "taylorGauss 2"); formulas { "=cubed, x" {'
            'value "pos().x()*sqr(pos().x())"; gradient "vector(3*sqr(pos().x()), 0, 0)"; } }',
        )
        self.assert_figures_of_cube(case, "'=cubed, x")

    def test_figures_from_a_stored_gradient_match_it_too(self):
        case = self.blocks(THREE_CELLS)
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, "postProcess", "-func", "writeCellCentres")
        write_field(case / "0/C", case / "0/T", lambda x, y, z: [x**3])
        write_field(case / "0/C", case / "0/slope", lambda x, y, z: [3 * x * x, 0, 0])
        entries = 'schemes ("Gauss linear" "taylorGauss 2"); fields (T); exactGradients { %s; }'
        add_comparison(case, entries % "T slope")
        self.assert_figures_of_cube(case, "T")

        for entry, message in (
            ("T absent", "no cell field 'absent'"),
            ("T T", "is no volVectorField"),
            ("U slope", "'U' in 'exactGradients'"),
        ):
            add_comparison(case, entries % entry)
            self.assert_refused(case, ["postProcess"], message)

    def assert_figures_of_cube(self, case, field):
        run(case, "postProcess")
        rows = tables(case)["0"]
        columns = ("mean", "max", "maxInterior", "maxBoundary", "worstX", "cells")
        for scheme, expected in (
            ("Gauss linear", (3.25 / 3, 1.25, 1, 1.25, 2.5, 3)),
            ("taylorGauss 2", (2 / 3, 1, 1, 0.5, 1.5, 3)),
        ):
            for column, value in zip(columns, expected, strict=True):
                self.assertAlmostEqual(
                    float(rows[field, scheme][column]),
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

    def advice(self, case, entries):
        append(case / "system/fvSchemes", f"gradSchemes {{ {entries} }}")
        log = run(case, *with_arguments("schemes=(leastSquares)"))
        return log.partition("Written to")[2]

    def test_advice_follows_the_state_of_the_case(self):
        case = self.paper_mesh("perturbed", "1", "-triangles")
        self.assertRegex(
            self.advice(case, ""), r"(?s)names no gradient scheme.*libtaylorGauss.so"
        )
        self.assertRegex(
            self.advice(case, "default cellLimited<cubic> 1.5 Gauss linear 1;"),
            r"(?s)are not exact.*'Gauss linear' is .*run\s+convertGradSchemes",
        )

        converted = self.advice(
            case, "default robustTaylorGauss; grad(U) fastLimited robustTaylorGauss 1;"
        )
        self.assertRegex(
            converted,
            r"(?s)already converted.*are exact.*a limiter clips.*pointLimited",
        )
        self.assertNotIn("convertGradSchemes", converted)
        self.assertNotIn(
            "clips", self.advice(case, "grad(U) pointLimited robustTaylorGauss 1;")
        )
        self.assertIn(
            "'taylorGauss 2' is not for solvers",
            self.advice(case, "grad(p) taylorGauss 2;"),
        )
        self.assertIn("is unknown", self.advice(case, "grad(p) fromAnotherLibrary;"))

    def test_advises_that_there_is_nothing_to_gain_on_a_cartesian_mesh(self):
        advice = self.advice(
            self.blocks(THREE_CELLS), "default cellLimited Gauss linear 1;"
        )
        self.assertIn("nothing to gain", advice)
        self.assertNotIn("clips", advice)

    def test_default_rows_name_each_scheme_once(self):
        case = self.paper_mesh("perturbed", "0")
        append(
            case / "system/fvSchemes",
            "gradSchemes { default taylorGauss; grad(p) Gauss; }",
        )
        log = run(case, *with_arguments("testFields=linear"))
        rows = {scheme: row for (_, scheme), row in tables(case)["0"].items()}
        self.assertEqual(
            {
                scheme: row["inCaseAs"]
                for scheme, row in rows.items()
                if row["inCaseAs"]
            },
            {"taylorGauss 1": "taylorGauss", "Gauss linear": "Gauss"},
        )
        self.assertEqual(
            {scheme for scheme, row in rows.items() if row["forSolvers"] == "no"},
            {"taylorGauss 2", "balancedTaylorGauss 1", "quadraticLeastSquares"},
        )
        self.assertEqual({row["note"] for row in rows.values()}, {""})
        for scheme in ("pointCellsLeastSquares", "pointLimited robustTaylorGauss 1"):
            self.assertLess(float(rows[scheme]["maxInterior"]), 1e-10)
        self.assertRegex(log, r"(?s)\n\*  taylorGauss 1 .*\n ! taylorGauss 2 ")
        self.assertEqual(
            ",".join(rows["Gauss linear"])[: len(FIRST_COLUMNS)], FIRST_COLUMNS
        )

    def test_noise_matches_the_coefficients_on_a_cartesian_mesh(self):
        # Gauss linear has two coefficients of 1/2 in each direction. LS(1) over
        # eight neighbours has two of 1/4 and four of 1/8.
        case = self.blocks(SQUARE)
        run(
            case,
            *with_arguments(
                'schemes=("interpTaylorGauss 0" "weightedLeastSquares 1 stencil points")'
            ),
        )
        same, wide = (
            row for key, row in tables(case)["0"].items() if key[0] == "linear"
        )
        self.assertEqual((same["noiseMean"], same["noiseMax"]), ("1", "1"))
        self.assertAlmostEqual(float(wide["noiseMean"]), (3 / 8) ** 0.5, delta=0.03)

    def test_relative_error_is_weighted_by_volume(self):
        # Cells of lengths 1 and 2 hold x^2, with exact values at both ends. Its
        # slopes are 1 and 4, and Gauss linear gives 1.5 and 3.75.
        case = self.blocks(
            THREE_CELLS.replace(
                "(3 1 1) simpleGrading (1", "(2 1 1) simpleGrading (2"
            ).replace(
                "boundary (", "defaultPatch { name sides; type patch; } boundary ("
            )
        )
        header = "FoamFile { version 2.0; format ascii; class volScalarField; object T; } dimensions [0 0 0 0 0 0 0];"
        for name, cells, ends in (("T", "0.25 4", "0 9"), ("flat", "7 7", "7 7")):
            (case / "0" / name).write_text(
                f"{header} internalField nonuniform List<scalar> 2({cells}); boundaryField {{ sides {{ type zeroGradient; }}"
                f"ends {{ type fixedValue; value nonuniform List<scalar> 2({ends}); }} }}"
            )
        run(
            case,
            *with_arguments(
                'T, fields=(flat), schemes=("Gauss linear"), reference="taylorGauss 2"'
            ),
        )
        rows = tables(case)["0"]
        self.assertAlmostEqual(
            float(rows["T", "Gauss linear"]["relative"]),
            (0.5 + 2 * 0.25) / (1 + 2 * 4),
            8,
        )
        self.assertEqual(rows["flat", "Gauss linear"]["relative"], "")

    def test_measures_a_slice_between_symmetry_planes(self):
        case = self.blocks(SQUARE.replace("type empty", "type symmetry"))
        run(case, *with_arguments("schemes=(taylorGauss)"))
        row = tables(case)["0"]["linear", "taylorGauss"]
        self.assertEqual(row["cells"], "1600")
        self.assertLess(float(row["max"]), 1e-10)

    @needs_com("field expressions")
    def test_measures_formulas_along_such_a_slice(self):
        case = self.blocks(SQUARE.replace("type empty", "type symmetry"))
        add_comparison(
            case,
            'schemes (taylorGauss); formulas { along { value "pos().x()"; gradient "vector(1, 0, 0)"; }'
            'across { value "pos().z()"; gradient "vector(0, 0, 1)"; } }',
        )
        run(case, "postProcess")
        rows = tables(case)["0"]
        for field in ("linear", "along"):
            self.assertEqual(rows[field, "taylorGauss"]["cells"], "1600")
            self.assertLess(float(rows[field, "taylorGauss"]["max"]), 1e-10)
        self.assertIn("no cells", rows["across", "taylorGauss"]["note"])

    def test_measures_columns_that_point_different_ways(self):
        case = self.blocks(TWO_COLUMNS)
        run(case, *PLAIN)
        for scheme in ("Gauss linear", "taylorGauss 1", "quadraticLeastSquares"):
            row = tables(case)["0"]["linear", scheme]
            self.assertEqual(row["cells"], "8")
            self.assertLess(float(row["max"]), 1e-10)

    @needs_com("field expressions")
    def test_formulas_can_hold_reductions_and_constants(self):
        case = self.paper_mesh("perturbed", "0")
        add_comparison(
            case,
            "schemes (taylorGauss); testFields (); formulas { k 2; f { allcells true;"
            'value "max(${../k}*(pos().x() - average(pos()).x())/max(pos().x()), -9) + sum(vol())";'
            'gradient "vector(${../k}, 0, 0)/max(pos().x())"; } }',
        )
        self.assertRegex(
            run(case, "postProcess"), r"(?s)'k' in 'formulas'.*unknown entry 'allcells'"
        )
        self.assertLess(float(tables(case)["0"]["f", "taylorGauss"]["max"]), 1e-10)

    def test_no_output_replaces_another(self):
        case = self.paper_mesh("perturbed", "0")
        run(
            case,
            "postProcess",
            "-funcs",
            "(compareGradSchemes(testFields=linear) compareGradSchemes(testFields=curved))",
        )
        self.assertIn(("linear", "leastSquares"), tables(case)["0"])
        self.assertIn(
            ("curved", "leastSquares"), tables(case, "compareGradSchemes@2")["0"]
        )

    @needs_com("field expressions")
    def test_no_field_of_errors_replaces_another(self):
        case = self.paper_mesh("perturbed", "0")
        formula = '{ value "pos().x()"; gradient "vector(1, 0, 0)"; }'
        add_comparison(
            case,
            f'schemes (taylorGauss "taylorGauss 2"); testFields (); writeFields true; formulas {{ "x+y" {formula} "x*y" {formula} }}',
        )
        run(case, "postProcess")
        self.assertCountEqual(
            [path.name for path in case.glob("0/gradError*")],
            [f"gradError_x_y_taylorGauss{end}" for end in ("", "@2", "_2", "_2@2")],
        )

    def test_table_is_printed_when_nothing_can_be_written(self):
        case = self.paper_mesh("perturbed", "0")
        (case / "postProcessing").touch()
        (case / "0/gradError_linear_leastSquares").mkdir()
        self.assert_refused(
            case,
            with_arguments("writeFields=true"),
            "Field curved",
            "Cannot write gradError_linear_leastSquares",
            "errors.csv. Check",
        )

    def test_missing_field_ends_a_solver_only_if_errors_are_strict(self):
        case = self.stock("elbow")
        append(
            case / "system/controlDict",
            "deltaT 0.01; endTime 0.02; writeControl timeStep; writeInterval 1;",
        )
        add_comparison(case, "schemes (taylorGauss); fields (UMean p);")
        self.assertEqual(
            run(case, "icoFoam").count("no cell field 'UMean' at time 0.0"), 2
        )
        self.assertIn(("p", "taylorGauss"), tables(case)["0.02"])

        append(
            case / "system/controlDict",
            "startFrom startTime; functions { errors strict; }",
        )
        self.assert_refused(case, ["icoFoam"], "no cell field 'UMean'")

    def test_parallel_table_equals_the_serial_one(self):
        case = self.stock("pipeCyclic")
        append(
            case / "system/controlDict",
            "endTime 3; writeInterval 3; writeFormat binary;",
        )
        run(case, "simpleFoam")
        formula = 'formulas { f { value "sqr(pos().x())"; gradient "vector(2*pos().x(), 0, 0)"; } }'
        add_comparison(case, "fields (p U);" + ("" if ON_OPENFOAM_ORG else formula))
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
                "relative",
                "noiseMean",
            ):
                if not serial[key][column]:
                    self.assertEqual(row[column], "")
                    continue
                expected = float(serial[key][column])
                self.assertAlmostEqual(
                    float(row[column]),
                    expected,
                    delta=1e-10 + 1e-7 * expected,
                    msg=(key, column),
                )

    @needs_com("overset meshes")
    def test_formula_is_not_interpolated_on_an_overset_mesh(self):
        case = self.stock("oversetHeat")
        add_comparison(
            case,
            'schemes (taylorGauss); formulas { f { value "2*pos().x() + (pos() & vector(0, 1, 0))";'
            'gradient "vector(2, 1, 0)"; } }',
        )
        run(case, "postProcess")
        self.assertLess(float(tables(case)["0"]["f", "taylorGauss"]["max"]), 1e-12)

    @needs_com("AMI")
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

    def test_writes_the_rule_that_each_cell_took(self):
        case = self.paper_mesh("perturbed", "0", "-triangles")
        append(case / "system/controlDict", "writeFormat ascii;")
        schemes = '(leastSquares taylorGauss conservativeTaylorGauss "cellLimited robustTaylorGauss 1")'
        run(
            case,
            *with_arguments(f"writeFields=true, testFields=linear, schemes={schemes}"),
        )
        self.assertEqual(
            {
                path.name: lookup(path, "internalField")
                for path in case.glob("0/gradRule*")
            },
            {
                "gradRule_linear_taylorGauss": "uniform 0",
                "gradRule_linear_conservativeTaylorGauss": "uniform 1",
                "gradRule_linear_cellLimited_robustTaylorGauss_1": "uniform 1",
            },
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

    @needs_org("reason to refuse them")
    def test_formulas_are_refused_where_there_are_no_expressions(self):
        case = self.paper_mesh("perturbed", "0")
        add_comparison(
            case, 'formulas { f { value "1"; gradient "vector(0, 0, 0)"; } }'
        )
        self.assert_refused(case, ["postProcess"], "only openfoam.com has")

    @needs_com("field expressions")
    def test_mistakes_in_formulas_end_the_command_with_their_name(self):
        case = self.paper_mesh("perturbed", "0")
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


class HugeValues(CaseTest):
    def test_a_diverging_field_is_named_and_does_not_end_the_program(self):
        case = self.paper_mesh("perturbed", "1")
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, "postProcess", "-func", "writeCellCentres")
        command = ["postProcess", "-func", "compareGradSchemes(fields=(T))"]
        trapping = {**os.environ, "FOAM_SIGFPE": "true"}
        for size in (1e155, 1e200, 1e300):
            write_field(case / "0/C", case / "0/T", lambda x, y, z, s=size: [s * x])
            self.assert_refused(
                case, command, "'T' is not finite everywhere", env=trapping
            )
