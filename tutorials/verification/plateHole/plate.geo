// SPDX-License-Identifier: GPL-3.0-or-later
//
// A quarter of a square plate, round a hole of radius 1
DefineConstant[level = 2];
fine = 0.2/2^level;
coarse = 3*fine;

Point(1) = {1, 0, 0, fine};
Point(2) = {4, 0, 0, coarse};
Point(3) = {4, 4, 0, coarse};
Point(4) = {0, 4, 0, coarse};
Point(5) = {0, 1, 0, fine};
Point(6) = {0, 0, 0};
For i In {1:4}
    Line(i) = {i, i + 1};
EndFor
Circle(5) = {5, 6, 1};
Curve Loop(1) = {1:5};
Plane Surface(1) = {1};

layer[] = Extrude {0, 0, 0.1} { Surface{1}; Layers{1}; Recombine; };
Physical Surface("frontAndBack") = {1, layer[0]};
Physical Surface("bottom") = {layer[2]};
Physical Surface("outer") = {layer[3], layer[4]};
Physical Surface("left") = {layer[5]};
Physical Surface("hole") = {layer[6]};
Physical Volume("solid") = {layer[1]};
