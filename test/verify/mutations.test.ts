import { describe, expect, test } from 'vitest';
import { HyperbolicVoronoi } from '../../src/api/hyperbolic-voronoi.js';
import { Triangulation } from '../../src/api/triangulation.js';
import { generate } from '../../src/corpus/index.js';
import { hyperbolicVoronoi, triangulate, verifyTriangulation } from '../../src/index.js';
import { verifyEuclidean, verifyHyperbolic } from '../../src/verify/index.js';
import { readCases } from '../support/cases.js';

const kinds = ({ problems }) => [...new Set(problems.map(({ kind }) => kind))];
const nested = ({ simplices, affineDimension }) =>
  Array.from({ length: simplices.length / (affineDimension + 1) }, (_, i) => [
    ...simplices.subarray(i * (affineDimension + 1), (i + 1) * (affineDimension + 1)),
  ]);

/** The view with some members replaced. */
function altered(view, members) {
  const get = (_, name) => members[name] ?? (typeof view[name] === 'function' ? view[name].bind(view) : view[name]);
  return new Proxy({}, { get });
}

function withFaces(view, k, faces) {
  return altered(view, {
    faces: (other) => (other === k ? faces : view.faces(other)),
    edges: () => (k === 1 ? Uint32Array.from(faces.flat()) : view.edges()),
  });
}

describe.each([
  ['uniform', 1, 8],
  ['uniform', 2, 16],
  ['grid-decimal', 2, 16],
  ['weights-random', 2, 24],
  ['coplanar', 3, 12],
  ['lattice-sample', 3, 12],
  ['uniform', 4, 7],
])('mutations of %s in %iD', (family, dimension, size) => {
  const { points, weights } = generate(family, { dimension, size });
  const simplices = nested(triangulate(points, { weights }));
  const judged = (mutant) => verifyTriangulation(points, mutant, { weights });

  test('none', () => expect(judged(simplices).problems).toEqual([]));

  test('removing any simplex', () => {
    for (const gone of simplices) {
      expect(kinds(judged(simplices.filter((simplex) => simplex !== gone))).join()).toMatch(/^(gap|missing-point)$/);
    }
  });

  test('doubling any simplex', () => {
    for (const twice of simplices) expect(kinds(judged([...simplices, twice]))).toEqual(['overlap']);
  });

  test('dropping any vertex, and triangulating the rest well', () => {
    for (const gone of new Set(simplices.flat())) {
      const rest = triangulate(points, { weights });
      rest.remove(gone);
      if (points.some((point, index) => index !== gone && `${point}` === `${points[gone]}`)) continue;
      expect(judged(nested(rest)).problems).toContainEqual(
        expect.objectContaining({ kind: 'missing-point', points: [gone] }),
      );
    }
  });
});

test.each([
  ['uniform', 0],
  ['grid-decimal', 9],
])('flipping any edge of %s is caught, unless it is the diagonal of a tie', (family, ties) => {
  const { points } = generate(family, { size: 16 });
  const triangles = nested(triangulate(points));
  const verdicts = triangles.flatMap((first, at) =>
    triangles.slice(0, at).flatMap((second) => {
      const shared = first.filter((vertex) => second.includes(vertex));
      if (shared.length !== 2) return [];
      const diagonal = [...first, ...second].filter((vertex) => !shared.includes(vertex));
      const others = triangles.filter((triangle) => triangle !== first && triangle !== second);
      return [verifyTriangulation(points, [...others, ...shared.map((vertex) => [...diagonal, vertex])])];
    }),
  );
  expect(verdicts.filter(({ ok }) => ok)).toHaveLength(ties);
  expect(verdicts.flatMap(kinds)).toContain('not-regular');
});

test.each([1, 2 ** -1000, 2 ** 1000])('moving a point one ulp across a tie is caught at scale %d', (scale) => {
  const diagonals = [
    [0, 1, 2, 0, 2, 3],
    [0, 1, 3, 1, 2, 3],
  ];
  const judged = (y) => {
    const points = Float64Array.of(0, 0, 1, 0, 1, 1, 0, y).map((value) => value * scale);
    return diagonals.map((simplices) => kinds(verifyTriangulation(points, simplices, { dimension: 2 })));
  };
  expect([1 - 2 ** -53, 1, 1 + 2 ** -52].map(judged)).toEqual([
    [['not-regular'], []],
    [[], []],
    [[], ['not-regular']],
  ]);
});

describe('what a triangulation says of itself', () => {
  const points = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
    [4, 1],
    [2, 0],
    [1, 1],
  ];
  const result = triangulate(points, { weights: [0, 0, 0, 0, 0, 0, -2] });
  const view = Triangulation.viewOf(result);
  const { simplices, adjacency, duplicates, hidden } = result;
  const claim = { simplices, adjacency, duplicates, hidden };

  test('passes as it is', () => expect(verifyEuclidean(view, claim)).toEqual({ ok: true, problems: [] }));

  test.each([
    [
      'wrong-orientation',
      { simplices: simplices.toReversed(), adjacency: adjacency.toReversed().map((s) => (s < 0 ? s : 2 - s)) },
    ],
    ['wrong-member', { adjacency: adjacency.with(0, adjacency[0] < 0 ? 1 : -1) }],
    ['wrong-member', { duplicates: [] }],
    ['wrong-member', { duplicates: [[5, 0]] }],
    ['wrong-member', { hidden: [] }],
    ['wrong-member', { hidden: [4, 6] }],
  ])('%s, case %#', (kind, change) => expect(kinds(verifyEuclidean(view, { ...claim, ...change }))).toEqual([kind]));

  test('a tie that is not merged', () => {
    const triangles = nested(result)
      .map((triangle) => triangle.sort())
      .sort();
    const { problems } = verifyEuclidean(withFaces(view, 2, triangles), claim);
    expect(problems).toContainEqual(expect.objectContaining({ kind: 'missing-face', points: [0, 1, 2, 3] }));
  });
});

describe.each(['poincare', 'klein', 'hyperboloid', 'halfspace', 'normal'])('a hyperbolic complex in %s', (model) => {
  const { points } = generate('scatter', { model, size: 8, seed: 3 });
  const view = HyperbolicVoronoi.viewOf(hyperbolicVoronoi(points, { model }));
  const edges = view.faces(1);

  test('removing any edge', () => {
    for (const gone of edges) {
      const { problems } = verifyHyperbolic(
        withFaces(
          view,
          1,
          edges.filter((edge) => edge !== gone),
        ),
        view,
      );
      expect(problems[0]).toMatchObject({ kind: 'missing-face', points: gone });
    }
  });

  test('adding any edge', () => {
    const pairs = points.flatMap((_, b) => points.slice(0, b).map((_, a) => [a, b]));
    for (const extra of pairs.filter((pair) => !edges.some((edge) => `${edge}` === `${pair}`))) {
      const { problems } = verifyHyperbolic(withFaces(view, 1, [...edges, extra].sort()), view);
      expect(problems[0]).toMatchObject({ kind: 'extra-face', points: extra });
    }
  });
});

test.each([
  [
    'off a wheel',
    'klein',
    (x) => [
      [0.5, 0],
      [0, 0.5],
      [-0.5, 0],
      [0, -x],
    ],
    0.5,
    0.5 + 2 ** -53,
  ],
  [
    'off a horocycle',
    'halfspace',
    (y) => [
      [0, 1],
      [1, y],
      [2, 1],
    ],
    1,
    1 - 2 ** -53,
  ],
])('moving a site one ulp %s is caught', (_, model, sitesWith, tied, moved) => {
  const [before, after] = [tied, moved].map((x) =>
    HyperbolicVoronoi.viewOf(hyperbolicVoronoi(sitesWith(x), { model })),
  );
  const stale = altered(after, { faces: (k) => before.faces(k), edges: () => before.edges() });
  expect(verifyHyperbolic(after, after).ok).toBe(true);
  expect(kinds(verifyHyperbolic(stale, after))).toContain('missing-face');
});

test('the verifier rederives the faces that brute force found', () => {
  for (const { name, points, model, curvature, faces } of readCases('hyperbolic').filter((_, i) => i % 3 === 0)) {
    const view = HyperbolicVoronoi.viewOf(hyperbolicVoronoi(points, { model, curvature }));
    const known = altered(view, {
      faces: (k) => faces[k] ?? [],
      edges: () => Uint32Array.from(faces[1]?.flat() ?? []),
    });
    expect(verifyHyperbolic(known, view).problems, name).toEqual([]);
  }
});
