# SPDX-License-Identifier: GPL-3.0-or-later
"""Whole cases on openfoam.org: its solver, its couples and its post-processing."""

import subprocess

from foamcase import append, blank_case, read_list, run
from support import ROOT, CaseTest, decompose, probe, tables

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


def without_gauss_sums(figures):
    """They are not exact beside a couple."""
    sums = ("correctedGauss", "conservative")
    return {key: value for key, value in figures.items() if not key.startswith(sums)}


class OpenfoamOrg(CaseTest):
    is_for_openfoam_org = True

    def couple(self):
        case = blank_case(self.folder("couple"))
        (case / "system/blockMeshDict").write_text(COUPLE_MESH)
        (case / "0").mkdir()
        append(case / "system/controlDict", "writeFormat binary;")
        run(case, "blockMesh")
        run(case, "createNonConformalCouples", "-overwrite", "covered", "partly")
        return case

    def test_pitz_daily_converges_after_conversion(self):
        log = subprocess.check_output([ROOT / "tutorials/pitzDaily/Allrun"], text=True)
        self.assertIn("converged", log)

    def test_linear_field_is_exact_across_a_couple(self):
        case = self.couple()
        self.assert_all_below(
            without_gauss_sums(probe(case, "-linear", "position")), 1e-10
        )

    def test_covered_wall_is_not_sampled(self):
        case = self.couple()
        self.assert_all_below(
            without_gauss_sums(probe(case, "-spoil", "covered")), 1e-10
        )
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
                self.assert_all_below(
                    without_gauss_sums(probe(case, "-spoil", "covered", ranks=2)), 1e-10
                )

    def test_comparison_passes_the_patch_test(self):
        case = self.paper_mesh("perturbed", "2")
        run(case, "foamPostProcess", "-func", "compareGradSchemes")
        rows = tables(case)["0"]
        self.assertLess(float(rows["linear", "robustTaylorGauss"]["mean"]), 1e-12)
        self.assertGreater(float(rows["linear", "Gauss linear"]["mean"]), 1e-3)

    def test_formulas_are_refused(self):
        case = self.paper_mesh("perturbed", "1")
        (case / "system/f").write_text(
            'type compareGradSchemes; libs ("libtaylorGauss.so");'
            'formulas { f { value "1"; gradient "vector(0, 0, 0)"; } }'
        )
        self.assert_refused(
            case, ["foamPostProcess", "-func", "f"], "only openfoam.com has"
        )

    def test_written_gradient_of_a_coordinate_is_its_axis(self):
        case = self.paper_mesh("perturbed", "2")
        append(case / "system/controlDict", "writeFormat ascii; writePrecision 17;")
        run(case, "foamPostProcess", "-func", "writeCellCentres")
        run(case, "foamPostProcess", "-func", "writeGradients(Ccx)")
        for x, y, _ in read_list(case / "0/grad(Ccx)"):
            self.assertLess(abs(x - 1) + abs(y), 1e-9)
