"""The peer: the first-order conditions derived by hand, level by level, and solved with NumPy and SciPy."""
import time
from pathlib import Path

import numpy as np
from scipy import optimize, sparse

from games import Recipe

TOLERANCE = 1e-8


class Game:
    def __init__(self, recipe: Recipe, folder: Path):
        self.recipe = recipe
        self.b, self.c = np.loadtxt(folder / "members0.csv", delimiter=",", skiprows=1, usecols=(2, 3), unpack=True).copy()
        self.half_over_c = 0.5 / self.c
        self.links = []
        for level in range(recipe.levels):
            edges = np.loadtxt(folder / f"edges{level}.csv", delimiter=",", skiprows=1, dtype=[("i", "i4"), ("j", "i4"), ("w", "f8")])
            size = len(self.b) // recipe.group**level
            self.links.append(sparse.csr_array((edges["w"], (edges["i"], edges["j"])), shape=(size, size)))

    def marginal(self, x, level=0):
        """Of everything but the agent's own linear and quadratic terms."""
        slope = self.links[level] @ x
        if level > 0 or self.recipe.first_level_exp:
            slope -= 0.1 * np.exp(x * (0.1 / self.recipe.group**level))
        if level + 1 < self.recipe.levels:
            by_group = slope.reshape(-1, self.recipe.group)
            by_group += self.marginal(x.reshape(by_group.shape).sum(axis=1), level + 1)[:, None]
        return slope

    def response(self, x):
        return np.clip((self.b + self.marginal(x)) * self.half_over_c, self.recipe.floor, 10)


def anderson(game, tolerance, depth=6):
    x = np.zeros(len(game.b))
    responses, moves, gram = np.empty((depth, len(x))), np.empty((depth, len(x))), np.empty((depth, depth))
    for count in range(1000):
        slot, used = count % depth, min(count + 1, depth)
        responses[slot] = game.response(x)
        np.subtract(responses[slot], x, out=moves[slot])
        if np.abs(moves[slot]).max() <= tolerance:
            break
        gram[slot, :used] = gram[:used, slot] = moves[:used] @ moves[slot]
        weights = np.linalg.solve(gram[:used, :used], np.ones(used))
        x = (weights / weights.sum()) @ responses[:used]
    return x


def spectral(game, tolerance):
    options = {"fatol": tolerance, "ftol": 0, "fnorm": lambda residual: np.abs(residual).max()}
    return optimize.root(lambda x: x - game.response(x), np.zeros(len(game.b)), method="df-sane", options=options).x


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def measure(recipe: Recipe, folder: Path):
    """Seconds to load, seconds of the best of three runs of the better method, and the answer."""
    load, game = timed(lambda: Game(recipe, folder))
    answer = anderson(game, 1e-12)
    tolerance = TOLERANCE * np.abs(answer).max()
    runs = [timed(lambda: method(game, tolerance)) for method in (anderson, spectral) for _ in range(3)]
    return load, min(seconds for seconds, x in runs if np.abs(game.response(x) - x).max() <= 2 * tolerance), answer
