import { createContext, useContext, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Plot } from "../../../plots/panel.ts";
import { messageOf } from "../../../rpc/errors.ts";
import { usePalette } from "../../theme/palette.ts";
import { usePresenting } from "../../theme/preferences.ts";
import { Covered } from "../panels.ts";
import { figureOf, type Geometry } from "./figure.ts";
import { loadPlotly, type Plotly } from "./plotly.ts";
import { cancelDrawing, scheduleDrawing } from "./scheduler.ts";
import { sketch } from "./sketch.ts";

/** A plot out of sight is drawn once it has stopped changing for this long, ready for scrolling or printing. */
const SETTLED_MS = 1500;
/** An emptied plot only hides its marks for this long: its first points are usually on their way. */
const EMPTY_MS = 200;

/** A sketch stands this long after the last change, in case the reader is in the middle of a drag. */
const SKETCH_MS = 300;

/** Of a plot that a run feeds: each change is sketched at once, and Plotly draws it when the run rests. */
export type Feed = "running" | "resting";

/** The feed of the plots inside it. */
export const Fed = createContext<Feed | undefined>(undefined);

/** Keeps an element drawn with the plot. */
export function useDrawing(plot: Plot, feed?: Feed) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const drawnLength = useRef(0);
  const palette = usePalette();
  const weight = usePresenting() ? 0.2 : 0.15;
  const covered = useContext(Covered);
  const [plotly, setPlotly] = useState<Plotly>();
  const [size, setSize] = useState<{ width: number; height: number; fontSize: number }>();
  const [near, setNear] = useState(false);
  const [drawn, setDrawn] = useState<Geometry>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    const element = host.current as HTMLElement;
    const resizing = new ResizeObserver(() => {
      const fontSize = 0.88 * Number.parseFloat(getComputedStyle(element).fontSize);
      setSize({ width: element.clientWidth, height: element.clientHeight, fontSize });
    });
    const nearing = new IntersectionObserver((entries) =>
      setNear(entries[entries.length - 1].isIntersecting),
    );
    resizing.observe(element);
    nearing.observe(element);
    return () => {
      resizing.disconnect();
      nearing.disconnect();
      cancelDrawing(host);
    };
  }, []);

  // To start Plotly takes a moment, which would hold up a running race, or the showing of its results.
  useEffect(() => {
    const load = () => loadPlotly().then(setPlotly, (error) => setFailure(messageOf(error)));
    if (!feed) load();
    if (feed !== "resting") return;
    const timer = setTimeout(load, SKETCH_MS);
    return () => clearTimeout(timer);
  }, [feed]);

  useEffect(() => {
    const element = host.current as HTMLElement;
    return () => plotly?.purge(element);
  }, [plotly]);

  useLayoutEffect(() => {
    const element = host.current as HTMLElement;
    const isEmptied = element.hasChildNodes() && !plot.cells && plot.series.every(({ x }) => x.length === 0);
    if (isEmptied) element.dataset.state = "emptied";
    else if (element.dataset.state !== "emptied") element.dataset.state = "stale";
    if (!size || size.width < 100 || size.height < 60 || covered) return cancelDrawing(host);
    const length = Math.max(0, ...plot.series.map(({ x }) => x.length));
    const draw = async (isSketch = false) => {
      drawnLength.current = length;
      try {
        const figure = figureOf(plot, { ...size, palette, lineWidth: weight * size.fontSize });
        const { data, layout, geometry } = figure;
        element.dataset.state = "drawn";
        element.toggleAttribute("data-sketched", isSketch);
        if (isSketch) {
          sketch(canvas.current as HTMLCanvasElement, figure);
          // Where Plotly keeps what is on show.
          Object.assign(element, { data, layout });
        } else await plotly?.react(element, data, layout, { staticPlot: true });
        setDrawn(geometry);
        if (!isSketch) setFailure(undefined);
      } catch (error) {
        setFailure(messageOf(error));
      }
    };
    if (feed && near) draw(true);
    if (!plotly || feed === "running") return cancelDrawing(host);
    const hasRestarted = element.dataset.state === "emptied" || length < drawnLength.current;
    if (near && !isEmptied && !feed) return scheduleDrawing(host, draw, hasRestarted);
    cancelDrawing(host);
    const timer = setTimeout(
      () => scheduleDrawing(host, draw),
      near ? (feed ? SKETCH_MS : EMPTY_MS) : SETTLED_MS,
    );
    return () => clearTimeout(timer);
  }, [plotly, plot, size, near, covered, palette, weight, feed]);

  return { host, canvas, drawn, failure };
}
