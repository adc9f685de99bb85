// No time is reported for programs whose outputs disagree.
import assert from 'node:assert/strict';
import { scramble } from '../../dist/kernel/random.js';

/** The same for any order of the simplices and of their vertices. */
function fingerprint(simplices, width) {
  let sum = 0;
  for (let at = 0; at < simplices.length; at += width) {
    let mixed = 0;
    for (let corner = 0; corner < width; corner++) mixed += scramble(simplices[at + corner] + 1);
    sum += scramble(mixed | 0);
  }
  return [simplices.length, sum];
}

/** On a grid ties may fall either way: each simplex must lie in one cell, and the volumes must add up alike. */
function gridVolume(simplices, { dimension, side }) {
  const sides = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 1],
  ];
  let volume = 0;
  for (let at = 0; at < simplices.length; at += dimension + 1) {
    for (let axis = 0, stride = 1; axis < dimension; axis++, stride *= side) {
      const place = (corner) => Math.floor(simplices[at + corner] / stride) % side;
      for (let corner = 1; corner <= dimension; corner++) {
        sides[corner - 1][axis] = place(corner) - place(0);
        assert(Math.abs(sides[corner - 1][axis]) <= 1, 'a simplex spans several cells of the grid');
      }
    }
    const [[a, b, c], [d, e, f], [g, h, i]] = sides;
    volume += Math.abs(a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g));
  }
  return volume;
}

export function assertSameSimplices(input, ours, theirs) {
  const summary = (simplices) =>
    input.side ? gridVolume(simplices, input) : fingerprint(simplices, input.dimension + 1);
  assert.deepEqual(summary(theirs), summary(ours), 'the outputs disagree');
}

/** How many edges only one of two lists has. */
export function countDifferingEdges(first, second) {
  const keys = new Float64Array((first.length + second.length) / 2);
  let count = 0;
  for (const edges of [first, second]) {
    for (let at = 0; at < edges.length; at += 2) {
      keys[count++] = Math.min(edges[at], edges[at + 1]) * 2 ** 26 + Math.max(edges[at], edges[at + 1]);
    }
  }
  return keys.sort().filter((key, i) => key !== keys[i - 1] && key !== keys[i + 1]).length;
}
