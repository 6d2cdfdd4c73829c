# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests of convertGradSchemes share."""

import os
import re
import shutil

from support import CaseTest
from taylorgauss.foamcase import run
from taylorgauss.fork import AS_A_SOLVER, ON_OPENFOAM_ORG

HEADER = "FoamFile { version 2.0; format ascii; class dictionary; object any; }\n"
GAUSS = "gradSchemes\n{\n    default Gauss linear;\n}\n"
ROBUST = "robustTaylorGauss"
CONSERVATIVE = "conservativeTaylorGauss"
PRESSURE = "pressureTaylorGauss"
RECORD = "convertGradSchemes.undo"
SECTIONS = "(ddt|grad|div|laplacian|interpolation|snGrad)Schemes|wallDist"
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


def restore(case, files):
    """Make the system folder what a snapshot with no links has."""
    shutil.rmtree(case / "system")
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def text_of(case, name="fvSchemes"):
    return (case / "system" / name).read_bytes().decode().removeprefix(HEADER)


def dictionary(case, name, *options):
    precision = "-writePrecision" if ON_OPENFOAM_ORG else "-precision"
    return run(case, "foamDictionary", name, *AS_A_SOLVER, precision, "12", *options)


def read_back(case, entry, name="fvSchemes"):
    text = dictionary(case, f"system/{name}", "-entry", entry, "-value")
    return " ".join(text.split())


def tokens(value):
    return re.sub(r"(?<=\() | (?=\))", "", " ".join(value.split()))


def all_entries(text):
    """The value of each entry that foamDictionary has printed, by its path."""
    found, scope, words = {}, [], []
    text = re.sub(r"(?ms)^/\*.*?\*/|^//.*?$", "", text)
    for word in re.findall(r'"(?:\\.|[^"])*"|[{};]|[^\s{};]+', text):
        nested = words.count("{") - words.count("}")
        if word == "{" and len(words) == 1:
            scope.append(words.pop())
        elif word == "}" and not words:
            scope.pop()
        elif word == ";" and not nested:
            found[(*scope, words[0])] = tokens(" ".join(words[1:]))
            words = []
        else:
            words.append(word)
    return found


def schemes_among(entries):
    """With the defaults that OpenFOAM gives to two sections if they are absent."""
    found = {
        "/".join(path): value
        for path, value in entries.items()
        if len(path) > 1 and re.fullmatch(SECTIONS, path[0])
    }
    for name, scheme in ("interpolation", "linear"), ("snGrad", "corrected"):
        if not any(path.startswith(name) for path in found):
            found[f"{name}Schemes/default"] = scheme
    return found


def in_force(case, name="fvSchemes"):
    return schemes_among(all_entries(dictionary(case, f"system/{name}")))


def scheme_for(schemes, path):
    """What a solver would use: the term's own entry, the last pattern, or the default."""
    name, _, term = path.partition("/")
    own = {
        key.partition("/")[2]: value
        for key, value in schemes.items()
        if key.startswith(name + "/")
    }
    keys = [k for k in own if k[0] == '"' and re.fullmatch(k[1:-1], term)]
    return own.get(term, own.get(keys[-1] if keys else "default", "none"))


def after_report(report, name, before):
    """The schemes that a report says are in force. It must be right about the old ones."""
    after = dict(before)
    heading = rf"(?m)^system/{re.escape(name)}( \(no change\))?\n((    .*\n)*)"
    for line in re.search(heading, report)[2].splitlines():
        path, _, change = line.strip().partition(": ")
        verb, _, value = change.partition(" ")
        if "/" not in path:
            continue
        if verb == "kept":
            assert scheme_for(after, path) == tokens(value.split(", as ")[0]), line
        elif verb == "removed":
            assert after.pop(path) == tokens(value), line
        elif verb == "added":
            assert path not in after, line
            after[path] = tokens(value)
        else:
            old, new = change.split(" -> ")
            assert after[path] == tokens(old), line
            after[path] = tokens(new)
    return after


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
