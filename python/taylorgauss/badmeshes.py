# SPDX-License-Identifier: GPL-3.0-or-later
"""A sphere at Re 50 on meshes that fail checkMesh: tutorials/badMeshes."""

import argparse
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from taylorgauss.foamcase import (
    TUTORIALS,
    RunError,
    append,
    copy_case,
    run,
    run_script,
    write_csv,
)
from taylorgauss.survey.logs import STEP, final_residuals
from taylorgauss.verification.errors import last_coefficients

NO_QUALITY_CONTROL = """meshQualityControls {
    maxNonOrtho 180; maxBoundarySkewness -1; maxInternalSkewness -1; maxConcave 180;
    minTetQuality -1e30; minTwist -1; minDeterminant -1; minFaceWeight -1; minVolRatio -1; }"""


def with_gmsh(case: Path, size: float, far: float) -> None:
    sizes = f"-setnumber size {size} -setnumber far {far}".split()
    run(case, "gmsh", "-3", "-format", "msh22", *sizes, "sphere.geo")
    run(case, "gmshToFoam", "sphere.msh")


def with_snappy(case: Path, changes: str) -> None:
    append(case / "system/snappyHexMeshDict", changes)
    run(case, "blockMesh")
    run(case, "snappyHexMesh", "-overwrite")


def thick_layers(thickness: float) -> Callable[[Path], None]:
    return partial(
        with_snappy,
        changes=f"""{NO_QUALITY_CONTROL}
        castellatedMeshControls {{ nCellsBetweenLevels 1; resolveFeatureAngle 5;
            refinementSurfaces {{ sphere {{ level (2 2); }} }} }}
        snapControls {{ nSmoothPatch 0; }}
        addLayersControls {{ layers {{ sphere {{ nSurfaceLayers 10; }} }}
            finalLayerThickness {thickness}; expansionRatio 1; minThickness 1e-6;
            maxThicknessToMedialRatio 10; maxFaceThicknessRatio 10;
            nSmoothNormals 0; nSmoothThickness 0; }}""",
    )


MESHES: dict[str, Callable[[Path], None]] = {
    "good": partial(with_snappy, changes=""),
    "gmshCoarse": partial(with_gmsh, size=0.025, far=0.4),
    "gmshFine": partial(with_gmsh, size=0.02, far=0.3),
    "thickLayers": thick_layers(1.5),
    "foldedLayers": thick_layers(1.8),
}


def describe(case: Path) -> dict[str, str]:
    log = run(case, "checkMesh")
    patterns = {
        "cells": r"cells: +(\d+)",
        "nonOrthogonality": r"non-orthogonality Max: (\d+)",
        "skewness": r"Max skewness = (\d+\.?\d?)",
        "failedChecks": r"Failed (\d+) mesh checks",
    }
    found = {name: re.search(pattern, log) for name, pattern in patterns.items()}
    return {name: match[1] if match else "0" for name, match in found.items()}


def solve(case: Path) -> dict[str, str]:
    try:
        log = run(case, "simpleFoam")
    except RunError:
        return {"iterations": "diverges", "residual": "", "drag": ""}
    return {
        "iterations": STEP.findall(log)[-1],
        "residual": f"{final_residuals(log)['p']:.0e}",
        "drag": f"{last_coefficients(case)['Cd']:.4f}",
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument("-mesh", choices=MESHES, help="run this one alone")
    chosen = parser.parse_args().mesh

    rows = []
    for name in [chosen] if chosen else MESHES:
        folder = Path.cwd() / "run" / name
        meshed = copy_case(TUTORIALS / "badMeshes/case", folder / "meshed")
        MESHES[name](meshed)
        (meshed / "0.orig").rename(meshed / "0")
        facts = describe(meshed)
        for schemes in ("shipped", "converted"):
            case = copy_case(meshed, folder / schemes)
            if schemes == "converted":
                run(case, "convertGradSchemes", "-accurate")
            rows.append({"mesh": name, **facts, "schemes": schemes, **solve(case)})
            if len(rows) == 1:
                print(*(f"{column:>16}" for column in rows[0]))
            print(*(f"{text:>16}" for text in rows[-1].values()), flush=True)
    write_csv(Path.cwd() / "results/drag.csv", list(rows[0]), rows)


if __name__ == "__main__":
    run_script(main)
