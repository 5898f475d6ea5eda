// Compiles the kernels and embeds them in a module, so that the page, workers and Node load them alike.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL(".", import.meta.url));
const flags = "-O3 --noAssert --runtime stub --enable simd --disableWarning 112 --outFile kernels.wasm".split(
  " ",
);

const { error } = await asc.main(["assembly/index.ts", "--baseDir", baseDir, ...flags], {
  stderr: process.stderr,
  writeFile(_name, bytes) {
    const base64 = Buffer.from(bytes).toString("base64");
    writeFileSync(new URL("binary.ts", import.meta.url), `export const binary: string = "${base64}";\n`);
  },
});
if (error) throw error;
