import { incircle, insphere, orient2d, orient3d } from 'robust-predicates';
import { signOf } from '../kernel/integer.js';
import { inSphere2, inSphere3, orientation2, orientation3 } from './generated/compensated.js';
import type { Sites } from './sites.js';
import { type FilterVerdict, UNDECIDED } from './verdict.js';

/** The coordinates of the current test, point after point. */
export const loaded = new Float64Array(15);

/** The adaptive stage for exact doubles on two or three axes. Unweighted; a lift needs all the axes. */
export function adaptiveSign(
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
    for (let j = 0; j < rank; j++) loaded[i * rank + j] = coordinates[slots[i] * dimension + axes[j]];
  }
  return adaptiveSignOfLoaded(rank, isLifted);
}

/** A compensated determinant settles near ties many times faster than the expansions that true ties need. */
export function adaptiveSignOfLoaded(dimension: number, isLifted: boolean): FilterVerdict {
  let verdict: FilterVerdict;
  if (dimension === 2) verdict = isLifted ? inSphere2(loaded) : orientation2(loaded);
  else verdict = isLifted ? inSphere3(loaded) : orientation3(loaded);
  return verdict === UNDECIDED ? expansionSign(loaded, dimension, isLifted) : verdict;
}

function expansionSign(x: Float64Array, dimension: number, isLifted: boolean): FilterVerdict {
  // In this range nothing in Shewchuk's expansions overflows or underflows; docs/predicates.md says why.
  for (let at = dimension * (dimension + (isLifted ? 2 : 1)) - 1; at >= 0; at--) {
    const size = Math.abs(x[at]);
    if (!(size <= 2 ** 128 && (size >= 2 ** -128 || size === 0))) return UNDECIDED;
  }
  if (dimension === 2) {
    if (isLifted) return signOf(incircle(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]));
    return signOf(-orient2d(x[0], x[1], x[2], x[3], x[4], x[5]));
  }
  if (!isLifted) return signOf(-orient3d(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11]));
  return signOf(
    insphere(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], x[8], x[9], x[10], x[11], x[12], x[13], x[14]),
  );
}
