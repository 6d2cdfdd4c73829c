# SPDX-License-Identifier: GPL-3.0-or-later
"""Stock solvers with the accurate set, against solutions that are known."""

from support import CaseTest, decompose
from taylorgauss.convergence import curve, order
from taylorgauss.foamcase import append, run
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.orgcase import prepare
from taylorgauss.verification.catalogue import (
    ADVECTION,
    CONDUCTION,
    FLOW_SETS,
    KOVASZNAY,
)
from taylorgauss.verification.errors import field_errors
from taylorgauss.verification.schemes import ACCURATE, SHIPPED, limited
from taylorgauss.verification.solving import compare, copy_tutorial, last_time, solve

MESHES = {
    "quadrilaterals": ("perturbed", "1"),
    "triangles": ("perturbed", "1", "-triangles"),
    "tetrahedra": ("cube", "0", "-triangles"),
}
WALLS = ("type wall;", "type wall;")


class PatchTest(CaseTest):
    """A tutorial's case, with a linear solution in place of its own."""

    def mesh(self, study, shape, patches=WALLS):
        """The unit square or cube, with the patches bottom, top and walls."""
        case = copy_tutorial(CONDUCTION.name, self.folder(shape))
        run(case, "paperMesh", *MESHES[shape])
        for name in ("createPatchDict", "createPatchDict.org"):
            path = case / "system" / name
            first, second, rest = path.read_text().split("type wall;")
            path.write_text(first + patches[0] + second + patches[1] + rest)
        run(case, "./splitWalls")
        if study is CONDUCTION:
            return case
        other = copy_tutorial(study.name, self.folder(f"{shape}-{study.name}"))
        (case / "constant/polyMesh").rename(other / "constant/polyMesh")
        return other

    def iterate(self, case, steps):
        append(case / "system/controlDict", f"endTime {steps}; writeInterval {steps};")
        append(case / "system/fvSolution", "SIMPLE { residualControl { T 0; U 0; } }")


class LinearTemperature(PatchTest):
    MIXED = """type uniformMixed; uniformValueFraction 0.3;
        uniformValue { $TExact; } uniformGradient { $snGradExact; }"""

    def case(self, shape, condition, patches=WALLS):
        case = self.mesh(CONDUCTION, shape, patches)
        slope = f"vector(0.6, 0.8, {0.5 if shape == 'tetrahedra' else 0})"
        append(
            case / "system/exactSolution",
            f"""TExact {{ expression "{slope} & pos()"; }}
            snGradExact {{ expression "({slope} & face())/area()"; }}""",
        )
        append(
            case / "0/T",
            f"boundaryField {{ bottom {{ {condition} }} top {{ {condition} }} }}",
        )
        self.iterate(case, 80)
        return case

    def assert_exact(self, condition, patches=WALLS):
        for shape in MESHES:
            with self.subTest(shape):
                time = solve(CONDUCTION, self.case(shape, condition, patches))
                self.assertLess(field_errors(time)["T"][1], 1e-10)

    def test_is_exact_with_fixed_values(self):
        self.assert_exact("type uniformFixedValue; uniformValue { $TExact; }")

    def test_is_exact_with_fixed_gradients(self):
        self.assert_exact(
            "type uniformFixedGradient; uniformGradient { $snGradExact; }"
        )

    def test_is_exact_with_mixed_conditions(self):
        self.assert_exact(self.MIXED)

    def test_is_exact_across_a_cyclic(self):
        # The jump lets the temperature have a slope across the cyclic too
        self.assert_exact(
            "type fixedJump; patchType cyclic; jump uniform 0.8; value uniform 0;",
            [f"type cyclic; neighbourPatch {other};" for other in ("top", "bottom")],
        )

    def test_is_exact_on_two_ranks(self):
        for shape in MESHES:
            with self.subTest(shape):
                case = self.case(shape, self.MIXED)
                prepare(case)
                decompose(case, 2)
                run(case, "laplacianFoam", ranks=2)
                run(case, "reconstructPar", "-fields", "(T)")
                self.assertLess(field_errors(last_time(case))["T"][1], 1e-10)

    def test_is_not_exact_with_the_shipped_schemes(self):
        time = solve(CONDUCTION, self.case("triangles", self.MIXED), SHIPPED)
        self.assertGreater(field_errors(time)["T"][1], 1e-3)


class CreepingFlow(PatchTest):
    # The mesh's own axes, after it is turned about z by atan(3/4)
    AXES = """variables ("ex = vector(0.8, 0.6, 0)" "ey = vector(-0.6, 0.8, 0)"
        "x = ex & pos()" "y = ey & pos()" "z = pos().z()");"""

    FIXED = "type uniformFixedValue; uniformValue { $UExact; }"

    def assert_exact(self, shape, velocity, bottom=FIXED, top=FIXED):
        case = self.mesh(KOVASZNAY, shape)
        turn = "((1 0 0) (0.8 0.6 0))"
        run(
            case,
            "transformPoints",
            *([f"rotate={turn}"] if ON_OPENFOAM_ORG else ["-rotate", turn]),
        )
        append(
            case / "system/exactSolution",
            f"""UExact {{ {self.AXES} expression "{velocity}"; }}
            pExact {{ {self.AXES} expression "x"; }}""",
        )
        append(
            case / "0/U", f"boundaryField {{ bottom {{ {bottom} }} top {{ {top} }} }}"
        )
        append(case / "0/p", 'boundaryField { "(bottom|top)" { type zeroGradient; } }')
        # Convection is quadratic in the velocity, so no scheme has it exactly
        append(case / "constant/transportProperties", "nu 1e12;")
        append(case / "system/fvSolution", "relaxationFactors { equations { U 0.8; } }")
        self.iterate(case, 400)
        self.assertLess(field_errors(solve(KOVASZNAY, case))["U"][1], 1e-10)

    def test_couette_flow_is_exact_between_oblique_walls(self):
        for shape in MESHES:
            with self.subTest(shape):
                self.assert_exact(shape, "y*ex")

    def test_couette_flow_is_exact_along_oblique_slip_walls(self):
        self.assert_exact("tetrahedra", "z*ex", "type slip;", "type slip;")

    def test_stagnation_flow_is_exact_on_an_oblique_slip_wall(self):
        # Couette flow in a plane has no side that is free of shear
        for shape in ("quadrilaterals", "triangles"):
            with self.subTest(shape):
                self.assert_exact(shape, "x*ex - y*ey", "type slip;")


class Orders(CaseTest):
    def refine(self, study, shape, field, schemes, levels=range(2, 5)):
        """One set's errors, which end at 64 cells a side (48 for advection)."""
        results = [
            result
            for level in levels
            for result in compare(study, self.folder(shape), level, shape, [schemes])
        ]
        return curve(results, f"{field} on {shape}", schemes.name)

    def finest(self, study, field, schemes):
        return self.refine(study, "triangles", field, schemes, [4])[0]

    def test_conduction_is_second_order_in_the_worst_cell(self):
        ours = self.refine(CONDUCTION, "triangles", "T", ACCURATE)
        self.assertEqual(ours[-1].cells, 2 * 64**2)
        self.assertGreater(order(ours, "max"), 1.8)
        best = min(self.finest(CONDUCTION, "T", s).max for s in CONDUCTION.sets[:-1])
        self.assertGreater(best, 15 * ours[-1].max)

    def test_kovasznay_flow_is_second_order_on_triangles_and_beats_stock(self):
        ours = self.refine(KOVASZNAY, "triangles", "U", ACCURATE)
        self.assertEqual(ours[-1].cells, 2 * 64**2)
        self.assertGreater(order(ours, "mean"), 1.8)
        shipped, *others = (self.finest(KOVASZNAY, "U", s) for s in FLOW_SETS[:-1])
        self.assertGreater(shipped.mean, 20 * ours[-1].mean)
        self.assertGreater(min(other.max for other in others), 2 * ours[-1].max)

    def test_kovasznay_flow_is_second_order_on_quadrilaterals(self):
        ours = self.refine(KOVASZNAY, "quadrilaterals", "U", ACCURATE)
        self.assertGreater(order(ours, "mean"), 1.8)

    def test_advection_is_second_order_with_point_bounds_but_not_with_face_bounds(self):
        by_points, by_faces = (
            self.refine(ADVECTION, "triangles", "T", limited(entry))
            for entry in (
                "pointLimited robustTaylorGauss 1",
                "fastLimited robustTaylorGauss 1",
            )
        )
        self.assertEqual(by_points[-1].cells, 2 * 48**2)
        self.assertGreater(order(by_points, "mean"), 1.8)
        self.assertLess(order(by_faces, "mean"), 1.5)
