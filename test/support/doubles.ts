const word = new DataView(new ArrayBuffer(8));

/** The double so many places further from zero. */
export function nudge(value: number, ulps: number) {
  if (value === 0) return ulps * Number.MIN_VALUE;
  word.setFloat64(0, Math.abs(value));
  const bits = word.getBigUint64(0) + BigInt(ulps);
  word.setBigUint64(0, bits < 0n ? 0n : bits);
  const size = word.getFloat64(0);
  return Number.isFinite(size) ? Math.sign(value) * size : value;
}

/** value · 2^1074, read from the bits, so that it shares no code with the library. */
export function scaledInteger(value: number) {
  word.setFloat64(0, Math.abs(value));
  const bits = word.getBigUint64(0);
  const exponent = bits >> 52n;
  const fraction = bits & ((1n << 52n) - 1n);
  const size = exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
  return value < 0 ? -size : size;
}

/** By expansion in minors, with no division and no pivoting. */
export function plainDeterminant(matrix: bigint[][]) {
  const minors = new Map([[0, 1n]]);
  const minor = (rows: number, column: number) => {
    if (!minors.has(rows)) {
      let sum = 0n;
      let sign = 1n;
      for (let row = 0; row < matrix.length; row++) {
        if (!(rows & (1 << row))) continue;
        sum += sign * matrix[row][column] * minor(rows & ~(1 << row), column + 1);
        sign = -sign;
      }
      minors.set(rows, sum);
    }
    return minors.get(rows);
  };
  return minor((1 << matrix.length) - 1, 0);
}

export function sign(value: bigint) {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}
