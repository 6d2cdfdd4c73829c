# SPDX-License-Identifier: GPL-3.0-or-later
"""Which fork of OpenFOAM is active, and what it calls openfoam.com's programs."""

import os
from collections.abc import Iterable

# This is a number such as 2412, or 0 on openfoam.org, which sets no FOAM_API.
COM_RELEASE = int(os.environ.get("FOAM_API") or 0)
ON_OPENFOAM_ORG = not COM_RELEASE

ORG_PROGRAMS = {
    "postProcess": "foamPostProcess",
    "simpleFoam": "foamRun -solver incompressibleFluid",
    "pimpleFoam": "foamRun -solver incompressibleFluid",
    "solidDisplacementFoam": "foamRun -solver solidDisplacement",
    "scalarTransportFoam": "foamRun -solver functions",
}

# What foamDictionary needs to read a file as a solver does
AS_A_SOLVER = ["-expand"] if ON_OPENFOAM_ORG else []


def translated(command: Iterable[str]) -> list[str]:
    """A command of openfoam.com's, for the active fork."""
    programs = ORG_PROGRAMS if ON_OPENFOAM_ORG else {}
    return [
        part
        for word in command
        for part in (programs[word].split() if word in programs else [word])
    ]
