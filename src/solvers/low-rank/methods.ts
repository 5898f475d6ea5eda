import { frankWolfe } from "./frank-wolfe.ts";
import { geco } from "./geco.ts";
import { lrgeom } from "./lrgeom.ts";
import { riemannianGradient } from "./riemannian-gradient.ts";
import { trustRegion } from "./trust-region.ts";

export const lowRankMethods = [trustRegion, riemannianGradient, geco, frankWolfe, lrgeom] as const;
