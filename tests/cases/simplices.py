# SPDX-License-Identifier: GPL-3.0-or-later
"""Small flow cases on triangles or tetrahedra, with fields given as functions."""

import itertools
import math
import random
import re
from statistics import fmean

from support import decompose
from taylorgauss.exactfield import list_text, read_lists
from taylorgauss.foamcase import append, blank_case, run, write_dictionary
from taylorgauss.orgcase import prepare
from taylorgauss.verification.solving import last_time

PLAIN = ("convertGradSchemes",)
ACCURATE = ("convertGradSchemes", "-accurate")

DIMENSIONS = {
    "U": "0 1 -1 0 0 0 0",
    "p": "0 2 -2 0 0 0 0",
    "k": "0 2 -2 0 0 0 0",
    "epsilon": "0 2 -3 0 0 0 0",
    "nut": "0 2 -1 0 0 0 0",
    "T": "0 0 0 1 0 0 0",
}

SOLUTION = """solvers {
    "(p|pcorr).*" { solver PCG; preconditioner DIC; tolerance 1e-13; relTol 0.01; }
    "(U|T|k|epsilon).*" {
        solver PBiCGStab; preconditioner DILU; tolerance 1e-14; relTol 0.01; } }
SIMPLE { pRefCell 0; pRefValue 0; }
PIMPLE { nCorrectors 2; pRefCell 0; pRefValue 0; }"""

RELAXED = """relaxationFactors {
    fields { p 0.3; } equations { "(U|T|k|epsilon)" 0.7; } }"""

SIMPLEC = """SIMPLE { consistent yes; }
relaxationFactors { fields { p 0.8; } equations { U 0.9; } }"""


def minus(a, b):
    return [x - y for x, y in zip(a, b, strict=True)]


def dot(a, b):
    return sum(x * y for x, y in zip(a, b, strict=True))


def middle(corners):
    return [fmean(parts) for parts in zip(*corners, strict=True)]


def normal(corners):
    """Twice the area vector of the first three corners."""
    a, b = minus(corners[1], corners[0]), minus(corners[2], corners[0])
    return [a[i] * b[j] - a[j] * b[i] for i, j in ((1, 2), (2, 0), (0, 1))]


def size_of(corners):
    """A triangle's area in the xy plane, or a tetrahedron's volume, with its sign."""
    if len(corners) == 3:
        return normal(corners)[2] / 2
    return dot(normal(corners), minus(corners[3], corners[0])) / 6


def random_grid(n, dimensions, seed, shake=0.22):
    """The points and simplices of a unit square or cube, with n boxes a side."""
    chance = random.Random(seed)
    nodes = list(itertools.product(range(n + 1), repeat=dimensions))
    numbers = {node: number for number, node in enumerate(nodes)}

    def moves(node, i):
        # A square's sides stay evenly cut, so that a periodic inflow sums to zero
        return all(0 < j < n for j in (node if dimensions == 2 else [i]))

    points = [
        [(i + moves(node, i) * chance.uniform(-shake, shake)) / n for i in node]
        + [0.0] * (3 - dimensions)
        for node in nodes
    ]

    # Each simplex is a walk along edges from one corner of a box to the opposite one
    cells = []
    for box in itertools.product(range(n), repeat=dimensions):
        first = list(box)
        first[0] += dimensions == 2 and chance.random() < 0.5
        for axes in itertools.permutations(range(dimensions)):
            node, walk = list(first), [numbers[tuple(first)]]
            for axis in axes:
                node[axis] += 1 if node[axis] == box[axis] else -1
                walk.append(numbers[tuple(node)])
            cells.append(walk)
    return points, cells


def gmsh_grid(folder, geometry):
    """The points and tetrahedra that Gmsh makes of some OpenCASCADE geometry."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "shape.geo").write_text(f'SetFactory("OpenCASCADE");\n{geometry}\n')
    run(folder, "gmsh", "-3", "-format", "msh22", "shape.geo")
    text = (folder / "shape.msh").read_text()
    nodes, elements = (
        [line.split() for line in text.split(part)[1].splitlines()[2:-1]]
        for part in ("Nodes", "Elements")
    )
    return (
        [[float(x) for x in node[1:]] for node in nodes],
        [[int(v) - 1 for v in row[-4:]] for row in elements if row[1] == "4"],
    )


class Case:
    """Its patches are inlet and outlet, which face along x, and walls."""

    def __init__(self, path, points, cells):
        self.path = blank_case(path)
        corners = [[points[v] for v in cell] for cell in cells]
        self.centres = [middle(each) for each in corners]
        self.volumes = [abs(size_of(each)) for each in corners]
        self.write_mesh(points, cells)
        (path / "0").mkdir()
        append(path / "system/fvSolution", SOLUTION)
        write_dictionary(
            path / "constant/turbulenceProperties", "simulationType laminar;"
        )

    def write_mesh(self, points, cells):
        n, is_flat = len(points), len(cells[0]) == 3
        if is_flat:
            points = [[x, y, z] for z in (-0.05, 0.05) for x, y, _ in points]

        def faces_of(cell):
            if not is_flat:
                return map(list, itertools.combinations(cell, 3))
            sides = [[a, b, b + n, a + n] for a, b in itertools.combinations(cell, 2)]
            return [*sides, cell, [v + n for v in cell]]

        # Each face, as its first cell sees it, and then the cells that have it
        shared = {}
        for number, cell in enumerate(cells):
            for face in faces_of(cell):
                corners = [points[v] for v in face]
                out = dot(normal(corners), minus(corners[0], self.centres[number]))
                turned = face if out > 0 else face[::-1]
                shared.setdefault(frozenset(face), [turned]).append(number)

        rows = sorted((r for r in shared.values() if len(r) == 3), key=lambda r: r[1:])
        neighbours = [row[2] for row in rows]
        outer = {"inlet": [], "outlet": [], "walls": [], "sides": []}
        for row in (r for r in shared.values() if len(r) == 2):
            area = normal([points[v] for v in row[0]])
            x, _, z = (part / math.hypot(*area) for part in area)
            other = "sides" if is_flat and abs(z) > 0.5 else "walls"
            outer["inlet" if x < -0.99 else "outlet" if x > 0.99 else other].append(row)

        self.face_centres, patches = {}, []
        for name, faces in outer.items():
            kind = {"walls": "wall", "sides": "empty"}.get(name, "patch")
            if faces:
                patches.append(
                    f"{name} {{ type {kind}; nFaces {len(faces)}; startFace {len(rows)}; }}"
                )
                self.face_centres[name] = [
                    middle([points[v] for v in row[0]]) for row in faces
                ]
            rows += faces

        for name, kind, items in (
            ("points", "vectorField", [f"({x!r} {y!r} {z!r})" for x, y, z in points]),
            ("faces", "faceList", [f"({' '.join(map(str, r[0]))})" for r in rows]),
            ("owner", "labelList", [row[1] for row in rows]),
            ("neighbour", "labelList", neighbours),
            ("boundary", "polyBoundaryMesh", patches),
        ):
            self.write_list(name, kind, items)

    def write_list(self, name, kind, items):
        path = self.path / "constant/polyMesh" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        lines = "\n".join(map(str, items))
        write_dictionary(path, f"{len(items)}\n(\n{lines}\n)", kind)

    def field(self, name, function, **conditions):
        """A function's values, which are fixed on the patches with no other condition."""

        def values(places):
            found = [function(*place) for place in places]
            lists = [v if isinstance(v, tuple) else [v] for v in found]
            return f"nonuniform {list_text(lists)};"

        conditions["sides"] = "empty"
        patches = "\n".join(
            f"{patch} {{ type {conditions.get(patch, 'fixedValue')}; value {values(places)} }}"
            for patch, places in self.face_centres.items()
        )
        write_dictionary(
            self.path / "0" / name,
            f"""dimensions [{DIMENSIONS[name]}]; internalField {values(self.centres)}
            boundaryField {{ {patches} }}""",
            "volVectorField" if name == "U" else "volScalarField",
        )

    def flow(self, viscosity, velocity, **conditions):
        """A velocity, and a pressure that is fixed where the velocity is free."""
        self.field("U", velocity, **conditions)
        self.field(
            "p",
            lambda *_: 0,
            **{
                patch: "zeroGradient"
                for patch in self.face_centres
                if not conditions.get(patch, "").startswith(
                    ("zeroGradient", "inletOutlet")
                )
            },
        )
        write_dictionary(
            self.path / "constant/transportProperties",
            f"transportModel Newtonian; nu {viscosity}; DT {viscosity};",
        )

    def schemes(self, convection, gradient="Gauss linear", correction="corrected"):
        """As a user would write them. The first is the entries of divSchemes."""
        append(
            self.path / "system/fvSchemes",
            f"""gradSchemes {{ default {gradient}; }}
            divSchemes {{ div((nuEff*dev2(T(grad(U))))) Gauss linear; {convection}; }}
            laplacianSchemes {{ default Gauss linear {correction}; }}
            snGradSchemes {{ default {correction}; }}""",
        )

    def solve(
        self,
        solver,
        steps,
        *conversion,
        step=None,
        relaxation=RELAXED,
        ranks=1,
        writes=1,
    ):
        """Convert the case with a command, if one is given, and run it.

        With no time step, it is steady. Returns the solver's log.
        """
        append(
            self.path / "system/controlDict",
            f"""application {solver}; writeFormat ascii; deltaT {step or 1};
            endTime {steps * (step or 1)}; writeInterval {steps // writes};""",
        )
        if not step:
            append(self.path / "system/fvSolution", relaxation)
        elif "backward" not in (self.path / "system/fvSchemes").read_text():
            append(self.path / "system/fvSchemes", "ddtSchemes { default Euler; }")
        prepare(self.path)
        if conversion:
            run(self.path, *conversion)
        if ranks > 1:
            decompose(self.path, ranks)
        log = run(self.path, solver, ranks=ranks)
        if ranks > 1:
            run(self.path, "reconstructPar")
        return log

    def values(self, name, time=None):
        return read_lists((time or last_time(self.path)) / name)[0]

    def errors(self, name, exact):
        return [
            math.dist(found, value if isinstance(value, tuple) else [value])
            for found, centre in zip(self.values(name), self.centres, strict=True)
            for value in [exact(*centre)]
        ]

    def mean(self, values):
        return dot(values, self.volumes) / sum(self.volumes)

    def energy(self, time=None):
        return self.mean([dot(u, u) / 2 for u in self.values("U", time)])


def kovasznay(x, y, _):
    """Kovasznay's velocity at a viscosity of 0.025."""
    rate = 20 - math.sqrt(400 + 4 * math.pi**2)
    decay, angle = math.exp(rate * (x - 0.5)), 2 * math.pi * (y - 0.5)
    return (
        1 - decay * math.cos(angle),
        rate / (2 * math.pi) * decay * math.sin(angle),
        0,
    )


def last_residual(log, field):
    return float(re.findall(rf"for {field}, Initial residual = ([^,]+)", log)[-1])
