// What the reader has chosen to look at. It lives in the link, beside the experiment.
import { createContext, type Dispatch, type SetStateAction, useContext } from "react";
import { VIEW_PREFIX } from "../../experiment/link/codec.ts";
import { setQueryValues, useQueryValue } from "../address/route.ts";

type PathSetting = "at" | "rank" | "factor" | "against" | "rotated" | "side" | "noise";

type SettingTexts = Readonly<Record<string, string | undefined>>;

/** A figure in a document keeps the reader's changes to itself, over those of its link. */
export const OwnSettings = createContext<[SettingTexts, Dispatch<SetStateAction<SettingTexts>>] | undefined>(
  undefined,
);

export function useSettingText(name: PathSetting): string | undefined {
  const field = VIEW_PREFIX + name;
  const [[own] = [], linked] = [useContext(OwnSettings), useQueryValue(field)];
  return own && field in own ? own[field] : linked;
}

/** Undefined unless the link holds a number from 0 up. */
export function useSettingNumber(name: PathSetting, isWhole = false): number | undefined {
  const value = Number(useSettingText(name) || Number.NaN);
  return value >= 0 && (isWhole ? Number.isInteger(value) : Number.isFinite(value)) ? value : undefined;
}

const textOf = (value: number | string | undefined) =>
  typeof value === "number" ? String(Number(value.toPrecision(6))) : value;

/** Undefined takes a setting out. */
export function useChangeSettings() {
  const [, setOwn] = useContext(OwnSettings) ?? [];
  return (values: Partial<Record<PathSetting, number | string | undefined>>): void => {
    const texts = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [VIEW_PREFIX + name, textOf(value)]),
    );
    if (setOwn) setOwn((own) => ({ ...own, ...texts }));
    else setQueryValues(texts);
  };
}
