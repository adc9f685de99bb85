import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../kernel/random.js';
import { fromDouble, subtract } from '../../kernel/rational.js';
import { approximateQuotient } from '../../kernel/root-sum.js';
import { roundToDouble } from '../../kernel/rounding.js';
import { range } from '../../kernel/typed-arrays.js';
import { chartBlur } from '../../predicates/hyperbolic/charts.js';
import { exactBorderedSign, exactDistanceOrder } from '../../predicates/hyperbolic/exact-spheres.js';
import { HyperbolicPredicates } from '../../predicates/hyperbolic/hyperbolic-predicates.js';
import { hOf } from '../../predicates/hyperbolic/site.js';
import { HyperbolicSource } from '../../predicates/hyperbolic/source.js';
import { readRows, readSpace } from '../../predicates/hyperbolic/space.js';
import { compareDistance } from '../../predicates/index.js';
import { SitePredicates } from '../../predicates/site-predicates.js';
import { liftedEntry } from '../../predicates/site-source.js';
import { Sites } from '../../predicates/sites.js';
import { exactSign } from '../../predicates/stages.js';
import { nudge } from '../support/doubles.js';
import { ANY_DIMENSION_MODELS, PLANE_MODELS, randomDirection, randomRows, rowAt } from '../support/rows.js';

const SETTINGS = [
  ...PLANE_MODELS.map((model) => [model, 2]),
  ...ANY_DIMENSION_MODELS.flatMap((model) => [2, 3].map((dimension) => [model, dimension])),
];

function load(model, rows) {
  const space = readSpace(model);
  const { table, dimension } = readRows(space, rows);
  const source = new HyperbolicSource(space, table, dimension);
  const sites = new Sites(source, range(rows.length));
  return {
    space,
    source,
    sites,
    exact: rows.map((_, i) => source.site(i)),
    tests: new HyperbolicPredicates(sites, source),
  };
}

function fromPoincare(model, point) {
  const norm = Math.hypot(...point);
  return rowAt(
    model,
    2 * Math.atanh(norm),
    point.map((x) => x / norm),
  );
}

describe.each(SETTINGS)('%s in dimension %i', (model, dimension) => {
  const random = seededRandom(model.length + 10 * dimension);
  const shake = (row) => row.map((x) => nudge(x, Math.round((random() - 0.5) * 2 ** (10 * random()))));
  const around = (centre, radius) => randomDirection(random, dimension).map((x, j) => centre[j] + radius * x);

  test('the chart keeps its stated accuracy', () => {
    const farthest = { klein: 18, spd: 17, poincare: 36 }[model] ?? 60;
    const rows = [1e-300, 1e-9, 3, farthest].flatMap((radius) => randomRows(random, model, dimension, 40, radius));
    const { space, source, exact } = load(model, rows);
    const errorOf = (value, top, bottom) =>
      roundToDouble(subtract(fromDouble(value), approximateQuotient(top, bottom, 90)));
    rows.forEach((_, i) => {
      const lifted = source.lift(i);
      const unit = liftedEntry(source, lifted, 0);
      const point = [...source.coordinates.subarray(i * dimension, (i + 1) * dimension)];
      const errors = point.map((x, j) => errorOf(x, liftedEntry(source, lifted, j + 1), unit));
      expect(Math.hypot(...errors)).toBeLessThanOrEqual(source.blur * Math.hypot(...point) + 2 ** -1000);
      const margin = source.chart.margins[i];
      const marginError = errorOf(margin, hOf(space, exact[i]).times(space.chart === 'ball' ? 2n : 1n), unit);
      expect(Math.abs(marginError)).toBeLessThanOrEqual(chartBlur(dimension) * margin);
    });
  });

  test('filters agree with exact arithmetic near wheels, horospheres and diameters', () => {
    for (let run = 0; run < 60; run++) {
      const direction = randomDirection(random, dimension);
      const radius = 0.4 * 2 ** (-8 * random());
      const centre = direction.map((x) => x * (1 - radius));
      const rows = Array.from({ length: dimension + 2 }, () => shake(fromPoincare(model, around(centre, radius))));
      const slots = range(dimension + 2);
      const axes = [...range(dimension)];
      const horosphere = load(model, rows);
      const simplex = horosphere.exact.slice(0, dimension + 1);
      const expected = exactBorderedSign(horosphere.space, simplex) * (dimension % 2 === 0 ? -1 : 1);
      expect(horosphere.tests.hasSphere(slots, 0, dimension + 1)).toBe(expected + 0);
      const inSphere = new SitePredicates(horosphere.sites, axes).inSphere(slots, 0, dimension + 1);
      expect(inSphere).toBe(exactSign(horosphere.sites, slots, axes, true));

      const r = [1e-160, 1e-3, 1, 12][run % 4] * (1 + 0.2 * random());
      const directions = [direction, direction.map((x) => -x), randomDirection(random, dimension)];
      const wheel = load(model, [...directions.map((to) => shake(rowAt(model, r, to))), rowAt(model, 0, direction)]);
      const [a, b, c, origin] = wheel.exact;
      expect(wheel.tests.compareDistances(3, 0, 3, 2)).toBe(exactDistanceOrder(wheel.space, origin, a, origin, c));
      expect(wheel.tests.isInSmallestSphere(slots, 0, 2, 2)).toBe(exactBorderedSign(wheel.space, [a, b], c) < 0);
    }
  });
});

test('compareDistance agrees with the closed form, and sees ties between different roots', () => {
  const random = seededRandom(3);
  for (const model of [...ANY_DIMENSION_MODELS, ...PLANE_MODELS]) {
    const [near, far] = [1, 1.001].map((r) => rowAt(model, r, randomDirection(random, 2)));
    expect(compareDistance(rowAt(model, 0, [1, 0]), far, near, { model }), model).toBe(1);
    expect(compareDistance(rowAt(model, 0, [1, 0]), near, far, { model }), model).toBe(-1);
  }
  // On a line, Klein coordinates add as velocities do: 1/2 is midway between 0 and 4/5.
  expect(compareDistance([0.5], [0], ['4/5'], { model: 'klein' })).toBe(0);
  expect(compareDistance([0.5], [0], [0.8], { model: 'klein' })).toBe(-1);
  expect(compareDistance([1], [0], ['8/5'], { model: 'klein', curvature: -0.25 })).toBe(0);
  expect(compareDistance([0, 2], [0, 1], [0, 4], { model: 'normal' })).toBe(0);
});
