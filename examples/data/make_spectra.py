#!/usr/bin/env python3
"""Writes dyes.csv and mixtures.csv beside this file. The spectra are synthetic: sums of Gaussian bands."""
import csv
import math
import random
from pathlib import Path

WAVELENGTHS = range(380, 721, 4)
NOISE = 0.004

# Each band is (centre in nm, width in nm, height).
DYES = {
    "yellow": [(425, 32, 1.0)],
    "orange": [(482, 30, 1.0), (410, 25, 0.3)],
    "red": [(520, 30, 1.0), (485, 22, 0.35)],
    "violet": [(580, 26, 1.0), (542, 24, 0.6)],
    "blue": [(630, 20, 1.0), (592, 24, 0.3), (408, 16, 0.1)],
    "green": [(655, 24, 1.0), (425, 22, 0.45)],
}
RECIPES = {
    "lime soda": {"yellow": 0.7, "blue": 0.3},
    "grape juice": {"red": 0.5, "violet": 0.3, "blue": 0.2},
    "peach tea": {"orange": 0.6, "yellow": 0.25, "red": 0.15},
}


def spectrum(bands: list[tuple[int, int, float]]) -> list[float]:
    """All dyes are scaled to one length, so that their shares are the recipes' proportions."""
    values = [sum(h * math.exp(-(((w - c) / s) ** 2) / 2) for c, s, h in bands) for w in WAVELENGTHS]
    return [4 * value / math.hypot(*values) for value in values]


def write(name: str, columns: dict[str, list[float]]) -> None:
    with open(Path(__file__).with_name(name), "w", newline="") as file:
        file.write("# Synthetic absorbance spectra, written by make_spectra.py. Nothing here was measured.\n")
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["wavelength", *columns])
        for i, wavelength in enumerate(WAVELENGTHS):
            table.writerow([f"{wavelength} nm", *(f"{column[i]:.4f}" for column in columns.values())])


def main() -> None:
    noise = random.Random(1)
    dyes = {name: spectrum(bands) for name, bands in DYES.items()}

    def mix(recipe: dict[str, float]) -> list[float]:
        rows = range(len(WAVELENGTHS))
        return [sum(part * dyes[dye][i] for dye, part in recipe.items()) + noise.gauss(0, NOISE) for i in rows]

    write("dyes.csv", dyes)
    write("mixtures.csv", {name: mix(recipe) for name, recipe in RECIPES.items()})


if __name__ == "__main__":
    main()
