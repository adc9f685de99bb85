import { draw } from '../../src/render/index.js';
import { Recorder } from './recorder.js';

export const SIZE = { width: 600, height: 500 };

export function record(result, options = {}) {
  const recorder = new Recorder();
  draw(recorder, result, { ...SIZE, ...options });
  return recorder;
}

export const onHyperboloid = ([r, angle]) => [
  Math.cosh(r),
  Math.sinh(r) * Math.cos(angle),
  Math.sinh(r) * Math.sin(angle),
];

/** The textbook maps between the hyperboloid and each view. A Lorentz vector may have any length. */
export const CHARTS = {
  poincare: { of: ([t, x, y]) => [x / (t + 1), y / (t + 1)], vector: (x, y) => [1 + x * x + y * y, 2 * x, 2 * y] },
  klein: { of: ([t, x, y]) => [x / t, y / t], vector: (x, y) => [1, x, y] },
  power: { of: ([t, x, y]) => [x / t, y / t], vector: (x, y) => [1, x, y] },
  halfspace: {
    of: ([t, x, y]) => [x / (t - y), 1 / (t - y)],
    vector: (x, y) => [x * x + y * y + 1, 2 * x, x * x + y * y - 1],
  },
};
