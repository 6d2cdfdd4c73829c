# SPDX-License-Identifier: GPL-3.0-or-later
"""The survey of the tutorials, on an installation that has a few tiny ones."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

from support import ROOT, CaseTest
from taylorgauss.foamcase import append, copy_case, read_csv
from taylorgauss.fork import ON_OPENFOAM_ORG
from taylorgauss.survey.logs import read_tail, worst_ratio

CAVITY = ("legacy/" if ON_OPENFOAM_ORG else "") + "incompressible/icoFoam/cavity/cavity"

RESTORE = "cp -r 0.orig processor0/0" if ON_OPENFOAM_ORG else "restore0Dir -processor"
PARALLEL_RUN = f"""#!/bin/sh
. "$WM_PROJECT_DIR/bin/tools/RunFunctions"
runApplication blockMesh
runApplication decomposePar
{RESTORE}
runParallel -np 2 $(getApplication)
"""

# In place of convertGradSchemes, so that the test decides which runs go wrong
CONVERTER = """#!/bin/sh
echo 'libs ("libtaylorGauss.so");' >>system/controlDict
echo 'gradSchemes { grad(p) taylorGauss; }' >>system/fvSchemes
[ "$1" != -accurate ] || [ ! -d 0.orig ] || echo 'gradSchemes { grad(p) typo; }' >>system/fvSchemes
"""


def write_script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    path.chmod(0o755)


class Survey(CaseTest):
    def setUp(self):
        shutil.rmtree(self.folder(""), ignore_errors=True)
        cavity = Path(os.environ["FOAM_TUTORIALS"], CAVITY)
        cases = {
            name: copy_case(cavity, self.folder(f"stock/tiny/{name}"))
            for name in ("first", "second", "large", "online")
        }
        for case in cases.values():
            append(case / "system/controlDict", "application icoFoam;")
        (cases["second"] / "0").rename(cases["second"] / "0.orig")
        write_script(cases["second"] / "Allrun", PARALLEL_RUN)
        append(
            cases["large"] / "system/blockMeshDict",
            "blocks (hex (0 1 2 3 4 5 6 7) (900 900 1) grading (1 1 1));",
        )
        write_script(cases["online"] / "Allrun", "#!/bin/sh\nexit; curl --version\n")
        write_script(self.folder("bin/convertGradSchemes"), CONVERTER)

        self.work = self.folder("work")
        self.environment = os.environ | {
            "FOAM_TUTORIALS": str(self.folder("stock")),
            "PATH": f"{self.folder('bin')}:{os.environ['PATH']}",
        }
        self.command = [ROOT / "tutorials/survey/Allrun", "-work", self.work]
        self.command += ["-jobs", "1", "-only", "tiny/"]

    def survey(self, *flags):
        return subprocess.check_output(
            [*self.command, *flags], env=self.environment, text=True
        )

    def test_survey_resumes_and_redoes_single_stages(self):
        with subprocess.Popen(
            self.command,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        ) as process:
            next(line for line in process.stdout if line.startswith("shipped"))
            process.terminate()
            self.assertIn("Interrupted", process.stdout.read())

        output = self.survey("-accurate")
        self.assertNotRegex(output, "(meshed|shipped) +tiny/first")
        self.assertIn("2 of 4 cases run as shipped", output)
        self.assertIn("Converted: 2 run, 0 with a fault", output)
        self.assertIn("Accurate: 2 run, 1 with a fault", output)

        first, large, online, second = read_csv(self.work / "tutorialsChosen.csv")
        self.assertEqual((large["skipped"], large["why"]), ("too many cells", "810000"))
        self.assertEqual(online["skipped"], "reaches a network")
        self.assertIn("typo", second["accurate fault"])
        for row in (first, second):
            self.assertEqual(row["converted steps"], row["shipped steps"])
            self.assertIn("taylorGauss", row["converted selected"])
            self.assertAlmostEqual(float(row["converted ratio"]), 1, delta=0.5)

        redone = self.survey("-redo", "accurate", "-failed").partition("\n\n")[0]
        self.assertRegex(redone, r"\Aaccurate +tiny/second: [^\n]*\Z")

    def test_survey_refuses_a_choice_that_matches_nothing(self):
        self.assert_refused(
            ROOT,
            [*self.command, "absent"],
            "No case has 'absent'",
            env=self.environment,
        )


def made_up_log(residuals, sweeps=1):
    return "".join(
        f"Time = {step}\nPCG:  Solving for p, Initial residual = {residual}, "
        f"Final residual = 0, No Iterations {sweeps}\n"
        for step, residual in enumerate(residuals)
    )


class Residuals(unittest.TestCase):
    def ratio(self, log, shipped_log):
        return worst_ratio(read_tail(log, 20), read_tail(shipped_log, 20))

    def test_a_lasting_rise_counts_and_one_spike_does_not(self):
        shipped = made_up_log(20 * [1e-4])
        lasting = made_up_log(16 * [1e-4] + 4 * [1e-3])
        self.assertAlmostEqual(self.ratio(lasting, shipped)[0], 10)
        self.assertLess(self.ratio(made_up_log(19 * [1e-4] + [1e-3]), shipped)[0], 2)

    def test_noise_does_not_count(self):
        untouched = made_up_log(20 * [9e-6], sweeps=0)
        self.assertAlmostEqual(self.ratio(untouched, made_up_log(20 * [1e-7]))[0], 1)
        self.assertIsNone(self.ratio(made_up_log(20 * [0.5]), made_up_log(20 * [0])))
