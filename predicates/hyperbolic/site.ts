import { dot } from '../../kernel/integer.js';
import { RootSum } from '../../kernel/root-sum.js';
import type { Space } from './space.js';

/**
 * An exact point X = (time, spatial) / h of the hyperboloid time² − form·|spatial|² = h², with h and time positive.
 * Where the space has a root, that entry is stored as 0 and stands for √radicand: read it with `hOf` or `timeOf`.
 */
export interface Site {
  readonly h: bigint;
  readonly time: bigint;
  readonly spatial: readonly bigint[];
  readonly radicand: bigint;
}

export function hOf(space: Space, site: Site): RootSum {
  return space.root === 'h' ? RootSum.of(1n, site.radicand) : RootSum.of(site.h);
}

export function timeOf(space: Space, site: Site): RootSum {
  return space.root === 'time' ? RootSum.of(1n, site.radicand) : RootSum.of(site.time);
}

/** The part of `separation` that holds no root. */
export function rationalSeparation({ form }: Space, a: Site, b: Site): bigint {
  return form.d * (a.time * b.time - a.h * b.h) - form.n * dot(a.spatial, b.spatial);
}

/** form.d · h(a) · h(b) · (cosh dist(a, b) − 1), with the distance taken at curvature −1. */
export function separation(space: Space, a: Site, b: Site): RootSum {
  const rational = RootSum.of(rationalSeparation(space, a, b));
  if (space.root === 'none') return rational;
  const roots = RootSum.of(space.root === 'time' ? space.form.d : -space.form.d, a.radicand);
  return rational.plus(roots.times(RootSum.of(1n, b.radicand)));
}
