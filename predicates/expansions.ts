import { incircle, insphere, orient2d, orient3d } from 'robust-predicates';
import { signOf } from '../kernel/integer.js';
import type { Sites } from './sites.js';
import { type FilterVerdict, UNDECIDED } from './verdict.js';

/**
 * Whether Shewchuk's expansions are safe with this coordinate. In this range it is a multiple of 2^−180, so nothing
 * of degree five underflows, even times the u² of their error bounds, and nothing overflows. False for NaN.
 */
export function suitsExpansions(coordinate: number): boolean {
  const size = Math.abs(coordinate);
  return size <= 2 ** 128 && (size >= 2 ** -128 || size === 0);
}

const x = new Float64Array(15);

/** The adaptive stage for exact doubles on two or three axes. Unweighted; a lift needs all the axes. */
export function expansionSign(
  sites: Sites,
  slots: Int32Array,
  axes: readonly number[],
  isLifted: boolean,
): FilterVerdict {
  const { coordinates, dimension } = sites;
  const rank = axes.length;
  if (sites.blur !== 0 || rank < 2 || rank > 3) return UNDECIDED;
  if (isLifted && (sites.isWeighted || rank < dimension)) return UNDECIDED;
  for (let i = 0; i < (isLifted ? rank + 2 : rank + 1); i++) {
    for (let j = 0; j < rank; j++) {
      const coordinate = coordinates[slots[i] * dimension + axes[j]];
      if (!suitsExpansions(coordinate)) return UNDECIDED;
      x[i * rank + j] = coordinate;
    }
  }
  if (rank === 2) {
    if (isLifted) return signOf(incircle(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]));
    return signOf(-orient2d(x[0], x[1], x[2], x[3], x[4], x[5]));
  }
  if (!isLifted) return signOf(orient3d(x[3], x[4], x[5], x[0], x[1], x[2], x[6], x[7], x[8], x[9], x[10], x[11]));
  return signOf(
    insphere(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13], x[14]),
  );
}
