import { LINE_COLOURS } from "../../plots/chart/colours.ts";
import type { LineStyle } from "../../solvers/method.ts";

export type Theme = "light" | "dark";

type Role =
  "paper" | "surface" | "sunken" | "ink" | "muted" | "rule" | "edge" | "accent" | "good" | "warn" | "bad";

/** Each entry is also a CSS custom property of the same name. */
export type Palette = Readonly<Record<Role | LineStyle["colour"], string>>;

/** The line colours follow Okabe and Ito's colour-blind-safe set, shifted for 3:1 contrast on each surface. */
export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: "#faf8f3",
    surface: "#ffffff",
    sunken: "#f1eee6",
    ink: "#1f2328",
    muted: "#5b6069",
    rule: "#e4e0d6",
    edge: "#908d85",
    accent: "#14598f",
    good: "#166b47",
    warn: "#855400",
    bad: "#ad2f1c",
    ...LINE_COLOURS,
  },
  dark: {
    paper: "#14171c",
    surface: "#1c2027",
    sunken: "#272c35",
    ink: "#e9e6df",
    muted: "#a5aab3",
    rule: "#323842",
    edge: "#707783",
    accent: "#8cc2f0",
    good: "#6fd2a4",
    warn: "#edbe5e",
    bad: "#ff9c8a",
    blue: "#4d9fec",
    orange: "#f2b037",
    green: "#2fc499",
    vermilion: "#f5793f",
    purple: "#e092c4",
    sky: "#a0dcfa",
    olive: "#d5cd62",
    grey: "#9aa0aa",
  },
};
