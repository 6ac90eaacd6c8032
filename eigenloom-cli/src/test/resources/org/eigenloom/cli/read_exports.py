"""Compares the exports in a folder, as NumPy and meshio read them, with closed forms."""
import sys
import tomllib
from pathlib import Path

import meshio
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

folder = Path(sys.argv[1])


def sines(points, lengths):
    """The ground state of a box, and its derivative along x."""
    k = np.pi / np.array(lengths)
    inside = np.all(points <= lengths, axis=1)
    rest = inside * np.prod(np.sqrt(2 * k / np.pi)) * np.prod(np.sin(k * points)[:, 1:], axis=1)
    return rest * np.sin(k[0] * points[:, 0]), rest * k[0] * np.cos(k[0] * points[:, 0])


def check(points, value, slope, lengths):
    if lengths:
        assert_allclose([value, slope], sines(points, lengths), atol=2e-3)
    else:
        assert_allclose(value / value[0], np.exp(0.5j * points[:, 0]), atol=1e-7)
        assert_allclose(slope, 0.5j * value, atol=1e-6)


read = 0
for name, lengths in dict(grid=[2, 1], points=[2, 1], wave=None, box=[1, 2, 3]).items():
    data = np.load(folder / f"{name}.npz")
    axes = [data[axis] for axis in "xyz" if axis in data]
    if name != "points":
        assert data["u"].shape == (2, *map(len, axes))
        axes = np.meshgrid(*axes, indexing="ij")
    points = np.stack([axis.ravel() for axis in axes], axis=1)
    check(points, data["u"][0].ravel(), data["du_dx"][0].ravel(), lengths)
    assert_array_equal(data["n"], [1, 2])
    assert data["inside"].sum() == len(points) - (name == "points")

    table = np.genfromtxt(folder / f"{name}.csv", delimiter=",", names=True)
    second = table["u2"] if lengths else table["u2_re"] + 1j * table["u2_im"]
    assert_array_equal(second, data["u"][1].ravel())
    assert_array_equal(table[table.dtype.names[0]], points[:, 0])

    mesh = meshio.read(folder / f"{name}.vtk")
    fields = mesh.point_data
    value, gradient = (
        fields[key] if lengths else fields[key + "_re"] + 1j * fields[key + "_im"]
        for key in ("u1", "grad_u1"))
    check(mesh.points[:, :len(axes)], value.ravel(), gradient[:, 0], lengths)
    assert fields["inside"].sum() == data["inside"].sum()
    read += 3

data = np.load(folder / "grid.npz")
assert str(data["title"]).startswith("=1+1 </title>") and "é\nASCII" in str(data["title"])
assert (str(data["length_unit"]), str(data["energy_unit"])) == ("nm", "eV")
assert_allclose(data["eigenvalues"], np.pi**2 * np.array([1.25, 2]), rtol=1e-10)


class Saved:
    """A saved solution, evaluated from its description in docs/saved-solution.md alone."""

    def __init__(self, name):
        saved = np.load(folder / name / "solution.eig")
        self.manifest = tomllib.loads(saved["manifest.toml"].decode())
        self.numbers = saved["numbers"]

    def matrix(self, place, columns):
        return self.numbers[place["start"]:][:place["size"]].reshape(columns, -1).T

    def row(self, factor, envelope, reference):
        features = 2 * reference - 1
        for layer in factor["network"]["layers"]:
            weights = self.matrix(layer["weights"], layer["neurons"])
            features = np.sin(features @ weights + self.matrix(layer["biases"], 1).ravel())
        depths = np.stack([reference, 1 - reference], axis=1).ravel()
        return np.prod(depths ** envelope) * features @ self.matrix(factor["weights"], factor["functions"])


reference = np.array([0.3, 0.6])

saved = Saved("patches")
patch = saved.manifest["patch"][0]
basis = 1
for axis, t, envelope in zip(patch["products"]["axes"], reference, np.reshape(patch["envelope"], (-1, 2))):
    row = saved.row(saved.manifest["factor"][axis["factor"]], envelope, np.array([t]))
    basis = basis * row[saved.matrix(axis["indices"], 1).ravel().astype(int)]
(s, t), vertices = reference, np.array(patch["vertices"])
position = np.outer([1 - t, t], [1 - s, s]).ravel() @ vertices
assert_allclose((basis @ saved.matrix(patch["real"], 2))[0], sines(position[None], [2, 1])[0], atol=1e-7)

saved = Saved("rectangle")
products = saved.manifest["products"]
basis = np.ones(products["size"])
for axis, t, indices in zip(products["axis"], reference, saved.matrix(products["indices"], products["size"])):
    row = saved.row(axis["factor"], axis["envelope"], np.array([t]))
    basis *= (row @ saved.matrix(axis["real"], axis["functions"]))[indices.astype(int)]
low, high = np.array([axis["window"] for axis in products["axis"]]).T
position = low + reference * (high - low)
assert_allclose((basis @ saved.matrix(products["real"], 2))[0], sines(position[None], [2, 1])[0], atol=1e-7)
print(f"read {read} exports and 2 saved solutions")
