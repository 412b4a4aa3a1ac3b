"""Builds the documents that the tests plan. Lengths are in millimetres."""

from pathlib import Path
from typing import Any, List, Tuple

import Arch
import Draft
import ezdxf
import FreeCAD
import importDXF
import Part
from FreeCAD import Placement, Rotation, Vector

STOREY_HEIGHT = 3000
SLAB = 200
Point = Tuple[float, float]


class House:
    """Two storeys of 24 by 12 m, each with three rooms north of a hall. The stair is the tests' to add."""

    def __init__(self, storeys: int = 2, has_levels: bool = True) -> None:
        self.document = FreeCAD.newDocument("House")
        self.document.UndoMode = 1
        self.walls: List[Any] = []
        self.levels: List[Any] = []
        self.people = 0
        for storey, name in enumerate(["Ground", "First"][:storeys]):
            before = set(self.document.Objects)
            self._build(storey)
            if has_levels:
                level = Arch.makeFloor(name=name)
                level.Label = name
                level.Placement = Placement(Vector(0, 0, storey * STOREY_HEIGHT), Rotation())
                built = [item for item in self.document.Objects if item not in before and item is not level]
                level.Group = [item for item in built if getattr(item, "IfcType", "") in ("Wall", "Space")]
                self.levels.append(level)
        self.document.recompute()

    def stair(self, has_landing: bool = False) -> Any:
        """It rises eastwards from X = 9 m, beside the south wall."""
        line = Draft.make_line(Vector(9000, 1350, 0), Vector(13500, 1350, 0))
        self.document.recompute()
        stair = Arch.makeStairs([line], width=1200, height=STOREY_HEIGHT, steps=17)
        stair.Label = "Main"
        if has_landing:
            stair.Landings = "At center"
            stair.Flight = "HalfTurnLeft"
            stair.TreadThickness = 40
            stair.Nosing = 20
        self.document.recompute()
        return stair

    def slab(self, hole: Tuple[Point, Point]) -> None:
        """The first floor's."""
        (x0, y0), (x1, y1) = hole
        plate = self.document.addObject("Part::Feature", "Plate")
        whole = Part.makePlane(24000, 12000, Vector(0, 0, STOREY_HEIGHT - SLAB))
        plate.Shape = whole.cut(Part.makePlane(x1 - x0, y1 - y0, Vector(x0, y0, STOREY_HEIGHT - SLAB)))
        slab = Arch.makeStructure(plate, height=SLAB)
        slab.IfcType = "Slab"
        slab.Normal = Vector(0, 0, 1)
        self.document.recompute()

    def _build(self, storey: int) -> None:
        z = storey * STOREY_HEIGHT
        shell = self._wall([(0, 0), (24000, 0), (24000, 12000), (0, 12000)], z, is_closed=True)
        partition = self._wall([(0, 6000), (24000, 6000)], z)
        for x in (8000, 16000):
            self._wall([(x, 6000), (x, 12000)], z)
        self.document.recompute()

        for room, x in enumerate((0, 8000, 16000)):
            self._opening("Simple door", partition, Vector(x + 3500, 6000, z), 0, 1000, 2100)
            self._opening("Fixed", shell, Vector(x + 2500, 12000, z + 900), 0, 3000, 1400)
            self._space(f"Room {storey}{room + 1}", (x + 100, 6100), (x + 7900, 11900), z, people=10 + 5 * room)
        self._space(f"Hall {storey}", (100, 100), (23900, 5900), z, people=4)
        if storey == 0:
            self.west = self._opening("Simple door", shell, Vector(0, 2400, z), 90, 1200, 2100)
            self.east = self._opening("Simple door", shell, Vector(24000, 2400, z), 90, 1000, 2100)

    def _wall(self, points: List[Point], z: float, is_closed: bool = False) -> Any:
        axis = Draft.make_wire([Vector(x, y, z) for x, y in points], closed=is_closed, face=False)
        self.walls.append(Arch.makeWall(axis, width=200, height=STOREY_HEIGHT - SLAB))
        return self.walls[-1]

    def _opening(self, preset: str, wall: Any, corner: Vector, degrees: float, width: float, height: float) -> Any:
        upright = Rotation(Vector(0, 0, 1), degrees).multiply(Rotation(Vector(1, 0, 0), 90))
        opening = Arch.makeWindowPreset(preset, width, height, 50, 50, 0, 100, 40, 0, 0, Placement(corner, upright))
        opening.HoleDepth = 400
        opening.Hosts = [wall]
        return opening

    def _space(self, name: str, low: Point, high: Point, z: float, people: int) -> None:
        box = self.document.addObject("Part::Feature", "Volume")
        box.Shape = Part.makeBox(high[0] - low[0], high[1] - low[1], 2500, Vector(low[0], low[1], z))
        space = Arch.makeSpace([box])
        space.Label = name
        space.NumberOfPeople = people
        self.people += people


def imported(drawing: Path) -> Any:
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft")
    for name, value in [("dxfShowDialog", False), ("dxftext", True), ("groupLayers", True)]:
        preferences.SetBool(name, value)
    importDXF.open(str(drawing))
    FreeCAD.ActiveDocument.UndoMode = 1
    return FreeCAD.ActiveDocument


def exploded(drawing: Path, copy: Path) -> Path:
    """Its lines, arcs and texts, without its tags. FreeCAD 0.20 loses walls after hatches, and arcs in blocks."""
    plain = ezdxf.new("R2000", units=ezdxf.units.MM)

    def add(entity: Any, layer: str) -> None:
        if entity.dxftype() in ("LINE", "ARC", "TEXT"):
            entity.dxf.layer = layer
            plain.modelspace().add_foreign_entity(entity)
        elif entity.dxftype() in ("INSERT", "POLYLINE", "LWPOLYLINE") and layer != "A-EXIT":
            for part in entity.virtual_entities():
                add(part, layer)

    for entity in ezdxf.readfile(str(drawing)).modelspace():
        add(entity, entity.dxf.layer)
    plain.saveas(str(copy))
    return copy
