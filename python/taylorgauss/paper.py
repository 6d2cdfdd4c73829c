# SPDX-License-Identifier: GPL-3.0-or-later
"""Measures the gradient schemes on one of the paper's mesh families."""

import argparse
import re
import subprocess
from pathlib import Path

from taylorgauss.convergence import Result, can_plot, print_orders, save
from taylorgauss.exactfield import write_field
from taylorgauss.expressions import compiled
from taylorgauss.foamcase import RunError, append, blank_case, read_csv, run, run_script
from taylorgauss.fork import ON_OPENFOAM_ORG

FINEST_LEVEL = {"elliptic": 7, "refined": 7, "perturbed": 7, "harc": 9, "harco": 11}

GROUPS = {
    "Gauss": [
        "Gauss linear",
        "correctedGauss none",
        "correctedGauss interpTaylorGauss 0",
        "correctedGauss weightedLeastSquares 1",
    ],
    "Least squares": [
        "leastSquares",
        *(f"weightedLeastSquares {q}" for q in (-1, 1, 2)),
        *(f"weightedLeastSquaresArea {q}" for q in (0, 1, 2)),
    ],
    "Taylor-Gauss": [
        f"{name} {q}"
        for name in ("taylorGauss", "interpTaylorGauss")
        for q in (0, 1, 2)
    ],
    "Beyond the paper": [
        "balancedTaylorGauss 0",
        "balancedTaylorGauss 1",
        "weightedLeastSquares 1 stencil points",
        "quadraticLeastSquares",
    ],
}


def write_formulas(case: Path, formulas: Path) -> str:
    """Put each field and its gradient in files, and return the entries for those."""
    append(case / "system/controlDict", "writeFormat ascii;")
    run(case, "postProcess", "-func", "writeCellCentres")
    text = subprocess.check_output(["foamDictionary", "-expand", formulas], text=True)
    found = re.findall(r'(\w+)\s*\{\s*value\s+"(.*)";\s*gradient\s+"(.*)";', text)
    for name, value, gradient in found:
        write_field(case / "0/C", case / "0" / name, compiled(value))
        write_field(case / "0/C", case / f"0/{name}Gradient", compiled(gradient))
    names = " ".join(name for name, _, _ in found)
    pairs = " ".join(f"{name} {name}Gradient;" for name, _, _ in found)
    return f"fields ({names}); exactGradients {{ {pairs} }}"


def measure(folder: Path, level: int, flags: list[str]) -> list[Result]:
    case = blank_case(folder / "run" / "levels")
    (case / "0").mkdir()
    run(case, "paperMesh", folder.name, str(level), *flags)

    formulas = folder / "formulas"
    fields = (
        write_formulas(case, formulas) if ON_OPENFOAM_ORG else f'#include "{formulas}"'
    )
    schemes = " ".join(f'"{scheme}"' for group in GROUPS.values() for scheme in group)
    append(
        case / "system/controlDict",
        f"""functions
{{
    errors
    {{
        type compareGradSchemes;
        libs ("libtaylorGauss.so");
        schemes ({schemes});
        testFields ();
        {fields}
    }}
}}""",
    )
    run(case, "postProcess")
    (table,) = case.glob("postProcessing/errors/*/errors.csv")

    results = []
    for row in read_csv(table):
        if row["note"]:
            raise RunError(f"{row['scheme']} at level {level}: {row['note']}")
        results.append(
            Result(
                level,
                int(row["cells"]),
                row["field"],
                row["scheme"],
                float(row["mean"]),
                float(row["max"]),
            )
        )
    return results


def study(folder: Path, last_level: int, flags: list[str]) -> list[Result]:
    results: list[Result] = []
    for level in range(last_level + 1):
        print(f"{folder.name} level {level} of {last_level} ... ", end="", flush=True)
        results += measure(folder, level, flags)
        print(f"{results[-1].cells} cells")
        save(results, folder / "results")
    return results


def draw(folder: Path, results: list[Result], flags: list[str]) -> None:
    from taylorgauss import plots

    family = folder.name
    for field in dict.fromkeys(r.field for r in results):
        plots.plot_errors(
            results,
            field,
            GROUPS,
            f"{family} meshes, {field} field",
            folder / "results" / f"{field}.png",
        )

    case = blank_case(folder / "run" / "picture")
    append(case / "system/controlDict", "writeFormat ascii;")
    run(case, "paperMesh", family, "2", *flags)
    plots.plot_mesh(
        case,
        f"{family}, level 2",
        folder / "results/mesh.png",
        family.startswith("harc"),
    )


def main() -> None:
    folder = Path.cwd()
    finest = FINEST_LEVEL[folder.name]
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument(
        "-level",
        type=int,
        default=6,
        choices=range(1, finest + 1),
        help="the last level (6)",
    )
    parser.add_argument(
        "-full",
        dest="level",
        action="store_const",
        const=finest,
        help="all the paper's levels",
    )
    parser.add_argument(
        "-triangles", action="store_true", help="cut each cell along a random diagonal"
    )
    options = parser.parse_args()

    flags = ["-triangles"] if options.triangles else []
    results = study(folder, options.level, flags)
    # On random meshes a single step is noisy
    print_orders(results, 5 if options.triangles or folder.name == "perturbed" else 2)
    if can_plot():
        draw(folder, results, flags)
    print(f"\nThe results are in {folder / 'results'}")


if __name__ == "__main__":
    run_script(main)
