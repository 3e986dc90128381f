#!/usr/bin/env python3
"""Checks that a layer includes only those below it, no library that is above its station and no
other layer's private header, that only coupling compares schemes, and that no files call one
another in a circle."""

import re
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

LAYERS = "base fem model coupling case sim study io view analysis playback render app cli".split()
# The layers that may include a library's headers.
LIBRARIES = {
    r"gtk|gdk|gsk|graphene|adwaita": {"app"},
    r"cairo|pango|epoxy": {"render", "app"},
    r"klu|suitesparse": {"fem"},
    r"lapack": {"coupling"},
    r"libconfig": {"io"},
}
SCHEME_COMPARISON = r"PW_SCHEME_(?!COUNT\b)|\bscheme [!=]= "
DEFINITION = r"^(?!static)[A-Za-z][^;{}=#]*?\b(pw_\w+)\([^;{]*\{"


def is_allowed(layer: str, header: str) -> bool:
    folder = header.split("/")[0]
    if header.endswith("_private.h"):
        return folder == layer
    if folder in LAYERS:
        return LAYERS.index(folder) <= LAYERS.index(layer)
    return folder != ".." and all(
        layer in users for pattern, users in LIBRARIES.items() if re.match(pattern, header)
    )


def faults(source: Path) -> Iterator[str]:
    for path in sorted(source.rglob("*.[ch]")):
        layer = path.relative_to(source).parts[0]
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = re.match(r'\s*#\s*include\s*[<"]([^>"]+)', line)
            if include and not is_allowed(layer, include[1]):
                yield f"{path}:{number}: {layer} may not include {include[1]}"
            if layer != "coupling" and re.search(SCHEME_COMPARISON, line):
                yield f"{path}:{number}: only coupling tells schemes apart; ask the scheme's row"


def circle(source: Path) -> Iterator[str]:
    code = {path: re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.S)
            for path in sorted(source.rglob("*.c"))}
    home = {name: path for path, text in code.items()
            for name in re.findall(DEFINITION, text, flags=re.M)}
    calls = {path: {home.get(name, path) for name in re.findall(r"\bpw_\w+", text)} - {path}
             for path, text in code.items()}
    try:
        TopologicalSorter(calls).prepare()
    except CycleError as found:
        yield "these call one another: " + ", ".join(map(str, found.args[1][1:]))


if __name__ == "__main__":
    tree = Path(sys.argv[1])
    sys.exit("\n".join([*faults(tree), *circle(tree)]) or None)
