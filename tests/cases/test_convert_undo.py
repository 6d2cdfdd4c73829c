# SPDX-License-Identifier: GPL-3.0-or-later
"""Converted cases that have been edited, cut short, or converted by release 1.1.0."""

import itertools
import shutil
from pathlib import Path

from converting import (
    CONSERVATIVE,
    GAUSS,
    HEADER,
    LIBRARY,
    RECORD,
    ROBUST,
    ConvertTest,
    convert,
    edit,
    gradients,
    in_force,
    libs,
    restore,
    section,
    snapshot,
    text_of,
    write,
)
from taylorgauss.foamcase import append, copy_case, run

RELEASED = Path(__file__).with_name("convertedBy1.1.0")
TWO = (
    "gradSchemes\n{\n    default Gauss linear;\n    grad(U) cellLimited fourth 1;\n}\n"
)


class LaterEdits(ConvertTest):
    def test_undo_keeps_the_edits_and_restores_the_rest(self):
        case = self.case(TWO, 'libs ("a.so");\n')
        convert(case)
        edit(case / "system/fvSchemes", f"fastLimited {ROBUST} 1", "leastSquares")
        edit(case / "system/controlDict", '("a.so"', '("a.so" "b.so"')
        self.assertEqual(section(case)["grad(U)"], "leastSquares")
        report = convert(case, "-undo")
        self.assertEqual(
            text_of(case), TWO.replace("cellLimited fourth 1", "leastSquares")
        )
        self.assertEqual(text_of(case, "controlDict"), 'libs ("a.so" "b.so");\n')
        self.assertIn(f"default: {ROBUST} -> Gauss linear", report)
        self.assertRegex(report, r"grad\(U\): kept leastSquares.*cellLimited fourth 1")
        self.assertFalse((case / "system" / RECORD).exists())

    def test_converting_again_takes_up_a_new_default(self):
        case = self.case()
        convert(case)
        edit(case / "system/fvSchemes", ROBUST, "faceLimited fourth 1")
        convert(case)
        self.assertEqual(section(case)["grad(p)"], f"faceLimited {CONSERVATIVE} 1")
        convert(case, "-undo")
        self.assertEqual(
            text_of(case), GAUSS.replace("Gauss linear", "faceLimited fourth 1")
        )

    def test_the_library_stays_for_as_long_as_an_edit_needs_it(self):
        case = self.case(TWO)
        convert(case)
        edit(case / "system/fvSchemes", f"{ROBUST} 1", f"{ROBUST} 0.5")
        convert(case, "-accurate")
        report = convert(case, "-undo")
        self.assertIn("Before the conversion it was cellLimited fourth 1", report)
        self.assertIn("kept the library", report)
        self.assertEqual(libs(case), [LIBRARY])
        self.assertIn("Nothing to change.", convert(case, "-undo"))

        edit(case / "system/fvSchemes", f"fastLimited {ROBUST} 0.5", "fourth")
        convert(case, "-undo")
        self.assertEqual(text_of(case, "controlDict"), "endTime 1;\n")

    def test_undo_follows_foam_dictionary_through_macros_and_includes(self):
        case = self.case(
            '#include "macros"\ngradSchemes { #include "a"\n grad(k) $g; }\n'
            '#include "../../outside"\n',
            'libs ("a.so");\n',
        )
        write(case, "macros", "g cellLimited leastSquares 1;")
        write(case, "a", "default $g;")
        write(case, "../../outside", "snGradSchemes { default corrected; }")
        before = in_force(case)
        convert(case, "-accurate")
        for name in "fvSchemes", "controlDict":
            run(case, "foamDictionary", f"system/{name}", "-entry", "a", "-set", "1")
        convert(case, "-undo")
        self.assertEqual(in_force(case), before)
        self.assertEqual(libs(case), ['"a.so"'])
        self.assertEqual(text_of(case, "a"), "default $g;")

    def test_undo_does_not_bring_back_a_macro_that_is_gone(self):
        text = "g Gauss linear; gradSchemes { grad(U) $g; } divSchemes { default $g; }"
        case = self.case(text)
        convert(case)
        edit(case / "system/fvSchemes", "g Gauss linear;", "")
        edit(case / "system/fvSchemes", "$g", "none")
        convert(case, "-undo")
        self.assertEqual(section(case), {"grad(U)": "Gauss linear"})

    def test_a_section_of_ours_keeps_its_default_for_an_entry_of_the_users(self):
        case = self.case()
        convert(case, "-accurate")
        append(case / "system/fvSchemes", "interpolationSchemes { a cubic; }")
        convert(case, "-undo")
        self.assertEqual(
            section(case, "interpolationSchemes"), {"default": "linear", "a": "cubic"}
        )

    def test_a_moved_case_and_a_copied_region_are_undone(self):
        case = self.case()
        write(case, "air/fvSchemes", HEADER + TWO)
        convert(case)
        moved = copy_case(case, self.folder("moved"))
        shutil.copytree(moved / "system/air", moved / "system/oil")
        convert(moved, "-undo")
        self.assertEqual(text_of(moved, "oil/fvSchemes"), TWO)
        self.assertEqual(gradients(case), {"default": ROBUST})

    def test_a_case_that_openfoam_cannot_read_is_still_undone(self):
        case = self.case()
        convert(case)
        append(case / "system/fvSchemes", '#include "absent"')
        convert(case, "-undo")
        self.assertEqual(text_of(case), GAUSS + '\n#include "absent"\n')

    def test_undo_fails_without_a_whole_record(self):
        case = self.case()
        convert(case)
        record = case / "system" / RECORD
        record.write_text(record.read_text()[:-20])
        self.assert_untouched(case, f"{RECORD} is damaged", options=["-undo"])
        record.unlink()
        self.assert_untouched(case, "what it had before", options=["-undo"])


class Kills(ConvertTest):
    def cut_short(self, case, *options):
        """Each state in which a run can be killed, with its drafts left behind."""
        old = snapshot(case)
        convert(case, *options)
        new = snapshot(case)
        record = case / "system" / RECORD
        changing = [path for path in old if path != record and old[path] != new[path]]
        self.assertGreater(len(changing), 1)
        for n in range(len(changing) + 1):
            for written in itertools.combinations(changing, n):
                state = old | {path: new[path] for path in written}
                if record in new:
                    state[record] = new[record]
                yield state | {
                    path.with_name(f".{path.name}.draft"): b"half"
                    for path in [record, *changing]
                }

    def test_the_next_run_finishes_or_undoes_the_job(self):
        case = self.case('#include "macros"\ngradSchemes { default $g; }\n')
        write(case, "macros", "g leastSquares;")
        original = snapshot(case)
        convert(case, "-accurate")
        accurate = in_force(case)
        states = list(self.cut_short(case, "-undo"))
        states += self.cut_short(case, "-accurate")
        convert(case, "-undo")
        write(case, "air/fvSchemes", HEADER + GAUSS)
        with_region = snapshot(case)
        convert(case)
        again = list(self.cut_short(case, "-accurate"))

        for state in states + again:
            expected = with_region if state in again else original
            restore(case, state)
            convert(case, "-undo")
            self.assertEqual(snapshot(case), expected)
            restore(case, state)
            convert(case, "-accurate")
            self.assertEqual(in_force(case), accurate)
            self.assertEqual(list(case.glob("system/**/.*")), [])
            convert(case, "-undo")
            self.assertEqual(snapshot(case), expected)


class Release110(ConvertTest):
    """The files are that release's own output, for the case in 'original'."""

    def released(self, name):
        case = self.folder("case")
        copy_case(RELEASED / name, case / "system")
        return case

    def test_it_is_undone_byte_for_byte(self):
        original = snapshot(self.released("original"))
        for name in "plain", "accurate":
            case = self.released(name)
            convert(case, "-undo")
            self.assertEqual(snapshot(case), original)

    def test_converting_again_gives_the_new_form(self):
        for name, options in ("plain", []), ("accurate", ["-accurate"]):
            case = self.released("original")
            original = snapshot(case)
            convert(case, *options)
            expected = text_of(case), text_of(case, "controlDict")
            convert(self.released(name))
            self.assertEqual((text_of(case), text_of(case, "controlDict")), expected)
            convert(case, "-undo")
            self.assertEqual(snapshot(case), original)

    def test_edits_round_a_block_take_effect_though_it_was_indented_anew(self):
        case = self.released("plain")
        path = case / "system/fvSchemes"
        edit(path, "Gauss linear;\n    grad(U)", "faceLimited fourth 1;\n    grad(U)")
        edit(path, "\n    ", "\r\n\t")
        append(path, "gradSchemes { grad(T) fourth; }")
        convert(case)
        self.assertNotIn("Begin", text_of(case))
        found = section(case)
        self.assertEqual(found["default"], f"faceLimited {ROBUST} 1")
        self.assertEqual(found["grad(T)"], ROBUST)

    def test_edits_inside_a_block_move_to_the_entries(self):
        case = self.released("edited")
        self.assert_untouched(case, "has been edited", options=["-undo"])
        self.assertIn("was edited", convert(case))
        self.assertNotIn("Begin", text_of(case) + text_of(case, "controlDict"))
        self.assertIn("// less limiting", text_of(case))
        users = {
            "gradSchemes/grad(U)": f"fastLimited {ROBUST} 0.5",
            "divSchemes/div(phi,U)": "Gauss upwind",
        }
        self.assertEqual(in_force(case) | users, in_force(case))
        self.assertEqual(libs(case), ['"libmine.so"', '"libmore.so"', LIBRARY])

        self.assertIn("it was cellLimited Gauss linear 1", convert(case, "-undo"))
        undone = in_force(case)
        self.assertEqual(undone, in_force(self.released("original")) | users)

    def test_a_block_with_other_settings_stays(self):
        case = self.released("plain")
        edit(case / "system/controlDict", "// End", "endTime 7;\n// End")
        before = text_of(case, "controlDict")
        self.assertIn("stays as your own text", convert(case))
        self.assertEqual(text_of(case, "controlDict"), before)

    def test_undo_fails_once_foam_dictionary_has_merged_the_block(self):
        case = self.released("plain")
        run(case, "foamDictionary", "system/fvSchemes", "-entry", "a", "-set", "1")
        self.assert_untouched(case, "what it had before", options=["-undo"])
