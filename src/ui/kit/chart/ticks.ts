export * from "../../../plots/chart/ticks.ts";
