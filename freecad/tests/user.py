"""What a user does in FreeCAD's window, and sees in the panel."""

import time
from typing import Any, Callable, Dict, List

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from freecad.evacuation.planner import planner

# Only a run that hangs takes this long.
SECONDS_TO_GIVE_UP = 120


def wait_until(is_over: Callable[[], bool]) -> None:
    end = time.monotonic() + SECONDS_TO_GIVE_UP
    while True:
        QtCore.QCoreApplication.processEvents()
        if is_over():
            return
        if time.monotonic() > end:
            raise TimeoutError
        time.sleep(0.005)


def panel() -> Any:
    """Once it has caught up with the document."""
    wait_until(lambda: True)
    return planner().panel


def run_on(command: str, item: Any) -> None:
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(item)
    FreeCADGui.runCommand(command)
    FreeCADGui.Selection.clearSelection()


def mark(item: Any, name: str) -> None:
    def answer() -> None:
        dialog = QtGui.QApplication.activeModalWidget()
        dialog.setTextValue(name)
        dialog.accept()

    QtCore.QTimer.singleShot(0, answer)
    run_on("Evacuation_MarkExit", item)


def plan() -> None:
    FreeCADGui.runCommand("Evacuation_Plan")
    wait_until(lambda: planner().job is None)


def status() -> str:
    return str(panel().status.toPlainText())


def verdict() -> str:
    return str(panel().verdict.text())


def loads() -> Dict[str, int]:
    """The people of each way out."""
    table = panel().loads
    rows = [table.topLevelItem(row) for row in range(table.topLevelItemCount())]
    return {row.text(0): int(row.text(3)) for row in rows}


def warnings() -> List[str]:
    findings = panel().findings
    texts = [findings.item(row).text() for row in range(findings.count())]
    return [text for text in texts if text.split()[1].startswith("Warning")]


def drawn(label: str) -> Any:
    (item,) = FreeCAD.ActiveDocument.getObjectsByLabel(label)
    return item
