# SPDX-License-Identifier: GPL-3.0-or-later
"""The manual, the tutorials and the scripts that a new user meets first."""

import os
import re
import shutil
import subprocess

from support import ROOT, CaseTest, add_comparison, tables
from taylorgauss.foamcase import read_csv, run

OURS = r"(?:\w*[tT]aylorGauss|weightedLeastSquares\w*|quadraticLeastSquares|correctedGauss|(?:cell|fast|point)Limited[^\s`]*)"


def documented_entries():
    """The entries in the manual's code blocks and code spans."""
    entries = set()
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md")):
        text = re.sub(r"(?m)^(?:laplacian|snGrad)Schemes .*", "", page.read_text())
        entries |= set(re.findall(r"(?:default|grad\(\w+\)) +([^;`$\n]+);", text))
        entries |= set(re.findall(rf"`({OURS}(?: [^`\[<:]+)?)`", text))
    # The first two are names of things; the troubleshooting page refuses the last
    return entries - {
        "correctedGauss",
        "cellLimited",
        "fastLimited",
        "pointLimited",
        "none",
        "taylorGauss linear",
    }


class Project(CaseTest):
    def bare_environment(self):
        return {"PATH": "/usr/bin:/bin", "HOME": str(self.folder("home"))}

    def test_every_entry_in_the_manual_runs(self):
        entries = documented_entries()
        self.assertGreater(len(entries), 20)
        case = self.paper_mesh("perturbed", "1")
        quoted = " ".join('"{}"'.format(entry.replace('"', '\\"')) for entry in entries)
        add_comparison(case, f"testFields (linear); schemes ({quoted});")
        run(case, "postProcess")
        self.assertEqual(
            [row["note"] for row in tables(case)["0"].values()], [""] * len(entries)
        )

    def test_paper_tutorial_matches_the_reference_errors(self):
        folder = ROOT / "tutorials/paper/harco"
        subprocess.run(
            [folder / "Allrun", "-level", "3"], check=True, capture_output=True
        )

        def at_level_three(rows):
            return {
                row["scheme"]: float(row["mean"])
                for row in rows
                if (row["level"], row["field"]) == ("3", "radial")
            }

        measured = at_level_three(read_csv(folder / "results/errors.csv"))
        reference = read_csv(ROOT / "tests/fit/referenceErrors.csv")
        expected = at_level_three(row for row in reference if row["mesh"] == "harco")
        self.assertEqual(len(expected), 17)
        for scheme, mean in expected.items():
            self.assertAlmostEqual(measured[scheme] / mean, 1, delta=1e-3, msg=scheme)

    def test_one_version_stands_everywhere(self):
        files = (
            "src/platform/taylorGaussVersion.H",
            "CITATION.cff",
            "recipe/recipe.yaml",
        )
        pattern = r'(?<!cff-)version(?::| =) "?([\d.]+)'
        self.assertEqual(
            len({re.search(pattern, (ROOT / name).read_text())[1] for name in files}), 1
        )

    def test_make_files_lists_every_source(self):
        listed = re.findall(
            r"^src/\S+", (ROOT / "Make/files").read_text(), re.MULTILINE
        )
        sources = [path for path in ROOT.glob("src/**/*.C") if not path.is_symlink()]
        found = [str(path.relative_to(ROOT)) for path in sources]
        self.assertCountEqual(listed, found)

    def test_allwmake_refuses_what_it_cannot_build_with(self):
        self.assert_refused(
            ROOT, ["./Allwmake"], "No OpenFOAM is active", env=self.bare_environment()
        )
        for name, api in (("v2206", "2206"), ("11", "")):
            self.assert_refused(
                ROOT,
                ["./Allwmake"],
                "v2212 or later",
                f"The active one is {name}.",
                env={**os.environ, "FOAM_API": api, "WM_PROJECT_VERSION": name},
            )
        self.assert_refused(ROOT, ["./Allwmake", "-prefix=/opt/my tools"], "a space")

    def test_interrupted_install_is_not_taken_for_a_finished_one(self):
        environment = self.bare_environment()
        tools = self.folder("bin")
        for folder in (
            tools,
            self.folder("home/.cache/taylorGauss/openfoam-2412/wmake"),
        ):
            folder.mkdir(parents=True, exist_ok=True)
        for tool in ("cat", "dirname", "flock", "head", "mkdir", "xargs"):
            (tools / tool).unlink(missing_ok=True)
            (tools / tool).symlink_to(shutil.which(tool))

        # It tries to install again, and finds nothing to install with
        self.assert_refused(
            ROOT,
            ["./Allrun"],
            "micromamba, mamba and conda",
            env={**environment, "PATH": str(tools)},
        )
