"""What each object of a document is, in the words of evac's file of elements."""

from typing import Dict, List, Optional

from . import outlines, stored
from .host import Document, DocumentObject

# By IfcType. Anything else that has height is a wall wherever a cut meets it.
_KINDS = {
    "Building Storey": "storey",
    "Door": "door",
    "Window": "window",
    "Space": "room",
    "Stair": "stair",
    "Stair Flight": "stair",
    "Slab": "floor",
    "Column": "column",
    "Railing": "railing",
}
_NOT_READ = {"Project", "Site", "Building", "Opening Element", "Furniture", "Furnishing Element", "Reinforcing Bar"}
_PROXIES_NOT_READ = {"Equipment", "Axis", "AxisSystem", "Grid", "Shape2DView"}
_WALLS = {"Wall", "Wall Standard Case", "Curtain Wall", "Column"}
_BLOCK_GROUPS = {"_BlockDefinitions", "_UnreferencedBlocks"}

# The properties by which an object names what it is made from.
_INGREDIENTS = ["Base", "Tool", "Additions", "Subtractions", "RailingLeft", "RailingRight", "Terrain"]


def kind_of(item: DocumentObject) -> Optional[str]:
    """Beside evac's kinds there are "line", "text" and "mesh". It is None for what is not read."""
    ifc_type = _ifc_type(item)
    if stored.is_result(item):
        return None
    if stored.exit_name(item) is not None:
        return "exit"
    if ifc_type in _NOT_READ or _proxy_type(item) in _PROXIES_NOT_READ:
        return None
    if ifc_type in ("Door", "Window", "Building Storey"):
        return _KINDS[ifc_type]
    if _is_ingredient(item) or _is_container(item) or _defines_block(item):
        return None
    if ifc_type:
        return _KINDS.get(ifc_type, "wall")
    return _kind_by_shape(item)


def must_be_cut(item: DocumentObject) -> bool:
    """Whether it is amiss if no storey's cut meets it. Beams and roofs are met by none."""
    return _ifc_type(item) in _WALLS


def can_be_exit(item: DocumentObject) -> bool:
    if _ifc_type(item):
        return _ifc_type(item) in ("Door", "Opening Element")
    shape = outlines.placed_shape(item)
    is_one_edge = not shape.isNull() and len(shape.Edges) == 1 and not stored.is_result(item)
    return bool(is_one_edge and shape.Edges[0].Curve.TypeId == "Part::GeomLine")


def is_copy(item: DocumentObject) -> bool:
    """A link or a clone."""
    return bool(item.isDerivedFrom("App::Link")) or getattr(item, "CloneOf", None) is not None


def layers_in(document: Document) -> Dict[str, str]:
    """The layer of each object that has one, by the object's name."""
    layers = [item for item in document.Objects if _proxy_type(item) == "Layer"]
    of_members = {member.Name: str(layer.Label) for layer in layers for member in layer.Group}

    # The DXF importer of 0.20 makes no layers, but one object for each, or forgets them and calls all objects Shape.
    whole_layers = [item for item in document.Objects if item.TypeId == "Part::Feature" and "Shape" not in item.Label]
    return of_members or {item.Name: str(item.Label) for item in whole_layers}


def _ifc_type(item: DocumentObject) -> str:
    """A clone of a door would call itself a window."""
    return str(getattr(getattr(item, "CloneOf", None) or item, "IfcType", ""))


def _proxy_type(item: DocumentObject) -> str:
    return str(getattr(getattr(item, "Proxy", None), "Type", ""))


def _is_container(item: DocumentObject) -> bool:
    """A group's shape is that of its members, which are read themselves."""
    has_own_shape = _ifc_type(item) == "Space" or item.isDerivedFrom("PartDesign::Body") or is_copy(item)
    return "Group" in item.PropertiesList and not has_own_shape


def _defines_block(item: DocumentObject) -> bool:
    """The DXF importer of 1.1 keeps each block in a group. It is in the drawing only where a link puts it."""
    holders = [parent for parent in item.InList if not is_copy(parent)]
    return any(parent.Name in _BLOCK_GROUPS or _defines_block(parent) for parent in holders if _holds(parent, item))


def _holds(parent: DocumentObject, item: DocumentObject) -> bool:
    return any(item in _as_list(getattr(parent, name, None)) for name in ("Group", "Links"))


def _is_ingredient(item: DocumentObject) -> bool:
    """Whether it is part of another object's shape, or was used up in making it."""
    return any(parent.isDerivedFrom("PartDesign::Body") or _is_made_from(parent, item) for parent in item.InList)


def _is_made_from(parent: DocumentObject, item: DocumentObject) -> bool:
    if is_copy(parent):
        return False
    uses = [name for name in _INGREDIENTS if item in _as_list(getattr(parent, name, None))]
    if not uses:
        return False

    # An element stays one if a roof is built on it or a wall is trimmed by it. A stair's parts are the stair's.
    if _ifc_type(parent):
        return not _ifc_type(item) or _ifc_type(parent) == "Stair"

    # A view of a wall has that wall as its base too.
    has_solids = "Shape" in parent.PropertiesList and bool(parent.Shape.Solids)
    return has_solids and (not _ifc_type(item) or uses == ["Base"])


def _as_list(value: object) -> List[object]:
    return value if isinstance(value, list) else [value]


def _kind_by_shape(item: DocumentObject) -> Optional[str]:
    if item.isDerivedFrom("Mesh::Feature"):
        return "mesh"
    if _proxy_type(item) == "Text":
        return "text"
    if not (item.isDerivedFrom("Part::Feature") or is_copy(item)):
        return None

    shape = outlines.placed_shape(item)
    if shape.isNull() or not shape.Edges:
        return None
    return "wall" if shape.Faces and not outlines.is_flat(shape) else "line"
