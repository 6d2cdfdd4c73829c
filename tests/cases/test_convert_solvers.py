# SPDX-License-Identifier: GPL-3.0-or-later
"""Converted cases in the solvers that have names of their own for the flux."""

import math

from converting import convert
from support import CaseTest, needs_com
from taylorgauss.exactfield import list_text, read_lists
from taylorgauss.foamcase import append, blank_case, run, write_dictionary

NU, END, STEPS = 0.01, 0.1, 100
PASCAL = "1 -1 -2 0 0 0 0"
LAMINAR = "simulationType laminar;"

SCHEMES = r"""ddtSchemes { default Euler; }
gradSchemes { default Gauss linear; }
divSchemes { default Gauss linear; "div\(alpha.*Phi.*,U.*\)" Gauss linear; }
laplacianSchemes { default Gauss linear corrected; }
interpolationSchemes { default linear; }
snGradSchemes { default corrected; }"""

# In a closed box the Euler solvers' pressure matrix is singular, and PCG breaks down
# if it is asked for round-off.
SOLUTION = """solvers
{
    "(p|U|e|h).*" { solver PBiCGStab; preconditioner diagonal; tolerance 1e-11; relTol 0; }
    "(p_rgh|pcorr).*" { solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0; }
    "rho.*" { solver diagonal; }
    "alpha.*" { nAlphaCorr 1; nAlphaSubCycles 1; }
}
PIMPLE { nCorrectors 3; nNonOrthogonalCorrectors 1; pRefCell 0; pRefValue 1e5; }"""


def vortex(x, y, _z, time=0):
    """Taylor and Green's decaying vortex, between slip walls."""
    size = math.exp(-2 * NU * math.pi**2 * time)
    x, y = math.pi * x, math.pi * y
    return size * math.sin(x) * math.cos(y), -size * math.cos(x) * math.sin(y), 0


def pressure(x, y, _z):
    return [1e5 + (math.cos(2 * math.pi * x) + math.cos(2 * math.pi * y)) / 4]


def thermo(kind, state, energy, coefficients):
    return f"""thermoType {{ type {kind}; mixture pureMixture; transport const; thermo hConst;
    equationOfState {state}; specie specie; energy {energy}; }}
mixture {{ specie {{ molWeight 24.94341; }} equationOfState {{ {coefficients} }}
    thermodynamics {{ Cp 4000; Hf 0; }} transport {{ mu {NU}; Pr 1; }} }}"""


@needs_com("such solvers")
class FluxAndOldVelocity(CaseTest):
    """If only one of the two is converted, the correction for skewness piles up
    from step to step, and the error passes that of stock schemes."""

    def setUp(self):
        self.case = blank_case(self.folder("vortex"))
        (self.case / "0").mkdir()
        append(self.case / "system/controlDict", "writeFormat ascii;")
        write_dictionary(self.case / "system/fvSchemes", SCHEMES)
        write_dictionary(self.case / "system/fvSolution", SOLUTION)
        run(self.case, "paperMesh", "perturbed", "2", "-triangles")
        run(self.case, "postProcess", "-func", "writeCellCentres")
        self.centres = read_lists(self.case / "0/C")[0]

    def field(self, name, function, dimensions, wall="zeroGradient"):
        values = [function(*x) for x in self.centres]
        write_dictionary(
            self.case / "0" / name,
            f"dimensions [{dimensions}]; internalField nonuniform {list_text(values)};\n"
            f"boundaryField {{ walls {{ type {wall}; }} frontAndBack {{ type empty; }} }}",
            "volScalarField" if len(values[0]) == 1 else "volVectorField",
        )

    def constant(self, name, text, kind="dictionary"):
        write_dictionary(self.case / "constant" / name, text, kind)

    def two_phases(self, air):
        for phase, share in ("air", air), ("water", 1 - air):
            self.field(f"U.{phase}", vortex, "0 1 -1 0 0 0 0", "slip")
            self.field(f"alpha.{phase}", lambda *_, a=share: [a], "0 0 0 0 0 0 0")
        self.field(
            "p_rgh", lambda *_: [1e5], PASCAL, "fixedFluxPressure; value uniform 1e5"
        )
        self.constant(
            "g",
            "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);",
            "uniformDimensionedVectorField",
        )

    def error(self, solver, velocity):
        run(self.case, solver)
        found = read_lists(self.case / str(END) / velocity)[0]
        exact = [vortex(*x, END) for x in self.centres]
        return sum(map(math.dist, found, exact)) / len(exact)

    def assert_gains(self, solver, velocity="U"):
        append(
            self.case / "system/controlDict",
            f"application {solver}; deltaT {END / STEPS}; endTime {END}; writeInterval {STEPS};",
        )
        stock = self.error(solver, velocity)
        convert(self.case, "-accurate")
        self.assertLess(self.error(solver, velocity), stock)

    def test_sonic_liquid_foam(self):
        self.field("U", vortex, "0 1 -1 0 0 0 0", "slip")
        self.field("p", pressure, PASCAL)
        self.constant("transportProperties", f"mu {NU};")
        self.constant("thermodynamicProperties", "rho0 1; p0 1e5; psi 1e-6;")
        self.assert_gains("sonicLiquidFoam")

    def test_rho_pimple_adiabatic_foam(self):
        self.field("U", vortex, "0 1 -1 0 0 0 0", "slip")
        self.field("p", pressure, PASCAL)
        self.field("T", lambda *_: [300], "0 0 0 1 0 0 0")
        self.constant("turbulenceProperties", LAMINAR)
        self.constant(
            "thermophysicalProperties",
            thermo("hePsiThermo", "perfectGas", "sensibleEnthalpy", "p0 1e5; T0 300;"),
        )
        self.assert_gains("rhoPimpleAdiabaticFoam")

    def test_two_phase_euler_foam(self):
        self.two_phases(air=0)
        self.field("p", lambda *_: [1e5], PASCAL, "calculated; value uniform 1e5")
        for phase in "air", "water":
            self.field(f"T.{phase}", lambda *_: [300], "0 0 0 1 0 0 0")
            self.constant(f"turbulenceProperties.{phase}", LAMINAR)
            self.constant(
                f"thermophysicalProperties.{phase}",
                thermo("heRhoThermo", "rhoConst", "sensibleInternalEnergy", "rho 1;"),
            )
        self.constant(
            "phaseProperties",
            """phases (air water); pMin 1e4;
air { diameterModel constant; constantCoeffs { d 1e-3; } residualAlpha 1e-6; }
water { $air; }
blending { default { type none; continuousPhase water; } }
sigma ((air and water) 0);
drag ((air in water) { type SchillerNaumann; residualRe 1e-3; swarmCorrection { type none; } });
heatTransfer ((air in water) { type RanzMarshall; residualAlpha 1e-4; });
aspectRatio (); virtualMass (); lift (); wallLubrication (); turbulentDispersion ();""",
        )
        self.assert_gains("twoPhaseEulerFoam", "U.water")

    def test_multiphase_euler_foam(self):
        self.two_phases(air=0.5)
        phase = f"{{ rho 1; nu {NU}; kappa 0; Cp 0; diameterModel constant; constantCoeffs {{ d 0.1; }} }}"
        self.constant("turbulenceProperties", LAMINAR)
        self.constant(
            "transportProperties",
            f"""phases (air {phase} water {phase});
sigmas (); interfaceCompression (); virtualMass (); transportModel Newtonian; nu 0;
drag ((air water) {{ type interface; residualPhaseFraction 1e-3; residualSlip 1e-3; }});""",
        )
        self.assert_gains("multiphaseEulerFoam", "U.water")
