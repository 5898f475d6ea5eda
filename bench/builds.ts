// This build, and the last release, whose figures from the same run tell a change from the machine's drift.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { folder, type Row } from "./processes.ts";
import { range } from "./turns.ts";

export const RELEASE = "9e960e0";
/** A build is known by its root folder. */
export const THIS_BUILD = resolve(".");

function buildRelease(): string {
  console.error(`Building commit ${RELEASE}…`);
  const root = join(folder, "release");
  mkdirSync(root);
  try {
    execFileSync("git", ["archive", "--output", join(root, "source.tar"), RELEASE], { stdio: "pipe" });
  } catch {
    throw new Error(`Commit ${RELEASE} is not in this copy's history. Name a built copy with --release DIR.`);
  }
  execFileSync("tar", ["-xf", "source.tar"], { cwd: root });
  symlinkSync(resolve("node_modules"), join(root, "node_modules"), "junction");
  const quietly = { cwd: root, stdio: "pipe" } as const;
  for (const part of ["kernels", "node", "page"]) execSync(`npm run build:${part}`, quietly);
  return root;
}

let release: string | undefined;

/** This build and then the release, which is built from the history unless a built copy is given. */
export function bothBuilds(given: string | undefined): string[] {
  if (given && !["dist/node/tracelab.js", "dist/page"].every((part) => existsSync(join(given, part))))
    throw new Error(`--release: ${given} holds no build. Run "npm ci" there.`);
  release ??= given ? resolve(given) : buildRelease();
  return [THIS_BUILD, release];
}

/** One figure of both builds. */
export function beside<Result>(
  measure: string,
  results: Result[][],
  figure: (result: Result) => number,
  unit: string,
): Row {
  const [now, before] = results.map((turns) => range(turns.map(figure), unit));
  return [measure, `${now} (${RELEASE}: ${before})`];
}
