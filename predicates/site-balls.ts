import { exponentOf, powerOfTwo } from '../kernel/rounding.js';
import { Balls } from './balls.js';
import type { Sites } from './sites.js';
import { type FilterVerdict, ROUNDOFF, UNDERFLOW_COVER } from './verdict.js';

/** Shared by every predicate; no computation on it calls another. */
export const balls = new Balls();

/** Registers that the functions here overwrite. A caller's own start at `FIRST_FREE`. */
export const SPARE = 0;
const OTHER_SPARE = 1;
export const FIRST_FREE = 2;

/** A power of two that brings the differences among the first `count` slots near 1, so that products stay in range. */
export function commonScale({ coordinates, dimension }: Sites, slots: Int32Array, count: number): number {
  let largest = 0;
  for (let i = 1; i < count; i++) {
    for (let j = 0; j < dimension; j++) {
      const gap = Math.abs(coordinates[slots[i] * dimension + j] - coordinates[slots[0] * dimension + j]);
      if (gap > largest) largest = gap;
    }
  }
  return scaleFor(largest);
}

export function scaleFor(size: number): number {
  return size === 0 ? 1 : powerOfTwo(-Math.min(1022, exponentOf(size)));
}

/** Encloses a site's true coordinates in the registers from `first`. */
export function loadPoint(sites: Sites, slot: number, first: number): void {
  const { coordinates, dimension, blur } = sites;
  const at = slot * dimension;
  if (blur === 0) {
    for (let j = 0; j < dimension; j++) balls.load(first + j, coordinates[at + j], 0, 0);
    return;
  }
  let norm = 0;
  for (let j = 0; j < dimension; j++) norm += Math.abs(coordinates[at + j]);
  // Doubled to cover the roundings in this very line. A tail is at most the error it mends, and is rounded once.
  const radius = 2 * ((balls.wide ? blur * ROUNDOFF : blur) * norm + UNDERFLOW_COVER);
  const tails = balls.wide ? sites.tailsOf(slot) : undefined;
  for (let j = 0; j < dimension; j++) balls.load(first + j, coordinates[at + j], tails ? tails[at + j] : 0, radius);
}

/** The registers from `target` ← (a − b) · scale, for the points loaded at `a` and `b`; `square` ← its squared length. */
export function loadDifference(
  dimension: number,
  target: number,
  a: number,
  b: number,
  scale: number,
  square: number,
): void {
  balls.load(square, 0, 0, 0);
  for (let j = 0; j < dimension; j++) {
    balls.add(target + j, a + j, b + j, -1);
    balls.scale(target + j, scale);
    balls.addProduct(square, target + j, target + j, 1);
  }
}

/** target ← target − (weight of a − weight of b) · scale². */
function subtractExcess({ weights, blur }: Sites, target: number, a: number, b: number, scale: number): void {
  const cover = blur === 0 ? 0 : UNDERFLOW_COVER;
  balls.load(SPARE, weights[a], 0, 2 * (blur * Math.abs(weights[a]) + cover));
  balls.load(OTHER_SPARE, weights[b], 0, 2 * (blur * Math.abs(weights[b]) + cover));
  balls.add(SPARE, SPARE, OTHER_SPARE, -1);
  balls.scale(SPARE, scale);
  balls.scale(SPARE, scale);
  balls.add(target, target, SPARE, -1);
}

/**
 * The general filter. The sign of the determinant whose rows are the first slots minus the last one, on `axes`, with
 * the power of that difference as a last column where `isLifted`.
 */
export function ballDeterminantSign(
  sites: Sites,
  slots: Int32Array,
  axes: readonly number[],
  isLifted: boolean,
  isWide: boolean,
): FilterVerdict {
  const { dimension } = sites;
  const size = isLifted ? axes.length + 1 : axes.length;
  const power = FIRST_FREE;
  const origin = power + 1;
  const point = origin + dimension;
  const matrix = point + dimension;
  balls.reset(matrix + size * size, isWide);
  const scale = commonScale(sites, slots, size + 1);
  loadPoint(sites, slots[size], origin);
  for (let i = 0; i < size; i++) {
    const row = matrix + i * size;
    loadPoint(sites, slots[i], point);
    loadDifference(dimension, point, point, origin, scale, power);
    for (let j = 0; j < axes.length; j++) balls.copy(row + j, point + axes[j]);
    if (!isLifted) continue;
    if (sites.isWeighted) subtractExcess(sites, power, slots[i], slots[size], scale);
    balls.copy(row + axes.length, power);
  }
  return balls.determinantSign(matrix, size, SPARE);
}
