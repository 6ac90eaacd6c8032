// A unit disk, coarsely meshed.
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Mesh.MeshSizeMin = 0.8;
Mesh.MeshSizeMax = 0.8;
