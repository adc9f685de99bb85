import { dot } from '../../kernel/integer.js';
import { solve, transpose } from '../../kernel/linear-algebra.js';
import { RootSum } from '../../kernel/root-sum.js';
import { hOf, type Site, timeOf } from '../../predicates/hyperbolic/site.js';
import type { Space } from '../../predicates/hyperbolic/space.js';
import { Lifting } from './lifting.js';

/** The sites' points in the space's chart, lifted. As time² − h² = form·|spatial|², the lifting is linear in a site. */
export function liftSites(space: Space, points: readonly number[], sites: readonly Site[]): Lifting {
  const lift = ({ h, time, spatial }: Omit<Site, 'radicand'>): bigint[] => {
    if (space.chart === 'ball') return [time + h, ...spatial, time - h];
    const last = spatial[spatial.length - 1];
    return [time - last, ...spatial.slice(0, -1), h, time + last];
  };
  if (space.root === 'none' || points.length === 0) return new Lifting(points, sites.map(lift));
  const spatial = sites[points[0]].spatial.map(() => 0n);
  const direction = lift(space.root === 'h' ? { h: 1n, time: 0n, spatial } : { h: 0n, time: 1n, spatial });
  return new Lifting(points, sites.map(lift), { direction, radicands: sites.map((site) => site.radicand) });
}

/**
 * Whether one particular point equidistant from the sites of `simplex` is in hyperbolic space, with no site of `link`
 * nearer. The point is the minimum of a convex function, so a Voronoi face that is not empty either holds its own such
 * point or has a smaller face that does. Two functions are used, to keep the roots out of the matrix.
 */
export function hasEmptySphere(space: Space, simplex: readonly Site[], link: readonly Site[]): boolean {
  return (space.root === 'h' ? smallestIsEmpty : mostCentralIsEmpty)(space, simplex, link);
}

/** The centre of least radius is C = Σ λᵢ(timeᵢ, spatialᵢ) with ⟨C, siteᵢ⟩ = hᵢ. It is a point if ⟨C, C⟩ = λ·h > 0. */
function smallestIsEmpty(space: Space, simplex: readonly Site[], link: readonly Site[]): boolean {
  const { n, d } = space.form;
  const equation = (site: Site): bigint[] =>
    simplex.map((a) => d * a.time * site.time - n * dot(a.spatial, site.spatial));
  const targets = simplex.map((site) => hOf(space, site));
  const centre = solveForRoots(simplex.map(equation), targets);
  if (!centre || centre.timesTargets.sign() <= 0) return false;
  return link.every((site) => centre.excess(equation(site), hOf(space, site)) >= 0);
}

/**
 * The Klein point k is as far from each site when form·k·spatialᵢ + t·hᵢ = timeᵢ. The shortest such k is
 * form.d · Σ λᵢ·spatialᵢ with λ·h = 0. It is in the ball if form·|k|² = form.d · λ·time < 1.
 */
function mostCentralIsEmpty(space: Space, simplex: readonly Site[], link: readonly Site[]): boolean {
  const { n, d } = space.form;
  const equation = (site: Site): bigint[] => [...simplex.map((a) => n * dot(a.spatial, site.spatial)), site.h];
  const matrix = [...simplex.map(equation), [...simplex.map((site) => site.h), 0n]];
  const centre = solveForRoots(matrix, [...simplex.map((site) => timeOf(space, site)), RootSum.of(0n)]);
  if (!centre || centre.timesTargets.times(d).minus(RootSum.of(centre.denominator)).sign() >= 0) return false;
  return link.every((site) => centre.excess(equation(site), timeOf(space, site)) <= 0);
}

/** What is asked of the x with matrix · x = targets. */
interface Solution {
  /** Positive. */
  readonly denominator: bigint;
  /** denominator · (x · targets). */
  readonly timesTargets: RootSum;
  /** The sign of equation · x − target. */
  excess(equation: readonly bigint[], target: RootSum): number;
}

function solveForRoots(matrix: bigint[][], targets: readonly RootSum[]): Solution | undefined {
  // By linearity: one solution for all the targets that are integers, and one for each of the others.
  const integers = targets.map((target) => target.toRational()?.n);
  const parts = [{ factor: RootSum.of(1n), rightSide: integers.map((integer) => integer ?? 0n) }];
  for (const [i, factor] of targets.entries()) {
    if (integers[i] === undefined) parts.push({ factor, rightSide: targets.map((_, j) => (i === j ? 1n : 0n)) });
  }
  const solutions = parts.flatMap(({ rightSide }) => solve(matrix, rightSide) ?? []);
  if (solutions.length === 0) return undefined;
  // Each has the size of the determinant as its denominator.
  const { denominator } = solutions[0];
  const factors = parts.map(({ factor }) => factor);
  const x = transpose(solutions.map(({ numerators }) => numerators)).map((row) => RootSum.combine(row, factors));
  return {
    denominator,
    timesTargets: x.reduce((sum, value, i) => sum.plus(value.times(targets[i])), RootSum.of(0n)),
    excess: (equation, target) => RootSum.combine([...equation, -denominator], [...x, target]).sign(),
  };
}
