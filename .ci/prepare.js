// npm runs this to build the package for an install or an archive. npm 10 also runs it for every `npx` in a clone,
// and for `npm pack --ignore-scripts`, where a build would take a minute and empty dist under its users.
import { existsSync } from "node:fs";
import { succeeds } from "./setup.js";

const { npm_command: command, npm_config_ignore_scripts: ignoresScripts } = process.env;
const isUnwanted = ignoresScripts === "true" || (command === "exec" && existsSync("dist/node/tracelab.js"));
if (!isUnwanted && !succeeds("npm run build")) process.exitCode = 1;
