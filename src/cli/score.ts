import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { describe, GeometryError } from '../../kernel/errors.js';
import { corpus, families } from '../corpus/index.js';
import { addSelection, type Selection } from './corpus-selection.js';
import { checkOutput, writeOutput } from './output.js';
import { IsolatedModule } from './score/isolated-module.js';
import { isFailure, type Judgement } from './score/judge.js';
import type { Task } from './score/protocol.js';
import { asTable, type FamilyScore, scoreFamily } from './score/scoreboard.js';
import { shrink } from './score/shrink.js';
import { readSupports } from './score/supports.js';
import { asFileError } from './system-errors.js';

interface Flags extends Selection {
  timeout: number;
  save?: string;
  format?: 'summary' | 'json';
  output?: string;
}

const SIZES = [10, 40, 100];
const SEEDS = [1, 2];
const MAX_SECONDS = 86_400;

export function addScoreCommand(program: Command): void {
  const command = program
    .command('score')
    .description('run a triangulator over the corpus, and check each answer exactly')
    .argument('<module>', 'a file or package whose default export takes rows of points and returns simplices');
  addSelection(command, { dimensions: "the module's supports.dimensions, or 2", sizes: `${SIZES}`, seeds: `${SEEDS}` })
    .option('--timeout <seconds>', 'the time limit for one input', readSeconds, 2)
    .option('--save <directory>', "save each failing family's input there as CSV, shrunk to a few points")
    .addOption(
      new Option('--format <format>', 'summary by default, or by the ending of -o').choices(['summary', 'json']),
    )
    .option('-o, --output <file>', 'write to a file')
    .addHelpText(
      'after',
      `
The module runs with your rights, in a process of its own. For example:
  import Delaunator from 'delaunator';
  export default (points) => Delaunator.from(points).triangles;
  export const supports = { dimensions: [2], extremeScales: false }; // optional

Examples:
  beltrami score mine.mjs
  beltrami score mine.mjs --dimensions 2,3 --save failures`,
    )
    .action(async (name: string, flags: Flags) => {
      checkOutput(flags.output, [name]);
      const scores = await scoreModule(name, flags);
      const isJson = (flags.format ?? flags.output?.toLowerCase().split('.').pop()) === 'json';
      const report = { format: 'beltrami/1', kind: 'score', module: name, families: scores };
      await writeOutput(flags.output, isJson ? `${JSON.stringify(report, null, 2)}\n` : asTable(scores));
      const isEmpty = scores.every((score) => score.scored === 0);
      if (isEmpty) console.error('beltrami: the module supports none of these inputs, so nothing was checked');
      if (isEmpty || scores.some(isFailure)) process.exitCode = 1;
    });
}

async function scoreModule(name: string, flags: Flags): Promise<FamilyScore[]> {
  const euclidean = families.filter(({ geometry }) => geometry === 'euclidean').map((family) => family.name);
  const stray = flags.families?.find((family) => !euclidean.includes(family));
  if (stray !== undefined) {
    throw new GeometryError(
      'bad-option',
      `${describe(stray)} is no Euclidean family; choose from ${euclidean.join(', ')}`,
    );
  }
  const module = new IsolatedModule(name, flags.timeout);
  const scores: FamilyScore[] = [];
  try {
    const supports = readSupports(await module.start());
    const { dimensions = supports.dimensions ?? [2], sizes = SIZES, seeds = SEEDS, save } = flags;
    if (save !== undefined) makeDirectory(save);
    for (const family of flags.families ?? euclidean) {
      showProgress(`scoring ${family}`);
      const found = await scoreFamily(module, supports, corpus({ families: [family], dimensions, sizes, seeds }));
      if (!found) continue;
      const [score, input] = found;
      scores.push(score);
      if (save === undefined || !isFailure(score)) continue;
      showProgress(`shrinking ${family}`);
      score.saved = join(save, `${family}.csv`);
      await writeOutput(score.saved, asCsv(input.name, ...(await shrink(module, input, score))));
    }
  } finally {
    module.stop();
    showProgress('');
  }
  return scores;
}

function* asCsv(origin: string, { points, weights }: Task, { outcome, detail }: Judgement): Generator<string> {
  yield `# shrunk from ${origin}\n# ${outcome}: ${detail?.replace(/\s/g, ' ')}\n`;
  yield `${points[0].map((_, axis) => `x${axis + 1}`)}${weights ? ',weight' : ''}\n`;
  for (const [index, point] of points.entries()) {
    // A bare integer would be read back as the nearest double.
    const entries = point.map((entry) => (typeof entry === 'string' && !entry.includes('/') ? `${entry}/1` : entry));
    yield `${entries}${weights ? `,${weights[index]}` : ''}\n`;
  }
}

function makeDirectory(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw asFileError(error, 'write', path);
  }
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function readSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InvalidArgumentError(`Expected seconds, above 0 and at most ${MAX_SECONDS}.`);
}
