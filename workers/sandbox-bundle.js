// A Vite plugin. The sandbox can fetch nothing, and the library cannot know where its files will be served,
// so the thread that runs a user's code is started from text: workers/sandbox.ts as one script.
import { fileURLToPath } from "node:url";
import { build } from "vite";

const NAME = "virtual:sandbox-script";
const entry = fileURLToPath(new URL("sandbox.ts", import.meta.url));

/** @type {import("vite").Plugin} */
export const sandboxScript = {
  name: "sandbox-script",
  resolveId: { filter: { id: new RegExp(`^${NAME}$`) }, handler: () => `\0${NAME}` },
  load: {
    filter: { id: new RegExp(`^\0${NAME}$`) },
    async handler() {
      const [{ output }] = await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        build: {
          write: false,
          lib: { entry, name: "sandbox", formats: ["iife"] },
          // Error messages name the matrices' classes and methods. Only strict code has tail calls: see error-line.ts.
          rolldownOptions: { output: { keepNames: true, strict: true } },
        },
      });
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  },
};
