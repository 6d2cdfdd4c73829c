# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes a tutorial by its own Allrun, up to the moment that its solver starts."""

import gzip
import os
import re
import shutil
import signal
from pathlib import Path

from taylorgauss.survey import logs
from taylorgauss.survey.catalogue import family_of, tutorials_root
from taylorgauss.survey.jobs import run_limited
from taylorgauss.survey.store import Result, Store

MOST_CELLS = 60_000
SECONDS_A_PROGRAM = 20

NETWORK = re.compile(
    r"^[^#\n]*\b(wget|curl|ssh|scp|rsync|ftp|git +(clone|fetch|pull)|pip3? +install)\b",
    re.MULTILINE,
)
# Solvers that talk to each other, or one that is put in the background to wait
# for a partner. Alone it would wait for ever, and use no CPU time meanwhile.
COUPLING = re.compile(r"^[^#\n]*(mpirun -app|getApplication\) &$)", re.MULTILINE)
NO_GRADIENTS = {"chemFoam", "dsmcFoam", "mdFoam", "mdEquilibrationFoam"}

# What OpenFOAM's foamRunTutorials does with a case that has no Allrun
PLAIN_RUN = """
. "$WM_PROJECT_DIR/bin/tools/RunFunctions"
[ -d 0 ] || restore0Dir
runApplication blockMesh
runApplication $(getApplication)
"""


def _shadow_programs(folder: Path) -> Path:
    """Make a folder for the PATH, in which OpenFOAM's programs lead to `shadow`."""
    # They are in camel case, unlike most others that a conda environment has
    # there. Those named foam... only look things up or start other programs.
    names = {
        path.name
        for path in Path(os.environ["FOAM_APPBIN"]).iterdir()
        if re.fullmatch(r"(?!foam(?!To|y|Run|MultiRun))\w*[A-Z]\w*", path.name)
    }
    folder.mkdir()
    for name in names | {"mpirun", "wmake"}:
        (folder / name).symlink_to(Path(__file__).resolve().with_name("shadow"))
    return folder


def _cells_in(owner: Path) -> int:
    data = owner.read_bytes()
    if owner.suffix == ".gz":
        data = gzip.decompress(data)
    if note := re.search(rb"nCells: *(\d+)", data):
        return int(note[1])
    # The meshes that are shipped ready-made have no such note, and are text
    labels = re.findall(rb"^\d+$", data.rpartition(b"\n(")[2], re.MULTILINE)
    return max(map(int, labels), default=-1) + 1


def count_cells(case: Path) -> int:
    """Of all regions. A mesh that was split into regions is not counted again."""
    regions = sum(map(_cells_in, case.glob("constant/*/polyMesh/owner*")))
    return max([regions, *map(_cells_in, case.glob("*/polyMesh/owner*"))])


def _plain_reason_to_skip(name: str) -> str:
    root = tutorials_root()
    for script in (root / family_of(name)).rglob("All*"):
        text = script.read_text(errors="replace") if script.is_file() else ""
        if NETWORK.search(text):
            return "reaches a network"
        if COUPLING.search(text):
            return "couples several programs"
    controls = root / name / "system/controlDict"
    if controls.exists():
        entry = re.search(r"^application\s+(\w+)", controls.read_text(), re.MULTILINE)
        if entry and entry[1] in NO_GRADIENTS:
            return "takes no gradients"
        if entry and not entry[1].endswith(("Foam", "Run")):
            return "runs no solver"
    return ""


def _follow_script(name: str, starter: str, store: Store) -> Result:
    """Run the Allrun of the folder `starter`, and keep the case that it prepares."""
    scratch = store.folder / "scratch"
    shutil.rmtree(scratch, ignore_errors=True)
    family = family_of(name)
    _copy_tree(tutorials_root() / family, scratch / family)
    outcome = scratch / "outcome"
    folder = scratch / starter
    # Some scripts that ask for sh use what only bash has
    script = ["./Allrun"] if (folder / "Allrun").exists() else ["-c", PLAIN_RUN]
    run_limited(
        ["bash", *script],
        folder,
        store.log("meshed"),
        SECONDS_A_PROGRAM,
        {
            "PATH": f"{_shadow_programs(scratch / 'shadows')}:{os.environ['PATH']}",
            "SURVEY_PATH": os.environ["PATH"],
            "SURVEY_CASE": "" if starter == name else str(scratch / name),
            "SURVEY_CELLS": str(MOST_CELLS),
            "SURVEY_OUTCOME": str(outcome),
        },
    )

    # The programs' logs would go with the scratch folder
    with store.log("meshed").open("ab") as output:
        for path in sorted(scratch.rglob("log.*"), key=os.path.getmtime):
            output.write(f"\n==> {path.name}\n".encode() + path.read_bytes()[-3000:])
    log = store.log("meshed").read_text(errors="replace")

    result = _read_outcome(outcome.read_text() if outcome.exists() else "", log, store)
    shutil.rmtree(scratch)
    return result


def _copy_writable(source: str, target: str) -> None:
    # An installation's files may be read-only, and scripts edit their copies
    shutil.copy(source, target)
    os.chmod(target, os.stat(target).st_mode | 0o200)


def _copy_tree(source: Path, target: Path) -> None:
    """With what its links lead to, so that editing one file changes no other."""

    # ignore_dangling_symlinks would drop sound relative links too
    def dangling(folder: str, names: list[str]) -> list[str]:
        return [name for name in names if not Path(folder, name).exists()]

    shutil.copytree(source, target, ignore=dangling, copy_function=_copy_writable)


def _has_coded_function_object(case: Path) -> bool:
    """Compiling it would cost more than the run."""
    return any(
        path.is_file() and re.search(rb"\btype\s+coded;", path.read_bytes())
        for path in case.glob("system/*")
    )


def _read_outcome(outcome: str, log: str, store: Store) -> Result:
    # Scripts carry on without a program that is missing. None needs it to plot.
    if missing := re.search(r"(?<!\S)(?!gnuplot)(\w+): (?:command )?not found", log):
        return Result("needs a program that is not installed", missing[1])
    match outcome.splitlines():
        case ["solver", case, *command]:
            cells = count_cells(Path(case))
            if cells > MOST_CELLS:
                return Result("too many cells", f"{cells}")
            Path(case, "processor0").unlink(missing_ok=True)
            _copy_tree(Path(case), store.case("meshed"))
            if _has_coded_function_object(Path(case)):
                command.append("-noFunctionObjects")
            return Result(cells=cells, command=command)
        case ["large", cells_so_far]:
            return Result("too many cells", cells_so_far)
        case ["failed", program, status] if int(status) == 128 + signal.SIGXCPU:
            return Result("slow to mesh", program)
        case ["failed", _, _] if logs.wants_a_compiler(log):
            return Result("compiles code")
        case ["failed", program, _]:
            return Result("its script fails in serial", program)
        case ["compiles"]:
            return Result("compiles code")
    return Result("runs no solver")


def mesh_tutorial(name: str, store: Store) -> Result:
    if reason := _plain_reason_to_skip(name):
        return Result(reason)
    result = _follow_script(name, name, store)
    if result.failure == "its script fails in serial" and family_of(name) != name:
        # It may need a mesh that its family's script makes in a sibling
        return _follow_script(name, family_of(name), store)
    return result
