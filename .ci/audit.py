"""Has ezdxf audit annotated drawings, and fails on anything that it would have to repair. usage: audit.py FILE..."""
import sys

from ezdxf import recover


def faults(path: str) -> list[str]:
    document, audit = recover.readfile(path)
    found = [entry.message for entry in (*audit.errors, *audit.fixes)]
    if not any(entity.dxf.layer.startswith("EVAC-EXIT-") for entity in document.modelspace()):
        found.append("it has no exit layer")
    return [f"{path}: {message}" for message in found]


problems = [fault for path in sys.argv[1:] for fault in faults(path)]
print("\n".join(problems) or f"ezdxf found no fault in {len(sys.argv) - 1} drawings")
sys.exit(1 if problems or len(sys.argv) < 2 else 0)
