# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs a meshed case as shipped, or converted for as many steps as that took."""

import math
import signal
from dataclasses import dataclass, replace

from taylorgauss.foamcase import copy_case
from taylorgauss.survey import logs
from taylorgauss.survey.jobs import Ending, run_limited
from taylorgauss.survey.store import Result, Store

CONVERTER = "convertGradSchemes"
CONVERSIONS = {"converted": [CONVERTER], "accurate": [CONVERTER, "-accurate"]}

FEWEST_STEPS = 5
MOST_STEPS = 200


@dataclass
class StepCounter:
    """Follows a solver's output, and tells when it has run for long enough.

    Ending a solver from outside leaves its controlDict as shipped, and works
    whatever its time steps are.
    """

    most_steps: float = math.inf
    seconds: float = math.inf
    started: int = 0
    spent: float = 0

    def __call__(self, line: str) -> bool:
        if time := logs.CPU_TIME.match(line):
            self.spent = float(time[1])
        elif logs.STEP.match(line):
            if self.started >= self.most_steps or (
                self.started >= FEWEST_STEPS and self.spent >= self.seconds
            ):
                return True
            self.started += 1
        return False


def _failure(ending: Ending, log: str) -> str:
    if logs.has_lost_its_numbers(log):
        return "diverges"
    if ending.stopped or not ending.status:
        return ""
    if ending.out_of_time:
        return "too slow"
    if logs.wants_a_compiler(log):
        return "compiles code"
    return "diverges" if ending.status == -signal.SIGFPE else "ends with an error"


def _solve(store: Store, stage: str, counter: StepCounter, limit: float) -> Result:
    ending = run_limited(
        store.need("meshed").command,
        store.case(stage),
        store.log(stage),
        math.ceil(limit),
        enough=counter,
    )
    log = store.log(stage).read_text()
    result = Result(
        _failure(ending, log),
        seconds=ending.seconds,
        steps=max(1, counter.started),
        selected=logs.selected_schemes(log),
    )
    if result.failure:
        result.detail = f"in step {counter.started} {logs.error_message(log)}".strip()
    return result


def solve_shipped(store: Store, seconds: float | None) -> Result:
    """For about so many seconds of CPU, or else to the case's own end."""
    copy_case(store.case("meshed"), store.case("shipped"))
    if seconds is None:
        return _solve(store, "shipped", StepCounter(), 3600)
    result = _solve(store, "shipped", StepCounter(MOST_STEPS, seconds), 2 * seconds + 5)
    if result.failure == "too slow" and result.steps > FEWEST_STEPS:
        # A few solvers never print their CPU time. The finished steps serve.
        return replace(result, failure="", detail="", steps=result.steps - 1)
    return result


def solve_converted(store: Store, stage: str, to_the_end: bool) -> Result:
    case = copy_case(store.case("meshed"), store.case(stage))
    log = store.log(f"{stage}.{CONVERTER}")
    store.log(stage).unlink(missing_ok=True)
    if run_limited(CONVERSIONS[stage], case, log, 60).status:
        return Result(f"{CONVERTER} fails", logs.error_message(log.read_text()))

    shipped = store.need("shipped")
    counter = StepCounter() if to_the_end else StepCounter(shipped.steps)
    return _solve(store, stage, counter, 5 * shipped.seconds + 10)
