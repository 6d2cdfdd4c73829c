# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests of convertGradSchemes share."""

import os
import shutil

from support import CaseTest
from taylorgauss.foamcase import run
from taylorgauss.fork import AS_A_SOLVER, ON_OPENFOAM_ORG

HEADER = "FoamFile { version 2.0; format ascii; class dictionary; object any; }\n"
GAUSS = "gradSchemes\n{\n    default Gauss linear;\n}\n"
ROBUST = "robustTaylorGauss"
CONSERVATIVE = "conservativeTaylorGauss"
PRESSURE = "pressureTaylorGauss"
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


def gradients(case, entry="gradSchemes", name="fvSchemes"):
    """All but the pressure's, which nearly every conversion adds."""
    found = section(case, entry, name)
    return {key: found[key] for key in found.keys() - {"grad(p)", "grad(p_gh)"}}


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
