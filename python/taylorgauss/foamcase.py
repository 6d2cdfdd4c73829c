# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs OpenFOAM's programs on a case, and reads what they write."""

import csv
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from taylorgauss.fork import AS_A_SOLVER, translated

TUTORIALS = Path(__file__).resolve().parents[2] / "tutorials"

# Without these, Open MPI 4 and 5 refuse more ranks than the machine has cores
OVERSUBSCRIBE = {
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
    "PRTE_MCA_rmaps_default_mapping_policy": ":oversubscribe",
}


class RunError(Exception):
    """A program ended with an error."""


def run_script(main: Callable[[], None]) -> None:
    """Run a tutorial, which ends with a program's own message if that fails."""
    try:
        main()
    except RunError as failure:
        sys.exit(str(failure))


def run(case: Path, *command: str, ranks: int = 1) -> str:
    """Run a program in a case. Its output is returned, and kept in a log."""
    log = case / f"log.{Path(command[0]).name}"
    if ranks > 1:
        command = ("mpirun", "-np", str(ranks), *command, "-parallel")
    with log.open("w") as output:
        status = subprocess.run(
            translated(command),
            cwd=case,
            env={**OVERSUBSCRIBE, **os.environ, "PWD": str(case)},
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            check=False,
        ).returncode
    text = log.read_text(errors="replace")
    if status:
        ending = "\n".join(text.splitlines()[-25:])
        raise RunError(f"{ending}\n{command[0]} ended with status {status}: see {log}")
    return text


def append(path: Path, entries: str) -> None:
    """Add entries to a dictionary. They override those that it has."""
    with path.open("a") as file:
        file.write(f"\n{entries}\n")


def copy_case(source: Path, target: Path) -> Path:
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(source, target)
    return target


def blank_case(target: Path) -> Path:
    """A case that has no mesh and no fields."""
    return copy_case(Path(__file__).with_name("blankCase"), target)


def stock_case(name: str, target: Path, steps: int = 60) -> Path:
    """One of OpenFOAM's own tutorials, meshed and set up for a short run."""
    shutil.rmtree(target, ignore_errors=True)
    target.parent.mkdir(parents=True, exist_ok=True)
    subprocess.run(
        [TUTORIALS / "survey" / "stockCase", name, target, str(steps)], check=True
    )
    return target


def stock_names() -> list[str]:
    return subprocess.check_output(
        [TUTORIALS / "survey" / "stockCase", "-list"], text=True
    ).split()


def lookup(path: Path, entry: str, case: Path | None = None) -> str:
    """An entry's value. A file that includes others of its case needs the case."""
    # openfoam.org 12 takes every path to be relative.
    relative = os.path.relpath((case or Path()) / path, case)
    return subprocess.check_output(
        ["foamDictionary", relative, *AS_A_SOLVER, "-entry", entry, "-value"],
        cwd=case,
        text=True,
    ).strip()


def write_dictionary(path: Path, entries: str, kind: str = "dictionary") -> None:
    header = f"version 2.0; format ascii; class {kind}; object {path.name};"
    path.write_text(f"FoamFile {{ {header} }}\n{entries}\n")


def read_list(path: Path) -> list[list[float]]:
    """The items of the first long list in an ASCII field or mesh file."""
    body = path.read_text().split("\n(\n", 1)[1].split("\n)", 1)[0]
    return [
        [float(number) for number in re.sub(r"^\d*\(|\)$", "", line).split()]
        for line in body.splitlines()
    ]


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def write_csv(
    path: Path, columns: list[str], rows: Iterable[Mapping[str, object]]
) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(
            file, columns, extrasaction="ignore", lineterminator="\n"
        )
        writer.writeheader()
        writer.writerows(rows)
