# SPDX-License-Identifier: GPL-3.0-or-later
"""The layers of the source, and what other code can build on."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from unittest import mock

from support import ROOT, CaseTest, decompose
from taylorgauss.foamcase import append, run

# From the bottom up
LAYERS = [
    "platform",
    "entry",
    "mesh",
    "kernel",
    "fit",
    "boundary",
    "stencil",
    "operator",
    "gradSchemes",
    "faceSchemes",
    "functionObjects",
]
SOURCES = [path for path in ROOT.glob("src/**/*.[CH]") if not path.is_symlink()]
PUBLIC = (ROOT / "etc/publicHeaders").read_text().split()


def layer_of(path):
    return path.relative_to(ROOT / "src").parts[0]


def own_includes(path):
    ours = {source.name: source for source in SOURCES}
    names = re.findall(r'^#include "(.*)"', path.read_text(), re.MULTILINE)
    return [ours[name] for name in names if name in ours]


class Structure(CaseTest):
    def test_no_folder_includes_one_above_it(self):
        self.assertGreater(len(SOURCES), 50)
        upwards = [
            (path.name, other.name)
            for path in SOURCES
            for other in own_includes(path)
            if LAYERS.index(layer_of(other)) > LAYERS.index(layer_of(path))
        ]
        self.assertEqual(upwards, [])

    def test_public_headers_include_only_public_ones(self):
        private = [
            (path.name, other.name)
            for path in SOURCES
            for other in own_includes(path)
            if path.name in PUBLIC and other.name not in PUBLIC
        ]
        self.assertEqual(private, [])

    def test_function_objects_reach_the_schemes_through_public_headers(self):
        private = [
            (path.name, other.name)
            for path in SOURCES
            for other in own_includes(path)
            if layer_of(path) == "functionObjects"
            and layer_of(other) not in ("functionObjects", "entry", "platform")
            and other.name not in PUBLIC
        ]
        self.assertEqual(private, [])

    def test_only_the_kernel_knows_lanes_and_slices(self):
        pattern = re.compile(r"\b(lanes|lane[A-Z]\w+|slice&|forEachSlice)")
        knowing = {
            layer_of(path) for path in SOURCES if pattern.search(path.read_text())
        }
        self.assertEqual(knowing, {"kernel"})

    def test_a_library_builds_on_the_installed_headers_alone(self):
        folder = self.folder("extension")
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(ROOT / "tests/extension", folder)
        installed = Path(os.environ["FOAM_USER_LIBBIN"]).parent
        with mock.patch.dict(
            os.environ, TAYLORGAUSS=str(installed), FOAM_USER_LIBBIN=str(folder)
        ):
            run(folder, "wmake", "-j", "libso")

        case = self.paper_mesh("cube", "1", "-triangles")
        append(
            case / "system/controlDict",
            f'libs ("{folder}/libmyGradients.so"); functions {{ f {{ type useOperator; }} }}',
        )
        decompose(case, 2)
        for rank in (0, 1):
            (case / f"processor{rank}/0").mkdir(exist_ok=True)
        log = run(case, "postProcess", ranks=2)
        self.assertIn("selected 'unitNormalGauss 1'", log)
        errors = dict(re.findall(r"(tensor|rows) error (\S+)", log))
        self.assertEqual(len(errors), 2)
        self.assert_all_below({key: float(text) for key, text in errors.items()}, 1e-10)

    def test_the_manual_quotes_that_library(self):
        sources = "".join(path.read_text() for path in ROOT.glob("tests/extension/*.C"))
        sources += (ROOT / "src/gradSchemes/taylorGaussGrad.H").read_text()
        page = (ROOT / "docs/extending.md").read_text()
        blocks = re.findall(r"```cpp\n(.*?)```", page, re.DOTALL)
        self.assertGreater(len(blocks), 2)
        for block in blocks:
            self.assertIn(block, sources)

    def test_clean_scripts_work_through_bash_from_their_own_folder(self):
        tree = self.folder("tutorials")
        shutil.rmtree(tree, ignore_errors=True)
        ignored = shutil.ignore_patterns("run", "results")
        shutil.copytree(ROOT / "tutorials", tree, ignore=ignored, symlinks=True)
        for script in tree.rglob("Allclean"):
            with self.subTest(script):
                (script.parent / "results").mkdir()
                subprocess.run(["bash", "Allclean"], cwd=script.parent, check=True)
                self.assertFalse((script.parent / "results").exists())

    def test_no_script_finds_its_folder_by_cutting_its_name(self):
        # ${0%/*} is the script's own name when it is run as "bash Allrun"
        scripts = [*ROOT.glob("All*"), *ROOT.glob("[at][pu]*/**/All*")]
        ours = [path for path in scripts if not {"run", "results"} & set(path.parts)]
        self.assertGreater(len(ours), 20)
        self.assertEqual([path for path in ours if "${0%/" in path.read_text()], [])
