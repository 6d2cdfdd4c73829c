// SPDX-License-Identifier: GPL-3.0-or-later
//
// A pipe of diameter 1 and length 4, along the x axis
DefineConstant[level = 3];

SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 4, 0, 0, 0.5};
Mesh.MeshSizeMin = 1/(6*Sqrt(2)^level);
Mesh.MeshSizeMax = Mesh.MeshSizeMin;

Physical Surface("wall") = {1};
Physical Surface("outlet") = {2};
Physical Surface("inlet") = {3};
Physical Volume("fluid") = {1};
