import { strToU8, zipSync } from "fflate";

/** Row by row. A number alone has the shape []. */
export interface NumpyArray {
  readonly shape: readonly number[];
  readonly values: Float64Array | Int32Array;
}

/** Version 1.0 of NumPy's format for one array: a header padded to 64 bytes, and then the values. */
function npyOf(array: NumpyArray | string): Uint8Array {
  const isText = typeof array === "string";
  const { shape, values } = isText
    ? { shape: [], values: Int32Array.from(array, (letter) => letter.codePointAt(0) ?? 0) }
    : array;
  const type = isText ? `U${values.length}` : values instanceof Int32Array ? "i4" : "f8";
  const fields = `{'descr': '<${type}', 'fortran_order': False, 'shape': (${shape.map((side) => `${side},`).join("")})}`;
  const header = strToU8(`${fields.padEnd(64 * Math.ceil((fields.length + 11) / 64) - 11)}\n`);
  const bytes = new Uint8Array(10 + header.length + values.byteLength);
  bytes.set([0x93, ...strToU8("NUMPY"), 1, 0, header.length, 0, ...header]);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 10 + header.length);
  return bytes;
}

/** What `numpy.load` opens, with no pickle in it. */
export function npzOf(arrays: Record<string, NumpyArray | string>): Uint8Array {
  const files = Object.entries(arrays).map(([name, array]) => [`${name}.npy`, npyOf(array)]);
  return zipSync(Object.fromEntries(files), { level: 0 });
}
