# SPDX-License-Identifier: GPL-3.0-or-later
"""Rewrites a meshed tutorial, which is written for openfoam.com, for openfoam.org."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from taylorgauss.exactfield import LIST, items_of, list_text, read_lists, write_field
from taylorgauss.expressions import compiled
from taylorgauss.foamcase import append, lookup, read_list, run, write_dictionary
from taylorgauss.fork import ON_OPENFOAM_ORG

# For each condition that takes formulas: the plain one, and its entry for each
CONDITIONS = {
    "uniformFixedValue": ("fixedValue", {"uniformValue": "value"}),
    "uniformFixedGradient": ("fixedGradient", {"uniformGradient": "gradient"}),
    "uniformMixed": (
        "mixed",
        {
            "uniformValue": "refValue",
            "uniformGradient": "refGradient",
            "uniformValueFraction": "valueFraction",
        },
    ),
}

SOLID = """Cv { type uniform; value 1; } kappa { type uniform; value 1; }
alphav { type uniform; value 0; } thermalStress no;"""

TRANSPORT = """subSolver incompressibleFluid; subSolverTime 0;
functions { T { type scalarTransport; libs ("libsolverFunctionObjects.so");
    field T; diffusivity none; writeControl writeTime; } }"""


def formula_in(text: str, time: float = 0) -> Callable[..., Sequence[float]]:
    """The function that an entry gives, as foamDictionary prints it."""
    found = re.search(r'expression\s+(?:"([^"]*)"|#\{(.*?)#\})', text, re.DOTALL)
    if not found:
        return compiled(text)
    variables = re.findall(r'"(\w+ = [^"]*)"', text)
    return compiled(found[1] or found[2], variables, time)


def write_exact(case: Path, folder: Path, name: str) -> None:
    """In place of setExprFields: one field of system/exactSolution."""
    text = lookup(case / "system/exactSolution", name)
    write_field(case / "0/C", folder / name, formula_in(text, float(folder.name)))


def patches_of(case: Path) -> Iterator[tuple[str, list[list[float]]]]:
    """Each patch's name, with the centre and then the unit normal of its faces."""
    mesh = case / "constant/polyMesh"
    points, faces = read_list(mesh / "points"), read_list(mesh / "faces")

    def normal(face: list[float]) -> list[float]:
        corners = [points[int(index)] for index in face]
        edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
        area = [
            sum(a[i] * b[j] - a[j] * b[i] for a, b in edges)
            for i, j in ((1, 2), (2, 0), (0, 1))
        ]
        return [part / math.hypot(*area) for part in area]

    centres = (case / "0/C").read_text()
    for name, start in re.findall(
        r"(\w+)\s*\{[^}]*startFace +(\d+)", (mesh / "boundary").read_text()
    ):
        if found := LIST.search(re.findall(rf"\b{name}\s*\{{[^}}]*", centres)[0]):
            places = enumerate(items_of(found[1]), int(start))
            yield name, [centre + normal(faces[index]) for index, centre in places]


def follow_in_time(field: Path, patch: str, text: str, faces: list[list[float]]) -> str:
    """Store a value that varies in time at each step, and return its condition."""
    case = field.parents[1]
    step, end = (
        float(lookup(case / "system/controlDict", key)) for key in ("deltaT", "endTime")
    )

    def store(name: str, items: Sequence[Sequence[float]]) -> None:
        path = case / "constant/boundaryData" / patch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(list_text(items).partition(" ")[2])

    store("points", [face[:3] for face in faces])
    for time in (i * step for i in range(round(end / step) + 2)):
        formula = formula_in(text, time)
        store(f"{time:g}/{field.name}", [formula(*face) for face in faces])
    return "type timeVaryingMappedFixedValue; mapMethod nearest;"


def spell_out_conditions(case: Path, fields: list[Path]) -> None:
    for patch, faces in patches_of(case):
        for field in fields:
            entry = f"boundaryField/{patch}"
            plain, keys = CONDITIONS.get(lookup(field, f"{entry}/type", case), ("", {}))
            condition = f"type {plain};"
            for key, plain_key in keys.items():
                text = lookup(field, f"{entry}/{key}", case)
                if "time()" in text:
                    condition = follow_in_time(field, patch, text, faces)
                formula = formula_in(text)
                values = list_text([formula(*face) for face in faces])
                condition += f" {plain_key} nonuniform {values};"
            if plain:
                append(field, f"boundaryField {{ {patch} {{ {condition} }} }}")


def add_idle_field(path: Path, dimensions: str) -> None:
    """One that the solver reads, and does not solve for."""
    write_dictionary(
        path,
        f"""dimensions [{dimensions}]; internalField uniform 1; boundaryField {{
#includeEtc "caseDicts/setConstraintTypes"
".*" {{ type zeroGradient; }} }}""",
        "volScalarField",
    )


def describe_physics(case: Path) -> None:
    constant = case / "constant"
    if (constant / "mechanicalProperties").exists():
        entries = f'#include "mechanicalProperties"\n{SOLID}'
        add_idle_field(case / "0/T", "0 0 0 1 0 0 0")
        append(case / "system/fvSolution", "PIMPLE { $stressAnalysis; }")
    else:
        entries = 'viscosityModel constant; nu 1;\n#include "transportProperties"'
        write_dictionary(constant / "momentumTransport", "simulationType laminar;")
    write_dictionary(constant / "physicalProperties", entries)

    if "scalarTransportFoam" in (case / "system/controlDict").read_text():
        add_idle_field(case / "0/p", "0 2 -2 0 0 0 0")
        append(case / "system/controlDict", TRANSPORT)
        append(case / "system/fvSolution", "SIMPLE { pRefCell 0; pRefValue 0; }")


def prepare(case: Path) -> None:
    """On openfoam.com this does nothing, and nor does a second call."""
    if not ON_OPENFOAM_ORG or (case / "constant/physicalProperties").exists():
        return
    fields = list(case.glob("0/*"))
    run(case, "postProcess", "-func", "writeCellCentres", "-time", "0")
    if (case / "system/startDict").exists():
        centres = read_lists(case / "0/C")[0]
        for field in fields:
            formula = formula_in(
                lookup(case / "system/exactSolution", f"{field.name}Exact")
            )
            values = list_text([formula(*centre) for centre in centres])
            append(field, f"internalField nonuniform {values};")
    spell_out_conditions(case, fields)
    describe_physics(case)
