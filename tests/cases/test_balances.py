# SPDX-License-Identifier: GPL-3.0-or-later
"""The face schemes make no heat at a coupled wall, and keep prescribed flows."""

import re

from joints import COUPLED, DEPTH, Side, conjugate_case, decompose_regions, last_figures
from support import CaseTest, needs_com
from taylorgauss.foamcase import append, copy_case, read_list, run
from taylorgauss.verification.solving import copy_tutorial

JOINT = f"{COUPLED}; Tnbr T; kappaMethod METHOD"
BAFFLE = """compressible::thermalBaffle1D<hConstSolidThermoPhysics>;
    samplePatch OTHERjoint; thickness uniform 0.1; qs uniform 0;
    specie { molWeight 20; } transport { kappa 1; }
    thermodynamics { Hf 0; Cp 10; } equationOfState { rho 10; }"""
HEATER = "externalWallHeatFluxTemperature; mode flux; q uniform 300; kappaMethod METHOD"
STEPS, TIME_STEP = 5, 0.01


def pair(joint=JOINT, first=None, second=None):
    """Heat comes in through oblique walls of the first, and goes out nowhere."""
    a = {"conditions": {"joint": joint, "end": HEATER}, **(first or {})}
    b = {"conditions": {"joint": joint}, **(second or {})}
    return Side("a", 1, 2, 400, **a), Side("b", 4, 5, 300, **b)


@needs_com("chtMultiRegionFoam")
class StoredHeat(CaseTest):
    """The regions must hold the heat that they had, and that which came in."""

    def solve(self, name, regions, ranks=1, **options):
        options = {"correctors": 25, **options}
        case = conjugate_case(self.folder(name), regions, STEPS, TIME_STEP, **options)
        sums = "".join(
            f"""{region} {{ type volFieldValue; libs (fieldFunctionObjects); fields (T);
            region {region}; operation volIntegrate; writeFields no; }}"""
            for region in regions
        )
        append(case / "system/controlDict", f"functions {{ {sums} }}")
        if ranks > 1:
            decompose_regions(case)
        log = run(case, "chtMultiRegionFoam", ranks=ranks)
        return last_figures(log, r"volIntegrate\((\w+)\) of T = (\S+)")

    def assert_balanced(self, name, sides, regions=None, **options):
        regions = regions or {side.name: [side] for side in sides}
        sums = self.solve(name, regions, **options)
        gain = sum(
            own[0].cp * (sums[region] - own[0].start * DEPTH * len(own))
            for region, own in regions.items()
        )
        self.assertAlmostEqual(gain / (300 * DEPTH * STEPS * TIME_STEP), 1, delta=1e-9)
        return sums

    def test_each_kind_of_coupled_wall_makes_no_heat(self):
        kinds = {
            "plain": JOINT,
            "older": JOINT.replace("RadCoupled", "CoupledBaffle"),
            "resistance": JOINT + "; thicknessLayers (0.1); kappaLayers (1)",
        }
        for name, joint in kinds.items():
            with self.subTest(name):
                self.assert_balanced(name, pair(joint))

    def test_fluid_and_solid_on_two_ranks_equal_one_rank(self):
        sides = pair(first={"state": "fluid"})
        serial = self.assert_balanced("serial", sides)
        parallel = self.assert_balanced("parallel", sides, ranks=2)
        self.assertAlmostEqual(parallel["b"], serial["b"], delta=1e-10)

    def test_implicit_coupling_balances_without_outer_correctors(self):
        # With stock schemes too, it balances only if the heat capacities are equal
        a, b = pair(JOINT + "; useImplicit yes")
        b.cp = a.cp
        self.assert_balanced("implicit", (a, b), correctors=1)

    def test_sides_with_different_schemes_make_no_heat(self):
        for name, schemes in {
            "stock": {"correction": "corrected"},
            "limited": {"correction": "limited taylorCorrected 0.2"},
            "gradient": {"gradient": "cellLimited Gauss linear 1"},
            "excluded": {"gradient": "robustTaylorGauss exclude bjoint"},
            "centre": {"gradient": "robustTaylorGauss boundary centre"},
        }.items():
            with self.subTest(name):
                self.assert_balanced(name, pair(second=schemes))

    def test_thin_baffle_makes_no_heat(self):
        a, b = pair(BAFFLE, {"state": "fluid"})
        self.assert_balanced("baffle", (a, b), {"both": [a, b]}, correctors=60)

    def test_wall_with_inertia_is_left_uncorrected(self):
        # Its own store of heat is in the balance, so compare with a case that has
        # the correction off on that wall
        joint = JOINT + "; thermalInertia yes"
        off = {
            "gradient": "robustTaylorGauss",
            "correction": "limited taylorCorrected 1",
        }
        sums = [
            self.solve(name, {side.name: [side] for side in sides})
            for name, sides in (("on", pair(joint)), ("off", pair(joint, second=off)))
        ]
        self.assertAlmostEqual(sums[0]["b"], sums[1]["b"], delta=1e-9)


@needs_com("chtMultiRegionSimpleFoam")
class SteadyJoint(CaseTest):
    def test_linear_temperature_is_exact_across_each_kind_of_joint(self):
        # 40 W/m2 cross the joint, and the temperature also rises along it
        resisting = JOINT + "; thicknessLayers (0.1); kappaLayers (1)"
        for name, joint, jump, rows, mapping in (
            ("plain", JOINT, 0, 6, "nearestPatchFace"),
            ("resistance", resisting, 4, 6, "nearestPatchFace"),
            ("unmatched", JOINT, 0, 9, "nearestPatchFaceAMI"),
            ("baffle", BAFFLE, 4, 6, "nearestPatchFace"),
        ):
            with self.subTest(name):
                self.assert_exact(name, joint, jump, rows, mapping)

    def assert_exact(self, name, joint, jump, rows, mapping):
        # Where faces do not match, the condition averages the conductances across and
        # not the distances. That is inexact by itself, so no heat crosses there.
        flux = 40 if rows == 6 else 0
        a, b = pair(joint, {"state": "fluid"}, {"rows": rows})
        regions = {"a": [a], "b": [b]}
        if joint is BAFFLE:
            b.kappa, regions = a.kappa, {"both": [a, b]}
        formulas = {
            "a": f"350 + 30*y - {flux / a.kappa}*x",
            "b": f"{350 - jump} + 30*y - {flux / b.kappa}*x",
        }
        for side in (a, b):
            formula = re.sub("([xy])", r"pos().\1()", formulas[side.name])
            fixed = f'exprFixedValue; valueExpr "{formula}"'
            side.conditions |= {"end": fixed, "sides": fixed}
        case = conjugate_case(self.folder(name), regions, 150, mapping=mapping)
        run(case, "chtMultiRegionSimpleFoam")
        for region in regions:
            run(case, "postProcess", "-region", region, "-func", "writeCellCentres")
            folder = case / "150" / region
            for (x, y, _), (found,) in zip(
                read_list(folder / "C"), read_list(folder / "T"), strict=True
            ):
                right = (
                    350
                    + 30 * y
                    - (flux * x / a.kappa if x < 0 else jump + flux * x / b.kappa)
                )
                self.assertAlmostEqual(found, right, delta=1e-8)


@needs_com("simpleFoam with these conditions")
class PrescribedFlow(CaseTest):
    """The flow goes up through a square of random triangles, of depth 1/8."""

    INLET = "fixedValue"
    OPEN = "zeroGradient"
    # The conditions of U at the bottom and the top, and the patch that fixes p
    CASES = (
        (
            "flowRateInletVelocity; volumetricFlowRate 0.0625; extrapolateProfile yes",
            OPEN,
            "top",
        ),
        (OPEN, "flowRateOutletVelocity; volumetricFlowRate 0.0625", "bottom"),
        (INLET, "matchedFlowRateOutletVelocity; inletPatch bottom", None),
        ("fixedMean; meanValue (0 0 0)", OPEN, "top"),
    )

    def mesh(self):
        case = copy_tutorial("conduction", self.folder("mesh"))
        run(case, "./Allmesh", "1")
        flow = copy_tutorial("kovasznay", self.folder("flow"))
        (case / "constant/polyMesh").rename(flow / "constant/polyMesh")
        append(flow / "system/controlDict", "endTime 8; writeInterval 8;")
        append(flow / "system/fvSolution", "relaxationFactors { equations { U 0.7; } }")
        return flow

    def fluxes(self, meshed, velocity, fixed, schemes):
        """By patch, the flux through each face after a few iterations."""
        case = copy_case(meshed, self.folder("run"))
        append(case / "system/fvSchemes", schemes)
        for name, start, conditions in (
            ("U", "(0.1 0.5 0)", velocity),
            (
                "p",
                "0",
                {p: "fixedValue" if p == fixed else self.OPEN for p in velocity},
            ),
        ):
            patches = "".join(
                f"{patch} {{ type {kind}; value uniform {start}; }}"
                for patch, kind in conditions.items()
            )
            append(
                case / "0" / name,
                f"""#remove boundaryField\ninternalField uniform {start};
                boundaryField {{ {patches} frontAndBack {{ type empty; }} }}""",
            )
        run(case, "simpleFoam")
        text = (case / "8/phi").read_text()
        lists = re.findall(
            r"(\w+)\s*\{[^}]*?\d+\s*\(([^)]*)\)", text.split("boundaryField")[1]
        )
        return {patch: [float(flux) for flux in body.split()] for patch, body in lists}

    def test_each_condition_keeps_its_flow(self):
        meshed = self.mesh()
        for schemes in (
            "interpolationSchemes { flux(HbyA) taylorLinear; }",
            "interpolationSchemes { flux(HbyA) taylorFlux; }",
            "gradSchemes { default robustTaylorGauss boundary normal; }",
            "gradSchemes { grad(p) conservativeTaylorGauss boundary centre; }",
        ):
            for bottom, top, fixed in self.CASES:
                with self.subTest(schemes=schemes, bottom=bottom, top=top):
                    velocity = {"bottom": bottom, "top": top}
                    velocity["walls"] = "fixedShearStress; tau (0 0.3 0)"
                    found = self.fluxes(meshed, velocity, fixed, schemes)
                    patch = "bottom" if fixed == "top" else "top"
                    # A mean of zero is the only one that fixedMean keeps as a vector
                    right = 0 if "Mean" in bottom else 0.0625
                    self.assertAlmostEqual(abs(sum(found[patch])), right, delta=1e-12)
                    self.assertLess(max(map(abs, found.get("walls", [0]))), 1e-14)
