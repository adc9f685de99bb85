/**
 * The one place where an exact point becomes a row of doubles: the inverse of `siteOf`.
 *
 * Every sum that could cancel is formed exactly, as a `RootSum`. What is then approximated is only multiplied, divided
 * or added to a term of its own sign, so a coordinate is within 0.51 ulp (a polar one within a few ulps).
 */
import { GeometryError } from '../../kernel/errors.js';
import { asFraction } from '../../kernel/fractions.js';
import { bitLength, floorSqrt } from '../../kernel/integer.js';
import { add, compare, divide, fromDouble, multiply, ONE, type Rational, ratio, ZERO } from '../../kernel/rational.js';
import { RootSum } from '../../kernel/root-sum.js';
import { roundToDouble } from '../../kernel/rounding.js';
import { siteOf } from '../../predicates/hyperbolic/models.js';
import { hOf, type Site, timeOf } from '../../predicates/hyperbolic/site.js';
import { type Model, readModel, readSpace, type Space, widthOf } from '../../predicates/hyperbolic/space.js';

/**
 * A point as a future-pointing vector of any length, under its space's form: time² − form·|spatial|² is positive, or
 * zero for an ideal point.
 */
export interface LorentzVector {
  readonly time: RootSum;
  readonly spatial: readonly RootSum[];
}

/** A point under the plain form, at curvature −1. Each number is good to a relative 2^−BITS. */
interface Parts {
  readonly time: Rational;
  readonly spatial: readonly Rational[];
  /** √(time² − |spatial|²). */
  readonly norm: Rational;
  /** time + sign · spatial[axis], which is never negative. */
  lightCone(sign: 1n | -1n, axis: number): Rational;
}

const BITS = 72;
const HUGE = 2 ** 500;

/**
 * The named model at the curvature of `source`, so that a change of model is an isometry.
 * @throws GeometryError if the model is unknown, or has a curvature of its own that differs
 */
export function targetSpace(source: Space, name: unknown): Space {
  const model = readModel(name);
  if (model === source.model) return source;
  try {
    return readSpace(model, asFraction({ n: -source.c.n, d: source.c.d }));
  } catch {
    const own = readSpace(model).curvature;
    const reason = `the ${model} model has curvature ${own}, so no isometry leads there from curvature ${source.curvature}`;
    throw new GeometryError('bad-curvature', `${reason}; give the points at curvature ${own}, or choose another model`);
  }
}

export function vectorOf(space: Space, site: Site): LorentzVector {
  return { time: timeOf(space, site), spatial: site.spatial.map((value) => RootSum.of(value)) };
}

/**
 * The point's row in `target`, rounded wherever that leads: onto the rim, or to ±Infinity, but never to NaN.
 * An `spd` row has determinant 1; a polar angle is in [−π, π] and a polar direction has length 1.
 * An ideal point has norm 1/√c in a ball, height 0 in the half-space and on the hemisphere, and polar radius Infinity.
 * The half-space's own point at infinity is (0, …, 0, Infinity).
 * @throws GeometryError if the target does not exist in this dimension
 */
export function roundedRow(source: Space, point: LorentzVector | Site, target: Space): number[] {
  widthOf(target, point.spatial.length);
  return ROW_OF[target.model](partsOf(source, point), approximateRoot(target.c, BITS));
}

/**
 * As `roundedRow`, but the row is a valid point of `target`.
 * @param index the row to name in an error
 * @throws GeometryError 'unrepresentable' where doubles cannot hold the point inside the target
 */
export function strictRow(source: Space, point: LorentzVector | Site, target: Space, index?: number): number[] {
  const row = roundedRow(source, point, target);
  if (isInside(target, row)) return row;
  const shown = `(${row.slice(0, 4).join(', ')}${row.length > 4 ? ', ...' : ''})`;
  const cure =
    target.model === 'polar' || target.model === 'hyperboloid'
      ? 'it is too far from the origin: translate the data first'
      : 'the hyperboloid and polar models reach farther from the origin';
  const reason = `in doubles the result is ${shown}, which is not inside the ${target.model} model; ${cure}`;
  throw new GeometryError('unrepresentable', reason, index);
}

/** √value, short by less than a relative 2^−bits, for value ≥ 0. */
export function approximateRoot({ n, d }: Rational, bits: number): Rational {
  if (n === d) return ONE;
  const shift = BigInt(Math.max(0, bits + 2 + ((bitLength(d) - bitLength(n)) >> 1)));
  return { n: floorSqrt((n << (2n * shift)) / d), d: 1n << shift };
}

/** asinh √value, within a few ulps also where the value or its root is outside the range of doubles. */
export function asinhOfRoot(value: Rational, divisor: Rational): number {
  const root = approximateRoot(value, BITS);
  const rounded = roundToDouble(root);
  if (rounded < 1 / HUGE) return roundToDouble(divide(root, divisor));
  const excess = rounded < HUGE ? 0 : bitLength(root.n) - bitLength(root.d) - 100;
  const angle = Math.asinh(roundToDouble({ n: root.n, d: root.d << BigInt(excess) })) + excess * Math.LN2;
  return roundToDouble(divide(fromDouble(angle), divisor));
}

function isInside(space: Space, row: number[]): boolean {
  if (!row.every(Number.isFinite)) return false;
  try {
    siteOf(space, row.map(fromDouble));
    return true;
  } catch (error) {
    if (error instanceof GeometryError) return false;
    throw error;
  }
}

function partsOf(space: Space, point: LorentzVector | Site): Parts {
  const { form } = space;
  const vector = 'h' in point ? vectorOf(space, point) : point;
  // Scaled by form.d, the vector has spatial entries √form · spatial with no denominator.
  const stretch = RootSum.of(1n, form.n * form.d);
  const time = vector.time.times(form.d);
  const spatial = vector.spatial.map((value) => value.times(stretch));
  return {
    time: time.approximate(BITS),
    spatial: spatial.map((value) => value.approximate(BITS)),
    norm: 'h' in point ? hOf(space, point).times(form.d).approximate(BITS) : normOf(time, spatial),
    lightCone: (sign, axis) => RootSum.combine([1n, sign], [time, spatial[axis]]).approximate(BITS),
  };
}

function normOf(time: RootSum, spatial: readonly RootSum[]): Rational {
  const squares = [time, ...spatial].map((value) => value.times(value));
  const square = RootSum.combine([1n, ...spatial.map(() => -1n)], squares).approximate(BITS);
  return square.n > 0n ? approximateRoot(square, BITS) : ZERO;
}

const ROW_OF: Record<Model, (parts: Parts, rootC: Rational) => number[]> = {
  poincare: ({ time, spatial, norm }, rootC) => quotients(spatial, multiply(add(time, norm), rootC)),
  klein: ({ time, spatial }, rootC) => quotients(spatial, multiply(time, rootC)),
  hyperboloid: ({ time, spatial, norm }, rootC) => quotients([time, ...spatial], multiply(norm, rootC)),
  hemisphere: ({ time, spatial, norm }, rootC) => quotients([norm, ...spatial], multiply(time, rootC)),
  halfspace: (parts) => halfspaceRow(parts, parts.norm),
  cauchy: (parts) => halfspaceRow(parts, parts.norm),
  laplace: (parts) => halfspaceRow(parts, parts.norm),
  normal: (parts) => halfspaceRow(parts, multiply(parts.norm, approximateRoot(ratio(1n, 2n), BITS))),
  spd: ({ lightCone, spatial, norm }) => quotients([lightCone(1n, 0), lightCone(-1n, 0), spatial[1]], norm),
  polar: polarRow,
};

function halfspaceRow({ spatial, lightCone }: Parts, height: Rational): number[] {
  const across = spatial.slice(0, -1);
  const divisor = lightCone(-1n, across.length);
  return divisor.n > 0n ? quotients([...across, height], divisor) : [...across.map(() => 0), Infinity];
}

function polarRow({ spatial, norm }: Parts, rootC: Rational): number[] {
  const largest = spatial.map(({ n, d }) => ({ n: n < 0n ? -n : n, d })).reduce((a, b) => (compare(a, b) < 0 ? b : a));
  if (largest.n === 0n) return spatial.length === 2 ? [0, 0] : [0, ...spatial.map((_, axis) => (axis === 0 ? 1 : 0))];
  // One binary denominator keeps the sum of many squares short.
  const shift = BigInt(Math.max(0, BITS + 16 + bitLength(largest.d) - bitLength(largest.n)));
  const sum = spatial.reduce((total, { n, d }) => total + ((n << shift) / d) ** 2n, 0n);
  const squares = { n: sum, d: 1n << (2n * shift) };
  const radius = norm.n === 0n ? Infinity : asinhOfRoot(divide(squares, multiply(norm, norm)), rootC);
  const direction = quotients(spatial, approximateRoot(squares, BITS));
  return spatial.length === 2 ? [radius, Math.atan2(direction[1], direction[0])] : [radius, ...direction];
}

function quotients(values: readonly Rational[], divisor: Rational): number[] {
  return values.map((value) => {
    if (divisor.n !== 0n) return roundToDouble(divide(value, divisor)) + 0;
    return value.n === 0n ? 0 : value.n > 0n ? Infinity : -Infinity;
  });
}
