# SPDX-License-Identifier: GPL-3.0-or-later
"""The schemes on OpenFOAM's own meshes, and on any decomposition."""

import random
import re

from support import CaseTest, decompose, needs_com, probe
from taylorgauss.foamcase import append, blank_case, read_list, run, stock_names
from taylorgauss.fork import ON_OPENFOAM_ORG

# The position vector, unless symmetry planes or translations admit less
LINEAR_FIELD = {
    "forwardStep": "x",
    "flatPlate": "x",
    "backwardStep": "x",
    "periodicChannel": "y",
}

# The probe skips this figure on a mesh with a far foot, and says why
MAY_BE_SKIPPED = "conservativeTaylorGauss with fixed gradients"

REGIONS = {
    "multiRegionHeater": ["bottomWater", "topAir", "heater", "leftSolid", "rightSolid"]
}


# Two blocks that do not match. The second is lower, so it leaves a face of the
# first only partly covered.
JUMP_MESH = """FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1)
    (1 0 0) (2 0 0) (2 0.9 0) (1 0.9 0) (1 0 1) (2 0 1) (2 0.9 1) (1 0.9 1));
blocks (hex (0 1 2 3 4 5 6 7) (3 4 1) simpleGrading (1 1 1)
    hex (8 9 10 11 12 13 14 15) (4 5 1) simpleGrading (1 1 1));
boundary (
    near { type cyclicAMI; neighbourPatch far; requireMatch false; faces ((1 2 6 5)); }
    far { type cyclicAMI; neighbourPatch near; requireMatch false; faces ((8 12 15 11)); }
    inlet { type patch; faces ((0 4 7 3)); }
    outlet { type patch; faces ((9 10 14 13)); }
    walls { type wall; faces ((0 1 5 4) (3 7 6 2) (8 9 13 12) (11 15 14 10)); });
"""
JUMP_FIELD = """FoamFile { version 2.0; format ascii; class volScalarField; object T; }
dimensions [0 0 0 0 0 0 0];
internalField nonuniform List<scalar> (%s);
boundaryField
{
    near { type fixedJumpAMI; patchType cyclicAMI; jump uniform -5; value uniform 0; }
    far { $near; }
    inlet { type fixedValue; value uniform 0; }
    outlet { type fixedValue; value uniform -3; }
    walls { type zeroGradient; }
    defaultFaces { type empty; }
}
"""


class Meshes(CaseTest):
    def test_linear_fields_are_exact_on_every_stock_mesh(self):
        names = stock_names()
        self.assertEqual(len(names), 11 if ON_OPENFOAM_ORG else 20)
        skipped = set()
        for name in names:
            case = self.stock(name)
            for ranks in (1,) if name == "implicitAMI" else (1, 2):
                if ranks > 1:
                    run(
                        case,
                        "decomposePar",
                        *(["-allRegions"] if name in REGIONS else []),
                    )
                for region in REGIONS.get(name, ["region0"]):
                    with self.subTest(name=name, ranks=ranks, region=region):
                        field = LINEAR_FIELD.get(name, "position")
                        errors = probe(
                            case, "-linear", field, "-region", region, ranks=ranks
                        )
                        if errors[MAY_BE_SKIPPED] is None:
                            del errors[MAY_BE_SKIPPED]
                            skipped.add(name)
                        self.assert_all_below(errors, 1e-8)
        self.assertNotIn("elbow", skipped)

    def test_parallel_equals_serial_on_random_decompositions(self):
        for seed, kind in enumerate(("tetrahedra", "periodic", "quarterTurn", "wedge")):
            case = blank_case(self.folder(kind))
            run(case, "gradientProbe", "-mesh", kind, "-seed", str(seed))
            run(case, "gradientProbe")
            n_cells = int(
                re.search(
                    rb"nCells:(\d+)", (case / "constant/polyMesh/owner").read_bytes()
                )[1]
            )

            for ranks in (2, 3, 4):
                # Of four ranks, one gets no cells
                owners = random.Random(seed).choices(range(min(ranks, 3)), k=n_cells)
                (case / "constant/owners").write_text(
                    "FoamFile { version 2.0; format ascii; class labelList; object owners; }"
                    f"({' '.join(map(str, owners))})"
                )
                decompose(
                    case,
                    ranks,
                    'method manual; manualCoeffs { dataFile "owners"; }',
                    "-no-fields",
                )
                with self.subTest(kind=kind, ranks=ranks):
                    self.assert_all_below(probe(case, ranks=ranks), 1e-12)

    def test_parallel_equals_serial_across_interfaces_and_baffles(self):
        for name in (
            "pipeCyclic",
            "mixerVessel2D" if ON_OPENFOAM_ORG else "ACMI2D",
            "TJunctionFan",
        ):
            case = self.stock(name)
            append(case / "system/controlDict", "writeFormat binary;")
            run(case, "gradientProbe")
            decompose(case, 3, "method scotch;", "-no-fields")
            with self.subTest(name):
                self.assert_all_below(probe(case, ranks=3), 1e-9)

    @needs_com("AMI")
    def test_jump_carries_a_linear_field_across_an_ami(self):
        case = blank_case(self.folder("case"))
        (case / "system/blockMeshDict").write_text(JUMP_MESH)
        (case / "0").mkdir()
        run(case, "blockMesh")
        # T is x, less 5 beyond the interface
        append(case / "system/controlDict", "writeFormat ascii;")
        run(case, "postProcess", "-func", "writeCellCentres")
        values = [x - 5 * (x > 1) for x, _, _ in read_list(case / "0/C")]
        (case / "0/T").write_text(JUMP_FIELD % " ".join(map(repr, values)))
        self.assert_all_below(probe(case, "-stored", "T"), 1e-10)

    def test_paper_meshes_pass_the_topology_checks(self):
        cells = {
            "elliptic": 64,
            "refined": 160,
            "perturbed": 64,
            "harc": 16,
            "harco": 16,
            "cube": 512,
        }
        for family, count in cells.items():
            for flags, factor in (
                ((), 1),
                (("-triangles",), 6 if family == "cube" else 2),
            ):
                with self.subTest(family=family, flags=flags):
                    log = run(
                        self.paper_mesh(family, "1", *flags), "checkMesh", "-constant"
                    )
                    self.assertRegex(log, rf"cells: +{count * factor}\n")
                    self.assertNotIn("***", log.partition("Checking geometry")[0])
                    self.assertIn("Cell volumes OK", log)

    def test_paper_mesh_refuses_what_it_cannot_make(self):
        case = blank_case(self.folder("blank"))
        self.assert_refused(case, ["paperMesh", "harco", "12"], "'12'", "0 to 11")
        self.assert_refused(case, ["paperMesh", "harc", "1.5"], "'1.5'")
        self.assert_refused(
            case, ["paperMesh", "eliptic", "1"], "'eliptic'", "elliptic"
        )
