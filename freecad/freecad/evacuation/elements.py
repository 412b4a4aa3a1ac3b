"""Writes down a document's objects as the features of evac's file of elements. See docs/geojson.md."""

from typing import Any, Dict, Iterator, List, Optional, Tuple

from . import outlines, roles, stored
from .host import Document, DocumentObject, Feature, Shape

# Whatever stands at the knee, the chest or the head is in the way.
_CUTS = (370.0, 1010.0, 1530.0)

# A door, a room or an exit's line is on a storey if its foot lies between these heights above the floor.
_LOWEST_FOOT = -600.0
_HIGHEST_FOOT = 700.0

# A slab is a storey's floor if its top is this near. Any other is a stair's landing, up to this area.
_SLAB_REACH = 300.0
_LARGEST_LANDING = 15e6

_OF_DRAWINGS = ("line", "text", "exit", "mesh", "storey")


class _Unreadable(Exception):
    """Its text says why."""


class Elements:
    """The features of one document. A model is cut at its storeys, and anything else is a drawing."""

    def __init__(self, document: Document) -> None:
        self.features: List[Feature] = []
        self.is_model = False
        self._document = document
        self._layers = roles.layers_in(document)
        self._storeys: Dict[str, float] = {}

    def collect(self) -> Iterator[None]:
        """Pauses after each object, so that the window can be served in between."""
        found: List[Tuple[DocumentObject, str]] = []
        for item in self._document.Objects:
            kind = roles.kind_of(item)
            if kind is not None:
                found.append((item, kind))
            yield

        self.is_model = any(kind not in _OF_DRAWINGS for _, kind in found)
        if self.is_model:
            self._add_storeys(found)
        for item, kind in found:
            try:
                self._add_object(item, kind)
            except Exception as fault:  # OpenCASCADE fails in many ways, and the object may be a wall.
                self._add_unread(item, str(fault) if isinstance(fault, _Unreadable) else "it could not be cut")
            yield

    def as_file(self) -> Dict[str, Any]:
        return {"type": "FeatureCollection", "format": 1, "unit": "mm", "features": self.features}

    def names_of(self, kind: str) -> List[str]:
        return [one["properties"]["name"] for one in self.features if one["properties"].get("kind") == kind]

    def _add_storeys(self, found: List[Tuple[DocumentObject, str]]) -> None:
        levels = [(item.Label, _elevation_of(item)) for item, kind in found if kind == "storey"]
        for name, elevation in levels or [(self._document.Label, _lowest_floor(found))]:
            self._storeys[name] = elevation
            self._append({"kind": "storey", "name": name, "elevation": elevation})

    def _add_object(self, item: DocumentObject, kind: str) -> None:
        if kind == "mesh":
            raise _Unreadable("it is a mesh")
        if kind == "storey":
            if roles.is_copy(item):
                raise _Unreadable("it is a clone of a storey, or a link to one")
            return
        if kind in ("line", "text"):
            self._add_drawn(item, kind)
            return

        shape = _doorway_of(item) if kind in ("door", "exit", "window") else outlines.placed_shape(item)
        if shape.isNull() or not shape.Edges or "Invalid" in item.State:
            raise _Unreadable("it has no valid shape")
        if kind in ("door", "exit"):
            self._add_corners(item, kind, shape, self._storey_under(shape))
        elif kind == "window":
            for storey in self._storeys_along(shape):
                self._add_corners(item, kind, shape, storey)
        elif kind == "railing":
            for storey in self._storeys_along(shape):
                self._add(item, kind, "MultiLineString", outlines.lines_of(shape), storey=storey)
        elif kind == "room":
            self._add_room(item, shape)
        elif kind == "stair":
            self._add(item, kind, "MultiPolygon", [outlines.polygon_of(top) for top in outlines.tops_of(shape)])
        elif kind != "floor" or not self._add_slab(item, shape):
            self._add_sections(item, "column" if kind == "column" else "wall", shape)

    def _add_drawn(self, item: DocumentObject, kind: str) -> None:
        properties = {"layer": self._layers.get(item.Name, "0"), "id": item.Name, "name": item.Label}
        if kind == "text":
            text = " ".join(item.Text).strip()
            if text and not self.is_model:
                self._append({**properties, "text": text}, "Point", outlines.position(item.Placement.Base))
        elif item.Visibility:
            self._append(properties, "MultiLineString", outlines.lines_of(outlines.placed_shape(item)))
        elif not self.is_model:
            raise _Unreadable("it is hidden")

    def _add_corners(self, item: DocumentObject, kind: str, shape: Shape, storey: Optional[str]) -> None:
        corners = [point for line in outlines.lines_of(shape) for point in outlines.flattened(line)]
        self._add(item, kind, "MultiPoint", corners, storey=storey, name=stored.exit_name(item) or item.Label)

    def _add_room(self, item: DocumentObject, shape: Shape) -> None:
        height = min(shape.BoundBox.ZMin + _CUTS[0], shape.BoundBox.Center.z)
        use = getattr(item, "SpaceType", "Undefined")
        self._add(
            item,
            "room",
            "MultiPolygon",
            [polygon for solid in shape.Solids for polygon in outlines.section(solid, height)],
            storey=self._storey_under(shape),
            people=getattr(item, "NumberOfPeople", 0) or None,
            use=None if use == "Undefined" else use,
        )

    def _add_slab(self, item: DocumentObject, shape: Shape) -> bool:
        """False if it is neither a storey's floor nor a landing."""
        count = len(self.features)
        for top in outlines.tops_of(shape):
            storey = self._storey_near(top.BoundBox.ZMax, -_SLAB_REACH, _SLAB_REACH)
            if storey is not None:
                self._add(item, "floor", "Polygon", outlines.polygon_of(top), storey=storey)
            elif top.Area <= _LARGEST_LANDING:
                self._add(item, "stair", "Polygon", outlines.polygon_of(top))
        return len(self.features) > count

    def _add_sections(self, item: DocumentObject, kind: str, shape: Shape) -> None:
        count = len(self.features)
        form = "MultiPolygon" if shape.Solids else "MultiLineString"
        for piece in shape.Solids or [shape]:
            for storey, elevation in self._storeys.items():
                for parts in _sections_of(piece, elevation):
                    if parts:
                        self._add(item, kind, form, parts, storey=storey)
                    else:
                        self._add_unread(item, "its section is empty")
        if len(self.features) == count and roles.must_be_cut(item):
            raise _Unreadable("it stands on no storey")

    def _storey_near(self, height: float, lowest: float, highest: float) -> Optional[str]:
        near = [(abs(height - at), name) for name, at in self._storeys.items() if lowest <= height - at <= highest]
        return min(near)[1] if near else None

    def _storey_under(self, shape: Shape) -> Optional[str]:
        """None in a drawing."""
        storey = self._storey_near(shape.BoundBox.ZMin, _LOWEST_FOOT, _HIGHEST_FOOT)
        if storey is None and self.is_model:
            raise _Unreadable("it stands on no storey")
        return storey

    def _storeys_along(self, shape: Shape) -> List[str]:
        box = shape.BoundBox
        return [name for name, at in self._storeys.items() if box.ZMin < at + _CUTS[-1] and box.ZMax > at + _CUTS[0]]

    def _add_unread(self, item: DocumentObject, reason: str) -> None:
        shape = outlines.placed_shape(item)
        if shape.isNull() or not shape.BoundBox.isValid():
            self._add(item, "unread", None, None, reason=reason)
            return
        storey = self._storey_near(shape.BoundBox.ZMin, _LOWEST_FOOT, float("inf"))
        self._add(item, "unread", "Point", outlines.position(shape.BoundBox.Center), reason=reason, storey=storey)

    def _add(self, item: DocumentObject, kind: str, form: Optional[str], coordinates: Any, **more: Any) -> None:
        self._append({"kind": kind, "id": item.Name, "name": item.Label, **more}, form, coordinates)

    def _append(self, properties: Dict[str, Any], form: Optional[str] = None, coordinates: Any = None) -> None:
        feature: Feature = {"type": "Feature", "properties": properties, "geometry": None}
        if form is not None and coordinates:
            feature["geometry"] = {"type": form, "coordinates": coordinates}
        self.features.append(feature)


def _sections_of(piece: Shape, elevation: float) -> List[List[Any]]:
    """Those of its sections on a storey that differ. One is empty if the cut fails."""
    box = piece.BoundBox
    heights = [elevation + cut for cut in _CUTS if box.ZMin < elevation + cut < box.ZMax]
    if heights and piece.Solids and outlines.is_upright(piece, heights[0], heights[-1]):
        heights = heights[:1]
    sections: List[List[Any]] = []
    for height in heights:
        parts: List[Any]
        if piece.Solids:
            parts = outlines.section(piece, height)
        else:
            parts = outlines.section_lines(piece, height)
        if parts not in sections:
            sections.append(parts)
    return sections


def _elevation_of(storey: DocumentObject) -> float:
    return float(outlines.in_world(storey, storey.Placement).Base.z) + float(getattr(storey, "LevelOffset", 0))


def _lowest_floor(found: List[Tuple[DocumentObject, str]]) -> float:
    """For a model without storeys: the foot of its lowest door, or else of its lowest wall."""
    for kinds in (("door", "exit"), ("wall",)):
        shapes = [outlines.placed_shape(item) for item, kind in found if kind in kinds]
        feet = [shape.BoundBox.ZMin for shape in shapes if not shape.isNull() and shape.BoundBox.isValid()]
        if feet:
            return float(min(feet))
    return 0.0


def _doorway_of(item: DocumentObject) -> Shape:
    """The outline that a door or a window is built on, since its leaf may stand open."""
    original = getattr(item, "CloneOf", None) or item.getLinkedObject()
    base = getattr(original, "Base", None) if hasattr(original, "WindowParts") else None
    if base is None:
        return outlines.placed_shape(item)

    outline = base.Shape.copy(False)
    outline.Placement = outlines.in_world(item, item.Placement).multiply(outline.Placement)
    return outline
