"""Hands a FreeCAD document to evac as GeoJSON, and draws the plan that comes back. All lengths are in millimetres."""
