// SPDX-License-Identifier: GPL-3.0-or-later
//
// A quarter of a duct round a sphere of diameter 1, with its slivers left in
DefineConstant[size = 0.025, far = 0.4];

SetFactory("OpenCASCADE");
Box(1) = {-2, 0, 0, 6, 2, 2};
Sphere(2) = {0, 0, 0, 0.5};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };

// The cells jump from one size to the other, and nothing smooths them.
Mesh.MeshSizeMax = far;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.Smoothing = 0;
MeshSize{ Point In BoundingBox{-1, -1, -1, 1, 1, 1} } = size;
Mesh.Optimize = 0;

inlet() = Surface In BoundingBox{-3, -1, -1, -1.9, 3, 3};
outlet() = Surface In BoundingBox{3.9, -1, -1, 5, 3, 3};
sphere() = Surface In BoundingBox{-1, -1, -1, 1, 1, 1};
sides() = Surface{:};
sides() -= {inlet(), outlet(), sphere()};

Physical Surface("inlet") = {inlet()};
Physical Surface("outlet") = {outlet()};
Physical Surface("sphere") = {sphere()};
Physical Surface("sides") = {sides()};
Physical Volume("fluid") = {3};
