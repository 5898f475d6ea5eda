import { sgd } from "./sgd.ts";
import { svrg } from "./svrg.ts";

export const stochasticMethods = [sgd, svrg] as const;
