# SPDX-License-Identifier: GPL-3.0-or-later
"""What convertGradSchemes makes of each entry, as OpenFOAM reads it back."""

import re

from converting import (
    CONSERVATIVE,
    GAUSS,
    HEADER,
    PRESSURE,
    ROBUST,
    ConvertTest,
    all_entries,
    convert,
    dictionary,
    in_force,
    read_back,
    scheme_for,
    section,
    snapshot,
    write,
)
from support import needs_com
from taylorgauss.foamcase import run
from taylorgauss.fork import COM_RELEASE

PURPOSE = "ours would not do what '{}' was chosen for"


class Gradients(ConvertTest):
    def test_every_stock_gradient_becomes_robust(self):
        stock = [
            "Gauss",
            "Gauss linear",
            "Gauss pointLinear",
            "Gauss skewCorrected linear",
            "Gauss taylorLinear",
            "iterativeGauss linear 5",
            "fusedGauss linear",
            "fusedLeastSquares",
            "leastSquares",
            "pointCellsLeastSquares",
            "edgeCellsLeastSquares",
            "fourth",
        ]
        report = self.assert_gradients(*[(old, ROBUST) for old in stock])
        self.assertIn(f"gradSchemes/grad(f1): Gauss linear -> {ROBUST}\n", report)

    def test_limiters_keep_their_coefficients(self):
        limited = [
            ("cellMDLimited {} 0.123456789", "Gauss linear"),
            ("faceLimited {} 1", "iterativeGauss linear 5"),
            ("faceMDLimited {} 0.5", "leastSquares"),
            ("faceLimited {} 1", "Gauss skewCorrected linear"),
            ("faceLimited cellMDLimited {} 0.5 1", "Gauss linear"),
            ("pointLimited<cubic> 1.5 {} 1", "Gauss linear"),
        ]
        self.assert_gradients(
            *[(form.format(old), form.format(ROBUST)) for form, old in limited],
            ("faceLimited Gauss linear 0.5 1", f"faceLimited {ROBUST} 0.5"),
        )

    def test_cell_limited_becomes_fast_limited(self):
        forms = [
            "{}Limited {} 1",
            "{}Limited<Venkatakrishnan> {} 0.5",
            "{}Limited<cubic> 1.5 {} 1",
            "faceLimited {}Limited {} 0.5 1",
        ]
        self.assert_gradients(
            *[
                (form.format("cell", "Gauss linear"), form.format("fast", ROBUST))
                for form in forms
            ]
        )

    def test_what_is_left_alone_is_given_a_reason(self):
        reasons = {
            "none": "it names no scheme",
            "taylorGauss 2": "it is ours already",
            "faceLimited taylorGauss 1 1": "it is ours already",
            "cellLimited taylorGauss 1 1": "it is ours already (fastLimited is faster)",
            "correctedGauss taylorGauss": "it is ours already",
            "cellLimited myGrad 1": "'myGrad' is not a stock gradient scheme",
            "cellLimited Gauss linear": "its limiter has no coefficient",
            "cellLimited Gauss": "its limiter has no coefficient",
            "cellLimited<cubic>": "it names no scheme",
            "Gauss weightedFlux DT": PURPOSE.format("weightedFlux"),
            "Gauss cubic": PURPOSE.format("cubic"),
            "iterativeGauss harmonic 3": PURPOSE.format("harmonic"),
            "cellLimited Gauss upwind phi 1": PURPOSE.format("upwind"),
        }
        report = self.assert_gradients(*[(old, None) for old in reasons])
        for value, reason in reasons.items():
            self.assertIn(f"kept {value}, as {reason}\n", report)

    def test_least_squares_stays_where_the_stiffness_is_a_field(self):
        for modulus, ratio, scheme in (
            ("field", "uniform", "leastSquares"),
            ("uniform", "field", "leastSquares"),
            ("uniform", "uniform", ROBUST),
        ):
            case = self.case(
                "gradSchemes { default leastSquares; grad(T) Gauss linear; }"
            )
            properties = f"E {{ type {modulus}; }} nu {{ type {ratio}; }}"
            write(case, "../constant/mechanicalProperties", HEADER + properties)
            report = convert(case)
            self.assertEqual(read_back(case, "gradSchemes/default"), scheme)
            self.assertEqual(read_back(case, "gradSchemes/grad(T)"), ROBUST)
            self.assertEqual("stiffness jumps" in report, scheme != ROBUST)

    def test_a_steady_case_is_warned_of_limited_linear_v(self):
        for ddt in "steadyState", "Euler":
            case = self.case(
                f"{GAUSS} ddtSchemes {{ default {ddt}; }}\n"
                "divSchemes { div(phi,U) bounded Gauss limitedLinearV 1; }"
            )
            warned = "Gauss linearUpwindV grad(U)' for div(phi,U)" in convert(case)
            self.assertEqual(warned, ddt == "steadyState")


class Pressure(ConvertTest):
    def test_the_pressure_gets_a_gauss_sum(self):
        for options, scheme in ([], CONSERVATIVE), (["-accurate"], PRESSURE):
            case = self.case()
            self.round_trip(case, *options)
            self.assertEqual(
                section(case),
                {"default": ROBUST, "grad(p)": scheme, "grad(p_gh)": scheme},
            )

    def test_the_pressure_keeps_its_limiter_or_a_scheme_of_ours(self):
        limited = "cellLimited Gauss linear 1"
        tuned = (f"{ROBUST} exclude ( outlet )", None)
        self.assert_converts(
            "gradSchemes",
            {
                "grad(p)": (limited, f"fastLimited {CONSERVATIVE} 1"),
                "grad(p_gh)": tuned,
            },
        )
        self.assert_converts(
            "gradSchemes",
            {
                "grad(p)": (limited, PRESSURE),
                "grad(p_gh)": (
                    "faceLimited Gauss linear 1",
                    f"faceLimited {PRESSURE} 1",
                ),
            },
            "-accurate",
        )

    def test_p_rgh_and_the_density_share_a_gradient(self):
        for term in "grad(rho)", "grad(p_rgh)":
            for options in [], ["-accurate"]:
                case = self.case(
                    f"gradSchemes {{ default Gauss linear; {term} faceLimited leastSquares 1; }}"
                )
                self.round_trip(case, *options)
                found = section(case)
                self.assertEqual(
                    [found["grad(rho)"], found["grad(p_rgh)"]],
                    [f"faceLimited {ROBUST} 1"] * 2,
                )

    def test_a_chosen_gradient_of_p_rgh_is_pointed_out(self):
        case = self.case(
            "gradSchemes { default Gauss linear; grad(p_rgh) taylorGauss; }"
        )
        self.assertIn("grad(p_rgh) and grad(rho) differ", convert(case))
        self.assertEqual(section(case)["grad(p_rgh)"], "taylorGauss")


class Fluxes(ConvertTest):
    def converted(self, control, entries="default linear;"):
        case = self.case(f"{GAUSS}interpolationSchemes {{ {entries} }}\n", control)
        return case, self.round_trip(case, "-accurate")

    def test_each_solver_gets_its_flux_and_its_old_velocity(self):
        old = "dotInterpolate(S,U_0)"
        table = {
            "application pimpleFoam;": ("flux(HbyA)", "taylorFlux", old),
            "application XiDyMFoam;": (
                "interpolate((rho*HbyA))",
                "taylorFlux",
                "dotInterpolate(S,(rho_0*U_0))",
            ),
            "application reactingTwoPhaseEulerFoam;": (
                "flux(HbyA.gas)",
                "taylorFlux",
                "flux(U.gas_0)",
            ),
            'application "bin/SRFPimpleFoam";': (
                "flux(HbyA)",
                "taylorFlux Urel",
                "dotInterpolate(S,Urel_0)",
            ),
            "application foamRun; solver fluid;": (
                "flux((rho*HbyA))",
                "taylorFlux",
                old,
            ),
        }
        for control, (flux, scheme, velocity) in table.items():
            with self.subTest(control):
                case, report = self.converted(control)
                self.assertEqual(
                    [
                        read_back(case, f"interpolationSchemes/{term}")
                        for term in (flux, velocity)
                    ],
                    [scheme, "taylorLinear"],
                )
                self.assertNotIn("assumed", report)

    def test_the_report_says_what_it_assumed(self):
        for control, words in (
            ("", "names no solver"),
            ("application myFoam;", "myFoam"),
        ):
            case, report = self.converted(control)
            self.assertRegex(report, f"{words}.*assumed to be that of HbyA")
            self.assertEqual(
                section(case, "interpolationSchemes")["flux(HbyA)"], "taylorFlux"
            )

    def test_a_flux_with_no_fixed_name_leaves_both_terms(self):
        case, report = self.converted("application foamRun; solver multiphaseEuler;")
        self.assertIn("both keep their interpolation", report)
        self.assertEqual(section(case, "interpolationSchemes"), {"default": "linear"})

    def test_a_chosen_interpolation_of_either_term_leaves_both(self):
        for key in "default", "flux(HbyA)", "dotInterpolate(S,U_0)", '"flux.*water."':
            with self.subTest(key):
                case, report = self.converted("", f"default linear; {key} cubic;")
                self.assertIn(f"{key}: kept cubic", report)
                self.assertEqual(
                    section(case, "interpolationSchemes"),
                    {"default": "linear", key: "cubic"},
                )

    def test_other_interpolations_do_not_stand_in_the_way(self):
        case, _ = self.converted(
            "", 'default linear; "reconstruct.*" vanLeer; flux(HbyA) taylorLinear;'
        )
        self.assertEqual(
            [
                read_back(case, f"interpolationSchemes/{term}")
                for term in ("reconstruct(T)", "flux(HbyA)", "dotInterpolate(S,U_0)")
            ],
            ["vanLeer", "taylorLinear", "taylorLinear"],
        )

    def test_a_steady_case_gets_no_entry_for_old_velocities(self):
        case = self.case(GAUSS + "ddtSchemes { default steadyState; }")
        self.assertNotIn("_0", convert(case, "-accurate"))


class Accurate(ConvertTest):
    def assert_accurate(self, entry, table):
        return self.assert_converts(entry, table, "-accurate", others=GAUSS)

    def test_a_damped_pressure_equation_clips_its_weights_and_hides_no_choice(self):
        term = "laplacian((1|A(U)),p)"
        limited, clipped = "Gauss linear limited 0.5", "Gauss clippedLinear 0.33"
        for own, wanted in (
            ("", f"{clipped} taylorDamped"),
            (f"{term} {limited};", f"{clipped} taylorDamped"),
            ('".*A.*" Gauss harmonic corrected;', "Gauss harmonic taylorCorrected"),
        ):
            with self.subTest(own):
                case = self.case(
                    f"{GAUSS} laplacianSchemes {{ default {limited}; {own} }}"
                )
                convert(case, "-accurate")
                found = scheme_for(in_force(case), f"laplacianSchemes/{term}")
                self.assertEqual(found, wanted)

    def test_a_limited_correction_becomes_a_damped_one(self):
        pairs = [
            ("corrected", "taylorCorrected"),
            ("limited 0.5", "taylorDamped"),
            ("limited corrected 0.333", "taylorDamped"),
            ("limited 1", "taylorCorrected"),
            ("limited corrected 0", None),
            ("limited taylorCorrected 0.5", None),
            ("limited relaxed 0.33", None),
            ("uncorrected", None),
            ("orthogonal", None),
            ("taylorCorrected", None),
        ]
        table = {f"snGrad(f{i})": pair for i, pair in enumerate(pairs)}
        report = self.assert_accurate("snGradSchemes", table)
        self.assertIn("kept orthogonal, as it asks for no correction", report)

        table = {
            f"laplacian(f{i})": [value and f"Gauss harmonic {value}" for value in pair]
            for i, pair in enumerate(pairs)
        }
        table["default"] = ("none", None)
        table["laplacian(a)"] = ("Gauss", "Gauss linear taylorCorrected")
        table["laplacian(b)"] = (
            "fusedGauss linear corrected",
            "Gauss linear taylorCorrected",
        )
        self.assert_accurate("laplacianSchemes", table)

    def test_damping_brings_a_limiter_to_the_gradients_of_fields(self):
        limited = f"pointLimited {ROBUST} 1"
        self.assert_converts(
            "gradSchemes",
            {
                "default": ("Gauss linear", limited),
                "grad(T)": ("leastSquares", limited),
                "grad(U)": ("cellLimited fourth 0.5", f"pointLimited {ROBUST} 0.5"),
                "grad(k)": ("faceLimited fourth 1", f"faceLimited {ROBUST} 1"),
                "grad(p)": ("Gauss linear", PRESSURE),
                "unlimited": ("Gauss linear", ROBUST),
            },
            "-accurate",
            others="snGradSchemes { default limited 0.5; }",
        )

    def test_the_limit_stays_where_the_gradient_can_get_no_limiter(self):
        self.assert_converts(
            "snGradSchemes",
            {"default": ("limited 0.5", "limited taylorCorrected 0.5")},
            "-accurate",
            others="gradSchemes { default Gauss cubic; }",
        )

    def test_convection_is_wrapped_where_that_makes_it_exact(self):
        def wrapped(scheme, start="Gauss"):
            return f"{start} {scheme}", f"{start} taylorSkew {scheme}"

        self.assert_accurate(
            "divSchemes",
            {
                "default": ("none", None),
                "div(phi,U)": wrapped("linearUpwindV grad(U)", "bounded Gauss"),
                "div(rhoPhi,U)": wrapped("limitedLinearV 1"),
                "div(rhoPhi,T)": wrapped("linear"),
                "div(phi,e)": ("fusedGauss vanLeer", "Gauss taylorSkew vanLeer"),
                "div(alphaRhoPhi.air,U.air)": wrapped("LUST grad(U)"),
                r'"div\(phi,(k|omega)\)"': wrapped("limitedLinear 0.2"),
                "div(phi,h)": ("bounded Gauss linearUpwind grad(h)", None),
                "div(phi,K)": ("Gauss upwind", None),
                "div(phi,s)": ("Gauss localBlended upwind linear", None),
                "div(phi,Yi_h)": ("Gauss limitedLinear 1", None),
                "div(phi,ft_b_ha_hau)": ("Gauss vanLeer", None),
                "div(alphaRhoPhi.steam,f)": ("Gauss vanLeer", None),
                r'"div\(alphaRhoPhi.*,(h|e|f).*\)"': ("Gauss vanLeer", None),
                r'"div\(alphaRhoPhi\.(oil|gas),f\)"': ("Gauss vanLeer", None),
                "div(phi,alpha)": ("Gauss vanLeer", None),
                "div(phirb,alpha)": ("Gauss linear", None),
                "div((nuEff*dev2(T(grad(U)))))": ("Gauss linear", None),
            },
        )

    def test_a_wide_pattern_stays_where_it_may_cover_a_mixture(self):
        key = r'"div\(phi,.*\)"'
        for solver, scheme in ("reactingFoam", ""), ("pimpleFoam", "taylorSkew "):
            case = self.case(
                f"{GAUSS} divSchemes {{ {key} Gauss vanLeer; }}",
                f"application {solver};",
            )
            convert(case, "-accurate")
            self.assertEqual(section(case, "divSchemes")[key], f"Gauss {scheme}vanLeer")
            self.assertEqual(
                read_back(case, "divSchemes/div(phi,T)"), "Gauss taylorSkew vanLeer"
            )

    def test_a_steady_limited_linear_v_is_replaced(self):
        case = self.case(
            f"{GAUSS} ddtSchemes {{ default steadyState; }}\n"
            "divSchemes { div(phi,U) bounded Gauss limitedLinearV 1; }"
        )
        self.assertIn("limitedLinearV can stall", self.round_trip(case, "-accurate"))
        self.assertEqual(
            read_back(case, "divSchemes/div(phi,U)"),
            "bounded Gauss taylorSkew linearUpwindV grad(U)",
        )
        self.assertEqual(section(case)["grad(U)"], f"pointLimited {ROBUST} 1")

    def test_turbulence_gets_a_limited_gradient_or_the_advice(self):
        for scheme, is_limited, advice in (
            ("linearUpwind grad(k)", True, None),
            ("vanLeer", True, None),
            ("linearUpwind default", True, "default"),
            ("limitedLinear 1", False, "grad(k)"),
            ("upwind", False, None),
        ):
            with self.subTest(scheme):
                case = self.case(
                    f"{GAUSS} divSchemes {{ div(phi,k) bounded Gauss {scheme}; }}"
                )
                report = " ".join(self.round_trip(case).split())
                self.assertEqual(
                    section(case).get("grad(k)"),
                    f"pointLimited {ROBUST} 1" if is_limited else None,
                )
                self.assertEqual("below zero" in report, bool(advice))
                self.assertEqual(f"1' for: {advice}" in report, bool(advice))

    def test_one_line_names_what_stays_first_order(self):
        def line(schemes, *options):
            report = convert(self.case(schemes), *options)
            return "".join(re.findall(".*first order.*\n", report))

        self.assertEqual(line(GAUSS, "-accurate"), "")
        schemes = """gradSchemes { default fourth; grad(k) faceLimited fourth 1; }
            divSchemes { div(phi,k) Gauss upwind; div(phi,U) Gauss linearUpwind grad(U); }
            laplacianSchemes { default Gauss linear limited 0.5; }
            snGradSchemes { default orthogonal; }"""
        self.assertRegex(
            line(schemes), r": laplacianSchemes/default \(.*taylorDamped[^;]*$"
        )
        found = line(schemes, "-accurate")
        self.assertEqual(found.count("\n"), 1)
        self.assertEqual(
            dict(re.findall(r"[:;] (\S+) \(write '?(\w+)", found)),
            {
                "gradSchemes/grad(k)": "pointLimited",
                "div(phi,k)": "taylorSkew",
                "snGradSchemes/default": "taylorCorrected",
            },
        )

    def test_convection_is_taken_out_of_a_central_default(self):
        case = self.case(
            GAUSS + 'divSchemes { default Gauss linear; "div.*,T." Gauss upwind; }'
        )
        self.round_trip(case, "-accurate")
        self.assertEqual(
            section(case, "divSchemes"),
            {
                "default": "Gauss linear",
                '"div.*,T."': "Gauss upwind",
                "div(phi,U)": "Gauss taylorSkew linear",
                "div(rhoPhi,U)": "Gauss taylorSkew linear",
            },
        )

    def test_absent_sections_keep_the_defaults_that_openfoam_gave_them(self):
        case = self.case()
        self.round_trip(case, "-accurate")
        self.assertEqual(read_back(case, "interpolationSchemes/default"), "linear")
        self.assertEqual(section(case, "snGradSchemes"), {"default": "taylorCorrected"})

    def test_the_face_schemes_always_find_a_gradient(self):
        for default in "default none;", "":
            case = self.case(f"gradSchemes {{ {default} grad(U) Gauss taylorLinear; }}")
            self.assertNotIn("kept none", self.round_trip(case, "-accurate"))
            gradients = section(case)
            self.assertEqual([gradients["default"], gradients["grad(U)"]], [ROBUST] * 2)

    def test_a_placeholder_for_the_mesh_utilities_is_left_alone(self):
        case = self.case("gradSchemes {}\n")
        self.assertIn("system/fvSchemes (no change)", convert(case, "-accurate"))

    def test_it_can_follow_a_plain_conversion_and_then_stays(self):
        case = self.case()
        original = snapshot(case)
        convert(case)
        self.assertNotIn("Gauss linear ->", convert(case, "-accurate"))
        self.assertEqual(section(case)["grad(p)"], PRESSURE)
        accurate = snapshot(case)
        self.assertIn("Keeping -accurate", convert(case))
        self.assertEqual(snapshot(case), accurate)
        self.assert_untouched(case, "not both", options=["-accurate", "-undo"])
        convert(case, "-undo")
        self.assertEqual(snapshot(case), original)


class Walls(ConvertTest):
    def test_only_a_buoyant_fluid_of_one_phase_gets_the_hydrostatic_scheme(self):
        for solver, expected in (
            ("buoyantBoussinesqSimpleFoam", {(".", "snGrad(rhok)")}),
            ("buoyantPimpleFoam", {(".", "snGrad(rho)")}),
            ("chtMultiRegionFoam", {("air", "snGrad(rho)")}),
            ("chtMultiRegionTwoPhaseEulerFoam", set()),
            ("interFoam", set()),
        ):
            case = self.case(control=f"application {solver};")
            regions = "regions (solid (wall) fluid (oil air));"
            write(case, "../constant/regionProperties", HEADER + regions)
            for region in "air", "wall":
                write(case, f"{region}/fvSchemes", HEADER + GAUSS)
            convert(case, "-accurate")
            found = {
                (region, key)
                for region in (".", "air", "wall")
                for key, value in section(
                    case, "snGradSchemes", f"{region}/fvSchemes"
                ).items()
                if value == "taylorHydrostatic"
            }
            self.assertEqual(found, expected)

    @needs_com("exactDistance")
    def test_the_wall_distance_is_exact_where_that_is_safe(self):
        patches = "2 ( a {{ type {}; }} b {{ type {}; }} )"
        boundary = "../constant/polyMesh/boundary"
        for name, text, obstacle in (
            (boundary, patches.format("wall", "patch"), ""),
            (boundary, patches.format("wall", "cyclicAMI"), "cyclic"),
            (
                "blockMeshDict",
                "boundary " + patches.format("patch", "empty"),
                "no wall",
            ),
            ("../constant/dynamicMeshDict", "dynamicFvMesh staticFvMesh;", ""),
            (
                "../constant/dynamicMeshDict",
                "dynamicFvMesh dynamicInkJetFvMesh;",
                "move",
            ),
        ):
            case = self.case(GAUSS + "wallDist { method meshWave; }")
            write(case, name, HEADER + text)
            report = self.round_trip(case, "-accurate")
            if COM_RELEASE < 2412:
                obstacle = "only from v2412 on"
            self.assertEqual(
                in_force(case)["wallDist/method"],
                "meshWave" if obstacle else "exactDistance",
            )
            if obstacle:
                self.assertRegex(report, f"exactDistance is not set, as .*{obstacle}")

    @needs_com("need of taylorWallHeatFlux")
    def test_wall_heat_flux_is_replaced_under_its_own_name(self):
        case = self.case(
            control="""functions
{
    #includeFunc wallHeatFlux
    #includeFunc wallHeatFlux(region=air)
    heat { type wallHeatFlux; libs (fieldFunctionObjects); patches (top); }
    shear { type wallShearStress; libs (fieldFunctionObjects); }
}
"""
        )
        self.assertNotIn("HeatFlux", convert(case))
        convert(case, "-undo")
        self.round_trip(case, "-accurate")
        found = all_entries(dictionary(case, "system/controlDict"))
        for name in "wallHeatFlux", "wallHeatFlux(region=air)", "heat":
            self.assertEqual(found["functions", name, "type"], "taylorWallHeatFlux")
            self.assertIn("libtaylorWallHeatFlux", found["functions", name, "libs"])
        self.assertEqual(
            found["functions", "wallHeatFlux(region=air)", "region"], "air"
        )
        self.assertEqual(found["functions", "shear", "type"], "wallShearStress")

        run(case, "foamDictionary", "system/controlDict", "-entry", "a", "-set", "1")
        convert(case, "-undo")
        self.assertNotIn("taylor", (case / "system/controlDict").read_text())
        self.assertEqual(
            read_back(case, "functions/wallHeatFlux/type", "controlDict"),
            "wallHeatFlux",
        )
