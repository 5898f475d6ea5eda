const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const withMinus = (value: number) => String(value).replace("-", "−");

export function superscript(power: number): string {
  return String(power).replace(/./g, (character) => SUPERSCRIPTS[Number(character)] ?? "⁻");
}

/** To `digits` significant digits, as 0.0123 or 1.23×10⁻⁸. Whole numbers below 10⁹ keep every digit. */
export function formatNumber(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return withMinus(value);
  const rounded = Number(value.toPrecision(digits));
  if (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6) return withMinus(rounded);
  const [mantissa, power] = value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);
  const factor = Math.abs(mantissa) === 1 ? withMinus(mantissa).slice(0, -1) : `${withMinus(mantissa)}×`;
  return `${factor}10${superscript(power)}`;
}

export function formatSeconds(seconds: number): string {
  if (!Number.isFinite(seconds)) return "–";
  if (seconds < 0.9995) return `${formatNumber(seconds * 1000, seconds < 0.01 ? 2 : 3)} ms`;
  if (seconds < 99.95) return `${formatNumber(seconds, 3)} s`;
  const [amount, unit] = seconds < 5400 ? [seconds / 60, "min"] : [seconds / 3600, "h"];
  return `${formatNumber(amount, 2)} ${unit}`;
}

const COUNT = new Intl.NumberFormat("en-US");

export const formatCount = (count: number): string => COUNT.format(Math.round(count));

/** Enough digits to tell the rate from 1. */
export function formatRate(rate: number): string {
  return rate.toFixed(Math.min(12, Math.max(3, 1 + Math.ceil(-Math.log10(Math.abs(1 - rate))))));
}
