export const PAPERS = {
  ji: {
    authors: "Ji and Ye",
    year: 2009,
    title: "An accelerated gradient method for trace norm minimization",
    idea: "Threshold the singular values after each gradient step, add momentum, and 1/√k becomes 1/k².",
    formula: String.raw`F(X_k) - F^* \le \dfrac{2\gamma L \|X_0 - X^*\|^2}{(k + 1)^2}`,
  },
  hou: {
    authors: "Hou, Zhou, So and Luo",
    year: 2013,
    title: "On the linear convergence of the proximal gradient method for trace norm regularization",
    idea: "Near the optimum the plain proximal method converges linearly with no strong convexity, given strict complementarity.",
    formula: String.raw`F(X_k) - F^* \le C \rho^k`,
  },
  geco: {
    authors: "Shalev-Shwartz, Gonen and Shamir",
    year: 2011,
    title: "Large-scale convex minimization with a low-rank constraint",
    idea: "Leave the trace norm out: add one singular pair at a time, and refit all the others.",
    formula: String.raw`\min f(X), \quad \operatorname{rank} X \le r`,
  },
  mishra: {
    authors: "Mishra, Meyer, Bach and Sepulchre",
    year: 2013,
    title: "Low-rank optimization with trace norm penalty",
    idea: "Take second-order steps at a fixed rank, and raise the rank until the duality gap closes.",
    formula: String.raw`\min f(UBV^\top) + \lambda \operatorname{tr} B`,
  },
} as const;

export type PaperId = keyof typeof PAPERS;
