# SPDX-License-Identifier: GPL-3.0-or-later
"""The writeGradients function object."""

import math
import shutil

from support import CaseTest, decompose
from taylorgauss.exactfield import read_lists, write_field
from taylorgauss.foamcase import append, blank_case, run
from taylorgauss.fork import COM_RELEASE, ON_OPENFOAM_ORG
from test_compare import WEDGE

EVERYTHING = "fields=(p U R), derived=(vorticity Q Lambda2 strainRate divergence)"


def command(arguments):
    return ["postProcess", "-func", f"writeGradients({arguments})"]


def pressure(x, y, z):
    return [x * x + 3 * x - 2 * (y * y + z * z)]


def velocity(x, y, z):
    """A pipe's profile, with swirl and a radial flow."""
    return [1 - y * y - z * z + x, 0.5 * y - 2 * z, 0.5 * z + 2 * y]


def stress(x, y, z):
    return [x * x, x * y, x * z, y * y, y * z, z * z]


def second_invariant(x, y, z):
    # The sum of the principal minors of the gradient
    return [0.5 + 0.5 + (0.25 + 4)]


# All are symmetric about the x axis, so they suit a wedge too
EXACT = {
    "grad(p)": lambda x, y, z: [2 * x + 3, -4 * y, -4 * z],
    "grad(U)": lambda x, y, z: [1, 0, 0, -2 * y, 0.5, 2, -2 * z, -2, 0.5],
    "ddx(R)": lambda x, y, z: [2 * x, y, z, 0, 0, 0],
    "ddy(R)": lambda x, y, z: [0, x, 0, 2 * y, z, 0],
    "ddz(R)": lambda x, y, z: [0, 0, x, 0, y, 2 * z],
    "vorticity": lambda x, y, z: [4, -2 * z, 2 * y],
    "Q": second_invariant,
    "strainRate": lambda x, y, z: [math.sqrt(3 + 4 * (y * y + z * z))],
    "div(U)": lambda x, y, z: [2],
}


def cell_values(path):
    text = path.read_text().split("internalField")[1].split(";")[0]
    if "nonuniform" in text:
        return read_lists(path)[0]
    return [[float(n) for n in text.replace("uniform", "").strip(" ()").split()]]


class WriteGradients(CaseTest):
    def with_fields(self, case):
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, "postProcess", "-func", "writeCellCentres")
        for name, function in (("p", pressure), ("U", velocity), ("R", stress)):
            write_field(case / "0/C", case / "0" / name, function)
        return case

    def tetrahedra(self):
        return self.with_fields(self.paper_mesh("cube", "0", "-triangles"))

    def largest_error(self, folder, name, exact):
        centres = read_lists(folder / "C")[0]
        found = cell_values(folder / name)
        found *= len(centres) // len(found)
        return max(math.dist(f, exact(*c)) for f, c in zip(found, centres, strict=True))

    def assert_exact(self, folder, but=None):
        errors = {n: self.largest_error(folder, n, f) for n, f in EXACT.items()}
        errors.pop(but, None)
        self.assert_all_below(errors, 1e-9)

    def test_is_exact_for_quadratic_fields_on_tetrahedra(self):
        case = self.tetrahedra()
        self.assertNotIn("Warning", run(case, *command(EVERYTHING)))
        self.assert_exact(case / "0")
        self.assertIn("[0 0 -2 0 0 0 0]", (case / "0/Q").read_text())
        self.assertIn("[0 0 -1 0 0 0 0]", (case / "0/ddx(R)").read_text())

    def test_is_exact_for_quadratic_fields_on_a_wedge(self):
        case = blank_case(self.folder("wedge"))
        (case / "0").mkdir()
        (case / "system/blockMeshDict").write_text(WEDGE)
        run(case, "blockMesh")
        run(self.with_fields(case), *command(EVERYTHING))
        self.assert_exact(case / "0", but="ddz(R)")

        # A tensor turns by twice the wedge's angle a, and sin(2a) is not 2 sin(a)
        self.assertLess(
            self.largest_error(case / "0", "ddz(R)", EXACT["ddz(R)"]), 0.08**2 / 2
        )

    def test_is_exact_on_two_ranks_and_reconstructs(self):
        case = self.tetrahedra()
        decompose(case, 2)
        run(case, *command(f"U, {EVERYTHING}"), ranks=2)
        run(case, "reconstructPar", "-withZero")
        self.assert_exact(case / "0")

    def test_equals_the_stock_function_objects_given_their_scheme(self):
        case = self.tetrahedra()
        append(
            case / "system/fvSchemes",
            "gradSchemes { default cellLimited Gauss linear 1; }",
        )
        names = ("grad(U)", "vorticity", "Q", "Lambda2")
        ours = 'writeGradients(U,derived=(vorticity Q Lambda2),scheme="cellLimited Gauss linear 1")'
        run(case, "postProcess", "-funcs", f"({' '.join(names)})")
        stock = {name: read_lists(case / "0" / name) for name in names}
        if ON_OPENFOAM_ORG or COM_RELEASE == 2212:
            stock["Lambda2"] = [[[-x] for (x,) in part] for part in stock["Lambda2"]]
        for name in names:
            (case / "0" / name).unlink()
        run(case, "postProcess", "-func", ours)
        for name in names:
            lists = zip(stock[name], read_lists(case / "0" / name), strict=True)
            error = max(max(map(math.dist, a, b)) for a, b in lists)
            self.assertLess(error, 1e-6, name)

    def test_lambda2_is_right_for_a_slow_vortex_with_an_oblique_axis(self):
        # A rigid turn at the rate w has -w^2 twice, and 0 along its axis
        case = self.tetrahedra()
        write_field(
            case / "0/C",
            case / "0/UMean",
            lambda x, y, z: [1e-4 * (z - y), 1e-4 * (x - z), 1e-4 * (y - x)],
        )
        run(case, *command("derived=Lambda2, U=UMean"))
        error = self.largest_error(case / "0", "Lambda2(UMean)", lambda *_: [-3e-8])
        self.assertLess(error, 1e-14)
        self.assertFalse((case / "0/grad(UMean)").exists())

    def test_serves_a_region_at_each_time_that_has_the_field(self):
        case = self.tetrahedra()
        shutil.copytree(case / "constant/polyMesh", case / "constant/air/polyMesh")
        shutil.copytree(case / "system", case / "system/air")
        for time in (1, 2):
            (case / str(time)).mkdir()
            write_field(
                case / "0/C", case / f"{time}/air/T", lambda x, y, z, t=time: [t * x]
            )
            shutil.copy(case / "0/C", case / f"{time}/air")
        log = run(case, *command("T"), "-region", "air")
        self.assertIn("Other times have it", log)
        for time in (1, 2):
            folder = case / f"{time}/air"
            error = self.largest_error(folder, "grad(T)", lambda *_, t=time: [t, 0, 0])
            self.assertLess(error, 1e-10)

    def test_leaves_a_solution_and_its_cached_gradient_alone(self):
        case = self.stock("pitzDaily")
        append(case / "system/fvSolution", "cache { grad(U); }")
        append(
            case / "system/controlDict",
            "endTime 4; writeInterval 2; writeFormat binary; functions {}",
        )
        run(case, "simpleFoam")
        alone = (case / "4/U").read_bytes()
        shutil.rmtree(case / "2")
        shutil.rmtree(case / "4")
        append(
            case / "system/controlDict",
            'functions { g { type writeGradients; libs ("libtaylorGauss.so");'
            "writeControl writeTime; fields (UMean U); derived (Q); } }",
        )
        log = run(case, "simpleFoam")
        for time in (2, 4):
            self.assertEqual(
                log.count(f"Found no cell field 'UMean' at time {time}"), 1
            )
        self.assertEqual((case / "4/U").read_bytes(), alone)
        for name in ("2/Q", "4/Q", "4/grad(U)"):
            self.assertTrue((case / name).exists(), name)

    def test_no_output_replaces_another(self):
        case = self.tetrahedra()
        append(case / "system/fvSchemes", "gradSchemes { default Gauss linear; }")
        functions = "(Q writeGradients(p,derived=Q) writeGradients(p,scheme=Gauss))"
        run(case, "postProcess", "-funcs", functions)
        for exact, other, name in (
            ("Q@2", "Q", "Q"),
            ("grad(p)", "grad(p)@2", "grad(p)"),
        ):
            self.assertLess(self.largest_error(case / "0", exact, EXACT[name]), 1e-9)
            self.assertGreater(self.largest_error(case / "0", other, EXACT[name]), 0.01)
        flags = [] if ON_OPENFOAM_ORG else ["-legacy", "-no-boundary", "-no-point-data"]
        run(case, "foamToVTK", "-ascii", *flags)
        self.assertIn("grad(p)@2 3", next(case.glob("VTK/*.vtk")).read_text())

    def test_a_problem_with_one_field_does_not_stop_the_others(self):
        case = self.tetrahedra()
        (case / "0/grad(p)").mkdir()
        self.assert_refused(
            case,
            command("fields=(T p R U), scheme=leastSquares"),
            "no cell field 'T'",
            "Cannot write grad(p)",
            "cannot differentiate the tensor 'R'",
        )
        self.assertTrue((case / "0/grad(U)").exists())

    def test_field_missing_on_one_rank_is_named(self):
        case = self.tetrahedra()
        decompose(case, 2)
        (case / "processor1/0/p").unlink()
        for arguments in ("fields=(p), errors=warn", "p, errors=warn"):
            log = run(case, "timeout", "60", *command(arguments), ranks=2)
            self.assertIn("'p' at time 0 on 1 of the 2 ranks", log)

    def test_mistakes_end_the_command_with_their_name(self):
        case = self.tetrahedra()
        write_field(case / "0/C", case / "0/V", lambda x, y, z: [1e200 * x, 0, 0])
        for arguments, message in (
            ("feilds=(p)", "unknown entry 'feilds'"),
            ("derived=(q)", "'q' in 'derived'. It accepts vorticity"),
            ("p, scheme=taylorGaus", "taylorGaus"),
            ("derived=Q, U=p", "'p' is a volScalarField"),
            ("derived=Q, U=V", "Q(V), which is not finite"),
        ):
            with self.subTest(arguments):
                self.assert_refused(case, command(arguments), message)

    def test_a_file_that_is_cut_at_its_end_fails_the_command(self):
        case = self.tetrahedra()
        run(case, *command("p"))
        size = (case / "0/grad(p)").stat().st_size
        limit = f"trap '' XFSZ; ulimit -f {(size - 1) // 1024}; exec \"$@\""
        self.assert_refused(
            case, ["bash", "-c", limit, "bash", *command("p")], "Cannot write grad(p)"
        )

    def test_a_field_that_cannot_be_read_fails_the_command_at_any_time(self):
        case = self.tetrahedra()
        for time in ("1", "2"):
            shutil.copytree(case / "0", case / time)
        write_field(case / "0/C", case / "1/p", lambda x, y, z: [math.nan])
        for times in ("1", "0:1", "1:2"):
            for arguments in ("p", "fields=(p)"):
                with self.subTest(times=times, arguments=arguments):
                    self.assert_refused(case, [*command(arguments), "-time", times])
        run(case, *command("p"), "-time", "0,2")
