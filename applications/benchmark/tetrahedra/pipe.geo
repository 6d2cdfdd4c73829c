// About 120,000 tetrahedra in a pipe. Those of its middle part are a cell zone.
SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 0, 0, 1, 0.5};
Cylinder(2) = {0, 0, 1, 0, 0, 1, 0.5};
Cylinder(3) = {0, 0, 2, 0, 0, 1, 0.5};
Coherence;
inlet() = Surface In BoundingBox{-1, -1, -0.1, 1, 1, 0.1};
outlet() = Surface In BoundingBox{-1, -1, 2.9, 1, 1, 3.1};
walls() = Abs(CombinedBoundary{Volume{:};});
walls() -= {inlet(), outlet()};
Physical Surface("inlet") = inlet();
Physical Surface("outlet") = outlet();
Physical Surface("walls") = walls();
Physical Volume("rotor") = 2;
Physical Volume("stator") = {1, 3};
Mesh.MeshSizeMax = 0.045;
