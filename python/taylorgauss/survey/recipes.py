# SPDX-License-Identifier: GPL-3.0-or-later
"""Meshes the cases that have a recipe of ours, in place of a tutorial's Allrun."""

from taylorgauss.foamcase import TUTORIALS, copy_case, lookup
from taylorgauss.fork import translated
from taylorgauss.orgcase import prepare
from taylorgauss.survey.jobs import run_limited
from taylorgauss.survey.meshing import count_cells
from taylorgauss.survey.store import Result, Store


def _follow(command: list[str], store: Store) -> Result:
    case = store.case("meshed")
    case.mkdir(exist_ok=True)
    if run_limited(command, case, store.log("meshed"), 600).status:
        return Result("its recipe fails", f"(see {store.log('meshed')})")
    if (case / "constant/mechanicalProperties").exists():
        prepare(case)
    solver = lookup(case / "system/controlDict", "application")
    return Result(cells=count_cells(case), command=translated([solver]))


def mesh_stock_case(name: str, steps: int, store: Store) -> Result:
    return _follow([str(TUTORIALS / "survey/stockCase"), name, ".", str(steps)], store)


def mesh_tet_solid(store: Store) -> Result:
    copy_case(TUTORIALS / "survey/tetSolid", store.case("meshed"))
    return _follow(["./Allmesh"], store)
