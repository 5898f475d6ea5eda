import { sandboxRunner } from "../src/rpc/sandbox.ts";
import { serve } from "../src/rpc/serve.ts";
import { compareApi } from "./compare-api.ts";

// The console belongs to the run that the plots show.
serve(compareApi(sandboxRunner({ isQuiet: true })));
