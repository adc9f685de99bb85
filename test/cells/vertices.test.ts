import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../kernel/random.js';
import { generate } from '../../src/corpus/index.js';
import { hyperbolicSpace, hyperbolicVoronoi } from '../../src/index.js';
import { readCases } from '../support/cases.js';
import { checkDiagram } from './check-diagram.js';
import { FIVE_MODELS } from './reference.js';

const failure = (code, index?) => expect.objectContaining({ code, ...(index === undefined ? {} : { index }) });

describe('every vertex is equidistant from its sites, none is nearer, and every number is within an ulp', () => {
  test('on the cases with complete answers, up to dimension 5', () => {
    const total = { vertices: 0, areas: 0, idealCorners: 0 };
    readCases('hyperbolic').forEach((input, i) => {
      if (input.faces.length > 6) return;
      const options = { models: [FIVE_MODELS[i % 5]], mostVertices: input.faces.length === 3 ? 5 : 1 };
      const seen = checkDiagram(input, options);
      for (const key of Object.keys(total)) total[key] += seen[key];
    });
    for (const count of Object.values(total)) expect(count).toBeGreaterThan(20);
  });

  const random = seededRandom(4);
  const cloud = (count, make) => Array.from({ length: count }, () => make(random(), random()));
  const nearRim = (angle) => (a, b) => [Math.cos, Math.sin].map((f) => f(1 + angle * a) * (1 - 1e-12 * (1 + b)));
  test.each([
    ['a cluster at the Poincaré rim', 'poincare', -1, cloud(9, nearRim(1e-12))],
    ['a cluster at the Klein rim', 'klein', -1, cloud(9, nearRim(1e-6))],
    ['cells 1e-9 wide', 'klein', -3, cloud(9, (a, b) => [0.3 + 1e-9 * a, -0.2 + 1e-9 * b])],
    ['cells a few ulps wide', 'poincare', '-1/3', cloud(9, (a, b) => [0.3 + 1e-15 * a, 0.7 + 1e-15 * b])],
    ['nearly flat simplices', 'halfspace', -2, cloud(9, (a, b) => [1e-7 * a, 1 + 1e-7 * a + 1e-14 * b])],
    ['a large offset', 'halfspace', -1, cloud(9, (a, b) => [1e13 + a, 2 + b])],
    ['polar sites at radius 40', 'polar', -1, cloud(9, (a, b) => [40 + a, 1e-17 * b])],
    ['polar sites far apart', 'polar', -1, cloud(12, (a, b) => [16 + 0.01 * a, 6 * b])],
    ['normal distributions', 'normal', -0.5, cloud(9, (a, b) => [a, 1 + b])],
    ['covariances', 'spd', -0.5, cloud(9, (a, b) => [1 + a, 2, b])],
    ['fractions', 'poincare', -1, cloud(9, (a, b) => [`${Math.floor(60 * a)}/99`, `${Math.floor(60 * b)}/97`])],
  ])('on %s', (_, model, curvature, points) => {
    expect(checkDiagram({ points, model, curvature }).vertices).toBeGreaterThan(0);
  });

  test('where squares leave the range of doubles', () => {
    for (const scale of [1e-200, 1e200]) {
      const points = cloud(6, (a, b) => [scale * a, scale * (2 + b)]);
      const options = { models: ['halfspace'] };
      expect(checkDiagram({ points, model: 'halfspace' }, options).vertices).toBeGreaterThan(0);
    }
  });
});

test.each(['polar', 'spd', 'normal'])('vertices as %s rows are the converted Poincaré ones', (model) => {
  const random = seededRandom(5);
  const points = Array.from({ length: 12 }, () => [random() - 0.5, random() - 0.5]);
  const diagram = hyperbolicVoronoi(points, { model: 'poincare', curvature: -0.5 });
  const rows = diagram.vertices(model);
  expect(rows.length).toBeGreaterThan(5);
  diagram.vertices().forEach(({ point }, i) => {
    const expected = hyperbolicSpace('poincare', -0.5).convert(point, model);
    expect(rows[i].point).toEqual(expected.map((value) => expect.closeTo(value, 10)));
  });
});

test.each(FIVE_MODELS)('a %s wheel has one vertex, in the plane and in space', (model) => {
  for (const dimension of [2, 3, 4]) {
    const input = generate('wheel', { model, dimension, size: 24 });
    expect(checkDiagram(input, { models: [model], mostVertices: 1 }).vertices).toBe(1);
    expect(hyperbolicVoronoi(input.points, { model }).vertices()).toHaveLength(1);
  }
});

test('a vertex too far out for the disk is rounded onto its rim, and the half-plane still holds it', () => {
  const diagram = hyperbolicVoronoi(
    [
      [-1, 1],
      [1, 1],
      [0, `0.${'9'.repeat(60)}`],
    ],
    { model: 'halfspace' },
  );
  expect(diagram.vertices('klein')[0].point).toEqual([0, 1]);
  expect(diagram.vertices()[0].point).toEqual([0, expect.toSatisfy((height) => Math.abs(height / 1e30 - 1) < 1e-15)]);
});

describe('exactVertices', () => {
  const fractions = (diagram) => diagram.exactVertices().map(({ point }) => point.map((x) => x.toFraction()));

  test('gives the midpoint on a line, at each curvature in the ball of that radius', () => {
    // The midpoint of 0 and the Poincaré point p is the Klein point p.
    expect(fractions(hyperbolicVoronoi([[0], ['1/3']], { model: 'poincare' }))).toEqual([['1/3']]);
    expect(fractions(hyperbolicVoronoi([[0], ['1/3']], { model: 'poincare', curvature: -2 }))).toEqual([['1/3']]);
    expect(fractions(hyperbolicVoronoi([[0], ['3/5']], { model: 'klein' }))).toEqual([['1/3']]);
    expect(fractions(hyperbolicVoronoi([[1], [4]], { model: 'halfspace', curvature: -4 }))).toEqual([['3/10']]);
  });

  test('solves the equations of the bisectors exactly', () => {
    const points = [
      [0, 0],
      ['1/2', 0],
      [0, '1/3'],
    ];
    expect(fractions(hyperbolicVoronoi(points, { model: 'poincare' }))).toEqual([['1/2', '1/3']]);
  });

  test('gives the centre of a wheel whose sites share one root', () => {
    expect(
      fractions(
        hyperbolicVoronoi(
          [
            [0.5, 0],
            [0, 0.5],
            [-0.5, 0],
          ],
          { model: 'klein' },
        ),
      ),
    ).toEqual([['0', '0']]);
  });

  test('names the site or the curvature that brings a root', () => {
    expect(() => hyperbolicVoronoi([[0], [0.5]], { model: 'klein' }).exactVertices()).toThrow(failure('irrational', 1));
    const diagram = hyperbolicVoronoi([[1], [4]], { model: 'halfspace', curvature: -2 });
    expect(() => diagram.exactVertices()).toThrow(/curvature -2/);
  });
});

test('no sites give no vertices, and a model that cannot be had is refused even then', () => {
  expect(hyperbolicVoronoi([], { model: 'klein' }).vertices('polar')).toEqual([]);
  const diagram = hyperbolicVoronoi([[0.5]], { model: 'klein' });
  expect(() => diagram.vertices('disk')).toThrow(failure('unknown-model'));
  expect(() => diagram.vertices('polar')).toThrow(failure('bad-option'));
  expect(() => diagram.cell(0, 'spd')).toThrow(failure('bad-curvature'));
  expect(() => diagram.cell(1)).toThrow(failure('bad-index'));
});
