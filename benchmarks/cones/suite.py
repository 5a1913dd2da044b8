"""Runs the cone benchmarks, checks every answer, and prints Markdown tables."""

import argparse
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Optional

import problems
import process
import solvers

KERNELS = ("ejml", "ojalgo", "nd4j")
LAUNCHER_OPTIONS = ("-XX:+UseSerialGC", "-Xmn128m", "-XX:+UseTransparentHugePages")


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*names: str) -> None:
    row(*names)
    row("---", *["--:"] * (len(names) - 1))


def milliseconds(run: solvers.Run) -> str:
    return f"{1000 * run.seconds:.0f}" if run.seconds >= 0.01 else f"{1000 * run.seconds:.1f}"


def speed(data: Optional[Path], folder: Path) -> None:
    header("problem", "SciPy", "default", "speed-up", "its kernel", *KERNELS, "support-exchange", "violation")
    ratios = []
    for problem in problems.suite(data):
        files = solvers.save(problem, folder)
        choices = [(), *(("--kernel", kernel) for kernel in KERNELS), ("--strategy", "support-exchange")]
        default, *others = runs = [solvers.bicone(problem, files, *options) for options in choices]
        scipy = solvers.scipy_nnls(problem)
        ratios.append([scipy.seconds / run.seconds for run in runs])
        worst = f"{max(run.violation for run in runs):.0e}"
        ours = (milliseconds(default), f"{ratios[-1][0]:.0f}x", default.kernel, *map(milliseconds, others))
        row(problem.name, milliseconds(scipy), *ours, worst)
    mean, *means = (f"**{statistics.geometric_mean(column):.0f}x**" for column in zip(*ratios))
    row("geometric mean against SciPy", "", "", mean, "", *means, "")


def peers(data: Optional[Path], folder: Path) -> None:
    header("problem", "Bicone", *(f"{name} (violation)" for name in solvers.JAVA_PEERS))
    for problem in problems.suite(data):
        files = solvers.save(problem, folder)
        runs = [solvers.java_peer(name, problem, files) for name in solvers.JAVA_PEERS]
        cells = (run if isinstance(run, str) else f"{milliseconds(run)} ({run.violation:.0e})" for run in runs)
        row(problem.name, milliseconds(solvers.bicone(problem, files)), *cells)


def scaling(data: Optional[Path], folder: Path) -> None:
    subprocess.run(solvers.java(*LAUNCHER_OPTIONS, "dev.bicone.benchmarks.cones.Scaling"), check=True)


def whole_process(data: Optional[Path], folder: Path) -> None:
    process.small_job(data)
    process.memory(folder)
    process.sparse_job(folder)


def jmh(data: Optional[Path], folder: Path) -> None:
    subprocess.run(solvers.java(*LAUNCHER_OPTIONS, "org.openjdk.jmh.Main"), check=True)


SECTIONS = {"speed": speed, "peers": peers, "scaling": scaling, "process": whole_process, "jmh": jmh}


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("--data", type=Path, help="the folder of the public data sets; without it they are left out")
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS, help="the sections to run")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.only:
            print(f"\n## {name}\n", flush=True)
            SECTIONS[name](arguments.data, Path(folder))


if __name__ == "__main__":
    main()
