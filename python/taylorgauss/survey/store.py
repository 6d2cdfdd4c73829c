# SPDX-License-Identifier: GPL-3.0-or-later
"""Keeps each stage's result in its case's folder, so that a survey can resume."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

# Each stage is made from the one that it names
STAGES = {
    "meshed": None,
    "shipped": "meshed",
    "converted": "shipped",
    "accurate": "shipped",
}


@dataclass
class Result:
    failure: str = ""  # a few words that like cases share; empty if all went well
    detail: str = ""
    # Of a mesh
    cells: int = 0
    command: list[str] = field(default_factory=list)
    # Of a run
    seconds: float = 0  # of CPU
    steps: int = 0
    selected: list[str] = field(default_factory=list)
    answers: dict[str, float] = field(default_factory=dict)


@dataclass
class Store:
    """One case's folder. A stage has a case, a log and a result in it."""

    folder: Path

    def case(self, stage: str) -> Path:
        return self.folder / stage

    def log(self, stage: str) -> Path:
        return self.folder / f"log.{stage}"

    def _record(self, stage: str) -> Path:
        return self.folder / f"{stage}.json"

    def load(self, stage: str) -> Result | None:
        path = self._record(stage)
        return Result(**json.loads(path.read_text())) if path.exists() else None

    def need(self, stage: str) -> Result:
        result = self.load(stage)
        if result is None:
            raise FileNotFoundError(self._record(stage))
        return result

    def save(self, stage: str, result: Result) -> None:
        # Renamed into place, so that an interrupt leaves all of it or nothing
        draft = self.folder / "draft.json"
        draft.write_text(json.dumps(asdict(result), indent=1))
        draft.replace(self._record(stage))

    def forget(self, stage: str) -> None:
        """Drop a stage's result, and those that were made from it."""
        for later, source in STAGES.items():
            if source == stage:
                self.forget(later)
        self._record(stage).unlink(missing_ok=True)
