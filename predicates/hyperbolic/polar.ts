/**
 * The only rounding that any model does. Writes e = expm1(r·√c) to `out[0]` and the stereographic coordinates of the
 * direction after it, and returns the sign of the direction's last coordinate (0 for a direction of no length).
 */
export function roundPolar(values: Float64Array, at: number, width: number, c: number, out: Float64Array): number {
  out[0] = Math.expm1(values[at] * Math.sqrt(c));
  if (width === 2) {
    out[1] = Math.tan(values[at + 1] / 2);
    return 1;
  }
  let largest = 0;
  for (let j = 1; j < width; j++) largest = Math.max(largest, Math.abs(values[at + j]));
  // A power of two changes no digit, and keeps the squares in range.
  const scale = largest > 2 ** 400 ? 2 ** -600 : largest < 2 ** -400 ? 2 ** 600 : 1;
  let squares = 0;
  for (let j = 1; j < width; j++) squares += values[at + j] * scale * (values[at + j] * scale);
  const last = values[at + width - 1] * scale;
  const divisor = largest === 0 ? 1 : Math.sqrt(squares) + Math.abs(last);
  for (let j = 1; j < width - 1; j++) out[j] = (values[at + j] * scale) / divisor;
  return largest === 0 ? 0 : last < 0 ? -1 : 1;
}
