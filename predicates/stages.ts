import { multiplySigns, type Sign, signOf } from '../kernel/integer.js';
import { cofactors, determinant } from '../kernel/linear-algebra.js';
import { RootSum } from '../kernel/root-sum.js';
import { adaptiveSign } from './adaptive.js';
import { ballDeterminantSign } from './site-balls.js';
import { liftedEntry } from './site-source.js';
import type { Sites } from './sites.js';
import { UNDECIDED } from './verdict.js';

/**
 * Everything after the generated filters, cheapest first. Gives the orientation of `axes.length + 1` slots on those
 * axes or, where `isLifted`, whether one further slot is inside their power sphere.
 */
export function decide(sites: Sites, slots: Int32Array, axes: readonly number[], isLifted: boolean): Sign {
  const { tally } = sites;
  const adaptive = isEvidentTie(sites, slots, axes, isLifted) ? 0 : adaptiveSign(sites, slots, axes, isLifted);
  if (adaptive !== UNDECIDED) {
    tally.adaptive++;
    return adaptive;
  }
  // Differences are taken from the last slot, which costs both predicates this sign.
  const parity = axes.length % 2 === 0 ? 1 : -1;
  const general = ballDeterminantSign(sites, slots, axes, isLifted, false);
  if (general !== UNDECIDED) {
    tally.general++;
    return multiplySigns(parity, general);
  }
  const wide = ballDeterminantSign(sites, slots, axes, isLifted, true);
  if (wide !== UNDECIDED) {
    tally.adaptive++;
    return multiplySigns(parity, wide);
  }
  tally.exact++;
  return exactSign(sites, slots, axes, isLifted);
}

/** Ties that need no arithmetic, and that grids and repeated rows are full of. */
function isEvidentTie(sites: Sites, slots: Int32Array, axes: readonly number[], isLifted: boolean): boolean {
  const count = axes.length + (isLifted ? 2 : 1);
  if (sites.blur === 0) {
    for (const axis of axes) if (valuesOnAxis(sites, slots, count, axis) === 1) return true;
    if (isLifted && !sites.isWeighted && areCornersOfABox(sites, slots, count)) return true;
  }
  const { coordinates, dimension } = sites;
  for (let i = 1; i < count; i++) {
    const first = coordinates[slots[i] * dimension];
    for (let j = 0; j < i; j++) {
      if (coordinates[slots[j] * dimension] === first && sites.compare(slots[i], slots[j]) === 0) return true;
    }
  }
  return false;
}

/** The corners of an axis-parallel box lie on one sphere. */
function areCornersOfABox(sites: Sites, slots: Int32Array, count: number): boolean {
  for (let axis = 0; axis < sites.dimension; axis++) if (valuesOnAxis(sites, slots, count, axis) > 2) return false;
  return true;
}

/** How many distinct coordinates the slots have on an axis, counting no further than 3. */
function valuesOnAxis({ coordinates, dimension }: Sites, slots: Int32Array, count: number, axis: number): number {
  const first = coordinates[slots[0] * dimension + axis];
  let second = first;
  for (let i = 1; i < count; i++) {
    const value = coordinates[slots[i] * dimension + axis];
    if (value === first || value === second) continue;
    if (second !== first) return 3;
    second = value;
  }
  return second === first ? 1 : 2;
}

/** The last stage: the determinant of the lifted rows, expanded along the column of roots if there is one. */
export function exactSign(sites: Sites, slots: Int32Array, axes: readonly number[], isLifted: boolean): Sign {
  const { source } = sites;
  const columns = [0, ...axes.map((axis) => axis + 1)];
  if (isLifted) columns.push(sites.dimension + 1);
  const rows = columns.map((_, i) => sites.lifted(slots[i]));
  const rootAt = columns.indexOf(source.rootColumn);
  if (rootAt >= 0) columns.splice(rootAt, 1);
  const matrix = rows.map(({ entries }) => columns.map((column) => entries[column]));
  // A point inside the sphere is lifted below the simplex, which makes the determinant negative.
  const convention = isLifted ? -1 : 1;
  if (rootAt < 0) return multiplySigns(convention, signOf(determinant(matrix)));
  const roots = rows.map((row) => liftedEntry(source, row, source.rootColumn));
  const parity = (columns.length - rootAt) % 2 === 0 ? 1 : -1;
  return multiplySigns(convention * parity, RootSum.combine(cofactors(matrix), roots).sign());
}
