import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { corpus } from '../../src/corpus/index.js';

const folder = mkdtempSync(join(tmpdir(), 'beltrami-score-'));
afterAll(() => rmSync(folder, { recursive: true }));

const PEER = `import Delaunator from '${pathToFileURL('node_modules/delaunator/index.js')}';
const right = (points) => Delaunator.from(points).triangles;`;

function beltrami(flags) {
  const args = [resolve('dist/src/cli/main.js'), ...flags.split(' ')];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

function score(source, flags) {
  writeFileSync(join(folder, 'mine.mjs'), `${PEER}\n${source}`);
  return beltrami(`score mine.mjs --seeds 1 ${flags}`);
}

test('a right module passes, and what it does not claim is not counted', () => {
  const { status, stdout } = score(
    `export default async (points) => { console.log('chatter'); return right(points); };
     export const supports = { extremeScales: false };`,
    '--families uniform,collinear,weights-tied,grid-thirds,huge',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/ordinary scales: 1 right, 3 not supported\n +uniform +right +3\/3\n/);
  expect(stdout).toMatch(/extreme scales: 1 not supported/);
  expect(stdout).not.toContain('chatter');
});

test('every way to fail is told apart, and the run goes on after each', () => {
  const { status, stdout } = score(
    `export default (points) => {
       const [x] = points[0];
       if (x > 1e300 || x < -1e300) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
       if (x > 1e15) process.exit(7);
       if (x > 1e8) throw new RangeError('too far');
       if (Math.abs(x) < 1e-300) return undefined;
       return points.flat().every(Number.isInteger) ? right(points) : right(points).slice(3);
     };`,
    '--families huge,offset-grid,offset,tiny,uniform,sphere --sizes 10 --timeout 3 --format json',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).families).toMatchObject([
    { family: 'huge', outcome: 'hung' },
    { family: 'offset-grid', outcome: 'threw', detail: 'its process ended with status 7' },
    { family: 'offset', outcome: 'threw', detail: 'RangeError: too far' },
    { family: 'tiny', outcome: 'wrong', detail: 'it returned undefined, not an array of simplices' },
    { family: 'uniform', outcome: 'wrong', problem: { kind: 'gap' } },
    { family: 'sphere', outcome: 'right' },
  ]);
});

test('a failing input is saved with as few points as still fail', () => {
  const { status } = score(
    'export default (points) => right(points).slice(0, points.length < 6 ? undefined : -3);',
    '--families uniform --sizes 100 --save failures',
  );
  expect(status).toBe(1);
  const saved = readFileSync(join(folder, 'failures/uniform.csv'), 'utf8');
  expect(saved).toMatch(/^# shrunk from uniform 2D size 100 seed 1\n# wrong: .*\nx1,x2\n(.+,.+\n){6}$/);
  expect(beltrami('triangulate failures/uniform.csv --verify').status).toBe(0);
});

test.each([
  ['export const other = 1;', 2, /default export must be a function/],
  ['export default right; export const supports = { weight: true };', 2, /unknown key "weight"/],
  ['export default () => null;', 1, /nothing was checked/],
])('a module that cannot be scored does not pass: %s', (source, status, message) => {
  expect(score(source, '--families uniform')).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test('the corpus command writes what the library generates', () => {
  const { inputs } = JSON.parse(beltrami('corpus --families fan,wheel --models klein --sizes 5').stdout);
  expect(inputs).toEqual([...corpus({ families: ['fan', 'wheel'], models: ['klein'], sizes: [5] })]);
});
