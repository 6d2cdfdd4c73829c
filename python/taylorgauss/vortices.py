# SPDX-License-Identifier: GPL-3.0-or-later
"""Finds Q for vortices on tetrahedra, with stock's function object and with ours."""

import argparse
import itertools
import math
from pathlib import Path

from taylorgauss.convergence import can_plot
from taylorgauss.exactfield import read_lists, write_field
from taylorgauss.foamcase import append, blank_case, read_list, run, run_script

K = 2 * math.pi
HEIGHT = 0.52

Polygon = list[tuple[float, float]]


def velocity(x: float, y: float, _z: float) -> tuple[float, float, float]:
    """Taylor-Green vortices, scaled so that Q lies between -1 and 1."""
    return (
        math.sin(K * x) * math.cos(K * y) / K,
        -math.cos(K * x) * math.sin(K * y) / K,
        0,
    )


def exact_q(x: float, y: float, _z: float) -> float:
    return -(math.cos(2 * K * x) + math.cos(2 * K * y)) / 2


def cross_sections(case: Path) -> dict[int, Polygon]:
    """The cells that the plane z = HEIGHT cuts, with the shape of each cut."""
    mesh = case / "constant/polyMesh"
    points, faces = read_list(mesh / "points"), read_list(mesh / "faces")
    corners: dict[int, set[int]] = {}
    for side in ("owner", "neighbour"):
        for (cell,), face in zip(read_list(mesh / side), faces, strict=False):
            corners.setdefault(int(cell), set()).update(map(int, face))

    def crossing(a: list[float], b: list[float]) -> tuple[float, float]:
        share = (HEIGHT - a[2]) / (b[2] - a[2])
        return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])

    sections = {}
    for index, labels in corners.items():
        below = [points[i] for i in labels if points[i][2] < HEIGHT]
        above = [points[i] for i in labels if points[i][2] >= HEIGHT]
        if cut := [crossing(a, b) for a, b in itertools.product(below, above)]:
            # The last two corners of a quadrilateral come in the wrong order
            sections[index] = cut[:2] + cut[:1:-1]
    return sections


def draw(case: Path, panels: dict[str, list[float]], path: Path) -> None:
    from matplotlib.collections import PolyCollection
    from matplotlib.figure import Figure

    sections = cross_sections(case)
    figure = Figure(figsize=(11, 4), layout="constrained")
    for column, (title, values) in enumerate(panels.items(), 1):
        cells = PolyCollection(list(sections.values()), cmap="RdBu_r", edgecolor="face")
        cells.set_array([values[index] for index in sections])
        cells.set_clim(-1.2, 1.2)
        axes = figure.add_subplot(1, len(panels), column, aspect="equal")
        axes.add_collection(cells)
        axes.set(title=title, xticks=[], yticks=[], xlim=(0, 1), ylim=(0, 1))
    figure.colorbar(cells, ax=figure.axes, label="Q", shrink=0.8)
    path.parent.mkdir(exist_ok=True)
    figure.savefig(path, dpi=80)
    print(f"\nThe picture is {path}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    parser.add_argument(
        "-level", type=int, default=3, choices=range(4), help="of the mesh (3)"
    )
    level = parser.parse_args().level

    case = blank_case(Path.cwd() / "run")
    (case / "0").mkdir()
    append(case / "system/controlDict", "writeFormat ascii;")
    append(case / "system/fvSchemes", "gradSchemes { default Gauss linear; }")
    run(case, "paperMesh", "cube", str(level), "-triangles")
    run(case, "postProcess", "-func", "writeCellCentres")
    write_field(case / "0/C", case / "0/U", velocity)
    exact = [exact_q(*centre) for centre in read_lists(case / "0/C")[0]]

    print(f"Errors of Q on {len(exact)} tetrahedra, over its mean size:")
    panels = {}
    for title, function in (
        ("stock Q, with Gauss linear", "Q"),
        ("writeGradients", "writeGradients(derived=(Q))"),
    ):
        run(case, "postProcess", "-func", function)
        found = [q for (q,) in read_lists(case / "0/Q")[0]]
        difference = sum(abs(q - e) for q, e in zip(found, exact, strict=True))
        error = difference / sum(map(abs, exact))
        print(f"  {title}: {error:.1%}")
        panels[f"{title}: {error:.1%} off"] = found

    if can_plot():
        draw(case, {**panels, "exact": exact}, Path.cwd() / "results/vortices.png")


if __name__ == "__main__":
    run_script(main)
