"""The screenshot of which docs/freecad.png is a copy."""

import os

import FreeCADGui
from FreeCAD import Rotation
from PySide import QtCore, QtGui

import models
import user

_COLLAPSE = 1
_EXPAND = 2


def take(house: models.House) -> None:
    """Shows the ground floor with its plan, and the stair."""
    for item in house.document.Objects:
        is_upstairs = "Shape" in item.PropertiesList and item.Shape.BoundBox.ZMin >= models.STOREY_HEIGHT - models.SLAB
        if is_upstairs or getattr(item, "IfcType", "") in ("Space", "Building Storey"):
            item.Visibility = False
    user.drawn("First plan").Visibility = False
    for wall in house.walls[:len(house.walls) // 2]:
        wall.Visibility = True

    window = FreeCADGui.getMainWindow()
    for name in ("Python console", "Report view"):
        window.findChild(QtGui.QDockWidget, name).hide()
    for name in ("Macro", "Structure"):
        window.findChild(QtGui.QToolBar, name).hide()
    tree = window.findChild(QtGui.QDockWidget, "Combo View") or window.findChild(QtGui.QDockWidget, "Model")
    tree.show()
    tree.findChild(QtGui.QSplitter).setSizes([1, 0])
    FreeCADGui.ActiveDocument.toggleTreeItem(house.levels[0], _COLLAPSE)
    for label in ("Evacuation plan", "Ground plan"):
        FreeCADGui.ActiveDocument.toggleTreeItem(user.drawn(label), _EXPAND)
    window.setGeometry(0, 0, 1500, 860)
    window.resizeDocks([tree, user.panel().dock], [230, 400], QtCore.Qt.Orientation.Horizontal)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setCameraOrientation(Rotation(-6, 0, 12).Q)
    for _ in range(3):
        user.panel()
        view.fitAll()
    view.getCameraNode().scaleHeight(0.8)
    FreeCADGui.updateGui()
    QtGui.QApplication.primaryScreen().grabWindow(window.winId()).save(os.environ["EVAC_PICTURE"])
