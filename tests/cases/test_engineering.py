# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials that the converter sets up give the known answers."""

import math
import re

from support import CaseTest, needs_com
from taylorgauss.engineering import CONVERTED, PROBLEMS, SHIPPED, on_patch, solve
from taylorgauss.foamcase import append, run, write_dictionary
from taylorgauss.verification.solving import copy_tutorial, last_time


@needs_com("solver for these tutorials")
class Engineering(CaseTest):
    def figures(self, name, level, schemes=CONVERTED, shape=""):
        """Those that have a known answer are given as relative errors."""
        case = self.folder(re.sub(r"\W", "", f"{name}{level}{schemes}{shape}"))
        answers = PROBLEMS[name].answers
        return {
            key: value / answers[key] - 1 if key in answers else value
            for key, value in solve(name, case, level, schemes, shape).items()
        }

    def test_joint_of_two_solids_is_second_order_and_balances(self):
        coarse, fine = (self.figures("twoSolids", level) for level in (1, 2))
        self.assertLess(fine["imbalance"], 1e-10)
        key = "worst T on the joint"
        self.assertGreater(math.log2(coarse[key] / fine[key]), 1.7)

        # The joint's ends add a logarithm to the error of its total heat.
        stock = self.figures("twoSolids", 2, SHIPPED)
        self.assertLess(abs(fine["heat"]), abs(stock["heat"]) / 20)

    def test_cavity_balances_and_is_nearer_than_stock(self):
        ours, stock = (self.figures("heatedCavity", 2, s) for s in (CONVERTED, SHIPPED))
        self.assertLess(ours["imbalance"], 1e-4)
        self.assertLess(abs(ours["Nu"]), abs(stock["Nu"]))

    def test_pipe_is_five_times_nearer_than_stock(self):
        ours, stock = (self.figures("pipe", 1, s) for s in (CONVERTED, SHIPPED))
        self.assertLess(abs(ours["dp/dx"]), abs(stock["dp/dx"]) / 5)

    def test_plate_on_triangles_is_within_a_percent_of_quadrilaterals(self):
        # The cut that spares the thin cells needs the finer grid
        for level, shape in ((0, "allTriangles"), (1, "triangles")):
            quads, cut = (
                self.figures("flatPlate", level, shape=each)
                for each in ("quadrilaterals", shape)
            )
            self.assert_all_below({key: abs(quads[key]) for key in quads}, 0.01)
            self.assert_all_below(
                {key: abs(cut[key] - quads[key]) for key in cut}, 0.01
            )


@needs_com("forces with these keys")
class WallForces(CaseTest):
    """The upper half of a closed box is pushed, and the walls must bear that force."""

    FUNCTIONS = """#remove functions
    functions {
    total { type forces; libs (forces); patches (walls); rho rhoInf; rhoInf 1;
        CofR (0 0 0); executeControl writeTime; writeControl writeTime; }
    shear { type wallShearStress; libs (fieldFunctionObjects);
        executeControl writeTime; writeControl writeTime; } }"""

    def solve(self, gradient):
        """The force that is missed, of the 0.03 applied, and the types warned of."""
        case = copy_tutorial("cylinder", self.folder("box"))
        run(case, "paperMesh", "perturbed", "2", "-triangles")
        for name, kind in (("U", "noSlip"), ("p", "zeroGradient")):
            append(case / "0" / name, f"boundaryField {{ walls {{ type {kind}; }} }}")
        write_dictionary(
            case / "constant/fvOptions",
            """push { type vectorSemiImplicitSource; selectionMode geometric;
            selection { upper { action use; source box; box (-1 0.5 -1) (2 2 1); } }
            volumeMode absolute; sources { U ((0.03 0 0) 0); } }""",
        )
        for path, entries in {
            "constant/transportProperties": "nu 0.05;",
            "system/controlDict": self.FUNCTIONS,
            "system/fvSolution": """SIMPLE { pRefCell 0; pRefValue 0;
                residualControl { p 1e-7; U 1e-8; } }""",
            "system/fvSchemes": f"""gradSchemes {{ grad(U) {gradient};
                grad(p) conservativeTaylorGauss boundary centre; }}
                divSchemes {{ div(phi,U) Gauss linear; }}""",
        }.items():
            append(case / path, entries)
        log = run(case, "simpleFoam")
        table = (case / "postProcessing/total/0/force.dat").read_text()
        row = [float(number) for number in table.splitlines()[-1].split()]
        stresses = on_patch(last_time(case) / "wallShearStress", "walls")
        self.assertAlmostEqual(
            -sum(s[0] for s in stresses) / 16**2, row[7], delta=1e-14
        )
        return math.hypot(row[1] - 0.03, row[2]), re.findall(
            r"object (\w+) misses", log
        )

    def test_forces_balance_unless_a_stock_limiter_resets_the_gradient(self):
        missed, warned = self.solve("pointLimited robustTaylorGauss 1")
        self.assertLess(missed, 1e-9)
        self.assertEqual(warned, [])

        missed, warned = self.solve("cellLimited robustTaylorGauss 1")
        self.assertGreater(missed, 1e-6)
        self.assertEqual(warned, ["wallShearStress", "forces"])
