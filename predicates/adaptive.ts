import { inSphere2, inSphere3, orientation2, orientation3 } from './generated/near-ties.js';
import { loaded } from './loaded-doubles.js';
import type { Sites } from './sites.js';
import { type FilterVerdict, UNDECIDED } from './verdict.js';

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
  if (rank === 2) return isLifted ? inSphere2(loaded) : orientation2(loaded);
  return isLifted ? inSphere3(loaded) : orientation3(loaded);
}
