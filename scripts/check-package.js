// Installs the package into empty projects, from a tarball and from git, and uses it as a stranger would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The most that a bundle of these names from `beltrami/predicates` may weigh, in gzipped bytes. */
const BUDGETS = { '{ orientation2 }': 4000, '*': 27_000 };

const root = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'beltrami-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 2] });
const subpaths = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `beltrami${subpath.slice(1)}`);

const PROGRAM = `
${subpaths.map((subpath, i) => `import * as entry${i} from '${subpath}';`).join('\n')}
import { hyperbolicVoronoi, type Triangulation, triangulate } from 'beltrami';
import { toDecimal, toFraction } from 'beltrami/kernel';
import { toSvg } from 'beltrami/render';

const mesh: Triangulation = triangulate([[0, 0], [1, 0], [toFraction('1/3'), toDecimal(1, 3)]]);
// @ts-expect-error the types must know the models
const misspelt = () => hyperbolicVoronoi([], { model: 'disk' });
// @ts-expect-error and the exact numbers
const inexact = () => toFraction(1).nothing + toDecimal(1, 1).nothing;
const isLoaded = [${subpaths.map((_, i) => `entry${i}`)}].every((entry) => Object.keys(entry).length > 0);
console.log(isLoaded, mesh.simplices.length, toSvg(mesh).includes('<svg'));
`;

function tryProject(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', source);

  writeFileSync(join(project, 'program.ts'), PROGRAM);
  const compiler = join(root, 'node_modules/.bin/tsc');
  execFileSync(compiler, ['--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'], {
    cwd: project,
    stdio: 'inherit',
  });
  assert.equal(run(project, 'node', 'program.js'), 'true 3 true\n');

  writeFileSync(join(project, 'sites.csv'), '0,0\n0.5,0\n');
  const command = (...args) => run(project, join(project, 'node_modules/.bin/beltrami'), ...args);
  assert.equal(command('voronoi', 'sites.csv', '--model', 'klein', '--format', 'edges'), '0 1\n');
  assert.match(command('voronoi', 'sites.csv', '--model', 'klein', '--format', 'html'), /<script/);
  console.log(`installed from ${name}: the command, ${subpaths.length} imports and their types work`);
  return project;
}

function weighPredicates(project) {
  for (const [names, budget] of Object.entries(BUDGETS)) {
    const stdin = { contents: `export ${names} from 'beltrami/predicates';`, resolveDir: project };
    const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
    const size = gzipSync(bundle.contents).length;
    console.log(`${names} from beltrami/predicates bundles to ${size} bytes, gzipped`);
    assert(size <= budget, `that is over the budget of ${budget}`);
  }
}

try {
  const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
  execFileSync(join(root, 'node_modules/.bin/publint'), ['--strict', tarball], { stdio: 'inherit' });
  weighPredicates(tryProject('a tarball', tarball));
  tryProject('git', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
