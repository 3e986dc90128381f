#!/usr/bin/env python3
"""Counts the results in TAP files and meson test logs, and prints the closing line."""

import json
import sys
from collections import Counter
from pathlib import Path


def count_tap(text: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for line in text.splitlines():
        if line.startswith("not ok"):
            counts["failed"] += 1
            print(line)
        elif line.startswith("ok "):
            counts["skipped" if "# SKIP" in line else "passed"] += 1
    return counts


def print_reason(test: dict[str, str]) -> None:
    """Repeats why a program ended, so that the end of a long log is enough."""
    lines = f"{test.get('stdout') or ''}\n{test.get('stderr') or ''}".splitlines()
    marks = ("Bail out!", "SUMMARY:", "runtime error:", "Error:")
    for line in [line for line in lines if any(mark in line for mark in marks)][:3]:
        print(f"  {line[:300]}")


def count_meson(text: str) -> Counter[str]:
    """A program that crashes or times out is a failure, whatever it printed before."""
    counts: Counter[str] = Counter()
    for line in text.splitlines():
        test = json.loads(line)
        own = count_tap(test.get("stdout") or "")
        if test["result"] == "SKIP" and not own:
            own["skipped"] = 1
        elif test["result"] not in ("OK", "SKIP") and not own["failed"]:
            own["failed"] = 1
            print(f"not ok - {test['name']}: {test['result']}")
            print_reason(test)
        counts += own
    return counts


def main(paths: list[Path]) -> int:
    total: Counter[str] = Counter()
    for path in paths:
        total += (count_meson if path.suffix == ".json" else count_tap)(path.read_text())
    skipped = f", {total['skipped']} skipped" if total["skipped"] else ""
    print(f"{total['passed']} passed, {total['failed']} failed{skipped}")
    return 1 if total["failed"] or not total["passed"] else 0


if __name__ == "__main__":
    sys.exit(main([Path(argument) for argument in sys.argv[1:]]))
