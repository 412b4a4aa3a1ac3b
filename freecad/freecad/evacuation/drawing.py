"""Puts a plan into a document as native objects."""

import json
from contextlib import contextmanager
from typing import Any, Dict, Iterator, List, Tuple

import FreeCAD
import Part

from . import stored
from .host import Document, DocumentObject, Feature, Plan, Position, Properties, Shape, parts_of

# The kinds that the panel lists.
_REPORTED = ("exit", "stair", "finding")

# So far above the floor each kind is drawn, so that none is hidden by the slab or by another.
_LIFT = {"region": 20.0, "stair": 30.0, "route": 40.0, "symbol": 40.0, "exit": 50.0, "finding": 60.0}

_LINE_WIDTH = {"exit": 7.0, "stair": 3.0, "route": 2.0, "finding": 3.0}
_SYMBOL_LABELS = {"route": "Arrows", "sign": "Signs", "optional-sign": "Optional signs", "finding": "Doubtful floor"}
_REGION_TRANSPARENCY = 25
_WARNING_COLOUR = "#d7191c"
_WARNING_RADIUS = 500.0
_FONT_SIZE = 11

# A caption stands about as high as the walls, so that they do not hide it.
_CAPTION_HEIGHT = 2850.0


@contextmanager
def transaction(document: Document, name: str) -> Iterator[None]:
    """One step to undo, or none if it fails."""
    document.openTransaction(name)
    try:
        yield
    except Exception:
        document.abortTransaction()
        raise
    document.commitTransaction()


def draw(document: Document, plan: Plan) -> None:
    """Replaces the document's last plan."""
    with transaction(document, "Plan evacuation"):
        for name in [item.Name for item in stored.results_in(document)]:
            document.removeObject(name)

        reported = [feature for feature in plan["features"] if feature["properties"]["kind"] in _REPORTED]
        root = _add(document, "App::DocumentObjectGroup", "Evacuation plan", json.dumps({**plan, "features": reported}))
        groups = {"": root}
        for (storey, label), features in _gathered(plan["features"]).items():
            if storey not in groups:
                groups[storey] = _add(document, "App::DocumentObjectGroup", f"{storey} plan")
                root.addObject(groups[storey])
            label = f"{label} ({storey})" if storey else label
            groups[storey].addObjects(_objects(document, label, features, scale_of(plan)))
        for item in stored.results_in(document):
            item.purgeTouched()


def scale_of(plan: Plan) -> float:
    """The length of a millimetre in the document. It is not 1 if a drawing was imported in the wrong unit."""
    return 0.001 / float(plan["summary"].get("metres_per_unit", 0.001))


def place_of(feature: Feature, scale: float) -> FreeCAD.Vector:
    """The first of its points, or the middle of its first line or polygon."""
    points = parts_of(feature)[0]
    if not isinstance(points[0], list):
        points = [points]
    elif isinstance(points[0][0], list):
        points = points[0]
    box = FreeCAD.BoundBox()
    for point in _vectors(feature, points, scale):
        box.add(point)
    return box.Center


def _gathered(features: List[Feature]) -> Dict[Tuple[str, str], List[Feature]]:
    """The features of each object, by its storey and label."""
    gathered: Dict[Tuple[str, str], List[Feature]] = {}
    for feature in features:
        label = _label_of(feature)
        if label:
            gathered.setdefault((feature["properties"].get("storey", ""), label), []).append(feature)
    return gathered


def _label_of(feature: Feature) -> str:
    """Empty for what is not drawn."""
    properties = feature["properties"]
    kind = properties["kind"]
    if kind == "symbol":
        return _SYMBOL_LABELS.get(properties["of"], "")
    if kind == "finding":
        return f"Warning {properties['number']}" if properties["severity"] == "warning" else ""
    if kind in ("exit", "stair"):
        return f"{kind.capitalize()} {properties[kind]}"
    return {"region": f"To {properties.get('exit')}", "route": "Routes"}.get(kind, "")


def _objects(document: Document, label: str, features: List[Feature], scale: float) -> List[DocumentObject]:
    properties = features[0]["properties"]
    kind = properties["kind"]
    item = _add(document, "Part::Feature", label)
    item.Shape = Part.makeCompound([_shape(one, part, scale) for one in features for part in parts_of(one)])

    view = item.ViewObject
    colour = _rgb(_WARNING_COLOUR if kind == "finding" else properties.get("colour", "#000000"))
    view.ShapeColor = view.LineColor = view.PointColor = colour
    view.LineWidth = _LINE_WIDTH.get(kind, 1.0)
    view.PointSize = 1
    if kind == "region":
        view.DisplayMode = "Shaded"
        view.Transparency = _REGION_TRANSPARENCY
    if kind not in _REPORTED:
        return [item]

    caption = _add(document, "App::AnnotationLabel", f"{label} text")
    caption.LabelText = [_caption_of(properties)]
    caption.BasePosition = place_of(features[0], scale)
    caption.TextPosition = FreeCAD.Vector(0, 0, _CAPTION_HEIGHT * scale)
    caption.ViewObject.BackgroundColor = _rgb("#ffffff")
    caption.ViewObject.TextColor = colour if kind == "finding" else _rgb("#000000")
    caption.ViewObject.FontSize = _FONT_SIZE
    return [item, caption]


def _caption_of(properties: Properties) -> str:
    if properties["kind"] == "finding":
        return str(properties["number"])
    load = "" if properties["people"] is None else f": {properties['people']:.0f}"
    return f"{properties[properties['kind']]}{load}"


def _shape(feature: Feature, part: List[Any], scale: float) -> Shape:
    kind = feature["properties"]["kind"]
    if kind == "finding":
        return Part.makeCircle(_WARNING_RADIUS * scale, _vectors(feature, [part], scale)[0])
    if not isinstance(part[0][0], list):
        return Part.makePolygon(_vectors(feature, part, scale))
    rings = [Part.makePolygon(_vectors(feature, ring, scale)) for ring in part]
    return rings[0] if kind == "stair" else Part.makeFace(rings, "Part::FaceMakerCheese")


def _vectors(feature: Feature, points: List[Position], scale: float) -> List[FreeCAD.Vector]:
    properties = feature["properties"]
    height = 1000 * properties.get("elevation_m", 0) + _LIFT[properties["kind"]] * scale
    return [FreeCAD.Vector(point[0], point[1], height) for point in points]


def _add(document: Document, type_id: str, label: str, report: str = "") -> DocumentObject:
    item = document.addObject(type_id, "Evacuation")
    item.Label = label
    stored.mark_result(item, report)
    return item


def _rgb(colour: str) -> Tuple[float, ...]:
    return tuple(channel / 255 for channel in bytes.fromhex(colour[1:]))
