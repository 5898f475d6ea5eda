export * from "../../../plots/chart/scale.ts";
