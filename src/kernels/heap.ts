// The kernels' memory. Arrays belong to JavaScript's collector; a call copies them in and its results out.
import { footprint, growTo, instantiate } from "./instance.ts";

const { memory, kernels } = instantiate();

export { kernels };

type Numbers = Float64Array | Int32Array;

const RESIDENT_BYTES = 64 * 2 ** 20;

let residents = new WeakMap<Numbers, number>();
let residentEnd = kernels.heapStart();
let top = residentEnd;
let doubles = new Float64Array(memory.buffer);
let integers = new Int32Array(memory.buffer);
/** The operand of `putKept`, which lies just above the residents. Its owner is held weakly. */
let kept: { owners: WeakSet<object>; bytes: number } | undefined;

/** Room for `count` doubles, with any content, until the next `begin`. */
export function reserve(count: number): number {
  if (kept && top === residentEnd) {
    if (2 * footprint(count) < kept.bytes) top += kept.bytes;
    else kept = undefined;
  }
  const address = top;
  top += footprint(count);
  if (top > doubles.byteLength) {
    growTo(memory, top);
    doubles = new Float64Array(memory.buffer);
    integers = new Int32Array(memory.buffer);
  }
  return address;
}

export function put(array: Numbers): number {
  const address = reserve(array.byteLength / 8);
  if (array instanceof Float64Array) doubles.set(array, address / 8);
  else integers.set(array, address / 4);
  return address;
}

/** The heap itself: valid until the next `reserve` or `put`. */
export function view(address: number, count: number): Float64Array {
  return doubles.subarray(address / 8, address / 8 + count);
}

export function take(address: number, count: number): Float64Array {
  return doubles.slice(address / 8, address / 8 + count);
}

/** Starts a kernel call, releasing the last one's memory. */
export function begin(): void {
  top = residentEnd;
}

/** Like `begin` and then `put`, for a problem's data: it never changes, so one copy serves many calls. */
export function beginWith(constant: Numbers): number {
  begin();
  const known = residents.get(constant);
  if (known !== undefined) return known;
  kept = undefined;
  if (residentEnd > Math.max(RESIDENT_BYTES, 8 * constant.byteLength)) {
    residents = new WeakMap();
    top = kernels.heapStart();
  }
  const address = put(constant);
  residents.set(constant, address);
  residentEnd = top;
  return address;
}

/** Like `put`, as a call's first operand. The copy outlasts small calls, to serve the same owner again. */
export function putKept(owner: object, array: Numbers): number {
  if (kept?.owners.has(owner)) top = residentEnd + kept.bytes;
  else {
    kept = undefined;
    put(array);
    kept = { owners: new WeakSet([owner]), bytes: top - residentEnd };
  }
  return residentEnd;
}
