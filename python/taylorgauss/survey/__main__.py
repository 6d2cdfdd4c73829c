# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs OpenFOAM's tutorials as shipped, and after convertGradSchemes.

It resumes where it was interrupted. See docs/survey.md.
"""

import argparse
import fcntl
import os
import shutil
import signal
import sys
from pathlib import Path

from taylorgauss.foamcase import TUTORIALS, RunError, run_script, stock_names
from taylorgauss.survey.jobs import for_each
from taylorgauss.survey.lists import Case, long_list, short_list
from taylorgauss.survey.report import report_answers, report_cases
from taylorgauss.survey.schemes import SCHEMES, compare_schemes
from taylorgauss.survey.solving import CONVERSIONS, CONVERTER
from taylorgauss.survey.stages import advance, is_due
from taylorgauss.survey.store import STAGES, Store
from taylorgauss.survey.verdict import judge


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="Allrun", description=__doc__)
    add = parser.add_argument
    add("-jobs", type=int, default=os.cpu_count(), metavar="N", help="cases at a time")
    add("-work", type=Path, metavar="FOLDER", help="in place of run and results")

    add = parser.add_argument_group("the survey").add_argument
    add("-long", action="store_true", help="the few long runs, with their answers")
    add("-only", nargs="+", metavar="TEXT", help="the cases with this in their path")
    add("-accurate", action="store_true", help=f"also run {CONVERTER} -accurate")
    add("-shipped", action="store_true", help="stop after the runs as shipped")
    add("-report", action="store_true", help="run nothing, and sum up what is stored")
    add("-redo", nargs="+", default=[], choices=STAGES, help="stages to do again")
    add("-failed", action="store_true", help="redo them only where they went wrong")
    add("-seconds", type=float, default=1.2, help="of CPU for a case as shipped")

    add = parser.add_argument_group(
        "or a table of schemes against the small stock cases"
    ).add_argument
    add("-cases", nargs="+", choices=stock_names(), metavar="CASE")
    add("-schemes", nargs="*", metavar="SCHEME", help="with none, all the usual ones")

    options = parser.parse_args()
    options.table = options.cases is not None or options.schemes is not None
    if options.jobs < 1 or not options.seconds > 0:
        parser.error("-jobs and -seconds must be above 0")
    if options.failed and not options.redo:
        parser.error("-failed needs -redo and a stage")
    if options.report and options.redo:
        parser.error("-report runs nothing, so it cannot -redo")
    if options.shipped and (options.accurate or CONVERSIONS.keys() & options.redo):
        parser.error("-shipped stops before the converted and accurate stages")
    for flag in ("long", "only", "accurate", "shipped", "report", "redo"):
        if options.table and getattr(options, flag):
            parser.error(
                f"-cases and -schemes make the table of schemes, which has no -{flag}. "
                "In the survey, -only chooses the cases."
            )
    return options


def choose(cases: dict[str, Case], texts: list[str] | None) -> dict[str, Case]:
    for text in texts or []:
        if not any(text in name for name in cases):
            raise RunError(f"No case has '{text}' in its path.")
    return {
        name: case
        for name, case in cases.items()
        if not texts or any(text in name for text in texts)
    }


def wanted_stages(options: argparse.Namespace) -> list[str]:
    if options.shipped:
        return ["meshed", "shipped"]
    if not shutil.which(CONVERTER):
        raise RunError(
            f"{CONVERTER} is not on the PATH. Build it with ./Allwmake, "
            "or pass -shipped to do without."
        )
    accurate = options.accurate or "accurate" in options.redo
    return [stage for stage in STAGES if accurate or stage != "accurate"]


def run_cases(
    cases: dict[str, Case], stores: dict[str, Store], options: argparse.Namespace
) -> None:
    stages = wanted_stages(options)

    # All are forgotten first, so that an interrupt leaves no mix of old and new
    for store in stores.values():
        for stage in options.redo:
            if not options.failed or (store.load(stage) and judge(store, stage).fault):
                store.forget(stage)

    def finish(name: str) -> None:
        for stage in stages:
            if is_due(stores[name], stage):
                advance(name, cases[name], stores[name], stage, options.seconds)

    for_each(finish, cases, options.jobs)


def main() -> None:
    options = parse_options()
    if options.work:
        folder = results = options.work.resolve()
    else:
        folder, results = TUTORIALS / "survey/run", TUTORIALS / "survey/results"

    if options.table:
        names = options.cases or stock_names()
        compare_schemes(
            names, options.schemes or SCHEMES, folder, results, options.jobs
        )
        return

    kind = "long" if options.long else "tutorials"
    cases = choose(long_list() if options.long else short_list(), options.only)
    stores = {name: Store(folder / kind / name) for name in cases}
    if not options.report:
        folder.mkdir(parents=True, exist_ok=True)
        with (folder / f"{kind}.lock").open("w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise RunError(f"Another survey is running in {folder}.") from None
            run_cases(cases, stores, options)

    # The tables of a few cases must not replace those of all
    suffix = "Chosen" if options.only else ""
    report_cases(stores, results / f"{kind}{suffix}.csv")
    if options.long:
        report_answers(stores, results / f"answers{suffix}.csv")


if __name__ == "__main__":
    # The programs lead their own process groups, so no signal reaches them
    # unless it is passed on
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    try:
        run_script(main)
    except KeyboardInterrupt:
        sys.exit("\nInterrupted. To resume, run it again without -redo and -failed.")
