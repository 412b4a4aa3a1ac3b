"""Times ezdxf on one drawing, and prints the least processor seconds. usage: ezdxf_peer.py read|flatten FILE RUNS"""
import logging
import sys
import time

import ezdxf
from ezdxf import disassemble

logging.disable(logging.CRITICAL)


def run(task: str, path: str) -> float:
    start = time.process_time()
    document = ezdxf.readfile(path)
    if task == "flatten":
        for primitive in disassemble.to_primitives(disassemble.recursive_decompose(document.modelspace())):
            if primitive.path is not None:
                list(primitive.path.flattening(distance=1e9, segments=4))
    return time.process_time() - start


print(min(run(sys.argv[1], sys.argv[2]) for _ in range(int(sys.argv[3]))))
