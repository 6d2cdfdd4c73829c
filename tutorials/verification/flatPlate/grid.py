# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the flat plate's grid in Gmsh's format. Allmesh explains the arguments."""

import itertools
import math
import random
import sys

CUT_BELOW = {"quadrilaterals": 0, "triangles": 100, "allTriangles": math.inf}
NAMES = ["fluid", "frontAndBack", "inlet", "outlet", "top", "ahead", "plate"]

# Gmsh's numbers for a triangle, a quadrilateral, a prism and a hexahedron, by nodes
SHAPES = {3: 2, 4: 3, 6: 6, 8: 5}


def stretched(length: float, cells: int, strength: float) -> list[float]:
    """Nodes from 0 to a length, with the smallest cell first."""
    return [
        length * math.sinh(strength * i / cells) / math.sinh(strength)
        for i in range(cells + 1)
    ]


def main(level: int, shape: str) -> None:
    ahead = stretched(1 / 3, 6 << level, 1.9)
    xs = [-x for x in ahead[:0:-1]] + stretched(2, 28 << level, 2.3)
    ys = stretched(1, 24 << level, 11.8)
    nodes = list(itertools.product((0, 0.1), xs, ys))
    back = len(nodes) // 2

    def node(i: int, j: int) -> int:
        return 1 + i * len(ys) + j

    elements: list[tuple[str, list[int]]] = []

    def add_side(name: str, a: int, b: int) -> None:
        elements.append((name, [a, b, b + back, a + back]))

    chance = random.Random(1)
    for i, j in itertools.product(range(len(xs) - 1), range(len(ys) - 1)):
        a, b, c, d = node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)
        cells = [[a, b, c, d]]
        if (xs[i + 1] - xs[i]) / (ys[j + 1] - ys[j]) < CUT_BELOW[shape]:
            cells = chance.choice([[[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]])
        for front in cells:
            behind = [index + back for index in front]
            elements += [("frontAndBack", front), ("frontAndBack", behind)]
            elements.append(("fluid", front + behind))
        if i == 0:
            add_side("inlet", a, d)
        if i == len(xs) - 2:
            add_side("outlet", b, c)
        if j == 0:
            add_side("ahead" if xs[i] < 0 else "plate", a, b)
        if j == len(ys) - 2:
            add_side("top", d, c)

    print("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames", len(NAMES), sep="\n")
    for tag, name in enumerate(NAMES, 1):
        print(3 if name == "fluid" else 2, tag, f'"{name}"')
    print("$EndPhysicalNames\n$Nodes", len(nodes), sep="\n")
    for number, (z, x, y) in enumerate(nodes, 1):
        print(number, x, y, z)
    print("$EndNodes\n$Elements", len(elements), sep="\n")
    for number, (name, corners) in enumerate(elements, 1):
        tag = NAMES.index(name) + 1
        print(number, SHAPES[len(corners)], 2, tag, tag, *corners)
    print("$EndElements")


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2])
