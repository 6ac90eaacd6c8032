// A 3 x 1 room with a partition at x = 1 and a screen on y = 1/2. One more curve is not embedded,
// one overshoots both sides, and a point has a name.
Point(1) = {0, 0, 0, 1}; Point(2) = {1, 0, 0, 1}; Point(3) = {3, 0, 0, 1};
Point(4) = {3, 1, 0, 1}; Point(5) = {1, 1, 0, 1}; Point(6) = {0, 1, 0, 1};
Point(7) = {1.5, 0.5, 0, 0.4}; Point(8) = {2.5, 0.5, 0, 0.4};
Point(9) = {0.3, 0.2, 0, 0.3}; Point(10) = {0.6, 0.7, 0, 0.3};
Point(11) = {2.75, -1, 0, 3}; Point(12) = {2.75, 2, 0, 3};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6};
Line(6) = {6, 1}; Line(7) = {2, 5}; Line(8) = {7, 8}; Line(9) = {9, 10}; Line(10) = {11, 12};
Curve Loop(1) = {1, 7, 5, 6}; Curve Loop(2) = {2, 3, 4, -7};
Plane Surface(1) = {1}; Plane Surface(2) = {2};
Curve{8} In Surface{2};
Physical Point("pin") = {7};
Physical Curve("partition") = {7};
Physical Curve("screen") = {8};
Physical Curve("loose") = {9};
Physical Curve("rail") = {10};
Physical Surface("air") = {1, 2};
