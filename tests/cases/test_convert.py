# SPDX-License-Identifier: GPL-3.0-or-later
"""convertGradSchemes, judged by what OpenFOAM reads back from the files."""

import gzip
import os
import re
import resource
import subprocess
from unittest import mock

from converting import (
    CONSERVATIVE,
    GAUSS,
    HEADER,
    LIBRARY,
    ROBUST,
    ConvertTest,
    convert,
    edit,
    gradients,
    in_force,
    libs,
    read_back,
    scheme_for,
    section,
    snapshot,
    text_of,
    write,
)
from support import needs_com
from taylorgauss.fork import ON_OPENFOAM_ORG

# openfoam.org cannot read a comment that no newline ends
LAST_COMMENT = " // the end\n" if ON_OPENFOAM_ORG else " // no final newline"


def ifeq(operands):
    in_brackets = ON_OPENFOAM_ORG and os.environ["WM_PROJECT_VERSION"] != "12"
    return f"#ifeq ({operands})" if in_brackets else f"#ifeq {operands}"


class InPlace(ConvertTest):
    def assert_becomes(self, before, after, *options):
        case = self.case(before)
        report = self.round_trip(case, *options)
        self.assertEqual(text_of(case), after)
        return report

    def test_entries_keep_their_place_and_new_ones_line_up(self):
        text = """gradSchemes // ours
{{
  grad(U)\t{} /* inner */ {}
      1.0; // tuned
  default     {};  // was leastSquares{}

  // grad(k) Gauss linear;
}}
"""
        added = f"\n  grad(p)     {CONSERVATIVE};\n  grad(p_gh)  {CONSERVATIVE};"
        report = self.assert_becomes(
            text.format("cellLimited", "Gauss  linear", "Gauss linear", ""),
            text.format("fastLimited", ROBUST, ROBUST, added),
        )
        self.assertIn("no longer follows 'default'", report)
        self.assertIn("A solver that is running", report)

    def test_a_section_on_one_line_stays_on_it(self):
        self.assert_becomes(
            "gradSchemes{default fourth;}",
            f"gradSchemes{{default {ROBUST}; grad(p) {CONSERVATIVE}; grad(p_gh) {CONSERVATIVE};}}",
        )

    def test_only_the_entry_in_force_is_edited(self):
        text = "gradSchemes {{ grad(U) fourth; }}\ngradSchemes {{ grad(U) {}; }}\n"
        self.assert_becomes(text.format("leastSquares"), text.format(ROBUST))

    def test_a_macro_is_changed_where_it_is_defined(self):
        text = (
            "k 1;\ng {};\nh $g;\ngradSchemes {{ grad(U) {}Limited $h $k; grad(k) $g; }}"
        )
        report = self.assert_becomes(
            text.format("Gauss linear", "cell"), text.format(ROBUST, "fast")
        )
        self.assertIn("original file: g.", report)

    def test_a_macro_that_a_kept_entry_shares_is_written_out(self):
        text = "g Gauss linear;\ngradSchemes {{ grad(U) {}; }}\ndivSchemes {{ default $g; }}"
        self.assert_becomes(text.format("$g"), text.format(ROBUST))

    def test_a_kept_entry_stops_following_one_that_changes(self):
        case = self.case(
            GAUSS
            + "divSchemes { div(phi,U) Gauss linear; div(phi,alpha) $div(phi,U); }"
        )
        self.round_trip(case, "-accurate")
        found = section(case, "divSchemes")
        self.assertIn("taylor", found["div(phi,U)"])
        self.assertEqual(found["div(phi,alpha)"], "Gauss linear")

    def test_the_library_joins_a_list_in_its_own_layout(self):
        for before, after in (
            (
                'libs (\n\t"a.so" // ours\n);',
                f'libs (\n\t"a.so" // ours\n\t{LIBRARY}\n);',
            ),
            ("libs\n(\n);", f"libs\n(\n    {LIBRARY}\n);"),
            ('libs ( "a.so" );', f'libs ( "a.so" {LIBRARY} );'),
            (
                "deltaT   1;\nendTime  1;",
                f"deltaT   1;\nlibs     ({LIBRARY});\nendTime  1;",
            ),
        ):
            case = self.case(control=before)
            self.round_trip(case)
            self.assertEqual(text_of(case, "controlDict"), after)


class Variables(ConvertTest):
    def test_a_variable_number_stays_a_variable(self):
        case = self.case("gradSchemes { default cellLimited Gauss linear $LIMIT; }")
        with mock.patch.dict(os.environ, LIMIT="1"):
            self.assertIn("gradSchemes/default ($LIMIT)", self.round_trip(case))
        with mock.patch.dict(os.environ, LIMIT="0.5"):
            found = section(case)
        self.assertEqual(found["default"], f"fastLimited {ROBUST} 0.5")
        self.assertEqual(found["grad(p)"], f"fastLimited {CONSERVATIVE} 0.5")

    def test_a_scheme_from_a_variable_is_left_and_named(self):
        for schemes in (
            "gradSchemes { default Gauss $SCHEME; }",
            "g Gauss $SCHEME; gradSchemes { default $g; }",
        ):
            case = self.case(schemes)
            with mock.patch.dict(os.environ, SCHEME="linear"):
                report = self.round_trip(case)
            self.assertIn("kept Gauss linear, as it depends on $SCHEME", report)
            self.assertEqual(text_of(case), schemes)

    def test_a_flux_from_a_variable_leaves_the_old_velocity_too(self):
        entries = "default linear; flux(HbyA) $FLUX;"
        case = self.case(f"{GAUSS} interpolationSchemes {{ {entries} }}")
        with mock.patch.dict(os.environ, FLUX="linear"):
            self.assertIn("depends on $FLUX", self.round_trip(case, "-accurate"))
        self.assertIn(f"{{ {entries} }}", text_of(case))

    def test_one_branch_of_an_if_does_not_reach_the_other(self):
        case = self.case(
            "mesh fine;\ngradSchemes\n{\n"
            + ifeq("$mesh fine")
            + "\n  default leastSquares;\n"
            "#else\n  default cellLimited Gauss linear 1;\n#endif\n}\n"
        )
        self.assertIn("gradSchemes/default (#if)", self.round_trip(case))
        self.assertEqual(section(case)["grad(p)"], CONSERVATIVE)
        edit(case / "system/fvSchemes", "mesh fine;", "mesh coarse;")
        self.assertEqual(section(case), {"default": "cellLimited Gauss linear 1"})

    def test_a_new_entry_does_not_hide_one_in_a_branch(self):
        case = self.case(
            "gradSchemes\n{\n"
            + ifeq("a b")
            + "\ngrad(p) fourth;\n#endif\ndefault fourth;\n}\n"
        )
        self.assertRegex(self.round_trip(case), r"grad\(p\): kept .* an #if")
        self.assertNotIn("grad(p)", section(case))


class Includes(ConvertTest):
    def test_a_file_of_the_case_is_edited_itself(self):
        schemes = 'set fine;\ngradSchemes\n{\n    #include "parts/$set"\n}\n'
        case = self.case(schemes)
        write(case, "parts/fine", HEADER + '#include "inner"\n')
        write(case, "parts/inner", "grad(U) leastSquares;" + LAST_COMMENT)
        self.assertIn("written in system/parts/inner: grad(U)", self.round_trip(case))
        self.assertEqual(text_of(case), schemes)
        self.assertEqual(section(case), {"grad(U)": ROBUST})

    def test_an_entry_from_outside_is_overridden_in_its_section(self):
        text = (
            'gradSchemes\n{{\n    #include "../../outside"\n    grad(k) none;{}\n}}\n'
        )
        case = self.case(text.format(""))
        outside = write(case, "../../outside", "grad(U) leastSquares;")
        self.round_trip(case)
        comment = "convertGradSchemes: overrides the entry from outside this file"
        self.assertEqual(
            text_of(case), text.format(f"\n    grad(U) {ROBUST}; // {comment}")
        )
        self.assertEqual(outside.read_text(), "grad(U) leastSquares;")

    def test_a_whole_file_from_outside_is_overridden_in_any_input_mode(self):
        for mode in "merge", "overwrite", "protect", "error":
            case = self.case(f'#inputMode {mode}\n#include "../../outside"\n')
            write(
                case, "../../outside", "gradSchemes { default fourth; grad(k) none; }"
            )
            self.round_trip(case)
            self.assertEqual(gradients(case), {"default": ROBUST, "grad(k)": "none"})

    def test_a_region_that_includes_the_top_file_keeps_its_own_schemes(self):
        case = self.case(GAUSS + "divSchemes { default Gauss linear; }\n")
        own = 'divSchemes { default Gauss upwind; }\ngradSchemes { "grad.p." taylorGauss; }'
        write(case, "air/fvSchemes", f'{HEADER}#include "../fvSchemes"\n{own}')
        self.round_trip(case, "-accurate")
        top, air = in_force(case), in_force(case, "air/fvSchemes")
        self.assertIn("taylor", top["divSchemes/div(phi,U)"])
        self.assertEqual(scheme_for(air, "divSchemes/div(phi,U)"), "Gauss upwind")
        self.assertEqual(scheme_for(air, "gradSchemes/grad(p)"), "taylorGauss")

    def test_a_linked_file_may_include_another_for_each_region(self):
        case = self.case('#include "gradients"\n')
        write(case, "gradients", GAUSS)
        write(case, "air/gradients", "gradSchemes { grad(U) leastSquares; }")
        (case / "system/air/fvSchemes").symlink_to("../fvSchemes")
        self.round_trip(case)
        self.assertEqual(gradients(case), {"default": ROBUST})
        self.assertEqual(section(case, name="air/fvSchemes"), {"grad(U)": ROBUST})


class Macros(ConvertTest):
    def test_macros_and_includes_are_followed(self):
        case = self.case(
            'k 0.5;\ngradSchemes { #include "gradients"\n grad(U) $limited; }\n'
        )
        write(case, "gradients", "limited faceLimited Gauss linear $k;\n")
        self.round_trip(case)
        limited = f"faceLimited {ROBUST} 0.5"
        self.assertEqual(gradients(case), {"limited": limited, "grad(U)": limited})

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
        self.assertEqual(gradients(case, "late/gradSchemes"), {"default": ROBUST})
        self.assertEqual(read_back(case, "early/gradSchemes/default"), "Gauss linear")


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
            schemes + LAST_COMMENT,
            schemes + "\n\n\n",
            schemes + " /* never closed",
            'note "a ; } // string"; code #{ } " #};\n' + schemes + ";",
            f"// Schéma\n/* {GAUSS} */\n{schemes}\n",
        ]
        for mode in "overwrite", "protect", "warn", "error":
            texts.append(f"#inputMode {mode}\n{schemes}\n")
        for text in texts:
            with self.subTest(text):
                case = self.case(text)
                self.round_trip(case)
                added = f"{ROBUST}; grad(p) {CONSERVATIVE}; grad(p_gh) {CONSERVATIVE};"
                self.assertEqual(
                    text_of(case), text.replace("Gauss linear; ", added + " ")
                )
                self.assertEqual(
                    gradients(case), {"default": ROBUST, "grad(k)": "taylorGauss"}
                )

    def test_windows_line_endings_are_kept(self):
        case = self.case()
        path = case / "system/fvSchemes"
        edit(path, "\n", "\r\n")
        self.round_trip(case)
        self.assertIsNone(re.search(rb"[^\r]\n", path.read_bytes()))
        self.assertEqual(gradients(case), {"default": ROBUST})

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
            schemes = gradients(case, name=f"{region}/fvSchemes")
            self.assertEqual(schemes, {"default": ROBUST})
        self.assertTrue(link.is_symlink())
        self.assertEqual(area.read_text(), HEADER + GAUSS)

    def test_a_folder_is_a_region_only_if_the_case_has_one_of_that_name(self):
        def converted(case):
            for folder in "backup", "air.old", "air", "wall", "film", "fine":
                write(case, f"{folder}/fvSchemes", HEADER + GAUSS)
            self.assertIn("system/backup/fvSchemes (no change)", self.round_trip(case))
            paths = case.glob("system/*/fvSchemes")
            return {path.parent.name for path in paths if ROBUST in path.read_text()}

        self.assertEqual(converted(self.case()), {"air", "wall", "film", "fine"})
        case = self.case()
        write(case, "../constant/regionProperties", HEADER + "regions (fluid (air));")
        write(case, "../constant/wall/thermophysicalProperties", HEADER)
        write(case, "../0.orig/film/U", HEADER)
        self.assertEqual(converted(case), {"air", "wall", "film"})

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
        write(case, "b", "gradSchemes { grad(k) leastSquares; }")
        convert(case.parent, "-case", case.name)
        self.assertEqual(gradients(case), {"default": ROBUST, "grad(k)": ROBUST})

    def test_permissions_are_kept(self):
        path = self.case() / "system/fvSchemes"
        path.chmod(0o664)
        convert(path.parents[1])
        self.assertEqual(path.stat().st_mode & 0o777, 0o664)

    def test_a_dry_run_only_prints(self):
        case = self.case()
        for options, line in ([], f"-> {ROBUST}"), (["-undo"], f"{ROBUST} ->"):
            before = snapshot(case)
            self.assertIn(line, convert(case, "-dry-run", *options))
            self.assertEqual(snapshot(case), before)
            convert(case, *options)


class Refusals(ConvertTest):
    def test_one_unreadable_region_stops_everything(self):
        # openfoam.org reads a dictionary that is left open.
        unclosed = [("gradSchemes { default Gauss linear;", "OpenFOAM cannot read")]
        for text, cause in (
            *([] if ON_OPENFOAM_ORG else unclosed),
            ('#include "absent"\n' + GAUSS, "absent"),
            ("gradSchemes { default $undefined; }", "undefined"),
            ("ddtSchemes {}", "no gradSchemes"),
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

    def test_libs_that_cannot_take_the_library_stop_everything(self):
        self.assert_untouched(self.case(control='libs "a.so";'), "not a list")
        cause = "not a list" if ON_OPENFOAM_ORG else "depends on $LIBS"
        with mock.patch.dict(os.environ, LIBS='("a.so")'):
            self.assert_untouched(self.case(control="libs $LIBS;"), cause)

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
        self.assertIn("File too large", result.stderr)
        self.assertEqual(snapshot(case), before)
