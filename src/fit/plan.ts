// From what a user asks for to what is fitted: whatever is not given is left to validation.
import type { Split } from "../experiment/load.ts";
import { type PreparationOptions, preparationOf } from "../experiment/preparation/options.ts";
import { isSparse, ratingScale } from "../experiment/validation/shape.ts";
import { type CompletionData, hasEntries } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { lossOf } from "../problems/losses/index.ts";
import type { Search } from "./choose.ts";
import { occupied } from "./occupied.ts";
import type { FitOptions, Wishes } from "./options.ts";
import { hasExtremeValues, suggestPreparation } from "./suggest.ts";

/** With fewer values than this in a column, its standard deviation is a guess. */
const FEW_VALUES = 3;
/** Past this many values, sparse ratings always want biases, and trying anything else takes long. */
const MANY_RATINGS = 30_000;

/** The columns that hold a value with no logarithm. */
const unloggable = ({ pattern, y }: CompletionData) => new Set(pattern.columns.filter((_, e) => y[e] <= 0));

function logarithmic({ train, test }: Split): PreparationOptions[] {
  const data = train as CompletionData;
  const barred = unloggable(data);
  const spoilsTest = test && hasEntries(test) && [...unloggable(test)].some((j) => !barred.has(j));
  if (spoilsTest || barred.size === new Set(data.pattern.columns).size) return [];
  const withBiases = barred.size === 0 ? [{ logarithms: true, centre: "biases" } as const] : [];
  return [{ logarithms: true, standardise: true }, ...withBiases];
}

/** Those that put the columns on one scale, once more with the effects of the rows' groups. */
function grouped(data: CompletionData, plain: PreparationOptions[], groups?: boolean): PreparationOptions[] {
  if (!data.groups || groups === false) return plain;
  const scaled = plain.filter(({ standardise }) => standardise && (groups || !isSparse(data)));
  const more = (groups && scaled.length === 0 ? plain : scaled).map((one) => ({ ...one, groups: true }));
  return groups ? more : [...plain, ...more];
}

function candidates(split: Split, data: CompletionData, suggested: PreparationOptions, takesLabels: boolean) {
  const centred = (["biases", "columns", "mean"] as const).map((centre) => ({ centre }));
  const isRatings = takesLabels || ratingScale(data.y) !== undefined;
  if (isRatings && isSparse(data) && data.y.length > MANY_RATINGS) return undefined;
  const standardised = { standardise: true };
  const hasColumnScales = !takesLabels && !isSparse(data) && data.y.length >= FEW_VALUES * data.cols;
  const all: PreparationOptions[] = [
    hasColumnScales ? standardised : suggested,
    ...(hasExtremeValues(data) ? [] : centred),
    ...(takesLabels ? [] : [standardised]),
    ...(isRatings ? [] : logarithmic(split)),
  ].map(preparationOf);
  return [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

/** The arguments of `fitModel`. A given λ or δ is in the units of one preparation, so the rule of thumb settles that. */
export function planFit(split: Split, wishes: Wishes): [FitOptions, Search] {
  const given = Object.fromEntries(
    Object.entries(wishes).filter(([, value]) => value !== undefined),
  ) as Wishes;
  const { loss = "squared", centre, standardise, logarithms, unshrink } = given;
  const { takesLabels, isQuadratic } = lossOf(loss);
  const { data } = occupied(split.train);
  const suggested = suggestPreparation(data, loss);
  const options = {
    loss,
    clip: true,
    ...(centre === "none" ? { ...suggested, standardise: false } : suggested),
    ...given,
    centre: centre === "none" ? undefined : (centre ?? suggested.centre),
  };
  if (!hasEntries(data)) return [options, {}];
  if (given.groups && !data.groups)
    throw new InputError("groups: no column groups the rows; give one the role group");
  const isOpen =
    !given.intercept &&
    [centre, standardise, logarithms, given.delta].every((option) => option === undefined);
  const plain = isOpen ? candidates(split, data, suggested, takesLabels) : undefined;
  return [
    options,
    {
      preparations: plain && grouped(data, plain, given.groups).map((one) => ({ ...one, unshrink })),
      triesUnshrinking: isQuadratic && unshrink === undefined,
    },
  ];
}
