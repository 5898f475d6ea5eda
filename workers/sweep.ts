import { runInSandbox } from "../src/rpc/sandbox.ts";
import { serve } from "../src/rpc/serve.ts";
import { sweepApi } from "./sweep-api.ts";

serve(sweepApi(runInSandbox));
