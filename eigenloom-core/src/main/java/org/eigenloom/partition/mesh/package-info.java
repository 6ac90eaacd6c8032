/**
 * Meshes a planar graph of exact curves with few triangles and quadrilaterals, graded towards
 * singular corners. {@link org.eigenloom.partition.mesh.Mesher} describes the steps.
 */
package org.eigenloom.partition.mesh;
