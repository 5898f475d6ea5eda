import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { decodeExperiment, queryOf, VIEW_PREFIX } from "../../experiment/link/codec.ts";
import type { Repaired } from "../../experiment/link/repair.ts";
import { type Experiment, type ExperimentInput, parseExperiment } from "../../experiment/schema.ts";
import { InputError } from "../../problems/input-error.ts";
import { requireWithin } from "../../problems/limits.ts";
import { currentRoute, navigate, setQuery, useRoute } from "../address/route.ts";
import { refuseAtField } from "../kit/refusal.ts";
import { carriedQuery, remember } from "./carry.ts";
import { type ExperimentView, suitedTo, viewFor } from "./links.ts";

export interface LinkedExperiment {
  readonly experiment: Experiment;
  /** What was wrong with the link. */
  readonly faults: readonly string[];
  /** Why the last change was not made. */
  readonly refusal: string | undefined;
  /** It came of a change to the one before, and not from an example, a file or a link. */
  readonly isEdit?: boolean;
  change(patch: Partial<ExperimentInput>): void;
  /** Replaces the whole experiment, in the view that suits it. */
  open(experiment: ExperimentInput): void;
  dismiss(): void;
}

/** Changes of the same fields this close together are one drag, and one step of the history. */
const DRAG_MILLISECONDS = 700;
/** Browsers drop addresses a few times longer. */
const MAX_LINK_LENGTH = 500_000;

function changedNames(before: URLSearchParams, after: URLSearchParams): string {
  const names = new Set([...before.keys(), ...after.keys()]);
  return [...names].filter((name) => before.get(name) !== after.get(name)).join();
}

/** The experiment that was last written to the address, which need not be read back from it. */
let written: { view: ExperimentView; search: string; experiment: Experiment } | undefined;

const edits = new WeakSet<Experiment>();

const editListeners = new Set<(next: Experiment) => void>();

/** Tells of an edit before the address or the page changes, so that work on it can begin meanwhile. */
export function onEdit(listener: (next: Experiment) => void): () => void {
  editListeners.add(listener);
  return () => editListeners.delete(listener);
}

const fileOf = ({ problem: { data } }: ExperimentInput) => ("file" in data ? data.file : undefined);

function read(view: ExperimentView, search: string, fallback: Experiment): Repaired {
  if (written?.view === view && written.search === search)
    return { experiment: written.experiment, faults: [] };
  const { experiment, faults } = decodeExperiment(new URLSearchParams(search), fallback);
  const suited = suitedTo(view, experiment);
  return { experiment: suited === experiment ? experiment : parseExperiment(suited), faults };
}

function queryFor(view: ExperimentView, input: ExperimentInput): URLSearchParams {
  const experiment = parseExperiment(suitedTo(view, input));
  const query = queryOf(experiment);
  written = { view, search: query.toString(), experiment };
  requireWithin("The length of the link, with its inline data,", written.search.length, MAX_LINK_LENGTH);
  const route = currentRoute();
  if (route.view !== view) return query;
  for (const [name, text] of route.query) if (name.startsWith(VIEW_PREFIX)) query.set(name, text);
  return query;
}

function useSearch(view: ExperimentView, fallback: Experiment): string {
  const { search } = useRoute();
  const [carried, setCarried] = useState(() => carriedQuery(view, search, fallback));
  useLayoutEffect(() => {
    if (carried !== undefined) setQuery(carried, { replace: true });
    setCarried(undefined);
  }, [carried]);
  return carried ?? search;
}

/** The experiment that the address holds. `fallback` must be a constant: it stands in for what a link lacks. */
export function useLinkedExperiment(view: ExperimentView, fallback: Experiment): LinkedExperiment {
  const search = useSearch(view, fallback);
  const ownFields = [...new URLSearchParams(search)].filter(([name]) => !name.startsWith(VIEW_PREFIX));
  const ownSearch = new URLSearchParams(ownFields).toString();
  const { experiment, faults } = useMemo(() => read(view, ownSearch, fallback), [ownSearch, view, fallback]);
  useEffect(() => remember(view, search, experiment), [view, search, experiment]);

  const [refused, setRefused] = useState<{ of: Experiment; reason: string }>();
  const [dismissed, setDismissed] = useState<Experiment>();
  const lastChange = useRef({ names: "", at: 0 });

  const go = (target: ExperimentView, next: ExperimentInput, isEdit: boolean) => {
    try {
      const query = queryFor(target, next);
      if (isEdit && written) edits.add(written.experiment);
      setRefused(undefined);
      if (target !== view) return navigate({ view: target, query });
      const [names, at] = [changedNames(currentRoute().query, query), performance.now()];
      if (names === "") return;
      const isDrag = names === lastChange.current.names && at - lastChange.current.at < DRAG_MILLISECONDS;
      lastChange.current = { names, at };
      if (isEdit && written) for (const listener of editListeners) listener(written.experiment);
      setQuery(query, { replace: isDrag });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!refuseAtField(error.message)) setRefused({ of: experiment, reason: error.message });
    }
  };

  return {
    experiment,
    isEdit: edits.has(experiment),
    faults: dismissed === experiment ? [] : faults,
    refusal: refused?.of === experiment ? refused.reason : undefined,
    change(patch) {
      const next = { ...experiment, ...patch };
      // λ and the radius each stand in place of the other, so the old one gives way.
      go(
        view,
        next.lambda && next.radius ? { ...next, [experiment.radius ? "radius" : "lambda"]: undefined } : next,
        true,
      );
    },
    open: (next) =>
      go(
        next.path || next.sweep || next.lambda || next.radius || view === "sweep" ? viewFor(next) : view,
        next,
        fileOf(next) !== undefined && fileOf(next) === fileOf(experiment),
      ),
    dismiss() {
      setRefused(undefined);
      setDismissed(experiment);
    },
  };
}
