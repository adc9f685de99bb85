import { expect, test } from 'vitest';
import { hyperbolicVoronoi } from '../../src/index.js';
import { CHARTS, onHyperboloid, record } from './picture.js';

test.each(['poincare', 'halfspace'] as const)(
  'Delaunay edges are geodesics in the %s view, however straight',
  (view) => {
    for (const angle of [1, 3, Math.PI - 0.01, Math.PI - 1e-9, Math.PI]) {
      const rows = [
        [1, -Math.PI / 2],
        [1.2, angle - Math.PI / 2],
      ];
      const [a, b] = rows.map(onHyperboloid);
      const { strokes, rim, dots } = record(hyperbolicVoronoi(rows, { model: 'polar' }), { view, walls: false });
      const floor = rim.rings[0][0][1];
      const frame = rim.circle ?? { x: 300, y: floor, radius: (floor - dots[0][1]) / CHARTS.halfspace.of(a)[1] };
      const [line] = strokes[0].rings;
      expect(Math.hypot(line.at(-1)[0] - dots[1][0], line.at(-1)[1] - dots[1][1])).toBeLessThan(1e-6);
      for (const [x, y] of line) {
        const z = CHARTS[view].vector((x - frame.x) / frame.radius, (frame.y - y) / frame.radius);
        const volume = [0, 1, 2].reduce(
          (sum, i) => sum + z[i] * (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
          0,
        );
        expect(Math.abs(volume)).toBeLessThan(1e-5);
      }
    }
  },
);
