# SPDX-License-Identifier: GPL-3.0-or-later
"""Conjugate cases of two unit squares, whose grid lines meet their joint obliquely."""

import re
from dataclasses import dataclass, field

from taylorgauss.foamcase import append, blank_case, run, write_dictionary

COUPLED = "compressible::turbulentTemperatureRadCoupledMixed"
DEPTH = 0.1

THERMO = {
    "solid": """thermoType {{ type heSolidThermo; mixture pureMixture; transport constIso;
        thermo hConst; equationOfState rhoConst; specie specie; energy sensibleEnthalpy; }}
        mixture {{ specie {{ molWeight 1; }} transport {{ kappa {kappa}; }}
        thermodynamics {{ Hf 0; Cp {cp}; }} equationOfState {{ rho 1; }} }}""",
    "fluid": """thermoType {{ type heRhoThermo; mixture pureMixture; transport const;
        thermo hConst; equationOfState rhoConst; specie specie; energy sensibleEnthalpy; }}
        dpdt off;
        mixture {{ specie {{ molWeight 1; }} transport {{ mu {kappa}; Pr {cp}; }}
        thermodynamics {{ Hf 0; Cp {cp}; }} equationOfState {{ rho 1; }} }}""",
}

SCHEMES = """ddtSchemes {{ default {ddt}; }}
gradSchemes {{ default {gradient}; }}
divSchemes {{ default Gauss linear; }}
laplacianSchemes {{ default Gauss linear {correction}; }}
interpolationSchemes {{ default linear; }}
snGradSchemes {{ default {correction}; }}"""

SOLUTION = """solvers { ".*" { solver PBiCGStab; preconditioner none; tolerance 1e-15; relTol 0; } }
SIMPLE { frozenFlow yes; } PIMPLE { frozenFlow yes; }"""


@dataclass
class Side:
    """One square. Its patches are joint, end and sides, with its name in front."""

    name: str
    kappa: float
    cp: float
    start: float
    state: str = "solid"
    rows: int = 6
    gradient: str = "robustTaylorGauss"
    correction: str = "taylorCorrected"
    conditions: dict = field(default_factory=dict)

    @property
    def other(self):
        return "b" if self.name == "a" else "a"

    def block(self, first, region, mapping):
        """The vertices, the block and the patches, from the vertex number first."""
        left = self.name == "a"
        xs = (-1, 0, 0, -1) if left else (0, 1, 1, 0)
        corners = zip(xs, (0, 0, 1, 1), strict=True)
        points = [f"({x} {y} {z})" for x, y in corners for z in (0, DEPTH)]

        def quad(*numbers):
            return " ".join(str(first + number) for number in numbers)

        west, east = quad(0, 1, 7, 6), quad(2, 4, 5, 3)
        ratios = "6 1 1 6" if left else "1 0.25 0.25 1"
        block = f"""hex ({quad(0, 2, 4, 6, 1, 3, 5, 7)}) (5 {self.rows} 1)
            edgeGrading (1 1 1 1 {ratios} 1 1 1 1)"""
        patches = f"""{self.name}joint {{ type mappedWall; sampleMode {mapping};
            sampleRegion {region}; samplePatch {self.other}joint;
            faces (({east if left else west})); }}
            {self.name}end {{ type wall; faces (({west if left else east})); }}
            {self.name}sides {{ type wall; faces (({quad(0, 2, 3, 1)}) ({quad(6, 7, 5, 4)})); }}"""
        return " ".join(points), block, patches


def write_field(path, dimensions, value, patches):
    kind = "volVectorField" if "(" in value else "volScalarField"
    conditions = "".join(
        f"{name} {{ type {condition}; value uniform {value}; }}\n"
        for name, condition in patches.items()
    )
    write_dictionary(
        path,
        f"""dimensions [{dimensions}]; internalField uniform {value};
        boundaryField {{ {conditions} defaultFaces {{ type empty; }} }}""",
        kind,
    )


def write_region(case, region, sides, ddt, mapping):
    """A region of one square, or of both."""
    system, constant, start = (
        case / folder / region for folder in ("system", "constant", "0")
    )
    for folder in (system, constant, start):
        folder.mkdir(parents=True)
    blocks = []
    for number, side in enumerate(sides):
        across = region if len(sides) == 2 else side.other
        blocks.append(side.block(8 * number, across, mapping))
    points, hexes, patches = (" ".join(part) for part in zip(*blocks, strict=True))
    write_dictionary(
        system / "blockMeshDict",
        f"vertices ({points}); blocks ({hexes}); boundary ({patches});",
    )
    side = sides[0]
    write_dictionary(system / "fvSchemes", SCHEMES.format(ddt=ddt, **vars(side)))
    write_dictionary(system / "fvSolution", SOLUTION)
    write_dictionary(
        constant / "thermophysicalProperties", THERMO[side.state].format(**vars(side))
    )
    write_dictionary(constant / "turbulenceProperties", "simulationType laminar;")

    everywhere = '"[ab].*"'
    conditions = {everywhere: "zeroGradient"} | {
        each.name + patch: condition.replace("METHOD", f"{side.state}Thermo").replace(
            "OTHER", each.other
        )
        for each in sides
        for patch, condition in each.conditions.items()
    }
    write_field(start / "T", "0 0 0 1 0 0 0", str(side.start), conditions)
    write_field(start / "U", "0 1 -1 0 0 0 0", "(0 0 0)", {everywhere: "noSlip"})
    for name in ("p", "p_rgh"):
        write_field(start / name, "1 -1 -2 0 0 0 0", "1e5", {everywhere: "fixedValue"})
    run(case, "blockMesh", "-region", region)


def conjugate_case(
    folder, regions, steps, time_step=None, correctors=1, mapping="nearestPatchFace"
):
    """Regions are lists of sides, by name. Without a time step the case is steady."""
    case = blank_case(folder)
    ddt = "Euler" if time_step else "steadyState"
    append(
        case / "system/controlDict",
        f"""libs ("libtaylorGauss.so"); writeFormat ascii; writePrecision 17;
        deltaT {time_step or 1};
        endTime {steps * (time_step or 1)}; writeControl timeStep; writeInterval {steps};""",
    )
    append(case / "system/fvSolution", f"PIMPLE {{ nOuterCorrectors {correctors}; }}")
    for region, sides in regions.items():
        write_region(case, region, sides, ddt, mapping)
    lists = " ".join(
        f"{state} ({' '.join(r for r, s in regions.items() if s[0].state == state)})"
        for state in THERMO
    )
    write_dictionary(case / "constant/regionProperties", f"regions ({lists});")
    write_dictionary(
        case / "constant/g",
        "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
        "uniformDimensionedVectorField",
    )
    return case


def decompose_regions(case):
    """On two ranks, with the two sides of most faces of the joint apart."""
    for folder in (case / "system", *case.glob("system/*/")):
        split = "(2 1 1)" if folder.name == "b" else "(1 2 1)"
        write_dictionary(
            folder / "decomposeParDict",
            f"numberOfSubdomains 2; method simple; coeffs {{ n {split}; }}",
        )
    run(case, "decomposePar", "-allRegions")


def last_figures(log, pattern):
    """For each name that the pattern's first group finds, the last of its second."""
    return {name: float(figure) for name, figure in re.findall(pattern, log)}
