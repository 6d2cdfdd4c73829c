# SPDX-License-Identifier: GPL-3.0-or-later
"""On stock files and on random ones, OpenFOAM finds in force what the report says."""

import difflib
import os
import random
import re
import shutil
from pathlib import Path

from converting import (
    HEADER,
    ConvertTest,
    after_report,
    all_entries,
    block_of,
    convert,
    dictionary,
    in_force,
    scheme_for,
    schemes_among,
    snapshot,
    write,
)
from taylorgauss.foamcase import copy_case, run

VALUES = {
    "gradSchemes": [
        "Gauss linear",
        "leastSquares",
        "cellLimited Gauss linear 1",
        "faceLimited  leastSquares 0.5",
        "Gauss cubic",
    ],
    "divSchemes": ["Gauss linear", "bounded Gauss upwind", "Gauss limitedLinear 1"],
    "laplacianSchemes": [
        "Gauss linear corrected",
        "Gauss linear limited 0.5",
        "Gauss harmonic uncorrected",
    ],
    "interpolationSchemes": ["linear", "linear", "cubic"],
    "snGradSchemes": ["corrected", "limited corrected 0.33", "orthogonal"],
}
KEYS = {
    "gradSchemes": ["grad(U)", "grad(p)", "grad(rho)", r'"grad\((k|p_gh)\)"'],
    "divSchemes": ["div(phi,U)", "div(phi,alpha)", r'"div\(phi,(k|T)\)"'],
    "laplacianSchemes": ["laplacian(nu,U)", '"laplacian.*,p."'],
    "interpolationSchemes": ["flux(HbyA)", "interpolate(T)"],
    "snGradSchemes": ["snGrad(p)"],
}
TERMS = [
    *(f"{name}/{key}" for name in KEYS for key in KEYS[name] if key[0] != '"'),
    *(f"{name}/other" for name in KEYS),
    "gradSchemes/grad(p_gh)",
    "gradSchemes/grad(p_rgh)",
    "divSchemes/div(phi,T)",
    "interpolationSchemes/dotInterpolate(S,U_0)",
]


def lookups(schemes):
    return {term: scheme_for(schemes, term) for term in TERMS}


class StockFiles(ConvertTest):
    GROUP = 4

    def read_all(self, folder, paths):
        """One call of foamDictionary reads them all, each in a dictionary of its own."""
        includes = (f'f{i} {{ #include "{path}" }}\n' for i, path in enumerate(paths))
        (folder / "all").write_text("".join(includes))
        files = [{} for _ in paths]
        for path, value in all_entries(dictionary(folder, "all")).items():
            if path[0] != "FoamFile":
                files[int(path[0][1:])][path[1:]] = value

        # A macro that starts from the top of its file needs that file to be the top
        for i, path in enumerate(paths):
            if "$!" in path.read_text():
                files[i] = all_entries(dictionary(folder, str(path)))
        return [schemes_among(entries) for entries in files]

    def assert_only_named_lines_differ(self, old, new, report):
        keys = set(re.findall(r"(?m)^    \w+/(\S+): (?!kept)", report))
        keys |= {"{", "}", "default", "interpolationSchemes", "snGradSchemes"}
        keys |= {"exactDistanceCoeffs"}
        for line in difflib.unified_diff(old.splitlines(), new.splitlines(), n=0):
            if re.match(r"[-+](?![-+])", line):
                self.assertIn(line[1:].split()[0], keys)

    def test_every_fvschemes_of_the_tutorials_in_both_modes(self):
        """To save starting up, a few files at a time are the regions of a case."""
        found = Path(os.environ["FOAM_TUTORIALS"]).rglob("fvSchemes")
        texts = sorted({path.read_text() for path in found if path.exists()})
        self.assertGreater(len(texts), 100)
        folder = self.folder("all")
        shutil.rmtree(folder, ignore_errors=True)
        cases = [folder / str(i) for i in range(0, len(texts), self.GROUP)]
        paths = []
        for i, text in enumerate(texts):
            case = cases[i // self.GROUP]
            write(case, "controlDict", HEADER + "application buoyantPimpleFoam;\n")
            paths.append(write(case, f"r{i}/fvSchemes", text))

        before = self.read_all(folder, paths)
        originals = [snapshot(case) for case in cases]
        for options in [], ["-accurate"]:
            reports = [convert(case, *options) for case in cases]
            for i, after in enumerate(self.read_all(folder, paths)):
                with self.subTest(path=paths[i], options=options):
                    report = reports[i // self.GROUP]
                    self.assertEqual(
                        after, after_report(report, f"r{i}/fvSchemes", before[i])
                    )
                    self.assertNotIn("would take effect", report)
                    self.assert_only_named_lines_differ(
                        texts[i], paths[i].read_text(), report
                    )
            for case, original in zip(cases, originals, strict=True):
                convert(case, "-undo")
                self.assertEqual(snapshot(case), original)


class RandomCase:
    """Files with comments, macros, patterns and includes. A tag marks each entry."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.files = {}
        self.sections_by_tag = []
        self.macros = {}
        self.indent = self.random.choice(["    ", "\t", "  "])
        self.newline = self.random.choice(["\n", "\n", "\r\n"])

        top = [self.section(name) for name in VALUES if self.wants(name)]
        if self.chance(0.3):
            top.insert(0, '#includeEtc "templates/inflowOutflow/system/fvSchemes"')
        if self.chance(0.3):
            top.append(self.section(self.random.choice(list(VALUES))))
        air = [self.section(name) for name in VALUES if self.chance(0.3)]
        macros = [f"{name} {value};" for value, name in self.macros.items()]
        self.files["fvSchemes"] = [HEADER.strip(), *macros, *top]
        self.files["air/fvSchemes"] = [HEADER.strip(), '#include "../fvSchemes"', *air]

    def chance(self, probability):
        return self.random.random() < probability

    def wants(self, name):
        return name == "gradSchemes" or self.chance(0.8)

    def value(self, name):
        words = self.random.choice(VALUES[name]).split(" ")
        if self.chance(0.4):
            start = self.random.randrange(len(words))
            end = self.random.randint(start + 1, len(words))
            if part := " ".join(words[start:end]).strip():
                words[start:end] = [
                    "$" + self.macros.setdefault(part, f"m{len(self.macros)}")
                ]
        if self.chance(0.1):
            words.insert(1, "/* Gauss; } */")
        return " ".join(words)

    def entries(self, name):
        keys = ["default", *(key for key in KEYS[name] if self.chance(0.4))]
        self.random.shuffle(keys)
        lines = []
        for key in keys:
            follows = "default" in keys[: keys.index(key)] and self.chance(0.2)
            value = "$default" if follows else self.value(name)
            lines.append(f"{key} {value}; // tag {len(self.sections_by_tag)}.")
            self.sections_by_tag.append(name)
            if self.chance(0.2):
                lines.append(
                    self.random.choice(["", "// default fourth;", "/* a\nb */"])
                )
        return lines

    def included(self, lines):
        if not self.chance(0.25):
            return lines
        name = self.random.choice(["part", "../constant/part", "../../outside"])
        name += str(len(self.files))
        self.files[name] = lines
        return [f'#include "$FOAM_CASE/system/{name}"']

    def section(self, name):
        inside = [self.indent + line for line in self.included(self.entries(name))]
        return "\n".join(self.included([name, "{", *inside, "}"]))

    def write(self, case):
        for name, lines in self.files.items():
            write(case, name, ("\n".join(lines) + "\n").replace("\n", self.newline))

    def edit(self, cases):
        """Make one edit to each of these cases alike."""
        tag = self.random.randrange(len(self.sections_by_tag))
        name = self.sections_by_tag[tag]
        value = self.random.choice(VALUES[name])
        new = self.random.choice(
            [
                rf"\1\2 {value}; \3",
                rf"\g<0>{self.newline}\1other{tag} {value};",
                rf"\1// edited{self.newline}\g<0>",
            ]
        )
        for case in cases:
            for file in self.files.keys() - {f for f in self.files if "outside" in f}:
                path = case / "system" / file
                text = path.read_bytes().decode()
                line = rf"(?m)^([ \t]*)(\S+) .*; (// tag {tag}\.)"
                path.write_bytes(re.sub(line, new, text).encode())


class RandomFiles(ConvertTest):
    SEEDS = range(*map(int, os.environ.get("CONVERTER_SEEDS", "8").split()))
    NAMES = "fvSchemes", "air/fvSchemes"

    def state(self, case):
        return {name: in_force(case, name) for name in self.NAMES}

    def checked_run(self, case, *options):
        before = self.state(case)
        report = convert(case, *options)
        after = self.state(case)
        for name in self.NAMES:
            self.assertEqual(after[name], after_report(report, name, before[name]))
        return after

    def converted_plainly(self, state, *options):
        """The conversion of the same entries, written out with no macro or include."""
        case = self.folder("plain")
        shutil.rmtree(case, ignore_errors=True)
        write(case, "controlDict", HEADER)
        for name, schemes in state.items():
            paths = (path.partition("/") for path in schemes)
            blocks = (block_of(s, {k: schemes[f"{s}/{k}"]}) for s, _, k in paths)
            write(case, name, HEADER + "".join(blocks))
        report = convert(case, *options)
        return {name: after_report(report, name, state[name]) for name in state}

    def assert_alike(self, found, expected):
        for name in self.NAMES:
            wanted = lookups(expected[name])
            self.assertEqual(
                {t: s for t, s in lookups(found[name]).items() if wanted[t] != "none"},
                {t: s for t, s in wanted.items() if s != "none"},
            )

    def check(self, seed):
        """A twin of the case gets the same edits, and is never converted."""
        files = RandomCase(seed)
        case = self.case()
        files.write(case)
        (case / "constant/air").mkdir(parents=True)
        twin = copy_case(case, self.folder("twin"))
        outside = {path: path.read_bytes() for path in case.parent.glob("outside*")}

        for options in [], ["-accurate"]:
            expected = self.converted_plainly(self.state(twin), *options)
            self.assert_alike(self.checked_run(case, *options), expected)
            self.assertIn("Nothing to change.", convert(case))
            for _ in range(files.random.randrange(3)):
                files.edit([case, twin])

        rewritten = files.chance(0.3)
        for folder in [case, twin] if rewritten else []:
            name = self.NAMES[seed % 2]
            run(folder, "foamDictionary", f"system/{name}", "-entry", "a", "-set", "1")
        self.assert_alike(self.checked_run(case, "-undo"), self.state(twin))
        self.assertEqual({path: path.read_bytes() for path in outside}, outside)
        for name in [] if rewritten else ["controlDict", *files.files]:
            self.assertEqual(
                (case / "system" / name).read_bytes(),
                (twin / "system" / name).read_bytes(),
            )

    def test_conversions_and_edits_in_turn(self):
        for seed in self.SEEDS:
            with self.subTest(seed=seed):
                self.check(seed)
