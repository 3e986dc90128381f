"""Reads a run's folder with meshio, and checks it against the history beside it."""

import argparse
import csv
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import meshio
import numpy as np

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("folder", type=Path)
parser.add_argument("--tube", action="store_true")
parser.add_argument("--rest", type=float, default=0, help="the pressure at rest")
arguments = parser.parse_args()
folder: Path = arguments.folder
history = list(csv.DictReader((folder / "history.csv").open()))


def series(name: str) -> list[meshio.Mesh]:
    entries = ElementTree.parse(folder / f"{name}.pvd").findall("Collection/DataSet")
    assert [float(e.get("timestep")) for e in entries] == [0] + [float(r["t"]) for r in history]
    return [meshio.read(folder / e.get("file")) for e in entries]


def areas(mesh: meshio.Mesh) -> np.ndarray:
    a, b, c = (mesh.points[mesh.cells_dict["triangle"][:, k]] for k in range(3))
    return np.cross(b - a, c - a)[:, 2] / 2


def section_mean(r: np.ndarray, p: np.ndarray) -> float:
    """Simpson's rule in each cell, which is exact for p times the tube's weight r."""
    w = r if arguments.tube else np.ones_like(r)
    ends, middles = w * p, (w[1:] + w[:-1]) * (p[1:] + p[:-1])
    return float((ends[1:] + middles + ends[:-1]).sum() / (3 * (w[1:] + w[:-1]).sum()))


fluids, walls = series("fluid"), series("wall")
assert np.isclose(areas(fluids[0]).sum(), 6 * 0.5) and np.isclose(areas(walls[0]).sum(), 6 * 0.1)
assert (fluids[0].point_data["pressure"] == arguments.rest).all()
column = np.isclose(fluids[0].points[:, 0], 3)
interface = np.isclose(walls[0].points[:, 1], 0.5)
probe = interface & np.isclose(walls[0].points[:, 0], 3)
for row, fluid, wall in zip(history, fluids[1:], walls[1:]):
    displacement, pressure = wall.point_data["displacement"], fluid.point_data["pressure"][column]
    assert (areas(fluid) > 0).all() and (areas(wall) > 0).all()
    assert fluid.point_data["velocity"].shape == fluid.points.shape
    assert all(np.isfinite(values).all() for values in fluid.point_data.values())
    assert np.allclose(wall.points, walls[0].points + displacement)
    top = np.isclose(fluids[0].points[:, 1], 0.5)
    assert np.allclose(wall.points[interface], fluid.points[top])
    mean = section_mean(fluid.points[column, 1], pressure)
    assert np.isclose(mean, float(row["p_mean"]), rtol=1e-12)
    assert list(displacement[probe][0, :2]) == [float(row["eta_z"]), float(row["eta_r"])]
print(len(history))
