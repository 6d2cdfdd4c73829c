# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials' pictures. Import this only if matplotlib is there."""

import math
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from taylorgauss.convergence import Result, curve
from taylorgauss.foamcase import read_list

Polygon = list[tuple[float, float]]


def draw_curves(
    axes: Axes,
    results: list[Result],
    field: str,
    schemes: list[str],
    measure: str,
    dimensions: int = 2,
) -> None:
    # Hollow markers that shrink, so that curves which coincide all show
    for i, scheme in enumerate(schemes):
        points = curve(results, field, scheme)
        axes.loglog(
            [r.cells ** (1 / dimensions) for r in points],
            [getattr(r, measure) for r in points],
            marker="osD^v<>px"[i],
            markersize=10 - 0.8 * i,
            markerfacecolor="none",
            linewidth=1.2,
            label=scheme,
        )
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter("{x:.0f}")
    axes.grid(alpha=0.3)


def draw_guides(
    axes: Axes, results: list[Result], field: str, measure: str, dimensions: int = 2
) -> None:
    """Lines of slope 1 and 2, which end below the best curve."""
    rows = [r for r in results if r.field == field]
    end = rows[-1].cells ** (1 / dimensions)
    start = max(rows[0].cells ** (1 / dimensions), end / 16)
    height = min(getattr(r, measure) for r in rows) / 3
    for slope in (1, 2):
        top = height * (end / start) ** slope
        axes.plot([start, end], [top, height], "k:", linewidth=1)
        axes.annotate(
            f"order {slope} ", (start, top), ha="right", va="center", fontsize=8
        )


def plot_errors(
    results: list[Result],
    field: str,
    groups: dict[str, list[str]],
    title: str,
    path: Path,
) -> None:
    """Mean errors above max errors, with a column for each group of schemes."""
    figure = Figure(figsize=(4 * len(groups), 9), layout="constrained")
    figure.suptitle(title)
    panels = figure.subplots(2, len(groups), sharex=True, sharey="row", squeeze=False)
    for column, (name, schemes) in enumerate(groups.items()):
        for row, measure in enumerate(("mean", "max")):
            draw_curves(panels[row, column], results, field, schemes, measure)
            draw_guides(panels[row, column], results, field, measure)
            panels[row, 0].set_ylabel(f"{measure} error of the gradient")
        panels[0, column].set_title(name)
        panels[1, column].set_xlabel("square root of the number of cells")
        panels[1, column].legend(
            loc="upper center", bbox_to_anchor=(0.5, -0.15), fontsize=9
        )
    figure.savefig(path, dpi=90)


def plot_solution_errors(results: list[Result], title: str, path: Path) -> None:
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    field = results[0].field
    draw_curves(
        axes, results, field, list(dict.fromkeys(r.scheme for r in results)), "mean"
    )
    draw_guides(axes, results, field, "mean")
    axes.set(
        title=title, xlabel="cells along a side", ylabel="mean error of the solution"
    )
    axes.legend(title="gradSchemes default", loc="lower left")
    figure.savefig(path, dpi=100)


def plot_mean_errors(
    results: list[Result], dimensions: int, title: str, path: Path
) -> None:
    """A panel of mean errors for each field, side by side, with one legend."""
    fields = list(dict.fromkeys(r.field for r in results))
    schemes = list(dict.fromkeys(r.scheme for r in results))
    figure = Figure(figsize=(9, 4.6), layout="constrained")
    figure.suptitle(title)
    root = "square" if dimensions == 2 else "cube"
    panels = figure.subplots(1, len(fields), sharey=True, squeeze=False)[0]
    for axes, field in zip(panels, fields, strict=True):
        draw_curves(axes, results, field, schemes, "mean", dimensions)
        draw_guides(axes, results, field, "mean", dimensions)
        axes.margins(x=0.25)
        axes.set(
            title=field,
            xlabel=f"{root} root of the number of cells",
            ylabel="mean error",
        )
    figure.legend(
        *axes.get_legend_handles_labels(), loc="outside lower center", ncols=2
    )
    figure.savefig(path, dpi=100)


def read_polygons(case: Path) -> list[Polygon]:
    """The cells of a plane mesh in ASCII format, as the faces of its front."""
    points = read_list(case / "constant/polyMesh/points")
    faces = (
        [points[int(i)] for i in face]
        for face in read_list(case / "constant/polyMesh/faces")
    )
    return [
        [(x, y) for x, y, _ in face] for face in faces if all(z > 0 for _, _, z in face)
    ]


def plot_mesh(case: Path, title: str, path: Path, is_thin_arc: bool) -> None:
    def draw(axes: Axes, cells: list[Polygon]) -> None:
        axes.add_collection(
            PolyCollection(
                cells, facecolor="aliceblue", edgecolor="black", linewidth=0.6
            )
        )
        axes.autoscale()

    cells = read_polygons(case)
    figure = Figure(figsize=(10 if is_thin_arc else 5, 5), layout="constrained")
    figure.suptitle(title)
    view = figure.add_subplot(1, 1 + is_thin_arc, 1 + is_thin_arc, aspect="equal")
    draw(view, cells)
    if is_thin_arc:
        view.set(
            xlim=(0.9999, 1.0006),
            ylim=(-0.0001, 0.0006),
            title="close up, true to scale",
            xlabel="x",
            ylabel="y",
        )
        view.ticklabel_format(useOffset=False)
        view.locator_params(nbins=4)
        whole = figure.add_subplot(
            1,
            2,
            1,
            title="whole, unrolled and stretched",
            xlabel="1000 (r - 1)",
            ylabel="angle",
        )
        draw(
            whole,
            [
                [(1000 * (math.hypot(x, y) - 1), math.atan2(y, x)) for x, y in cell]
                for cell in cells
            ],
        )
    figure.savefig(path, dpi=100)
