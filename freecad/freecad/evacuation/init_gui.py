"""FreeCAD imports this when it starts. The rest is loaded only when the workbench is first used."""

import FreeCADGui

from .host import icon


class EvacuationWorkbench(FreeCADGui.Workbench):  # type: ignore[misc]
    MenuText = "Evacuation"
    ToolTip = "Plan who leaves by which stair and exit"
    Icon = icon("plan")

    def Initialize(self) -> None:
        from . import commands

        names = commands.register()
        self.appendToolbar("Evacuation", names)
        self.appendMenu("Evacuation", names)

    def Activated(self) -> None:
        from .planner import planner

        planner().panel.dock.show()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addWorkbench(EvacuationWorkbench())
