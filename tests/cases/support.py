# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tests on whole cases share."""

import functools
import shutil
import subprocess
import unittest
from pathlib import Path

from taylorgauss.foamcase import (
    append,
    blank_case,
    copy_case,
    read_csv,
    run,
    stock_case,
    stock_names,
    write_dictionary,
)
from taylorgauss.fork import ON_OPENFOAM_ORG, translated

ROOT = Path(__file__).resolve().parents[2]
OUTPUT = ROOT / "output" / "tests"


def needs_com(what):
    return unittest.skipIf(ON_OPENFOAM_ORG, f"openfoam.org has no {what}")


def needs_org(what):
    return unittest.skipUnless(ON_OPENFOAM_ORG, f"openfoam.com has no {what}")


@functools.cache
def meshed(name):
    """A stock case, meshed once for all tests. Do not run in it."""
    if name not in stock_names():
        raise unittest.SkipTest(f"stockCase has no {name} for this fork")
    return stock_case(name, OUTPUT / "meshed" / name)


def decompose(case, ranks, method="method scotch;", *options):
    for folder in case.glob("processor*"):
        shutil.rmtree(folder)
    write_dictionary(
        case / "system/decomposeParDict", f"numberOfSubdomains {ranks};\n{method}"
    )
    flags = {"-no-fields": "-noFields"} if ON_OPENFOAM_ORG else {}
    run(case, "decomposePar", *(flags.get(option, option) for option in options))


def probe(case, *options, ranks=1):
    """Each figure by its name, with None for one that the probe has skipped."""
    lines = run(case, "gradientProbe", *options, ranks=ranks).splitlines()
    rows = (line.split(",")[1:] for line in lines if line.startswith("probe,"))
    return {name: None if text == "skipped" else float(text) for name, text in rows}


def tables(case, name="compareGradSchemes"):
    """For each time, the rows of errors.csv by field and scheme."""
    return {
        path.parent.name: {(row["field"], row["scheme"]): row for row in read_csv(path)}
        for path in case.glob(f"postProcessing/{name}/*/errors.csv")
    }


def add_comparison(case, entries):
    append(
        case / "system/controlDict",
        f'functions {{ compareGradSchemes {{ type compareGradSchemes; libs ("libtaylorGauss.so"); {entries} }} }}',
    )


class CaseTest(unittest.TestCase):
    def folder(self, name):
        return OUTPUT / self.id().rpartition(".")[2] / name

    def stock(self, name):
        return copy_case(meshed(name), self.folder(name))

    def paper_mesh(self, *arguments):
        case = blank_case(self.folder("_".join(arguments)))
        run(case, "paperMesh", *arguments)
        (case / "0").mkdir()
        return case

    def assert_all_below(self, figures, bound):
        self.assertTrue(figures)
        self.assertEqual(
            {key: value for key, value in figures.items() if not value < bound}, {}
        )

    def assert_refused(self, case, command, *messages, env=None):
        result = subprocess.run(
            translated(command),
            cwd=case,
            env=env,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
        self.assertEqual(result.returncode, 1, result.stdout)
        for message in messages:
            self.assertIn(message, result.stdout)
