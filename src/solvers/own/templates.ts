/** Three underscores stand for what a student is to write. */
export const GAP = "___";
export const GAP_MESSAGE = `fill in the gap ${GAP}`;

const skeleton = `// Minimise f(X) + lambda * ||X||_*. Yield the start, then each iterate.
function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
  let X = start;
  for (;;) {
    yield X;
    // 1. A gradient step of length 1/L. Matrix.sub(A, B) is A - B,
    //    and Matrix.mul(A, c) is c times A.
    const Y = ___;

    // 2. Lower the singular values of Y with shrink(Y, level).
    X = ___;
  }
}
`;

const ista = `// ISTA: a gradient step, then a threshold of the singular values.
function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
  const step = 1 / L;
  let X = start;
  for (;;) {
    yield X;
    const Y = Matrix.sub(X, Matrix.mul(gradient(X), step));
    X = shrink(Y, lambda * step);
  }
}
`;

const fista = `// FISTA: ISTA's step, taken from a point Z carried ahead by momentum.
function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
  const step = 1 / L;
  let X = start;
  let Z = start;
  let t = 1;
  for (;;) {
    yield X;
    const Y = Matrix.sub(Z, Matrix.mul(gradient(Z), step));
    const next = shrink(Y, lambda * step);
    const tNext = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
    Z = Matrix.add(next, Matrix.sub(next, X).mul((t - 1) / tNext));
    X = next;
    t = tNext;
  }
}
`;

const admm = `// ADMM: X fits the data, Z has low rank, and U pulls them together.
function* solve({ start, gradient, shrink, lambda, L, rows, cols, Matrix }) {
  const rho = L / 2;

  // argmin f(X) + (rho / 2) ||X - V||^2, by gradient steps.
  function fit(V) {
    const X = V.clone();
    for (let i = 0; i < 200; i++) {
      const move = gradient(X).add(Matrix.sub(X, V).mul(rho)).div(L + rho);
      X.sub(move);
      if (move.norm() <= 1e-13 * X.norm()) break;
    }
    return X;
  }

  let Z = start;
  const U = Matrix.zeros(rows, cols);
  for (;;) {
    yield Z;
    const X = fit(Matrix.sub(Z, U));
    Z = shrink(Matrix.add(X, U), lambda / rho);
    U.add(X).sub(Z);
  }
}
`;

const NEEDS_BALL = `if (!radius) throw new Error("this needs a ball: choose Radius under Regularisation");`;

const projected = `// Projected gradient: a gradient step, then the nearest point of the ball.
function* solve({ start, gradient, project, L, Matrix }) {
  const step = 1 / L;
  let X = start;
  for (;;) {
    yield X;
    const Y = Matrix.sub(X, Matrix.mul(gradient(X), step));
    X = project(Y);
  }
}
`;

const frankWolfe = `// Frank-Wolfe: head for the S in the ball with the least <gradient, S>.
function* solve({ start, gradient, topSingular, radius, Matrix }) {
  ${NEEDS_BALL}
  let X = start;
  for (let k = 0; ; k++) {
    yield X;
    const { u, s, v } = topSingular(gradient(X));
    const S = u.mmul(v.transpose()).mul(-radius);
    const gamma = 2 / (k + 2);
    X = Matrix.mul(X, 1 - gamma).add(Matrix.mul(S, gamma));
  }
}
`;

const frankWolfeInFactors = `// Frank-Wolfe from 0 on X = left * right^T, which is never formed.
// Each step adds one column to both factors.
function* solve({ gradient, topSingular, radius, rows, cols, Matrix }) {
  ${NEEDS_BALL}
  const left = Matrix.zeros(rows, 0);
  const right = Matrix.zeros(cols, 0);
  for (let k = 0; ; k++) {
    yield { left, right };
    const { u, v } = topSingular(gradient({ left, right }));
    const gamma = 2 / (k + 2);
    left.mul(1 - gamma).addColumn(u.mul(-radius * gamma));
    right.addColumn(v);
  }
}
`;

const sgd = `// SGD: ISTA on the gradient of a random batch, with a step that falls.
function* solve({ start, gradient, shrink, lambda, samples, drawBatch, batchL, Matrix }) {
  const size = Math.ceil(samples / 10);
  const firstStep = 1 / batchL(size);
  const decay = 0.1;
  let X = start;
  for (let k = 0; ; k++) {
    yield X;
    const passes = (k * size) / samples;
    const step = firstStep / (1 + decay * passes);
    const G = gradient(X, drawBatch(size));
    const Y = Matrix.sub(X, Matrix.mul(G, step));
    X = shrink(Y, lambda * step);
  }
}
`;

const svrg = `// SVRG: a batch's gradient, corrected by what that batch gets wrong at a snapshot S.
function* solve({ start, gradient, shrink, lambda, samples, drawBatch, batchL, Matrix }) {
  const size = Math.ceil(samples / 10);
  const step = 1 / batchL(size);
  let X = start;
  yield X;
  for (;;) {
    const S = X;
    const whole = gradient(S);
    for (let seen = 0; seen < samples; seen += size) {
      const batch = drawBatch(size);
      const G = gradient(X, batch).sub(gradient(S, batch)).add(whole);
      const Y = Matrix.sub(X, Matrix.mul(G, step));
      X = shrink(Y, lambda * step);
      yield X;
    }
  }
}
`;

const als = `// ALS for a completion with the squared loss, on X = left * right^T.
// With one factor held, each row of the other is a small ridge regression.
function* solve({ entries, startFactors, solvePositive, lambda, L, rows, cols, Matrix }) {
  if (!entries) throw new Error("this needs a completion problem");
  const width = Math.min(10, rows, cols);
  const byRow = Array.from({ length: rows }, () => []);
  const byColumn = Array.from({ length: cols }, () => []);
  for (const [i, j, value] of entries) {
    byRow[i].push([j, value]);
    byColumn[j].push([i, value]);
  }

  // Each row x solves (sum of w w^T + (lambda / L) I) x = sum of value * w,
  // over the held factor's rows w at its entries. Here L is the loss's scale.
  function fit(lists, held) {
    const best = Matrix.zeros(lists.length, width);
    lists.forEach((list, i) => {
      const A = Matrix.eye(width).mul(lambda / L);
      const b = Matrix.zeros(width, 1);
      for (const [j, value] of list) {
        const w = held.getRow(j);
        for (let p = 0; p < width; p++) {
          b.set(p, 0, b.get(p, 0) + value * w[p]);
          for (let q = 0; q < width; q++) A.set(p, q, A.get(p, q) + w[p] * w[q]);
        }
      }
      best.setRow(i, solvePositive(A, b));
    });
    return best;
  }

  let { left, right } = startFactors(width);
  for (;;) {
    yield { left, right };
    left = fit(byRow, right);
    right = fit(byColumn, left);
  }
}
`;

const factoredGradient = `// Gradient descent on f(U V^T) + (lambda / 2) (||U||^2 + ||V||^2).
function* solve({ gradient, startFactors, lambda, lambdaMax, rows, cols, Matrix }) {
  const width = Math.min(10, rows, cols);
  const step = 0.1 / lambdaMax;
  let { left: U, right: V } = startFactors(width);
  for (;;) {
    yield { left: U, right: V };
    const G = gradient({ left: U, right: V });
    const slopeU = G.mmul(V).add(Matrix.mul(U, lambda));
    const slopeV = G.transpose().mmul(U).add(Matrix.mul(V, lambda));
    U = Matrix.sub(U, slopeU.mul(step));
    V = Matrix.sub(V, slopeV.mul(step));
  }
}
`;

/** Where a user's method can start from. */
export const TEMPLATES = {
  skeleton: { title: "Skeleton with gaps", code: skeleton },
  ista: { title: "ISTA", code: ista },
  fista: { title: "FISTA", code: fista },
  admm: { title: "ADMM", code: admm },
  projected: { title: "Projected gradient", code: projected },
  frankWolfe: { title: "Frank–Wolfe", code: frankWolfe },
  frankWolfeInFactors: { title: "Frank–Wolfe in factors", code: frankWolfeInFactors },
  sgd: { title: "SGD", code: sgd },
  svrg: { title: "SVRG", code: svrg },
  als: { title: "ALS", code: als },
  factoredGradient: { title: "Factored gradient", code: factoredGradient },
} as const;

export type TemplateName = keyof typeof TEMPLATES;
