import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { type FigurePart, isFigure } from "../../lessons/document/types.ts";
import { drawingIn, figureBlock } from "../../lessons/document/write.ts";
import { parseAddress } from "../address/address.ts";
import { InnerLink, useLinkOptions } from "../address/route.ts";
import { useDataStamp } from "../data/index.ts";
import { codesOf, OwnMethods, useCodeStamp } from "../editor/index.ts";
import { Icon } from "../kit/Icon.tsx";
import { useListed } from "../kit/listing.ts";
import { Notice } from "../kit/Notice.tsx";
import { PanelNaming, useListedPanel } from "../kit/panels.ts";
import { Slider } from "../kit/Slider.tsx";
import { useInView } from "../kit/useInView.ts";
import { useJob } from "../kit/useJob.ts";
import { experimentOf, namesOfSolvers, referenceOf } from "./experiment.ts";
import { type FigureView, isOffered, loadFigureView } from "./figure-views.ts";
import { figureBlocks } from "./on-screen.ts";
import { type Cue, CueContext, changeProgress, settingChange, useDocument, useProgress } from "./progress.ts";
import { Fault } from "./Text.tsx";
import "./figure.css";

const OPENS: Record<string, string> = {
  lab: "Open in the Lab",
  path: "Open in the Path view",
  sweep: "Open in the Sweep view",
  figures: "Open the figure, with its claims",
};

/** The controls inside panels that would change the experiment behind the sliders' backs. */
const INNER_CONTROLS = { hide: "solvers,geco", lock: "start" };

/** The same object for as long as it has the same content, though the document is parsed anew at each key. */
function useByValue<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text), [text]);
}

function Stamps({ id, experiment }: { id: string; experiment: Experiment }) {
  const { progress } = useDocument();
  const stamp = useDataStamp(experiment.problem) + useCodeStamp(experiment);
  useLayoutEffect(() => changeProgress(progress, id, () => ({ stamp })), [progress, id, stamp]);
  return null;
}

/** Keeps the figure's place while it is off the page, so that scrolling does not jump. */
function Place({ isEmpty, words, children }: { isEmpty: boolean; words?: string; children: ReactNode }) {
  const height = useRef<number>(undefined);
  const measure = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(() => {
      height.current = element.offsetHeight || height.current;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return isEmpty ? (
    <div key="empty" className="document-place muted" style={{ minHeight: height.current }}>
      {words}
    </div>
  ) : (
    <div className="document-drawn" ref={measure}>
      {children}
    </div>
  );
}

function faultsOfPanels(view: FigureView, id: string | undefined, part: FigurePart): string[] {
  const offered = view.panelsOf(id);
  if (!offered) return [`There is no ${drawingIn(part) ? "drawing" : "figure"} called “${id}”.`];
  const unknown = part.panels.filter(({ name }) => !isOffered(offered, name));
  return unknown.map(({ name }) => `There is no panel “${name}”. The panels are: ${offered.join(", ")}.`);
}

/** A live figure. It computes while it is in view, and once it has ended it stays. */
export function FigureBlock({ part: parsed, isVotedOn }: { part: FigurePart; isVotedOn: boolean }) {
  const { document, answers, progress, change } = useDocument();
  const part = useByValue({ ...parsed, line: 0, ...(parsed.type === "code" && { question: "", key: "" }) });
  const { id } = part;
  const answer = useByValue(answers[id] ?? {});
  const { experiment, sliders, link, faults } = useMemo(() => experimentOf(part, answer), [part, answer]);
  const { route, options } = useMemo(() => parseAddress(link), [link]);
  const { result: view, failure } = useJob(route.view, () => loadFigureView(route.view));
  const isDrawing = drawingIn(part) !== undefined;
  const pageEmbed = useLinkOptions().embed;
  const embed = pageEmbed === id ? undefined : pageEmbed;
  const [element, isInView] = useInView();
  const [isSeen, setSeen] = useState(false);
  if (isInView && !isSeen) setSeen(true);
  const state = useProgress(id);

  // Only the first figure's panels keep their names, as two figures may both have "objective".
  const prefix = isDrawing || document.parts.find(isFigure)?.id === id ? "" : `${id}-`;
  const naming = useCallback(
    (name: string) => {
      const listed = part.panels.find((panel) => panel.name === name);
      return listed || part.panels.length === 0 ? (listed?.as ?? prefix + name) : undefined;
    },
    [part, prefix],
  );
  const panels = useMemo(() => part.panels.map(({ name }) => name), [part]);
  const offered = view?.panelsOf(route.id);
  const isEmbedded =
    embed !== undefined && offered?.some((name) => naming(name) === embed.replace(/-\d+$/, ""));

  useLayoutEffect(() => {
    if (!isDrawing) changeProgress(progress, id, (old) => settingChange(old, link));
  }, [progress, id, link, isDrawing]);
  const isCurrent = isDrawing || state.setting === link;
  const waits = isVotedOn && !embed && !state.runsAtOnce;
  const isHeld = waits && !(state.isReleased && isCurrent);
  const settings = useMemo(
    () => ({ ...Object.fromEntries(route.query), ...answer.settings }),
    [route, answer],
  );
  const cue: Cue = {
    ...{ id, waits, isHeld, settings, setting: link },
    starts: state.starts ?? 0,
    set: (name, value) => change(id, { settings: { ...answer.settings, [name]: String(value) } }),
  };
  // The comparison of a student's code is a computation too, and the templates are an assignment's solutions.
  const hide = [options.hide, !isSeen && "compare", document.isAssignment && "templates"]
    .filter(Boolean)
    .join();
  const outer = useMemo(() => ({ options: { hide, lock: options.lock, embed } }), [hide, options, embed]);
  const inner = useMemo(() => {
    const [hide, lock] = (["hide", "lock"] as const).map((key) => [options[key], INNER_CONTROLS[key]].join());
    return { route, options: { hide, lock, embed } };
  }, [route, options, embed]);
  const settled = isDrawing
    ? `${link.split("?")[0]}${Object.keys(settings).length > 0 ? `?${new URLSearchParams(settings)}` : ""}`
    : link;
  const place = 1 + document.parts.filter(isFigure).findIndex((other) => other.id === id);
  useListed(figureBlocks, figureBlock({ ...part, link: settled }), `Figure ${place} (${id})`);

  // Until its view has loaded, any figure may hold the panel that the link embeds.
  useListedPanel(embed && (!view || isEmbedded) ? embed : "", id);

  const isWanted = embed ? isEmbedded : isInView || state.hasEnded || Boolean(state.readers);
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a change of settings outdates the readings of a drawing that is off the page
  useLayoutEffect(() => {
    if (!isWanted) changeProgress(progress, id, () => ({ readings: undefined }));
  }, [settings]);
  const isKeptBack = isHeld && !view?.canWait;
  const unknown = view ? faultsOfPanels(view, route.id, part) : [];
  const isBroken = failure !== undefined || (view && !offered);
  const reference = useMemo(() => (part.type === "code" ? referenceOf(part) : undefined), [part]);
  const referenceName = (part.type === "code" && part.reference) || "";
  return (
    <InnerLink value={outer}>
      <div
        ref={element}
        className={isDrawing ? "document-drawing" : "lesson-figure document-figure"}
        data-figure={id}
        data-line={parsed.line}
        data-panels={Math.max(1, panels.length)}
        data-pending={!(state.hasEnded || isBroken) || undefined}
      >
        {[...faults, ...unknown].map((fault) => (
          <Fault key={fault} line={parsed.line}>
            {fault}
          </Fault>
        ))}
        {failure && (
          <Notice kind="error" title="The figure could not be loaded.">
            Check the connection, and reload.
          </Notice>
        )}
        {experiment && <Stamps {...{ id, experiment }} />}
        {experiment && (!embed || isEmbedded) && (
          // Code that came in a lab block's link is shown for consent, and is not the reader's to change.
          <InnerLink value={part.type === "code" ? outer : { options: { ...outer.options, lock: "code" } }}>
            <OwnMethods
              experiment={experiment}
              scope={id}
              key={referenceName}
              compareWith={
                typeof reference === "object" ? namesOfSolvers(experiment).indexOf(referenceName) : reference
              }
              onChange={(patch) => change(id, { code: codesOf(patch)[0] })}
            />
          </InnerLink>
        )}
        {sliders.length > 0 && (
          <div className="lesson-controls">
            {sliders.map((slider) => (
              <Slider key={slider.name} {...slider} onChange={(value) => cue.set(slider.name, value)} />
            ))}
          </div>
        )}
        {!isBroken && (
          <Place
            isEmpty={!view || !isWanted || isKeptBack}
            words={isKeptBack ? "Vote, and then press Run it." : undefined}
          >
            <InnerLink value={isDrawing ? outer : inner}>
              <PanelNaming value={naming}>
                <CueContext value={cue}>
                  {view && (
                    <view.Figure experiment={experiment as Experiment} name={route.id} panels={panels} />
                  )}
                </CueContext>
              </PanelNaming>
            </InnerLink>
          </Place>
        )}
        {!isDrawing && !isBroken && (
          <div className="lesson-links">
            <a href={link} {...(pageEmbed && { target: "_blank", rel: "noreferrer" })}>
              {OPENS[route.view]}
              <Icon name="right" />
            </a>
          </div>
        )}
      </div>
    </InnerLink>
  );
}
