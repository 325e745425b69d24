"""Fail if two folders of tables differ by more than rounding across processors explains.

Rounding moves the last digits of any number. Rarely it also tips one replication across a critical
value, which moves a few cells by more.
"""

import csv
import math
import re
import sys
from pathlib import Path

NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)")
MOST_TIPPED = 6


def differences(old: Path, new: Path) -> list[str]:
    before, after = (list(csv.reader(p.read_text("utf-8").splitlines())) for p in (old, new))
    if list(map(len, before)) != list(map(len, after)):
        return ["its shape has changed"]
    tipped, changed = [], []
    for line, (old_row, new_row) in enumerate(zip(before, after, strict=True), start=1):
        for column, was, now in zip(before[0], old_row, new_row, strict=True):
            # The terms of a polynomial of degree 9 magnify the rounding in its data.
            coefficient = column.startswith("beta") or "compared-as-curve" in old_row
            if not agree(was, now, 1e-2 if coefficient else 1e-4, 1e-5):
                # One replication in 1,000 of a rate, or in 2,000 of a percent, and its z.
                is_rate = all(abs(float(number)) <= 1 for number in NUMBER.findall(was))
                step = 0.001 if is_rate and column != "z" else 0.06
                report = tipped if agree(was, now, 0, 1.001 * step) else changed
                report.append(f"line {line}, {column}: {was} is now {now}")
    return changed + (tipped if len(tipped) > MOST_TIPPED else [])


def agree(was: str, now: str, relative: float, absolute: float) -> bool:
    """The same words, and numbers within the tolerance."""
    old, new = NUMBER.split(was), NUMBER.split(now)
    return old[::2] == new[::2] and all(
        math.isclose(float(a), float(b), rel_tol=relative, abs_tol=absolute)
        for a, b in zip(old[1::2], new[1::2], strict=True)
    )


def main(committed: Path, rebuilt: Path) -> int:
    old, new = ({p.relative_to(f) for p in f.rglob("*.csv")} for f in (committed, rebuilt))
    faults = [f"{name}: it is in only one of the folders" for name in sorted(old ^ new)]
    for name in sorted(old & new):
        faults += [f"{name}: {fault}" for fault in differences(committed / name, rebuilt / name)]
    print("\n".join(faults[:50]) or f"All {len(old)} tables match the committed ones.")
    return bool(faults) or not old


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
