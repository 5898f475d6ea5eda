import type { ReportApi } from "../src/rpc/report.ts";
import { sandboxRunner } from "../src/rpc/sandbox.ts";
import { serve } from "../src/rpc/serve.ts";
import { compareApi } from "./compare-api.ts";
import { sweepApi } from "./sweep-api.ts";

/** Starting a sandbox costs as much as a short run, so a method's run and its comparison share one. */
const runCode = sandboxRunner({ isQuiet: true });

serve({ ...sweepApi(runCode), ...compareApi(runCode) } satisfies ReportApi);
