import { type PointerEvent, type RefObject, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Scales } from "../../../plots/chart/scale.ts";
import { CENTRE, moved, type Spot, scalesAt, type Zoom, zoomBetween } from "../../../plots/chart/zoom.ts";
import type { Plot } from "../../../plots/panel.ts";
import type { Geometry } from "./figure.ts";

/** A shorter drag is a click. */
const LEAST_PIXELS = 8;

/** The zoom of a plot. It lasts while the data changes, and ends when the axes do. */
export function useZoom(plot: Plot) {
  const axes = JSON.stringify([plot.x.label, plot.x.log, plot.y.label, plot.y.log]);
  const [state, setState] = useState<{ axes: string; zoom: Zoom }>();
  const zoom = state?.axes === axes ? state.zoom : undefined;
  const scales = () => scalesAt(plot, zoom);
  const show = (next: Zoom | undefined) => next && setState({ axes, zoom: next });
  return {
    zoom,
    scales,
    show,
    reset: () => setState(undefined),
    magnify: (factor: number, about = CENTRE) => show(moved(scales(), factor, about)),
    /** By shares of the width and the height. */
    pan: (x: number, y: number) => show(moved(scales(), 1, { x, y }, { x: 0, y: 0 })),
  };
}

export type Zooming = ReturnType<typeof useZoom>;

export function spotOf(event: { clientX: number; clientY: number }, area: Element, { box }: Geometry): Spot {
  const { left, top } = area.getBoundingClientRect();
  return {
    x: (event.clientX - left - box.left) / box.width,
    y: 1 - (event.clientY - top - box.top) / box.height,
  };
}

interface Gesture {
  readonly scales: Scales;
  readonly drawsBox: boolean;
  /** Where each pointer was when it began, and is now. */
  readonly pointers: Map<number, { from: Spot; to: Spot }>;
}

const midpoint = (a: Spot, b: Spot) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const apart = (a: Spot, b: Spot) => Math.hypot(a.x - b.x, a.y - b.y);
const inside = ({ x, y }: Spot) => ({ x: Math.min(1, Math.max(0, x)), y: Math.min(1, Math.max(0, y)) });

/** A drag draws a box to zoom to, or pans a zoomed plot. Two fingers, or the wheel with Ctrl, zoom about a point. */
export function useZoomGestures(
  area: RefObject<HTMLElement | null>,
  drawn: Geometry | undefined,
  zooming: Zooming,
) {
  const gesture = useRef<Gesture>(undefined);
  const [box, setBox] = useState<{ from: Spot; to: Spot }>();

  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!drawn || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const factor = 2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 100));
    zooming.magnify(factor, spotOf(event, area.current as Element, drawn));
  });
  // React's own wheel listeners are passive, and could not keep the browser from zooming the page.
  useEffect(() => {
    const element = area.current;
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  }, [area]);

  function begin(event: PointerEvent, spot: Spot, drawsBox: boolean): void {
    const others = [...(gesture.current?.pointers ?? [])].map(
      ([id, { to }]) => [id, { from: to, to }] as const,
    );
    const pointers = new Map([...others, [event.pointerId, { from: spot, to: spot }]]);
    gesture.current = { scales: zooming.scales(), drawsBox, pointers };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  /** Whether the pointer belongs to a gesture. */
  function follow(event: PointerEvent, spot: Spot): boolean {
    const pointer = gesture.current?.pointers.get(event.pointerId);
    if (!gesture.current || !pointer) return false;
    const { scales, drawsBox, pointers } = gesture.current;
    pointer.to = spot;
    const [a, b] = pointers.values();
    if (b) {
      const factor = apart(a.to, b.to) / apart(a.from, b.from);
      zooming.show(moved(scales, factor, midpoint(a.from, b.from), midpoint(a.to, b.to)));
    } else if (drawsBox) setBox({ from: inside(a.from), to: inside(a.to) });
    else if (zooming.zoom) zooming.show(moved(scales, 1, a.from, a.to));
    return true;
  }

  /** Whether the gesture was no more than a click. */
  function end(event: PointerEvent): boolean {
    const [only, other] = gesture.current?.pointers.values() ?? [];
    const isClick =
      only && !other && drawn && apart(only.from, only.to) * drawn.box.height < LEAST_PIXELS / 2;
    if (box && drawn && gesture.current && event.type === "pointerup") {
      const { from, to } = box;
      const isWide = Math.abs(to.x - from.x) * drawn.box.width > LEAST_PIXELS;
      const isTall = Math.abs(to.y - from.y) * drawn.box.height > LEAST_PIXELS;
      // A flat drag zooms along its own direction only.
      const corner = (spot: Spot, whole: number) => ({
        x: isWide ? spot.x : whole,
        y: isTall ? spot.y : whole,
      });
      if (isWide || isTall) zooming.show(zoomBetween(gesture.current.scales, corner(from, 0), corner(to, 1)));
    }
    gesture.current = undefined;
    setBox(undefined);
    return event.type === "pointerup" && Boolean(isClick);
  }

  return { box, begin, follow, end };
}
