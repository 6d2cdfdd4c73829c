# SPDX-License-Identifier: GPL-3.0-or-later
"""The holes of an overset mesh hold any value, and no gradient may read it."""

import math

from support import CaseTest, decompose, needs_com
from taylorgauss.foamcase import (
    append,
    blank_case,
    copy_case,
    read_list,
    run,
    write_dictionary,
)

# Tetrahedra in a cube, and others in a smaller cube round a body
GEOMETRY = """SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Box(2) = {0.08, 0.1, 0.1, 0.78, 0.8, 0.8};
Box(3) = {0.33, 0.35, 0.35, 0.28, 0.3, 0.3};
BooleanDifference(4) = {Volume{2}; Delete;}{Volume{3}; Delete;};
body() = Surface In BoundingBox{0.3, 0.3, 0.3, 0.7, 0.7, 0.7};
rim() = Abs(Boundary{Volume{4};});
rim() -= body();
Physical Surface("rim") = rim();
Physical Surface("body") = body();
Physical Surface("walls") = {1:6};
Physical Volume("still") = 1;
Physical Volume("moving") = 4;
Mesh.MeshSizeMax = 0.09;
"""

MOTION = """dynamicFvMesh dynamicOversetFvMesh; solver multiSolidBodyMotionSolver;
multiSolidBodyMotionSolverCoeffs { moving { solidBodyMotionFunction linearMotion;
    linearMotionCoeffs { velocity (0.025 0 0); } } }"""


@needs_com("overset meshes")
class Overset(CaseTest):
    def meshed(self):
        case = blank_case(self.folder("meshed"))
        (case / "cubes.geo").write_text(GEOMETRY)
        run(case, "gmsh", "-3", "-format", "msh22", "cubes.geo")
        run(case, "gmshToFoam", "cubes.msh")
        for patch, kind in ("rim", "overset"), ("body", "wall"):
            entry = ("-entry", f"entry0/{patch}/type", "-set", kind)
            run(case, "foamDictionary", "constant/polyMesh/boundary", *entry)

        append(
            case / "system/controlDict",
            """libs ("libtaylorGauss.so" "liboverset.so"); writeFormat ascii;
            writePrecision 17; deltaT 1; endTime 3; writeInterval 3;""",
        )
        append(
            case / "system/fvSchemes",
            """ddtSchemes { default steadyState; }
            laplacianSchemes { default Gauss linear uncorrected; }
            oversetInterpolation { method inverseDistance;
                searchBox (0 0 0) (1 1 1); searchBoxDivisions (60 60 60); }""",
        )
        append(
            case / "system/fvSolution",
            """SIMPLE {} solvers { T {
                solver PBiCGStab; preconditioner DILU; tolerance 1e-14; relTol 0; } }""",
        )
        write_dictionary(case / "constant/transportProperties", "DT 1;")
        write_dictionary(case / "constant/dynamicMeshDict", MOTION)
        (case / "0").mkdir()
        self.field(case, "zoneID", "0 0 0 0 0 0 0", "zeroGradient;", "zeroGradient;")
        write_dictionary(
            case / "system/setFieldsDict",
            "regions (zoneToCell { zone moving; fieldValues (volScalarFieldValue zoneID 1); });",
        )
        run(case, "setFields")
        return case

    def field(self, case, name, dimensions, walls, body):
        write_dictionary(
            case / "0" / name,
            f"""dimensions [{dimensions}]; internalField uniform 0; boundaryField {{
            rim {{ type overset; }} walls {{ type {walls} }} body {{ type {body} }} }}""",
            "volScalarField",
        )

    def gradients(self, source, scheme, earlier, ranks):
        """In the solved cells. Before the last step the walls are at another value."""
        case = copy_case(source, self.folder("case"))
        append(case / "system/fvSchemes", f"gradSchemes {{ default {scheme}; }}")
        walls = f"uniformFixedValue; uniformValue table ((2 {earlier}) (3 1));"
        self.field(case, "T", "0 0 0 1 0 0 0", walls, "fixedValue; value uniform 0;")
        if ranks > 1:
            # With scotch's ragged cut, OpenFOAM's own solution reads holes.
            decompose(case, ranks, "method simple; coeffs { n (1 2 1); }")
        run(case, "overLaplacianDyMFoam", ranks=ranks)

        def values(name):
            folders = sorted(case.glob("processor*")) or [case]
            return [v[0] for part in folders for v in read_list(part / "3" / name)]

        cells = list(zip(*map(values, ("cellTypes", "T", "gradTx")), strict=True))
        in_holes = [value for kind, value, _ in cells if kind == 2]
        return [slope for kind, _, slope in cells if kind == 0], max(in_holes)

    def test_no_scheme_reads_what_moving_holes_have_kept(self):
        source = self.meshed()
        for scheme, ranks in (
            ("robustTaylorGauss", 2),
            ("pointLimited quadraticLeastSquares 1", 1),
        ):
            with self.subTest(scheme):
                cool, _ = self.gradients(source, scheme, 1, ranks)
                hot, hottest_hole = self.gradients(source, scheme, 1e4, ranks)
                self.assertGreater(hottest_hole, 10)
                self.assertGreater(max(cool), 1)
                self.assertLess(math.dist(cool, hot), 1e-6)
