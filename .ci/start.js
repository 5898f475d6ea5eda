import { installAndBuild } from "./setup.js";

if (!installAndBuild()) process.exit(1);
process.argv.splice(2, 0, "serve", "--open");
await import("../dist/node/tracelab.js");
