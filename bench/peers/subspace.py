"""The paper's method in PyTorch, in double precision: train, reduce by POD, project.

It has the repairs without which the method does not reach the paper's errors (docs/paper.md), and
carries derivatives forward beside the values, which is far faster than automatic differentiation.
"""

from __future__ import annotations

import math
import time
from typing import TYPE_CHECKING, Callable, NamedTuple

import numpy as np
import torch

from catalogue import Problem
from protocol import Result, serve

if TYPE_CHECKING:
    from numpy.typing import NDArray

TensorPair = tuple[torch.Tensor, torch.Tensor]

HIDDEN = [100, 100, 100]
WINDOW = 10
RADIAL_EDGES = np.array([0, 0.5, 1.5, 4, 9, 18, 32, 55, 90, 140])
DECAY_RATES = [2 / (2 * i + 1) for i in range(5)]


class Rule(NamedTuple):
    points: torch.Tensor
    envelopes: list[TensorPair]
    """Each envelope times the root of the weight, and the gradient of its logarithm."""


def product(nodes: NDArray[np.float64], weights: NDArray[np.float64], dimension: int) -> TensorPair:
    points, factors = (
        torch.cartesian_prod(*[torch.tensor(a)] * dimension) for a in (nodes, weights)
    )
    return points, factors.prod(1, keepdim=True).sqrt()


def legendre(problem: Problem, points: int) -> Rule:
    low, high = problem.box
    nodes, weights = np.polynomial.legendre.leggauss(points)
    x, root = product(low + (high - low) * (nodes + 1) / 2, weights, problem.dimension)
    wall = ((x - low) * (high - x)).prod(1, keepdim=True)
    return Rule(x, [(root * wall, 1 / (x - low) - 1 / (high - x))])


def hermite(problem: Problem, points: int) -> Rule:
    """The rule's weight is the square of the Gaussian envelope."""
    nodes, weights = np.polynomial.hermite.hermgauss(points)
    x, root = product(nodes, weights, problem.dimension)
    return Rule(x, [(root, -x)])


def polar(problem: Problem, points: int, angles: int) -> Rule:
    nodes, weights = np.polynomial.legendre.leggauss(points)
    half = np.diff(RADIAL_EDGES)[:, None] / 2
    radii = (RADIAL_EDGES[:-1, None] + half * (nodes + 1)).ravel()
    root = torch.tensor(np.sqrt((half * weights).ravel() * radii).repeat(angles))[:, None]
    r, turn = torch.cartesian_prod(
        torch.tensor(radii), torch.arange(angles) * 2 * math.pi / angles
    ).T
    outward, r = torch.stack([turn.cos(), turn.sin()], 1), r[:, None]
    return Rule(r * outward, [(root * (-b * r).exp(), -b * outward) for b in DECAY_RATES])


def forward(layers: list[torch.nn.Linear], x: torch.Tensor) -> TensorPair:
    values, slopes = x, torch.eye(x.shape[1])[:, None, :]
    for layer in layers:
        sums = layer(values)
        values, slopes = sums.sin(), torch.nn.functional.linear(slopes, layer.weight) * sums.cos()
    return values, slopes


def enveloped(
    rule: Rule, values: torch.Tensor, slopes: torch.Tensor, weights: list[torch.Tensor]
) -> TensorPair:
    """Returns weighted samples of the functions sum(envelope * features @ weights)."""
    u: torch.Tensor = 0
    gradient: torch.Tensor = 0
    for (envelope, logarithmic), block in zip(rule.envelopes, weights):
        part = envelope * (values @ block)
        u, gradient = (
            u + part,
            gradient + envelope * (slopes @ block) + logarithmic.T[..., None] * part,
        )
    return u, gradient.flatten(0, 1)


def stiffness(
    problem: Problem, rule: Rule, u: torch.Tensor, gradient: torch.Tensor
) -> torch.Tensor:
    matrix = problem.diffusion * gradient.T @ gradient
    if problem.potential:
        matrix = matrix + u.T @ (problem.potential_at(*rule.points.T)[:, None] * u)
    return matrix


def orthonormal(
    problem: Problem, rule: Rule, u: torch.Tensor, gradient: torch.Tensor
) -> torch.Tensor:
    """Returns the stiffness matrix of the functions after they are orthonormalised."""
    q, r = torch.linalg.qr(u)
    gradient = torch.linalg.solve_triangular(r, gradient, upper=True, left=False)
    return stiffness(problem, rule, q, gradient)


def train(
    problem: Problem,
    rule: Rule,
    layers: list[torch.nn.Linear],
    inputs: torch.Tensor,
    epsilon: float,
    epochs: int,
) -> list[float]:
    """Returns the seconds of each epoch."""
    outputs = [2 * torch.rand(layers[-1].out_features, problem.count) - 1 for _ in rule.envelopes]
    adam = torch.optim.Adam([p for layer in layers for p in layer.parameters()], lr=1e-3)
    losses: list[float] = []
    seconds = []
    while len(losses) < epochs:
        start = time.perf_counter()
        adam.zero_grad()
        loss = orthonormal(
            problem, rule, *enveloped(rule, *forward(layers, inputs), outputs)
        ).trace()
        loss.backward()
        adam.step()
        losses.append(loss.item())
        seconds.append(time.perf_counter() - start)
        change = np.abs(np.diff(losses[-WINDOW - 1 :])).sum()
        if len(losses) > WINDOW and change <= epsilon * abs(losses[-1]):
            break
    return seconds


def pod(samples: torch.Tensor, gamma: float) -> TensorPair:
    """Returns the modes that hold all but gamma of the singular values' sum, and those values."""
    _, singular, modes = torch.linalg.svd(torch.linalg.qr(samples, mode="r").R, full_matrices=False)
    kept = singular.flip(0).cumsum(0).flip(0) > gamma * singular.sum()
    return modes[kept].T, singular[kept]


def reduce(rule: Rule, values: torch.Tensor, gamma: float) -> list[torch.Tensor]:
    """Several envelopes are reduced one by one and then together, which is cheaper than at once."""
    if len(rule.envelopes) == 1:
        modes, singular = pod(rule.envelopes[0][0] * values, gamma)
        return [modes / singular]
    blocks, samples = [], []
    for envelope, _ in rule.envelopes:
        norms = (envelope * values).norm(dim=0)
        blocks.append(pod(envelope * values / norms, gamma / 100)[0] / norms[:, None])
        samples.append(envelope * (values @ blocks[-1]))
    modes, singular = pod(torch.cat(samples, 1), gamma)
    parts = (modes / singular).split([block.shape[1] for block in blocks])
    return [block @ part for block, part in zip(blocks, parts)]


def solve(
    problem: Problem,
    rule: str,
    points: list[int],
    features: int,
    scale: float,
    centre: float = 0,
    gamma: float = 1e-11,
    epsilon: float = 0,
    epochs: int = 0,
) -> Result:
    torch.manual_seed(1)
    rules: dict[str, Callable[..., Rule]] = {
        "Legendre": legendre,
        "Hermite": hermite,
        "polar": polar,
    }
    grid = rules[rule](problem, *points)
    widths = [problem.dimension, *HIDDEN, features]
    layers = [torch.nn.Linear(a, b) for a, b in zip(widths, widths[1:])]
    for parameter in layers[0].parameters():
        parameter.data *= scale
    inputs = grid.points - centre
    seconds = train(problem, grid, layers, inputs, epsilon, epochs) if epochs else [0]
    with torch.no_grad():
        values, slopes = forward(layers, inputs)
        u, gradient = enveloped(grid, values, slopes, reduce(grid, values, gamma))
        root = torch.linalg.cholesky(u.T @ u, upper=True).inverse()
        vectors = torch.linalg.eigh(root.T @ stiffness(problem, grid, u, gradient) @ root)[1]
        wanted = root @ vectors[:, : problem.count]
        small = orthonormal(problem, grid, u @ wanted, gradient @ wanted)
    return {"eigenvalues": torch.linalg.eigvalsh(small), "epoch": float(np.median(seconds))}


if __name__ == "__main__":
    torch.set_default_dtype(torch.float64)
    serve(solve)
