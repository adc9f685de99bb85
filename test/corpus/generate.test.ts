import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, families, generate } from '../../src/corpus/index.js';
import { angleOf, cosAndSin, logarithm } from '../../src/corpus/portable-math.js';
import { tileCentres } from '../../src/corpus/tiling.js';

const inputs = [...corpus()];

test('the default corpus is the same as ever, on this platform too', () => {
  const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
  expect(digest).toMatchInlineSnapshot(`"d1f553153453ef52"`);
});

test('no generator calls a function that engines round differently', () => {
  for (const file of readdirSync('src/corpus')) {
    const code = readFileSync(`src/corpus/${file}`, 'utf8').replace(/\/\*[\s\S]*?\*\//g, '');
    expect(code).not.toMatch(/Math\.(a?sin|a?cos|a?tan|exp|log|pow|hypot|cbrt|random)/);
  }
});

test('the portable functions agree with Math', () => {
  for (let angle = -3.14; angle < 3.14; angle += 0.01) {
    const [cos, sin] = cosAndSin(angle);
    expect(Math.hypot(cos - Math.cos(angle), sin - Math.sin(angle))).toBeLessThan(2e-15);
    expect(Math.abs(angleOf(cos, sin) - angle)).toBeLessThan(4e-15);
    expect(Math.abs(logarithm(Math.exp(9 * angle)) - 9 * angle)).toBeLessThan(1e-14);
  }
});

test('inputs survive JSON, have unique names, and can be made again one by one', () => {
  expect(JSON.parse(JSON.stringify(inputs))).toEqual(inputs);
  expect(new Set(inputs.map(({ name }) => name)).size).toBe(inputs.length);
  for (const input of inputs.filter((_, i) => i % 17 === 0)) expect(generate(input.family, input)).toEqual(input);
  expect(generate('uniform', { seed: 2 }).points).not.toEqual(generate('uniform').points);
});

test('every hyperbolic family comes in all ten models', () => {
  for (const { name } of families.filter(({ geometry }) => geometry === 'hyperbolic')) {
    expect(new Set(inputs.filter(({ family }) => family === name).map(({ model }) => model)).size).toBe(10);
  }
});

test('the manual lists every family', () => {
  const page = readFileSync('docs/corpus.md', 'utf8');
  for (const { name, description } of families) expect(page).toContain(`| \`${name}\` | ${description} |`);
});

test('the rings of the {7,3} tiling have 1, 7, 21 and 56 tiles', () => {
  const { pairs } = tileCentres(7, 3, 85);
  // A triangulated disk with 85 vertices, 56 of them on its boundary.
  expect(pairs).toHaveLength(3 * 85 - 3 - 56);
});

test.each([
  [() => generate('nothing'), /unknown family "nothing"/],
  [() => generate('wheel'), /a model is required/],
  [() => generate('uniform', { model: 'klein' }), /is Euclidean/],
  [() => generate('wheel', { model: 'spd', dimension: 3 }), /does not exist in dimension 3/],
  [() => generate('sphere', { dimension: 1 }), /from 2 to 16, got 1/],
  [() => generate('uniform', { size: 1e9 }), /size must be/],
  [() => corpus({ seeds: [0.5] }), /seed must be/],
  [() => corpus({ dimensions: 2 }), /dimensions must be an array/],
  [() => corpus({ geometry: 'flat' }), /euclidean or hyperbolic/],
])('bad options are refused at once, case %#', (call, message) => {
  expect(call).toThrow(message);
});
