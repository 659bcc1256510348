"""Recipes for the example results: gmsh meshes, CalculiX solves and VTK writes. Units: mm, MPa."""
