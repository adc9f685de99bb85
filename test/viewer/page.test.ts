import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { seededRandom } from '../../kernel/random.js';
import { compare } from '../../kernel/rational.js';
import { HyperbolicVoronoi } from '../../src/api/hyperbolic-voronoi.js';
import { hyperbolicVoronoi, triangulate } from '../../src/index.js';
import { move } from '../../src/render/scene/motion.js';
import { buildScene } from '../../src/render/scene/scene.js';
import { Atlas } from '../../src/viewer/app/atlas.js';
import { Camera } from '../../src/viewer/app/camera.js';
import { toHtml } from '../../src/viewer/page.js';

const atlasOf = (html: string) => new Atlas(JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]));
const placeOf = (atlas: Atlas, camera: Camera, site: number) =>
  move(camera.motion, [atlas.scene.positions[2 * site], atlas.scene.positions[2 * site + 1]]);

test('exact rows and an exact curvature reach the page', () => {
  const rows = [
    ['1/3', '0.1'],
    [0.1, 5e-324],
    ['1e-9999', '-2/7'],
    ['1/3', '0.10000000000000000000000001'],
  ];
  const result = hyperbolicVoronoi(rows, { model: 'klein', curvature: '-1/3' });
  const [sent, received] = [HyperbolicVoronoi.viewOf(result), atlasOf(toHtml(result)).diagram];
  expect(rows.map((_, i) => sent.row(i).map((value, axis) => compare(value, received.row(i)[axis])))).toEqual(
    rows.map(() => [0, 0]),
  );
  expect(compare(received.space.c, { n: 1n, d: 3n })).toBe(0);
});

test('sites keep their numbers and labels after removals', () => {
  const result = hyperbolicVoronoi(
    [
      [0, 1],
      [1, 1],
      [2, 2],
      [3, 1],
    ],
    { model: 'halfspace' },
  );
  result.remove(1);
  result.remove(3);
  const atlas = atlasOf(toHtml(result, { labels: ['Cat', 'dog', 'bobcat', 'eel'] }));
  const { site } = atlas.insert(new Camera(atlas, 'klein').exactPoint([0.1, 0.2]));
  expect([0, 1, site].map((index) => `${atlas.nameOf(index)} ${atlas.numberOf(index)}`)).toEqual([
    'Cat #0',
    'bobcat #2',
    '#4 #4',
  ]);
  expect(['cat', '#2', '4', 'dog', ' '].map((text) => atlas.search(text))).toEqual([[0, 1], [1], [2], [], []]);
});

test('no label or title adds markup, and the policy admits only the page’s own script', () => {
  const result = hyperbolicVoronoi(
    [
      [0, 0],
      [0.5, 0],
    ],
    { model: 'poincare' },
  );
  const labels = ['</script><script>alert(1)</script>', '<!--<script>\u2028\0\ud800'];
  const html = toHtml(result, { labels, title: '</title><img src=x>' });
  const tagsOf = (page: string) => page.match(/<[!/a-z][^\s>]*/gi);
  expect(tagsOf(html)).toEqual(tagsOf(toHtml(result)));
  expect(atlasOf(html).labels).toEqual(labels);
  const hash = createHash('sha256')
    .update(/<script>(.*)<\/script>/s.exec(html)[1])
    .digest('base64');
  expect(html).toContain(`content="default-src 'none'; script-src 'sha256-${hash}';`);
});

test('there is no page beyond the plane, or of a triangulation', () => {
  expect(() => toHtml(hyperbolicVoronoi([[0, 0, 0]], { model: 'klein' }))).toThrow(
    /no picture of a diagram in dimension 3/,
  );
  expect(() => toHtml(triangulate([[0, 0]]) as never)).toThrow(/needs the result of hyperbolicVoronoi/);
});

test('after each edit the scene is that of a fresh build', () => {
  const random = seededRandom(3);
  const rows = [
    [1, 0],
    [1, 0],
    [1, 1],
    [1, 2],
    [1, 3],
    [1, 4],
  ];
  const atlas = atlasOf(toHtml(hyperbolicVoronoi(rows, { model: 'polar' })));
  const camera = new Camera(atlas, 'poincare');
  const cellsOf = ({ sites, outlines: { starts, corners, across } }) =>
    sites.map((site) =>
      [...across.subarray(starts[site], starts[site + 1])]
        .map(
          (other, k) =>
            `${other} ${corners[2 * (starts[site] + k)].toFixed(9)} ${corners[2 * (starts[site] + k) + 1].toFixed(9)}`,
        )
        .sort(),
    );
  for (let edit = 0; edit < 60; edit++) {
    const { sites } = atlas.scene;
    if (sites.length > 0 && (edit < 7 || random() < 0.35))
      atlas.remove(sites[Math.floor(edit === 0 ? 0 : random() * sites.length)]);
    else atlas.insert(camera.exactPoint([1.4 * random() - 0.7, 1.4 * random() - 0.7]));
    expect(cellsOf(atlas.scene)).toEqual(cellsOf(buildScene(atlas.diagram, atlas.home)));
    for (const [a, b] of atlas.diagram.faces(1)) expect(atlas.colours[a]).not.toBe(atlas.colours[b]);
  }
});

test.each(['poincare', 'halfspace'] as const)('a journey in the %s view keeps its precision at radius 60', (view) => {
  const atlas = atlasOf(
    toHtml(
      hyperbolicVoronoi(
        [
          [0, 0],
          [60, 2],
          [61, 2],
          [3, 1],
        ],
        { model: 'polar' },
      ),
    ),
  );
  const camera = new Camera(atlas, view);
  camera.drag([0, 0], [0.3, -0.4]);
  expect(placeOf(atlas, camera, 0)).toEqual([expect.closeTo(0.3, 12), expect.closeTo(-0.4, 12)]);
  while (!camera.approach(3, 0.3));
  expect(Math.hypot(...placeOf(atlas, camera, 3))).toBeLessThan(1e-12);
  while (!camera.approach(1, 0.3));
  expect(Math.hypot(...placeOf(atlas, camera, 2))).toBeCloseTo(Math.tanh(1 / 2), 9);

  // Dragging along the ray, a step at a time, leads back to the origin.
  const back = placeOf(atlas, camera, 0).map((value) => value * Math.tanh(1 / 2)) as [number, number];
  camera.view = 'poincare';
  for (let step = 0; step < 25; step++) camera.drag(back, [0, 0]);
  while (!camera.approach(0, 0.3));
  expect(Math.hypot(...placeOf(atlas, camera, 3))).toBeCloseTo(Math.tanh(3 / 2), 6);
});
