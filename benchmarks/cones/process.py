"""What a whole process costs: its time on a small job, and its memory on large ones."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Optional

import problems
import solvers

SCRIPT = """
import sys, numpy, scipy.optimize
cone, points = (numpy.loadtxt(f, str, delimiter=",", skiprows=1)[:, 1:].astype(float) for f in sys.argv[1:])
for point in points.T:
    print(*scipy.optimize.nnls(cone, point))
"""

# A child's peak starts at its parent's size, so a small process stands between.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def small_job(data: Optional[Path]) -> None:
    files = [solvers.ROOT / "examples" / "data" / name for name in ("dyes.csv", "mixtures.csv")]
    if data:
        files = [data / "xanes-references.csv", data / "xanes-samples.csv"]
    commands = ([solvers.BICONE, "project"], [sys.executable, "-c", SCRIPT])
    times: list[list[float]] = [[], []]
    for _ in range(11):
        for command, taken in zip(commands, times):
            start = time.perf_counter()
            subprocess.run([*command, *map(str, files)], check=True, capture_output=True)
            taken.append(time.perf_counter() - start)
    ours, theirs = (sorted(taken)[len(taken) // 2] for taken in times)
    print(f"Whole process on {files[0].name}, median of 11: Bicone {ours:.2f} s, Python with SciPy {theirs:.2f} s.\n")


def memory(folder: Path) -> None:
    print("| problem | data, MB | peak memory, MB |\n| --- | --: | --: |")
    for problem in (
        problems.box(200, 500_000, False),
        problems.box(200, 50_000, True),
        problems.box(1000, 5000, True),
        problems.tiny(100_000),
    ):
        command = [sys.executable, "-c", PEAK, solvers.BICONE, "project", *solvers.save(problem, folder)]
        peak = int(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout) * (
            1 if sys.platform == "darwin" else 1024
        )
        print(
            f"| {problem.name} | {(problem.cone.nbytes + problem.points.nbytes) / 1e6:.0f} | {peak / 1e6:.0f} |",
            flush=True,
        )


def sparse_job(folder: Path) -> None:
    problem = problems.sparse()
    os.environ["BICONE_OPTS"] = "-Xmx1g"
    run = solvers.bicone(problem, solvers.save(problem, folder))
    del os.environ["BICONE_OPTS"]
    print(f"\n{problem.name} in a 1 GB heap: {run.seconds:.2f} s, violation {run.violation:.0e}.")
