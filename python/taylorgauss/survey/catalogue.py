# SPDX-License-Identifier: GPL-3.0-or-later
"""Finds the tutorials of the active OpenFOAM."""

import os
from pathlib import Path

from taylorgauss.foamcase import RunError


def tutorials_root() -> Path:
    root = Path(os.environ.get("FOAM_TUTORIALS") or "/nonexistent")
    if not root.is_dir():
        raise RunError("FOAM_TUTORIALS does not name OpenFOAM's tutorials folder.")
    return root


def _find(folder: Path) -> list[Path]:
    if (folder / "system/controlDict").exists() or (folder / "setups.orig").is_dir():
        return [folder]
    return [
        case
        for child in sorted(folder.iterdir())
        if child.is_dir() and not child.is_symlink() and child.name != "resources"
        for case in _find(child)
    ]


def tutorial_names() -> list[str]:
    """The path of each case, and of each folder that makes its cases from setups."""
    root = tutorials_root()
    return [str(case.relative_to(root)) for case in _find(root)]


def family_of(name: str) -> str:
    """The folder that runs a tutorial with others or has their files, or its own."""
    for parent in Path(name).parents[:-1]:
        folder = tutorials_root() / parent
        if (folder / "Allrun").exists() or (folder / "common").is_dir():
            return str(parent)
    return name
