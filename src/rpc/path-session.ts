// Gathers what a view shows of a path. One worker traces it, and a pool validates and examines it.
import type { NamedSides } from "../experiment/factors/sides.ts";
import { favoursUnshrinking } from "../experiment/path/choice.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { DrawnPoint, Outline, Points, RankPoint, TracedPath } from "../plots/path/points.ts";
import { LOSSES } from "../problems/losses/index.ts";
import { Bridge } from "./bridge.ts";
import { type PathApi, type PathUpdate, spawnPath } from "./path.ts";
import { PooledFolds } from "./path-folds.ts";
import { gridOf, type Pass, type Passes, passesOf, solvedProblem } from "./path-passes.ts";
import { Pool } from "./pool.ts";

/** What costs more work is found only for the panels that show it. */
export interface PathWants {
  readonly rival?: boolean;
  readonly knots?: boolean;
  readonly freedom?: boolean;
  readonly names?: boolean;
}

export interface PathActivity {
  readonly activity: string;
  readonly count: number;
  readonly iteration?: number;
}

interface Running {
  readonly signal: AbortSignal;
  onUpdate(activity: PathActivity): void;
}

/** What has come of one solver's way along the path. */
interface Traced extends Pick<TracedPath, "outline" | "spectra" | "knots" | "freedoms"> {
  readonly points: Points;
  readonly ranks: readonly RankPoint[];
  /** How many points the knots were found among. */
  readonly knotsOver?: number;
  readonly isDone?: boolean;
  /** Why a user's method failed. */
  readonly message?: string;
}

const NOTHING: Traced = { points: [], ranks: [], spectra: [], freedoms: [] };
/** Each exact knot takes several tight solves. Past this many observations times the shorter side, it must be asked for. */
const MOST_FOR_EXACT_KNOTS = 1e6;

const isSmall = ({ observations, side }: Outline) => observations * side <= MOST_FOR_EXACT_KNOTS;
const solutionOf = ({ lambda, x }: DrawnPoint) => ({ lambda, x });

function withUpdate(traced: Traced, update: PathUpdate): Traced {
  if ("point" in update) return { ...traced, points: [...traced.points, update.point] };
  if ("rank" in update) return { ...traced, ranks: [...traced.ranks, update.rank] };
  return "outline" in update ? { ...traced, ...update } : traced;
}

/** One experiment and what is wanted of it. */
export function pathRequest(experiment: Experiment, stamp: string, wants: PathWants) {
  const about = { problem: solvedProblem(experiment.problem), stamp };
  const { knots: _knots, degreesOfFreedom: _freedom, ...path } = gridOf(experiment);
  const passes: Passes = passesOf(experiment, stamp, wants.rival ?? false);
  const folds = path.folds ? { ...about, path: { ...path, strategy: "warm" as const } } : undefined;
  return {
    experiment,
    about,
    folds,
    passes,
    wants,
    key: JSON.stringify([{ ...experiment, note: 0 }, stamp, wants]),
  };
}

export type PathRequest = ReturnType<typeof pathRequest>;

/** What has been found is kept while it is wanted, so a further solver or panel, or Continue, costs only the rest. */
export class PathSession {
  private readonly bridge = new Bridge<PathApi>(spawnPath, { spare: true });
  private readonly pool = new Pool<PathApi>(spawnPath);
  private readonly traced = new Map<string, Traced>();
  private folds: { key: string; found: PooledFolds } | undefined;
  private named: { key: string; sides: NamedSides } | undefined;

  dispose(): void {
    this.bridge.dispose();
    this.pool.dispose();
  }

  tracedBy(pass: Pass | undefined): Traced {
    return (pass && this.traced.get(pass.key)) ?? NOTHING;
  }

  foldsOf({ folds }: PathRequest): PooledFolds | undefined {
    return folds && this.folds?.key === JSON.stringify(folds) ? this.folds.found : undefined;
  }

  /** As it stands. Its lists are the same objects until they grow. */
  read(request: PathRequest): TracedPath & { readonly isTraced: boolean; readonly failures: string[] } {
    const { passes, experiment, about } = request;
    const { outline, points: main, spectra, knots, freedoms, isDone } = this.tracedBy(passes.main);
    const folds = this.foldsOf(request);
    const { unshrink } = experiment.problem;
    const validation = folds?.judging && {
      ...folds.judging,
      curve: folds.curve,
      isDone: folds.isDone(unshrink),
      isUnshrunk:
        Boolean(folds.curve[0]?.validation.unshrunk) && (unshrink ?? favoursUnshrinking(folds.curve)),
    };
    return {
      ...{ main, spectra, knots, freedoms, validation },
      outline: outline && folds?.lambdas.length ? { ...outline, lambdas: folds.lambdas } : outline,
      isTraced: isDone || Boolean(validation?.isDone && main.length >= validation.curve.length),
      others: passes.others.map((pass) => ({
        name: pass.label,
        style: pass.style,
        points: this.tracedBy(pass).points,
      })),
      rival: this.tracedBy(passes.rival).points,
      ranks: this.tracedBy(passes.greedy).ranks,
      sides: this.named?.key === JSON.stringify(about) ? this.named.sides : undefined,
      failures: [passes.main, ...passes.others].flatMap((pass) => {
        const { message } = this.tracedBy(pass);
        return message ? `${pass.label}: ${message}` : [];
      }),
    };
  }

  async run(request: PathRequest, running: Running): Promise<void> {
    const { passes, about, wants } = request;
    const wanted = [passes.main, ...passes.further].map(({ key }) => key);
    for (const key of this.traced.keys()) if (!wanted.includes(key)) this.traced.delete(key);
    await (request.folds ? this.validate(request, running) : this.trace(passes.main, about.stamp, running));
    const key = JSON.stringify(about);
    if (wants.names && this.named?.key !== key)
      this.named = { key, sides: await this.pool.call("sides", about, { signal: running.signal }) };
    const until = this.foldsOf(request)?.lambdas.length;
    await Promise.all([
      this.examine(request, running),
      (async () => {
        for (const pass of passes.further) await this.trace(pass, about.stamp, running, until);
      })(),
    ]);
  }

  /** A solution of this rank, which the grid may step over. Undefined if `guess` is not within the grid. */
  async pointOfRank(request: PathRequest, rank: number, guess: number, signal: AbortSignal) {
    const { points, outline } = this.tracedBy(request.passes.main);
    const below = points.findIndex(({ lambda }) => lambda <= guess);
    const [high, low] = [points[below - 1], points[below]];
    if (!high?.isWhole || !low?.isWhole || !outline) return undefined;
    const stop = isSmall(outline) ? undefined : request.experiment.stop;
    const ends = [solutionOf(high), solutionOf(low)] as const;
    return this.pool.call("pointOfRank", { ...request.about, rank, guess, ends, stop }, { signal });
  }

  private amend(pass: Pass, change: Partial<Traced>): void {
    this.traced.set(pass.key, { ...this.tracedBy(pass), ...change });
  }

  private async trace(
    pass: Pass,
    stamp: string,
    { signal, onUpdate }: Running,
    until?: number,
  ): Promise<void> {
    const { experiment, activity } = pass;
    const { outline, points, ranks, isDone } = this.tracedBy(pass);
    if (isDone || (until !== undefined && points.length >= until)) return;
    const from = outline ? 1 + points.length + ranks.length : 0;
    const receive = (update: PathUpdate) => {
      this.amend(pass, withUpdate(this.tracedBy(pass), update));
      const iteration = "iteration" in update ? update.iteration : undefined;
      onUpdate({ activity, count: this.tracedBy(pass).points.length, iteration });
    };
    const end = await this.bridge.call(
      "trace",
      { experiment, stamp, from, until },
      { signal, onUpdate: receive },
    );
    if (end) this.amend(pass, { isDone: true, message: end.message });
  }

  /** The whole data is solved at each λ while the folds are, and no further than they go. */
  private async validate(request: PathRequest, running: Running): Promise<void> {
    const { folds, passes, about, experiment } = request;
    if (!folds) return;
    const found = this.foldsOf(request) ?? new PooledFolds(folds);
    this.folds = { key: JSON.stringify(folds), found };
    const known = () =>
      Math.max(found.lambdas.length, this.tracedBy(passes.main).outline?.lambdas.length ?? 1);
    const follow = () => this.trace(passes.main, about.stamp, running, known());
    let tracing = follow().then(follow);
    const onChange = () => {
      running.onUpdate({ activity: "Validating", count: found.curve.length });
      tracing = tracing.then(follow);
      // It is awaited below, unless the folds fail first.
      tracing.catch(() => {});
    };
    await Promise.all([tracing, found.run(this.pool, experiment.problem.unshrink, running.signal, onChange)]);
    await tracing;
  }

  private async examine(
    { passes: { main }, about, wants, experiment }: PathRequest,
    { signal, onUpdate }: Running,
  ) {
    const { points: all, outline } = this.tracedBy(main);
    const unusable = all.findIndex(
      ({ isWhole, status }) => !isWhole || status === "diverged" || status === "failed",
    );
    const points = unusable < 0 ? all : all.slice(0, unusable);
    /** Asks of several points at once, and keeps the answers in order. */
    const ofEach = async <Name extends "spectra" | "freedoms">(
      name: Name,
      activity: string,
      ask: (point: DrawnPoint) => Promise<Traced[Name][number]>,
    ) => {
      for (let count = this.tracedBy(main)[name].length; count < points.length; count += this.pool.size) {
        onUpdate({ activity, count });
        const answers = await Promise.all(points.slice(count, count + this.pool.size).map(ask));
        this.amend(main, { [name]: [...this.tracedBy(main)[name], ...answers] });
      }
    };
    if (wants.knots)
      await ofEach("spectra", "Finding the knots", ({ x }) =>
        this.pool.call("spectrum", { ...about, x }, { signal }),
      );
    const areAffordable = outline && (gridOf(experiment).knots ?? isSmall(outline));
    if (wants.knots && areAffordable && unusable < 0 && this.tracedBy(main).knotsOver !== points.length) {
      onUpdate({ activity: "Finding the knots", count: 0 });
      const knots = await this.pool.call("knots", { ...about, points: points.map(solutionOf) }, { signal });
      this.amend(main, { knots, knotsOver: points.length });
    }
    if (wants.freedom && LOSSES[about.problem.loss].isQuadratic)
      await ofEach("freedoms", "Degrees of freedom", (point) =>
        this.pool.call("freedom", { ...about, ...solutionOf(point) }, { signal }),
      );
  }
}
