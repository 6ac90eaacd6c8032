/** Takes outlines, regions and named boundaries from plane Gmsh meshes. */
package org.eigenloom.io.gmsh;
