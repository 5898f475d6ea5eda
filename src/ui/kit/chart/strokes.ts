export * from "../../../plots/chart/strokes.ts";
