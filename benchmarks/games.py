"""Writes the benchmark games as CSV files with a model. Each has complements on every level."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np

# The strength that all levels together have on an agent whose cost is typical.
STRENGTH = 1.08


@dataclass(frozen=True)
class Recipe:
    group: int
    levels: int
    first_level_exp: bool
    floor: float
    # Heavy-tailed degrees, very unequal groups, and edges that ignore the groups.
    ragged: bool = False
    text_ids: bool = False


RECIPES = {
    "general": Recipe(100, 3, True, -10),
    "mixed": Recipe(500, 2, False, 0),
    "ragged": Recipe(1000, 2, True, -10, ragged=True),
    "text-ids": Recipe(100, 3, True, -10, text_ids=True),
}


def within_groups(rng, size, group):
    """Sorted pairs, a tenth of those inside each group."""
    slots = np.cumsum(rng.geometric(0.1, int(0.11 * size * group) + 1000)) - 1
    source, offset = np.divmod(slots[slots < size * group], group)
    target = source - source % group + offset
    return source[source != target], target[source != target]


def heavy_tailed(rng, size):
    appeal = np.cumsum(rng.pareto(1.5, size) + 1)
    source, target = np.searchsorted(appeal, rng.random((2, 10 * size)) * appeal[-1])
    return np.divmod(np.unique((source * size + target)[source != target]), size)


def write_table(path, header, columns, order):
    with path.open("w") as file:
        file.write(header + "\n")
        for part in np.array_split(order, 1 + len(order) // 250_000):
            cells = [map("{:.6g}".format if column.dtype.kind == "f" else str, column[part].tolist()) for column in columns]
            file.write("".join(",".join(row) + "\n" for row in zip(*cells)))


def model(recipe):
    pull = "x * sum(j in links: weight(j) * j.x)"
    text = f"""game Benchmark
level level0 {{
  agents from "members0.csv"
  attribute b
  attribute c
  action x in [{recipe.floor}, 10]
  network links from "edges0.csv"
  utility b * x - c * x^2 + {pull}{" - exp(0.1 * x)" if recipe.first_level_exp else ""}
}}
"""
    for level in range(1, recipe.levels):
        table = f' from "members{level}.csv"' if level + 1 < recipe.levels else ""
        text += f"""level level{level} {{
  groups by "group"{table}
  aggregate x = sum(m in members: m.x)
  network links from "edges{level}.csv"
  utility {pull} - population * exp(0.1 * x / population)
}}
"""
    return text


def write(name: str, folder: Path) -> Path:
    """Gives the model's path, after writing the game unless it is there."""
    recipe, path = RECIPES[name], folder / name / "game.msgame"
    if path.exists():
        return path
    path.parent.mkdir(parents=True, exist_ok=True)
    rng = np.random.default_rng(1)
    population = np.ones(recipe.group**recipe.levels)
    for level in range(recipe.levels):
        size = len(population)
        groups = np.arange(size) // recipe.group
        if recipe.ragged and level == 0:
            groups = np.unique((recipe.group * np.linspace(0, 1, size, endpoint=False) ** 3).astype(int), return_inverse=True)[1]
            source, target = heavy_tailed(rng, size)
        else:
            source, target = within_groups(rng, size, recipe.group)
        degree = np.bincount(source, minlength=size)[source] if recipe.ragged else 0.1 * recipe.group
        weight = 2 * rng.random(len(source)) * STRENGTH / recipe.levels / degree / population[target]
        shuffled = recipe.text_ids and level == 0
        ids = np.array([f"user-{key:x}" for key in rng.permutation(size) * 7919]) if shuffled else np.arange(size)
        order = rng.permutation if shuffled else np.arange
        write_table(path.parent / f"edges{level}.csv", "source,target,weight", [ids[source], ids[target], weight], order(len(source)))
        if level == 0:
            write_table(path.parent / "members0.csv", "id,group,b,c", [ids, groups, rng.random(size), rng.uniform(0.5, 1, size)], order(size))
        elif level + 1 < recipe.levels:
            write_table(path.parent / f"members{level}.csv", "id,group", [ids, groups], order(size))
        population = np.bincount(groups, population)
    path.write_text(model(recipe))
    return path
