"""Names for FreeCAD's types, which come without stubs, and for the parts of GeoJSON."""

from pathlib import Path
from typing import Any, Dict, List, Optional, TypedDict

Document = Any
DocumentObject = Any
Shape = Any

Position = List[float]
Properties = Dict[str, Any]


class Geometry(TypedDict):
    type: str
    coordinates: Any


class Feature(TypedDict):
    type: str
    properties: Properties
    geometry: Optional[Geometry]


class Plan(TypedDict):
    format: int
    summary: Properties
    features: List[Feature]


def icon(name: str) -> str:
    return str(Path(__file__).parent / "icons" / f"{name}.svg")


def parts_of(feature: Feature) -> List[Any]:
    """The coordinates of each of its points, lines or polygons."""
    geometry = feature["geometry"]
    if geometry is None:
        return []
    return list(geometry["coordinates"]) if geometry["type"].startswith("Multi") else [geometry["coordinates"]]
