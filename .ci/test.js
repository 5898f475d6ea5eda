// Runs every suite, even after one has failed, and ends with their total.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, install, succeeds } from "./setup.js";

const folder = mkdtempSync(join(tmpdir(), "tracelab-test-"));
/** Adds the page tests marked @slow, and every seed of the lessons' claims. */
const isAll = process.argv.includes("--all");
if (isAll) process.env.ALL_CLAIMS = "1";
const BROKEN = { passed: 0, failed: 1, skipped: 0 };

/** A suite that fails without a failing test, as on a syntax error, counts as one failure. */
function tally(ok, report, count) {
  if (!existsSync(report)) return BROKEN;
  const counts = count(JSON.parse(readFileSync(report, "utf8")));
  return { ...counts, failed: Math.max(counts.failed, ok ? 0 : 1) };
}

function unitTests() {
  const report = join(folder, "unit.json");
  const ok = succeeds(`npx vitest run --reporter=default --reporter=json --outputFile.json="${report}"`);
  return tally(ok, report, (all) => ({
    passed: all.numPassedTests,
    failed: all.numFailedTests,
    skipped: all.numPendingTests,
  }));
}

async function pageTests(browsers) {
  const [status] = await browsers;
  if (status !== 0) {
    console.error(
      "There is no Chromium, and neither Playwright nor the system's packages could supply one. Put one on PATH, or name it in TRACELAB_CHROMIUM.",
    );
    return BROKEN;
  }
  const report = join(folder, "page.json");
  const choice = isAll ? "" : " --grep-invert @slow";
  const ok = succeeds(`npx playwright test --reporter=list,json${choice}`, {
    PLAYWRIGHT_JSON_OUTPUT_FILE: report,
  });
  return tally(ok, report, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
    skipped: stats.skipped,
  }));
}

const checks = process.argv.includes("--lint") ? ["lint", "typecheck"] : [];
const failedChecks = () => checks.filter((name) => !succeeds(`npm run --silent ${name}`)).map(() => BROKEN);

async function allSuites() {
  if (!install()) return [BROKEN];
  // The browsers arrive during the build, unless there may be a question to answer first.
  const browsers = once(spawn(process.execPath, [".ci/browsers.js"], { stdio: "inherit" }), "exit");
  if (process.stdin.isTTY) await browsers;
  return build() ? [...failedChecks(), unitTests(), await pageTests(browsers)] : [BROKEN];
}

const suites = await allSuites();
rmSync(folder, { recursive: true });
const total = (outcome) => suites.reduce((sum, suite) => sum + suite[outcome], 0);
if (total("skipped") > 0) console.log(`\nSkipped: ${total("skipped")}, for the reasons above.`);
console.log(`\n${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") > 0 ? 1 : 0;
