"""Time a full diff of two variants of JJG 640: python benchmarks/diff_speed.py"""

from __future__ import annotations

import re
import shutil
import statistics
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import metrule

RULES = "jjg640@2016"
# An invented revision: a limit, an operator, a range end, a table cell, a period and a formula put another way.
EDITS = (
    (r"require: h_A < 0\.0025 \* \(D - d\)", "require: h_A < 0.002 * (D - d)"),
    (r"require: tau > 0\.75", "require: tau >= 0.75"),
    (r"require: 30 deg <= phi <= 60 deg", "require: 30 deg <= phi <= 55 deg"),
    (r"rows: \{0\.5: 0\.5, 1\.0: 1\.0,", "rows: {0.5: 0.5, 1.0: 0.9,"),
    (r"formula: 24 month", "formula: 18 month"),
    (r"require: r_k <= 0\.0004 \* d", "require: r_k <= d / 2500"),
)


@dataclass(frozen=True)
class Timing:
    """Medians. Loading the rule sets is not counted; proofs, witnesses and the HTML page are."""

    name: str
    seconds: float
    cpu_seconds: float
    effects: dict[str, int]


def revised_copy(folder: Path) -> Path:
    shutil.copytree(metrule.load_rules(RULES).folder, folder)
    for pattern, replacement in EDITS:
        made = 0
        for path in folder.glob("*.yaml"):
            text, count = re.subn(pattern, replacement, path.read_text(encoding="utf-8"))
            path.write_text(text, encoding="utf-8")
            made += count
        if not made:
            raise LookupError(f"{RULES} no longer holds {pattern}")
    return folder


def time_diffs(repeats: int = 3) -> list[Timing]:
    old = metrule.load_rules(RULES)
    with TemporaryDirectory() as scratch:
        revised = metrule.load_rules(revised_copy(Path(scratch) / "revised"))
    timings = []
    for name, new in (("as printed", metrule.load_rules(f"{RULES}:printed")), ("six edits", revised)):
        walls, cpus = [], []
        for _ in range(repeats):
            wall, cpu = time.perf_counter(), time.process_time()
            found = metrule.diff(old, new)
            metrule.render_diff(found, "html")
            walls.append(time.perf_counter() - wall)
            cpus.append(time.process_time() - cpu)
        timings.append(Timing(name, statistics.median(walls), statistics.median(cpus), found.counts))
    return timings


if __name__ == "__main__":
    for each in time_diffs():
        effects = ", ".join(f"{count} {effect}" for effect, count in each.effects.items())
        print(f"{RULES} against {each.name}: {each.seconds:.2f} s ({each.cpu_seconds:.2f} s of CPU); {effects}")
