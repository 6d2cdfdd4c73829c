# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs programs side by side, within a CPU time, and ends them on an interrupt.

Limits are never on the wall clock: a busy or suspended machine must not turn a
sound case into a failure.
"""

import contextlib
import os
import signal
import subprocess
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path

_groups: set[int] = set()
_interrupted = threading.Event()


class Interrupted(Exception):
    """The survey is ending, so the way that a program ended means nothing."""


@dataclass
class Ending:
    status: int  # negative for a signal
    seconds: float  # of CPU
    stopped: bool  # because the caller had seen enough

    @property
    def out_of_time(self) -> bool:
        return self.status == -signal.SIGXCPU


def _kill(group: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(group, signal.SIGKILL)


def run_limited(
    command: Sequence[str],
    folder: Path,
    log: Path,
    seconds: int,
    environment: Mapping[str, str] | None = None,
    enough: Callable[[str], bool] = lambda line: False,
) -> Ending:
    """Run a command until it ends, or until it prints a line that is enough.

    The limit holds for each process that the command starts.
    """
    limits = f'ulimit -c 0; ulimit -S -t {seconds}; exec "$@"'
    with (
        log.open("w", buffering=1) as output,
        subprocess.Popen(
            ["bash", "-c", limits, "survey", *command],
            cwd=folder,
            env={**os.environ, **(environment or {}), "PWD": str(folder)},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            start_new_session=True,
        ) as process,
    ):
        _groups.add(process.pid)
        stopped = False
        for line in process.stdout or ():
            output.write(line)
            stopped = enough(line)
            if stopped or _interrupted.is_set():
                _kill(process.pid)
                break
        _, status, usage = os.wait4(process.pid, 0)
        _groups.discard(process.pid)
        process.returncode = os.waitstatus_to_exitcode(status)
    if _interrupted.is_set():
        raise Interrupted
    return Ending(process.returncode, usage.ru_utime + usage.ru_stime, stopped)


def for_each(job: Callable[[str], None], names: Iterable[str], jobs: int) -> None:
    """Do a job for each name. An error or an interrupt ends all of them."""
    with ThreadPoolExecutor(jobs) as pool:
        try:
            for future in as_completed([pool.submit(job, name) for name in names]):
                future.result()
        except BaseException:
            _interrupted.set()
            pool.shutdown(wait=False, cancel_futures=True)
            for group in list(_groups):
                _kill(group)
            raise
