"""Reads a run's folder with meshio, and checks it against the history beside it."""

import csv
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import meshio
import numpy as np

folder = Path(sys.argv[1])
history = list(csv.DictReader((folder / "history.csv").open()))


def series(name):
    entries = ElementTree.parse(folder / f"{name}.pvd").findall("Collection/DataSet")
    assert [float(e.get("timestep")) for e in entries] == [0] + [float(r["t"]) for r in history]
    return [meshio.read(folder / e.get("file")) for e in entries]


def areas(mesh):
    a, b, c = (mesh.points[mesh.cells_dict["triangle"][:, k]] for k in range(3))
    return np.cross(b - a, c - a)[:, 2] / 2


fluids, walls = series("fluid"), series("wall")
assert np.isclose(areas(fluids[0]).sum(), 6 * 0.5) and np.isclose(areas(walls[0]).sum(), 6 * 0.1)
column = np.isclose(fluids[0].points[:, 0], 3)
interface = np.isclose(walls[0].points[:, 1], 0.5)
probe = interface & np.isclose(walls[0].points[:, 0], 3)
for row, fluid, wall in zip(history, fluids[1:], walls[1:]):
    displacement, pressure = wall.point_data["displacement"], fluid.point_data["pressure"][column]
    assert (areas(fluid) > 0).all() and (areas(wall) > 0).all()
    assert fluid.point_data["velocity"].shape == fluid.points.shape
    assert all(np.isfinite(values).all() for values in fluid.point_data.values())
    assert np.allclose(wall.points, walls[0].points + displacement)
    assert np.allclose(wall.points[interface], fluid.points[np.isclose(fluids[0].points[:, 1], 0.5)])
    assert np.isclose((pressure[1:] + pressure[:-1]).mean() / 2, float(row["p_mean"]), rtol=1e-12)
    assert displacement[probe][0, 1] == float(row["eta_r"])
print(len(history))
