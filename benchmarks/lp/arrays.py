"""Programs as arrays, through the command line. FOLDER keeps the rows for another run."""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable

import numpy

BICONE = Path(__file__).resolve().parents[2] / "bicone"
SHARDS = 16
CLUSTER = ["--spark", "local-cluster[2,1,4096]"]
DRIVER = "-Xmx512m -Dspark.extraListeners=dev.bicone.spark.internal.launch.TrafficReport"

# A child's peak starts at its parent's size, so a small process stands between.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def write(folder: Path, shard: Callable[[int], numpy.ndarray], cost: numpy.ndarray) -> Path:
    """The cost is written last, so that it marks a folder as whole."""
    if not (folder / "cost.npy").exists():
        folder.mkdir(parents=True, exist_ok=True)
        for k in range(SHARDS):
            numpy.save(folder / f"rows-{k}.npy", shard(k))
        numpy.save(folder / "cost.npy", cost)
    return folder


def random_rows(folder: Path, rows: int, columns: int) -> Path:
    """Random planes around the origin, in units from 0.001 to 1000."""

    def shard(k: int) -> numpy.ndarray:
        random, count = numpy.random.default_rng([1, k]), rows // SHARDS
        planes = numpy.c_[random.standard_normal((count, columns)), random.uniform(1, 2, count)]
        return planes * 10 ** random.uniform(-3, 3, (count, 1))

    return write(folder / f"random-{rows}-{columns}", shard, numpy.random.default_rng(0).standard_normal(columns))


def minimax_rows(folder: Path, samples: int = 4_000_000, terms: int = 20) -> Path:
    """Two rows for each sample of a curve with noise of up to 0.01. The last column is the largest error."""

    def shard(k: int) -> numpy.ndarray:
        t = numpy.array_split(numpy.linspace(-1, 1, samples), SHARDS)[k]
        y = numpy.exp(t) * numpy.sin(5 * t) + numpy.random.default_rng([2, k]).uniform(-0.01, 0.01, t.size)
        basis, ones = numpy.polynomial.chebyshev.chebvander(t, terms - 1), numpy.ones(t.size)
        return numpy.r_[numpy.c_[basis, -ones, y], numpy.c_[-basis, -ones, -y]]

    return write(folder / "minimax", shard, numpy.eye(terms + 1)[-1])


def solve(rows: Path, on_spark: bool = False) -> None:
    options = f"{DRIVER if on_spark else ''} {os.environ.get('BICONE_OPTS', '')}".strip()
    command = [BICONE, "lp", rows, "--cost", rows / "cost.npy", "--json", *(CLUSTER if on_spark else [])]
    start = time.perf_counter()
    output = subprocess.check_output(
        [sys.executable, "-c", PEAK, *map(str, command)], env={**os.environ, "BICONE_OPTS": options}, text=True
    )
    seconds = time.perf_counter() - start
    text, _, kilobytes = output.strip().rpartition("\n")
    answer = json.loads(text)
    data = sum(shard.stat().st_size for shard in rows.glob("rows-*")) / 1e6
    memory = "" if on_spark else f", peak memory {int(kilobytes) * 1024 / 1e6:.0f} MB of {2.5 * data + 300:.0f} allowed"
    print(
        f"{rows.name}, {data:.0f} MB: {answer['status']} at {answer['objective']:.9g} in {answer['rounds']} rounds,",
        f"solve {answer['solveSeconds']:.2f} s, whole command {seconds:.1f} s{memory}",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["growth", "memory", "wide", "minimax", "spark", "spark-minimax"])
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    what, folder = arguments.what, arguments.folder
    on_spark = what.startswith("spark")
    # Whatever the launcher has to build is not timed.
    subprocess.run([str(BICONE), "lp", "--help", *(CLUSTER if on_spark else [])], check=True, stdout=subprocess.DEVNULL)
    shapes = {
        "growth": [(20_000, 100), (200_000, 100), (2_000_000, 100)],
        "memory": [(20_000_000, 2), (5_000_000, 10), (20_000, 500), (4000, 1000), (16_000, 1000)],
        "wide": [(24_000, 1500), (8000, 2000), (8000, 3000)],
        "spark": [(2_000_000, 100)],
    }
    for rows in [random_rows(folder, *shape) for shape in shapes[what]] if what in shapes else [minimax_rows(folder)]:
        solve(rows, on_spark)


if __name__ == "__main__":
    main()
