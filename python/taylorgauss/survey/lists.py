# SPDX-License-Identifier: GPL-3.0-or-later
"""The two lists of cases: every tutorial briefly, and a few for long."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from taylorgauss.foamcase import append, lookup
from taylorgauss.survey import answers
from taylorgauss.survey.catalogue import tutorial_names
from taylorgauss.survey.meshing import mesh_tutorial
from taylorgauss.survey.recipes import mesh_stock_case, mesh_tet_solid
from taylorgauss.survey.solving import MOST_STEPS
from taylorgauss.survey.store import Result, Store


@dataclass
class Case:
    mesh: Callable[[Store], Result]
    edit: Callable[[Path], None] = lambda case: None
    # Its share of the CPU time of a short run; with none, it runs to its end
    share: float | None = 1
    measure: Callable[[Path], dict[str, float]] = lambda case: {}


# Tutorials that run only once stockCase has cut them down or taken their code
# out, and a mesh of tetrahedra, which few tutorials have
ADAPTED = ("damBreakAMR", "periodicChannel", "pipeCyclic", "rotorDisk", "tetCavity")

# These two are the hardest on a gradient, and a limiter can hide that. Each
# runs for longer, and once more with the opposite of its own choice.
LIMITER_TWINS = {
    "compressible/sonicFoam/RAS/nacaAirfoil": ("unlimited", "Gauss linear"),
    "basic/simpleFoam/implicitAMI": ("limited", "cellLimited Gauss linear 1"),
}


def _set_gradients(scheme: str, case: Path) -> None:
    path = case / "system/fvSchemes"
    shipped = lookup(path, "gradSchemes")
    entries = [line.split()[0] for line in shipped.splitlines() if ";" in line]
    append(path, f"gradSchemes {{ {' '.join(f'{e} {scheme};' for e in entries)} }}")


def _repeats(names: Iterable[str]) -> list[str]:
    """The adjoint tutorials, but for the first of each geometry and flow.

    There are dozens, and they differ only once the flow has converged.
    """
    kinds = defaultdict(list)
    for name in names:
        if "/adjointOptimisationFoam/" in name:
            kinds[Path(name).parts[:5]].append(name)
    return [name for alike in kinds.values() for name in alike[1:]]


def short_list() -> dict[str, Case]:
    cases = {name: Case(partial(mesh_tutorial, name)) for name in tutorial_names()}
    for name in _repeats(cases):
        cases[name] = Case(lambda store: Result("starts as another case does"))
    for name, (label, scheme) in LIMITER_TWINS.items():
        if name in cases:
            cases[name].share = 8
            edit = partial(_set_gradients, scheme)
            cases[f"{name}-{label}"] = Case(cases[name].mesh, edit, cases[name].share)
    for name in ADAPTED:
        cases[f"stockCase/{name}"] = Case(partial(mesh_stock_case, name, MOST_STEPS))
    return dict(sorted(cases.items()))


def _long(
    name: str, steps: int, functions: str, measure: Callable[[Path], dict[str, float]]
) -> Case:
    return Case(
        partial(mesh_stock_case, name, steps),
        lambda case: append(case / "system/controlDict", functions),
        None,
        measure,
    )


def _motor_bike_coefficients(case: Path) -> dict[str, float]:
    # Its wake never quite settles. The speed and the area are the tutorial's.
    drag, _, lift = answers.force(case, iterations=50)
    scale = 0.5 * 20**2 * 0.75
    return {"drag coefficient": drag / scale, "lift coefficient": lift / scale}


def long_list() -> dict[str, Case]:
    return {
        "backwardStep": _long(
            "backwardStep",
            2000,
            answers.record_shear("lowerWall"),
            partial(answers.reattachment, step_height=0.0127),
        ),
        "flatPlate": _long(
            "flatPlate",
            2000,
            answers.record_shear("bottomWall"),
            partial(answers.skin_friction, x=0.97, speed=69.4),
        ),
        "motorBike": _long(
            "motorBike",
            250,
            answers.record_forces("motorBikeGroup"),
            _motor_bike_coefficients,
        ),
        "airFoil2D": _long(
            "airFoil2D", 1500, answers.record_forces("walls"), answers.lift_and_drag
        ),
        "tetSolid": Case(
            mesh_tet_solid, share=None, measure=partial(answers.peak_stress, load=1e6)
        ),
        "pitzDaily": _long(
            "pitzDaily",
            1000,
            answers.record_shear("lowerWall"),
            partial(answers.reattachment, step_height=0.0254),
        ),
    }
