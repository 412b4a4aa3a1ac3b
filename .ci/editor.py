"""Fails unless the editor at an address serves its page and comes to a plan.

usage: editor.py ADDRESS
"""
import json
import sys
import urllib.request

PATIENCE_SECONDS = 120

address = sys.argv[1]
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
for name in ("", "editor.js", "viewer.js"):
    direct.open(address + name, timeout=PATIENCE_SECONDS).read()

for line in direct.open(address + "events", timeout=PATIENCE_SECONDS):
    state = json.loads(line.removeprefix(b"data: ")) if line.strip() else {}
    if state.get("stage") == "Done":
        sys.exit(0 if state["result"] else state["problem"])
sys.exit("The editor has ended without a plan.")
