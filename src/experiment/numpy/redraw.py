"""Reruns the proximal gradient method (PGM, or ISTA) on a problem from Trace Norm Lab.

It minimises F(X) = f(X) + lam * ||X||_*, or f(X) over ||X||_* <= radius if radius is finite.
problem.npz holds the data as the solvers saw it, the optimum (X_star, and F_star to within
accuracy), the lab's own values of F (lab_objective), and the link that opens the experiment.
"""
from pathlib import Path

import numpy as np

here = Path(__file__).parent
p = dict(np.load(here / "problem.npz"))
kind, loss, y, shape = str(p["kind"]), str(p["loss"]), p["y"], p["X_star"].shape


def predict(X):
    """A(X): a number for each observation in y."""
    if kind == "completion":
        return X[p["i"], p["j"]]
    if kind == "multitask":
        return np.sum(p["A"] * X.T[p["task"]], axis=1)
    return p["A"] @ X.ravel() if kind == "classification" else (p["A"] @ X).ravel()


def adjoint(r):
    """A*(r): a matrix of X's shape."""
    G = np.zeros(shape)
    if kind == "completion":
        np.add.at(G, (p["i"], p["j"]), r)
    elif kind == "multitask":
        np.add.at(G.T, p["task"], p["A"] * r[:, None])
    else:
        G = (p["A"].T @ r.reshape(len(p["A"]), -1)).reshape(shape)
    return G


def f(X):
    """The loss and its gradient."""
    z = predict(X) + p["offset"]
    if loss == "logistic":
        values, slopes = np.logaddexp(0, -y * z), -y * np.exp(-np.logaddexp(0, y * z))
    else:  # The squared loss is Huber's with an infinite delta.
        slopes = np.clip(z - y, -p["delta"], p["delta"])
        values = slopes * (z - y - slopes / 2)
    return p["scale"] * values.sum(), p["scale"] * adjoint(slopes)


def F(X):
    return f(X)[0] + p["lam"] * np.linalg.norm(X, "nuc")


def prox(Y, step):
    """Lowers the singular values by lam * step, or by as much as brings Y into the ball."""
    U, s, Vt = np.linalg.svd(Y, full_matrices=False)
    to_ball = np.max((np.cumsum(s) - p["radius"]) / np.arange(1, len(s) + 1))
    return (U * np.maximum(s - max(p["lam"] * step, to_ball), 0)) @ Vt


def pgm(iterations, step=p["step"], momentum=p["momentum"]):
    X = previous = p["X_start"]
    for _ in range(iterations):
        yield X
        Z = X + momentum * (X - previous)
        X, previous = prox(Z - step * f(Z)[1], step), X


if __name__ == "__main__":
    lab = p["lab_objective"]
    ours = np.array([F(X) for X in pgm(len(lab))])
    print(f"F* = {p['F_star']:.12g}, and here F(X*) = {F(p['X_star']):.12g}")
    print(f"{len(lab) - 1} iterations. Largest relative difference from the lab: {np.max(np.abs(ours / lab - 1)):.1e}")
    try:
        import matplotlib.pyplot as plt
    except ImportError:
        print("Install matplotlib to draw the curve.")
    else:
        for values, style, label in (lab, "-", "the lab"), (ours, "--", "NumPy"):
            error = values - p["F_star"]
            plt.semilogy(np.where(error > p["accuracy"], error, np.nan), style, label=f"PGM, {label}")
        plt.gca().set(xlabel="iteration $k$", ylabel="$F(X_k) - F^*$")
        plt.legend()
        plt.savefig(here / "pgm.pdf")
        print("Drew pgm.pdf")
