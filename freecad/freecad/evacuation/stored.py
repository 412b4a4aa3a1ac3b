"""What is kept in the document and in the preferences: exits, settings, and which objects are a plan's."""

import json
from dataclasses import asdict, dataclass
from typing import List, Optional

import FreeCAD

from .host import Document, DocumentObject

_EXIT = "EvacuationExit"
_RESULT = "EvacuationResult"
_SETTINGS = "Evacuation"
_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/Evacuation"

# FreeCAD's flags for a property. A change of an output does not ask for a recompute.
_HIDDEN = 4
_OUTPUT = 8


@dataclass
class Settings:
    occupancy: str = ""
    code: str = ""
    keep_rooms: bool = True
    outer_doors: bool = False

    @staticmethod
    def of(document: Document) -> "Settings":
        try:
            kept = json.loads(document.Meta.get(_SETTINGS, "{}"))
            usual = asdict(Settings())
            return Settings(**{name: type(value)(kept.get(name, value)) for name, value in usual.items()})
        except (ValueError, AttributeError):
            return Settings()

    def keep_in(self, document: Document) -> None:
        document.Meta = {**document.Meta, _SETTINGS: json.dumps(asdict(self))}


def evac_path() -> str:
    """Empty if evac is to be found on the PATH."""
    return str(FreeCAD.ParamGet(_PREFERENCES).GetString("EvacPath", ""))


def set_evac_path(path: str) -> None:
    FreeCAD.ParamGet(_PREFERENCES).SetString("EvacPath", path)


def exit_name(item: DocumentObject) -> Optional[str]:
    """None if it is not marked as an exit."""
    return str(getattr(item, _EXIT)) if _EXIT in item.PropertiesList else None


def mark_exit(item: DocumentObject, name: str) -> None:
    if exit_name(item) is None:
        item.addProperty("App::PropertyString", _EXIT, "Evacuation", "Its name as an exit", _OUTPUT)
    setattr(item, _EXIT, name)


def unmark_exit(item: DocumentObject) -> None:
    item.removeProperty(_EXIT)


def is_result(item: DocumentObject) -> bool:
    return _RESULT in item.PropertiesList


def mark_result(item: DocumentObject, report: str = "") -> None:
    """One object of a plan holds its report, so that undo and saving take the panel's content along."""
    item.addProperty("App::PropertyString", _RESULT, "Evacuation", "", _HIDDEN | _OUTPUT)
    setattr(item, _RESULT, report)


def results_in(document: Document) -> List[DocumentObject]:
    return [item for item in document.Objects if is_result(item)]


def report_in(document: Document) -> str:
    """Empty if it has no plan."""
    return next(filter(None, (str(getattr(item, _RESULT)) for item in results_in(document))), "")
