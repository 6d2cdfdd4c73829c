# SPDX-License-Identifier: GPL-3.0-or-later
"""convertGradSchemes, judged by what OpenFOAM reads back from the files."""

import gzip
import os
import re
import resource
import shutil
import subprocess
from pathlib import Path

from support import CaseTest, needs_com
from taylorgauss.foamcase import append, run
from taylorgauss.fork import AS_A_SOLVER, ON_OPENFOAM_ORG

HEADER = "FoamFile { version 2.0; format ascii; class dictionary; object any; }\n"
GAUSS = "gradSchemes\n{\n    default Gauss linear;\n}\n"
ROBUST = "robustTaylorGauss"
CONSERVATIVE = "conservativeTaylorGauss"
LIBRARY = '"libtaylorGauss.so"'


def convert(case, *options):
    return run(case, "convertGradSchemes", *options)


def write(case, name, text):
    path = case / "system" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())
    return path


def edit(path, old, new):
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


def snapshot(case):
    """The bytes of each file in the system folder, or where a link points."""
    return {
        path: os.readlink(path) if path.is_symlink() else path.read_bytes()
        for path in (case / "system").rglob("*")
        if not path.is_dir()
    }


def read_back(case, entry, name="fvSchemes"):
    options = [
        "-writePrecision" if ON_OPENFOAM_ORG else "-precision",
        "12",
        "-entry",
        entry,
        "-value",
    ]
    text = run(case, "foamDictionary", f"system/{name}", *AS_A_SOLVER, *options)
    return " ".join(text.split())


def section(case, entry="gradSchemes", name="fvSchemes"):
    body = read_back(case, entry, name).strip("{} ")
    return dict(item.split(maxsplit=1) for item in body.split(";") if item)


def libs(case):
    return read_back(case, "libs", "controlDict").strip("() ").split()


def block_of(entry, values):
    lines = "".join(f"    {key} {value};\n" for key, value in values.items())
    return f"{entry}\n{{\n{lines}}}\n"


class ConvertTest(CaseTest):
    def case(self, schemes=GAUSS, control="endTime 1;\n"):
        case = self.folder("case")
        shutil.rmtree(case, ignore_errors=True)
        write(case, "controlDict", HEADER + control)
        write(case, "fvSchemes", HEADER + schemes)
        return case

    def round_trip(self, case, *options):
        """Convert, after checking that it can be repeated and undone."""
        original = snapshot(case)
        convert(case, *options)
        converted = snapshot(case)
        self.assertIn("Nothing to change.", convert(case, *options))
        self.assertEqual(snapshot(case), converted)
        convert(case, "-undo")
        self.assertEqual(snapshot(case), original)
        return convert(case, *options)

    def assert_converts(self, entry, table, *options, others=""):
        """The table gives each key's value before and after."""
        before = {key: old for key, (old, _) in table.items()}
        case = self.case(others + block_of(entry, before))
        report = self.round_trip(case, *options)
        after = section(case, entry)
        self.assertEqual(
            {key: after[key] for key in table},
            {key: new or old for key, (old, new) in table.items()},
        )
        return report

    def assert_gradients(self, *pairs):
        table = {f"grad(f{i})": pair for i, pair in enumerate(pairs)}
        return self.assert_converts("gradSchemes", table)

    def assert_untouched(self, case, *messages, options=()):
        before = snapshot(case)
        self.assert_refused(case, ["convertGradSchemes", *options], *messages)
        self.assertEqual(snapshot(case), before)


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
            ("faceLimited {} 1", "Gauss limitedLinear phi 0.2"),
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
        }
        report = self.assert_gradients(*[(old, None) for old in reasons])
        for value, reason in reasons.items():
            self.assertIn(f"kept {value}, as {reason}\n", report)

    def test_macros_and_includes_are_followed(self):
        case = self.case(
            'k 0.5;\ngradSchemes { #include "gradients"\n grad(U) $limited; }\n'
        )
        write(case, "gradients", "limited faceLimited Gauss linear $k;\n")
        self.round_trip(case)
        limited = f"faceLimited {ROBUST} 0.5"
        self.assertEqual(section(case), {"limited": limited, "grad(U)": limited})

    def test_a_wide_pattern_does_not_shadow_a_narrow_one(self):
        case = self.case(
            r'gradSchemes { "grad.*" Gauss linear; "grad\(k.*" taylorGauss 2; }'
        )
        self.round_trip(case)
        self.assertEqual(read_back(case, "gradSchemes/grad(k)"), "taylorGauss 2")
        self.assertEqual(read_back(case, "gradSchemes/grad(U)"), ROBUST)

    def test_the_selected_set_of_schemes_is_converted(self):
        case = self.case(f"select late;\nearly {{ {GAUSS} }}\nlate {{ {GAUSS} }}\n")
        self.round_trip(case)
        self.assertEqual(section(case, "late/gradSchemes"), {"default": ROBUST})
        self.assertEqual(read_back(case, "early/gradSchemes/default"), "Gauss linear")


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

    def test_each_solver_family_has_its_pressure_and_flux(self):
        case = self.case(GAUSS + "interpolationSchemes { default linear; }")
        self.round_trip(case, "-accurate")
        for pressure in "p", "p_rgh", "p_gh":
            scheme = read_back(case, f"gradSchemes/grad({pressure})")
            self.assertEqual(scheme, CONSERVATIVE)
        for term in (
            "flux(HbyA)",
            "flux((rho*HbyA))",
            "flux(HbyA.water)",
            "interpolate(HbyA)",
            "interpolate((rho*HbyA))",
            "dotInterpolate(S,U_0)",
            "dotInterpolate(S,(rho_0*U_0))",
        ):
            scheme = read_back(case, f"interpolationSchemes/{term}")
            self.assertEqual(scheme, "taylorLinear")

    def test_a_steady_case_gets_no_entry_for_old_velocities(self):
        case = self.case(GAUSS + "ddtSchemes { default steadyState; }")
        self.assertNotIn("dotInterpolate", convert(case, "-accurate"))

    def test_the_users_own_interpolations_stay(self):
        case = self.case(GAUSS + "interpolationSchemes { default cubic; }")
        self.assertIn("flux(HbyA): kept cubic", convert(case, "-accurate"))
        self.assertEqual(section(case, "interpolationSchemes"), {"default": "cubic"})

        case = self.case(
            GAUSS + 'interpolationSchemes { default linear; "flux.*air." cubic; }'
        )
        self.round_trip(case, "-accurate")
        air = read_back(case, "interpolationSchemes/flux(HbyA.air)")
        self.assertEqual(air, "cubic")

    def test_absent_sections_keep_the_defaults_that_openfoam_gave_them(self):
        case = self.case()
        self.round_trip(case, "-accurate")
        self.assertEqual(read_back(case, "interpolationSchemes/default"), "linear")
        self.assertEqual(section(case, "snGradSchemes"), {"default": "taylorCorrected"})

    def test_the_pressure_keeps_its_limiter_or_a_scheme_of_ours(self):
        self.assert_converts(
            "gradSchemes",
            {
                "grad(p)": (
                    "cellLimited Gauss linear 1",
                    f"fastLimited {CONSERVATIVE} 1",
                ),
                "grad(p_rgh)": ("taylorGauss 2", None),
                "grad(p_gh)": (f"{ROBUST} exclude ( outlet )", None),
            },
            "-accurate",
        )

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
        self.assertEqual(section(case)["grad(p)"], CONSERVATIVE)
        accurate = snapshot(case)
        self.assertIn("Keeping -accurate", convert(case))
        self.assertEqual(snapshot(case), accurate)
        self.assert_untouched(case, "not both", options=["-accurate", "-undo"])
        convert(case, "-undo")
        self.assertEqual(snapshot(case), original)


class Libraries(ConvertTest):
    def assert_joins(self, table):
        for entry, others in table.items():
            with self.subTest(entry):
                case = self.case(control=entry)
                convert(case)
                self.assertEqual(libs(case), [*others, LIBRARY])

    def test_the_library_joins_those_that_are_there(self):
        self.assert_joins(
            {
                "": [],
                "libs ();": [],
                'libs ("liba.so" /* , */ "libmy.so");': ['"liba.so"', '"libmy.so"'],
                'libs 1("liba.so");': ['"liba.so"'],
                'mine ("liba.so"); libs $mine;': ['"liba.so"'],
                'functions { f { libs ("libtaylorGauss.so"); } }': [],
            }
        )

    @needs_com("short names for libraries")
    def test_the_library_joins_those_with_short_names(self):
        self.assert_joins(
            {
                'libs (overset /* , */ "libmy.so");': ["overset", '"libmy.so"'],
                "libs 1(overset);": ["overset"],
                "mine (overset); libs $mine;": ["overset"],
                "libs (taylorGaussExtras);": ["taylorGaussExtras"],
            }
        )

    def test_the_library_is_known_by_any_spelling(self):
        short = [] if ON_OPENFOAM_ORG else ["taylorGauss", "libtaylorGauss"]
        for name in *short, LIBRARY, '"/a/libtaylorGauss.so"':
            with self.subTest(name):
                case = self.case(control=f'libs ("liba.so" {name});\n')
                self.assertIn("system/controlDict (no change)", convert(case))


class Files(ConvertTest):
    def test_files_are_kept_as_people_wrote_them(self):
        schemes = "gradSchemes { default Gauss linear; grad(k) taylorGauss; }"
        texts = [
            schemes,
            schemes + " // no final newline",
            schemes + "\n\n\n",
            f"// Schéma\n/* {GAUSS} */\n{schemes}\n",
        ]
        for mode in "overwrite", "protect", "warn", "error":
            texts.append(f"#inputMode {mode}\n{schemes}\n")
        for text in texts:
            with self.subTest(text):
                case = self.case(text)
                self.round_trip(case)
                converted = (case / "system/fvSchemes").read_bytes()
                self.assertTrue(converted.startswith((HEADER + text).encode()))
                self.assertEqual(
                    section(case), {"default": ROBUST, "grad(k)": "taylorGauss"}
                )

    def test_windows_line_endings_are_kept(self):
        case = self.case()
        path = case / "system/fvSchemes"
        edit(path, "\n", "\r\n")
        self.round_trip(case)
        self.assertIsNone(re.search(rb"[^\r]\n", path.read_bytes()))
        self.assertEqual(section(case), {"default": ROBUST})

        edit(path, "\r\n", "\n")
        convert(case, "-undo")
        self.assertEqual(path.read_text(), HEADER + GAUSS)

    def test_every_region_is_converted_and_links_stay_links(self):
        case = self.case()
        write(case, "air/fvSchemes", HEADER + GAUSS)
        write(case, "oil/fvSchemes", HEADER + '#include "../fvSchemes"\n')
        area = write(case, "finite-area/faSchemes", HEADER + GAUSS)
        link = case / "system/water/fvSchemes"
        link.parent.mkdir()
        link.symlink_to("../air/fvSchemes")
        self.round_trip(case)
        for region in ".", "air", "oil", "water":
            schemes = section(case, name=f"{region}/fvSchemes")
            self.assertEqual(schemes, {"default": ROBUST})
        self.assertTrue(link.is_symlink())
        self.assertEqual(area.read_text(), HEADER + GAUSS)

    def test_a_link_out_of_the_case_is_pointed_out(self):
        case = self.case()
        link = case / "system/fvSchemes"
        shared = link.replace(case.parent / "shared")
        link.symlink_to(shared)
        self.assertIn(f"this is a link to {shared}", convert(case))
        self.assertIn(ROBUST, shared.read_text())

    def test_the_case_option_sets_where_includes_start(self):
        tag = "$FOAM_CASE/system" if ON_OPENFOAM_ORG else "<system>"
        case = self.case(f'#include "{tag}/a"\n#include "$FOAM_CASE/system/b"\n')
        write(case, "a", GAUSS)
        write(case, "b", "gradSchemes { grad(p) leastSquares; }")
        convert(case.parent, "-case", case.name)
        self.assertEqual(section(case), {"default": ROBUST, "grad(p)": ROBUST})

    def test_permissions_are_kept(self):
        path = self.case() / "system/fvSchemes"
        path.chmod(0o664)
        convert(path.parents[1])
        self.assertEqual(path.stat().st_mode & 0o777, 0o664)

    def test_a_dry_run_only_prints(self):
        case = self.case()
        for options, line in ([], f"-> {ROBUST}"), (["-undo"], "removed the marked"):
            before = snapshot(case)
            self.assertIn(line, convert(case, "-dry-run", *options))
            self.assertEqual(snapshot(case), before)
            convert(case, *options)

    def test_stock_tutorials_come_back_unchanged(self):
        names = (
            "incompressible/simpleFoam/motorBike",
            "heatTransfer/chtMultiRegionFoam/multiRegionHeater",
        )
        regions = (".", "topAir")
        if ON_OPENFOAM_ORG:
            names = ("incompressibleFluid/motorBikeSteady", "multiRegion/film/cylinder")
            regions = (".", "film")
        for name, region in zip(names, regions, strict=True):
            case = self.folder(Path(name).name)
            shutil.rmtree(case, ignore_errors=True)
            source = Path(os.environ["FOAM_TUTORIALS"], name, "system")
            shutil.copytree(source, case / "system", symlinks=True)
            self.round_trip(case)
            schemes = section(case, name=f"{region}/fvSchemes")
            self.assertEqual(schemes["default"], ROBUST)
            self.assertEqual(libs(case), [LIBRARY])


class LaterEdits(ConvertTest):
    def test_a_second_run_takes_up_edits_above_the_block(self):
        case = self.case(control='libs ("a.so");\n')
        convert(case)
        edit(case / "system/fvSchemes", "Gauss linear", "faceLimited Gauss linear 1")
        edit(case / "system/controlDict", '("a.so");', '("a.so" "b.so");')
        convert(case)
        self.assertEqual(section(case), {"default": f"faceLimited {ROBUST} 1"})
        self.assertEqual(libs(case), ['"a.so"', '"b.so"', LIBRARY])

    def test_the_block_goes_once_it_is_not_needed(self):
        case = self.case()
        convert(case)
        path = case / "system/fvSchemes"
        edit(path, "Gauss linear", "taylorGauss")
        convert(case)
        expected = HEADER + GAUSS.replace("Gauss linear", "taylorGauss")
        self.assertEqual(path.read_text(), expected)

    def test_entries_added_below_the_block_survive(self):
        added = "gradSchemes { grad(k) leastSquares; }\n"
        case = self.case(GAUSS + "// no final newline")
        convert(case)
        path = case / "system/fvSchemes"
        path.write_text(path.read_text() + added)
        convert(case)
        self.assertEqual(section(case), {"default": ROBUST, "grad(k)": ROBUST})
        convert(case, "-undo")
        self.assertEqual(
            path.read_text(), HEADER + GAUSS + "// no final newline\n" + added
        )

    def test_an_edited_block_is_the_users(self):
        case = self.case()
        convert(case)
        path = case / "system/fvSchemes"
        edit(path, ROBUST, "taylorGauss 2")
        self.assertIn("Nothing to change.", convert(case))
        append(path, "gradSchemes { grad(k) leastSquares; }")
        convert(case)
        self.assertEqual(section(case), {"default": "taylorGauss 2", "grad(k)": ROBUST})
        self.assert_untouched(
            case, f"line 7 of {path} has been edited", options=["-undo"]
        )

    def test_undo_keeps_the_library_if_the_marks_in_fvschemes_are_gone(self):
        case = self.case()
        convert(case)
        run(case, "foamDictionary", "system/fvSchemes", "-entry", "a", "-set", "1")
        self.assertIn("kept the library", convert(case, "-undo"))
        self.assertEqual(libs(case), [LIBRARY])


class Refusals(ConvertTest):
    def test_one_unreadable_region_stops_everything(self):
        # openfoam.org reads a dictionary that is left open
        unclosed = (
            "would not take effect" if ON_OPENFOAM_ORG else "OpenFOAM cannot read"
        )
        for text, cause in (
            ("gradSchemes { default Gauss linear;", unclosed),
            ('#include "absent"\n' + GAUSS, "absent"),
            ("gradSchemes { default $undefined; }", "undefined"),
            ("ddtSchemes {}", "no gradSchemes"),
            (GAUSS + "/* never closed", "comment"),
        ):
            with self.subTest(text):
                case = self.case()
                path = write(case, "solid/fvSchemes", HEADER + text)
                self.assert_untouched(case, str(path), cause)

    def test_a_byte_order_mark_is_named(self):
        case = self.case()
        for encoding in "utf-8-sig", "utf-16":
            (case / "system/fvSchemes").write_text(HEADER + GAUSS, encoding=encoding)
            self.assert_untouched(case, "system/fvSchemes", "byte-order mark")

    def test_missing_and_packed_files_are_named(self):
        case = self.case()
        path = case / "system/fvSchemes"
        path.unlink()
        self.assert_untouched(case, "There is no fvSchemes")
        path.symlink_to("absent")
        self.assert_untouched(case, f"Cannot read {path}: No such file")
        path.unlink()
        path.with_suffix(".gz").write_bytes(gzip.compress(GAUSS.encode()))
        self.assert_untouched(case, "fvSchemes.gz", "gunzip")
        (case / "system/controlDict").unlink()
        self.assert_untouched(case, "system/controlDict: No such file")

    def test_a_shared_file_must_mean_the_same_in_each_region(self):
        case = self.case('#include "gradients"\n')
        write(case, "gradients", GAUSS)
        write(case, "air/gradients", "gradSchemes { grad(p) leastSquares; }")
        (case / "system/air/fvSchemes").symlink_to("../fvSchemes")
        self.assert_untouched(case, "air/fvSchemes are one file")

    def test_a_read_only_file_stops_everything(self):
        case = self.case()
        path = write(case, "solid/fvSchemes", HEADER + GAUSS)
        path.chmod(0o444)
        self.assert_untouched(case, f"Cannot write {path}: Permission denied")

    def test_a_write_that_fails_half_way_changes_nothing(self):
        case = self.case(GAUSS + "// padding\n" * 400)
        before = snapshot(case)
        # Python ignores SIGXFSZ, so a write past the limit fails as on a full disk
        result = subprocess.run(
            ["convertGradSchemes", "-case", case],
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
            restore_signals=False,
            capture_output=True,
            text=True,
            check=False,
        )
        self.assertEqual(result.returncode, 1)
        self.assertIn("system/fvSchemes: File too large", result.stderr)
        self.assertEqual(snapshot(case), before)
