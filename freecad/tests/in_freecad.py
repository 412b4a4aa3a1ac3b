"""The tests. FreeCAD runs them with its window open and the add-on installed, which .ci/freecad sets up."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, List

import Arch
import Draft
import FreeCAD
import FreeCADGui
import Mesh
import Part
from FreeCAD import Placement, Rotation, Vector
from PySide import QtCore

import models
import picture
from freecad.evacuation import roles, stored
from freecad.evacuation.elements import Elements
from freecad.evacuation.host import parts_of
from freecad.evacuation.planner import planner
from user import drawn, loads, mark, panel, plan, run_on, status, verdict, wait_until, warnings

OFFICE = Path(os.environ["EVAC_REPOSITORY"]) / "sample-drawings" / "office.dxf"

# The DXF importer of 0.20 drops all that follows a hatch.
LOSES_WALLS = FreeCAD.Version()[0] == "0"


class AddOnTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        FreeCADGui.activateWorkbench("EvacuationWorkbench")

    def tearDown(self) -> None:
        panel().evac.setText("")
        for name in list(FreeCAD.listDocuments()):
            FreeCAD.closeDocument(name)

    def assert_planned(self) -> None:
        plan()
        self.assertEqual("", status())

    def assert_clear_of(self, routes: Any, solids: List[Any]) -> None:
        self.assertGreater(routes.Shape.Length, 20000)
        for solid in solids:
            self.assertEqual([], routes.Shape.common(solid).Edges)

    def assert_warned(self, text: str) -> None:
        self.assertIn(text, "\n".join(warnings()))


class ModelTest(AddOnTest):
    def test_two_storeys(self) -> None:
        house = models.House()
        stair = house.stair()
        house.slab(hole=((9000, 100), (13500, 1400)))
        mark(house.west, "West")
        mark(house.east, "East")
        before = {item.Name for item in house.document.Objects}

        self.assert_planned()

        self.assertIn(f"{house.people} people are out in", verdict())
        self.assertEqual(house.people // 2, loads()["Main"])
        self.assertAlmostEqual(house.people, loads()["West"] + loads()["East"], delta=1)
        self.assertEqual([], warnings())
        for storey, height in [("Ground", 0), ("First", models.STOREY_HEIGHT)]:
            self.assert_clear_of(drawn(f"Routes ({storey})"), [wall.Shape for wall in house.walls])
            self.assertAlmostEqual(height, drawn(f"Signs ({storey})").Shape.BoundBox.ZMin, delta=100)
        self.assert_clear_of(drawn("Routes (Ground)"), [stair.Shape])
        upstairs = drawn("To Main (First)").Shape
        self.assertAlmostEqual(24 * 12, upstairs.Area / 1e6, delta=40)
        self.assertGreater(upstairs.distToShape(Part.Vertex(11000, 750, upstairs.BoundBox.ZMin))[0], 500)
        colours = {drawn(f"To {name} (Ground)").ViewObject.ShapeColor for name in ("West", "East")}
        self.assertEqual(2, len(colours))

        count = len(house.document.Objects)
        self.assert_planned()
        self.assertEqual(count, len(house.document.Objects))
        picture.take(house)

        house.document.undo()
        self.assertEqual(count, len(house.document.Objects))
        house.document.undo()
        self.assertEqual(before, {item.Name for item in house.document.Objects})
        self.assertEqual({}, loads())

    def test_a_moved_and_turned_building_with_a_landing_and_layered_walls(self) -> None:
        house = models.House()
        house.stair(has_landing=True)
        layers = Arch.makeMultiMaterial()
        layers.Names = ["Face", "Core"]
        layers.Materials = [Arch.makeMaterial(), Arch.makeMaterial()]
        layers.Thicknesses = [60, 140]
        for wall in house.walls:
            wall.Material = layers
        house.document.recompute()
        self.assertGreater(len(house.walls[1].Shape.Solids), 1)
        site = house.document.addObject("App::Part")
        site.addObjects([item for item in house.document.Objects if item is not site and not item.InList])
        site.Placement = Placement(Vector(50000, -20000, 400), Rotation(Vector(0, 0, 1), 30))
        house.document.recompute()
        panel().outer_doors.setChecked(True)

        self.assert_planned()

        self.assertEqual([], warnings())
        self.assertEqual(house.people // 2, loads()["Main"])
        self.assertEqual(3, len(loads()))
        routes = drawn("Routes (First)")
        self.assertAlmostEqual(models.STOREY_HEIGHT + 400, routes.Shape.BoundBox.ZMin, delta=100)
        self.assert_clear_of(routes, [wall.Shape.transformed(site.Placement.toMatrix()) for wall in house.walls])

    def test_a_storey_that_is_raised_off_its_stair_has_no_way_out(self) -> None:
        house = models.House()
        house.stair()
        mark(house.west, "West")
        for wall in house.walls:
            wall.MoveWithHost = True
        house.levels[1].Placement = Placement(Vector(0, 0, models.STOREY_HEIGHT + 500), Rotation())
        house.document.recompute()

        self.assert_planned()

        self.assertIn("There is no way out from 'First'", verdict())
        self.assert_warned("Stair 'Main' takes nobody")

    def test_no_storeys_with_objects_that_cannot_be_cut(self) -> None:
        house = models.House(storeys=1, has_levels=False)
        mark(house.west, "<b>West</b>")
        screen = house.document.addObject("Mesh::Feature", "Screen")
        screen.Mesh = Mesh.createBox(100, 2000, 2000)
        above = Arch.makeWall(length=3000, width=200, height=2000)
        above.Label = "Above"
        above.Placement = Placement(Vector(40000, 30000, 5000), Rotation())
        counter = house.document.addObject("Part::Feature", "Counter")
        counter.Shape = Part.makeBox(500, 3500, 1200, Vector(2000, 1200, 0))
        counter.Visibility = False
        house.document.recompute()

        self.assert_planned()

        self.assertEqual({"<b>West</b>": house.people}, loads())
        self.assert_clear_of(drawn("Routes (House)"), [counter.Shape])
        self.assert_warned("'Screen' could not be read (it is a mesh)")
        (row,) = [row for row, text in enumerate(warnings()) if "'Above' could not be read" in text]

        view = FreeCADGui.ActiveDocument.ActiveView
        view.setCameraOrientation(Rotation().Q)
        panel().findings.itemClicked.emit(panel().findings.item(row))
        x, y, _ = view.getCameraNode().position.getValue()
        self.assertLess((Vector(x, y, 0) - Vector(40000, 30000, 0)).Length, 10)

    def test_copies_are_read_where_they_stand_and_what_they_are_made_from_is_not(self) -> None:
        house = models.House(storeys=1)
        document = house.document
        linked = document.addObject("App::Link", "Linked")
        linked.LinkedObject = house.walls[2]
        linked.Placement = Placement(Vector(1000, 0, 0), Rotation())
        door = Draft.make_clone(house.east)
        door.Placement = Placement(Vector(0, 2000, 0), Rotation())
        house.west.Opening = 100
        storey = Draft.make_clone(house.levels[0])
        storey.Placement = Placement(Vector(0, 0, models.STOREY_HEIGHT), Rotation())
        Draft.make_shape2dview(house.walls[3])
        document.recompute()

        elements = Elements(document)
        list(elements.collect())

        features = {feature["properties"].get("id"): feature for feature in elements.features}
        self.assertEqual({8900, 9100}, {x for x, _ in parts_of(features[linked.Name])[0][0]})
        self.assertEqual({0}, {round(x) for x, _ in parts_of(features[house.west.Name])})
        self.assertEqual(5400, max(y for _, y in parts_of(features[door.Name])))
        self.assertIn(door.Label, elements.names_of("door"))
        self.assertEqual([storey.Label], elements.names_of("unread"))
        self.assertEqual({linked.Label, *(wall.Label for wall in house.walls)}, set(elements.names_of("wall")))

    def test_exits_settings_and_the_plan_are_saved_with_the_document(self) -> None:
        house = models.House(storeys=1)
        mark(house.west, "West")
        mark(house.east, "East")
        run_on("Evacuation_UnmarkExit", house.east)
        panel().occupancy.setCurrentText("2")
        self.assert_planned()
        shown = loads()
        self.assertEqual(["West"], list(shown))
        self.assertGreater(shown["West"], 2 * house.people)

        house.walls[2].Width = 300
        house.document.recompute()
        self.assertIn("Plan again", status())

        with tempfile.TemporaryDirectory() as folder:
            house.document.saveAs(f"{folder}/house.FCStd")
            FreeCAD.closeDocument(house.document.Name)
            self.assertEqual("", panel().settings().occupancy)
            FreeCAD.openDocument(f"{folder}/house.FCStd")
        self.assertEqual(shown, loads())
        self.assertEqual("2", panel().settings().occupancy)
        self.assert_planned()
        self.assertEqual(["West"], list(loads()))

    def test_the_window_is_served_while_evac_runs_and_a_failure_changes_nothing(self) -> None:
        house = models.House(storeys=1)
        before = len(house.document.Objects)

        FreeCADGui.runCommand("Evacuation_Plan")
        job = planner().job
        assert job is not None
        timer = QtCore.QTimer()
        timer.timeout.connect(lambda: job.is_waiting_for_evac and FreeCADGui.runCommand("Evacuation_Stop"))
        timer.start(0)
        wait_until(lambda: planner().job is None)
        timer.stop()
        self.assertEqual("Stopped.", status())
        self.assertFalse(job.is_waiting_for_evac)

        plan()
        self.assertIn("No exit is marked", status())

        panel().evac.setText(str(OFFICE.with_name("no-such-program")))
        plan()
        self.assertIn("could not be started", status())
        self.assertEqual(before, len(house.document.Objects))

        FreeCADGui.runCommand("Evacuation_Plan")
        FreeCAD.closeDocument(house.document.Name)
        self.assertIsNone(planner().job)


class DrawingTest(AddOnTest):
    def test_an_imported_drawing_gives_the_plan_of_its_file(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            options = ["--occupancy=office", "--keep-rooms", "--json", f"--out={folder}"]
            direct = json.loads(subprocess.check_output(["evac", "plan", str(OFFICE), *options]))
            document = models.imported(models.exploded(OFFICE, Path(folder) / "a.dxf"))
        for way in json.loads(subprocess.check_output(["evac", "inspect", str(OFFICE), "--json"]))["exits"]:
            x0, y0, x1, y1 = way["line"]
            line = Draft.make_line(Vector(x0, y0, 0), Vector(x1, y1, 0))
            document.recompute()
            mark(line, way["exit"])
        panel().occupancy.setCurrentText("office")

        self.assert_planned()

        summary = json.loads(stored.report_in(document))["summary"]
        self.assertAlmostEqual(direct["people"], summary["people"], delta=0.02 * direct["people"])
        self.assertAlmostEqual(direct["seconds"], summary["seconds"], delta=0.05 * direct["seconds"])
        self.assertEqual({way["exit"] for way in direct["exits"]}, set(loads()))
        routes = drawn("Routes").Shape
        on_floor = routes.translated(Vector(0, 0, -routes.BoundBox.ZMin))
        layers = roles.layers_in(document)
        walls = [item.Shape for item in document.Objects if layers.get(item.Name) in ("A_WALL", "A-WALL")]
        self.assertNotEqual([], walls)
        self.assertEqual([], on_floor.section(Part.makeCompound(walls)).Vertexes)

    @unittest.skipUnless(LOSES_WALLS, "This importer keeps them.")
    def test_an_import_that_lost_its_walls_is_not_planned(self) -> None:
        models.imported(OFFICE)
        panel().outer_doors.setChecked(True)

        plan()

        self.assertIn("enclose no room", status())
        self.assertEqual([], stored.results_in(FreeCAD.ActiveDocument))
