"""From FreeCAD's shapes to GeoJSON coordinates."""

import math
from typing import List

import FreeCAD
import Part

from .host import DocumentObject, Position, Shape

Line = List[Position]
Polygon = List[Line]

# A chord strays from its curve by at most this, and by at most this share of the curve's length.
_DEFLECTION = 5.0
_DEFLECTION_SHARE = 1 / 300

# A shape that is less high than this is flat.
_FLAT = 1.0

# A plane that leans by less than this, in radians, is upright.
_PLUMB = 1e-4

_DECIMALS = 4
_UP = FreeCAD.Vector(0, 0, 1)


def in_world(item: DocumentObject, placement: FreeCAD.Placement) -> FreeCAD.Placement:
    """A placement that is given beside an object's own, within any parts that hold it."""
    holder = item.getParentGeoFeatureGroup()
    return placement if holder is None else holder.getGlobalPlacement().multiply(placement)


def placed_shape(item: DocumentObject) -> Shape:
    shape = Part.getShape(item)
    if not shape.isNull():
        shape = shape.copy(False)
        shape.Placement = in_world(item, shape.Placement)
    return shape


def is_flat(shape: Shape) -> bool:
    return bool(shape.BoundBox.ZLength < _FLAT)


def position(point: FreeCAD.Vector) -> Position:
    return [round(number, _DECIMALS) for number in point]


def lines_of(shape: Shape) -> List[Line]:
    return [_line_along(edge) for edge in shape.Edges if not edge.Degenerated and edge.Length > 0]


def polygon_of(face: Shape) -> Polygon:
    outer = face.OuterWire
    return [_ring_along(wire) for wire in [outer] + [hole for hole in face.Wires if not hole.isSame(outer)]]


def section(solid: Shape, height: float) -> List[Polygon]:
    """Without heights, so that the sections of an upright wall are equal."""
    wires = solid.slice(_UP, height)
    faces = Part.makeFace(wires, "Part::FaceMakerBullseye").Faces if wires else []
    return [[flattened(ring) for ring in polygon_of(face)] for face in faces]


def section_lines(surface: Shape, height: float) -> List[Line]:
    return [flattened(line) for wire in surface.slice(_UP, height) for line in lines_of(wire)]


def is_upright(shape: Shape, low: float, high: float) -> bool:
    """Whether it has only upright planes between two heights, so that one cut will do."""
    between = [face for face in shape.Faces if face.BoundBox.ZMax >= low and face.BoundBox.ZMin <= high]
    return all(face.Surface.TypeId == "Part::GeomPlane" and abs(face.normalAt(0, 0).z) < _PLUMB for face in between)


def tops_of(shape: Shape) -> List[Shape]:
    """Its level faces that look up."""
    return [face for face in shape.Faces if is_flat(face) and face.normalAt(0, 0).z > 0]


def flattened(line: Line) -> Line:
    return [point[:2] for point in line]


def _line_along(edge: Shape) -> Line:
    deflection = min(_DEFLECTION, _DEFLECTION_SHARE * edge.Length)
    return [position(point) for point in edge.discretize(Deflection=deflection)]


def _ring_along(wire: Shape) -> Line:
    """A wire's edges come in order, but each may run either way."""
    ring: Line = []
    for edge, start in zip(wire.OrderedEdges, wire.OrderedVertexes):
        line = _line_along(edge)
        if math.dist(line[-1], position(start.Point)) < math.dist(line[0], position(start.Point)):
            line.reverse()
        ring += line[:-1]
    return ring + ring[:1]
