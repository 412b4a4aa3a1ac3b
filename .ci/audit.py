"""Has ezdxf audit annotated drawings, and fails on any repair that the original does not need.

usage: audit.py ORIGINALS FILE...
"""
import collections
import configparser
import pathlib
import re
import sys

from ezdxf import recover
from ezdxf.audit import Auditor


def original_of(originals: pathlib.Path, path: pathlib.Path) -> pathlib.Path | None:
    """NAME.evac.dxf is from NAME.dxf, and NAME.STOREY.evac.dxf from the drawing that NAME.building.ini names.

    A storey of NAME.ifc is a new drawing, and has none.
    """
    stem = path.name.removesuffix(".evac.dxf")
    drawing = originals / f"{stem}.dxf"
    if drawing.exists():
        return drawing
    name, _, storey = stem.rpartition(".")
    if any(originals.rglob(f"{name}.ifc")):
        return None
    for building in originals.rglob(f"{name}.building.ini"):
        sections = configparser.ConfigParser(interpolation=None)
        # The first settings of a building file are in no section, which configparser does not allow.
        sections.read_string("[building]\n" + building.read_text(encoding="utf-8"))
        if sections.has_section(f"storey {storey}"):
            return building.parent / sections[f"storey {storey}"]["drawing"]
    sys.exit(f"{path}: it has no original in {originals}")


def repairs(audit: Auditor) -> collections.Counter[str]:
    return collections.Counter(re.sub(r"#\w+", "#", entry.message) for entry in (*audit.errors, *audit.fixes))


def faults(originals: pathlib.Path, path: pathlib.Path) -> list[str]:
    document, audit = recover.readfile(str(path))
    needed = repairs(audit)
    if original := original_of(originals, path):
        needed -= repairs(recover.readfile(str(original))[1])
    found = list(needed)
    if not any(entity.dxf.layer.startswith("EVAC-EXIT-") for entity in document.modelspace()):
        found.append("it has no exit layer")
    return [f"{path}: {message}" for message in found]


folder, *drawings = map(pathlib.Path, sys.argv[1:])
problems = [fault for path in drawings for fault in faults(folder, path)]
print("\n".join(problems) or f"ezdxf found no new fault in {len(drawings)} drawings")
sys.exit(1 if problems or not drawings else 0)
