import { useMemo } from "react";
import { type Tally, tallyOf } from "../../figures/claim-text.ts";
import type { Figure, Settings } from "../../figures/figure.ts";
import { queryOf, settingsIn } from "../../figures/link.ts";
import { reportOf } from "../../figures/report.ts";
import { type Outcomes, Study } from "../../figures/study.ts";
import { runStudy } from "../../rpc/figure.ts";
import { setQuery, useRoute } from "../address/route.ts";
import { useStoredFiles } from "../data/stored-files.ts";
import { useJob } from "../kit/useJob.ts";

/** The last finished run of each figure, so that going back costs nothing and the gallery can show it. */
export const finished = new Map<string, { key: string; outcomes: Outcomes; tally: Tally }>();

const NONE: Outcomes = [];

/** The figure that the link describes, filling in as it is computed. */
export function useFigure(figure: Figure) {
  const { query } = useRoute();
  const { settings: linked, faults } = settingsIn(figure, query);
  const text = JSON.stringify(linked);
  const study = useMemo(() => new Study(figure, JSON.parse(text)), [figure, text]);
  const { settings } = study;
  const stamps = useStoredFiles(({ changed }) =>
    Object.values(settings.data)
      .flat()
      .map((name) => changed.get(name))
      .join(),
  );
  const key = text + stamps;
  const job = useJob<Outcomes, Outcomes>(key, async ({ signal, onUpdate }) => {
    const known = finished.get(figure.id);
    if (known?.key === key) return known.outcomes;
    const outcomes = await runStudy(study, { signal, onUpdate: (growing) => onUpdate([...growing]) });
    finished.set(figure.id, { key, outcomes, tally: tallyOf(reportOf(study, outcomes).claims) });
    return outcomes;
  });
  const outcomes = job.result ?? job.update ?? NONE;
  const report = useMemo(() => reportOf(study, outcomes), [study, outcomes]);
  function restart(): void {
    finished.delete(figure.id);
    job.restart();
  }
  return {
    figure,
    settings,
    faults,
    study,
    outcomes,
    report,
    job: { ...job, restart },
    change: (patch: Partial<Settings>) => setQuery(queryOf({ ...settings, ...patch }, query)),
  };
}

export type LiveFigure = ReturnType<typeof useFigure>;
