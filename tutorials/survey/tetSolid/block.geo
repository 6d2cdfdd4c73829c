// SPDX-License-Identifier: GPL-3.0-or-later
//
// An eighth of a cube round a spherical cavity. Pulled along x, an endless solid
// has 2.045 times the load on the cavity's equator, at a Poisson's ratio of 0.3.
SetFactory("OpenCASCADE");
radius = 0.2;
Box(1) = {0, 0, 0, 1, 1, 1};
Sphere(2) = {0, 0, 0, radius};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };

Field[1] = MathEval;
Field[1].F = "0.14*sqrt(x*x + y*y + z*z)";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;

e = 1e-4;
planeX() = Surface In BoundingBox{-e, -e, -e, e, 2, 2};
planeY() = Surface In BoundingBox{-e, -e, -e, 2, e, 2};
planeZ() = Surface In BoundingBox{-e, -e, -e, 2, 2, e};
pulled() = Surface In BoundingBox{1 - e, -e, -e, 2, 2, 2};
free() = Surface{:};
free() -= {planeX(), planeY(), planeZ(), pulled()};

Physical Surface("planeX") = planeX();
Physical Surface("planeY") = planeY();
Physical Surface("planeZ") = planeZ();
Physical Surface("pulled") = pulled();
Physical Surface("free") = free();
Physical Volume("solid") = {3};
