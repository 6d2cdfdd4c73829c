# SPDX-License-Identifier: GPL-3.0-or-later
"""Judges a converted run by the shipped one."""

from dataclasses import dataclass

from taylorgauss.survey import logs
from taylorgauss.survey.store import Store

# How many times larger a residual, or shorter a time step, may become
ALLOWANCE = 5


@dataclass
class Verdict:
    fault: str = ""  # empty if there is none
    ratio: float | None = None  # none if no equation is solved
    field: str = ""


def judge(store: Store, stage: str) -> Verdict:
    result = store.need(stage)
    if result.failure:
        return Verdict(f"{result.failure} {result.detail}".strip())
    if stage in ("meshed", "shipped"):
        return Verdict()

    tail, shipped = (
        logs.read_tail(store.log(name).read_text(), store.need(name).steps)
        for name in (stage, "shipped")
    )
    verdict = Verdict()
    if worst := logs.worst_ratio(tail, shipped):
        verdict.ratio, verdict.field = worst
        if verdict.ratio > ALLOWANCE:
            verdict.fault = f"{verdict.ratio:.3g} times the residual of {verdict.field}"

    # A solver that adjusts its time step meets an instability by shortening
    # it, and that keeps the residuals small
    if 0 < ALLOWANCE * tail.time_step < shipped.time_step:
        shrinkage = shipped.time_step / tail.time_step
        verdict.fault = f"a time step {shrinkage:.3g} times shorter"
    return verdict
