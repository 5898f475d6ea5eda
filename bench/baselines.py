"""What a NumPy user would write. Usage: baselines.py NAME ARGUMENT...; prints the solve's seconds as JSON."""
import json
import sys
from time import perf_counter
from timeit import repeat

import numpy as np
from scipy.io import mmread


def on_square(size, work):
    a = np.random.default_rng(1).standard_normal((int(size),) * 2)
    return {"seconds": min(repeat(lambda: work(a), number=1, repeat=10))}


def pgm(file, weight, iterations):
    data, weight = mmread(file), float(weight)
    x = np.zeros(data.shape)
    started = perf_counter()
    for _ in range(int(iterations)):
        x[data.row, data.col] = data.data
        u, s, vt = np.linalg.svd(x, full_matrices=False)
        s = s[s > weight] - weight
        x = (u[:, : s.size] * s) @ vt[: s.size]
    seconds = perf_counter() - started
    return {"seconds": seconds, "objective": np.sum((x[data.row, data.col] - data.data) ** 2) / 2 + weight * s.sum()}


def misfit(data, short, long):
    """The data less short·longᵀ, on the data's pattern."""
    result = data.copy()
    for i, factor in enumerate(short):
        span = slice(data.indptr[i], data.indptr[i + 1])
        result.data[span] -= long[data.indices[span]] @ factor
    return result


def objective_and_gap(data, short, long, weight):
    error = misfit(data, short, long)
    core = np.linalg.qr(short)[1] @ np.linalg.qr(long)[1].T
    objective = error.data @ error.data / 2 + weight * np.linalg.norm(core, "nuc")
    norm = np.linalg.eigvalsh((error @ error.T).toarray()).max() ** 0.5
    dual = error.data / max(1, norm / weight)
    return objective, objective - dual @ (data.data - dual / 2)


def als(file, weight, rank, tolerance):
    """softImpute-ALS. The gap is checked every five sweeps, with the clock stopped."""
    data, weight, rank = mmread(file), float(weight), int(rank)
    data = (data if data.shape[0] <= data.shape[1] else data.T).tocsr()
    short = np.random.default_rng(1).standard_normal((data.shape[0], rank)) / data.shape[0] ** 0.5
    long = np.zeros((data.shape[1], rank))

    def ridge(moving, fixed, error):
        gram = fixed.T @ fixed
        return (moving @ gram + error @ fixed) @ np.linalg.inv(gram + weight * np.eye(rank))

    seconds, objective, gap = 0, 1, np.inf
    while gap > float(tolerance) * objective:
        started = perf_counter()
        for _ in range(5):
            long = ridge(long, short, misfit(data, short, long).T)
            short = ridge(short, long, misfit(data, short, long))
        seconds += perf_counter() - started
        objective, gap = objective_and_gap(data, short, long, weight)
    return {"seconds": seconds, "objective": objective}


BASELINES = {
    "product": lambda size: on_square(size, lambda a: a @ a),
    "svd": lambda size: on_square(size, np.linalg.svd),
    "pgm": pgm,
    "als": als,
}
print(json.dumps(BASELINES[sys.argv[1]](*sys.argv[2:])))
