// What the reader has chosen to look at. It lives in the link, beside the experiment.
import { setQueryValues, useQueryValue } from "../address/route.ts";
import { VIEW_PREFIX } from "../link/codec.ts";

type PathSetting = "at" | "rank" | "factor" | "against" | "rotated" | "side" | "noise";

export const useSettingText = (name: PathSetting) => useQueryValue(VIEW_PREFIX + name);

/** Undefined unless the link holds a number from 0 up. */
export function useSettingNumber(name: PathSetting, isWhole = false): number | undefined {
  const value = Number(useSettingText(name) || Number.NaN);
  return value >= 0 && (isWhole ? Number.isInteger(value) : Number.isFinite(value)) ? value : undefined;
}

/** Undefined takes a setting out. */
export function changeSettings(values: Partial<Record<PathSetting, number | string | undefined>>): void {
  const textOf = (value: number | string | undefined) =>
    typeof value === "number" ? String(Number(value.toPrecision(6))) : value;
  setQueryValues(
    Object.fromEntries(Object.entries(values).map(([name, value]) => [VIEW_PREFIX + name, textOf(value)])),
  );
}
