"""Has ezdxf audit annotated drawings, and fails on any repair that the original does not need. usage: audit.py ORIGINALS FILE..."""
import collections
import pathlib
import re
import sys

from ezdxf import recover


def repairs(audit) -> collections.Counter:
    return collections.Counter(re.sub(r"#\w+", "#", entry.message) for entry in (*audit.errors, *audit.fixes))


def faults(originals: pathlib.Path, path: pathlib.Path) -> list[str]:
    document, audit = recover.readfile(path)
    _, original_audit = recover.readfile(originals / path.name.replace(".evac.dxf", ".dxf"))
    found = list(repairs(audit) - repairs(original_audit))
    if not any(entity.dxf.layer.startswith("EVAC-EXIT-") for entity in document.modelspace()):
        found.append("it has no exit layer")
    return [f"{path}: {message}" for message in found]


folder, *drawings = map(pathlib.Path, sys.argv[1:])
problems = [fault for path in drawings for fault in faults(folder, path)]
print("\n".join(problems) or f"ezdxf found no new fault in {len(drawings)} drawings")
sys.exit(1 if problems or not drawings else 0)
