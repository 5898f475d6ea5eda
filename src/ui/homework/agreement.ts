// Whether a report's numbers are those that the lab gets, but for what rounding can move between browsers.
import { formatNumber } from "../../plots/format.ts";
import type { Cell, Numbers } from "./numbers.ts";

type List = Numbers["lists"][number];

/** Far below what a plot shows. */
const RELATIVE = 1e-3;
/** Below this share of its first value, a curve of errors nears the rounding of F itself. */
const FLOOR = 1e-9;
/** Below this relative error, rounding decides whether a step lowered F, and so when a method restarts. */
const ROUNDING_ERROR = 1e-11;
/** How far a count, or a rate's distance from 1, may then move. */
const SLACK = 0.1;

const isNumber = (value: Cell | undefined) => typeof value === "number";
const show = (value: Cell | undefined) =>
  typeof value === "string" ? `“${value.slice(0, 80)}”` : formatNumber(value);
const shown = (claimed: Cell | undefined, computed: Cell | undefined) =>
  `${show(claimed)} in the report, and the lab gets ${show(computed)}`;

const IS_COUNT = /(^|, )(iterations|svds|passes)\b[^,]*$/i;
const IS_RATE = /\b(rate|predicted)$/i;
const IS_FINAL_ERROR = /final error[^,]*$/i;

function agrees(name: string, claimed: Cell, computed: Cell, floor: number, isMovable: boolean): boolean {
  // Whether a fit is good enough to be shown is itself a matter of degree.
  if (IS_RATE.test(name) && (claimed === null || computed === null)) return true;
  if (!isNumber(claimed) || !isNumber(computed))
    return claimed === computed || (isMovable && name === "status");
  const apart = Math.abs(claimed - computed);
  if (apart <= RELATIVE * Math.abs(computed) + floor) return true;
  if (IS_FINAL_ERROR.test(name)) return apart <= ROUNDING_ERROR;
  if (IS_RATE.test(name)) return apart <= SLACK * Math.abs(1 - computed);
  return isMovable && IS_COUNT.test(name) && apart <= SLACK * computed;
}

/** A curve that diverges must not excuse its own small values, so the scale is its first. */
const floorOf = (values: readonly Cell[]) => FLOOR * Math.abs(values.find(isNumber) ?? 0);

/** One thing that a panel shows: a heatmap, a curve, or a cell of a table. */
interface Item {
  readonly name: string;
  /** The curve or the row that it belongs to. */
  readonly owner: string;
  readonly y: readonly Cell[];
  readonly x?: readonly Cell[];
  readonly label: string;
  readonly isMovable: boolean;
}

function itemsOf({ isTable, lists }: Numbers): Item[] {
  if (isTable) {
    const errors = lists.find(({ name }) => IS_FINAL_ERROR.test(name))?.values;
    return lists.flatMap(({ name, values }) =>
      values.map((value, row) => {
        const error = errors?.[row];
        const isMovable = isNumber(error) && error <= ROUNDING_ERROR;
        const owner = String(lists[0].values[row]);
        return { name: `${name}, row ${row + 1}`, owner, label: name, y: [value], isMovable };
      }),
    );
  }
  const item = ({ name, values }: List, x?: List) => {
    return { name, owner: name.split(", ")[0], label: name, y: values, x: x?.values, isMovable: true };
  };
  const maps = lists.length % 2;
  return lists.flatMap((list, i) => (i < maps ? item(list) : (i - maps) % 2 ? [] : item(list, lists[i + 1])));
}

const placeOf = (x: Cell | undefined) => (isNumber(x) ? Number(x.toPrecision(6)) : x);

/** A long curve is thinned, and is cut where it meets rounding, so two honest ones can keep other points. */
function differenceOfCurves(claimed: Item, computed: Item): string | undefined {
  const floor = floorOf(computed.y);
  const [theirs, ours] = [claimed, computed].map(({ x = [], y }) =>
    y.map((value, i) => ({ x: placeOf(x[i]), y: value })),
  );
  const known = new Map(ours.map(({ x, y }) => [x, y]));
  const shared = theirs.filter(({ x }) => known.has(x));
  const wrong = shared.find(({ x, y }) => !agrees(computed.label, y, known.get(x) ?? null, floor, true));
  if (wrong) return `at ${show(wrong.x)} it is ${shown(wrong.y, known.get(wrong.x))}`;
  const [theirHigh, ourHigh] = [theirs, ours].map((points) =>
    points.filter(({ y }) => isNumber(y) && Math.abs(y) > floor),
  );
  const [theirEnd, ourEnd] = [theirHigh, ourHigh].map((points) => Number(points.at(-1)?.x ?? 0));
  if (!(Math.abs(theirEnd - ourEnd) <= SLACK * Math.abs(ourEnd)))
    return `it reaches as far as ${shown(theirEnd, ourEnd)}`;
  // Every n-th point and every (n + 1)-th have one in n + 1 in common.
  return 20 * shared.length < Math.max(theirHigh.length, ourHigh.length)
    ? "the report has it at other places than the lab"
    : undefined;
}

function differenceOf(claimed: Item, computed: Item): string | undefined {
  const { label, x, y, isMovable } = computed;
  const hasSameLength = claimed.y.length === y.length;
  const hasSamePlaces =
    hasSameLength && x?.every((at, i) => agrees("", claimed.x?.[i] ?? null, at, 0, false));
  if (x && !hasSamePlaces) return differenceOfCurves(claimed, computed);
  if (!hasSameLength) return `the report has ${claimed.y.length} values, and the lab gets ${y.length}`;
  const floor = floorOf(y);
  const at = claimed.y.findIndex((value, i) => !agrees(label, value, y[i], floor, isMovable));
  if (at < 0) return undefined;
  const where = x ? `at ${show(x[at])} it` : y.length > 1 ? `value ${at + 1}` : "it";
  return `${where} is ${shown(claimed.y[at], y[at])}`;
}

export interface NumbersCheck {
  /** A sentence for each panel that differs. */
  readonly differences: string[];
  /** The titles of panels that could not be checked, or not all through. */
  readonly unchecked: string[];
}

/** Of a report from an earlier release: whether the lab has since changed how it computes this. */
export type IsRevised = (shown: Item & { title: string; startsAlike: boolean }) => boolean;

export function checkNumbers(
  claimed: readonly Numbers[],
  computed: readonly Numbers[],
  isRevised?: IsRevised,
): NumbersCheck {
  const [differences, unchecked]: string[][] = [[], []];
  const unmatched = [...computed];
  for (const panel of claimed) {
    const { title } = panel;
    const at = unmatched.findIndex((other) => other.title === title);
    const ours = at < 0 ? [] : itemsOf(unmatched.splice(at, 1)[0]);
    const theirs = itemsOf(panel);
    const faults = theirs.flatMap((item) => {
      const place = ours.findIndex(({ name }) => name === item.name);
      const own = place < 0 ? undefined : ours.splice(place, 1)[0];
      const fault = own ? differenceOf(item, own) : "the lab gets no such thing";
      if (!fault) return [];
      const startsAlike = Math.abs(Number(item.y[0]) / Number(own?.y[0]) - 1) <= SLACK;
      // An earlier release may have named or arranged its plots otherwise.
      if (!isRevised || (own && !isRevised({ title, startsAlike, ...item })))
        return `${title} (${item.name}): ${fault}.`;
      unchecked.push(title);
      return [];
    });
    if (!isRevised && ours.length > 0) faults.push(`${title}: the report lacks “${ours[0].name}”.`);
    if (faults.length > 0) differences.push(faults[0]);
    else if (theirs.length === 0) unchecked.push(title);
  }
  if (!isRevised || claimed.length === 0)
    differences.push(...unmatched.map(({ title }) => `The report lacks “${title}”.`));
  return { differences, unchecked: [...new Set(unchecked)] };
}
