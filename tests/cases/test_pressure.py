# SPDX-License-Identifier: GPL-3.0-or-later
"""The pressure gradient and the flux, in flows that show whether the two fit."""

import math
from statistics import fmean

from simplices import ACCURATE, PLAIN, Case, gmsh_grid, random_grid
from support import CaseTest, needs_com
from taylorgauss.foamcase import append, write_dictionary
from taylorgauss.verification.solving import written_times

UPWIND = "div(phi,U) bounded Gauss linearUpwind grad(U)"


def uniform(*_):
    return (1, 0, 0)


@needs_com("explicitPorositySource")
class PorousDuct(CaseTest):
    def duct(self, name, grid, resistance, is_porous):
        case = Case(self.folder(name), *grid)
        cells = [str(i) for i, (x, _, _) in enumerate(case.centres) if is_porous(x)]
        zone = f"List<label> {len(cells)}({' '.join(cells)})"
        case.write_list(
            "cellZones", "regIOobject", [f"bed {{ type cellZone; cellLabels {zone}; }}"]
        )
        write_dictionary(
            case.path / "constant/fvOptions",
            f"""bed {{ type explicitPorositySource; explicitPorositySourceCoeffs {{
                selectionMode cellZone; cellZone bed; type DarcyForchheimer;
                d ({resistance} {resistance} {resistance}); f (0 0 0);
                coordinateSystem {{ origin (0 0 0); e1 (1 0 0); e2 (0 1 0); }} }} }}""",
        )
        case.flow(
            1e-3,
            uniform,
            walls="slip",
            outlet="inletOutlet; inletValue uniform (0 0 0)",
        )
        case.schemes(UPWIND)
        return case

    def block_errors(self, grid, *conversion):
        """The errors of the pressure drop and, on average, of the velocity."""
        case = self.duct("block", grid, 3e6, lambda x: 0.25 < x < 0.75)
        case.solve("simpleFoam", 300, *conversion)
        cells = zip(case.values("p"), case.centres, strict=True)
        ahead = fmean(p for (p,), (x, _, _) in cells if x < 0.1)

        # Darcy's drop is the viscosity, times the resistance, times the length
        return abs(ahead - 1500), case.mean(case.errors("U", uniform))

    def test_flow_through_a_block_is_nearer_darcys_law_than_with_stock_schemes(self):
        # Any Gauss sum makes jets at the block's faces. They need not settle, with
        # stock schemes either, but they must not grow.
        points, cells = random_grid(12, 2, seed=3, shake=0.25)
        for point in points[3 * 13 : 4 * 13] + points[9 * 13 : 10 * 13]:
            point[0] = round(12 * point[0]) / 12
        grids = {
            "triangles": (points, cells),
            "tetrahedra": gmsh_grid(
                self.folder("gmsh"),
                """Box(1) = {0, 0, 0, 0.25, 0.5, 0.5}; Box(2) = {0.25, 0, 0, 0.5, 0.5, 0.5};
                Box(3) = {0.75, 0, 0, 0.25, 0.5, 0.5}; Coherence;
                Mesh.MeshSizeMin = 0.1; Mesh.MeshSizeMax = 0.1;""",
            ),
        }
        for shape, grid in grids.items():
            stock_drop, stock_jets = self.block_errors(grid)
            for how in (PLAIN, ACCURATE):
                with self.subTest(shape=shape, how=how):
                    drop, jets = self.block_errors(grid, *how)
                    self.assertLess(drop, stock_drop)
                    self.assertLess(jets, 2 * stock_jets)

    def test_flow_through_a_bed_is_exact(self):
        for n, dimensions, ranks in ((12, 2, 1), (4, 3, 2)):
            with self.subTest(dimensions=dimensions):
                grid = random_grid(n, dimensions, seed=2)
                case = self.duct("bed", grid, 1e5, lambda _: True)
                case.field(
                    "p",
                    lambda *_: 0,
                    inlet="fixedFluxExtrapolatedPressure",
                    walls="zeroGradient",
                )
                case.solve("simpleFoam", 400, *ACCURATE, ranks=ranks)
                self.assertLess(max(case.errors("U", uniform)), 1e-8)
                self.assertLess(
                    max(case.errors("p", lambda x, *_: 100 * (1 - x))), 1e-6
                )


class ClosedVortex(CaseTest):
    def assert_gains_no_energy(self, how, seed):
        def vortex(x, y, _):
            a, b = math.pi * x, math.pi * y
            return (math.sin(a) * math.cos(b), -math.cos(a) * math.sin(b), 0)

        case = Case(self.folder("case"), *random_grid(5, 3, seed, 0.2))
        case.flow(1e-5, vortex, inlet="slip", outlet="slip", walls="slip")
        case.schemes("div(phi,U) Gauss linear")
        append(case.path / "system/fvSchemes", "ddtSchemes { default backward; }")
        append(
            case.path / "system/fvSolution", "PIMPLE { nNonOrthogonalCorrectors 1; }"
        )
        case.solve("pimpleFoam", 300, *how, step=0.02, writes=6)
        self.assertLess(
            max(map(case.energy, written_times(case.path))),
            case.energy(case.path / "0"),
        )

    def test_gains_no_energy_after_the_plain_conversion(self):
        self.assert_gains_no_energy(PLAIN, seed=2)

    def test_gains_no_energy_with_the_accurate_set(self):
        self.assert_gains_no_energy(ACCURATE, seed=3)
