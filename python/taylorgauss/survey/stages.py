# SPDX-License-Identifier: GPL-3.0-or-later
"""Takes a case through the stages that it has no result for."""

import shutil

from taylorgauss.survey.lists import Case
from taylorgauss.survey.solving import solve_converted, solve_shipped
from taylorgauss.survey.store import STAGES, Result, Store
from taylorgauss.survey.verdict import judge


def is_due(store: Store, stage: str) -> bool:
    """Whether a stage has no result yet, and what it is made from went well."""
    if store.load(stage):
        return False
    if (source := STAGES[stage]) is None:
        return True
    result = store.load(source)
    return result is not None and not result.failure


def _do(case: Case, store: Store, stage: str, seconds: float) -> Result:
    if stage == "meshed":
        result = case.mesh(store)
        if not result.failure:
            case.edit(store.case(stage))
        return result

    if stage == "shipped":
        result = solve_shipped(store, case.share and case.share * seconds)
    else:
        result = solve_converted(store, stage, to_the_end=case.share is None)
    if not result.failure:
        result.answers = case.measure(store.case(stage))
    return result


def advance(name: str, case: Case, store: Store, stage: str, seconds: float) -> None:
    store.folder.mkdir(parents=True, exist_ok=True)
    shutil.rmtree(store.case(stage), ignore_errors=True)
    store.save(stage, _do(case, store, stage, seconds))

    fault = judge(store, stage).fault
    print(f"{stage:<10}{name}: {fault or 'ok'}", flush=True)
    # Of the solved cases, only those that went wrong are worth their disk space
    if stage != "meshed" and not fault:
        shutil.rmtree(store.case(stage))
