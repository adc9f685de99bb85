/**
 * Engines may round `Math.sin`, `Math.log` and `**` as they like. These use only the operations that IEEE 754 fixes,
 * so they give the same bits everywhere. Each is good to about 1e-15.
 */
import { exponentOf, powerOfTwo } from '../../kernel/rounding.js';

/** For |angle| ≤ π. */
export function cosAndSin(angle: number): [number, number] {
  let [cos, sin] = [1, 1];
  for (let n = 32; n > 0; n -= 2) {
    cos = 1 - (cos * angle * angle) / (n * (n - 1));
    sin = 1 - (sin * angle * angle) / (n * (n + 1));
  }
  return [cos, sin * angle];
}

/** The angle of (x, y), in [−π, π]; 0 at the origin. */
export function angleOf(x: number, y: number): number {
  if (y === 0) return x < 0 ? Math.PI : 0;
  if (x < 0) return Math.sign(y) * Math.PI - angleOf(-x, y);
  const half = y / (x + Math.sqrt(x * x + y * y));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  return 4 * oddSeries(quarter, -1);
}

/** For a normal double. */
export function logarithm(value: number): number {
  const exponent = exponentOf(value);
  const mantissa = value / powerOfTwo(exponent);
  return exponent * Math.LN2 + 2 * oddSeries((mantissa - 1) / (mantissa + 1), 1);
}

/** atanh x for a sign of +1 and atan x for −1, where |x| < 0.42. */
function oddSeries(x: number, sign: number): number {
  let sum = 0;
  for (let n = 45; n > 0; n -= 2) sum = 1 / n + sign * x * x * sum;
  return x * sum;
}
