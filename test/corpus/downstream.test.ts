// How another project's suite can loop over the corpus. There the imports are 'beltrami' and 'beltrami/corpus'.
import Delaunator from 'delaunator';
import { expect, test } from 'vitest';
import { corpus } from '../../src/corpus/index.js';
import { verifyTriangulation } from '../../src/verify/index.js';

const families = ['uniform', 'grid-integer', 'grid-rotated', 'sphere-with-centre', 'fan', 'duplicates'];

test.each([...corpus({ families, dimensions: [2] })])('delaunator on $name', ({ points }) => {
  expect(verifyTriangulation(points, Delaunator.from(points).triangles).problems).toEqual([]);
});
