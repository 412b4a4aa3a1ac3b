"""Draws floor plans as an architect would, through a DXF library that shares no code with ours.

All input is in metres.
"""
import math
import pathlib
from collections.abc import Iterable, Sequence

import ezdxf
from ezdxf.enums import TextEntityAlignment
from shapely.geometry import LineString, Polygon, box
from shapely.ops import unary_union

Point = tuple[float, float]
Box = tuple[float, float, float, float]

LAYER_COLOURS = {"A-WALL": 7, "A-WALL-PATT": 8, "A-COLS": 7, "A-DOOR": 8, "A-GLAZ": 8, "S-STRS": 8, "I-FURN": 8,
                 "I-SEAT-BACK": 7, "A-AREA-IDEN": 7, "A-ANNO-TTLB": 7, "A-EXIT": 3}
UNIT_CODES = {0.001: 4, 0.01: 5, 1: 6, 0.0254: 1}

ezdxf.options.write_fixed_meta_data_for_testing = True


def moved(point: Point, degrees: float, along: float, left: float = 0) -> Point:
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] + along * c - left * s, point[1] + along * s + left * c


class Plan:
    """Openings are given by their middle on the wall's axis and the wall's direction in degrees."""

    def __init__(self, version: str, unit: float, text_height: float = 0.28) -> None:
        self.document = ezdxf.new(version)
        self.document.header["$INSUNITS"] = UNIT_CODES[unit]
        self.document.styles.get("Standard").dxf.font = "arial.ttf"
        self.model = self.document.modelspace()
        self.unit, self.text_height = unit, text_height
        self.solids: list[Polygon] = []
        self.openings: list[Polygon] = []
        for name, colour in LAYER_COLOURS.items():
            self.document.layers.new(name, dxfattribs={"color": colour})
        tag = self.document.blocks.new("EXIT")
        tag.add_circle((0, 0), 0.12 / unit)
        tag.add_line(self.at((-0.3, 0)), self.at((0.3, 0)))
        for name, prompt, y in (
            ("ID", "Name of the exit", 0.2),
            ("WIDTH", "Clear width, such as 900 mm; empty to measure it", -0.3),
        ):
            tag.add_attdef(name, self.at((0.15, y)), dxfattribs={"height": 0.1 / unit, "prompt": prompt})

    def at(self, point: Point) -> Point:
        return round(point[0] / self.unit, 4), round(point[1] / self.unit, 4)

    def line(self, layer: str, points: Iterable[Point], closed: bool = False) -> None:
        add = self.model.add_polyline2d if self.document.dxfversion == "AC1009" else self.model.add_lwpolyline
        add([self.at(point) for point in points], close=closed, dxfattribs={"layer": layer})

    def rectangle(self, layer: str, x: float, y: float, width: float, depth: float) -> None:
        self.line(layer, list(box(x, y, x + width, y + depth).exterior.coords)[:-1], closed=True)

    def text(self, words: str, point: Point, layer: str = "A-AREA-IDEN", scale: float = 1) -> None:
        text = self.model.add_text(words, dxfattribs={"layer": layer, "height": scale * self.text_height / self.unit})
        text.set_placement(self.at(point), align=TextEntityAlignment.MIDDLE_CENTER)

    def wall(self, thickness: float, *points: Point) -> None:
        self.solids.append(LineString(points).buffer(thickness / 2, cap_style=3, join_style=2))

    def column(self, x: float, y: float, side: float = 0.4) -> None:
        self.rectangle("A-COLS", x - side / 2, y - side / 2, side, side)

    def gap(self, middle: Point, degrees: float, width: float) -> None:
        axis = LineString([moved(middle, degrees, -width / 2), moved(middle, degrees, width / 2)])
        self.openings.append(axis.buffer(0.22, cap_style=2))

    def window(self, middle: Point, degrees: float, width: float, thickness: float = 0.3) -> None:
        self.gap(middle, degrees, width)
        for left in (-thickness / 2, -0.02, 0.02, thickness / 2):
            self.line("A-GLAZ", [moved(middle, degrees, -width / 2, left), moved(middle, degrees, width / 2, left)])

    def door(self, middle: Point, degrees: float, width: float = 0.9, thickness: float = 0.12) -> None:
        """It opens to the left of the wall's direction, with two leaves if it is wide."""
        self.gap(middle, degrees, width)
        ways = (1, -1) if width > 1.3 else (1,)
        leaf = width / len(ways)
        name = f"DOOR-{leaf * 1000:.0f}"
        if name not in self.document.blocks:
            block = self.document.blocks.new(name)
            block.add_polyline2d([self.at(p) for p in ((0, 0), (0.04, 0), (0.04, leaf), (0, leaf))], close=True)
            block.add_arc((0, 0), leaf / self.unit, 0, 90)
        for way in ways:
            hinge = moved(middle, degrees, -way * width / 2, thickness / 2)
            attributes = {"layer": "A-DOOR", "rotation": degrees, "xscale": way}
            self.model.add_blockref(name, self.at(hinge), dxfattribs=attributes)

    def tag(self, name: str, middle: Point, degrees: float, width: float) -> None:
        tag = self.model.add_blockref("EXIT", self.at(middle), dxfattribs={"layer": "A-EXIT", "rotation": degrees})
        tag.add_auto_attribs({"ID": name, "WIDTH": f"{width * 1000:.0f} mm"})

    def exit(self, name: str, middle: Point, degrees: float, width: float, thickness: float = 0.3) -> None:
        self.door(middle, degrees, width, thickness)
        self.tag(name, middle, degrees, width)

    def stair(self, corner: Point, degrees: float, width: float, treads: int = 9) -> None:
        """Two flights side by side, running along the given direction."""
        for tread in range(treads + 1):
            for start, end in ((0, width / 2 - 0.08), (width / 2 + 0.08, width)):
                self.line("S-STRS", [moved(corner, degrees, 0.28 * tread, left) for left in (start, end)])

    def furniture(self, name: str, boxes: Sequence[Box], places: Iterable[Point], degrees: float = 0) -> None:
        if name not in self.document.blocks:
            block = self.document.blocks.new(name)
            for corners in boxes:
                block.add_polyline2d([self.at(p) for p in list(box(*corners).exterior.coords)[:-1]], close=True)
        for place in places:
            self.model.add_blockref(name, self.at(place), dxfattribs={"layer": "I-FURN", "rotation": degrees})

    def save(self, name: str) -> None:
        body = unary_union(self.solids).difference(unary_union(self.openings)) if self.solids else Polygon()
        for piece in getattr(body, "geoms", [] if body.is_empty else [body]):
            rings = [list(ring.simplify(1e-6).coords)[:-1] for ring in (piece.exterior, *piece.interiors)]
            if self.document.dxfversion != "AC1009":
                hatch = self.model.add_hatch(color=256, dxfattribs={"layer": "A-WALL-PATT"})
                for ring in rings:
                    hatch.paths.add_polyline_path([self.at(point) for point in ring])
            for ring in rings:
                self.line("A-WALL", ring, closed=True)
        self.document.saveas(pathlib.Path(__file__).resolve().parent.parent / name)
