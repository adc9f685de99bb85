import { Delaunay } from 'd3-delaunay';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../kernel/random.js';
import { triangulate } from '../../src/index.js';
import { readCases } from '../support/cases.js';
import { checkPolygons, checkVertices } from './check-power-diagram.js';

const random = seededRandom(11);
const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const cloud = (count, scale = 1, offset = 0) =>
  list(count, () => [offset + scale * random(), offset + scale * random()]);
const grid = (side, place) => list(side * side, (i) => place(i % side, Math.floor(i / side)));
const circle = (count, center, radius) =>
  list(count, (i) => [Math.cos, Math.sin].map((f) => center + radius * f((2 * Math.PI * i) / count)));
const square = (low, high) => [low, low, high, high];
const UNIT = square(0, 1);
const MAX = Number.MAX_VALUE;

test('vertices are correctly rounded on the cases with complete answers', () => {
  const counts = readCases('euclidean').map((input) => checkVertices(input, 6));
  expect(counts.filter((count) => count > 0).length).toBeGreaterThan(30);
});

describe('cells are convex and tile the box, and vertices are correctly rounded', () => {
  test.each([
    ['random points', cloud(24), UNIT],
    ['a box among the sites', cloud(24), square(0.4, 0.6)],
    ['a box far from the sites', cloud(8), [100, -50, 101, 50]],
    ['the largest box', cloud(6), square(-MAX, MAX)],
    [
      'cocircular points',
      [
        [3, 4],
        [4, 3],
        [5, 0],
        [0, 5],
        [-3, 4],
        [-5, 0],
        [0, -5],
        [4, -3],
      ],
      square(-9, 9),
    ],
    ['nearly cocircular points', circle(24, 0, 1), square(-2, 2)],
    ['nearly cocircular points away from the origin', circle(30, 500, 100), square(0, 1000)],
    ['a grid with walls along the box', grid(4, (x, y) => [x, y]), square(0.5, 2.5)],
    ['a grid with sites on the box', grid(4, (x, y) => [x, y]), square(0, 3)],
    ['a grid of tenths, whose vertices are ties', grid(5, (x, y) => [0.1 * x, 0.1 * y]), UNIT],
    ['walls through the corners of the box', grid(3, (x, y) => [x + y, x - y]), [1, 0, 2, 1]],
    [
      'a turned grid far out',
      grid(5, (x, y) => [1e9 + 0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]),
      [1e9 - 4, -1, 1e9 + 4, 7],
    ],
    ['a nearly collinear hull', [...list(9, (i) => [0.1 * i, 0.3 * (0.1 * i)]), [0.2, 0.9]], square(-1e18, 1e18)],
    ['nearly collinear points', list(12, (i) => [0.1 * i, 0.7 * (0.1 * i)]), square(-1, 2)],
    ['collinear points', list(6, (i) => [i, 2 * i]), square(0, 7)],
    ['a vertical line', list(4, (i) => [0.5, i]), square(0, 2.5)],
    ['one site, outside', [[5, 5]], UNIT],
    [
      'two sites and a duplicate',
      [
        [0, 0],
        [1, 1],
        [0, 0],
      ],
      UNIT,
    ],
    ['a large offset', cloud(16, 1, 1e12), square(1e12, 1e12 + 1)],
    ['a huge scale', cloud(7, 1e307), square(0, 1e307)],
    ['a tiny scale', cloud(7, 1e-200), square(0, 1e-200)],
    ['subnormals', cloud(7, 1e-320), square(0, 1e-320)],
    ['sums that overflow', grid(2, (x, y) => [MAX / (1 + x), MAX / (1 + y)]), square(0, MAX)],
    ['fractions', grid(3, (x, y) => [`${x}/3`, `${3 * y + x}/7`]), UNIT],
  ])('%s', (_, points, box) => {
    expect(checkPolygons({ points }, box).cells).toBeGreaterThan(0);
    checkVertices({ points });
  });

  test.each([
    ['random weights', cloud(24), list(24, () => 0.1 * random() - 0.05)],
    ['tied weights', grid(4, (x, y) => [x / 4, y / 4]), list(16, (i) => (i % 3) / 16)],
    ['weights that are fractions', cloud(8), list(8, (i) => `${i}/70`)],
    ['collinear balls', list(6, (i) => [i / 5, 0]), [0, 0.2, 0, 0, -0.1, 0]],
    [
      'one centre',
      [
        [0, 0],
        [0, 0],
      ],
      [1, 2],
    ],
  ])('%s', (_, points, weights) => {
    expect(checkPolygons({ points, weights }, UNIT).cells).toBeGreaterThan(0);
    checkVertices({ points, weights });
  });

  test('sites a few ulps apart, where plain rounding would fold some rings', () => {
    const boxes = list(8, (i) => square(1, 1 + 2 ** (-50 + (i % 2))));
    const repaired = boxes.map((box) => checkPolygons({ points: cloud(16, box[2] - 1, 1) }, box).repaired);
    expect(repaired.filter((count) => count > 0).length).toBeGreaterThan(2);
  });
});

test('cells agree with d3-delaunay on ordinary points', () => {
  const points = cloud(200);
  const [ours, theirs] = [triangulate(points), Delaunay.from(points).voronoi(UNIT)];
  const corners = (ring) =>
    ring
      .slice(1)
      .map((corner) => corner.map((value) => value.toFixed(9)).join())
      .sort();
  for (const site of points.keys())
    expect(corners(ours.cellPolygon(site, UNIT))).toEqual(corners(theirs.cellPolygon(site)));
});

test('a ring is closed and counter-clockwise from its least corner, and a cell that only touches the box is null', () => {
  const pair = triangulate([
    [0, 0],
    [2, 0],
  ]);
  expect(pair.cellPolygon(0, UNIT)).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ]);
  expect(pair.cellPolygon(1, UNIT)).toBeNull();
  expect(pair.cellPolygon(0, [0, 0, 0, 1])).toBeNull();
});

test('a vertex beyond the largest double is infinite, and its cells are still right', () => {
  const points = [
    [-1e200, 0],
    [1e200, 0],
    [0, 1e-200],
  ];
  expect(triangulate(points).vertices()).toEqual([{ sites: [0, 1, 2], point: [0, -Infinity] }]);
  expect(checkPolygons({ points }, square(-1e201, 1e201)).cells).toBe(3);
});

test('a cell with thousands of walls is clipped', () => {
  const ring = triangulate([[0, 0], ...circle(2000, 0, 2)]).cellPolygon(0, [0, -2, 2, 2]);
  expect(ring).toHaveLength(1003);
  for (const [x, y] of ring) expect(Math.abs(Math.hypot(x, y) - 1)).toBeLessThan(2e-6);
});

test('a bad box, index or dimension is refused', () => {
  const result = triangulate(cloud(3));
  for (const box of [undefined, null, '0011', [0, 0, 1], [1, 0, 0, 1], [0, 0, Infinity, 1], [0, Number.NaN, 1, 1]]) {
    expect(() => result.cellPolygon(0, box)).toThrow(/a box is four finite numbers/);
  }
  expect(() => result.cellPolygon(3, UNIT)).toThrow(expect.objectContaining({ code: 'bad-index' }));
  expect(() => triangulate([[1, 2, 3]]).cellPolygon(0, UNIT)).toThrow(/dimension 2, not 3/);
  expect(triangulate([]).vertices()).toEqual([]);
});
