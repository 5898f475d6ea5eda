import { agm } from "./agm.ts";
import { egm } from "./egm.ts";
import { pgm } from "./pgm.ts";
import { subgradient } from "./subgradient.ts";

export const proximalMethods = [pgm, egm, agm, subgradient] as const;
