"""Has ezdxf audit annotated drawings, and fails on anything that it would have to repair. usage: audit.py FILE..."""
import pathlib
import re
import sys

from ezdxf import recover


def is_about_its_own_record(message: str, path: str) -> bool:
    """On loading R12, ezdxf 0.18 makes up a SEQEND for a POLYLINE in a block, and then deletes it. Its handle is nowhere in the file."""
    deleted = re.match(r"Deleted SEQEND\(#(\w+)\)", message)
    return bool(deleted) and not re.search(rf"SEQEND\s+5\s+{deleted[1]}\s".encode(), pathlib.Path(path).read_bytes())


def faults(path: str) -> list[str]:
    document, audit = recover.readfile(path)
    found = [entry.message for entry in (*audit.errors, *audit.fixes) if not is_about_its_own_record(entry.message, path)]
    if not any(entity.dxf.layer.startswith("EVAC-EXIT-") for entity in document.modelspace()):
        found.append("it has no exit layer")
    return [f"{path}: {message}" for message in found]


problems = [fault for path in sys.argv[1:] for fault in faults(path)]
print("\n".join(problems) or f"ezdxf found no fault in {len(sys.argv) - 1} drawings")
sys.exit(1 if problems or len(sys.argv) < 2 else 0)
