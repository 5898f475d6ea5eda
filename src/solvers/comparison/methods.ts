import { apg } from "./apg.ts";
import { apgl } from "./apgl.ts";
import { fpca } from "./fpca.ts";
import { lmafit } from "./lmafit.ts";
import { mfl } from "./mfl.ts";
import { softImpute } from "./soft-impute.ts";
import { svt } from "./svt.ts";

export const comparisonMethods = [mfl, svt, fpca, softImpute, apg, apgl, lmafit] as const;
