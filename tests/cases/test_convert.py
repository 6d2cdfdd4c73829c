# SPDX-License-Identifier: GPL-3.0-or-later
"""convertGradSchemes, judged by what OpenFOAM reads back from the files."""

import gzip
import os
import re
import resource
import shutil
import subprocess
from pathlib import Path

from converting import (
    GAUSS,
    HEADER,
    LIBRARY,
    ROBUST,
    ConvertTest,
    convert,
    edit,
    gradients,
    libs,
    read_back,
    snapshot,
    write,
)
from support import needs_com
from taylorgauss.foamcase import append, run
from taylorgauss.fork import ON_OPENFOAM_ORG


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
            schemes = gradients(case, name=f"{region}/fvSchemes")
            self.assertEqual(schemes["default"], ROBUST)
            self.assertEqual(libs(case), [LIBRARY])


class LaterEdits(ConvertTest):
    def test_a_second_run_takes_up_edits_above_the_block(self):
        case = self.case(control='libs ("a.so");\n')
        convert(case)
        edit(case / "system/fvSchemes", "Gauss linear", "faceLimited Gauss linear 1")
        edit(case / "system/controlDict", '("a.so");', '("a.so" "b.so");')
        convert(case)
        self.assertEqual(gradients(case), {"default": f"faceLimited {ROBUST} 1"})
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
        self.assertEqual(gradients(case), {"default": ROBUST, "grad(k)": ROBUST})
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
        self.assertEqual(
            gradients(case), {"default": "taylorGauss 2", "grad(k)": ROBUST}
        )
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
