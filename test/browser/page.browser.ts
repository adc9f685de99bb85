import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { hyperbolicVoronoi } from '../../src/index.js';
import { toSvg } from '../../src/render/index.js';
import { toHtml } from '../../src/viewer/page.js';

const POINTS = [
  [0, 0],
  [0.5, 0],
  [0, 0.5],
  [-0.5, 0],
  [0, -0.5],
  [0.9, 0],
];
const LABELS = ['centre', 'east', 'north', 'west', 'south', 'far east'];
const compass = hyperbolicVoronoi(POINTS, { model: 'poincare' });

const folder = mkdtempSync(join(tmpdir(), 'beltrami-'));
let browser: Browser;
let page: Page;
let problems: string[];

beforeAll(async () => {
  browser = await launchChromium();
});

afterEach(async () => {
  await page.context().close();
  expect(problems).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(html: string, options = {}) {
  const url = pathToFileURL(join(folder, 'page.html'));
  writeFileSync(url, html);
  problems = [];
  page = await (
    await browser.newContext({ viewport: { width: 1200, height: 800 }, offline: true, ...options })
  ).newPage();
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url() !== url.href && problems.push(request.url()));
  await page.goto(url.href);
  await settled();
}

const settled = () => page.waitForSelector('body[aria-busy=false]');
const choose = (view: string) => page.click(`label:has([value=${view}])`);
const pixels = () => page.evaluate(() => (document.getElementById('picture') as HTMLCanvasElement).toDataURL());

/** The pixel of a point of the unit disk. */
async function at(x: number, y: number, share = 0.485): Promise<[number, number]> {
  const box = await page.locator('#picture').boundingBox();
  const radius = share * Math.min(box.width, box.height);
  return [box.x + box.width / 2 + radius * x, box.y + box.height / 2 - radius * y];
}

async function nameAt(x: number, y: number, share?: number) {
  await page.mouse.move(...(await at(x, y, share)));
  return (await page.isVisible('#tooltip')) ? page.textContent('#tooltip strong') : undefined;
}

async function find(text: string) {
  await page.fill('#find', text);
  await page.press('#find', 'Enter');
  await settled();
  return page.textContent('#message');
}

async function saved() {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  return readFileSync(await download.path(), 'utf8');
}

test.each([1, 2])('hovering names a cell and its neighbours, at pixel ratio %i', async (deviceScaleFactor) => {
  await open(toHtml(compass, { labels: LABELS }), { deviceScaleFactor });
  expect(await nameAt(0.1, 0.1)).toBe('centre');
  expect(await page.locator('#tooltip li').allTextContents()).toEqual(['east', 'north', 'west', 'south']);
  expect(await nameAt(0.1, 0.8)).toBe('north');
  expect(await nameAt(0.9, 0.9)).toBeUndefined();
});

test('each view is shown, and saved as the library draws it', async () => {
  await open(toHtml(compass, { labels: LABELS, view: 'klein', title: 'Compass' }));
  // The wall between the centre and the east crosses the axis at 0.27 in the Poincaré disk, and at 0.5 in Klein's.
  expect(await nameAt(0.4, 0)).toBe('centre');
  const size = await page.evaluate(() => [
    document.querySelector('main').clientWidth,
    document.querySelector('main').clientHeight,
  ]);
  const pictures = new Set<string>();
  for (const view of ['halfspace', 'klein', 'power', 'poincare'] as const) {
    await choose(view);
    pictures.add(await pixels());
    expect(await saved()).toBe(
      toSvg(compass, { view, labels: LABELS, title: 'Compass', width: size[0], height: size[1] }),
    );
  }
  expect(pictures.size).toBe(4);
  expect(await nameAt(0.4, 0)).toBe('east');
  await choose('power');
  expect(await nameAt(-1.5, 0, 0.27)).toBe('west');
});

test('each layer can be turned off', async () => {
  await open(toHtml(compass, { labels: LABELS }));
  const pictures = new Set([await pixels()]);
  for (const layer of ['labels', 'sites', 'edges', 'walls', 'cells']) {
    await page.uncheck(`#${layer}`);
    pictures.add(await pixels());
  }
  expect(pictures.size).toBe(6);
});

test('a drag carries the gripped point along and edits nothing; reset goes back', async () => {
  await open(toHtml(compass, { labels: LABELS }));
  const [before, summary] = [await pixels(), await page.textContent('#summary')];
  await page.mouse.move(...(await at(0.5, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await at(0, 0)), { steps: 8 });
  await page.mouse.up();
  await settled();
  // The translation z ↦ (z − 0.5) / (1 − 0.5z).
  for (const [x, name] of [
    [0, 'east'],
    [-0.5, 'centre'],
    [0.4 / 0.55, 'far east'],
  ] as const) {
    expect(await nameAt(x, 0)).toBe(name);
    expect(await page.getAttribute('#overlay', 'class')).toBe('on-site');
  }
  expect(await page.textContent('#summary')).toBe(summary);
  await page.click('#reset');
  expect(await pixels()).toBe(before);
});

test('the wheel zooms, and the keys move', async () => {
  await open(toHtml(compass, { labels: LABELS }));
  expect(await nameAt(0.4, 0)).toBe('east');
  await page.mouse.wheel(0, -300);
  await expect.poll(() => nameAt(0.4, 0)).toBe('centre');
  await page.click('#reset');
  for (let step = 0; step < 5; step++) await page.press('#overlay', 'ArrowUp');
  await settled();
  expect(await nameAt(0, 0)).toBe('north');
});

test('finding brings a site to the middle, however far it is', async () => {
  const far = hyperbolicVoronoi(
    [
      [0, 0],
      [1, 1],
      [37, 2],
      [38, 2],
    ],
    { model: 'polar' },
  );
  await open(toHtml(far, { labels: ['origin', 'Near', 'remote', 'more remote'] }));
  expect(await find('near')).toBe('Found Near.');
  expect(await nameAt(0, 0)).toBe('Near');
  expect(await find('remote')).toBe('Found remote, match 1 of 2.');
  expect(await nameAt(Math.cos(2) * Math.tanh(0.5), Math.sin(2) * Math.tanh(0.5))).toBe('more remote');
  expect(await page.getAttribute('#overlay', 'class')).toBe('on-site');
  expect(await find('remote')).toBe('Found more remote, match 2 of 2.');
  expect(await find('#0')).toBe('Found origin.');
  expect(await nameAt(0, 0)).toBe('origin');
  expect(await find('nowhere')).toBe('Nothing matches “nowhere”.');
});

test('a click adds a site, and a click on a site removes it', async () => {
  await open(toHtml(compass, { labels: LABELS }));
  await page.mouse.click(...(await at(-0.3, 0.35)));
  const row = /^Added #6 at \((.*)\)\.$/
    .exec(await page.textContent('#message'))[1]
    .split(', ')
    .map(Number);
  expect(row).toEqual([expect.closeTo(-0.3, 2), expect.closeTo(0.35, 2)]);
  const edited = hyperbolicVoronoi([...POINTS, row], { model: 'poincare' });
  expect(await page.locator('#tooltip li').allTextContents()).toEqual(edited.neighbors(6).map((site) => LABELS[site]));

  await page.mouse.click(...(await at(0, 0)));
  edited.remove(0);
  expect(await page.textContent('#message')).toBe('Removed centre.');
  await page.mouse.click(...(await at(0.9, 0.9)));
  expect(await page.textContent('#summary')).toContain(`6 sites · ${edited.edges().length / 2} edges`);
  expect(await nameAt(0.1, -0.02)).toBe('east');
});

test.each(['poincare', 'klein', 'halfspace', 'power'] as const)(
  'an empty page can be filled and emptied in the %s view',
  async (view) => {
    await open(toHtml(hyperbolicVoronoi([], { model: 'hyperboloid', curvature: -2 }), { view }));
    for (const count of ['1 site ', '0 sites']) {
      await page.mouse.click(...(await at(0.2, 0.1)));
      expect(await page.textContent('#summary')).toContain(count);
    }
  },
);

test('labels stay text in the page and in its SVG', async () => {
  const labels = ['</script><img src=x>', '<!--<script>', '"&amp;\' ]]>', 'a\u0001\ud800'];
  await open(toHtml(compass, { labels, title: '</title><b>' }));
  expect(await page.title()).toBe('</title><b>');
  expect(await nameAt(0, 0)).toBe(labels[0]);
  expect(await find('<!--')).toBe(`Found ${labels[1]}.`);
  expect(await page.locator('img, b').count()).toBe(0);
  await page.click('#reset');
  const svg = await saved();
  const texts = await (await page.context().newPage()).evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return [...parsed.querySelectorAll('text, parsererror')].map((text) => text.textContent);
  }, svg);
  expect(texts.sort()).toEqual([...labels.slice(0, 3), 'a\ufffd\ufffd'].sort());
});

test('two fingers zoom, and add no site', async () => {
  await open(toHtml(compass, { labels: LABELS }), { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  for (const [type, spread] of [
    ['touchStart', 0.2],
    ['touchMove', 0.4],
    ['touchEnd', undefined],
  ] as const) {
    const places = spread ? [await at(-spread, 0), await at(spread, 0)] : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y], id) => ({ x, y, id })) });
  }
  await expect.poll(() => nameAt(0.4, 0)).toBe('centre');
  expect(await page.textContent('#summary')).toContain('6 sites');
});

test.each([1, 2])(
  'a large diagram in motion looks like the still picture, at pixel ratio %i',
  async (deviceScaleFactor) => {
    const rows = Array.from({ length: 1500 }, (_, i) => [Math.sqrt(i / 300), 2.4 * i]);
    await open(toHtml(hyperbolicVoronoi(rows, { model: 'polar' })), { deviceScaleFactor });
    const same = await page.evaluate(async () => {
      const canvas = document.getElementById('picture') as HTMLCanvasElement;
      const snapshot = () =>
        new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
      document.getElementById('overlay').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }));
      await new Promise(requestAnimationFrame);
      const moving = snapshot();
      while (document.body.ariaBusy === 'true') await new Promise(requestAnimationFrame);
      const still = snapshot();
      const isInked = (pixel: number) => pixel !== still[0];
      return still.filter((pixel, at) => isInked(pixel) && pixel === moving[at]).length / still.filter(isInked).length;
    });
    // The rest are the pixels of walls and dots, and those beside them.
    expect(same).toBeGreaterThan(0.6);
    expect(same).toBeLessThan(1);
  },
);
