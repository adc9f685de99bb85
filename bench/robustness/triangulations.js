import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { markdownTable } from './markdown.js';

const COMMAND = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const PROGRAMS = {
  beltrami: 'beltrami',
  delaunator: 'delaunator',
  'delaunay-triangulate': 'delaunay-triangulate',
  Qhull: 'qhull',
};
/** The moment curve's simplices grow with the square of the size from three dimensions on. */
const SIZES = { 2: '10,40,100', 3: '10,40,100', 4: '20,40' };

/** By family, the lines of `beltrami score`. */
function score(file, dimension) {
  const module = fileURLToPath(new URL(`triangulators/${file}.js`, import.meta.url));
  const flags = ['--dimensions', dimension, '--sizes', SIZES[dimension], '--timeout', '20', '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'score', module, ...flags], {
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`scoring ${file} failed: ${stderr}`);
  return JSON.parse(stdout).families;
}

/** One program's lines for one family, over all dimensions. */
function cell(lines) {
  const sum = (key) => lines.reduce((total, line) => total + line[key], 0);
  if (sum('scored') === 0) return '–';
  const failed = lines.filter((line) => line.right < line.scored);
  const failures = [...new Set(failed.map((line) => line.problem?.kind ?? line.outcome))].sort();
  return `${sum('right')}/${sum('scored')} ${failures.join(', ')}`.trim();
}

/** A table for each scale, and whether we were right throughout. */
export function scoreTriangulators() {
  const hasQhull = !spawnSync('qdelaunay', ['-V']).error;
  if (!hasQhull) console.error('Skipping Qhull: qdelaunay is not installed (Debian has it in qhull-bin).');
  const columns = Object.entries(PROGRAMS)
    .filter(([name]) => hasQhull || name !== 'Qhull')
    .map(([name, file]) => {
      console.error(`Scoring ${name}`);
      return { name, lines: Object.keys(SIZES).flatMap((dimension) => score(file, dimension)) };
    });
  const ours = columns[0].lines;
  const table = (scale) => {
    const names = new Set(ours.filter((line) => line.scale === scale).map((line) => line.family));
    const cells = (name) => columns.map(({ lines }) => cell(lines.filter((line) => line.family === name)));
    const rows = [...names].map((name) => [`\`${name}\``, ...cells(name)]);
    return markdownTable(['Family', ...columns.map(({ name }) => name)], rows);
  };
  return {
    ordinary: table('ordinary'),
    extreme: table('extreme'),
    allRight: ours.every((line) => line.outcome === 'right'),
  };
}
