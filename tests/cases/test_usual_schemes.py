# SPDX-License-Identifier: GPL-3.0-or-later
"""The schemes that real cases have, after convertGradSchemes -accurate."""

import math
import random
from statistics import linear_regression

from simplices import (
    ACCURATE,
    PLAIN,
    SIMPLEC,
    Case,
    gmsh_grid,
    kovasznay,
    last_residual,
    random_grid,
    size_of,
)
from support import CaseTest, needs_com
from taylorgauss.foamcase import append, write_dictionary
from taylorgauss.verification.catalogue import ADVECTION, KOVASZNAY
from taylorgauss.verification.errors import overshoot
from taylorgauss.verification.schemes import (
    CELL_LIMITED,
    LIMITED_LINEAR,
    USUAL_SETS,
    VAN_LEER,
)
from taylorgauss.verification.solving import compare, solve, written_times

UPWIND_V = "linearUpwindV grad(U)"
DEFENSIVE = (UPWIND_V, CELL_LIMITED, "limited 0.33")
SETS = (
    ("linearUpwind grad(U)",),
    (UPWIND_V, f"Gauss linear; grad(U) {CELL_LIMITED}"),
    DEFENSIVE,
    ("limitedLinearV 1",),
    ("LUST grad(U)",),
)
PIPE = """Cylinder(1) = {0, 0, 0, 2, 0, 0, 0.5};
    Mesh.MeshSizeMin = 0.08; Mesh.MeshSizeMax = 0.08;"""


def use(case, convection, *others):
    case.schemes(f"div(phi,U) bounded Gauss {convection}", *others)


def poiseuille(_, y, z):
    return (2 - 8 * (y * y + z * z), 0, 0)


def advection_order(folder, schemes):
    coarse, fine = (
        compare(ADVECTION, folder, level, "triangles", [schemes])[0].mean
        for level in (2, 4)
    )
    return math.log2(coarse / fine) / 2


def turbulent_pipe(folder, grid, scheme):
    case = Case(folder, *grid)
    case.flow(1e-5, lambda *_: (1, 0, 0), outlet="zeroGradient", walls="noSlip")
    for name, value, wall in (
        ("k", 4e-3, "kqRWallFunction"),
        ("epsilon", 6e-4, "epsilonWallFunction"),
        ("nut", 0, "nutkWallFunction"),
    ):
        case.field(name, lambda *_, v=value: v, outlet="zeroGradient", walls=wall)
    write_dictionary(
        case.path / "constant/turbulenceProperties",
        "simulationType RAS; RAS { RASModel kEpsilon; }",
    )
    tvd = f"bounded Gauss {scheme}"
    use(case, f"{UPWIND_V}; div(phi,k) {tvd}; div(phi,epsilon) {tvd}")
    return case


def with_slivers(seed, n=24):
    """Random triangles, of which some are squashed to a hundredth of their area."""
    points, cells = random_grid(n, 2, seed)
    chance = random.Random(seed)
    areas = [size_of([points[v] for v in cell]) for cell in cells]
    inner = [v for v, (x, y, _) in enumerate(points) if 0 < x < 1 and 0 < y < 1]
    for v in chance.sample(inner, n * n // 7):
        angle = chance.uniform(0, 2 * math.pi)
        step = (math.cos(angle), math.sin(angle), 0)
        moved = [a + b for a, b in zip(points[v], step, strict=True)]

        # An area is linear in the length of the move
        lengths = []
        for cell, first in zip(cells, areas, strict=True):
            if v in cell:
                now = size_of([points[w] for w in cell]) / first
                then = size_of([moved if w == v else points[w] for w in cell]) / first
                if then < now:
                    lengths.append((now - 0.01) / (now - then))
        points[v] = [a + min(lengths) * b for a, b in zip(points[v], step, strict=True)]
    return points, cells


class Accuracy(CaseTest):
    def test_each_set_matches_the_unlimited_one_in_kovasznay_flow(self):
        sets = [USUAL_SETS[0][0], *(converted for _, converted in USUAL_SETS)]
        results = compare(KOVASZNAY, self.folder("case"), 3, "triangles", sets)
        shipped, unlimited, *others = (r for r in results if r.field.startswith("U"))
        self.assertLess(unlimited.mean, shipped.mean / 5)
        for result in others:
            self.assertLess(result.mean, 1.5 * unlimited.mean, result.scheme)

    def test_each_set_converges_on_the_pressure_gradient_of_a_pipe(self):
        grid = gmsh_grid(self.folder("gmsh"), PIPE)
        for entries in SETS:
            with self.subTest(entries):
                # The walls have the exact velocity, as their facets cut the circle
                case = Case(self.folder("case"), *grid)
                case.flow(0.01, poiseuille, outlet="zeroGradient")
                use(case, *entries)
                log = case.solve("simpleFoam", 100, *ACCURATE, relaxation=SIMPLEC)
                self.assertLess(last_residual(log, "p"), 1e-4)

                cells = zip(case.centres, case.values("p"), strict=True)
                middle = [(x, p) for (x, _, _), (p,) in cells if 0.4 < x < 1.6]
                slope = linear_regression(*zip(*middle, strict=True)).slope
                self.assertAlmostEqual(slope / -0.32, 1, delta=0.01)

    def test_van_leer_is_second_order_on_triangles_and_hardly_overshoots(self):
        case, converted = self.folder("case"), VAN_LEER[1]
        self.assertGreater(advection_order(case, converted), 1.8)
        append(case / "system/exactSolution", "TExact { expression $step; }")
        self.assertLess(overshoot(solve(ADVECTION, case, converted)), 0.04)

    def test_limited_linear_is_far_better_than_first_order_on_triangles(self):
        self.assertGreater(advection_order(self.folder("case"), LIMITED_LINEAR[1]), 1.5)

    def test_two_ranks_give_the_serial_answer(self):
        for entries in (DEFENSIVE, ("linear",), ("vanLeerV",)):
            with self.subTest(entries):
                answers = []
                for ranks in (1, 2):
                    case = Case(self.folder("case"), *random_grid(8, 2, seed=4))
                    case.flow(0.025, kovasznay)
                    use(case, *entries)
                    append(
                        case.path / "system/fvSolution",
                        'solvers { "(p|pcorr).*" { relTol 0; } '
                        '"(U|T|k|epsilon).*" { relTol 0; } }',
                    )
                    case.solve("pimpleFoam", 5, *ACCURATE, step=0.02, ranks=ranks)
                    answers.append(case.values("U"))
                self.assertLess(max(map(math.dist, *answers)), 1e-9)


class Stability(CaseTest):
    def test_cavity_on_slivers_has_the_energy_of_a_fine_mesh(self):
        def lid(x, y, _):
            return (16 * (x * (1 - x)) ** 2 * (y > 1 - 1e-9), 0, 0)

        for seed in range(11, 23):
            with self.subTest(seed=seed):
                case = Case(self.folder("case"), *with_slivers(seed))
                case.flow(1e-3, lid)
                use(case, *DEFENSIVE)
                case.solve("pimpleFoam", 100, *ACCURATE, step=0.02)

                # Stock schemes give 0.00553 on 96 by 96 squares
                self.assertAlmostEqual(case.energy() / 0.00553, 1, delta=0.25)

    def test_a_steady_step_keeps_no_overshoot_from_its_start(self):
        def step(x, y, _):
            return float(y > 0.2 + 0.6 * x)

        for seed in range(1, 7):
            with self.subTest(seed=seed):
                case = Case(self.folder("case"), *random_grid(40, 2, seed))
                case.flow(0, lambda *_: (1, 0.6, 0))
                case.field("T", step, outlet="zeroGradient")
                case.schemes("div(phi,T) Gauss vanLeer")
                relaxed = "relaxationFactors { equations { T 0.8; } }"
                case.solve("scalarTransportFoam", 250, *ACCURATE, relaxation=relaxed)
                self.assertLess(max(abs(t - 0.5) for (t,) in case.values("T")), 0.53)

    def test_a_mass_fraction_is_conserved_and_undershoots_far_less(self):
        def blob(x, y, z):
            return float(math.dist((x, y, z), (0.3, 0.1, 0.5)) < 0.25)

        for scheme in ("vanLeer", "vanAlbada", "limitedLinear 1"):
            with self.subTest(scheme):
                lowest = []
                for how in ((), ACCURATE):
                    case = Case(self.folder("case"), *random_grid(7, 3, seed=5))
                    case.flow(0, lambda *_: (1, 0, 0))
                    case.field("T", blob, outlet="zeroGradient", walls="zeroGradient")
                    case.schemes(f"div(phi,T) Gauss {scheme}")
                    append(
                        case.path / "system/fvSolution",
                        'solvers { "(U|T|k|epsilon).*" { relTol 0; } }',
                    )
                    case.solve("scalarTransportFoam", 80, *how, step=0.01, writes=16)
                    times = sorted(
                        written_times(case.path), key=lambda t: float(t.name)
                    )
                    values = [[t for (t,) in case.values("T", time)] for time in times]
                    lowest.append(min(map(min, values)))

                # Nothing has reached the outlet by the first of those times
                start = case.mean([blob(*centre) for centre in case.centres])
                self.assertAlmostEqual(case.mean(values[0]) / start, 1, delta=1e-6)
                self.assertGreater(lowest[1], min(lowest[0] / 10, -1e-12))

    @needs_com("simpleFoam that reads these dictionaries")
    def test_k_and_epsilon_are_never_bounded(self):
        grid = gmsh_grid(self.folder("gmsh"), PIPE.replace("0.08", "0.18"))
        for scheme in ("limitedLinear 1", "vanLeer"):
            with self.subTest(scheme):
                case = turbulent_pipe(self.folder("case"), grid, scheme)
                log = case.solve("simpleFoam", 100, *ACCURATE)
                self.assertIn(f"taylorSkew {scheme}", log)
                self.assertNotIn("bounding", log)

    @needs_com("simpleFoam that reads these dictionaries")
    def test_k_and_epsilon_stay_positive_with_linear_upwind(self):
        grid = gmsh_grid(self.folder("gmsh"), PIPE.replace("0.08", "0.18"))
        for how in (PLAIN, ACCURATE):
            with self.subTest(how):
                case = turbulent_pipe(self.folder("case"), grid, "linearUpwind grad(k)")
                self.assertNotIn("bounding", case.solve("simpleFoam", 100, *how))

    def test_van_leer_stays_bounded_at_a_large_time_step(self):
        def blob(x, y, _):
            return math.exp(-((x - 0.3) ** 2 + (y - 0.3) ** 2) / 0.012)

        case = Case(self.folder("case"), *random_grid(40, 2, seed=1))
        case.flow(0, lambda *_: (1, 0.6, 0))
        case.field("T", blob, outlet="zeroGradient")
        case.schemes("div(phi,T) Gauss vanLeer")
        case.solve("scalarTransportFoam", 20, *ACCURATE, step=0.02)
        self.assertLess(max(abs(t - 0.5) for (t,) in case.values("T")), 0.501)
