import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { type Spot, zoomed } from "../../plots/chart/zoom.ts";
import type { Plot } from "../../plots/panel.ts";
import { Box, CellMark, Readout, Upright } from "./chart/overlays.tsx";
import { Fed, useDrawing } from "./chart/use-drawing.ts";
import { spotOf, useZoom, useZoomGestures } from "./chart/use-zoom.ts";
import { ZoomTools } from "./chart/ZoomTools.tsx";
import { noteShown } from "./export/shown.ts";
import { formatNumber } from "./format.ts";
import { ColourScale, Legend } from "./Legend.tsx";
import { Notice } from "./Notice.tsx";

export interface ChartProps {
  readonly plot: Plot;
  /** An upright line at this x. Moving it redraws nothing. */
  readonly cursor?: number;
  /** The least height of the plot, in rem. */
  readonly height?: number;
  /** A click or a drag, with x in data units. */
  onPick?(x: number): void;
  /** The cell to outline, by a point in data units. */
  readonly chosen?: Spot;
  /** A click, in data units. A drag still zooms. */
  onChoose?(at: Spot): void;
  /** The right (1) or the left (−1) arrow key. */
  onPickKey?(direction: 1 | -1): void;
}

const ARROWS: Record<string, 1 | -1> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

export function Chart({ plot, cursor, height, chosen, onChoose, onPick, onPickKey }: ChartProps) {
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const [hover, setHover] = useState<Spot>();
  const shown = useMemo(
    () =>
      hidden.length === 0
        ? plot
        : { ...plot, series: plot.series.filter(({ name }) => !hidden.includes(name)) },
    [plot, hidden],
  );
  const zooming = useZoom(shown);
  const { zoom } = zooming;
  const inSight = useMemo(() => zoomed(shown, zoom), [shown, zoom]);
  useLayoutEffect(() => noteShown(plot, inSight), [plot, inSight]);
  const fed = useContext(Fed);
  const feed = plot.cells ? undefined : fed;
  const { host, canvas, drawn, failure } = useDrawing(inSight, feed);
  const area = useRef<HTMLDivElement>(null);
  const gestures = useZoomGestures(area, drawn, zooming);

  function onPointer(event: PointerEvent<HTMLElement>) {
    if (!drawn) return;
    const { currentTarget, pointerId } = event;
    const spot = spotOf(event, currentTarget, drawn);
    const share = spot.x;
    const x = drawn.x.valueAt(Math.min(1, Math.max(0, share)));
    const isTouch = event.pointerType === "touch";
    if (event.type === "pointerdown" && event.button === 0) {
      // Where a drag picks a value, it zooms and pans with Shift. One finger never draws a box: it scrolls.
      const drawsBox = !isTouch && (!zoom || (event.shiftKey && !onPick));
      if (!onPick || event.shiftKey) gestures.begin(event, spot, drawsBox);
      else currentTarget.setPointerCapture(pointerId);
    } else if (gestures.follow(event, spot)) return setHover(undefined);
    const picking = onPick && !event.shiftKey && currentTarget.hasPointerCapture(pointerId);
    if (picking) onPick?.(x);
    setHover(picking || share < 0 || share > 1 ? undefined : { x, y: drawn.y.valueAt(spot.y) });
  }

  function onPointerUp(event: PointerEvent<HTMLElement>) {
    if (!gestures.end(event) || !drawn) return;
    const { x, y } = spotOf(event, event.currentTarget, drawn);
    if (x >= 0 && x <= 1 && y >= 0 && y <= 1) onChoose?.({ x: drawn.x.valueAt(x), y: drawn.y.valueAt(y) });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!ARROWS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    onPickKey?.(ARROWS[event.key]);
  }

  const description = plot.cells
    ? `Heatmap of ${plot.cells.scale.label} over ${plot.x.label} and ${plot.y.label}`
    : `Plot of ${plot.y.label} against ${plot.x.label}`;
  const semantics = onPickKey
    ? {
        role: "slider",
        tabIndex: 0,
        onKeyDown,
        "aria-label": description,
        "aria-valuenow": cursor ?? drawn?.x.low ?? 0,
        "aria-valuemin": drawn?.x.low,
        "aria-valuemax": drawn?.x.high,
        "aria-valuetext": `${plot.x.label} ${formatNumber(cursor)}`,
      }
    : { role: "img", "aria-label": description };
  const ending = { onPointerUp, onPointerCancel: gestures.end, onDoubleClick: zooming.reset };
  const toggle = (name: string) =>
    setHidden(hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name]);

  return (
    <div
      className="chart"
      style={height ? ({ "--chart-height": `${height}rem` } as CSSProperties) : undefined}
    >
      <div className="chart-key">
        {plot.cells && <ColourScale cells={plot.cells} />}
        <Legend series={plot.series} hidden={hidden} onToggle={toggle} />
      </div>
      {failure && (
        <Notice kind="error" title="The plot could not be drawn.">
          {failure}
        </Notice>
      )}
      <div className="chart-stack">
        <div
          ref={area}
          className={`chart-area${onPick ? " pickable" : ""}${zoom ? " zoomed" : ""}`}
          {...semantics}
          {...ending}
          onPointerDown={onPointer}
          onPointerMove={onPointer}
          onPointerLeave={() => setHover(undefined)}
        >
          <div className="chart-plot" ref={host} />
          {feed && <canvas className="chart-sketch" ref={canvas} />}
          {drawn && cursor !== undefined && <Upright className="chart-cursor" geometry={drawn} at={cursor} />}
          {drawn && chosen && <CellMark geometry={drawn} plot={shown} at={chosen} />}
          {drawn && hover && <CellMark geometry={drawn} plot={shown} at={hover} isRead />}
          {drawn && hover && <Readout geometry={drawn} plot={shown} near={hover.x} />}
          {drawn?.dropsValues && <span className="chart-remark">values ≤ 0 not drawn</span>}
          {drawn && gestures.box && <Box className="chart-drag-box" geometry={drawn} {...gestures.box} />}
        </div>
        <ZoomTools zooming={zooming} drag={onPick ? "Shift-drag" : "drag"} />
      </div>
    </div>
  );
}
