import { inSphere2, inSphere3, orientation2, orientation3 } from 'beltrami/predicates';
import {
  incircle,
  incirclefast,
  insphere,
  inspherefast,
  orient2d,
  orient2dfast,
  orient3d,
  orient3dfast,
} from 'robust-predicates';
import { signOf } from '../../dist/kernel/integer.js';
import { determinant } from '../../dist/kernel/linear-algebra.js';
import { seededRandom } from '../../dist/kernel/random.js';
import { fromDouble, ZERO } from '../../dist/kernel/rational.js';
import { powerOfTwo } from '../../dist/kernel/rounding.js';
import { liftPoint } from '../../dist/src/verify/lifting.js';
import { markdownTable } from './markdown.js';

const CALLS = 10_000;

/** robust-predicates' `fast` functions are the plain formulas in doubles. `sign` turns its convention into ours. */
export const PREDICATES = [
  {
    name: 'orientation2',
    dimension: 2,
    isSphere: false,
    ours: orientation2,
    peer: orient2d,
    plain: orient2dfast,
    sign: -1,
  },
  {
    name: 'orientation3',
    dimension: 3,
    isSphere: false,
    ours: orientation3,
    peer: orient3d,
    plain: orient3dfast,
    sign: -1,
  },
  { name: 'inSphere2', dimension: 2, isSphere: true, ours: inSphere2, peer: incircle, plain: incirclefast, sign: 1 },
  { name: 'inSphere3', dimension: 3, isSphere: true, ours: inSphere3, peer: insphere, plain: inspherefast, sign: 1 },
];

export function contenders({ ours, peer, plain, sign }) {
  const inOurSigns =
    (predicate) =>
    (...values) =>
      sign * Math.sign(predicate(...values));
  return {
    'plain doubles': inOurSigns(plain),
    'robust-predicates': inOurSigns(peer),
    beltrami: ours,
  };
}

/** The sign of the integer determinant, which shares no code with any contender's filter. */
function exactSign(points, isSphere) {
  const rows = points.map((point) => liftPoint(point.map(fromDouble), ZERO));
  return isSphere ? -signOf(determinant(rows)) : signOf(determinant(rows.map((row) => row.slice(0, -1))));
}

/** Points within rounding of one sphere, or of one hyperplane. */
function nearTie(random, { dimension, isSphere }) {
  const vector = () => Array.from({ length: dimension }, () => 2 * random() - 1);
  if (isSphere) {
    const vectors = Array.from({ length: dimension + 2 }, vector);
    return vectors.map((v) => v.map((x) => x / Math.sqrt(v.reduce((sum, y) => sum + y * y, 0))));
  }
  const base = Array.from({ length: dimension }, vector);
  const shares = vector();
  return [...base, base[0].map((x, axis) => base.reduce((sum, point, i) => sum + shares[i] * (point[axis] - x), x))];
}

/** Wrong signs, with each call's points scaled by a random power of two up to 2^±maxExponent. */
function wrongSigns(maxExponent) {
  return PREDICATES.map((predicate) => {
    const random = seededRandom(1);
    const inputs = Array.from({ length: CALLS }, () => {
      const scale = powerOfTwo(Math.round((2 * random() - 1) * maxExponent));
      return nearTie(random, predicate).map((point) => point.map((x) => x * scale));
    });
    const truth = inputs.map((points) => exactSign(points, predicate.isSphere));
    const count = (contender) => inputs.filter((points, i) => contender(...points.flat()) !== truth[i]).length;
    return [`\`${predicate.name}\``, ...Object.values(contenders(predicate)).map(count)];
  });
}

/** A table for each scale, and whether we had no wrong sign. */
export function scorePredicates() {
  const header = ['Predicate', ...Object.keys(contenders(PREDICATES[0]))];
  const [ordinary, extreme] = [wrongSigns(20), wrongSigns(1000)];
  const allRight = [...ordinary, ...extreme].every((row) => row[header.indexOf('beltrami')] === 0);
  return { ordinary: markdownTable(header, ordinary), extreme: markdownTable(header, extreme), allRight };
}
