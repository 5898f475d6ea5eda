const dot = (x: number, y: number) => `M${x - 0.5} ${y}a.5 .5 0 1 0 1 0a.5 .5 0 1 0-1 0`;
const RING = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0";
const BOX = "M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2z";

const PATHS = {
  play: "M7 4.5v15L19.5 12z",
  pause: "M7 5h2.5v14H7zM14.5 5H17v14h-2.5z",
  step: "M5.5 5.5v13L15 12zM18.5 5.5v13",
  reset: "M4.5 13a7.8 7.8 0 1 0 2.3-6.3L4 9.5M4 4.5v5h5",
  stop: "M6.5 6.5h11v11h-11z",
  dice: BOX + dot(8.5, 8.5) + dot(12, 12) + dot(15.5, 15.5),
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  sweep: "M4 5c2 6 6 7 16 7.5M4 5c1 10 5 13 16 14.5M4 5c4 1.5 9 1.5 16 1",
  code: "M8.5 7L3.5 12l5 5M15.5 7l5 5-5 5",
  close: "M6 6l12 12M18 6L6 18",
  check: "M4.5 12.5l5 5L19.5 7",
  warning: "M12 3.5L21.5 20h-19zM12 10v4M12 17v.1",
  info: `${RING}M12 11v5.5M12 7.7v.1`,
  download: "M12 4v11M7.5 10.5L12 15l4.5-4.5M4.5 19.5h15",
  upload: "M12 15V4M7.5 8.5L12 4l4.5 4.5M4.5 19.5h15",
  link: "M9.5 14.5l5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5L11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11",
  expand: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  shrink: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
  table: `${BOX}M4 9.5h16M4 14.8h16M10 9.5V20`,
  chart: "M4 4v16h16M8 6c1 7 5 9.5 12 10",
  pin: "M8.5 3.5h7M10 3.5v6L6.5 15h11L14 9.5v-6M12 15v6",
  sun: "M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0M12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4",
  moon: "M20 14.5A8.5 8.5 0 1 1 9.5 4a7.5 7.5 0 0 0 10.5 10.5z",
  present: "M2.5 4h19M4.5 4v11.5h15V4M12 15.5V18M8.5 21l3.5-3 3.5 3",
  keyboard: "M2.5 6h19v12h-19zM6.5 10h.1M10.2 10h.1M13.8 10h.1M17.5 10h.1M8 14.3h8",
  left: "M14.5 6l-6 6 6 6",
  right: "M9.5 6l6 6-6 6",
  down: "M6 9.5l6 6 6-6",
  options: "M4 7h9M17 7h3M15 4.5v5M4 17h3M11 17h9M9 14.5v5",
  more: dot(5, 12) + dot(12, 12) + dot(19, 12),
  external: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  brush: "M10 13l9-9 1.5 1.5-9 9zM10 14c-5-1-3 5-6.5 6 5 1 8.5-1 7.5-5",
  trash: "M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13",
};

export type IconName = keyof typeof PATHS;

const FILLED: readonly IconName[] = ["play", "pause", "step", "stop"];

/** Decoration only: whatever holds it gives the name. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} fill={FILLED.includes(name) ? "currentColor" : "none"} />
    </svg>
  );
}
