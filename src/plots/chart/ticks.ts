import { superscript } from "../format.ts";
import type { Plot } from "../panel.ts";
import { covers, type Scale } from "./scale.ts";

export interface Tick {
  readonly value: number;
  /** Plain text, such as 10⁻⁸. */
  readonly text: string;
}

const minus = (text: string | number) => String(text).replace("-", "−");
const power = (exponent: number) => `10${superscript(exponent)}`;

function scientific(value: number, digits: number): string {
  if (value === 0) return "0";
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  return mantissa === 1 ? power(exponent) : `${minus(mantissa)}×${power(exponent)}`;
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, i) => Number(((first + i) * step).toPrecision(15)));
}

function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10);
}

function linearTicks({ low, high, axis }: Scale, most: number): Tick[] {
  const step = Math.max(roundStep((high - low) / most), axis.integer ? 1 : 0);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const plain = size >= 1e-3 && size < 1e6;
  return multiples(low, high, step).map((value) => ({
    value,
    text: plain ? minus(value.toFixed(decimals)) : scientific(value, 14),
  }));
}

function logTicks(scale: Scale, most: number): Tick[] {
  const [from, to] = [Math.log10(scale.low), Math.log10(scale.high)];
  const plain = from > -3 && to < 5;
  const tick = (value: number) => ({ value, text: plain ? String(value) : scientific(value, 1) });
  if (to - from < 0.8) return linearTicks(scale, Math.max(3, most - 1));
  if (to - from > Math.min(3, most / 2)) {
    const least = (to - from) / most;
    const step = least <= 4 ? Math.ceil(least) : roundStep(least);
    return multiples(from, to, step).map((exponent) => tick(Number(`1e${exponent}`)));
  }
  const factors = (to - from) * 3 <= most ? [1, 2, 5] : [1, 3];
  return multiples(from - 1, to, 1)
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((value) => covers(scale, value))
    .map(tick);
}

/** Round values, about `most` of them at the most. */
export function ticksOf(scale: Scale, most: number): Tick[] {
  const named = scale.axis.ticks?.map(({ at, label }) => ({ value: at, text: label }));
  return named ?? (scale.axis.log ? logTicks : linearTicks)(scale, Math.max(3, most));
}

/** Those of `top` that are in sight, and clear of the ones before, on an axis of this length. */
export function topTicksOf(
  { top }: Plot,
  scale: Scale,
  length: number,
  widthOf: (text: string) => number,
): Tick[] {
  const kept: Tick[] = [];
  for (const { at, label } of top?.ticks ?? []) {
    const isClear = ({ value, text }: Tick) =>
      Math.abs(scale.shareOf(value) - scale.shareOf(at)) * length > (widthOf(text) + widthOf(label)) / 2;
    if (covers(scale, at) && kept.every(isClear)) kept.push({ value: at, text: label });
  }
  return kept;
}

/** Roughly, in units of the font size. */
export function widestOf(ticks: readonly Tick[]): number {
  return Math.max(1, ...ticks.map(({ text }) => 0.5 * text.length));
}
