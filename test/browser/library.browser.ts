import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const SUBPATHS = Object.keys(exports).filter((path) => !path.endsWith('.json'));

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs a function of the built package's subpaths as a page's own script, under a policy that admits nothing else. */
async function inPage(run: (library) => unknown) {
  const contents = `${SUBPATHS.map((path, i) => `import * as m${i} from 'beltrami${path.slice(1)}';`).join('')}
    const library = { ${SUBPATHS.map((path, i) => `'${path}': m${i}`)} };
    Promise.resolve(library).then(${run}).then((value) => { window.outcome = { value }; }, (error) => { window.outcome = { error: String(error) }; });`;
  const script = buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;
  const policy = `default-src 'none'; img-src data:; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const page = await browser.newPage({ offline: true });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setContent(`<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${script}</script>`);
  expect(errors).toEqual([]);
  await expect.poll(() => page.evaluate('window.outcome'), { timeout: 60_000 }).toBeDefined();
  return page.evaluate('window.outcome');
}

test('the policy of these tests does forbid eval', async () => {
  expect(await inPage(() => new Function('return 1')())).toEqual({ error: expect.stringMatching(/^EvalError/) });
});

test('a canvas and the SVG show the same picture', async () => {
  const outcome = await inPage(async (library) => {
    const points = [
      [0, 0],
      [0.5, 0.1],
      [-0.2, 0.6],
      [-0.6, -0.5],
      [0.9, -0.3],
      [0.1, -0.4],
    ];
    const diagram = library['.'].hyperbolicVoronoi(points, { model: 'poincare' });
    const shares = [];
    for (const view of ['poincare', 'klein', 'halfspace', 'power']) {
      const [direct, viaSvg] = [0, 1].map(() => new OffscreenCanvas(400, 400).getContext('2d'));
      library['./render'].draw(direct, diagram, { view });
      const svg = library['./render'].toSvg(diagram, { view, width: 400, height: 400 });
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      viaSvg.drawImage(image, 0, 0);
      const [a, b] = [direct, viaSvg].map((context) => context.getImageData(0, 0, 400, 400).data);
      shares.push(a.filter((value, at) => Math.abs(value - b[at]) > 40).length / a.length);
    }
    return shares;
  });
  // The two smooth the rim in slightly different ways.
  expect(outcome).toEqual({ value: Array(4).fill(expect.toSatisfy((share) => share < 0.002)) });
});

test('every subpath runs', async () => {
  expect(SUBPATHS).toEqual(['.', './predicates', './kernel', './io', './render', './corpus']);
  const outcome = await inPage((library) => {
    const { hyperbolicSpace, hyperbolicVoronoi, triangulate } = library['.'];
    const { points } = library['./io'].parsePoints('name,x,y\na,0,0\nb,0.5,0\nc,0,1/3');
    const diagram = hyperbolicVoronoi(points, { model: 'klein' });
    const wrong = [];
    for (const input of library['./corpus'].corpus({
      dimensions: [2, 3, 7],
      sizes: [10],
      models: ['klein', 'polar'],
    })) {
      const result = (input.model ? hyperbolicVoronoi : triangulate)(input.points, input);
      if (input.dimension === 2 ? !result.verify().ok : result.duplicates.length !== input.facts.duplicateCount)
        wrong.push(input.name);
    }
    return {
      wrong,
      faces: diagram.faces(2),
      distance: hyperbolicSpace('halfspace').distance([0, 1], [0, Math.E]),
      turn: library['./predicates'].orientation2(0, 0, 1e-320, 0, 0, 1e-320),
      third: library['./kernel'].toDouble('1/3'),
      isSvg: library['./render'].toSvg(diagram).startsWith('<svg'),
    };
  });
  expect(outcome).toEqual({
    value: { wrong: [], faces: [[0, 1, 2]], distance: expect.closeTo(1, 12), turn: 1, third: 1 / 3, isSvg: true },
  });
});
