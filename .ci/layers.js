// The half of the linter that keeps imports pointing down. Biome sees an import's text, and "../data" may
// mean src/data or src/ui/data, so this resolves each one.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/** From the bottom up. A folder imports only from the rows before its own. */
const LAYERS = [
  ["src/kernels"],
  ["src/linalg"],
  ["src/problems"],
  ["src/solvers", "src/data"],
  ["src/experiment"],
  ["src/plots", "src/fit", "src/samples"],
  ["src/figures", "src/lessons"],
  ["src/storage"],
  ["src/rpc"],
  ["src/library"],
  ["src/ui", "workers", "src/cli"],
];

const UI_LAYERS = [
  ["address"],
  ["theme"],
  ["kit"],
  ["link"],
  ["data", "editor"],
  ["experiment"],
  ["race"],
  ["landscape", "sweep-results"],
  ["document"],
  ["homework"],
  ["lab", "path", "sweep", "figures", "lessons"],
  ["shell"],
].map((row) => row.map((name) => `src/ui/${name}`));

/** The lowest folder that may use each package. */
const PACKAGES = { react: "src/ui", "react-dom": "src/ui", zustand: "src/ui", comlink: "src/rpc" };

const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*"([^"\n]+)"/g;

function placeOf(path, layers) {
  const holds = (folder) => `${path}/`.startsWith(`${folder}/`);
  const row = layers.findIndex((folders) => folders.some(holds));
  return row < 0 ? undefined : { row, folder: layers[row].find(holds) };
}

function faultsOf(file) {
  const isInUi = /^src\/ui\/[^/]+\//.test(file);
  if (!placeOf(file, isInUi ? UI_LAYERS : LAYERS))
    return file.split("/").length > 2 + Number(file.startsWith("src/ui/"))
      ? [`${file}: its folder has no layer`]
      : [];
  return [...readFileSync(file, "utf8").matchAll(IMPORT)].flatMap(([, name]) => {
    const target = name.startsWith(".")
      ? posix.join(posix.dirname(file), name)
      : PACKAGES[name.split("/")[0]];
    return [LAYERS, UI_LAYERS].flatMap((layers) => {
      const [from, to] = [placeOf(file, layers), target && placeOf(target, layers)];
      const isAllowed = !from || !to || from.folder === to.folder || to.row < from.row;
      return isAllowed
        ? []
        : `${file}: ${from.folder} may not import "${name}", which belongs to ${to.folder}`;
    });
  });
}

const faults = ["src", "workers"]
  .flatMap((root) =>
    readdirSync(root, { recursive: true }).map((file) => `${root}/${file.replaceAll("\\", "/")}`),
  )
  .filter((file) => /\.(tsx?|js)$/.test(file))
  .flatMap(faultsOf);
if (faults.length > 0) {
  console.error([...faults, "Imports point down only: see docs/architecture.md."].join("\n"));
  process.exitCode = 1;
}
