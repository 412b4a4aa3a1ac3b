"""The workbench's commands."""

from dataclasses import dataclass
from typing import Callable, Dict, List

import FreeCAD
import FreeCADGui
from PySide import QtGui

from . import drawing, roles, stored
from .host import DocumentObject, icon
from .planner import planner


@dataclass
class _Command:
    """FreeCAD calls its methods."""

    title: str
    tip: str
    icon: str
    run: Callable[[], None]
    can_run: Callable[[], bool]

    def GetResources(self) -> Dict[str, str]:
        return {"MenuText": self.title, "ToolTip": self.tip, "Pixmap": icon(self.icon)}

    def IsActive(self) -> bool:
        return self.can_run()

    def Activated(self) -> None:
        self.run()


def register() -> List[str]:
    """Returns their names."""
    commands = {
        "Evacuation_MarkExit": _Command(
            "Mark as exit",
            "Mark the selected doors, or straight lines from jamb to jamb, as ways out of the building",
            "mark",
            _mark,
            lambda: any(map(roles.can_be_exit, FreeCADGui.Selection.getSelection())),
        ),
        "Evacuation_UnmarkExit": _Command(
            "Unmark exit", "Make the selected exits what they were", "unmark", _unmark, lambda: bool(_selected_exits())
        ),
        "Evacuation_Plan": _Command(
            "Plan",
            "Plan the evacuation of the document, and draw it",
            "plan",
            lambda: planner().plan(),
            lambda: FreeCAD.ActiveDocument is not None and planner().job is None,
        ),
        "Evacuation_Stop": _Command(
            "Stop",
            "Stop planning, and change nothing",
            "stop",
            lambda: planner().stop(),
            lambda: planner().job is not None,
        ),
    }
    for name, command in commands.items():
        FreeCADGui.addCommand(name, command)
    return list(commands)


def _selected_exits() -> List[DocumentObject]:
    return [item for item in FreeCADGui.Selection.getSelection() if stored.exit_name(item) is not None]


def _mark() -> None:
    items = [item for item in FreeCADGui.Selection.getSelection() if roles.can_be_exit(item)]
    usual = stored.exit_name(items[0]) or items[0].Label
    name, is_confirmed = QtGui.QInputDialog.getText(FreeCADGui.getMainWindow(), "Mark as exit", "Name", text=usual)
    if not is_confirmed:
        return
    with drawing.transaction(FreeCAD.ActiveDocument, "Mark as exit"):
        for number, item in enumerate(items, start=1):
            stored.mark_exit(item, name.strip() if len(items) == 1 else f"{name} {number}".strip())


def _unmark() -> None:
    with drawing.transaction(FreeCAD.ActiveDocument, "Unmark exit"):
        for item in _selected_exits():
            stored.unmark_exit(item)
