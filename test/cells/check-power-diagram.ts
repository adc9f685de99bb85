/** The power diagram from its definition, in plain fractions and with every site against every other. */
import { strict as assert } from 'node:assert';
import {
  add,
  commonDenominator,
  compare,
  divide,
  fromDouble,
  multiply,
  ratio,
  subtract,
  ZERO,
} from '../../kernel/rational.js';
import { roundToDouble } from '../../kernel/rounding.js';
import { toRational } from '../../kernel/scalar.js';
import { triangulate } from '../../src/index.js';

const dot = (a, b) => a.reduce((sum, value, i) => add(sum, multiply(value, b[i])), ZERO);
const cross = (a, b) => subtract(multiply(a[0], b[1]), multiply(a[1], b[0]));
const minus = (a, b) => a.map((value, i) => subtract(value, b[i]));
const turn = (a, b, c) => compare(cross(minus(b, a), minus(c, a)), ZERO);
const edgesOf = (ring) => ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]]);
const twiceArea = (ring) => edgesOf(ring).reduce((sum, [a, b]) => add(sum, cross(a, b)), ZERO);

/** For each site the affine function normal · x + constant that its power is, less |x|². */
function powersOf({ points, weights }) {
  return points.map((point, i) => {
    const row = point.map((value) => toRational(value));
    const normal = row.map((value) => multiply(value, fromDouble(-2)));
    return [...normal, subtract(dot(row, row), toRational(weights?.[i] ?? 0))];
  });
}

/** By fraction-free Gauss–Jordan elimination on all the sites of each face. */
export function checkVertices(input, most = Infinity) {
  const result = triangulate(input.points, { weights: input.weights });
  const powers = powersOf(input);
  const vertices = result.vertices();
  assert.deepEqual(
    vertices.map(({ sites }) => sites),
    result.faces(result.dimension),
  );
  for (const { sites, point } of vertices.slice(0, most)) {
    let rest = sites.slice(1).map((site) => commonDenominator(minus(powers[site], powers[sites[0]])).numerators);
    let [done, previous] = [[], 1n];
    for (let axis = 0; axis < result.dimension; axis++) {
      const pivot = rest.find((row) => row[axis] !== 0n);
      const clear = (row) => row.map((value, j) => (value * pivot[axis] - pivot[j] * row[axis]) / previous);
      [done, rest] = [[...done.map(clear), pivot], rest.filter((row) => row !== pivot).map(clear)];
      previous = pivot[axis];
    }
    assert.ok(rest.every((row) => row.at(-1) === 0n));
    assert.deepEqual(
      point,
      done.map((row, axis) => roundToDouble(ratio(-row.at(-1), row[axis]))),
    );
  }
  return vertices.length;
}

function shortened(row) {
  return commonDenominator(row).numerators.map((n) => ({ n, d: 1n }));
}

/** The box cut by one half-plane after another, each edge held as its line. */
function exactCell(powers, site, [xmin, ymin, xmax, ymax]) {
  const meet = ([a, b]) => [cross([a[1], a[2]], [b[1], b[2]]), cross([a[2], a[0]], [b[2], b[0]]), cross(a, b)];
  let lines = [
    [0, -1, ymin],
    [1, 0, -xmax],
    [0, 1, -ymax],
    [-1, 0, xmin],
  ].map((line) => shortened(line.map(fromDouble)));
  for (const other of powers) {
    const cut = shortened(minus(powers[site], other));
    const sides = edgesOf(lines).map((pair) => compare(dot(meet(pair), cut), ZERO));
    if (sides.every((side) => side <= 0)) continue;
    lines = lines.flatMap((line, i) => (sides[i] < 0 ? [line] : sides.at(i - 1) < 0 ? [line, cut] : []));
  }
  return edgesOf(lines)
    .map(meet)
    .map(([x, y, unit]) => [divide(x, unit), divide(y, unit)]);
}

function isSimple(ring) {
  const edges = edgesOf(ring);
  const isOn = (p, [a, b]) => turn(a, b, p) === 0 && compare(dot(minus(a, p), minus(b, p)), ZERO) <= 0;
  const separates = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0;
  return edges.every(
    (edge) =>
      ring.every((corner) => edge.includes(corner) || !isOn(corner, edge)) &&
      edges.every((other) => !(separates(edge, other) && separates(other, edge))),
  );
}

/**
 * Each ring is its exact convex cell with the corners rounded, unless that would not be simple; then it is their convex
 * hull. With no such repair the rings tile the box exactly, and with one they still cover it.
 */
export function checkPolygons(input, box) {
  const result = triangulate(input.points, { weights: input.weights });
  const powers = powersOf(input);
  const duplicates = new Set(result.duplicates.map(([index]) => index));
  const seen = { cells: 0, repaired: 0 };
  let covered = ZERO;
  powers.forEach((_, site) => {
    const polygon = result.cellPolygon(site, box);
    const exact = duplicates.has(site) ? [] : exactCell(powers, site, box);
    assert.equal(polygon === null, exact.length === 0, `whether cell ${site} is there`);
    if (!polygon) return;
    seen.cells++;
    assert.ok(polygon.length >= 4);
    assert.deepEqual(polygon.at(-1), polygon[0]);
    const ring = polygon.slice(0, -1).map((corner) => corner.map(fromDouble));
    const rounded = exact.map((corner) => corner.map(roundToDouble));
    const expected = rounded.filter((corner, i) => String(corner) !== String(rounded.at(i - 1)));
    const plain = expected.map((corner) => corner.map(fromDouble));
    covered = shortSum(covered, twiceArea(ring));
    if (isSimple(plain) && twiceArea(plain).n > 0n) {
      const start = expected.findIndex((corner) => String(corner) === String(polygon[0]));
      assert.deepEqual(polygon.slice(0, -1), [...expected.slice(start), ...expected.slice(0, start)]);
      return;
    }
    seen.repaired++;
    assert.ok(polygon.every((corner) => rounded.some((other) => String(other) === String(corner))));
    assert.ok(edgesOf(ring).every(([a, b]) => plain.every((corner) => turn(a, b, corner) >= 0)));
    assert.ok(twiceArea(ring).n === 0n || isSimple(ring));
  });
  const [xmin, ymin, xmax, ymax] = box.map(fromDouble);
  const excess = compare(
    covered,
    twiceArea([
      [xmin, ymin],
      [xmax, ymin],
      [xmax, ymax],
      [xmin, ymax],
    ]),
  );
  assert.ok(seen.repaired === 0 ? excess === 0 : excess >= 0, 'the cells cover the box');
  return seen;
}

function shortSum(a, b) {
  const { numerators, denominator } = commonDenominator([a, b]);
  return { n: numerators[0] + numerators[1], d: denominator };
}
