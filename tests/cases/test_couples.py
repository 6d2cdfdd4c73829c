# SPDX-License-Identifier: GPL-3.0-or-later
"""The non-conformal couples of openfoam.org."""

from support import CaseTest, add_comparison, decompose, needs_org, probe, tables
from taylorgauss.foamcase import append, blank_case, run
from taylorgauss.survey import residual_ratio

# Two sheared blocks that meet at x = 1. The left one covers part of the right.
COUPLE_MESH = """
FoamFile { format ascii; class dictionary; object blockMeshDict; }
vertices
(
    (0 0 0) (1 0.2 0) (1 1.2 0) (0 1 0) (0 0 1) (1 0.2 1) (1 1.2 1) (0 1 1)
    (1 0 0) (2 0.3 0) (2 1.8 0) (1 1.5 0) (1 0 1) (2 0.3 1) (2 1.8 1) (1 1.5 1)
);
blocks
(
    hex (0 1 2 3 4 5 6 7) (4 6 4) simpleGrading (1 2 1)
    hex (8 9 10 11 12 13 14 15) (4 9 5) simpleGrading (1 1 0.5)
);
defaultPatch { name walls; type wall; }
boundary
(
    covered { type wall; faces ((1 2 6 5)); }
    partly { type wall; faces ((8 12 15 11)); }
);
"""
BY_ROWS = "method simple; simpleCoeffs { n (1 2 1); }"
BY_BLOCKS = "method simple; simpleCoeffs { n (2 1 1); }"


@needs_org("non-conformal couples")
class Couples(CaseTest):
    def couple(self):
        case = blank_case(self.folder("couple"))
        (case / "system/blockMeshDict").write_text(COUPLE_MESH)
        (case / "0").mkdir()
        append(case / "system/controlDict", "writeFormat binary;")
        run(case, "blockMesh")
        run(case, "createNonConformalCouples", "-overwrite", "covered", "partly")
        return case

    def test_linear_field_is_exact_across_a_couple(self):
        case = self.couple()
        self.assert_all_below(probe(case, "-linear", "position"), 1e-10)

    def test_covered_wall_is_not_sampled(self):
        case = self.couple()
        self.assert_all_below(probe(case, "-spoil", "covered"), 1e-10)
        self.assertGreater(min(probe(case, "-spoil", "partly").values()), 1)

    def test_parallel_equals_serial_across_a_couple(self):
        case = self.couple()
        run(case, "gradientProbe")
        for method in (BY_ROWS, BY_BLOCKS):
            with self.subTest(method):
                decompose(case, 2, method)
                for rank in (0, 1):
                    (case / f"processor{rank}/0").mkdir(exist_ok=True)
                self.assert_all_below(probe(case, ranks=2), 1e-9)
                self.assert_all_below(probe(case, "-spoil", "covered", ranks=2), 1e-10)

    def test_rotating_couple_runs_on_two_ranks(self):
        case = self.stock("mixerVessel2D")
        append(
            case / "system/controlDict",
            "endTime 0.01; writeInterval 10; writeFormat binary;",
        )
        decompose(case, 2)
        shipped = run(case, "foamRun", ranks=2)

        run(case, "convertGradSchemes")
        add_comparison(
            case,
            "testFields (linear); schemes (robustTaylorGauss conservativeTaylorGauss);",
        )
        log = run(case, "foamRun", ranks=2)
        self.assertIn("selected 'robustTaylorGauss'", log)
        self.assertLess(residual_ratio(log, shipped), 2)
        rows = [row for table in tables(case).values() for row in table.values()]
        self.assertGreaterEqual(len(rows), 20)
        self.assertLess(max(float(row["max"]) for row in rows), 1e-8)
