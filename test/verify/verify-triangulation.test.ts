import Delaunator from 'delaunator';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../kernel/random.js';
import { verifyTriangulation } from '../../src/verify/index.js';

/** '0,0 1,0' is [[0, 0], [1, 0]]. */
const rows = (text) => text.split(' ').map((row) => row.split(',').map(Number));
const kinds = (points, simplices, options = {}) => [
  ...new Set(verifyTriangulation(points, simplices, options).problems.map(({ kind }) => kind)),
];
const SQUARE = rows('0,0 1,0 1,1 0,1');

describe('every valid answer passes', () => {
  test.each([
    ['one diagonal', SQUARE, rows('0,1,2 0,2,3')],
    ['the other, flat and in any order', SQUARE, Uint32Array.of(3, 0, 1, 1, 3, 2)],
    ['64-bit indices', SQUARE, BigInt64Array.of(0n, 1n, 2n, 0n, 2n, 3n)],
    ['a later duplicate in place of the first', [...SQUARE, ['2/2', '0.0']], rows('0,4,2 0,2,3')],
    ['no points', [], []],
    ['equal points', rows('1,2 1,2'), [[1]]],
    ['a line', rows('3 1 2'), rows('0,2 2,1')],
    ['a line in space', rows('0,0,0 0,2,4 0,1,2'), rows('0,2 2,1')],
    [
      'a cube in five',
      rows('0,0,0 1,0,0 0,1,0 1,1,0 0,0,1 1,0,1 0,1,1 1,1,1'),
      rows('1,2,4,7 0,1,2,4 3,1,2,7 5,1,4,7 6,2,4,7'),
    ],
  ])('%s', (_, points, simplices) => {
    expect(verifyTriangulation(points, simplices)).toEqual({ ok: true, problems: [] });
  });

  test('a point lifted onto a face may be used or left out; an ulp either way decides', () => {
    const points = rows('0,0 4,0 0,4 1,1');
    const [without, split] = [rows('0,1,2'), rows('0,1,3 1,2,3 2,0,3')];
    const judged = (weight) => [without, split].map((each) => kinds(points, each, { weights: [0, 16, 16, weight] }));
    expect(judged(2)).toEqual([[], []]);
    expect(judged(2 + 2 ** -51)).toEqual([['missing-point'], []]);
    expect(judged(2 - 2 ** -52)).toEqual([[], ['not-regular']]);
  });
});

describe('a fault is named with its witness', () => {
  test.each([
    ['bad-simplex', SQUARE, rows('0,1,2 0,2,4'), [], [1]],
    ['bad-simplex', SQUARE, rows('0,1,2 0,2,0.5'), [], [1]],
    ['bad-simplex', SQUARE, [[0, 1, 2], null], [], [1]],
    ['bad-simplex', SQUARE, [0, 1, 2, 3], [], []],
    ['bad-simplex', SQUARE, rows('0,1,2,3'), [0, 1, 2, 3], [0]],
    ['bad-simplex', SQUARE, [{ length: 1e9 }], [], [0]],
    ['bad-simplex', [], [0, 1, 2], [], []],
    ['flat-simplex', SQUARE, rows('0,1,2 0,2,2'), [0, 2, 2], [1]],
    ['flat-simplex', rows('0,0 1,1 2,2'), rows('0,1,2'), [0, 1, 2], [0]],
    ['repeated-point', [...SQUARE, [0, 0]], rows('0,1,2 4,2,3'), [0, 4], []],
    ['overlap', SQUARE, rows('0,1,2 0,1,3'), [0, 1], [0, 1]],
    ['gap', rows('0,0 4,0 2,1 2,4'), rows('0,2,3 1,2,3'), [1, 2, 0], [1]],
    ['not-regular', rows('0,0 2,-1 4,0 2,1'), rows('0,1,2 0,2,3'), [0, 1, 2, 3], [0, 1]],
    ['not-regular', rows('0,0,0 2,-1,2 4,0,4 2,1,2'), rows('0,1,2 0,2,3'), [0, 1, 2, 3], [0, 1]],
    ['missing-point', SQUARE, rows('0,1,2'), [3], []],
    ['missing-point', SQUARE, [], [0], []],
  ])('%s, case %#', (kind, points, simplices, witnesses, numbers) => {
    const { ok, problems } = verifyTriangulation(points, simplices);
    expect(ok).toBe(false);
    expect(problems[0]).toMatchObject({ kind, points: witnesses, simplices: numbers });
  });

  test('a fan that winds twice round its centre', () => {
    const points = rows('0,0 10,0 -8,6 3,-10 3,10 -8,-6');
    expect(kinds(points, rows('0,1,2 0,2,3 0,3,4 0,4,5 0,5,1'))).toEqual(['overlap']);
  });

  test('two triangulations that share no facet', () => {
    expect(kinds(rows('0,0 9,0 0,9 1,1 2,1 1,2'), rows('0,1,2 3,4,5'))).toEqual(['gap']);
    expect(kinds(rows('0,0 9,0 0,9 1,1 2,1 1,2'), rows('3,4,5 0,1,2'))).toEqual(['overlap']);
  });

  test('a T-junction, even where the weights tie everything', () => {
    const points = rows('0,0 2,0 2,2 0,2 1,1');
    expect(kinds(points, rows('0,1,2 0,4,3 4,2,3'), { weights: [0, 4, 8, 4, 2] })).toEqual(['gap']);
  });

  test('a light point outside the hull is not hidden', () => {
    expect(kinds(rows('0,0 4,0 0,4 -1,1'), rows('0,1,2'), { weights: [0, 0, 0, -1e9] })).toEqual(['missing-point']);
    expect(kinds(rows('0,0 4,0 0,4 0,1'), rows('0,1,2'), { weights: [0, 0, 0, -1e9] })).toEqual([]);
  });

  test('of equal centres only the heaviest will do', () => {
    expect([0, 1].map((index) => kinds(rows('1,1 1,1'), [index], { weights: [1, 2] }))).toEqual([
      ['missing-point'],
      [],
    ]);
  });

  test('the list stops at 100', () => {
    expect(
      verifyTriangulation(
        Float64Array.from({ length: 500 }, (_, i) => i),
        [],
        { dimension: 1 },
      ).problems,
    ).toHaveLength(100);
  });
});

test('of all sets of triangles on a 3×2 grid, exactly the four Delaunay triangulations pass', () => {
  const points = rows('0,0 1,0 2,0 0,1 1,1 2,1');
  const triangles = [0, 1].flatMap((row) =>
    rows('0,1 0,2 1,2').flatMap(([a, b]) => [0, 1, 2].map((c) => [a + 3 * row, b + 3 * row, c + 3 - 3 * row])),
  );
  // Their areas are at least 1/2 and must sum to 2, so larger sets only add overlaps.
  let sets = [[]];
  for (const triangle of triangles) sets = sets.flatMap((set) => (set.length < 4 ? [set, [...set, triangle]] : [set]));
  expect(sets.filter((set) => verifyTriangulation(points, set).ok)).toHaveLength(4);
});

test("among a peer's triangles, the absent points that are not hidden are found exactly", () => {
  const random = seededRandom(5);
  const whole = (limit) => Math.floor(random() * limit);
  const used = [...rows('0,0 30,0 0,30 30,30'), ...Array.from({ length: 80 }, () => [2 * whole(16), 2 * whole(16)])];
  const absent = Array.from({ length: 32 * 32 }, (_, i) => [(i % 32) - 1, Math.floor(i / 32)]);
  const weights = [...used.map(() => 0), ...absent.map((_, i) => (i % 40 === 7 ? 0.5 : -1000))];
  const expected = absent.flatMap(([x, y], i) => (x < 0 || y > 30 || i % 40 === 7 ? [used.length + i] : []));
  const { problems } = verifyTriangulation([...used, ...absent], Delaunator.from(used).triangles, { weights });
  const found = problems.map(({ points }) => points[0]).sort((a, b) => a - b);
  expect(found).toEqual(expected);
});

test('bad points and options are errors, not problems', () => {
  expect(() => verifyTriangulation(rows('0,0 1,NaN'), [])).toThrow(/row 1/);
  expect(() => verifyTriangulation(SQUARE, [], { weights: [1] })).toThrow(/expected 4 weights/);
  expect(() => verifyTriangulation(SQUARE, null)).toThrow(/simplices must be an array/);
});
