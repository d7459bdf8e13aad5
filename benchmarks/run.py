"""Measure metrule beside its baselines and print the table in docs/performance.md: python benchmarks/run.py"""

from __future__ import annotations

import argparse
import csv
import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import by_hand
import diff_speed
import numpy as np
import synthetic

import metrule
from metrule.columnar.workers import cores

HERE = Path(__file__).resolve().parent
VERDICTS = {"pass": 0, "fail": 1, "invalid": 2}
Line = tuple[str, ...]


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(rounds: int, *works: Callable[[], object]) -> list[float]:
    """The median seconds of each. They take turns, after a round that warms the caches."""
    times = [[timed(work) for work in works] for _ in range(rounds + 1)]
    return [statistics.median(each) for each in zip(*times[1:], strict=True)]


def shown(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.3 else f"{seconds * 1000:.0f} ms"


def line(work: str, ours: float, baseline: str, theirs: float) -> Line:
    ratio = theirs / ours
    return work, shown(ours), baseline, shown(theirs), f"{ratio:.{2 if ratio < 10 else 0}f}×"


class Bench:
    def __init__(self, folder: Path, records: int, rounds: int, peers: str) -> None:
        self.folder, self.records, self.rounds, self.peers = folder, records, rounds, peers
        self.notes: list[str] = []
        # Both sides run as installed programs do: with compiled modules, and with buffered output.
        self.environment = {
            k: v for k, v in os.environ.items() if k not in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
        }
        self.environment["PYTHONPYCACHEPREFIX"] = str(folder / "compiled")

    def python(self, *arguments: object, output: str = "output") -> int | None:
        """Runs a whole process, and gives its peak memory in bytes where the system tells it."""
        command, peak = [sys.executable, *map(str, arguments)], None
        with (
            (self.folder / output).open("wb") as stream,
            subprocess.Popen(command, stdout=stream, env=self.environment) as child,
        ):
            if hasattr(os, "wait4"):
                _, status, usage = os.wait4(child.pid, 0)
                child.returncode = os.waitstatus_to_exitcode(status)
                peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        if child.returncode not in (0, 1) or not ((self.folder / output).stat().st_size or "-c" in arguments):
            raise RuntimeError(f"{command} failed")
        return peak

    def check(self, path: Path) -> int | None:
        return self.python("-m", "metrule", "check", path, "--format", "csv", output="ours.csv")

    def columns(self, name: str, *headings: str) -> list[tuple[str, ...]]:
        with (self.folder / name).open(encoding="utf-8", newline="") as stream:
            return [tuple(row[heading] for heading in headings) for row in csv.DictReader(stream)]

    def archives(self) -> Iterator[Line]:
        small, large = self.folder / "archive.csv", self.folder / "large.csv"
        rows = synthetic.write_archive(small, self.records)
        script = partial(self.python, HERE / "plain_script.py", small, output="theirs.csv")
        ours, theirs = side_by_side(self.rounds, partial(self.check, small), script)
        work = (
            f"{self.records:,} records ({rows:,} rows, {small.stat().st_size / 1e6:.0f} MB), CSV to CSV, whole process"
        )
        yield line(work, ours, "a plain Python script, four checks only", theirs)
        synthetic.write_archive(large, 10 * self.records)
        peaks: list[int | None] = []
        many, few = side_by_side(
            min(self.rounds, 3), lambda: peaks.append(self.check(large)), partial(self.check, small)
        )
        peak = max(filter(None, peaks), default=0)
        memory = f"{peak / 1e6:.0f} MB" if peak else "memory not measured"
        work = f"{10 * self.records:,} records, the same way"
        yield (work, f"{shown(many)}, {memory}", f"{self.records:,} records", shown(few), f"{many / few:.1f}× the time")
        large.unlink()
        figures = self.columns("ours.csv", "id", "error (%)", "repeatability (%)")
        pairs = zip(figures, self.columns("theirs.csv", "id", "error", "repeatability"), strict=True)
        self.notes.append(f"Records whose figures differ from the script's: {sum(a != b for a, b in pairs)}.")

    def slower_ways(self) -> Iterator[Line]:
        path, count = self.folder / "few.csv", max(self.records // 100, 50)
        synthetic.write_archive(path, count)
        # A labelled value outside the table sends the whole file to the general reader.
        labelled = [("labelled.csv", b"Customer,Synthetic\n" + path.read_bytes())]
        ways = {
            "general reader, columnar evaluator": lambda: list(metrule.check_archive(labelled)),
            "general reader, exact evaluator, notes": lambda: sum(1 for _ in metrule.check_files(path)),
        }
        for way, seconds in zip(ways, side_by_side(1, *ways.values()), strict=True):
            yield f"{count:,} records: {way}", shown(seconds), "", "", ""

    def one_record(self) -> Iterator[Line]:
        check = partial(self.python, "-m", "metrule", "check", HERE.parent / "examples" / "jjg640-error-pass.yaml")
        ours, theirs = side_by_side(2 * self.rounds, check, partial(self.python, "-c", "import sympy"))
        yield line("One record, whole process, warm", ours, '`python -c "import sympy"`', theirs)

    def in_memory(self) -> Iterator[Line]:
        data, rules = synthetic.archive(self.records), metrule.load_rules(HERE / "rules" / "four-checks")
        columns = {name: data[name] for name in ("accuracy_class", "meter_flow", "reference_flow")}
        sizes = {name: data[name] for name in ("points", "runs")}

        def judge(workers: int | None = None) -> Any:
            return metrule.check_columns(columns, rules=rules, sizes=sizes, workers=workers).verdicts

        ours, alone, theirs = side_by_side(3 * self.rounds, judge, partial(judge, 1), partial(by_hand.verdicts, data))
        work, verdicts = f"Four checks on {self.records:,} records in memory", [VERDICTS[each] for each in judge()]
        yield line(work, ours, "hand-written numpy `reduceat`", theirs)
        yield line("The same on one core", alone, "hand-written numpy `reduceat`", theirs)
        self.compare("numpy", verdicts, by_hand.verdicts(data)[0].tolist())
        np.savez(self.folder / "arrays.npz", **columns, **sizes)
        for engine, name in (("openfisca", "OpenFisca"), ("zen", "GoRules ZEN")):
            command = [self.peers, str(HERE / "peers.py"), engine, str(self.folder / "arrays.npz"), "4"]
            done = subprocess.run(command, capture_output=True, encoding="utf-8", env=self.environment, check=False)
            if done.returncode:
                yield work, "", name, "", f"not measured: {done.stderr.strip().splitlines()[-1]}"
                continue
            (ours,), found = side_by_side(3 * self.rounds, judge), json.loads(done.stdout)
            yield line(work, ours, f"{name} {found['version']}", statistics.median(found["seconds"][1:]))
            self.compare(name, verdicts, found["verdicts"])

    def compare(self, name: str, ours: list[int], theirs: list[int]) -> None:
        self.notes.append(
            f"Verdicts that differ from {name}'s: {sum(a != b for a, b in zip(ours, theirs, strict=True))}."
        )

    def orifice(self) -> Iterator[Line]:
        from fluids.flow_meter import C_Reader_Harris_Gallagher as coefficient

        random, count = np.random.default_rng(0), 10 * self.records
        pipe = np.round(random.uniform(50, 500, count), 2)
        bore, reynolds = (
            np.round(pipe * random.uniform(0.2, 0.7, count), 2),
            np.round(10 ** random.uniform(4, 7, count)),
        )
        rules = metrule.load_rules(HERE / "rules" / "orifice")
        # fluids takes metres, and a mass flow in place of the Reynolds number.
        rows = np.column_stack([pipe / 1000, bore / 1000, reynolds * np.pi * pipe / 1000 * 1e-3 / 4]).tolist()

        def columnar() -> Any:
            return metrule.check_columns(
                {"pipe_diameter": pipe, "bore": bore, "reynolds": reynolds}, rules=rules
            ).values("C")

        def loop() -> list[float]:
            return [coefficient(D, d, 1000.0, 1e-3, m, "flange") for D, d, m in rows]

        ours, theirs = side_by_side(self.rounds, columnar, loop)
        yield line(f"Orifice C for {count:,} rows", ours, f"a loop over `fluids` {version('fluids')}", theirs)
        self.notes.append(f"Largest relative difference from fluids: {np.abs(columnar() / loop() - 1).max():.1e}.")

    def diffs(self) -> Iterator[Line]:
        for each in diff_speed.time_diffs(min(self.rounds, 3)):
            yield f"`diff` of {diff_speed.RULES}: {each.name}", shown(each.seconds), "", "", ""


def machine() -> str:
    processor = platform.processor() or platform.machine()
    with suppress(OSError, IndexError):
        processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))[0]
    versions = f"Python {platform.python_version()}, numpy {np.__version__}, metrule {metrule.__version__}"
    return f"{processor}, {cores()} cores, {platform.system()}; {versions}."


def main() -> None:
    parts = ("archives", "in_memory", "orifice", "one_record", "slower_ways", "diffs")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=100_000, help="size of the archive (default: 100000)")
    parser.add_argument("--rounds", type=int, default=5, help="timed rounds (default: 5)")
    parser.add_argument("--peers", default=sys.executable, metavar="PYTHON", help="has openfisca-core and zen-engine")
    parser.add_argument("--only", action="append", choices=parts, help="measure just this")
    options = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8")
    with TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.records, options.rounds, options.peers)
        print("| Work | metrule | Baseline | Its time | Speed ratio |\n|---|--:|---|--:|--:|", flush=True)
        for part in options.only or parts:
            for cells in getattr(bench, part)():
                print("| " + " | ".join(cells) + " |", flush=True)
    print("", machine(), *bench.notes, sep="\n")


if __name__ == "__main__":
    main()
