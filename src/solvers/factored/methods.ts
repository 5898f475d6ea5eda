import { als } from "./als.ts";
import { factoredGradient } from "./factored-gradient.ts";

export const factoredMethods = [als, factoredGradient] as const;
