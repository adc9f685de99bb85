import { expect, test } from 'vitest';
import { alternatingSum, observedFacts } from '../../scripts/soak/facts.js';
import { corpus, families } from '../../src/corpus/index.js';
import { hyperbolicVoronoi, triangulate } from '../../src/index.js';

test.each(families)('$name: the result verifies and bears out the facts', ({ name }) => {
  const options = { families: [name], dimensions: [1, 2, 3], sizes: [9] };
  for (const input of [...corpus(options), ...corpus({ ...options, dimensions: [4], sizes: [6], models: ['klein'] })]) {
    const { points, weights, model, facts } = input;
    const result = model ? hyperbolicVoronoi(points, { model }) : triangulate(points, { weights });
    expect(result.verify().problems, input.name).toEqual([]);
    expect(observedFacts(result, facts), input.name).toEqual(facts);
    expect(alternatingSum(result), input.name).toBe(1);
  }
});
