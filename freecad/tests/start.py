"""The script that FreeCAD is given. It runs the tests once the window is up."""

import os
import sys
import traceback
import unittest
from typing import TextIO

import FreeCAD
from PySide import QtCore


def passes(log: TextIO) -> bool:
    print("FreeCAD", ".".join(FreeCAD.Version()[:3]), file=log)
    sys.path.insert(0, os.path.join(os.environ["EVAC_REPOSITORY"], "freecad", "tests"))
    loader = unittest.TestLoader()
    loader.testNamePatterns = [f"*{os.environ['EVAC_TESTS']}*"]
    result = unittest.TextTestRunner(log, verbosity=2).run(loader.loadTestsFromName("in_freecad"))
    return result.wasSuccessful() and result.testsRun > 0


def start() -> None:
    """FreeCAD fills the standard streams and would stay open, so this writes to a file and leaves."""
    with open(os.environ["EVAC_LOG"], "w", buffering=1) as log:
        try:
            os._exit(0 if passes(log) else 1)
        except Exception:
            traceback.print_exc(file=log)
            os._exit(1)


QtCore.QTimer.singleShot(0, start)
