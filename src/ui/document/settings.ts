// A lesson's controls live in its link: #/lessons/ID?theta=0.4
import { formatNumber, parseNumber } from "../kit/format.ts";

export interface Setting {
  readonly name: string;
  readonly label: string;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly integer?: boolean;
  readonly log?: boolean;
}

/** A value that the control could not have taken gives the initial one, and the reason. */
export function readSetting(setting: Setting, text?: string): { value: number; fault?: string } {
  const { name, initial, min, max, integer } = setting;
  const value = text === undefined ? initial : parseNumber(text);
  if (value >= min && value <= max && (!integer || Number.isInteger(value))) return { value };
  const wanted = `${integer ? "a whole number" : "a number"} from ${formatNumber(min)} to ${formatNumber(max)}`;
  return { value: initial, fault: `${name} must be ${wanted}, but is “${text}”. It is set to ${initial}.` };
}
