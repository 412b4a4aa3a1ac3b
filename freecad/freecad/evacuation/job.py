"""One run of evac on a document, in steps between which the window is served."""

import json
import shutil
import tempfile
import time
from pathlib import Path
from typing import Callable, List

from PySide import QtCore

from . import stored
from .elements import Elements
from .host import Document, Plan

# The version of the GeoJSON that this add-on draws.
_FORMAT = 1

# Objects are cut for so many seconds at a time.
_TURN = 0.03
_MILLISECONDS_TO_DIE = 2000


class Job:
    """Calls exactly one of its two functions, unless it is stopped."""

    def __init__(self, document: Document, done: Callable[[Plan], None], failed: Callable[[str], None]) -> None:
        self.document = document
        self._done = done
        self._failed = failed
        self._settings = stored.Settings.of(document)
        self._elements = Elements(document)
        self._steps = self._elements.collect()
        self._folder = Path(tempfile.mkdtemp(prefix="evac-"))

        self._process = QtCore.QProcess()
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._report_start)
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._collect)
        self._timer.start(0)

    @property
    def is_waiting_for_evac(self) -> bool:
        return bool(self._process.state() != QtCore.QProcess.ProcessState.NotRunning)

    def stop(self) -> None:
        self._timer.stop()
        self._process.blockSignals(True)
        if self.is_waiting_for_evac:
            self._process.kill()
            self._process.waitForFinished(_MILLISECONDS_TO_DIE)
        shutil.rmtree(self._folder, ignore_errors=True)

    def _collect(self) -> None:
        end = time.monotonic() + _TURN
        try:
            for _ in self._steps:
                if time.monotonic() > end:
                    return
            self._timer.stop()
            self._start()
        except Exception as fault:  # Such as an object that was deleted meanwhile, or a full disk.
            self._fail(f"The document could not be read: {fault}")

    def _start(self) -> None:
        path = self._folder / "model.elements.geojson"
        path.write_text(json.dumps(self._elements.as_file(), allow_nan=False), encoding="utf-8")
        self._process.start(stored.evac_path() or "evac", [*self._command(), str(path), "--geojson", "--json"])

    def _command(self) -> List[str]:
        settings = self._settings
        if self._elements.is_model:
            words = ["building"] if settings.keep_rooms else ["building", "--divide-rooms"]
        else:
            words = ["plan", "--keep-rooms"] if settings.keep_rooms else ["plan"]
        values = {"occupancy": settings.occupancy, "code": settings.code, "exits": "auto" * settings.outer_doors}
        return words + [f"--{name}={value}" for name, value in values.items() if value]

    def _report_start(self, error: object) -> None:
        if error == QtCore.QProcess.ProcessError.FailedToStart:
            self._fail(f"'{self._process.program()}' could not be started. Install evac, or give its path above.")

    def _finish(self, status: int, *_: object) -> None:
        if status != 0 or self._process.exitStatus() != QtCore.QProcess.ExitStatus.NormalExit:
            self._fail(self._refusal())
            return
        try:
            plan: Plan = json.loads((self._folder / "model.geojson").read_text(encoding="utf-8"))
            if plan["format"] != _FORMAT:
                raise ValueError("its format is newer than this add-on")
        except (OSError, ValueError, KeyError) as fault:
            self._fail(f"evac left no plan that can be read: {fault}")
            return
        self.stop()
        self._done(plan)

    def _refusal(self) -> str:
        try:
            lines = [str(json.loads(self._process.readAllStandardOutput().data())["error"])]
        except (ValueError, KeyError, TypeError):
            lines = [self._process.readAllStandardError().data().decode(errors="replace").strip() or "evac failed."]
        if not self._elements.names_of("exit") and not self._settings.outer_doors:
            lines.insert(0, "No exit is marked. Mark doors or lines as exits, or take all outer doors.")

        # There is no plan whose findings would name them.
        unread = self._elements.names_of("unread")
        if unread:
            lines.append(f"These objects could not be read: {', '.join(unread)}.")
        return "\n\n".join(lines)

    def _fail(self, message: str) -> None:
        self.stop()
        self._failed(message)
