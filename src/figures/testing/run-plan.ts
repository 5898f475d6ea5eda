import type { Plan } from "../figure.ts";
import type { Job, Outcome } from "../job.ts";
import type { TableReader } from "../real-data.ts";
import { runJob } from "../run-job.ts";

const noFiles: TableReader = (file) => Promise.reject(new Error(`${file} was not expected`));

export async function finishJob(job: Job, read = noFiles): Promise<Outcome> {
  let outcome!: Outcome;
  for await (outcome of runJob(job, read));
  return outcome;
}

export async function finishPlan({ jobs }: Plan): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const job of jobs) outcomes.push(await finishJob(job));
  return outcomes;
}
