"""The benchmark's problems. Generators and points are columns."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterator, Optional

import numpy as np
import scipy.io
import scipy.sparse


@dataclass(frozen=True)
class Problem:
    name: str
    cone: Any
    points: np.ndarray


def box(rows: int, columns: int, flat: bool) -> Problem:
    """The paper's cone: generators in a box that floats above the plane of the point."""
    random = np.random.default_rng([rows, columns])
    height = 0.01 if flat else 1.0
    cone = np.vstack([2 * random.random((rows - 1, columns)) - 1, height * (1 + random.random(columns))])
    point = np.append(2 * random.random(rows - 1) - 1, 0)
    return Problem(f"{'flat' if flat else 'sharp'} {rows} x {columns}", cone, point[:, None])


def tiny(count: int) -> Problem:
    cone, points = np.hsplit(np.random.default_rng(0).random((20, 10 + count)), [10])
    return Problem(f"20 x 10, {count} points", cone, points)


def sparse() -> Problem:
    """Ten positive entries a generator, and a point made of 500 generators."""
    random = np.random.default_rng(0)
    rows, columns, each = 20_000, 200_000, 10
    # One entry in each tenth of the rows, so that none falls on another.
    places = random.integers(rows // each, size=(columns, each)) + np.arange(0, rows, rows // each)
    starts = np.arange(0, each * columns + 1, each)
    cone = scipy.sparse.csc_matrix((0.1 + random.random(each * columns), places.ravel(), starts), (rows, columns))
    point = cone[:, random.permutation(columns)[:500]] @ (0.1 + random.random(500))
    return Problem(f"sparse {rows} x {columns}", cone, point[:, None])


def survey(data: Path) -> Problem:
    matrix, side = (scipy.io.mmread(data / f"illc1850{part}.mtx.gz") for part in ("", "_rhs1"))
    return Problem("illc1850, 1850 x 712", matrix.toarray(), side)


def digits(data: Path) -> Problem:
    train, test = (
        np.loadtxt(data / name, delimiter=",", usecols=range(64)) for name in ("optdigits.tra", "optdigits.tes")
    )
    return Problem(f"digits, 64 x {len(train)}, {len(test)} points", train.T, test.T)


def minerals(data: Path) -> Problem:
    """Made-up mixtures of five real spectra, with noise."""
    spectra = scipy.io.loadmat(data / "USGS_1995_Library.mat")["datalib"][:, 3:]
    random = np.random.default_rng(0)
    shares = np.zeros((spectra.shape[1], 1000))
    for mixture in shares.T:
        mixture[random.permutation(len(mixture))[:5]] = random.dirichlet([1] * 5)
    points = random.normal(spectra @ shares, 0.005)
    return Problem(f"minerals, {len(spectra)} x {len(shares)}, 1000 points", spectra, points)


def relaxation(data: Path) -> Problem:
    """An NMR decay, turned onto the real axis, against a hundred exponentials."""
    table = (data / "CPMG_bunter.txt").read_text().split("[Data]")[1].strip().splitlines()[1:]
    times, _, real, imaginary = np.loadtxt(table, unpack=True)
    phase = np.arctan2(imaginary[:50].sum(), real[:50].sum())
    decay = real * np.cos(phase) + imaginary * np.sin(phase)
    cone = np.exp(-np.outer(times, 1 / np.geomspace(1e-2, 1e4, 100)))
    return Problem(f"NMR, {len(times)} x 100", cone, decay[:, None])


def suite(data: Optional[Path]) -> Iterator[Problem]:
    """Eight made-up problems, and four on public data if its folder is given."""
    for rows, columns in ((350, 1280), (1000, 5000), (200, 50_000)):
        yield box(rows, columns, flat=False)
    for rows, columns in ((350, 1280), (500, 2500), (1000, 3000), (100, 20_000)):
        yield box(rows, columns, flat=True)
    yield tiny(100_000)
    if data:
        yield from (read(data) for read in (survey, digits, minerals, relaxation))


def bells(rows: int, count: int, width: float, centre: float = 0) -> np.ndarray:
    """Gaussian lines at even steps along an axis from 0 to 1."""
    offsets = np.subtract.outer(np.linspace(0, 1, rows), centre + np.linspace(0, 1, count))
    return np.exp(-np.square(offsets / width))


def mixtures(name: str, cone: np.ndarray, count: int, used: float, noise: float) -> Problem:
    """Points that are each made of a random share of the generators, with noise."""
    random = np.random.default_rng(cone.shape)
    amounts = np.where(random.random((cone.shape[1], count)) < used, random.exponential(size=(cone.shape[1], count)), 0)
    title = f"{name} {cone.shape[0]} x {cone.shape[1]}" + (f", {count} points" if count > 1 else "")
    return Problem(title, cone, random.normal(cone @ amounts, noise))


def large_supports() -> Iterator[Problem]:
    """Tall and square cones, very many points, and a sparse signal."""
    random = np.random.default_rng(1)
    yield mixtures("Gaussian", random.normal(size=(4000, 2000)), 1, 0, 1)
    yield mixtures("tall", random.random((50_000, 500)), 1, 0.5, 1)
    yield mixtures("deblurring", bells(1500, 1500, 0.003), 1, 0.3, 0.01)
    yield mixtures("cytometry", bells(64, 40, 0.03) + 0.1 * bells(64, 40, 0.1, 0.2), 200_000, 0.4, 0.05)
    yield mixtures("factorisation", random.random((2000, 100)), 5000, 0.5, 1)
    yield mixtures("recovery", random.normal(size=(1000, 20_000)), 1, 0.005, 0)


def dense_work() -> Iterator[Problem]:
    """Problems whose time goes to matrix products and factorisations, and one whose time does not."""
    random = np.random.default_rng(3)
    yield box(350, 1280, flat=False)
    yield box(3000, 9000, flat=False)
    yield box(2000, 6000, flat=True)
    yield mixtures("library", random.random((20_000, 1000)), 100, 0.01, 0.001)
