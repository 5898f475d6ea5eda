// How far the kernels' memory grows. Spare pages cost nothing until they are touched, and save moves. But Safari on
// an iPad grows a memory by copying all of it, spare pages too, and refuses large ones.

const PAGE = 65_536;
/** A small need gets room for 16 times itself, up to this size. A larger one gets room for 3 times itself. */
const MODEST_BYTES = 128 * 2 ** 20;
const MOST_SPARE_BYTES = 2 ** 30;

type Growable = Pick<WebAssembly.Memory, "grow"> & { readonly buffer: { readonly byteLength: number } };

/** Whether to grow ahead of need: only once half is in use, so that a copy is never mostly of spare pages. */
export const isWorthGrowing = (size: number, mostUsed: number) => 2 * mostUsed > size;

/** Makes room for `bytes`, with less and less to spare until the system grants it. */
export function growWithSpare(memory: Growable, bytes: number): void {
  const wanted = Math.max(3 * bytes, Math.min(16 * bytes, MODEST_BYTES));
  for (let spare = Math.min(wanted - bytes, MOST_SPARE_BYTES); ; spare = spare > bytes / 8 ? spare / 2 : 0) {
    try {
      memory.grow(Math.max(0, Math.ceil((bytes + spare - memory.buffer.byteLength) / PAGE)));
      return;
    } catch (error) {
      if (spare === 0) throw error;
    }
  }
}
