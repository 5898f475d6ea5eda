import type { FillRules } from "../experiment/preparation/fills.ts";
import type { Fit } from "../fit/fit.ts";
import { type Wishes, wishesSchema } from "../fit/options.ts";
import { InputError } from "../problems/input-error.ts";
import {
  asNumber,
  eitherWay,
  type FlagValues,
  flag,
  list,
  parseFlags,
  text,
  withoutUndefined,
} from "./flags.ts";

export const FIT_FLAGS = {
  lambda: text,
  folds: text,
  "hold-out": text,
  metric: text,
  seed: text,
  delta: text,
  centre: text,
  standardise: flag,
  "no-standardise": flag,
  logarithms: flag,
  "no-logarithms": flag,
  groups: flag,
  "no-groups": flag,
  unshrink: flag,
  "no-unshrink": flag,
  intercept: flag,
  "no-intercept": flag,
  "at-least": text,
  "at-most": text,
  "no-clip": flag,
  bounds: list,
  whole: flag,
} as const;

export const FIT_HELP = `How it is fitted (chosen from the data unless given):
  --lambda X           Use this λ, and do not validate.
  --folds K            K-fold validation; 1 is a single hold-out.
  --hold-out SHARE     The share that a single hold-out takes (0.2).
  --metric METRIC      rmse, mae or accuracy.
  --seed N             For the division into folds (1).
  --delta X            With --loss huber, the residual beyond which the loss is linear (1).
  --centre HOW         none, mean, columns or biases (a completion).
  --standardise, --no-standardise
                       Put columns, or features, on one scale.
  --logarithms, --no-logarithms
                       Fit the logarithms of the positive columns (a completion).
  --groups, --no-groups
                       An effect for each name in the columns that repeat a few (a grid).
  --unshrink, --no-unshrink
                       Add λ back to the singular values before filling (a completion).
  --intercept, --no-intercept
                       A constant for each task (the other kinds).
  --at-least X, --at-most X, --no-clip
                       Bounds on the predictions, or none at all.
  --bounds COLUMN=LOW:HIGH
                       Bounds on one column's fills, as in marks=0:100. Either end may be left out.
  --whole              Round the fills of columns that hold only whole numbers.`;

const SWITCHES = ["standardise", "logarithms", "groups", "unshrink", "intercept"] as const;

/** Only what was given. */
export function fitFlags(values: FlagValues<typeof FIT_FLAGS>): Wishes {
  const given = parseFlags(
    wishesSchema,
    withoutUndefined({
      lambda: asNumber(values.lambda),
      folds: asNumber(values.folds),
      holdOut: asNumber(values["hold-out"]),
      metric: values.metric,
      seed: asNumber(values.seed),
      delta: asNumber(values.delta),
      centre: values.centre,
      ...Object.fromEntries(
        SWITCHES.map((name) => [name, eitherWay(name, values[name], values[`no-${name}`])]),
      ),
      atLeast: asNumber(values["at-least"]),
      atMost: asNumber(values["at-most"]),
      clip: values["no-clip"] ? false : undefined,
    }),
  );
  if (given.holdOut && (given.folds ?? 1) > 1)
    throw new InputError("give only one of --folds and --hold-out");
  if (given.lambda && (given.folds ?? given.holdOut))
    throw new InputError("--lambda leaves nothing for --folds or --hold-out to choose");
  return given;
}

/** From --bounds, as in marks=0:100, and --whole. */
export function fillFlags({ bounds = [], whole }: FlagValues<typeof FIT_FLAGS>): FillRules {
  const ranges = bounds.map((one) => {
    const [, column, low, high] = /^(.+)=([^:=]*):([^:=]*)$/s.exec(one) ?? [];
    const [atLeast, atMost] = [low, high].map((end) => (end ? Number(end) : undefined));
    if (
      !column ||
      [atLeast, atMost].some((end) => end !== undefined && !Number.isFinite(end)) ||
      (atLeast ?? -Infinity) > (atMost ?? Infinity)
    )
      throw new InputError(`--bounds: must be like marks=0:100 or age=18:, but is "${one}"`);
    return { column, atLeast, atMost };
  });
  return { bounds: ranges, whole };
}

/** The flags that give a completion's fit again, without validation. */
export function flagsToRepeat({ lambda, options }: Fit): string {
  return [
    `--lambda ${Number(lambda.toPrecision(6))}`,
    `--centre ${options.centre ?? "none"}`,
    ...(options.centre && !options.standardise ? ["--no-standardise"] : []),
    ...SWITCHES.filter((name) => options[name]).map((name) => `--${name}`),
  ].join(" ");
}
