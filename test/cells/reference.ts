/** Vertices, ideal points and areas straight from their definitions, in fixed point with far more bits than matter. */
import { bitLength, floorSqrt } from '../../kernel/integer.js';
import { solve } from '../../kernel/linear-algebra.js';
import { exponentOf, roundToDouble } from '../../kernel/rounding.js';
import { toRational } from '../../kernel/scalar.js';
import { siteOf } from '../../predicates/hyperbolic/models.js';
import { readSpace } from '../../predicates/hyperbolic/space.js';

export const FIVE_MODELS = ['poincare', 'klein', 'halfspace', 'hyperboloid', 'hemisphere'] as const;

export function ulpsApart(actual: number, expected: number) {
  if (actual === expected) return 0;
  return Math.abs(actual - expected) / 2 ** Math.max(-1074, exponentOf(expected) - 52);
}

export function reference({ points, model, curvature }) {
  const lengths = points.flat().map((value) => bitLength(toRational(value).n * toRational(value).d));
  const bits = BigInt(200 + 4 * Math.max(...lengths));
  const one = 1n << bits;
  const times = (a, b) => (a * b) >> bits;
  const over = (a, b) => (a << bits) / b;
  const root = (a) => (a > 0n ? floorSqrt(a << bits) : 0n);
  // What is left of an exact zero is far below the square root of the precision.
  const isZero = (a) => (a < 0n ? -a : a) < 1n << (bits / 2n);
  const double = (a) => (isZero(a) ? 0 : roundToDouble({ n: a, d: one }));
  const product = (a, b) => a.reduce((sum, value, i) => (i ? sum - value * b[i] : value * b[0]), 0n) >> bits;
  const minus = (a, b) => a.map((value, i) => value - b[i]);

  const space = readSpace(model, curvature);
  const rootC = root(over(space.c.n, space.c.d));
  const stretch = root(over(space.form.n, space.form.d));
  const sites = points.map((row) => {
    const site = siteOf(
      space,
      row.map((value) => toRational(value)),
    );
    const entry = (name) => (space.root === name ? root(site.radicand << bits) : site[name] << bits);
    return [entry('time'), ...site.spatial.map((value) => value * stretch)].map((value) => over(value, entry('h')));
  });

  /** Of a vector with time 1. */
  function rowOf([, ...klein], target, h = root(product([one, ...klein], [one, ...klein]))) {
    const inBall = (values, divisor) => values.map((value) => double(over(value, times(divisor, rootC))));
    const last = klein.at(-1);
    if (target === 'klein') return inBall(klein, one);
    if (target === 'poincare') return inBall(klein, one + h);
    if (target === 'hemisphere') return inBall([h, ...klein], one);
    if (target === 'hyperboloid') return h === 0n ? [1, ...klein.map(double)] : inBall([one, ...klein], h);
    if (isZero(one - last)) return [0, Infinity];
    return [...klein.slice(0, -1), h].map((value) => double(over(value, one - last)));
  }

  return {
    rowOf,

    /** By least squares, which needs no choice among the sites of a wheel. */
    vertex(face) {
      const rows = face.slice(1).map((site) => minus(sites[site], sites[face[0]]));
      const column = (i, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0n);
      const axes = rows[0].map((_, i) => i).slice(1);
      const { numerators, denominator } = solve(
        axes.map((i) => axes.map((j) => column(i, j))),
        axes.map((i) => column(i, 0)),
      );
      return [one, ...numerators.map((value) => over(value, denominator))];
    },

    /** The sites that are nearest to a vector. */
    nearest(vector) {
      const products = sites.map((site) => product(vector, site));
      const least = products.toSorted((a, b) => (a < b ? -1 : 1))[0];
      return products.flatMap((value, site) => (isZero(value - least) ? [site] : []));
    },

    /** Where the bisector starts (−1n) or ends (1n), with the site on the left. */
    idealEnd(site, neighbor, side, target) {
      const w = minus(sites[neighbor], sites[site]);
      const reach = side * root(-product(w, w));
      const size = w[1] * w[1] + w[2] * w[2];
      const klein = [w[0] * w[1] - reach * w[2], w[0] * w[2] + reach * w[1]].map((value) => over(value, size));
      return rowOf([one, ...klein], target, 0n);
    },

    /** Gauss–Bonnet: the exterior angles less 2π. Multiplying their unit complex numbers avoids the cancellation. */
    area(site, neighbors) {
      const normals = neighbors.map((neighbor) => minus(sites[neighbor], sites[site]));
      let [x, y, rough] = [one, 0n, -2 * Math.PI];
      normals.forEach((a, i) => {
        const b = normals[(i + 1) % normals.length];
        const cos = over(-product(a, b), times(root(-product(a, a)), root(-product(b, b))));
        const sin = root(one - times(cos, cos));
        [x, y] = [times(x, cos) - times(y, sin), times(x, sin) + times(y, cos)];
        rough += Math.atan2(double(sin), double(cos));
      });
      const angle = Math.atan2(double(y), double(x));
      return (angle + 2 * Math.PI * Math.round((rough - angle) / (2 * Math.PI))) / -space.curvature;
    },
  };
}
