"""The dock with the settings, the verdict, the loads and the findings. No text in it is taken as markup."""

from typing import Any, List, Optional, Tuple

import FreeCADGui
import pivy.coin  # noqa: F401  FreeCAD hands out its camera only once this is loaded.
from PySide import QtCore, QtGui

from . import drawing, stored
from .host import Feature, Plan, Properties

_USES = ["", "office", "classroom", "retail", "residential", "tables", "chairs", "dining", "storage"]
_CODES = ["", "ibc", "adb"]

# A click shows this much round its place.
_VIEW_HEIGHT = 12000.0
_WARNING_BACKGROUND = QtGui.QColor(215, 25, 28, 45)


class Panel:
    def __init__(self) -> None:
        self.occupancy = _choice(_USES, "From the spaces, or a use, or m² a person")
        self.code = _choice(_CODES, "No checks")
        self.keep_rooms = QtGui.QCheckBox("One way out for each room")
        self.outer_doors = QtGui.QCheckBox("All outer doors are exits")
        self.evac = QtGui.QLineEdit(stored.evac_path())
        self.evac.setPlaceholderText("Found on the PATH")
        self.plan_button = QtGui.QPushButton("Plan")
        self.stop_button = QtGui.QPushButton("Stop")

        self.status = QtGui.QPlainTextEdit()
        self.status.setReadOnly(True)
        self.verdict = _label()
        self.verdict.setStyleSheet("font-weight: bold")
        self.caveat = _label()
        self.loads = QtGui.QTreeWidget()
        self.loads.setRootIsDecorated(False)
        self.loads.setHeaderLabels(["Way out", "Storey", "Width m", "People", "Seconds"])
        self.findings = QtGui.QListWidget()
        self.findings.setWordWrap(True)
        self.findings.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.findings.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.findings.setSpacing(2)

        # What each row of the two lists stands for.
        self._ways: List[Feature] = []
        self._places: List[Optional[Feature]] = []
        self._scale = 1.0
        self.loads.itemClicked.connect(lambda row: _go_to(self._ways[self.loads.indexOfTopLevelItem(row)], self._scale))
        self.findings.itemClicked.connect(lambda row: _go_to(self._places[self.findings.row(row)], self._scale))

        self.dock = QtGui.QDockWidget("Evacuation")
        self.dock.setObjectName("EvacuationPanel")
        self.dock.setWidget(self._laid_out())
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.DockWidgetArea.RightDockWidgetArea, self.dock)

    def settings(self) -> stored.Settings:
        return stored.Settings(
            occupancy=self.occupancy.currentText().strip(),
            code=self.code.currentText().strip(),
            keep_rooms=self.keep_rooms.isChecked(),
            outer_doors=self.outer_doors.isChecked(),
        )

    def show_settings(self, settings: stored.Settings) -> None:
        self.occupancy.setCurrentText(settings.occupancy)
        self.code.setCurrentText(settings.code)
        self.keep_rooms.setChecked(settings.keep_rooms)
        self.outer_doors.setChecked(settings.outer_doors)

    def show_status(self, text: str, is_busy: bool) -> None:
        self.status.setPlainText(text)
        self.status.setVisible(bool(text))
        self.plan_button.setEnabled(not is_busy)
        self.stop_button.setEnabled(is_busy)

    def show_plan(self, plan: Optional[Plan]) -> None:
        self.verdict.setText(_verdict_of(plan["summary"]) if plan else "There is no plan yet.")
        self.caveat.setText((plan["summary"]["seconds_note"] or "") if plan else "")
        self._scale = drawing.scale_of(plan) if plan else 1.0
        self._show_loads(plan["features"] if plan else [])
        self._show_findings(plan)

    def _show_loads(self, features: List[Feature]) -> None:
        self._ways = [feature for feature in features if _is_listed(feature["properties"])]
        self.loads.clear()
        for way in (feature["properties"] for feature in self._ways):
            storey = f"{way['from']} to {way['to']}" if way["kind"] == "stair" else way.get("storey", "")
            figures = [f"{way['width_m']:.2f}", _whole(way["people"]), _whole(way["seconds"])]
            self.loads.addTopLevelItem(QtGui.QTreeWidgetItem([way[way["kind"]], storey, *figures]))
        for column in range(self.loads.columnCount()):
            self.loads.resizeColumnToContents(column)

    def _show_findings(self, plan: Optional[Plan]) -> None:
        found: List[Tuple[Properties, Optional[Feature]]] = []
        if plan:
            found += [(one["properties"], one) for one in plan["features"] if one["properties"]["kind"] == "finding"]
            found += [(finding, None) for finding in plan["summary"]["findings"]]
        found.sort(key=lambda pair: int(pair[0]["number"]))

        self._places = [place for _, place in found]
        self.findings.clear()
        for finding, _ in found:
            is_warning = finding["severity"] == "warning"
            storey = f", {finding['storey']}" if finding.get("storey") else ""
            heading = f"{finding['number']}. {'Warning' if is_warning else 'Note'}{storey}"
            row = QtGui.QListWidgetItem(f"{heading}: {finding['message']}", self.findings)
            if is_warning:
                row.setBackground(_WARNING_BACKGROUND)

    def _laid_out(self) -> Any:
        form = QtGui.QFormLayout()
        form.addRow("Occupancy", self.occupancy)
        form.addRow("Code", self.code)
        form.addRow("evac", self.evac)
        form.addRow(self.keep_rooms)
        form.addRow(self.outer_doors)
        buttons = QtGui.QHBoxLayout()
        buttons.addWidget(self.plan_button)
        buttons.addWidget(self.stop_button)

        body = QtGui.QWidget()
        column = QtGui.QVBoxLayout(body)
        column.addLayout(form)
        column.addLayout(buttons)
        for widget, stretch in [(self.status, 1), (self.verdict, 0), (self.caveat, 0), (self.loads, 2)]:
            column.addWidget(widget, stretch)
        column.addWidget(self.findings, 4)
        return body


def _choice(items: List[str], if_empty: str) -> Any:
    box = QtGui.QComboBox()
    box.setEditable(True)
    box.addItems(items)
    box.lineEdit().setPlaceholderText(if_empty)
    return box


def _label() -> Any:
    label = QtGui.QLabel()
    label.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def _verdict_of(summary: Properties) -> str:
    count = summary["warnings"]
    warnings = "Read the warning below." if count == 1 else f"Read the {count} warnings below."
    return f"{summary['verdict']} {warnings}" if count else str(summary["verdict"])


def _is_listed(way: Properties) -> bool:
    """A stair is among the features once for each of its storeys."""
    return bool(way["kind"] == "exit" or (way["kind"] == "stair" and way["storey"] == way["from"]))


def _whole(figure: Optional[float]) -> str:
    return "" if figure is None else f"{figure:.0f}"


def _go_to(feature: Optional[Feature], scale: float) -> None:
    """Looks at its place from the same direction as before, and selects the object that it came from."""
    window = FreeCADGui.ActiveDocument
    if feature is None or window is None or not hasattr(window.ActiveView, "getCameraNode"):
        return

    FreeCADGui.Selection.clearSelection()
    source = window.Document.getObject(feature["properties"].get("id") or "")
    if source is not None:
        FreeCADGui.Selection.addSelection(source)

    camera = window.ActiveView.getCameraNode()
    if hasattr(camera, "height"):
        camera.height.setValue(_VIEW_HEIGHT * scale)
    else:
        camera.focalDistance.setValue(_VIEW_HEIGHT * scale)
    eye = drawing.place_of(feature, scale) - window.ActiveView.getViewDirection() * camera.focalDistance.getValue()
    camera.position.setValue(eye.x, eye.y, eye.z)
