# SPDX-License-Identifier: GPL-3.0-or-later
"""taylorWallHeatFlux reports what the solver has, and a stock object that cannot is named."""

import itertools
import re

from joints import Side, conjugate_case, decompose_regions, write_field
from support import CaseTest, needs_com
from taylorgauss.engineering import heat_flows, on_patch
from taylorgauss.foamcase import append, run
from taylorgauss.fork import COM_RELEASE
from test_balances import HEATER, JOINT

SOLVER = "chtMultiRegionSimpleFoam"
OURS = 'type taylorWallHeatFlux; libs ("libtaylorWallHeatFlux.so");'
STOCK = "type wallHeatFlux; libs (fieldFunctionObjects);"
WARNING = "wallHeatFlux misses the correction"
STEPS = 150

# The temperature is 350 + 30 y + slope x, and 40 W/m2 cross the joint
SLOPES = {"a": -40, "b": -10}


def add_functions(case, **entries):
    text = "".join(
        f"{name} {{ {entry} region {name[0]}; executeControl writeTime; writeControl writeTime; }}"
        for name, entry in entries.items()
    )
    append(case / "system/controlDict", f"functions {{ {text} }}")


@needs_com(SOLVER)
class WallHeat(CaseTest):
    def linear_case(self, **options):
        """A fluid and a solid, with fixed values, a given flux and a joint."""
        sides = [
            Side("a", 1, 2, 350, "fluid", **options),
            Side("b", 4, 5, 350, **options),
        ]
        for side in sides:
            formula = f"350 + 30*pos().y() + ({SLOPES[side.name]})*pos().x()"
            fixed = f'uniformFixedValue; uniformValue {{ type expression; expression "{formula}"; }}'
            side.conditions = {"joint": JOINT, "end": fixed, "sides": fixed}
        sides[0].conditions["end"] = HEATER.replace("300", "40")
        return conjugate_case(self.folder("case"), {s.name: [s] for s in sides}, STEPS)

    def assert_exact(self, case):
        for region, kappa in (("a", 1), ("b", 4)):
            folder = case / str(STEPS) / region
            for patch in ("joint", "end", "sides"):
                centres, fluxes, temperatures = (
                    on_patch(folder / name, region + patch)
                    for name in ("C", "wallHeatFlux", "wallTemperature")
                )
                self.assertEqual(len(centres), len(temperatures))
                for (x, y, _), (flux,), (found,) in zip(
                    centres, itertools.cycle(fluxes), temperatures
                ):
                    inwards = 40 if (patch == "end") == (region == "a") else -40
                    if patch == "sides":
                        inwards = 30 * kappa * (1 if y > 0.5 else -1)
                    self.assertAlmostEqual(flux, inwards, delta=1e-7)
                    exact = 350 + 30 * y + SLOPES[region] * x
                    self.assertAlmostEqual(found, exact, delta=1e-8)

    def test_linear_temperature_is_exact_on_every_face_and_in_post_processing(self):
        case = self.linear_case()
        centres = "type writeCellCentres; libs (fieldFunctionObjects);"
        add_functions(case, aHeat=OURS, bHeat=OURS, aCentres=centres, bCentres=centres)
        log = run(case, SOLVER)
        self.assertNotIn(WARNING, log)
        self.assert_exact(case)

        for path in case.glob(f"{STEPS}/*/wall*"):
            path.unlink()
        run(case, SOLVER, "-postProcess", "-latestTime")
        self.assert_exact(case)

    def test_heat_balances_across_regions_on_two_ranks(self):
        sides = Side("a", 1, 2, 350, "fluid"), Side("b", 4, 5, 350)
        sides[0].conditions = {"joint": JOINT, "end": "fixedValue", "sides": HEATER}
        sides[1].conditions = {"joint": JOINT, "sides": "fixedValue"}
        case = conjugate_case(self.folder("case"), {s.name: [s] for s in sides}, STEPS)
        add_functions(case, aHeat=OURS, bHeat=OURS)
        decompose_regions(case)
        run(case, SOLVER, ranks=2)
        a, b = heat_flows(case, "aHeat"), heat_flows(case, "bHeat")
        self.assertAlmostEqual(a["asides"], 60, delta=1e-9)
        gaps = {
            "a": sum(a.values()),
            "b": sum(b.values()),
            "joint": a["ajoint"] + b["bjoint"],
        }
        self.assert_all_below({key: abs(gap) for key, gap in gaps.items()}, 1e-8)

    def test_heat_balances_in_an_anisotropic_porous_solid(self):
        solid = Side("a", 1, 2, 350, conditions={"joint": "fixedValue"})
        solid.conditions["sides"] = "fixedGradient; gradient uniform 50"
        case = conjugate_case(self.folder("case"), {"a": [solid]}, STEPS)
        append(
            case / "constant/a/thermophysicalProperties",
            """thermoType { transport constAnIso; }
            mixture { transport { kappa (1 1.5 1); } }
            coordinateSystem { origin (0 0 0); e1 (1 0.5 0); e3 (0 0 1); }""",
        )
        write_field(
            case / "0/a/betavSolid", "0 0 0 0 0 0 0", "0.7", {'"a.*"': "zeroGradient"}
        )
        add_functions(case, aHeat=OURS)
        run(case, SOLVER)
        flows = heat_flows(case, "aHeat")
        self.assertGreater(flows["asides"], 1)
        self.assertAlmostEqual(sum(flows.values()), 0, delta=1e-8)

    def test_with_stock_schemes_it_gives_the_stock_output(self):
        # On v2212 the stock object cannot find its own field under a prefix.
        switch, prefix = ("no", "") if COM_RELEASE == 2212 else ("yes", "aHeat:")
        outputs = []
        for entry in (STOCK, OURS):
            case = self.linear_case(correction="corrected")
            append(case / "system/controlDict", "endTime 3; writeInterval 3;")
            add_functions(
                case,
                aHeat=f'{entry} patches ("a(end|joint)"); qr p; useNamePrefix {switch};',
            )
            log = run(case, SOLVER)
            self.assertNotIn(WARNING, log)
            (table,) = case.glob("postProcessing/a/aHeat/*/wallHeatFlux.dat")
            field = (case / f"3/a/{prefix}wallHeatFlux").read_text()
            outputs.append((re.findall(r".*integ\(.*", log), table.read_text(), field))
        self.assertEqual(len(outputs[0][0]), 2)
        self.assertEqual(*outputs)

    def test_a_stock_object_that_misses_the_correction_is_named_once(self):
        case = self.linear_case()
        append(case / "system/controlDict", "endTime 4; writeInterval 2;")
        add_functions(case, aHeat=STOCK, bHeat=STOCK)
        self.assertEqual(run(case, SOLVER).count(WARNING), 1)

        # With its grid lines straightened, the mesh needs no correction
        for region in "ab":
            blocks = case / "system" / region / "blockMeshDict"
            straight = re.sub(
                r"edgeGrading \(.*?\)", "simpleGrading (1 1 1)", blocks.read_text()
            )
            blocks.write_text(straight)
            run(case, "blockMesh", "-region", region)
        self.assertNotIn(WARNING, run(case, SOLVER))
