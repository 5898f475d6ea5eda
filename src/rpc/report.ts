// The worker that computes a homework report, for the student and again for the teacher.
import type { CompareApi } from "./sandbox-compare.ts";
import type { SweepApi } from "./sweep.ts";

export type ReportApi = SweepApi & CompareApi;

export const spawnReport = () =>
  new Worker(new URL("../../workers/report.ts", import.meta.url), { type: "module" });
