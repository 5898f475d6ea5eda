// The kernels' memory. An array is either JavaScript's, and a call copies it in or out, or it belongs to an
// open scope (see scope.ts) and stays where the kernels can reach it.
import { type Block, Blocks } from "./blocks.ts";
import { isWorthGrowing } from "./growth.ts";
import { doubles, grow, growByMoving, kernels } from "./instance.ts";

export { kernels };

type Numbers = Float64Array | Int32Array;

interface Scope {
  readonly blocks: Block[];
  /** The bytes that inner scopes have passed to it. */
  inherited: number;
}

const CONSTANT_BYTES = 64 * 2 ** 20;
const LEAST_BYTES = 2 * 2 ** 20;

const blocks = new Blocks(kernels.heapStart());
/** The open ones, the innermost last. */
const scopes: Scope[] = [];
const ofThisCall: Block[] = [];
let constants = { addresses: new WeakMap<Numbers, number>(), blocks: [] as Block[], bytes: 0 };
/** The operand of `putKept`. Its owner is held weakly. */
let kept: { owners: WeakSet<object>; block: Block } | undefined;
let mostUsed = LEAST_BYTES;
/** Up to this need, room has been asked for already, and may have been refused. */
let plannedFor = 0;

function claim(count: number): Block {
  const used = blocks.top;
  const block = blocks.claim(count);
  try {
    if (block.end > doubles.byteLength) (scopes.length > 0 ? growByMoving : grow)(block.end, used);
  } catch (error) {
    blocks.release(block);
    throw error;
  }
  mostUsed = Math.max(mostUsed, block.end);
  return block;
}

function releaseAll(owned: Block[]): void {
  for (let block = owned.pop(); block; block = owned.pop()) blocks.release(block);
}

function copyTo(address: number, array: Numbers): number {
  if (array instanceof Float64Array) doubles.set(array, address / 8);
  else new Int32Array(doubles.buffer, address, array.length).set(array);
  return address;
}

/** Starts a kernel call, releasing the last one's memory. */
export function begin(): void {
  releaseAll(ofThisCall);
}

/** Room for `count` doubles, with any content, until the next `begin`. */
export function reserve(count: number): number {
  const block = claim(count);
  ofThisCall.push(block);
  return block.start;
}

/** A copy, which the kernel may overwrite. */
export function put(array: Numbers): number {
  return copyTo(reserve(array.byteLength / 8), array);
}

export const isInScope = () => scopes.length > 0;

/** Whether the kernels can reach the array where it is. */
export function isInPlace(array: Numbers): boolean {
  return scopes.length > 0 && array.buffer === doubles.buffer;
}

/** For an operand that is only read: copied only if it must be. */
export function locate(array: Numbers): number {
  return isInPlace(array) ? array.byteOffset : put(array);
}

/** Like `begin` and then `locate`, for a problem's data: it never changes, so one copy serves many calls. */
export function beginWith(constant: Numbers): number {
  begin();
  if (isInPlace(constant)) return constant.byteOffset;
  const known = constants.addresses.get(constant);
  if (known !== undefined) return known;
  if (constants.bytes > Math.max(CONSTANT_BYTES, 3 * constant.byteLength)) {
    releaseAll(constants.blocks);
    constants = { addresses: new WeakMap(), blocks: [], bytes: 0 };
  }
  const block = claim(constant.byteLength / 8);
  constants.addresses.set(constant, block.start);
  constants.blocks.push(block);
  constants.bytes += block.end - block.start;
  return copyTo(block.start, constant);
}

/** Like `locate`, once in a call. The copy serves the same owner until another takes its place. */
export function putKept(owner: object, array: Numbers): number {
  if (isInPlace(array)) return array.byteOffset;
  if (kept?.owners.has(owner)) return kept.block.start;
  dropKept();
  kept = { owners: new WeakSet([owner]), block: claim(array.byteLength / 8) };
  return copyTo(kept.block.start, array);
}

function dropKept(): void {
  if (kept) blocks.release(kept.block);
  kept = undefined;
}

/** The memory itself: valid until the next `reserve`, `put` or `locate`. */
export function view(address: number, count: number): Float64Array {
  return doubles.subarray(address / 8, address / 8 + count);
}

/** What the call wrote at an address that it reserved. A scope takes the block over; outside one it is copied. */
export function take(address: number, count: number): Float64Array {
  const scope = scopes.at(-1);
  if (!scope) return doubles.slice(address / 8, address / 8 + count);
  const at = ofThisCall.findIndex(({ start }) => start === address);
  scope.blocks.push(...ofThisCall.splice(at, 1));
  return view(address, count);
}

/** Has `call` overwrite these arrays, at their own addresses where it can reach them. */
export function writeTo(targets: readonly Float64Array[], call: (...addresses: number[]) => void): void {
  // Reserving may move the memory, and leave behind a target that was in place.
  const spares = targets.every(isInPlace) ? undefined : targets.map(({ length }) => reserve(length));
  call(...(spares ?? targets.map(({ byteOffset }) => byteOffset)));
  spares?.forEach((address, k) => void targets[k].set(view(address, targets[k].length)));
}

/** An array with any content, which belongs to the innermost scope if there is one. */
export function allocate(count: number): Float64Array {
  return scopes.length > 0 ? take(reserve(count), count) : new Float64Array(count);
}

/** Like `allocate`, but zeroed. */
export function allocateZeros(count: number): Float64Array {
  return scopes.length > 0 ? allocate(count).fill(0) : new Float64Array(count);
}

/** Returns the new scope, and the one around it. */
export function openScope(): [own: Scope, outer: Scope | undefined] {
  // Growing is cheap only while no array lives here.
  if (scopes.length === 0 && mostUsed > plannedFor && isWorthGrowing(doubles.byteLength, mostUsed)) {
    plannedFor = 1.5 * mostUsed;
    grow(mostUsed);
  }
  const outer = scopes.at(-1);
  scopes.push({ blocks: [], inherited: 0 });
  return [scopes[scopes.length - 1], outer];
}

export function closeScope(): void {
  releaseAll(scopes.pop()?.blocks ?? []);
}
