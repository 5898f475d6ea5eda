// Data written out in the experiment itself. The schema checks only its outline: the loops here are far
// quicker on a million numbers, and know the shapes that the parts must share.
import * as z from "zod";
import { zeros } from "../linalg/matrix.ts";
import { completionData, type Dataset, firstDuplicate } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { LIMITS, requireWithin } from "../problems/limits.ts";
import { quote } from "./issues.ts";

const list = <Item>() =>
  z.custom<Item[]>((value) => Array.isArray(value) && value.length > 0, "must be a list that is not empty");
const side = z.int().min(1).max(LIMITS.side);

export const inlineSchemas = {
  completion: z.strictObject({ rows: side, cols: side, entries: list<[number, number, number]>() }),
  multitask: z.strictObject({
    tasks: z.array(z.strictObject({ x: list<number[]>(), y: list<number>() })).min(1),
  }),
  classification: z.strictObject({ samples: list<number[][]>(), labels: list<number>() }),
  regression: z.strictObject({ x: list<number[]>(), y: list<number[]>() }),
};

export type InlineData = z.output<(typeof inlineSchemas)[keyof typeof inlineSchemas]>;

function refuse(field: string, complaint: string): never {
  throw new InputError(`problem.data.${field}: ${complaint}`);
}

function lengthOf(value: unknown, field: string): number {
  if (!Array.isArray(value) || value.length === 0)
    refuse(field, `must be a list that is not empty, but is ${quote(value)}`);
  return value.length;
}

/** Copies nested lists of the given shape into `target`, and returns where they end. */
function flatten(
  value: unknown,
  shape: readonly number[],
  field: string,
  target: Float64Array,
  start = 0,
): number {
  const [length, ...inner] = shape;
  if (lengthOf(value, field) !== length)
    refuse(field, `must have ${length} items, but has ${lengthOf(value, field)}`);
  let at = start;
  (value as unknown[]).forEach((item, i) => {
    if (inner.length > 0) at = flatten(item, inner, `${field}[${i}]`, target, at);
    else if (Number.isFinite(item)) target[at++] = item as number;
    else refuse(`${field}[${i}]`, `must be a number, but is ${quote(item)}`);
  });
  return at;
}

function denseRoom(rows: number, cols: number) {
  requireWithin("problem.data: the size of the features", rows * cols, LIMITS.denseEntries);
  return zeros(rows, cols);
}

function readEntries({ rows, cols, entries }: z.output<typeof inlineSchemas.completion>): Dataset {
  const [i, j, values] = [
    new Int32Array(entries.length),
    new Int32Array(entries.length),
    new Float64Array(entries.length),
  ];
  for (let e = 0; e < entries.length; e++) {
    const entry = entries[e];
    if (!Array.isArray(entry) || entry.length !== 3 || !Number.isFinite(entry[2])) {
      refuse(`entries[${e}]`, `must be [row, column, value], but is ${quote(entry)}`);
    }
    i[e] = entry[0];
    j[e] = entry[1];
    values[e] = entry[2];
    if (i[e] !== entry[0] || j[e] !== entry[1] || i[e] < 0 || j[e] < 0 || i[e] >= rows || j[e] >= cols) {
      refuse(`entries[${e}]`, `${quote(entry)} is not a cell of a ${rows} × ${cols} matrix, counting from 0`);
    }
  }
  const data = completionData(rows, cols, i, j, values);
  const duplicate = firstDuplicate(data);
  if (duplicate) refuse("entries", `duplicate entry at row ${duplicate[0]}, column ${duplicate[1]}`);
  return data;
}

function readTasks({ tasks }: z.output<typeof inlineSchemas.multitask>): Dataset {
  const rows = lengthOf(tasks[0].x[0], "tasks[0].x[0]");
  const starts = new Int32Array(tasks.length + 1);
  for (const [t, task] of tasks.entries()) starts[t + 1] = starts[t] + task.x.length;
  const x = denseRoom(starts[tasks.length], rows);
  const y = new Float64Array(x.rows);
  for (const [t, task] of tasks.entries()) {
    flatten(task.x, [task.x.length, rows], `tasks[${t}].x`, x.data, starts[t] * rows);
    flatten(task.y, [task.x.length], `tasks[${t}].y`, y, starts[t]);
  }
  return { kind: "multitask", rows, cols: tasks.length, x, y, starts };
}

function readSamples({ samples, labels }: z.output<typeof inlineSchemas.classification>): Dataset {
  const [rows, cols] = [lengthOf(samples[0], "samples[0]"), lengthOf(samples[0]?.[0], "samples[0][0]")];
  const [x, y] = [denseRoom(samples.length, rows * cols), new Float64Array(samples.length)];
  flatten(samples, [samples.length, rows, cols], "samples", x.data);
  flatten(labels, [samples.length], "labels", y);
  return { kind: "classification", rows, cols, x, y };
}

function readResponses(data: z.output<typeof inlineSchemas.regression>): Dataset {
  const [count, rows, cols] = [data.x.length, lengthOf(data.x[0], "x[0]"), lengthOf(data.y[0], "y[0]")];
  const [x, y] = [denseRoom(count, rows), denseRoom(count, cols).data];
  flatten(data.x, [count, rows], "x", x.data);
  flatten(data.y, [count, cols], "y", y);
  return { kind: "regression", rows, cols, x, y };
}

export function readInline(data: InlineData): Dataset {
  if ("entries" in data) return readEntries(data);
  if ("tasks" in data) return readTasks(data);
  return "samples" in data ? readSamples(data) : readResponses(data);
}
