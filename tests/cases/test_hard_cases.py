# SPDX-License-Identifier: GPL-3.0-or-later
"""Whole cases whose conditions, cells or mesh changes are hard on a gradient."""

import math

from support import ROOT, CaseTest, decompose, meshed, needs_com, probe
from taylorgauss.foamcase import append, blank_case, copy_case, read_list, run
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.orgcase import prepare
from taylorgauss.survey import final_residuals, solve, use_scheme
from taylorgauss.survey.logs import read_tail, worst_ratio

HEADER = "FoamFile { version 2.0; format ascii; class %s; object o; }\n"

BOX = """vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1));
blocks (hex (0 1 2 3 4 5 6 7) (4 4 1) simpleGrading (1 1 1));
boundary (ends { type patch; faces ((0 4 7 3) (1 2 6 5)); }
    walls { type wall; faces ((0 1 5 4) (3 7 6 2)); });"""

BAFFLES = """internalFacesOnly true; noFields true;
baffles { door {
    type searchableSurface; surface plate; origin (-1 0.5 -1); span (3 0 3);
    patches {
        first { name below; type cyclic; neighbourPatch above; }
        second { name above; type cyclic; neighbourPatch below; }
        third { name door; type wall; }
        fourth { name door; type wall; }
    } } }"""

SHUT_DOOR = """dimensions [0 1 -1 0 0 0 0]; internalField uniform (0 0 0);
boundaryField { #includeEtc "caseDicts/setConstraintTypes"
    "(ends|walls)" { type noSlip; }
    door { type activeBaffleVelocity; p T; cyclicPatch below; orientation 1; openFraction 0;
        openingTime 1; maxOpenFractionDelta 0; value uniform (0 0 0); } }"""

STEP = """dimensions [0 0 0 0 0 0 0]; internalField nonuniform List<scalar> (%s);
boundaryField { #includeEtc "caseDicts/setConstraintTypes"
    "(door|walls)" { type zeroGradient; }
    ends { type fixedGradient; gradient nonuniform List<scalar> (-1 -1 -1 -1 1 1 1 1); } }"""


class HardCases(CaseTest):
    def test_coordinates_from_write_cell_centres_are_exact(self):
        x = "Ccx" if ON_OPENFOAM_ORG else "Cx"
        names = ["pitzDaily", "airFoil2D", "elbow", "tetCavity"]
        for name in names if ON_OPENFOAM_ORG else [*names, "backwardStep"]:
            case = self.stock(name)
            append(case / "system/controlDict", "writeFormat binary;")
            run(case, "postProcess", "-func", "writeCellCentres", "-time", "0")
            with self.subTest(name):
                self.assert_all_below(probe(case, "-stored", x), 1e-8)
            if name == "pitzDaily":
                decompose(case, 3)
                self.assert_all_below(probe(case, "-stored", x, ranks=3), 1e-8)

    def test_gradient_can_be_taken_while_a_refining_mesh_maps_fields(self):
        case = self.stock("damBreakAMR")
        use_scheme(case, "taylorGauss")
        append(case / "constant/dynamicMeshDict", "correctFluxes ((phi U));")
        append(
            case / "system/fvSchemes",
            "interpolationSchemes { interpolate(U) linearUpwind phi grad(U); }",
        )
        append(case / "system/controlDict", "endTime 0.003;")
        self.assertGreater(run(case, "interFoam").count("Refined from"), 1)

    @needs_com("activeBaffleVelocity")
    def test_shut_baffle_does_not_leak(self):
        case = blank_case(self.folder("case"))
        append(case / "system/controlDict", "writeFormat ascii;")
        (case / "system/blockMeshDict").write_text(HEADER % "dictionary" + BOX)
        (case / "system/createBafflesDict").write_text(HEADER % "dictionary" + BAFFLES)
        (case / "0").mkdir()
        run(case, "blockMesh")
        run(case, "postProcess", "-func", "writeCellCentres")
        values = [x + 5 * (y > 0.5) for x, y, _ in read_list(case / "0/C")]
        run(case, "createBaffles", "-overwrite")

        boundary = (case / "constant/polyMesh/boundary").read_text()
        self.assertRegex(boundary, r"door[^}]*nFaces +8;")

        (case / "0/U").write_text(HEADER % "volVectorField" + SHUT_DOOR)
        (case / "0/T").write_text(
            HEADER % "volScalarField" + STEP % " ".join(map(repr, values))
        )
        self.assertGreater(probe(case, "-stored", "T")["taylorGauss"], 1)
        self.assert_all_below(probe(case, "-stored", "T", "-update", "U"), 1e-8)

    @needs_com("overset meshes")
    def test_gauss_sums_honour_suppressed_overset_interpolation(self):
        case = self.stock("oversetHeat")
        use_scheme(case, "correctedGauss taylorGauss")
        append(case / "system/fvSchemes", "oversetInterpolationSuppressed { grad(T); }")
        append(case / "system/controlDict", "endTime 1; DebugSwitches { overset 1; }")
        log = run(case, "overLaplacianDyMFoam")
        self.assertIn(
            "Skipping suppressed overset interpolation for field grad(T)", log
        )
        self.assertNotIn("non-suppressed field grad(T)", log)

    def assert_residuals_within(self, factor, name, case, steps):
        """No residual of a changed stock case ends so many times that as shipped."""
        controls = f"endTime {steps}; writeInterval {steps};"
        shipped = solve(meshed(name), self.folder("shipped"), None, controls)
        append(case / "system/controlDict", controls)
        ours = run(case, "simpleFoam")
        ratio, field = worst_ratio(read_tail(ours, steps), read_tail(shipped, steps))
        self.assertLess(ratio, factor, field)

    def assert_settles_like_shipped(self, name, steps, entries=""):
        case = self.stock(name)
        use_scheme(case, "robustTaylorGauss")
        append(case / "system/fvSchemes", entries)
        self.assert_residuals_within(2, name, case, steps)

    def test_thin_cell_rans_settles(self):
        self.assert_settles_like_shipped("backwardStep", 300)

    def test_slivers_on_a_wall_stay_stable_with_no_limiter(self):
        # With wide rows in them, either the velocity or the pressure diverges
        self.assert_settles_like_shipped(
            "motorBike", 60, "gradSchemes { grad(U) robustTaylorGauss; }"
        )

    @needs_com("tutorial implicitAMI")
    def test_central_convection_settles_on_very_skewed_cells(self):
        case = self.stock("implicitAMI")
        run(case, "convertGradSchemes", "-accurate")
        self.assert_residuals_within(5, "implicitAMI", case, 200)

    def test_solid_on_tetrahedra_settles_on_the_stress_of_theory(self):
        case = copy_case(ROOT / "tutorials/survey/tetSolid", self.folder("case"))
        run(case, "./Allmesh")
        prepare(case)
        use_scheme(case, "robustTaylorGauss")
        append(case / "system/controlDict", "writeFormat ascii;")
        self.assertLess(final_residuals(run(case, "solidDisplacementFoam"))["Dx"], 1e-6)

        # Goodier's solution has 2.045 times the load on the cavity's equator,
        # and less at the centre of the cell beside it.
        run(case, "postProcess", "-func", "writeCellCentres", "-latestTime")
        stresses, centres = (read_list(case / "4000" / name) for name in ("sigma", "C"))
        peak, centre = max(zip((s[0] for s in stresses), centres, strict=True))
        nearness = 0.2 / math.hypot(*centre)
        theory = 1 + (2.5 * nearness**3 + 9 * nearness**5) / 11
        self.assertGreater(theory, 1.9)
        self.assertAlmostEqual(peak / 1e6, theory, delta=0.03)
