type Growable = Float64Array | Int32Array | Uint32Array | Uint8Array | Int8Array;

/** The array itself if it has `length` entries, or else a copy with room to spare. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(Math.max(length, 1.5 * array.length)));
  larger.set(array);
  return larger;
}

/** The rows named by `order`, in that order. */
export function gatherRows(values: Float64Array, width: number, order: Int32Array): Float64Array {
  const gathered = new Float64Array(order.length * width);
  for (let row = 0, to = 0; row < order.length; row++) {
    for (let from = order[row] * width, end = from + width; from < end; from++) gathered[to++] = values[from];
  }
  return gathered;
}

/** 0, 1, …, count − 1. */
export function range(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}
