// A plate with a square hole and a core of another material.
h = 1;
Point(1) = {0, 0, 0, h}; Point(2) = {2, 0, 0, h}; Point(3) = {3, 0, 0, h};
Point(4) = {3, 2, 0, h}; Point(5) = {2, 2, 0, h}; Point(6) = {0, 2, 0, h};
Point(7) = {0.5, 0.5, 0, h}; Point(8) = {1.5, 0.5, 0, h};
Point(9) = {1.5, 1.5, 0, h}; Point(10) = {0.5, 1.5, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5};
Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Line(8) = {7, 8}; Line(9) = {8, 9}; Line(10) = {9, 10}; Line(11) = {10, 7};
Curve Loop(1) = {1, 7, 5, 6}; Curve Loop(2) = {8, 9, 10, 11}; Curve Loop(3) = {7, -4, -3, -2};
Plane Surface(1) = {1, 2}; Plane Surface(2) = {3};
Physical Curve("left wall") = {6};
Physical Curve("inlet") = {2};
Physical Curve(9) = {8, 9, 10, 11};
Physical Surface("plate") = {1, 2};
Physical Surface("core") = {2};
