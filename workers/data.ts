import { serve } from "../src/rpc/serve.ts";
import { filling } from "./data/filling.ts";
import { importing } from "./data/importing.ts";
import { results } from "./data/results.ts";

serve({ ...importing, ...results, ...filling });
