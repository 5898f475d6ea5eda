export type Decimal = "." | ",";

const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
const SPLITTER = 2 ** 27 + 1;

/** a·b − product exactly, where `product` is the rounded a·b (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** (head·shift + tail) / divisor correctly rounded, or NaN if twice the precision cannot settle the rounding. */
function longQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const result = quotient + correction * (1 + 1e-10);
  return result === quotient + correction * (1 - 1e-10) ? result : Number.NaN;
}

/**
 * The double nearest to a plain decimal number, without making a string of it. NaN for anything else,
 * rare lengths and exponents included, which `parseNumber` then takes.
 */
export function plainNumber(bytes: Uint8Array, start: number, end: number, point: number): number {
  const isNegative = bytes[start] === 45;
  const first = isNegative ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let pointAt = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== point || pointAt >= 0) break;
      pointAt = at;
    } else if (head < 1e14) head = head * 10 + digit;
    else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (at - first <= (pointAt < 0 ? 0 : 1) || tailDigits > 5) return Number.NaN;
  let places = pointAt < 0 ? 0 : at - pointAt - 1;
  if (at < end) {
    const sign = bytes[at + 1];
    const exponent = plainWhole(bytes, sign === 45 || sign === 43 ? at + 2 : at + 1, end);
    if ((bytes[at] | 32) !== 101 || exponent < 0) return Number.NaN;
    places += sign === 45 ? exponent : -exponent;
  }
  if (places > 22 || places < (tailDigits > 0 ? 0 : -22)) return Number.NaN;
  let size: number;
  if (tailDigits > 0) size = longQuotient(head, POWERS[tailDigits], tail, POWERS[places]);
  else size = places < 0 ? head * POWERS[-places] : head / POWERS[places];
  return isNegative ? -size : size;
}

/** The value of one to nine digits, or −1. */
export function plainWhole(bytes: Uint8Array, start: number, end: number): number {
  if (end <= start || end - start > 9) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = (value * 10 + digit) | 0;
  }
  return value;
}

const MISSING = new Set([
  "",
  ..."na n/a n.a. nan -nan +nan nat null none nil missing ? - -- – — . .. <na> #n/a #na #nv #null! \\n".split(
    " ",
  ),
]);

export function isMissing(text: string): boolean {
  return MISSING.has(text.toLowerCase());
}

const PLAIN = {
  ".": /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i,
  ",": /^[-+]?(\d+(,\d*)?|,\d+)([ed][-+]?\d+)?$/i,
};
const GROUPED = {
  ".": /^[-+]?[1-9]\d{0,2}([,'’ \u00a0\u202f])\d{3}(\1\d{3})*(\.\d+)?$/,
  ",": /^[-+]?[1-9]\d{0,2}([.'’ \u00a0\u202f])\d{3}(\1\d{3})*(,\d+)?$/,
};

/** Takes thousands separators, the typographic minus, full-width digits, Fortran's D and true or false. NaN if it is no number. */
export function parseNumber(text: string, decimal: Decimal): number {
  const signed = text.replace("−", "-").replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"));
  const group = GROUPED[decimal].exec(signed)?.[1];
  const digits = group ? signed.replaceAll(group, "") : signed;
  if (PLAIN[decimal].test(digits)) return Number(digits.replace(",", ".").replace(/d/i, "e"));
  return /^(true|false)$/i.test(text) ? Number(text.length === 4) : Number.NaN;
}

export type CellType = "number" | "missing" | "text";

const AMOUNT = /^([-−+]?)([A-Z]{0,2}\p{Sc}\s?)?(.*?)(\s?[%‰\p{Sc}])?$/su;

/** Takes a percentage or an amount of money apart. */
export function splitUnit(text: string): { before: string; bare: string; after: string } {
  const [, sign, before = "", rest, after = ""] = AMOUNT.exec(text) as RegExpExecArray;
  return { before, bare: sign + rest, after };
}

/** Before the decimal mark is known. */
export function cellType(text: string): CellType {
  if (isMissing(text)) return "missing";
  if (PLAIN["."].test(text)) return "number";
  const { bare } = splitUnit(text);
  const isNumber = !Number.isNaN(parseNumber(bare, ".")) || !Number.isNaN(parseNumber(bare, ","));
  return isNumber || /^[-+]?inf(inity)?$/i.test(bare) ? "number" : "text";
}
