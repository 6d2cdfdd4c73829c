# SPDX-License-Identifier: GPL-3.0-or-later
"""With taylorHydrostatic, a linear stratification that does not diffuse is at rest."""

import re

from support import CaseTest, decompose, needs_com
from taylorgauss.foamcase import append, blank_case, run, write_dictionary

SOLVER = "buoyantBoussinesqPimpleFoam"

SCHEMES = """ddtSchemes { default Euler; }
gradSchemes { default robustTaylorGauss; }
divSchemes { default Gauss linear; }
laplacianSchemes { default Gauss linear taylorCorrected; }
interpolationSchemes { default linear; }
snGradSchemes { default taylorCorrected; snGrad(rhok) taylorHydrostatic; }"""

SOLUTION = """solvers {
    "p_rgh.*" { solver PCG; preconditioner DIC; tolerance 1e-15; relTol 0.01; }
    "T.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-13; relTol 0; } }
PIMPLE { momentumPredictor no; nCorrectors 1; nNonOrthogonalCorrectors 60;
    pRefCell 0; pRefValue 0; }"""

WEDGE = """vertices ((0 0 0) (1 0 -0.04) (1 1 -0.04) (0 1 0) (1 0 0.04) (1 1 0.04));
blocks (hex (0 1 2 3 0 4 5 3) (6 6 1) edgeGrading (1 1 1 1 0.2 4 4 0.2 1 1 1 1));
boundary (
    bottom { type wall; faces ((0 1 4 0)); } top { type wall; faces ((3 5 2 3)); }
    walls { type wall; faces ((1 2 5 4)); }
    back { type wedge; faces ((0 3 2 1)); } front { type wedge; faces ((0 4 5 3)); });"""

SIDES = {
    "bottom": "(-1 -1 -1) (2 1e-6 2)",
    "top": "(-1 0.999999 -1) (2 2 2)",
    "left": "(-1 -1 -1) (1e-6 2 2)",
    "right": "(0.999999 -1 -1) (2 2 2)",
}


def split_walls(case, left="wall", right="wall"):
    sets = patches = ""
    kinds = {"left": left, "right": right}
    for name, box in SIDES.items():
        sets += (
            f"{{ name {name}; type faceSet; action new; source boxToFace; box {box}; }}"
        )
        patches += f"""{{ name {name}; constructFrom set; set {name};
            patchInfo {{ type {kinds.get(name, "wall")}; }} }}"""
    write_dictionary(case / "system/topoSetDict", f"actions ({sets});")
    write_dictionary(
        case / "system/createPatchDict", f"pointSync false; patches ({patches});"
    )
    run(case, "topoSet")
    run(case, "createPatch", "-overwrite")


def stratify(case, up=(0, 1, 0), reference=-0.3, **conditions):
    """Conditions are more entries for the boundaries of T, U and p_rgh."""
    formula = "300 + (vector({}, {}, {}) & pos())".format(*up)
    given = f'uniformFixedValue; uniformValue {{ type expression; expression "{formula}"; }}'
    for name, dimensions, value, condition in (
        ("T", "0 0 0 1 0 0 0", "300", given),
        ("U", "0 1 -1 0 0 0 0", "(0 0 0)", "noSlip;"),
        ("p_rgh", "0 2 -2 0 0 0 0", "0", "fixedFluxPressure; value uniform 0;"),
        ("alphat", "0 2 -1 0 0 0 0", "0", "zeroGradient;"),
    ):
        write_dictionary(
            case / "0" / name,
            f"""dimensions [{dimensions}]; internalField uniform {value};
            boundaryField {{ #includeEtc "caseDicts/setConstraintTypes"
            ".*" {{ type {condition} }} {conditions.get(name, "")} }}""",
            "volVectorField" if name == "U" else "volScalarField",
        )
    for path, entries in {
        "system/fvSchemes": SCHEMES,
        "system/fvSolution": SOLUTION,
        "system/setExprFieldsDict": f"""expressions (T {{ field T; keepPatches yes;
            dimensions [0 0 0 1 0 0 0]; expression "{formula}"; }});""",
        "constant/turbulenceProperties": "simulationType laminar;",
        "constant/transportProperties": """transportModel Newtonian; nu 1e-4;
            beta 0.01; TRef 300; Pr 1e30; Prt 1;""",
    }.items():
        write_dictionary(case / path, entries)
    gravity = " ".join(str(-10 * part) for part in up)
    for name, kind, entries in (
        ("g", "Vector", f"dimensions [0 1 -2 0 0 0 0]; value ({gravity});"),
        ("hRef", "Scalar", f"dimensions [0 1 0 0 0 0 0]; value {reference};"),
    ):
        write_dictionary(
            case / "constant" / name, entries, f"uniformDimensioned{kind}Field"
        )
    append(
        case / "system/controlDict",
        """libs ("libtaylorGauss.so"); deltaT 0.5; endTime 1.5; writeInterval 9;
        writePrecision 17; functions { speed { type fieldMinMax; fields (U);
        libs (fieldFunctionObjects); location no; } }""",
    )
    run(case, "setExprFields", "-time", "0")
    return case


def top_speed(case, ranks=1):
    if ranks > 1:
        decompose(case, ranks)
    log = run(case, SOLVER, ranks=ranks)
    return float(re.findall(r"min/max\(mag\(U\)\) = \S+ (\S+)", log)[-1])


@needs_com(SOLVER)
class Stratification(CaseTest):
    def square(self, **sides):
        case = self.paper_mesh("perturbed", "1", "-triangles")
        split_walls(case, **sides)
        return case

    def test_rests_on_triangles_where_the_plain_scheme_stirs(self):
        case = stratify(self.square(), up=(0.6, 0.8, 0))
        self.assertLess(top_speed(case), 1e-8)
        append(
            case / "system/fvSchemes", "snGradSchemes { snGrad(rhok) taylorCorrected; }"
        )
        self.assertGreater(top_speed(case), 1e-5)

    def test_rests_on_tetrahedra_on_one_rank_and_on_two(self):
        case = stratify(self.paper_mesh("cube", "0", "-triangles"), (0.48, 0.8, 0.36))
        self.assert_all_below({ranks: top_speed(case, ranks) for ranks in (1, 2)}, 1e-8)

    def test_rests_with_other_schemes_for_the_pressure(self):
        for gradient, normal, more in (
            ("robustTaylorGauss", "corrected", ""),
            ("robustTaylorGauss", "taylorDamped", ""),
            ("conservativeTaylorGauss", "taylorCorrected", ""),
            ("robustTaylorGauss", "taylorCorrected", "cache { grad(p_rgh); }"),
        ):
            with self.subTest(gradient=gradient, normal=normal, more=more):
                case = stratify(self.square())
                append(case / "system/fvSolution", more)
                append(
                    case / "system/fvSchemes",
                    f"""gradSchemes {{ grad(p_rgh) {gradient}; }}
                    laplacianSchemes {{ default Gauss linear {normal}; }}
                    snGradSchemes {{ default {normal}; }}""",
                )
                self.assertLess(top_speed(case), 1e-8)

    def test_rests_beside_each_kind_of_patch(self):
        periodic = {
            "left": "cyclic; neighbourPatch right",
            "right": "cyclic; neighbourPatch left",
        }
        opened = {
            "p_rgh": "top { type fixedValue; value uniform 0; }",
            "U": "top { type pressureInletOutletVelocity; value uniform (0 0 0); }",
        }
        for name, sides, options in (
            ("insulated", {}, {"T": '".*" { type zeroGradient; }'}),
            ("flux", {}, {"T": "top { type fixedGradient; gradient uniform 1; }"}),
            ("open", {}, opened),
            ("floor at the reference height", {}, {"reference": 0}),
            ("cyclic", periodic, {}),
            ("symmetry", {"left": "symmetryPlane", "right": "symmetry"}, {}),
        ):
            with self.subTest(name):
                case = stratify(self.square(**sides), **options)
                self.assertLess(top_speed(case), 1e-8)

    def test_rests_in_a_wedge(self):
        case = blank_case(self.folder("wedge"))
        (case / "0").mkdir()
        write_dictionary(case / "system/blockMeshDict", WEDGE)
        append(case / "system/controlDict", "writePrecision 17;")
        run(case, "blockMesh")
        self.assertLess(top_speed(stratify(case)), 1e-8)

    def test_is_refused_without_gravity_and_as_the_default(self):
        case = stratify(self.square())
        append(
            case / "system/fvSchemes", "snGradSchemes { default taylorHydrostatic; }"
        )
        self.assert_refused(case, [SOLVER], "for the density alone")
        append(case / "constant/transportProperties", "DT 1;")
        append(
            case / "system/fvSchemes",
            "laplacianSchemes { default Gauss linear taylorHydrostatic; }",
        )
        self.assert_refused(case, ["laplacianFoam"], "no gravity field")
