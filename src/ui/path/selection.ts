// The one λ of the page: a point of the grid, or a point between two that has a given rank.
import { useState } from "react";
import { KNOT_TOLERANCE } from "../../experiment/path/knots.ts";
import { knotWords, type PathKnots, stretchOfRank, stretchWords } from "../../plots/path/knots.ts";
import { bestPoint, cheapest, type DrawnPoint, type Points } from "../../plots/path/points.ts";
import { chosenOn } from "../../plots/path/validation.ts";
import { useAccess } from "../kit/access.ts";
import { useJob } from "../kit/useJob.ts";
import { useChangeSettings, useSettingNumber } from "./settings.ts";
import type { Path } from "./usePath.ts";

const apart = (one: number, other: number) => Math.abs(Math.log(one / other));
const nearestLambda = (points: Points, lambda: number) =>
  cheapest(points, (point) => apart(point.lambda, lambda));

export interface Selection {
  /** Undefined before the first point. */
  readonly point: DrawnPoint | undefined;
  /** Of the nearest point of the grid. */
  readonly index: number;
  /** Whether the user chose it. Otherwise it is the best so far or, with nothing held out, the latest. */
  readonly isChosen: boolean;
  /** Whether the point of a rank is still being solved for. */
  readonly isPending: boolean;
  /** By validation, or else by the test part. */
  readonly best: DrawnPoint | undefined;
  /** The simplest within one standard error of the best. */
  readonly simplest: DrawnPoint | undefined;
  /** What there is to say of the knot or the rank that was asked for. */
  readonly remark: string | undefined;
  /** Undefined hands the choice back. */
  choose(point: DrawnPoint | undefined): void;
  chooseLambda(lambda: number): void;
  chooseRank(rank: number): void;
  /** To the next larger (1) or smaller (−1) λ. */
  move(direction: number): void;
  /** The same from knot to knot. Undefined if there is none that way. */
  knotMove(direction: number): (() => void) | undefined;
}

/** A rank is shown near the low end of its stretch, where it is shrunk least. */
function lambdaForRank({ main, allKnots }: Path, rank: number): number | undefined {
  const stretch = stretchOfRank(allKnots, rank);
  const onGrid = main.findLast((point) => point.rank === rank && point.lambda >= (stretch?.low ?? 0));
  if (onGrid || !stretch) return onGrid?.lambda;
  return stretch.high ** 0.25 * (stretch.low ?? main[main.length - 1].lambda) ** 0.75;
}

/** The knot at which the stretch of this rank around `lambda` begins. −1 if there is none. */
function knotAbove({ list }: PathKnots, rank: number | undefined, lambda: number): number {
  const above = list.findLastIndex((knot) => knot.after === rank && knot.lambda >= lambda);
  return above >= 0 ? above : list.findIndex((knot) => knot.after === rank);
}

function remarkOn(
  { main, allKnots, isTraced }: Path,
  rank: number,
  lambda: number,
  found: number,
): string | undefined {
  if (!isTraced) return undefined;
  const highest = Math.max(...main.map((each) => each.rank));
  if (rank > highest) return `The path ends at rank ${highest}. For a higher one, lower “Last λ”.`;
  if (found !== rank) return `No λ of rank ${rank} was found on this path.`;
  const knot = allKnots.list[knotAbove(allKnots, rank, lambda)];
  return knot && `${knotWords(knot, allKnots.areExact)} ${stretchWords(allKnots, rank)}`;
}

/** It lives in the link, where one left over from a quite different grid is ignored. */
export function useSelection(path: Path): Selection {
  const { main: points, outline, validation, allKnots, session, request, isTraced } = path;
  const { locked } = useAccess("lambda");
  const changeSettings = useChangeSettings();
  const lambdas = outline?.lambdas ?? [];
  const [at, askedRank] = [useSettingNumber("at"), useSettingNumber("rank", true)];
  const wanted = at ?? (askedRank === undefined ? undefined : lambdaForRank(path, askedRank));
  const asked =
    wanted && wanted <= 1.1 * lambdas[0] && 1.1 * wanted >= lambdas[lambdas.length - 1] ? wanted : undefined;
  const rank = at !== undefined && !asked ? undefined : askedRank;
  const onGrid = asked ? nearestLambda(points, asked) : undefined;
  const isBetween = rank !== undefined && asked && onGrid && apart(onGrid.lambda, asked) > 1e-5 && isTraced;
  const between = useJob(
    isBetween ? `${request.passes.main.key} ${rank} ${asked}` : undefined,
    ({ signal }) => session.pointOfRank(request, rank as number, asked as number, signal),
  );

  const chosen = chosenOn(validation);
  const best = chosen ? nearestLambda(points, chosen.best) : bestPoint(points);
  const nearest = onGrid ?? best ?? points.at(-1);
  const isPending = between.status === "running";
  // From knot to knot, the last point stands until the next is solved.
  const [last, setLast] = useState<DrawnPoint>();
  if (!isPending && last !== between.result) setLast(between.result);
  const point = between.result ?? ((isPending && last) || nearest);
  const index = nearest ? points.indexOf(nearest) : 0;
  const go = (lambda: number | undefined, ofRank?: number) =>
    locked || changeSettings({ at: lambda, rank: ofRank });
  const choose = (next: DrawnPoint | undefined) =>
    (next === onGrid && rank === undefined) || go(next?.lambda);
  const here = (rank !== undefined && asked) || (point?.lambda ?? 0);

  function knotMove(direction: number) {
    const { list } = allKnots;
    const own = knotAbove(allKnots, rank, here);
    const beside =
      direction < 0
        ? list.findIndex(({ lambda }) => lambda <= here)
        : list.findLastIndex(({ lambda }) => lambda > here);
    const target = own >= 0 ? own - direction : beside;
    const knot = list[target];
    if (!knot || !isTraced) return undefined;
    const below = Math.sqrt(knot.lambda * (list[target + 1]?.lambda ?? lambdas[lambdas.length - 1]));
    const justBelow = Math.max(below, knot.lambda * (1 - 2 * KNOT_TOLERANCE));
    return () => void go(allKnots.areExact ? justBelow : below, knot.after);
  }

  return {
    ...{ point, index, isPending, best, choose, knotMove },
    isChosen: onGrid !== undefined,
    simplest: chosen && nearestLambda(points, chosen.oneStandardError),
    remark:
      between.failure ??
      (rank === undefined || !point ? undefined : remarkOn(path, rank, here, isPending ? rank : point.rank)),
    chooseLambda: (lambda) => choose(nearestLambda(points, lambda) ?? onGrid),
    chooseRank: (next) => go(lambdaForRank(path, next) ?? lambdas.at(-1), next),
    move: (direction) =>
      choose(
        (direction > 0
          ? points.findLast(({ lambda }) => lambda > here * 1.00001)
          : points.find(({ lambda }) => lambda < here / 1.00001)) ?? nearest,
      ),
  };
}
