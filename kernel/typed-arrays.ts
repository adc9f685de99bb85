type Growable = Float64Array | Int32Array | Uint32Array | Uint8Array | Int8Array;

/** The array itself if it has `length` entries, or else a copy with room to spare. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(Math.max(length, 1.5 * array.length)));
  larger.set(array);
  return larger;
}
