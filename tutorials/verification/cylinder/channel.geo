// SPDX-License-Identifier: GPL-3.0-or-later
//
// A cylinder of diameter 0.1, just below the middle of a channel
DefineConstant[level = 2];

Point(1) = {0, 0, 0};
Point(2) = {2.2, 0, 0};
Point(3) = {2.2, 0.41, 0};
Point(4) = {0, 0.41, 0};
Point(5) = {0.2, 0.2, 0};
For i In {0:3}
    Point(6 + i) = {0.2 + 0.05*Cos(i*Pi/2), 0.2 + 0.05*Sin(i*Pi/2), 0};
EndFor
For i In {0:3}
    Line(1 + i) = {1 + i, 1 + (i + 1)%4};
    Circle(5 + i) = {6 + i, 5, 6 + (i + 1)%4};
EndFor
Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

// The cells grow with the distance from the cylinder's axis
Field[1] = MathEval;
Field[1].F = Sprintf("min(0.08, 0.006 + 0.14*sqrt((x - 0.2)^2 + (y - 0.2)^2))/%g", 2^level);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;

layer[] = Extrude {0, 0, 0.1} { Surface{1}; Layers{1}; Recombine; };
Physical Surface("frontAndBack") = {1, layer[0]};
Physical Surface("walls") = {layer[2], layer[4]};
Physical Surface("outlet") = {layer[3]};
Physical Surface("inlet") = {layer[5]};
Physical Surface("cylinder") = {layer[{6:9}]};
Physical Volume("fluid") = {layer[1]};
