"""Ties the panel to the active document, and runs one job at a time."""

import json
from functools import lru_cache
from typing import Dict, Optional

import FreeCAD
from PySide import QtCore

from . import drawing, stored
from .host import Document, DocumentObject, Plan
from .job import Job
from .panel import Panel

# A change of one of these may change the plan.
_TELLING = {"Shape", "Placement", "EvacuationExit", "NumberOfPeople", "SpaceType", "IfcType", "LevelOffset"}
_OUT_OF_DATE = "The document or the settings may have changed since this plan was made. Plan again."


class Planner:
    """FreeCAD calls the methods whose names start with "slot"."""

    def __init__(self) -> None:
        self.panel = Panel()
        self.job: Optional[Job] = None
        self._finished: Optional[Job] = None

        # By the name of a document: why its last run failed, and whether it is as that run found it.
        self._failures: Dict[str, str] = {}
        self._is_unchanged: Dict[str, bool] = {}

        # Many changes in a row are shown once, and after FreeCAD has finished them.
        self._later = QtCore.QTimer()
        self._later.setSingleShot(True)
        self._later.timeout.connect(self.refresh)

        panel = self.panel
        panel.plan_button.clicked.connect(lambda: self.plan())
        panel.stop_button.clicked.connect(lambda: self.stop())
        panel.evac.textChanged.connect(lambda path: stored.set_evac_path(path.strip()))
        self._is_showing = False
        for changed in [
            panel.occupancy.editTextChanged,
            panel.code.editTextChanged,
            panel.keep_rooms.toggled,
            panel.outer_doors.toggled,
        ]:
            changed.connect(lambda _: self._keep_settings())
        FreeCAD.addDocumentObserver(self)
        self.refresh()

    def plan(self) -> None:
        document = FreeCAD.ActiveDocument
        if document is None or self.job is not None:
            return
        self.panel.dock.show()
        self._failures.pop(document.Name, None)
        self._is_unchanged[document.Name] = True
        self.job = Job(document, self._draw, self._fail)
        self.refresh()

    def stop(self) -> None:
        if self.job is not None:
            self.job.stop()
            self._fail("Stopped.")

    def refresh(self) -> None:
        document = FreeCAD.ActiveDocument
        report = stored.report_in(document) if document else ""
        settings = stored.Settings.of(document) if document else stored.Settings()
        if settings != self.panel.settings():
            self._is_showing = True
            self.panel.show_settings(settings)
            self._is_showing = False
        self.panel.show_plan(json.loads(report) if report else None)
        self.panel.show_status(self._status_of(document, has_plan=bool(report)), is_busy=self.job is not None)

    def slotActivateDocument(self, _: Document) -> None:
        self._later.start()

    def slotDeletedDocument(self, document: Document) -> None:
        if self.job is not None and self.job.document is document:
            self.stop()
        self._failures.pop(document.Name, None)
        self._note_change(document)

    def slotUndoDocument(self, document: Document) -> None:
        self._note_change(document)

    def slotRedoDocument(self, document: Document) -> None:
        self._note_change(document)

    def slotDeletedObject(self, item: DocumentObject) -> None:
        if stored.is_result(item):
            self._later.start()
        else:
            self._note_change(item.Document)

    def slotChangedObject(self, item: DocumentObject, name: str) -> None:
        if name in _TELLING and not stored.is_result(item):
            self._note_change(item.Document)

    def slotRemoveDynamicProperty(self, item: DocumentObject, name: str) -> None:
        if name in _TELLING:
            self._note_change(item.Document)

    def _note_change(self, document: Document) -> None:
        self._is_unchanged[document.Name] = False
        self._later.start()

    def _keep_settings(self) -> None:
        document = FreeCAD.ActiveDocument
        if document is not None and not self._is_showing:
            self.panel.settings().keep_in(document)
            self._note_change(document)

    def _status_of(self, document: Optional[Document], has_plan: bool) -> str:
        if self.job is not None:
            return "Planning…"
        if document is None:
            return ""
        if document.Name in self._failures:
            earlier = "\n\nWhat is shown is an earlier plan." if has_plan else ""
            return self._failures[document.Name] + earlier
        return _OUT_OF_DATE if has_plan and not self._is_unchanged.get(document.Name) else ""

    def _draw(self, plan: Plan) -> None:
        assert self.job is not None
        try:
            drawing.draw(self.job.document, plan)
        except Exception as fault:  # The transaction has been taken back.
            self._fail(f"The plan could not be drawn: {fault}")
            return
        self._end()

    def _fail(self, message: str) -> None:
        assert self.job is not None
        self._failures[self.job.document.Name] = message
        self._end()

    def _end(self) -> None:
        # The job's process must outlive the signal that it is sending.
        self._finished, self.job = self.job, None
        self.refresh()


@lru_cache(maxsize=None)
def planner() -> Planner:
    """The only one, made when it is first needed."""
    return Planner()
