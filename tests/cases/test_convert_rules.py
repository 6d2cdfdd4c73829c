# SPDX-License-Identifier: GPL-3.0-or-later
"""What convertGradSchemes makes of each entry, as OpenFOAM reads it back."""

from converting import (
    CONSERVATIVE,
    GAUSS,
    HEADER,
    PRESSURE,
    ROBUST,
    ConvertTest,
    convert,
    read_back,
    section,
    snapshot,
    write,
)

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

    def test_corrections_keep_their_limits(self):
        pairs = [
            ("corrected", "taylorCorrected"),
            ("limited 0.5", "limited taylorCorrected 0.5"),
            ("limited corrected 0.333", "limited taylorCorrected 0.333"),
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

    def test_only_central_convection_changes(self):
        central = ("Gauss linear", "Gauss taylorLinear")
        report = self.assert_accurate(
            "divSchemes",
            {
                "default": ("none", None),
                "div(phi,U)": ("bounded Gauss linear", "bounded Gauss taylorLinear"),
                "div(rhoPhi,T)": central,
                "div(alphaRhoPhi.air,U.air)": central,
                r'"div\(phi,(k|omega)\)"': central,
                "div(phi,h)": ("bounded Gauss linearUpwind grad(h)", None),
                "div(phi,s)": ("Gauss localBlended upwind linear", None),
                "div(phi,alpha)": ("Gauss linear", None),
                "div(phirb,alpha)": ("Gauss linear", None),
                "div((nuEff*dev2(T(grad(U)))))": ("Gauss linear", None),
            },
        )
        self.assertIn("div(phi,h): kept bounded Gauss linearUpwind", report)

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
                "div(phi,U)": "Gauss taylorLinear",
                "div(rhoPhi,U)": "Gauss taylorLinear",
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
